//! A folder in which to run the command as a user does.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::{Child, Command};
use std::{env, fs};

use kicktable_examples::Example;
use kicktable_formats::export;
use kicktable_project::{Export, Format, Project};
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
        let exported = export(&Project::new(example.problem()), &Export::Data(Format::Ectt));
        self.write(name, exported.unwrap().file.bytes);
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    /// Of all that is in the folder, in order.
    pub(crate) fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Runs a shell script in which `"$@"` is the command with the arguments of `line`.
    pub(crate) fn in_shell(&self, script: &str, line: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.current_dir(&self.0).args(["-c", script, "sh"]).arg(program()).args(line.split(' '));
        shell
    }

    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(program());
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

/// This build, unless the tests are to be tried on another, such as an earlier release.
fn program() -> OsString {
    env::var_os("KICKTABLE_UNDER_TEST").unwrap_or_else(|| env!("CARGO_BIN_EXE_kicktable").into())
}

/// Sends a signal, such as "INT" for Ctrl-C.
pub(crate) fn send(signal: &str, child: &Child) {
    let kill = format!("kill -{signal} {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}
