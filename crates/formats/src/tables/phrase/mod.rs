//! Times as people write them: "Mon-Wed 9-11", "MWF 12:30PM - 1:20PM", "MON_09", "not on Tuesday".

mod half;
mod tokens;

use std::ops::Range;

pub(super) use self::half::{Half, is_early, is_past_noon};
use self::tokens::{Token, tokens};

pub(in crate::tables) const HOUR: u16 = 60;
pub(super) const NOON: u16 = 12 * HOUR;
const EVENING: u16 = 18 * HOUR;
pub(in crate::tables) const MIDNIGHT: u16 = 24 * HOUR;
/// Nobody teaches before this, so an earlier time without "am" is in the afternoon.
pub(super) const DAWN: u16 = 7 * HOUR;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::tables) enum Moment {
    /// In minutes, and whether "am" or "pm" has settled its half of the day.
    Clock(u16, bool),
    /// An hour or a period.
    Number(u32),
    Period(u32),
}

/// A stretch of a day, or without a last moment one period.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::tables) struct Span {
    pub(in crate::tables) first: Moment,
    pub(in crate::tables) last: Option<Moment>,
    /// Such as "morning", which has the periods that begin in it.
    pub(in crate::tables) is_part_of_day: bool,
}

impl Span {
    fn between(from: u16, to: u16) -> Self {
        Self { first: Moment::Clock(from, true), last: Some(Moment::Clock(to, true)), is_part_of_day: true }
    }

    pub(in crate::tables) fn has_clock(self) -> bool {
        [Some(self.first), self.last].iter().any(|moment| matches!(moment, Some(Moment::Clock(..))))
    }

    /// By the clock, with bare numbers as hours. A single moment gives an empty range.
    pub(in crate::tables) fn minutes(self) -> Option<Range<u16>> {
        let on_clock = |moment| match moment {
            Moment::Clock(minutes, is_settled) => Some((minutes, is_settled)),
            Moment::Number(hour @ 0..=24) => Some((hour as u16 * HOUR, false)),
            _ => None,
        };
        let (mut from, from_is_settled) = on_clock(self.first)?;
        let (mut to, to_is_settled) = self.last.map_or(Some((from, from_is_settled)), on_clock)?;
        if !to_is_settled && (HOUR..NOON).contains(&to) && (to < DAWN || to < from && from < to + NOON) {
            to += NOON;
        }
        // "2:00-4:00 pm" begins in the afternoon, and "11:00-1:00 pm" does not.
        let is_short = to_is_settled && from + NOON < to;
        if !from_is_settled && from + NOON <= to && from >= HOUR && (from < DAWN || is_short) {
            from += NOON;
        }
        Some(from..to)
    }
}

/// Some times on some days. Either is all if it is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::tables) struct Stretch {
    /// 0 for Monday.
    pub(in crate::tables) weekdays: Vec<usize>,
    pub(in crate::tables) spans: Vec<Span>,
    /// Whether it comes after "not" or "except".
    pub(in crate::tables) is_excepted: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::tables) struct Phrase {
    pub(in crate::tables) stretches: Vec<Stretch>,
}

impl Phrase {
    /// Nothing if any of it is not understood.
    pub(in crate::tables) fn of(text: &str) -> Option<Self> {
        let tokens = tokens(text).filter(|tokens| !tokens.is_empty())?;
        let (mut phrase, mut stretch, mut rest) = (Self::default(), Stretch::default(), &tokens[..]);
        let mut days_lead = true;
        while let Some((&token, after)) = rest.split_first() {
            let is_whole = !stretch.weekdays.is_empty() && !stretch.spans.is_empty();
            let is_day = matches!(token, Token::Day(_));
            let is_span = !is_day && ![Token::Dash, Token::Pause, Token::All].contains(&token);
            if matches!(token, Token::Stop | Token::Except)
                || is_whole && if days_lead { is_day } else { is_span }
            {
                let next = Stretch {
                    is_excepted: stretch.is_excepted || token == Token::Except,
                    ..Stretch::default()
                };
                phrase.add(std::mem::replace(&mut stretch, next));
            }
            if stretch.weekdays.is_empty() && stretch.spans.is_empty() {
                days_lead = is_day;
            }
            rest = match token {
                Token::Day(_) => take_days(rest, &mut stretch.weekdays),
                Token::All if tokens.len() == 1 || after.first() == Some(&Token::Except) => {
                    phrase.stretches.push(Stretch::default());
                    after
                }
                Token::Dash | Token::Pause | Token::Stop | Token::Except | Token::All => after,
                _ => take_span(rest, &mut stretch.spans)?,
            };
        }
        phrase.add(stretch);
        (!phrase.stretches.is_empty()).then_some(phrase)
    }

