//! The coils file of MAKEGRID: rows of x, y, z and current. A coil ends on a row whose current is 0.

use linkscope_core::Vec3;
use linkscope_model::limits::{MAX_CURVES, MAX_VERTICES};
use linkscope_model::wording::{counted, quoted};
use linkscope_model::{ReadOptions, Scene};

use super::symmetry::{self, Coil, Shape};
use crate::curves::builder::Builder;
use crate::curves::closure;
use crate::curves::ends::Ends;
use crate::curves::spline::Turn;
use crate::decode::number;
use crate::decode::text::{Lines, first_lines, words};
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &[],
    readers: Readers::All,
    test: Test::Start(|text| has_header(text) || is_bare(text)),
    content: Content::Text(read),
    writer: None,
};

fn has_header(text: &str) -> bool {
    let starts = |line: &str, word: &str| {
        words(line)
            .first()
            .is_some_and(|own| own.eq_ignore_ascii_case(word))
    };
    let mut lines = Lines::new(text).take(200).map(|(_, line)| line);
    lines.any(|line| starts(line, "periods"))
        && lines.next().is_some_and(|line| starts(line, "begin"))
}

fn current(line: &str) -> Option<f64> {
    number::parse(words(line).get(3)?)
}

/// The same rows under the names of their columns. The current is 0 on the last, and not on the first.
fn is_bare(text: &str) -> bool {
    let [names, first] = first_lines(text);
    let is_current = |name: &str| {
        ["current", "i", "cur"]
            .iter()
            .any(|own| own.eq_ignore_ascii_case(name))
    };
    let last = text.trim_end().rsplit('\n').next().unwrap_or_default();
    matches!(words(names.trim_start_matches('#'))[..], ["x" | "X", "y" | "Y", "z" | "Z", name] if is_current(name))
        && current(first).is_some_and(|current| current != 0.0)
        && current(last) == Some(0.0)
}

/// The points of a coil, as its rows give them.
struct Filament(Vec<Vec3>, Ends);

impl Shape for Filament {
    fn turned(&self, turn: Turn) -> Self {
        Self(self.0.iter().map(|&point| turn.of(point)).collect(), self.1)
    }

    fn outline(&self) -> Vec<Vec3> {
        self.0.clone()
    }

    fn cost(&self) -> usize {
        self.0.len()
    }
}

/// The number on the line "periods".
fn periods(text: &str) -> Option<usize> {
    let mut lines = Lines::new(text).take(200).map(|(_, line)| words(line));
    let line = lines.find(|line| {
        line.first()
            .is_some_and(|own| own.eq_ignore_ascii_case("periods"))
    })?;
    line.get(1)?.parse().ok().filter(|&periods| periods > 0)
}

/// Doubts a line "mirror" that is not NIL. Stellarator symmetry is a half turn, so it gives no image in a plane.
fn check_mirror(text: &str, (number, line): (usize, &str), values: &[&str], builder: &mut Builder) {
    let is_plane = |word: &&str| word.chars().all(|c| "xyzXYZ".contains(c));
    let has_plane = values.iter().any(is_plane);
    let is_settled = !has_plane && builder.options.stellarator_symmetry.is_some();
    if is_settled || values.iter().all(|word| word.starts_with(['n', 'N'])) {
        return;
    }
    let findings = &mut builder.findings;
    findings.add_with(doubt::MIRROR_IMAGES, &quoted(line), Site::line(number));
    if !has_plane {
        let options = ReadOptions {
            field_periods: builder.options.field_periods.or(periods(text)),
            stellarator_symmetry: Some(true),
            ..ReadOptions::default()
        };
        findings.offer(doubt::MIRROR_IMAGES, options.into());
    }
}

fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let mut lines = Lines::new(text);
    let (is_bare, mut coils, mut rows) = (!has_header(text), Vec::new(), 0);
    lines.find(|(_, line)| is_bare || line.trim_start().to_ascii_lowercase().starts_with("begin"));
    let (mut points, mut start, mut carries_current, mut is_ended) =
        (Vec::new(), 0, false, is_bare);
    for (number, line) in lines.by_ref() {
        let words = words(line.split('!').next().unwrap_or_default());
        let (position, current, rest) = match words[..] {
            [] => continue,
            [word, ..] if word.eq_ignore_ascii_case("end") => {
                is_ended = true;
                break;
            }
            [word, ref values @ ..] if word.eq_ignore_ascii_case("mirror") => {
                check_mirror(text, (number, line), values, &mut builder);
                continue;
            }
            [x, y, z, current, ref rest @ ..] => {
                ([x, y, z], number::coordinate(current, number)?, rest)
            }
            _ => {
                return Err(Error::on_line(
                    number,
                    format!(
                        "this row has {}, and needs x, y, z and a current",
                        counted(words.len(), "value")
                    ),
                ));
            }
        };
        start = if points.is_empty() { number } else { start };
        points.push(number::point(position, number)?);
        rows += 1;
        // The row that ends a coil may repeat its first.
        check_limit(rows - coils.len() as u64 - 1, MAX_VERTICES, "vertices")?;
        if current < 0.0 {
            builder
                .findings
                .add(note::NEGATIVE_CURRENT, Site::line(number));
        }
        // A coil that is switched off has no current anywhere, and ends on the row that names its group.
        if !rest.is_empty() || (current == 0.0 && carries_current) {
            let mut points = std::mem::take(&mut points);
            let name = rest
                .get(1..)
                .filter(|name| !name.is_empty())
                .map(|name| name.join(" "));
            let ends = match points.len() > 3 && closure::drop_repeated_start(&mut points) {
                true => Ends::Closed,
                false => Ends::Unstated,
            };
            coils.push(Coil::new(Filament(points, ends), name, Place::Line(start)));
            check_limit(coils.len() as u64, MAX_CURVES, "curves")?;
        }
        carries_current = current != 0.0 && rest.is_empty();
    }
    if !points.is_empty() {
        return Err(Error::on_line(
            lines.number(),
            Error::cut_short(format!(
                "the file is cut short: the coil from line {start} has no last row with a current of 0"
            )),
        ));
    }
    if !is_ended {
        builder
            .findings
            .add(doubt::COILS_WITHOUT_END, Site::line(lines.number()));
    }
    for coil in symmetry::with_copies(coils, &mut builder)? {
        let Filament(points, ends) = coil.shape;
        builder.add(points, ends, coil.name, coil.place)?;
    }
    builder.finish("a MAKEGRID coils file")
}
