use crate::support::*;

#[test]
fn comments_and_line_breaks_may_stand_anywhere() {
    for template in [
        "# made by hand\nVECT # keyword\n2 8 2\n-4\n-4 1 1\n<A:{x} {y} {z} # Cst: 1><B:{x}\n{y} {z}>1 0 0 1\n0 1 0 1\n",
        "{ = VECT 2 8 0 -4 -4 0 0\n<A><B>}",
        "4VECT\n2 8 0\n-4 -4\n0 0\n0 0 0 2\n5 0 0.5 2\n5 5 0 2\n0 5 -0.25 2\n<B:{x} {y} {z} 1>",
        "VECT\n3 9 0\n-4 1 -4\n0 0 0\n<A>9 9 9\n<B>",
        "VECT\n2 9 0\n5 -4\n0 0\n<A>0 0 0\n<B>",
    ] {
        assert_eq!(closed(&assert_rings(text(template))), [true, true]);
    }
    assert_eq!(
        closed(&assert_rings(text("VECT 2 8 0 4 -4 0 0\n<A><B>"))),
        [false, true]
    );
}

#[test]
fn counts_are_held_against_the_data() {
    for (template, words) in [
        (
            "VECT\n2 8 0\n-4 -4\n0 0\n<A>1 2",
            "line 9: the file is cut short: its header promises 8 vertices, and it holds 4",
        ),
        (
            "VECT\n2 9 0\n-4 -4\n",
            "line 3: the polylines have 8 vertices",
        ),
        ("VECT\n1 5 1\n-5\n1\n<A>1 0 0 1\n", "cut short"),
        ("VECT\n1 3 0\n-3\n0\n<A>", "line 8: “0” follows all"),
        (
            "VECT\n1 4000000000 0\n-4000000000\n0\n",
            "line 2: the file is past the limit",
        ),
        ("VECT\n1 4 0\n-4.5\n", "line 3: “-4.5” stands where"),
        ("VECT BINARY\n\0\0\0\x01", "binary VECT"),
    ] {
        assert_refused(text(template), words);
    }
}

#[test]
fn braces_lists_and_appearances_may_stand_round_the_lines() {
    for template in [
        "{ appearance { linewidth 3 material { edgecolor 1 0 0 } }\nVECT 2 8 0 -4 -4 0 0\n<A><B>}",
        "appearance {+edge}\nVECT 2 8 0 -4 -4 0 0\n<A><B>",
        "LIST\n{ define a { = VECT 1 4 1 -4 1\n<A>1 0 0 1}}\n{ SPHERE 1 0 0 0 }\n{VECT 1 4 0 -4 0\n<B>}",
        "(geometry rings { LIST {VECT 1 4 0 -4 0\n<A>} {VECT 1 4 0 -4 0\n<B>}})",
    ] {
        assert_eq!(closed(&assert_rings(text(template))), [true, true]);
    }
    for (template, words) in [
        (
            "{ INST geom { VECT 1 4 0 -4 0\n<A>}\ntransform { 1 0 0 0 } }",
            "line 7: Geomview's “transform” is not read",
        ),
        (
            "(camera-prop { VECT 1 4 0 -4 0\n<A>})",
            "line 1: Geomview's “(camera-prop” is not read",
        ),
        (
            "{ LIST { VECT 1 4 0 -4 0\n<A>}",
            "cut short: a brace is still open",
        ),
    ] {
        assert_refused(text(template), words);
    }
}
