//! The worker that reviews timetables and looks for obstacles, so that the page's thread need not.

use kicktable_bridge::{Query, post, scope, serve};

fn main() {
    let clock = scope().performance().expect("workers have a clock");
    serve(move |query: Query| post(&query.answer(&|| clock.now() / 1000.0)));
}
