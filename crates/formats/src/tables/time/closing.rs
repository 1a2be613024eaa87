//! Reads which times are closed, open, preferred or disliked. Where a sheet could be read as its
//! opposite, the user is asked.

use std::collections::BTreeMap;

use kicktable_project::reading::Quoted;

use super::{Fit, Plan, Slots};
use crate::tables::inquiry::{Guess, Inquiry, Offer};
use crate::tables::phrase::Phrase;
use crate::tables::schema::{COURSE, Field, Table, WHEN};
use crate::tables::view::{Cell, Record, View};
use crate::tables::words::{Words, is_blank, means, split_words, yes_or_no};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::tables) enum Meaning {
    Closed,
    /// Open, and no other time is.
    Open,
    Preferred,
    Disliked,
    /// A lecture is held then.
    Pinned,
    Nothing,
}

const OFFERS: [Offer<Meaning>; 6] = [
    (Meaning::Closed, "closed", "Closed: nothing is held then"),
    (Meaning::Open, "open", "Open: all other times are closed"),
    (Meaning::Preferred, "preferred", "Preferred"),
    (Meaning::Disliked, "disliked", "Disliked"),
    (Meaning::Nothing, "nothing", "Nothing: leave them out"),
    (Meaning::Pinned, "pinned", "Pinned: a lecture is held then"),
];

impl Meaning {
    fn in_words(words: Words) -> Option<Self> {
        let named = [
            ("closed break booking", Self::Closed),
            ("open", Self::Open),
            ("dislike", Self::Disliked),
            ("prefer", Self::Preferred),
        ];
        let mut found = named.into_iter().filter(|(meanings, _)| words.has(meanings));
        found.next().filter(|_| found.next().is_none()).map(|(_, meaning)| meaning)
    }

    fn of_field(field: Field) -> Option<Self> {
        match field {
            Field::ClosedTimes => Some(Self::Closed),
            Field::OpenTimes => Some(Self::Open),
            Field::PreferredTimes => Some(Self::Preferred),
            Field::DislikedTimes => Some(Self::Disliked),
            _ => None,
        }
    }

    /// What it means to answer "no" to it.
    fn denied(self) -> Self {
        if self == Self::Open { Self::Closed } else { Self::Nothing }
    }

    fn fit(self, plan: &Plan) -> Fit {
        match self {
            Self::Closed if plan.is_assumed => Fit::TouchingIfAny,
            Self::Closed | Self::Pinned => Fit::Touching,
            _ => Fit::Within,
        }
    }
}

/// What has been said of the times of one teacher, curriculum, room or course.
#[derive(Clone, Default, PartialEq)]
pub(in crate::tables) struct Marks {
    closed: Slots,
    disliked: Slots,
    /// By column. Its rows add up, and each column narrows the others: open days, and open hours.
    open: BTreeMap<Option<u32>, Slots>,
    preferred: BTreeMap<Option<u32>, Slots>,
}

impl Marks {
    fn add(&mut self, meaning: Meaning, column: Option<u32>, slots: Slots) {
        let all = match meaning {
            Meaning::Closed => &mut self.closed,
            Meaning::Disliked => &mut self.disliked,
            Meaning::Open => self.open.entry(column).or_default(),
            Meaning::Preferred => self.preferred.entry(column).or_default(),
            Meaning::Pinned | Meaning::Nothing => return,
        };
        *all = *all | slots;
    }

    /// Adds all that `other` closes or dislikes.
    pub(in crate::tables) fn narrow(&mut self, other: &Self) {
        (self.closed, self.disliked) = (self.closed | other.closed(), self.disliked | other.disliked());
    }

    pub(in crate::tables) fn closed(&self) -> Slots {
        // A time that is preferred in the same list is open too.
        let wished = self.preferred.get(&None).copied().unwrap_or_default() | self.disliked;
        let open =
            |(column, &open): (&Option<u32>, &Slots)| if column.is_none() { open | wished } else { open };
        self.open.iter().map(open).fold(self.closed, |closed, open| closed | !open)
    }

    pub(in crate::tables) fn disliked(&self) -> Slots {
        self.preferred.values().fold(self.disliked, |disliked, &preferred| disliked | !preferred)
    }
}

