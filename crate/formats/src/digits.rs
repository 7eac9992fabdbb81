//! Words and numbers as programs write them, read eight bytes at a time.
//!
//! Each function takes the place at which to start, and gives the place after what it read. It gives nothing for
//! any other spelling, and near the end of the bytes.

const ONES: u64 = u64::MAX / 255;
const POWERS: [u64; 9] = [
    1,
    10,
    100,
    1000,
    10_000,
    100_000,
    1_000_000,
    10_000_000,
    100_000_000,
];

#[inline(always)]
fn eight(bytes: &[u8], at: usize) -> Option<u64> {
    Some(u64::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The number of digits that eight bytes start with, and their value.
#[inline(always)]
fn leading_digits(word: u64) -> (usize, u64) {
    let values = word ^ (ONES * u64::from(b'0'));
    let others = (values.wrapping_add(ONES * 0x76) | values) & (ONES * 0x80);
    let count = others.trailing_zeros() / 8;
    // In two steps, since a shift by all 64 bits would do nothing.
    let digits = values << (32 - 4 * count) << (32 - 4 * count);
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    (count as usize, fours.wrapping_mul(10_000 << 32 | 1) >> 32)
}

/// Passes a space or tab, if there is one, and any spaces after it.
#[inline(always)]
pub fn after_spaces(bytes: &[u8], mut at: usize) -> Option<usize> {
    at += usize::from(*bytes.get(at)? == b'\t');
    loop {
        let spaces = (eight(bytes, at)? ^ (ONES * u64::from(b' '))).trailing_zeros() / 8;
        at += spaces as usize;
        if spaces < 8 {
            return Some(at);
        }
    }
}

/// A word that starts no comment.
#[inline(always)]
pub fn word_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    if matches!(*bytes.get(at)?, 0..=b' ' | b'#') {
        return None;
    }
    loop {
        let word = eight(bytes, at)?;
        let length = (word.wrapping_sub(ONES * 0x21) & !word & (ONES * 0x80)).trailing_zeros() / 8;
        at += length as usize;
        if length < 8 {
            return Some(at);
        }
    }
}

/// A whole number of up to eight digits.
#[inline(always)]
pub fn whole(bytes: &[u8], at: usize, value: &mut i64) -> Option<usize> {
    let is_negative = *bytes.get(at)? == b'-';
    let start = at + usize::from(is_negative);
    let (count, size) = leading_digits(eight(bytes, start)?);
    *value = if is_negative {
        -(size as i64)
    } else {
        size as i64
    };
    (count > 0 && *bytes.get(start + count)? <= b' ').then_some(start + count)
}

/// A finite number, correctly rounded.
#[inline(always)]
pub fn decimal(bytes: &[u8], at: usize, value: &mut f64) -> Option<usize> {
    let window: &[u8; 32] = bytes.get(at..)?.first_chunk()?;
    let is_negative = window[0] == b'-';
    let mut end = usize::from(is_negative);
    let (before, mut digits) = leading_digits(eight(window, end)?);
    end += before;
    let mut after = 0;
    if window[end] == b'.' {
        let fraction;
        (after, fraction) = leading_digits(eight(window, end + 1)?);
        digits = digits * POWERS[after] + fraction;
        end += 1 + after;
    }
    if window[end] > b' ' || !(1..16).contains(&(before + after)) {
        return any_decimal(bytes, at, value);
    }
    // Both numbers are exact, so the division rounds once.
    let size = digits as i64 as f64 / POWERS[after] as i64 as f64;
    *value = f64::from_bits(size.to_bits() | u64::from(is_negative) << 63);
    Some(at + end)
}

#[inline(never)]
fn any_decimal(bytes: &[u8], at: usize, value: &mut f64) -> Option<usize> {
    let length;
    (*value, length) = fast_float2::parse_partial(&bytes[at..]).ok()?;
    (value.is_finite() && *bytes.get(at + length)? <= b' ').then_some(at + length)
}
