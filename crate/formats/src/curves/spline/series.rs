//! A closed curve as a finite Fourier series, with bounds on its derivatives and on the rounding of its values.

use std::f64::consts::TAU;

use linkscope_core::Vec3;

pub const MAX_HARMONIC: usize = 2000;

/// With u = 2⁻⁵³, the cosine and sine of an angle are within 24u of the truth: 13u for the angle, and the rest for
/// the library, whose own error is 1u or 2u. Each further harmonic adds that and 3u for its product, and each term
/// of the sum 2u. This is 128u for each harmonic, so that what is over, with four more such shares, covers the
/// rounding of the coefficients from their decimals and through several turns.
const ROUNDING: f64 = 1.0 / (1_u64 << 46) as f64;

/// A turn about the z axis, and then perhaps a half turn about the x axis.
#[derive(Clone, Copy, PartialEq)]
pub struct Turn {
    pub angle: f64,
    pub flips: bool,
}

impl Turn {
    pub fn of(self, Vec3 { x, y, z }: Vec3) -> Vec3 {
        let (sin, cos) = libm::sincos(self.angle);
        let sign = if self.flips { -1.0 } else { 1.0 };
        Vec3::new(x * cos - y * sin, sign * (x * sin + y * cos), sign * z)
    }
}

/// The factors of cos 2πkt and sin 2πkt, from k = 0 on. The parameter t runs from 0 to 1.
#[derive(Clone, Default, PartialEq)]
pub struct Series(pub Vec<[Vec3; 2]>);

impl Series {
    /// Adds to a harmonic, which may be negative.
    pub fn add(&mut self, harmonic: isize, [cos, sin]: [Vec3; 2]) {
        let k = harmonic.unsigned_abs();
        self.0.resize(self.0.len().max(k + 1), Default::default());
        let [own_cos, own_sin] = self.0[k];
        self.0[k] = [own_cos + cos, own_sin + sin * harmonic.signum() as f64];
    }

    pub fn turned(&self, turn: Turn) -> Self {
        Self(self.0.iter().map(|term| term.map(|v| turn.of(v))).collect())
    }

    /// The point and the velocity.
    pub fn at(&self, t: f64) -> [Vec3; 2] {
        let (step_sin, step_cos) = libm::sincos(TAU * t);
        let (mut cos, mut sin) = (1.0, 0.0);
        let (mut point, mut velocity) = (Vec3::default(), Vec3::default());
        for (k, &[a, b]) in self.0.iter().enumerate() {
            point = point + (a * cos + b * sin);
            velocity = velocity + (b * cos - a * sin) * k as f64;
            (cos, sin) = (
                cos * step_cos - sin * step_sin,
                sin * step_cos + cos * step_sin,
            );
        }
        [point, velocity * TAU]
    }

    /// No derivative of this order is longer, anywhere.
    pub fn bound(&self, order: i32) -> f64 {
        let term = |(k, [a, b]): (usize, &[Vec3; 2])| {
            (TAU * k as f64).powi(order) * (a.length() + b.length())
        };
        self.0.iter().enumerate().map(term).sum::<f64>() * (1.0 + self.share_of_rounding())
    }

    /// How far the point and the velocity that [`Self::at`] gives may be from the true ones.
    pub fn rounding(&self) -> [f64; 2] {
        [0, 1].map(|order| self.share_of_rounding() * self.bound(order))
    }

    fn share_of_rounding(&self) -> f64 {
        ROUNDING * (self.0.len() + 4) as f64
    }

    /// The largest coefficient, apart from the constant term.
    pub fn size(&self) -> f64 {
        let terms = self.0.iter().skip(1).flatten();
        terms.map(|v| v.max_abs()).fold(0.0, f64::max)
    }
}
