//! Green means that all was checked. One thing in the tables of a clash-free term is damaged or dropped, and
//! the result is a question, a refusal, a violation, the same term, or a verdict that names what was lost.

use kicktable_model::{Standing, Timetable};
use kicktable_search::Random;

use super::*;

const DAYS: [&str; 4] = ["Monday", "Tuesday", "Wednesday", "Thursday"];
const COURSES: [&str; 4] = ["Algebra", "Botany", "Chemistry", "Drawing"];
const TEACHERS: [&str; 2] = ["Analysis lecturer", "Field tutor"];
const GROUPS: [&str; 2] = ["Biology 1", "Physics 2"];
const ROOMS: [&str; 2] = ["Main Hall", "Garden Annexe"];

/// Its name and its rows, the header first.
type Sheet = (String, Vec<Vec<String>>);

/// Each course has a day of its own, and all that is closed or booked is so from 11:00 on.
fn tables(random: &mut Random, is_real: bool) -> Vec<Sheet> {
    let mut pick = |count: usize| random.below(count);
    let turn = pick(4);
    let (mut courses, mut timetable, mut week) = (String::new(), String::new(), String::new());
    for (at, course) in COURSES.iter().enumerate() {
        let (teacher, group, room, day) =
            (TEACHERS[at % 2], GROUPS[at / 2], ROOMS[pick(2)], DAYS[(at + turn) % 4]);
        let (length, weeks) = if is_real { (1 + at % 2, ["odd", "even"][pick(2)]) } else { (1, "all") };
        courses += &format!("\n{course},{teacher},{group},1,{length},{},{weeks}", 20 + pick(10));
        timetable += &format!("\n{course},{teacher},{group},{day},09:00,{}:00,{room},{weeks}", 9 + length);
        week += &format!("\n{},{:02}:00,{}:00", DAYS[at], 9 + at, 10 + at);
    }
    let mut sheets = vec![
        ("courses", format!("Course,Teacher,Group,Lectures,Length,Students,Weeks{courses}")),
        ("rooms", format!("Room,Seats\n{},40\n{},50", ROOMS[0], ROOMS[1])),
        ("week", format!("Day,Start,End{week}")),
        (
            "staff",
            format!(
                "Teacher,Not available\n{},{} from 11:00\n{},{} 11:00-13:00",
                TEACHERS[0], DAYS[0], TEACHERS[1], DAYS[1]
            ),
        ),
        (
            "unavailability",
            format!("Teacher,Day,Start,End\n{},{},11:00,13:00", TEACHERS[pick(2)], DAYS[2 + pick(2)]),
        ),
        ("timetable", format!("Course,Teacher,Group,Day,Start,End,Room,Weeks{timetable}")),
    ];
    if is_real {
        sheets.extend([
            (
                "bookings",
                format!(
                    "Room,Day,Start,End\n{},{},11:00,13:00\n{},Monday,11:00,13:00",
                    ROOMS[0],
                    DAYS[pick(4)],
                    ROOMS[1]
                ),
            ),
            (
                "rules",
                format!("Rule,Weight,For,At most\nperiods a day,must,teacher: {},3", TEACHERS[pick(2)]),
            ),
            ("pins", format!("Course,Day,Start\nAlgebra,{},09:00", DAYS[turn])),
        ]);
    }
    let cells = |line: &str| line.split(',').map(str::to_owned).collect();
    sheets.into_iter().map(|(name, text)| (name.to_owned(), text.lines().map(cells).collect())).collect()
}

#[derive(Clone, Copy, Debug)]
enum Damage {
    Slip,
    WordAdded,
    Gibberish,
    NotGiven,
    Emptied,
}

impl Damage {
    const ALL: [Self; 5] = [Self::Slip, Self::WordAdded, Self::Gibberish, Self::NotGiven, Self::Emptied];

    fn done_to(self, text: &str) -> String {
        match self {
            Self::Slip if text.starts_with(char::is_alphabetic) => format!("{}{}", &text[..1], &text[2..]),
            Self::Slip => format!("{text}o"),
            Self::WordAdded => format!("{text} perhaps"),
            Self::Gibberish => "Qzxw".to_owned(),
            Self::NotGiven => "n/a".to_owned(),
            Self::Emptied => String::new(),
        }
    }
}

/// A damaged copy of the tables.
struct Case {
    what: String,
    sheets: Vec<Sheet>,
    /// An amber verdict must hold one of these.
    names: Vec<String>,
    /// Whether the tables may well be meant as they now are.
    may_be_meant: bool,
}

