//! Cuts a phrase into days, moments and the words between them.

use std::ops::Range;

use jiff::civil::Date;
use kicktable_project::text::parse_clock_time;

use super::{EVENING, HOUR, MIDNIGHT, Moment, NOON, Span};
use crate::support::weekdays::weekday;
use crate::tables::words::means;

const LONGEST_BYTES: usize = 4000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
    Day(usize),
    Moment(Moment),
    Part(Span),
    Dash,
    /// This and the next become others, once their neighbours are known.
    From,
    Until,
    Before,
    After,
    PeriodWord,
    Except,
    All,
    /// A comma, after which the same days may hold.
    Pause,
    Stop,
}

pub(super) fn tokens(text: &str) -> Option<Vec<Token>> {
    if means(text, "any") || text == "*" {
        return Some(vec![Token::All]);
    }
    let text = Some(text).filter(|text| text.len() <= LONGEST_BYTES)?.replace(".m.", "m").replace(".M.", "M");
    let text =
        text.replace("ll day", "llday").replace("-midi", "midi").replace("-feira", "").replace("-Feira", "");
    (!text.ends_with(" on")).then_some(())?;
    let (mut tokens, mut rest) = (Vec::new(), text.as_str());
    while let Some(letter) = rest.chars().next() {
        let length = if letter.is_ascii_digit() {
            let (token, length) = number(rest)?;
            tokens.push(token);
            length
        } else if letter.is_alphabetic() {
            let length = rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len());
            // "2 hours" is a length, and neither a time of day nor a period.
            let counts = matches!(tokens[..], [.., Token::Moment(Moment::Number(_))])
                && !tokens.iter().any(|token| matches!(token, Token::Dash | Token::Until));
            (!counts || !["hours", "days"].contains(&&*rest[..length].to_lowercase())).then_some(())?;
            tokens.extend(word(&rest[..length])?);
            length
        } else {
            match letter {
                '-' | '–' | '—' | '~' => tokens.push(Token::Dash),
                // "14:00+" goes on, and "Mon+Tue" is a list.
                '+' if !rest[1..].trim_start().starts_with(char::is_alphanumeric) => return None,
                ',' | '/' | '&' | '+' => tokens.push(Token::Pause),
                ';' | '|' => tokens.push(Token::Stop),
                _ if letter.is_whitespace() || "_:.()[]{}'\"@ºª°".contains(letter) => {}
                _ => return None,
            }
            letter.len_utf8()
        };
        rest = &rest[length..];
    }
    Some(with_whole_days(&with_open_ends(&tokens)?))
}

/// "From 14:00" and "until 12:00" run to the day's end and from its start. Nothing if such a word leads nowhere.
fn with_open_ends(tokens: &[Token]) -> Option<Vec<Token>> {
    use Token::{Dash, Day, From, Moment, Part, PeriodWord, Until};
    let mut settled = Vec::new();
    for (at, &token) in tokens.iter().enumerate() {
        settled.extend(match (token, at.checked_sub(1).map(|before| tokens[before]), &tokens[at + 1..]) {
            (From, _, [_, Dash | Until, ..] | [PeriodWord, _, Dash | Until, ..] | [Part(_), ..]) => None,
            (From, _, [Moment(_), ..]) => Some(Token::After),
            (Until, Some(Moment(_) | PeriodWord), [Moment(_) | PeriodWord, ..])
            | (Until, Some(Day(_)), [Day(_), ..]) => Some(Dash),
            (
                Until,
                None | Some(Day(_) | Dash | Token::Pause | Token::Stop | Token::Except),
                [Moment(_), ..],
            ) => Some(Token::Before),
            (From | Until, ..) | (Dash, Some(Moment(_)), [] | [Token::Pause | Token::Stop, ..]) => {
                return None;
            }
            _ => Some(token),
        });
    }
    Some(settled)
}

