//! Names every item of the released Rust interface as a program may: with struct literals,
//! exhaustive matches and exact signatures. If this no longer compiles, the change breaks somebody.
//! Add to it at each release, and never change what is here.
#![allow(dead_code, reason = "to compile is the test")]
#![allow(clippy::type_complexity, clippy::too_many_arguments, reason = "the signatures are given")]

macro_rules! implements {
    ($type:ty: $($bound:path),+) => {
        const _: fn() = || {
            fn has_the_traits<T: $($bound +)+>() {}
            has_the_traits::<$type>();
        };
    };
}

fn is<T>(_: T) {}

mod formats;
#[cfg(test)]
mod program;
mod search;
mod solver;
mod timetable;
