//! The questions that can be asked of a scene. A new one is a module here and an entry in `analyses!`.

pub mod groups;
pub mod linking;
pub mod placement;
pub mod report;
mod tables;
pub mod twist;
mod types;

use linkscope_model::number::to_json;
use linkscope_model::{Excerpt, Finding, Frame, Metadata, Pair, Report, Scene};
use serde::{Deserialize, Serialize};

use crate::kernel::{KernelOptions, Kernels};
use crate::task::shares_of;
use crate::{Result, Task};
use linking::Selection;

/// From one entry for each analysis: the enum, the way to its function, and the type of its outcome for TypeScript.
macro_rules! analyses {
    ($($(#[$doc:meta])* $variant:ident($parameters:ty) -> $outcome:ty = $function:path,)*) => {
        /// A question about one frame. The engine chooses the curves and the periodic images that answer it.
        #[derive(Clone, Debug, Deserialize)]
        #[cfg_attr(feature = "describe", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        pub enum Analysis {
            $($(#[$doc])* $variant($parameters),)*
        }

        /// What each analysis gives.
        #[derive(Clone, Debug, Serialize)]
        #[cfg_attr(feature = "describe", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        pub enum Outcome {
            $($variant($outcome),)*
        }

        impl Analysis {
            async fn run(&self, context: &Context<'_>) -> Result<Outcome> {
                Ok(match self {
                    $(Self::$variant(parameters) => Outcome::$variant($function(context, parameters).await?),)*
                })
            }
        }
    };
}

analyses! {
    /// Every number of the frame.
    Report(report::Contents) -> Box<Report> = report::report,
    /// The groups of closed curves that linked pairs hold together, the largest first.
    Groups(()) -> Vec<groups::Group> = groups::groups,
    /// For each pair of closed curves that is not proved to be 0, its results in all images.
    Linking(()) -> Vec<Vec<Pair>> = linking::by_pair,
    /// The selected pair's first result among its images that is not a certified 0.
    LinkedImage(Selection) -> Option<Pair> = linking::linked_image,
    /// In which image each curve of a periodic frame is shown.
    Placement(Selection) -> placement::Placement = placement::placement,
    /// Lk = Tw + Wr for the two strands of a double helix.
    Twist(twist::Strands) -> twist::TwistAboutAxis = twist::twist,
    /// The link matrix as the text of a CSV file.
    MatrixTable(()) -> String = tables::table,
    /// The link matrix as the text of a certificate of `verifycurves`.
    MatrixTriplets(()) -> String = tables::triplets,
    /// The lines in which an exported file says its frame, box and doubts.
    Remarks(()) -> Vec<String> = tables::remarks,
}

/// One frame, with all that an analysis needs beside it.
pub(crate) struct Context<'a> {
    pub frame: &'a Frame,
    pub meta: &'a Metadata,
    /// The frame's place in its file, and how many there are as far as that is known.
    pub excerpt: Excerpt,
    pub kernels: Kernels,
}

impl Analysis {
    /// An error has the code "bad-option".
    pub fn from_json(text: &str) -> Result<Self> {
        serde_json::from_str(text).map_err(|error| {
            let cause = linkscope_model::Invalid::from(error).cause;
            Finding::error("bad-option", format!("There is no such analysis: {cause}."))
        })
    }
}

/// The outcome is a list with an [`Outcome`] for each frame.
pub fn task(Scene { frames, meta }: Scene, analysis: Analysis) -> Task {
    Task::new(async move |host| {
        let kernels = Kernels {
            host,
            options: KernelOptions::default(),
        };
        let reading = meta.reading.as_ref().filter(|reading| !reading.restored);
        let wanted = reading
            .map(|reading| reading.options.frames)
            .unwrap_or_default();
        let index_of = |place: usize| {
            meta.indices
                .get(place)
                .copied()
                .unwrap_or(wanted.nth(place))
        };
        let mut outcomes = Vec::new();
        for (index, frame) in frames.iter().enumerate() {
            let in_file = Excerpt {
                frame: index_of(index),
                frames: index_of(frames.len() - 1) + 1,
            };
            let context = Context {
                frame,
                meta: &meta,
                excerpt: meta.excerpt.unwrap_or(in_file),
                kernels: kernels.part(shares_of(index..index + 1, frames.len()), ""),
            };
            outcomes.push(analysis.run(&context).await?);
        }
        Ok(to_json(&outcomes))
    })
}
