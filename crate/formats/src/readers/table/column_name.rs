//! What a column's name says about it, in any case and with units.

use super::prose::{CURVE_WORDS, FRAME_WORDS};

pub const POSITION_WORDS: [&str; 12] = [
    "pos",
    "position",
    "coord",
    "coords",
    "coordinate",
    "coordinates",
    "koordinate",
    "cartn",
    "point",
    "points",
    "p",
    "r",
];
const INDEX_WORDS: [&str; 9] = [
    "index", "idx", "point", "vertex", "node", "bead", "order", "seq", "i",
];
const TIME_WORDS: [&str; 3] = ["t", "time", "step"];
const DATA_WORDS: [&str; 17] = [
    "radius", "r", "color", "colour", "type", "element", "atom", "residue", "resid", "resname",
    "weight", "w", "charge", "mass", "note", "notes", "comment",
];
const LABEL_WORDS: [&str; 7] = ["id", "name", "label", "group", "object", "series", "line"];
pub const ANGLE_WORDS: [&str; 8] = [
    "theta",
    "phi",
    "θ",
    "φ",
    "lat",
    "lon",
    "latitude",
    "longitude",
];

/// What a column's name says about it, where that is not a coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hint {
    Curve,
    Frame,
    Index,
    /// A curve's label, or a point's.
    Label,
    /// A frame's time, or a curve's parameter.
    Time,
    Unknown,
    Data,
}

/// A name without its unit, and the unit.
pub fn split_unit(name: &str) -> (&str, &str) {
    match name.find(['(', '[', '/']) {
        Some(at @ 1..) => (
            &name[..at],
            name[at..].trim_matches(|c| "()[]/ ".contains(c)),
        ),
        _ => (name, ""),
    }
}

/// The words of "PosX", "x_coord" or "Curve ID", in lower case.
pub fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for c in split_unit(name).0.chars() {
        if (previous.is_ascii_lowercase() && c.is_ascii_uppercase())
            || previous.is_ascii_digit() != c.is_ascii_digit()
        {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphabetic() || c.is_ascii_digit() {
            c
        } else {
            ' '
        });
        previous = c;
    }
    let words = spaced.split_whitespace();
    words.map(str::to_ascii_lowercase).collect()
}

/// The axis that a name stands for, after how far the name is from the bare letter.
pub fn axis(name: &str) -> Option<(u8, usize)> {
    let words = words(name);
    let letter = |word: &str| ["x", "y", "z"].iter().position(|&axis| axis == word);
    let is_position = |word: &str| POSITION_WORDS.contains(&word);
    if let [points, digit] = &words[..]
        && points == "points"
    {
        // ParaView's Points:0.
        return digit.parse().ok().filter(|&k| k < 3).map(|k| (1, k));
    }
    let mut letters = words.iter().filter_map(|word| letter(word));
    match (letters.next(), letters.next(), &words[..]) {
        (Some(axis), None, [_]) => Some((0, axis)),
        (Some(axis), None, _) if words.iter().any(|word| is_position(word)) => Some((1, axis)),
        (Some(axis), None, _) if words.len() <= 3 => Some((2, axis)),
        (None, _, [word, ..]) => POSITION_WORDS.iter().find_map(|affix| {
            let bare = word.strip_prefix(affix).or(word.strip_suffix(affix))?;
            Some((1, letter(bare)?))
        }),
        _ => None,
    }
}

pub fn hint(name: &str) -> Hint {
    let words = words(name);
    let has = |list: &[&str]| {
        words.iter().any(|word| {
            let bare = word.strip_suffix("id").filter(|bare| bare.len() > 2);
            list.contains(&word.as_str()) || bare.is_some_and(|bare| list.contains(&bare))
        })
    };
    let is_label = |word: &String| {
        ["index", "idx", "no", "nr", "num", "number"].contains(&word.as_str())
            || LABEL_WORDS.contains(&word.as_str())
    };
    // "Curve no" labels curves, and "curve length" does not.
    let is_bare = words.iter().filter(|word| !is_label(word)).count() == 1;
    match () {
        () if has(&CURVE_WORDS) && is_bare => Hint::Curve,
        () if has(&FRAME_WORDS) && is_bare => Hint::Frame,
        () if has(&DATA_WORDS) => Hint::Data,
        () if has(&INDEX_WORDS) => Hint::Index,
        () if has(&LABEL_WORDS) => Hint::Label,
        () if has(&TIME_WORDS) => Hint::Time,
        () => Hint::Unknown,
    }
}

/// "id", "atom_id" or "Particle Identifier".
pub fn is_particle_id(name: &str) -> bool {
    let words = words(name);
    matches!(words.last().map(String::as_str), Some("id" | "identifier"))
        && (words.len() == 1 || ["atom", "particle", "bead"].contains(&words[0].as_str()))
}

/// The axis that labels a row of a table lying on its side.
pub fn row_axis(label: &str) -> Option<usize> {
    axis(label).map(|(_, axis)| axis)
}
