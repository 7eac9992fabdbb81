//! The `.focus` file of FOCUS: the number of coils, and for each its type, symmetry and name, and then its shape.

use linkscope_core::Vec3;
use linkscope_model::Scene;
use linkscope_model::limits::{MAX_CURVES, MAX_VERTICES};
use linkscope_model::wording::{counted, quoted};

use super::sampling;
use super::spectrum::{self, cells};
use super::symmetry::{self, Coil, Copies, Shape};
use crate::curves::builder::Builder;
use crate::curves::spline::{self, MAX_HARMONIC, Refinement, Series, Spline, Turn};
use crate::decode::number;
use crate::decode::text::Lines;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::note;
use crate::finding::place::{Place, Site};

const REFINEMENT: Refinement = Refinement {
    smoothness: 1.0 / 40_000.0,
    most_halvings: 2_000_000,
};

/// FOCUS passes over the comments by their number, so the fourth line is always the one about the type.
pub fn recognises(text: &str) -> bool {
    let line = Lines::new(text).nth(3).map_or("", |(_, line)| line);
    line.trim_start_matches([' ', '#']).starts_with("coil_type")
}

/// A closed cubic B-spline, as [`Spline::periodic`] takes it.
struct BSpline {
    points: Vec<Vec3>,
    spans: Vec<f64>,
}

impl Shape for BSpline {
    fn turned(&self, turn: Turn) -> Self {
        Self {
            points: self.points.iter().map(|&point| turn.of(point)).collect(),
            spans: self.spans.clone(),
        }
    }

    fn outline(&self) -> Vec<Vec3> {
        self.points.clone()
    }

    fn cost(&self) -> usize {
        self.points.len()
    }
}

/// The lines that are no comments, read as Fortran does: a list may go on in the next line.
struct Records<'a> {
    rows: Box<dyn Iterator<Item = (usize, &'a str)> + 'a>,
    line: usize,
}

impl<'a> Records<'a> {
    fn row(&mut self, what: &str) -> Result<&'a str> {
        let cut_short =
            || Error::cut_short(format!("the file is cut short: it ends before {what}"));
        let (line, row) = self.rows.next().ok_or_else(|| self.fault(cut_short()))?;
        self.line = line;
        Ok(row)
    }

    fn fault(&self, cause: impl Into<Error>) -> Error {
        Error::on_line(self.line, cause)
    }

    fn count(&mut self, things: &str, limit: usize) -> Result<usize> {
        let row = self.row(&format!("the number of {things}"))?;
        let count = cells(row).next().and_then(|word| word.parse().ok());
        let count = count.ok_or_else(|| {
            self.fault(format!(
                "{} stands where the number of {things} should be",
                quoted(row.trim())
            ))
        })?;
        check_limit(count, limit, things).map_err(|cause| self.fault(cause))?;
        Ok(count as usize)
    }

    fn list(&mut self, count: usize, what: &str) -> Result<Vec<f64>> {
        let mut values = Vec::new();
        while values.len() < count {
            let (row, is_continued) = (self.row(what)?, !values.is_empty());
            for cell in cells(row) {
                values.push(number::coordinate(cell, self.line)?);
            }
            // A first line may be longer, as when the order is lowered by hand.
            if is_continued && values.len() > count {
                return Err(self.fault(format!(
                    "{what} should be in lists of {}",
                    counted(count, "value")
                )));
            }
        }
        Ok(values)
    }

    fn lists<const N: usize>(&mut self, count: usize, what: &str) -> Result<[Vec<f64>; N]> {
        let mut lists = [const { Vec::new() }; N];
        for list in &mut lists {
            *list = self.list(count, what)?;
        }
        Ok(lists)
    }

    fn series(&mut self) -> Result<Series> {
        let count = self.count("harmonics", MAX_HARMONIC)? + 1;
        let [xc, xs, yc, ys, zc, zs] = self.lists(count, "the harmonics")?;
        let mut series = Series::default();
        for k in 0..count {
            series.add(
                k as isize,
                [
                    Vec3::new(xc[k], yc[k], zc[k]),
                    Vec3::new(xs[k], ys[k], zs[k]),
                ],
            );
        }
        Ok(series)
    }

    /// The last three control points repeat the first, and FOCUS itself replaces the three knots at each end.
    fn spline(&mut self) -> Result<BSpline> {
        let count = self.count("control points", MAX_VERTICES)?;
        if count < 6 {
            return Err(self.fault(Error::bad_curve("a closed spline needs six control points")));
        }
        let knots = self.list(count + 4, "the knots")?;
        let spans: Vec<f64> = knots[3..=count]
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .collect();
        if !spans.iter().all(|&span| span > 0.0 && span < 1e30) {
            return Err(self.fault(Error::bad_curve("the knots of the spline do not increase")));
        }
        let [x, y, z] = self.lists(count, "the control points")?;
        let mut points: Vec<Vec3> = (0..count).map(|k| Vec3::new(x[k], y[k], z[k])).collect();
        let size = points
            .iter()
            .map(|point| point.max_abs())
            .fold(0.0, f64::max);
        let last = points.split_off(count - 3);
        if size > 1e30
            || last
                .iter()
                .zip(&points)
                .any(|(&a, &b)| (a - b).max_abs() > 1e-9 * size)
        {
            return Err(self.fault(Error::bad_curve(
                "the last three control points must repeat the first three, and all must be below 1e30",
            )));
        }
        Ok(BSpline { points, spans })
    }
}

