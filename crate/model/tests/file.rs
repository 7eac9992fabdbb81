use linkscope_core::{Cell, Curve, Vec3};
use linkscope_model::file::{decode, encode};
use linkscope_model::number::{plain, to_json};
use linkscope_model::{Finding, Frame, Packed, ReadOptions, Remedy, Scene, SceneCurve, Value};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const STORED: &str = include_str!("../../../tests/fixtures/stored/scene-3.json");

fn finite() -> impl Strategy<Value = f64> {
    use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
    POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO
}

prop_compose! {
    fn curve()(
        points in prop::array::uniform3(prop::array::uniform3(finite())),
        is_closed: bool,
        name in prop::option::of("(?s).{0,6}"),
        colour in prop::option::of("#[0-9a-f]{6}"),
        labels in prop::option::of(("(?s).{0,3}", 1e-300..1e300)),
    ) -> SceneCurve {
        let mut points: Vec<Vec3> = points.map(Vec3::from).into();
        points.push(Vec3::new(1.0, 2.0, 3.0));
        let curve = if is_closed { Curve::closed(points) } else { Curve::open(points) };
        let list = |(text, number): (String, f64)| (text.clone(), [vec![Value::Text(text)], vec![Value::Number(number); 3]].concat());
        SceneCurve {
            colour: colour.map(|text| text.try_into().unwrap()),
            values: labels.into_iter().map(list).collect(),
            ..SceneCurve::named(curve.unwrap(), name)
        }
    }
}

prop_compose! {
    fn scene()(
        frames in prop::collection::vec((prop::collection::vec(curve(), 0..3), prop::option::of(0.1..99.0)), 1..3),
        first_id in prop::option::of(3u32..),
        doubts in prop::collection::vec(("(?s).{0,9}", prop::option::of(1usize..9)), 0..3),
    ) -> Scene {
        let cube = |side| Cell::new([[side, 0.0, 0.0], [0.0, side, 0.0], [0.0, 0.0, side]].map(Vec3::from), [true; 3]).unwrap();
        let mut scene = Scene::default();
        for (mut curves, side) in frames {
            curves.iter_mut().take(1).for_each(|own| own.id = first_id);
            scene.frames.push(Frame { curves, cell: side.map(cube) });
        }
        for (text, rows) in doubts {
            let remedy = rows.map(|rows| Remedy::split(vec![rows, 4]));
            scene.meta.findings.push(Finding { remedy, ..Finding::doubt(Finding::STORED, text) });
        }
        scene
    }
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_scene_comes_back_from_its_file_and_from_being_packed(scene in scene()) {
        let text = encode(&scene);
        let stored = decode(&text).unwrap();
        prop_assert_eq!(&stored, &scene);
        // Unlike the comparison above, this tells −0 from 0.
        prop_assert_eq!(encode(&stored), text);
        let packed = Packed::from(scene.clone());
        let unpacked = Packed::from_parts(&to_json(&packed), packed.coordinates).unwrap().into_scene();
        prop_assert_eq!(unpacked.unwrap(), scene);
    }
}

#[test]
fn a_file_may_name_its_schema() {
    let named = STORED.replacen('{', r#"{"$schema": "scene.schema.json", "#, 1);
    assert_eq!(decode(&named), decode(STORED));
}

#[test]
fn a_damaged_file_is_refused_with_its_place_and_cause() {
    for (sound, damaged, words) in [
        (
            "\"version\":3",
            "\"version\":4",
            "has version 4, and this Linkscope reads up to version 3",
        ),
        (
            "\"closed\":true",
            "\"closd\":true",
            "line 2, column 48: unknown field `closd`",
        ),
        (
            "\"id\":4",
            "\"id\":1",
            "curve 1: an earlier curve has the same id",
        ),
        (
            "#d9577e",
            "url(x)",
            "the colour “url(x)” is not written as #rrggbb",
        ),
        (
            "\"G1\",",
            "",
            "curve 0: the list “residue” has 3 values for 4 vertices",
        ),
        ("[[4,1,-1],[4,1,1],", "[", "frame 1, curve 1: "),
        ("[1,20,0]", "[20,0,0]", "the cell of frame 0: "),
        (",null]", "]", "there must be a cell or null for each frame"),
        ("[[0,1]]", "[[0,2]]", "at duplexes[0]: "),
        ("\"split\":4", "\"split\":0", "The option split must be"),
        ("\"step\":3}}", "", "the file is cut short"),
    ] {
        let error = decode(&STORED.replacen(sound, damaged, 1))
            .unwrap_err()
            .to_string();
        assert!(error.contains(words), "{error:?} lacks {words:?}");
    }
}

#[test]
fn a_file_that_would_fill_the_memory_is_refused_before_it_is_parsed() {
    let error = decode(&STORED.replace(
        "\"curves\":[",
        &format!("\"curves\":[{}", "{},".repeat(4_000_008)),
    ));
    assert!(
        error
            .unwrap_err()
            .cause
            .contains("limit of 1,000,000 curves")
    );
}

#[test]
fn options_are_checked_by_name() {
    for (json, words) in [
        (
            r#"{"closed":"yes"}"#,
            "closed must be true or false, not \"yes\"",
        ),
        (r#"{"split":[3,1.5]}"#, "split must be a number of rows"),
        (r#"{"atoms":"CA"}"#, "atoms must be an array"),
        (
            r#"{"frames":[1]}"#,
            "frames must be an object with start, stop or step, not an array",
        ),
        (
            r#"{"frames":{"step":0}}"#,
            "frames.step must be a whole number from 1 up, not 0",
        ),
    ] {
        let error = ReadOptions::from_json(json).unwrap_err();
        assert!(
            error.code == "bad-option" && error.text.contains(words),
            "{error}"
        );
    }
    let options =
        ReadOptions::from_json(r#"{"atoms":[1,"P"],"unwrap":true,"frames":{"stop":1e30}}"#)
            .unwrap();
    assert_eq!(to_json(&options), r#"{"atoms":["1","P"]}"#);
}

#[test]
fn numbers_are_spelt_as_javascript_spells_them() {
    let numbers = [-0.0, 2.0, -1e-6, 9.5e-7, 1e21, 1e20];
    assert_eq!(
        numbers.map(plain),
        [
            "0",
            "2",
            "-0.000001",
            "9.5e-7",
            "1e+21",
            "100000000000000000000"
        ]
    );
}

#[test]
fn indices_and_timesteps_must_be_those_of_the_frames() {
    let with =
        |fields: &str| decode(&STORED.replacen("\"curves\"", &format!("{fields},\"curves\""), 1));
    let scene = with(r#""indices":[4,9],"timesteps":[null,900]"#).unwrap();
    assert_eq!(
        [4, 5, 9].map(|index| scene.meta.timestep_at(index)),
        [None, None, Some(900)]
    );
    assert_eq!(decode(&encode(&scene)).unwrap(), scene);
    for (fields, place) in [
        (r#""indices":[4]"#, "at indices"),
        (r#""indices":[4,4]"#, "at indices"),
        (r#""timesteps":[1,2,3]"#, "at timesteps"),
        (r#""timesteps":[1,9007199254740992]"#, "at timesteps"),
    ] {
        assert_eq!(with(fields).unwrap_err().place.as_deref(), Some(place));
    }
    // A program has kept one of the frames.
    let mut packed = Packed::from(scene);
    packed.frames.pop();
    let meta = packed.into_scene().unwrap().meta;
    assert_eq!((meta.indices, meta.timesteps), (vec![], vec![]));
}
