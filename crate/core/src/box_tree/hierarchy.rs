//! A bounding-box hierarchy over items in a fixed order.
//!
//! Consecutive segments of a curve are close together, so their own order makes a good tree, in one pass
//! and with no pointers. Items that come in no useful order go through [`spatial_order`] first.

use std::ops::Range;

use crate::{Bounds, Vec3};

/// Items per leaf.
pub const LEAF: usize = 4;

/// Node k of level l covers the items from `k·LEAF·2ˡ`.
#[derive(Clone, Debug)]
pub struct Hierarchy {
    levels: Vec<Vec<Bounds>>,
}

#[derive(Clone, Copy)]
struct Node {
    level: usize,
    index: usize,
}

impl Node {
    #[inline(always)]
    fn clip(self, range: &Range<usize>) -> Range<usize> {
        let size = LEAF << self.level;
        range.start.max(self.index * size)..range.end.min((self.index + 1) * size)
    }

    #[inline(always)]
    fn children(self) -> [Self; 2] {
        let (level, index) = (self.level - 1, 2 * self.index);
        [
            Self { level, index },
            Self {
                level,
                index: index + 1,
            },
        ]
    }
}

/// The items of a hierarchy that a search is to look at.
pub type Selection<'a> = (&'a Hierarchy, Range<usize>);

/// What a search looks for.
pub trait Search {
    /// Whether only pairs whose first item comes before the second are wanted.
    fn is_triangular(&self) -> bool;
    /// False only if no pair from these boxes matters.
    fn may_meet(&self, first: &Bounds, second: &Bounds) -> bool;
    /// Takes the items of two leaves that may meet.
    fn leaves(&mut self, first: Range<usize>, second: Range<usize>);
}

impl Hierarchy {
    pub fn new(count: usize, bounds: impl Fn(usize) -> Bounds) -> Self {
        let leaf = |start: usize| {
            (start..count.min(start + LEAF))
                .map(&bounds)
                .fold(Bounds::EMPTY, Bounds::union)
        };
        let mut level: Vec<Bounds> = (0..count).step_by(LEAF).map(leaf).collect();
        let mut levels = Vec::new();
        while level.len() > 1 {
            let parents = level
                .chunks(2)
                .map(|pair| pair[0].union(pair[pair.len() - 1]))
                .collect();
            levels.push(std::mem::replace(&mut level, parents));
        }
        levels.push(level);
        Self { levels }
    }

    /// The box round all the items.
    pub fn bounds(&self) -> Bounds {
        let root = self.levels.last().and_then(|level| level.first());
        root.copied().unwrap_or(Bounds::EMPTY)
    }

    /// Visits the first item of each leaf whose box overlaps `bounds`, in order.
    pub fn visit_overlapping(&self, bounds: &Bounds, visit: &mut impl FnMut(usize)) {
        let level = self.levels.len() - 1;
        self.visit_under(Node { level, index: 0 }, bounds, visit);
    }

    fn visit_under(&self, node: Node, bounds: &Bounds, visit: &mut impl FnMut(usize)) {
        let own = self.levels[node.level].get(node.index);
        if !own.is_some_and(|own| own.overlaps(bounds)) {
            return;
        }
        if node.level == 0 {
            return visit(node.index * LEAF);
        }
        for child in node.children() {
            self.visit_under(child, bounds, visit);
        }
    }

    /// The smallest node that covers a range that is not empty.
    fn cover(range: &Range<usize>) -> Node {
        let (first, last) = (range.start / LEAF, (range.end - 1) / LEAF);
        let level = (usize::BITS - (first ^ last).leading_zeros()) as usize;
        Node {
            level,
            index: first >> level,
        }
    }

    /// Hands `search` every pair of leaves that may meet. Memory is the depth of the trees.
    pub fn search(first: Selection, second: Selection, search: &mut impl Search) {
        if !first.1.is_empty() && !second.1.is_empty() {
            let (a, b) = (Self::cover(&first.1), Self::cover(&second.1));
            descend(&first, &second, a, b, search);
        }
    }
}

fn descend(first: &Selection, second: &Selection, a: Node, b: Node, search: &mut impl Search) {
    let (rows, columns) = (a.clip(&first.1), b.clip(&second.1));
    if rows.is_empty()
        || columns.is_empty()
        || search.is_triangular() && rows.start + 1 >= columns.end
    {
        return;
    }
    let (box_a, box_b) = (
        &first.0.levels[a.level][a.index],
        &second.0.levels[b.level][b.index],
    );
    if !search.may_meet(box_a, box_b) {
        return;
    }
    let size = |bounds: &Bounds| (bounds.max.x - bounds.min.x) + (bounds.max.y - bounds.min.y);
    if a.level == 0 && b.level == 0 {
        search.leaves(rows, columns);
    } else if b.level == 0 || a.level > 0 && size(box_a) > size(box_b) {
        for child in a.children() {
            descend(first, second, child, b, search);
        }
    } else {
        for child in b.children() {
            descend(first, second, a, child, search);
        }
    }
}

/// An order of the points in which each node of a hierarchy covers points that lie together.
pub fn spatial_order(points: &[Vec3]) -> Vec<u32> {
    fn split(order: &mut [u32], points: &[Vec3]) {
        if order.len() <= LEAF {
            return;
        }
        let boxes = order.iter().map(|&k| Bounds::around(&[points[k as usize]]));
        let Bounds { min, max } = boxes.fold(Bounds::EMPTY, Bounds::union);
        let extent = (max - min).to_array();
        let axis = (1..3).fold(0, |widest, k| {
            if extent[k] > extent[widest] {
                k
            } else {
                widest
            }
        });
        let key = |&k: &u32| points[k as usize].to_array()[axis];
        let middle = order.len().next_power_of_two() / 2;
        order.select_nth_unstable_by(middle, |a, b| key(a).total_cmp(&key(b)));
        let (low, high) = order.split_at_mut(middle);
        split(low, points);
        split(high, points);
    }
    let mut order: Vec<u32> = (0..points.len() as u32).collect();
    split(&mut order, points);
    order
}