    fn add(&mut self, stretch: Stretch) {
        if !stretch.weekdays.is_empty() || !stretch.spans.is_empty() {
            self.stretches.push(stretch);
        }
    }

    pub(in crate::tables) fn weekdays(&self) -> impl Iterator<Item = usize> {
        self.stretches.iter().flat_map(|stretch| &stretch.weekdays).copied()
    }

    pub(in crate::tables) fn spans(&self) -> impl Iterator<Item = Span> {
        self.stretches.iter().flat_map(|stretch| &stretch.spans).copied()
    }
}

/// Whether the text can hardly be anything but a time. A bare number or letter could.
pub(in crate::tables) fn is_time(text: &str) -> bool {
    let is_plain = |span: Span| span.has_clock() || matches!(span.first, Moment::Period(_));
    let has_word = || text.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 1);
    Phrase::of(text).is_some_and(|phrase| {
        phrase.spans().any(is_plain) || phrase.weekdays().next().is_some() && has_word()
    })
}

/// Those that could be hours or periods.
pub(in crate::tables) fn bare_numbers(text: &str) -> Vec<u32> {
    let spans =
        Vec::from_iter(Phrase::of(text).iter().flat_map(Phrase::spans).filter(|span| !span.has_clock()));
    let number = |moment| if let Moment::Number(number) = moment { Some(number) } else { None };
    let is_bare = |span: &Span| number(span.first).is_some();
    spans
        .into_iter()
        .filter(is_bare)
        .flat_map(|span| [Some(span.first), span.last])
        .flatten()
        .filter_map(number)
        .collect()
}

/// The one span that a text is.
pub(in crate::tables) fn clock(text: &str) -> Option<Span> {
    let phrase = Phrase::of(text)?;
    let mut spans = phrase.spans();
    spans.next().filter(|_| spans.next().is_none())
}

fn take_days<'a>(tokens: &'a [Token], weekdays: &mut Vec<usize>) -> &'a [Token] {
    let length =
        1 + tokens[1..].chunks(2).take_while(|pair| matches!(pair, [Token::Dash, Token::Day(_)])).count() * 2;
    match tokens[..length] {
        [Token::Day(first), _, Token::Day(last)] => {
            weekdays.extend((0..=(7 + last - first) % 7).map(|day| (first + day) % 7))
        }
        _ => weekdays.extend(tokens[..length].iter().filter_map(|token| match token {
            Token::Day(day) => Some(*day),
            _ => None,
        })),
    }
    &tokens[length..]
}

fn take_moment(tokens: &[Token]) -> Option<(Moment, &[Token])> {
    match tokens {
        [Token::PeriodWord, Token::Moment(Moment::Number(number)), rest @ ..]
        | [Token::Moment(Moment::Number(number)), Token::PeriodWord, rest @ ..]
            if tokens[0] == Token::PeriodWord || rest.is_empty() =>
        {
            Some((Moment::Period(*number), rest))
        }
        [Token::Moment(moment), rest @ ..] => Some((*moment, rest)),
        _ => None,
    }
}

fn take_span<'a>(tokens: &'a [Token], spans: &mut Vec<Span>) -> Option<&'a [Token]> {
    let (span, rest) = match tokens {
        [Token::Part(span), rest @ ..] => (*span, rest),
        [side @ (Token::Before | Token::After), rest @ ..] => {
            let (first, rest) = take_moment(rest)?;
            let time = Span { first, last: None, is_part_of_day: false }.minutes()?.start;
            let span =
                if *side == Token::Before { Span::between(0, time) } else { Span::between(time, MIDNIGHT) };
            (Span { is_part_of_day: false, ..span }, rest)
        }
        _ => {
            let (first, rest) = take_moment(tokens)?;
            let last = rest.strip_prefix(&[Token::Dash]).and_then(take_moment);
            (
                Span { first, last: last.map(|last| last.0), is_part_of_day: false },
                last.map_or(rest, |last| last.1),
            )
        }
    };
    spans.push(span);
    Some(rest)
}
