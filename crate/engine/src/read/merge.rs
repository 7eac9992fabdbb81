//! Files that are not one simulation, side by side in one scene.

use linkscope_formats::Error;
use linkscope_model::limits::{MAX_CURVES, MAX_FILE_CURVES, MAX_VERTICES};
use linkscope_model::wording::grouped;
use linkscope_model::{
    Choices, Finding, Frame, Kind, Metadata, ReadOptions, Reading, Scene, SceneCurve,
};

use super::names::stem;
use crate::Result;

/// With the name of its file.
pub type NamedScene = (String, Scene);

const OTHER_BOXES: &str = "The files do not all have the same periodic box, so links across a boundary were not looked for. Open each by itself.";
const SAME_CURVES: &str = "The files have curves of the same sizes, so they may be frames of one system and not lie side by side. Open one of them alone, or all with their topology.";

fn check_limit(count: usize, limit: usize, what: &str) -> Result<()> {
    let refusal = || {
        format!(
            "Together the files are past the limit of {} {what}.",
            grouped(limit)
        )
    };
    if count > limit {
        Err(Finding::error(Error::PAST_LIMIT, refusal()))
    } else {
        Ok(())
    }
}

/// A file of one frame counts once for each frame of the others, since it stands in all of them.
pub fn check_totals(scenes: &[NamedScene]) -> Result<()> {
    let length = scenes
        .iter()
        .map(|(_, scene)| scene.frames.len())
        .max()
        .unwrap_or(0);
    let total = |size: fn(&SceneCurve) -> usize| {
        scenes.iter().fold(0, |sum: usize, (_, scene)| {
            let own: usize = scene
                .frames
                .iter()
                .flat_map(|frame| &frame.curves)
                .map(size)
                .sum();
            sum.saturating_add(own.saturating_mul(if scene.frames.len() == 1 { length } else { 1 }))
        })
    };
    check_limit(
        total(|own| own.curve.points().len()),
        MAX_VERTICES,
        "vertices",
    )?;
    check_limit(
        scenes.iter().map(|(_, scene)| scene.curves().len()).sum(),
        MAX_CURVES,
        "curves",
    )?;
    check_limit(total(|_| 1), MAX_FILE_CURVES, "curves in all frames")
}

fn count_frames(scenes: &[NamedScene]) -> Result<usize> {
    let mut moving = scenes
        .iter()
        .map(|(name, scene)| (name, scene.frames.len()))
        .filter(|own| own.1 > 1);
    let Some((first, length)) = moving.next() else {
        return Ok(1);
    };
    match moving.find(|own| own.1 != length) {
        None => Ok(length),
        Some((other, count)) => Err(Finding::error(
            "frame-counts-differ",
            format!(
                "{first} has {length} frames and {other} has {count}, so they make no single scene."
            ),
        )),
    }
}

/// A file of one frame stands still in all.
fn frame_of(scene: &Scene, frame: usize) -> &Frame {
    scene.frames.get(frame).unwrap_or(&scene.frames[0])
}

fn all_alike<T: PartialEq>(scenes: &[NamedScene], key: impl Fn(&Scene) -> T) -> bool {
    scenes
        .windows(2)
        .all(|pair| key(&pair[0].1) == key(&pair[1].1))
}

/// The list that the files of so many frames agree on, among those that have one.
fn agreed<T: Clone + PartialEq>(
    scenes: &[NamedScene],
    length: usize,
    list: fn(&Metadata) -> &Vec<T>,
) -> Vec<T> {
    let lists = scenes.iter().map(|(_, scene)| list(&scene.meta));
    let mut lists = lists.filter(|list| list.len() == length);
    let first = lists
        .next()
        .filter(|first| lists.all(|other| other == *first));
    first.cloned().unwrap_or_default()
}

/// Whether the files look like times of one system.
fn are_one_system(scenes: &[NamedScene], length: usize) -> bool {
    let sizes = |scene: &Scene| {
        scene
            .curves()
            .iter()
            .map(|own| own.curve.points().len())
            .collect::<Vec<_>>()
    };
    let names = |scene: &Scene| {
        scene
            .curves()
            .iter()
            .map(|own| own.name.clone())
            .collect::<Vec<_>>()
    };
    let have_boxes = scenes
        .iter()
        .all(|(_, scene)| scene.frames[0].cell.is_some());
    let is_named = scenes[0]
        .1
        .curves()
        .first()
        .is_some_and(|own| own.name.is_some());
    all_alike(scenes, sizes) && (have_boxes || (length > 1 && is_named && all_alike(scenes, names)))
}

