//! A term as tables: the sheets of workbooks, or a set of CSV files.
//!
//! `layout` works out what each sheet is. The readers then fill a `draft`, which `assembly` makes a
//! term. Wherever a reading is open, `inquiry` puts a question.

mod account;
mod amount;
mod assembly;
mod courses;
mod draft;
mod inquiry;
mod layout;
mod length;
mod listing;
mod lists;
mod people;
mod phrase;
mod register;
mod resemblance;
mod rooms;
mod rules;
mod schema;
mod settings;
mod skipping;
mod terms;
mod time;
mod timetable;
mod view;
mod words;
mod write;

use inquiry::{Inquiry, Place};
use kicktable_model::Problem;
use kicktable_project::reading::{Report, Spot};
use kicktable_project::{Choices, Content, Project, Question, SheetPreview, choice_key};
use schema::Table;
pub use timetable::Carried;
pub(crate) use timetable::{SolutionLine, carry, place_lines};
use view::View;
pub(crate) use words::is_header;
pub(crate) use write::{template, write};

use crate::sheets::Book;
use crate::support::OnUnknown;

/// The user's choices, and what a reading of tables has to say in return.
#[derive(Default)]
pub struct Dialogue {
    pub choices: Choices,
    /// Those of the choices that had a use.
    pub used: Choices,
    pub questions: Vec<Question>,
    pub sheets: Vec<SheetPreview>,
    pub account: Vec<String>,
    /// What was not read of the last timetable, a phrase each.
    pub unread: Vec<String>,
}

pub(crate) fn new_book() -> Book {
    Book::new(layout::check_length)
}

/// Lays the sheets out, and leaves the rest to `read`. Also gives what was left out.
fn converse<T>(
    book: &Book,
    are_timetables: bool,
    dialogue: &mut Dialogue,
    report: &mut Report,
    read: impl FnOnce(Vec<View>, Place, &mut Inquiry) -> Option<T>,
) -> Option<(T, Vec<String>)> {
    let source = report.source();
    let mut inquiry = Inquiry::new(&dialogue.choices, &book.sheets, report);
    let views = layout::views(&book.sheets, are_timetables, &mut inquiry);
    dialogue.sheets = views.iter().map(View::preview).collect();
    let value = read(views, Place { source: &source, sheet: "tables", spot: Spot::Whole }, &mut inquiry);
    inquiry.close();
    let left_out = inquiry.left_out();
    dialogue.used.extend(inquiry.used);
    dialogue.questions = inquiry.questions;

    report.enter(&source);
    Some((value.filter(|_| !report.has_errors())?, left_out))
}

/// A term, or a timetable for the project that is open. `name` holds unless the tables give one.
pub(crate) fn read(
    book: &Book,
    name: &str,
    current: Option<&Project>,
    dialogue: &mut Dialogue,
    report: &mut Report,
) -> Option<Content> {
    let are_timetables = current.is_some() && dialogue.choices.contains_key(&choice_key("timetable", "all"));
    let (mut content, left_out) = converse(
        book,
        are_timetables,
        dialogue,
        report,
        |mut views, whole, inquiry| {
            if views.iter().all(|view| view.table.is_none()) {
                return inquiry.refuse(whole, "this is no instance, project or solution, and no table in it has headers such as “Course” and “Lectures”");
            }
            let count = |views: &[View]| views.iter().filter(|view| view.table.is_some()).count();
            let before = count(&views);
            layout::check(&mut views, inquiry);
            (count(&views) == before).then_some(())?;
            if let Some(project) = current.filter(|_| views.iter().all(timetable::holds_one))
                && let Some(content) = timetable::for_open_project(&views, project, inquiry)?
            {
                return Some(content);
            }
            read_term(&views, name, whole, inquiry).map(Content::Instance)
        },
    )?;
    if let Content::Instance(project) = &mut content {
        project.choices = dialogue.used.clone();
    }
    if let Content::Instance(project) | Content::Amended(project) = &mut content {
        project.problem.term_mut().leave_out(&left_out);
    }
    dialogue.account = account::of(&content, current, &left_out);
    Some(content)
}

fn read_term(views: &[View], name: &str, whole: Place, inquiry: &mut Inquiry) -> Option<Project> {
    let has = |table| views.iter().any(|view| view.is(table));
    if !has(Table::Courses) && !has(Table::Timetable) {
        let what = if has(Table::WeekGrids) {
            "week grids do not tell courses from rooms and teachers"
        } else {
            "there are no courses"
        };
        return inquiry.refuse(
            whole,
            format_args!("{what}: add a sheet or a CSV file named “Courses”, and open all files together"),
        );
    }
    layout::check_places(views, inquiry)?;
    let settings = settings::Settings::read(views, inquiry);
    let draft = draft::Draft::read(views, &settings, whole, inquiry)?;
    let (problem, directory) = assembly::assemble(draft, views, &settings, (name, whole), inquiry)?;
    timetable::bring_in(views, Project::new(problem), directory, inquiry)
}

/// The timetable in the tables. Nothing, and no error, if they hold none.
pub(crate) fn read_timetable(
    book: &Book,
    problem: &Problem,
    on_unknown: OnUnknown,
    dialogue: &mut Dialogue,
    report: &mut Report,
) -> Option<Carried> {
    let (placed, unread) = converse(book, false, dialogue, report, |mut views, _, inquiry| {
        views.retain(timetable::holds_one);
        views.first()?;
        layout::check(&mut views, inquiry);
        inquiry.is_lenient = on_unknown == OnUnknown::Skip;
        Some(timetable::placed(views.iter(), problem, inquiry))
    })?;
    dialogue.unread = unread;
    Some(placed)
}
