//! The codes of knot diagrams. They are lists of whole numbers, which could pass for points.

use super::kind::Kind::{self, *};
use crate::decode::text::{Lines, head};
use crate::format::HEAD_BYTES;

const CLOSERS: [char; 3] = [']', ')', '}'];

/// The whole numbers of a piece of text, unless it has others too. Words such as "PD" and "X" are passed over.
fn wholes(text: &str) -> Option<Vec<isize>> {
    let is_gap = |c: char| !c.is_ascii_digit() && c != '-' && c != '.';
    let words = text.split(is_gap).filter(|word| !word.is_empty());
    words.map(|word| word.parse().ok()).collect()
}

/// Four labels for each crossing. In each diagram every label stands twice, and they are numbered from 0 or 1 on.
fn is_pd(text: &str, is_whole: bool) -> Option<()> {
    let has_brackets = head(text.as_bytes(), 200).contains(CLOSERS);
    let crossings = text.split(|c| CLOSERS.contains(&c) || (c == '\n' && !has_brackets));
    let (mut uses, mut open, mut start, mut labels) = (Vec::new(), 0, 0, 0);
    for crossing in crossings {
        // A name such as "4_1" may stand before the brackets.
        let crossing = match wholes(crossing.rsplit(['[', '(', '{']).next()?) {
            Some(none) if none.is_empty() => continue,
            // Knoodle may add the crossing's sign, and then two colours.
            Some(row)
                if matches!(
                    row[..],
                    [_, _, _, _] | [_, _, _, _, -1 | 1] | [_, _, _, _, -1 | 1, _, _]
                ) =>
            {
                row
            }
            _ if !is_whole && start > 0 => return Some(()),
            _ => return None,
        };
        for &label in &crossing[..4] {
            let label = usize::try_from(label)
                .ok()
                .filter(|&label| label < text.len())?;
            uses.resize(uses.len().max(label + 1), 0_u8);
            uses[label] += 1;
            open += [1, -1].get(usize::from(uses[label]) - 1)?;
            labels += 1;
        }
        if open == 0 {
            (labels - start > 4 && uses.len() <= labels / 2 + 1).then_some(())?;
            uses.clear();
            start = labels;
        }
    }
    (start > 0 && (open == 0 || !is_whole)).then_some(())
}

/// The even numbers from 2 on, in any order and with any signs. A first crossing of 1 with 2 would be a mere kink.
fn is_dt(code: &[isize]) -> bool {
    let mut seen = vec![false; code.len()];
    let is_new = |&even: &isize| {
        let place = seen.get_mut((even.unsigned_abs() / 2).wrapping_sub(1));
        even % 2 == 0 && place.is_some_and(|seen| !std::mem::replace(seen, true))
    };
    code.len() >= 3 && code[0].unsigned_abs() != 2 && code.iter().all(is_new)
}

/// Each crossing, from 1 on, once over and once under.
fn is_gauss(code: &[isize]) -> bool {
    let crossings = code.len() as isize / 2;
    (6..4000).contains(&code.len())
        && code.len().is_multiple_of(2)
        && (1..=crossings).all(|k| code.contains(&k) && code.contains(&-k))
}

pub fn find(text: &str) -> Option<Kind> {
    let (mut lines, mut rest) = (Lines::new(text), text);
    while lines
        .next()
        .is_some_and(|(_, line)| line.starts_with(['#', '%']))
    {
        rest = lines.rest();
    }
    // All that read a file see this much of it.
    let start = head(rest.as_bytes(), HEAD_BYTES / 2);
    let is_named = ["PD[", "pdstor"]
        .iter()
        .any(|name| start.trim_ascii_start().starts_with(name));
    if is_named || is_pd(start, start.len() == rest.len()).is_some() {
        return Some(PdCode);
    }
    // One code to a line, perhaps after a name. Several rows of three are points.
    let (mut kind, mut rows) = (None, 0);
    for line in start
        .lines()
        .filter(|line| !line.trim_ascii().is_empty())
        .take(20)
    {
        let code = line.split_once([':', '=']).map_or(line, |(_, code)| code);
        // The signs of the crossings may follow a Gauss code.
        let is_signs = |pair: &[u8]| matches!(pair, [b'+' | b'-', b'+' | b'-']);
        let code = wholes(
            &code[..code
                .as_bytes()
                .windows(2)
                .position(is_signs)
                .unwrap_or(code.len())],
        )?;
        let is_flat = line.matches(CLOSERS).count() < 3;
        rows += usize::from(code.len() == 3);
        kind = match (is_dt(&code), is_gauss(&code)) {
            _ if rows > 1 || !is_flat => return None,
            (true, _) => Some(DtCode),
            (_, true) => Some(GaussCode),
            _ => return None,
        };
    }
    kind
}
