//! The notes and doubts of one reading. Each sort is reported once, with the site at which it first arose.

use linkscope_model::wording::Mentions;
use linkscope_model::{Finding, Kind, Remedy};

use super::message::Message;
use super::place::Site;

/// The places that one message will list.
#[derive(Default)]
pub struct Occurrences {
    first: Option<Site>,
    mentions: Mentions,
}

impl Occurrences {
    pub fn add(&mut self, site: Site, describe: impl FnOnce() -> String) {
        self.first.get_or_insert(site);
        self.mentions.add(describe);
    }

    pub fn list(&self) -> Option<String> {
        self.mentions.list()
    }
}

#[derive(Default)]
pub struct Findings {
    /// Where there are mentions, the text still has its `{}`.
    entries: Vec<(Finding, Mentions)>,
    /// The frame being read, from 0. Past the first, a doubt's places name it, and those of notes are not kept.
    pub frame: usize,
    /// The file being read, where that is a topology or a later piece of a trajectory.
    pub file: Option<String>,
}

impl Findings {
    /// A curve is one of the frame being read.
    fn finding(&self, message: &Message, text: String, mut site: Site) -> Finding {
        site.frame = site.frame.or(site.curve.map(|_| self.frame));
        Finding {
            place: site.in_file(self.file.clone()),
            ..Finding::new(message.kind, message.code, text)
        }
    }

    fn position(&self, message: &Message) -> Option<usize> {
        self.entries
            .iter()
            .position(|(own, _)| own.code == message.code)
    }

    fn position_or_add(&mut self, message: &Message, site: Site) -> usize {
        self.position(message).unwrap_or_else(|| {
            let finding = self.finding(message, message.text.into(), site);
            self.entries.push((finding, Mentions::default()));
            self.entries.len() - 1
        })
    }

    /// The frame being read.
    pub fn in_frame(&self) -> Site {
        Site::frame(self.frame)
    }

    /// Adds a message that has no `{}`, unless it is there already.
    pub fn add(&mut self, message: &Message, site: Site) {
        self.position_or_add(message, site);
    }

    /// Adds a message with a detail for its `{}`. Another detail makes another finding.
    pub fn add_with(&mut self, message: &Message, detail: &str, site: Site) {
        self.adopt(self.finding(message, message.text.replacen("{}", detail, 1), site));
    }

    /// Adds a message that lists these places, if there are any.
    pub fn add_list(&mut self, message: &Message, places: &Occurrences) {
        if let (Some(list), Some(site)) = (places.list(), places.first) {
            self.add_with(message, &list, site);
        }
    }

    /// Adds one more place to the list of a message.
    pub fn mention(&mut self, message: &Message, site: Site, describe: &dyn Fn() -> String) {
        let frame = self.frame;
        if frame == 0 || message.kind == Kind::Doubt {
            let position = self.position_or_add(message, site);
            self.entries[position].1.add(|| match frame {
                0 => describe(),
                _ => format!("{} in frame {}", describe(), frame + 1),
            });
        }
    }

    /// Adds a finding that is whole, unless it only repeats another.
    pub fn adopt(&mut self, finding: Finding) {
        if !self.entries.iter().any(|(own, _)| is_repeat(own, &finding)) {
            self.entries.push((finding, Mentions::default()));
        }
    }

    /// Takes back a finding that has been settled.
    pub fn withdraw(&mut self, message: &Message) {
        self.entries.retain(|(own, _)| own.code != message.code);
    }

    /// Gives a remedy to a doubt, if it has been raised.
    pub fn offer(&mut self, message: &Message, remedy: Remedy) {
        if let Some(position) = self.position(message) {
            self.entries[position].0.remedy = Some(remedy);
        }
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// The curves of the findings after the first `count`, so that they can follow the curves into another order.
    pub fn curves_after(&mut self, count: usize) -> impl Iterator<Item = &mut usize> {
        self.entries[count..]
            .iter_mut()
            .filter_map(|(own, _)| own.place.curve.as_mut())
    }

    /// The summary, then the doubts, then the notes.
    pub fn report(&self, summary: String) -> Vec<Finding> {
        let mut all = vec![Finding::note(Finding::SUMMARY, summary)];
        for kind in [Kind::Doubt, Kind::Note] {
            for (own, mentions) in self.entries.iter().filter(|(own, _)| own.kind == kind) {
                let mut finding = own.clone();
                if let Some(list) = mentions.list() {
                    finding.text = own.text.replacen("{}", &list, 1);
                }
                all.push(finding);
            }
        }
        all
    }
}

/// Whether two findings are of one sort and have the same details, wherever they arose.
pub fn is_repeat(first: &Finding, second: &Finding) -> bool {
    first.code == second.code && first.text == second.text
}
