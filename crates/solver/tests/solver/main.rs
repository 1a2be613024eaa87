//! The crate's tests, as one program: each further one would be linked by itself.

mod auto;
mod examples;
mod stopping;
mod terms;
mod time;
