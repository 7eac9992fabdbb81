//! What the names of a LAMMPS dump's columns say of its rows.

use linkscope_model::wording::quoted;

use crate::decode::text::words;
use crate::particles::rows::{Column, Columns};
use crate::particles::{Cursor, Particles, Request, Step};

pub const ATOMS: &str = "ITEM: ATOMS";
pub const IMAGES: [&str; 3] = ["ix", "iy", "iz"];

/// The names of three columns of positions, and what those mean.
pub struct Positions {
    pub names: [&'static str; 3],
    is_unwrapped: bool,
    /// Whether they are fractions of the box.
    is_scaled: bool,
}

/// In order of preference.
pub const POSITIONS: [Positions; 4] = [
    Positions {
        names: ["xu", "yu", "zu"],
        is_unwrapped: true,
        is_scaled: false,
    },
    Positions {
        names: ["x", "y", "z"],
        is_unwrapped: false,
        is_scaled: false,
    },
    Positions {
        names: ["xsu", "ysu", "zsu"],
        is_unwrapped: true,
        is_scaled: true,
    },
    Positions {
        names: ["xs", "ys", "zs"],
        is_unwrapped: false,
        is_scaled: true,
    },
];

#[derive(Default)]
pub struct Layout {
    /// The line of names that it was made from.
    pub names: String,
    pub columns: Columns,
    pub is_unwrapped: bool,
    pub is_scaled: bool,
}

impl Layout {
    pub fn new(text: &str, cursor: &Cursor, request: &mut Request) -> Step<Self> {
        let names: Vec<String> = words(text).into_iter().map(String::from).collect();
        let place = |name: &str| names.iter().position(|own| own == name);
        let mut columns = Columns(vec![Column::Other; names.len()]);
        let mut set_three = |names: [&str; 3], kind: fn(u8) -> Column| {
            let [x, y, z] = names.map(place);
            (0..)
                .zip([x?, y?, z?])
                .for_each(|(axis, place)| columns.0[place] = kind(axis));
            Some(())
        };
        let mut found = POSITIONS
            .iter()
            .find(|own| set_three(own.names, Column::Axis).is_some());
        // With walls along an axis, only the others may be unwrapped. Image flags would then count twice.
        let mixed = [0, 1, 2].map(|axis| {
            let [unwrapped, plain] = [0, 1].map(|kind| POSITIONS[kind].names[axis]);
            place(unwrapped).map_or(plain, |_| unwrapped)
        });
        if found.is_none() && set_three(mixed, Column::Axis).is_some() {
            found = POSITIONS.get(1);
        } else {
            set_three(IMAGES, Column::Image);
        }
        let kind = place("type").or(place("typelabel")).or(place("element"));
        for (place, column) in [
            (place("id"), Column::Id),
            (place("mol"), Column::Molecule),
            (kind, Column::Kind),
        ] {
            if let Some(place) = place {
                columns.0[place] = column;
            }
        }
        let mut kind = found;
        if !request.options.columns.is_empty() {
            columns
                .choose(request.options, &names)
                .map_err(|cause| cursor.fault(cause))?;
            let x = &names[columns
                .0
                .iter()
                .position(|&column| column == Column::Axis(0))
                .unwrap_or(0)];
            kind = POSITIONS
                .iter()
                .find(|own| own.names.contains(&&x[..]))
                .or(POSITIONS.get(1));
        }
        let Some(&Positions {
            is_unwrapped,
            is_scaled,
            ..
        }) = kind
        else {
            return Err(cursor.fault(format!("the columns {} hold no x, y and z", quoted(text))));
        };
        Ok(Self {
            names: text.into(),
            columns,
            is_unwrapped,
            is_scaled,
        })
    }

    /// Ids may all be 0, where the simulation kept none.
    pub fn finish(&self, particles: &mut Particles) {
        particles.is_unwrapped = self.is_unwrapped;
        if particles.topology.ids.iter().all(|&id| id == 0) {
            particles.topology.ids.clear();
        }
    }
}
