//! Makes a term of a draft, under the competition's convention if its formats hold that term.

mod lectures;

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use kicktable_model::{
    Constraint, Convention, Lecture, Problem, RoomNeed, TagId, Teacher, Term, Weeks, Weights,
};
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::reading::{Quoted, Spot};
use kicktable_project::text::clean_name;
use lectures::{add_rules, demands_of, find_breaks, general_weights, put_parts_first, spell_out};

use super::draft::{Class, Draft};
use super::inquiry::{Inquiry, Place};
use super::rules;
use super::schema::Table;
use super::settings::{Settings, seal};
use super::timetable::Directory;
use super::view::View;

/// The weights of tables that name none: each column that is filled takes effect.
fn own_weights(term: &Term) -> Weights {
    Weights::default().heeding(term, None)
}

/// The weights of a workbook that we wrote, as far as it names none. Those of earlier releases do not say
/// that their seats are a wish.
pub(super) fn workbook_weights(term: &Term) -> Weights {
    let mut weights = own_weights(term);
    weights.set_weight(Constraint::RoomCapacity, Weights::default().weight(Constraint::RoomCapacity));
    weights
}

pub(super) fn assemble(
    draft: Draft,
    views: &[View],
    settings: &Settings,
    (name, whole): (&str, Place),
    inquiry: &mut Inquiry,
) -> Option<(Problem, Directory)> {
    let mut term = outline(&draft, settings, name, inquiry);
    let longest =
        term.week.days.iter().chain([&term.name]).chain(&term.tags).map(|name| name.chars().count()).max();
    inquiry.within(whole, "letters in a name", longest.unwrap_or(0), NAME_CHARS)?;
    note_unseated(&draft, inquiry);
    views
        .iter()
        .filter(|view| view.is(Table::Rules))
        .for_each(|view| rules::ask_of_rules_in_words(view, inquiry));
    let has_labs = draft.classes.iter().any(Class::is_all_lab);
    let demands =
        Vec::from_iter(draft.classes.iter().map(|class| demands_of(class, &draft, &term, has_labs, inquiry)));
    let has_rules = demands.iter().any(|own| !own.is_empty())
        || views.iter().any(|view| view.is(Table::Rules) && view.records().next().is_some());
    (!inquiry.report.has_errors()).then_some(())?;
    if !has_rules && let Some(mut problem) = under_competition(&term, &draft) {
        if settings.benchmark.is_some_and(|stated| stated == seal(&problem.term)) {
            problem.term_mut().is_benchmark = true;
        }
        warn_of_full_courses(&problem.term, &draft, inquiry);
        let usual = if is_written_by_us(views) { workbook_weights } else { own_weights };
        problem.weights = settings.weights(usual(&problem.term));
        let directory = Directory::of(&problem.term).with_codes_of(draft, &|position| position);
        return Some((problem, directory));
    }
    let usual = general_weights(&term, &draft);
    let ranges = spell_out(&mut term, &draft, inquiry)?;
    add_rules(&mut term, &draft, &ranges, demands);
    rules::read(views, &draft, &mut term, inquiry);
    if settings.version.is_none() {
        find_breaks(&mut term);
    }
    let positions =
        put_parts_first(&mut term).or_else(|| inquiry.refuse(whole, "a curriculum is a part of itself"))?;
    (!inquiry.report.has_errors()).then_some(())?;
    term.check_limits(NAME_CHARS)
        .and_then(|()| term.validate())
        .map_err(|fault| inquiry.error(whole, fault))
        .ok()?;
    // Some columns matter only to a class of several lectures. Our own workbooks state what they weigh.
    let usual = if settings.version.is_none() { usual.heeding(&term, None) } else { usual };
    let problem = Problem { weights: settings.weights(usual), ..Problem::new(term) };
    problem.validate().map_err(|fault| inquiry.error(whole, fault)).ok()?;
    let directory = Directory::of(&problem.term).with_codes_of(draft, &|position| positions[position]);
    Some((problem, directory))
}

