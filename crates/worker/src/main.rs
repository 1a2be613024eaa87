//! The solver's and the adviser's workers. They are one program, since they share most of their code.

mod solver;

use kicktable_bridge::{Query, post, scope, serve};

fn main() {
    if scope().location().search().contains("name=kicktable-adviser") {
        let clock = scope().performance().expect("workers have a clock");
        serve(move |query: Query| post(&query.answer(&|| clock.now() / 1000.0)));
    } else {
        solver::run();
    }
}
