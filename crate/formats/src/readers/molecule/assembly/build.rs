//! Puts the atoms of an assembly in the place of those that the file lists.

use std::collections::BTreeMap;

use linkscope_model::limits::MAX_VERTICES;

use super::contacts::CopiedAtom;
use super::described::Part;
use crate::finding::error::{Error, Result, check_limit};
use crate::particles::{Atom, Label, Particles, Topology};

/// The bonds among some rows, by their places in that list. `bonds` are sorted, and `places` has those places.
fn among(bonds: &[[u32; 2]], rows: &[u32], places: &BTreeMap<u32, u32>) -> Vec<[u32; 2]> {
    let from = |&row: &u32| {
        let rest = &bonds[bonds.partition_point(|bond| bond[0] < row)..];
        rest.iter().take_while(move |bond| bond[0] == row)
    };
    let placed = |[a, b]: &[u32; 2]| Some([*places.get(a)?, *places.get(b)?]);
    rows.iter().flat_map(from).filter_map(placed).collect()
}

/// `chains` has the name of each atom's chain, and `joins` are the bonds between copies. Solvent is not copied.
pub fn build(
    particles: &mut Particles,
    chains: &[Label],
    parts: &[Part],
    joins: &[[CopiedAtom; 2]],
) -> Result<()> {
    let listed = &mut particles.topology;
    let order = listed.order()?;
    let mut by_chain = BTreeMap::<Label, Vec<usize>>::new();
    for (place, &row) in order.iter().enumerate() {
        let atom = &listed.atoms[row as usize];
        if !atom.is_alternate && !atom.is_solvent() {
            by_chain
                .entry(chains[row as usize])
                .or_default()
                .push(place);
        }
    }
    let members = |part: &Part| -> Vec<&Vec<usize>> {
        part.chains
            .iter()
            .filter_map(|chain| by_chain.get(chain))
            .collect()
    };
    let size = |part: &Part| {
        let atoms: usize = members(part).iter().map(|places| places.len()).sum();
        atoms as u64 * part.operators.len() as u64
    };
    let count: u64 = parts.iter().map(size).sum();
    check_limit(count, MAX_VERTICES, "atoms in an assembly")?;
    if count == 0 {
        return Err(Error::unfit_option(
            "the assembly has none of the chains that the file lists",
        ));
    }
    listed.bonds.sort_unstable();
    listed.disulfides.sort_unstable();
    let (mut built, mut positions) = (Topology::default(), Vec::with_capacity(count as usize));
    built.atoms.reserve(count as usize);
    // For each copy, where its atoms start and which map gives their places.
    let (mut starts, mut maps, mut segment) = (Vec::new(), Vec::new(), 0);
    for part in parts.iter().filter(|part| !part.operators.is_empty()) {
        let mut places: Vec<usize> = members(part).into_iter().flatten().copied().collect();
        places.sort_unstable();
        let rows: Vec<u32> = places.iter().map(|&place| order[place]).collect();
        let map: BTreeMap<u32, u32> = rows.iter().copied().zip(0..).collect();
        let [bonds, disulfides] =
            [&listed.bonds, &listed.disulfides].map(|own| among(own, &rows, &map));
        check_limit(
            (built.bonds.len() as u64)
                + (bonds.len() + disulfides.len()) as u64 * part.operators.len() as u64,
            4 * MAX_VERTICES,
            "bonds in an assembly",
        )?;
        let atom = |&row: &u32| &listed.atoms[row as usize];
        for operator in &part.operators {
            let (start, is_identity) = (built.atoms.len() as u32, operator.motion.is_identity());
            starts.push((start, maps.len()));
            for rows in rows.chunk_by(|a, b| atom(a).shares_segment(atom(b))) {
                let chain = match atom(&rows[0]).chain {
                    own if is_identity => own,
                    own => Label::new(format!("{own}-{}", operator.name)),
                };
                segment += 1;
                built.atoms.extend(rows.iter().map(|row| Atom {
                    chain,
                    segment,
                    ..*atom(row)
                }));
            }
            positions.extend(
                rows.iter()
                    .map(|&row| operator.motion.apply(particles.positions[row as usize])),
            );
            let shifted = |bond: &[u32; 2]| bond.map(|k| start + k);
            built.bonds.extend(bonds.iter().map(shifted));
            built.disulfides.extend(disulfides.iter().map(shifted));
        }
        maps.push(map);
    }
    let place = |(copy, row): CopiedAtom| Some(starts[copy].0 + maps[starts[copy].1].get(&row)?);
    built.bonds.extend(
        joins
            .iter()
            .filter_map(|&[a, b]| Some([place(a)?, place(b)?])),
    );
    built.count = positions.len();
    (particles.topology, particles.positions) = (built, positions);
    Ok(())
}
