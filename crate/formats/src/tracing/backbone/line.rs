//! The path along residues that follow each other: its gaps, its linkers and its ends.

use linkscope_model::Remedy;

use super::bead::{Bead, Scale};
use super::joins::{Joins, pair};
use crate::curves::label::label;
use crate::finding::message::Message;
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::tracing::path::Path;
use crate::tracing::system::System;

/// A model that has not been relaxed has steps that are longer than those of real residues, by up to this factor.
const STRETCH: f64 = 1.2;

pub struct Line {
    pub beads: Vec<Bead>,
    pub scale: Scale,
    /// Whether the file states its bonds, and whether stated bonds make it a ring.
    pub is_bonded: bool,
    pub is_ring: bool,
}

/// What the two ends of a line are to each other.
enum Ends {
    Bonded,
    Linked(Vec<u32>),
    Repeated,
    BondApart,
    /// They may be meant to meet.
    Near,
    /// They are a step apart, and the file shows that they are not bonded.
    Touching,
    Apart,
}

/// Whether no residue number lies between those of two beads.
fn are_numbered_in_turn(system: &System, from: &Bead, to: &Bead) -> bool {
    let number = |bead: &Bead| {
        let label = system.topology.atoms[bead.particle as usize].residue_number;
        let digits = str::from_utf8(label.bytes()).ok()?;
        let digits = digits.trim_end_matches(char::is_alphabetic);
        digits.parse::<i64>().ok()
    };
    matches!((number(from), number(to)), (Some(a), Some(b)) if a.abs_diff(b) <= 1)
}

impl Line {
    fn ends(&self, system: &System, joins: &mut Joins) -> Ends {
        let (scale, [first, _, .., last]) = (&self.scale, &self.beads[..]) else {
            return Ends::Apart;
        };
        let apart = system.distance(last.particle, first.particle);
        // In a coarse model a longer bond is a spring between paired bases or folded parts.
        let may_close = scale.is_atomic || last.outward.is_some() || apart <= scale.step;
        if self.is_ring || (may_close && joins.side_bonds.remove(&pair(first, last))) {
            return Ends::Bonded;
        } else if scale.repeats(system, &self.beads) && system.options.closed != Some(false) {
            return Ends::Repeated;
        }
        let (bond, is_step) = (scale.bonds(system, last, first), apart <= scale.step);
        let is_complete = self.is_bonded && system.topology.has_all_bonds;
        if !is_complete && bond.unwrap_or(is_step && !self.is_bonded) {
            return Ends::BondApart;
        } else if let Some(atoms) = joins.linkers.between(system, scale, last, first) {
            return Ends::Linked(atoms);
        } else if self.beads.len() <= 4 {
            return Ends::Apart;
        }
        // A strand whose first nucleotide has no phosphorus may lack only that atom to be a ring.
        let is_nicked = (last.outward.zip(first.head))
            .is_some_and(|(a, b)| system.distance(a, b) <= 2.0 * scale.bond);
        let is_near = apart
            <= (1.5 * scale.step).max(if scale.is_atomic {
                0.0
            } else {
                2.0 * scale.usual
            });
        match bond {
            Some(true) => Ends::Near,
            _ if (is_step || is_nicked) && is_complete => Ends::Touching,
            _ if is_step && last.is_terminal && !last.is_nucleic() => Ends::Touching,
            _ if is_step || is_nicked => Ends::Near,
            None if is_near && !self.is_bonded => Ends::Near,
            _ => Ends::Apart,
        }
    }

    /// The particles from end to end, and whether a gap lies between any two.
    fn particles(&self, system: &mut System, joins: &Joins, site: Site) -> (Vec<u32>, bool) {
        let (beads, scale, atoms) = (&self.beads, &self.scale, &system.topology.atoms);
        let (mut particles, mut start) = (vec![beads[0].particle], 0);
        for k in 1..beads.len() {
            let (from, to) = (&beads[k - 1], &beads[k]);
            let names = || {
                let name = |bead: &Bead| atoms[bead.particle as usize].residue_label();
                format!("{} to {}", name(from), name(to))
            };
            if let Some(linker) = joins.bridges.get(&pair(from, to)) {
                let place = particles.len();
                particles.extend(linker);
                if from.particle > to.particle {
                    particles[place..].reverse();
                }
                system.findings.mention(note::LINKERS, site, &names);
            } else if !joins.stated.joins(from.particle, to.particle)
                && !scale.joins(system, from, to)
            {
                let is_ring = k > start + 2 && scale.joins(system, from, &beads[start]);
                let is_stretched = scale.is_atomic
                    && system.distance(from.particle, to.particle) <= STRETCH * scale.reach
                    && are_numbered_in_turn(system, from, to);
                if is_stretched && !is_ring {
                    system.findings.mention(note::STRETCHED_BONDS, site, &names);
                } else {
                    system.findings.mention(doubt::BACKBONE_GAP, site, &names);
                    system.suggested_split.add(k - start, is_ring);
                    start = k;
                }
            }
            particles.push(to.particle);
        }
        let is_ring = scale.joins(system, &beads[beads.len() - 1], &beads[start]);
        system
            .suggested_split
            .add(beads.len() - start, is_ring || start == 0);
        (particles, start > 0)
    }

    /// The path of the curve that has this index.
    pub fn path(&self, system: &mut System, joins: &mut Joins, index: usize) -> Path {
        let site = Site::curve(index);
        let (mut particles, is_doubted) = self.particles(system, joins, site);
        let name = system.name(&particles, true);
        let label = || name.clone().unwrap_or_else(|| label(index, None));
        let ends = self.ends(system, joins);
        let (closed, message): (bool, &Message) = match &ends {
            Ends::Bonded => (true, note::CLOSED_BY_BOND),
            Ends::Linked(_) => (true, note::CLOSED_BY_LINKER),
            Ends::Repeated => (true, note::CLOSED_BY_REPEAT),
            Ends::BondApart => (true, note::CLOSED_BY_DISTANCE),
            Ends::Near => (false, doubt::NEARLY_CLOSED),
            Ends::Touching => (false, note::ENDS_TOUCH),
            Ends::Apart => (false, note::CHAINS_OPEN),
        };
        match &ends {
            Ends::Linked(atoms) if system.options.closed != Some(false) => particles.extend(atoms),
            Ends::Repeated => particles.truncate(particles.len() - 1),
            _ => {}
        }
        if system.options.closed.is_none() {
            system.findings.mention(message, site, &label);
            if matches!(ends, Ends::Near) {
                system.findings.offer(message, Remedy::closed(true));
            }
        }
        Path {
            particles,
            closed,
            name,
            is_bonded: self.is_bonded,
            is_closure_stated: self.is_bonded || matches!(ends, Ends::Bonded | Ends::Linked(_)),
            is_doubted,
            is_nucleic: self.beads[0].is_nucleic() || system.topology.is_nucleic,
            ..Path::default()
        }
    }
}
