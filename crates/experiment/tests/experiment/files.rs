//! Files of results and traces, as they are written and as people save them.

use kicktable_experiment::{COLUMNS, Reader, Results, Seeds, Trial, Version, is_result_file};
use kicktable_project::{Loaded, Rejected};

use crate::{empty, grid, numbered, report, run};

const OLD_ROW: &str =
    "comp07,TS(T+R) > BestKick(2),3,0,41,5000000,1.250000,0.031000,2.5 s,UD2,x0123456789ab,1";
const TRACE: &str = "instance,strategy,seed,evaluations,seconds,violations,cost
comp07,TS(T+R) > BestKick(2),3,0,0.000100,9,700
comp07,TS(T+R) > BestKick(2),3,5000000,1.250000,0,41
";

fn file(rows: &str) -> String {
    format!("{}\n{rows}\n", COLUMNS.join(","))
}

fn read(texts: &[&str]) -> Result<Loaded<Results>, Rejected> {
    let mut reader = Reader::default();
    texts.iter().try_for_each(|text| reader.read("a.csv", text).map(drop))?;
    reader.finish()
}

fn warnings(texts: &[&str]) -> String {
    read(texts).unwrap().warnings.iter().map(ToString::to_string).collect()
}

#[test]
fn a_row_keeps_its_version_or_its_lack_of_one() {
    let new_row = format!("{}kicktable-{}/1", OLD_ROW.strip_suffix('1').unwrap(), Version::current())
        .replace(",3,", ",4,");
    let text = file(&format!("{OLD_ROW}\n{new_row}"));
    let results = read(&[&text]).unwrap().value;
    assert_eq!((results.csv(), results.versions()), (text.clone(), [None, Some(Version::current())].into()));
    assert!(warnings(&[&text]).contains("several versions"));
    for end in 1..new_row.len() {
        let torn = file(OLD_ROW) + &new_row[..end];
        assert_eq!(
            Reader::default().read("a.csv", &torn),
            Ok(file(OLD_ROW).len()),
            "no part of a row is a row"
        );
    }
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let plain = file(OLD_ROW);
    let each_line =
        |change: fn(&str) -> String| String::from_iter(plain.lines().map(|line| change(line) + "\n"));
    for saved in [
        plain.replace(',', ";").replace("1.250000", "1,25"),
        plain.replace(',', "\t").replace(" > ", "\u{a0}> "),
        plain.replace(',', ", ").replace('\n', "\r\n"),
        format!("My runs,,\n\n{plain},,,\n\n"),
        plain.replace(",41,", ",41.0,").replace("instance", "Instance "),
        each_line(|line| Vec::from_iter(line.rsplit(',')).join(",")),
        each_line(|line| format!("note,{line},")),
    ] {
        assert!(is_result_file(saved.as_bytes()));
        assert_eq!(read(&[&saved]).unwrap().value.csv(), plain, "{saved}");
    }
    assert!(!is_result_file(b"Course,Teacher,Lectures\nSeed biology,Tutor,2\n"));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_line() {
    for (row, cause) in [
        (OLD_ROW.replace("1.250000", "NaN"), "line 4: “NaN” is not a valid number for seconds"),
        (OLD_ROW.replace(",41,", ",1.000,"), "line 4: “1.000” is not a valid number for cost"),
        (OLD_ROW.replace("2.5 s", "3 s"), "line 4: this run had a budget of 3 s, not 2.5 s"),
        (OLD_ROW.replace("(T+R)", "(T+R, idle=5)"), "line 4: the row has 13 columns"),
        (OLD_ROW.replace("ab,1", "ab,2"), "line 4: the format is “2”"),
        (format!("\"{OLD_ROW}\n{OLD_ROW}"), "line 4: the row ends before"),
    ] {
        let refusal = read(&[&file(&format!("{OLD_ROW}\n\n{row}"))]).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
    assert!(
        read(&[&file("").replace("budget,", "")])
            .unwrap_err()
            .to_string()
            .contains("lacks the column budget")
    );
    let diagonal =
        Vec::from_iter((0..1000).map(|number| OLD_ROW.replace("comp07,TS", &format!("{number},{number}"))));
    assert!(
        read(&[&file(&diagonal.join("\n"))])
            .unwrap_err()
            .to_string()
            .contains("1000 instances × 1000 strategies")
    );
}

#[test]
fn traces_join_their_runs_or_stand_alone() {
    let plain = file(OLD_ROW);
    for texts in [&[TRACE, &plain][..], &[&format!("{plain}{TRACE}")], &[TRACE]] {
        assert_eq!(read(texts).unwrap().value.traces_csv(), TRACE);
    }
    assert!(warnings(&[TRACE]).contains("only traces"));
    assert!(
        warnings(&[&plain, &TRACE.replace(",41", ",40")]).contains("no row has their run and its result: 1")
    );
    assert!(
        warnings(&[&plain, TRACE, &plain.replace(",3,", ",4,")])
            .contains("only 1 of the 2 runs have a trace")
    );
}

#[test]
fn names_stay_text() {
    for name in ["=1+1", "+x", "-x", "@x", "'x", "a \"b\", c", "d;=1"] {
        let mut results = empty(1, vec![name.into()], None);
        results.record([run(Trial { subject: 0, plan: 0, seed: 1 }, 0, 1)]);
        assert!(results.csv().contains("\ni0,'") || results.csv().contains("\ni0,\""));
        assert_eq!(read(&[&results.csv()]).unwrap().value.strategies[0].name, name);
    }
}

#[test]
fn a_race_is_known_again_from_its_rows_in_any_order() {
    let mut results = empty(3, numbered(3), Some(Seeds { first: 1, count: 12 }));
    results.record(grid(&results, 12).into_iter().map(|trial| run(trial, 0, 9 - trial.plan as i64)));
    let text = results.csv();
    let backwards = file(&Vec::from_iter(text.lines().rev()).join("\n"));
    let sentence = report(read(&[&backwards]).unwrap().value).conclusion().sentence;
    assert!(sentence.starts_with("s2 wins") && sentence.contains("confirmed on seeds 7 to 9"), "{sentence}");
    assert_eq!(sentence, report(results).conclusion().sentence);
}

#[test]
fn the_order_of_the_shards_does_not_change_the_baseline() {
    let other = OLD_ROW.replace("(2)", "(4)");
    let (first, second) =
        (file(&format!("{other}\n{OLD_ROW}")), file(&format!("{OLD_ROW}\n{other}")).replace("07", "08"));
    for texts in [[&*first, &second], [&second, &first]] {
        assert_eq!(read(&texts).unwrap().value.strategies[0].name, "TS(T+R) > BestKick(4)");
    }
}
