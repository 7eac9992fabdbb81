//! Which points of two strands face each other. The strands may run either way, and a ring may start anywhere.

use super::median;
use crate::{Curve, Vec3};

/// Fewer base pairs than this make no duplex.
const FEWEST_PAIRS: usize = 4;
/// Partners are looked for by their distance at this many places along a strand.
const ANCHORS: usize = 9;
/// A pairing is judged at no more than this many places.
const SAMPLES: usize = 512;
/// The share of the shorter strand that must have partners.
const PAIRED_SHARE: f64 = 0.6;
/// Partners are looked for at least this many places to each side of the nearest point, which is half a turn of DNA.
const HALF_TURN: f64 = 5.0;
/// Open strands of one length are paired from end to end, if the geometry agrees to within this many places.
const BLUNT_WITHIN: f64 = 3.5;
/// So are those of up to this many points, whose geometry says too little.
const ALWAYS_BLUNT: usize = 16;

/// Why two curves have no twist about a common axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum DuplexError {
    #[error("a weighted chain is no strand")]
    Chain,
    #[error("each strand needs at least {FEWEST_PAIRS} points")]
    TooShort,
    #[error("they do not run side by side at an even distance")]
    NotSideBySide,
    #[error("the line between them lies along their axis at pair {0}")]
    NoWidth(usize),
}

/// A strand with each point once.
struct Strand {
    points: Vec<Vec3>,
    closed: bool,
}

impl Strand {
    fn of(curve: &Curve) -> Result<Self, DuplexError> {
        let mut points = curve.points().to_vec();
        points.dedup();
        let closed = curve.is_closed();
        points.truncate(points.len() - usize::from(closed && points.last() == points.first()));
        match (curve.is_chain(), points.len()) {
            (true, _) => Err(DuplexError::Chain),
            (_, ..FEWEST_PAIRS) => Err(DuplexError::TooShort),
            _ => Ok(Self { points, closed }),
        }
    }

    /// The point at a place that need not be whole. An open strand has none past its ends.
    fn at(&self, place: f64) -> Option<Vec3> {
        let count = self.points.len();
        if !self.closed && !(0.0..=(count - 1) as f64).contains(&place) {
            return None;
        }
        let before = place.floor().rem_euclid(count as f64) as usize;
        Some(self.points[before].lerp(self.points[(before + 1) % count], place - place.floor()))
    }

    fn length(&self) -> f64 {
        self.usual_step() * self.points.len() as f64
    }

    fn usual_step(&self) -> f64 {
        median(self.points.windows(2).map(|two| (two[1] - two[0]).length()))
    }
}

/// Point k of the leading strand faces the place `start + k × pace` of the other.
#[derive(Clone, Copy)]
struct Register {
    start: f64,
    pace: f64,
}

/// The base pairs, in the order of the leading strand.
pub(super) struct Pairs {
    pub points: Vec<[Vec3; 2]>,
    pub closed: bool,
    pub antiparallel: bool,
}

struct Search {
    leading: Strand,
    other: Strand,
    /// How far apart the strands usually are where they come nearest.
    gap: f64,
}

impl Search {
    fn pair(&self, Register { start, pace }: Register, k: usize) -> Option<[Vec3; 2]> {
        let partner = self.other.at(start + k as f64 * pace)?;
        Some([*self.leading.points.get(k)?, partner])
    }

    fn width(&self, register: Register, k: usize) -> Option<f64> {
        self.pair(register, k)
            .map(|[own, partner]| (partner - own).length())
    }

    fn samples(&self) -> impl Iterator<Item = usize> + use<> {
        let count = self.leading.points.len();
        (0..count).step_by(count.div_ceil(SAMPLES))
    }

    fn widths(&self, register: Register) -> impl Iterator<Item = f64> {
        self.samples().filter_map(move |k| self.width(register, k))
    }

    /// It grows with the number of partners that are at an even distance, and with how near they are.
    fn evenness(&self, register: Register) -> f64 {
        let usual = median(self.widths(register));
        let even = self
            .widths(register)
            .filter(|width| (width - usual).abs() <= 0.2 * usual);
        even.map(|width| 1.0 / (width + self.gap)).sum()
    }

    /// How much the line of midpoints bends, over so many places to each side.
    fn bending(&self, register: Register, lag: usize) -> f64 {
        let sum = |k| self.pair(register, k).map(|[a, b]| a + b);
        let bend = |k| Some((sum(k)? - sum(k + lag)? * 2.0 + sum(k + 2 * lag)?).length());
        median(self.samples().filter_map(bend))
    }

