//! The TRR trajectory of GROMACS. Each frame gives the sizes of its parts, and any of those may be absent.

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;

use super::xdr::{Precision, words};
use crate::finding::error::{Error, check_limit};
use crate::finding::note;
use crate::finding::place::Site;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, Stop};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["trr"],
    Test::Bytes(|bytes, _| bytes.starts_with(&MAGIC.to_be_bytes())),
    ParticleFormat {
        title: "a TRR trajectory",
        role: |_, _| Role::Coordinates,
        streams: true,
        open: |_| Box::new(Trr),
    },
);

const MAGIC: u32 = 1993;
/// The name of the version is "GMX_trn_file".
const LONGEST_VERSION: u32 = 128;

struct Header {
    precision: Precision,
    count: usize,
    step: u32,
    has_box: bool,
    has_positions: bool,
    /// The bytes of the virial and the pressure, and those of the velocities and the forces.
    before_positions: usize,
    after_positions: usize,
}

fn read_header(cursor: &mut Cursor, frame: usize) -> Step<Header> {
    let damaged = || Stop::in_frame(frame, "the file is damaged");
    let [magic, _, length] = words(cursor, frame)?;
    if magic != MAGIC || length > LONGEST_VERSION {
        return Err(damaged());
    }
    cursor.take(length.next_multiple_of(4) as usize, frame)?;
    let [input, energies, sides, virial, pressure, topology, symbols] = words(cursor, frame)?;
    let [positions, velocities, forces, count, step, _] = words(cursor, frame)?;
    check_limit(count.into(), MAX_VERTICES, "atoms")?;
    let count = count as usize;
    // Only the sizes of the parts tell the precision.
    let fits = |precision: &Precision| {
        let hold = |sizes: [u32; 3], vectors| {
            sizes
                .iter()
                .all(|&size| size == 0 || size as usize == precision.size(vectors))
        };
        hold([sides, virial, pressure], 3) && hold([positions, velocities, forces], count)
    };
    let precision = [Precision::Single, Precision::Double]
        .into_iter()
        .find(fits);
    let precision = precision
        .filter(|_| [input, energies, topology, symbols] == [0; 4])
        .ok_or_else(damaged)?;
    // The time and λ.
    cursor.take(2 * precision as usize, frame)?;
    Ok(Header {
        precision,
        count,
        step,
        has_box: sides > 0,
        has_positions: positions > 0,
        before_positions: (virial + pressure) as usize,
        after_positions: velocities as usize + forces as usize,
    })
}

struct Trr;

impl Reader for Trr {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let frame = request.findings.frame;
        while !cursor.is_exhausted()? {
            let header = read_header(cursor, frame)?;
            let precision = header.precision;
            let vectors = match header.has_box {
                true => precision.matrix(cursor, frame)?,
                false => Default::default(),
            };
            cursor.take(header.before_positions, frame)?;
            let size = if header.has_positions {
                precision.size(header.count)
            } else {
                0
            };
            let positions = cursor.take(size, frame)?;
            cursor.take(header.after_positions, frame)?;
            if header.has_positions {
                precision.decode(positions, &mut particles.positions);
                particles.topology.count = header.count;
                particles.timestep = Some(header.step.into());
                particles.cell = request.cell(vectors, [true; 3], Vec3::default());
                return Ok(true);
            }
            request
                .findings
                .add(note::FRAMES_WITHOUT_POSITIONS, Site::FILE);
        }
        match request.at_start && frame == 0 {
            true => Err(Error::no_curves(
                "the trajectory has only velocities or forces. Open the XTC file of the run, or set nstxout",
            )
            .into()),
            false => Ok(false),
        }
    }
}
