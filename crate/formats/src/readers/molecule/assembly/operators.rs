//! The operators of an assembly: rigid motions, and the expressions in which mmCIF lists and multiplies them.

use std::collections::BTreeMap;

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_CURVES;
use linkscope_model::wording::quoted;

use crate::finding::error::{Error, Result, check_limit};

/// The most lists that one expression multiplies. Entries have one or two.
const MOST_FACTORS: usize = 8;

/// Three rows of a matrix, each with its translation. A number that the file lacks is NaN.
#[derive(Clone, Copy)]
pub struct Motion(pub [[f64; 4]; 3]);

impl Motion {
    pub const UNKNOWN: Self = Self([[f64::NAN; 4]; 3]);
    const IDENTITY: Self = Self([
        [1.0, 0.0, 0.0, 0.0],
        [0.0, 1.0, 0.0, 0.0],
        [0.0, 0.0, 1.0, 0.0],
    ]);

    pub fn apply(&self, point: Vec3) -> Vec3 {
        Vec3::from(
            self.0
                .map(|[x, y, z, shift]| Vec3::new(x, y, z).dot(point) + shift),
        )
    }

    /// This motion after another.
    fn after(&self, other: &Self) -> Self {
        Self(self.0.map(|row| {
            let entry = |k: usize| (0..3).map(|j| row[j] * other.0[j][k]).sum::<f64>();
            [entry(0), entry(1), entry(2), entry(3) + row[3]]
        }))
    }

    /// To the digits that files give.
    pub fn is_identity(&self) -> bool {
        let mut entries = self
            .0
            .as_flattened()
            .iter()
            .zip(Self::IDENTITY.0.as_flattened());
        entries.all(|(own, other)| (own - other).abs() < 1e-4)
    }
}

#[derive(Clone)]
pub struct Operator {
    pub name: String,
    pub motion: Motion,
}

impl Operator {
    pub fn check(&self) -> Result<()> {
        match self
            .motion
            .0
            .as_flattened()
            .iter()
            .all(|entry| entry.is_finite())
        {
            true => Ok(()),
            false => Err(Error::new(format!(
                "the operator {} of the assembly is missing, or lacks some of its twelve numbers",
                quoted(&self.name)
            ))),
        }
    }
}

pub fn check_copies(count: usize) -> Result<()> {
    check_limit(count as u64, MAX_CURVES, "copies in an assembly")
}

/// The operators of a list such as `1,3,7-12`.
fn listed(list: &str, table: &BTreeMap<String, Motion>) -> Result<Vec<Operator>> {
    let mut operators = Vec::new();
    let mut add = |name: String| {
        let motion = *table.get(&name).unwrap_or(&Motion::UNKNOWN);
        let operator = Operator { name, motion };
        operator.check()?;
        operators.push(operator);
        check_copies(operators.len())
    };
    for item in list.split(',').map(str::trim) {
        let bounds = item.split_once('-').filter(|_| !table.contains_key(item));
        let number = |text: &str| text.trim().parse::<u64>().ok();
        match bounds.and_then(|(first, last)| number(first).zip(number(last))) {
            Some((first, last)) if first <= last => {
                (first..=last).try_for_each(|k| add(k.to_string()))?
            }
            _ => add(item.into())?,
        }
    }
    Ok(operators)
}

/// The operators of an expression such as `1,2` or `(1-60)(61,62)`. In a product, the last list is applied first.
pub fn expand(expression: &str, table: &BTreeMap<String, Motion>) -> Result<Vec<Operator>> {
    let mut lists = (expression.split(['(', ')'])).filter(|list| !list.trim().is_empty());
    let mut product = listed(lists.next().unwrap_or_default(), table)?;
    for (before, list) in (1..).zip(lists) {
        check_limit(
            before + 1,
            MOST_FACTORS,
            "factors in an assembly's operator",
        )?;
        let factors = listed(list, table)?;
        check_copies(product.len().saturating_mul(factors.len()))?;
        let times = |left: &Operator, right: &Operator| Operator {
            name: format!("{}-{}", left.name, right.name),
            motion: left.motion.after(&right.motion),
        };
        product = (product.iter())
            .flat_map(|left| factors.iter().map(move |right| times(left, right)))
            .collect();
    }
    Ok(product)
}
