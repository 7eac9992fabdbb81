//! The text trajectory of AMBER: a title, and then for each frame its coordinates and perhaps a line for the box.
//! Only the topology tells how many atoms a frame has.

use linkscope_model::wording::counted;

use super::fields::Fields;
use super::{TOPOLOGIES, cell_of_line};
use crate::decode::text::{first_lines, words};
use crate::finding::doubt;
use crate::finding::error::Error;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["mdcrd"],
    Test::Start(recognises),
    ParticleFormat {
        title: "an AMBER text trajectory",
        role: |_, _| Role::Coordinates,
        streams: true,
        open: |_| Box::new(Mdcrd::default()),
    },
);

const FIELDS: Fields = Fields {
    per_line: 10,
    width: 8,
    decimals: 3,
};

/// A topology of too few atoms is looked for in so many lines after the first frame.
const LINES_AHEAD: usize = 100_000;

/// Replica exchange puts such a line before each frame.
fn is_replica_line(line: &str) -> bool {
    ["REMD", "HREMD", "RXSGLD"]
        .iter()
        .any(|mark| line.starts_with(mark))
}

/// A table of ten columns has a name for each, a comment, or no title.
fn recognises(text: &str) -> bool {
    let [title, second, third] = first_lines(text);
    let is_of_table =
        FIELDS.fill(title) || title.starts_with('#') || words(title).len() == FIELDS.per_line;
    let has_short_line = || {
        text.lines()
            .skip(1)
            .any(|line| [24, 48].contains(&line.trim_end().len()))
    };
    FIELDS.fill(if is_replica_line(second) {
        third
    } else {
        second
    }) && (!is_of_table || !FIELDS.fill(title) && has_short_line())
}

/// A frame that ends with a full line does not show that it has ended. The next short line does: if there is one,
/// it must be the frame's box.
fn ends_here(mut cursor: Cursor, count: usize) -> Step<bool> {
    if !(3 * count).is_multiple_of(FIELDS.per_line) {
        return Ok(true);
    }
    for passed in 0..LINES_AHEAD {
        match cursor.filled_line()? {
            Some(line) if line.len() >= FIELDS.per_line * FIELDS.width => {}
            Some(line) if !cursor.ends_abruptly() => {
                let is_box = || {
                    Step::Ok(matches!(
                        FIELDS.read(&line, &cursor, &mut Vec::new())?,
                        3 | 6
                    ))
                };
                return Ok(passed == 0 && (is_replica_line(&line) || is_box()?));
            }
            _ => break,
        }
    }
    Ok(true)
}

#[derive(Default)]
struct Mdcrd {
    /// Whether the first frame has a line for it.
    has_box: bool,
}

impl Reader for Mdcrd {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if request.at_start {
            cursor.line()?;
        }
        let mut ahead = cursor.clone();
        match ahead.filled_line()? {
            None => return Ok(false),
            Some(line) if is_replica_line(&line) => *cursor = ahead,
            Some(_) => {}
        }
        let Some(count) = request.topology.map(|topology| topology.count) else {
            return Err(Error::new("the file is no topology: it has coordinates only").into());
        };
        if !FIELDS.read_points(cursor, count, &mut particles.positions)?
            || request.at_start && !ends_here(cursor.clone(), count)?
        {
            let atoms = counted(count, "atom");
            let cause = Error::new(format!(
                "the numbers do not make frames of the topology's {atoms}"
            ));
            return Err(cursor.fault(match request.at_start {
                true => cause.with_code(Error::OTHER_PARTICLES),
                false => cause,
            }));
        }
        let (mut ahead, mut sides) = (cursor.clone(), Vec::new());
        if (request.at_start || self.has_box)
            && let Some(line) = ahead.text_line()?.filter(|line| !is_replica_line(line))
        {
            FIELDS.read(&line, &ahead, &mut sides)?;
        }
        // The first line of a frame has ten numbers, unless the file was cut in it.
        let has_box = matches!(sides.len(), 3 | 6);
        if request.at_start && ahead.ends_abruptly() && !sides.is_empty() {
            request
                .findings
                .add(doubt::SHORT_LAST_NUMBER, request.site(&ahead));
        }
        if request.at_start {
            self.has_box = has_box;
        }
        if self.has_box && !has_box {
            return Err(ahead.fault(Error::cut_short(
                "the frame is cut short or damaged: its box is missing",
            )));
        }
        if has_box {
            (*cursor, particles.cell) = (ahead, cell_of_line(&sides, request));
        }
        (particles.topology.count, particles.is_aperiodic) = (count, !has_box);
        Ok(true)
    }

    fn topologies(&self) -> &'static str {
        TOPOLOGIES
    }
}
