//! Finds, reads and names the instances of an experiment.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use kicktable_experiment::Subject;
use kicktable_model::{Rules, are_default_rules};
use kicktable_term::Diagnosis;

use crate::choices::TableFlags;
use crate::options::RuleFlags;
use crate::{input, output};

/// Collections keep one instance in several formats. Of those, the first here says the most.
const EXTENSIONS: [&str; 6] = ["json", "fet", "ectt", "xml", "xlsx", "ctt"];

/// An instance goes by its file's stem, or by its path if another has the same stem.
pub(super) fn load(
    named: &[PathBuf],
    flags: &RuleFlags,
    tables: &TableFlags,
) -> Result<(Vec<Subject>, Rules), Box<dyn Error>> {
    let mut paths = Vec::new();
    for path in named.iter().map(|path| instances_at(path)).collect::<Result<Vec<_>, _>>()?.concat() {
        if !paths.contains(&path) {
            paths.push(path);
        }
    }
    let (mut subjects, mut common_rules, mut are_all_defaults) = (Vec::new(), None, true);
    let mut reader = input::Reader::new(tables)?;
    for path in &paths {
        let own = reader.project(path)?.brief;
        let (own_rules, brief) = (own.weights, flags.applied(own)?);
        let is_unique = paths.iter().filter(|other| other.file_stem() == path.file_stem()).count() == 1;
        let name = path.file_stem().filter(|_| is_unique).unwrap_or(path.as_os_str()).to_string_lossy();
        for proof in Diagnosis::of(&brief).proofs {
            output::warn(format!("no timetable for {name} can be feasible: {}", proof.message));
        }
        subjects.push(Subject::new(&name, brief.clone()));
        if brief.data.is_real() {
            continue;
        }
        let rules = brief.weights;
        let common = common_rules.get_or_insert(rules);
        // Tables that fill different columns have different defaults, and share only the plain ones.
        are_all_defaults &= are_default_rules(own_rules);
        if *common != rules && are_all_defaults {
            *common = flags.applied_to(Rules::default())?;
            output::warn(format!(
                "{}: its columns differ from the others', so all start from UD2",
                path.display()
            ));
        } else if *common != rules {
            let cause = format!("its rules differ from those of {}; give --formulation", paths[0].display());
            return Err(input::failure(path, cause).into());
        }
    }
    Ok((subjects, common_rules.unwrap_or_default()))
}

/// The instance files in a folder, one for each stem. Any other path is one instance: a file, or a
/// folder of CSV tables.
fn instances_at(path: &Path) -> Result<Vec<PathBuf>, Box<dyn Error>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut found = Vec::new();
    for entry in fs::read_dir(path).map_err(|error| input::failure(path, error))? {
        let file = entry.map_err(|error| input::failure(path, error))?.path();
        let stem = file.file_stem().unwrap_or_default().to_owned();
        let extension = file.extension().unwrap_or_default();
        let preference = EXTENSIONS.iter().position(|known| extension.eq_ignore_ascii_case(known));
        // A spreadsheet program keeps a lock file, whose name begins with ~, beside an open workbook.
        let is_hidden = stem.to_string_lossy().starts_with(['.', '~']);
        found.extend(preference.filter(|_| !is_hidden && file.is_file()).map(|place| (stem, place, file)));
    }
    found.sort();
    found.dedup_by(|later, kept| later.0 == kept.0);
    let files: Vec<_> = found.into_iter().map(|(_, _, file)| file).collect();
    Ok(if files.is_empty() { vec![path.to_owned()] } else { files })
}
