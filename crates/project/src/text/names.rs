//! Names: tidying them, and making new ones.

use unicode_normalization::UnicodeNormalization;

/// `text` as a name: no space at its ends, single spaces inside, and nothing invisible.
pub fn clean_name(text: &str) -> String {
    let invisible = |c: char| matches!(c, '\u{200B}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}');
    let visible = text.replace(invisible, "");
    // Macs may save an accent apart from its letter.
    let visible = if visible.is_ascii() { visible } else { visible.nfc().collect() };
    let words = visible.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// `wish`, or else the first of "wish 2", "wish 3"… that is not taken.
pub fn unused_name(wish: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let (mut name, mut number) = (wish.to_owned(), 1);
    while is_taken(&name) {
        number += 1;
        name = format!("{wish} {number}");
    }
    name
}

/// `name` as the part of a file's name before the extension, fit for every system.
pub fn file_stem(name: &str) -> String {
    let words = name.split(|c: char| c.is_whitespace() || c.is_control() || r#"/\:*?"<>|."#.contains(c));
    let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    match stem.to_uppercase().as_str() {
        "" => "timetable".to_owned(),
        upper if is_a_device(upper) => stem + "_",
        _ => stem[..stem.floor_char_boundary(100)].to_owned(),
    }
}

/// Windows keeps these names, whatever extension follows.
fn is_a_device(name: &str) -> bool {
    let port = name.strip_suffix(|last| "0123456789¹²³".contains(last));
    matches!(name, "CON" | "PRN" | "AUX" | "NUL" | "CONIN$" | "CONOUT$")
        || matches!(port, Some("COM" | "LPT"))
}

/// `text` with a visible symbol for each character that XML cannot hold, even as a reference.
pub fn printable(text: &str) -> String {
    let symbol = |letter| match letter {
        '\t' | '\n' | '\r' => letter,
        ..' ' => char::from_u32(u32::from('␀') + u32::from(letter)).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\u{FFFE}' | '\u{FFFF}' => char::REPLACEMENT_CHARACTER,
        _ => letter,
    };
    text.chars().map(symbol).collect()
}

/// Whether a teacher's name only says that nobody has been chosen.
pub fn is_placeholder(name: &str) -> bool {
    const PLACEHOLDERS: &str = "staff thestaff tba tbd tbc tbn nn none nobody unknown unassigned notassigned \
        vacant vacancy various tobeannounced tobeassigned tobeconfirmed tobedecided tobedetermined \
        tobehired adefinir pordefinir porasignar dadefinire";
    let letters = name.chars().take(400).filter(|c| c.is_alphanumeric()).collect::<String>();
    // "Na" without its stroke is a family name.
    name.trim().chars().all(|c| "-–—?.".contains(c))
        || ["n/a", "#n/a", "n.a."].iter().any(|mark| mark.eq_ignore_ascii_case(name.trim()))
        || name.trim() == "NA"
        || PLACEHOLDERS.split(' ').any(|placeholder| placeholder.eq_ignore_ascii_case(&letters))
}
