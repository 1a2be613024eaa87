//! One run as a line of a CSV file.

use std::str::FromStr;

use kicktable_model::Score;

/// The version of the format comes last, where it also shows that a line is whole.
pub const COLUMNS: [&str; 12] = [
    "instance",
    "strategy",
    "seed",
    "violations",
    "cost",
    "evaluations",
    "seconds",
    "seconds_to_feasible",
    "budget",
    "rules",
    "fingerprint",
    "format",
];
const FORMAT: &str = "1";

pub fn csv_header() -> String {
    line(&COLUMNS)
}

/// How a run ended.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Outcome {
    pub score: Score,
    pub evaluations: u64,
    pub seconds: f64,
    pub seconds_to_feasible: Option<f64>,
}

/// What runs must share if they are to be compared, as a result file words it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conditions {
    pub budget: String,
    pub rules: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub instance: String,
    pub strategy: String,
    pub seed: u64,
    pub outcome: Outcome,
    pub conditions: Conditions,
    pub fingerprint: String,
}

/// What is wrong with the fields of a line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum InvalidRow {
    #[error("a row has {} columns, and this has {found}", COLUMNS.len())]
    Columns { found: usize },
    #[error("the format is “{0}”, and this Kicktable reads format {FORMAT}")]
    Format(String),
    #[error("“{text}” is not a valid number for {column}")]
    Number { text: String, column: &'static str },
}

impl Row {
    /// One line, with its end.
    pub fn to_csv(&self) -> String {
        let Outcome { score, evaluations, seconds, seconds_to_feasible } = self.outcome;
        let fields = [
            as_text(&self.instance),
            as_text(&self.strategy),
            self.seed.to_string(),
            score.violations.to_string(),
            score.cost.to_string(),
            evaluations.to_string(),
            format!("{seconds:.6}"),
            seconds_to_feasible.map_or(String::new(), |seconds| format!("{seconds:.6}")),
            as_text(&self.conditions.budget),
            as_text(&self.conditions.rules),
            as_text(&self.fingerprint),
            FORMAT.into(),
        ];
        line(&fields)
    }

    pub fn from_fields(fields: &[&str]) -> Result<Self, InvalidRow> {
        if fields.len() != COLUMNS.len() {
            return Err(InvalidRow::Columns { found: fields.len() });
        }
        if fields[11] != FORMAT {
            return Err(InvalidRow::Format(fields[11].to_owned()));
        }
        let text = |column: usize| fields[column].strip_prefix('\'').unwrap_or(fields[column]).to_owned();
        let count = |column| number(fields, column, |count: &i64| *count >= 0);
        let time = |column| number(fields, column, |seconds: &f64| seconds.is_finite() && *seconds >= 0.0);
        Ok(Self {
            instance: text(0),
            strategy: text(1),
            seed: number(fields, 2, |_| true)?,
            outcome: Outcome {
                score: Score { violations: count(3)?, cost: count(4)? },
                evaluations: number(fields, 5, |_| true)?,
                seconds: time(6)?,
                seconds_to_feasible: (!fields[7].is_empty()).then(|| time(7)).transpose()?,
            },
            conditions: Conditions { budget: text(8), rules: text(9) },
            fingerprint: text(10),
        })
    }
}

fn number<T: FromStr>(fields: &[&str], column: usize, is_sound: fn(&T) -> bool) -> Result<T, InvalidRow> {
    let number = fields[column].parse().ok().filter(is_sound);
    number.ok_or_else(|| InvalidRow::Number { text: fields[column].to_owned(), column: COLUMNS[column] })
}

/// An apostrophe keeps a spreadsheet from taking text for a formula.
fn as_text(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '\'']) { "'" } else { "" };
    format!("{guard}{text}")
}

fn line(fields: &[impl AsRef<[u8]>]) -> String {
    // A spreadsheet that separates columns by semicolons would find a formula after one, unless the
    // field is in quotes. The writer quotes any field that holds its mark for comments.
    let mut writer = csv::WriterBuilder::new().comment(Some(b';')).from_writer(Vec::new());
    writer.write_record(fields).expect("memory can be written to");
    String::from_utf8(writer.into_inner().expect("memory can be written to")).expect("the fields are text")
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &str =
        "comp07,TS(T+R) > BestKick(2),3,0,41,5000000,1.250000,0.031000,2.5 s,UD2,x0123456789ab,1";

    fn read(line: &str) -> Result<Row, InvalidRow> {
        Row::from_fields(&Vec::from_iter(line.split(',')))
    }

    #[test]
    fn a_version_1_row_reads_and_writes_back() {
        let row = read(VERSION_1).unwrap();
        assert_eq!((row.seed, row.outcome.score.cost, row.outcome.seconds_to_feasible), (3, 41, Some(0.031)));
        assert_eq!(row.to_csv(), format!("{VERSION_1}\n"));
    }

    #[test]
    fn no_part_of_a_row_passes_for_a_row() {
        assert!((0..VERSION_1.len()).all(|end| read(&VERSION_1[..end]).is_err()));
        assert_eq!(
            read(&VERSION_1.replace("1.250000", "NaN")).unwrap_err().to_string(),
            "“NaN” is not a valid number for seconds"
        );
    }

    #[test]
    fn names_stay_text() {
        assert_eq!(line(&["a \"b\", c", "d;=1", "e"]), "\"a \"\"b\"\", c\",\"d;=1\",e\n");
        for name in ["=1+1", "+x", "-x", "@x", " =x", "'x"] {
            let row = Row { instance: name.into(), ..read(VERSION_1).unwrap() };
            assert!(row.to_csv().starts_with(&format!("'{name},")));
            assert_eq!(read(row.to_csv().trim_end()), Ok(row));
        }
    }
}
