//! Collects the curricula from their own tables and from the rows that mention them.

use std::collections::{HashMap, HashSet};

use kicktable_model::{CurriculumId, limits};
use kicktable_project::reading::Quoted;

use super::{EVERYBODY, Groups, NAME, PROGRAMME, Path, YEAR, full_name};
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::lists::{items, joined};
use crate::tables::register::loosely;
use crate::tables::schema::{COURSE, Field, GROUP, Table};
use crate::tables::terms::Terms;
use crate::tables::view::{Record, View};
use crate::tables::words::Words;

/// "A", "2" or "B1", which many programmes and years have.
fn is_local(name: &str) -> bool {
    let last = name.rsplit(' ').next().unwrap_or(name);
    last.chars().count() <= 2 && (last == name || Words::of(name).is_only("group section class"))
}

pub(in crate::tables) fn is_same_group(place: Place, name: &str, known: &str, inquiry: &mut Inquiry) -> bool {
    let text = format_args!("Is {} the group {}?", Quoted(name), Quoted(known));
    let offers = [(true, "yes", "Yes, the same students"), (false, "no", "No, other students")];
    inquiry.choose(place, ("group", name), text, &offers, Guess::None) != Some(false)
}

impl Groups {
    /// Also gives each row of the tables of curricula with what it is about.
    pub(in crate::tables) fn read<'a>(
        views: &'a [View<'a>],
        terms: &Terms,
        inquiry: &mut Inquiry,
    ) -> Option<(Self, Vec<(Record<'a>, CurriculumId)>)> {
        let (groups, index, alone, global, told, resemblance) = Default::default();
        let mut all =
            Self { register: Self::register(), groups, index, listed: 0, alone, global, told, resemblance };
        let records = |tables: &'a [Table]| {
            let views =
                views.iter().filter(move |view| view.table.is_some_and(|table| tables.contains(&table)));
            views.flat_map(View::records).filter(|&record| terms.includes(record))
        };
        let mut rows = Vec::new();
        // A table that only gives groups their courses may name those of another.
        let mut listing = Vec::from_iter(records(&[Table::Curricula]));
        listing.sort_by_key(|record| record.view.has_any(&COURSE));
        for record in listing {
            rows.extend(
                all.list(record, terms, inquiry).map(|position| (record, CurriculumId::new(position))),
            );
        }
        rows.iter().for_each(|&(record, id)| all.relate(record, id, inquiry));
        all.listed = all.groups.len();
        let teaching = || {
            records(&[Table::Courses, Table::Teaching, Table::Timetable]).filter(|record| {
                !record.view.is(Table::Timetable) || views.iter().all(|view| !view.is(Table::Courses))
            })
        };
        let cells = teaching()
            .flat_map(Record::filled)
            .filter(|cell| GROUP.contains(&cell.field) || cell.field == Field::Programme);
        for text in HashSet::<&str>::from_iter(cells.map(|cell| cell.text)) {
            let single =
                items(text, true, &|_| false).into_iter().filter(|item| joined(&item.name).len() == 1);
            all.alone.extend(single.map(|item| loosely(&item.name)));
        }
        // Groups that come from a table of teaching need none from the years in a catalogue.
        let is_taught_apart = views.iter().any(|view| view.is(Table::Teaching) && view.has_any(&GROUP));
        let teaching = || {
            teaching().filter(|record| {
                !is_taught_apart || !record.view.is(Table::Courses) || record.view.has_any(&GROUP)
            })
        };
        let (mut mentions, mut seen) = (Vec::new(), HashSet::new());
        for record in teaching() {
            let fresh = all
                .paths(record, terms, inquiry)
                .into_iter()
                .filter(|(path, _)| seen.insert((path.clone(), &record.view.name)));
            mentions.extend(fresh.map(|(path, is_literal)| (record, path, is_literal)));
            inquiry.within(record.place(), "curricula", mentions.len(), 4 * limits::CURRICULA)?;
        }
        all.ask_whether_names_are_global(&mentions, inquiry);
        // The vaguer a mention, the more groups it may mean, so those must be there first.
        mentions.sort_by_key(|(_, path, _)| {
            (
                path[NAME] == EVERYBODY,
                path[NAME].is_empty(),
                path.iter().filter(|part| part.is_empty()).count(),
            )
        });
        for (record, path, is_literal) in mentions {
            all.mention(record, all.as_meant(record, path), is_literal, inquiry);
        }
        Some((all, rows))
    }

    fn list(&mut self, record: Record, terms: &Terms, inquiry: &mut Inquiry) -> Option<usize> {
        let cell = record.cell(Field::Curricula);
        let code = record.name(&[if record.view.has(Field::CurriculumCode) {
            Field::CurriculumCode
        } else {
            Field::Id
        }]);
        let code = if record.view.has_any(&COURSE) && !record.view.has(Field::CurriculumCode) {
            String::new()
        } else {
            code
        };
        let mut path =
            [record.name(&[Field::Programme]), terms.year_of(record), record.name(&[Field::Curricula])];
        if path[NAME].is_empty()
            && (path[PROGRAMME].is_empty() && path[YEAR].is_empty()
                || !code.is_empty() && code.parse::<u32>().is_err())
        {
            path[NAME].clone_from(&code);
        }
        if path.iter().all(String::is_empty) && !cell.is_literal() {
            return inquiry.refuse(cell.place, "the curriculum has no name");
        }
        let is_ours = record.view.is_ours();
        let same = self.index[NAME].get(&loosely(&path[NAME])).into_iter().flatten().copied().find(|&at| {
            let known = &self.groups[at];
            if is_ours {
                known.path == path
            } else {
                known.keys == path.clone().map(|part| loosely(&part))
                    || path[PROGRAMME].is_empty() && path[YEAR].is_empty()
            }
        });
        let known = if code.is_empty() {
            same
        } else {
            self.register.by_code(&code).or(same.filter(|_| path[NAME] == code))
        };
        // A table with a row for each group and course spells each name many times.
        let is_spelt_again = record.view.has_any(&COURSE) && code.is_empty() && !is_ours;
        let known = known
            .or_else(|| is_spelt_again.then(|| self.meant_by(cell.place, &full_name(&path), inquiry))?);
        let position = known.or_else(|| self.add(cell.place, path, &code, is_ours, inquiry))?;
        let group = &mut self.groups[position];
        group.size = record.cell(Field::Students).count("Students", inquiry).or(group.size);
        group.is_elective |= record.cell(Field::Elective).flag(inquiry);
        Some(position)
    }

    fn ask_whether_names_are_global(&mut self, mentions: &[(Record, Path, bool)], inquiry: &mut Inquiry) {
        let mut first = HashMap::new();
        for (record, path, _) in mentions.iter().filter(|(_, path, _)| !path[NAME].is_empty()) {
            let (view, earlier) = (record.view, *first.entry(loosely(&path[NAME])).or_insert(path));
            let differs = |part: usize| {
                !path[part].is_empty()
                    && !earlier[part].is_empty()
                    && loosely(&path[part]) != loosely(&earlier[part])
            };
            if differs(PROGRAMME) || differs(YEAR) {
                // The department that offers a course is not that of its students.
                let is_offering =
                    view.columns_for(Field::Programme).any(|column| column.words.has("department teacher"));
                let is_a_letter = is_local(&path[NAME]) && !path[NAME].contains(char::is_numeric);
                let is_one = is_offering && !(differs(YEAR) || is_a_letter);
                let [one, other] = [earlier, path].map(full_name);
                let text = format_args!("Are {} and {} the same students?", Quoted(&one), Quoted(&other));
                let offers = [
                    (false, "different", "No, different groups"),
                    (true, "same", "Yes, the name alone tells the group"),
                ];
                if inquiry.choose(record.place(), ("groups", &view.name), text, &offers, Guess::Told(is_one))
                    == Some(true)
                {
                    self.global.insert(view.name.clone());
                }
            }
        }
    }

    /// The group that a new name resembles, unless the user says that it is another.
    pub(super) fn meant_by(&mut self, place: Place, name: &str, inquiry: &mut Inquiry) -> Option<usize> {
        let alike = self.resembling(name)?;
        self.confirm(place, name, alike, inquiry)
    }

    fn resembling(&mut self, name: &str) -> Option<usize> {
        let (resemblance, count) = &mut self.resemblance;
        for position in std::mem::replace(count, self.groups.len())..self.groups.len() {
            resemblance.add(&full_name(&self.groups[position].path), position);
        }
        resemblance.find(name)
    }

    fn confirm(&mut self, place: Place, name: &str, alike: usize, inquiry: &mut Inquiry) -> Option<usize> {
        is_same_group(place, name, &full_name(&self.groups[alike].path), inquiry).then_some(())?;
        self.register.alias(name, alike);
        Some(alike)
    }

    fn mention(&mut self, record: Record, path: Path, is_literal: bool, inquiry: &mut Inquiry) {
        let (place, name) = (record.said(&GROUP).map_or(record.place(), |cell| cell.place), full_name(&path));
        match self.matching(&path, is_literal)[..] {
            [] if path[NAME] == EVERYBODY => {
                self.add(place, [String::new(), String::new(), "All".to_owned()], "", false, inquiry);
            }
            [] => {
                // "CSE (separate)" and "CSE (combined)" may be the same students.
                let bare = path.clone().map(|part| {
                    part.split_once('(')
                        .filter(|(_, remark)| remark.len() > 4)
                        .map_or(part.clone(), |(before, _)| before.trim().to_owned())
                });
                let alike =
                    self.register.by_code(&format!("({})", full_name(&bare))).filter(|_| bare != path);
                let alike = alike.or_else(|| self.resembling(&name));
                if alike.and_then(|alike| self.confirm(place, &name, alike, inquiry)).is_some() {
                    return;
                } else if self.listed > 0 {
                    self.register.admit(place, &name, inquiry);
                }
                if let Some(position) =
                    self.add(place, path.clone(), "", false, inquiry).filter(|_| bare != path)
                {
                    self.register.alias(&full_name(&bare), position);
                }
            }
            [only]
                if self.groups[only].keys[NAME] == loosely(&path[NAME])
                    && self.groups[only].path[NAME] != path[NAME]
                    && self.told.insert(path[NAME].clone()) =>
            {
                inquiry.warn(
                    place,
                    format_args!(
                        "{} is read as {}",
                        Quoted(&path[NAME]),
                        Quoted(&self.groups[only].path[NAME])
                    ),
                );
            }
            _ => {}
        }
    }
}
