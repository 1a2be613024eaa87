//! Files of other modes, other versions, and with damage.

use kicktable_formats::read_project;
use kicktable_model::Diagnosis;
use kicktable_project::File;
use kicktable_search::Random;
use kicktable_solver::{Budget, Job, Plan, Team};

use super::{desk, polytechnic};

fn file(text: String) -> File {
    File { name: "term.fet".into(), bytes: text.into_bytes() }
}

#[test]
fn an_error_names_the_place_and_the_cause() {
    let sound = polytechnic::plain();
    for (old, new, said) in [
        ("<Mode>Official", "<Mode>Mornings_Afternoons", "mode “Mornings_Afternoons”"),
        ("<Teacher>Tutor B", "<Teacher>Tutor Z", "“Tutor Z”"),
        ("<Duration>3", "<Duration>9", "lasts 9 hours"),
        ("<Activity_Id>16", "<Activity_Id>61", "there is no activity 61"),
        ("<Weight_Percentage>62", "<Weight_Percentage>162", "from 0 to 100"),
        ("</Capacity>", "</Seats>", "not well-formed"),
    ] {
        let told = desk(&sound.replacen(old, new, 1)).run("diagnose term.fet", 2).stderr;
        let line = 1 + sound[..sound.find(old).unwrap()].matches('\n').count();
        let place = told.strip_prefix("error: term.fet, line ").and_then(|rest| rest.split(':').next());
        // An activity's faults are told at its first line.
        let is_near =
            place.is_some_and(|place| (line.saturating_sub(6)..=line).contains(&place.parse().unwrap()));
        assert!(is_near && told.contains(said), "{new} in line {line}: {told}");
    }
}

#[test]
fn the_spellings_of_versions_5_to_7_mean_the_same() {
    let read = |text| read_project(&[file(text)]).unwrap().value;
    let sound = polytechnic::plain();
    let fifth = sound.replace("<Mode>Official</Mode>", "").replace("6.8.5", "5.40.0");
    let shorter = [
        ("Teacher_Name", "Teacher"),
        ("Tag_Name", "Tag"),
        ("Subject_Name", "Subject"),
        ("Preferred_Day", "Day"),
        ("Preferred_Starting_Hour", "Hour"),
    ];
    let seventh =
        shorter.iter().fold(sound.replace("6.8.5", "7.0.8"), |text, (old, new)| text.replace(old, new));
    let from_windows = format!("\u{FEFF}{}", sound.replace('\n', "\r\n"));
    let expected = read(sound);
    assert_eq!(expected.problem.term.not_applied, [""; 0]);
    for text in [fifth, seventh, from_windows] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn a_file_with_odd_values_is_refused_or_searched_without_a_panic() {
    let sound = polytechnic::plain();
    let values: Vec<_> =
        sound.match_indices("</").map(|(end, _)| sound[..end].rfind('>').unwrap() + 1..end).collect();
    let odd = ["", "0", "1", "2", "8", "19", "99", "65536", "999999", "-1", "false", "Hall", "Year 1", "Tue"];
    let (mut random, mut searched) = (Random::new(1), 0);
    for seed in 0..600 {
        let mut text = sound.clone();
        text.replace_range(values[random.below(values.len())].clone(), odd[random.below(odd.len())]);
        let Ok(loaded) = read_project(&[file(text)]) else { continue };
        let term = loaded.value.problem;
        let job = Job::new(term.clone(), Plan::Auto, Budget::Evaluations(200), seed);
        let in_turn = |tasks: Vec<kicktable_solver::Task>| tasks.into_iter().for_each(|task| task());
        let team = Team::solve(&job, 1, in_turn, &|| 0.0, &|_| true).unwrap();
        let best = team.winner().best();
        assert_eq!(term.totals(&team.winner().best_timetable()).score, best, "seed {seed}");
        assert!(Diagnosis::of(&term).proofs.is_empty() || best.violations > 0, "seed {seed}");
        searched += 1;
    }
    assert!(searched > 100, "{searched}");
}
