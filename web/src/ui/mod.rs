//! The controls and surfaces that all views are made of.

mod callout;
mod choice;
pub(crate) mod columns;
mod dialog;
pub(crate) mod draft;
mod field;
pub(crate) mod format;
mod icon;
mod menu;
mod nothing;
pub(crate) mod number;
mod search;

pub(crate) use callout::{Callout, Tone};
pub(crate) use choice::{Checkbox, Segmented, Select};
pub(crate) use dialog::Dialog;
pub(crate) use field::{NumberField, TextField, use_id};
pub(crate) use icon::{Icon, IconButton};
pub(crate) use menu::{Menu, MenuItem};
pub(crate) use nothing::nothing;
pub(crate) use number::Mistake;
pub(crate) use search::{matching, search_box};
