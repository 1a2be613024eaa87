//! Every item of `kicktable_solver` in release 0.1.0.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::str::FromStr;
use std::sync::Arc;

use kicktable_search::{InvalidStrategy, NotationError};
use kicktable_solver::{Budget, Example, Job, Plan, Refusal, Run, Strategy};
use kicktable_timetable::{Instance, Invalid, Kind, Rules, Score, Timetable};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::is;

fn example(value: Example) {
    match value {
        Example::Small | Example::Faculty | Example::University => {}
        _ => {}
    }
}
const _: [Example; 3] = Example::ALL;
const _: fn(Example) -> &'static str = Example::key;
const _: fn(&str) -> Option<Example> = Example::from_key;
const _: fn(Example) -> &'static str = Example::title;
const _: fn(Example) -> &'static str = Example::description;
const _: fn(Example) -> Instance = Example::instance;
implements!(Example: Send, Sync, Clone, Copy, Debug, PartialEq, Eq);

fn job(
    Job { instance, rules, plan, budget, seed, start, pins, .. }: Job,
) -> (Arc<Instance>, Rules, Plan, Budget, u64, Option<Timetable>, Timetable) {
    (instance, rules, plan, budget, seed, start, pins)
}
const _: fn(Arc<Instance>, Rules, Plan, Budget, u64) -> Job = Job::new;
implements!(Job: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);
const _: fn(kicktable_solver::Budget) -> kicktable_search::Budget = |same| same;

fn plan(value: Plan) {
    match value {
        Plan::Custom(value) => is::<Strategy>(value),
        Plan::Auto | Plan::Repair => {}
        _ => {}
    }
}
const _: fn(&Plan, &Instance, &Rules) -> Strategy = Plan::resolve;
implements!(Plan: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned, FromStr<Err = NotationError>, Display);

implements!(Refusal: Send, Sync, Clone, Debug, PartialEq, Error, Display, From<Invalid>, From<InvalidStrategy>);

const _: fn(Job, &dyn Fn() -> f64) -> Result<Run, Refusal> = Run::new;
const _: fn(&mut Run, &dyn Fn() -> f64) = Run::work;
const _: fn(&Run) -> bool = Run::is_finished;
const _: fn(&Run) -> bool = Run::is_optimal;
const _: fn(&Run) -> &Strategy = Run::strategy;
const _: fn(&Run) -> Score = Run::best;
const _: fn(&Run) -> Timetable = Run::best_timetable;
const _: fn(&Run) -> u64 = Run::evaluations;
const _: fn(&Run) -> f64 = Run::seconds;
const _: fn(&Run) -> f64 = Run::spent;
implements!(Run: Send, Sync);

fn strategy(alias: Strategy) -> kicktable_search::Strategy<Kind> {
    alias
}
