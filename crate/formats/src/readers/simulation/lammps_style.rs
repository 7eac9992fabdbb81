//! The columns of the Atoms section, for each atom style of LAMMPS.

use crate::particles::rows::{Column, Columns};

/// Columns are counted from 0, and the first is always the id.
struct Style {
    names: &'static [&'static str],
    /// Without image flags. Nothing where further columns may follow.
    width: Option<usize>,
    molecule: Option<usize>,
    kind: usize,
    x: usize,
}

const fn style(
    names: &'static [&'static str],
    width: usize,
    molecule: Option<usize>,
    kind: usize,
    x: usize,
) -> Style {
    let width = if width > 0 { Some(width) } else { None };
    Style {
        names,
        width,
        molecule,
        kind,
        x,
    }
}

/// In the order in which they are tried where the file names none.
const STYLES: [Style; 15] = [
    style(&["bond", "angle", "molecular"], 6, Some(1), 2, 3),
    style(&["full"], 7, Some(1), 2, 4),
    style(&["atomic"], 5, None, 1, 2),
    style(&["charge", "dpd", "mdpd"], 6, None, 1, 3),
    style(
        &["sphere", "ellipsoid", "body", "peri", "edpd"],
        7,
        None,
        1,
        4,
    ),
    style(&["bpm/sphere", "line", "tri"], 8, Some(1), 2, 5),
    style(&["dipole"], 9, None, 1, 3),
    style(&["hybrid", "tdpd"], 0, None, 1, 2),
    style(&["template"], 8, Some(1), 4, 5),
    style(&["electron", "sph"], 8, None, 1, 5),
    style(&["spin"], 9, None, 1, 2),
    style(&["wavepacket"], 11, None, 1, 8),
    style(&["smd"], 13, Some(2), 1, 10),
    style(&["dielectric"], 15, Some(1), 2, 4),
    style(&["dielectric"], 14, None, 1, 3),
];
/// Those before this are common enough to be taken without a doubt.
const COMMON: usize = 5;
/// Those from this on are taken only where the file names them.
const GUESSED: usize = 8;

/// What the header and the first rows show.
pub struct Sample<'a> {
    pub rows: Vec<Vec<&'a str>>,
    pub types: usize,
    pub has_bonds: bool,
    pub has_ellipsoids: bool,
}

impl Style {
    fn columns(&self, sample: &Sample) -> Option<Columns> {
        let width = sample.rows.first()?.len();
        let all = |column: usize, holds: &dyn Fn(&str) -> bool| {
            sample
                .rows
                .iter()
                .all(|row| row.get(column).is_none_or(|word| holds(word)))
        };
        let is_whole = |word: &str| word.parse::<i64>().is_ok();
        let is_type = |word: &str| match word.parse::<usize>() {
            Ok(number) => (1..=sample.types).contains(&number),
            Err(_) => word.starts_with(|c: char| !c.is_ascii_digit() && !"+-.".contains(c)),
        };
        let has_flags = self.width.is_some_and(|own| own + 3 == width)
            && (width - 3..width).all(|column| all(column, &is_whole));
        let fits = has_flags || self.width.map_or(width >= self.x + 3, |own| own == width);
        if !fits
            || !all(self.kind, &is_type)
            || self.molecule.is_some_and(|column| !all(column, &is_whole))
        {
            return None;
        }
        let mut columns = Columns::with_axes(width, self.x);
        (columns.0[0], columns.0[self.kind]) = (Column::Id, Column::Kind);
        if let Some(molecule) = self.molecule {
            columns.0[molecule] = Column::Molecule;
        }
        if has_flags {
            columns.set_three(width - 3, Column::Image);
        }
        Some(columns)
    }
}

pub enum StyleEvidence {
    Named,
    /// With the name of the style.
    Evident(&'static str),
    Guessed(&'static str),
}

/// `comment` is what follows the word Atoms.
pub fn choose(comment: &str, sample: &Sample) -> Option<(Columns, StyleEvidence)> {
    let named = comment
        .split_whitespace()
        .next()
        .unwrap_or_default()
        .trim_end_matches("/kk");
    let mut styles = STYLES.iter().filter(|style| style.names.contains(&named));
    if let Some(columns) = styles.find_map(|style| style.columns(sample)) {
        return Some((columns, StyleEvidence::Named));
    }
    STYLES[..GUESSED]
        .iter()
        .enumerate()
        .find_map(|(index, style)| {
            let can_bond = style.molecule.is_some() || style.width.is_none();
            let columns = style
                .columns(sample)
                .filter(|_| can_bond || !sample.has_bonds)?;
            Some((
                columns,
                // Only a hybrid style has both ellipsoids and bonds, as oxDNA does.
                if index < COMMON
                    || style.width.is_none() && sample.has_bonds && sample.has_ellipsoids
                {
                    StyleEvidence::Evident(style.names[0])
                } else {
                    StyleEvidence::Guessed(style.names[0])
                },
            ))
        })
}