    /// The nearest points of two strands lie across a groove, and the partners a few places further on. Those are
    /// on opposite sides of the axis, so their midpoints wind the least.
    fn across_the_axis(&self, nearest: Register) -> Register {
        let reach = (2.0 * self.gap / self.other.usual_step()).clamp(HALF_TURN, 64.0);
        let lag = (0.6 * reach / nearest.pace.abs()).max(1.0) as usize;
        let shifted = |shift: i32| {
            let start = nearest.start + f64::from(shift);
            let register = Register { start, ..nearest };
            // Where all wind alike, the nearest wins.
            let bending = self.bending(register, lag) + 0.05 * self.gap;
            (
                register,
                bending * (1.0 + 0.5 * f64::from(shift).abs() / reach),
            )
        };
        let all = (-reach as i32..=reach as i32).map(shifted);
        let best = all
            .filter(|own| own.1.is_finite())
            .min_by(|one, other| one.1.total_cmp(&other.1));
        best.map_or(nearest, |(register, _)| register)
    }

    /// That in which open strands of one length end together.
    fn blunt(&self, pace: f64) -> Option<Register> {
        let count = self.leading.points.len();
        let start = if pace < 0.0 { (count - 1) as f64 } else { 0.0 };
        (!self.other.closed && self.other.points.len() == count && pace.abs() == 1.0)
            .then_some(Register { start, pace })
    }

    fn blunt_if_near(&self, register: Register) -> Register {
        let is_near = |blunt: &Register| {
            self.leading.points.len() <= ALWAYS_BLUNT
                || (blunt.start - register.start).abs() < BLUNT_WITHIN
        };
        self.blunt(register.pace)
            .filter(is_near)
            .unwrap_or(register)
    }

    /// Of open strands, the stretch from the first partners to the last.
    fn pairs(&self, register: Register) -> Result<Pairs, DuplexError> {
        let (count, closed) = (self.leading.points.len(), self.leading.closed);
        let usual = median(self.widths(register));
        let is_even = |width: f64| (width - usual).abs() < 0.5 * usual;
        let even: Vec<usize> = (0..count)
            .filter(|&k| self.width(register, k).is_some_and(is_even))
            .collect();
        let stretch = match even[..] {
            [first, .., last] if !closed => first..last + 1,
            _ => 0..count,
        };
        let are_enough = even.len() >= FEWEST_PAIRS.max((PAIRED_SHARE * count as f64) as usize)
            && 5 * even.len() >= 4 * stretch.len();
        if !are_enough || usual > self.leading.length() {
            return Err(DuplexError::NotSideBySide);
        }
        Ok(Pairs {
            points: stretch.filter_map(|k| self.pair(register, k)).collect(),
            closed,
            antiparallel: register.pace < 0.0,
        })
    }
}

/// How many places of the other strand go to one of the leading one.
fn pace(leading: &Strand, other: &Strand) -> f64 {
    if leading.closed {
        return other.points.len() as f64 / leading.points.len() as f64;
    }
    let ratio = leading.usual_step() / other.usual_step();
    if (0.8..1.25).contains(&ratio) {
        1.0
    } else {
        ratio
    }
}

/// The leading strand is the first, unless the second is open and the first is closed or longer.
pub(super) fn pair(first: &Curve, second: &Curve) -> Result<Pairs, DuplexError> {
    let (mut leading, mut other) = (Strand::of(first)?, Strand::of(second)?);
    if !other.closed && (leading.closed || leading.length() > 1.25 * other.length()) {
        std::mem::swap(&mut leading, &mut other);
    }
    let anchors: [_; ANCHORS] = std::array::from_fn(|number| {
        let k = (2 * number + 1) * leading.points.len() / (2 * ANCHORS);
        let distances = other.points.iter().enumerate();
        let distances =
            distances.map(|(place, &point)| (place, (point - leading.points[k]).length()));
        let nearest = distances.min_by(|one, other| one.1.total_cmp(&other.1));
        (k, nearest.unwrap_or_default())
    });
    let pace = pace(&leading, &other);
    let gap = median(anchors.iter().map(|&(_, (_, distance))| distance));
    let search = Search {
        leading,
        other,
        gap,
    };
    let registers = [pace, -pace].into_iter().flat_map(|pace| {
        let at_anchors = anchors.map(|(k, (place, _))| Register {
            start: (place as f64 - k as f64 * pace).round(),
            pace,
        });
        at_anchors.into_iter().chain(search.blunt(pace))
    });
    let (nearest, _) = registers
        .map(|register| (register, search.evenness(register)))
        .max_by(|one, other| one.1.total_cmp(&other.1))
        .ok_or(DuplexError::NotSideBySide)?;
    search.pairs(search.blunt_if_near(search.across_the_axis(nearest)))
}
