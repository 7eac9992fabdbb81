//! The prime knots to 10 crossings and the prime links to 9. Their polynomials are computed from their braid words.

pub mod naming;

use std::sync::{LazyLock, OnceLock};

use serde::Serialize;

use crate::build::braid::Braid;
use crate::diagram::Diagram;
use crate::homfly;
use crate::polynomial::Polynomial;

/// Each with any other names that it can be asked for by.
const COMMON_NAMES: [(&str, &[&str]); 18] = [
    ("3_1", &["trefoil", "overhand knot"]),
    ("4_1", &["figure-eight knot", "figure 8"]),
    ("5_1", &["cinquefoil", "pentafoil"]),
    ("5_2", &["three-twist knot"]),
    ("6_1", &["stevedore knot"]),
    ("6_2", &["Miller Institute knot"]),
    ("7_1", &["septafoil"]),
    ("7_4", &["endless knot"]),
    ("8_18", &["Carrick mat"]),
    ("8_19", &["(3, 4) torus knot"]),
    ("9_1", &["nonafoil"]),
    ("10_124", &["(3, 5) torus knot"]),
    ("10_161", &["Perko knot", "Perko pair"]),
    ("2^2_1", &["Hopf link"]),
    ("4^2_1", &["Solomon link", "Solomon's knot"]),
    ("5^2_1", &["Whitehead link"]),
    ("6^2_1", &["Star of David link"]),
    ("6^3_2", &["Borromean rings"]),
];

pub struct Entry {
    /// Rolfsen's: crossings, ^ and the loops if there are several, _ and a running number.
    pub name: &'static str,
    word: &'static str,
    thistlethwaite: Option<&'static str>,
    pub loops: usize,
    /// One for each way of directing its loops.
    polynomials: OnceLock<Vec<Polynomial>>,
}

pub static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let lines = include_str!("braids.txt")
        .lines()
        .filter(|line| !line.starts_with('#'));
    lines.filter_map(Entry::from_line).collect()
});

impl Entry {
    fn from_line(line: &'static str) -> Option<Self> {
        let mut words = line.split(' ');
        let (name, word, thistlethwaite) = (words.next()?, words.next()?, words.next());
        let loops = name
            .split_once('^')
            .map_or(Some(1), |(_, rest)| rest[..1].parse().ok())?;
        Some(Self {
            name,
            word,
            thistlethwaite,
            loops,
            polynomials: OnceLock::new(),
        })
    }

    pub fn crossings(&self) -> usize {
        self.name
            .split(['^', '_'])
            .next()
            .and_then(|count| count.parse().ok())
            .unwrap_or(0)
    }

    pub fn diagram(&self) -> Diagram {
        Braid::of_letters(self.word).diagram()
    }

    pub fn common_names(&self) -> &'static [&'static str] {
        COMMON_NAMES
            .iter()
            .find(|known| known.0 == self.name)
            .map_or(&[], |known| known.1)
    }

    /// Every name that it can be asked for by.
    pub fn spellings(&self) -> impl Iterator<Item = &'static str> {
        [self.name]
            .into_iter()
            .chain(self.thistlethwaite)
            .chain(self.common_names().iter().copied())
    }

    /// Reversing all the loops changes no polynomial, so the last keeps its direction.
    pub fn polynomials(&self) -> &[Polynomial] {
        self.polynomials.get_or_init(|| {
            let diagram = self.diagram();
            let polynomial = |bits| {
                homfly::of_connected(&diagram.reversed(bits)).expect("the table's links are small")
            };
            (0..1 << (self.loops - 1)).map(polynomial).collect()
        })
    }
}

/// A name in the form in which two spellings of it are equal: "8₁₉", "8.19" and "8_19", or "Hopf" and "hopf link".
pub fn plain(name: &str) -> String {
    let mut spelled = String::new();
    let mut level = ' ';
    for letter in name.to_lowercase().chars() {
        let mut rows = [('_', "₀₁₂₃₄₅₆₇₈₉"), ('^', "⁰¹²³⁴⁵⁶⁷⁸⁹")].into_iter();
        let found =
            rows.find_map(|(mark, row)| Some((mark, row.chars().position(|own| own == letter)?)));
        match found {
            Some((mark, digit)) => {
                spelled += &format!(
                    "{}{digit}",
                    if level == mark {
                        String::new()
                    } else {
                        mark.into()
                    }
                )
            }
            None => spelled.push(letter),
        }
        level = found.map_or(' ', |found| found.0);
    }
    let is_filler = |word: &&str| ["the", "knot", "link", "rings", "s"].contains(word);
    let words = spelled
        .split(|c: char| " -'’{}(),".contains(c))
        .filter(|word| !is_filler(word));
    let joined = words.collect::<String>();
    match joined.split('.').collect::<Vec<_>>()[..] {
        [crossings, number] => format!("{crossings}_{number}"),
        [crossings, loops, number] => format!("{crossings}^{loops}_{number}"),
        _ => match joined
            .split_once('_')
            .and_then(|(crossings, rest)| Some((crossings, rest.split_once('^')?)))
        {
            Some((crossings, (number, loops))) => format!("{crossings}^{loops}_{number}"),
            None => joined,
        },
    }
}

pub fn find(name: &str) -> Option<&'static Entry> {
    let wanted = plain(name);
    ENTRIES
        .iter()
        .find(|entry| entry.spellings().any(|own| plain(own) == wanted))
}

/// An entry, for a list to choose from.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Listing {
    pub name: &'static str,
    /// The name with raised and lowered digits.
    pub symbol: String,
    pub common_name: Option<&'static str>,
    pub loops: usize,
}

/// The entries with a name that starts as the query does, or with a common name that has it. Any that it names
/// in full comes first.
pub fn search(query: &str) -> Vec<Listing> {
    let wanted = plain(query);
    let is_words = wanted.starts_with(char::is_alphabetic) && wanted.len() > 2;
    let has =
        |own: &str| plain(own).starts_with(&wanted) || (is_words && plain(own).contains(&wanted));
    let mut found: Vec<&Entry> = ENTRIES
        .iter()
        .filter(|entry| entry.spellings().any(has))
        .collect();
    found.sort_by_key(|entry| {
        let is_other = entry.spellings().all(|own| plain(own) != wanted);
        let size = (entry.crossings(), entry.loops);
        (is_other, size, entry.name.len(), entry.name)
    });
    let listing = |entry: &Entry| Listing {
        name: entry.name,
        symbol: naming::symbol(entry.name),
        common_name: entry.common_names().first().copied(),
        loops: entry.loops,
    };
    found.into_iter().map(listing).collect()
}
