//! Signals and closed terminals end the work in good order.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::common::{Desk, send};

/// Its search never ends by itself, and a warning that it is infeasible comes just before the search.
const FULL: &str =
    "Name: Full\nDays: 1\nPeriods_per_day: 1\nCOURSES:\nA a 1 1 1\nB b 1 1 1\nROOMS:\nHall 9\nEND.\n";
const SOLUTION: &str = "A Hall 0 0\nB Hall 0 0\n";
const SOLVE: &str = "solve full.ctt --time 3600 --threads 1 --output out.sol";

fn desk() -> Desk {
    // If the tests themselves run under `nohup`, the command would inherit its deafness to a hang-up.
    // A handler is not inherited, and leaves the default.
    signal_hook::flag::register(libc::SIGHUP, Arc::new(AtomicBool::new(false))).unwrap();
    let desk = Desk::new();
    desk.write("full.ctt", FULL);
    desk
}

fn wait_for_search(errors: impl Read) {
    assert!(
        BufReader::new(errors).lines().any(|line| line.unwrap().contains("no timetable can be feasible"))
    );
}

fn searching(mut command: Command) -> Child {
    let mut child =
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    wait_for_search(child.stderr.as_mut().unwrap());
    child
}

#[test]
fn solve_writes_the_best_so_far() {
    for signal in ["INT", "TERM", "HUP"] {
        let desk = desk();
        let mut child = searching(desk.command(SOLVE));
        send(signal, &child);
        assert_eq!(child.wait().unwrap().code(), Some(1), "{signal}");
        assert_eq!(desk.read("out.sol"), SOLUTION);
    }
}

#[test]
fn a_killed_solve_leaves_no_file() {
    let desk = desk();
    let mut child = searching(desk.command(SOLVE));
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(desk.names(), ["full.ctt"]);
}

#[test]
fn an_experiment_keeps_the_finished_runs_and_no_other() {
    let line = "experiment full.ctt --strategy HC(T,idle=9);restarts=off HC(T+R) --runs 1 --time 600 --threads 1 -o out.csv";
    for signal in ["INT", "TERM", "HUP"] {
        let desk = desk();
        desk.add("full.ctt", kicktable_examples::Example::Small);
        let mut child = desk.command(line).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        while desk.read("out.csv").matches('\n').count() < 2 {
            assert_eq!(child.try_wait().unwrap(), None);
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        let second = desk.command(line).output().unwrap();
        // Nobody hears its last words.
        drop(child.stderr.take());
        send(signal, &child);
        assert_eq!(child.wait().unwrap().code(), Some(130), "{signal}");
        assert!(String::from_utf8_lossy(&second.stderr).contains("another experiment is writing here"));
        assert_eq!(desk.read("out.csv").lines().count(), 2);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn under_nohup_a_hang_up_stays_ignored() {
    let desk = desk();
    let mut child = searching(desk.in_shell("exec nohup \"$@\"", SOLVE));
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    send("TERM", &child);
    assert_eq!(child.wait().unwrap().code(), Some(1));
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:")).unwrap();
    assert_eq!(u64::from_str_radix(ignored.trim(), 16).unwrap() >> (libc::SIGHUP - 1) & 1, 1);
}

#[cfg(target_os = "linux")]
#[test]
fn a_closed_terminal_loses_nothing() {
    use std::fs::File;

    use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

    let desk = desk();
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let window = openpt(flags).unwrap();
    unlockpt(&window).unwrap();
    let terminal = || ioctl_tiocgptpeer(&window, flags).unwrap();
    // These rules add a warning after the search.
    let mut command = desk.command(&format!("{SOLVE} --formulation PATAT02"));
    let mut child = command.stdout(terminal()).stderr(terminal()).spawn().unwrap();
    wait_for_search(File::from(window));
    send("HUP", &child);
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert_eq!(desk.read("out.sol"), SOLUTION);
}
