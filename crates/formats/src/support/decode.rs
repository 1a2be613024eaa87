//! Bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use kicktable_project::reading::{Quoted, Report, Spot};

/// The detector is slow, and is sure long before the end of a large file.
const SAMPLE_BYTES: usize = 1 << 16;

/// The encoding of those files that are not in Unicode. Files that are saved together share it, and a short
/// one is too little to guess it from.
pub(crate) fn code_page<'a>(files: impl IntoIterator<Item = &'a [u8]>) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for bytes in
        files.into_iter().filter(|bytes| str::from_utf8(bytes).is_err() && Encoding::for_bom(bytes).is_none())
    {
        detector.feed(&bytes[..bytes.len().min(Encoding::ascii_valid_up_to(bytes) + SAMPLE_BYTES)], false);
    }
    detector.guess(None, Utf8Detection::Allow)
}

/// The text, with `\n` for every line end.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    code_page: &'static Encoding,
    report: &mut Report,
) -> Option<Cow<'a, str>> {
    let (mut text, encoding, is_damaged) = str::from_utf8(bytes).map_or(code_page, |_| UTF_8).decode(bytes);
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    // DOS ends a file with Ctrl-Z, and joining files leaves byte-order marks inside.
    if text.contains('\u{1A}') || text.contains('\u{FEFF}') {
        text = text.replace(['\u{1A}', '\u{FEFF}'], "").into();
    }
    let name = encoding.name();
    if text.contains('\0') {
        return report.refuse(
            Spot::Whole,
            "this is neither a text file nor a workbook; if it is text, save it as UTF-8",
        );
    } else if is_damaged && let Some((spot, _)) = first_word(&text, |word| word.contains('\u{FFFD}')) {
        return report.refuse(spot, format_args!("this is not valid {name} text; save the file as UTF-8"));
    } else if !name.starts_with("UTF")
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
