//! Whether files that are opened one after the other are a topology and its trajectory.

use linkscope_formats::Error;
use linkscope_model::ReadOptions;

use super::Request;
use super::pairing::{self, Part};
use super::part::{PartReader, Pass};
use crate::{Host, Result};

/// The part that the first `earlier` files make with the others, if one side is just the topology and the other just
/// its trajectory. So two trajectories are never joined, and files that bring their own topology take no other.
pub async fn joined(
    host: &Host,
    request: &Request,
    earlier: usize,
    options: ReadOptions,
) -> Result<Option<Part>> {
    let count = request.files.len();
    let is_a_side =
        |topology| (topology == 0 && earlier == 1) || (topology == earlier && earlier + 1 == count);
    let plan = pairing::plan(host, request, &options).await?;
    let Ok([part]) = <[Part; 1]>::try_from(plan.parts) else {
        return Ok(None);
    };
    if !part.topology.is_some_and(is_a_side) || part.files.len() + 1 < count {
        return Ok(None);
    }
    // A file that cannot stand alone is paired even with a topology that does not fit it.
    let mut reader = PartReader::open(host, &request.files, &part, options, Pass::Trial).await?;
    match reader.take(1).await {
        Err(error) if error.code == Error::OTHER_PARTICLES => Err(error),
        _ => Ok(Some(part)),
    }
}
