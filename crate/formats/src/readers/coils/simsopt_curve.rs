//! The Fourier series of simsopt's classes of curves, from their degrees of freedom.

use linkscope_core::Vec3;
use linkscope_model::wording::quoted;
use serde_json::Value;

use crate::curves::spline::{MAX_HARMONIC, Series};
use crate::finding::error::{Error, Result, check_limit};

const X: Vec3 = Vec3::new(1.0, 0.0, 0.0);
const Y: Vec3 = Vec3::new(0.0, 1.0, 0.0);
const Z: Vec3 = Vec3::new(0.0, 0.0, 1.0);

/// The terms of the cosines from harmonic 0 on and the sines from 1 on, with each harmonic multiplied by `step`.
fn waves<'a>(
    cos: &'a [f64],
    sin: &'a [f64],
    step: usize,
) -> impl Iterator<Item = (isize, f64, f64)> + 'a {
    let cosines = (0..).zip(cos).map(|(k, &factor)| (k, factor, 0.0));
    let sines = (1..).zip(sin).map(|(k, &factor)| (k, 0.0, factor));
    cosines
        .chain(sines)
        .map(move |(k, cos, sin)| (k * step as isize, cos, sin))
}

/// The plane curve r(φ) (u cos φ + v sin φ), for the terms of r.
fn polar(radius: impl Iterator<Item = (isize, f64, f64)>, [u, v]: [Vec3; 2]) -> Series {
    let mut series = Series::default();
    for (k, cos, sin) in radius {
        let [a, b] = [cos / 2.0, sin / 2.0];
        series.add(k + 1, [u * a - v * b, v * a + u * b]);
        series.add(k - 1, [u * a + v * b, u * b - v * a]);
    }
    series
}

/// For x, y and z in turn: the constant, and then the sine and the cosine of each harmonic.
fn cartesian(order: usize, dofs: &[f64]) -> Option<Series> {
    let each = 2 * order + 1;
    let factor = |at: usize| Vec3::new(dofs[at], dofs[each + at], dofs[2 * each + at]);
    let term = |k: usize| {
        [
            factor(2 * k),
            if k == 0 {
                Vec3::default()
            } else {
                factor(2 * k - 1)
            },
        ]
    };
    (dofs.len() == 3 * each).then(|| Series((0..=order).map(term).collect()))
}

/// The cosines and sines of r and then of z. Stellarator symmetry leaves out the sines of r and the cosines of z.
fn cylindrical(order: usize, periods: usize, is_symmetric: bool, dofs: &[f64]) -> Option<Series> {
    let (r_cos, rest) = dofs.split_at_checked(order + 1)?;
    let (r_sin, rest) = rest.split_at_checked(if is_symmetric { 0 } else { order })?;
    let (z_cos, z_sin) = rest.split_at_checked(if is_symmetric { 0 } else { order + 1 })?;
    if z_sin.len() != order {
        return None;
    }
    let mut series = polar(waves(r_cos, r_sin, periods), [X, Y]);
    for (k, cos, sin) in waves(z_cos, z_sin, periods) {
        series.add(k, [Z * cos, Z * sin]);
    }
    Some(series)
}

/// The cosines and sines of r, a quaternion that turns the plane, and the centre.
fn planar(order: usize, dofs: &[f64]) -> Option<Series> {
    let (cos, rest) = dofs.split_at_checked(order + 1)?;
    let (sin, &[w, i, j, k, x, y, z]) = rest.split_at_checked(order)? else {
        return None;
    };
    let axis = Vec3::new(i, j, k);
    let square = w * w + axis.dot(axis);
    let turned = |v: Vec3| match square > 0.0 {
        true => v + axis.cross(axis.cross(v) + v * w) * (2.0 / square),
        false => v,
    };
    let mut series = polar(waves(cos, sin, 1), [X, Y].map(turned));
    series.add(0, [Vec3::new(x, y, z), Vec3::default()]);
    Some(series)
}

pub fn series(class: &str, curve: &Value, dofs: Option<&[f64]>) -> Result<Series> {
    let [order, periods] = ["order", "nfp"].map(|key| {
        curve[key]
            .as_u64()
            .unwrap_or(1)
            .max(u64::from(key == "nfp"))
    });
    check_limit(
        order.max(1).saturating_mul(periods),
        MAX_HARMONIC,
        "harmonics",
    )?;
    let (order, periods, dofs) = (order as usize, periods as usize, dofs.unwrap_or_default());
    let series = match class.trim_start_matches("Jax") {
        "CurveXYZFourier" => cartesian(order, dofs),
        "CurveRZFourier" => cylindrical(order, periods, curve["stellsym"] == true, dofs),
        "CurvePlanarFourier" => planar(order, dofs),
        "" => return Err(Error::new("its curve is missing from the file")),
        _ => {
            return Err(Error::unsupported(format!(
                "simsopt's {} is not read. Write the coils with coils_to_makegrid, or save each curve's gamma() with numpy.save",
                quoted(class)
            )));
        }
    };
    series.ok_or_else(|| {
        Error::bad_number(format!(
            "its degrees of freedom are not the finite numbers of a {class} of order {order}"
        ))
    })
}
