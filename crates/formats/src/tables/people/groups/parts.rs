//! Which groups are within others.

use kicktable_model::CurriculumId;
use kicktable_project::reading::{Quoted, Spot};
use kicktable_project::text::clean_name;

use super::{Group, Groups, NAME};
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::lists::split;
use crate::tables::register::loosely;
use crate::tables::schema::Field;
use crate::tables::view::Record;
use crate::tables::words::Words;

impl Groups {
    pub(super) fn relate(&mut self, record: Record, id: CurriculumId, inquiry: &mut Inquiry) {
        for cell in [Field::Parts, Field::Parent].into_iter().filter_map(|field| record.said(&[field])) {
            for name in split(cell.text, &|name| self.register.find(name).is_some()) {
                let path = [String::new(), String::new(), clean_name(&name)];
                let Some(other) = self
                    .register
                    .find(&name)
                    .or_else(|| self.meant_by(cell.place, &name, inquiry))
                    .or_else(|| self.add(cell.place, path, "", false, inquiry))
                else {
                    continue;
                };
                let (whole, part) =
                    if cell.field == Field::Parts { (id.index(), other) } else { (other, id.index()) };
                self.groups[whole].parts.push(CurriculumId::new(part));
            }
        }
    }

    /// "Y1A" and "Y1B" are probably within "Y1", whose lectures they would then miss.
    pub(in crate::tables) fn find_parts(&mut self, whole: Place, inquiry: &mut Inquiry) {
        for part in 0..self.groups.len() {
            let Group { path, is_literal, .. } = &self.groups[part];
            let (name, is_literal) = (path[NAME].clone(), *is_literal);
            let is_seam = |&at: &usize| {
                let (last, next) = (name[..at].chars().next_back(), name[at..].chars().next());
                let kind = |c: char| (c.is_alphabetic(), c.is_numeric());
                last.zip(next).is_some_and(|(last, next)| last.is_alphanumeric() && kind(last) != kind(next))
            };
            let fits = |&at: &usize| {
                at != part
                    && self.groups[at].keys[..NAME] == self.groups[part].keys[..NAME]
                    && !(is_literal && self.groups[at].is_literal)
            };
            let seams = Vec::from_iter(name.char_indices().map(|(at, _)| at).filter(is_seam));
            let Some(holder) = seams
                .iter()
                .rev()
                .find_map(|&at| self.index[NAME].get(&loosely(&name[..at]))?.iter().copied().find(fits))
            else {
                continue;
            };
            let text = format_args!(
                "Is {} a part of {}, and so on for such names?",
                Quoted(&name),
                Quoted(&self.groups[holder].path[NAME])
            );
            let offers = [
                (true, "yes", "Yes, it attends those lectures too"),
                (false, "no", "No, they are other students"),
            ];
            if self.groups[holder].keys[NAME] != self.groups[part].keys[NAME]
                && inquiry.choose(whole, ("groups", "parts"), text, &offers, Guess::Told(true)) == Some(true)
            {
                self.groups[holder].parts.push(CurriculumId::new(part));
                // "Y1 evening" may as well be all of Y1, or other students.
                let rest = &name[seams
                    .iter()
                    .copied()
                    .find(|&at| loosely(&name[..at]) == self.groups[holder].keys[NAME])
                    .unwrap_or(0)..];
                let is_a_remark = Words::of(rest).has_unknown && rest.matches(char::is_lowercase).count() > 3;
                if is_a_remark && inquiry.given("groups", "parts").is_none() {
                    inquiry.omit(
                        "groups that are only taken to be parts of others".to_owned(),
                        Spot::Whole,
                        Quoted(&name),
                    );
                }
            }
        }
    }

    /// Whether each has parts or is one.
    pub(in crate::tables) fn are_related(&self) -> Vec<bool> {
        let mut related = Vec::from_iter(self.groups.iter().map(|group| !group.parts.is_empty()));
        self.groups.iter().flat_map(|group| &group.parts).for_each(|part| related[part.index()] = true);
        related
    }

    pub(in crate::tables) fn add_part(&mut self, whole: CurriculumId, part: CurriculumId) {
        self.groups[whole.index()].parts.push(part);
    }
}
