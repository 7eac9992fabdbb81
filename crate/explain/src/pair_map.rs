//! The table of pairs' angles, at a size that can be shown.

use linkscope_core::PairTable;
use linkscope_core::gauss::Shortcut;
use serde::Serialize;

/// Blocks along a side: at most as many as a panel has room for, and no fewer than make a picture.
const MAX_BLOCKS: usize = 200;
const MIN_BLOCKS: usize = 24;

/// A block costs its rim, so the whole map costs blocks × segments. This keeps that to about a second.
const BLOCKS_TIMES_SEGMENTS: usize = 10_000_000;

/// Sums over equal blocks of a table. Those at the far edges may be smaller.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct PairMap {
    pub rows: usize,
    pub columns: usize,
    pub rows_per_block: usize,
    pub columns_per_block: usize,
    /// Each block's weighted angle, row by row.
    #[serde(skip)]
    pub turns: Vec<f64>,
}

impl PairMap {
    /// One block to a pair, if the table is small enough.
    pub fn new(table: &PairTable) -> Self {
        let [rows, columns] = table.size();
        let affordable = BLOCKS_TIMES_SEGMENTS / (rows + columns).max(1);
        Self::with_blocks(table, affordable.clamp(MIN_BLOCKS, MAX_BLOCKS))
    }

    /// At most `blocks` along each side.
    pub fn with_blocks(table: &PairTable, blocks: usize) -> Self {
        let [rows, columns] = table.size();
        let [high, wide] = table.size().map(|count| count.div_ceil(blocks).max(1));
        let shortcut = Shortcut::new(table);
        let mut turns = Vec::new();
        for top in (0..rows).step_by(high) {
            for left in (0..columns).step_by(wide) {
                let block = shortcut.sum(top..rows.min(top + high), left..columns.min(left + wide));
                turns.push(block.triple.in_turns());
            }
        }
        Self {
            rows,
            columns,
            rows_per_block: high,
            columns_per_block: wide,
            turns,
        }
    }
}
