use crate::support::*;

const VERTICES: &str = "<A:v {x} {y} {z}><B:v {x} {y} {z} 0.5 0.5 0.5>";

#[test]
fn lines_are_joined_however_they_are_listed() {
    for elements in [
        "l 1 2 3 4 1\nl 5 6 7 8 5\n",
        "l 5/1 6/2 \\\n  7/3 8/4 \\\n 5/1\nl 1 2 3 4 1 # first\n",
        "l -8 -7 -6 -5 -8\nl -4 -3 -2 -1 -4\n",
        "l 3 4\nl 7 8\nl 1 2\nl 8 5\nl 4 1\nl 5 6\nl 2 3\nl 6 7\n",
        "l 1 4\nl 1 2\nl 2 3\nl 3 4\nl 2 1\nl 7 8 5\nl 5 6 7\n",
        "v 0 0 0\nl 1 2 3 4 9\nf 5 6 7 8\n",
        "v 2.5 2.5 0\nl 1 2 3\nl 9 4 1\nl 5 6 7 8 5\n",
    ] {
        assert_eq!(
            closed(&assert_rings(text(VERTICES) + elements)),
            [true, true]
        );
    }
}

#[test]
fn objects_name_their_lines_and_open_lines_stay_open() {
    let read = assert_rings(text(
        "mtllib a.mtl\no Ring #1\n<A:v {x} {y} {z}>l -4 -3 -2 -1\ng other\nl 5 6 7 8 5\n<B:v {x} {y} {z}>",
    ));
    assert_eq!(
        (names(&read), closed(&read)),
        (vec!["Ring #1", "other"], vec![false, true])
    );
}

#[test]
fn what_is_no_curve_is_refused() {
    for (elements, words) in [
        ("l 1 2 9\n", "line 9: there is no vertex 9"),
        ("l 0 1\n", "line 9: “0” is not the number of a vertex"),
        ("l -9 1\n", "line 9: “-9” is not"),
        (
            "l 1 2\nl 2 3\nl 2 4\n",
            "line 11: three or more lines meet at vertex 2",
        ),
        ("l 1 2 3 \\", "line 9: the file is cut short"),
        ("f 1 2 3\nf 1 3 4\n", "line 9: the file holds a surface"),
        ("cstype bspline\ncurv 0 1 1 2 3 4\n", "line 10: free-form"),
        ("v 1 2\nl 1 2\n", "line 9: a coordinate is missing"),
        ("V 1 2 3\nl 1 2\n", "line 9: “V” is not a statement"),
    ] {
        assert_refused(text(VERTICES) + elements, words);
    }
}
