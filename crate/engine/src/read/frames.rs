//! The frames of all the files that are opened together, some at a time.

use linkscope_formats::Error;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::{Finding, FrameRange, Kind, ReadOptions, Scene};

use super::files::File;
use super::pairing::{self, Part};
use super::part::{Batch, PartReader, Pass};
use super::{Request, Totals, merge};
use crate::task::shares_of;
use crate::{Host, Result};

enum Source<'a> {
    Part(Box<PartReader<'a>>),
    /// Files that lie side by side are read whole.
    Merged(Option<Box<Batch>>),
}

pub struct Frames<'a> {
    source: Source<'a>,
    /// What was made of the files.
    notes: Vec<Finding>,
}

async fn read_whole(
    host: &Host,
    files: &[File],
    part: &Part,
    options: ReadOptions,
) -> Result<Scene> {
    let name = &files[part.files[0]].name;
    let mut reader = PartReader::open(host, files, part, options, Pass::Last).await?;
    let (mut scene, mut totals) = (Scene::default(), Totals::default());
    let (mut indices, mut timesteps) = (Vec::new(), Vec::new());
    while !reader.has_ended() {
        let batch = reader.take(usize::MAX).await?;
        totals.add(&batch, MAX_VERTICES, name)?;
        scene.meta = batch.scene.meta.clone();
        timesteps.extend(batch.numbers.iter().map(|&own| scene.meta.timestep_at(own)));
        indices.extend(batch.numbers);
        let checked = batch
            .scene
            .into_scene()
            .map_err(|cause| Error::from(cause).in_file(name))?;
        scene.frames.extend(checked.frames);
    }
    (scene.meta.indices, scene.meta.timesteps) = (indices, timesteps);
    scene.meta.tidy_frames(scene.frames.len());
    Ok(scene)
}

impl<'a> Frames<'a> {
    pub async fn open(host: &Host, request: &'a Request, options: ReadOptions) -> Result<Self> {
        let files = &request.files[..];
        let plan = pairing::plan(host, request, &options).await?;
        let source = if let [part] = &plan.parts[..] {
            Source::Part(Box::new(
                PartReader::open(host, files, part, options, Pass::Last).await?,
            ))
        } else {
            let mut scenes = Vec::new();
            for (index, part) in plan.parts.iter().enumerate() {
                let host = host.part(shares_of(index..index + 1, plan.parts.len()), "");
                let name = match &files[part.files[0]].name[..] {
                    "" => format!("file {}", index + 1),
                    name => name.into(),
                };
                scenes.push((name, read_whole(&host, files, part, options.clone()).await?));
                merge::check_totals(&scenes)?;
            }
            Source::Merged(Some(Box::new(Batch::whole(
                merge::merge(scenes, options)?.into(),
                FrameRange::default(),
            ))))
        };
        Ok(Self {
            source,
            notes: plan.notes,
        })
    }

    /// The share of the bytes that has been read, if their number is known.
    pub fn share(&self) -> Option<f64> {
        match &self.source {
            Source::Part(reader) => reader.share(),
            Source::Merged(_) => Some(1.0),
        }
    }

    pub fn stop_reporting_progress(&mut self) {
        if let Source::Part(reader) = &mut self.source {
            reader.reports_progress = false;
        }
    }

    /// The last batch may have no frames, and only say more of the earlier ones.
    pub async fn next(&mut self) -> Result<Option<Batch>> {
        let batch = match &mut self.source {
            Source::Part(reader) if reader.has_ended() => None,
            Source::Part(reader) => Some(reader.take(usize::MAX).await?),
            Source::Merged(batch) => batch.take().map(|batch| *batch),
        };
        Ok(batch.map(|mut batch| {
            let meta = &mut batch.scene.meta;
            let doubts = meta
                .findings
                .iter()
                .skip(1)
                .take_while(|finding| finding.kind == Kind::Doubt);
            let after_doubts = meta.findings.len().min(1 + doubts.count());
            meta.findings
                .splice(after_doubts..after_doubts, self.notes.iter().cloned());
            batch
        }))
    }
}
