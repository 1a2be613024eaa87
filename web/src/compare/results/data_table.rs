//! A table of the report, with a button that saves it as LaTeX.

use kicktable_experiment::{Entry, Table};
use kicktable_project::text::file_stem;
use yew::prelude::*;

use crate::compare::export::save_latex;
use crate::ui::Icon;

/// More would be slow to draw, and nobody reads them on a screen.
const MOST_ROWS: usize = 100;
const MOST_COLUMNS: usize = 25;

/// The table is made only when it is asked for.
pub(super) fn latex_button(title: &str, table: impl Fn() -> Option<Table> + 'static) -> Html {
    let stem = file_stem(&title.to_lowercase());
    html! {
        <button type="button" class="button small" aria-label={format!("Save “{title}” as LaTeX")}
            onclick={move |_| save_latex(&stem, table().as_slice())}>
            {Icon::Download.html()}{"LaTeX"}
        </button>
    }
}

pub(super) fn data_table(table: Table) -> Html {
    let columns = &table.columns[..table.columns.len().min(MOST_COLUMNS)];
    let row = |entries: &Vec<Entry>| {
        html! {
            <tr>
                <th scope="row"><bdi>{&entries[0].text}</bdi></th>
                for (entry, column) in entries.iter().zip(columns).skip(1) {
                    <td class={classes!((!column.is_words).then_some("number"), entry.is_best.then_some("leader"))}>{&entry.text}</td>
                }
            </tr>
        }
    };
    let is_cut = table.rows.len() > MOST_ROWS || table.columns.len() > MOST_COLUMNS;
    let whole = table.clone();
    html! {
        <div class="stack tight">
            <div class="row figure-head">
                <h3 class="truncate">{&table.title}</h3>
                {latex_button(&table.title, move || Some(whole.clone()))}
            </div>
            <div class="scrolls data-table" role="group" aria-label={table.title.clone()} tabindex="0">
                <table class="table compact">
                    <thead>
                        <tr>
                            for column in columns {
                                <th scope="col" class={classes!((!column.is_words).then_some("number"))}><bdi>{&column.title}</bdi></th>
                            }
                        </tr>
                    </thead>
                    <tbody>{for table.rows.iter().take(MOST_ROWS).map(row)}</tbody>
                </table>
            </div>
            <p class="help">
                {&table.note}
                {is_cut.then(|| format!(" At most {MOST_ROWS} rows and {MOST_COLUMNS} columns are shown. The LaTeX has them all."))}
            </p>
        </div>
    }
}
