//! Curves for a link that is given by its name, a braid word or a PD code.

pub mod braid;
mod layout;
mod named;
mod packing;
mod planar;

use linkscope_core::Vec3;

use crate::limits::MAX_BUILT_CROSSINGS;
use braid::Braid;

/// Why a text gives no link.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct BuildError(String);

/// Loops that are laid out to be seen from +z.
#[derive(Clone, Debug, PartialEq)]
pub struct Built {
    pub loops: Vec<Vec<Vec3>>,
    pub title: String,
}

fn check_size(crossings: usize) -> Result<(), BuildError> {
    match crossings > MAX_BUILT_CROSSINGS {
        true => Err(BuildError(format!(
            "it is past the limit of {MAX_BUILT_CROSSINGS} crossings"
        ))),
        false => Ok(()),
    }
}

/// A word of the user's, as a message shows it.
fn quoted(word: &str) -> String {
    let start: String = word.chars().take(30).collect();
    format!(
        "“{start}{}”",
        if start.len() < word.len() { "…" } else { "" }
    )
}

/// The braid word of a torus link that is written "T(3, 5)". A negative second number gives the mirror image.
fn torus_word(text: &str) -> Option<Result<String, BuildError>> {
    let inside = text.strip_prefix(['T', 't'])?.trim().strip_prefix('(')?;
    let (strands, turns) = inside.strip_suffix(')')?.split_once(',')?;
    let strands = strands.trim().parse::<u16>().ok().filter(|&n| n > 1)?;
    let turns = turns.trim().parse::<i16>().ok().filter(|&n| n != 0)?;
    let (sign, count) = (if turns < 0 { "-" } else { "" }, turns.unsigned_abs());
    Some(
        check_size(usize::from(strands - 1) * usize::from(count)).map(|()| {
            let turn: String = (1..strands).map(|k| format!("{sign}{k} ")).collect();
            turn.repeat(count.into())
        }),
    )
}

/// The link that a text gives, such as "8_19", "Whitehead link", "3_1 # 4_1", "1 -2 1 -2" or "[[1,5,2,4],…]".
pub fn build(text: &str) -> Result<Built, BuildError> {
    let text = text.trim();
    check_size(text.len() / 200)?;
    if let Some(word) = torus_word(text) {
        return Ok(Built {
            loops: Braid::read(&word?)?.closure(),
            title: format!("Torus link {}", text.to_uppercase()),
        });
    }
    if planar::is_code(text) {
        let diagram = planar::read(text)?;
        return Ok(Built {
            loops: layout::loops(&diagram, diagram.walks().len())?,
            title: "PD code".into(),
        });
    }
    match (named::read(text), Braid::is_word(text)) {
        (Ok(link), _) => Ok(Built {
            loops: layout::loops(&link.diagram, link.loops)?,
            title: link.title,
        }),
        (Err(_), true) => Braid::read(text).map(|braid| Built {
            loops: braid.closure(),
            title: braid.title(),
        }),
        (Err(error), false) => Err(error),
    }
}
