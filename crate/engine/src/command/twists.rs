//! A duplex's twist and writhe in the text and the CSV of a report.

use linkscope_model::number::plain;
use linkscope_model::{Twist, TwistReport};

use super::wording::rounded;
use crate::text::csv_cell;

const MISMATCH: &str = "The strands do not keep to the axis, so Tw and Wr do not add up to Lk.";

fn three_decimals(value: f64) -> String {
    rounded((value, 1e-3))
}

/// The lines that stand beside the strands' names.
pub fn text(report: &TwistReport) -> Vec<String> {
    let found = match report {
        TwistReport::Found { twist, .. } => twist,
        TwistReport::Failed { reason, .. } => return vec![reason.clone()],
    };
    let [twist, writhe, sum, density] = [
        found.twist,
        found.writhe,
        found.link,
        found.superhelical_density,
    ]
    .map(three_decimals);
    let parts = format!("Tw ≈ {twist} and Wr ≈ {writhe} about the axis");
    let first = match *found {
        Twist { closed: false, .. } => format!("Tw + Wr ≈ {sum}, with {parts}"),
        Twist { adds_up: true, .. } => {
            format!("Lk = Tw + Wr = {}, with {parts}", plain(found.link))
        }
        _ => format!("Lk = {}, with {parts}. {MISMATCH}", plain(found.link)),
    };
    let repeat = plain(found.helical_repeat);
    let second = format!(
        "σ ≈ {density}, for {} base pairs at {repeat} to a turn",
        found.base_pairs
    );
    vec![first, second]
}

/// Each quantity, with its status, value, bound and note.
pub fn csv(report: &TwistReport) -> Vec<(&'static str, String)> {
    let found = match report {
        TwistReport::Found { twist, .. } => twist,
        TwistReport::Failed { reason, .. } => {
            return vec![("twist", format!("uncertified,,,{}", csv_cell(reason)))];
        }
    };
    let computed =
        |value: f64, note: &str| format!("computed,{},,{}", plain(value), csv_cell(note));
    let certified =
        |value: f64, bound: f64| format!("certified,{},{},", plain(value), plain(bound));
    let repeat = format!("helical repeat {}", plain(found.helical_repeat));
    let link = match found.closed {
        true => certified(found.link, 0.0),
        false => computed(found.link, "a strand is open"),
    };
    vec![
        ("duplex_lk", link),
        (
            "twist",
            computed(found.twist, if found.adds_up { "" } else { MISMATCH }),
        ),
        ("axis_writhe", certified(found.writhe, found.writhe_bound)),
        ("sigma", computed(found.superhelical_density, &repeat)),
    ]
}
