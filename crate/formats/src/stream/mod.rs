//! Reads a file as its bytes arrive, a frame at a time.

mod given_topology;
mod particle_file;

use std::borrow::Cow;

use linkscope_model::limits::MAX_FILE_BYTES;
use linkscope_model::{Metadata, ReadOptions, Reading, Scene};

use crate::curves::builder::Builder;
use crate::curves::choice;
use crate::decode::input::Input;
use crate::decode::{encoding, text};
use crate::finding::doubt;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::findings::Findings;
use crate::finding::place::Site;
use crate::format::{Content, HEAD_BYTES, ParticleFormat, Test};
use crate::particles::{Detail, Encoding, Particles, Stop};
use crate::readers::refused;
use crate::tracing::{Frame, Tracer};
use crate::{detect, text_file};
use given_topology::GivenTopology;
use particle_file::ParticleFile;

/// What a stream has to give.
pub enum Progress<'a> {
    /// The next frame of a file of particles.
    Frame(&'a Frame),
    /// All of any other file.
    Whole(Box<Scene>),
    /// Nothing until more bytes are pushed, or the end is told.
    NeedsBytes,
    /// The last frame has been given.
    Done,
}

enum State {
    Unknown,
    /// It can be read only once all of it has come.
    Gathering(text_file::Gathering),
    Reading(ParticleFile),
    Finished,
}

/// Why the particles of a frame are read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    /// They describe those of another file.
    Topology,
    /// The frame is wanted, so the paths must hold for them.
    Trace,
    /// The frame is passed on the way to one that is wanted.
    Skip,
}

/// What has come of reading on.
#[derive(PartialEq, Eq)]
enum Next {
    Frame,
    NeedsBytes,
    End,
}

/// Push a file's bytes, tell their end, and take frames until it is done. Of a trajectory it holds about a frame.
pub struct Stream {
    extension: String,
    size: Option<u64>,
    options: ReadOptions,
    input: Input,
    state: State,
    particles: Particles,
    tracer: Tracer,
    findings: Findings,
    /// What the frames were read from, for the first note.
    title: &'static str,
    topology: Option<GivenTopology>,
    given: usize,
}

fn named(name: &str) -> Option<String> {
    (!name.is_empty()).then(|| name.into())
}

impl Stream {
    /// `name` is the file's name, or empty. With its `size`, a file that is too large is refused at once.
    pub fn new(name: &str, size: Option<u64>, options: ReadOptions) -> Self {
        Self {
            extension: detect::extension(name),
            size,
            options,
            input: Input::default(),
            state: State::Unknown,
            particles: Particles::default(),
            tracer: Tracer::default(),
            findings: Findings::default(),
            title: "",
            topology: None,
            given: 0,
        }
    }

    /// Takes the bonds and names of the particles from this whole file. Call it before any frame is taken.
    pub fn set_topology(&mut self, bytes: &[u8], name: &str) -> Result<()> {
        let mut other = Self::new(name, None, ReadOptions::default());
        other.findings.file = named(name);
        other.push(bytes);
        other.end();
        while let State::Unknown | State::Gathering(_) = other.state {
            other.identify()?;
        }
        if other.read_particles(Purpose::Topology)? != Next::Frame {
            return Err(Error::new("the file is no topology: it has no particles"));
        }
        self.topology = Some(GivenTopology::new(other.title, other.particles)?);
        self.findings = other.findings;
        self.findings.file = None;
        // A topology that has lost atoms fits no frame.
        self.findings.withdraw(doubt::ATOMS_WITHOUT_END);
        Ok(())
    }

    /// Goes on with a further part of the same trajectory.
    pub fn next_file(&mut self, name: &str, size: Option<u64>) {
        (self.extension, self.size) = (detect::extension(name), size);
        self.findings.file = named(name);
        (self.input, self.state) = (Input::default(), State::Unknown);
    }

    /// The file's next bytes.
    pub fn push(&mut self, bytes: &[u8]) {
        self.input.push(bytes);
    }

    /// There are no more.
    pub fn end(&mut self) {
        self.input.end();
    }

    /// Goes to a frame that was given before, with its number and offset, once the file's first frame has been
    /// taken. Gives the offset from which bytes must be pushed next, unless they are to go on as before.
    pub fn seek(&mut self, number: usize, offset: u64) -> Option<u64> {
        self.findings.frame = number;
        self.input.seek(offset)
    }

