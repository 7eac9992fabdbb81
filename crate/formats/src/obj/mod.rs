//! Wavefront OBJ: `v` vertices joined by `l` lines.

mod paths;

use std::borrow::Cow;

use linkscope_core::Vec3;

use crate::error::{Error, Line, Result, check_limit};
use crate::format::{Content, Format, Readers, TextTest};
use crate::limits::MAX_VERTICES;
use crate::number;
use crate::scene::{Builder, Ends, NamedCurve, Scene};
use crate::text::{Lines, uncommented};
use crate::wording::{counted, one_line, quoted};

pub(crate) const FORMAT: Format = Format {
    extensions: &["obj"],
    readers: Readers::All,
    openings: &[],
    content: Content::Text(
        TextTest::Line(|line, text| is_vertex(line).then(|| has_elements(text))),
        read,
    ),
    writer: Some(("obj", |scene| write_obj(scene.first_frame()))),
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

/// An `l` or `f` statement: a range of the model's indices.
struct Element {
    start: u32,
    end: u32,
    line: u32,
    /// Counts the `o` and `g` statements above it.
    object: u32,
}

#[derive(Default)]
struct Model {
    vertices: Vec<Vec3>,
    /// From 0.
    indices: Vec<u32>,
    lines: Vec<Element>,
    faces: Vec<Element>,
    names: Vec<Option<String>>,
    /// The line of the first free-form curve.
    free_form: Option<usize>,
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
                let cause = "the file is cut short: this line is to be continued";
                return Some(Err(Error::on_line(lines.number(), cause)));
            };
            statement.to_mut().pop();
            statement.to_mut().extend([" ", uncommented(next).trim()]);
        }
        Some(Ok((number, statement)))
    })
}

impl Model {
    fn read(text: &str) -> Result<Self> {
        let mut model = Self::default();
        model.names.push(None);
        for statement in statements(text) {
            let (line, statement) = statement?;
            let keyword = keyword(&statement);
            let rest = statement[keyword.len()..].trim_start();
            match keyword {
                "v" => model.add_vertex(rest, line)?,
                "l" | "f" => model.add_element(keyword == "f", rest, line)?,
                "o" | "g" => {
                    let is_named = !rest.is_empty() && !matches!(rest, "default" | "(null)");
                    let name = is_named.then(|| rest.into());
                    check_limit(model.names.len() as u64, MAX_VERTICES, "objects")?;
                    model.names.push(name);
                }
                "curv" => _ = model.free_form.get_or_insert(line),
                _ if keyword.is_empty() || IGNORED.contains(&keyword) => {}
                _ => {
                    let cause = format!("{} is not a statement of the OBJ format", quoted(keyword));
                    return Err(Error::on_line(line, cause));
                }
            }
        }
        let count = model.vertices.len();
        for element in model.lines.iter().chain(&model.faces) {
            if let Some(index) = model
                .indices_of(element)
                .iter()
                .find(|&&k| k as usize >= count)
            {
                let count = counted(count, "vertex");
                let cause = format!("there is no vertex {}: the file has {count}", index + 1);
                return Err(Error::on_line(element.line as usize, cause));
            }
        }
        Ok(model)
    }

    /// A weight or a colour may follow the coordinates.
    fn add_vertex(&mut self, rest: &str, line: usize) -> Result<()> {
        let mut words = rest.split_whitespace();
        let coordinates = [(); 3].map(|()| words.next().unwrap_or_default());
        self.vertices.push(number::point(coordinates, line)?);
        check_limit(self.vertices.len() as u64, MAX_VERTICES, "vertices")
    }

    fn add_element(&mut self, is_face: bool, rest: &str, line: usize) -> Result<()> {
        let start = self.indices.len() as u32;
        for word in rest.split_whitespace() {
            let index = match word.split('/').next().unwrap_or(word).parse::<i64>() {
                Ok(number @ 1..) => u32::try_from(number - 1).ok().filter(|&k| k < u32::MAX),
                Ok(back @ ..=-1) => u32::try_from(self.vertices.len() as i64 + back).ok(),
                _ => None,
            };
            let fault = || {
                Error::on_line(
                    line,
                    format!("{} is not the number of a vertex", quoted(word)),
                )
            };
            self.indices.push(index.ok_or_else(fault)?);
            check_limit(self.indices.len() as u64 / 2, MAX_VERTICES, "edges")?;
        }
        let element = Element {
            start,
            end: self.indices.len() as u32,
            line: line as u32,
            object: self.names.len() as u32 - 1,
        };
        if element.end - start < 2 {
            return Err(Error::on_line(line, "a line needs at least two vertices"));
        }
        if is_face {
            &mut self.faces
        } else {
            &mut self.lines
        }
        .push(element);
        Ok(())
    }

    fn indices_of(&self, element: &Element) -> &[u32] {
        &self.indices[element.start as usize..element.end as usize]
    }

    /// Houdini writes a closed polygon as a face. Faces that share vertices are a surface.
    fn faces_are_loops(&self) -> bool {
        let mut used = vec![false; self.vertices.len()];
        let mut indices = self.faces.iter().flat_map(|face| self.indices_of(face));
        indices.all(|&index| !std::mem::replace(&mut used[index as usize], true))
    }
}

pub(crate) fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let model = Model::read(text)?;
    if let Some(line) = model.free_form {
        let cause =
            "free-form curves are not read. Convert them to polylines or a mesh before exporting";
        return Err(Error::on_line(line, cause));
    }
    let mut paths = paths::join(&model, &mut builder)?;
    match (model.faces.first(), model.faces_are_loops()) {
        (None, _) if paths.is_empty() => {
            return Err(Error::new(
                "the file has no “l” statement to join its vertices into lines",
            ));
        }
        (None, _) => {}
        (Some(_), true) => {
            builder.note("Faces that share no vertex were read as closed curves.");
            paths.extend(
                model
                    .faces
                    .iter()
                    .map(|face| paths::Path::whole(&model, face)),
            );
        }
        (Some(face), false) if paths.is_empty() => {
            let cause = "the file holds a surface, and no lines. Export the curve itself, without a bevel or thickness";
            return Err(Error::on_line(face.line as usize, cause));
        }
        (Some(_), false) => builder.note("The faces of a surface were ignored."),
    }

    let mut used = vec![false; model.vertices.len()];
    model.indices.iter().for_each(|&k| used[k as usize] = true);
    if let unused @ 1.. = used.iter().filter(|&&used| !used).count() {
        let unused = counted(unused, "vertex");
        builder.warn(format!(
            "The file has {unused} on no line, so it may be cut short."
        ));
    }
    paths.sort_by_cached_key(|path| path.indices.iter().min().copied());
    for path in paths {
        let points = path
            .indices
            .iter()
            .map(|&k| model.vertices[k as usize])
            .collect();
        let name = model.names[path.object as usize].clone();
        let place = Line(path.line as usize);
        match path.closed {
            true => builder.add(points, Ends::Closed, name, place)?,
            false => builder.add_polyline(points, name, place)?,
        }
    }
    builder.finish("a Wavefront OBJ file")
}

/// Writes each curve as an object with one line, closed by index.
pub fn write_obj(curves: &[NamedCurve]) -> Result<String> {
    let (mut out, mut first) = (String::new(), 1);
    for (index, named) in curves.iter().enumerate() {
        let curve = named.plain(index, "OBJ")?;
        let name = named.name.as_deref().map_or("default".into(), one_line);
        out += &format!("o {}\n", name.trim_end_matches(['\\', ' ']));
        for &point in curve.points() {
            out.push_str("v ");
            number::write_point(&mut out, point, ' ');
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
