//! Studies: instances × strategies × seeds, their results, and what can be told from them.
//!
//! An [`Experiment`] says what to run, its [`Results`] fill in from the runs or from [files](read_results),
//! and a [`Report`] makes the conclusion, the tables and the figures of them.

mod best_known;
pub mod figure;
mod files;
mod grid;
mod labels;
pub mod paper;
mod race;
mod report;
mod results;
mod settings;
mod shard;
mod statistics;
mod sweep;
mod trace;

pub use best_known::{BestKnown, best_known};
pub use files::{
    COLUMNS, Reader, TRACE_COLUMNS, as_text, csv_line, is_result_file, read_results, whole_characters,
};
pub use grid::{Experiment, OWN_RULES, Subject, Trial};
pub use race::{Race, Seeds};
pub use report::{Column, Conclusion, Entry, InvalidTarget, Ranking, Report, Table, Target, latex};
pub use results::{Cell, Conditions, Instance, Outcome, Results, Strategy, Version};
pub use shard::Shard;
pub use statistics::{
    Comparison, Finding, Friedman, Spread, Summary, advice, compare, compare_across_instances, runs_needed,
};
pub use sweep::Sweep;
pub use trace::{Effort, Point, Trace};
