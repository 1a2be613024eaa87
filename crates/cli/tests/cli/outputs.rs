//! An output is neither made nor changed until it is whole, wherever it leads.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use crate::common::Desk;
use kicktable_examples::Example;

const SOLVE: &str = "solve faculty.ectt --evaluations 100000 --seed 4";
/// No file can grow past a block or two, as on a disk that fills up.
const ON_A_FULL_DISK: &str = "trap '' XFSZ; ulimit -f 1; exec \"$@\"";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.add("faculty.ectt", Example::Faculty);
    desk
}

#[test]
fn a_write_that_fails_leaves_everything_as_it_was() {
    let desk = desk();
    desk.run("experiment faculty.ectt --strategy auto --runs 30 --evaluations 1 -o runs.csv", 0);
    desk.run(&format!("{SOLVE} -o solved.sol"), 0);
    for name in ["old.xml", "old.sol", "linked.sol"] {
        desk.write(name, "earlier work");
    }
    fs::hard_link(desk.path("linked.sol"), desk.path("link")).unwrap();
    let before = desk.names();
    for (line, name) in [
        ("convert faculty.ectt", "old.xml"),
        ("convert faculty.ectt", "new.xml"),
        (&format!("{SOLVE} -o"), "old.sol"),
        (&format!("{SOLVE} -o"), "linked.sol"),
        (&format!("{SOLVE} -o"), "new.xlsx"),
        ("summarise runs.csv -o", "new.csv"),
        ("export faculty.ectt solved.sol -o", "new.csv"),
    ] {
        let content = desk.read(name);
        let ended = desk.in_shell(ON_A_FULL_DISK, &format!("{line} {name}")).output().unwrap();
        assert_eq!(ended.status.code(), Some(2), "{line} {name}");
        assert!(String::from_utf8_lossy(&ended.stderr).contains(name));
        assert_eq!((desk.read(name), desk.names()), (content, before.clone()), "{line} {name}");
        if line.starts_with("solve") {
            assert_eq!(ended.stdout, desk.read("solved.sol").as_bytes(), "the timetable is not lost");
        }
    }
}

#[test]
fn links_and_permissions_outlast_a_write() {
    let desk = desk();
    let solution = desk.run(SOLVE, 0).stdout;
    fs::create_dir(desk.path("links")).unwrap();
    desk.write("private.sol", "earlier work");
    fs::set_permissions(desk.path("private.sol"), Permissions::from_mode(0o640)).unwrap();
    symlink("../private.sol", desk.path("links/soft")).unwrap();
    symlink("../absent.sol", desk.path("links/dangling")).unwrap();
    for (name, link, content) in
        [("short.sol", "links/short", "a"), ("long.sol", "links/long", &solution.repeat(2))]
    {
        desk.write(name, content);
        fs::hard_link(desk.path(name), desk.path(link)).unwrap();
    }
    for (link, name) in [("soft", "private"), ("dangling", "absent"), ("short", "short"), ("long", "long")] {
        desk.run(&format!("{SOLVE} -o links/{link}"), 0);
        assert_eq!(desk.read(&format!("{name}.sol")), solution, "{link}");
    }
    let mode = |name| fs::metadata(desk.path(name)).unwrap().mode() & 0o777;
    assert_eq!((mode("private.sol"), mode("absent.sol")), (0o640, mode("faculty.ectt")));
}

#[test]
fn streams_are_written_and_not_replaced() {
    let desk = desk();
    let solution = desk.run(SOLVE, 0).stdout;
    assert!(desk.run(&format!("{SOLVE} -o /dev/stdout"), 0).stdout.starts_with(&solution));
    for (script, output) in [
        ("\"$@\" >log", "/dev/stdout"),
        ("\"$@\" 3>log", "/dev/fd/3"),
        ("mkfifo pipe; cat pipe >log & \"$@\" && wait", "pipe"),
    ] {
        assert!(desk.in_shell(script, &format!("{SOLVE} -o {output}")).output().unwrap().status.success());
        assert!(desk.read("log").starts_with(&solution), "{script}");
    }
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_search() {
    let desk = desk();
    fs::create_dir(desk.path("folder")).unwrap();
    symlink("circle", desk.path("circle")).unwrap();
    for name in ["folder", "absent/", "absent/out.sol", "circle", "faculty.ectt/out.sol"] {
        let ended = desk.run(&format!("{SOLVE} -o {name}"), 2);
        assert!(ended.stdout.is_empty() && ended.stderr.contains(name), "{name}: {}", ended.stderr);
    }
}

#[cfg(unix)]
#[test]
fn a_signal_while_the_file_is_written_leaves_no_draft() {
    // Large, so that its draft is there for long enough to be caught.
    let mut project: serde_json::Value =
        include_str!("../../../formats/tests/fixtures/project-v1.json").parse().unwrap();
    project["strategy"] = " ".repeat(20_000_000).into();
    for line in ["convert term.json out.json", "export term.json -o out.json"] {
        let desk = Desk::new();
        desk.write("term.json", project.to_string());
        let mut child = desk.command(line).stderr(std::process::Stdio::null()).spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            if desk.names().len() > 1 {
                crate::common::send("TERM", &child);
                break;
            }
        }
        child.wait().unwrap();
        assert_eq!(desk.names(), ["out.json", "term.json"], "{line}");
    }
}
