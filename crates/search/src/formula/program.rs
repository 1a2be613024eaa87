//! A formula at work. Each term has a register, and is worked out again only when it may have changed.

use super::parser::MOST_TERMS;
use super::{Formula, Operation, Term, Variable};
use crate::{Acceptance, Random, Situation};

/// Any byte names one, so none is checked.
const REGISTERS: usize = 256;
const _: () = assert!(MOST_TERMS + FIRST_FREE <= REGISTERS);
/// The variables come first, and then `ln(random)`.
const LN_RANDOM: usize = Variable::Random as usize + 1;
const FIRST_FREE: usize = LN_RANDOM + 1;
/// Random numbers are drawn so many at a time. Their logarithms then overlap in the processor, and no move waits for one.
const BATCH: usize = 64;

/// How often a term changes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Pace {
    Never,
    WithProgress,
    WithCost,
    EveryMove,
}

#[derive(Clone, Copy)]
struct Instruction {
    operation: Operation,
    operands: [u8; 2],
    target: u8,
}

pub(crate) struct Program {
    registers: Box<[f64; REGISTERS]>,
    /// By pace.
    instructions: [Vec<Instruction>; 4],
    /// Each `past`, with its register.
    pasts: Vec<(u32, u8)>,
    is_random: bool,
    /// The numbers that are drawn ahead, each with its logarithm.
    drawn: Vec<[f64; 2]>,
    result: u8,
    /// The progress and the cost for which the registers hold.
    known: Option<(f64, i64)>,
}

impl Program {
    pub(crate) fn new(formula: &Formula) -> Self {
        let (mut registers, mut pasts) = (Box::new([0.0; REGISTERS]), Vec::new());
        let mut instructions: [Vec<Instruction>; 4] = Default::default();
        let mut stack: Vec<(u8, Pace)> = Vec::new();
        for (target, &term) in (FIRST_FREE as u8..).zip(&formula.terms) {
            let value = match term {
                Term::Number(number) => {
                    registers[usize::from(target)] = number;
                    (target, Pace::Never)
                }
                Term::Variable(variable) => (variable as u8, pace_of(variable)),
                Term::Past(moves) => {
                    pasts.push((moves, target));
                    (target, Pace::EveryMove)
                }
                Term::Operation(Operation::Ln)
                    if stack.pop_if(|(top, _)| *top == Variable::Random as u8).is_some() =>
                {
                    (LN_RANDOM as u8, Pace::EveryMove)
                }
                Term::Operation(operation) => {
                    let mut pop = || stack.pop().expect("an operation follows its operands");
                    let b = pop();
                    let a = if operation.is_unary() { b } else { pop() };
                    let pace = a.1.max(b.1);
                    instructions[pace as usize].push(Instruction { operation, operands: [a.0, b.0], target });
                    (target, pace)
                }
            };
            stack.push(value);
        }
        let is_random = formula.terms.contains(&Term::Variable(Variable::Random));
        Self { registers, instructions, pasts, is_random, drawn: Vec::new(), result: stack[0].0, known: None }
    }

    #[inline(always)]
    fn run(&mut self, pace: Pace) {
        for &Instruction { operation, operands, target } in &self.instructions[pace as usize] {
            let [a, b] = operands.map(|operand| self.registers[usize::from(operand)]);
            self.registers[usize::from(target)] = operation.apply(a, b);
        }
    }

    #[inline(never)]
    fn draw_ahead(&mut self, random: &mut Random) -> [f64; 2] {
        let mut draw = || {
            let number = random.fraction();
            [number, libm::log(number)]
        };
        self.drawn.extend((1..BATCH).map(|_| draw()));
        draw()
    }

    /// The best changes only with the cost, and the start never.
    #[inline(never)]
    fn catch_up(&mut self, situation: &Situation) {
        let slow = [situation.cost as f64, situation.best as f64, situation.start as f64, situation.progress];
        self.registers[..slow.len()].copy_from_slice(&slow);
        if self.known.is_none_or(|(progress, _)| progress != situation.progress) {
            self.run(Pace::Never);
            self.run(Pace::WithProgress);
        }
        self.run(Pace::WithCost);
        self.known = Some((situation.progress, situation.cost));
    }
}

fn pace_of(variable: Variable) -> Pace {
    match variable {
        Variable::Start => Pace::Never,
        Variable::Progress => Pace::WithProgress,
        Variable::Cost | Variable::Best => Pace::WithCost,
        Variable::Idle | Variable::Random => Pace::EveryMove,
    }
}

impl Acceptance for Program {
    #[inline]
    fn limit(&mut self, situation: &Situation, random: &mut Random) -> f64 {
        if self.known != Some((situation.progress, situation.cost)) {
            self.catch_up(situation);
        }
        self.registers[Variable::Idle as usize] = situation.idle as i64 as f64;
        // Without it the formula takes no number, so that `limit=0` draws the moves of hill climbing.
        if self.is_random {
            let [number, logarithm] = self.drawn.pop().unwrap_or_else(|| self.draw_ahead(random));
            (self.registers[Variable::Random as usize], self.registers[LN_RANDOM]) = (number, logarithm);
        }
        for &(moves, register) in &self.pasts {
            self.registers[usize::from(register)] = situation.past(moves as usize) as f64;
        }
        self.run(Pace::EveryMove);
        self.registers[usize::from(self.result)]
    }

    fn memory(&self) -> usize {
        self.pasts.iter().map(|&(moves, _)| moves as usize).max().unwrap_or(0)
    }
}
