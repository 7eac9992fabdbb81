//! Makes the curves of each frame, and settles the paths anew when its particles are others than before.

use linkscope_core::{Cell, Curve, Vec3};
use linkscope_model::wording::counted;
use linkscope_model::{Choices, ReadOptions, rounding};

use super::frame::Frame;
use super::path::Path;
use super::system::System;
use super::unwrap::{self, Boundary};
use super::{duplex, paths};
use crate::curves::closure::SuggestedSplit;
use crate::curves::steps::Steps;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Findings;
use crate::finding::place::{Place, Site};
use crate::finding::summary::CurveCounts;
use crate::finding::{doubt, note};
use crate::particles::{Particles, Topology};

#[derive(Default)]
pub struct Tracer {
    /// From a file of its own, in the order of the ids, with that file's cell.
    given: Option<(Topology, Option<Cell>)>,
    /// That of the frame from which the paths were settled, in the same order.
    seen: Topology,
    bonds_hash: u64,
    paths: Vec<Path>,
    /// For each particle in that order, its row in the frame at hand.
    rows: Vec<u32>,
    is_current: bool,
    ignores_cell: bool,
    frame: Frame,
    /// These are of the first frame.
    pub counts: CurveCounts,
    pub duplexes: Vec<[usize; 2]>,
    pub choices: Choices,
}

impl Tracer {
    pub fn set_topology(
        &mut self,
        Particles {
            mut topology, cell, ..
        }: Particles,
    ) -> Result<()> {
        // The trajectory of a molecular file follows its rows, whatever their serial numbers.
        if !topology.atoms.is_empty() {
            topology.ids.clear();
        }
        self.given = Some((topology.picked(&topology.order()?), cell));
        Ok(())
    }

    /// The rows that each curve of these particles would run through by default, and whether it would be closed.
    pub fn outline(particles: &Particles) -> Vec<(Vec<u32>, bool)> {
        let (mut tracer, mut unheard) = (Self::default(), Findings::default());
        let settled = tracer.settle_paths(particles, None, &ReadOptions::default(), &mut unheard);
        let rows = |path: &Path| {
            let rows = path.particles.iter().map(|&k| tracer.rows[k as usize]);
            (rows.collect(), path.closed)
        };
        settled.map_or(Vec::new(), |()| tracer.paths.iter().map(rows).collect())
    }

    pub fn has_paths(&self) -> bool {
        !self.paths.is_empty()
    }

    /// Whether the paths hold for a frame's particles. If so, it finds their rows.
    pub fn has_paths_for(
        &mut self,
        Particles {
            topology,
            bonds_hash,
            ..
        }: &Particles,
    ) -> bool {
        fn agree<T: PartialEq>(seen: &[T], now: &[T], rows: &[u32]) -> bool {
            now.is_empty()
                || (seen.len() == now.len()
                    && seen
                        .iter()
                        .zip(rows)
                        .all(|(own, &row)| *own == now[row as usize]))
        }
        self.is_current = self.has_paths()
            && *bonds_hash == self.bonds_hash
            && [topology.count, topology.ids.len(), topology.molecules.len()]
                == [
                    self.seen.count,
                    self.seen.ids.len(),
                    self.seen.molecules.len(),
                ]
            && (agree(&self.seen.ids, &topology.ids, &self.rows) || self.find_rows(&topology.ids))
            && agree(&self.seen.molecules, &topology.molecules, &self.rows)
            && agree(&self.seen.kinds, &topology.kinds, &self.rows)
            && agree(&self.seen.atoms, &topology.atoms, &self.rows);
        self.is_current
    }

    /// Tells whether these are the ids that were seen, in any order.
    fn find_rows(&mut self, ids: &[i64]) -> bool {
        let seen = &self.seen.ids;
        let mut rows = vec![u32::MAX; ids.len()];
        for (row, &id) in (0..).zip(ids) {
            let place = match id.wrapping_sub(seen[0]) as usize {
                place if seen.get(place) == Some(&id) => Ok(place),
                _ => seen.binary_search(&id),
            };
            match place {
                Ok(place) if rows[place] == u32::MAX => rows[place] = row,
                _ => return false,
            }
        }
        self.rows = rows;
        true
    }

    /// The given topology for the particles of the frame, which may be some of its own.
    fn fit(&mut self, given: &Topology, findings: &mut Findings) -> Result<Topology> {
        let by_id = !given.ids.is_empty() && !self.seen.ids.is_empty();
        let place = |id| given.ids.binary_search(id).ok().map(|place| place as u32);
        let places = match by_id {
            true => self.seen.ids.iter().map(place).collect(),
            false => (given.count == self.seen.count)
                .then(|| (0..given.count as u32).collect::<Vec<_>>()),
        };
        let Some(places) = places else {
            let [own, other] =
                [self.seen.count, given.count].map(|count| counted(count, "particle"));
            let cause = match by_id {
                true => "has particles whose ids are not in the topology".into(),
                false => format!("has {own}, and the topology has {other}"),
            };
            let error = Error::new(format!("frame {} {cause}", findings.frame + 1));
            return Err(match self.has_paths() {
                true => error,
                false => error.with_code(Error::OTHER_PARTICLES),
            });
        };
        if places.len() < given.count {
            findings.add(note::PART_OF_TOPOLOGY, Site::FILE);
        }
        let mut topology = given.picked(&places);
        if topology.molecules.is_empty() && topology.atoms.is_empty() {
            topology.molecules.clone_from(&self.seen.molecules);
        }
        Ok(topology)
    }

