//! FET's files in the command.

mod against_fet;
mod damage;
mod lists;
mod polytechnic;

use crate::common::Desk;
use polytechnic::constraint;
use serde_json::json;

const SOLVE: &str = "solve term.fet --evaluations 40000 --seed 1";
/// The status for the polytechnic, one of whose activities has no students.
const PARTLY: i32 = 3;

fn desk(term: &str) -> Desk {
    let desk = Desk::new();
    desk.write("term.fet", term);
    desk
}

#[test]
fn check_gives_a_solved_timetable_the_figures_that_solve_gave() {
    let desk = desk(&polytechnic::plain());
    let solved = desk.json(&format!("{SOLVE} --output out.xml"), PARTLY);
    let checked = desk.json("check term.fet out.xml", PARTLY);
    for key in ["violations", "fet_soft", "soft", "broken_wishes", "not_applied"] {
        assert_eq!(solved[key], checked[key], "{key}");
    }
    assert!(
        solved["fet_soft"].as_f64() >= solved["lower_bound"].as_f64()
            && solved["lower_bound"].as_f64() > Some(0.0)
    );
    assert!(
        desk.read("out.xml").contains("<Id>16</Id>\n\t<Day>Thu</Day>\n\t<Hour>11</Hour>"),
        "the lock holds"
    );
    assert!(desk.run("check term.fet out.xml", PARTLY).stdout.contains("No fault was found"));
}

#[test]
fn a_locked_activity_is_pinned_to_its_locked_room_too() {
    let in_hall =
        constraint(("ActivityPreferredRoom", 100, "Activity_Id=16;Room=Hall;Permanently_Locked=true"));
    let desk = desk(&polytechnic::with("", &in_hall));
    desk.run("convert term.fet term.json", 0);
    let project: serde_json::Value = serde_json::from_str(&desk.read("term.json")).unwrap();
    assert_eq!([&project["pins"][0][0], &project["pins"][0][1]], [&json!(16), &json!("Hall")]);
}

#[test]
fn a_seed_repeats_on_one_thread_or_several_and_a_start_is_kept() {
    let desk = desk(&polytechnic::plain());
    for flags in ["--threads 1", "--threads 3", "--strategy TS(T+R)>BestKick(2)"] {
        let run = || desk.command(&format!("{SOLVE} {flags}")).output().unwrap().stdout;
        assert!(run().starts_with(b"<?xml") && run() == run(), "{flags}");
    }
    desk.run(&format!("{SOLVE} --output out.xml"), PARTLY);
    assert_eq!(
        desk.run("solve term.fet --from out.xml --evaluations 0", PARTLY).stdout,
        desk.read("out.xml")
    );
}

#[test]
fn a_clash_or_a_missing_activity_is_never_passed() {
    let desk = desk(&polytechnic::plain());
    let at_once =
        |id| format!("<Activity><Id>{id}</Id><Day>Tue</Day><Hour>9</Hour><Room>Hall</Room></Activity>");
    desk.write(
        "bad.xml",
        format!("<Activities_Timetable>{}{}</Activities_Timetable>", at_once(2), at_once(9)),
    );
    let checked = desk.json("check term.fet bad.xml", 1);
    assert_eq!(
        ["lectures", "teacher_clashes", "room_occupancy"].map(|key| &checked["hard"][key]),
        [17, 1, 1]
    );
    let clash = "Tutor A has Statics no. 2 and Stress & Strain no. 9 at once on Tue 9.";
    assert!(checked["broken_musts"].as_array().unwrap().contains(&json!(clash)), "{checked}");
    assert!(desk.run("check term.fet bad.xml", 1).stdout.contains("NOT feasible"));
}

#[test]
fn what_is_not_applied_is_named_with_every_verdict() {
    let unknown_kind = polytechnic::with(&constraint(("TeachersMaxCoffees", 100, "Cups=2")), "");
    let unknown_field =
        polytechnic::with(&constraint(("TeachersMaxGapsPerWeek", 100, "Max_Gaps=9;Except=Fri")), "");
    let virtual_room = polytechnic::plain().replace("<Capacity>90", "<Virtual>true</Virtual><Capacity>90");
    for (term, named) in
        [(unknown_kind, "MaxCoffees"), (unknown_field, "Except"), (virtual_room, "virtual rooms")]
    {
        let desk = desk(&term);
        for line in [&format!("{SOLVE} --output out.xml"), "check term.fet out.xml"] {
            let ended = desk.run(line, PARTLY);
            assert!(ended.stdout.contains("PARTLY") && !ended.stdout.contains("Nothing clashes"), "{line}");
            assert!(ended.stdout.contains(named) && ended.stderr.contains(named), "{line}");
            assert!(desk.json(line, PARTLY)["not_applied"][0].as_str().unwrap().contains(named), "{line}");
        }
    }
}

