//! The DCD trajectory of CHARMM, NAMD, LAMMPS, OpenMM and cpptraj: Fortran records, in either byte order.

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::{counted, grouped};

use super::dcd_cell::Writer;
use crate::decode::scalar::bits;
use crate::finding::error::check_limit;
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, Stop};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["dcd"],
    Test::Bytes(|bytes, _| marker_size(bytes).is_some()),
    ParticleFormat {
        title: "a DCD trajectory",
        role: |_, _| Role::Coordinates,
        streams: true,
        open: |_| Box::new(Dcd::default()),
    },
);

/// The first record is the word CORD and twenty numbers.
const HEADER_BYTES: u8 = 84;

/// A record stands between two copies of its length, each of four bytes or eight.
fn marker_size(bytes: &[u8]) -> Option<usize> {
    [4, 8].into_iter().find(|&size| {
        bytes.get(size..size + 4) == Some(b"CORD")
            && (bytes[0] == HEADER_BYTES) != (bytes[size - 1] == HEADER_BYTES)
            && bytes[1] == 0
    })
}

#[derive(Default)]
struct Dcd {
    marker: usize,
    is_big_endian: bool,
    count: usize,
    writer: Writer,
    /// The header's count of frames, and whether that was written before the run.
    promised: u64,
    is_planned: bool,
    /// The step of the first frame, and the steps from one to the next.
    first_step: u64,
    interval: u64,
    /// Where the first frame ends in the file.
    first_end: u64,
    has_cell: bool,
    /// The records after x, y and z: a fourth dimension, or charges.
    further: usize,
    /// Where some atoms are fixed: the others, which alone are in later frames, and the first frame.
    free: Option<Vec<u32>>,
    first: Vec<Vec3>,
}

impl Dcd {
    fn whole(&self, bytes: &[u8]) -> u64 {
        bits(bytes, self.is_big_endian)
    }

    fn record<'a>(
        &self,
        cursor: &mut Cursor<'a>,
        length: Option<usize>,
        frame: usize,
    ) -> Step<&'a [u8]> {
        let marker = cursor.take(self.marker, frame)?;
        let found = self.whole(marker);
        let damaged = || {
            Stop::in_frame(
                frame,
                "the file is damaged: a record does not have the length that it should",
            )
        };
        if length.map_or(found > 1 << 20, |length| length as u64 != found) {
            return Err(damaged());
        }
        let bytes = cursor.take(found as usize, frame)?;
        (cursor.take(self.marker, frame)? == marker)
            .then_some(bytes)
            .ok_or_else(damaged)
    }

    fn read_header(&mut self, cursor: &mut Cursor) -> Step<()> {
        self.marker = marker_size(cursor.rest()).unwrap_or(4);
        self.is_big_endian = cursor.rest().first() == Some(&0);
        let header = self.record(cursor, Some(HEADER_BYTES.into()), 0)?;
        // The version is that of CHARMM, or 0 for X-PLOR.
        let [
            promised,
            first_step,
            interval,
            fixed,
            has_cell,
            has_fourth,
            has_charges,
            version,
        ] = [0, 1, 2, 8, 10, 11, 12, 19].map(|k| self.whole(&header[4 + 4 * k..][..4]));
        (self.promised, self.first_step, self.interval) = (promised, first_step, interval);
        let title = self.record(cursor, None, 0)?.get(4..).unwrap_or_default();
        self.writer = Writer::new(version, title);
        self.is_planned = version == 0 || self.writer == Writer::Charmm || title.starts_with(b"*");
        let count = self.whole(self.record(cursor, Some(4), 0)?);
        check_limit(count, MAX_VERTICES, "atoms")?;
        (self.count, self.has_cell) = (count as usize, version != 0 && has_cell != 0);
        self.further = [has_fourth, has_charges]
            .iter()
            .filter(|&&flag| version != 0 && flag == 1)
            .count();
        if fixed > 0 {
            let numbers = self
                .record(cursor, Some(4 * count.saturating_sub(fixed) as usize), 0)?
                .chunks(4);
            let rows = numbers.map(|number| {
                self.whole(number)
                    .checked_sub(1)
                    .filter(|&row| row < count)
                    .map(|row| row as u32)
            });
            self.free = Some(
                rows.collect::<Option<_>>()
                    .ok_or_else(|| Stop::in_frame(0, "the list of free atoms is damaged"))?,
            );
        }
        Ok(())
    }

    /// The frames of this file that lie before an offset.
    fn frames_before(&self, offset: u64) -> u64 {
        let cell = if self.has_cell {
            48 + 2 * self.marker
        } else {
            0
        };
        let moving = self.free.as_ref().map_or(self.count, Vec::len);
        let size = cell + (3 + self.further) * (4 * moving + 2 * self.marker);
        offset
            .checked_sub(self.first_end)
            .map_or(0, |rest| 1 + rest / size as u64)
    }

    /// Most programs count the frames in the header as they write them, so that count may lag but is never ahead.
    /// CHARMM and X-PLOR write the number that a run is to have.
    fn check_count(&self, request: &mut Request) {
        let found = self.frames_before(request.offset);
        if found < self.promised && !request.at_start {
            let message = match self.is_planned {
                true => note::FEWER_THAN_PLANNED,
                false => doubt::FRAMES_MISSING,
            };
            let counts = format!(
                "counts {}, and there {} only {}",
                counted(self.promised as usize, "frame"),
                if found == 1 { "is" } else { "are" },
                grouped(found as usize)
            );
            request.findings.add_with(message, &counts, Site::FILE);
        }
    }
}

impl Reader for Dcd {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if request.at_start {
            self.read_header(cursor)?;
        }
        if cursor.is_exhausted()? {
            self.check_count(request);
            return Ok(false);
        }
        let frame = request.findings.frame;
        if self.has_cell {
            let bytes = self.record(cursor, Some(48), frame)?;
            let number = |k: usize| f64::from_bits(self.whole(&bytes[8 * k..][..8]));
            particles.cell = self.writer.cell(std::array::from_fn(number), request);
        }
        let free = self.free.as_ref().filter(|_| !request.at_start);
        let length = Some(4 * free.map_or(self.count, Vec::len));
        let [x, y, z] = [
            self.record(cursor, length, frame)?,
            self.record(cursor, length, frame)?,
            self.record(cursor, length, frame)?,
        ];
        for _ in 0..self.further {
            self.record(cursor, length, frame)?;
        }
        let decode = if self.is_big_endian {
            f32::from_be_bytes
        } else {
            f32::from_le_bytes
        };
        let axes = Vec3::new(x, y, z).map(|bytes| bytes.as_chunks::<4>().0);
        let points = (0..axes.x.len()).map(|k| axes.map(|axis| f64::from(decode(axis[k]))));
        match free {
            None => particles.positions.extend(points),
            Some(rows) => {
                particles.positions.clone_from(&self.first);
                rows.iter()
                    .zip(points)
                    .for_each(|(&row, point)| particles.positions[row as usize] = point);
            }
        }
        if request.at_start && self.free.is_some() {
            self.first.clone_from(&particles.positions);
        }
        if request.at_start {
            self.first_end = cursor.offset() as u64;
        }
        let steps = self
            .frames_before(request.offset)
            .checked_mul(self.interval);
        particles.timestep = steps
            .filter(|_| self.interval > 0)
            .and_then(|steps| steps.checked_add(self.first_step));
        particles.topology.count = self.count;
        Ok(true)
    }
}