    /// The next frame, if the bytes at hand hold it.
    pub fn advance(&mut self) -> Result<Progress<'_>> {
        while let State::Unknown | State::Gathering(_) = self.state {
            if let Some(progress) = self.identify()? {
                return Ok(progress);
            }
        }
        while self.findings.frame < self.options.frames.stop {
            let (offset, number) = (self.input.offset(), self.findings.frame);
            let is_wanted = self.options.frames.contains(number);
            let purpose = if is_wanted {
                Purpose::Trace
            } else {
                Purpose::Skip
            };
            match self.read_particles(purpose)? {
                Next::NeedsBytes => return Ok(Progress::NeedsBytes),
                Next::End => break,
                Next::Frame => {}
            }
            if is_wanted || !self.tracer.has_paths() {
                self.tracer
                    .make_frame(&self.particles, &self.options, &mut self.findings)
                    .map_err(|error| error.within(Site::frame(number)))?;
            }
            self.findings.frame += 1;
            if is_wanted {
                self.given += 1;
                return Ok(Progress::Frame(self.tracer.frame(number, offset)));
            }
        }
        Ok(Progress::Done)
    }

    /// What is said of the frames given so far.
    pub fn report(&self) -> Metadata {
        let title = match &self.topology {
            Some(topology) => format!("{} with {}", self.title, topology.title),
            None => self.title.into(),
        };
        Metadata {
            findings: self
                .findings
                .report(self.tracer.counts.summary(self.given, &title)),
            duplexes: self.tracer.duplexes.clone(),
            reading: Some(Reading {
                options: self.options.clone(),
                choices: self.tracer.choices.clone(),
                ..Reading::default()
            }),
            ..Metadata::default()
        }
    }

    /// Refuses a file of particles that has ended with no frame given.
    pub fn check_given(&self) -> Result<()> {
        match (self.given, self.findings.frame) {
            (0, 0) => Err(Error::no_curves(format!(
                "no curves were found in what looks like {}",
                self.title
            ))),
            (0, frames) => Err(choice::no_frame_wanted(frames)),
            _ => Ok(()),
        }
    }

    /// Moves on to a later state, or else gives what to report.
    fn identify(&mut self) -> Result<Option<Progress<'static>>> {
        if let State::Gathering(gathering) = &mut self.state {
            if !gathering.fill(&mut self.input, &self.options)? {
                return Ok(Some(Progress::NeedsBytes));
            }
            self.input.check_sound()?;
            return Ok(self.read_whole()?.map(Box::new).map(Progress::Whole));
        }
        if !self.input.fill(HEAD_BYTES)? {
            return Ok(Some(Progress::NeedsBytes));
        }
        let bytes = self.input.available();
        let format = detect::by_start(bytes, &self.extension);
        match format.map(|format| (format.content, format.test)) {
            Some((Content::Particles(format), test)) if format.streams => {
                let encoding = match test {
                    Test::Bytes(_) => Encoding::Binary,
                    _ => Encoding::Text,
                };
                self.open(format, encoding);
                return Ok(None);
            }
            Some((Content::Refused, _)) => {
                return Err(self.refusal(Error::unsupported("the file is not read")));
            }
            _ => {}
        }
        let size = self.size.unwrap_or(0);
        check_limit(size, MAX_FILE_BYTES, "bytes")?;
        if format.is_some_and(|format| !matches!(format.test, Test::Bytes(_))) && bytes.contains(&0)
        {
            text::body(&String::from_utf8_lossy(bytes)).map_err(|error| self.refusal(error))?;
        }
        self.input.reserve(size as usize);
        self.state = State::Gathering(Default::default());
        Ok(None)
    }

    /// The refusal of a format that is known, or else this error.
    fn refusal(&self, error: Error) -> Error {
        refused::explain(self.input.available(), &self.extension).unwrap_or(error)
    }

    fn read_whole(&mut self) -> Result<Option<Scene>> {
        self.state = State::Finished;
        let mut builder = Builder::new(self.options.clone());
        let bytes = self.input.available();
        match detect::by_bytes(bytes, &self.extension).map(|format| format.content) {
            Some(Content::Bytes(read)) => return read(bytes, builder).map(Some),
            Some(Content::Particles(format)) => {
                self.open(format, Encoding::Binary);
                return Ok(None);
            }
            _ => {}
        }
        let decoded = encoding::decode(bytes, &mut builder.findings)?;
        let text = text::body(&decoded).map_err(|error| self.refusal(error))?;
        match detect::by_text(text, &self.extension).content {
            Content::Particles(format) => {
                let is_as_given = text.len() == bytes.len() && matches!(decoded, Cow::Borrowed(_));
                if !is_as_given || !encoding::is_bytewise(bytes) {
                    let lines = text::Lines::new(text).flat_map(|(_, line)| [line, "\n"]);
                    self.input.replace(lines.collect::<String>().into_bytes());
                }
                self.open(format, Encoding::Text);
                Ok(None)
            }
            Content::Text(read) => text_file::read(read, text, &self.extension, builder).map(Some),
            _ => Err(self.refusal(Error::unsupported("the file is not read"))),
        }
    }

    fn open(&mut self, format: ParticleFormat, encoding: Encoding) {
        let file = ParticleFile::open(format, &self.extension, encoding, &mut self.input);
        self.title = format.title;
        self.tracer.choices.columns = file.has_columns();
        self.state = State::Reading(file);
    }

    /// Reads the next frame's particles.
    fn read_particles(&mut self, purpose: Purpose) -> Result<Next> {
        let State::Reading(file) = &mut self.state else {
            return Ok(Next::End);
        };
        if purpose != Purpose::Topology && self.topology.is_none() {
            file.check_stands_alone(&self.input)?;
        }
        let mut detail = match self.tracer.has_paths() && self.options.atoms.is_empty() {
            true => Detail::Positions,
            false => Detail::Full,
        };
        while file.fill(&mut self.input)? {
            let outline = self.topology.as_ref().map(|topology| topology.outline);
            let request = (detail, outline, &self.options, &mut self.findings);
            let found = file.read(&mut self.input, request, &mut self.particles);
            if let (Ok(Some(_)), Some(topology)) = (&found, &mut self.topology) {
                topology.apply(&mut self.particles, &mut self.tracer)?;
            }
            match found {
                Ok(None) => return Ok(Next::End),
                Ok(Some(_))
                    if purpose == Purpose::Trace
                        && !self.tracer.has_paths_for(&self.particles)
                        && detail == Detail::Positions =>
                {
                    // The particles are others than before, so their names and bonds are needed too.
                    detail = Detail::Full
                }
                Ok(Some(end)) => {
                    file.pass(end, &mut self.input);
                    return Ok(Next::Frame);
                }
                Err(Stop::NeedsBytes) => self.input.check_sound()?,
                Err(Stop::Fault(error)) if purpose == Purpose::Topology => return Err(error),
                Err(Stop::Fault(error)) => return Err(error.within(self.findings.in_frame())),
            }
        }
        Ok(Next::NeedsBytes)
    }
}
