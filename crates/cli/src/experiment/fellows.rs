//! Finds out what the other shards of a study have done.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use kicktable_experiment::{Experiment, Reader, Shard, Trial};

/// Each is looked for on the disk, and `--shard` takes any number.
const MOST_FELLOWS: usize = 100_000;

/// The runs in the files that are named like `output`, but for the shard's number. A file that cannot be
/// read as results of this experiment is another's.
pub(super) fn runs(output: &Path, shard: Shard, experiment: &Experiment) -> BTreeMap<Shard, BTreeSet<Trial>> {
    let expected = experiment.results();
    let read = |(fellow, path): (Shard, PathBuf)| {
        let bytes = fs::read(&path).ok()?;
        // Its shard may be writing the last line just now.
        let whole_lines = &bytes[..=bytes.iter().rposition(|&byte| byte == b'\n')?];
        let mut reader = Reader::expecting(&expected);
        reader.read("", str::from_utf8(whole_lines).ok()?).ok()?;
        Some((fellow, reader.runs_of(experiment).map(|(trial, _)| trial).collect()))
    };
    files(output, shard).into_iter().filter_map(read).collect()
}

/// Of several numbers in the path that could be the shard's, it is the one that finds the most files.
fn files(output: &Path, shard: Shard) -> Vec<(Shard, PathBuf)> {
    let path = output.to_str().unwrap_or_default();
    let (mut end, mut best) = (0, Vec::new());
    for piece in path.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        let start = end;
        end += piece.len();
        if path[start..end].parse() != Ok(shard.number()) {
            continue;
        }
        // The number may be padded with zeros.
        let file = |fellow: Shard| {
            let named = |width| format!("{}{:0width$}{}", &path[..start], fellow.number(), &path[end..]);
            let mut paths = [piece.len(), 1].into_iter().map(named).map(PathBuf::from);
            Some((fellow, paths.find(|path| path.is_file())?))
        };
        let found = Vec::from_iter(shard.fellows().take(MOST_FELLOWS).filter_map(file));
        if found.len() >= best.len() {
            best = found;
        }
    }
    best
}
