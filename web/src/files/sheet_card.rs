//! One sheet of an import: which table it is, and what each of its columns means.

use std::rc::Rc;

use kicktable_project::{Choices, SheetPreview, choice_key};
use yew::prelude::*;

use super::questions::OnChoose;
use crate::ui::{Checkbox, Select, format};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) sheet: SheetPreview,
    pub(super) choices: Rc<Choices>,
    pub(super) onchoose: OnChoose,
}

#[component]
pub(super) fn SheetCard(Props { sheet, choices, onchoose }: &Props) -> Html {
    let SheetPreview { title, table, tables, fields, has_header, rows, columns } = sheet;
    let key_in = |topic: &str, name: &str| choice_key(topic, &format!("{title}/{name}"));
    let options = |labels: &[String]| Vec::from_iter(labels.iter().cloned().map(AttrValue::from));
    let select = |label: String, key: String, labels: &[String], guessed: usize| {
        let selected = labels.iter().position(|label| Some(label) == choices.get(&key)).unwrap_or(guessed);
        let answers = labels.to_vec();
        let onchange = onchoose.reform(move |place: usize| (key.clone(), answers[place].clone()));
        html! { <Select {label} bare=true options={options(labels)} {selected} {onchange} /> }
    };
    let header_key = choice_key("header", title);
    let onheader =
        onchoose.reform(move |has_one| (header_key.clone(), if has_one { "yes" } else { "none" }.to_owned()));
    let keys = Vec::from_iter(fields[1..].iter().map(|field| key_in("value", field)));
    let onsupply = onchoose.reform(move |place: usize| (keys[place].clone(), String::new()));
    html! {
        <section class="sheet stack tight" aria-label={title.clone()}>
            <div class="row">
                <h3 class="truncate">{title}</h3>
                <span class="help">{format::count(*rows as usize, "row")}</span>
                <span class="help push" aria-hidden="true">{"Read as"}</span>
                {select(format!("Read the table “{title}” as"), choice_key("table", title), tables, *table)}
            </div>
            if fields.len() > 1 {
                <div class="scrolls">
                    <table class="table compact">
                        <thead>
                            <tr>
                                for column in columns {
                                    <th scope="col" class={classes!((column.field == 0).then_some("ignored"))}>
                                        <div class="truncate">{&column.header}</div>
                                        {select(format!("Read “{}” as", column.header), key_in("column", &column.header), fields, column.field)}
                                    </th>
                                }
                            </tr>
                        </thead>
                        <tbody>
                            for row in 0..columns.first().map_or(0, |column| column.samples.len()) {
                                <tr>
                                    for column in columns {
                                        <td class={classes!("truncate", (column.field == 0).then_some("muted"))}>
                                            {&column.samples[row]}
                                        </td>
                                    }
                                </tr>
                            }
                        </tbody>
                    </table>
                </div>
                <div class="row sheet-extras">
                    <Checkbox label="Has a header" checked={*has_header} onchange={onheader} />
                    <Select label={format!("Give a value for a column that “{title}” lacks")} bare=true class="push"
                        placeholder="Give a value for a missing column…" options={options(&fields[1..])} selected={None} onchange={onsupply} />
                </div>
            }
        </section>
    }
}
