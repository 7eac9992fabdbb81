//! The curves of a table's frame, from when their rows have been gathered until the builder has them.

use linkscope_core::Vec3;
use linkscope_model::wording::{counted, quoted};

use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::curves::missing::{Rows, longest_step};
use crate::curves::steps::distance;
use crate::finding::error::{Error, Result};
use crate::finding::place::{Place, Site};

pub struct PendingCurve {
    pub rows: Rows,
    pub name: Option<String>,
    pub ends: Ends,
    pub line: usize,
    /// The first and the latest value of the index column.
    pub indices: Option<(f64, f64)>,
}

/// Whether a point is about a step from an end of this curve, as if a stray blank row had cut it off.
fn adjoins(point: Vec3, curve: &[Vec3]) -> bool {
    let reach = 1.5 * longest_step(curve);
    [curve[0], curve[curve.len() - 1]]
        .iter()
        .any(|&end| distance(point, end) <= reach)
}

/// Adds the curves and ends the frame, unless there are none.
pub fn add_frame(curves: Vec<PendingCurve>, has_ids: bool, builder: &mut Builder) -> Result<()> {
    let describe = |line| (Site::line(line), format!("line {line}"));
    let mut pieces = Vec::new();
    for PendingCurve {
        rows,
        name,
        ends,
        line,
        ..
    } in curves
    {
        let is_named = has_ids || name.is_some();
        for (points, line) in rows.into_curves((line, is_named), &describe, &mut builder.findings) {
            pieces.push((points, line, ends, name.clone()));
        }
    }
    let is_spare: Vec<bool> = (0..pieces.len())
        .map(|k| {
            let mut beside = [k.wrapping_sub(1), k + 1].into_iter().filter_map(|k| pieces.get(k));
            let has_others = pieces.len() > 1;
            matches!(pieces[k].0[..], [point] if has_others && (has_ids || !beside.any(|other| adjoins(point, &other.0))))
        })
        .collect();
    for ((points, line, ends, name), &is_spare) in pieces.into_iter().zip(&is_spare) {
        if points.len() < 3
            && ends == Ends::Unstated
            && !is_spare
            && points.get(1) != points.first()
        {
            let which = name.map_or("that starts here".into(), |name| quoted(&name));
            let until = match has_ids {
                false => "a blank row, a heading or the end of the file",
                true => "the id changes or the file ends",
            };
            let found = counted(points.len(), "point");
            let cause = Error::bad_curve(format!(
                "too few points: the curve {which} has only {found} before {until}, and needs 3"
            ));
            return Err(Error::on_line(line, cause).within(builder.next_curve()));
        }
        builder.add(points, ends, name, Place::Line(line))?;
    }
    if is_spare.is_empty() {
        Ok(())
    } else {
        builder.end_frame()
    }
}
