//! Packs the fuzzer's XML into a sound archive: changed at random, an archive fails its checksums.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const SHEETS: [&str; 3] = ["Courses", "Rooms", "Week"];

/// The parts are the shared strings, the styles and then the sheets.
pub(crate) fn pack<'a>(parts: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let each = |element: fn(&str) -> String| SHEETS.map(element).concat();
    let sheets = each(|name| format!(r#"<sheet name="{name}" r:id="{name}"/>"#));
    let links = each(|name| {
        format!(r#"<Relationship Id="{name}" Type="/worksheet" Target="worksheets/{name}.xml"/>"#)
    });
    let root = r#"<Relationship Id="book" Type="/relationships/officeDocument" Target="xl/workbook.xml"/>"#;

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, bytes: &[u8]| {
        let options = SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored);
        archive.start_file(name, options).unwrap();
        archive.write_all(bytes).unwrap();
    };
    add("_rels/.rels", format!("<Relationships>{root}</Relationships>").as_bytes());
    add("xl/workbook.xml", format!("<workbook><sheets>{sheets}</sheets></workbook>").as_bytes());
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>").as_bytes());
    let names = ["sharedStrings", "styles"].map(String::from).into_iter();
    for (name, part) in names.chain(SHEETS.map(|name| format!("worksheets/{name}"))).zip(parts) {
        add(&format!("xl/{name}.xml"), part);
    }
    archive.finish().unwrap().into_inner()
}

pub(crate) fn pack_ods(content: &[u8]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file(
            "content.xml",
            SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored),
        )
        .unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

pub(crate) fn pack_xls(records: &[u8]) -> Vec<u8> {
    let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    container.create_stream("Workbook").unwrap().write_all(records).unwrap();
    container.into_inner().into_inner()
}
