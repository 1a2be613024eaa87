//! Bytes to text, whatever the encoding and the line ends.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use kicktable_project::reading::{Quoted, Report, Spot};

/// How much of a file is looked at to guess its encoding.
const SAMPLE_BYTES: usize = 1 << 16;

/// The text, with `\n` for every line end. `code_page` holds if the file does not tell its encoding.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    code_page: &'static Encoding,
    report: &mut Report,
) -> Option<Cow<'a, str>> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return report.refuse(Spot::Whole, "the file is in UTF-32; save it as UTF-8");
    }
    let (marked, body) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (unmarked_utf16(bytes), bytes),
    };
    let known = marked.or_else(|| is_mostly_utf8(body).then_some(UTF_8)).or_else(|| declared(body));
    let encoding = known.unwrap_or(code_page);
    let (mut text, damaged) = encoding.decode_without_bom_handling(body);
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    // DOS ends a file with Ctrl-Z, and joining files leaves byte-order marks inside.
    if text.contains('\u{1A}') || text.contains('\u{FEFF}') {
        text = text.replace(['\u{1A}', '\u{FEFF}'], "").into();
    }
    if text.contains('\0') {
        return report.refuse(Spot::Whole, "this is neither a text file nor a workbook");
    }
    let name = encoding.name();
    if damaged && let Some((spot, _)) = first_word(&text, |word| word.contains('\u{FFFD}')) {
        return report.refuse(spot, format_args!("this is not valid {name} text; save the file as UTF-8"));
    }
    if known.is_none()
        && let Some((spot, word)) = first_word(&text, |word| !word.is_ascii())
    {
        let word = Quoted(word);
        report.warn(
            spot,
            format_args!(
                "the encoding was taken to be {name}; if {word} looks wrong, save the file as UTF-8"
            ),
        );
    }
    Some(text)
}

fn first_word(text: &str, wanted: impl Fn(&str) -> bool) -> Option<(Spot, &str)> {
    text.lines().zip(1..).find_map(|(line, number)| {
        Some((Spot::Line(number), line.split([' ', '\t', ',', ';']).find(|word| wanted(word))?))
    })
}

/// A code page would garble every accent of a UTF-8 file that has a stray byte.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        strays += chunk.invalid().len();
    }
    letters >= 3 * strays
}

/// Digits, spaces and separators leave a zero in every other byte of UTF-16.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(SAMPLE_BYTES)].chunks_exact(2);
    let zeros = |at: usize| pairs.clone().filter(|pair| pair[at] == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let plain = even.max(odd) * 5 > pairs.len() && even.max(odd) > 4 * even.min(odd);
    plain.then_some(if even > odd { UTF_16BE } else { UTF_16LE })
}

/// The code page that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
        .filter(|encoding| encoding.output_encoding() != UTF_8)
}

/// Files that are saved together share a code page, and a short one is too little to guess it from.
pub(crate) fn code_page<'a>(files: impl Iterator<Item = &'a [u8]>) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let is_legacy = |bytes: &&[u8]| {
        Encoding::for_bom(bytes).is_none() && unmarked_utf16(bytes).is_none() && !is_mostly_utf8(bytes)
    };
    let lines = files.filter(is_legacy).flat_map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n'));
    let telling = lines.filter(|line| !line.is_ascii());
    detector.feed(&telling.flatten().copied().take(SAMPLE_BYTES).collect::<Vec<_>>(), false);
    detector.guess(None, Utf8Detection::Deny)
}
