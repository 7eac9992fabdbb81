//! How the linking number of a double helix divides into twist and writhe.

use serde::Serialize;

/// The base pairs in a turn of relaxed B-DNA in solution.
pub const HELICAL_REPEAT: f64 = 10.5;
/// The least and the greatest helical repeat that is accepted.
pub const HELICAL_REPEATS: [f64; 2] = [1.0, 100.0];

/// Lk = Tw + Wr, with both strands taken to run the same way, as biologists do.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(rename = "TwistNumbers"))]
#[serde(rename_all = "camelCase")]
pub struct Twist {
    /// If `closed`, the certified linking number of the strands. Otherwise just `twist + writhe`.
    pub link: f64,
    /// The strands' turns about the axis. It is computed by itself, and is not certified.
    pub twist: f64,
    /// The certified writhe of the axis.
    pub writhe: f64,
    /// How far `writhe` can be from the truth for that axis.
    pub writhe_bound: f64,
    /// Whether both strands are closed.
    pub closed: bool,
    /// False if `twist + writhe` is not `link`, which means that the strands do not keep to the axis.
    pub adds_up: bool,
    /// Whether the strands run opposite ways, so that `link` is minus the number for the curves as given.
    pub antiparallel: bool,
    pub base_pairs: usize,
    /// The base pairs in a turn of relaxed DNA.
    pub helical_repeat: f64,
    /// (Lk − Lk₀) / Lk₀, where Lk₀ is the number of steps between base pairs over `helicalRepeat`.
    pub superhelical_density: f64,
}

/// The twist of two curves of a frame, or why they have none there.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum TwistReport {
    Found {
        i: usize,
        j: usize,
        #[serde(flatten)]
        twist: Twist,
    },
    Failed {
        i: usize,
        j: usize,
        reason: String,
    },
}

impl TwistReport {
    /// The places of the two strands.
    pub fn strands(&self) -> [usize; 2] {
        let (&Self::Found { i, j, .. } | &Self::Failed { i, j, .. }) = self;
        [i, j]
    }
}
