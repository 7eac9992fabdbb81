//! Ways and cycles along the bonds of one molecule.

use crate::tracing::graph::Graph;

/// The steps that the search for cycles may take, for each atom. Only a network needs more.
const STEPS_PER_ATOM: usize = 100;

const UNSEEN: u32 = u32::MAX;

/// A breadth-first tree, with room for every particle.
#[derive(Default)]
pub struct SearchTree {
    depths: Vec<u32>,
    parents: Vec<u32>,
}

impl SearchTree {
    /// Grows the tree from these roots through the particles that are allowed, and gives the particle that is farthest from them.
    fn search(
        &mut self,
        graph: &Graph,
        molecule: &[u32],
        roots: &[u32],
        allows: &dyn Fn(u32) -> bool,
    ) -> u32 {
        self.depths.resize(graph.count(), UNSEEN);
        self.parents.resize(graph.count(), UNSEEN);
        molecule
            .iter()
            .for_each(|&k| self.depths[k as usize] = UNSEEN);
        for &root in roots {
            (self.depths[root as usize], self.parents[root as usize]) = (0, root);
        }
        let (mut queue, mut next) = (roots.to_vec(), 0);
        while let Some(&particle) = queue.get(next) {
            for &other in graph.neighbours(particle) {
                if self.depths[other as usize] == UNSEEN && allows(other) {
                    self.depths[other as usize] = self.depths[particle as usize] + 1;
                    self.parents[other as usize] = particle;
                    queue.push(other);
                }
            }
            next += 1;
        }
        queue[next - 1]
    }

    /// The way from one particle to another within the tree.
    fn way(&self, mut from: u32, mut to: u32) -> Vec<u32> {
        let (mut way, mut back) = (Vec::new(), Vec::new());
        while from != to {
            let (deeper, list) = match self.depths[from as usize] >= self.depths[to as usize] {
                true => (&mut from, &mut way),
                false => (&mut to, &mut back),
            };
            list.push(*deeper);
            *deeper = self.parents[*deeper as usize];
        }
        way.push(from);
        way.extend(back.iter().rev());
        way
    }

    /// The most bonds between a particle and the nearest of a line.
    pub fn longest_branch(&mut self, graph: &Graph, molecule: &[u32], line: &[u32]) -> usize {
        let farthest = self.search(graph, molecule, line, &|_| true);
        self.depths[farthest as usize] as usize
    }

    /// Whether a particle is on the line whose branches were measured last.
    pub fn is_on_line(&self, particle: u32) -> bool {
        self.depths[particle as usize] == 0
    }

    /// The way between the two allowed particles that are the most bonds apart, of those that `root` can reach.
    pub fn longest_way(
        &mut self,
        graph: &Graph,
        molecule: &[u32],
        root: u32,
        allows: &dyn Fn(u32) -> bool,
    ) -> Vec<u32> {
        let start = self.search(graph, molecule, &[root], allows);
        let end = self.search(graph, molecule, &[start], allows);
        self.way(start, end)
    }

    /// The cycle that each bond outside a tree closes, the longest first. Nothing if there are too many.
    ///
    /// These are a fundamental set of cycles, as in K. Paton, “An Algorithm for Finding a Fundamental Set of Cycles
    /// of a Graph”, Comm. ACM 12(9), 514–518 (1969), here of a breadth-first tree.
    pub fn cycles(&mut self, graph: &Graph, molecule: &[u32]) -> Option<Vec<Vec<u32>>> {
        self.search(graph, molecule, &molecule[..1], &|_| true);
        let (mut cycles, mut steps) = (Vec::new(), STEPS_PER_ATOM * molecule.len());
        for &a in molecule {
            for &b in graph.neighbours(a) {
                if a < b && self.parents[a as usize] != b && self.parents[b as usize] != a {
                    let cycle = self.way(a, b);
                    steps = steps.checked_sub(cycle.len())?;
                    cycles.push(cycle);
                }
            }
        }
        cycles.sort_by_key(|cycle| !cycle.len());
        Some(cycles)
    }
}
