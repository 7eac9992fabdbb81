//! Runs the engine's reading task on bytes in memory, as the page, the terminal and Python run it on files.

use linkscope_engine::Step;
use linkscope_engine::read::{self, File, Goal, Position, Request};
use linkscope_model::number::to_json;
use linkscope_model::{Finding, ReadOptions, Scene};

/// One file, perhaps with its topology, and how its bytes are handed over.
#[derive(Clone, Default)]
pub struct Host<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    pub topology: Option<&'a [u8]>,
    pub options: ReadOptions,
    /// Makes the file a stream of unknown size, which comes in pieces of so many bytes.
    pub piece: Option<usize>,
}

impl Host<'_> {
    pub fn read(&self) -> Result<Scene, Finding> {
        Ok(self.run(Goal::Scene, &[])?.1)
    }

    /// The frames at these positions, and the number that each is given.
    pub fn read_at(&self, positions: &[Position]) -> Result<(Vec<usize>, Scene), Finding> {
        self.run(Goal::FramesAtPositions, positions)
    }

    fn run(&self, goal: Goal, positions: &[Position]) -> Result<(Vec<usize>, Scene), Finding> {
        let contents: Vec<&[u8]> = [self.bytes].into_iter().chain(self.topology).collect();
        let file = |(name, bytes): (&str, &&[u8])| File {
            name: name.into(),
            size: self.piece.is_none().then_some(bytes.len() as u64),
        };
        let request = Request {
            files: [self.name, "topology"]
                .into_iter()
                .zip(&contents)
                .map(file)
                .collect(),
            topology: self.topology.map(|_| 1),
            goal,
        };
        let mut task = read::task(request, self.options.clone());
        let (mut offsets, mut positions, mut reply) = ([0; 2], positions.iter(), None);
        let (mut all_numbers, mut whole) = (Vec::new(), Scene::default());
        loop {
            match task.advance(Ok(reply.take())) {
                Step::Read { file, from, .. } => {
                    let start = from.map_or(offsets[file], |from| from as usize);
                    let rest = &contents[file][start..];
                    let piece = &rest[..rest.len().min(self.piece.unwrap_or(usize::MAX))];
                    offsets[file] = start + piece.len();
                    reply = (!piece.is_empty()).then(|| piece.into());
                }
                Step::Frames { numbers, scene } => {
                    let scene = scene.into_scene().expect("a reader gives sound curves");
                    all_numbers.extend(numbers);
                    whole.frames.extend(scene.frames);
                    whole.meta = scene.meta;
                    // These are of each batch by itself.
                    whole.meta.indices.clear();
                    whole.meta.timesteps.clear();
                }
                Step::Seek => match positions.next() {
                    Some(position) => reply = Some(to_json(position).into_bytes()),
                    None => break,
                },
                Step::Done { .. } => break,
                Step::Failed { error } => return Err(error),
                Step::Working { .. } | Step::Slow => {}
                step => panic!("reading asked for {step:?}"),
            }
        }
        Ok((all_numbers, whole))
    }
}
