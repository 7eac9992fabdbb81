//! Cem Yuksel's Binary Curve Collection, with the curve types that `verifycurves` adds.
//!
//! A 64-byte header is followed by the curves: each a little-endian `i32` count, negative for a loop, and
//! that many control points of three `f32`.

use linkscope_core::Vec3;
use linkscope_model::Scene;
use linkscope_model::limits::{MAX_CURVES, MAX_VERTICES};
use linkscope_model::wording::{counted, quoted};

use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::curves::label::place_of;
use crate::curves::spline::{self, Basis, Refinement, Spline};
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::note;
use crate::finding::place::{Place, Site};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["bcc"],
    readers: Readers::All,
    test: Test::Bytes(recognises),
    content: Content::Bytes(read),
    writer: None,
};

const HEADER_BYTES: usize = 64;
const POINT_BYTES: usize = 12;
/// Enough for a spline of few pieces to look round.
const REFINEMENT: Refinement = Refinement {
    smoothness: 1.0 / 400.0,
    most_halvings: 2_000_000,
};

/// A text may start with "BCC" too, but holds no byte as low as the number of dimensions.
pub fn recognises(bytes: &[u8], extension: &str) -> bool {
    bytes.starts_with(b"BCC") && (extension == "bcc" || bytes.get(6).is_some_and(|&b| b < 9))
}

struct Header {
    /// Nothing for polylines.
    basis: Option<Basis>,
    curves: u64,
    points: u64,
}

fn read_header(header: &[u8; HEADER_BYTES]) -> Result<Header> {
    if header[3] != 0x44 {
        return Err(Error::at(
            Place::Part("byte 3".into()),
            Error::unsupported("only BCC files of 4-byte integers and floats are read"),
        ));
    }
    let basis = match &header[4..6] {
        b"PL" => None,
        b"C0" => Some(Basis::CatmullRom),
        b"BS" => Some(Basis::BSpline),
        b"BZ" => Some(Basis::Bezier),
        other => {
            let kind = quoted(&String::from_utf8_lossy(other));
            let cause = Error::unsupported(format!(
                "the curve type {kind} is none of PL, C0, BS and BZ"
            ));
            return Err(Error::at(Place::Part("byte 4".into()), cause));
        }
    };
    if header[6] != 3 {
        let cause = Error::unsupported(format!("the curves have {} dimensions, not 3", header[6]));
        return Err(Error::at(Place::Part("byte 6".into()), cause));
    }
    let words = header.as_chunks::<8>().0;
    let [curves, points] = [words[1], words[2]].map(u64::from_le_bytes);
    check_limit(curves, MAX_CURVES, "curves")?;
    check_limit(points, MAX_VERTICES, "vertices")?;
    Ok(Header {
        basis,
        curves,
        points,
    })
}

/// Each curve's control points, and whether it is a loop.
fn read_curves(header: &Header, mut rest: &[u8]) -> Result<Vec<(Vec<Vec3>, bool)>> {
    let (mut curves, mut total) = (Vec::new(), 0);
    for index in 0..header.curves as usize {
        let fault = |cause: Error| Error::at(place_of(index, None), cause);
        let cut_short = || {
            let curves = counted(header.curves as usize, "curve");
            let points = counted(header.points as usize, "control point");
            fault(Error::cut_short(format!(
                "the file is cut short: its header promises {curves} with {points}"
            )))
        };
        let (count, after) = rest.split_first_chunk().ok_or_else(cut_short)?;
        let count = i32::from_le_bytes(*count);
        total += u64::from(count.unsigned_abs());
        if total > header.points {
            let cause = format!("its control points go past the header's {}", header.points);
            return Err(fault(cause.into()));
        }
        let length = count.unsigned_abs() as usize * POINT_BYTES;
        let (data, after) = after.split_at_checked(length).ok_or_else(cut_short)?;
        let points = data.as_chunks::<4>().0.as_chunks::<3>().0.iter();
        let points = points.map(|&p| Vec3::from(p).map(|c| f64::from(f32::from_le_bytes(c))));
        let points: Vec<Vec3> = points.collect();
        if let Some(point) = points.iter().position(|p| !(p.x + p.y + p.z).is_finite()) {
            return Err(fault(Error::bad_number(format!(
                "vertex {point} is NaN or infinite"
            ))));
        }
        curves.push((points, count < 0));
        rest = after;
    }
    if total != header.points || !rest.is_empty() {
        return Err(Error::new(format!(
            "the header promises {} control points, but its curves hold {total} and are followed by {}",
            header.points,
            counted(rest.len(), "byte")
        )));
    }
    Ok(curves)
}

pub fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    let Some((header, rest)) = bytes.split_first_chunk() else {
        return Err(Error::cut_short(
            "the file is cut short, within the BCC header",
        ));
    };
    let header = read_header(header)?;
    let curves = read_curves(&header, rest)?;
    let Some(basis) = header.basis else {
        for (index, (points, closed)) in curves.into_iter().enumerate() {
            builder.add(points, Ends::stated(closed), None, place_of(index, None))?;
        }
        return builder.finish("a BCC file of polylines");
    };

    let mut splines = Vec::new();
    for (index, (points, closed)) in curves.into_iter().enumerate() {
        let spline = Spline::new(basis, &points, closed);
        splines.push(
            spline.map_err(|cause| Error::at(place_of(index, None), Error::bad_curve(cause)))?,
        );
        if !closed && basis != Basis::Bezier {
            builder.findings.add(note::SPLINE_ENDS, Site::curve(index));
        }
    }
    let closed: Vec<bool> = splines.iter().map(|spline| spline.closed).collect();
    let sampled = spline::sample(splines, REFINEMENT);
    sampled.report(note::SPLINES_SEPARATED, &mut builder.findings);
    for (index, points) in sampled.polygons.into_iter().enumerate() {
        let ends = Ends::stated(closed[index]);
        builder.add(points, ends, None, place_of(index, None))?;
    }
    builder.finish(&format!("a BCC file of {}", basis.plural()))
}
