//! The topology of oxDNA, in the classic or the 5′→3′ form.

use linkscope_model::wording::{counted, quoted};

use super::is_count;
use crate::decode::text::{first_lines, words};
use crate::finding::error::{Error, Result};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, Topology};

pub(crate) const FORMAT: Format = Format::of_particles(
    &[],
    Test::Start(
        |text| match first_lines(text).map(words).each_ref().map(Vec::as_slice) {
            [[_, _, "5->3"], _] => true,
            [[nucleotides, strands], [strand, _, before, after]] => {
                [nucleotides, strands, strand, before, after]
                    .iter()
                    .all(|word| is_count(word.trim_start_matches('-')))
            }
            [counts @ [_, _, _, _, _], [strand, base, before, after, ..]] => {
                counts.iter().all(|word| is_count(word))
                    && base.starts_with(|c: char| c.is_ascii_alphabetic())
                    && [strand, before, after]
                        .iter()
                        .all(|word| is_count(word.trim_start_matches('-')))
            }
            _ => false,
        },
    ),
    ParticleFormat {
        title: "an oxDNA topology",
        role: |_, _| Role::Topology,
        streams: false,
        open: |_| Box::new(Strands),
    },
);

/// A strand, a base, and the 3′ and the 5′ neighbour, counted from 0 and with −1 for none. The bonds are kept from
/// 3′ to 5′. In ANM-oxDNA an amino acid has such a line, which goes on with the springs to other residues.
fn add_nucleotide(line: &str, count: usize, topology: &mut Topology) -> Option<()> {
    let [strand, _, before, after, ..] = words(line)[..] else {
        return None;
    };
    let own = topology.molecules.len() as u32;
    topology.molecules.push(strand.parse().ok()?);
    let row = |word: &str| {
        word.parse()
            .ok()
            .filter(|&other: &u32| (other as usize) < count)
    };
    if before != "-1" {
        topology.bonds.push([row(before)?, own]);
    }
    if after != "-1" {
        topology.bonds.push([own, row(after)?]);
    }
    Some(())
}

/// The rows strand by strand, each in the direction of its bonds, or none if they are in that order already.
/// A ring starts at its first row.
fn sequence(Topology { count, bonds, .. }: &Topology) -> Result<Vec<u32>> {
    let (mut before, mut after) = (vec![None; *count], vec![None; *count]);
    for &[from, to] in bonds {
        if *after[from as usize].get_or_insert(to) != to
            || *before[to as usize].get_or_insert(from) != from
        {
            return Err(Error::new(format!(
                "the nucleotides {from} and {to}, counted from 0, disagree with others on their 3′ and 5′ neighbours"
            )));
        }
    }
    let (mut rows, mut is_listed) = (Vec::new(), vec![false; *count]);
    for lowest in 0..*count as u32 {
        if is_listed[lowest as usize] {
            continue;
        }
        let mut start = lowest;
        while let Some(row) = before[start as usize] {
            start = row;
            if start == lowest {
                break;
            }
        }
        let mut next = Some(start);
        while let Some(row) = next.filter(|&row| !is_listed[row as usize]) {
            rows.push(row);
            (is_listed[row as usize], next) = (true, after[row as usize]);
        }
    }
    Ok(if rows.is_sorted() { Vec::new() } else { rows })
}

/// A sequence, in which a special base stands in brackets, and then settings.
fn add_strand(line: &str, count: usize, topology: &mut Topology) -> Option<()> {
    let mut words = line.split_ascii_whitespace();
    let length = words
        .next()?
        .bytes()
        .filter(|&byte| byte.is_ascii_alphabetic() || byte == b'(')
        .count();
    let (start, strand) = (
        topology.molecules.len(),
        topology.molecules.last().map_or(1, |last| last + 1),
    );
    let [first, last] = [start, start + length.checked_sub(1)?].map(|k| k as u32);
    if start + length > count {
        return None;
    }
    topology.molecules.resize(start + length, strand);
    topology.bonds.extend((first..last).map(|k| [k, k + 1]));
    let is_circular = |word: &str| {
        ["circular=true", "circular=1", "circular=yes"]
            .iter()
            .any(|own| own.eq_ignore_ascii_case(word))
    };
    topology
        .bonds
        .extend(words.any(is_circular).then_some([last, first]));
    Some(())
}

/// Takes a line of a topology of so many nucleotides, unless it is malformed.
type AddLine = fn(&str, usize, &mut Topology) -> Option<()>;

struct Strands;

impl Reader for Strands {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        _: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let (header, topology) = (cursor.need_line("the counts")?, &mut particles.topology);
        let count = cursor.count(words(&header).first().unwrap_or(&""))?;
        let (add, what): (AddLine, _) = match header.contains("5->3") {
            true => (add_strand, "a strand"),
            false => (add_nucleotide, "a nucleotide and its neighbours"),
        };
        let promise = counted(count, "nucleotide");
        while let Some(line) = cursor.filled_line()? {
            if !line.starts_with('#')
                && (topology.molecules.len() == count || add(&line, count, topology).is_none())
            {
                return Err(cursor.fault(format!(
                    "{} is not {what} among the {promise} of line 1",
                    quoted(&line)
                )));
            }
        }
        if topology.molecules.len() < count {
            return Err(cursor.fault(Error::cut_short(format!(
                "the file is cut short: line 1 promises {promise}, and it has {}",
                topology.molecules.len()
            ))));
        }
        (topology.count, topology.has_all_bonds, topology.is_nucleic) = (count, true, true);
        particles.sequence = sequence(topology)?;
        Ok(true)
    }
}
