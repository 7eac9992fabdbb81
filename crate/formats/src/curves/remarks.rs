//! What a file of one frame's curves or numbers must say besides them: which frame, in what box, with what doubts.
//!
//! The remarks are comments at the top of the file. Reading such a file gives them back.

use std::borrow::Cow;
use std::str::SplitWhitespace;

use linkscope_core::{Cell, Vec3};
use linkscope_model::number::write_point;
use linkscope_model::wording::{grouped, one_line};
use linkscope_model::{Excerpt, Finding, Metadata, Scene, SceneCurve};

use super::builder::{Builder, TextReader};
use super::near_ends::nearly_meet;
use crate::decode::number;
use crate::decode::text::{Lines, uncommented};
use crate::finding::error::{Error, Result};

const MARK: &str = "# Linkscope ";
const AXES: [&str; 3] = ["a", "b", "c"];

fn describe_cell(cell: Cell) -> String {
    let mut text = String::from("box: ");
    for (name, vector) in AXES
        .into_iter()
        .zip(cell.vectors())
        .chain([("origin", cell.origin())])
    {
        text += &format!("{name} = ");
        write_point(&mut text, vector, ' ');
        text += " | ";
    }
    let periodic = AXES.into_iter().zip(cell.periodic()).filter(|axis| axis.1);
    text + "periodic = " + &periodic.map(|axis| axis.0).collect::<Vec<_>>().join(" ")
}

/// The words after "`name` =".
fn field<'a>(text: &'a str, name: &str) -> Option<SplitWhitespace<'a>> {
    let words = text
        .trim_start()
        .strip_prefix(name)?
        .trim_start()
        .strip_prefix('=')?;
    Some(words.split_whitespace())
}

fn read_cell(text: &str) -> Option<Cell> {
    let mut fields = text.split('|');
    let mut vector = |name| {
        let mut words = field(fields.next()?, name)?;
        let [x, y, z] = [(); 3].map(|()| number::parse(words.next()?));
        words.next().is_none().then_some(Vec3::new(x?, y?, z?))
    };
    let (vectors, origin) = (
        [vector("a")?, vector("b")?, vector("c")?],
        vector("origin")?,
    );
    let mut periodic = [false; 3];
    for word in field(fields.next()?, "periodic")? {
        periodic[AXES.iter().position(|&axis| axis == word)?] = true;
    }
    let cell = Cell::new(vectors, periodic).ok()?.with_origin(origin).ok();
    cell.filter(|_| fields.next().is_none())
}

/// The remarks on one frame of a scene, each on one line.
pub fn of(excerpt: Excerpt, cell: Option<Cell>, meta: &Metadata) -> Vec<String> {
    let frame = meta.frame_remarks(excerpt);
    let cell = cell.map(describe_cell);
    let doubts = meta
        .doubts()
        .map(|doubt| format!("doubt: {}", one_line(&doubt.text)));
    frame.into_iter().chain(cell).chain(doubts).collect()
}

/// The remarks on a scene's first frame, as comments. In OBJ a backslash would carry a comment on into the next line.
pub(crate) fn comments(scene: &Scene) -> String {
    let comment = |remark: String| format!("{MARK}{}\n", remark.trim_end_matches(['\\', ' ']));
    let first = Excerpt {
        frame: scene.meta.index_of(0),
        frames: scene.frames.len(),
    };
    let cell = scene.frames.first().and_then(|frame| frame.cell);
    of(scene.meta.excerpt.unwrap_or(first), cell, &scene.meta)
        .into_iter()
        .map(comment)
        .collect()
}

/// Those comments, for a format in which a line whose ends nearly meet would be taken for a ring.
pub(crate) fn comments_on_lines(scene: &Scene) -> String {
    let is_unclear = |own: &SceneCurve| !own.curve.is_closed() && nearly_meet(own.curve.points());
    match scene.curves().iter().any(is_unclear) {
        true => comments(scene) + MARK + "ends: the open curves are meant to be open\n",
        false => comments(scene),
    }
}

/// The key and the value of a line that is a remark.
fn parse(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.trim_start().strip_prefix(MARK)?.split_once(':')?;
    Some((key, value.trim()))
}

/// Cuts a text after its last remark. Blank lines, other comments and VECT's keyword may stand among them.
fn split(text: &str) -> (&str, &str) {
    let (mut lines, mut rest) = (Lines::new(text), text);
    while let Some((_, line)) = lines.next()
        && matches!(uncommented(line).trim(), "" | "VECT")
    {
        if parse(line).is_some() {
            rest = lines.rest();
        }
    }
    text.split_at(text.len() - rest.len())
}

/// The text with blank lines in place of its remarks, whose words could pass for a header or for another format.
pub(crate) fn without(text: &str) -> Cow<'_, str> {
    let (top, rest) = split(text);
    if top.is_empty() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for (_, line) in Lines::new(top) {
        if parse(line).is_none() {
            plain += line;
        }
        plain.push('\n');
    }
    (plain + rest).into()
}

/// A frame out of a range that was read has no total.
fn read_excerpt(text: &str) -> Option<Finding> {
    let (number, total) = text
        .split_once(" of ")
        .map_or((text, None), |(number, total)| (number, Some(total)));
    let frame = number.trim().parse::<usize>().ok()?.checked_sub(1)?;
    match total {
        Some(total) => Excerpt {
            frame,
            frames: total.trim().parse().ok()?,
        }
        .finding(),
        None => Some(Excerpt::note(
            frame,
            format!("This is frame {}.", grouped(frame + 1)),
        )),
    }
}

/// Reads a text, with the remarks at its top if it has any.
pub(crate) fn read(reader: TextReader, text: &str, mut builder: Builder) -> Result<Scene> {
    let (mut doubts, mut excerpt) = (Vec::new(), None);
    for (number, line) in Lines::new(split(text).0) {
        match parse(line) {
            Some(("box", value)) => {
                let cause = "the remark on the box is damaged. Mend it or delete it";
                let cell = read_cell(value).ok_or_else(|| Error::on_line(number, cause))?;
                builder.set_cells(vec![Some(cell)]);
            }
            Some(("doubt", value)) => {
                let mut doubt = Finding::doubt(Finding::STORED, value);
                doubt.place.line = Some(number);
                doubts.push(doubt);
            }
            Some(("ends", _)) => builder.ends_are_meant = true,
            Some(("frame", value)) => excerpt = read_excerpt(value),
            _ => {}
        }
    }
    let mut scene = reader(&without(text), builder)?;
    let findings = &mut scene.meta.findings;
    let is_summary = |finding: &&Finding| finding.code == Finding::SUMMARY;
    let start = findings.iter().take_while(is_summary).count();
    // What the curves themselves show has been found again.
    doubts.retain(|stored| findings.iter().all(|own| own.text != stored.text));
    findings.splice(start..start, doubts);
    findings.extend(excerpt);
    Ok(scene)
}
