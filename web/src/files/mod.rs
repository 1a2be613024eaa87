//! Opening files: by a drop anywhere on the window, or through the file picker.

mod blank;
mod drop_zone;
mod import;
mod opener;
mod picker;
mod questions;
mod results;
mod session;
mod sheet_card;
mod update;
pub(crate) mod worker;

pub(crate) use blank::use_new_instance;
pub(crate) use opener::FileOpener;
pub(crate) use picker::{Invitation, OpenButton, OpenItems, pick};
pub(crate) use results::holds_results;
