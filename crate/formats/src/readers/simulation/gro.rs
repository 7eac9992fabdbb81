//! The GRO file of GROMACS: for each frame a title, a count, atoms in fixed columns, and the box.

use linkscope_core::Vec3;
use linkscope_model::wording::counted;

use super::{is_count, timestep, touching_numbers};
use crate::decode::number;
use crate::decode::text::{first_lines, words};
use crate::finding::error::Error;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Atom, Cursor, Detail, Label, Particles, Reader, Request, Step, upright};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["gro"],
    Test::Start(|text| {
        let [_, count, row] = first_lines(text);
        let labels = row.as_bytes().get(..COORDINATES).unwrap_or_default();
        is_count(count)
            && field_width(row.as_bytes()).is_some()
            && labels[4].is_ascii_digit()
            && labels[18..].iter().any(u8::is_ascii_digit)
            && !labels.contains(&b'.')
    }),
    ParticleFormat {
        title: "a GRO file",
        role: |_, _| Role::Structure,
        streams: true,
        open: |_| Box::new(Gro),
    },
);

/// Before them stand four fields of five: residue number, residue name, atom name and atom number.
const COORDINATES: usize = 20;

/// The fields are as wide as their decimal points are apart.
fn field_width(row: &[u8]) -> Option<usize> {
    let mut points = (COORDINATES..row.len()).filter(|&at| row[at] == b'.');
    let [x, y, z] = [points.next()?, points.next()?, points.next()?];
    (y - x == z - y && y - x > 5 && x < COORDINATES + y - x).then_some(y - x)
}

/// The numbers of a box have five decimals, and touch if they are wide.
fn spaced(line: &str) -> String {
    let words = line.split_ascii_whitespace().take(9);
    words
        .flat_map(|word| touching_numbers(word, 5).take(9))
        .collect::<Vec<_>>()
        .join(" ")
}

struct Gro;

impl Reader for Gro {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if cursor.clone().filled_line()?.is_none() {
            return Ok(false);
        }
        particles.timestep = timestep::in_title(&cursor.need_line("the title")?);
        let count = cursor.need_line("the number of atoms")?;
        let (count, promised, mut width) = (cursor.count(&count)?, cursor.line_number(), None);
        for found in 0..count {
            let row = cursor.line()?.unwrap_or_default();
            width = width.or_else(|| field_width(row));
            let Some(width) = width.filter(|width| row.len() >= COORDINATES + 3 * width) else {
                let atoms = counted(count, "atom");
                return Err(cursor.fault(Error::cut_short(format!("the frame is cut short or damaged: line {promised} promises {atoms}, and {found} are whole"))));
            };
            let field =
                |axis: usize| String::from_utf8_lossy(&row[COORDINATES + axis * width..][..width]);
            let [x, y, z] = [0, 1, 2].map(field);
            particles.positions.push(number::point(
                [x.trim(), y.trim(), z.trim()],
                cursor.line_number(),
            )?);
            if request.detail == Detail::Full {
                let [residue_number, residue_name, name] =
                    [0, 5, 10].map(|start| Label::new(&row[start..start + 5]));
                let element = name.initial();
                particles.topology.atoms.push(Atom {
                    name,
                    element,
                    residue_name,
                    residue_number,
                    ..Atom::default()
                });
            }
        }
        particles.topology.count = count;
        let line = spaced(&cursor.need_line("the box")?);
        let vectors = match words(&line).len() {
            3 => upright(cursor.numbers(&line)?),
            _ => {
                let [ax, by, cz, ay, az, bx, bz, cx, cy] = cursor.numbers(&line)?;
                [[ax, ay, az], [bx, by, bz], [cx, cy, cz]].map(Vec3::from)
            }
        };
        particles.cell = request.cell(vectors, [true; 3], Vec3::default());
        Ok(true)
    }
}
