//! Settles what rows leave open: whether groups are taught together, and which teacher teaches.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use kicktable_model::{TeacherId, limits};
use kicktable_project::reading::{PLACES, Quoted};

use super::Draft;
use super::class::{ByCourse, Class};
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::people::{Enrolled, attend_every_class};
use crate::tables::schema::{COURSE, Field, GROUP, LOAD, Table};
use crate::tables::view::{Column, View};
use crate::tables::words::plain;

/// What several teachers of one class do.
#[derive(Clone, Copy, PartialEq)]
enum Teaching {
    Together,
    OneOfThem,
    /// Each has a class of their own.
    Apart,
}

/// Sections and classes are mostly taught each by itself, and curricula together.
pub(super) fn is_of_sections(view: &View) -> bool {
    let names_sections =
        |column: &Column| column.words.has("section class") || plain(column.header).starts_with("div");
    let is_section = |field| view.columns_for(field).any(names_sections);
    !view.is_ours() && (view.title.has("section class") || GROUP.into_iter().any(is_section))
}

pub(super) fn settle(
    classes: &mut ByCourse,
    views: &[View],
    enrolled: &[Enrolled],
    draft: &mut Draft,
    inquiry: &mut Inquiry,
) -> Option<()> {
    ask_for_loads(classes, inquiry);
    if enrolled.is_empty() {
        link_groups(classes, views, draft, inquiry)?;
    }
    let mut lectures = 0;
    for classes in classes.values_mut() {
        merge_repeats(classes, draft, inquiry);
        *classes =
            std::mem::take(classes).into_iter().flat_map(|class| repeated(class, draft, inquiry)).collect();
        lectures += classes.iter().map(|class| class.lengths.as_ref().map_or(1, Vec::len)).sum::<usize>();
        classes.first().map_or(Some(()), |class| {
            inquiry.within(class.row.place(), "lectures", lectures, limits::LECTURES)
        })?;
    }
    add_enrolled(classes, enrolled, draft, inquiry);
    choose_teachers(classes, draft, inquiry);
    Some(())
}

fn ask_for_loads(classes: &ByCourse, inquiry: &mut Inquiry) {
    for class in classes.values().flatten().filter(|class| class.lengths.is_none()) {
        let view = class.row.view;
        match LOAD.into_iter().find(|&field| view.has(field)) {
            Some(field) => inquiry.complain(
                class.row.cell(field).place,
                format_args!("{}: the number is missing", field.label()),
            ),
            None => {
                let text = format_args!(
                    "A table of courses needs a column “Lectures”. Match one, or say how many lectures a week each course of {} has.",
                    Quoted(&view.name)
                );
                if inquiry
                    .request(
                        view.place_of(0),
                        ("value", &view.subject(Field::Lectures.label())),
                        text,
                        Guess::None,
                    )
                    .is_some()
                {
                    inquiry.error(view.place_of(0), "a table of courses needs a column “Lectures”");
                }
            }
        }
    }
}

/// A table lists groups, and nothing says which courses they take.
fn link_groups(
    classes: &mut ByCourse,
    views: &[View],
    draft: &mut Draft,
    inquiry: &mut Inquiry,
) -> Option<()> {
    let is_unlinked =
        draft.groups.listed > 0 && classes.values().flatten().all(|class| class.curricula.is_empty());
    let Some(view) = views
        .iter()
        .find(|view| is_unlinked && view.is(Table::Curricula) && !view.is_ours() && !view.has_any(&COURSE))
    else {
        return Some(());
    };
    let offers = [(true, "all", "Each group takes every course"), (false, "none", "Leave the groups out")];
    let text =
        format_args!("Nothing says which courses the groups in {} take. Which do they?", Quoted(&view.name));
    if inquiry.choose(view.place(), ("takes", &view.name), text, &offers, Guess::None)? {
        inquiry.within(
            view.place(),
            PLACES,
            classes.values().flatten().count().saturating_mul(draft.groups.listed),
            limits::MEMBERSHIPS,
        )?;
        for class in classes.values_mut().flatten() {
            (class.curricula, class.may_be_repeated) = (draft.groups.ids().collect(), true);
            draft.members.extend(draft.groups.ids().map(|group| (group, class.course)));
        }
    }
    Some(())
}

/// Several rows give one course to the same students.
fn merge_repeats(classes: &mut Vec<Class>, draft: &Draft, inquiry: &mut Inquiry) {
    let (mut kept, mut first) = (Vec::<Class>::new(), HashMap::new());
    for class in std::mem::take(classes) {
        let key = (
            class.curricula.clone(),
            class.tags.clone(),
            class.lengths.clone(),
            class.weeks.map(|weeks| weeks.0.0),
        );
        let position = *first.entry(key).or_insert(kept.len());
        let (view, name) = (class.row.view, Quoted(draft.courses.register.name(class.course.index())));
        let is_one_meeting = !view.has_any(&LOAD) && view.has(Field::Length) || view.has(Field::LectureIds);
        let Some(earlier) = kept.get_mut(position).filter(|_| !is_one_meeting) else {
            kept.push(class);
            continue;
        };
        let offers = [
            (Teaching::Apart, "apart", "Each row has lectures of its own"),
            (Teaching::Together, "together", "The rows are one class, taught together"),
            (Teaching::OneOfThem, "one", "The rows are one class, for one of their teachers"),
        ];
        let guess = if class.curricula.is_empty() && class.teachers != earlier.teachers {
            Guess::Told(Teaching::Apart)
        } else {
            Guess::None
        };
        let text = format_args!("{name} has several rows for the same students. What do such rows mean?");
        match inquiry.choose(class.row.place(), ("rows", &view.name), text, &offers, guess) {
            Some(Teaching::Together) => earlier
                .teachers
                .extend(Vec::from_iter(class.teachers.iter().filter(|one| !earlier.teachers.contains(one)))),
            Some(Teaching::OneOfThem) => earlier
                .candidates
                .extend(std::mem::take(&mut earlier.teachers).into_iter().chain(class.teachers)),
            _ => kept.push(class),
        }
    }
    *classes = kept;
}

