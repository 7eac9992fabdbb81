//! The curves that the particles of one frame make.

use std::rc::Rc;

use linkscope_core::{Cell, Vec3};

/// The curves of one frame.
#[derive(Default)]
pub struct Frame {
    /// Its place in the file, from 0.
    pub number: usize,
    /// Where it starts in the unpacked file.
    pub offset: u64,
    /// The simulation's own count of steps.
    pub timestep: Option<u64>,
    /// Those of all its curves.
    pub points: Vec<Vec3>,
    /// For each curve, its number of points and whether it is closed.
    pub shapes: Vec<(usize, bool)>,
    /// Shared by the frames that have the same curves.
    pub names: Rc<[Option<String>]>,
    /// Its periodic box.
    pub cell: Option<Cell>,
}

impl Frame {
    /// Each curve's points, and whether it is closed.
    pub fn curves(&self) -> impl Iterator<Item = (&[Vec3], bool)> {
        self.shapes.iter().scan(0, |start, &(count, closed)| {
            *start += count;
            Some((&self.points[*start - count..*start], closed))
        })
    }
}