/// Unlike the template, such a workbook has a sheet of unsuitable rooms.
fn is_written_by_us(views: &[View]) -> bool {
    views.iter().any(|view| view.is_ours() && view.title.has("unsuitable"))
}

/// Seats are checked only where both the students and the seats are known. Tables that give neither ask for no check.
fn note_unseated(draft: &Draft, inquiry: &mut Inquiry) {
    let in_rooms = draft
        .classes
        .iter()
        .filter(|class| class.room_need != Some(RoomNeed::None) && class.lengths != Some(Vec::new()));
    let (sized, lacking): (Vec<_>, Vec<_>) =
        in_rooms.partition(|class| class.students.or_else(|| draft.students_of(&class.curricula)).is_some());
    if draft.rooms.without_seats().len() < draft.rooms.register.len() {
        for course in BTreeSet::from_iter(lacking.iter().map(|class| class.course)) {
            let name = Quoted(draft.courses.register.name(course.index()));
            inquiry.omit("seats for courses without a number of students".to_owned(), Spot::Whole, name);
        }
    }
    for room in draft.rooms.without_seats().filter(|_| !sized.is_empty()) {
        inquiry.omit("seats in rooms without a capacity".to_owned(), Spot::Whole, Quoted(room));
    }
}

/// The term with one lecture for each class.
fn outline(draft: &Draft, settings: &Settings, name: &str, inquiry: &mut Inquiry) -> Term {
    let mut term = Term {
        name: settings.name.clone().unwrap_or_else(|| clean_name(name)),
        week: draft.plan.week.clone(),
        weeks: settings
            .weeks
            .or(draft.classes.iter().filter_map(|class| class.weeks).map(|weeks| weeks.1).max())
            .unwrap_or(1),
        courses: draft.courses.courses.clone(),
        teachers: Vec::from_iter(
            draft
                .teachers
                .register
                .final_names()
                .into_iter()
                .map(|name| Teacher { name, ..Teacher::default() }),
        ),
        curricula: draft.groups.curricula(),
        cost_decimals: settings.decimals,
        daily_load: settings.daily_load(draft.plan.week.periods.len(), inquiry),
        not_applied: settings.not_applied.clone(),
        convention: if settings.is_from_fet { Convention::Fet } else { Convention::Own },
        ..Term::default()
    };
    for (course, name) in term.courses.iter_mut().zip(draft.courses.register.final_names()) {
        course.name = name;
        course.unsuitable_rooms.sort();
        course.unsuitable_rooms.dedup();
    }
    let (mut tags, mut told) = (HashMap::new(), HashSet::new());
    for tag in settings.tags.iter().chain(draft.classes.iter().flat_map(|class| &class.tags)) {
        tags.entry(tag).or_insert_with(|| {
            term.tags.push(tag.clone());
            TagId(term.tags.len() as u32 - 1)
        });
    }
    for class in &draft.classes {
        let students = class.students.or_else(|| draft.students_of(&class.curricula));
        let (cell, course) =
            (class.row.cell(super::schema::Field::Students), &mut term.courses[class.course.index()]);
        if students.is_none() && cell.column.is_some() {
            inquiry.warn(
                cell.place,
                format_args!(
                    "{} has no number of students, so any room is large enough",
                    Quoted(&course.name)
                ),
            );
        } else if students.is_none() && told.insert(&class.row.view.name) {
            inquiry
                .warn(class.row.view.place(), "there is no column “Students”, so any room is large enough");
        }
        if class.min_days.is_none() && class.lengths.as_ref().is_some_and(|lengths| !lengths.is_empty()) {
            course.min_days = course.min_days.max(1);
        }
        let mut own_tags = Vec::from_iter(class.tags.iter().map(|tag| tags[tag]));
        own_tags.sort_by_key(|tag| tag.0);
        own_tags.dedup();
        let in_term = u64::MAX.unbounded_shr(64 - u32::from(term.weeks));
        term.lectures.push(Lecture {
            key: 0,
            course: class.course,
            part: 1,
            length: 1,
            teachers: class.teachers.clone(),
            curricula: class.curricula.clone(),
            tags: own_tags,
            students: students.unwrap_or(0),
            weeks: class.weeks.map_or(Weeks::ALL, |(weeks, _)| Weeks(weeks.0 & in_term)),
            room: if draft.rooms.register.len() == 0 && settings.version.is_none() {
                RoomNeed::None
            } else {
                class.room_need.unwrap_or(RoomNeed::One)
            },
        });
    }
    term.rooms = draft.rooms.finish(term.lectures.iter().map(|lecture| lecture.students).max().unwrap_or(0));
    if settings.version.is_none() && !draft.classes.iter().any(Class::asks_for_features) {
        term.rooms.iter_mut().for_each(|room| room.features.clear());
    }
    draft.availability.apply(&mut term);
    close_courses(&mut term, draft);
    term
}

