//! Geomview's VECT: counts, then vertices, then colours, with line breaks anywhere.

mod wrapping;

use linkscope_core::Vec3;
use linkscope_model::Scene;
use linkscope_model::limits::{MAX_CURVES, MAX_VERTICES};
use linkscope_model::number::write_point;
use linkscope_model::wording::{counted, one_line, quoted};

use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::curves::remarks;
use crate::curves::unweighted::plain;
use crate::decode::number;
use crate::decode::text::head;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::note;
use crate::finding::place::{Place, Site};
use crate::format::{Content, Format, HEAD_BYTES, Readers, Test};
use wrapping::Words;

pub(crate) const FORMAT: Format = Format {
    extensions: &["vect"],
    readers: Readers::Common,
    test: Test::Start(recognises),
    content: Content::Text(read),
    writer: Some(("vect", write_vect)),
};

/// Whether the text starts with a VECT, or as Geomview's files do that have one within them.
pub(crate) fn recognises(text: &str) -> bool {
    let text = head(text.as_bytes(), HEAD_BYTES);
    let first = Words::new(text).find(|&word| word != "{");
    match first.unwrap_or_default() {
        "VECT" | "4VECT" => true,
        "appearance" | "define" | "LIST" | "INST" => text.contains("VECT"),
        command => matches!(command.as_bytes(), [b'(', b'a'..=b'z', ..]) && text.contains("VECT"),
    }
}

impl Words<'_> {
    fn integer(&mut self, what: &str) -> Result<i64> {
        let Some(word) = self.value() else {
            return Err(self.error(Error::cut_short(format!(
                "the file is cut short before {what}"
            ))));
        };
        let fault = |_| self.error(format!("{} stands where {what} should", quoted(word)));
        word.parse().map_err(fault)
    }

    fn count(&mut self, what: &str) -> Result<u64> {
        let count = self.integer(what)?;
        u64::try_from(count).map_err(|_| self.error(format!("{what} is negative")))
    }

    /// The next vertex, or nothing if the file ends first.
    fn vertex(&mut self, dimensions: usize) -> Result<Option<Vec3>> {
        let mut values = [1.0; 4];
        for value in &mut values[..dimensions] {
            let Some(word) = self.value() else {
                return Ok(None);
            };
            *value = number::coordinate(word, self.line)?;
        }
        let [x, y, z, w] = values;
        if w == 0.0 {
            return Err(self.error("the fourth coordinate is 0, which puts the point at infinity"));
        }
        Ok(Some(Vec3::new(x, y, z) / w))
    }

    /// The colours are checked because a lost or extra vertex shows only in their number.
    fn colours(&mut self, colours: u64, dimensions: usize, builder: &mut Builder) -> Result<()> {
        let ended_on_a_vertex = self.taken == dimensions && dimensions == 3;
        let mut found = 0;
        while let Some(word) = self.value() {
            found += 1;
            if found > colours.saturating_mul(4) {
                let word = quoted(word);
                return Err(self.error(format!("{word} follows all that the header promises")));
            }
            number::coordinate(word, self.line)?;
        }
        if found == 0 && colours > 0 && ended_on_a_vertex {
            builder
                .findings
                .add(note::COLOURS_MISSING, Site::line(self.line));
        } else if found / 4 < colours {
            return Err(self.error(
                Error::cut_short("the file is cut short: it holds too few numbers for the vertices and colours that its header promises"),
            ));
        }
        Ok(())
    }
}

pub(crate) fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    if !recognises(text) {
        return Err(Error::on_line(1, "a VECT file starts with the word VECT"));
    }
    let mut words = Words::new(text);
    while let Some(dimensions) = words.next_vect(&mut builder.findings)? {
        read_object(&mut words, dimensions, &mut builder)?;
    }
    builder.finish("a Geomview VECT file")
}

/// Reads what follows the word VECT.
fn read_object(words: &mut Words, dimensions: usize, builder: &mut Builder) -> Result<()> {
    let polylines = words.count("the number of polylines")?;
    let vertices = words.count("the number of vertices")?;
    let colours = words.count("the number of colours")?;
    check_limit(polylines, MAX_CURVES, "curves")
        .and(check_limit(vertices, MAX_VERTICES, "vertices"))
        .map_err(|cause| words.error(cause))?;

    let sizes = (0..polylines).map(|_| words.integer("a polyline's number of vertices"));
    let sizes = sizes.collect::<Result<Vec<_>>>()?;
    let total: u128 = sizes.iter().map(|n| u128::from(n.unsigned_abs())).sum();
    if total != u128::from(vertices) {
        return Err(words.error(format!(
            "the polylines have {total} vertices in all, but the header says {vertices}"
        )));
    }
    for _ in 0..polylines {
        words.count("a polyline's number of colours")?;
    }

    let mut found = 0;
    for (index, size) in sizes.into_iter().enumerate() {
        let mut points = Vec::new();
        for _ in 0..size.unsigned_abs() {
            let Some(point) = words.vertex(dimensions)? else {
                return Err(words.error(Error::cut_short(format!(
                    "the file is cut short: its header promises {vertices} vertices, and it holds {found}"
                ))));
            };
            points.push(point);
            found += 1;
        }
        match size {
            -1..=1 => {
                builder
                    .findings
                    .mention(note::SINGLE_POINTS, Site::line(words.line), &|| {
                        format!("polyline {}", index + 1)
                    })
            }
            ..=-2 => builder.add(points, Ends::Closed, None, Place::Line(words.line))?,
            _ => builder.add_polyline(points, None, Place::Line(words.line))?,
        }
    }
    words.colours(colours, dimensions, builder)
}

/// Writes curves as VECT, with their names as comments.
pub fn write_vect(scene: &Scene) -> Result<String> {
    let curves = scene.curves();
    let (mut sizes, mut body, mut total) = (Vec::new(), String::new(), 0);
    for (index, named) in curves.iter().enumerate() {
        let curve = plain(named, index, "VECT")?;
        let size = curve.points().len();
        total += size;
        sizes.push(format!(
            "{}{size}",
            if curve.is_closed() { "-" } else { "" }
        ));
        let title = named.name.as_deref().map(one_line);
        body += &format!("# {}\n", title.unwrap_or_else(|| counted(size, "vertex")));
        for &point in curve.points() {
            write_point(&mut body, point, ' ');
            body.push('\n');
        }
    }
    let (count, sizes) = (curves.len(), sizes.join(" "));
    let remarks = remarks::comments_on_lines(scene);
    let colours = vec!["0"; count].join(" ");
    body.insert_str(
        0,
        &format!("VECT\n{remarks}{count} {total} 0\n{sizes}\n{colours}\n"),
    );
    Ok(body)
}