#[test]
fn diagnose_counts_a_term_and_proves_an_impossible_one() {
    let counts = json!({
        "courses": 7, "lectures": 19, "periods_taught": 30, "teachers": 5, "curricula": 5, "rooms": 4,
        "days": 5, "periods_per_day": 8,
    });
    assert_eq!(desk(&polytechnic::plain()).json("diagnose term.fet", 0)["counts"], counts);

    let over_lunch =
        ("ActivityPreferredStartingTime", 100, "Activity_Id=6;Preferred_Day=Mon;Preferred_Hour=11");
    let desk = desk(&polytechnic::with(&constraint(over_lunch), ""));
    assert!(desk.run("diagnose term.fet", 1).stdout.contains("Drawing no. 6, as it is pinned, has no start"));
    assert!(desk.run(SOLVE, 1).stderr.contains("no timetable can be feasible: Drawing no. 6"));
}

#[test]
fn what_cannot_be_done_with_a_fet_file_is_refused_by_name() {
    let desk = desk(&polytechnic::plain());
    for (line, said) in [
        ("solve term.fet --output term.fet", "this is the instance"),
        ("solve term.fet --output out.sol", "goes to .xml"),
        ("check term.fet term.fet", "an instance, not a solution"),
    ] {
        let ended = desk.run(line, 2);
        assert!(ended.stderr.contains(said), "{line}: {}", ended.stderr);
    }
    assert_eq!(desk.names(), ["term.fet"]);
}

#[test]
fn a_project_holds_the_file_whole_with_its_locks_as_pins() {
    let desk = desk(&polytechnic::with(&constraint(("TeachersMaxCoffees", 100, "Cups=2")), ""));
    desk.run("convert term.fet term.json", 0);
    let project: serde_json::Value = desk.read("term.json").parse().unwrap();
    assert_eq!((&project["version"], &project["pins"][0][0]), (&json!(2), &json!(16)));
    let [from_fet, from_project] = ["fet", "json"].map(|kind| desk.json(&SOLVE.replace("fet", kind), PARTLY));
    for key in ["solution", "fet_soft", "not_applied"] {
        assert_eq!(from_fet[key], from_project[key], "{key}");
    }
    let lock = "<Id>16</Id>\n\t<Day>Thu</Day>";
    desk.write(
        "moved.xml",
        from_fet["solution"].as_str().unwrap().replace(lock, &lock.replace("Thu", "Fri")),
    );
    assert_eq!(desk.json("check term.json moved.xml", 1)["hard"]["pins"], 1);
}

#[test]
fn a_repair_follows_a_change_of_the_data() {
    let desk = desk(&polytechnic::plain());
    desk.run(&format!("{SOLVE} --output old.json"), PARTLY);
    desk.write("term.fet", polytechnic::plain().replace(">Hall<", ">New Hall<"));
    let repaired = desk.json(&format!("{SOLVE} --from old.json --repair"), PARTLY);
    assert!(repaired["retimed"] == 0 && repaired["moved"].as_u64() > Some(0), "{repaired}");
}

#[test]
fn the_benchmark_costs_apply_on_top_and_leave_fets_total_alone() {
    let desk = desk(&polytechnic::plain());
    let plain = desk.json(&format!("{SOLVE} --output out.xml"), PARTLY);
    let weighed = desk.json("check term.fet out.xml --weight isolated_lectures=2", PARTLY);
    assert!(weighed["soft"]["isolated_lectures"].as_f64() > Some(0.0));
    assert!(weighed["cost"].as_f64() > plain["cost"].as_f64() && weighed["fet_soft"] == plain["fet_soft"]);
}

#[test]
fn an_experiment_takes_it_beside_an_instance() {
    let desk = desk(&polytechnic::plain());
    desk.add("small.ectt", kicktable_examples::Example::Small);
    desk.run(
        "experiment term.fet small.ectt --strategy auto SA(K+M+L) --runs 1 --evaluations 20000 -o runs.csv",
        0,
    );
    assert_eq!(desk.read("runs.csv").lines().count(), 5);
    assert!(desk.read("runs.csv").contains("term,auto,1,0,"));
}

#[test]
fn a_second_list_of_breaks_is_left_out_with_a_warning() {
    let second = constraint(("BreakTimes", 100, "Number_of_Break_Times=0"));
    let said = desk(&polytechnic::with(&second, "")).run("diagnose term.fet", 0).stderr;
    assert!(said.contains("“ConstraintBreakTimes” is left out"), "{said}");
}

#[test]
fn an_activity_that_a_list_names_twice_counts_once() {
    let twice =
        constraint(("MinDaysBetweenActivities", 100, "Activity_Id=2;Activity_Id=2;Activity_Id=9;MinDays=1"));
    let desk = desk(&polytechnic::with(&twice, ""));
    desk.run("convert term.fet term.json", 0);
    desk.run("solve term.json --evaluations 40000 --seed 1", PARTLY);
}
