//! Cut and mutated files give curves or a message, and never a panic.

use std::sync::LazyLock;

use linkscope_formats::read_common;
use linkscope_model::{Finding, Frame, Scene, file};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::*;
use crate::{bcc, in_memory, molecule, npy, remarks, saved_page, simulators, stored};

/// Files whose format says how long they are.
fn counted_samples() -> Vec<Vec<u8>> {
    vec![
        bcc::bcc("C0", &[(A.into(), true), (B.into(), false)]),
        bcc::bcc("PL", &[(A.into(), true), (B.into(), true)]),
        npy::npy(
            1,
            "'<f8'",
            "False",
            "(2, 4, 3)",
            npy::doubles([A, B].as_flattened().as_flattened()),
        ),
        format!(r#"{{"curves":[{A:?},{{"points":{B:?},"edges":[[0,1,1],[1,0,1]]}}],"view":{{}}}}"#)
            .into(),
        file::encode(&stored::sample()).trim_end().into(),
        in_memory::stream(
            &in_memory::bonded(),
            &[([20.0, 20.0, 20.0, 90.0, 90.0, 80.0], [A, B].concat())],
        ),
    ]
}

fn samples() -> Vec<Vec<u8>> {
    let texts = [
        "Títle\nCurve;X (mm);\"Y\";Z;i\n<A:\"é;\";{x};{y};{z};{i}>;;;\n<B:b;{x};{y};{z};{i}>",
        "# z y x\nComponent 1\n<A:{i} {x} {y} {z} # c>NaN\n<B:{i} {x} {y} {z}>",
        "x,0,1,2,3\ny,1,0,1,0\nz,0,0,1,1\n",
        "4\nProperties=species:S:1:pos:R:3\n<A:C {x} {y} {z}>4\n\n<B:C {x} {y} {z}>",
        "4\n<A>4\n<B>",
        "VECT\n2 8 1\n-4 4\n1 0\n<A><B>1 0 0 1\n",
        "o a\n<A:v {x} {y} {z}><B:v {x} {y} {z}>l 1 2 \\\n 3\nl 3 4\nl 1 4\nf -4 -3 -2 -1\n",
    ];
    let texts = texts
        .map(text)
        .into_iter()
        .chain([molecule::pdb(), molecule::cif()])
        .chain(["xyz", "vect", "obj"].map(|format| remarks::written(format, &["A doubt."])))
        .chain([saved_page::page("1", &file::encode(&stored::sample()))]);
    texts
        .map(String::into_bytes)
        .chain(counted_samples())
        .collect()
}

fn survives(bytes: &[u8]) {
    if let Some(scene) = read_common(bytes) {
        assert_eq!(read(bytes, ""), Ok(scene));
    }
    for name in ["", "a.pdb", "a.obj", "a.cif"] {
        match read(bytes, name) {
            Ok(scene) => {
                assert!(notes(&scene)[0].starts_with("Read ") && !scene.curves().is_empty())
            }
            Err(error) => assert!((10..400).contains(&error.to_string().len()), "{error}"),
        }
    }
}

#[test]
fn a_file_may_be_cut_anywhere() {
    for sample in samples() {
        scene(&sample);
        (0..sample.len()).for_each(|length| survives(&sample[..length]));
    }
    for sample in counted_samples() {
        for length in 0..sample.len() {
            let error = read(&sample[..length], "").unwrap_err();
            // A stream of particles that ends with its description is whole, and has no frame.
            let is_whole = sample[0] == 0 && sample[..length].ends_with(b"}\n");
            let code = if is_whole { "no-curves" } else { "cut-short" };
            // The first few bytes do not yet show the format.
            assert!(length < 30 || error.code == code, "{error:?}");
        }
    }
}

fn insertion() -> impl Strategy<Value = Vec<u8>> {
    let words = [
        "",
        "\n",
        "\r",
        "\"",
        "'",
        "#",
        ",",
        ";",
        ".",
        "-",
        " ",
        "\\",
        "é",
        "\u{a0}",
        "0",
        "NaN",
        "1e999",
        "4294967295",
        "-9223372036854775808",
        "[",
        "]",
        "(",
        "\n\n",
        "\u{feff}",
    ];
    prop_oneof![
        3 => select(words.to_vec()).prop_map(Vec::from),
        1 => prop::collection::vec(any::<u8>(), 1..5),
    ]
}

type Edit = (Index, Option<usize>, Vec<u8>);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    prop::collection::vec(
        (any::<Index>(), prop::option::of(0..12_usize), insertion()),
        1..5,
    )
}

