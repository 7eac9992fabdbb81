//! The linear chains of Z1 and Z1+. A frame has the number of chains, the sides of the box, and the chains' beads.
//!
//! A configuration lists all the lengths before the beads, where "3*20" stands for "20 20 20". In the `.dat` files
//! that Z1+ writes, each chain follows its own length. A line "-1" and the shear may end either.

use linkscope_core::Vec3;
use linkscope_model::limits::{MAX_CURVES, MAX_VERTICES};
use linkscope_model::wording::{counted, quoted};

use super::is_count;
use crate::decode::number;
use crate::decode::text::{Lines, words};
use crate::finding::error::{Error, check_limit};
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::rows::Columns;
use crate::particles::{Cursor, Detail, Particles, Reader, Request, Step, upright};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["z1"],
    Test::Start(|text| recognises(text).is_some()),
    ParticleFormat {
        title: "a Z1 configuration",
        role: |_, _| Role::Curves,
        streams: true,
        open: |_| Box::new(Chains),
    },
);

/// A molecule of fewer beads would be left out as solvent.
const FEWEST_NODES: usize = 4;
/// An edge is cut into so many parts at most.
const MOST_PARTS: usize = 64;

/// The number of chains and their length, from "3*20" or "20".
fn repeated(word: &str) -> Option<(usize, usize)> {
    let (times, length) = word.split_once('*').unwrap_or(("1", word));
    let count = |word: &str| word.parse().ok().filter(|&count| count > 0);
    count(times).zip(count(length))
}

fn are_numbers(words: &[&str]) -> bool {
    words.len() >= 3 && words.iter().all(|word| number::parse(word).is_some())
}

fn recognises(text: &str) -> Option<()> {
    let mut lines = Lines::new(text)
        .map(|(_, line)| line)
        .filter(|line| !line.trim_ascii().is_empty());
    let chains: usize = lines.next()?.trim_ascii().parse().ok()?;
    let is_side = |word: &&str| number::parse(word).is_some_and(|side| side > 0.0);
    let sides = words(lines.next()?);
    (sides.len() == 3 && sides.iter().all(is_side)).then_some(())?;
    let (mut listed, mut beads, mut looks_like_points) = (0_usize, 0_usize, false);
    while listed < chains {
        let line = lines.next()?;
        let row = words(line);
        if listed == 1 && are_numbers(&row) && chains > 1 && (row.len() == 3 || line.contains('.'))
        {
            return Some(());
        }
        looks_like_points |= listed == 0 && row.len() == 3 && !line.contains('*');
        for word in line.split_ascii_whitespace() {
            let (times, length) = repeated(word)?;
            listed = listed.saturating_add(times);
            beads = beads.saturating_add(times.saturating_mul(length));
        }
    }
    let first = lines.next()?;
    let is_bead = |line: &&str| {
        let row = words(line);
        are_numbers(&row) && (row.len() == 3 || chains == 1)
    };
    let rows = || 1 + lines.take_while(is_bead).count();
    // Points with whole coordinates after their count would pass for a box and lengths.
    let is_table = looks_like_points && {
        let rows = rows();
        chains != 3 || rows < 6 || (rows != beads && !first.contains('.'))
    };
    (listed == chains && beads > 1 && is_bead(&first) && !is_table).then_some(())
}

fn need_filled(cursor: &mut Cursor, what: &str) -> Step<String> {
    loop {
        let line = cursor.need_line(what)?;
        if !line.is_empty() {
            return Ok(line.into());
        }
    }
}

/// Adds the lengths on the next line, of which there may be so many in all.
fn read_lengths(cursor: &mut Cursor, chains: usize, lengths: &mut Vec<usize>) -> Step<()> {
    let line = need_filled(cursor, "the length of each chain")?;
    for word in line.split_ascii_whitespace() {
        let Some((times, length)) = repeated(word) else {
            return Err(cursor.fault(format!(
                "{} stands where a chain's length should be",
                quoted(word)
            )));
        };
        if times > chains - lengths.len() {
            let chains = counted(chains, "chain");
            return Err(cursor.fault(format!("there are more lengths than the frame's {chains}")));
        }
        lengths.resize(lengths.len() + times, length);
    }
    Ok(())
}

fn check_beads(cursor: &Cursor, beads: impl Iterator<Item = usize>) -> Step<usize> {
    let beads = beads.fold(0, usize::saturating_add);
    check_limit(beads as u64, MAX_VERTICES, "vertices").map_err(|cause| cursor.fault(cause))?;
    Ok(beads)
}

fn next_width(cursor: &Cursor) -> Step<usize> {
    Ok(cursor
        .clone()
        .filled_line()?
        .map_or(0, |line| words(&line).len()))
}

