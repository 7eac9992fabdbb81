//! The Gauss map: each pair of segments covers a quadrilateral of the sphere of directions.
//!
//! The cover is found from edges and crossings alone. No angle of the kernel's enters it, so its area is a
//! check on their sum.
//!
//! The quadrilaterals are those of Klenin and Langowski, “Computation of writhe in modeling of supercoiled DNA”, 2000.

use std::ops::{ControlFlow, Range};

use linkscope_core::crossings::{Crossing, Indexed, visit_between, visit_within};
use linkscope_core::{Curve, PairTable, Precision, Vec3, triples};
use serde::Serialize;

use crate::frame::Frame;
use crate::raster::{Cover, GridDirection, Raster};

/// A direction that lies in no plane that a symmetric or lattice curve would favour.
const POLE: Vec3 = Vec3::new(0.231_873_905_7, 0.917_440_162_3, 0.158_269_731_9);

/// A place in the table of pairs. Cells are ordered as the sum takes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[allow(missing_docs)]
pub struct Cell {
    pub row: usize,
    pub column: usize,
}

/// One pair's quadrilateral.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    /// α, β, γ, ω. They run counterclockwise, seen from outside, if the unweighted angle is positive.
    pub corners: [Vec3; 4],
    /// The pair's weighted angle.
    pub turns: f64,
}

/// The patches over one direction, counted by weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[allow(missing_docs)]
pub struct Stack {
    pub positive: f64,
    pub negative: f64,
    /// The one that the sum added last.
    pub top: Option<Cell>,
}

/// The curves as seen from one direction.
#[derive(Debug)]
struct ProjectedCurves {
    frame: Frame,
    curves: [Curve; 2],
    rows: Indexed,
    /// A writhe's columns are its rows.
    columns: Option<Indexed>,
}

impl ProjectedCurves {
    fn new(table: &PairTable, towards: Vec3) -> Self {
        let frame = Frame::about(towards.unit().unwrap_or(Vec3::new(0.0, 0.0, 1.0)));
        let curves = frame.curves(table);
        Self {
            frame,
            rows: Indexed::new(&curves[0]),
            columns: (!table.is_triangular()).then(|| Indexed::new(&curves[1])),
            curves,
        }
    }
}

/// The Gauss map of a table. `last` names the pair up to which the sum has run, if it has begun.
#[derive(Debug)]
pub struct Sphere {
    table: PairTable,
    /// The edge numbers of the rows, and of the columns.
    edges: [Vec<usize>; 2],
    /// The cells above a writhe's diagonal that are not in the sum, in order.
    left_out: Vec<Cell>,
    from_pole: ProjectedCurves,
}

impl Sphere {
    /// Takes near-linear time and memory.
    pub fn new(table: &PairTable) -> Self {
        Self {
            table: table.clone(),
            edges: [table.rows(), table.columns()].map(|curve| curve.segments().collect()),
            left_out: left_out(table),
            from_pole: ProjectedCurves::new(table, POLE),
        }
    }

