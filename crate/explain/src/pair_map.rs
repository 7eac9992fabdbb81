//! The table of pairs' angles, at a size that can be shown.

use linkscope_core::PairTable;
use linkscope_core::gauss::Shortcut;
use serde::Serialize;

/// Blocks along a side: at most as many as a panel has room for, and no fewer than make a picture.
const MAX_BLOCKS: usize = 200;
const MIN_BLOCKS: usize = 24;

/// A block costs its rim, so the whole map costs blocks × segments. This keeps that the same at any size.
const BLOCKS_TIMES_SEGMENTS: usize = 10_000_000;

/// Sums over equal blocks of a table. Those at the far edges may be smaller.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct PairMap {
    pub rows: usize,
    pub columns: usize,
    pub rows_per_block: usize,
    pub columns_per_block: usize,
    /// Each block's weighted angle, row by row, as far as it has been summed.
    #[serde(skip)]
    pub turns: Vec<f64>,
    #[serde(skip)]
    shortcut: Shortcut,
    #[serde(skip)]
    rows_done: usize,
}

impl PairMap {
    /// An empty map, with one block to a pair if the table is small enough.
    pub fn new(table: &PairTable) -> Self {
        let [rows, columns] = table.size();
        let affordable = BLOCKS_TIMES_SEGMENTS / (rows + columns).max(1);
        Self::with_blocks(table, affordable.clamp(MIN_BLOCKS, MAX_BLOCKS))
    }

    /// An empty map, with at most `blocks` along each side.
    pub fn with_blocks(table: &PairTable, blocks: usize) -> Self {
        let [rows, columns] = table.size();
        Self {
            rows,
            columns,
            rows_per_block: rows.div_ceil(blocks).max(1),
            columns_per_block: columns.div_ceil(blocks).max(1),
            turns: Vec::new(),
            shortcut: Shortcut::new(table),
            rows_done: 0,
        }
    }

    /// Sums the next row of blocks, and gives the share of the map that is done.
    pub fn advance(&mut self) -> f64 {
        let band = self.rows_done..self.rows.min(self.rows_done + self.rows_per_block);
        if band.is_empty() {
            return 1.0;
        }
        for left in (0..self.columns).step_by(self.columns_per_block) {
            let columns = left..self.columns.min(left + self.columns_per_block);
            self.turns
                .push(self.shortcut.sum(band.clone(), columns).triple.in_turns());
        }
        self.rows_done = band.end;
        self.rows_done as f64 / self.rows as f64
    }

    /// Sums all that is left.
    pub fn complete(&mut self) {
        while self.advance() < 1.0 {}
    }
}
