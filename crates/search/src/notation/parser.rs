//! From text to a validated strategy. Only a formula nests, and it has a parser of its own.
//!
//! ```text
//! strategy = member {">" member} [";" setting {"," setting}]
//! member   = method "(" (lengths | moves) {"," setting} ")"
//! moves    = union | factor {"*" factor}
//! factor   = (basic | "(" union ")") ["^" lengths]
//! lengths  = [length ".."] length
//! union    = [weight] (basic | mode) {"+" [weight] (basic | mode)}
//! ```

use std::str::FromStr;

use super::{KEEPS, SWITCH, SYNERGIES};
use crate::neighbourhood::{MAX_STEPS, check_weight};
use crate::scanner::{NotationError, Parsed, Scanner, one_of};
use crate::{
    Basic, Features, Member, Method, Mode, Modes, Neighbourhood, Objective, Strategy, Synergy, Union,
};

impl<B: Basic> FromStr for Strategy<B> {
    type Err = NotationError;

    fn from_str(text: &str) -> Parsed<Self> {
        let scanner = &mut Scanner::new(text)?;
        let mut strategy = Self::new(Vec::new());
        let check = |strategy: &Self, scanner: &Scanner, start| {
            strategy.validate().map_err(|invalid| scanner.error(start, &invalid.to_string()))
        };
        while strategy.members.is_empty() || scanner.take(">") {
            let start = scanner.position;
            strategy.members.push(member(scanner)?);
            check(&strategy, scanner, start)?;
        }
        let mut seen = Vec::new();
        while scanner.take(if seen.is_empty() { ";" } else { "," }) {
            let start = scanner.position;
            match key(scanner, &["rounds", "restarts", "keep"], &mut seen)? {
                "rounds" => strategy.rounds = scanner.whole()?,
                "restarts" => strategy.restarts = scanner.choice(&SWITCH)?,
                _ => strategy.keep = scanner.choice(&KEEPS)?,
            }
            check(&strategy, scanner, start)?;
        }
        let expectation = if seen.is_empty() { "“>”, “;” or the end" } else { "“,” or the end" };
        scanner.peek().map_or(Ok(strategy), |_| Err(scanner.expected(scanner.position, expectation)))
    }
}

fn member<B: Basic>(scanner: &mut Scanner) -> Parsed<Member<B>> {
    let (start, word) = (scanner.position, scanner.word());
    let methods = Method::defaults();
    let is_named = |method: &&Method| {
        [method.symbol(), &method.name().replace(' ', "")].iter().any(|name| name.eq_ignore_ascii_case(&word))
    };
    let Some(method) = methods.iter().find(is_named) else {
        return Err(scanner.expected(start, &one_of(methods.iter().map(Method::symbol))));
    };
    scanner.expect("(", "“(”")?;
    let mut start = scanner.position;
    let mut modes = Modes::default();
    let (steps, shortest) = moves(scanner, method.is_kicker(), &mut modes)?;
    let mut member = Member { modes, ..Member::on(method.clone(), steps) };
    member.neighbourhood.shortest = shortest;
    let mut seen = Vec::new();
    loop {
        member.validate().map_err(|invalid| scanner.error(start, &invalid.to_string()))?;
        if !scanner.take(",") {
            return scanner.expect(")", "“,” or “)”").map(|()| member);
        }
        start = scanner.position;
        setting(scanner, &mut member, &mut seen)?;
    }
}

/// The steps, and the length that they grow from if they do.
fn moves<B: Basic>(
    scanner: &mut Scanner,
    is_kicker: bool,
    modes: &mut Modes,
) -> Parsed<(Vec<Union<B>>, Option<usize>)> {
    let start = scanner.position;
    if is_kicker && scanner.at_number() {
        // A number before a name is a weight; alone, it is the kick's length.
        scanner.number()?;
        let is_weight = scanner.peek().is_some_and(char::is_alphabetic);
        scanner.position = start;
        if !is_weight {
            return lengths(scanner)
                .map(|(shortest, longest)| (Neighbourhood::kick_steps(longest), shortest));
        }
    }
    let mut steps = Vec::new();
    let (mut has_bare_union, mut shortest) = (false, None);
    while steps.is_empty() || scanner.take("*") {
        let is_bracketed = scanner.take("(");
        let (union, terms) = union(scanner, modes)?;
        if is_bracketed {
            scanner.expect(")", "“+” or “)”")?;
        }
        has_bare_union |= !is_bracketed && terms > 1;
        let (fewest, times) = if scanner.take("^") { lengths(scanner)? } else { (None, 1) };
        if !steps.is_empty() && fewest.or(shortest).is_some() {
            return Err(scanner.error(start, "a range of lengths is for the whole kick, as in (A+B)^2..5"));
        }
        shortest = fewest;
        steps.extend(std::iter::repeat_n(union, times));
        if steps.len() > MAX_STEPS {
            break;
        }
    }
    if has_bare_union && steps.len() > 1 {
        return Err(scanner.error(start, "a union inside a composition needs brackets, as in (A+B)*C"));
    }
    Ok((steps, shortest))
}

