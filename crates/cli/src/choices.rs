//! The flags that say how tables are read, and the hints that say which to give.

use std::fs;
use std::path::PathBuf;

use kicktable_project::{Choices, Diagnostic, Question, Rejected};
use serde_json::Value;

use crate::output::failure;

#[derive(clap::Args)]
#[command(next_help_heading = "Spreadsheets")]
pub(crate) struct TableFlags {
    /// Answer a question about the tables; a refusal or a warning names the key and its answers
    #[arg(long, value_name = "KEY=ANSWER", value_parser = choice)]
    pub(crate) choose: Vec<(String, String)>,
    /// Take the answers from a project, or from a JSON object of keys and answers
    #[arg(long, value_name = "FILE")]
    choices: Option<PathBuf>,
    /// Read this workbook or CSV file together with the first
    #[arg(long, value_name = "FILE")]
    pub(crate) with: Vec<PathBuf>,
    /// Pin the lectures of this list or these week grids
    #[arg(long, value_name = "FILE")]
    pub(crate) pins: Vec<PathBuf>,
    /// Close the rooms and the teachers that this timetable of others takes
    #[arg(long, value_name = "FILE")]
    pub(crate) bookings: Vec<PathBuf>,
}

fn choice(text: &str) -> Result<(String, String), &'static str> {
    let (key, answer) = text.rsplit_once('=').ok_or("expected KEY=ANSWER, as in times:availability=open")?;
    Ok((key.trim().to_owned(), answer.trim().to_owned()))
}

impl TableFlags {
    /// A flag comes before the file.
    pub(crate) fn choices(&self) -> Result<Choices, Rejected> {
        let mut choices = Choices::new();
        if let Some(path) = &self.choices {
            let text = fs::read_to_string(path).map_err(|error| failure(path, error))?;
            let mut file: Value = serde_json::from_str(text.trim_start_matches('\u{FEFF}'))
                .map_err(|error| failure(path, error))?;
            if file.get("format").is_some() {
                file = file.get_mut("choices").map_or_else(|| serde_json::json!({}), Value::take);
            }
            choices = serde_json::from_value(file)
                .map_err(|error| failure(path, format!("each answer must be text: {error}")))?;
        }
        choices.retain(|key, _| self.choose.iter().all(|(flagged, _)| !flagged.eq_ignore_ascii_case(key)));
        choices.extend(self.choose.iter().cloned());
        Ok(choices)
    }
}

fn flag(question: &Question) -> String {
    let describe = |(answer, words): &(String, String)| {
        if answer.eq_ignore_ascii_case(words) { answer.clone() } else { format!("{answer} ({words})") }
    };
    let answers = Vec::from_iter(question.options.iter().map(describe)).join(", ");
    format!(
        "--choose \"{}=ANSWER\"{}{answers}",
        question.key,
        if answers.is_empty() { "" } else { ", with one of: " }
    )
}

/// The problem, and under it the flag that settles it, if it stands for a question.
pub(crate) fn with_flag(diagnostic: &Diagnostic, questions: &[Question]) -> Diagnostic {
    let hint =
        questions.iter().find(|question| question.reported.as_ref() == Some(diagnostic)).map(|question| {
            format!(
                "\n  {} {}",
                if question.answer.is_some() { "To change that, give" } else { "Give" },
                flag(question)
            )
        });
    Diagnostic { message: diagnostic.message.clone() + &hint.unwrap_or_default(), ..diagnostic.clone() }
}

/// The last error also says how to go on without the cells that are not understood.
pub(crate) fn with_flags(errors: &[Diagnostic], questions: &[Question]) -> Vec<Diagnostic> {
    let mut errors = Vec::from_iter(errors.iter().map(|error| with_flag(error, questions)));
    let skips = questions
        .iter()
        .filter(|question| question.key.starts_with("skip:") && question.answer.as_deref() == Some("no"));
    if let Some(last) = errors.last_mut() {
        last.message.extend(
            skips.map(|skip| format!("\n  To go on without such cells, give --choose \"{}=yes\"", skip.key)),
        );
    }
    errors
}
