//! The NetCDF trajectory and restart file of AMBER. A trajectory has a record for each frame.

use linkscope_model::limits::{MAX_FILE_BYTES, MAX_VERTICES};
use memchr::memmem;

use super::TOPOLOGIES;
use super::netcdf_header::{Header, Variable, damaged};
use crate::finding::error::{Error, check_limit};
use crate::finding::note;
use crate::finding::place::Site;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, Stop};
use crate::readers::simulation::xdr::Precision;

pub(crate) const FORMAT: Format = Format::of_particles(
    &["nc", "ncdf", "netcdf", "ncrst"],
    Test::Bytes(|bytes, _| matches!(bytes, [b'C', b'D', b'F', 1 | 2 | 5, ..])),
    ParticleFormat {
        title: "an AMBER NetCDF file",
        // Any other NetCDF file is refused by the reader, whatever it is opened with.
        role: |head, _| match memmem::find(head, b"\x0bcoordinates\0")
            .and(memmem::find(head, b"\x04atom"))
        {
            Some(_) => Role::Coordinates,
            None => Role::Curves,
        },
        streams: true,
        open: |_| Box::new(NetCdf(None)),
    },
);

/// NetCDF fills what was never written with about this.
const FILL_VALUE: f64 = 9.9692e36;

/// The frames lie one after another. A restart file has one, which starts with the file.
struct Layout {
    start: u64,
    frame_size: usize,
    frames: Option<u64>,
    count: usize,
    precision: Precision,
    coordinates: Variable,
    /// The lengths and the angles.
    cell: Option<[Variable; 2]>,
    /// LAMMPS writes its atoms in any order.
    ids: Option<Variable>,
}

impl Layout {
    fn new(header: &Header) -> Step<Self> {
        let coordinates = header.variable("coordinates");
        let Some((coordinates, &[count, 3])) = coordinates.map(|own| (own, &own.shape[..])) else {
            return Err(Error::unsupported(match header.variable("velocities").or(header.variable("forces")) {
                Some(_) => "this NetCDF file has velocities or forces, and no coordinates. Open the trajectory of the run",
                None => "this NetCDF file has no coordinates of atoms, and only AMBER's trajectories and restart files are read. Save the points with numpy.save",
            })
            .into());
        };
        check_limit(count, MAX_VERTICES, "atoms")?;
        let beside = |name: &str, length: u64| match header.variable(name) {
            Some(own)
                if own.shape != [length] || own.is_in_records != coordinates.is_in_records =>
            {
                Err(Error::unsupported(format!(
                    "{name} has another shape than AMBER gives it. Write the file again with cpptraj"
                )))
            }
            own => Ok(own.cloned()),
        };
        let cell = beside("cell_lengths", 3)?
            .zip(beside("cell_angles", 3)?)
            .map(<[_; 2]>::from);
        let ids = beside("id", count)?;
        let used = || {
            [coordinates]
                .into_iter()
                .chain(cell.iter().flatten())
                .chain(&ids)
        };
        let end = used()
            .map(|own| own.start.saturating_add(own.size))
            .max()
            .unwrap_or(0);
        let ((start, size), frames) = match coordinates.is_in_records {
            true => (header.record_span().ok_or_else(damaged)?, header.records),
            false => ((0, end), Some(1)),
        };
        if count == 0 || end - start > size || start.max(size) > MAX_FILE_BYTES as u64 {
            return Err(damaged());
        }
        Ok(Self {
            start,
            frame_size: size as usize,
            frames,
            count: count as usize,
            precision: match (coordinates.dtype.kind, coordinates.dtype.size) {
                (b'f', 4) => Precision::Single,
                (b'f', _) => Precision::Double,
                _ => return Err(damaged()),
            },
            coordinates: coordinates.clone(),
            cell,
            ids,
        })
    }

    fn read_frame(
        &self,
        frame: &[u8],
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<()> {
        let bytes =
            |own: &Variable| &frame[(own.start - self.start) as usize..][..own.size as usize];
        let values = |own: &Variable| {
            let value = |bytes| own.dtype.value(bytes).unwrap_or(f64::NAN) * own.scale;
            bytes(own)
                .chunks(own.dtype.size)
                .map(value)
                .collect::<Vec<_>>()
        };
        let positions = &mut particles.positions;
        self.precision.decode(bytes(&self.coordinates), positions);
        if positions
            .iter()
            .any(|point| (point.z / FILL_VALUE - 1.0).abs() < 1e-4)
        {
            let cause = Error::cut_short(
                "the coordinates were not all written, as when a run is interrupted",
            );
            return Err(Stop::in_frame(request.findings.frame, cause));
        }
        positions
            .iter_mut()
            .for_each(|point| *point = *point * self.coordinates.scale);
        if let Some(cell) = &self.cell {
            let [lengths, angles] = cell
                .each_ref()
                .map(values)
                .map(|own| [own[0], own[1], own[2]]);
            particles.cell = request.cell_of_angles(lengths, angles);
        }
        if let Some(ids) = &self.ids {
            particles
                .topology
                .ids
                .extend(values(ids).into_iter().map(|id| id as i64));
        }
        (particles.topology.count, particles.is_aperiodic) = (self.count, particles.cell.is_none());
        Ok(())
    }
}

struct NetCdf(Option<Layout>);

impl Reader for NetCdf {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let frame = request.findings.frame;
        if request.at_start {
            let layout = self
                .0
                .insert(Layout::new(&Header::read(&mut cursor.clone())?)?);
            cursor.take(layout.start as usize, frame)?;
        }
        let Some(layout) = &self.0 else {
            return Ok(false);
        };
        let passed = request.offset.saturating_sub(layout.start) / layout.frame_size as u64;
        match layout.frames {
            Some(frames) if passed < frames => {}
            None if !cursor.is_exhausted()? => {}
            _ if !layout.coordinates.is_in_records => return Ok(false),
            _ => {
                match cursor.take(layout.frame_size, frame) {
                    Ok(_) => request.findings.add(note::UNCOUNTED_FRAMES, Site::FILE),
                    Err(Stop::NeedsBytes) => return Err(Stop::NeedsBytes),
                    Err(Stop::Fault(_)) => {}
                }
                return Ok(false);
            }
        }
        layout.read_frame(cursor.take(layout.frame_size, frame)?, request, particles)?;
        Ok(true)
    }

    fn topologies(&self) -> &'static str {
        TOPOLOGIES
    }
}
