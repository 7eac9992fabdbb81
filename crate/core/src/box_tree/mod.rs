//! The search for boxes that overlap.

pub(crate) mod hierarchy;

use std::ops::{ControlFlow, Range};

use hierarchy::{Hierarchy, LEAF, Search, spatial_order};

use crate::{Bounds, Vec3};

/// Boxes in any order, numbered as they were given.
#[derive(Clone, Debug)]
pub struct BoxTree {
    boxes: Vec<Bounds>,
    /// The boxes' numbers in the order of the hierarchy.
    order: Vec<u32>,
    hierarchy: Hierarchy,
}

impl BoxTree {
    /// Boxes may be infinite. Those that are empty or hold NaN are never found.
    pub fn new(boxes: impl IntoIterator<Item = Bounds>) -> Self {
        let boxes: Vec<Bounds> = boxes.into_iter().collect();
        let finite = |coordinate: f64| {
            if coordinate.is_finite() {
                coordinate
            } else {
                0.0
            }
        };
        let centres: Vec<Vec3> = boxes
            .iter()
            .map(|bounds| bounds.centre().map(finite))
            .collect();
        let mut order = spatial_order(&centres);
        drop(centres);
        order.retain(|&number| boxes[number as usize].overlaps(&boxes[number as usize]));
        let hierarchy = Hierarchy::new(order.len(), |place| boxes[order[place] as usize]);
        Self {
            boxes,
            order,
            hierarchy,
        }
    }

    /// The box round them all.
    pub fn bounds(&self) -> Bounds {
        self.hierarchy.bounds()
    }

    /// The numbers of the boxes that share a point with `bounds`.
    pub fn overlapping(&self, bounds: Bounds) -> impl Iterator<Item = usize> + use<> {
        let mut found = Vec::new();
        self.hierarchy.visit_overlapping(&bounds, &mut |first| {
            let numbers = self.order[first..]
                .iter()
                .take(LEAF)
                .map(|&number| number as usize);
            found.extend(numbers.filter(|&number| self.boxes[number].overlaps(&bounds)));
        });
        found.into_iter()
    }

    /// Visits each two boxes that share a point once, the lower number first, until `visit` breaks.
    pub fn visit_pairs(
        &self,
        visit: &mut dyn FnMut(usize, usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let all = || (&self.hierarchy, 0..self.order.len());
        let mut pairs = Pairs {
            tree: self,
            visit,
            flow: ControlFlow::Continue(()),
        };
        Hierarchy::search(all(), all(), &mut pairs);
        pairs.flow
    }
}

struct Pairs<'a> {
    tree: &'a BoxTree,
    visit: &'a mut dyn FnMut(usize, usize) -> ControlFlow<()>,
    flow: ControlFlow<()>,
}

impl Search for Pairs<'_> {
    fn is_triangular(&self) -> bool {
        true
    }

    #[inline(always)]
    fn may_meet(&self, first: &Bounds, second: &Bounds) -> bool {
        self.flow.is_continue() & first.overlaps(second)
    }

    fn leaves(&mut self, first: Range<usize>, second: Range<usize>) {
        let BoxTree { boxes, order, .. } = self.tree;
        for place in first {
            let a = order[place] as usize;
            let later = (place + 1).clamp(second.start, second.end)..second.end;
            for b in order[later].iter().map(|&number| number as usize) {
                if self.may_meet(&boxes[a], &boxes[b]) {
                    self.flow = (self.visit)(a.min(b), a.max(b));
                }
            }
        }
    }
}