fn named_after(file: &str, curves: &[SceneCurve]) -> impl Iterator<Item = SceneCurve> {
    let stem = stem(file);
    curves.iter().enumerate().map(move |(index, own)| {
        let name = match &own.name {
            Some(name) => format!("{name} ({stem})"),
            None if curves.len() > 1 => format!("{stem} {}", index + 1),
            None => stem.into(),
        };
        SceneCurve {
            id: None,
            name: Some(name),
            ..own.clone()
        }
    })
}

/// Adds what is said of one file, whose curves come after so many others.
fn add_metadata(
    all: &mut Metadata,
    choices: &mut Choices,
    (name, scene): &NamedScene,
    before: usize,
) {
    for finding in &scene.meta.findings {
        // An option holds for all the files, so it is no remedy for one.
        let mut finding = Finding {
            text: format!("{name}: {}", finding.text),
            remedy: None,
            ..finding.clone()
        };
        finding.place.file = Some(name.clone());
        finding.place.curve = finding.place.curve.map(|place| before + place);
        all.findings.push(finding);
    }
    all.duplexes.extend(
        scene
            .meta
            .duplexes
            .iter()
            .map(|pair| pair.map(|place| before + place)),
    );
    let reading = scene
        .meta
        .reading
        .as_ref()
        .filter(|reading| !reading.restored);
    let own = reading
        .map(|reading| reading.choices.clone())
        .unwrap_or_default();
    let further: Vec<String> = own
        .atoms
        .into_iter()
        .filter(|atom| !choices.atoms.contains(atom))
        .collect();
    choices.atoms.extend(further);
    choices.columns &= own.columns;
    choices.cell |= own.cell;
    choices.assemblies = choices.assemblies.max(own.assemblies);
    choices.coils |= own.coils;
}

/// Puts the curves of several files side by side, frame by frame.
pub fn merge(scenes: Vec<NamedScene>, options: ReadOptions) -> Result<Scene> {
    let length = count_frames(&scenes)?;
    let share_boxes = (0..length).all(|frame| {
        all_alike(&scenes, |scene| {
            frame_of(scene, frame)
                .cell
                .map(|cell| (cell.vectors(), cell.periodic()))
        })
    });
    let frame = |frame| Frame {
        curves: scenes
            .iter()
            .flat_map(|(name, scene)| named_after(name, &frame_of(scene, frame).curves))
            .collect(),
        cell: frame_of(&scenes[0].1, frame).cell.filter(|_| share_boxes),
    };
    let stand_still = scenes.iter().any(|(_, scene)| scene.frames.len() < length);
    let findings = [
        Some(Finding::note(
            Finding::SUMMARY,
            format!("Read {} files as one scene.", scenes.len()),
        )),
        are_one_system(&scenes, length).then(|| Finding::doubt("same-curves", SAME_CURVES)),
        (!share_boxes).then(|| Finding::doubt("other-boxes", OTHER_BOXES)),
        stand_still.then(|| {
            Finding::note(
                "stand-still",
                "Files of one frame stand still in every frame.",
            )
        }),
    ];
    let mut meta = Metadata {
        findings: findings.into_iter().flatten().collect(),
        indices: agreed(&scenes, length, |meta| &meta.indices),
        timesteps: agreed(&scenes, length, |meta| &meta.timesteps),
        ..Metadata::default()
    };
    let (mut choices, mut before) = (
        Choices {
            columns: true,
            ..Choices::default()
        },
        0,
    );
    for named in &scenes {
        add_metadata(&mut meta, &mut choices, named, before);
        before += named.1.curves().len();
    }
    meta.findings[1..].sort_by_key(|finding| finding.kind != Kind::Doubt);
    meta.reading = Some(Reading {
        options,
        choices,
        ..Reading::default()
    });
    Ok(Scene {
        frames: (0..length).map(frame).collect(),
        meta,
    })
}
