//! A file of particles that is being read, and how far its reader has come.

use linkscope_model::{ReadOptions, Remedy};

use crate::decode::input::Input;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Findings;
use crate::format::{HEAD_BYTES, ParticleFormat, Role};
use crate::particles::{Cursor, Detail, Encoding, Outline, Particles, Reader, Request, Step, Stop};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub struct ParticleFile {
    format: ParticleFormat,
    reader: Box<dyn Reader>,
    encoding: Encoding,
    /// The lines before the next frame, and the bytes to wait for before it is tried.
    lines: usize,
    wanted: usize,
    is_first: bool,
}

/// Where a frame ends: after so many of the bytes at hand, and on this line of the file.
pub struct FrameEnd {
    bytes: usize,
    line: usize,
}

impl ParticleFile {
    pub fn open(
        format: ParticleFormat,
        extension: &str,
        encoding: Encoding,
        input: &mut Input,
    ) -> Self {
        if encoding == Encoding::Text && input.available().starts_with(BYTE_ORDER_MARK) {
            input.consume(BYTE_ORDER_MARK.len());
        }
        Self {
            format,
            reader: (format.open)(extension),
            encoding,
            lines: 0,
            wanted: 1,
            is_first: true,
        }
    }

    pub fn has_columns(&self) -> bool {
        self.reader.has_columns()
    }

    /// Before the first frame, refuses a file that makes no curves without another.
    pub fn check_stands_alone(&self, input: &Input) -> Result<()> {
        let (title, head) = (self.format.title, input.available());
        let role = || (self.format.role)(&head[..head.len().min(HEAD_BYTES)], false);
        match self.is_first.then(role) {
            Some(Role::Coordinates) => {
                let topologies = self.reader.topologies();
                let cause = format!(
                    "{title} has coordinates only. Open it together with its topology: {topologies}"
                );
                Err(Error::new(cause)
                    .with_code(Error::NEEDS_TOPOLOGY)
                    .with_remedy(Remedy::Topology))
            }
            Some(Role::Topology) => {
                let cause = format!(
                    "{title} has no coordinates. Open this topology together with its trajectory or configuration"
                );
                Err(Error::new(cause).with_code(Error::NEEDS_COORDINATES))
            }
            _ => Ok(()),
        }
    }

    /// Whether enough bytes are at hand to try the next frame.
    pub fn fill(&self, input: &mut Input) -> Result<bool> {
        input.fill(self.wanted)
    }

    /// Reads the next frame, if there is one. It is read again until it has been passed.
    pub fn read(
        &mut self,
        input: &mut Input,
        (detail, topology, options, findings): (
            Detail,
            Option<Outline>,
            &ReadOptions,
            &mut Findings,
        ),
        particles: &mut Particles,
    ) -> Step<Option<FrameEnd>> {
        let offset = input.offset();
        // A binary file that is read whole may point back to any of its bytes.
        let looks_back = self.encoding == Encoding::Binary && !self.format.streams;
        if looks_back {
            input.seek(0);
        }
        let (bytes, passed) = (input.available(), (offset - input.offset()) as usize);
        let mut cursor = Cursor::new(bytes, self.encoding, self.lines, input.is_whole());
        cursor.pass(passed.min(bytes.len()), 0);
        let mut request = Request {
            at_start: offset <= BYTE_ORDER_MARK.len() as u64,
            offset,
            topology,
            detail,
            options,
            findings,
        };
        particles.clear();
        let found = self.reader.read(&mut cursor, &mut request, particles);
        if let Err(Stop::NeedsBytes) = found {
            self.wanted = 2 * bytes.len() + 1;
        }
        let end = FrameEnd {
            bytes: cursor.offset().saturating_sub(passed),
            line: cursor.line_number(),
        };
        input.consume(passed);
        Ok(found?.then_some(end))
    }

    pub fn pass(&mut self, FrameEnd { bytes, line }: FrameEnd, input: &mut Input) {
        (self.lines, self.wanted, self.is_first) = (line, bytes + bytes / 8, false);
        input.consume(bytes);
    }
}
