//! A scene file as one more format, to which the reading options apply.

use linkscope_model::{Finding, Invalid, Kind, ReadOptions, Reading, Remedy, Scene, file};
use serde::de::IgnoredAny;

use crate::curves::builder::Builder;
use crate::finding::error::{Error, Result};
use crate::finding::findings::is_repeat;
use crate::finding::message::Message;
use crate::finding::note;

/// Completes the sentence "Read 2 curves from …".
pub const TITLE: &str = "a Linkscope scene";

/// Whether these options answer the question that a doubt has raised. After a split, closure is judged anew.
fn settles(options: &ReadOptions, doubt: &Finding) -> bool {
    let is_split = !options.split.is_empty();
    doubt
        .remedy
        .as_ref()
        .and_then(Remedy::options)
        .is_some_and(|other| {
            (is_split && !other.split.is_empty())
                || (other.closed.is_some() && (is_split || options.closed.is_some()))
        })
}

/// Whether these options make a note on the ends of the curves untrue.
fn is_overruled(options: &ReadOptions, finding: &Finding) -> bool {
    let is_among = |notes: &[&Message]| notes.iter().any(|note| note.code == finding.code);
    let on_closed = [
        note::ASSUMED_CLOSED,
        note::CLOSED_BY_BOND,
        note::CLOSED_BY_DISTANCE,
        note::CLOSED_BY_STEP,
        note::DUPLEX_SIGN,
        note::POLYLINE_CLOSED,
    ];
    let overrules = |closed: bool| !options.split.is_empty() || options.closed == Some(!closed);
    (overrules(true) && is_among(&on_closed))
        || (overrules(false) && is_among(&[note::CHAINS_OPEN]))
}

/// The fresh findings, with each stored one that still holds put after the fresh ones of its kind.
fn renewed(stored: Vec<Finding>, mut fresh: Vec<Finding>, options: &ReadOptions) -> Vec<Finding> {
    let is_found_again = |own: &Finding| fresh.iter().any(|new| is_repeat(own, new));
    let holds = |own: &Finding| {
        !settles(options, own) && !is_overruled(options, own) && !is_found_again(own)
    };
    let (doubts, notes): (Vec<_>, Vec<_>) = stored
        .into_iter()
        .filter(holds)
        .partition(|own| own.kind == Kind::Doubt);
    let comes_first = |own: &&Finding| own.code == Finding::SUMMARY || own.kind == Kind::Doubt;
    let end = fresh.iter().take_while(comes_first).count();
    fresh.splice(end..end, doubts);
    fresh.extend(notes);
    fresh
}

/// Gives a refusal its code. Of a scene file in a known version, only the limits are refused with no place.
fn explain(text: &str, invalid: Invalid) -> Error {
    // The parser takes a number that ends in one of these for a wrong one, even at the end of the text.
    let start = text.trim_end_matches(['-', '+', '.', 'e', 'E']);
    let is_cut = || serde_json::from_str::<IgnoredAny>(start).is_err_and(|error| error.is_eof());
    let code = match invalid.place {
        _ if file::version_of(text) > Some(file::VERSION) => Error::UNSUPPORTED_FORMAT,
        None => Error::PAST_LIMIT,
        Some(_) if is_cut() => Error::CUT_SHORT,
        Some(_) => return invalid.into(),
    };
    Error::from(invalid).with_code(code)
}

/// The first reading, with those of the later options that changed the curves.
fn read_again(mut reading: Reading, later: &ReadOptions) -> Reading {
    reading.options.closed = later.closed.or(reading.options.closed);
    reading.options.keep_wrapped |= later.keep_wrapped;
    if !later.split.is_empty() {
        reading.options.split.clone_from(&later.split);
    }
    reading
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let Scene {
        frames,
        meta: mut stored,
    } = file::decode(text).map_err(|invalid| explain(text, invalid))?;
    let options = builder.options.clone();
    builder.set_cells(frames.iter().map(|frame| frame.cell).collect());
    for (number, frame) in frames.into_iter().enumerate() {
        if options.frames.contains(number) {
            for own in frame.curves {
                builder.add_stored(own)?;
            }
        }
        builder.end_frame()?;
    }
    let Scene {
        frames,
        meta: fresh,
    } = builder.finish(TITLE)?;
    let has_summary = stored
        .findings
        .first()
        .is_some_and(|first| first.code == Finding::SUMMARY);
    if !has_summary || options != ReadOptions::default() {
        if has_summary {
            stored.findings.remove(0);
        }
        stored.findings = renewed(stored.findings, fresh.findings, &options);
    }
    let exists = |&place: &usize| place < frames[0].curves.len();
    stored
        .duplexes
        .retain(|pair| options.split.is_empty() && pair.iter().all(exists));
    stored.reading = stored
        .reading
        .map(|first| read_again(first, &options))
        .or(fresh.reading);
    Ok(Scene {
        frames,
        meta: stored,
    })
}
