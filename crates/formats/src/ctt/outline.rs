//! Splits a `.ctt` or `.ectt` file into its header fields and its sections.

use kicktable_model::limits;
use kicktable_project::reading::{PLACES, Quoted, Report, Spot};
use kicktable_project::text::{fold, nearest};

/// No honest file comes near this many header lines and section headings.
const MOST_HEADINGS: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Section {
    Courses,
    Rooms,
    Curricula,
    Unavailability,
    RoomConstraints,
}

impl Section {
    /// The keywords open a section and, in the header, give its number of rows.
    const KEYWORDS: [(&str, Self); 12] = [
        ("courses", Self::Courses),
        ("course", Self::Courses),
        ("rooms", Self::Rooms),
        ("room", Self::Rooms),
        ("curricula", Self::Curricula),
        ("curriculum", Self::Curricula),
        ("curriculums", Self::Curricula),
        ("unavailabilityconstraints", Self::Unavailability),
        ("unavailability", Self::Unavailability),
        ("constraints", Self::Unavailability),
        ("roomconstraints", Self::RoomConstraints),
        ("roomconstraint", Self::RoomConstraints),
    ];

    fn named(keyword: &str) -> Option<Self> {
        Self::KEYWORDS.iter().find(|(known, _)| *known == keyword).map(|&(_, section)| section)
    }

    pub(super) fn noun(self) -> &'static str {
        ["courses", "rooms", "curricula", "unavailability constraints", "room constraints"][self as usize]
    }

    fn most_rows(self) -> usize {
        [limits::COURSES, limits::ROOMS, limits::CURRICULA, usize::MAX, usize::MAX][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Key {
    Name,
    Days,
    Periods,
    DailyLoad,
    Rows(Section),
}

impl Key {
    fn named(keyword: &str) -> Option<Self> {
        match keyword {
            "name" => Some(Self::Name),
            "days" | "day" => Some(Self::Days),
            "periodsperday" | "periodperday" | "periods" => Some(Self::Periods),
            "minmaxdailylectures" => Some(Self::DailyLoad),
            _ => Section::named(keyword).map(Self::Rows),
        }
    }
}

/// Whether a file with these first lines is in this format.
pub(crate) fn opens(lines: &[&str]) -> bool {
    // A project has the same keywords, but in quotes.
    let keywords =
        lines.iter().filter_map(|line| Some(line.split_once(':')?.0).filter(|word| !word.contains('"')));
    let keys = keywords.filter_map(|keyword| Key::named(&fold(keyword)));
    keys.count() >= lines.len().clamp(1, 3)
}

/// The text under one heading.
struct Block<'a> {
    section: Section,
    first_line: usize,
    text: &'a str,
}

#[derive(Default)]
pub(super) struct Outline<'a> {
    pub(super) fields: Vec<(Key, Spot, &'a str)>,
    blocks: Vec<Block<'a>>,
    row_counts: [usize; 5],
    /// The courses that the curricula list.
    places: usize,
}

impl<'a> Outline<'a> {
    pub(super) fn of(text: &'a str, report: &mut Report) -> Option<Self> {
        let mut outline = Self::default();
        let (mut in_header, mut ended, mut headings, mut offset) = (true, false, 0, 0);
        // The section that is being read, with the offset at which its rows begin.
        let mut open: Option<(Section, usize)> = None;
        for (raw, number) in text.split_inclusive('\n').zip(1..) {
            offset += raw.len();
            let (line, spot) = (raw.trim(), Spot::Line(number));
            if line.is_empty() {
                continue;
            } else if ended {
                report.warn(spot, "the text after “END.” is ignored");
                break;
            } else if line.strip_suffix('.').unwrap_or(line).trim_end().eq_ignore_ascii_case("end") {
                ended = true;
            } else if is_heading(line, in_header) {
                (in_header, headings) = (false, headings + 1);
                open = section_of(line, spot, report).map(|section| (section, offset));
                outline.blocks.extend(open.map(|(section, _)| Block {
                    section,
                    first_line: number + 1,
                    text: "",
                }));
            } else if in_header {
                headings += 1;
                outline.add_field(line, spot, report);
            } else if let (Some((section, start)), Some(block)) = (open, outline.blocks.last_mut()) {
                block.text = &text[start..offset];
                let count = &mut outline.row_counts[section as usize];
                *count += 1;
                report.within(spot, section.noun(), *count, section.most_rows()).then_some(())?;
                if section == Section::Curricula {
                    outline.places += line.split_whitespace().skip(2).count();
                    report.within(spot, PLACES, outline.places, limits::MEMBERSHIPS).then_some(())?;
                }
            }
            report.within(spot, "header lines and sections", headings, MOST_HEADINGS).then_some(())?;
        }
        if !ended {
            report.warn(Spot::Whole, "there is no “END.”; check that the file is complete");
        }
        Some(outline)
    }

    fn add_field(&mut self, line: &'a str, spot: Spot, report: &mut Report) {
        let parts = line.split_once(':').or_else(|| line.split_once(char::is_whitespace));
        let field = parts.and_then(|(keyword, value)| Some((Key::named(&fold(keyword))?, value.trim())));
        match field.map(|(key, value)| (key, value, self.field(key))) {
            Some((key, value, None)) => self.fields.push((key, spot, value)),
            Some((_, value, Some((first, earlier)))) if value != earlier => {
                report.error(spot, format_args!("{} contradicts {first}", Quoted(line)));
            }
            Some(_) => {}
            None => report.warn(spot, format_args!("{} is not a header field and is ignored", Quoted(line))),
        }
    }

    pub(super) fn field(&self, key: Key) -> Option<(Spot, &'a str)> {
        self.fields.iter().find(|field| field.0 == key).map(|&(_, spot, value)| (spot, value))
    }

    pub(super) fn row_count(&self, section: Section) -> usize {
        self.row_counts[section as usize]
    }

    pub(super) fn rows(&self, section: Section) -> impl Iterator<Item = (Spot, &'a str)> {
        let blocks = self.blocks.iter().filter(move |block| block.section == section);
        let lines = blocks.flat_map(|block| block.text.lines().zip(block.first_line..));
        lines.map(|(line, number)| (Spot::Line(number), line.trim())).filter(|(_, line)| !line.is_empty())
    }
}

fn is_heading(line: &str, in_header: bool) -> bool {
    if line.ends_with(':') {
        // In the header it is a title or an empty field, unless it is like a section's keyword.
        !in_header || near_section(&fold(line)).is_some()
    } else {
        !line.contains(char::is_whitespace) && !line.contains(':') && Section::named(&fold(line)).is_some()
    }
}

fn near_section(keyword: &str) -> Option<Section> {
    nearest(keyword, Section::KEYWORDS.map(|(known, _)| known)).and_then(Section::named)
}

fn section_of(heading: &str, spot: Spot, report: &mut Report) -> Option<Section> {
    let (keyword, heading) = (fold(heading), Quoted(heading));
    Section::named(&keyword).or_else(|| {
        let near = near_section(&keyword);
        match near {
            Some(section) => report.warn(spot, format_args!("{heading} is read as the {}", section.noun())),
            None => report.warn(spot, format_args!("the unknown section {heading} is ignored")),
        }
        near
    })
}
