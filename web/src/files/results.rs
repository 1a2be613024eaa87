//! Tells the files of a study from those of a term, which go different ways.

use gloo::file::File;
use gloo::file::futures::read_as_bytes;
use kicktable_experiment::is_result_file;

const OPENING_BYTES: u64 = 4096;

pub(crate) async fn holds_results(file: &File) -> bool {
    read_as_bytes(&file.slice(0, OPENING_BYTES)).await.is_ok_and(|opening| is_result_file(&opening))
}

pub(super) async fn any_holds_results(files: &[File]) -> bool {
    for file in files {
        if holds_results(file).await {
            return true;
        }
    }
    false
}
