//! Chains with many edges at one vertex, and curves built against the views that `auto` tries.

use linkscope_core::job::{Job, PairJob};
use linkscope_core::trace::Trace;
use linkscope_core::{Curve, Edge, Method, Options, Outcome, PairTable, Precision, Vec3, writhe};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::inputs::point;
use crate::oracle::{self, Turns};
use crate::seeded;

/// The directions of `View::TILTED`.
const VIEWS: [[f64; 3]; 8] = [
    [0.071_306_529_1, 0.043_718_774_3, 1.0],
    [1.0, -0.052_871_190_7, 0.067_433_812_9],
    [-0.076_504_338_1, 1.0, 0.047_192_655_3],
    [-0.613_902_471_7, 0.371_558_026_9, 1.0],
    [1.0, 0.427_731_905_3, 0.709_246_118_7],
    [-0.558_093_341_3, 1.0, -0.283_417_760_9],
    [0.194_650_287_1, -0.831_270_459_7, 1.0],
    [0.240_865_173_9, 1.0, 0.907_318_542_3],
];

fn by(method: Option<Method>) -> Options {
    Options {
        method,
        precision: Precision::F64,
    }
}

/// Triangles through the origin, each with two more of the points.
fn triangles(corners: &[Vec3]) -> Curve {
    let sides = |k| [[0, 2 * k + 1], [2 * k + 1, 2 * k + 2], [2 * k + 2, 0]];
    let edges = (0..corners.len() as u32 / 2).flat_map(sides);
    let edges = edges.map(|[from, to]| Edge {
        from,
        to,
        weight: 1,
    });
    Curve::chain(
        [&[Vec3::new(0.0, 0.0, 0.0)], corners].concat(),
        edges.collect(),
    )
    .unwrap()
}

/// Loops through a few vertices, which make hubs, edges that share both ends and strands of two edges.
fn tangled_chain() -> impl Strategy<Value = Curve> {
    let cycle = (vec(prop_oneof![0..3_u32, 0..14_u32], 2..5), 1..4_i32);
    (vec(point(), 14), vec(cycle, 1..12)).prop_map(|(points, cycles)| {
        let edges = cycles.iter().flat_map(|(cycle, weight)| {
            let next = cycle.iter().cycle().skip(1);
            cycle.iter().zip(next).map(|(&from, &to)| Edge {
                from,
                to,
                weight: *weight,
            })
        });
        Curve::chain(points, edges.collect()).unwrap()
    })
}

/// Gives the bound, if the outcome is certified.
fn checked_bound(truth: &Option<Turns>, outcome: Outcome) -> Option<f64> {
    assert_eq!(
        matches!(outcome, Outcome::Intersecting { .. }),
        truth.is_none()
    );
    let Outcome::Certified {
        value, error_bound, ..
    } = outcome
    else {
        return None;
    };
    assert!(truth.as_ref()?.distance(&Turns::of_value(value)) <= error_bound);
    Some(error_bound)
}

fn assert_auto_does_as_well_as_the_triples(curve: &Curve) {
    let truth = oracle::writhe(curve);
    let [auto, triples] = [None, Some(Method::Triples)]
        .map(|method| checked_bound(&truth, writhe(curve, by(method))));
    let (auto, triples) = (
        auto.unwrap_or(f64::INFINITY),
        triples.unwrap_or(f64::INFINITY),
    );
    assert!(auto <= triples.max(1e-9), "{auto} against {triples}");
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn a_writhe_with_hubs_is_right_by_both_methods(curve in tangled_chain()) {
        let truth = oracle::writhe(&curve);
        for method in [Method::Crossings, Method::Triples] {
            let outcome = writhe(&curve, by(Some(method)));
            checked_bound(&truth, outcome);
            let declined = matches!(outcome, Outcome::Uncertified { .. });
            prop_assert!(!declined);
        }
    }

    #[test]
    fn steps_leave_out_each_joint_once(curve in tangled_chain()) {
        let table = PairTable::writhe(&curve);
        let trace = Trace::new(table.clone(), Precision::F64)?;
        let [count, _] = table.size();
        let all = (0..count).flat_map(|row| (0..count).map(move |column| [row, column]));
        let cells: Vec<_> = all.filter(|&[row, column]| table.includes(row, column)).collect();
        prop_assert_eq!(trace.steps(), cells.len() as u64);
        for (step, &[row, column]) in (1..).zip(&cells) {
            prop_assert_eq!((trace.cell_at(step), trace.step_of(row, column)), ([row, column], Some(step)));
        }
    }

    #[test]
    fn edges_nearly_along_every_view_leave_auto_as_good_as_the_triples(
        starts in vec((point(), point()), 8),
        miss in select(vec![0.0, 3e-15, 6e-15, 1e-14, 2e-14, 1e-13, 1e-10, 1e-7]),
        closed in any::<bool>(),
    ) {
        let edges = starts.iter().zip(VIEWS).map(|(&(start, off), view)| [start, start + Vec3::from(view) + off * miss]);
        let points = edges.flatten().collect();
        assert_auto_does_as_well_as_the_triples(&if closed { Curve::closed(points) } else { Curve::open(points) }?);
    }

    #[test]
    fn so_do_edges_at_a_hub_that_hide_each_other(corners in vec(point(), 18), hidden in 1..=8_usize) {
        let mut corners = corners;
        for (k, view) in VIEWS.into_iter().enumerate().take(hidden) {
            corners[2 * k + 2] = corners[0] + Vec3::from(view) * 0.5;
        }
        assert_auto_does_as_well_as_the_triples(&triangles(&corners));
    }
}

fn fan(count: usize) -> Vec<Vec3> {
    let corner = |k| {
        let turn = 0.5 * std::f64::consts::TAU * k as f64 / count as f64;
        Vec3::new(turn.cos(), turn.sin(), (1.7 * k as f64).sin())
    };
    (0..2 * count).map(corner).collect()
}

#[test]
fn the_joints_at_a_hub_are_cut_into_parts_that_add_up() {
    let curve = triangles(&fan(250));
    let joints = 500 * 499 / 2;
    let [(crossings, first), (triples, second)] =
        [Method::Crossings, Method::Triples].map(|method| {
            let job = PairJob::new(PairTable::writhe(&curve), by(Some(method)));
            assert!(job.parts() > joints / 10_000);
            match job.outcome() {
                Outcome::Certified {
                    value, error_bound, ..
                } => (value, error_bound),
                other => panic!("{other:?}"),
            }
        });
    assert!((crossings - triples).abs() <= first + second && first + second < 1e-6);
}
