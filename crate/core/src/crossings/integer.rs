//! Integers of any size, with only what the exact predicates need. A general library would add an eighth to the
//! kernel's download, for methods that pay off far beyond the few thousand bits that arise here.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Debug)]
pub struct Integer {
    is_negative: bool,
    /// The magnitude in base 2³², the lowest digit first. The last is not 0.
    digits: Vec<u32>,
}

impl Integer {
    fn new(is_negative: bool, mut digits: Vec<u32>) -> Self {
        while digits.pop_if(|digit| *digit == 0).is_some() {}
        Self {
            is_negative,
            digits,
        }
    }

    /// `value` × 2^`shift`.
    #[inline(never)]
    pub fn shifted(value: i64, shift: u32) -> Self {
        let mut digits = vec![0; shift as usize / 32];
        let top = u128::from(value.unsigned_abs()) << (shift % 32);
        digits.extend([0, 32, 64].map(|low| (top >> low) as u32));
        Self::new(value < 0, digits)
    }

    fn digit(&self, place: usize) -> u32 {
        self.digits.get(place).copied().unwrap_or(0)
    }

    pub fn sign(&self) -> i8 {
        i8::from(!self.digits.is_empty()) * if self.is_negative { -1 } else { 1 }
    }

    /// The number of bits in its magnitude.
    pub fn bits(&self) -> usize {
        let unused = self.digits.last().map_or(0, |top| top.leading_zeros());
        32 * self.digits.len() - unused as usize
    }

    /// The double nearest to it once its lowest bits are cut off. At most 128 may remain.
    #[inline(never)]
    pub fn without_low_bits(&self, count: usize) -> f64 {
        let bit = |place: usize| u128::from(self.digit(place / 32) >> (place % 32) & 1);
        let places = (count..self.bits()).rev();
        f64::from(self.sign()) * places.fold(0, |kept, place| kept << 1 | bit(place)) as f64
    }

    /// The sum with the magnitude of `other`, given this sign.
    #[inline(never)]
    fn plus(&self, other: &Self, is_negative: bool) -> Self {
        let by_length = self.digits.len().cmp(&other.digits.len());
        let by_digits = || self.digits.iter().rev().cmp(other.digits.iter().rev());
        let (larger, smaller, sum_is_negative) = match by_length.then_with(by_digits) {
            Ordering::Less => (other, self, is_negative),
            _ => (self, other, self.is_negative),
        };
        let sign = if self.is_negative == is_negative {
            1
        } else {
            -1
        };
        let mut carry = 0;
        let digits = (0..=larger.digits.len()).map(|place| {
            let sum =
                carry + i64::from(larger.digit(place)) + sign * i64::from(smaller.digit(place));
            carry = sum >> 32;
            sum as u32
        });
        Self::new(sum_is_negative, digits.collect())
    }
}

impl Add for Integer {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.plus(&other, other.is_negative)
    }
}

impl Sub for &Integer {
    type Output = Integer;

    fn sub(self, other: Self) -> Integer {
        self.plus(other, !other.is_negative)
    }
}

impl Mul for &Integer {
    type Output = Integer;

    #[inline(never)]
    fn mul(self, other: Self) -> Integer {
        let mut digits = vec![0; self.digits.len() + other.digits.len()];
        for (start, &factor) in self.digits.iter().enumerate() {
            if factor == 0 {
                continue;
            }
            let mut carry = 0;
            for (own, &digit) in digits[start..].iter_mut().zip(&other.digits) {
                let sum = u64::from(factor) * u64::from(digit) + u64::from(*own) + carry;
                (*own, carry) = (sum as u32, sum >> 32);
            }
            digits[start + other.digits.len()] = carry as u32;
        }
        Integer::new(self.is_negative != other.is_negative, digits)
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::{BigInt, BigUint, Sign};
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::Integer;

    fn general(own: &Integer) -> BigInt {
        let sign = [Sign::Minus, Sign::NoSign, Sign::Plus][(own.sign() + 1) as usize];
        BigInt::from_biguint(sign, BigUint::new(own.digits.clone()))
    }

    /// Runs of ones and zeros make long carries, and near shifts make sums cancel.
    fn both() -> impl Strategy<Value = (Integer, BigInt)> {
        let edge =
            prop::sample::select(vec![0, 1, -1, i64::MAX, i64::MIN, 0xffff_ffff, -(1 << 32)]);
        (
            prop_oneof![any::<i64>(), edge],
            prop_oneof![0..3u32, 0..70u32, 0..2100u32],
        )
            .prop_map(|(value, shift)| {
                (Integer::shifted(value, shift), BigInt::from(value) << shift)
            })
    }

    proptest! {
        #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() })]

        #[test]
        fn agrees_with_a_general_library([(a, big_a), (b, big_b), (c, big_c), (d, big_d)] in [both(), both(), both(), both()]) {
            let own = &(&(&a - &b) * &(&c - &d)) - &(&(a.clone() + c) * &(d + b));
            let big = (&big_a - &big_b) * (&big_c - &big_d) - (&big_a + &big_c) * (&big_d + &big_b);
            prop_assert_eq!(general(&own), big.clone());
            prop_assert_eq!(general(&(&own * &own)), &big * &big);
            prop_assert_eq!((&a - &a).sign(), 0);
            prop_assert_eq!(own.bits() as u64, big.bits());
            let excess = own.bits().saturating_sub(120);
            let kept = u128::try_from(big.magnitude() >> excess).unwrap() as f64;
            prop_assert_eq!(own.without_low_bits(excess), f64::from(own.sign()) * kept);
        }
    }
}
