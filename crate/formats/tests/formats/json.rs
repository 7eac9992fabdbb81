use crate::support::*;

fn json(template: &str) -> String {
    let named = format!(
        "[{}]",
        rows(&A, "{\"z\":{z},\"X\":{x},\"y\":\"{y}\"}")
            .trim_end()
            .replace('\n', ",")
    );
    template
        .replace("$A", &format!("{A:?}"))
        .replace("$B", &format!("{B:?}"))
        .replace("$N", &named)
}

#[test]
fn arrays_and_objects_give_the_same_rings() {
    for template in [
        "[$A, $B]",
        "[$N, $B]",
        "[[[0,2.5,2.5,0],[0,0,2.5,2.5],[0,0.25,0,-0.125]], $B]",
        r#"[{"points": $A}, {"Points": $B, "closed": true, "name": null}]"#,
        r#"{"title": "rings", "curves": [$A, {"points": $B}]}"#,
        r#"{"left": $A, "right": $B, "units": "mm"}"#,
    ] {
        assert_rings(json(template));
    }
    assert_frames(json("$A"), &[&[A]]);
    assert_frames(json("[[$A, $B], [$B, $A]]"), &[&[A, B], &[B, A]]);
}

#[test]
fn version_1_of_the_scene_file_is_read() {
    let read = assert_frames(
        json(
            r#"{"format":"linkscope-scene","version":1,"curves":[{"name":"=a","closed":false,"points":$A},
            {"points":$B,"edges":[[0,1,2],[1,2,2],[0,2,-2]]}],"frames":[[{"points":$B}]],"view":{"step": 1e3}}"#,
        ),
        &[&[A, B], &[B]],
    );
    assert_eq!(
        (names(&read), closed(&read)),
        (vec!["=a", ""], vec![false, true])
    );
    assert_eq!(read.curves()[1].curve.edge(2).weight, -2);
    assert_eq!(
        read.meta.view.as_ref().map(|view| view.get()),
        Some(r#"{"step": 1e3}"#)
    );
}

#[test]
fn faults_name_their_place() {
    for (template, words) in [
        (
            "[$A,\n[[0,0,0],[1,",
            "line 2, column 12: the file is cut short",
        ),
        ("[$A,\r[[0,NaN,0]]]", "line 2"),
        (
            "[$A, [[0,0,0],[1,0],[1,1,0]]]",
            "at [1]: vertex 1 has 2 numbers",
        ),
        (
            "[$A, [[0,0,0],[1,null,0],[1,1,0]]]",
            "at [1]: vertex 1 is not",
        ),
        (
            "[[0,0,0],[1,\"inf\",0],[1,1,0]]",
            "vertex 1 has a coordinate that is NaN",
        ),
        ("[]", "no curves"),
        (
            r#"{"vertices": $A, "faces": [[0,1,2],[0,2,3],[0,3,1]]}"#,
            "“faces” is not a curve",
        ),
        (
            "// rings\n[$A, $B]",
            "line 1, column 1: JSON cannot hold comments",
        ),
        ("[1,2,3]", "three numbers for each vertex"),
        (r#"{"points": $A, "points": $B}"#, "twice"),
        (r#"{"points": $A, "closed": "no"}"#, "true or false"),
        (
            r#"{"curves": [{"points": $A, "edges": [[0,1,1]]}]}"#,
            "at curves[0]: the chain's boundary is not zero: at vertex 0",
        ),
        (r#"{"points": $A, "edges": [[0,1,0.5]]}"#, "edge 0 needs"),
        (
            r#"{"format":"linkscope-scene","version":4,"curves":[]}"#,
            "version 4",
        ),
    ] {
        assert_refused(json(template), words);
    }
    assert_refused("[".repeat(10_000), "recursion limit");
}

#[test]
fn curves_are_found_under_the_usual_keys() {
    for template in [
        r#"[{"x": [0,2.5,2.5,0], "y": [0,0,2.5,2.5], "z": [0,0.25,0,-0.125], "mode": "lines"}, $B]"#,
        r#"[{"vertices": $A}, {"coordinates": $B}]"#,
        r#"{"meta": {"run": 3, "tags": ["a"]}, "components": [$A, $B]}"#,
        "[[[0,0,0]], $A, $B]",
    ] {
        assert_rings(json(template));
    }
    let open = assert_frames(json(r#"{"vertices": $A, "closed": false}"#), &[&[A]]);
    assert_eq!(closed(&open), [false]);
    assert_refused(
        r#"{"x": [0,1,2], "y": [0,1], "z": [0,1,0]}"#,
        "the same number",
    );
}
