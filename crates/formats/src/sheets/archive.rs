//! A workbook's archive, which is checked before any of it is unpacked into memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::error::{Outcome, WorkbookError};
use crate::limits::{CELLS, UNPACKED_BYTES};
use crate::support::markup::{self, Markup};

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn has_part(bytes: &[u8], name: &str) -> bool {
    Archive::new(Cursor::new(bytes)).is_ok_and(|archive| archive.index_for_name(name).is_some())
}

/// Checks the unpacked size: first as the archive states it, then by unpacking into nothing.
pub(super) fn open(bytes: &[u8]) -> Outcome<Archive<'_>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    if ["Index/Document.iwa", "xl/workbook.bin"].iter().any(|part| archive.index_for_name(part).is_some()) {
        return Err(WorkbookError::OtherKind);
    }
    let mut stated = 0_u64;
    for index in 0..archive.len() {
        stated = stated.saturating_add(archive.by_index_raw(index)?.size());
    }
    if stated > UNPACKED_BYTES {
        return Err(WorkbookError::TooLarge);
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
            return Err(WorkbookError::Understated);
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
    Err(WorkbookError::TooManyTexts)
}

/// Hands each piece of an XML part to `visit`, until that gives `None`.
pub(super) fn stream(
    archive: &mut Archive,
    part: &str,
    mut visit: impl FnMut(Markup) -> Option<()>,
) -> Outcome {
    let is_part = |name: &[u8]| name.eq_ignore_ascii_case(part.as_bytes());
    let position =
        (0..archive.len()).find(|&at| archive.by_index_raw(at).is_ok_and(|one| is_part(one.name_raw())));
    let part = archive.by_index(position.ok_or_else(|| WorkbookError::Lacks(part.to_owned()))?)?;
    markup::stream(BufReader::new(part), |markup, _| visit(markup))?;
    Ok(())
}