fn add_splines(coils: Vec<Coil<BSpline>>, builder: &mut Builder) -> Result<()> {
    let sample = |all: Vec<BSpline>| {
        let spline =
            |own: &BSpline| Spline::periodic(&own.points, &own.spans).map_err(Error::bad_curve);
        Ok(spline::sample(
            all.iter().map(spline).collect::<Result<_>>()?,
            REFINEMENT,
        ))
    };
    sampling::add(coils, sample, note::SPLINES_SEPARATED, builder)
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let mut records = Records {
        rows: Box::new(spectrum::rows(text)),
        line: 1,
    };
    let (mut series, mut splines) = (Vec::new(), Vec::new());
    for index in 0..records.count("coils", MAX_CURVES)? {
        let row = records.row(&format!("coil {}", index + 1))?;
        let (kind, copies, name) = match cells(row).take(3).collect::<Vec<_>>()[..] {
            // Older files have no flag.
            [kind, name] | [kind, "0", name] => (kind, Copies::None, name),
            [kind, "1", name] => (kind, Copies::Periodic, name),
            [kind, "2", name] => (kind, Copies::Stellarator, name),
            _ => {
                return Err(records.fault(format!(
                    "{} is not a coil's type, its symmetry of 0, 1 or 2, and its name",
                    quoted(row.trim())
                )));
            }
        };
        let (name, line) = (Some(name.to_string()), records.line);
        let place = Place::Line(line);
        records.row("the coil's current")?;
        match kind {
            "1" => series.push(Coil {
                shape: records.series()?,
                name,
                place,
                copies,
            }),
            "5" => splines.push(Coil {
                shape: records.spline()?,
                name,
                place,
                copies,
            }),
            "2" | "3" => builder.findings.add_with(
                note::NOT_COILS,
                "the dipoles and background fields",
                Site::line(line),
            ),
            _ => {
                let cause = format!("the coil type {} is none of 1, 2, 3 and 5", quoted(kind));
                return Err(Error::on_line(line, Error::unsupported(cause)));
            }
        }
    }
    if records.rows.next().is_some() {
        let rest = "what follows the number of them that line 2 gives";
        builder
            .findings
            .add_with(note::NOT_COILS, rest, Site::line(records.line));
    }
    match (series.is_empty(), splines.is_empty()) {
        (_, true) => {
            sampling::add_series(symmetry::with_copies(series, &mut builder)?, &mut builder)?
        }
        (true, _) => add_splines(symmetry::with_copies(splines, &mut builder)?, &mut builder)?,
        _ => {
            return Err(Error::unsupported(
                "Fourier coils and spline coils are not read together. Open the MAKEGRID file that FOCUS writes",
            ));
        }
    }
    builder.finish("a FOCUS coils file")
}
