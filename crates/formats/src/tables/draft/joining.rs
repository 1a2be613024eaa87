//! Joins the tables of courses with those that say who is taught by whom.

use std::collections::{BTreeMap, HashSet};

use kicktable_model::{CourseId, CurriculumId, TeacherId, count, limits, listed};
use kicktable_project::reading::{PLACES, Quoted, Spot};

use super::Draft;
use super::class::{ByCourse, Class, kind_of};
use super::load::Loads;
use super::sharing;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::people::read_enrolments;
use crate::tables::schema::{COURSE, Field, GROUP, LOAD, Table};
use crate::tables::view::{Record, View};
use crate::tables::words::is_blank;

/// More classes of one course are surely a misreading, and joining them takes long.
const MOST_CLASSES: usize = 5_000;

struct Joiner<'a, 'b> {
    draft: &'b mut Draft<'a>,
    classes: ByCourse<'a>,
    lectures: usize,
    places: usize,
}

pub(in crate::tables) fn read_classes<'a>(
    views: &'a [View<'a>],
    draft: &mut Draft<'a>,
    teacher_rows: &[(Record<'a>, TeacherId)],
    group_rows: &[(Record<'a>, CurriculumId)],
    inquiry: &mut Inquiry,
) -> Option<()> {
    let of = |table| views.iter().filter(move |view| view.is(table));
    let mut joiner = Joiner { draft, classes: ByCourse::new(), lectures: 0, places: 0 };
    for view in of(Table::Courses) {
        joiner.list(view, inquiry)?;
    }
    joiner.enrol(group_rows, inquiry)?;
    let mut teaching = Vec::from_iter(of(Table::Teaching));
    teaching.sort_by_key(|view| (!view.has_any(&LOAD), !view.has_any(&GROUP)));
    for view in teaching {
        joiner.teach(view, inquiry)?;
    }
    joiner.qualify(teacher_rows, inquiry);
    let Joiner { draft, mut classes, .. } = joiner;
    drop_untaught(&mut classes, views, draft, inquiry);
    let are_groups_taught = classes.values().flatten().any(|class| !class.curricula.is_empty());
    let enrolled = read_enrolments(views, &draft.courses, &mut draft.groups, are_groups_taught, inquiry)?;
    sharing::settle(&mut classes, views, &enrolled, draft, inquiry)?;
    draft.classes = classes.into_values().flatten().collect();
    if draft.classes.iter().all(|class| class.row.view.is_ours()) {
        draft.classes.sort_by_key(|class| class.row.row.number);
    }
    Some(())
}

impl<'a> Joiner<'a, '_> {
    /// A class for each kind of lecture that the row gives, or one without lengths if it gives none.
    fn read(
        &mut self,
        row: Record<'a>,
        course: CourseId,
        base: Option<&Class<'a>>,
        inquiry: &mut Inquiry,
    ) -> Option<Vec<Class<'a>>> {
        let class = Class::read(row, course, self.draft, inquiry);
        self.count_places(row, class.curricula.len(), inquiry)?;
        let mut loads = Loads { plan: &self.draft.plan, lectures: self.lectures };
        let rows = Vec::from_iter([row].into_iter().chain(base.map(|base| base.row)));
        let parts =
            loads.of_row(row, &rows, class.is_all_lab() || base.is_some_and(Class::is_all_lab), inquiry);
        self.lectures = Some(loads.lectures).filter(|&lectures| lectures <= limits::LECTURES)?;
        let Some(parts) = parts else { return Some(vec![class]) };
        let load = LOAD.into_iter().map(|field| row.cell(field)).find(|cell| !cell.text.is_empty());
        if let Some(cell) =
            load.filter(|cell| is_blank(cell.text) && parts.iter().all(|part| part.lengths.is_empty()))
        {
            let name = Quoted(self.draft.courses.register.name(course.index()));
            inquiry.caution(cell.place, format_args!("{name} has no number of lectures, and gets none"));
        }
        let is_a_part = parts.len() > 1;
        let of_part = |part: super::load::Part| Class {
            tags: part.tag.map_or_else(
                || if is_a_part { Vec::new() } else { class.tags.clone() },
                |tag| vec![tag.to_owned()],
            ),
            lengths: Some(part.lengths),
            is_a_part,
            ..class.clone()
        };
        Some(parts.into_iter().map(of_part).collect())
    }

    fn count_places(&mut self, row: Record, more: usize, inquiry: &mut Inquiry) -> Option<()> {
        self.places += more;
        inquiry.within(row.place(), PLACES, self.places, limits::MEMBERSHIPS)
    }

    fn list(&mut self, view: &'a View<'a>, inquiry: &mut Inquiry) -> Option<()> {
        for row in view.records_without_total(&LOAD, inquiry) {
            if self.draft.terms.includes(row)
                && let Some(course) = self.draft.courses.list(row, inquiry)
            {
                let classes = self.read(row, course, None, inquiry)?;
                self.draft.members.extend(
                    classes.iter().take(1).flat_map(|class| &class.curricula).map(|&group| (group, course)),
                );
                self.classes.entry(course).or_default().extend(classes);
            } else if self.draft.terms.includes(row) && self.draft.courses.register.len() >= limits::COURSES {
                return None;
            } else {
                self.draft.courses.pass_over(row);
            }
        }
        Some(())
    }

    /// The courses that a table of curricula gives each.
    fn enrol(&mut self, rows: &[(Record<'a>, CurriculumId)], inquiry: &mut Inquiry) -> Option<()> {
        for &(row, group) in rows {
            let (courses, mut seen) = (self.draft.courses.of_row(row, inquiry), HashSet::new());
            self.count_places(row, courses.len(), inquiry)?;
            for course in courses.into_iter().filter(|&course| seen.insert(course)) {
                self.draft.members.push((group, course));
                let classes = self.classes.entry(course).or_default();
                // A course that has a row for each group has this one's already.
                let is_there =
                    classes.len() > 1 && classes.iter().any(|class| class.curricula.contains(&group));
                for class in classes.iter_mut().filter(|_| !is_there) {
                    class.curricula.push(group);
                    class.may_be_repeated |= sharing::is_of_sections(row.view);
                }
            }
        }
        for class in self.classes.values_mut().flatten() {
            class.curricula.sort();
            class.curricula.dedup();
        }
        Some(())
    }

    /// A second table that names other teachers may add to the first, or only say who is qualified.
    fn settle_teachers(&self, base: &mut Class, class: &Class, inquiry: &mut Inquiry) {
        let others =
            Vec::from_iter(class.teachers.iter().filter(|one| !base.teachers.contains(one)).copied());
        if base.teachers.is_empty() || others.is_empty() {
            return;
        }
        let (first, second) = (Quoted(&base.row.view.name), &class.row.view.name);
        let course = Quoted(self.draft.courses.register.name(base.course.index()));
        let text = format_args!(
            "{first} and {} name different teachers for {course}. Who teaches such courses?",
            Quoted(second)
        );
        let offers =
            [(true, "both", "Those of both tables, together"), (false, "first", "Only those of the first")];
        if inquiry.choose(class.row.place(), ("teachers", second), text, &offers, Guess::None) == Some(true) {
            base.teachers.extend(others);
        } else {
            inquiry.omit(
                format!("the other teachers in {}", Quoted(second)),
                Spot::Whole,
                format_args!("of {course}"),
            );
        }
    }

    fn teach(&mut self, view: &'a View<'a>, inquiry: &mut Inquiry) -> Option<()> {
        // By course, its new classes, and for each old one the groups that they have taken over.
        let mut changes = BTreeMap::<CourseId, (Vec<Class>, BTreeMap<usize, HashSet<CurriculumId>>)>::new();
        for row in view.records() {
            if !self.draft.terms.includes(row) {
                continue;
            } else if row.said(&COURSE).is_none() && row.cell(Field::Course).text.is_empty() {
                inquiry.complain(row.place(), "the row names no course");
            }
            self.draft.courses.add_if_new(row, inquiry);
            for course in self.draft.courses.of_row(row, inquiry) {
                let mut bases = self.classes.remove(&course).unwrap_or_default();
                for mut class in self.read(row, course, bases.first(), inquiry)? {
                    let says_kind = row.said(&[Field::Tags]).is_some() || class.is_a_part;
                    let is_of_kind = |base: &Class| {
                        !says_kind || base.lengths.is_none() || kind_of(&base.tags) == kind_of(&class.tags)
                    };
                    if class.lengths.is_none()
                        && class.curricula.is_empty()
                        && row.said(&[Field::Section]).is_none()
                    {
                        for base in bases.iter_mut().filter(|base| is_of_kind(base)) {
                            self.settle_teachers(base, &class, inquiry);
                            base.amend(&class);
                        }
                        continue;
                    }
                    let shares = |base: &Class| {
                        base.curricula.iter().any(|group| class.curricula.binary_search(group).is_ok())
                    };
                    let of_kind = || (0..bases.len()).filter(|&at| is_of_kind(&bases[at]));
                    let mut meant = Vec::from_iter(of_kind().filter(|&at| shares(&bases[at])));
                    if meant.is_empty() {
                        meant.extend(of_kind().filter(|&at| {
                            bases[at].curricula.is_empty()
                                || class.curricula.is_empty()
                                || bases.iter().all(|other| other.row.row.number == bases[at].row.row.number)
                        }));
                    }
                    class.may_be_repeated |= class.lengths.is_none() && sharing::is_of_sections(view);
                    let (new, taken) = changes.entry(course).or_default();
                    for &at in &meant {
                        let groups = if shares(&bases[at]) { &class.curricula } else { &bases[at].curricula };
                        taken.entry(at).or_default().extend(groups);
                    }
                    if class.lengths.is_some() || meant.is_empty() {
                        let base = meant.first().map(|&at| &bases[at]).or(bases.first()).map(|base| Class {
                            tags: if says_kind { Vec::new() } else { base.tags.clone() },
                            ..base.clone()
                        });
                        new.push(base.iter().fold(class, Class::or));
                    } else {
                        new.extend(meant.iter().map(|&at| class.clone().or(&bases[at])));
                    }
                    inquiry.within(
                        row.place(),
                        "classes of one course",
                        new.len(),
                        MOST_CLASSES.max(usize::from(view.is_ours()) * limits::LECTURES),
                    )?;
                }
                self.classes.insert(course, bases);
            }
        }
        for (course, (new, taken)) in changes {
            let mut position = 0;
            let classes = self.classes.entry(course).or_default();
            classes.retain_mut(|base| {
                position += 1;
                taken.get(&(position - 1)).is_none_or(|taken| {
                    base.curricula.retain(|group| !taken.contains(group));
                    !base.curricula.is_empty()
                })
            });
            classes.extend(new);
        }
        Some(())
    }

    /// The courses that a table of teachers says each can teach.
    fn qualify(&mut self, rows: &[(Record<'a>, TeacherId)], inquiry: &mut Inquiry) {
        let (mut unknown, mut place) = (Vec::new(), None);
        for &(row, teacher) in rows {
            for cell in row.cells(Field::Course) {
                for (name, courses) in self.draft.courses.in_cell(cell) {
                    if courses.is_empty() && unknown.len() < 100 && !unknown.contains(&name) {
                        unknown.push(name);
                        place.get_or_insert(cell.place);
                    }
                    for course in courses {
                        self.classes
                            .entry(course)
                            .or_default()
                            .iter_mut()
                            .for_each(|class| class.candidates.push(teacher));
                    }
                }
            }
        }
        if let Some(place) = place {
            inquiry.warn(
                place,
                format_args!(
                    "these are no courses, and give nobody a lecture: {}",
                    listed(unknown.iter().map(String::as_str))
                ),
            );
        }
    }
}

/// A catalogue may list more courses than this term teaches.
fn drop_untaught(classes: &mut ByCourse, views: &[View], draft: &Draft, inquiry: &mut Inquiry) {
    let Some(teaching) =
        views.iter().find(|view| view.is(Table::Teaching) && (view.has_any(&GROUP) || view.has_any(&LOAD)))
    else {
        return;
    };
    let is_untaught = |class: &Class| {
        class.row.view.is(Table::Courses)
            && (class.lengths.is_none() && teaching.has_any(&LOAD)
                || class.curricula.is_empty() && class.teachers.is_empty() && !class.is_a_part)
    };
    let untaught = Vec::from_iter(classes.values().flatten().filter(|class| is_untaught(class)));
    let Some(first) = untaught.first() else { return };
    let is_left_out = teaching.is_ours() || {
        let (name, all) =
            (Quoted(draft.courses.register.name(first.course.index())), count(untaught.len(), "course"));
        let text = format_args!(
            "{} has no row for {all}, such as {name}. Are such courses taught?",
            Quoted(&teaching.name)
        );
        let offers = [(true, "no", "No, leave them out"), (false, "yes", "Yes, without a group")];
        // Without a load there is nothing to teach.
        let offers = &offers[..if untaught.iter().all(|class| class.lengths.is_none()) { 1 } else { 2 }];
        inquiry.choose(first.row.place(), ("untaught", &teaching.name), text, offers, Guess::Told(true))
            == Some(true)
    };
    if is_left_out && !teaching.is_ours() && inquiry.given("untaught", &teaching.name).is_none() {
        for class in &untaught {
            let name = Quoted(draft.courses.register.name(class.course.index()));
            inquiry.omit(format!("the courses that {} lacks", Quoted(&teaching.name)), Spot::Whole, name);
        }
    }
    classes.values_mut().for_each(|classes| {
        classes.retain(|class| {
            !(is_left_out && is_untaught(class) && (class.lengths.is_none() || !teaching.is_ours()))
        })
    });
}
