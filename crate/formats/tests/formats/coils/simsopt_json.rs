//! The graphs of objects that simsopt saves.

use super::*;

pub fn saved(graph: &str, objects: &str) -> String {
    let file = format!(
        r#"{{"@module": "simsopt._core.json", "@class": "SIMSON", "graph": {graph}, "simsopt_objs": {{{objects}}}}}"#
    );
    file.replace('<', r#"{"$type": "ref", "value": ""#)
        .replace('>', "\"}")
}

pub const OBJECTS: &str = r#"
    "d": {"@class": "DOFs", "x": {"data": [3, 0, 1, 0.5, 0.25, 0, 0, 2, 0]}, "lower_bounds": {"data": [-Infinity]}},
    "xyz": {"@class": "CurveXYZFourier", "quadpoints": [], "order": 1, "dofs": <d>},
    "turned": {"@class": "RotatedCurve", "curve": <xyz>, "phi": 1.5707963267948966, "flip": true},
    "again": {"@class": "RotatedCurve", "curve": <xyz>, "phi": 1.5707963267948966, "flip": true},
    "axis": {"@class": "CurveRZFourier", "quadpoints": [], "order": 1, "nfp": 3, "stellsym": false,
        "x0": [3, 0.25, 0.125, 0.5, 0.1, 0.2]},
    "flat": {"@class": "CurvePlanarFourier", "quadpoints": [], "order": 1, "x0": [1, 0.25, 0.125, 2, 2, 0, 0, 7, 8, 9]},
    "helix": {"@class": "CurveHelical", "quadpoints": []},
    "loop": {"@class": "RotatedCurve", "curve": <loop>, "phi": 0, "flip": false},
    "a": {"@class": "Coil", "curve": <xyz>}, "b": {"@class": "Coil", "curve": <turned>},
    "c": {"@class": "Coil", "curve": <again>},
    "ab": {"@class": "BiotSavart", "coils": [<a>, <b>]}, "ac": {"@class": "BiotSavart", "coils": [<a>, <c>]},
    "onlyA": {"@class": "BiotSavart", "coils": [<a>]}, "onlyB": {"@class": "BiotSavart", "coils": [<b>]}"#;

#[test]
fn simsopts_json_gives_each_coil_once() {
    let read = scene(saved("[<axis>, <ab>, <ac>]", OBJECTS));
    assert_eq!(
        (names(&read), doubts(&read).len()),
        (vec!["Coil 1", "Coil 2"], 0)
    );
    assert_noted(&read, "such as a magnetic axis");
    let own = |t: f64| Vec3::new(3.0 + t.cos(), 0.5 + 0.25 * t.sin(), 2.0 * t.sin());
    assert_follows(&read, 0, own);
    assert_follows(&read, 1, |t| -Vec3::new(own(t).y, own(t).x, own(t).z));
    assert_eq!(
        doubt_codes(&scene(saved("[<onlyA>, <onlyB>]", OBJECTS))),
        ["coil-sets"]
    );
    assert_refused(saved("<helix>", OBJECTS), "“CurveHelical” is not read");
    assert_refused(saved("<loop>", OBJECTS), "past the limit of 8 turns");
}

#[test]
fn simsopts_cylindrical_and_planar_curves_are_series_too() {
    let read = scene(saved("[<axis>, <flat>]", OBJECTS));
    let radius = |mean: f64, t: f64| mean + 0.25 * t.cos() + 0.125 * t.sin();
    assert_follows(&read, 0, |t| {
        let (r, z) = (
            radius(3.0, 3.0 * t),
            0.5 + 0.1 * (3.0 * t).cos() + 0.2 * (3.0 * t).sin(),
        );
        Vec3::new(r * t.cos(), r * t.sin(), z)
    });
    assert_follows(&read, 1, |t| {
        Vec3::new(7.0, 8.0, 9.0) + Vec3::new(t.cos(), 0.0, t.sin()) * radius(1.0, t)
    });
}
