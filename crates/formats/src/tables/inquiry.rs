//! Reports what is wrong, and puts what is open to the user.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;

use kicktable_project::reading::{Omissions, Quoted, Report, Spot};
use kicktable_project::text::clean_name;
use kicktable_project::{Choices, Diagnostic, Question, choice_key};

use super::skipping::{Skipping, mark_of};
use crate::sheets::Sheet;

/// Further questions are only reported.
const MOST_LISTED: usize = 300;

#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) source: &'a str,
    /// What choices call the sheet.
    pub(super) sheet: &'a str,
    pub(super) spot: Spot,
}

/// What holds until the user answers.
#[derive(Clone, Copy)]
pub(super) enum Guess<T> {
    /// Nothing: the tables are rejected.
    None,
    /// This, with a warning and a caveat in the verdict: if it is wrong, a clash or some teaching is not seen.
    Risky(T),
    /// This, with a warning.
    Told(T),
    /// This, since little depends on it. The preview still shows the question.
    Quiet(T),
}

impl<T> Guess<T> {
    fn map<U>(self, change: impl FnOnce(T) -> U) -> Guess<U> {
        match self {
            Self::None => Guess::None,
            Self::Risky(value) => Guess::Risky(change(value)),
            Self::Told(value) => Guess::Told(change(value)),
            Self::Quiet(value) => Guess::Quiet(change(value)),
        }
    }
}

/// A value, the answer that chooses it, and its words.
pub(super) type Offer<'a, T> = (T, &'a str, &'a str);

pub(super) struct Inquiry<'a> {
    pub(super) report: &'a mut Report,
    pub(super) questions: Vec<Question>,
    pub(super) used: Choices,
    /// What is skipped, ignored or assumed, so that no verdict covers it: each kind with its instances.
    left_out: BTreeMap<String, Omissions>,
    sheets: &'a [Sheet],
    /// By the key of their question.
    skipped: BTreeMap<String, Skipping<'a>>,
    /// Whether a cell that is not understood is only warned of, as in a timetable from before a change.
    pub(super) is_lenient: bool,
    given: HashMap<String, &'a str>,
    /// Each question is put once.
    settled: HashMap<String, Option<String>>,
}

fn loosely(key: &str) -> String {
    clean_name(key).to_lowercase()
}

/// A sheet's name without what tells its versions apart.
fn unversioned(name: &str) -> String {
    const MARKS: [&str; 11] =
        ["v", "ver", "version", "rev", "copy", "of", "final", "draft", "new", "updated", "corrected"];
    let name = name.to_lowercase();
    name.split(|c: char| !c.is_alphabetic()).filter(|word| !MARKS.contains(word)).collect()
}

impl<'a> Inquiry<'a> {
    pub(super) fn new(choices: &'a Choices, sheets: &'a [Sheet], report: &'a mut Report) -> Self {
        let given = choices.iter().map(|(key, answer)| (loosely(key), answer.as_str())).collect();
        let (questions, used, left_out, skipped, settled) = Default::default();
        Self { report, questions, used, left_out, sheets, skipped, is_lenient: false, given, settled }
    }

    /// Lets the choices for "courses" hold for "courses v2", if only that is among the sheets.
    pub(super) fn follow_renamed(&mut self, sheets: &[String]) {
        let renamed = |(key, &answer): (&String, &&'a str)| {
            let (topic, subject) = key.split_once(':').filter(|(topic, _)| *topic != "same")?;
            let (old, column) = subject.split_at(subject.find('/').unwrap_or(subject.len()));
            let mut alike = sheets.iter().filter(|sheet| unversioned(sheet) == unversioned(old));
            let new = alike.next().filter(|_| alike.next().is_none())?;
            Some((loosely(&choice_key(topic, &format!("{new}{column}"))), answer))
        };
        for (key, answer) in Vec::from_iter(self.given.iter().filter_map(renamed)) {
            self.given.entry(key).or_insert(answer);
        }
    }

