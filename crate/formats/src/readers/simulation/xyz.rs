//! XYZ: for each frame a count, a line of comment, and a row for each atom. In extended XYZ the comment gives
//! the box and names the columns.

use linkscope_model::wording::{counted, quoted};

use super::extended_xyz::{self, Properties};
use super::{is_count, timestep};
use crate::decode::number;
use crate::decode::text::{Lines, first_lines};
use crate::finding::doubt;
use crate::finding::error::Error;
use crate::format::{Format, HEAD_BYTES, ParticleFormat, Role, Test};
use crate::particles::rows::{Column, Columns, words_of};
use crate::particles::{Cursor, Detail, Label, Particles, Reader, Request, Step, Topology};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["extxyz", "exyz"],
    Test::Start(recognises),
    ParticleFormat {
        title: "a chemical XYZ file",
        role,
        streams: true,
        open: |_| Box::new(Xyz::default()),
    },
);

/// For an element or a type and then three numbers: whether the element is a word, and how many values there are.
fn shape(line: &str) -> Option<(bool, usize)> {
    let words = words_of(line);
    let is_number = |word: &str| number::parse(&word.replace(',', ".")).is_some();
    let [element, x, y, z, ..] = words[..] else {
        return None;
    };
    let is_element = !is_number(element) || (is_count(element) && !element.starts_with('0'));
    (is_element && [x, y, z].into_iter().all(is_number))
        .then_some((!is_number(element), words.len()))
}

fn without_commas(line: &str) -> &str {
    line.trim().trim_end_matches([',', ';'])
}

fn recognises(text: &str) -> bool {
    let text = text.trim_start();
    let [count, comment, row] = first_lines(text);
    if !is_count(without_commas(count)) {
        return false;
    }
    let is_extended = ["Properties", "properties", "Lattice"]
        .iter()
        .any(|key| comment.contains(key))
        && comment.contains('=');
    match shape(row) {
        _ if is_extended => true,
        // A comment may look like a row. The count then shows whether it is one.
        Some(own @ (is_word, _)) if shape(comment) == Some(own) => {
            let last = Lines::new(text).nth(
                without_commas(count)
                    .parse::<usize>()
                    .unwrap_or(0)
                    .saturating_add(1),
            );
            last.map_or(is_word && text.len() + 100 > HEAD_BYTES, |(_, line)| {
                shape(line) == Some(own)
            })
        }
        own => own.is_some(),
    }
}

fn role(head: &[u8], is_whole: bool) -> Role {
    let text = String::from_utf8_lossy(head.trim_ascii());
    let count = first_lines::<1>(&text)[0]
        .trim()
        .parse::<usize>()
        .unwrap_or(usize::MAX);
    match is_whole && text.lines().count().saturating_sub(2) <= count {
        true => Role::Snapshot,
        false => Role::Frames,
    }
}

#[derive(Default)]
struct Xyz {
    /// Those of the latest frame, and the text that declared them.
    properties: Properties,
    declared: Option<String>,
    /// The counts of the first frame and of the latest, and the line of that.
    first: Option<usize>,
    promise: (usize, usize),
}

impl Xyz {
    /// A frame that declares no columns has those of the one before.
    fn settle_columns(&mut self, comment: &str, cursor: &Cursor, request: &Request) -> Step<()> {
        match extended_xyz::value(comment, "Properties") {
            Some(text) if self.declared.as_deref() != Some(text) => {
                self.properties =
                    extended_xyz::properties(text).map_err(|cause| cursor.fault(cause))?;
                self.declared = Some(text.into());
            }
            None if self.declared.is_none()
                && (request.detail == Detail::Full || self.first.is_none()) =>
            {
                let width = cursor
                    .clone()
                    .filled_line()?
                    .map_or(0, |row| words_of(&row).len());
                let mut columns = Columns::with_axes(width.max(3), usize::from(width > 3));
                if width > 3 {
                    columns.0[0] = Column::Kind;
                }
                self.properties = Properties {
                    columns,
                    ..Properties::default()
                };
            }
            _ => return Ok(()),
        }
        if request.options.columns.is_empty() {
            return Ok(());
        }
        let Properties { columns, names, .. } = &mut self.properties;
        columns
            .choose(request.options, names)
            .map_err(|cause| cursor.fault(cause))
    }
}

/// ASE lists the rows that an atom is bonded to, from 0 and with the bonds' types: "4(1),6(1)", or "_".
fn read_bonds(mut cursor: Cursor, column: usize, topology: &mut Topology) -> Step<()> {
    for row in 0..topology.count as u32 {
        let line = cursor.filled_line()?.unwrap_or_default();
        let list = words_of(&line).get(column).copied().unwrap_or("_");
        for item in list.split(',').filter(|&item| item != "_") {
            let other = item
                .split('(')
                .next()
                .and_then(|other| other.parse::<u32>().ok());
            let other = other.filter(|&other| (other as usize) < topology.count);
            topology.bonds.push([
                row,
                other.ok_or_else(|| {
                    cursor.fault(format!(
                        "{} is not a bond to a row of this frame",
                        quoted(item)
                    ))
                })?,
            ]);
        }
    }
    topology.has_all_bonds = !topology.bonds.is_empty();
    topology.hydrogens = vec![Label::new("H")];
    Ok(())
}

impl Reader for Xyz {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let Some(line) = cursor.filled_line()? else {
            return Ok(false);
        };
        if !is_count(without_commas(&line)) && self.first.is_some() {
            let (rows, promised, found) = (
                counted(self.promise.0, "row"),
                self.promise.1,
                quoted(&line),
            );
            return Err(cursor.fault(format!(
                "line {promised} promises {rows}, so {found} should be the count of the next frame"
            )));
        }
        let count = cursor.count(without_commas(&line))?;
        if count == 0 {
            return Err(cursor.fault(Error::bad_curve("the count is 0, and a curve needs points")));
        }
        let (promise, site) = ((count, cursor.line_number()), request.site(cursor));
        let comment = cursor.need_line("the comment line")?;
        self.settle_columns(&comment, cursor, request)?;
        if let Some((vectors, periodic, origin)) =
            extended_xyz::lattice(&comment).map_err(|cause| cursor.fault(cause))?
        {
            particles.cell = request.cell(vectors, periodic, origin);
            particles.is_aperiodic = periodic == [false; 3];
        }
        particles.timestep = timestep::in_title(&comment);
        let start = cursor.clone();
        self.properties
            .columns
            .read(cursor, promise, request.detail, particles)?;
        if let Some(column) = self
            .properties
            .bonds
            .filter(|_| request.detail == Detail::Full)
        {
            read_bonds(start, column, &mut particles.topology)?;
        }
        if *self.first.get_or_insert(count) != count {
            request.findings.add(doubt::COUNTS_DIFFER, site);
        }
        self.promise = promise;
        Ok(true)
    }

    fn has_columns(&self) -> bool {
        true
    }
}
