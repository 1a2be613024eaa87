//! Finds the header and the rows of a file, however a spreadsheet has saved it.

use csv::{ReaderBuilder, StringRecord};

use super::row::{COLUMNS, Fields, InvalidRow, Row, TRACE_COLUMNS};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// A title or a note may stand above the header.
const MOST_LINES_ABOVE: usize = 20;
const LONGEST_LINE: usize = 1 << 20;

/// Whether a file that begins with these bytes holds results or traces, in whatever encoding.
pub fn is_result_file(opening: &[u8]) -> bool {
    let letters = opening.iter().filter(|byte| (1..128).contains(*byte)).map(|&byte| char::from(byte));
    let text = String::from_iter(letters).to_ascii_lowercase();
    let is_header = |line: &str| COLUMNS[..3].iter().all(|column| line.contains(column));
    !text.trim_start().starts_with(['{', '<']) && text.lines().take(MOST_LINES_ABOVE).any(is_header)
}

#[derive(Debug, thiserror::Error)]
pub(super) enum BadLine {
    #[error("expected the header of an experiment's results: {}", COLUMNS.join(","))]
    NoHeader,
    #[error("the header lacks the column {0}")]
    NoColumn(&'static str),
    #[error("the line has over {LONGEST_LINE} bytes")]
    Long,
    #[error("the row has {found} columns, and the header {wanted}")]
    Wide { found: usize, wanted: usize },
    #[error(transparent)]
    Fields(#[from] InvalidRow),
    #[error("this run had {0}; keep different experiments in different files")]
    OtherExperiment(String),
}

/// Where each of [`COLUMNS`] stands, as far as the kind of file has them.
struct Header {
    places: Vec<usize>,
    width: usize,
}

impl Header {
    /// Nothing if it is no header at all.
    fn of(record: &StringRecord) -> Option<Result<Self, BadLine>> {
        let place = |column: &'static str| {
            let is_named = |field| unwrapped(field).replace(' ', "_").eq_ignore_ascii_case(column);
            record.iter().position(is_named).ok_or(BadLine::NoColumn(column))
        };
        if COLUMNS[..3].iter().any(|column| place(column).is_err()) {
            return None;
        }
        let is_trace = COLUMNS[TRACE_COLUMNS.len()..].iter().all(|column| place(column).is_err());
        let columns = if is_trace { &COLUMNS[..TRACE_COLUMNS.len()] } else { &COLUMNS };
        let places: Result<_, _> = columns.iter().map(|column| place(column)).collect();
        Some(places.map(|places| Self { places, width: record.len() }))
    }

    fn row<'a>(&self, record: &'a StringRecord, separator: u8) -> Result<Row<'a>, BadLine> {
        // A comma that has lost its quotes shifts every field after it.
        if record.iter().skip(self.width).any(|field| !field.trim().is_empty()) {
            return Err(BadLine::Wide { found: record.len(), wanted: self.width });
        }
        let fields = self.places.iter().map(|&place| record.get(place).map(unwrapped)).collect();
        Ok(Fields { fields, has_decimal_commas: separator != b',' }.row()?)
    }
}

/// After a space, a CSV reader takes quotes for a part of the text.
fn unwrapped(field: &str) -> &str {
    let trimmed = field.trim();
    let quoted = trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    quoted.filter(|_| field.starts_with(' ')).unwrap_or(trimmed)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

/// A cause, with the number of its line.
type Failure = (usize, BadLine);

/// The header's line and its first byte, the separator, and the header.
fn find_header(text: &str) -> Result<(usize, usize, u8, Header), Failure> {
    let mut start = 0;
    for (line, number) in text.split_inclusive('\n').take(MOST_LINES_ABOVE).zip(1..) {
        for separator in SEPARATORS {
            let record = reader(line, separator).records().flatten().next().unwrap_or_default();
            if let Some(header) = Header::of(&record) {
                return header
                    .map(|header| (number, start, separator, header))
                    .map_err(|cause| (number, cause));
            }
        }
        start += line.len();
    }
    Err((1, BadLine::NoHeader))
}

/// Hands each row to `take`. Gives the number and the first byte of a last line that a crash has cut short.
pub(super) fn for_each_row(
    text: &str,
    mut take: impl FnMut(Row) -> Result<(), BadLine>,
) -> Result<Option<(usize, usize)>, Failure> {
    if [&COLUMNS[..], &TRACE_COLUMNS].iter().any(|all| all.join(",").starts_with(text)) {
        return Ok((!text.is_empty()).then_some((1, 0)));
    }
    if let Some(place) = text.lines().position(|line| line.len() > LONGEST_LINE) {
        return Err((place + 1, BadLine::Long));
    }
    let (first_line, first_byte, separator, mut header) = find_header(text)?;
    let last_line = text.rfind('\n').map_or(0, |end| end + 1);
    let (mut reader, mut record) = (reader(&text[first_byte..], separator), StringRecord::new());
    loop {
        let before = reader.position().clone();
        if !reader.read_record(&mut record).expect("text in memory can be read") {
            return Ok(None);
        }
        let rest = &text[first_byte + before.byte() as usize..];
        let gap = &rest[..rest.len() - rest.trim_start_matches(['\r', '\n']).len()];
        let line = first_line + before.line() as usize - 1 + gap.matches('\n').count();
        match header.row(&record, separator) {
            Ok(row) => take(row).map_err(|cause| (line, cause))?,
            Err(_) if record.iter().all(|field| field.trim().is_empty()) => {}
            // Files that were joined end to end have headers in the middle.
            Err(cause) => match Header::of(&record) {
                Some(Ok(next)) => header = next,
                _ if text.len() - rest.len() + gap.len() == last_line => return Ok(Some((line, last_line))),
                _ => return Err((line, cause)),
            },
        }
    }
}
