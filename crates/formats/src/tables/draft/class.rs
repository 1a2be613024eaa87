//! The lectures that one row gives to one set of people.

use kicktable_model::rules::Rooms as Among;
use kicktable_model::{CourseId, CurriculumId, RoomId, RoomNeed, TeacherId, Weeks, limits};
use kicktable_project::reading::{Quoted, parse_count};
use kicktable_project::text::clean_name;

use super::Draft;
use super::load::TUTORIAL;
use crate::tables::courses::{numbers_in, weeks_in};
use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::lists::items;
use crate::tables::rooms::{LAB, Rooms, is_lab};
use crate::tables::schema::{Field, ROOM, Table};
use crate::tables::time::{Marks, marks_of};
use crate::tables::view::{Cell, Record};
use crate::tables::words::{Words, is_blank, means, yes_or_no};

#[derive(Clone)]
pub(in crate::tables) struct Class<'a> {
    pub(in crate::tables) row: Record<'a>,
    pub(in crate::tables) course: CourseId,
    pub(in crate::tables) tags: Vec<String>,
    /// In periods. Nothing until some row says.
    pub(in crate::tables) lengths: Option<Vec<u8>>,
    pub(in crate::tables) teachers: Vec<TeacherId>,
    /// Those of whom one is to teach it.
    pub(super) candidates: Vec<TeacherId>,
    pub(in crate::tables) curricula: Vec<CurriculumId>,
    /// Whether its curricula are likelier to be taught each by itself.
    pub(super) may_be_repeated: bool,
    pub(in crate::tables) students: Option<u32>,
    pub(in crate::tables) min_days: Option<u32>,
    pub(in crate::tables) weeks: Option<(Weeks, u8)>,
    pub(in crate::tables) room_need: Option<RoomNeed>,
    pub(in crate::tables) rooms: Vec<RoomId>,
    pub(in crate::tables) preferred_rooms: Vec<RoomId>,
    pub(super) needs: Vec<(Place<'a>, String)>,
    /// Whether its course has both labs and other lectures.
    pub(super) is_a_part: bool,
    pub(in crate::tables) marks: Box<Marks>,
}

/// The classes of each course.
pub(super) type ByCourse<'a> = std::collections::BTreeMap<CourseId, Vec<Class<'a>>>;

/// Labs, tutorials and the rest are each one kind, whatever their tags are called.
pub(in crate::tables) fn kind_of(tags: &[String]) -> &'static str {
    match tags.first() {
        Some(tag) if is_lab(tag) || tag == "P" => LAB,
        Some(tag) if Words::of(tag).has("tutorial t") => TUTORIAL,
        _ => "",
    }
}

impl<'a> Class<'a> {
    /// All that a row says but its load.
    pub(in crate::tables) fn read(
        row: Record<'a>,
        course: CourseId,
        draft: &mut Draft,
        inquiry: &mut Inquiry,
    ) -> Self {
        let audience = draft.groups.audience(row, &draft.terms, inquiry).unwrap_or_default();
        let mut rooms_in = |fields: &[Field]| {
            let cells = fields
                .iter()
                .map(|&field| row.cells(field))
                .find(|cells| !cells.is_empty())
                .unwrap_or_default();
            Vec::from_iter(cells.into_iter().flat_map(|cell| draft.rooms.in_cell(cell, inquiry)))
        };
        let is_timetable = row.view.is(Table::Timetable);
        let rooms = if is_timetable { Vec::new() } else { rooms_in(&[Field::RoomCode, Field::Room]) };
        let (preferred_rooms, unsuitable) =
            (rooms_in(&[Field::PreferredRooms]), rooms_in(&[Field::UnsuitableRooms]));
        let min_days = row.cell(Field::MinDays).count(Field::MinDays.label(), inquiry);
        let own = &mut draft.courses.courses[course.index()];
        own.min_days = own.min_days.max(min_days.unwrap_or(0));
        own.unsuitable_rooms.extend(unsuitable);
        own.double_lectures |= row.cell(Field::DoubleLectures).flag(inquiry);
        let mut marks = Box::<Marks>::default();
        if !is_timetable {
            marks_of(row, &draft.plan, &mut marks, &mut None, inquiry);
        }
        let tags = row.cells(Field::Tags).into_iter().flat_map(|cell| items(cell.text, true, &|_| false));
        let is_telling = |tag: &String| {
            row.view.is_ours() || !is_blank(tag) && !Words::of(tag).is_only("lecture theory l")
        };
        let roomless = row
            .said(&ROOM)
            .filter(|cell| means(cell.text, "roomless") && rooms.is_empty())
            .map(|_| RoomNeed::None);
        let (mut teachers, mut candidates) = (
            draft.teachers.of_row(row, inquiry),
            draft.teachers.in_cells(&row.cells(Field::Candidates), inquiry),
        );
        if teachers.len() > 1
            && !row.view.is_ours()
            && row.cell(Field::Teacher).text.split(' ').any(|word| means(word, "either"))
        {
            candidates.append(&mut teachers);
        }
        Self {
            row,
            course,
            tags: tags
                .map(|item| if item.is_literal { item.name } else { clean_name(&item.name) })
                .filter(is_telling)
                .collect(),
            lengths: None,
            teachers,
            candidates,
            curricula: audience.curricula,
            may_be_repeated: audience.is_implied,
            students: row.cell(Field::Students).count(Field::Students.label(), inquiry),
            min_days,
            weeks: weeks_in(row.cell(Field::Weeks), inquiry),
            room_need: row.said(&[Field::RoomNeed]).map(|cell| room_need(cell, inquiry)).or(roomless),
            rooms,
            preferred_rooms,
            needs: Rooms::needs(row, inquiry),
            is_a_part: false,
            marks,
        }
    }