/// The class, or one for each of its groups.
fn repeated<'a>(class: Class<'a>, draft: &Draft, inquiry: &mut Inquiry) -> Vec<Class<'a>> {
    let (view, together) = (class.row.view, draft.students_of(&class.curricula));
    let overflows =
        class.students.is_none() && class.curricula.len() > 1 && together > Some(draft.rooms.largest());
    let is_likely_apart = class.may_be_repeated || overflows;
    let is_open = is_likely_apart || is_of_sections(view) || inquiry.given("shared", &view.name).is_some();
    if class.curricula.len() < 2 || view.is_ours() || !is_open {
        return vec![class];
    }
    let name = Quoted(draft.courses.register.name(class.course.index()));
    let text = format_args!("Several groups take {name}. How are such courses taught?");
    let offers = [(true, "apart", "To each group by itself"), (false, "together", "To all of them at once")];
    if inquiry.choose(class.row.place(), ("shared", &view.name), text, &offers, Guess::Told(is_likely_apart))
        != Some(true)
    {
        return vec![class];
    }
    let most = limits::LECTURES / class.lengths.as_ref().map_or(1, Vec::len).max(1) + 1;
    let model = Class { curricula: Vec::new(), ..class.clone() };
    let own = |&group| Class {
        curricula: vec![group],
        students: draft.groups.size(group).or(class.students),
        ..model.clone()
    };
    class.curricula.iter().take(most).map(own).collect()
}

/// For each of a course's classes, whether another gives the same kind of lecture to other people.
fn parallel(classes: &[Class]) -> Vec<bool> {
    let mut audiences = HashMap::<_, BTreeSet<_>>::new();
    for class in classes {
        let teachers = class.curricula.is_empty().then_some(&class.teachers);
        audiences.entry(&class.tags).or_default().insert((&class.curricula, teachers));
    }
    classes.iter().map(|class| audiences[&class.tags].len() > 1).collect()
}

fn add_enrolled(classes: &mut ByCourse, enrolled: &[Enrolled], draft: &mut Draft, inquiry: &mut Inquiry) {
    let mut by_course = BTreeMap::<_, Vec<_>>::new();
    for one in enrolled {
        for &course in &one.courses {
            draft.members.push((one.curriculum, course));
            by_course.entry(course).or_default().push(one);
        }
    }
    for (course, enrolled) in by_course {
        let (classes, name) =
            (classes.entry(course).or_default(), draft.courses.register.name(course.index()));
        let (parallel, mut students) = (parallel(classes), vec![None; classes.len()]);
        for one in enrolled {
            let is_own = |class: &Class| class.curricula.iter().any(|group| one.groups.contains(group));
            let own_kinds =
                Vec::from_iter(classes.iter().filter(|class| is_own(class)).map(|class| class.tags.clone()));
            for (at, class) in classes.iter_mut().enumerate() {
                if !parallel[at]
                    || is_own(class)
                    || !own_kinds.contains(&class.tags)
                        && attend_every_class(class.row.place(), name, inquiry)
                {
                    class.curricula.push(one.curriculum);
                    *students[at].get_or_insert(0) += one.students;
                }
            }
        }
        classes
            .iter_mut()
            .zip(students)
            .for_each(|(class, students)| class.students = class.students.or(students));
    }
}

/// The search does not choose teachers, so each class goes to whoever has least so far.
fn choose_teachers(classes: &mut ByCourse, draft: &Draft, inquiry: &mut Inquiry) {
    let periods =
        |class: &Class| class.lengths.iter().flatten().map(|&length| usize::from(length)).sum::<usize>();
    let (mut loads, mut open) = (HashMap::<TeacherId, usize>::new(), Vec::new());
    for class in classes.values_mut().flatten() {
        class.candidates = Vec::from_iter(BTreeSet::from_iter(class.candidates.drain(..)));
        if class.teachers.is_empty() && class.candidates.len() == 1 {
            class.teachers.clone_from(&class.candidates);
        }
        class.teachers.iter().for_each(|&teacher| *loads.entry(teacher).or_default() += periods(class));
        open.extend((class.teachers.is_empty() && !class.candidates.is_empty()).then_some(class));
    }
    open.sort_by_key(|class| class.candidates.len());
    for class in open {
        let name = Quoted(draft.courses.register.name(class.course.index()));
        let text = format_args!(
            "Several teachers can teach {name}, and Kicktable does not choose teachers as it searches. Who teaches such courses?"
        );
        let offers = [
            (Teaching::OneOfThem, "one", "The one who has least to teach"),
            (Teaching::Together, "together", "All of them together"),
        ];
        class.teachers = match inquiry.choose(
            class.row.place(),
            ("teachers", "qualified"),
            text,
            &offers,
            Guess::Told(Teaching::OneOfThem),
        ) {
            Some(Teaching::Together) => class.candidates.clone(),
            _ => Vec::from_iter(
                class.candidates.iter().copied().min_by_key(|teacher| loads.get(teacher).copied()),
            ),
        };
        class.teachers.iter().for_each(|&teacher| *loads.entry(teacher).or_default() += periods(class));
    }
}
