//! Names, braid words and codes, read and written.

use linkscope_topology::{build, search};
use proptest::prelude::*;

use crate::support::*;

#[test]
fn each_spelling_gives_its_link() {
    let trefoil = type_of(&built("3_1")).homfly;
    for text in [
        "3.1",
        "3₁",
        "Trefoil knot",
        "the trefoil",
        "aaa",
        "T(2,3)",
        "t(3, 2)",
        "1 1 1",
        "{1,1,1}",
        "[1, 1, 1]",
        "s1^3",
        "σ₁³",
        "σ_1 σ_1^{2}",
        "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]",
        "PD[X[1, 5, 2, 4], X[3, 1, 4, 6], X[5, 3, 6, 2]]",
        "[(0, 4, 1, 3), (2, 0, 3, 5), (4, 2, 5, 1)]",
        "X_{1,5,2,4} X_{3,1,4,6} X_{5,3,6,2}",
    ] {
        assert_eq!(type_of(&built(text)).homfly, trefoil, "{text}");
    }
    for text in [
        "3_1*",
        "left-handed trefoil",
        "AAA",
        "T(2, -3)",
        "σ₁⁻³",
        "−1 −1 −1",
        "PD[X[1,4,2,5],X[3,6,4,1],X[5,2,6,3]]",
    ] {
        assert_eq!(type_of(&built(text)).homfly, mirrored(&trefoil), "{text}");
    }
    for text in ["5^2_1", "5_1^2", "5²₁", "5.2.1", "L5a1", "whitehead"] {
        assert_eq!(type_of(&built(text)).names, ["5^2_1"], "{text}");
    }
    for (text, name) in [
        ("[[1,1,2,2]]", "0_1"),
        ("[[4,2,3,1],[3,2,4,1]]", "0^2_1"),
        ("[[4,1,3,2],[2,3,1,4]]", "2^2_1"),
        ("2 2 2", "3_1 ⊔ 0_1"),
    ] {
        assert_eq!(type_of(&built(text)).names, [name], "{text}");
    }
    assert_eq!(
        search("10_1")
            .iter()
            .take(2)
            .map(|entry| entry.name)
            .collect::<Vec<_>>(),
        ["10_1", "10_10"]
    );
    assert_eq!(search("borro")[0].symbol, "6³₂");
}

#[test]
fn a_faulty_text_is_refused_with_its_cause() {
    for (text, cause) in [
        ("11_1", "“11_1” is no knot to 10 crossings"),
        ("trefoyl", "“trefoyl” is no knot"),
        ("", "is no knot"),
        ("1 0 1", "“0” is no generator"),
        ("s1^201", "limit of 200 crossings"),
        (
            "[[1,5,2,4],[3,1,4],[5,3,6,2]]",
            "crossing 2 of the PD code has 3 edges",
        ),
        ("[[1,5,2,4],[3,1,4,6],[5,3,7,2]]", "edge 6 stands once"),
        (
            "[[1,5,2,4],[4,6,3,1],[5,3,6,2]]",
            "crossing 2 of the PD code does not start with",
        ),
        ("[[1,3,2,4],[2,4,3,1]]", "cannot be drawn in a plane"),
    ] {
        let error = build(text).expect_err(text).to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn the_codes_of_the_trefoil_are_those_of_the_books() {
    let found = type_of(&built("3_1"));
    assert_eq!(found.pd, [[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]]);
    assert_eq!(found.gauss, [[-1, 2, -3, 1, -2, 3]]);
    assert_eq!(
        found.dt[0]
            .iter()
            .map(|label| label.abs())
            .collect::<Vec<_>>(),
        [4, 6, 2]
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_codes_of_any_braid_describe_its_link(word in prop::collection::vec((1..5_i32, any::<bool>()), 1..22)) {
        let word: Vec<i32> = word.into_iter().map(|(number, is_positive)| if is_positive { number } else { -number }).collect();
        let found = type_of(&built(&format!("{word:?}")));
        let mut evens: Vec<i64> = found.dt.concat().iter().map(|label| label.abs()).collect();
        evens.sort_unstable();
        prop_assert!(evens.into_iter().eq((1..=found.pd.len() as i64).map(|k| 2 * k)));
        prop_assume!(found.gauss.len() == found.loops.len());
        let again = type_of(&built(&format!("{:?}", found.pd)));
        prop_assert_eq!((again.homfly, again.pieces), (found.homfly, found.pieces));
    }

    #[test]
    fn no_text_is_too_odd_to_be_answered(text in r"[-0-9_^ .,#*⊔σs₁⁻³aAbX\[\](){}]{0,14}|\[(\[[1-4],[1-4],[1-4],[1-4]\],){1,2}\]") {
        if let Ok(link) = build(&text) {
            type_of(&link.loops);
        }
    }
}
