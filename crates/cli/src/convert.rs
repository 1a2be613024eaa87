//! `kicktable convert`: from any format to the one that the output's extension names.

use std::path::PathBuf;

use kicktable_formats::export;
use kicktable_model::Standing;
use kicktable_project::{Export, Format};

use crate::choices::TableFlags;
use crate::destination::Destination;
use crate::output::failure;
use crate::output::warn;
use crate::{Outcome, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance or a project in any format, a FET file, or a folder of CSV files
    input: PathBuf,
    /// The file to write: .ctt, .ectt, .xml, .xlsx or .json
    output: PathBuf,
    #[command(flatten)]
    tables: TableFlags,
}

pub(crate) fn run(Args { input, output, tables }: &Args) -> Outcome {
    let extension = output.extension().unwrap_or_default();
    let format = Format::ALL.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()));
    let format = format.ok_or_else(|| {
        failure(
            output,
            format!("the name must end in one of .{}", Format::ALL.map(Format::extension).join(", .")),
        )
    })?;
    let spare = |source: &PathBuf| match input::is_same_file(output, source) {
        true => Err(failure(output, "this is the input; write to another file")),
        false => Ok(()),
    };
    spare(input)?;
    let mut reader = input::Reader::new(tables)?;
    let project = reader.project(input)?;
    reader.finish().iter().try_for_each(spare)?;
    let exported = export(&project, &Export::Data(format)).map_err(|why| failure(output, why))?;
    let written =
        Destination::prepare(output).and_then(|destination| destination.write(&exported.file.bytes));
    written.map_err(|error| failure(output, error))?;
    for note in exported.notes {
        warn(format!("{}: {note}", output.display()));
    }
    Ok(Standing::Sound)
}
