//! Joins lines end to end. They may come in any order and either direction.

use std::collections::{BTreeMap, BTreeSet};

use super::wireframe::{Element, Wireframe};
use crate::curves::builder::Builder;
use crate::finding::error::{Error, Result};
use crate::finding::note;
use crate::finding::place::Site;

const NONE: u32 = u32::MAX;

pub struct Path {
    pub indices: Vec<u32>,
    pub closed: bool,
    /// Whether the file gives it in one statement.
    pub is_one_line: bool,
    pub line: u32,
    pub object: u32,
}

impl Path {
    /// An element that is a loop by itself.
    pub fn whole(wireframe: &Wireframe, element: &Element) -> Self {
        let mut indices = wireframe.indices_of(element).to_vec();
        if indices.first() == indices.last() {
            indices.pop();
        }
        Self {
            indices,
            closed: true,
            is_one_line: true,
            line: element.line,
            object: element.object,
        }
    }
}

/// Line k has the ends 2k and 2k + 1.
struct Ends<'a> {
    wireframe: &'a Wireframe,
    lines: Vec<&'a Element>,
    /// The end that each end meets.
    partners: Vec<u32>,
}

impl Ends<'_> {
    fn vertex(&self, end: u32) -> u32 {
        let line = self.lines[end as usize / 2];
        let at = if end.is_multiple_of(2) {
            line.start
        } else {
            line.end - 1
        };
        self.wireframe.indices[at as usize]
    }

    fn pair(&mut self, a: u32, b: u32) {
        (self.partners[a as usize], self.partners[b as usize]) = (b, a);
    }

    fn pair_by_index(&mut self) -> Result<()> {
        let mut first_at = vec![NONE; self.wireframe.vertices.len()];
        for end in 0..self.partners.len() as u32 {
            let vertex = self.vertex(end) as usize;
            match first_at[vertex] {
                NONE => first_at[vertex] = end,
                other if self.partners[other as usize] == NONE => self.pair(end, other),
                _ => {
                    let cause = format!(
                        "three or more lines meet at vertex {}, so they make no single curve",
                        vertex + 1
                    );
                    return Err(Error::on_line(
                        self.lines[end as usize / 2].line as usize,
                        cause,
                    ));
                }
            }
        }
        Ok(())
    }

    /// Some programs give each segment vertices of its own. Tells whether any were paired.
    fn pair_by_position(&mut self) -> bool {
        let mut meeting: BTreeMap<_, Vec<u32>> = BTreeMap::new();
        for end in
            (0..self.partners.len() as u32).filter(|&end| self.partners[end as usize] == NONE)
        {
            let point = self.wireframe.vertices[self.vertex(end) as usize];
            let position = point.to_array().map(|c| (c + 0.0).to_bits());
            let object = self.lines[end as usize / 2].object;
            meeting.entry((object, position)).or_default().push(end);
        }
        let pairs = meeting
            .into_values()
            .filter_map(|ends| <[u32; 2]>::try_from(ends).ok());
        pairs.map(|[a, b]| self.pair(a, b)).count() > 0
    }

    /// The ends by which the lines of one path are entered, and whether it is a loop.
    fn walk(&self, line: u32) -> (Vec<u32>, bool) {
        let mut start = 2 * line;
        let closed = loop {
            match self.partners[start as usize] {
                NONE => break false,
                before => start = before ^ 1,
            }
            if start == 2 * line {
                break true;
            }
        };
        let next =
            |&end: &u32| Some(self.partners[end as usize ^ 1]).filter(|&e| e != NONE && e != start);
        (std::iter::successors(Some(start), next).collect(), closed)
    }

    /// The path runs the way that most of its lines do.
    fn path(&self, entries: &[u32], closed: bool, builder: &mut Builder) -> Path {
        let mut indices = Vec::new();
        for &entry in entries {
            indices.pop();
            let from = indices.len();
            indices.extend(self.wireframe.indices_of(self.lines[entry as usize / 2]));
            if entry % 2 == 1 {
                indices[from..].reverse();
            }
        }
        if closed {
            indices.pop();
        }
        let backwards = entries.iter().filter(|&&entry| entry % 2 == 1).count();
        let Element { line, object, .. } = *self.lines[entries[0] as usize / 2];
        if backwards > 0 {
            builder
                .findings
                .add(note::LINES_REVERSED, Site::line(line as usize));
        }
        if 2 * backwards > entries.len() {
            indices.reverse();
        }
        if closed && entries.len() > 1 {
            let lowest = (0..indices.len()).min_by_key(|&k| indices[k]);
            indices.rotate_left(lowest.unwrap_or(0));
        }
        Path {
            indices,
            closed,
            is_one_line: entries.len() == 1,
            line,
            object,
        }
    }
}

pub fn join(wireframe: &Wireframe, builder: &mut Builder) -> Result<Vec<Path>> {
    let (mut paths, mut lines, mut edges) = (Vec::new(), Vec::new(), BTreeSet::new());
    for element in &wireframe.lines {
        match *wireframe.indices_of(element) {
            [a, b] if a == b => {}
            [a, b] if !edges.insert((a.min(b), a.max(b))) => {
                builder
                    .findings
                    .add(note::EDGE_REPEATED, Site::line(element.line as usize));
            }
            [first, .., last] if first == last => paths.push(Path::whole(wireframe, element)),
            _ => lines.push(element),
        }
    }
    drop(edges);
    let partners = vec![NONE; 2 * lines.len()];
    let mut ends = Ends {
        wireframe,
        lines,
        partners,
    };
    ends.pair_by_index()?;
    if ends.pair_by_position() {
        builder.findings.add(note::ENDS_JOINED, Site::FILE);
    }
    let mut done = vec![false; ends.lines.len()];
    for line in 0..ends.lines.len() {
        if !done[line] {
            let (entries, closed) = ends.walk(line as u32);
            entries
                .iter()
                .for_each(|&entry| done[entry as usize / 2] = true);
            paths.push(ends.path(&entries, closed, builder));
        }
    }
    Ok(paths)
}
