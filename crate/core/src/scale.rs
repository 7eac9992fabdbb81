//! Scaling by powers of two, which changes no angle and rounds nothing unless it underflows.

use crate::Vec3;

/// ⌊log₂ |value|⌋ of a finite value, and −1075 for zero.
#[inline]
pub fn exponent(value: f64) -> i32 {
    let bits = value.abs().to_bits();
    match (bits >> 52) as i32 {
        0 => -1011 - bits.leading_zeros() as i32,
        biased => biased - 1023,
    }
}

/// Multiplication by 2ᵏ, for |k| up to 2044: in two factors, as one might not be a finite number.
#[derive(Clone, Copy, Debug)]
pub struct Scale([f64; 2]);

impl Scale {
    /// The scale that gives `magnitude` the binary exponent `target`.
    #[inline]
    pub fn bringing(magnitude: f64, target: i32) -> Self {
        let power = |k: i32| f64::from_bits(((k + 1023) as u64) << 52);
        let k = target - exponent(magnitude);
        Self([power(k >> 1), power(k - (k >> 1))])
    }

    #[inline]
    pub fn of(self, value: f64) -> f64 {
        value * self.0[0] * self.0[1]
    }

    #[inline]
    pub fn point(self, point: Vec3) -> Vec3 {
        point.map(|value| self.of(value))
    }
}

/// Scales two finite values, not both zero, so that the larger magnitude is in [1, 2).
#[inline(always)]
pub fn to_unit_size([x, y]: [f64; 2]) -> [f64; 2] {
    #[cold]
    fn at_the_ends_of_the_range(x: f64, y: f64) -> [f64; 2] {
        let scale = Scale::bringing(x.abs().max(y.abs()), 0);
        [scale.of(x), scale.of(y)]
    }
    let biased_exponent = |value: f64| (value.to_bits() << 1 >> 53) as u32;
    match biased_exponent(x).max(biased_exponent(y)) {
        biased @ 1..=2045 => {
            let factor = f64::from_bits(u64::from(2046 - biased) << 52);
            [x * factor, y * factor]
        }
        _ => at_the_ends_of_the_range(x, y),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_magnitude_reaches_the_target() {
        for magnitude in [5e-324, 3e-320, f64::MIN_POSITIVE, 0.7, 1.0, 1e200, f64::MAX] {
            assert!((1.0..2.0).contains(&-to_unit_size([0.0, -magnitude])[1]));
            let scaled = Scale::bringing(magnitude, 400).of(magnitude);
            assert!(
                (1.0..2.0).contains(&(scaled / 2f64.powi(400))),
                "{magnitude}"
            );
        }
    }
}
