//! A trajectory gives the same frames however its bytes arrive, and in whatever order they are asked for.

use linkscope_engine::read::Position;
use linkscope_formats::{HEAD_BYTES, Progress, Stream};
use linkscope_model::ReadOptions;

use crate::simulators;
use crate::support::{Fixture, Host, fixtures};

/// Where each frame starts. The engine tells that only of a trajectory with millions of vertices.
fn positions(file: &Fixture) -> Vec<Position> {
    let mut stream = Stream::new(&file.name, None, ReadOptions::default());
    if let Some(topology) = &file.topology {
        stream.set_topology(topology, "").unwrap();
    }
    let (mut pieces, mut positions) = (file.bytes.chunks(4096), Vec::new());
    loop {
        match stream.advance().unwrap() {
            Progress::Frame(frame) => positions.push(Position {
                file: 0,
                frame: frame.number,
                offset: frame.offset,
            }),
            Progress::NeedsBytes => match pieces.next() {
                Some(piece) => stream.push(piece),
                None => stream.end(),
            },
            Progress::Done | Progress::Whole(_) => return positions,
        }
    }
}

fn in_pieces(file: &Fixture, piece: usize) -> Host<'_> {
    Host {
        piece: Some(piece),
        ..file.host()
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
    files.extend(simulators::long_trajectories());
    files
}

#[test]
fn pieces_of_any_size_give_the_same_frames() {
    for file in long_trajectories() {
        let expected = file.read().unwrap();
        for piece in [13, 70_001] {
            assert!(
                in_pieces(&file, piece).read().unwrap() == expected,
                "{file:?} in pieces of {piece}"
            );
        }
    }
}

#[test]
fn any_frame_can_be_read_again() {
    for file in long_trajectories() {
        let (frames, positions) = (file.read().unwrap().frames, positions(&file));
        assert_eq!(frames.len(), positions.len());
        let last = frames.len() - 1;
        let wanted = [last, 0, 1, last / 2, last / 2 - 1, last, last, 2];
        let (numbers, read) = in_pieces(&file, 4096)
            .read_at(&wanted.map(|index| positions[index]))
            .unwrap();
        assert_eq!(numbers, wanted, "{file:?}");
        for (index, frame) in wanted.into_iter().zip(read.frames) {
            assert!(frame == frames[index], "{file:?}, frame {index}");
        }
    }
}
