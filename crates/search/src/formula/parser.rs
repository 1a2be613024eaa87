//! From text to a formula.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed}
//! signed  = "-" signed | atom ["^" signed]
//! atom    = number | variable | "past(" whole ")" | function "(" sum {"," sum} ")" | "(" sum ")"
//! ```

use super::{Formula, LONGEST_MEMORY, Operation, Term, VARIABLES};
use crate::scanner::{Parsed, Scanner, one_of};

/// Numbers, names and operations. Each is worked out for every move.
pub(super) const MOST_TERMS: usize = 100;
/// Any formula that is small enough prints within this, and the parser's stack stays small.
const DEEPEST: usize = 2 * MOST_TERMS;

const FUNCTIONS: [(&str, Operation); 4] =
    [("min", Operation::Min), ("max", Operation::Max), ("ln", Operation::Ln), ("exp", Operation::Exp)];

/// What those who know annealing from a textbook are apt to write.
const SLIPS: [(&[&str], &str); 3] = [
    (&["log"], "write ln for the logarithm"),
    (&["delta"], "the formula is a limit on delta, not a chance: annealing is -2 * ln(random)"),
    (&["t", "temp", "temperature"], "write the temperature itself, as 2 or as 10 * 0.01^progress"),
];

/// The value of a part that has no variable.
type Constant = Option<f64>;

/// Reads for as long as the text goes on as a formula.
pub(crate) fn formula(scanner: &mut Scanner) -> Parsed<Formula> {
    let mut parser = Parser { scanner, terms: Vec::new(), depth: 0 };
    parser.sum()?;
    Ok(Formula { terms: parser.terms })
}

struct Parser<'a> {
    scanner: &'a mut Scanner,
    terms: Vec<Term>,
    depth: usize,
}

impl Parser<'_> {
    fn sum(&mut self) -> Parsed<Constant> {
        let start = self.scanner.position;
        let mut value = self.product()?;
        while let Some(operation) = self.sign([("+", Operation::Add), ("-", Operation::Subtract)]) {
            let operand = self.product()?;
            value = self.operation(operation, [value, operand], start)?;
        }
        if self.scanner.peek().is_some_and(|next| next.is_alphanumeric() || next == '(') {
            return Err(self.scanner.expected(self.scanner.position, "+, -, *, / or ^ before this"));
        }
        Ok(value)
    }

    fn product(&mut self) -> Parsed<Constant> {
        let start = self.scanner.position;
        let mut value = self.signed()?;
        while let Some(operation) = self.sign([("*", Operation::Multiply), ("/", Operation::Divide)]) {
            let (operand_start, operand) = (self.scanner.position, self.signed()?);
            if operation == Operation::Divide && operand == Some(0.0) {
                return Err(self.scanner.error(operand_start, "this divides by 0"));
            }
            value = self.operation(operation, [value, operand], start)?;
        }
        Ok(value)
    }

    fn signed(&mut self) -> Parsed<Constant> {
        let start = self.scanner.position;
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.scanner.error(start, &format!("a formula may nest {DEEPEST} deep at most")));
        }
        let value = if self.scanner.take("-") {
            let operand = self.signed()?;
            self.operation(Operation::Negate, [operand; 2], start)?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(value)
    }

    fn power(&mut self) -> Parsed<Constant> {
        let (start, base) = (self.scanner.position, self.atom()?);
        if !self.scanner.take("^") {
            return Ok(base);
        }
        let exponent = self.signed()?;
        self.operation(Operation::Power, [base, exponent], start)
    }

    fn atom(&mut self) -> Parsed<Constant> {
        let start = self.scanner.position;
        if self.scanner.take("(") {
            let value = self.sum()?;
            return self.scanner.expect(")", "“)”").map(|()| value);
        }
        if self.scanner.at_number() || self.scanner.peek() == Some('.') {
            let number = self.scanner.number()?;
            return self.push(Term::Number(number), Some(number), start);
        }
        let word = self.scanner.word();
        if let Some(&(_, variable)) = VARIABLES.iter().find(|(name, _)| *name == word) {
            self.push(Term::Variable(variable), None, start)
        } else if let Some(&(_, function)) = FUNCTIONS.iter().find(|(name, _)| *name == word) {
            self.call(function, start)
        } else if word == "past" {
            self.past(start)
        } else if let Some((_, hint)) = SLIPS.iter().find(|(slips, _)| slips.contains(&word.as_str())) {
            Err(self.scanner.error(start, hint))
        } else {
            let names = Formula::WORDS.iter().filter_map(|(word, _)| word.split('(').next());
            Err(self.scanner.expected(start, &one_of(["a number"].into_iter().chain(names))))
        }
    }

    fn call(&mut self, function: Operation, start: usize) -> Parsed<Constant> {
        self.scanner.expect("(", "“(”")?;
        let mut value = self.sum()?;
        if function.is_unary() {
            self.scanner.expect(")", "“)”")?;
            return self.operation(function, [value; 2], start);
        }
        self.scanner.expect(",", "“,” and a second value")?;
        loop {
            let operand = self.sum()?;
            value = self.operation(function, [value, operand], start)?;
            if !self.scanner.take(",") {
                return self.scanner.expect(")", "“,” or “)”").map(|()| value);
            }
        }
    }

    fn past(&mut self, start: usize) -> Parsed<Constant> {
        self.scanner.expect("(", "“(”")?;
        let (number_start, moves) = (self.scanner.position, self.scanner.whole::<u32>()?);
        if !(1..=LONGEST_MEMORY).contains(&moves) {
            let message = format!("past looks back 1 to {LONGEST_MEMORY} moves");
            return Err(self.scanner.error(number_start, &message));
        }
        self.scanner.expect(")", "“)”")?;
        self.push(Term::Past(moves), None, start)
    }

    fn sign(&mut self, signs: [(&str, Operation); 2]) -> Option<Operation> {
        signs.into_iter().find(|(sign, _)| self.scanner.take(sign)).map(|(_, operation)| operation)
    }

    fn operation(&mut self, operation: Operation, [a, b]: [Constant; 2], start: usize) -> Parsed<Constant> {
        self.push(Term::Operation(operation), a.zip(b).map(|(a, b)| operation.apply(a, b)), start)
    }

    /// Adds the term that ends the text from `start` on.
    fn push(&mut self, term: Term, value: Constant, start: usize) -> Parsed<Constant> {
        if value.is_some_and(f64::is_nan) {
            return Err(self.scanner.error(start, "this has no value"));
        }
        if value.is_some_and(f64::is_infinite) {
            return Err(self.scanner.error(start, "this is infinite, or too large"));
        }
        if self.terms.len() == MOST_TERMS {
            let message = format!("a formula may have at most {MOST_TERMS} numbers, names and operations");
            return Err(self.scanner.error(self.scanner.position - 1, &message));
        }
        self.terms.push(term);
        Ok(value)
    }
}
