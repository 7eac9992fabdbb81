//! The tree finds what a comparison of all boxes finds.

use std::ops::ControlFlow;

use linkscope_core::{Bounds, BoxTree, Vec3};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

/// On a grid, so that many boxes just touch.
fn plain_box() -> impl Strategy<Value = Bounds> {
    ([0..12_u8, 0..12, 0..12], [0..4_u8, 0..4, 0..4]).prop_map(|(corner, size)| {
        let [min, size] = [corner, size].map(|given| Vec3::from(given).map(f64::from));
        Bounds {
            min,
            max: min + size,
        }
    })
}

fn any_box() -> impl Strategy<Value = Bounds> {
    prop_oneof![
        30 => plain_box(),
        1 => Just(Bounds::ALL),
        1 => Just(Bounds::EMPTY),
        1 => plain_box().prop_map(|bounds| bounds.grown(f64::NAN)),
    ]
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn it_finds_each_overlap_once(boxes in vec(any_box(), 0..70), probe in plain_box()) {
        let tree = BoxTree::new(boxes.iter().copied());
        let kept: Vec<usize> = (0..boxes.len()).filter(|&k| boxes[k].min.x <= boxes[k].max.x).collect();

        let mut found: Vec<usize> = tree.overlapping(probe).collect();
        found.sort_unstable();
        prop_assert_eq!(found, kept.iter().copied().filter(|&k| boxes[k].overlaps(&probe)).collect::<Vec<_>>());

        let all = kept.iter().flat_map(|&a| kept.iter().map(move |&b| (a, b)));
        let expected: Vec<_> = all.filter(|&(a, b)| a < b && boxes[a].overlaps(&boxes[b])).collect();
        let mut pairs = Vec::new();
        let _ = tree.visit_pairs(&mut |a, b| {
            pairs.push((a, b));
            ControlFlow::Continue(())
        });
        pairs.sort_unstable();
        prop_assert_eq!(&pairs, &expected);

        let mut visits = 0;
        let flow = tree.visit_pairs(&mut |_, _| {
            visits += 1;
            ControlFlow::Break(())
        });
        prop_assert_eq!((visits, flow.is_break()), (expected.len().min(1), !expected.is_empty()));
    }
}
