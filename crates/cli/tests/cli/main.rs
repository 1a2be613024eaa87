//! The crate's tests, as one program: each further one would be linked by itself.

mod calendars;
mod common;
mod convert;
mod diagnose;
mod experiment;
mod fet;
mod handouts;
mod outputs;
mod own_data;
mod released;
mod signals;
mod solve;
mod spreadsheets;
mod studies;
mod verdict;
