//! A scene on its way between Rust and JavaScript or Python. It is never stored.

use linkscope_core::{Cell, Vec3};
use serde::{Deserialize, Serialize};

use crate::finding::{Finding, Kind};
use crate::records::{self, CellRecord, CurveRecord, Invalid};
use crate::scene::{Frame, Metadata, Scene};

/// A scene as JSON, with the coordinates of all its curves in one array beside it. Each curve's `points` is their number.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
pub struct Packed {
    pub frames: Vec<PackedFrame>,
    pub meta: Metadata,
    /// A program may give the doubts as texts. They then stand in the place of those among the findings.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(optional))]
    pub doubts: Option<Vec<String>>,
    #[serde(skip)]
    pub coordinates: Vec<[f64; 3]>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
pub struct PackedFrame {
    /// Left out where they are those of the frame before, with other coordinates.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curves: Option<Vec<CurveRecord<usize>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<CellRecord>,
}

impl Packed {
    /// The scene that another language has packed.
    pub fn from_parts(json: &str, coordinates: Vec<[f64; 3]>) -> Result<Self, Invalid> {
        let described: Self =
            serde_json::from_str(json).map_err(|error| Invalid::new(Invalid::from(error).cause))?;
        Ok(Self {
            coordinates,
            ..described
        })
    }

    /// Adds a frame. Without `curves`, they are those of the frame before.
    pub fn push(
        &mut self,
        curves: Option<Vec<CurveRecord<usize>>>,
        points: &[Vec3],
        cell: Option<Cell>,
    ) {
        self.coordinates
            .extend(points.iter().map(|point| point.to_array()));
        let cell = cell.map(CellRecord::from);
        self.frames.push(PackedFrame { curves, cell });
    }

    /// Checks every curve and cell. A program may have put the curves of other scenes together, so ids that
    /// repeat are left out, and so are a duplex that is no longer of two curves, and the indices and
    /// timesteps of other frames.
    pub fn into_scene(self) -> Result<Scene, Invalid> {
        let (mut rest, mut records, mut frames) = (&self.coordinates[..], Vec::new(), Vec::new());
        for (index, frame) in self.frames.into_iter().enumerate() {
            records = frame.curves.unwrap_or(records);
            if records::repeated_id(&records).is_some() {
                records.iter_mut().for_each(|record| record.id = None);
            }
            let points = |count| {
                let own = rest.split_off(..count).unwrap_or_default();
                own.iter().copied().map(Vec3::from).collect()
            };
            frames.push(Frame {
                curves: records::into_curves(records.clone(), index, points)?,
                cell: records::into_cell(frame.cell, index)?,
            });
        }
        let mut meta = self.meta;
        if let Some(texts) = self.doubts {
            meta.findings
                .retain(|finding| finding.kind != Kind::Doubt || texts.contains(&finding.text));
            for text in texts {
                if meta.doubts().all(|doubt| doubt.text != text) {
                    meta.findings.push(Finding::doubt(Finding::STORED, text));
                }
            }
        }
        let first = frames.first().map_or(&[][..], |frame| &frame.curves);
        meta.duplexes
            .retain(|&pair| records::is_duplex(first, pair));
        meta.tidy_frames(frames.len());
        Ok(Scene { frames, meta })
    }
}

impl From<Scene> for Packed {
    fn from(Scene { frames, meta }: Scene) -> Self {
        let mut packed = Self {
            meta,
            ..Self::default()
        };
        let curves = frames.iter().flat_map(|frame| &frame.curves);
        let total: usize = curves.map(|own| own.curve.points().len()).sum();
        for Frame { curves, cell } in frames {
            let records = curves
                .iter()
                .enumerate()
                .map(|(place, own)| CurveRecord::of(own, place));
            packed.push(Some(records.collect()), &[], cell);
            for own in curves {
                let rows = own.curve.into_points().into_iter().map(Vec3::to_array);
                if rows.len() == total {
                    // The only curve keeps its memory.
                    packed.coordinates = rows.collect();
                } else {
                    packed
                        .coordinates
                        .reserve_exact(total - packed.coordinates.len());
                    packed.coordinates.extend(rows);
                }
            }
        }
        packed
    }
}