/// Sets the days beside "all day" apart, so that they share no other day's times.
fn with_whole_days(tokens: &[Token]) -> Vec<Token> {
    let is_of_days = |token: &&Token| matches!(token, Token::Day(_) | Token::Dash);
    let has_times = |rest: &[Token]| {
        matches!(
            rest,
            [Token::Moment(_) | Token::Part(_) | Token::PeriodWord | Token::Before | Token::After, ..]
        )
    };
    let (mut apart, mut rest) = (Vec::new(), tokens);
    while let Some((&token, after)) = rest.split_first() {
        rest = after;
        if token != Token::All || has_times(after) {
            apart.push(token);
            continue;
        }
        let end = apart.iter().rposition(|token| !matches!(token, Token::Pause | Token::Dash));
        let following = after.iter().take_while(is_of_days).count();
        if let Some(end) = end.filter(|&end| matches!(apart[end], Token::Day(_))) {
            let days = apart[..=end].iter().rev().take_while(is_of_days).count();
            apart.insert(end + 1 - days, Token::Stop);
            apart.push(Token::Stop);
        } else if following > 0 && !has_times(&after[following..]) {
            apart.extend([&[Token::Stop], &after[..following], &[Token::Stop]].concat());
            rest = &after[following..];
        } else {
            apart.push(token);
        }
    }
    apart
}

/// The date, the clock time or the number that the text begins with, and its length.
fn number(text: &str) -> Option<(Token, usize)> {
    if let Some(date) =
        text.get(..10).and_then(|date| date.parse::<Date>().ok()).filter(|_| text[4..].starts_with('-'))
    {
        return Some((Token::Day(date.weekday().to_monday_zero_offset() as usize), 10));
    }
    let digits = text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
    let is_whole =
        |&end: &usize| text.get(end..).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
    for end in (digits + 1..=text.len().min(digits + 9)).rev().filter(is_whole) {
        if let Some(time) = parse_clock_time(&text[..end]).filter(|_| !text[..end].ends_with(' ')) {
            return Some((Token::Moment(Moment::Clock(time.0, text[..end].ends_with(['m', 'M']))), end));
        }
    }
    let moment = match text[..digits].parse().ok()? {
        number @ 600..2400 if number % 100 < 60 => {
            Moment::Clock((number / 100 * 60 + number % 100) as u16, false)
        }
        hour @ 6..24 if text.starts_with('0') => Moment::Clock(hour as u16 * HOUR, false),
        number => Moment::Number(number),
    };
    Some((Token::Moment(moment), digits))
}

fn word(word: &str) -> Option<Vec<Token>> {
    let days = |days: Range<usize>| Some(days.map(Token::Day).collect());
    let meanings = [
        ("morning", Token::Part(Span::between(0, NOON))),
        ("afternoon", Token::Part(Span::between(NOON, EVENING))),
        ("evening", Token::Part(Span::between(EVENING, MIDNIGHT))),
        ("except", Token::Except),
        ("until", Token::Dash),
        ("upto", Token::Until),
        ("from", Token::From),
        ("before", Token::Before),
        ("after", Token::After),
        ("period", Token::PeriodWord),
        ("any", Token::All),
    ];
    if let Some((_, token)) = meanings.into_iter().find(|(meaning, _)| means(word, meaning)) {
        Some(vec![token])
    } else if word == "th" || word != "Th" && word != "TH" && means(word, "filler") {
        Some(Vec::new())
    } else if means(word, "weekdays") {
        days(0..5)
    } else if means(word, "weekend") {
        days(5..7)
    } else {
        weekday(word).map_or_else(|| pattern(word), |day| days(day..day + 1))
    }
}

/// Days by their initials, as in "MWF", "TTh" or "TR".
fn pattern(mut word: &str) -> Option<Vec<Token>> {
    const INITIALS: [&str; 7] =
        ["Mon Mo M", "Tue Tu TU T", "Wed We W", "Thu Th TH R", "Fri Fr F", "Sat Sa SA S", "Sun Su SU U"];
    let mut days: Vec<usize> = Vec::new();
    while !word.is_empty() {
        let all = (0..7).flat_map(|day| INITIALS[day].split(' ').map(move |initial| (day, initial)));
        let (day, initial) =
            all.filter(|(_, initial)| word.starts_with(initial)).max_by_key(|(_, initial)| initial.len())?;
        days.push(day);
        word = &word[initial.len()..];
    }
    days.is_sorted_by(|a, b| a < b || *a == 6).then(|| days.into_iter().map(Token::Day).collect())
}