    /// Every step's quadrilateral, in order.
    pub fn patches(&self) -> impl Iterator<Item = Patch> + '_ {
        let (table, [rows, columns]) = (&self.table, self.table.size());
        let cells = (0..rows).flat_map(move |row| (0..columns).map(move |column| (row, column)));
        cells
            .filter(|&(row, column)| table.includes(row, column))
            .map(|(row, column)| {
                let [[p, p_next], [q, q_next]] = table.ends(row, column);
                let corners = [(p, q), (p_next, q), (p_next, q_next), (p, q_next)];
                let (angle, _) =
                    triples::sum(table, row..row + 1, column..column + 1, Precision::F64);
                Patch {
                    corners: corners.map(|(from, to)| from.direction_to(to).unwrap_or_default()),
                    turns: angle.triple.in_turns(),
                }
            })
    }

    /// The patches that hold a direction. Seen from there, each is a crossing with the column's segment on top.
    pub fn stack(&self, towards: Vec3, last: Option<Cell>) -> Stack {
        self.stack_in(&ProjectedCurves::new(&self.table, towards), last)
    }

    /// The net number of patches over each direction. Only the rim of the sum so far is drawn, since
    /// neighbours' edges cancel.
    pub fn cover(&self, last: Option<Cell>) -> Cover {
        let mut raster = Raster::new();
        if let Some(last) = last {
            self.draw_rim(&mut raster, last);
        }
        let Stack {
            positive, negative, ..
        } = self.stack_in(&self.from_pole, last);
        raster.fill(self.from_pole.frame, (positive - negative) as i64)
    }

    fn stack_in(&self, projected: &ProjectedCurves, last: Option<Cell>) -> Stack {
        let mut stack = Stack::default();
        let add = |crossing: Crossing| {
            let place = |side: usize, edge| self.edges[side].binary_search(&edge).ok();
            if let (Some(row), Some(column)) = (place(0, crossing.first), place(1, crossing.second))
            {
                let (cell, row_is_over) = match self.table.is_triangular() && row > column {
                    true => (
                        Cell {
                            row: column,
                            column: row,
                        },
                        !crossing.first_is_over,
                    ),
                    false => (Cell { row, column }, crossing.first_is_over),
                };
                if !row_is_over && Some(cell) <= last {
                    let count = f64::from(crossing.sign) * crossing.weight as f64;
                    stack.positive += count.max(0.0);
                    stack.negative += (-count).max(0.0);
                    stack.top = stack.top.max(Some(cell));
                }
            }
            ControlFlow::Continue(())
        };
        // Curves that touch have no Gauss map there. The rest of the picture stands.
        let _contact = match &projected.columns {
            Some(columns) => visit_between(&projected.rows, columns, add),
            None => visit_within(&projected.rows, add),
        };
        stack
    }

    /// A row's (0) or column's (1) ends in the grid's frame, and its weight.
    fn segment(&self, side: usize, index: usize) -> ([Vec3; 2], i64) {
        let (curve, edge) = (&self.from_pole.curves[side], self.edges[side][index]);
        (curve.ends(edge), curve.edge(edge).weight.into())
    }

    /// Whether a segment goes on from the one before, with the same weight.
    fn continues(&self, side: usize, index: usize) -> bool {
        let (([_, end], before), ([start, _], weight)) =
            (self.segment(side, index - 1), self.segment(side, index));
        end == start && before == weight
    }

    fn draw_rim(&self, raster: &mut Raster, last: Cell) {
        let [_, columns] = self.table.size();
        let span = |row: usize| {
            let start = if self.table.is_triangular() {
                row + 1
            } else {
                0
            };
            start..if row < last.row {
                columns
            } else {
                last.column + 1
            }
        };
        let breaks: Vec<usize> = (1..columns)
            .filter(|&column| !self.continues(1, column))
            .collect();
        for row in 0..=last.row {
            let ([p, p_next], weight) = self.segment(0, row);
            let own = span(row);
            let above = (row > 0 && self.continues(0, row)).then(|| span(row - 1));
            let below = (row < last.row && self.continues(0, row + 1)).then(|| span(row + 1));
            for (point, weight, shared) in [(p, -weight, above), (p_next, weight, below)] {
                for part in without(own.clone(), shared.unwrap_or_default()) {
                    self.draw_along_columns(raster, point, part, weight);
                }
            }
            let mut start = own.start;
            for &end in breaks
                .iter()
                .filter(|&end| own.contains(end))
                .chain([&own.end])
            {
                self.draw_sides(raster, row, start..end, 1);
                start = end;
            }
        }
        for &Cell { row, column } in self.left_out.iter().take_while(|&&cell| cell <= last) {
            let ([p, p_next], weight) = self.segment(0, row);
            self.draw_along_columns(raster, p, column..column + 1, weight);
            self.draw_along_columns(raster, p_next, column..column + 1, -weight);
            self.draw_sides(raster, row, column..column + 1, -1);
        }
    }

    /// The arcs that some columns' segments make, seen from one point.
    fn draw_along_columns(
        &self,
        raster: &mut Raster,
        point: Vec3,
        columns: Range<usize>,
        weight: i64,
    ) {
        for column in columns {
            let ([q, q_next], own) = self.segment(1, column);
            draw(raster, [point, q], [point, q_next], weight * own);
        }
    }

    /// The arcs that a row's segment makes with the two ends of a strand of columns.
    fn draw_sides(&self, raster: &mut Raster, row: usize, strand: Range<usize>, sign: i64) {
        if strand.is_empty() {
            return;
        }
        let ([p, p_next], weight) = self.segment(0, row);
        let (([start, _], own), ([_, end], _)) = (
            self.segment(1, strand.start),
            self.segment(1, strand.end - 1),
        );
        if start != end {
            draw(raster, [p, start], [p_next, start], sign * weight * own);
            draw(raster, [p_next, end], [p, end], sign * weight * own);
        }
    }
}

/// The arc between two chords' directions. A chord of no length belongs only to cells that are left out.
fn draw(raster: &mut Raster, from: [Vec3; 2], to: [Vec3; 2], weight: i64) {
    if let [Some(from), Some(to)] = [from, to].map(|[p, q]| (q - p).unit().map(GridDirection::from))
    {
        raster.arc(from, to, weight);
    }
}

/// What is left of a range on either side of another.
fn without(range: Range<usize>, other: Range<usize>) -> [Range<usize>; 2] {
    if other.is_empty() {
        return [range, 0..0];
    }
    [
        range.start..range.end.min(other.start),
        range.start.max(other.end)..range.end,
    ]
}

fn left_out(table: &PairTable) -> Vec<Cell> {
    if !table.is_triangular() {
        return Vec::new();
    }
    // Adding zero makes −0 and +0 one key.
    let key = |point: Vec3| point.to_array().map(|value| (value + 0.0).to_bits());
    let ends_of = |row| table.ends(row, row)[0].map(|end| (key(end), row));
    let mut ends: Vec<_> = (0..table.size()[0]).flat_map(ends_of).collect();
    ends.sort_unstable();
    let mut cells = Vec::new();
    for vertex in ends.chunk_by(|a, b| a.0 == b.0) {
        for (place, &(_, row)) in vertex.iter().enumerate() {
            let later = vertex[place + 1..]
                .iter()
                .map(|&(_, column)| Cell { row, column });
            cells.extend(later.filter(|cell| !table.includes(cell.row, cell.column)));
        }
    }
    cells.sort_unstable();
    cells.dedup();
    cells
}
