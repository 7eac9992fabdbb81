//! The linking of pairs of curves, whichever periodic images it lies in.

use linkscope_core::Shift;
use linkscope_model::Pair;
use serde::Deserialize;

use super::Context;
use crate::Result;

/// A pair of curves by their places or, without `b`, one curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
pub struct Selection {
    pub a: usize,
    /// In a cell, one past the last curve stands for an image of `a` itself.
    pub b: Option<usize>,
    /// In a cell, the image of `b`. Unless given, it is one that links with `a`, or else the nearest.
    pub shift: Option<Shift>,
}

/// A sorted matrix in runs, each with the results of one pair of curves.
pub(crate) fn runs(pairs: &[Pair]) -> impl Iterator<Item = &[Pair]> {
    pairs.chunk_by(|one, other| (one.i, one.j) == (other.i, other.j))
}

pub(super) async fn by_pair(
    Context { frame, kernels, .. }: &Context<'_>,
    (): &(),
) -> Result<Vec<Vec<Pair>>> {
    let closed: Vec<usize> = (0..frame.curves.len())
        .filter(|&place| frame.curves[place].curve.is_closed())
        .collect();
    let mut pairs = kernels
        .link_matrix(closed.iter().map(|&place| &frame.curves[place]), frame.cell)
        .await?;
    for pair in &mut pairs {
        (pair.i, pair.j) = (closed[pair.i], closed[pair.j]);
    }
    Ok(runs(&pairs).map(<[Pair]>::to_vec).collect())
}

/// The selected pair's results in all images, without the certified zeros. Their `i` and `j` count the selected curves alone.
pub(super) async fn in_all_images(
    Context { frame, kernels, .. }: &Context<'_>,
    selection: &Selection,
) -> Result<Vec<Pair>> {
    let curves: Vec<_> = [selection.a]
        .into_iter()
        .chain(selection.b)
        .filter_map(|place| frame.curves.get(place))
        .collect();
    let mut pairs = kernels
        .link_matrix(curves.iter().copied(), frame.cell)
        .await?;
    pairs.retain(|pair| pair.j - pair.i + 1 == curves.len());
    Ok(pairs)
}

pub(super) async fn linked_image(
    context: &Context<'_>,
    selection: &Selection,
) -> Result<Option<Pair>> {
    Ok(in_all_images(context, selection).await?.into_iter().next())
}
