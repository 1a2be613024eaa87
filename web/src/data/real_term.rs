//! A real term's lectures and rules, to be read. They are changed in the term's file.

use kicktable_term::{Data, LectureId, Strength};
use yew::html::ChildrenProps;
use yew::prelude::*;

use super::list::{matching, search_box};
use crate::state::use_document;
use crate::ui::format::{self, Costs};
use crate::ui::{Callout, Segmented};

const MOST_SHOWN: usize = 100;

struct Table {
    name: &'static str,
    headers: &'static [&'static str],
    count: fn(&Data) -> usize,
    row: fn(&Data, usize) -> Vec<String>,
}

const TABLES: [Table; 2] = [
    Table {
        name: "Lectures",
        headers: &["No.", "Course", "Periods", "Teachers", "Curricula", "Weeks"],
        count: |term| term.lectures.len(),
        row: lecture,
    },
    Table { name: "Rules", headers: &["Rule", "Weight"], count: |term| term.rules.len(), row: rule },
];

fn lecture(term: &Data, position: usize) -> Vec<String> {
    let id = LectureId(position as u32);
    vec![
        term[id].key.to_string(),
        term.title_of(id),
        term[id].length.to_string(),
        term.teachers_of(id).join(", "),
        term.curricula_of(id).join(", "),
        term.weeks_of(id).unwrap_or("all".to_owned()),
    ]
}

fn rule(term: &Data, position: usize) -> Vec<String> {
    let weight = match term.rules[position].strength {
        Strength::Must => "must".to_owned(),
        Strength::Wish(weight) => Costs::of(term).number(weight.into()),
    };
    vec![term.rules[position].clause(term) + ".", weight]
}

/// Its children stand beside the choice of table.
#[component]
pub(super) fn RealTerm(props: &ChildrenProps) -> Html {
    let (term, tab, search) = (use_document().data.clone(), use_state(|| 0), use_state(String::new));
    let table = &TABLES[*tab];
    let rows = use_memo((term.clone(), *tab), |(term, _)| {
        Vec::from_iter((0..(table.count)(term)).map(|position| (table.row)(term, position)))
    });
    let lines: Vec<_> = rows.iter().map(|row| row.join(" ")).collect();
    let found = matching(lines.iter().map(String::as_str), &search);
    let options = TABLES.map(|table| {
        AttrValue::from(format!("{} {}", table.name, format::number((table.count)(&term) as f64)))
    });
    let setter = search.setter();
    html! {
        <>
            <div class="row">
                <Segmented class="data-tabs" label="Tables" options={options.to_vec()} selected={*tab}
                    onchange={move |place| tab.set(place)} />
                {props.children.clone()}
            </div>
            <Callout>{"These tables show a real term. To change it, edit its spreadsheet or its FET file, or export it as a workbook, and open that again."}</Callout>
            <section class="card stack" aria-label={table.name}>
                <div class="row">
                    {search_box(format!("Find {}", table.name.to_lowercase()), &search, move |text| setter.set(text))}
                    if found.len() > MOST_SHOWN {
                        <span class="help push">{format!("The first {MOST_SHOWN} of {}", format::number(found.len() as f64))}</span>
                    }
                </div>
                <div class="scrolls" tabindex="0" role="group" aria-label="Rows">
                    <table class="table term-table">
                        <thead><tr>for &header in table.headers { <th scope="col">{header}</th> }</tr></thead>
                        <tbody>
                            for &position in found.iter().take(MOST_SHOWN) {
                                <tr>for cell in &rows[position] { <td>{cell}</td> }</tr>
                            }
                        </tbody>
                    </table>
                </div>
            </section>
        </>
    }
}
