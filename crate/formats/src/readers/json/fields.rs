//! The fields of a JSON object, and the paths by which a fault names them.

use linkscope_core::Vec3;

use super::tree::Node;
use crate::finding::error::{Error, Result};
use crate::finding::place::Place;

pub struct Fields(pub Vec<(String, Node)>);

impl Fields {
    /// Takes out a field, whatever the case of its key. A null counts as absent.
    pub fn take(&mut self, key: &str, path: &str) -> Result<Option<Node>> {
        let matches = |field: &mut (String, Node)| field.0.trim().eq_ignore_ascii_case(key);
        let mut found = self.0.extract_if(.., matches).map(|field| field.1);
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(fault(path, format!("the key “{key}” is there twice"))),
            (Some(Node::Null), _) => Ok(None),
            (node, _) => Ok(node),
        }
    }

    /// Takes out the arrays x, y and z, as points.
    pub fn take_axes(&mut self, path: &str) -> Result<Vec<Vec3>> {
        match (
            self.take("x", path)?,
            self.take("y", path)?,
            self.take("z", path)?,
        ) {
            (Some(Node::Row(x)), Some(Node::Row(y)), Some(Node::Row(z)))
                if x.len() == y.len() && x.len() == z.len() =>
            {
                Ok((0..x.len()).map(|k| Vec3::new(x[k], y[k], z[k])).collect())
            }
            _ => Err(fault(
                path,
                "x, y and z must have the same number of values",
            )),
        }
    }
}

pub fn fault(path: &str, cause: impl Into<Error>) -> Error {
    Error::at(place(path), cause)
}

pub fn place(path: &str) -> Place {
    Place::Part(describe(path))
}

pub fn describe(path: &str) -> String {
    match path.trim_start_matches('.') {
        "" => "at the top level".into(),
        path => format!("at {path}"),
    }
}

pub fn has_key(fields: &[(String, Node)], key: &str) -> bool {
    fields.iter().any(|f| f.0.trim().eq_ignore_ascii_case(key))
}
