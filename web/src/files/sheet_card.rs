//! One sheet of an import: which table it is, and what each of its columns means.

use kicktable_project::{Choice, ColumnPreview, SheetPreview, Table};
use yew::prelude::*;

use crate::ui::{Select, format};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) sheet: SheetPreview,
    pub(super) position: u32,
    pub(super) onchoose: Callback<Choice>,
    /// Whether an answer to the last choice is still to come.
    pub(super) busy: bool,
}

/// A select whose first option is to ignore the thing.
fn choice<T: Copy + PartialEq>(
    label: String,
    all: &'static [T],
    name: fn(T) -> &'static str,
    chosen: Option<T>,
    onchange: Callback<Option<T>>,
) -> Html {
    let options: Vec<_> =
        ["Ignore"].into_iter().chain(all.iter().map(|&item| name(item))).map(AttrValue::from).collect();
    let selected = all.iter().position(|&item| Some(item) == chosen).map_or(0, |place| place + 1);
    let onchange = onchange.reform(move |place: usize| place.checked_sub(1).map(|place| all[place]));
    html! { <Select {label} bare=true {options} {selected} {onchange} /> }
}

#[component]
pub(super) fn SheetCard(props: &Props) -> Html {
    // The user's choices show at once, and build on one another, before the reader has answered.
    let ahead = use_state(|| None::<SheetPreview>);
    let setter = ahead.setter();
    use_effect_with(props.busy, move |&busy| {
        if !busy {
            setter.set(None);
        }
    });
    let (sheet, position) = (ahead.as_ref().unwrap_or(&props.sheet), props.position);
    let ontable = props.onchoose.reform({
        let (ahead, sheet) = (ahead.setter(), sheet.clone());
        move |table| {
            ahead.set(Some(SheetPreview { table, columns: Vec::new(), ..sheet.clone() }));
            Choice { sheet: position, table, columns: None }
        }
    });
    let field_choice = |table: Table, column: &ColumnPreview| {
        let (ahead, before, at) = (ahead.setter(), sheet.clone(), column.column);
        let onfield = props.onchoose.reform(move |field| {
            let mut sheet = before.clone();
            for column in
                sheet.columns.iter_mut().filter(|column| column.column == at || column.field == field)
            {
                column.field = field.filter(|_| column.column == at);
            }
            let columns =
                sheet.columns.iter().filter_map(|column| Some((column.column, column.field?))).collect();
            ahead.set(Some(sheet));
            Choice { sheet: position, table: Some(table), columns: Some(columns) }
        });
        choice(
            format!("Read “{}” as", column.header),
            table.fields(),
            |field| field.label(),
            column.field,
            onfield,
        )
    };
    let sample_rows = sheet.columns.first().map_or(0, |column| column.samples.len());
    html! {
        <section class="sheet stack tight" aria-label={sheet.title.clone()}>
            <div class="row">
                <h3 class="truncate">{&sheet.title}</h3>
                <span class="help">{format::count(sheet.rows as usize, "row")}</span>
                <span class="help push" aria-hidden="true">{"Read as"}</span>
                {choice(format!("Read the table “{}” as", sheet.title), &Table::ALL, Table::label, sheet.table, ontable)}
            </div>
            if let Some(table) = sheet.table {
                <div class="scrolls">
                    <table class="table compact">
                        <thead>
                            <tr>
                                for column in &sheet.columns {
                                    <th scope="col" class={classes!(column.field.is_none().then_some("ignored"))}>
                                        <div class="truncate">{&column.header}</div>
                                        {field_choice(table, column)}
                                    </th>
                                }
                            </tr>
                        </thead>
                        <tbody>
                            for row in 0..sample_rows {
                                <tr>
                                    for column in &sheet.columns {
                                        <td class={classes!("truncate", column.field.is_none().then_some("muted"))}>
                                            {&column.samples[row]}
                                        </td>
                                    }
                                </tr>
                            }
                        </tbody>
                    </table>
                </div>
            }
        </section>
    }
}
