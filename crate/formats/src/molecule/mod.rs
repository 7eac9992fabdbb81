//! Curves through the atoms of PDB and mmCIF files.

mod backbone;
pub mod cif;
pub mod pdb;

use linkscope_core::Vec3;

use crate::error::{Error, Line, Result, check_limit};
use crate::limits::MAX_VERTICES;
use crate::scene::{Builder, Ends, Scene};
use crate::wording::Mentions;

const WATERS: [&str; 6] = ["HOH", "WAT", "DOD", "H2O", "SOL", "TIP3"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Residue<'a> {
    /// Changes wherever the file ends a chain.
    segment: u32,
    chain: &'a str,
    number: &'a str,
    insertion: &'a str,
}

pub struct Atom<'a> {
    residue: Residue<'a>,
    residue_name: &'a str,
    name: &'a str,
    element: &'a str,
    /// Empty unless the atom has alternate locations.
    location: &'a str,
    /// Not a standard residue of a polymer.
    hetero: bool,
    position: Vec3,
    line: usize,
}

impl Atom<'_> {
    fn is_hydrogen(&self) -> bool {
        matches!(self.element, "H" | "D")
    }

    fn residue_label(&self) -> String {
        let Residue {
            chain,
            number,
            insertion,
            ..
        } = self.residue;
        format!("{} {chain}{number}{insertion}", self.residue_name)
    }
}

/// Takes atoms in the order of the file, and makes a frame of each model.
pub struct Models<'a> {
    builder: Builder,
    atoms: Vec<Atom<'a>>,
    /// The residue being read, and the alternate location chosen for it.
    chosen: Option<(Residue<'a>, &'a str)>,
    /// Whether each chain of the first model is closed. Later models keep to it.
    closed: Vec<bool>,
    /// The atoms in the first model, and in the latest.
    sizes: Option<(usize, usize)>,
    remarks: backbone::Remarks,
}

impl<'a> Models<'a> {
    fn new(builder: Builder) -> Self {
        Self {
            builder,
            atoms: Vec::new(),
            chosen: None,
            closed: Vec::new(),
            sizes: None,
            remarks: backbone::Remarks::default(),
        }
    }

    fn add(&mut self, atom: Atom<'a>) -> Result<()> {
        if !atom.location.is_empty() {
            match self.chosen {
                Some((residue, location))
                    if residue == atom.residue && location != atom.location =>
                {
                    self.builder
                        .note("Of a residue's alternate locations, the first was used.");
                    return Ok(());
                }
                _ => self.chosen = Some((atom.residue, atom.location)),
            }
        }
        if !WATERS.contains(&atom.residue_name) {
            self.atoms.push(atom);
        }
        check_limit(self.atoms.len() as u64, MAX_VERTICES, "atoms in a model")
    }

    fn end_model(&mut self) -> Result<()> {
        let atoms = std::mem::take(&mut self.atoms);
        self.chosen = None;
        let Some(first) = atoms.first() else {
            return Ok(());
        };
        let is_first = self.sizes.is_none();
        let usual = self.sizes.map_or(atoms.len(), |sizes| sizes.0);
        self.sizes = Some((usual, atoms.len()));
        if usual != atoms.len() {
            self.builder
                .note("The models do not all have the same number of atoms.");
        }
        let mut later = backbone::Remarks::default();
        let remarks = if is_first {
            &mut self.remarks
        } else {
            &mut later
        };
        let chains = backbone::chains(&atoms, remarks);
        if is_first {
            self.closed = chains.iter().map(|chain| chain.closed).collect();
        }
        let count = chains.len();
        for (index, chain) in chains.into_iter().enumerate() {
            let closed = if count == self.closed.len() {
                self.closed[index]
            } else {
                chain.closed
            };
            self.builder.add(
                chain.points,
                Ends::stated(closed),
                chain.name,
                Line(chain.line),
            )?;
        }
        if count == 0 {
            self.add_residues(&atoms)?;
        }
        if self.builder.frame_is_empty() {
            let cause =
                "the atoms have no backbone of CA or P atoms, and no residue has three of them";
            return Err(Error::on_line(first.line, cause));
        }
        self.builder.end_frame()
    }

    fn add_residues(&mut self, atoms: &[Atom]) -> Result<()> {
        self.builder.note("There is no backbone of CA or P atoms, so each residue is a curve through its atoms in the order of the file.");
        let mut small = Mentions::default();
        for residue in
            atoms.chunk_by(|a, b| a.residue == b.residue && a.residue_name == b.residue_name)
        {
            let has_heavy = !residue.iter().all(Atom::is_hydrogen);
            let kept = residue
                .iter()
                .filter(|atom| !(has_heavy && atom.is_hydrogen()));
            let points: Vec<Vec3> = kept.map(|atom| atom.position).collect();
            if points.len() < residue.len() {
                self.builder.note("Hydrogen atoms were left out.");
            }
            let (name, place) = (residue[0].residue_label(), Line(residue[0].line));
            match points.len() {
                0..3 => small.add(|| name),
                _ => self
                    .builder
                    .add(points, Ends::Unstated, Some(name), place)?,
            }
        }
        if self.remarks.small.list().is_none() {
            self.remarks.small = small;
        }
        Ok(())
    }

    /// `is_ended` tells whether the file marks the end of its last model; `line` is its last line.
    fn finish(mut self, is_ended: bool, line: usize, format: &str) -> Result<Scene> {
        self.end_model()?;
        if let Some((first, last)) = self.sizes.filter(|(first, last)| last < first && !is_ended) {
            let cause = format!(
                "the file is cut short: its last model has {last} atoms, and its first {first}"
            );
            return Err(Error::on_line(line, cause));
        }
        self.remarks.report(&mut self.builder);
        self.builder.finish(format)
    }
}
