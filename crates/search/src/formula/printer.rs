//! From a formula to text, with no more brackets than it needs.

use std::fmt;

use super::{Formula, Operation, Term, VARIABLES};

/// How tightly a part holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Signed,
    Atom,
}

type Text = (String, Binding);

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut stack: Vec<Text> = Vec::new();
        for &term in &self.terms {
            let text = match term {
                Term::Number(number) => (numeral(number), Binding::Atom),
                Term::Variable(variable) => (VARIABLES[variable as usize].0.to_owned(), Binding::Atom),
                Term::Past(moves) => (format!("past({moves})"), Binding::Atom),
                Term::Operation(operation) => {
                    let operands = stack.split_off(stack.len() - if operation.is_unary() { 1 } else { 2 });
                    joined(operation, &operands)
                }
            };
            stack.push(text);
        }
        f.write_str(&stack[0].0)
    }
}

fn numeral(number: f64) -> String {
    if number == 0.0 || (1e-6..1e12).contains(&number) { number.to_string() } else { format!("{number:e}") }
}

fn joined(operation: Operation, operands: &[Text]) -> Text {
    use Binding::{Atom, Product, Signed, Sum};
    let operand = |index: usize, needed: Binding| match &operands[index] {
        (text, binding) if *binding < needed => format!("({text})"),
        (text, _) => text.clone(),
    };
    match operation {
        Operation::Add => (format!("{} + {}", operand(0, Sum), operand(1, Product)), Sum),
        Operation::Subtract => (format!("{} - {}", operand(0, Sum), operand(1, Product)), Sum),
        Operation::Multiply => (format!("{} * {}", operand(0, Product), operand(1, Signed)), Product),
        Operation::Divide => (format!("{} / {}", operand(0, Product), operand(1, Signed)), Product),
        Operation::Power => (format!("{}^{}", operand(0, Atom), operand(1, Signed)), Signed),
        Operation::Negate => (format!("-{}", operand(0, Signed)), Signed),
        Operation::Min => (format!("min({}, {})", operand(0, Sum), operand(1, Sum)), Atom),
        Operation::Max => (format!("max({}, {})", operand(0, Sum), operand(1, Sum)), Atom),
        Operation::Ln => (format!("ln({})", operand(0, Sum)), Atom),
        Operation::Exp => (format!("exp({})", operand(0, Sum)), Atom),
    }
}
