//! The GSD file of HOOMD-blue. What a frame leaves out is as in the first frame, or else has a default.

use std::hash::{DefaultHasher, Hash, Hasher};

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::{counted, grouped};

use super::gsd_file::{Chunk, HEADER_BYTES, Index, MAGIC, terminated};
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{
    Cursor, Detail, Label, Particles, Reader, Request, Step, Stop, Topology, hydrogen_kinds,
};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["gsd"],
    Test::Bytes(|bytes, _| bytes.starts_with(&MAGIC)),
    ParticleFormat {
        title: "a GSD file",
        role: |_, _| Role::Bonded,
        // The index moves to the end of the file as it grows.
        streams: false,
        open: |_| Box::new(Gsd::default()),
    },
);

/// A constraint is a bond of fixed length.
const BONDS: [&str; 2] = ["bonds", "constraints"];

struct Frame<'a> {
    file: &'a [u8],
    index: &'a Index,
    number: usize,
}

/// The place in a list of so many that a value names.
fn place(value: f64, count: usize) -> Option<usize> {
    (0.0..count as f64)
        .contains(&value)
        .then_some(value as usize)
}

impl<'a> Frame<'a> {
    fn chunk(&self, name: &str) -> Result<Option<Chunk<'a>>> {
        match self.index.chunk(self.file, self.number, name)? {
            None => self.index.chunk(self.file, 0, name),
            own => Ok(own),
        }
    }

    fn numbers<const N: usize>(&self, name: &str, default: [f64; N]) -> Result<[f64; N]> {
        let first = self
            .chunk(name)?
            .map_or(Some(default), |chunk| chunk.rows().next());
        first.ok_or_else(|| format!("the file is damaged: {name} is too short").into())
    }

    /// The number of particles, bonds or the like.
    fn count(&self, group: &str) -> Result<usize> {
        let [count] = self.numbers(&format!("{group}/N"), [0.0])?;
        check_limit(count as u64, MAX_VERTICES, group)?;
        Ok(count as usize)
    }

    /// A row of so many values for each member of a group. The first frame's holds only for as many members.
    fn table(&self, group: &str, name: &str, width: usize) -> Result<Option<Chunk<'a>>> {
        let (name, count) = (format!("{group}/{name}"), self.count(group)?);
        let chunk = match count == (Self { number: 0, ..*self }).count(group)? {
            true => self.chunk(&name)?,
            false => self.index.chunk(self.file, self.number, &name)?,
        };
        match chunk {
            Some(chunk) if chunk.count() != count * width => {
                let rows = counted(count, "row");
                Err(format!("the file is damaged: {name} should have {rows} of {width}").into())
            }
            chunk => Ok(chunk),
        }
    }

    fn read_types(&self, topology: &mut Topology) -> Result<()> {
        let names = match self.chunk("particles/types")? {
            Some(chunk) => {
                let rows = chunk.bytes.chunks(chunk.columns.max(1)).take(MAX_VERTICES);
                rows.map(|row| Label::new(terminated(row))).collect()
            }
            None => vec![Label::new("A")],
        };
        // Scripts often number more types than they name.
        let name = |id: f64| {
            place(id, names.len()).map_or_else(|| Label::new(id.to_string()), |id| names[id])
        };
        topology.kinds = match self.table("particles", "typeid", 1)? {
            Some(ids) => ids.values().map(name).collect(),
            None => vec![name(0.0); topology.count],
        };
        if let Some(masses) = self.table("particles", "mass", 1)? {
            topology.hydrogens =
                hydrogen_kinds(topology.kinds.iter().copied().zip(masses.values()));
        }
        Ok(())
    }

    fn read_bonds(&self, detail: Detail, particles: &mut Particles) -> Result<()> {
        let (topology, mut hasher) = (&mut particles.topology, DefaultHasher::new());
        for group in BONDS {
            let Some(pairs) = self.table(group, "group", 2)? else {
                continue;
            };
            pairs.bytes.hash(&mut hasher);
            for pair in pairs.rows().take_while(|_| detail == Detail::Full) {
                let [Some(a), Some(b)] = pair.map(|end| place(end, topology.count)) else {
                    let count = grouped(topology.count);
                    return Err(format!(
                        "{group}/group names a particle that is not among the {count}"
                    )
                    .into());
                };
                topology.bonds.push([a as u32, b as u32]);
            }
        }
        topology.has_all_bonds = !topology.bonds.is_empty();
        particles.bonds_hash = hasher.finish();
        Ok(())
    }

    /// The box is centred on the origin, and its tilts are ratios.
    fn read_box(&self, request: &mut Request, particles: &mut Particles) -> Result<()> {
        let [x, y, z, xy, xz, yz] =
            self.numbers("configuration/box", [1.0, 1.0, 1.0, 0.0, 0.0, 0.0])?;
        let is_flat = self.numbers("configuration/dimensions", [3.0])? == [2.0];
        let z = if is_flat { 0.0 } else { z };
        let [a, b, c] = [[x, 0.0, 0.0], [xy * y, y, 0.0], [xz * z, yz * z, z]].map(Vec3::from);
        particles.cell = request.cell([a, b, c], [true; 3], (a + b + c) * -0.5);
        Ok(())
    }

    fn read(&self, request: &mut Request, particles: &mut Particles) -> Result<()> {
        let positions = self.table("particles", "position", 3)?;
        let Some(positions) = positions.filter(|chunk| chunk.count() > 0) else {
            return Err(Error::no_curves(
                "there are no positions of particles, as in a file of logged quantities. Open the trajectory of the run",
            ));
        };
        particles.positions.extend(positions.rows().map(Vec3::from));
        particles.topology.count = particles.positions.len();
        if let Some(images) = self.table("particles", "image", 3)? {
            particles
                .images
                .extend(images.rows().map(|row| row.map(|flag| flag as i32)));
        }
        if request.detail == Detail::Full {
            self.read_types(&mut particles.topology)?;
        }
        let [step] = self.numbers("configuration/step", [0.0])?;
        particles.timestep = (step >= 0.0).then_some(step as u64);
        self.read_bonds(request.detail, particles)?;
        self.read_box(request, particles)
    }
}

#[derive(Default)]
struct Gsd(Index);

impl Reader for Gsd {
    /// A frame has no one place in the file. So the cursor passes the header, and then one byte for each frame.
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let file = cursor.bytes();
        if request.at_start {
            self.0 = Index::read(file, "hoomd")?;
            cursor.pass(HEADER_BYTES, 0);
        }
        let (index, number) = (&self.0, cursor.offset().saturating_sub(HEADER_BYTES));
        if number >= index.frames {
            return Ok(false);
        }
        cursor.take(1, number)?;
        let frame = Frame {
            file,
            index,
            number,
        };
        frame
            .read(request, particles)
            .map_err(|cause| Stop::in_frame(number, cause))?;
        Ok(true)
    }
}