/// Adds points along the edges of a taut path, so that none is longer than `longest` and there are enough.
fn subdivided(path: &[Vec3], longest: f64) -> impl Iterator<Item = Vec3> {
    let fewest = if path.len() < FEWEST_NODES {
        FEWEST_NODES - 1
    } else {
        1
    };
    let edges = path.windows(2).flat_map(move |edge| {
        let parts = ((edge[1] - edge[0]).length() / longest).ceil() as usize;
        let parts = parts.clamp(fewest, MOST_PARTS);
        let inner = (1..parts).map(move |k| edge[0].lerp(edge[1], k as f64 / parts as f64));
        inner.chain([edge[1]])
    });
    path.first().copied().into_iter().chain(edges)
}

/// Reads chains that each follow their length, of which the first has been read. A node may have further values.
/// They are unwrapped, and their edges are kept well within the box, so that none seems to cross its boundary.
fn read_paths(
    cursor: &mut Cursor,
    (chains, sides): (usize, [f64; 3]),
    lengths: &mut Vec<usize>,
    request: &mut Request,
) -> Step<Vec<Vec3>> {
    let (mut points, longest) = (Vec::new(), sides.into_iter().fold(f64::MAX, f64::min) / 3.0);
    for chain in 0..chains {
        if chain == lengths.len() {
            read_lengths(cursor, chains, lengths)?;
        }
        check_beads(cursor, [points.len(), lengths[chain]].into_iter())?;
        let mut path = Vec::new();
        for _ in 0..lengths[chain] {
            let line = need_filled(cursor, "the last node of a chain")?;
            path.push(cursor.numbers::<3>(&line)?.into());
        }
        let start = points.len();
        for point in subdivided(&path, longest) {
            points.push(point);
            check_beads(cursor, [points.len()].into_iter())?;
        }
        lengths[chain] = points.len() - start;
        if lengths[chain] > path.len() {
            request.findings.add(note::POINTS_ADDED, Site::curve(chain));
        }
    }
    Ok(points)
}

/// The shift along x of the box's image along y. It is the last of the values after a frame, each on a line of its
/// own, of which the first is −1. The count that starts the next frame stands alone too, but before a box.
fn read_shear(cursor: &mut Cursor) -> Step<f64> {
    let mut values = Vec::new();
    loop {
        let mut ahead = cursor.clone();
        let Some(line) = ahead.filled_line()? else {
            break;
        };
        if words(&line).len() > 1 {
            return Err(ahead.fault("there are more rows than the lengths of the chains add up to"));
        }
        if is_count(&line) && next_width(&ahead)? > 1 {
            break;
        }
        values.push(ahead.numbers::<1>(&line)?[0]);
        *cursor = ahead;
        if values.len() > 3 {
            break;
        }
    }
    match values[..] {
        [] | [0.0] => Ok(0.0),
        [-1.0, shear] | [-1.0, _, shear] => Ok(shear),
        [_] => Err(cursor.fault(Error::cut_short(
            "the file is cut short: it ends before the shear or the box",
        ))),
        _ => Err(cursor.fault("only a line “-1” and the shear may follow the chains")),
    }
}

struct Chains;

impl Reader for Chains {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let Some(line) = cursor.filled_line()? else {
            return Ok(false);
        };
        let chains = cursor.count(&line)?;
        check_limit(chains as u64, MAX_CURVES, "curves").map_err(|cause| cursor.fault(cause))?;
        let line = need_filled(cursor, "the box")?;
        let (sides, mut lengths) = (cursor.numbers(&line)?, Vec::new());
        read_lengths(cursor, chains, &mut lengths)?;
        let width = next_width(cursor)?;
        let are_paths = lengths.len() == 1 && width >= 3 && (chains > 1 || width > 3);
        if are_paths {
            particles.positions = read_paths(cursor, (chains, sides), &mut lengths, request)?;
        } else {
            while lengths.len() < chains {
                read_lengths(cursor, chains, &mut lengths)?;
            }
            let promise = (
                check_beads(cursor, lengths.iter().copied())?,
                cursor.line_number(),
            );
            Columns::with_axes(3, 0).read(cursor, promise, request.detail, particles)?;
        }
        let mut vectors = upright(sides);
        vectors[1].x = read_shear(cursor)?;
        particles.cell = request.cell(vectors, [true; 3], Vec3::from(sides) * -0.5);

        let Particles {
            topology,
            positions,
            cell,
            ..
        } = particles;
        for (molecule, length) in (1..).zip(lengths) {
            topology
                .molecules
                .resize(topology.molecules.len() + length, molecule);
        }
        let bonds =
            (1..positions.len()).filter(|&k| topology.molecules[k - 1] == topology.molecules[k]);
        // Such an edge of a path would be shortened as though it crossed the boundary.
        let is_long = |k: usize| {
            cell.is_some_and(|cell| 2.0 * (positions[k] - positions[k - 1]).length() > cell.width())
        };
        if are_paths && bonds.clone().any(is_long) {
            *cell = None;
            request
                .findings
                .add(doubt::BOX_TOO_SMALL, request.findings.in_frame());
        }
        if request.detail == Detail::Full {
            topology.bonds = bonds.map(|k| [k as u32 - 1, k as u32]).collect();
        }
        (topology.count, topology.has_all_bonds) = (positions.len(), true);
        particles.is_unwrapped = are_paths;
        Ok(true)
    }
}
