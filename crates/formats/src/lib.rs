//! Files in, a project or located errors out, and the other way round.
//!
//! ```
//! use kicktable_formats::{export, read_project};
//! use kicktable_project::{Export, File, Format};
//!
//! let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
//! let courses = file("courses.csv", "Course,Lectures,Students\nAlgebra,1,25");
//! let project = read_project(&[courses.clone(), file("rooms.csv", "Room,Seats\nMain Hall,80")])?.value;
//! assert_eq!(project.problem.term.rooms[0].seats, 80);
//!
//! let exported = export(&project, &Export::Data(Format::Ectt))?;
//! assert_eq!(exported.file.name, "Timetable.ectt");
//! assert!(exported.notes.contains(&"Renames rooms: “Main Hall” to “Main_Hall”.".to_owned()));
//!
//! let refusal = read_project(&[courses, file("rooms.csv", "Room,Seats\nMain Hall,many")]).unwrap_err();
//! assert_eq!(refusal.to_string(), "rooms.csv, line 2, column B: capacity: “many” is not a number");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod ctt;
mod detect;
mod error;
mod export;
mod fet;
mod flatten;
mod handout;
mod limits;
mod read;
mod sheets;
mod solution;
mod support;
mod tables;
mod text;
mod xml;

pub use error::{CalendarError, ExportError};
pub use export::export;
pub use handout::{check_calendars, read_calendars};
pub use read::{read, read_project, read_timetable};
pub use support::OnUnknown;
pub use tables::{Carried, Dialogue};
pub use text::text;
