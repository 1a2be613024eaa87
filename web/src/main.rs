//! Kicktable's page.

mod browser;
mod chart;
mod compare;
mod data;
mod export;
mod files;
mod forms;
mod learn;
mod link;
mod offline;
mod pool;
mod shell;
mod solve;
mod state;
mod storage;
mod ui;

fn main() {
    browser::throw_panics();
    yew::Renderer::<shell::App>::new().render();
}