/// What the times in a sheet's rows mean, where no status says it.
pub(in crate::tables) fn meaning_of(view: &View, inquiry: &mut Inquiry) -> Option<Meaning> {
    let headed = WHEN
        .iter()
        .flat_map(|&field| view.columns_for(field))
        .find_map(|column| Meaning::in_words(column.words));
    let is_fixed = |words: Words| words.has("fixed") && view.has_any(&COURSE);
    let guess = match headed.or(Meaning::in_words(view.title)) {
        Some(Meaning::Closed) if view.title.is_only("closed break") => return Some(Meaning::Closed),
        Some(Meaning::Open) if headed.is_none() => Guess::Risky(Meaning::Open),
        Some(meaning) => Guess::Quiet(meaning),
        None if is_fixed(view.title)
            || view.columns.iter().any(|column| {
                column.field.is_some_and(|field| WHEN.contains(&field)) && is_fixed(column.words)
            }) =>
        {
            Guess::Quiet(Meaning::Pinned)
        }
        None => Guess::None,
    };
    let can_pin = view.has_any(&COURSE) && !view.is(Table::Teachers) && !view.is(Table::Curricula);
    let offers = &OFFERS[..OFFERS.len() - usize::from(!can_pin)];
    let text = format_args!("What do the times in {} mean?", Quoted(&view.name));
    let meaning = inquiry.choose(view.place(), ("times", &view.name), text, offers, guess);
    if meaning == Some(Meaning::Nothing) {
        inquiry.leave_out(format!("the times in {}", Quoted(&view.name)));
    }
    meaning
}

/// What a status, or a mark in a grid, says of its time.
fn meaning_of_mark(cell: Cell, inquiry: &mut Inquiry) -> Option<Meaning> {
    let named = [
        ("open", Meaning::Open),
        ("closed", Meaning::Closed),
        ("preferred", Meaning::Preferred),
        ("disliked", Meaning::Disliked),
    ];
    if let Some((_, meaning)) = named.into_iter().find(|(list, _)| means(cell.text, list)) {
        return Some(meaning);
    }
    let (headed, titled) = (Meaning::in_words(cell.words()), Meaning::in_words(cell.view.title));
    // A scale of preferences may begin with 0 and 1 too.
    let answer = yes_or_no(cell.text)
        .filter(|_| cell.column.is_none_or(|column| column.numbers.is_none_or(|(_, most)| most <= 1)));
    let guess = match (headed, titled, answer) {
        (Some(meaning), _, Some(is_so)) => return Some(if is_so { meaning } else { meaning.denied() }),
        (_, Some(meaning), Some(is_so)) => Guess::Risky(if is_so { meaning } else { meaning.denied() }),
        (_, Some(Meaning::Closed), None) if cell.text.eq_ignore_ascii_case("x") => {
            Guess::Quiet(Meaning::Closed)
        }
        _ => Guess::None,
    };
    let text = format_args!("What does {} say of a time in {}?", Quoted(cell.text), Quoted(&cell.view.name));
    let subject = cell.view.subject(&cell.name().to_lowercase());
    let meaning = inquiry.choose(cell.place, ("mark", &subject), text, &OFFERS[..5], guess);
    if meaning == Some(Meaning::Nothing) && matches!(guess, Guess::None) {
        inquiry.leave_out(format!("the times marked {} in {}", Quoted(cell.text), Quoted(&cell.view.name)));
    }
    meaning
}

/// Whether the sheet also marks times as closed. Then those that it does not mention stay open.
fn marks_closed_times(view: &View, inquiry: &mut Inquiry) -> bool {
    let offers = [(true, "open", "Open"), (false, "closed", "Closed")];
    let marks = || {
        view.columns_for(Field::Status)
            .chain(view.columns_for(Field::Grid))
            .flat_map(|column| &column.samples)
    };
    let guess = marks().any(|mark| means(mark, "closed") || yes_or_no(mark) == Some(false));
    let text = format_args!("What of the times that {} does not mention for somebody?", Quoted(&view.name));
    inquiry.choose(view.place(), ("unlisted", &view.name), text, &offers, Guess::Quiet(guess)) == Some(true)
}

