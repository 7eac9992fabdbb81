//! Vertices, and the lines and faces that index them.

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::counted;

use crate::finding::error::{Error, Result, check_limit};

/// A line or a face: a range of the wireframe's indices.
pub struct Element {
    pub start: u32,
    pub end: u32,
    pub line: u32,
    /// Counts the objects that start above it.
    pub object: u32,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum ElementKind {
    #[default]
    Line,
    Face,
}

/// The format that a wireframe was read from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// It has no counts, so a cut shows only in the vertices that are left over.
    Obj,
    Vtk,
}

#[derive(Default)]
pub struct Wireframe {
    pub vertices: Vec<Vec3>,
    /// From 0.
    pub indices: Vec<u32>,
    pub lines: Vec<Element>,
    pub faces: Vec<Element>,
    pub names: Vec<Option<String>>,
}

impl Wireframe {
    pub fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    pub fn has_no_elements(&self) -> bool {
        self.indices.is_empty()
    }

    pub fn add_vertex(&mut self, vertex: Vec3) -> Result<()> {
        self.vertices.push(vertex);
        check_limit(self.vertices.len() as u64, MAX_VERTICES, "vertices")
    }

    pub fn start_object(&mut self, name: Option<String>) -> Result<()> {
        self.names.push(name);
        check_limit(self.names.len() as u64, MAX_VERTICES, "objects")
    }

    /// `line` is where the file has it.
    pub fn add_element(
        &mut self,
        kind: ElementKind,
        indices: impl Iterator<Item = Result<u32>>,
        line: usize,
    ) -> Result<()> {
        let start = self.indices.len() as u32;
        for index in indices {
            self.indices.push(index?);
            check_limit(self.indices.len() as u64 / 2, MAX_VERTICES, "edges")?;
        }
        let element = Element {
            start,
            end: self.indices.len() as u32,
            line: line as u32,
            object: self.names.len() as u32,
        };
        if element.end - start < 2 {
            return Err(Error::on_line(line, "a line needs at least two vertices"));
        }
        match kind {
            ElementKind::Face => self.faces.push(element),
            ElementKind::Line => self.lines.push(element),
        }
        Ok(())
    }

    pub fn indices_of(&self, element: &Element) -> &[u32] {
        &self.indices[element.start as usize..element.end as usize]
    }

    pub fn points(&self, indices: &[u32]) -> Vec<Vec3> {
        indices.iter().map(|&k| self.vertices[k as usize]).collect()
    }

    /// Houdini writes a closed polygon as a face. Faces that share vertices are a surface.
    pub fn faces_are_loops(&self) -> bool {
        let mut used = vec![false; self.vertices.len()];
        let mut indices = self.faces.iter().flat_map(|face| self.indices_of(face));
        indices.all(|&index| !std::mem::replace(&mut used[index as usize], true))
    }

    pub fn check_indices(&self) -> Result<()> {
        let count = self.vertices.len();
        for element in self.lines.iter().chain(&self.faces) {
            let mut indices = self.indices_of(element).iter();
            if let Some(&index) = indices.find(|&&k| k as usize >= count) {
                let (number, count) = (u64::from(index) + 1, counted(count, "vertex"));
                let cause = format!("there is no vertex {number}: the file has {count}");
                return Err(Error::on_line(element.line as usize, cause));
            }
        }
        Ok(())
    }
}
