//! The coils file of MAKEGRID: rows of x, y, z and current. A coil ends on a row whose current is 0.

use linkscope_model::Scene;
use linkscope_model::wording::{counted, quoted};

use crate::curves::builder::Builder;
use crate::curves::closure;
use crate::curves::ends::Ends;
use crate::decode::number;
use crate::decode::text::{Lines, first_lines, words};
use crate::finding::error::{Error, Result};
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

fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let mut lines = Lines::new(text);
    let is_bare = !has_header(text);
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
            [word, ref planes @ ..] if word.eq_ignore_ascii_case("mirror") => {
                if planes
                    .iter()
                    .any(|plane| !plane.to_ascii_uppercase().starts_with('N'))
                {
                    builder.findings.add_with(
                        doubt::MIRROR_IMAGES,
                        &quoted(line),
                        Site::line(number),
                    );
                }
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
            builder.add(points, ends, name, Place::Line(start))?;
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
    builder.finish("a MAKEGRID coils file")
}
