//! The polynomials of the fixtures are Regina's.

use linkscope_core::Vec3;
use linkscope_topology::{Handedness, SplitProof, Verdict, search};

use crate::support::*;

#[test]
fn every_entry_of_the_table_is_identified_as_itself() {
    let table = cases("link-table.json");
    assert_eq!((table.len(), search("").len()), (379, 379));
    for (k, case) in (1..).map(f64::from).zip(&table) {
        let name = case["name"].as_str().unwrap();
        let normals =
            [1.0, 2.0].map(|n| Vec3::new(1.7, 3.1, 7.3).map(|c: f64| (c * k * n + n).sin()));
        for text in [name.into(), case["braid"].to_string()] {
            let found = type_of(&rotated(&built(&text), normals));
            assert_eq!(found.homfly, homfly_of(case), "{text}");
            assert!(
                found.names.iter().any(|own| own == name),
                "{text}: {:?}",
                found.names
            );
            // Its linking numbers and its Conway polynomial are 0.
            let is_settled = name != "9^3_21";
            assert_eq!(
                (found.knotted, found.separable),
                if name.contains('^') {
                    (None, is_settled.then_some(false))
                } else {
                    (Some(true), None)
                },
                "{text}"
            );
        }
        let mut other = mapped(&built(name), |p| Vec3::new(p.x, p.y, -p.z));
        other[0].reverse();
        assert!(
            type_of(&other).names.iter().any(|own| own == name),
            "{name}"
        );
    }
}

#[test]
fn random_knots_and_links_have_their_polynomials() {
    for case in cases("tangles.json") {
        let rows = |curve: &serde_json::Value| {
            serde_json::from_value::<Vec<[f64; 3]>>(curve["points"].clone()).unwrap()
        };
        let loops = case["curves"]
            .as_array()
            .unwrap()
            .iter()
            .map(|curve| rows(curve).into_iter().map(Vec3::from).collect());
        assert_eq!(
            type_of(&loops.collect()).homfly,
            homfly_of(&case),
            "{}",
            case["name"]
        );
    }
}

#[test]
fn the_other_polynomials_are_those_of_the_books() {
    let trefoil = type_of(&built("right-handed trefoil"));
    assert_eq!(
        (trefoil.jones, trefoil.conway),
        (vec![(1.0, 1), (3.0, 1), (4.0, -1)], vec![(0, 1), (2, 1)])
    );
    assert_eq!(
        (trefoil.handedness, trefoil.chiral),
        (Some(Handedness::Right), true)
    );
    let hopf = type_of(&built("1 1"));
    assert_eq!(
        (hopf.jones, hopf.conway),
        (vec![(0.5, -1), (2.5, -1)], vec![(1, 1)])
    );
    let unlink = type_of(&built("0^3_1"));
    assert_eq!(
        (unlink.jones, unlink.conway),
        (vec![(-1.0, 1), (0.0, 2), (1.0, 1)], vec![])
    );
    let eight = type_of(&built("figure eight"));
    assert_eq!((eight.handedness, eight.chiral), (None, false));
}

#[test]
fn each_claim_has_its_proof() {
    for (text, proof, milnor) in [
        ("unlink", SplitProof::Pieces, None),
        ("Hopf", SplitProof::Linking, None),
        ("Whitehead link", SplitProof::Conway, None),
        ("Borromean rings", SplitProof::Conway, Some(1)),
        ("Whitehead ⊔ 0_1", SplitProof::Pieces, Some(0)),
        ("2^2_1 # 2^2_1", SplitProof::Linking, None),
        ("aBaBaBaBaBaB", SplitProof::Conway, Some(2)),
    ] {
        let found = type_of(&built(text));
        assert_eq!(
            (found.separable_by, found.milnor),
            (Some(proof), milnor),
            "{text}"
        );
        assert_eq!(found.separable, Some(proof == SplitProof::Pieces));
    }
    let knots = |text: &str| {
        type_of(&built(text))
            .loops
            .into_iter()
            .map(|own| (own.knotted, own.names))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        knots("Hopf # 3_1"),
        [
            (Some(false), vec!["0_1".to_string()]),
            (Some(true), vec!["3_1".into()])
        ]
    );
}

#[test]
fn sums_and_separate_pieces_are_named() {
    for (text, names, title) in [
        ("unknot", &["0_1"][..], "the unknot"),
        ("1 -1", &["0^2_1"], "the unlink"),
        ("3_1*", &["3_1"], "the left-handed trefoil"),
        ("5_1", &["5_1", "10_132"], "the right-handed cinquefoil"),
        (
            "granny knot",
            &["3_1 # 3_1"],
            "the right-handed granny knot (3₁ # 3₁)",
        ),
        ("square knot", &["3_1 # 3_1"], "the square knot (3₁ # 3₁)"),
        (
            "4_1 # 3_1",
            &["3_1 # 4_1"],
            "the sum of the right-handed trefoil and the figure-eight knot",
        ),
        (
            "0_1 U Hopf",
            &["2^2_1 ⊔ 0_1"],
            "the Hopf link, apart from the unknot",
        ),
        ("L6a5", &["6^3_1"], "the link 6³₁"),
    ] {
        let found = type_of(&rotated(
            &built(text),
            [Vec3::new(1.0, 2.0, 3.0), Vec3::new(0.3, -1.0, 0.2)],
        ));
        assert_eq!(
            (&found.names[..], &found.titles[0][..]),
            (
                &names
                    .iter()
                    .map(|name| name.to_string())
                    .collect::<Vec<_>>()[..],
                title
            )
        );
    }
    assert!(type_of(&built("s1^13")).names.is_empty());
}

#[test]
fn a_link_past_the_limit_gives_its_code() {
    // Eleven strands, woven. Every two of its loops have the linking number 0.
    let Verdict::Uncertified {
        reason,
        pd,
        separable_by,
        ..
    } = verdict(&built(&"aBcDeFgHiJ".repeat(11)))
    else {
        panic!("it was answered")
    };
    assert!(
        reason.contains("110 crossings") && reason.contains("limit"),
        "{reason}"
    );
    assert_eq!(
        (pd.len(), separable_by),
        (110, Some(SplitProof::Alternating))
    );
}

#[test]
fn a_doubled_segment_touches_itself() {
    let (from, to) = (Vec3::default(), Vec3::new(1.0, 2.0, 3.0));
    let ring = built("0_1")
        .remove(0)
        .into_iter()
        .map(|point| point + to * 99.0);
    for (points, segments) in [
        (vec![from, to, to], [0, 2]),
        (vec![from, from, to, from], [1, 2]),
    ] {
        let expected = |curve| Verdict::Intersecting {
            curves: [curve; 2],
            segments,
        };
        assert_eq!(verdict(&vec![points.clone()]), expected(0));
        assert_eq!(verdict(&vec![ring.clone().collect(), points]), expected(1));
    }
}