/// The times that are closed to all of a course's classes are the course's own.
fn close_courses(term: &mut Term, draft: &Draft) {
    let mut common = BTreeMap::new();
    for class in &draft.classes {
        common
            .entry(class.course)
            .and_modify(|all| *all = *all & class.marks.closed())
            .or_insert(class.marks.closed());
    }
    common
        .into_iter()
        .for_each(|(course, closed)| term.courses[course.index()].closed.add(&closed.times(&term.week)));
}

fn under_competition(outline: &Term, draft: &Draft) -> Option<Problem> {
    let is_plain = |(class, position): (&Class, usize)| {
        let are_single =
            class.lengths.as_ref().is_some_and(|lengths| lengths.iter().all(|&length| length == 1));
        are_single
            && class.course.index() == position
            && !class.row.view.has(super::schema::Field::LectureIds)
    };
    let is_tidy =
        |name: &String| !name.is_empty() && clean_name(name) == *name && name.chars().count() <= NAME_CHARS;
    let mut names = (outline.courses.iter().map(|one| &one.name))
        .chain(outline.teachers.iter().map(|one| &one.name))
        .chain(outline.curricula.iter().map(|one| &one.name))
        .chain(outline.rooms.iter().flat_map(|one| [Some(&one.name), one.building.as_ref()]).flatten())
        .chain(&outline.week.days);
    let fits = draft.classes.len() == outline.courses.len()
        && draft.classes.iter().zip(0..).all(is_plain)
        && !outline.rooms.is_empty();
    (fits && names.all(is_tidy) && clean_name(&outline.name) == outline.name).then_some(())?;
    let mut term = outline.clone();
    if term.rooms.iter().any(|room| room.building.is_some()) {
        term.rooms.iter_mut().for_each(|room| room.building = Some(room.building.take().unwrap_or_default()));
    }
    let mut problem = Problem::new(term).under_competition()?;
    let term = problem.term_mut();
    let order: HashMap<_, _> =
        draft.members.iter().enumerate().rev().map(|(position, &member)| (member, position)).collect();
    for (id, mut courses) in term.curriculum_ids().zip(term.courses_by_curriculum()) {
        courses.sort_by_key(|&course| order.get(&(id, course)).copied());
        term.curricula[id.index()].listing = courses;
    }
    let mut outlines = term.outlines();
    for (outline, class) in outlines.iter_mut().zip(&draft.classes) {
        outline.lectures = class.lengths.as_ref()?.len() as u32;
    }
    term.spell_out(&outlines).and_then(|()| term.validate()).is_ok().then_some(problem)
}

fn warn_of_full_courses(term: &Term, draft: &Draft, inquiry: &mut Inquiry) {
    for ((id, outline), class) in term.course_ids().zip(term.outlines()).zip(&draft.classes) {
        let (name, lectures) = (Quoted(&term[id].name), outline.lectures as usize);
        let open = term.week.slot_count() - term.closed_to_course(id, outline).count();
        if open < lectures {
            inquiry.warn(
                class.row.place(),
                format_args!("course {name} has {lectures} lectures but only {open} open periods"),
            );
        }
    }
}
