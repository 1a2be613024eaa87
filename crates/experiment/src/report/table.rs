//! A table of figures, as plain text and as LaTeX. The page draws the same as HTML.

use kicktable_project::text::printable;

pub(super) const NOTHING: &str = "-";

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub title: String,
    /// Words go to the left and figures to the right.
    pub is_words: bool,
}

impl Column {
    pub(super) fn words(title: &str) -> Self {
        Self { title: title.into(), is_words: true }
    }

    pub(super) fn figures(title: &str) -> Self {
        Self { title: title.into(), is_words: false }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub text: String,
    pub is_best: bool,
}

impl From<String> for Entry {
    fn from(text: String) -> Self {
        Self { text, is_best: false }
    }
}

pub(super) fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or(NOTHING.into(), |value| format!("{value:.decimals$}"))
}

pub(super) fn percent(change: Option<f64>) -> String {
    change.map_or(NOTHING.into(), |change| format!("{change:+.1}%"))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub title: String,
    pub columns: Vec<Column>,
    /// A row may end early.
    pub rows: Vec<Vec<Entry>>,
    /// Sentences on how to read it.
    pub note: String,
}

impl Table {
    /// The heads and then the rows. A column that no row reaches is left out.
    fn lines(&self) -> Vec<Vec<Entry>> {
        let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let heads = self.columns.iter().take(width).map(|column| column.title.clone().into()).collect();
        [heads].into_iter().chain(self.rows.iter().cloned()).collect()
    }

    pub fn text(&self) -> String {
        let lines = self.lines();
        let width = |column: usize| {
            lines.iter().filter_map(|line| line.get(column)).map(|entry| entry.text.chars().count()).max()
        };
        let widths = Vec::from_iter((0..lines[0].len()).filter_map(width));
        let padded = |(column, entry): (usize, &Entry)| {
            let padding = " ".repeat(widths[column] - entry.text.chars().count());
            let text = one_line(&entry.text);
            if self.columns[column].is_words {
                format!("  {text}{padding}")
            } else {
                format!("  {padding}{text}")
            }
        };
        let line = |entries: &Vec<Entry>| {
            String::from_iter(entries.iter().enumerate().map(padded)).trim_end().to_owned() + "\n"
        };
        let note = if self.note.is_empty() { String::new() } else { format!("  {}\n", self.note) };
        format!("{}\n{}{note}", one_line(&self.title), String::from_iter(lines.iter().map(line)))
    }

    fn latex(&self) -> String {
        let lines = self.lines();
        let width = lines[0].len();
        let alignment =
            String::from_iter(self.columns[..width].iter().map(|one| if one.is_words { 'l' } else { 'r' }));
        let entry = |Entry { text, is_best }: &Entry| {
            if *is_best { format!("\\textbf{{{}}}", escaped(text)) } else { escaped(text) }
        };
        let line = |entries: &Vec<Entry>| {
            let mut cells = Vec::from_iter(entries.iter().map(entry));
            cells.resize(width, String::new());
            format!("    {} \\\\\n", cells.join(" & "))
        };
        let caption = escaped(format!("{}. {}", self.title, self.note).trim_end());
        let (heads, rows) = (line(&lines[0]), String::from_iter(lines[1..].iter().map(line)));
        format!(
            "\\begin{{table}}\n  \\centering\\small\n  \\caption{{{caption}}}\n  \\begin{{tabular}}{{{alignment}}}\n    \
             \\toprule\n{heads}    \\midrule\n{rows}    \\bottomrule\n  \\end{{tabular}}\n\\end{{table}}\n"
        )
    }
}

/// A file to `\input`.
pub fn latex(tables: &[Table]) -> String {
    let tables = Vec::from_iter(tables.iter().map(Table::latex));
    format!("% These tables need \\usepackage{{booktabs}}.\n{}", tables.join("\n"))
}

fn one_line(text: &str) -> String {
    printable(&text.replace(char::is_control, " "))
}

/// After the end of a row, LaTeX would take a bracket or a star for an argument.
fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '[' | ']' | '*' => format!("{{{character}}}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        '…' => "\\dots{}".into(),
        other => other.into(),
    };
    one_line(text).chars().map(escape).collect()
}
