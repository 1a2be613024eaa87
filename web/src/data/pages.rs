//! Long lists, a page at a time.

use std::ops::Range;

use yew::prelude::*;

use crate::ui::{format, nothing};

pub(super) const PAGE_ROWS: usize = 25;

#[derive(Clone, Copy)]
pub(super) struct Page {
    number: usize,
    total: usize,
}

impl Page {
    /// The wanted page of so many rows, or else their last.
    pub(super) fn of(total: usize, wanted: usize) -> Self {
        Self { number: wanted.min(total.saturating_sub(1) / PAGE_ROWS), total }
    }

    pub(super) fn rows(self) -> Range<usize> {
        self.number * PAGE_ROWS..self.total.min((self.number + 1) * PAGE_ROWS)
    }

    pub(super) fn turner(self, onturn: &Callback<usize>) -> Html {
        let (Self { number, total }, Range { start, end }) = (self, self.rows());
        if total <= PAGE_ROWS {
            return nothing();
        }
        let [first, last, all] = [start + 1, end, total].map(|row| format::number(row as f64));
        html! {
            <div class="row push">
                <span class="help">{format!("{first}–{last} of {all}")}</span>
                <button type="button" class="button small" disabled={number == 0} onclick={onturn.reform(move |_| number.saturating_sub(1))}>{"Previous"}</button>
                <button type="button" class="button small" disabled={end == total} onclick={onturn.reform(move |_| number + 1)}>{"Next"}</button>
            </div>
        }
    }
}
