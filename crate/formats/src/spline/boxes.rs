//! Finds the pieces whose bounding boxes overlap.

use std::ops::ControlFlow;

use super::piece::Piece;

const LEAF_SIZE: usize = 6;

/// Single precision, rounded outwards, which halves the memory and leaves room for the pieces' rounding.
#[derive(Clone, Copy)]
pub struct Bounds {
    low: [f32; 3],
    high: [f32; 3],
}

impl Bounds {
    const EMPTY: Self = Self {
        low: [f32::INFINITY; 3],
        high: [f32::NEG_INFINITY; 3],
    };

    fn of(piece: &Piece) -> Self {
        let slack = piece.slack();
        let corners = piece.0.iter().map(|point| Self {
            low: point.to_array().map(|c| (c - slack) as f32),
            high: point.to_array().map(|c| (c + slack) as f32),
        });
        let Self { low, high } = corners.fold(Self::EMPTY, Self::union);
        Self {
            low: low.map(f32::next_down),
            high: high.map(f32::next_up),
        }
    }

    #[inline]
    fn union(mut self, other: Self) -> Self {
        for axis in 0..3 {
            if other.low[axis] < self.low[axis] {
                self.low[axis] = other.low[axis];
            }
            if other.high[axis] > self.high[axis] {
                self.high[axis] = other.high[axis];
            }
        }
        self
    }

    #[inline]
    fn overlaps(&self, other: &Self) -> bool {
        (0..3).fold(true, |all, axis| {
            all & (self.low[axis] <= other.high[axis]) & (other.low[axis] <= self.high[axis])
        })
    }

    fn side(&self, axis: usize) -> f32 {
        self.high[axis] - self.low[axis]
    }

    fn longest_axis(&self) -> usize {
        let longer = |a, b| if self.side(b) > self.side(a) { b } else { a };
        longer(longer(0, 1), 2)
    }
}

/// A range of the items, and its place in the heap of boxes.
#[derive(Clone, Copy)]
struct Node {
    id: usize,
    start: usize,
    end: usize,
}

impl Node {
    fn children(self) -> Option<[Self; 2]> {
        let Self { id, start, end } = self;
        let middle = start.midpoint(end);
        let node = |id, start, end| Self { id, start, end };
        (end - start > LEAF_SIZE)
            .then(|| [node(2 * id, start, middle), node(2 * id + 1, middle, end)])
    }
}

/// A balanced tree of boxes, split at the median of the longest side.
pub struct Tree {
    items: Vec<(Bounds, u32)>,
    boxes: Vec<Bounds>,
}

impl Tree {
    pub fn new(pieces: &[Piece]) -> Self {
        let items = pieces.iter().map(Bounds::of).zip(0..).collect();
        let leaves = pieces.len().div_ceil(LEAF_SIZE).next_power_of_two();
        let boxes = vec![Bounds::EMPTY; 2 * leaves];
        let mut tree = Self { items, boxes };
        tree.build(tree.root());
        tree
    }

    /// The longest side of the box round everything.
    pub fn extent(&self) -> f64 {
        f64::from(self.boxes[1].side(self.boxes[1].longest_axis()))
    }

    fn root(&self) -> Node {
        let (id, start, end) = (1, 0, self.items.len());
        Node { id, start, end }
    }

    fn build(&mut self, node: Node) {
        let items = &mut self.items[node.start..node.end];
        let bounds = items.iter().fold(Bounds::EMPTY, |b, item| b.union(item.0));
        self.boxes[node.id] = bounds;
        if let Some([left, right]) = node.children() {
            let axis = bounds.longest_axis();
            items.select_nth_unstable_by(left.end - left.start, |a, b| {
                a.0.low[axis].total_cmp(&b.0.low[axis])
            });
            self.build(left);
            self.build(right);
        }
    }

    /// Visits each overlapping pair once, the lower number first.
    pub fn visit_pairs(
        &self,
        visit: &mut impl FnMut(usize, usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        self.between(self.root(), self.root(), visit)
    }

    fn between(
        &self,
        a: Node,
        b: Node,
        visit: &mut impl FnMut(usize, usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        if !self.boxes[a.id].overlaps(&self.boxes[b.id]) {
            return ControlFlow::Continue(());
        }
        let (a, b) = if a.id <= b.id { (a, b) } else { (b, a) };
        match (a.children(), b.children()) {
            (Some([left, right]), _) if a.id == b.id => {
                self.between(left, left, visit)?;
                self.between(right, right, visit)?;
                self.between(left, right, visit)
            }
            (Some([left, right]), _) => {
                self.between(left, b, visit)?;
                self.between(right, b, visit)
            }
            (None, Some([left, right])) => {
                self.between(a, left, visit)?;
                self.between(a, right, visit)
            }
            (None, None) => {
                for first in a.start..a.end {
                    let (bounds, i) = &self.items[first];
                    let from = if a.id == b.id { first + 1 } else { b.start };
                    for (other, j) in &self.items[from..b.end] {
                        if bounds.overlaps(other) {
                            visit(*i.min(j) as usize, *i.max(j) as usize)?;
                        }
                    }
                }
                ControlFlow::Continue(())
            }
        }
    }
}
