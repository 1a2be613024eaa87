//! FET 7 may call a day "D1", and say only in its long name that it is Sunday. Our name for it has both.

use std::borrow::Cow;

use kicktable_model::Term;

const JOINT: &str = " · ";

pub(super) fn name(short: String, long: &str) -> String {
    let is_a_code = short.contains(char::is_numeric) || short.chars().count() == 1;
    let says_more = long != short && long.contains(char::is_alphabetic) && !long.contains(JOINT);
    if is_a_code && says_more { format!("{short}{JOINT}{long}") } else { short }
}

/// The term with its days as FET's timetables call them.
pub(super) fn as_in_file(term: &Term) -> Cow<'_, Term> {
    let mut own = Cow::Borrowed(term);
    for (position, day) in term.week.days.iter().enumerate().filter(|_| term.is_from_fet()) {
        if let Some((short, _)) =
            day.rsplit_once(JOINT).filter(|(short, long)| name((*short).to_owned(), long) == *day)
        {
            own.to_mut().week.days[position] = short.to_owned();
        }
    }
    own
}
