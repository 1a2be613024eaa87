//! A folder in which to run the command as a user does.
#![allow(dead_code, reason = "each test file uses its own share")]

use std::fs;
use std::path::PathBuf;
use std::process::{Child, Command};

use kicktable_formats::{Export, Format, Project, export};
use kicktable_solver::Example;
use serde_json::Value;
use tempfile::TempDir;

pub(crate) struct Desk(TempDir);

pub(crate) struct Ended {
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Desk {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn add(&self, name: &str, example: Example) {
        let exported = export(&Project::new(example.instance()), &Export::Data(Format::Ectt));
        self.write(name, exported.unwrap().file.bytes);
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_kicktable"));
        command.current_dir(&self.0).args(line.split(' '));
        command
    }

    #[track_caller]
    pub(crate) fn run(&self, line: &str, status: i32) -> Ended {
        let output = self.command(line).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{line}\n{stderr}");
        Ended { stdout, stderr }
    }

    #[track_caller]
    pub(crate) fn json(&self, line: &str, status: i32) -> Value {
        self.run(&format!("{line} --json"), status).stdout.parse().unwrap()
    }
}

/// Presses Ctrl-C, and gives the exit status.
pub(crate) fn interrupt(child: &mut Child) -> Option<i32> {
    assert!(
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
    child.wait().unwrap().code()
}
