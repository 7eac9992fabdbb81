//! Which of the named arrays in one file are curves.

use std::borrow::Cow;
use std::collections::BTreeSet;

use linkscope_model::wording::quoted;

use super::Array;
use super::stack::{self, Stack, Writer};
use crate::curves::builder::Builder;
use crate::curves::names::{has_word, is_vector};
use crate::decode::scalar::Dtype;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Occurrences;
use crate::finding::place::Site;
use crate::finding::{doubt, note};

/// Arrays whose names have these words may have the shape of a curve, and are none. They would say something about
/// the curves.
const STRUCTURE: &str =
    "box cell lattice bonds edges lines connectivity offsets ids mol molecule images lengths";
const TIME: &str = "time timestep t";
const HISTORY: &str = "history frames snapshots";

/// The structure that has this array as a field, if any does.
fn owner(name: &str) -> &str {
    name.split_once(" of ").map_or("", |(_, owner)| owner)
}

/// Three vectors or matrices named x, y and z, perhaps with the same text after each, become one array of points.
fn join_axes(arrays: &mut Vec<(String, Array)>) {
    let length = |array: &Array| match array.shape[..] {
        [length] | [1, length] | [length, 1] => (length > 1).then(|| vec![length]),
        [rows, columns] if !array.holds_points() => Some(vec![rows, columns]),
        _ => None,
    };
    let mut index = 0;
    while let Some((name, array)) = arrays.get(index) {
        let (rest, count) = (
            name.strip_prefix(['x', 'X']).map(String::from),
            length(array),
        );
        let find = |axis: &str| {
            let wanted = format!("{axis}{}", rest.as_ref()?);
            arrays.iter().position(|(name, array)| {
                name.eq_ignore_ascii_case(&wanted) && count.is_some() && length(array) == count
            })
        };
        if let (Some(y), Some(z), Some(sizes)) = (find("y"), find("z"), count) {
            let values = [index, y, z].into_iter().flat_map(|k| {
                let array = &arrays[k].1;
                let (rows, columns) = (sizes[0], sizes.get(1).map_or(1, |&columns| columns));
                let [down, across] = match array.strides[..] {
                    [down, across] if columns > 1 => [down, across],
                    _ => [1, 0],
                };
                let item = move |k: usize| k / columns * down + k % columns * across;
                (0..rows * columns).map(move |k| array.value(item(k)).unwrap_or(f64::INFINITY))
            });
            let dtype = Dtype {
                kind: b'f',
                size: 8,
                big_endian: false,
            };
            let mut joined = Array::new(
                dtype,
                [&[3], &sizes[..]].concat(),
                false,
                Cow::Owned(values.flat_map(f64::to_le_bytes).collect()),
            );
            if sizes.len() == 1 {
                joined.shape.reverse();
                joined.strides.reverse();
            }
            arrays[index] = (format!("xyz{}", rest.unwrap_or_default()), joined);
            for k in [y.max(z), y.min(z)] {
                arrays.remove(k);
                index -= usize::from(k < index);
            }
        }
        index += 1;
    }
}

/// Adds the arrays that hold points, each under its name. `others` are the names of whatever else the file has.
pub fn add_all(
    mut arrays: Vec<(String, Array)>,
    mut others: Vec<String>,
    writer: Writer,
    builder: &mut Builder,
) -> Result<()> {
    join_axes(&mut arrays);
    let is_faces =
        |name: &&String| has_word(name.split(" of ").next().unwrap_or(name), "face triangle");
    let meshes: BTreeSet<String> = arrays
        .iter()
        .map(|own| &own.0)
        .filter(is_faces)
        .map(|name| owner(name).into())
        .collect();
    let is_of_mesh = |name: &str| {
        meshes.contains(owner(name))
            && (!owner(name).is_empty() || has_word(name, "vertices vert node v"))
    };
    let is_curve = |(name, array): &(String, Array)| {
        // The “lines” that join points are whole numbers. Other lines are curves, and so are those of a field.
        let is_lines = array.dtype.kind == b'f' && has_word(name, "line");
        let rest = match is_lines {
            true => name
                .to_ascii_lowercase()
                .replace("line", "")
                .replace("field", ""),
            false => name.clone(),
        };
        array.holds_points()
            && !has_word(&rest, STRUCTURE)
            && !is_vector(&rest)
            && !is_of_mesh(name)
    };
    // Beside plainer arrays, these are a box or a rotation, and a field on a grid.
    let is_unusual = |array: &Array| match array.shape[..] {
        [3, rows, columns] => rows != 3 && columns != 3,
        _ => array.shape == [3, 3],
    };
    let is_plain = |array: &Array| array.dtype.kind == b'f' && !is_unusual(array);
    let has_plain = arrays
        .iter()
        .any(|named| is_curve(named) && is_plain(&named.1));
    let (curves, rest): (Vec<_>, Vec<_>) = arrays.into_iter().partition(|named| {
        is_curve(named)
            && !matches!(named.1.shape[..], [1, 3] | [3, 1])
            && !(has_plain && is_unusual(&named.1))
    });
    let is_times = |(name, array): &&(String, Array)| {
        has_word(name, TIME) && array.shape.iter().filter(|&&size| size > 1).count() == 1
    };
    let times: Vec<usize> = rest
        .iter()
        .filter(is_times)
        .take(16)
        .map(|own| own.1.shape.iter().product())
        .filter(|&count| count >= 4)
        .collect();
    others.extend(rest.into_iter().map(|(name, _)| name));
    let (mut ignored, mut structural) = (Occurrences::default(), Occurrences::default());
    for name in &others {
        if has_word(name, STRUCTURE) {
            &mut structural
        } else {
            &mut ignored
        }
        .add(Site::FILE, || quoted(name));
    }
    if curves.is_empty() {
        let found = ignored
            .list()
            .or(structural.list())
            .map_or(String::new(), |list| format!(", among {list}"));
        return Err(Error::no_curves(format!(
            "no array holds the points of a curve, with x, y and z{found}"
        )));
    }
    builder.findings.add_list(note::ARRAYS_IGNORED, &ignored);
    builder.findings.add_list(doubt::ARRAYS_UNREAD, &structural);
    let stacks = curves.into_iter().map(|(name, array)| {
        let own = has_word(&name, HISTORY).then_some(array.shape[0]);
        let times: Vec<usize> = times.iter().copied().chain(own).collect();
        Stack::new(array, Some(name), writer, &times, builder)
    });
    stack::add_all(stacks.collect::<Result<_>>()?, builder)
}
