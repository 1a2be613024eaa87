//! The weeks in which a class meets, and lists of numbers.

use kicktable_model::{Weeks, limits};
use kicktable_project::reading::Quoted;

use crate::tables::inquiry::Inquiry;
use crate::tables::lists::items;
use crate::tables::view::Cell;
use crate::tables::words::{Words, is_blank, means};

/// The numbers in "1-4; 9", unless there are more than `limit`.
pub(in crate::tables) fn numbers_in(text: &str, limit: usize) -> Option<Vec<u32>> {
    let mut numbers = Vec::new();
    for item in items(text, true, &|_| false) {
        let (first, last) = item.name.split_once(['-', '–']).unwrap_or((&item.name, &item.name));
        let (first, last): (u32, u32) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
        (first <= last && numbers.len() + ((last - first) as usize) < limit)
            .then(|| numbers.extend(first..=last))?;
    }
    Some(numbers)
}

/// "odd", "even" or "weeks 1-6; 9", with the last week that it names.
pub(in crate::tables) fn weeks_named(text: &str) -> Option<(Weeks, u8)> {
    if means(text, "odd even") {
        return Some((if means(text, "odd") { Weeks::ODD } else { Weeks::EVEN }, 2));
    }
    let (word, numbers) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    // "until 6" and "except 7" are not those weeks.
    (word.is_empty() || word.eq_ignore_ascii_case("w") || Words::of(word).is_only("week")).then_some(())?;
    let numbers = numbers_in(numbers, limits::WEEKS.into())?;
    numbers.iter().all(|number| (1..=limits::WEEKS.into()).contains(number)).then_some(())?;
    Some((
        Weeks(numbers.iter().fold(0, |bits, number| bits | 1 << (number - 1))),
        *numbers.iter().max()? as u8,
    ))
}

pub(in crate::tables) fn is_weekly(text: &str) -> bool {
    let says_weekly =
        Words::of(text).is_only("week") && !text.contains(char::is_numeric) && !means(text, "odd even");
    is_blank(text) || means(text, "any everyone") || says_weekly
}

/// Nothing for every week.
pub(in crate::tables) fn weeks_in(cell: Cell, inquiry: &mut Inquiry) -> Option<(Weeks, u8)> {
    if is_weekly(cell.text) {
        return None;
    }
    let complaint = format_args!("{} is not weeks such as “odd”, “even” or “1-6; 9”", Quoted(cell.text));
    weeks_named(cell.text).or_else(|| inquiry.unreadable(cell.place, complaint))
}
