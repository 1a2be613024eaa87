//! Reads words, numbers and signs, blind to case and spaces.

use std::ops::Range;

/// What is wrong with a text, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("column {}: {message}", span.start + 1)]
pub struct NotationError {
    /// Counted in characters from 0. It is empty at the end of the text.
    pub span: Range<usize>,
    pub message: String,
}

pub(crate) type Parsed<T> = Result<T, NotationError>;

const MAX_CHARACTERS: usize = 20_000;

pub(crate) struct Scanner {
    /// The characters that matter, in their plain form, each with its place in the text.
    characters: Vec<(char, usize)>,
    text_length: usize,
    pub(crate) position: usize,
}

impl Scanner {
    pub(crate) fn new(text: &str) -> Parsed<Self> {
        if text.chars().nth(MAX_CHARACTERS).is_some() {
            let message = format!("a strategy may have at most {MAX_CHARACTERS} characters");
            return Err(NotationError { span: MAX_CHARACTERS..MAX_CHARACTERS + 1, message });
        }
        let plain = |character: char| match character {
            '⊕' => '+',
            '⊗' | '×' | '·' => '*',
            '÷' => '/',
            '−' | '–' => '-',
            '▷' | '⊳' => '>',
            other => other.to_ascii_lowercase(),
        };
        let characters = text.chars().map(plain).zip(0..).filter(|(c, _)| !c.is_whitespace()).collect();
        Ok(Self { characters, text_length: text.chars().count(), position: 0 })
    }

    fn ahead(&self, distance: usize) -> Option<char> {
        self.characters.get(self.position + distance).map(|&(character, _)| character)
    }

    pub(crate) fn peek(&self) -> Option<char> {
        self.ahead(0)
    }

    fn is_digit_ahead(&self, distance: usize) -> bool {
        self.ahead(distance).is_some_and(|character| character.is_ascii_digit())
    }

    pub(crate) fn at_number(&self) -> bool {
        self.is_digit_ahead(0)
    }

    /// Takes `sign` if it comes next.
    pub(crate) fn take(&mut self, sign: &str) -> bool {
        let found = sign.chars().enumerate().all(|(distance, wanted)| self.ahead(distance) == Some(wanted));
        self.position += if found { sign.len() } else { 0 };
        found
    }

    pub(crate) fn expect(&mut self, sign: &str, expectation: &str) -> Parsed<()> {
        if self.take(sign) { Ok(()) } else { Err(self.expected(self.position, expectation)) }
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let taken: String = (0..).map_while(|distance| self.ahead(distance).filter(|&c| wanted(c))).collect();
        self.position += taken.chars().count();
        taken
    }

    /// The letters that come next, in lower case.
    pub(crate) fn word(&mut self) -> String {
        self.take_while(char::is_alphabetic)
    }

    /// The value of the word that comes next.
    pub(crate) fn choice<T: Copy>(&mut self, choices: &[(&str, T)]) -> Parsed<T> {
        let (start, word) = (self.position, self.word());
        let found = choices.iter().find(|(name, _)| *name == word).map(|&(_, value)| value);
        found.ok_or_else(|| self.expected(start, &one_of(choices.iter().map(|&(name, _)| name))))
    }

    /// A number such as `12`, `0.5`, `1_000` or `1e6`.
    fn numeral(&mut self) -> String {
        let digits =
            |scanner: &mut Self| scanner.take_while(|c| c.is_ascii_digit() || c == '_').replace('_', "");
        let mut numeral = digits(self);
        for mark in [".", "e", "e-"] {
            if self.is_digit_ahead(mark.len()) && self.take(mark) {
                numeral = numeral + mark + &digits(self);
            }
        }
        numeral
    }

    pub(crate) fn number(&mut self) -> Parsed<f64> {
        let start = self.position;
        self.numeral().parse().map_err(|_| self.expected(start, "a number"))
    }

    pub(crate) fn whole<T: TryFrom<u64>>(&mut self) -> Parsed<T> {
        let (start, numeral) = (self.position, self.numeral());
        if numeral.ends_with(".000") {
            return Err(self.error(start, "write thousands without a point, as in 1000 or 1_000"));
        }
        let number =
            numeral.parse::<f64>().ok().filter(|number| number.fract() == 0.0 || number.is_infinite());
        let number = number.ok_or_else(|| self.expected(start, "a whole number"))?;
        let exact = numeral.parse().ok().or((number < u64::MAX as f64).then_some(number as u64));
        exact
            .and_then(|value| T::try_from(value).ok())
            .ok_or_else(|| self.error(start, "this number is too large"))
    }

    /// From `start` to the present position, and at least one character if there is one.
    fn span(&self, start: usize) -> Range<usize> {
        let Some(&(_, from)) = self.characters.get(start) else { return self.text_length..self.text_length };
        from..self.characters[self.position.max(start + 1) - 1].1 + 1
    }

    pub(crate) fn error(&self, start: usize, message: &str) -> NotationError {
        NotationError { span: self.span(start), message: message.to_owned() }
    }

    pub(crate) fn expected(&self, start: usize, expectation: &str) -> NotationError {
        let ending = if start == self.characters.len() { ", but the text ends" } else { "" };
        self.error(start, &format!("expected {expectation}{ending}"))
    }
}

/// "a, b or c".
pub(crate) fn one_of<'a>(names: impl Iterator<Item = &'a str>) -> String {
    match Vec::from_iter(names).as_slice() {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        names => names.concat(),
    }
}
