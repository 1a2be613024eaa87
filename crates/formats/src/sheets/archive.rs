//! Checks a workbook's archive before any of it is unpacked into memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::Outcome;
use crate::limits::{CELLS, UNPACKED_BYTES};

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn has_part(bytes: &[u8], name: &str) -> bool {
    Archive::new(Cursor::new(bytes)).is_ok_and(|archive| archive.index_for_name(name).is_some())
}

/// Checks the unpacked size: first as the archive states it, then by unpacking into nothing.
pub(super) fn open(bytes: &[u8]) -> Outcome<Archive<'_>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    if ["Index/Document.iwa", "xl/workbook.bin"].iter().any(|part| archive.index_for_name(part).is_some()) {
        return Err("it is another kind of spreadsheet; save it as .xlsx".into());
    }
    let mut stated = 0_u64;
    for index in 0..archive.len() {
        stated = stated.saturating_add(archive.by_index_raw(index)?.size());
    }
    if stated > UNPACKED_BYTES {
        return Err(format!("it is too large when unpacked; the limit is {} MB", UNPACKED_BYTES >> 20).into());
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index)?;
        let size = part.size();
        if part.name_raw().to_ascii_lowercase().ends_with(b"sharedstrings.xml") {
            check_strings(part.take(size))?;
        }
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink())? > size {
            return Err("a part is larger than the archive says".into());
        }
    }
    Ok(archive)
}

/// The texts that cells share are all loaded before the first cell is counted.
fn check_strings(part: impl Read) -> Outcome {
    let (mut reader, mut count, mut piece) = (BufReader::new(part), 0, Vec::new());
    while count <= CELLS {
        piece.clear();
        if reader.read_until(b'<', &mut piece)? == 0 {
            return Ok(());
        }
        // Parsing the XML in full would be slower.
        let tag =
            piece.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b':').next().unwrap_or_default();
        count += usize::from(tag == b"si" || tag.ends_with(b":si"));
    }
    Err(format!("it has too many texts; the limit is {CELLS}").into())
}