    pub(super) fn error(&mut self, place: Place, message: impl Display) {
        self.report.enter(place.source);
        self.report.error(place.spot, message);
    }

    pub(super) fn warn(&mut self, place: Place, message: impl Display) {
        self.report.enter(place.source);
        self.report.warn(place.spot, message);
    }

    pub(super) fn refuse<T>(&mut self, place: Place, message: impl Display) -> Option<T> {
        self.error(place, message);
        None
    }

    pub(super) fn within(&mut self, place: Place, what: &str, count: usize, limit: usize) -> Option<()> {
        if count > limit {
            self.report.enter(place.source);
        }
        self.report.within(place.spot, what, count, limit).then_some(())
    }

    /// A cell that cannot be understood is an error, unless the user lets its sheet do without it.
    pub(super) fn complain(&mut self, place: Place, message: impl Display) {
        self.object(place, if self.is_lenient { "skipped" } else { "left out" }, message);
    }

    /// As [`Self::complain`], where the rest of the row is used all the same.
    pub(super) fn complain_of_part(&mut self, place: Place, message: impl Display) {
        self.object(place, "the row is used, though", message);
    }

    fn object(&mut self, place: Place, outcome: &str, message: impl Display) {
        if !self.is_lenient && !self.may_skip(place) {
            return self.error(place, message);
        }
        self.warn(place, format_args!("{outcome}: {message}"));
        self.omit(format!("some cells of {}", Quoted(place.sheet)), place.spot, message);
    }

    fn may_skip(&mut self, place: Place) -> bool {
        let key = choice_key("skip", place.sheet);
        if !self.skipped.contains_key(&key) {
            let text =
                format!("Some cells of {} are not understood. Go on without them?", Quoted(place.sheet));
            let asked = Diagnostic { place: place.spot.within(place.source), message: text };
            self.questions.push(Question {
                key: key.clone(),
                asked,
                reported: None,
                options: Vec::new(),
                answer: None,
            });
        }
        let given = self.given.get(&loosely(&key)).copied();
        let mark = mark_of(self.sheets.iter().find(|sheet| *sheet.source == *place.source), place.spot);
        self.skipped.entry(key).or_insert_with(|| Skipping::new(given)).allows(mark)
    }

    /// Completes the questions on cells that are not understood, now that all those cells are known.
    pub(super) fn close(&mut self) {
        for question in &mut self.questions {
            let Some(skipping) = self.skipped.get(&question.key) else { continue };
            let answer = if skipping.is_refused { "no".to_owned() } else { skipping.yes() };
            question.options = vec![
                ("no".into(), "No, I will mend them".into()),
                (skipping.yes(), "Yes, leave them out".into()),
            ];
            if self.given.contains_key(&loosely(&question.key)) {
                self.used.insert(question.key.clone(), answer.clone());
            }
            question.answer = Some(answer);
        }
    }

    /// Complains of a cell, in place of its value.
    pub(super) fn unreadable<T>(&mut self, place: Place, message: impl Display) -> Option<T> {
        self.complain(place, message);
        None
    }

    /// Records something that no verdict will cover.
    pub(super) fn leave_out(&mut self, what: String) {
        self.left_out.entry(what).or_default();
    }

    /// As [`Self::leave_out`], for one of perhaps many things of a kind.
    pub(super) fn omit(&mut self, kind: String, spot: Spot, instance: impl Display) {
        self.left_out.entry(kind).or_default().add(spot, instance);
    }

    /// A warning of something that no verdict will cover.
    pub(super) fn caution(&mut self, place: Place, message: impl Display) {
        self.warn(place, &message);
        self.omit(format!("a part of {}", Quoted(place.sheet)), place.spot, message);
    }

