//! The text dumps of LAMMPS, in the styles `atom` and `custom`.

use linkscope_core::Vec3;
use linkscope_model::wording::quoted;

use super::lammps_box::LammpsBox;
use super::lammps_columns::{ATOMS, Layout};
use super::timestep;
use crate::decode::text::words;
use crate::finding::doubt;
use crate::finding::error::Error;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, cut};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["lammpstrj", "dump", "lammpsdump"],
    Test::Start(|text| {
        text.trim_start().starts_with("ITEM:") && !text.trim_start().starts_with(ATOMS)
    }),
    ParticleFormat {
        title: "a LAMMPS dump",
        role: |_, _| Role::Frames,
        streams: true,
        open: |_| Box::new(Dump::default()),
    },
);

#[derive(Default)]
struct Dump(Layout);

/// The three lines after "ITEM: BOX BOUNDS", given the words that follow those.
fn read_box(cursor: &mut Cursor, words: &[&str]) -> Step<(LammpsBox, [bool; 3])> {
    let (is_general, is_tilted) = (words.contains(&"abc"), words.contains(&"xy"));
    let mut rows = [[0.0; 4]; 3];
    for row in &mut rows {
        let line = cursor.need_line("the box")?;
        match (is_general, is_tilted) {
            (true, _) => *row = cursor.numbers(&line)?,
            (_, true) => row[..3].copy_from_slice(&cursor.numbers::<3>(&line)?),
            _ => row[..2].copy_from_slice(&cursor.numbers::<2>(&line)?),
        }
    }
    let sides = match is_general {
        true => LammpsBox {
            vectors: rows.map(|[x, y, z, _]| Vec3::new(x, y, z)),
            origin: rows.map(|row| row[3]).into(),
        },
        false => LammpsBox::within_bounds(rows.map(|row| [row[0], row[1]]), rows.map(|row| row[2])),
    };
    // Old versions do not say which boundaries are periodic.
    let is_boundary = |word: &&&str| word.len() == 2 && word.chars().all(|c| "pfsm".contains(c));
    let mut boundaries = words.iter().filter(is_boundary);
    Ok((
        sides,
        [(); 3].map(|()| boundaries.next().is_none_or(|&word| word == "pp")),
    ))
}

impl Reader for Dump {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let Some(mut line) = cursor.filled_line()? else {
            return Ok(false);
        };
        let (mut promise, mut sides) = (None, None);
        let names = loop {
            match words(&line)[..] {
                ["ITEM:", "ATOMS", ..] => break line.split_once("ATOMS").map_or("", |parts| parts.1),
                ["ITEM:", "NUMBER", "OF", "ATOMS"] => {
                    let count = cursor.need_line("the number of atoms")?;
                    promise = Some((cursor.count(&count)?, cursor.line_number()));
                }
                ["ITEM:", "BOX", "BOUNDS", ref rest @ ..] => sides = Some(read_box(cursor, rest)?),
                ["ITEM:", "NUMBER", "OF", _] => return Err(cursor.fault(Error::unsupported("this dump lists bonds or other entries, and no atoms. Open a dump of the style atom or custom"))),
                ["ITEM:", "TIMESTEP"] => particles.timestep = timestep::parse(&cursor.need_line("the timestep")?),
                ["ITEM:", "TIME" | "UNITS"] => _ = cursor.need_line("the value of this item")?,
                _ => return Err(cursor.fault(format!("{} stands where an item of the next frame should be", quoted(&line)))),
            }
            line = cursor.need_line("the atoms")?;
        };
        let (Some(promise), Some((sides, periodic))) = (promise, sides) else {
            return Err(cursor.fault("the atoms need a NUMBER OF ATOMS and BOX BOUNDS above them"));
        };
        // Old versions name no columns.
        let names = if names.is_empty() {
            "id type xs ys zs"
        } else {
            names
        };
        let site = request.site(cursor);
        if self.0.names != names {
            self.0 = Layout::new(names, cursor, request)?;
        }
        self.0
            .columns
            .read(cursor, promise, request.detail, particles)?;
        self.0.finish(particles);
        cut::check_end(cursor, request.findings);
        if particles.topology.ids.is_empty() {
            request.findings.add(doubt::NO_IDS, site);
        }
        if self.0.is_scaled {
            particles
                .positions
                .iter_mut()
                .for_each(|position| *position = sides.unscaled(*position));
        }
        particles.cell = request.cell(sides.vectors, periodic, sides.origin);
        particles.is_aperiodic = periodic == [false; 3];
        Ok(true)
    }

    fn has_columns(&self) -> bool {
        true
    }
}
