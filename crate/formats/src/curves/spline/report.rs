//! What is said of a refinement.

use super::refine::Sampled;
use crate::finding::findings::{Findings, Occurrences};
use crate::finding::message::Message;
use crate::finding::place::Site;
use crate::finding::{doubt, note};

impl Sampled {
    /// Whether the polygons are known to be knotted and linked as the smooth curves are.
    pub fn is_proved(&self) -> bool {
        self.finished && self.unseparated.is_empty()
    }

    /// Adds the note `proved`, or else the doubts.
    pub fn report(&self, proved: &Message, findings: &mut Findings) {
        if self.is_proved() {
            return findings.add(proved, Site::FILE);
        }
        findings.add(note::SPLINES_SAMPLED, Site::FILE);
        if !self.finished {
            findings.add(doubt::REFINEMENT_STOPPED, Site::FILE);
        }
        let mut unseparated = Occurrences::default();
        for &(i, j) in &self.unseparated {
            unseparated.add(Site::curve(i), || match i == j {
                true => format!("curve {} with itself", i + 1),
                false => format!("curves {} and {}", i + 1, j + 1),
            });
        }
        findings.add_list(doubt::SPLINES_TOUCH, &unseparated);
    }
}
