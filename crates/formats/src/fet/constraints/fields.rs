//! The fields of one constraint, under any of the names that FET has given them.

use kicktable_model::{
    CourseId, CurriculumId, Filter, LectureId, Lectures, RoomId, Slot, TagId, TeacherId, Times,
};
use kicktable_project::reading::{Names, Report};

use crate::fet::data::{Data, read_id};
use crate::fet::tree::Element;

/// More than any week has days or periods. Larger numbers ask for nothing more, and could overflow a sum.
const AMPLE: u32 = 3000;

/// Why a constraint gives no rule.
pub(super) enum Skip {
    /// It is sound, but asks for something that is not understood. The words follow its name.
    NotApplied(String),
    /// The report has the error.
    Damaged,
}

pub(super) type Read<T> = Result<T, Skip>;

/// The shortest of a field's names.
pub(super) fn plain_name(name: &str) -> &str {
    let name = name.strip_suffix("_Name").unwrap_or(name);
    let short = ["Preferred_Starting_", "Preferred_", "Selected_"]
        .into_iter()
        .filter_map(|word| name.strip_prefix(word));
    short.into_iter().find(|short| ["Day", "Hour", "Room"].contains(short)).unwrap_or(name)
}

/// Remembers which fields nobody has asked for, since those could mean anything.
pub(super) struct Fields<'a> {
    element: &'a Element,
    asked: Vec<&'static str>,
    pub(super) data: &'a Data,
    report: &'a mut Report,
}

impl<'a> Fields<'a> {
    pub(super) fn new(element: &'a Element, data: &'a Data, report: &'a mut Report) -> Self {
        Self { element, asked: vec!["Active", "Comments", "Permanently_Locked", "Real_Room"], data, report }
    }

    pub(super) fn unread(&self) -> Option<&str> {
        let mut names = self.element.children.iter().map(|child| plain_name(&child.name));
        names.find(|name| !name.starts_with("Number_of_") && !self.asked.contains(name))
    }

    fn all(&mut self, name: &'static str) -> Vec<&'a Element> {
        self.asked.push(name);
        self.element.children.iter().filter(|child| plain_name(&child.name) == name).collect()
    }

    fn filled(&mut self, name: &'static str) -> Option<&'a Element> {
        self.all(name).into_iter().find(|field| !field.text.is_empty())
    }

    fn required(&mut self, name: &'static str) -> Read<&'a Element> {
        self.filled(name).ok_or_else(|| Skip::NotApplied(format!(" without {name}")))
    }

    pub(super) fn flag(&mut self, name: &'static str, default: bool) -> bool {
        self.filled(name).map_or(default, Element::is_true)
    }

    pub(super) fn count(&mut self, name: &'static str) -> Read<u32> {
        self.required(name)?.count(self.report).map(|count| count.min(AMPLE)).ok_or(Skip::Damaged)
    }

    pub(super) fn percentage(&mut self) -> Read<f64> {
        let field = self.required("Weight_Percentage")?;
        let percentage = field.text.trim().parse().ok().filter(|number| (0.0..=100.0).contains(number));
        let refuse = || self.report.refuse(field.spot, "the weight must be a number from 0 to 100");
        percentage.or_else(refuse).ok_or(Skip::Damaged)
    }

    fn find(&mut self, field: &Element, names: &Names) -> Read<u32> {
        field.position_in(names, self.report).ok_or(Skip::Damaged)
    }

    fn named(&mut self, name: &'static str, names: &Names) -> Read<u32> {
        self.required(name).and_then(|field| self.find(field, names))
    }

    fn named_if_filled(&mut self, name: &'static str, names: &Names) -> Read<Option<u32>> {
        self.filled(name).map(|field| self.find(field, names)).transpose()
    }

    pub(super) fn teacher(&mut self) -> Read<TeacherId> {
        self.named("Teacher", &self.data.teachers).map(TeacherId)
    }

    pub(super) fn students(&mut self) -> Read<CurriculumId> {
        self.named("Students", &self.data.students).map(CurriculumId)
    }

    pub(super) fn tag(&mut self, name: &'static str) -> Read<TagId> {
        self.named(name, &self.data.tags).map(TagId)
    }

    pub(super) fn rooms(&mut self) -> Read<Vec<RoomId>> {
        self.all("Room").into_iter().map(|room| self.find(room, &self.data.rooms).map(RoomId)).collect()
    }

    /// For each field of this name, its activity if that is switched on.
    pub(super) fn activities(&mut self, name: &'static str) -> Read<Vec<Option<LectureId>>> {
        let lecture = |field: &Element| {
            let key = read_id(field, self.report)?;
            let found = self.data.activities.get(&key).copied();
            found.or_else(|| self.report.refuse(field.spot, format_args!("there is no activity {key}")))
        };
        let fields = self.element.all(name);
        let lectures = fields.map(lecture).collect::<Option<_>>();
        self.asked.push(name);
        lectures.ok_or(Skip::Damaged)
    }

    pub(super) fn listed(&mut self) -> Read<Vec<LectureId>> {
        let mut seen = std::collections::HashSet::new();
        Ok(self.activities("Activity_Id")?.into_iter().flatten().filter(|&id| seen.insert(id)).collect())
    }

    /// The activity that the constraint names, or else those that pass its filters.
    pub(super) fn chosen(&mut self) -> Read<Lectures> {
        if self.filled("Activity_Id").is_some() {
            return self.listed().map(Lectures::Listed);
        }
        let mut number = |name| self.filled(name).is_some().then(|| self.count(name)).transpose();
        let (length, part) = (number("Duration")?, number("Component_Number")?);
        Ok(Lectures::Matching(Filter {
            course: self.named_if_filled("Subject", &self.data.subjects)?.map(CourseId),
            tag: self.named_if_filled("Activity_Tag", &self.data.tags)?.map(TagId),
            teacher: self.named_if_filled("Teacher", &self.data.teachers)?.map(TeacherId),
            curriculum: self.named_if_filled("Students", &self.data.students)?.map(CurriculumId),
            length: length.map(|length| length.min(u8::MAX.into()) as u8),
            part,
        }))
    }

    /// The constraint's own day and hour. Either may be absent, and then stands for all.
    pub(super) fn time(&mut self) -> Read<Times> {
        let (day, hour) =
            (self.named_if_filled("Day", &self.data.days)?, self.named_if_filled("Hour", &self.data.hours)?);
        let fits = |given: Option<u32>, own: u8| given.is_none_or(|given| given == u32::from(own));
        Ok(self
            .data
            .term
            .week
            .slots()
            .filter(|slot| fits(day, slot.day) && fits(hour, slot.period))
            .collect())
    }

    /// The times in the fields of this name.
    pub(super) fn times(&mut self, name: &'static str) -> Read<Times> {
        let mut slots = Vec::new();
        for time in self.all(name) {
            let mut fields = Fields::new(time, self.data, self.report);
            let (day, hour) =
                (fields.named("Day", &self.data.days)?, fields.named("Hour", &self.data.hours)?);
            slots.push(Slot { day: day as u8, period: hour as u8 });
        }
        Ok(slots.into_iter().collect())
    }

    /// The same hours of every day, up to the end hour or, without one, to the end of the day.
    pub(super) fn interval(&mut self) -> Read<Times> {
        let start = self.named("Interval_Start_Hour", &self.data.hours)?;
        let end = self.named_if_filled("Interval_End_Hour", &self.data.hours)?.unwrap_or(u32::MAX);
        Ok(self.data.term.week.slots().filter(|slot| (start..end).contains(&slot.period.into())).collect())
    }
}
