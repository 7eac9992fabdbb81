//! Drops a cell that is no simulation box, before any distance is measured in it.

use linkscope_core::Bounds;

use super::system::System;
use crate::curves::steps::distance;
use crate::finding::{doubt, note};

/// A box is ignored if nearly every step would be longer than half its width, or if it is a placeholder: a cube of
/// 1 Å or 1 nm that a molecule does not fit into.
pub fn check(system: &mut System, chosen: &[u32]) {
    let Some(cell) = system.cell else { return };
    let (topology, width) = (system.topology, cell.width());
    let (mut short, mut all) = (0, 0);
    let mut count = |[a, b]: [u32; 2]| {
        let length = distance(system.positions[a as usize], system.positions[b as usize]);
        short += usize::from(2.0 * length < width);
        all += 1;
    };
    let molecule = |k: u32| topology.molecules.get(k as usize);
    match topology.has_all_bonds {
        true => topology.bonds.iter().copied().for_each(&mut count),
        false => (chosen.windows(2))
            .filter(|pair| molecule(pair[0]) == molecule(pair[1]))
            .for_each(|pair| count([pair[0], pair[1]])),
    }
    let is_too_small = 10 * short < all;
    let is_unit = [1.0, 0.1].iter().any(|side| {
        let sides = cell.vectors().map(|vector| vector.length());
        sides.iter().all(|own| (own / side - 1.0).abs() < 1e-6)
    });
    let overflows = || {
        let Bounds { min, max } = Bounds::around(system.positions);
        !topology.atoms.is_empty() && (max - min).max_abs() > 1.5 * width
    };
    let message = match is_unit && (is_too_small || overflows()) {
        true => note::PLACEHOLDER_BOX,
        false if is_too_small => doubt::BOX_TOO_SMALL,
        false => return,
    };
    system.cell = None;
    system.findings.add(message, system.findings.in_frame());
}
