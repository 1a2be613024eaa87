//! The instances that an experiment can take: the examples, and the user's own.

use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_examples::Example;

use crate::state::{Document, Source};

#[derive(Default)]
pub(super) struct Shelf {
    documents: Vec<Rc<Document>>,
    /// Until the user chooses, an experiment takes the instance that is open.
    chosen: Option<BTreeSet<String>>,
    /// The files that were added here, and not opened in Solve.
    added: BTreeSet<String>,
}

/// What a reload must bring back of a shelf.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Selection {
    pub(super) documents: Vec<Rc<Document>>,
    pub(super) chosen: Option<BTreeSet<String>>,
    pub(super) added: BTreeSet<String>,
}

/// The name in results. A file has the one that `kicktable experiment` gives it.
pub(super) fn name_of(document: &Document) -> String {
    match &document.source {
        Source::File(name) => name.rsplit_once('.').map_or(&**name, |(stem, _)| stem).to_owned(),
        Source::Example(example) => example.title().to_owned(),
        Source::Edited => format!("{} (edited)", document.title()),
    }
}

/// Names are unique on a shelf. There is only one edited instance, the latest.
fn share_a_place(one: &Document, other: &Document) -> bool {
    name_of(one) == name_of(other) || (one.source == Source::Edited && other.source == Source::Edited)
}

fn are_run_alike(one: &Document, other: &Document) -> bool {
    *one.problem() == other.problem().under(one.weights())
}

impl Shelf {
    /// Takes the instance that is open in Solve, in the place of its earlier version. An added file
    /// is kept nowhere else, so one of the same name only makes way.
    pub(super) fn put(&mut self, document: Rc<Document>) {
        let name = name_of(&document);
        if let Some(added) =
            self.named(&name).filter(|old| self.is_added(&name) && !are_run_alike(old, &document))
        {
            let (renamed, was_chosen) =
                (self.renamed(added), self.chosen.iter().any(|chosen| chosen.contains(&name)));
            self.remove(&name);
            self.chosen.get_or_insert_default().extend(was_chosen.then(|| name_of(&renamed)));
            self.added.insert(name_of(&renamed));
            self.documents.push(Rc::new(renamed));
        }
        self.replace(document);
    }

    fn replace(&mut self, document: Rc<Document>) {
        self.documents.retain(|old| !share_a_place(old, &document));
        self.documents.push(document);
    }

    fn named(&self, name: &str) -> Option<&Rc<Document>> {
        self.documents.iter().find(|document| name_of(document) == name)
    }

    /// Under the first free name of the kind `comp01 (2)`.
    fn renamed(&self, document: &Document) -> Document {
        let name = name_of(document);
        let mut names = (2..).map(|number| format!("{name} ({number})"));
        let free = names.find(|name| self.named(name).is_none()).expect("the numbers do not end");
        let extension = document.title().strip_prefix(&name).unwrap_or_default();
        Document { source: Source::File(format!("{free}{extension}")), ..document.clone() }
    }

    /// Making the examples waits until they are first shown.
    pub(super) fn add_examples(&mut self) {
        for example in Example::ALL {
            if self.documents.iter().all(|document| name_of(document) != example.title()) {
                self.documents.push(Rc::new(Document::of_example(example)));
            }
        }
    }

    /// Each with whether it is chosen: the user's own by name, then the examples by size.
    pub(super) fn list(&self, open: &Document) -> Vec<(Rc<Document>, bool)> {
        let is_chosen =
            |name| self.chosen.as_ref().map_or(name == name_of(open), |names| names.contains(&name));
        let mut list: Vec<_> =
            self.documents.iter().map(|one| (one.clone(), is_chosen(name_of(one)))).collect();
        list.sort_by_key(|(document, _)| match document.source {
            Source::Example(example) => {
                (Example::ALL.iter().position(|&other| other == example), String::new())
            }
            _ => (None, name_of(document)),
        });
        list
    }

    pub(super) fn choose(&mut self, open: &Document, name: String, is_chosen: bool) {
        let names = self.chosen.get_or_insert_with(|| BTreeSet::from([name_of(open)]));
        if is_chosen {
            names.insert(name);
        } else {
            names.remove(&name);
        }
    }

