//! A sheet is read as a table, whose lines are called rows.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::support::*;

/// Each sheet has a name, and lines of cells between commas.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, content: String| {
        zip.start_file(path, SimpleFileOptions::default()).unwrap();
        write!(zip, "<all>{content}</all>").unwrap();
    };
    let (mut index, mut links) = (String::new(), String::new());
    for (name, lines) in sheets {
        index += &format!(r#"<sheet name="{name}" id="{name}"/>"#);
        links += &format!(r#"<Relationship Id="{name}" Target="{name}.xml"/>"#);
        let row = |line: &str| {
            format!(
                "<row><c><v>{}</v></c></row>",
                line.replace(',', "</v></c><c><v>")
            )
        };
        add(&format!("xl/{name}.xml"), lines.lines().map(row).collect());
    }
    add("xl/workbook.xml", index);
    add("xl/_rels/workbook.xml.rels", links);
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_fault_in_a_sheet_keeps_its_code_and_names_rows() {
    for (template, code, line, cause) in [
        (
            "<A:{x},{y},{z}>1,1",
            "bad-file",
            5,
            "this row has 2 values, but row 1 has 3",
        ),
        (
            "x,y,z\n<A:{x},{y},{z}>1,1",
            "bad-file",
            6,
            "this row has 2 values, but the header on row 1 has 3",
        ),
        (
            "<A:{x},{y},{z}>1,line 2,1",
            "bad-number",
            5,
            "“line 2” is not a number",
        ),
        (
            "5\n<A:{x},{y},{z}>",
            "cut-short",
            5,
            "the file is cut short: row 1 promises 5 rows, and it has 4",
        ),
        (
            "3\n<A:{x},{y},{z}>",
            "bad-file",
            5,
            "row 1 promises 3 rows, so “0;2.5;-0.125” should be the count of the next frame",
        ),
        (
            "99999999\n<A:{x},{y},{z}>",
            "past-limit",
            1,
            "the file is past the limit of 10,000,000 vertices",
        ),
    ] {
        let (good, bad) = (text("<B:{x},{y},{z}>"), text(template));
        let sheets = [("Good", &good[..]), ("Bad", &bad[..])];
        for sheets in [&sheets[..], &sheets[1..]] {
            let error = read(&workbook(sheets), "a.xlsx").unwrap_err();
            assert_eq!(
                error.text,
                format!("a.xlsx, sheet “Bad”, row {line}: {cause}.")
            );
            assert_eq!((&error.code[..], error.place.line), (code, Some(line)));
        }
    }
}

#[test]
fn the_findings_of_several_sheets_keep_their_codes_and_curves() {
    let (ring, open) = (text("<A:{x},{y},{z}>"), rows(&zigzag(0.0), "{x},{y},{z}"));
    let read = scene(workbook(&[("Ring", &ring), ("Open", &open)]));
    assert_eq!(names(&read), ["Ring", "Open"]);
    assert!(
        coded(&read, "summary")
            .text
            .starts_with("Read 2 closed curves")
    );
    assert_eq!(coded(&read, "assumed-closed").place.curve, Some(0));
    let doubt = coded(&read, "long-closing");
    assert!(
        doubt.text.starts_with("“Open”: The closing edge"),
        "{doubt}"
    );
    assert_eq!(
        (site(doubt), &doubt.remedy),
        ([Some(1), Some(0), Some(1)], &None)
    );
}

#[test]
fn errors_and_empty_cells_do_not_split_a_named_ring() {
    let whole = ring(14, 0.0);
    let [before, after] = [&whole[..6], &whole[6..]].map(|points| rows(points, "left,{x},{y},{z}"));
    for missing in ["left,#N/A,#N/A,#N/A", "left,#REF!,#REF!,#REF!", "left"] {
        let read = scene(workbook(&[(
            "Ring",
            &format!("curve,x,y,z\n{before}{missing}\n{after}"),
        )]));
        assert_eq!(points(&read.frames[0]), [&whole[..]], "{missing}");
    }
}
