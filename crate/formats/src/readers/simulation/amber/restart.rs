//! The text restart or inpcrd file of AMBER: a title, a count, coordinates, and perhaps velocities and a box.

use linkscope_model::wording::counted;

use super::fields::Fields;
use super::{TOPOLOGIES, cell_of_line};
use crate::decode::number;
use crate::decode::text::{first_lines, words};
use crate::finding::doubt;
use crate::finding::error::Error;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step};
use crate::readers::simulation::is_count;

pub(crate) const FORMAT: Format = Format::of_particles(
    &["inpcrd", "rst7", "restrt"],
    Test::Start(|text| {
        // The time and a replica's temperature may follow the count.
        let [_, counts, row] = first_lines(text);
        let are_numbers = |rest: &[&str]| {
            rest.len() <= 3 && rest.iter().all(|word| number::parse(word).is_some())
        };
        FIELDS.fill(row)
            && matches!(words(counts)[..], [count, ref rest @ ..] if is_count(count) && are_numbers(rest))
    }),
    ParticleFormat {
        title: "an AMBER restart file",
        role: |_, _| Role::Coordinates,
        streams: true,
        open: |_| Box::new(Restart),
    },
);

const FIELDS: Fields = Fields {
    per_line: 6,
    width: 12,
    decimals: 7,
};

/// Velocities are seldom above 2, and no angle of a box is so small.
fn is_box(values: &[f64]) -> bool {
    let is_zero = values.iter().take(3).all(|&value| value == 0.0);
    matches!(values.len(), 3 | 6) && (is_zero || values.iter().all(|&value| value > 2.0))
}

struct Restart;

impl Reader for Restart {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if !request.at_start {
            return Ok(false);
        }
        cursor.line()?;
        let counts = cursor.need_line("the number of atoms")?;
        let count = cursor.count(words(&counts).first().unwrap_or(&""))?;
        let atoms = counted(count, "atom");
        if !FIELDS.read_points(cursor, count, &mut particles.positions)? {
            return Err(cursor.fault(format!(
                "the numbers are not those of the {atoms} of line 2"
            )));
        }
        let (mut lines, mut last) = (0, Vec::new());
        while let Some(line) = cursor.filled_line()? {
            lines += 1;
            last.clear();
            // Velocities are not needed, and may have overflowed.
            if !line.contains('*') {
                FIELDS.read(&line, cursor, &mut last)?;
            }
        }
        let velocities = count.div_ceil(2);
        let has_box = [1, velocities + 1].contains(&lines) && is_box(&last);
        if !has_box && ![0, velocities].contains(&lines) {
            return Err(cursor.fault(Error::cut_short(format!(
                "the file is cut short or damaged: what follows the {atoms} is neither their velocities nor a box"
            ))));
        }
        if has_box {
            particles.cell = cell_of_line(&last, request);
        } else if request
            .topology
            .is_some_and(|topology| topology.cell.is_some())
        {
            request
                .findings
                .add(doubt::BOX_MISSING, request.site(cursor));
        }
        (particles.topology.count, particles.is_aperiodic) = (count, !has_box);
        Ok(true)
    }

    fn topologies(&self) -> &'static str {
        TOPOLOGIES
    }
}