    /// Fills what it does not say from a more general class.
    pub(super) fn or(mut self, base: &Self) -> Self {
        fn fill<T: Clone>(own: &mut Vec<T>, base: &[T]) {
            if own.is_empty() {
                *own = base.to_vec();
            }
        }
        fill(&mut self.tags, &base.tags);
        fill(&mut self.teachers, &base.teachers);
        fill(&mut self.candidates, &base.candidates);
        fill(&mut self.curricula, &base.curricula);
        fill(&mut self.rooms, &base.rooms);
        fill(&mut self.preferred_rooms, &base.preferred_rooms);
        fill(&mut self.needs, &base.needs);
        self.marks.narrow(&base.marks);
        Self {
            lengths: self.lengths.or_else(|| base.lengths.clone()),
            students: self.students.or(base.students),
            min_days: self.min_days.or(base.min_days),
            weeks: self.weeks.or(base.weeks),
            room_need: self.room_need.or(base.room_need),
            is_a_part: self.is_a_part || base.is_a_part,
            ..self
        }
    }

    /// Takes what a row without a load or an audience adds.
    pub(super) fn amend(&mut self, row: &Self) {
        self.candidates.extend(row.teachers.iter().chain(&row.candidates));
        self.rooms.extend(&row.rooms);
        self.preferred_rooms.extend(&row.preferred_rooms);
        self.needs.extend(row.needs.iter().cloned());
        self.marks.narrow(&row.marks);
        self.students = self.students.or(row.students);
    }

    pub(in crate::tables) fn asks_for_features(&self) -> bool {
        !self.needs.is_empty() || kind_of(&self.tags) == LAB
    }

    pub(in crate::tables) fn is_all_lab(&self) -> bool {
        kind_of(&self.tags) == LAB
            || !self.row.view.has_any(&[Field::Labs, Field::Pattern])
                && self.needs.iter().any(|(_, need)| is_lab(need))
    }

    /// The sets of rooms, in each of which its lectures must be.
    pub(in crate::tables) fn room_sets(
        &self,
        rooms: &Rooms,
        has_labs: bool,
        inquiry: &mut Inquiry,
    ) -> Vec<Among> {
        let is_lab_class = kind_of(&self.tags) == LAB;
        // A row with theory and labs asks for a lab for the labs only, and for a classroom for the rest.
        let fits = |need: &String| {
            !self.is_a_part && !is_lab_class
                || is_lab(need) == is_lab_class
                || !Words::of(need).has("lab room lecture theory class")
        };
        let needs = Vec::from_iter(self.needs.iter().filter(|(_, need)| fits(need)));
        let mut sets =
            Vec::from_iter(needs.iter().filter_map(|(place, need)| rooms.meeting(*place, need, inquiry)));
        let labs = (self.is_a_part && !self.rooms.is_empty())
            .then(|| rooms.for_labs(true))
            .flatten()
            .map(|labs| rooms.among(&labs))
            .unwrap_or_default();
        let mut named = Vec::from_iter(std::collections::BTreeSet::from_iter(self.rooms.iter().copied()));
        named.retain(|room| !self.is_a_part || labs.is_empty() || labs.contains(room) == is_lab_class);
        if !named.is_empty() {
            return vec![Among::Listed(named)];
        } else if has_labs
            && !self.row.view.is_ours()
            && !needs.iter().any(|(_, need)| Words::of(need).has("lab room"))
            && (is_lab_class || sets.is_empty())
        {
            sets.extend(rooms.for_labs(is_lab_class));
        }
        sets.retain(|set| *set != Among::Any);
        sets.dedup();
        sets
    }

    /// The ids that our own workbook gives its lectures.
    pub(in crate::tables) fn keys(&self, inquiry: &mut Inquiry) -> Option<Vec<u32>> {
        let cell = self.row.said(&[Field::LectureIds])?;
        numbers_in(cell.text, limits::GENERAL_LECTURES).or_else(|| {
            inquiry.refuse(cell.place, format_args!("{} is not ids such as “7-9; 12”", Quoted(cell.text)))
        })
    }

    pub(in crate::tables) fn first_part(&self) -> u32 {
        parse_count(self.row.cell(Field::FirstPart).text).unwrap_or(1)
    }
}

fn room_need(cell: Cell, inquiry: &mut Inquiry) -> RoomNeed {
    match yes_or_no(cell.text) {
        None if means(cell.text, "optional") => RoomNeed::Optional,
        _ if cell.flag(inquiry) => RoomNeed::One,
        _ => RoomNeed::None,
    }
}
