//! The polynomial belongs to the link, and not to the view or the vertices.

use linkscope_core::{Curve, Options, Outcome, Vec3, link, writhe};
use linkscope_topology::Verdict;
use proptest::array::uniform3;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

/// Polygons on a small lattice. Their edges lie along the view, pass through each other's vertices in it and meet
/// in threes. Some vertices are nudged by less than rounding can tell in a crossing's place.
fn lattice() -> impl Strategy<Value = Loops> {
    let nudge = select(vec![
        0.0,
        0.0,
        0.0,
        0.0,
        2_f64.powi(-46),
        -(2_f64.powi(-46)),
    ]);
    let point =
        (uniform3(0..4), uniform3(nudge), any::<bool>()).prop_map(|([x, y, z], nudges, is_far)| {
            Vec3::new(x, y, z + 5 * i32::from(is_far)).map(f64::from) + Vec3::from(nudges)
        });
    vec(vec(point, 4..9), 1..4).prop_filter("a loop at one point", |loops| {
        loops
            .iter()
            .all(|points| Curve::closed(points.clone()).is_ok())
    })
}

fn scattered() -> impl Strategy<Value = Loops> {
    let point = uniform3(-1000..1000).prop_map(|point| Vec3::from(point.map(f64::from)));
    vec(vec(point, 4..14), 1..4)
}

fn touches(loops: &Loops) -> bool {
    let curves = curves(loops);
    let outcome = |i: usize, j: usize| {
        if i == j {
            writhe(&curves[i], Options::default())
        } else {
            link(&curves[i], &curves[j], Options::default())
        }
    };
    (0..curves.len())
        .any(|i| (0..=i).any(|j| matches!(outcome(i, j), Outcome::Intersecting { .. })))
}

proptest! {
    #![proptest_config(seeded(1200))]

    /// All these changes are exact, so they hold however nearly the curves touch.
    #[test]
    fn the_polynomial_follows_the_link(loops in prop_oneof![3 => lattice(), 1 => scattered()], exponent in select(vec![0, -1000, 1000])) {
        let Verdict::Certified(found) = verdict(&loops) else {
            prop_assert!(touches(&loops));
            return Ok(());
        };
        prop_assert!(!touches(&loops));
        let turns: [fn(Vec3) -> Vec3; 4] = [
            |p| Vec3::new(p.y, p.z, p.x),
            |p| Vec3::new(p.x, -p.z, p.y),
            |p| Vec3::new(-p.y, p.x, p.z),
            |p| Vec3::new(p.x + p.z, p.y - 2.0 * p.z, p.z),
        ];
        for turn in turns {
            let turned = type_of(&mapped(&loops, |point| turn(point) * 2_f64.powi(exponent)));
            prop_assert_eq!(&turned.homfly, &found.homfly);
            prop_assert!(turned.separable.zip(found.separable).is_none_or(|(a, b)| a == b));
        }
        let halved = |points: &Vec<Vec3>| points.iter().zip(points.iter().cycle().skip(1)).flat_map(|(&a, &b)| [a, (a + b) * 0.5]).collect();
        prop_assert_eq!(&type_of(&loops.iter().map(halved).collect()).homfly, &found.homfly);
        prop_assert_eq!(type_of(&mapped(&loops, |p| Vec3::new(-p.x, p.y, p.z))).homfly, mirrored(&found.homfly));

        let curves = curves(&loops);
        let lk = |i: usize, j: usize| link(&curves[i], &curves[j], Options::default()).certified().unwrap() as i64;
        let lowest = found.conway.iter().find(|term| term.0 == loops.len() as i32 - 1).map_or(0, |term| term.1);
        prop_assert_eq!(lowest, match loops.len() {
            1 => 1,
            2 => lk(0, 1),
            _ => lk(0, 1) * lk(1, 2) + lk(1, 2) * lk(0, 2) + lk(0, 2) * lk(0, 1),
        });
        prop_assert_eq!(found.jones.iter().map(|term| term.1).sum::<i64>(), (-2_i64).pow(loops.len() as u32 - 1));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_rotation_leaves_it(loops in scattered(), normals in [uniform3(0.1..1.0), uniform3(-1.0..-0.1)]) {
        prop_assume!(!touches(&loops));
        prop_assert_eq!(type_of(&rotated(&loops, normals.map(Vec3::from))).homfly, type_of(&loops).homfly);
    }
}
