//! Where the curves of a periodic frame are shown. Moving a curve by whole cells changes nothing that it means.

use linkscope_core::clearance::rounded_images;
use linkscope_core::{Cell, Shift, Vec3};
use linkscope_model::{Answer, Finding, Frame, Method, Pair};
use serde::Serialize;

use super::Context;
use super::groups::{Group, joined_by, opposite, sum};
use super::linking::{Selection, in_all_images};
use crate::Result;

/// Up to this size, every catenated group is shown in one piece, and not only the selected pair.
const MAX_GROUPED_VERTICES: usize = 20_000;

/// Each curve moved into the box, and the selected image beside its partner.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS),
    ts(optional_fields, rename = "Images")
)]
pub struct Placement {
    /// That of each curve. Where a curve is selected with its own image, one more follows for that.
    pub images: Vec<Shift>,
    /// The image of the second selected curve, counted from the first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<Shift>,
    /// The corner of the box from which its edges start.
    pub corner: [f64; 3],
    /// The selected pair's result for the true images, of which the curves on show are roundings.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Answer>,
    /// Whether those roundings provably make the same link as the true images.
    #[serde(rename = "isSameLink")]
    pub is_same_link: bool,
}

fn half_diagonal(cell: &Cell) -> Vec3 {
    cell.offset(Vec3::new(0.5, 0.5, 0.5))
}

/// Where a file gives no origin, some programs centre their box on 0.
fn corner_of(cell: &Cell, centres: &[Vec3]) -> Vec3 {
    let (half, mean) = (half_diagonal(cell), Vec3::mean(centres));
    let is_centred = cell.origin() == Vec3::default() && mean.length() < (mean - half).length();
    if is_centred {
        half * -1.0
    } else {
        cell.origin()
    }
}

/// Moves the other curves of a group to one of them.
fn gather(images: &mut [Shift], group: &Group, about: usize) {
    if let Ok(place) = group.curves.binary_search(&about) {
        let origin = sum(images[about], opposite(group.images[place]));
        for (&curve, &image) in group.curves.iter().zip(&group.images) {
            images[curve] = sum(origin, image);
        }
    }
}

async fn finite_groups(Context { frame, kernels, .. }: &Context<'_>) -> Result<Vec<Group>> {
    let Frame { curves, cell } = frame;
    let vertices: usize = curves.iter().map(|own| own.curve.points().len()).sum();
    if vertices > MAX_GROUPED_VERTICES
        || curves.len() < 3
        || curves.iter().any(|own| !own.curve.is_closed())
    {
        return Ok(Vec::new());
    }
    let mut groups = joined_by(&kernels.link_matrix(curves, *cell).await?, curves.len());
    groups.retain(|group| !group.is_endless);
    Ok(groups)
}

/// One of a pair's results in all images. Of a curve's two opposite images of itself, the matrix has only one.
fn result_in(pairs: Vec<Pair>, shift: Shift, are_closed: bool) -> Option<Answer> {
    let found = pairs
        .into_iter()
        .find_map(|pair| match (pair.shift?, pair.answer) {
            (own, answer) if own == shift => Some(answer),
            (own, _) if pair.i != pair.j || own != opposite(shift) => None,
            (
                _,
                Answer::Intersecting {
                    segments: [first, second],
                },
            ) => Some(Answer::Intersecting {
                segments: [second, first],
            }),
            (_, answer) => Some(answer),
        });
    found.or(are_closed.then_some(Answer::Certified {
        value: 0.0,
        error_bound: 0.0,
        method: Method::Crossings,
    }))
}

pub(super) async fn placement(context: &Context<'_>, selection: &Selection) -> Result<Placement> {
    let (curves, &Selection { a, b, mut shift }) = (&context.frame.curves, selection);
    let Some(cell) = context
        .frame
        .cell
        .filter(|_| a < curves.len() && b <= Some(curves.len()))
    else {
        return Err(Finding::error(
            "bad-option",
            "A placement needs a periodic box, and curves that the frame has.",
        ));
    };
    let nearest = |from: Vec3, to: Vec3| cell.shift_beside(&[from], &[to]);
    let centres: Vec<Vec3> = curves
        .iter()
        .map(|own| Vec3::mean(own.curve.points()))
        .collect();
    let corner = corner_of(&cell, &centres);
    let mut images: Vec<Shift> = centres
        .iter()
        .map(|&centre| nearest(centre, corner + half_diagonal(&cell)))
        .collect();
    let groups = finite_groups(context).await?;
    for group in &groups {
        gather(&mut images, group, group.curves[0]);
    }
    let mut result = None;
    if let Some(b) = b {
        let pairs = in_all_images(context, selection).await?;
        shift = shift.or(pairs.first().and_then(|pair| pair.shift));
        let first_axis = cell.periodic().iter().position(|&repeats| repeats);
        let next_cell = [0, 1, 2].map(|axis| i32::from(Some(axis) == first_axis));
        let shift = shift.get_or_insert_with(|| {
            centres
                .get(b)
                .map_or(next_cell, |&centre| nearest(centre, centres[a]))
        });
        images.resize(curves.len().max(b + 1), [0; 3]);
        images[b] = sum(images[a], *shift);
        for group in groups.iter().filter(|group| !group.curves.contains(&a)) {
            gather(&mut images, group, b);
        }
        let are_closed = [a, b]
            .iter()
            .filter_map(|&place| curves.get(place))
            .all(|own| own.curve.is_closed());
        result = result_in(pairs, *shift, are_closed);
    }
    let image = |place: usize| {
        (
            &curves.get(place).unwrap_or(&curves[a]).curve,
            images[place],
        )
    };
    let selected: Vec<_> = [a].into_iter().chain(b).map(image).collect();
    let is_same_link = selected.iter().all(|image| image.1 == [0; 3])
        || rounded_images(&cell, &selected).is_some();
    Ok(Placement {
        images,
        shift: b.and(shift),
        corner: corner.to_array(),
        result,
        is_same_link,
    })
}
