//! Options for which their year has no time left.

use super::Proof;
use super::places::{Freedom, times_of};
use crate::roster::Year;
use crate::{LectureId, Roster, count, isolated};

/// An option needs a time beside all that its year must attend.
pub(super) fn crowded_out_options(roster: &Roster, freedoms: &[Freedom]) -> Vec<Proof> {
    let term = roster.term;
    let proof = |year: &Year, week| {
        let compulsory = roster.in_week(&year.compulsory, week);
        let (needed, times) = (term.periods_of(&compulsory), times_of(&compulsory, freedoms));
        let is_crowded_out = |id: &LectureId| {
            needed + usize::from(term[*id].length)
                > times.count() + freedoms[id.index()].times.count_without(&times)
        };
        let option = roster.in_week(&year.options, week).into_iter().find(is_crowded_out)?;
        let (name, periods) = (isolated(&term[year.curriculum].name), count(needed, "period"));
        let message = format!(
            "{name} must attend {periods} of lectures, which leaves no time for its option {}.",
            term.lecture_name(option)
        );
        Some(Proof { message, lectures: [compulsory, vec![option]].concat() })
    };
    let years = roster.years();
    years
        .iter()
        .filter_map(|year| roster.kinds_of_week().iter().find_map(|&week| proof(year, week)))
        .collect()
}
