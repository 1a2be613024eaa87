//! A term as far as its tables have been read.

mod availability;
mod class;
mod derived;
mod joining;
mod load;
mod periods;
mod sharing;

use std::collections::{BTreeMap, BTreeSet};

use kicktable_model::{CourseId, CurriculumId};
use kicktable_project::reading::Quoted;

pub(super) use self::availability::PREFERENCE;
use self::availability::{Availability, Owner};
pub(super) use self::class::{Class, kind_of};
use self::derived::classes_of_lists;
use self::joining::read_classes;
use self::periods::{periods_as_listed, periods_to_hold};
use super::courses::Courses;
use super::inquiry::{Guess, Inquiry, Place};
use super::people::{Groups, Teachers};
use super::rooms::Rooms;
use super::schema::{Field, Table};
use super::settings::Settings;
use super::terms::Terms;
use super::time::{Plan, read_week};
use super::view::View;

const MOST_OFFERED: usize = 30;

pub(super) struct Draft<'a> {
    pub(super) plan: Plan,
    pub(super) terms: Terms,
    pub(super) teachers: Teachers,
    pub(super) groups: Groups,
    pub(super) rooms: Rooms,
    pub(super) courses: Courses,
    pub(super) classes: Vec<Class<'a>>,
    /// In the order in which an instance lists each curriculum's courses.
    pub(super) members: Vec<(CurriculumId, CourseId)>,
    pub(super) availability: Availability,
}

impl<'a> Draft<'a> {
    pub(super) fn read(
        views: &'a [View<'a>],
        settings: &Settings,
        whole: Place,
        inquiry: &mut Inquiry,
    ) -> Option<Self> {
        let lists_courses = views.iter().any(|view| view.is(Table::Courses));
        let terms = Terms::read(views, inquiry)?;
        let implied = |inquiry: &mut Inquiry| match lists_courses {
            true => Some(periods_as_listed(views, &terms, inquiry)),
            false => periods_to_hold(views, &terms, settings, inquiry),
        };
        let plan = read_week(views, settings, implied, whole, inquiry)?;
        let (teachers, teacher_rows) = Teachers::read(views, inquiry);
        let (rooms, room_rows) = Rooms::read(views, inquiry);
        let (groups, group_rows) = Groups::read(views, &terms, inquiry)?;
        let (classes, members, availability) = Default::default();
        let mut draft = Self {
            plan,
            terms,
            teachers,
            groups,
            rooms,
            courses: Courses::new(),
            classes,
            members,
            availability,
        };
        match lists_courses {
            true => read_classes(views, &mut draft, &teacher_rows, &group_rows, inquiry)?,
            false => classes_of_lists(views, &mut draft, inquiry)?,
        }
        draft.groups.find_parts(whole, inquiry);
        draft.place_lab_groups(inquiry);
        let rows = (teacher_rows.into_iter().map(|(row, id)| (row, Owner::Teacher(id))))
            .chain(room_rows.into_iter().map(|(row, id)| (row, Owner::Room(id))))
            .chain(group_rows.into_iter().map(|(row, id)| (row, Owner::Curriculum(id))));
        draft.availability = Availability::read(rows, views, &mut draft, inquiry);
        if draft.courses.courses.is_empty() && !inquiry.report.has_errors() {
            return inquiry.refuse(whole, "there are no courses");
        } else if draft.rooms.register.len() == 0
            && settings.version.is_none()
            && !inquiry.report.has_errors()
        {
            let text = "So far there are no rooms: add a sheet or a CSV file named “Rooms”, and open all files together. Or go on without?";
            let guess = if lists_courses { Guess::None } else { Guess::Told(()) };
            inquiry.choose(
                whole,
                ("rooms", "missing"),
                text,
                &[((), "none", "Make a timetable without rooms")],
                guess,
            )?;
        }
        Some(draft)
    }

    /// A group that has only labs and tutorials is probably within one that has those courses' lectures.
    fn place_lab_groups(&mut self, inquiry: &mut Inquiry) {
        let (mut at_lectures, mut at_labs) =
            (BTreeMap::<CourseId, BTreeSet<CurriculumId>>::new(), BTreeMap::new());
        let mut is_placed = self.groups.are_related();
        for class in self.classes.iter().filter(|class| !class.row.view.has(Field::LectureIds)) {
            if kind_of(&class.tags).is_empty() {
                at_lectures.entry(class.course).or_default().extend(&class.curricula);
                class.curricula.iter().for_each(|group| is_placed[group.index()] = true);
            } else {
                at_labs.extend(class.curricula.iter().map(|&group| (group, class)));
            }
        }
        for (group, class) in at_labs.into_iter().filter(|(group, _)| !is_placed[group.index()]) {
            let wholes = at_lectures.get(&class.course).into_iter().flatten().take(MOST_OFFERED);
            let names = Vec::from_iter(wholes.map(|id| (id.index(), self.groups.full_name(*id))));
            let Some(&(first, _)) = names.first() else { continue };
            let offers =
                names.iter().map(|(at, name)| (Some(CurriculumId::new(*at)), name.as_str(), name.as_str()));
            let offers = Vec::from_iter(offers.chain([(None, "none", "Of none")]));
            let guess =
                if names.len() == 1 { Guess::Told(Some(CurriculumId::new(first))) } else { Guess::None };
            let name = self.groups.full_name(group);
            let text =
                format_args!("{} has only labs or tutorials. Of which group is it a part?", Quoted(&name));
            if let Some(Some(whole)) =
                inquiry.choose(class.row.place(), ("within", &name), text, &offers, guess)
            {
                self.groups.add_part(whole, group);
            }
        }
    }

    /// Nothing unless each has a size.
    pub(super) fn students_of(&self, curricula: &[CurriculumId]) -> Option<u32> {
        let total =
            curricula.iter().try_fold(0_u32, |sum, &id| Some(sum.saturating_add(self.groups.size(id)?)));
        total.filter(|_| !curricula.is_empty()).map(|total| total.min(kicktable_model::limits::COUNT))
    }
}
