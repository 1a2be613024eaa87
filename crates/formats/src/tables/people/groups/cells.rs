//! The groups that the cells of a row name.

use kicktable_project::reading::Quoted;
use kicktable_project::text::clean_name;

use super::{EVERYBODY, Groups, NAME, Path};
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::lists::{Item, completed, items, joined, ranged};
use crate::tables::register::loosely;
use crate::tables::schema::Field;
use crate::tables::terms::Terms;
use crate::tables::view::{Cell, Record};
use crate::tables::words::{is_blank, means};

/// A row that multiplies out to more is surely misread.
const MOST_IN_A_ROW: usize = 10_000;

impl Groups {
    fn is_known(&self, name: &str) -> bool {
        self.alone.contains(&loosely(name)) || self.register.find(name).is_some_and(|at| at < self.listed)
    }

    /// The groups in "Y1-Y3" or "1AB", if those are groups.
    fn spelt_out(&self, name: &str) -> Option<Vec<String>> {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_uppercase());
        let lettered = Vec::from_iter(name[stem.len()..].chars().map(|letter| format!("{stem}{letter}")));
        let are_groups = |names: &Vec<String>| {
            names.len() > 1 && names.iter().filter(|name| self.is_known(name)).count() > 1
        };
        ranged(name)
            .filter(are_groups)
            .or(Some(lettered).filter(|names| !stem.is_empty() && are_groups(names)))
    }

    /// The names in a cell. `+`, `/`, `&` and "and" part names that are known, or that are codes alike.
    fn cut(&self, cell: Cell, inquiry: &mut Inquiry) -> Vec<Item> {
        let is_listed = |name: &str| {
            self.register
                .exactly(name)
                .or(self.register.by_code(name).filter(|_| !name.contains([',', ';', '|', '/'])))
                .is_some_and(|at| at < self.listed)
        };
        let shape = |name: &str| {
            String::from_iter(
                name.chars()
                    .map(|c| {
                        if c.is_ascii_digit() {
                            '0'
                        } else if c.is_uppercase() {
                            'A'
                        } else {
                            c
                        }
                    })
                    .filter(|c| !c.is_lowercase()),
            )
        };
        let further = |item: Item| {
            let pieces = completed(joined(&item.name), &|name| self.is_known(name));
            let are_codes = pieces.iter().all(|piece| {
                shape(piece) == shape(&pieces[0])
                    && (piece.contains(|c: char| c.is_ascii_digit()) && !piece.starts_with("20")
                        || !piece.contains(char::is_lowercase) && !piece.contains(char::is_numeric))
            });
            let words = Vec::from_iter(item.name.split(' ').map(str::to_owned));
            let pieces = match pieces.len() {
                _ if item.is_literal || is_listed(&item.name) => return vec![item],
                2.. if are_codes || pieces.iter().any(|piece| self.is_known(piece)) => pieces,
                _ if words.len() > 1 && words.iter().all(|word| word.len() > 1 && self.is_known(word)) => {
                    words
                }
                _ => match self.spelt_out(&item.name) {
                    Some(names) => names,
                    None => return vec![item],
                },
            };
            pieces.into_iter().map(|name| Item { name, is_literal: false }).collect()
        };
        if !is_listed(cell.text)
            && cell.text.split(' ').skip(1).any(|word| word.len() > 3 && means(word, "except"))
        {
            inquiry.complain(
                cell.place,
                format_args!("{} names groups that do not attend; list those that do", Quoted(cell.text)),
            );
            return Vec::new();
        }
        let plain = items(cell.text, true, &is_listed);
        let (count, all) = (plain.len(), Vec::from_iter(plain.into_iter().flat_map(further)));
        if all.len() < 2 || cell.view.is_ours() && all.len() == count {
            return all;
        }
        let offers = [
            (2, "auto", "By , ; | + / & or “and”"),
            (1, "commas", "Only by , ; or |"),
            (0, "none", "Each cell is one name"),
        ];
        let text = format_args!(
            "How are the names in {} separated, as in {}?",
            Quoted(cell.header()),
            Quoted(cell.text)
        );
        match inquiry.choose(cell.place, ("list", &cell.subject()), text, &offers, Guess::Quiet(2)) {
            Some(0) => vec![Item { name: cell.text.to_owned(), is_literal: false }],
            Some(1) => items(cell.text, true, &is_listed),
            _ => all,
        }
    }

    /// The names that a field's cells give. Numbered columns each give some, and others are joined.
    pub(super) fn names(&self, record: Record, field: Field, inquiry: &mut Inquiry) -> Vec<Item> {
        let mut all: Vec<Item> = Vec::new();
        let cells = record.cells(field);
        let is_said = |item: &Item| {
            item.is_literal || !is_blank(&item.name) || self.register.exactly(&item.name).is_some()
        };
        for (position, &cell) in cells.iter().enumerate() {
            let own = Vec::from_iter(self.cut(cell, inquiry).into_iter().filter(is_said));
            let stem = |cell: Cell<'_>| cell.header().replace(|c: char| !c.is_alphabetic(), "");
            if all.is_empty() || position > 0 && stem(cell) == stem(cells[0]) {
                all.extend(own);
            } else if !own.is_empty() {
                let join = |first: &Item| {
                    own.iter()
                        .map(|second| Item {
                            name: format!("{} {}", first.name, second.name),
                            is_literal: false,
                        })
                        .collect::<Vec<_>>()
                };
                all = all.iter().flat_map(join).take(MOST_IN_A_ROW).collect();
            }
        }
        all
    }

    /// Each with whether its name is literal. Its name may be [`EVERYBODY`].
    pub(super) fn paths(&self, record: Record, terms: &Terms, inquiry: &mut Inquiry) -> Vec<(Path, bool)> {
        let codes = self.names(record, Field::CurriculumCode, inquiry);
        let is_code = |item: &Item| self.register.find_code(&item.name).is_some_and(|at| at < self.listed);
        if !codes.is_empty() && codes.iter().all(is_code) {
            return codes.into_iter().map(|code| ([String::new(), String::new(), code.name], true)).collect();
        }
        let names = Some(self.names(record, Field::Curricula, inquiry))
            .filter(|names| !names.is_empty())
            .unwrap_or(codes);
        let or_any = |items: Vec<Item>| {
            if items.is_empty() { vec![Item { name: String::new(), is_literal: false }] } else { items }
        };
        let is_all = |item: &Item| {
            !item.is_literal
                && (means(&item.name, "everyone") || item.name == "*")
                && self.register.exactly(&item.name).is_none()
        };
        let part = |item: &Item| {
            if is_all(item) {
                String::new()
            } else if item.is_literal {
                item.name.clone()
            } else {
                clean_name(&item.name)
            }
        };
        let (programmes, years) = (
            or_any(self.names(record, Field::Programme, inquiry)),
            or_any(items(&terms.year_of(record), true, &|_| false)),
        );
        let mut paths = Vec::new();
        for name in or_any(names) {
            for (programme, year) in programmes
                .iter()
                .flat_map(|programme| years.iter().map(move |year| (programme, year)))
                .take(MOST_IN_A_ROW.saturating_sub(paths.len()).max(1))
            {
                let mut path = [programme, year, &name].map(part);
                if path.iter().all(String::is_empty) && [programme, year, &name].into_iter().any(is_all) {
                    path[NAME] = EVERYBODY.to_owned();
                }
                paths.extend(
                    (name.is_literal || path.iter().any(|part| !part.is_empty()))
                        .then_some((path, name.is_literal)),
                );
            }
        }
        paths
    }
}
