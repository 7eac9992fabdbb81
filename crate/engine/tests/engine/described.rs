//! TypeScript's types and the scene file's JSON Schema are written from the Rust types, and kept in the repository.
//! `LINKSCOPE_DESCRIBE=1 cargo test -p linkscope-engine described` writes them again.

use std::fs;
use std::path::Path;

use linkscope_engine::analysis::Outcome;
use linkscope_engine::analysis::groups::Group;
use linkscope_engine::analysis::linking::Selection;
use linkscope_engine::analysis::placement::Placement;
use linkscope_engine::analysis::report::Contents;
use linkscope_engine::analysis::twist::{Strands, TwistAboutAxis};
use linkscope_engine::kernel::{Kernel, KernelOptions, Precision};
use linkscope_engine::read::{File, Goal, Part, Position, Request};
use linkscope_engine::{Analysis, Output, Step};
use linkscope_formats::{FORMATS, Readers};
use linkscope_model::number::to_json;
use linkscope_model::*;
use ts_rs::{Config, TS};

/// Puts each field of the outermost object, and each member of a long union, on a line of its own.
fn lay_out(declaration: &str) -> String {
    let is_object = !declaration.contains("} | {");
    let (mut text, mut depth) = (String::new(), 0);
    for line in declaration.lines().map(str::trim) {
        if line.starts_with("/**") {
            text = format!("{}\n  {line}\n  ", text.trim_end());
            continue;
        }
        for c in line.chars() {
            depth += i32::from("{[(<".contains(c)) - i32::from("}])>".contains(c));
            match c {
                ' ' if is_object && depth == 1 && text.ends_with([',', '{']) => text += "\n  ",
                '}' if is_object && depth == 0 => text = format!("{}\n}}", text.trim_end()),
                '|' if !is_object && depth == 0 => text = format!("{}\n  |", text.trim_end()),
                _ => text.push(c),
            }
        }
    }
    text
}

fn declare<T: TS>() -> String {
    let on_one_line = |text: String| text.replace("\n * ", " ").replace("\n */", " */");
    let declaration = on_one_line(T::decl(&Config::new().with_large_int("number")));
    let is_short = declaration.len() < 110 && !declaration.contains('\n');
    let declaration = if is_short {
        declaration
    } else {
        lay_out(&declaration)
    };
    format!(
        "{}export {declaration}\n",
        on_one_line(T::docs().unwrap_or_default())
    )
}

macro_rules! declare {
    ($($name:ty),*) => { [$(declare::<$name>()),*].concat() };
}

const HEADER: &str = "// Written from the Rust types by crate/engine/tests/engine/described.rs. Change those, and run it.\n";

fn typescript() -> String {
    let model = declare!(
        CurveRecord<usize>,
        CellRecord,
        Finding,
        Kind,
        Place,
        Remedy,
        OptionsRecord,
        Choices,
        Reading,
        Excerpt,
        Metadata,
        Packed,
        PackedFrame,
        Method,
        Answer,
        Pair,
        CurveKind,
        CurveReport,
        TypeReport,
        Twist,
        TwistReport,
        Input,
        Report
    );
    let engine = declare!(
        Analysis,
        Outcome,
        Contents,
        Selection,
        Group,
        Placement,
        Strands,
        TwistAboutAxis,
        Step,
        Output,
        Kernel,
        KernelOptions,
        Precision,
        Request,
        File,
        Goal,
        Part,
        Position
    );
    let uncommon = FORMATS
        .iter()
        .filter(|format| format.readers != Readers::Common);
    let extensions: Vec<_> = uncommon.flat_map(|format| format.extensions).collect();
    let constants = [
        ("MAX_VERTICES", to_json(&limits::MAX_VERTICES)),
        ("MAX_CURVES", to_json(&limits::MAX_CURVES)),
        ("MAX_WEIGHT", to_json(&limits::MAX_WEIGHT)),
        ("MAX_LOOPS", to_json(&linkscope_topology::limits::MAX_LOOPS)),
        ("MAX_TABLE_CURVES", to_json(&limits::MAX_TABLE_CURVES)),
        ("RELAXING_STEPS", to_json(&limits::RELAXING_STEPS)),
        ("BUILDING_STEPS", to_json(&limits::BUILDING_STEPS)),
        ("HELICAL_REPEAT", to_json(&HELICAL_REPEAT)),
        ("HELICAL_REPEATS", to_json(&HELICAL_REPEATS)),
        ("UNCOMMON_EXTENSIONS", to_json(&extensions)),
    ];
    let constants = constants.map(|(name, value)| format!("export const {name} = {value};\n"));
    [HEADER.into(), model, engine, constants.concat()].join("\n")
}

#[track_caller]
fn assert_up_to_date(path: &str, text: String) {
    let file = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path);
    if std::env::var_os("LINKSCOPE_DESCRIBE").is_some() {
        fs::write(&file, &text).unwrap();
    }
    let kept = fs::read_to_string(file).unwrap().replace("\r\n", "\n");
    assert!(
        kept == text,
        "{path} is out of date. Run this test with LINKSCOPE_DESCRIBE=1"
    );
}

#[test]
fn typescript_has_the_types_of_rust() {
    assert_up_to_date("web/api/model.ts", typescript());
}

#[test]
fn the_schema_is_that_of_the_scene_file() {
    let schema = serde_json::to_string_pretty(&schemars::schema_for!(file::SceneFile)).unwrap();
    assert_up_to_date("docs/scene.schema.json", schema + "\n");
}
