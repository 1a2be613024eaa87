//! The worker for real terms. As a module of its own, it loads only for those who need it.

fn main() {
    kicktable_worker::run(kicktable_bridge::Service::default());
}
