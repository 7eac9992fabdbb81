//! D. H. Fremlin's `.fseries` knots. Row j has the factors of cos jt and sin jt for x, for y and for z, from j = 1 on.
//! A row of three values before them is the constant term.

use linkscope_core::Vec3;
use linkscope_model::Scene;
use linkscope_model::wording::counted;

use super::sampling;
use super::spectrum::{self, cells};
use super::symmetry::Coil;
use crate::curves::builder::Builder;
use crate::curves::spline::{MAX_HARMONIC, Series, sample_series};
use crate::decode::number;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};

/// `is_named` tells whether it has the extension. Otherwise a comment must name the columns.
pub fn recognises(text: &str, is_named: bool) -> bool {
    let mut widths =
        spectrum::rows(text).map(|(_, row)| cells(row).map_while(number::parse).count());
    let has_columns = || {
        let heading = spectrum::heading(text);
        heading.contains("a_x(j)b_x(j)")
            || (heading.contains("axbxaybyazbz") && heading.contains("cos"))
    };
    (is_named || has_columns())
        && matches!(
            [widths.next(), widths.next()],
            [Some(6), _] | [Some(3), Some(6)]
        )
}

/// Some copies of these files have the constant term as six zeros, and in others the first harmonic is zero. The
/// knots are symmetric, so that the wrong reading mostly passes through itself.
fn settle_zero_row(series: Series, line: usize, builder: &mut Builder) -> Result<Series> {
    let shifted = Series(series.0[1..].into());
    let touches = |own| {
        Ok::<_, Error>(
            !sample_series(std::slice::from_ref(own))?
                .unseparated
                .is_empty(),
        )
    };
    let (findings, site) = (&mut builder.findings, Site::line(line));
    match [touches(&shifted)?, touches(&series)?] {
        [true, false] => {
            findings.add_with(note::ZERO_ROW, "the first harmonic", site);
            return Ok(series);
        }
        [false, true] => findings.add_with(note::ZERO_ROW, "the constant term", site),
        _ => findings.add(doubt::FIRST_HARMONIC, site),
    }
    Ok(shifted)
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let (mut series, mut start, mut has_constant) = (Series(vec![Default::default()]), None, false);
    for (line, row) in spectrum::rows(text) {
        match spectrum::numbers((line, row))?[..] {
            [x, y, z] if start.is_none() => {
                (series.0[0][0], has_constant) = (Vec3::new(x, y, z), true)
            }
            [ax, bx, ay, by, az, bz] => series
                .0
                .push([Vec3::new(ax, ay, az), Vec3::new(bx, by, bz)]),
            ref row => {
                let values = counted(row.len(), "value");
                return Err(Error::on_line(
                    line,
                    format!("this row has {values}, and a harmonic has six"),
                ));
            }
        }
        start.get_or_insert(line);
        check_limit(series.0.len() as u64 - 1, MAX_HARMONIC, "harmonics")?;
    }
    let start = start.unwrap_or(1);
    if !has_constant && series.size() > 0.0 && series.0[1] == [Vec3::default(); 2] {
        series = settle_zero_row(series, start, &mut builder)?;
    }
    sampling::add_series(
        vec![Coil::new(series, None, Place::Line(start))],
        &mut builder,
    )?;
    builder.finish("a Fourier series in Fremlin's form")
}
