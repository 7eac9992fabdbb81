//! The table that simsopt's `CurveXYZFourier.load_curves_from_file` reads. Row k has harmonic k, counted from 0, and
//! each coil has six columns: the factors of sine and cosine for x, for y and for z.

use linkscope_core::Vec3;
use linkscope_model::Scene;
use linkscope_model::limits::MAX_CURVES;
use linkscope_model::wording::counted;

use super::sampling;
use super::spectrum::{self, cells};
use super::symmetry::{self, Coil};
use crate::curves::builder::Builder;
use crate::curves::label::place_of;
use crate::curves::spline::{MAX_HARMONIC, Series};
use crate::decode::number;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::note;
use crate::finding::place::Site;

/// Nothing in it names the format. But the first row has a zero for each sine, and the others are a spectrum.
pub fn recognises(text: &str) -> bool {
    let Some((_, first)) = spectrum::rows(text).next() else {
        return false;
    };
    let is_zero = |cell| number::parse(cell) == Some(0.0);
    let width = cells(first).count();
    first.contains(',')
        && width.is_multiple_of(6)
        && cells(first).step_by(2).all(is_zero)
        && spectrum::is_spectrum(text, 1, width)
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let mut all: Vec<Series> = Vec::new();
    for (harmonic, (line, row)) in spectrum::rows(text).enumerate() {
        check_limit(harmonic as u64, MAX_HARMONIC, "harmonics")?;
        let row = spectrum::numbers((line, row))?;
        if harmonic == 0 {
            check_limit(row.len() as u64 / 6, MAX_CURVES, "curves")?;
            all.resize(row.len() / 6, Series::default());
        }
        if row.len() != 6 * all.len() {
            let (values, coils) = (counted(row.len(), "value"), counted(all.len(), "coil"));
            return Err(Error::on_line(
                line,
                format!("this row has {values}, and needs six for each of the file's {coils}"),
            ));
        }
        for (series, &[xs, xc, ys, yc, zs, zc]) in all.iter_mut().zip(row.as_chunks().0) {
            series.add(
                harmonic as isize,
                [Vec3::new(xc, yc, zc), Vec3::new(xs, ys, zs)],
            );
        }
    }
    if !symmetry::is_chosen(&builder.options) {
        builder.findings.add(note::ONLY_LISTED_COILS, Site::FILE);
    }
    let coil = |(index, series)| {
        let name = format!("Coil {}", index + 1);
        Coil::new(series, Some(name), place_of(index, None))
    };
    let coils = symmetry::with_copies(
        all.into_iter().enumerate().map(coil).collect(),
        &mut builder,
    )?;
    sampling::add_series(coils, &mut builder)?;
    builder.finish("simsopt's Fourier coefficients of coils")
}
