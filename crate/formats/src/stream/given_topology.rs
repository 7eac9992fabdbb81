//! A topology from a file of its own, and what it changes in the frames of its trajectory.

use crate::finding::error::Result;
use crate::particles::{Outline, Particles};
use crate::tracing::Tracer;

pub struct GivenTopology {
    pub title: &'static str,
    pub outline: Outline,
    /// The tracer gets them with the first frame, which tells whether their box may be used.
    waiting: Option<Particles>,
    sequence: Vec<u32>,
}

impl GivenTopology {
    pub fn new(title: &'static str, mut particles: Particles) -> Result<Self> {
        let topology = &mut particles.topology;
        if topology.atoms.is_empty() {
            // Repeated ids are a fault of this file, and not of the trajectory.
            topology.order()?;
        }
        let outline = Outline {
            count: topology.count,
            cell: particles.cell,
        };
        let sequence = std::mem::take(&mut particles.sequence);
        if !sequence.is_empty() {
            *topology = topology.picked(&sequence);
        }
        // A box that comes with no coordinates is that of no frame. It tells only the shape of theirs.
        particles.cell = particles.cell.filter(|_| !particles.positions.is_empty());
        (particles.positions, particles.images) = Default::default();
        Ok(Self {
            title,
            outline,
            waiting: Some(particles),
            sequence,
        })
    }

    /// Curves run the way of rising ids, so a frame's particles are numbered along their strands.
    pub fn apply(&mut self, frame: &mut Particles, tracer: &mut Tracer) -> Result<()> {
        if let Some(mut own) = self.waiting.take() {
            own.cell = own.cell.filter(|_| !frame.is_aperiodic);
            tracer.set_topology(own)?;
        }
        let topology = &mut frame.topology;
        if !self.sequence.is_empty() && self.sequence.len() == topology.count {
            let rows = topology.order()?;
            topology.ids.resize(rows.len(), 0);
            for (id, &place) in (1..).zip(&self.sequence) {
                topology.ids[rows[place as usize] as usize] = id;
            }
        }
        Ok(())
    }
}
