//! Both directions, against FET's own solver.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use super::polytechnic::{self, constraint};
use super::{PARTLY, SOLVE, desk};
use crate::common::Desk;

/// FET never gives up on locks that break a constraint, so only time tells that it refuses them.
const PATIENCE: Duration = Duration::from_secs(120);

fn is_installed() -> bool {
    let is_installed = Command::new("fet-cl").arg("--version").output().is_ok();
    if !is_installed {
        assert!(std::env::var("KICKTABLE_REQUIRE_SHARED").as_deref() != Ok("1"), "fet-cl is missing");
        // The test harness hides what `eprintln!` prints in a test that passes.
        std::io::stderr().write_all(b"skipped, since fet-cl is missing\n").unwrap();
    }
    is_installed
}

/// Has FET solve `NAME.fet`, and gives the path of its timetable and its soft total.
fn solved_by_fet(desk: &Desk, name: &str, seed: u32) -> (String, f64) {
    let seeds = ["10", "11", "12", "20", "21", "22"].map(|part| format!("--randomseeds{part}={seed}"));
    let mut command = Command::new("fet-cl");
    command.current_dir(desk.path("")).stdin(Stdio::null()).stdout(Stdio::null());
    let flags = [&format!("--inputfile={name}.fet"), "--outputdir=.", "--htmllevel=0"];
    let (mut fet, began) = (command.args(flags).args(seeds).spawn().unwrap(), Instant::now());
    while fet.try_wait().unwrap().is_none() && began.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(20));
    }
    fet.kill().unwrap();
    assert!(fet.wait().unwrap().success(), "fet-cl found no timetable: {}", desk.read("logs/errors.txt"));
    assert_eq!(
        desk.read("logs/warnings.txt").trim_start_matches('\u{FEFF}'),
        "",
        "FET takes all of the file"
    );
    let report = desk.read(&format!("timetables/{name}/{name}_soft_conflicts.txt"));
    let total =
        report.lines().find(|line| line.starts_with("Total")).and_then(|line| line.rsplit(' ').next());
    (format!("timetables/{name}/{name}_activities.xml"), total.expect("FET tells a total").parse().unwrap())
}

#[test]
fn fets_timetables_have_no_violations_and_the_same_total() {
    for seed in (1..=8).filter(|_| is_installed()) {
        let desk = desk(&polytechnic::plain());
        let (timetable, total) = solved_by_fet(&desk, "term", seed);
        assert_eq!(
            desk.json(&format!("check term.fet {timetable}"), PARTLY)["fet_soft"],
            total,
            "seed {seed}"
        );
    }
}

#[test]
fn fet_accepts_our_timetable_when_all_of_it_is_locked() {
    if !is_installed() {
        return;
    }
    let desk = desk(&polytechnic::plain());
    let solved = desk.json(&format!("{SOLVE} --output ours.xml"), PARTLY);
    let (mut times, mut rooms) = (String::new(), String::new());
    for activity in desk.read("ours.xml").split("<Activity>").skip(1) {
        let field = |name| activity.split(&format!("<{name}>")).nth(1).unwrap().split('<').next().unwrap();
        let [id, day, hour, room] = ["Id", "Day", "Hour", "Room"].map(field);
        let fields =
            format!("Activity_Id={id};Preferred_Day={day};Preferred_Hour={hour};Permanently_Locked=true");
        times += &constraint(("ActivityPreferredStartingTime", 100, &fields));
        let room = room.replace("&lt;", "<").replace("&gt;", ">");
        if !room.is_empty() {
            rooms += &constraint((
                "ActivityPreferredRoom",
                100,
                &format!("Activity_Id={id};Room={room};Permanently_Locked=true"),
            ));
        }
    }
    // FET warns of a lock that it has already.
    let locked = polytechnic::with(&times, &rooms);
    let own_lock = constraint(polytechnic::LOCK);
    desk.write("locked.fet", locked.replacen(&own_lock, "", 1));
    let (timetable, total) = solved_by_fet(&desk, "locked", 1);
    assert_eq!(solved["fet_soft"], total);
    let theirs = desk.run(&format!("solve term.fet --from {timetable} --evaluations 0"), PARTLY).stdout;
    assert_eq!(theirs, desk.read("ours.xml"));
}
