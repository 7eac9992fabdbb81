//! NumPy's `.npz`: a zip archive of `.npy` files.

use linkscope_model::Scene;
use linkscope_model::wording::quoted;

use super::stack::Writer;
use super::{named, npy};
use crate::curves::builder::Builder;
use crate::decode::archive::{Archive, damaged};
use crate::finding::error::{Error, Result};
use crate::finding::place::Place;

/// `names` are those of the entries. As in NumPy, the content of each decides whether it is an array.
pub fn read(archive: &mut Archive, names: Vec<String>, mut builder: Builder) -> Result<Scene> {
    let (mut arrays, mut others) = (Vec::new(), Vec::new());
    for (index, entry) in names.iter().enumerate() {
        let name = entry.trim_end_matches(".npy").replace(char::is_control, "");
        let bytes = archive.entry_at(index)?;
        if !bytes.starts_with(npy::MAGIC) {
            if entry.ends_with(".npy") && !entry.starts_with("__MACOSX/") {
                return Err(damaged());
            }
            others.push(name);
            continue;
        }
        match npy::read_array(&bytes) {
            Ok(array) => arrays.push((name, array.into_owned())),
            // Text and flags are no coordinates. Anything else may be curves that would be lost.
            Err(_) if npy::holds_no_numbers(&bytes) => others.push(name),
            Err(cause) => {
                return Err(Error::at(
                    Place::Part(format!("array {}", quoted(&name))),
                    cause,
                ));
            }
        }
    }
    named::add_all(arrays, others, Writer::NumPy, &mut builder)?;
    builder.finish("a NumPy .npz archive")
}
