//! Finds the curves in JSON of any usual shape.

use linkscope_core::{Curve, Edge, Vec3};
use linkscope_model::wording::{counted, quoted};
use linkscope_model::{Finding, Scene, file};

use super::cell;
use super::fields::{Fields, describe, fault, has_key, place};
use super::tree::{self, Node};
use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Occurrences;
use crate::finding::note;
use crate::finding::place::Site;
use crate::readers::stored;

/// A scene file up to this version is read as any other JSON is, since people have written such files by hand.
pub const LENIENT_VERSION: u32 = 2;
const MAX_DOUBTS: usize = 1000;
/// Arrays under these keys have the shape of a curve, and are not one.
const MESH_KEYS: [&str; 9] = [
    "edges",
    "faces",
    "triangles",
    "indices",
    "cells",
    "normals",
    "tangents",
    "colors",
    "colours",
];

/// The keys under which a curve may have its points, the first being the best.
const POINTS_KEYS: [&str; 5] = ["points", "vertices", "coordinates", "coords", "positions"];

/// Whether an object has three arrays, x, y and z.
fn has_axes(fields: &[(String, Node)]) -> bool {
    let has = |axis| {
        fields
            .iter()
            .any(|f| f.0.eq_ignore_ascii_case(axis) && matches!(f.1, Node::Row(_)))
    };
    ["x", "y", "z"].into_iter().all(has)
}

/// Whether a value has points anywhere within it.
fn has_points(node: &Node) -> bool {
    match node {
        Node::Object(fields) => has_axes(fields) || fields.iter().any(|field| has_points(&field.1)),
        Node::List(items) => items
            .iter()
            .any(|item| matches!(item, Node::Row(_)) || has_points(item)),
        _ => matches!(node, Node::Rows(..)),
    }
}

/// How many arrays lie round the numbers, going by the first item of each: 2 for a curve.
fn depth(node: &Node) -> usize {
    match node {
        Node::Row(_) => 1,
        Node::Rows(..) => 2,
        Node::List(items) => 1 + items.first().map_or(0, depth),
        Node::Object(fields) if has_key(fields, "x") && !has_points(node) => 1,
        Node::Object(_) => 2,
        _ => 0,
    }
}

struct Reader {
    builder: Builder,
    /// A scene file means exactly what it says: nothing is guessed, and nothing dropped.
    is_scene: bool,
    ignored: Occurrences,
}

impl Reader {
    fn ignore(&mut self, fields: Fields, path: &str) {
        for (key, _) in fields.0 {
            self.ignored.add(Site::FILE, || {
                format!("{} {}", quoted(&key), describe(path))
            });
        }
    }

    /// An array of triples, packed. `what` is "vertex" or "edge".
    fn triples(&mut self, node: Node, path: &str, what: &str) -> Result<Vec<f64>> {
        let wrong = |index: usize, cause: &str| fault(path, format!("{what} {index} {cause}"));
        let length = |count| format!("has {}, not 3", counted(count, "number"));
        match node {
            Node::Rows(all, 3) => Ok(all),
            Node::Rows(all, width) if all.len() == 3 * width && width > 3 && !self.is_scene => {
                self.builder
                    .findings
                    .add(note::ARRAYS_AS_AXES, self.builder.next_curve());
                let at = |k: usize| all[k % 3 * width + k / 3];
                Ok((0..all.len()).map(at).collect())
            }
            Node::Rows(_, width) => Err(wrong(0, &length(width))),
            Node::List(items) => {
                let mut all = Vec::new();
                for (index, item) in items.into_iter().enumerate() {
                    match item {
                        Node::Row(row) if row.len() == 3 => all.extend(row),
                        Node::Row(row) => return Err(wrong(index, &length(row.len()))),
                        Node::Object(_) => return Err(wrong(index, "must have just x, y and z")),
                        _ => return Err(wrong(index, "is not an array of three numbers")),
                    }
                }
                Ok(all)
            }
            _ => Err(fault(
                path,
                format!("there must be an array of three numbers for each {what}"),
            )),
        }
    }