fn cases(sheets: &[Sheet], random: &mut Random) -> Vec<Case> {
    let mut cases = Vec::new();
    for (at, (name, rows)) in sheets.iter().enumerate() {
        let mut add = |what: String, row: usize, may_be_meant, change: &dyn Fn(&mut Sheet)| {
            let mut sheets = sheets.to_vec();
            change(&mut sheets[at]);
            let mut names = vec![format!("“{}”", sheets[at].0), rows[row][0].clone()];
            names.extend(what.strip_suffix(" dropped").map(str::to_lowercase).filter(|_| row == 0));
            names.extend(
                ["No course", "without a", "“Qzxw”"]
                    .map(str::to_owned)
                    .into_iter()
                    .chain(rows.iter().map(|row| row[0].clone()))
                    .filter(|_| row == 0),
            );
            names.extend(
                sheets[at]
                    .1
                    .get(row)
                    .into_iter()
                    .flatten()
                    .filter(|cell| !cell.is_empty() && !rows[row].contains(cell))
                    .cloned(),
            );
            cases.push(Case { what: format!("{name}: {what}"), sheets, names, may_be_meant });
        };
        let mut any_row = || 1 + random.below(rows.len() - 1);
        let row = any_row();
        add("dropped".into(), 0, true, &|sheet| sheet.1.clear());
        add("renamed".into(), 0, name == "pins", &|sheet| sheet.0 = "Qzxw".into());
        add("header dropped".into(), 0, false, &|sheet| drop(sheet.1.remove(0)));
        add(format!("row {row} dropped"), row, true, &|sheet| drop(sheet.1.remove(row)));
        for (column, header) in rows[0].iter().enumerate() {
            add(format!("{header} dropped"), 0, true, &|sheet| {
                sheet.1.iter_mut().for_each(|row| drop(row.remove(column)))
            });
            for damage in Damage::ALL {
                for row in [0, any_row()] {
                    // An empty cell says that there is none, and the week's days may have any names.
                    let is_void = matches!(damage, Damage::Emptied | Damage::NotGiven);
                    let may_be_meant = row > 0 && (is_void || name == "week" && header == "Day");
                    add(format!("{header}, row {row}: {damage:?}"), row, may_be_meant, &|sheet| {
                        sheet.1[row][column] = damage.done_to(&rows[row][column])
                    });
                }
            }
        }
    }
    cases
}

fn opened(sheets: &[Sheet]) -> Option<Project> {
    let text = |rows: &[Vec<String>]| String::from_iter(rows.iter().map(|row| row.join(",") + "\n"));
    let files = Vec::from_iter(
        sheets.iter().filter(|sheet| !sheet.1.is_empty()).map(|(name, rows)| csv(name, &text(rows))),
    );
    let reading = read(&files, None, &choices(&["timetable:timetable=start"]));
    reading.outcome.is_ok().then(|| project_of(reading))
}

/// Why the outcome is a silent loss, if it is one.
fn silence(case: &Case, whole: &Project) -> Option<String> {
    let project = opened(&case.sheets)?;
    let verdict = project.problem.verdict(project.timetable.as_ref().unwrap_or(&Timetable::default()));
    let is_same = (&project.problem, &project.timetable) == (&whole.problem, &whole.timetable);
    let caveats = verdict.coverage.caveats().join(" ");
    match verdict.standing() {
        Standing::Broken => None,
        Standing::PartlyChecked if case.names.iter().any(|name| caveats.contains(name)) => None,
        Standing::PartlyChecked => Some(format!("{}: only “{caveats}”", case.what)),
        Standing::Sound if is_same || case.may_be_meant => None,
        Standing::Sound => Some(format!("{}: green, on another term", case.what)),
    }
}

fn damage_all(seed: u64, is_real: bool) {
    let mut random = Random::new(seed);
    let sheets = tables(&mut random, is_real);
    let whole = opened(&sheets).unwrap();
    assert_eq!(whole.problem.term.has_own_rules(), is_real);
    assert_eq!(whole.problem.verdict(whole.timetable.as_ref().unwrap()).warnings(), [""; 0]);
    let silent = Vec::from_iter(cases(&sheets, &mut random).iter().filter_map(|case| silence(case, &whole)));
    assert!(silent.is_empty(), "seed {seed}:\n{}", silent.join("\n"));
}

#[test]
fn no_damage_to_the_tables_of_a_simple_term_passes_in_silence() {
    damage_all(0, false);
}

#[test]
fn no_damage_to_the_tables_of_a_real_term_passes_in_silence() {
    damage_all(1, true);
}

/// Or else a cell could be passed over, and the damaged tables be taken for the same term.
#[test]
fn a_cell_that_states_something_else_is_seen_in_the_term() {
    let sheets = tables(&mut Random::new(2), true);
    let whole = opened(&sheets).unwrap();
    for (at, (name, rows)) in sheets.iter().enumerate() {
        for (column, text) in rows[1].iter().enumerate() {
            let pairs = [
                TEACHERS,
                GROUPS,
                ROOMS,
                ["odd", "even"],
                ["Algebra", "Botany"],
                ["Monday", "Tuesday"],
                ["Wednesday", "Thursday"],
                ["11:00", "12:00"],
                ["13:00", "12:00"],
                ["09:00", "10:00"],
                ["must", "5"],
                ["periods a day", "days a week"],
            ];
            let swapped =
                pairs.iter().flat_map(|&[a, b]| [(a, b), (b, a)]).find(|(one, _)| text.contains(one));
            let mut other = sheets.clone();
            other[at].1[1][column] = swapped
                .map_or_else(|| (text.parse::<u32>().unwrap() + 1).to_string(), |(a, b)| text.replace(a, b));
            let is_same = opened(&other).is_some_and(|other| {
                (other.problem, other.timetable) == (whole.problem.clone(), whole.timetable.clone())
            });
            assert!(!is_same, "{name}, {}", rows[0][column]);
        }
    }
}
