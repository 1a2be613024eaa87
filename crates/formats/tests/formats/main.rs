//! The crate's tests, as one program: each further one would be linked by itself.

mod benchmarks;
mod calendars;
mod collection;
mod common;
mod conversion;
mod costs;
mod handouts;
mod limits;
mod mutations;
mod own_rules;
mod real_terms;
mod solutions;
mod spreadsheets;
mod tables;
mod warnings;
mod week_grids;