/// Adds what a row says to its owner's marks. `leaves_open` remembers an answer for the sheet.
pub(in crate::tables) fn marks_of(
    record: Record,
    plan: &Plan,
    marks: &mut Marks,
    leaves_open: &mut Option<bool>,
    inquiry: &mut Inquiry,
) -> Option<()> {
    let view = record.view;
    let has_when = WHEN.iter().any(|&field| !record.cell(field).text.is_empty());
    let mut mark = |marks: &mut Marks,
                    cell: Cell,
                    slots: &dyn Fn(Fit, &mut Inquiry) -> Option<Slots>,
                    inquiry: &mut Inquiry| {
        let meaning = meaning_of_mark(cell, inquiry)?;
        if meaning != Meaning::Open || !*leaves_open.get_or_insert_with(|| marks_closed_times(view, inquiry))
        {
            marks.add(meaning, None, slots(meaning.fit(plan), inquiry)?);
        }
        Some(())
    };
    let row = |fit, inquiry: &mut Inquiry| plan.when(record, fit, inquiry);
    let mut is_told = false;
    for cell in record.filled() {
        let column = cell.column.map(|column| column.number);
        match (cell.field, Meaning::of_field(cell.field)) {
            (Field::Status, _) if is_blank(cell.text) => {
                continue;
            }
            (Field::Status, _) => mark(marks, cell, &row, inquiry)?,
            (Field::Grid, _) => {
                let header = |fit, inquiry: &mut Inquiry| {
                    let slots = plan
                        .find_text(cell.column?.header, fit)
                        .map_or_else(|why| inquiry.unreadable(cell.place, why), Some)?;
                    Some(slots & row(fit, inquiry)?)
                };
                if is_blank(cell.text) {
                    marks.add(
                        if meaning_of(view, inquiry)? == Meaning::Open {
                            Meaning::Closed
                        } else {
                            Meaning::Nothing
                        },
                        None,
                        header(Fit::Within, inquiry)?,
                    );
                } else if Phrase::of(cell.text).is_some_and(|phrase| phrase.weekdays().next().is_none())
                    && !cell.column.is_some_and(|column| column.is_flag() || has_when)
                {
                    let meaning = meaning_of(view, inquiry)?;
                    marks.add(
                        meaning,
                        None,
                        header(Fit::Within, inquiry)?
                            & plan.find(cell, true, meaning.fit(plan), inquiry)?.slots(),
                    );
                } else {
                    mark(marks, cell, &header, inquiry)?;
                }
            }
            (_, Some(meaning)) if !is_blank(cell.text) => add_column(
                cell,
                meaning,
                column.filter(|_| !has_when),
                row(Fit::Within, inquiry)?,
                plan,
                marks,
                inquiry,
            )?,
            (_, Some(_)) => {}
            _ => continue,
        }
        is_told = true;
    }
    if has_when
        && !is_told
        && !view.has(Field::Grid)
        && !view.columns.iter().any(|column| column.field.and_then(Meaning::of_field).is_some())
    {
        let meaning = meaning_of(view, inquiry)?;
        if !matches!(meaning, Meaning::Pinned | Meaning::Nothing) {
            marks.add(meaning, None, row(meaning.fit(plan), inquiry)?);
        }
    }
    Some(())
}

/// A cell under a header such as "Unavailable", within the times that its row is about.
fn add_column(
    cell: Cell,
    meaning: Meaning,
    column: Option<u32>,
    row: Slots,
    plan: &Plan,
    marks: &mut Marks,
    inquiry: &mut Inquiry,
) -> Option<()> {
    let is_flag = !cell.text.starts_with(|c: char| c.is_ascii_digit())
        || cell.column.is_some_and(|column| column.is_flag() && !column.words.has("day period time hour"));
    match yes_or_no(cell.text).filter(|_| is_flag) {
        Some(true) => marks.add(meaning, column, row),
        Some(false) => marks.add(meaning.denied(), column, row),
        None if meaning == Meaning::Closed && speaks_of_open_times(cell.text) => {
            return inquiry.unreadable(
                cell.place,
                format_args!("{} could be the closed times or the open ones", Quoted(cell.text)),
            );
        }
        None => {
            let field = if cell.words().has("day") && !cell.words().has("time period hour") {
                Field::Day
            } else {
                cell.field
            };
            let fit = if field == Field::Day { Fit::Within } else { meaning.fit(plan) };
            let found = plan.find(Cell { field, ..cell }, row != Slots::ALL, fit, inquiry)?;
            match (found.named, meaning) {
                // "Not on Tuesday" says the same under either header.
                (None, Meaning::Closed | Meaning::Open) => {
                    marks.add(Meaning::Closed, column, found.excepted & row)
                }
                (None, _) => marks.add(Meaning::Disliked, column, found.excepted & row),
                _ => marks.add(meaning, column, found.slots() & row),
            }
        }
    }
    Some(())
}

/// "Only Monday", or "available on Monday".
fn speaks_of_open_times(text: &str) -> bool {
    let has = |meaning| split_words(text).iter().any(|word| means(word, meaning));
    text.to_lowercase().contains("only") || has("open") && !has("except")
}
