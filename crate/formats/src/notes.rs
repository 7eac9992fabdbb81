//! What is said of a reading: notes on what was assumed, and doubts on what could change the answer.

use crate::wording::{Mentions, counted};

/// A guess that could change the answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// The guess, where it was made, and what can be done.
    pub text: String,
    /// The other reading, where there is an evident one.
    pub remedy: Option<Remedy>,
}

/// A way to settle a doubt.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// [`crate::ReadOptions::closed`].
    Closed(bool),
    /// [`crate::ReadOptions::split`].
    Split(Vec<usize>),
    /// Opening the file together with its topology.
    Topology,
}

impl Remedy {
    /// A split into curves of these sizes.
    pub(crate) fn split(mut sizes: Vec<usize>) -> Self {
        if sizes.iter().all(|&size| size == sizes[0]) {
            sizes.truncate(1);
        }
        Self::Split(sizes)
    }
}

/// A kind of doubt: "`remark`: places. `advice`."
#[derive(Clone, Copy)]
pub(crate) struct Concern {
    pub remark: &'static str,
    pub advice: &'static str,
}

struct Entry {
    /// A whole sentence, unless there are places.
    remark: String,
    places: Mentions,
    /// Only a doubt has this.
    advice: Option<&'static str>,
    remedy: Option<Remedy>,
}

#[derive(Default)]
pub(crate) struct Notes {
    entries: Vec<Entry>,
    /// The frame being read, from 0. Past the first, a doubt's places name it, and those of notes are not kept.
    pub frame: usize,
}

impl Notes {
    fn entry(&mut self, remark: &str, advice: Option<&'static str>) -> &mut Entry {
        let known = self.entries.iter().position(|entry| entry.remark == remark);
        if known.is_none() {
            self.entries.push(Entry {
                remark: remark.into(),
                places: Mentions::default(),
                advice,
                remedy: None,
            });
        }
        let place = known.unwrap_or(self.entries.len() - 1);
        &mut self.entries[place]
    }

    /// Adds a sentence, unless it is there already.
    pub fn note(&mut self, note: &str) {
        self.entry(note, None);
    }

    /// Adds a place to "`remark`: places."
    pub fn note_at(&mut self, remark: &str, place: &dyn Fn() -> String) {
        if self.frame == 0 {
            self.entry(remark, None).places.add(place);
        }
    }

    /// Adds a doubt in whole sentences, unless it is there already.
    pub fn doubt(&mut self, text: &str, remedy: Option<Remedy>) {
        self.entry(text, Some("")).remedy = remedy;
    }

    pub fn doubt_at(&mut self, concern: Concern, place: &dyn Fn() -> String) {
        let frame = self.frame;
        let entry = self.entry(concern.remark, Some(concern.advice));
        entry.places.add(|| match frame {
            0 => place(),
            _ => format!("{} in frame {}", place(), frame + 1),
        });
    }

    /// Gives a remedy to a doubt, if it has been raised.
    pub fn offer(&mut self, concern: Concern, remedy: Remedy) {
        let mut entries = self.entries.iter_mut();
        if let Some(entry) = entries.find(|entry| entry.remark == concern.remark) {
            entry.remedy = Some(remedy);
        }
    }

    /// All the notes, with `summary` and the doubts first, and the doubts by themselves.
    pub fn report(&self, summary: String) -> (Vec<String>, Vec<Doubt>) {
        let (mut notes, mut doubts) = (vec![summary], Vec::new());
        for entry in &self.entries {
            let text = match (entry.places.list(), entry.advice) {
                (None, _) => entry.remark.clone(),
                (Some(list), None | Some("")) => format!("{}: {list}.", entry.remark),
                (Some(list), Some(advice)) => format!("{}: {list}. {advice}.", entry.remark),
            };
            match entry.advice {
                None => notes.push(text),
                Some(_) => {
                    notes.insert(1 + doubts.len(), text.clone());
                    let remedy = entry.remedy.clone();
                    doubts.push(Doubt { text, remedy });
                }
            }
        }
        (notes, doubts)
    }
}

/// The counts of a file's first frame.
#[derive(Clone, Copy, Default)]
pub(crate) struct Census {
    closed: usize,
    open: usize,
    vertices: usize,
}

impl Census {
    pub fn add(&mut self, vertices: usize, closed: bool) {
        self.vertices += vertices;
        self.closed += usize::from(closed);
        self.open += usize::from(!closed);
    }

    /// "Read 2 closed curves (8 vertices) from `format`."
    pub fn summary(self, frames: usize, format: &str) -> String {
        let curves = match (self.closed, self.open) {
            (closed, 0) => counted(closed, "closed curve"),
            (0, open) => counted(open, "open curve"),
            (closed, open) => format!("{closed} closed and {}", counted(open, "open curve")),
        };
        let frames = match frames {
            1 => String::new(),
            count => format!("{}, the first with ", counted(count, "frame")),
        };
        let vertices = counted(self.vertices, "vertex");
        format!("Read {frames}{curves} ({vertices}) from {format}.")
    }
}
