//! The worker for terms of the benchmark shape.

fn main() {
    kicktable_worker::run(kicktable_bridge::Service::default());
}
