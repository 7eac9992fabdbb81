//! Wavefront OBJ: `v` vertices joined by `l` lines.

use std::borrow::Cow;

use linkscope_model::Scene;
use linkscope_model::number::write_point;
use linkscope_model::wording::{one_line, quoted};

use crate::curves::builder::Builder;
use crate::curves::lines::{self, ElementKind, Source, Wireframe};
use crate::curves::remarks;
use crate::curves::unweighted::plain;
use crate::decode::number;
use crate::decode::text::{Lines, uncommented};
use crate::finding::error::{Error, Result};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["obj"],
    readers: Readers::All,
    test: Test::Line(|line, text| is_vertex(line).then(|| has_elements(text))),
    content: Content::Text(read),
    writer: Some(("obj", write_obj)),
};

/// The specification's statements that say nothing about where lines run.
const IGNORED: [&str; 32] = [
    "vt",
    "vn",
    "vp",
    "p",
    "s",
    "mg",
    "mtllib",
    "usemtl",
    "maplib",
    "usemap",
    "bevel",
    "c_interp",
    "d_interp",
    "lod",
    "shadow_obj",
    "trace_obj",
    "ctech",
    "stech",
    "cstype",
    "deg",
    "bmat",
    "step",
    "curv2",
    "surf",
    "parm",
    "trim",
    "hole",
    "scrv",
    "sp",
    "end",
    "con",
    "vc",
];

fn keyword(line: &str) -> &str {
    line.split_whitespace().next().unwrap_or_default()
}

pub(crate) fn is_vertex(line: &str) -> bool {
    keyword(line) == "v"
}

/// Without elements, rows that start with "v" are a table.
pub(crate) fn has_elements(text: &str) -> bool {
    Lines::new(text)
        .any(|(_, line)| matches!(keyword(line), "l" | "f" | "curv" | "o" | "g" | "mtllib"))
}

/// Statements with the line on which each starts. A backslash joins a line to the next.
fn statements(text: &str) -> impl Iterator<Item = Result<(usize, Cow<'_, str>)>> {
    let mut lines = Lines::new(text);
    std::iter::from_fn(move || {
        let (number, line) = lines.next()?;
        // A name may hold a #.
        let line = if matches!(keyword(line), "o" | "g") {
            line
        } else {
            uncommented(line)
        };
        let mut statement = Cow::Borrowed(line.trim());
        while statement.ends_with('\\') {
            let Some((_, next)) = lines.next() else {
                let cause = Error::cut_short("the file is cut short: this line is to be continued");
                return Some(Err(Error::on_line(lines.number(), cause)));
            };
            statement.to_mut().pop();
            statement.to_mut().extend([" ", uncommented(next).trim()]);
        }
        Some(Ok((number, statement)))
    })
}

fn read_wireframe(text: &str) -> Result<Wireframe> {
    let (mut wireframe, mut free_form) = (Wireframe::default(), None);
    for statement in statements(text) {
        let (line, statement) = statement?;
        let keyword = keyword(&statement);
        let rest = statement[keyword.len()..].trim_start();
        match keyword {
            "v" => {
                // A weight or a colour may follow the coordinates.
                let mut words = rest.split_whitespace();
                let coordinates = [(); 3].map(|()| words.next().unwrap_or_default());
                wireframe.add_vertex(number::point(coordinates, line)?)?;
            }
            "l" | "f" => {
                let count = wireframe.vertex_count();
                let indices = rest.split_whitespace().map(|word| index(word, count, line));
                let kind = if keyword == "f" {
                    ElementKind::Face
                } else {
                    ElementKind::Line
                };
                wireframe.add_element(kind, indices, line)?;
            }
            "o" | "g" => {
                let is_named = !rest.is_empty() && !matches!(rest, "default" | "(null)");
                wireframe.start_object(is_named.then(|| rest.into()))?;
            }
            "curv" => _ = free_form.get_or_insert(line),
            _ if keyword.is_empty() || IGNORED.contains(&keyword) => {}
            _ => {
                let cause = format!("{} is not a statement of the OBJ format", quoted(keyword));
                return Err(Error::on_line(line, cause));
            }
        }
    }
    let cause = Error::unsupported(
        "free-form curves are not read. Convert them to polylines or a mesh before exporting",
    );
    free_form.map_or(Ok(wireframe), |line| Err(Error::on_line(line, cause)))
}

/// From 0, for a word that counts from 1, or back from the `count` vertices so far.
fn index(word: &str, count: usize, line: usize) -> Result<u32> {
    let index = match word.split('/').next().unwrap_or(word).parse::<i64>() {
        Ok(number @ 1..) => u32::try_from(number - 1).ok().filter(|&k| k < u32::MAX),
        Ok(back @ ..=-1) => u32::try_from(count as i64 + back).ok(),
        _ => None,
    };
    index.ok_or_else(|| {
        Error::on_line(
            line,
            format!("{} is not the number of a vertex", quoted(word)),
        )
    })
}

pub(crate) fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let wireframe = read_wireframe(text)?;
    if wireframe.has_no_elements() {
        return Err(Error::no_curves(
            "the file has no “l” statement to join its vertices into lines",
        ));
    }
    lines::add_curves(&wireframe, Source::Obj, &mut builder)?;
    builder.finish("a Wavefront OBJ file")
}

/// Writes each curve as an object with one line, closed by index.
pub fn write_obj(scene: &Scene) -> Result<String> {
    let curves = scene.curves();
    let (mut out, mut first) = (remarks::comments_on_lines(scene), 1);
    for (index, named) in curves.iter().enumerate() {
        let curve = plain(named, index, "OBJ")?;
        let name = named.name.as_deref().map_or("default".into(), one_line);
        out += &format!("o {}\n", name.trim_end_matches(['\\', ' ']));
        for &point in curve.points() {
            out.push_str("v ");
            write_point(&mut out, point, ' ');
            out.push('\n');
        }
        out.push('l');
        let end = first + curve.points().len();
        for vertex in (first..end).chain(curve.is_closed().then_some(first)) {
            out += &format!(" {vertex}");
        }
        out.push('\n');
        first = end;
    }
    Ok(out)
}
