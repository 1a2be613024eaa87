//! Finds, reads and names the instances of an experiment.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use kicktable_experiment::Subject;
use kicktable_model::{Diagnosis, Weights};
use kicktable_project::{Choices, File, limits};

use crate::choices::TableFlags;
use crate::options::RuleFlags;
use crate::{input, output};

/// Collections keep one instance in several formats. Of those, the first here says the most.
const EXTENSIONS: [&str; 8] = ["json", "fet", "ectt", "xml", "xlsx", "ctt", "ods", "xls"];
const WORKBOOKS: [&str; 3] = ["xlsx", "ods", "xls"];
const MOST_NAMED: usize = 5;

/// An instance goes by its file's stem, or by its path if another has the same stem.
pub(super) fn load(
    named: &[PathBuf],
    flags: &RuleFlags,
    tables: &TableFlags,
) -> Result<(Vec<Subject>, Weights), Box<dyn Error>> {
    let (mut paths, choices) = (Vec::new(), tables.choices()?);
    for path in named.iter().map(|path| instances_at(path, &choices)).collect::<Result<Vec<_>, _>>()?.concat()
    {
        if !paths.contains(&path) {
            paths.push(path);
        }
    }
    let (mut subjects, mut common_rules, mut are_all_defaults) = (Vec::new(), None, true);
    let mut reader = input::Reader::new(tables)?;
    for path in &paths {
        let own = reader.project(path)?.problem;
        let (own_rules, problem) = (own.weights, flags.applied(own)?);
        let is_unique = paths.iter().filter(|other| other.file_stem() == path.file_stem()).count() == 1;
        let name = path.file_stem().filter(|_| is_unique).unwrap_or(path.as_os_str()).to_string_lossy();
        for proof in Diagnosis::of(&problem).proofs {
            output::warn(format!("no timetable for {name} can be feasible: {}", proof.message));
        }
        subjects.push(Subject::new(&name, problem.clone()));
        if problem.term.has_own_rules() {
            continue;
        }
        let rules = problem.weights;
        let common = common_rules.get_or_insert(rules);
        // Tables that fill different columns have different defaults, and share only the plain ones.
        are_all_defaults &= own_rules.are_default();
        if *common != rules && are_all_defaults {
            *common = flags.applied_to(Weights::default())?;
            output::warn(format!(
                "{}: its columns differ from the others', so all start from UD2",
                path.display()
            ));
        } else if *common != rules {
            let cause = format!("its rules differ from those of {}; give --formulation", paths[0].display());
            return Err(output::failure(path, cause).into());
        }
    }
    Ok((subjects, common_rules.unwrap_or_default()))
}

/// The instance files in a folder, one for each stem. Any other path is one instance: a file, or a
/// folder of tables.
fn instances_at(path: &Path, choices: &Choices) -> Result<Vec<PathBuf>, Box<dyn Error>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let (mut found, mut others) = (Vec::new(), Vec::new());
    for entry in fs::read_dir(path).map_err(|error| output::failure(path, error))? {
        let file = entry.map_err(|error| output::failure(path, error))?.path();
        let stem = file.file_stem().unwrap_or_default().to_owned();
        match place_among(&EXTENSIONS, &file).filter(|_| file.is_file()) {
            // A spreadsheet program keeps a lock file, whose name begins with ~, beside an open workbook.
            _ if stem.to_string_lossy().starts_with(['.', '~']) => {}
            Some(place) => found.push((stem, place, file)),
            None => others.push(file.file_name().unwrap_or_default().to_string_lossy().into_owned()),
        }
    }
    found.sort();
    found.dedup_by(|later, kept| later.0 == kept.0);
    let files: Vec<_> = found.into_iter().map(|(_, _, file)| file).collect();
    if files.iter().all(|file| is_part_of_a_term(file, choices)) {
        return Ok(vec![path.to_owned()]);
    }
    if !others.is_empty() {
        others.sort();
        let more = if others.len() > MOST_NAMED {
            format!(" and {} more", others.len() - MOST_NAMED)
        } else {
            String::new()
        };
        others.truncate(MOST_NAMED);
        output::warn(format!("{}: not taken as instances: {}{more}", path.display(), others.join(", ")));
    }
    Ok(files)
}

fn place_among(extensions: &[&str], file: &Path) -> Option<usize> {
    extensions.iter().position(|known| file.extension().unwrap_or_default().eq_ignore_ascii_case(known))
}

/// Whether it is a workbook that is no term by itself, as one that holds only the rooms.
fn is_part_of_a_term(path: &Path, choices: &Choices) -> bool {
    let read = || {
        let name = path.file_name()?.to_string_lossy().into_owned();
        limits::check_sizes([(name.as_str(), path.metadata().ok()?.len())]).ok()?;
        kicktable_formats::read(&[File { name, bytes: fs::read(path).ok()? }], None, choices).outcome.ok()
    };
    place_among(&WORKBOOKS, path).is_some() && read().is_none()
}