    fn points(&mut self, node: Node, path: &str) -> Result<Vec<Vec3>> {
        let flat = self.triples(node, path, "vertex")?;
        if flat.len() == 9 && !self.is_scene {
            self.builder
                .findings
                .add(note::ARRAYS_AS_POINTS, self.builder.next_curve());
        }
        Ok(Vec3::from_flat(&flat))
    }

    fn edges(&mut self, node: Node, path: &str) -> Result<Vec<Edge>> {
        let was_scene = std::mem::replace(&mut self.is_scene, true);
        let flat = self.triples(node, path, "edge")?;
        self.is_scene = was_scene;
        let edges = flat.as_chunks::<3>().0.iter().enumerate();
        let edges = edges.map(|(index, &given)| {
            let (from, to, weight) = (given[0] as u32, given[1] as u32, given[2] as i32);
            let cause = "needs two vertex numbers and a whole weight of at most 31 bits";
            match given == [f64::from(from), f64::from(to), f64::from(weight)] {
                true => Ok(Edge { from, to, weight }),
                false => Err(fault(path, format!("edge {index} {cause}"))),
            }
        });
        edges.collect()
    }

    fn curve(&mut self, node: Node, path: &str, name: Option<String>) -> Result<()> {
        let site = self.builder.next_curve();
        self.add_curve(node, path, name)
            .map_err(|error| error.within(site))
    }

    fn add_curve(&mut self, node: Node, path: &str, name: Option<String>) -> Result<()> {
        let unstated = match self.is_scene {
            true => Ends::Closed,
            false => Ends::Unstated,
        };
        let Node::Object(fields) = node else {
            let points = self.points(node, path)?;
            return self.builder.add(points, unstated, name, place(path));
        };
        let mut fields = Fields(fields);
        let key = POINTS_KEYS
            .into_iter()
            .find(|key| has_key(&fields.0, key) && !self.is_scene)
            .unwrap_or("points");
        let points = match fields.take(key, path)? {
            Some(points) => self.points(points, &format!("{path}.{key}"))?,
            None if has_axes(&fields.0) && !self.is_scene => fields.take_axes(path)?,
            None => return Err(fault(path, "a curve needs “points”")),
        };
        let name = match fields.take("name", path)? {
            None => name,
            Some(Node::Text(name)) => Some(name),
            Some(Node::Number(name)) => Some(name.to_string()),
            Some(_) => return Err(fault(path, "“name” must be text")),
        };
        let ends = match fields.take("closed", path)? {
            None => unstated,
            Some(Node::Bool(closed)) => Ends::stated(closed),
            Some(_) => return Err(fault(path, "“closed” must be true or false")),
        };
        if key != "points" && has_key(&fields.0, "faces") {
            return Err(fault(
                path,
                Error::no_curves("this is a surface, and no curve"),
            ));
        }
        let edges = fields.take("edges", path)?;
        self.ignore(fields, path);
        match edges {
            None => self.builder.add(points, ends, name, place(path)),
            Some(_) if ends == Ends::Open => Err(fault(path, "a chain cannot be open")),
            Some(edges) => {
                let chain = Curve::chain(points, self.edges(edges, &format!("{path}.edges"))?);
                self.builder.add_curve(chain, name, place(path))
            }
        }
    }

    fn curves(&mut self, items: Vec<Node>, path: &str) -> Result<()> {
        let mut items = items.into_iter().enumerate();
        items.try_for_each(|(index, item)| self.curve(item, &format!("{path}[{index}]"), None))
    }

    /// An array of curves, or an object whose keys name them.
    fn frame(&mut self, node: Node, path: &str) -> Result<()> {
        match node {
            Node::List(items) if self.is_scene || !items.is_empty() => self.curves(items, path)?,
            Node::Object(fields) if fields.iter().any(|field| has_points(&field.1)) => {
                let (curves, others) = fields.into_iter().partition(|f| has_points(&f.1));
                self.ignore(Fields(others), path);
                for (key, item) in curves {
                    if MESH_KEYS
                        .iter()
                        .any(|known| key.eq_ignore_ascii_case(known))
                    {
                        let cause = format!(
                            "{} is not a curve. Put a curve's vertices under “points”",
                            quoted(&key)
                        );
                        return Err(fault(path, cause));
                    }
                    let path = format!("{path}[{}]", quoted(&key));
                    match depth(&item) {
                        3 => self.curves(item.unpacked(), &path)?,
                        _ => self.curve(item, &path, Some(key))?,
                    }
                }
            }
            _ => return Err(fault(path, Error::no_curves("there are no curves"))),
        }
        self.builder.end_frame()
    }

