//! Kicktable's page.

mod advice;
mod browser;
mod chart;
mod compare;
mod data;
mod export;
mod files;
mod forms;
mod help;
mod learn;
mod link;
mod offline;
mod pool;
mod presenting;
mod ring;
mod shell;
mod solve;
mod state;
mod storage;
mod timetable;
mod ui;
mod week;

fn main() {
    browser::throw_panics();
    yew::Renderer::<shell::App>::new().render();
}