/// The shortest, if there is a range, and the longest.
fn lengths(scanner: &mut Scanner) -> Parsed<(Option<usize>, usize)> {
    let first = length(scanner)?;
    let last = if scanner.take("..") { length(scanner)? } else { first };
    Ok(((first != last).then_some(first), last))
}

fn length(scanner: &mut Scanner) -> Parsed<usize> {
    let start = scanner.position;
    let length = scanner.whole::<u64>()?;
    let is_allowed = (1..=MAX_STEPS as u64).contains(&length);
    is_allowed
        .then_some(length as usize)
        .ok_or_else(|| scanner.expected(start, &format!("a length of 1 to {MAX_STEPS}")))
}

/// Gives the moves, and how many terms there were. The modes among them are the whole member's.
fn union<B: Basic>(scanner: &mut Scanner, modes: &mut Modes) -> Parsed<(Union<B>, usize)> {
    let (mut union, mut terms) = (Vec::new(), 0);
    while terms == 0 || scanner.take("+") {
        let first = scanner.position;
        let weight = if scanner.at_number() { scanner.whole()? } else { 1 };
        let (start, word) = (scanner.position, scanner.word());
        let is_named = |names: [&str; 2]| names.iter().any(|name| name.eq_ignore_ascii_case(&word));
        let offered = || B::MODES.iter().map(|&(mode, _)| mode);
        if let Some(&basic) = B::ALL.iter().find(|basic| is_named([basic.symbol(), basic.name()])) {
            union.push((basic, weight));
        } else if let Some(mode) = offered().find(|mode| is_named([mode.symbol(), mode.name()])) {
            check_weight(mode.symbol(), weight)
                .map_err(|invalid| scanner.error(first, &invalid.to_string()))?;
            *modes = modes.with(mode, weight);
        } else {
            let symbols =
                one_of(B::ALL.iter().map(|basic| basic.symbol()).chain(offered().map(Mode::symbol)));
            return Err(scanner.expected(start, &format!("a neighbourhood ({symbols})")));
        }
        terms += 1;
    }
    Ok((union, terms))
}

/// Reads `name=`, where the name is one of `keys` and is not among those `seen`.
fn key(scanner: &mut Scanner, keys: &[&'static str], seen: &mut Vec<&'static str>) -> Parsed<&'static str> {
    let start = scanner.position;
    let key = scanner.choice(&Vec::from_iter(keys.iter().map(|&key| (key, key))))?;
    if seen.contains(&key) {
        return Err(scanner.error(start, &format!("{key} is given twice")));
    }
    seen.push(key);
    if seen.contains(&"hard") && seen.contains(&"until") {
        return Err(
            scanner.error(start, "until=feasible ignores the soft cost, so hard has no use beside it")
        );
    }
    scanner.expect("=", "“=”").map(|()| key)
}

fn setting<B: Basic>(
    scanner: &mut Scanner,
    member: &mut Member<B>,
    seen: &mut Vec<&'static str>,
) -> Parsed<()> {
    let keys = [member.method.parameters().keys(), &["synergy", "adapt", "hard", "until", "share"]].concat();
    match key(scanner, &keys, seen)? {
        "synergy" => member.neighbourhood.synergy = synergy::<B>(scanner)?,
        "adapt" => member.adapts = scanner.choice(&SWITCH)?,
        "hard" => member.objective = Objective::Weighted(scanner.whole()?),
        "until" => member.objective = scanner.choice(&[("feasible", Objective::Feasibility)])?,
        "share" => {
            member.share = scanner.whole()?;
            scanner.take("%");
        }
        own => member.method.read(own, scanner)?,
    }
    Ok(())
}

/// One of the levels, or features joined by `+`.
fn synergy<B: Basic>(scanner: &mut Scanner) -> Parsed<Synergy> {
    let features =
        Vec::from_iter(B::FEATURES.iter().enumerate().map(|(position, &(name, _))| (name, position)));
    let alone = |&(name, position)| (name, Synergy::Equal(Features::default().with(position, true)));
    let first = scanner.choice(&Vec::from_iter(SYNERGIES.into_iter().chain(features.iter().map(alone))))?;
    let Synergy::Equal(mut named) = first else { return Ok(first) };
    while scanner.take("+") {
        named = named.with(scanner.choice(&features)?, true);
    }
    Ok(Synergy::Equal(named))
}