    fn settle_paths(
        &mut self,
        particles: &Particles,
        cell: Option<Cell>,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Result<()> {
        let in_frame = |error| Error::at(Place::Frame(findings.frame), error);
        self.rows = particles.topology.order().map_err(in_frame)?;
        self.seen = particles.topology.picked(&self.rows);
        self.bonds_hash = particles.bonds_hash;
        let given = self.given.take();
        let fitted = given
            .as_ref()
            .map(|(given, _)| self.fit(given, findings))
            .transpose();
        self.given = given;
        let fitted = fitted?;
        let topology = fitted.as_ref().unwrap_or(&self.seen);
        let positions: Vec<Vec3> = self
            .rows
            .iter()
            .map(|&row| particles.positions[row as usize])
            .collect();
        let is_first = self.paths.is_empty();
        let mut system = System {
            topology,
            positions: &positions,
            cell,
            options,
            findings,
            suggested_split: SuggestedSplit::default(),
        };
        self.paths = paths::settle(&mut system)?;
        for path in &mut self.paths {
            let steps =
                Steps::new(system.lengths(&path.particles[..path.particles.len().min(200)]));
            (path.usual, path.is_even) = (steps.usual, steps.are_even());
        }
        self.ignores_cell = cell.is_some() && system.cell.is_none();
        self.frame.names = self.paths.iter().map(|path| path.name.clone()).collect();
        if is_first {
            self.choices.atoms = topology.common_names();
            self.choices.assemblies = particles.topology.assemblies;
        }
        Ok(())
    }

    fn cell(
        &mut self,
        particles: &Particles,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Option<Cell> {
        let cell = particles
            .cell
            .or(self.given.as_ref().and_then(|given| given.1));
        self.choices.cell |= cell.is_some();
        if options.keep_wrapped {
            findings.add(note::NOT_UNWRAPPED, Site::FILE);
            return None;
        }
        cell
    }

    /// Makes the frame of these particles, for which [`Self::has_paths_for`] has been asked unless there are no paths yet.
    pub fn make_frame(
        &mut self,
        particles: &Particles,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Result<()> {
        let (is_first, is_settled) = (!self.has_paths(), self.is_current);
        let cell = self.cell(particles, options, findings);
        if !is_settled {
            self.settle_paths(particles, cell, options, findings)?;
        }
        let cell = cell.filter(|_| !self.ignores_cell);
        // The box has no bearing on one open curve that is whole as it is.
        let mut uses_cell = self.paths.len() > 1 || !particles.images.is_empty();
        let images = cell.filter(|_| !particles.images.is_empty() && !particles.is_unwrapped);
        let boundary = cell.as_ref().map(|cell| Boundary {
            cell,
            states_images: images.is_some() || particles.is_unwrapped,
            width: cell.width(),
        });
        let Frame { points, shapes, .. } = &mut self.frame;
        points.clear();
        shapes.clear();
        for (index, path) in self.paths.iter_mut().enumerate() {
            let start = points.len();
            let rows = path
                .particles
                .iter()
                .map(|&particle| self.rows[particle as usize] as usize);
            match images {
                None => points.extend(rows.map(|row| particles.positions[row])),
                Some(cell) => {
                    let periodic = Vec3::from(cell.periodic().map(f64::from));
                    let flags = |row: usize| Vec3::from(particles.images[row].map(f64::from));
                    let counted = |Vec3 { x, y, z }| {
                        Vec3::new(x * periodic.x, y * periodic.y, z * periodic.z)
                    };
                    points.extend(
                        rows.map(|row| particles.positions[row] + cell.offset(counted(flags(row)))),
                    );
                }
            }
            let (closed, is_broken) = unwrap::finish(
                path,
                index,
                &mut points[start..],
                boundary.as_ref(),
                options.closed,
                findings,
            )?;
            shapes.push((points.len() - start, closed));
            uses_cell |= is_broken || path.closed;
        }
        if uses_cell && cell.is_some() && particles.cell.is_none() {
            findings.add(doubt::BOX_OF_TOPOLOGY, findings.in_frame());
        }
        (self.frame.cell, self.frame.timestep) = (cell, particles.timestep);
        if is_first {
            self.describe(findings);
        }
        Ok(())
    }

    fn describe(&mut self, findings: &mut Findings) {
        for &(count, closed) in &self.frame.shapes {
            self.counts.add(count, closed);
        }
        if self.frame.points.len() <= rounding::MAX_VERTICES {
            let curves = self
                .frame
                .curves()
                .map(|(points, closed)| Curve::through(points.into(), closed).ok());
            let curves: Option<Vec<_>> = curves.collect();
            if let Some(doubt) = curves.and_then(|curves| rounding::doubt(&curves, 0.0)) {
                findings.adopt(doubt);
            }
        }
        self.duplexes = duplex::find(&self.frame, &self.paths, findings);
        if self.frame.cell.is_some() && self.frame.shapes.iter().any(|shape| shape.1) {
            findings.add(note::PERIODIC_IMAGES, Site::FILE);
        }
        if self.frame.cell.is_some()
            && self.paths.len() > 1
            && self.frame.shapes.iter().any(|shape| !shape.1)
        {
            findings.add(note::NEAREST_IMAGE, Site::FILE);
        }
    }

    pub fn frame(&mut self, number: usize, offset: u64) -> &Frame {
        (self.frame.number, self.frame.offset) = (number, offset);
        &self.frame
    }
}
