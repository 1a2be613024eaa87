//! Options that meet at once, which breaks nothing.

use std::collections::BTreeSet;

use crate::scene::Scene;
use crate::{Held, Placement, Problem, Timetable, isolated};

impl Problem {
    /// At most `most` pairs of lectures that students have to choose between, each with its sentence:
    /// two options of a year, or an option and a lecture for only some of the year's groups. None is a breach.
    pub fn option_overlaps(&self, timetable: &Timetable, most: usize) -> Vec<(String, [Placement; 2])> {
        if !self.term.curricula.iter().any(|curriculum| curriculum.is_elective) {
            return Vec::new();
        }
        let (term, roster) = (&*self.term, self.roster());
        let (scene, mut told, mut found) = (Scene::new(&roster, timetable), BTreeSet::new(), Vec::new());
        for (curriculum, options, of_groups) in roster.choices() {
            let (first_of_groups, all) =
                (scene.places(&options).len(), scene.places(&[options, of_groups].concat()));
            for (position, &option) in all[..first_of_groups].iter().enumerate() {
                let reach = option.reach(&roster.overlaps);
                let meets = |other: &Held| {
                    other.day == option.day
                        && other.mask() & reach != 0
                        && roster.share_a_week(other.lecture, option.lecture)
                };
                for (place, &other) in
                    all.iter().enumerate().skip(position + 1).filter(|(_, other)| meets(other))
                {
                    if found.len() == most {
                        return found;
                    } else if !told
                        .insert((option.lecture.min(other.lecture), option.lecture.max(other.lecture)))
                    {
                        continue;
                    }
                    let ([own, theirs], year) = (
                        [option, other].map(|held| term.lecture_name(held.lecture)),
                        isolated(&term[curriculum].name),
                    );
                    let when = term.week.slot_name(option.first_slot().max(other.first_slot()));
                    let sentence = if place < first_of_groups {
                        format!("The options {own} and {theirs} of {year} overlap on {when}.")
                    } else {
                        format!(
                            "The option {own} overlaps {theirs} on {when}, which a part of {year} attends."
                        )
                    };
                    found.push((sentence, [option.placement(term), other.placement(term)]));
                }
            }
        }
        found
    }
}
