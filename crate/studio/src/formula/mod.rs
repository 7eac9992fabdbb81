//! Curves typed as x(t), y(t), z(t).

mod expression;
mod parser;
mod tokens;

use expression::Expression;
use linkscope_core::{Bounds, Vec3};
use parser::Dependence;
use std::ops::Range;

/// The most characters in one expression.
pub const MAX_LENGTH: usize = 1000;
/// The deepest nesting of brackets, signs, powers and functions.
pub const MAX_DEPTH: usize = 64;
/// The most segments in a typed curve.
pub const MAX_SEGMENTS: usize = 100_000;
/// Ends nearer than this, as a share of the curve's size, meet.
const CLOSING_TOLERANCE: f64 = 1e-9;
/// By how many roundings an expression's value may be off.
const LOST_TO_ARITHMETIC: f64 = 64.0;

/// A fault in an expression. The span counts UTF-16 units, as a text field does.
#[derive(Clone, Debug, PartialEq, Eq)]
struct ExpressionError {
    span: Range<usize>,
    message: String,
}

impl ExpressionError {
    fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { span, message }
    }
}

/// A fault, with the field of the [`Formula`] that holds it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field}, character {}: {message}", span.start + 1)]
#[allow(missing_docs)]
pub struct FormulaError {
    pub field: &'static str,
    /// In UTF-16 units.
    pub span: Range<usize>,
    pub message: String,
}

/// The texts that define a curve. The last three are expressions without t.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Formula<'a> {
    pub x: &'a str,
    pub y: &'a str,
    pub z: &'a str,
    pub from: &'a str,
    pub to: &'a str,
    pub segments: &'a str,
}

/// The points of a typed curve.
#[derive(Clone, Debug, PartialEq)]
pub struct SampledCurve {
    /// A closed curve does not repeat its first point.
    pub points: Vec<Vec3>,
    /// Whether the formula ends where it begins.
    pub closed: bool,
    /// About how far the rounding of t and of the functions can have moved a point.
    pub rounding: f64,
}

struct Field {
    name: &'static str,
    whole: Range<usize>,
    expression: Expression,
}

impl Field {
    fn parse(name: &'static str, text: &str, dependence: Dependence) -> Result<Self, FormulaError> {
        let whole = 0..text.encode_utf16().count();
        let expression = parser::parse(text, dependence).map_err(|f| located(name, f))?;
        Ok(Self {
            name,
            whole,
            expression,
        })
    }

    fn at(&self, t: f64) -> Result<f64, FormulaError> {
        self.expression
            .evaluate(t)
            .map_err(|f| located(self.name, f))
    }

    fn refuse(&self, message: impl Into<String>) -> FormulaError {
        located(self.name, ExpressionError::new(self.whole.clone(), message))
    }
}

fn located(
    field: &'static str,
    ExpressionError { span, message }: ExpressionError,
) -> FormulaError {
    FormulaError {
        field,
        span,
        message,
    }
}

impl Formula<'_> {
    /// Samples the curve at even steps of t. It is closed only if its ends meet.
    pub fn sample(&self) -> Result<SampledCurve, FormulaError> {
        let x = Field::parse("x", self.x, Dependence::OnT)?;
        let y = Field::parse("y", self.y, Dependence::OnT)?;
        let z = Field::parse("z", self.z, Dependence::OnT)?;
        let from = Field::parse("from", self.from, Dependence::Constant)?.at(0.0)?;
        let to_field = Field::parse("to", self.to, Dependence::Constant)?;
        let to = to_field.at(0.0)?;
        let segments_field = Field::parse("segments", self.segments, Dependence::Constant)?;
        let segments = segments_field.at(0.0)?;
        if from == to {
            return Err(to_field.refuse("The range of t is empty: it ends where it starts."));
        }
        if segments.fract() != 0.0 || !(3.0..=MAX_SEGMENTS as f64).contains(&segments) {
            let message = format!("Give a whole number from 3 to {MAX_SEGMENTS}.");
            return Err(segments_field.refuse(message));
        }

        let point = |step: usize| {
            let share = step as f64 / segments;
            let t = from * (1.0 - share) + to * share;
            Ok(Vec3::new(x.at(t)?, y.at(t)?, z.at(t)?))
        };
        let steps = (0..=segments as usize).map(point);
        let mut points = steps.collect::<Result<Vec<_>, FormulaError>>()?;
        let Bounds { min, max } = Bounds::around(&points);
        let size = (max - min).max_abs();
        if size == 0.0 {
            return Err(x.refuse("The point never moves. Use t in x, y or z."));
        }
        let rounding = 4.0 * f64::EPSILON * points[0].max_abs();
        let miss = (points[points.len() - 1] - points[0]).max_abs();
        let closed = miss.is_finite() && miss <= CLOSING_TOLERANCE * size + rounding;
        let longest = points
            .windows(2)
            .map(|two| (two[1] - two[0]).max_abs())
            .fold(0.0, f64::max);
        let by_t = longest * segments * (from.abs().max(to.abs()) / (to - from).abs());
        let rounding =
            LOST_TO_ARITHMETIC * f64::EPSILON * (min.max_abs().max(max.max_abs()) + by_t);
        points.truncate(points.len() - usize::from(closed));
        Ok(SampledCurve {
            points,
            closed,
            rounding,
        })
    }
}
