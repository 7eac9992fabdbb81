//! The PSF topology of CHARMM, NAMD and X-PLOR: its atoms and bonds.

use linkscope_model::wording::quoted;

use crate::decode::text::{first_lines, words};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Atom, Cursor, Label, Particles, Reader, Request, Step};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["psf"],
    Test::Start(|text| {
        words(first_lines::<1>(text)[0]).first() == Some(&"PSF") && text.contains("!N")
    }),
    ParticleFormat {
        title: "a PSF topology",
        role: |_, _| Role::Topology,
        streams: false,
        open: |_| Box::new(Psf),
    },
);

/// Reads on to a line such as "304 !NATOM", and gives its count.
fn section(cursor: &mut Cursor, mark: &str) -> Step<usize> {
    loop {
        if let Some((count, _)) = cursor.need_line(mark)?.split_once(mark) {
            return cursor.count(count);
        }
    }
}

/// A whole number, perhaps with an insertion code. A residue's name may start with a digit too, as 2MG does.
fn is_residue_number(word: &str) -> bool {
    let number = word.strip_suffix(char::is_alphabetic).unwrap_or(word);
    number.parse::<i64>().is_ok()
}

struct Psf;

impl Reader for Psf {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        _: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let topology = &mut particles.topology;
        topology.count = section(cursor, "!NATOM")?;
        for _ in 0..topology.count {
            let line = cursor.need_line("the last atom")?;
            let (chain, [number, residue, name]) = match words(&line)[..] {
                // The segment or the type may be blank, or both, and the charge then comes sooner.
                [_, number, residue, name, charge, _, ..] if charge.contains('.') => {
                    ("", [number, residue, name])
                }
                [_, chain, number, residue, name, charge, _, ..]
                    if charge.contains('.') && is_residue_number(number) =>
                {
                    (chain, [number, residue, name])
                }
                [_, number, residue, name, _, charge, _, ..] if charge.contains('.') => {
                    ("", [number, residue, name])
                }
                [_, chain, number, residue, name, _, _, _, ..] => (chain, [number, residue, name]),
                _ => return Err(cursor.fault(format!("{} is not an atom", quoted(&line)))),
            };
            let [chain, residue_number, residue_name, name] =
                [chain, number, residue, name].map(Label::new);
            topology.atoms.push(Atom {
                name,
                element: name.initial(),
                residue_name,
                residue_number,
                chain,
                ..Atom::default()
            });
        }
        // Some programs write the atoms alone.
        if !cursor.ends_abruptly() && cursor.rest().trim_ascii().is_empty() {
            return Ok(true);
        }
        let (count, mut ends) = (section(cursor, "!NBOND")?, Vec::new());
        while ends.len() < 2 * count {
            for word in words(&cursor.need_line("the last bond")?) {
                let row = word
                    .parse::<u32>()
                    .ok()
                    .filter(|&number| (1..=topology.count).contains(&(number as usize)));
                ends.push(
                    row.ok_or_else(|| {
                        cursor.fault(format!("{} is not the number of an atom", quoted(word)))
                    })? - 1,
                );
            }
        }
        topology.bonds = ends.as_chunks().0.into();
        topology.has_all_bonds = count > 0;
        Ok(true)
    }
}
