//! No two modules of one parent need each other, directly or by way of their siblings. It reads the paths
//! that begin with `crate::` or `super::`, and takes what a parent exports for the parent's own.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The names that lead to a module or an item from the root of its crate.
type Names = Vec<String>;

/// The code of each module under `folder`, without comments and tests.
fn modules(folder: &Path, parent: &[String]) -> BTreeMap<Names, String> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let own = match name {
            "tests" | "laws" => continue,
            "lib" | "main" | "mod" => parent.to_vec(),
            _ => [parent, &[name.to_owned()]].concat(),
        };
        if path.is_dir() {
            found.extend(modules(&path, &own));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|line| !line.ends_with("mod tests {"));
            found.insert(own, lines.filter(|line| !line.trim_start().starts_with("//")).collect());
        }
    }
    found
}

/// The paths that `text` begins with, each after `stem`: `a::{b, c::d}` has two. Also gives the rest.
fn paths<'a>(stem: &[String], text: &'a str) -> (Vec<Names>, &'a str) {
    if let Some(mut rest) = text.strip_prefix('{') {
        let mut all = Vec::new();
        loop {
            let (some, after) = paths(stem, rest.trim_start());
            all.extend(some);
            let end = after.find([',', '}']).expect("the braces close");
            rest = &after[end + 1..];
            if after[end..].starts_with('}') {
                return (all, rest);
            }
        }
    }
    let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(0));
    let path = match name {
        "crate" => Vec::new(),
        "super" => stem[..stem.len().saturating_sub(1)].to_vec(),
        _ => [stem, &[name.to_owned()]].concat(),
    };
    match rest.strip_prefix("::") {
        Some(rest) => paths(&path, rest),
        None => (vec![path], rest),
    }
}

/// For each module, the siblings that it or a module within it names.
fn needs(modules: &BTreeMap<Names, String>) -> BTreeMap<Names, BTreeSet<Names>> {
    let mut needs = BTreeMap::<_, BTreeSet<_>>::new();
    for (module, code) in modules {
        let starts = code.match_indices("crate::").chain(code.match_indices("super::"));
        let starts = starts.filter(|&(at, _)| !code[..at].ends_with("::"));
        for path in starts.flat_map(|(at, _)| paths(module, &code[at..]).0) {
            let fork = module.iter().zip(&path).position(|(own, other)| own != other);
            if let Some(fork) = fork.filter(|&fork| modules.contains_key(&path[..=fork])) {
                needs.entry(module[..=fork].to_vec()).or_default().insert(path[..=fork].to_vec());
            }
        }
    }
    needs
}

/// Each need that lies on a circle, in words.
fn circles(modules: &BTreeMap<Names, String>) -> Vec<String> {
    let needs = needs(modules);
    let leads_to = |start: &Names, goal: &Names| {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![start]);
        while let Some(next) = waiting.pop() {
            waiting.extend(needs.get(next).into_iter().flatten().filter(|&other| seen.insert(other)));
        }
        seen.contains(goal)
    };
    let pairs = needs.iter().flat_map(|(from, all)| all.iter().map(move |to| (from, to)));
    let on_circles = pairs.filter(|(from, to)| leads_to(to, from));
    on_circles.map(|(from, to)| format!("{} needs {}", from.join("::"), to.join("::"))).collect()
}

#[test]
fn no_modules_need_each_other() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let crates = fs::read_dir(root.join("crates")).unwrap().map(|entry| entry.unwrap().path());
    for folder in crates.chain([root.join("web")]).filter(|folder| folder.join("src").is_dir()) {
        assert_eq!(circles(&modules(&folder.join("src"), &[])), [""; 0], "in {}", folder.display());
    }
}

#[test]
fn a_circle_through_a_third_module_is_found() {
    let code = [
        ("a", "use crate::{b::B, d};"),
        ("b", ""),
        ("b/in", "super::super::c::f()"),
        ("c", "use super::a;"),
        ("d", ""),
    ];
    let modules = code.map(|(path, code)| (path.split('/').map(String::from).collect(), code.to_owned()));
    assert_eq!(circles(&modules.into()), ["a needs b", "b needs c", "c needs a"]);
}