    /// Chooses a file for the experiment, beside those that are chosen already.
    pub(super) fn add(&mut self, open: &Document, document: Document) {
        let name = name_of(&document);
        let is_same = |old: &&Rc<Document>| {
            let is_namesake = name_of(old)
                .strip_prefix(&name)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(" ("));
            is_namesake && are_run_alike(old, &document)
        };
        if let Some(same) = self.documents.iter().find(is_same) {
            return self.choose(open, name_of(same), true);
        }
        let document = if self.named(&name).is_some() { self.renamed(&document) } else { document };
        self.choose(open, name_of(&document), true);
        self.added.insert(name_of(&document));
        self.documents.push(Rc::new(document));
    }

    pub(super) fn is_added(&self, name: &str) -> bool {
        self.added.contains(name)
    }

    pub(super) fn remove(&mut self, name: &str) {
        self.documents.retain(|document| name_of(document) != name);
        self.added.remove(name);
        if let Some(chosen) = &mut self.chosen {
            chosen.remove(name);
        }
    }

    /// An example can be made again, and what was only opened in Solve is saved there.
    pub(super) fn needs_saving(&self, document: &Document) -> bool {
        let name = name_of(document);
        let is_chosen = self.chosen.as_ref().is_some_and(|chosen| chosen.contains(&name));
        let is_built_in =
            matches!(document.source, Source::Example(_)) && document.pins().placements().is_empty();
        (is_chosen || self.is_added(&name)) && !is_built_in
    }

    pub(super) fn selection(&self) -> Selection {
        let documents =
            self.documents.iter().filter(|document| self.needs_saving(document)).cloned().collect();
        Selection { documents, chosen: self.chosen.clone(), added: self.added.clone() }
    }

    /// The instance that is open is newer than its saved copy.
    pub(super) fn restore(&mut self, Selection { documents, chosen, added }: Selection, open: &Rc<Document>) {
        (self.chosen, self.added) = (chosen, added);
        documents.into_iter().for_each(|document| self.replace(document));
        self.put(open.clone());
    }
}

#[cfg(test)]
mod tests {
    use kicktable_examples::Example;
    use kicktable_model::{Problem, Term};

    use super::*;

    #[test]
    fn instances_of_one_name_are_all_kept() {
        let file = |example: Example| Document::new(example.problem(), Source::File("a.b.ctt".into()));
        let (mut shelf, open) = (Shelf::default(), Rc::new(Document::default()));
        let listed = |shelf: &Shelf| {
            Vec::from_iter(
                shelf
                    .list(&open)
                    .into_iter()
                    .map(|(one, chosen)| (name_of(&one), one.term().courses.len(), chosen)),
            )
        };
        let [small, faculty, university] = [Example::Small, Example::Faculty, Example::University]
            .map(|example| example.problem().term.courses.len());
        shelf.put(open.clone());
        for example in [Example::Small, Example::Faculty, Example::Small, Example::Faculty] {
            shelf.add(&open, file(example));
        }
        let example = (name_of(&open), faculty, true);
        assert_eq!(
            listed(&shelf),
            [("a.b".into(), small, true), ("a.b (2)".into(), faculty, true), example.clone()]
        );
        shelf.put(Rc::new(file(Example::University)));
        let kept = [("a.b (2)".into(), faculty, true), ("a.b (3)".into(), small, true), example];
        assert_eq!(listed(&shelf), [&[("a.b".into(), university, false)], &kept[..]].concat());
    }

    /// The names are the keys of the list on the page.
    #[test]
    fn no_name_is_listed_twice() {
        let document = |name: &str, source| {
            Rc::new(Document::new(
                Problem::new(Term { name: name.into(), ..Term::clone(&Example::Small.problem().term) }),
                source,
            ))
        };
        let (mut shelf, latest) = (Shelf::default(), document("Spring", Source::Edited));
        shelf.put(document("Autumn", Source::Edited));
        shelf.put(document("", Source::File("Spring (edited).ctt".into())));
        shelf.put(latest.clone());
        assert_eq!(shelf.list(&latest), [(latest, true)]);
    }
}
