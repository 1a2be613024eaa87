//! Every item of `kicktable_search` in release 0.1.0.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::ops::{Add, AddAssign, Range, Sub, SubAssign};
use std::str::FromStr;

use kicktable_search::{
    Basic, Budget, Candidate, Decision, Detail, Heat, InvalidStrategy, Link, Member, Method, NO_LIMIT,
    Neighbourhood, NotationError, Objective, Problem, Random, Score, Search, Strategy, Synergy, TabuEntry,
    Tally, Union, Verdict, Watch,
};
use kicktable_timetable::{Kind, State};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::is;

fn budget(value: Budget) {
    match value {
        Budget::Seconds(value) => is::<f64>(value),
        Budget::Evaluations(value) => is::<u64>(value),
    }
}
implements!(Budget: Send, Sync, Clone, Copy, Debug, PartialEq, Serialize, DeserializeOwned);

fn notation_error(span: Range<usize>, message: String) -> NotationError {
    NotationError { span, message }
}
implements!(NotationError: Send, Sync, Clone, Debug, PartialEq, Eq, Error, Display);

const _: i64 = NO_LIMIT;

fn problem_score<T: Problem>(this: &T) -> Score {
    Problem::score(this)
}
fn problem_has_mendable_violations<T: Problem>(this: &T) -> bool {
    Problem::has_mendable_violations(this)
}
fn problem_solution<T: Problem>(this: &T) -> T::Solution {
    Problem::solution(this)
}
fn problem_load<T: Problem>(this: &mut T, solution: &T::Solution) {
    Problem::load(this, solution)
}
fn problem_randomise<T: Problem>(this: &mut T, random: &mut Random) {
    Problem::randomise(this, random)
}
fn problem_sample<T: Problem>(this: &T, basic: T::Basic, random: &mut Random) -> Option<T::Move> {
    Problem::sample(this, basic, random)
}
fn problem_next<T: Problem>(
    this: &T,
    basic: T::Basic,
    after: Option<(T::Move, Synergy)>,
    cursor: &mut T::Cursor,
) -> Option<T::Move> {
    Problem::next(this, basic, after, cursor)
}
fn problem_sample_after<T: Problem>(
    this: &T,
    basic: T::Basic,
    previous: T::Move,
    synergy: Synergy,
    random: &mut Random,
) -> Option<T::Move> {
    Problem::sample_after(this, basic, previous, synergy, random)
}
fn problem_delta<T: Problem>(this: &mut T, step: T::Move, objective: Objective, limit: i64) -> Option<i64> {
    Problem::delta(this, step, objective, limit)
}
fn problem_make<T: Problem>(this: &mut T, step: T::Move) -> bool {
    Problem::make(this, step)
}
fn problem_undo<T: Problem>(this: &mut T) {
    Problem::undo(this)
}
fn problem_commit<T: Problem>(this: &mut T) {
    Problem::commit(this)
}
fn problem_is_back_at_start<T: Problem>(this: &T) -> bool {
    Problem::is_back_at_start(this)
}
fn problem_reverses<T: Problem>(this: &T, step: T::Move, earlier: T::Move) -> bool {
    Problem::reverses(this, step, earlier)
}
fn problem_last_change<T: Problem>(this: &T) -> T::Change {
    Problem::last_change(this)
}

const _: fn(u64) -> Random = Random::new;
const _: fn(&mut Random) -> u64 = Random::bits;
const _: fn(&Random) -> u64 = Random::draws;
const _: fn(&mut Random, usize) -> usize = Random::below;
fn random_pick<T: Copy>(this: &mut Random, items: &[T]) -> Option<T> {
    Random::pick(this, items)
}
fn random_pick_from<T>(this: &mut Random, items: impl Iterator<Item = T>) -> Option<T> {
    Random::pick_from(this, items)
}
implements!(Random: Send, Sync, Clone, Debug);