    fn frames(&mut self, node: Node, path: &str) -> Result<()> {
        let Node::List(frames) = node else {
            return Err(fault(path, "there must be an array of frames"));
        };
        let mut frames = frames.into_iter().enumerate();
        frames.try_for_each(|(index, frame)| self.frame(frame, &format!("{path}[{index}]")))
    }

    fn cells_and_doubts(&mut self, fields: &mut Fields) -> Result<()> {
        if let Some(cells) = fields.take("cells", "")? {
            self.builder
                .set_cells(cell::read_all(cells, self.builder.findings.frame)?);
        }
        for doubt in fields
            .take("doubts", "")?
            .map_or(Vec::new(), Node::unpacked)
            .iter()
            .take(MAX_DOUBTS)
        {
            match doubt {
                Node::Text(text) => self
                    .builder
                    .findings
                    .adopt(Finding::doubt(Finding::STORED, text)),
                _ => return Err(fault("doubts", "each doubt must be text")),
            }
        }
        Ok(())
    }

    fn scene(&mut self, mut fields: Fields) -> Result<()> {
        let format = fields.take("format", "")?;
        self.is_scene = matches!(format, Some(Node::Text(name)) if name == file::FORMAT);
        let version = fields.take("version", "")?.and_then(|node| node.number());
        if self.is_scene && !(1..=LENIENT_VERSION).any(|known| version == Some(known.into())) {
            let found = version.map_or("no version".into(), |v| format!("version {v}"));
            return Err(Error::unsupported(format!(
                "the scene has {found}, and this Linkscope reads up to version {}",
                file::VERSION
            )));
        }
        let curves = fields.take("curves", "")?;
        let frames = fields.take("frames", "")?;
        if curves.is_some() || frames.is_none() || self.is_scene {
            self.frame(curves.unwrap_or(Node::Null), "curves")?;
        }
        if let Some(frames) = frames {
            self.frames(frames, "frames")?;
        }
        if self.is_scene {
            self.cells_and_doubts(&mut fields)?;
        }
        if let Some(Node::Raw(view)) = fields.take("view", "")? {
            self.builder.set_view(view);
        }
        self.ignore(fields, "");
        Ok(())
    }
}

/// `format` is what the JSON was made from.
pub fn read_as(text: &str, builder: Builder, format: &str) -> Result<Scene> {
    let mut reader = Reader {
        builder,
        is_scene: false,
        ignored: Occurrences::default(),
    };
    let is_scene = |fields: &[_]| ["curves", "frames"].iter().any(|key| has_key(fields, key));
    let is_curve = |fields: &[_]| {
        let is_described =
            has_key(fields, "closed") && POINTS_KEYS.iter().any(|key| has_key(fields, key));
        has_key(fields, "points") || has_axes(fields) || is_described
    };
    match tree::parse(text)? {
        Node::Object(fields) if is_scene(&fields) => reader.scene(Fields(fields))?,
        Node::Object(fields) if !is_curve(&fields) => {
            reader.frame(Node::Object(fields), "")?;
        }
        Node::List(items) if items.is_empty() => {
            return Err(fault("", Error::no_curves("there are no curves")));
        }
        root => match depth(&root) {
            ..=2 => reader.curve(root, "", None)?,
            3 => reader.frame(root, "")?,
            _ => reader.frames(root, "")?,
        },
    }
    let mut builder = reader.builder;
    builder
        .findings
        .add_list(note::KEYS_IGNORED, &reader.ignored);
    builder.finish(match reader.is_scene {
        true => stored::TITLE,
        false => format,
    })
}
