//! An oxDNA configuration or trajectory of nucleotides.

use linkscope_core::Vec3;
use linkscope_model::wording::quoted;

use super::timestep;
use crate::decode::text::{first_lines, words};
use crate::finding::note;
use crate::finding::place::Site;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::rows::Columns;
use crate::particles::{Cursor, Particles, Reader, Request, Step, upright};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["oxdna"],
    Test::Start(
        |text| matches!(first_lines(text), [time, sides] if after("t", time).is_some() && after("b", sides).is_some()),
    ),
    ParticleFormat {
        title: "an oxDNA configuration",
        role: |_, _| Role::Coordinates,
        streams: true,
        open: |_| Box::new(Configuration),
    },
);

/// What follows "`key` =".
fn after<'a>(key: &str, line: &'a str) -> Option<&'a str> {
    line.trim_start()
        .strip_prefix(key)?
        .trim_start()
        .strip_prefix('=')
}

struct Configuration;

impl Reader for Configuration {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let Some(time) = cursor.filled_line()? else {
            return Ok(false);
        };
        particles.timestep = after("t", &time).and_then(timestep::parse);
        let (start, line) = (cursor.line_number(), cursor.need_line("the box")?);
        let sides = after("b", &line).ok_or_else(|| {
            cursor.fault(format!("{} stands where the box should be", quoted(&line)))
        })?;
        particles.cell = request.cell(upright(cursor.numbers(sides)?), [true; 3], Vec3::default());
        cursor.need_line("the energies")?;
        let (mut ahead, mut count) = (cursor.clone(), 0);
        while ahead
            .line()?
            .is_some_and(|line| !matches!(line.trim_ascii_start(), [] | [b't', ..]))
        {
            count += 1;
        }
        let width = words(&cursor.clone().need_line("the nucleotides")?).len();
        let count = cursor.count(&count.max(1).to_string())?;
        Columns::with_axes(width.max(3), 0).read(
            cursor,
            (count, start),
            request.detail,
            particles,
        )?;
        request.findings.add(note::CENTRES_OF_MASS, Site::FILE);
        Ok(true)
    }

    fn topologies(&self) -> &'static str {
        "the .top file"
    }
}