fn search_new<P: Problem>(
    problem: P,
    strategy: Strategy<P::Basic>,
    random: Random,
    budget: Budget,
) -> Result<Search<P>, InvalidStrategy> {
    Search::new(problem, strategy, random, budget)
}
fn search_stop_at<P: Problem>(this: &mut Search<P>, target: Score) {
    Search::stop_at(this, target)
}
fn search_set_seconds<P: Problem>(this: &mut Search<P>, seconds: f64) {
    Search::set_seconds(this, seconds)
}
fn search_jump_to<P: Problem>(this: &mut Search<P>, solution: &P::Solution) {
    Search::jump_to(this, solution)
}
fn search_advance<P: Problem>(
    this: &mut Search<P>,
    evaluations: u64,
    watch: Watch,
) -> Option<Decision<P::Change>> {
    Search::advance(this, evaluations, watch)
}
fn search_is_finished<P: Problem>(this: &Search<P>) -> bool {
    Search::is_finished(this)
}
fn search_is_between_turns<P: Problem>(this: &Search<P>) -> bool {
    Search::is_between_turns(this)
}
fn search_strategy<P: Problem>(this: &Search<P>) -> &Strategy<P::Basic> {
    Search::strategy(this)
}
fn search_problem<P: Problem>(this: &Search<P>) -> &P {
    Search::problem(this)
}
fn search_current<P: Problem>(this: &Search<P>) -> Score {
    Search::current(this)
}
fn search_best<P: Problem>(this: &Search<P>) -> Score {
    Search::best(this)
}
fn search_best_solution<P: Problem>(this: &Search<P>) -> P::Solution {
    Search::best_solution(this)
}
fn search_evaluations<P: Problem>(this: &Search<P>) -> u64 {
    Search::evaluations(this)
}
fn search_holder<P: Problem>(this: &Search<P>) -> usize {
    Search::holder(this)
}
fn search_restarts<P: Problem>(this: &Search<P>) -> u64 {
    Search::restarts(this)
}
fn search_tallies<P: Problem>(this: &Search<P>) -> Vec<Tally> {
    Search::tallies(this)
}
fn search_heat<P: Problem>(this: &Search<P>) -> Option<Heat> {
    Search::heat(this)
}
implements!(Search<State>: Send, Sync);

fn tally(turns: u64, evaluations: u64, gain: Score) -> Tally {
    Tally { turns, evaluations, gain }
}
implements!(Tally: Send, Sync, Clone, Copy, Debug, Default, PartialEq, Serialize, DeserializeOwned);

fn heat(temperature: f64, acceptance: f64) -> Heat {
    Heat { temperature, acceptance }
}
implements!(Heat: Send, Sync, Clone, Copy, Debug, PartialEq, Serialize, DeserializeOwned);

fn objective(value: Objective) {
    match value {
        Objective::Weighted(value) => is::<i64>(value),
        Objective::Feasibility => {}
    }
}
const _: Objective = Objective::PAPER;
const _: fn(Objective, Score) -> i64 = Objective::value;
implements!(Objective: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn score(violations: i64, cost: i64) -> Score {
    Score { violations, cost }
}
implements!(Score: Send, Sync, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, DeserializeOwned, Add, Sub, AddAssign, SubAssign);

fn basic_all<T: Basic>() -> &'static [T] {
    T::ALL
}
fn basic_kicks<T: Basic>() -> &'static [T] {
    T::KICKS
}
fn basic_symbol<T: Basic>(this: T) -> &'static str {
    Basic::symbol(this)
}
fn basic_name<T: Basic>(this: T) -> &'static str {
    Basic::name(this)
}

implements!(InvalidStrategy: Send, Sync, Clone, Debug, PartialEq, Eq, Error, Display);