/// Edits within the first so many bytes.
fn mutate(bytes: &mut Vec<u8>, edits: Vec<Edit>, within: usize) {
    for (place, removed, inserted) in edits {
        let start = place.index(bytes.len().min(within) + 1);
        let end = bytes.len().min(start + removed.unwrap_or(inserted.len()));
        bytes.splice(start..end, inserted);
    }
}

static FIXTURES: LazyLock<Vec<Fixture>> =
    LazyLock::new(|| [fixtures(), simulators::fixtures()].concat());

fn answer(file: &Fixture) -> Result<Scene, Finding> {
    let answer = file.read();
    match &answer {
        Ok(read) => assert!(
            notes(read)[0].starts_with("Read ") && !read.curves().is_empty(),
            "{file:?}"
        ),
        Err(error) => assert!(
            (10..400).contains(&error.to_string().len()),
            "{file:?}: {error}"
        ),
    }
    answer
}

/// A number that has lost only its last decimals cannot be told from a whole one.
fn is_near(a: &Frame, b: &Frame) -> bool {
    let flat = |frame: &Frame| points(frame).concat().concat();
    let shapes = |frame: &Frame| {
        frame
            .curves
            .iter()
            .map(|named| (named.curve.points().len(), named.curve.is_closed()))
            .collect::<Vec<_>>()
    };
    shapes(a) == shapes(b)
        && flat(a)
            .iter()
            .zip(flat(b))
            .all(|(x, y)| (x - y).abs() < 1e-3)
}

#[test]
fn a_cut_simulation_gives_whole_frames_or_a_doubt_or_a_refusal() {
    let (mut misread, simulated) = (Vec::new(), simulators::fixtures());
    for file in FIXTURES.iter() {
        let is_simulated = ["box", "tilted"]
            .iter()
            .any(|start| file.name.starts_with(start))
            || simulated.iter().any(|own| own.bytes == file.bytes);
        let (whole, size) = (file.read(), file.bytes.len());
        for length in (0..size)
            .step_by(size / 97 + 1)
            .chain(size.saturating_sub(70)..size)
        {
            let mut cut = file.clone();
            cut.bytes.truncate(length);
            if let (Ok(part), Ok(whole), true) = (answer(&cut), &whole, is_simulated) {
                let mut frames = part.frames.iter().zip(&whole.frames);
                let is_same = frames.all(|(a, b)| is_near(a, b) && a.cell == b.cell)
                    && part.frames.len() <= whole.frames.len();
                if !is_same && part.meta.doubts().next().is_none() {
                    misread.push(format!("{file:?} cut to {length} of {size}"));
                }
            }
        }
    }
    assert_eq!(misread, [""; 0]);
}

proptest! {
    #![proptest_config(seeded(6000))]

    /// Counts and sizes stand near the start.
    #[test]
    fn any_format_may_be_mutated(file: Index, edits in edits(), within in select(vec![120, 600, usize::MAX]), in_topology: bool) {
        let mut file = file.get(&FIXTURES).clone();
        let topology = file.topology.as_mut().filter(|_| in_topology);
        mutate(topology.unwrap_or(&mut file.bytes), edits, within);
        _ = answer(&file);
    }

    /// A binary file keeps its layout only if nothing is inserted.
    #[test]
    fn a_simulation_may_be_overwritten(mut file in select(simulators::fixtures()), place: Index, byte in select(vec![0, 1, 3, 0x7f, 0x80, 0xff]), length in 1..9_usize) {
        let start = place.index(file.bytes.len() - length);
        file.bytes[start..start + length].fill(byte);
        _ = answer(&file);
    }

    #[test]
    fn a_file_may_be_mutated_anywhere(mut bytes in select(samples()), edits in edits()) {
        mutate(&mut bytes, edits, usize::MAX);
        survives(&bytes);
    }
}
