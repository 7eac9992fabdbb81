//! A trajectory gives the same frames however its bytes arrive, and in whatever order they are asked for.

use linkscope_core::Vec3;
use linkscope_formats::{HEAD_BYTES, Progress, ReadOptions, Stream};

use crate::support::{Fixture, fixtures};

struct Feed<'a> {
    stream: Stream,
    bytes: &'a [u8],
    at: usize,
    piece: usize,
}

impl<'a> Feed<'a> {
    fn new(file: &'a Fixture, piece: usize) -> Self {
        let mut stream = Stream::new(&file.name, None, ReadOptions::default());
        if let Some(topology) = &file.topology {
            stream.set_topology(topology, "").unwrap();
        }
        Self {
            stream,
            bytes: &file.bytes,
            at: 0,
            piece,
        }
    }

    /// The next frame's number, offset and points.
    fn next(&mut self) -> Option<(usize, u64, Vec<Vec3>)> {
        loop {
            match self.stream.advance().unwrap() {
                Progress::Frame(frame) => {
                    return Some((frame.number, frame.offset, frame.points.clone()));
                }
                Progress::Hungry if self.at == self.bytes.len() => self.stream.end(),
                Progress::Hungry => {
                    let end = self.bytes.len().min(self.at + self.piece);
                    self.stream
                        .push(&self.bytes[std::mem::replace(&mut self.at, end)..end]);
                }
                Progress::Done | Progress::Whole(_) => return None,
            }
        }
    }
}

/// Those that can be joined end to end, repeated until they are longer than the start that is read first.
fn long_trajectories() -> Vec<Fixture> {
    let endings = [
        ".lammpstrj",
        ".lammpstrj.gz",
        "box.extxyz",
        ".xtc",
        ".dat",
        ".gro",
    ];
    let mut files = fixtures();
    files.retain(|file| endings.iter().any(|ending| file.name.ends_with(ending)));
    for file in &mut files {
        let unpacked = file.bytes.len() * if file.name.ends_with(".gz") { 3 } else { 1 };
        file.bytes = file.bytes.repeat(3 * HEAD_BYTES / 2 / unpacked);
    }
    assert_eq!(files.len(), 12);
    files
}

#[test]
fn pieces_of_any_size_give_the_same_frames() {
    for file in long_trajectories() {
        let points = |frame: &Vec<linkscope_formats::NamedCurve>| {
            frame
                .iter()
                .flat_map(|named| named.curve.points())
                .copied()
                .collect()
        };
        let expected: Vec<Vec<Vec3>> = file.read().unwrap().frames.iter().map(points).collect();
        for piece in [13, 70_001] {
            let mut feed = Feed::new(&file, piece);
            let frames = std::iter::from_fn(|| feed.next().map(|frame| frame.2));
            assert!(
                frames.eq(expected.iter().cloned()),
                "{file:?} in pieces of {piece}"
            );
        }
    }
}

#[test]
fn any_frame_can_be_read_again() {
    for file in long_trajectories() {
        let mut first = Feed::new(&file, 4096);
        let frames: Vec<_> = std::iter::from_fn(|| first.next()).collect();
        let mut feed = Feed::new(&file, 4096);
        feed.next();
        let last = frames.len() - 1;
        for index in [last, 0, 1, last / 2, last / 2 - 1, last, last, 2] {
            let (number, offset, _) = frames[index];
            feed.at = feed
                .stream
                .seek(number, offset)
                .map_or(feed.at, |at| at as usize);
            assert!(
                feed.next().as_ref() == Some(&frames[index]),
                "{file:?}, frame {index}"
            );
        }
    }
}