fn member<B>(method: Method, neighbourhood: Neighbourhood<B>, objective: Objective, share: u32) -> Member<B> {
    Member { method, neighbourhood, objective, share }
}
fn member_new<B: Basic>(method: Method) -> Member<B> {
    Member::new(method)
}
fn member_on<B: Basic>(method: Method, steps: Vec<Union<B>>) -> Member<B> {
    Member::on(method, steps)
}
fn member_default_synergy<B: Basic>(this: &Member<B>) -> Synergy {
    Member::default_synergy(this)
}
implements!(Member<Kind>: Send, Sync, Display, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn method(value: Method) {
    match value {
        Method::HillClimbing { idle } => is::<u64>(idle),
        Method::TabuSearch { tenure, idle } => is::<((u32, u32), u64)>((tenure, idle)),
        Method::Annealing { temperatures, steps } => is::<(Vec<f64>, Option<u64>)>((temperatures, steps)),
        Method::BestKick | Method::RandomKick => {}
    }
}
const _: fn() -> [Method; 5] = Method::defaults;
const _: fn(&Method) -> &'static str = Method::name;
const _: fn(&Method) -> &'static str = Method::symbol;
const _: fn(&Method) -> bool = Method::is_kicker;
implements!(Method: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn neighbourhood<B>(steps: Vec<Union<B>>, synergy: Synergy) -> Neighbourhood<B> {
    Neighbourhood { steps, synergy }
}
implements!(Neighbourhood<Kind>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn strategy<B>(members: Vec<Member<B>>, rounds: u32, restarts: bool) -> Strategy<B> {
    Strategy { members, rounds, restarts }
}
fn strategy_new<B: Basic>(members: Vec<Member<B>>) -> Strategy<B> {
    Strategy::new(members)
}
fn strategy_validate<B: Basic>(this: &Strategy<B>) -> Result<(), InvalidStrategy> {
    Strategy::validate(this)
}
implements!(Strategy<Kind>: Send, Sync, FromStr<Err = NotationError>, Display, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn synergy(value: Synergy) {
    match value {
        Synergy::Paired | Synergy::Strict | Synergy::Relaxed | Synergy::None => {}
    }
}
implements!(Synergy: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn union<B>(alias: Union<B>) -> Vec<(B, u32)> {
    alias
}

fn candidate<C>(chain: Vec<Link<C>>, delta: i64, tabu: bool) -> Candidate<C> {
    Candidate { chain, delta, tabu }
}
implements!(Candidate<()>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn decision<C>(
    member: usize,
    before: Score,
    chain: Vec<Link<C>>,
    delta: i64,
    verdict: Verdict,
    detail: Detail<C>,
) -> Decision<C> {
    Decision { member, before, chain, delta, verdict, detail }
}
implements!(Decision<()>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn detail<C>(value: Detail<C>) {
    match value {
        Detail::HillClimbing { idle } => is::<u64>(idle),
        Detail::TabuSearch { list, candidates, examined } => {
            is::<(Vec<TabuEntry<C>>, Vec<Candidate<C>>, u64)>((list, candidates, examined))
        }
        Detail::Annealing { temperature, chance } => is::<(f64, f64)>((temperature, chance)),
        Detail::BestKick { examined, unrestricted } => is::<(u64, f64)>((examined, unrestricted)),
        Detail::RandomKick => {}
    }
}
implements!(Detail<()>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn link<C>(change: C, after: Score) -> Link<C> {
    Link { change, after }
}
implements!(Link<()>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn tabu_entry<C>(change: C, remaining: u32) -> TabuEntry<C> {
    TabuEntry { change, remaining }
}
implements!(TabuEntry<()>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn verdict(value: Verdict) {
    match value {
        Verdict::Improves
        | Verdict::Sideways
        | Verdict::Lucky
        | Verdict::Rejected
        | Verdict::BestAllowed
        | Verdict::Aspiration
        | Verdict::AllTabu
        | Verdict::Kicked => {}
    }
}
implements!(Verdict: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn watch(value: Watch) {
    match value {
        Watch::Nothing | Watch::Everything | Watch::Improvements | Watch::Kicks => {}
    }
}
implements!(Watch: Send, Sync, Clone, Copy, Debug, PartialEq, Eq);