    /// A phrase for each kind of thing that was left out.
    pub(super) fn left_out(&self) -> Vec<String> {
        let phrase = |(kind, all): (&String, &Omissions)| all.phrase(kind).unwrap_or_else(|| kind.clone());
        self.left_out.iter().map(phrase).collect()
    }

    /// The user's word on something that is not put as a question.
    pub(super) fn given(&mut self, topic: &str, subject: &str) -> Option<&'a str> {
        if self.given.is_empty() {
            return None;
        }
        let key = choice_key(topic, subject);
        let answer = *self.given.get(&loosely(&key))?;
        self.used.insert(key, answer.to_owned());
        Some(answer)
    }

    /// The answer to a question that has been put.
    pub(super) fn answer(&self, topic: &str, subject: &str) -> Option<&str> {
        self.settled.get(&choice_key(topic, subject))?.as_deref()
    }

    pub(super) fn choose<T: Clone + PartialEq>(
        &mut self,
        place: Place,
        about: (&str, &str),
        text: impl Display,
        offers: &[Offer<T>],
        guess: Guess<T>,
    ) -> Option<T> {
        let answer_for = |value: T| offers.iter().find(|offer| offer.0 == value).map_or("", |offer| offer.1);
        let options = || offers.iter().map(|offer| (offer.1.to_owned(), offer.2.to_owned())).collect();
        let answer = self.ask(place, about, &text, &options, guess.map(answer_for))?;
        offers.iter().find(|offer| offer.1 == answer).map(|offer| offer.0.clone())
    }

    /// A question whose answer is typed.
    pub(super) fn request(
        &mut self,
        place: Place,
        about: (&str, &str),
        text: impl Display,
        guess: Guess<&str>,
    ) -> Option<String> {
        self.ask(place, about, &text, &Vec::new, guess)
    }

    fn ask(
        &mut self,
        place: Place,
        (topic, subject): (&str, &str),
        text: &dyn Display,
        options: &dyn Fn() -> Vec<(String, String)>,
        guess: Guess<&str>,
    ) -> Option<String> {
        let key = choice_key(topic, subject);
        if let Some(answer) = self.settled.get(&key) {
            return answer.clone();
        }
        let (options, given) =
            (options(), self.given(topic, subject).map(str::trim).filter(|given| !given.is_empty()));
        let option = |answer: &str| options.iter().find(|option| loosely(&option.0) == loosely(answer));
        let (answer, message) = match (given, guess) {
            (Some(given), _) if options.is_empty() => (Some(given), None),
            (Some(given), _) => match option(given) {
                Some(option) => (Some(option.0.as_str()), None),
                None => (None, Some(format!("{text} {} is no answer to that.", Quoted(given)))),
            },
            (None, Guess::None) => (None, Some(text.to_string())),
            (None, Guess::Quiet(guess)) => (Some(guess), None),
            (None, Guess::Told(guess) | Guess::Risky(guess)) => (
                Some(guess),
                Some(format!("{text} Assumed: {}.", option(guess).map_or(guess, |option| &option.1))),
            ),
        };
        let answer = answer.map(str::to_owned);
        match (&answer, &message) {
            (None, Some(message)) => self.error(place, message),
            (Some(answer), Some(message)) if matches!(guess, Guess::Risky(_)) => {
                self.warn(place, message);
                let words = option(answer).map_or(answer, |option| &option.1);
                self.omit("what was only assumed".to_owned(), Spot::Whole, format_args!("{text} {words}"));
            }
            (_, Some(message)) => self.warn(place, message),
            _ => {}
        }
        if self.questions.len() < MOST_LISTED {
            let diagnostic = |message| Diagnostic { place: place.spot.within(place.source), message };
            let (asked, reported) = (diagnostic(text.to_string()), message.map(diagnostic));
            self.questions.push(Question {
                key: key.clone(),
                asked,
                reported,
                options,
                answer: answer.clone(),
            });
        }
        self.settled.insert(key, answer.clone());
        answer
    }
}
