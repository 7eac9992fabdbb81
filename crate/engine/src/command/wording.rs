//! What the text, the CSV and the comparison say alike.

use std::collections::BTreeMap;

use linkscope_core::Shift;
use linkscope_model::{Answer, Subject};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::text::listed;

const MAX_DECIMALS: f64 = 6.0;

/// The names of a frame's curves. Those of one name are told apart by their places, counted from 1.
pub struct Names(Vec<String>);

impl Names {
    pub fn new<'a>(names: impl Iterator<Item = &'a String> + Clone) -> Self {
        let mut counts = BTreeMap::<_, usize>::new();
        for name in names.clone() {
            *counts.entry(name).or_default() += 1;
        }
        let told_apart = |(place, name): (usize, &String)| match counts[name] {
            1 => name.clone(),
            _ => format!("{name} #{}", place + 1),
        };
        Self(names.enumerate().map(told_apart).collect())
    }

    /// "A and B", "A and its own image [1, 0, 0]".
    pub fn subject(&self, places: &[usize], shift: Option<Shift>) -> String {
        let names: Vec<String> = match *places {
            [i, j] if i == j => vec![self.0[i].clone(), "its own image".into()],
            _ => places.iter().map(|&place| self.0[place].clone()).collect(),
        };
        match shift.filter(|&shift| shift != [0; 3]) {
            Some(shift) => format!("{} {shift:?}", listed(&names)),
            None => listed(&names),
        }
    }
}

/// A real value with no more decimals than its bound supports.
pub fn rounded((value, error_bound): (f64, f64)) -> String {
    let decimals = (-error_bound.log10()).floor().clamp(0.0, MAX_DECIMALS) as usize;
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(size) if size.bytes().all(|byte| matches!(byte, b'0' | b'.')) => size.into(),
        _ => text,
    }
}

fn touching([first, second]: [usize; 2]) -> String {
    format!("segments {first} and {second} touch")
}

/// Why there is no number. An estimate is never shown.
pub fn why_not(answer: &Answer) -> String {
    match answer {
        Answer::Certified { .. } => String::new(),
        Answer::Uncertified { reason, .. } => reason.clone(),
        Answer::Intersecting { segments } => touching(*segments),
    }
}

/// The fields of a link's type that are put into words.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct LinkType {
    pub status: String,
    names: Vec<String>,
    titles: Vec<String>,
    knotted: Option<bool>,
    separable: Option<bool>,
    reason: Option<String>,
    segments: Option<[usize; 2]>,
}

impl LinkType {
    pub fn from_json(json: &RawValue) -> Self {
        serde_json::from_str(json.get()).unwrap_or_default()
    }

    /// A name only ever matches, and "proved" is kept for what is.
    pub fn text(&self, subject: &Subject) -> String {
        if let Some(segments) = self.segments {
            return format!("no type: {}", touching(segments));
        }
        let title = |(name, title): (&String, &String)| {
            if name == title {
                name.clone()
            } else {
                format!("{name} ({title})")
            }
        };
        let titles: Vec<String> = self.names.iter().zip(&self.titles).map(title).collect();
        let mut claims = vec![match (&self.reason, &titles[..]) {
            (Some(reason), _) => format!("not named: {reason}"),
            (None, []) => "matches nothing in the table".into(),
            (None, _) => format!("matches {}", listed(&titles)),
        }];
        for (is_so, word) in [(self.knotted, "knotted"), (self.separable, "separable")] {
            claims.extend(
                is_so.map(|is_so| format!("proved {}{word}", if is_so { "" } else { "not " })),
            );
        }
        match (self.separable, subject.shift) {
            (Some(true), Some(_)) => claims.join("; ") + " in this image",
            _ => claims.join("; "),
        }
    }
}
