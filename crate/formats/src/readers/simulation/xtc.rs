//! The XTC trajectory of GROMACS: big-endian frames, whose coordinates are rounded and packed.

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;

use super::xdr::{Precision, words};
use super::xtc_coding::Packed;
use crate::decode::scalar::bits;
use crate::finding::error::check_limit;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, Stop};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["xtc"],
    Test::Bytes(|bytes, _| matches!(bytes, [0, 0, 7, 0xcb | 0xe7, 0, ..])),
    ParticleFormat {
        title: "an XTC trajectory",
        role: |_, _| Role::Coordinates,
        streams: true,
        open: |_| Box::new(Xtc),
    },
);

/// The later of the two gives the length of the packed coordinates in eight bytes.
const MAGIC: [u32; 2] = [1995, 2023];
/// So few atoms are not packed.
const MOST_PLAIN: usize = 9;

struct Xtc;

impl Reader for Xtc {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if cursor.is_exhausted()? {
            return Ok(false);
        }
        let frame = request.findings.frame;
        let damaged = || Stop::in_frame(frame, "the file is damaged");
        let [magic, count, step, _time] = words(cursor, frame)?;
        let vectors = Precision::Single.matrix(cursor, frame)?;
        if !MAGIC.contains(&magic) || words(cursor, frame)? != [count] {
            return Err(damaged());
        }
        check_limit(count.into(), MAX_VERTICES, "atoms")?;
        let count = count as usize;
        if count <= MOST_PLAIN {
            let bytes = cursor.take(Precision::Single.size(count), frame)?;
            Precision::Single.decode(bytes, &mut particles.positions);
        } else {
            let [precision] = words(cursor, frame)?.map(f32::from_bits);
            let [least, most] = [words(cursor, frame)?, words(cursor, frame)?]
                .map(|corner| corner.map(u32::cast_signed));
            let [small_bits] = words(cursor, frame)?;
            let length = bits(
                cursor.take(if magic == MAGIC[0] { 4 } else { 8 }, frame)?,
                true,
            );
            if length > 16 * count as u64 || !(precision > 0.0 && precision.is_finite()) {
                return Err(damaged());
            }
            let bytes =
                &cursor.take((length as usize).next_multiple_of(4), frame)?[..length as usize];
            let unit = 1.0 / precision;
            let mut add = |point: [i64; 3]| {
                particles
                    .positions
                    .push(point.map(|c| f64::from(c as f32 * unit)).into())
            };
            Packed {
                least,
                most,
                small_bits,
                bytes,
            }
            .unpack(count, &mut add)
            .ok_or_else(damaged)?;
        }
        (particles.topology.count, particles.timestep) = (count, Some(step.into()));
        particles.cell = request.cell(vectors, [true; 3], Vec3::default());
        Ok(true)
    }
}
