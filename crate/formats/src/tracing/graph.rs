//! Particles and the bonds between them.

/// The particles along a curve, and whether it is closed.
pub type Line = (Vec<u32>, bool);

/// Each particle's neighbours, in rising order.
#[derive(Default)]
pub struct Graph {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Graph {
    /// Of `count` particles, only the members keep their edges.
    pub fn among<'a>(
        count: usize,
        members: impl Iterator<Item = &'a [u32]>,
        mut edges: Vec<[u32; 2]>,
    ) -> Self {
        if edges.is_empty() {
            return Self::default();
        }
        let mut is_member = vec![false; count];
        members
            .flatten()
            .for_each(|&k| is_member[k as usize] = true);
        edges.retain(|&[a, b]| is_member[a as usize] && is_member[b as usize]);
        Self::new(count, edges)
    }

    pub fn new(count: usize, mut edges: Vec<[u32; 2]>) -> Self {
        if edges.is_empty() {
            return Self::default();
        }
        edges.retain(|&[a, b]| a != b);
        edges.extend_from_within(..);
        let half = edges.len() / 2;
        edges[half..].iter_mut().for_each(|edge| edge.reverse());
        edges.sort_unstable();
        edges.dedup();
        let mut starts = vec![0; count + 1];
        edges
            .iter()
            .for_each(|&[from, _]| starts[from as usize + 1] += 1);
        (0..count).for_each(|k| starts[k + 1] += starts[k]);
        let neighbours = edges.iter().map(|&[_, to]| to).collect();
        Self { starts, neighbours }
    }

    pub fn count(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    /// Whether the bonds say how these particles are joined. A few, as of a ligand or a closure, do not.
    pub fn covers(&self, particles: &[u32]) -> bool {
        let bonded = particles
            .iter()
            .filter(|&&k| !self.neighbours(k).is_empty());
        3 * bonded.count() > 2 * particles.len()
    }

    pub fn neighbours(&self, particle: u32) -> &[u32] {
        match self.starts.get(particle as usize..) {
            Some(&[start, end, ..]) => &self.neighbours[start as usize..end as usize],
            _ => &[],
        }
    }

    pub fn joins(&self, a: u32, b: u32) -> bool {
        self.neighbours(a).binary_search(&b).is_ok()
    }

    pub fn edges(&self) -> Vec<[u32; 2]> {
        let from = |a: u32| {
            self.neighbours(a)
                .iter()
                .filter(move |&&b| a < b)
                .map(move |&b| [a, b])
        };
        (0..self.count() as u32).flat_map(from).collect()
    }

    /// The molecules that these particles are in, each in rising order.
    pub fn components(&self, particles: &[u32]) -> Vec<Vec<u32>> {
        let mut is_seen = vec![false; particles.last().map_or(0, |&last| last as usize + 1)];
        let mut is_new = |k: u32| !std::mem::replace(&mut is_seen[k as usize], true);
        let mut components = Vec::new();
        for &start in particles {
            let (mut found, mut next) = (Vec::from_iter(is_new(start).then_some(start)), 0);
            while let Some(&particle) = found.get(next) {
                found.extend(
                    self.neighbours(particle)
                        .iter()
                        .filter(|&&other| is_new(other)),
                );
                next += 1;
            }
            if !found.is_empty() {
                found.sort_unstable();
                components.push(found);
            }
        }
        components
    }

    /// The line through a molecule that does not branch.
    pub fn walk(&self, molecule: &[u32]) -> Line {
        let end = molecule.iter().find(|&&k| self.neighbours(k).len() == 1);
        let mut line = vec![*end.unwrap_or(&molecule[0])];
        while line.len() < molecule.len() {
            let before = line.len().checked_sub(2).map(|k| line[k]);
            let around = self.neighbours(line[line.len() - 1]);
            line.push(around[usize::from(Some(around[0]) == before)]);
        }
        (line, end.is_none())
    }
}

/// An open line runs from its end of lower id, and a ring from its lowest id to the lower of that one's neighbours.
pub fn oriented((mut line, closed): Line) -> Line {
    if closed {
        let lowest = (0..line.len()).min_by_key(|&k| line[k]).unwrap_or(0);
        line.rotate_left(lowest);
    }
    let rest = &mut line[usize::from(closed)..];
    if rest.first() > rest.last() {
        rest.reverse();
    }
    (line, closed)
}
