//! The command's arguments.

use lexopt::prelude::*;
use linkscope_model::{Finding, FrameRange, Method, ReadOptions};

use crate::Result;
use crate::analysis::report::Contents;
use crate::analysis::twist::checked_repeat;
use crate::kernel::{KernelOptions, Precision};

pub const USAGE: &str = "Usage: linkscope report FILE… [options]

Prints the linked pairs, writhes and doubts of each frame. Several files are a
topology with its trajectory, or else one scene. A FILE of - is standard input.

Output
  --json             One line of JSON for each frame
  --csv              One row for each number
  --types            Identify knots and links too
  --no-writhe        Leave out the writhes, which often take most of the time
  --helical-repeat N The base pairs in a turn of relaxed DNA, for its σ (10.5)
  --no-progress      Show no progress bar. It is shown only on a terminal

Checking
  --expect REPORT    Compare the linking numbers with an earlier --json report
  --tolerance X      How far the Gauss integral of an open curve may have moved (0)

Reading
  --closed, --open   Take all curves so, whatever the file says
  --split N[,N…]     The rows of each curve
  --atoms A[,A…]     The names, elements or types of the particles to run through
  --columns X,Y,Z    By name, or counted from 1. A fourth is the curve's id
  --no-unwrap        Take the coordinates as they are, with no periodic box
  --frames A:B:STEP  A slice as in Python, counted from 0; or one frame
  --assembly N       Build this biological assembly of a PDB or mmCIF file, from 1
  --field-periods N  Set N copies of each coil evenly about the z axis
  --stellarator-symmetry, --no-stellarator-symmetry
                     Whether each coil has a copy, turned over about the x axis
  --name NAME        The file name of standard input, as a hint at its format

Computing
  --method M         auto, crossings or triples
  --precision P      f64 or f32, for the triples
  --workers N        The most threads to use

The exit status is 0, 1 if the numbers are not proved to be as expected, or 2 for an error.";

/// The API's way of saying the same.
const SPELLINGS: [[&str; 2]; 5] = [
    ["--closed=true", "--closed"],
    ["--closed=false", "--open"],
    ["--unwrap=false", "--no-unwrap"],
    ["--stellarator-symmetry=true", "--stellarator-symmetry"],
    ["--stellarator-symmetry=false", "--no-stellarator-symmetry"],
];

const WITH_VALUES: [&str; 13] = [
    "helical-repeat",
    "expect",
    "name",
    "tolerance",
    "split",
    "atoms",
    "columns",
    "frames",
    "assembly",
    "field-periods",
    "method",
    "precision",
    "workers",
];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Json,
    Csv,
}

#[derive(Default)]
pub struct Arguments {
    pub files: Vec<String>,
    pub stdin_name: String,
    pub format: Format,
    pub contents: Contents,
    pub expect: Option<String>,
    pub tolerance: f64,
    pub reading: ReadOptions,
    pub computing: KernelOptions,
}

fn refusal(text: impl Into<String>) -> Finding {
    Finding::error("bad-option", text)
}

/// An option with its value.
struct Given<'a> {
    name: &'a str,
    text: &'a str,
}

/// A larger count means the same as the largest.
fn whole_number(text: &str) -> Option<usize> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse().unwrap_or(u32::MAX) as usize)
}

impl Given<'_> {
    fn refusal(&self, wanted: &str) -> Finding {
        refusal(format!(
            "--{} must be {wanted}, not \"{}\".",
            self.name, self.text
        ))
    }

    fn count(&self, least: usize) -> Result<usize> {
        let count = whole_number(self.text).filter(|&count| count >= least);
        count.ok_or_else(|| self.refusal(&format!("a whole number from {least} up")))
    }

    fn list(&self) -> Result<Vec<String>> {
        let items: Vec<String> = self
            .text
            .split(',')
            .map(|item| item.trim().into())
            .collect();
        if items.iter().any(String::is_empty) {
            Err(self.refusal("a list such as 1,2,3"))
        } else {
            Ok(items)
        }
    }

    fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let names: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
        let chosen = choices
            .iter()
            .find(|choice| choice.0 == self.text)
            .map(|choice| choice.1);
        chosen.ok_or_else(|| self.refusal(&format!("one of {}", names.join(", "))))
    }

    fn slice(&self) -> Result<FrameRange> {
        let all = FrameRange::default();
        let bound = |text: &str, absent| {
            if text.is_empty() {
                Some(absent)
            } else {
                whole_number(text)
            }
        };
        let range = |start, stop, step| {
            Some(FrameRange {
                start: bound(start, all.start)?,
                stop: bound(stop, all.stop)?,
                step: bound(step, all.step)?,
            })
        };
        let frames = match self.text.split(':').collect::<Vec<_>>()[..] {
            [frame] => whole_number(frame).map(|start| FrameRange {
                start,
                stop: start.saturating_add(1),
                ..all
            }),
            [start, stop] => range(start, stop, ""),
            [start, stop, step] => range(start, stop, step),
            _ => None,
        };
        let frames = frames.filter(|frames| frames.step > 0 && frames.stop > frames.start);
        frames.ok_or_else(|| self.refusal("a frame such as 5, or a slice such as 100:200 or ::10"))
    }
}

impl Arguments {
    /// Gives nothing if help is asked for.
    pub fn read(words: Vec<String>) -> Result<Option<Self>> {
        let respelt = |word: String| {
            SPELLINGS
                .iter()
                .find(|pair| pair[0] == word)
                .map_or(word, |pair| pair[1].into())
        };
        let mut parser = lexopt::Parser::from_args(words.into_iter().map(respelt));
        let mut arguments = Self {
            stdin_name: "standard input".into(),
            ..Self::default()
        };
        let explain = |error| match error {
            lexopt::Error::UnexpectedValue { option, .. } => {
                refusal(format!("{option} takes no value."))
            }
            lexopt::Error::MissingValue { option } => {
                refusal(format!("{} needs a value.", option.unwrap_or_default()))
            }
            other => refusal(other.to_string()),
        };
        while let Some(argument) = parser.next().map_err(explain)? {
            match argument {
                Short('h') | Long("help") => return Ok(None),
                Short(letter) => return Err(refusal(format!("There is no option -{letter}."))),
                Value(path) => arguments.files.push(path.string().map_err(explain)?),
                Long(name) => {
                    let name = name.to_owned();
                    arguments.set(&name, || {
                        parser.value().and_then(ValueExt::string).map_err(explain)
                    })?;
                }
            }
        }
        let paths = arguments.files.iter().chain(&arguments.expect);
        if paths.filter(|path| *path == "-").count() > 1 {
            return Err(refusal("Standard input can be read only once."));
        }
        match arguments.files.is_empty() {
            true => Err(refusal(
                "Give a file to report on, or - for standard input.",
            )),
            false => Ok(Some(arguments)),
        }
    }

    fn set(&mut self, name: &str, value: impl FnOnce() -> Result<String>) -> Result<()> {
        match (name, self.format, self.reading.closed) {
            ("json", Format::Csv, _) | ("csv", Format::Json, _) => {
                return Err(refusal("Give --json or --csv, not both."));
            }
            ("closed", _, Some(false)) | ("open", _, Some(true)) => {
                return Err(refusal("Give --closed or --open, not both."));
            }
            ("json", ..) => self.format = Format::Json,
            ("csv", ..) => self.format = Format::Csv,
            ("closed" | "open", ..) => self.reading.closed = Some(name == "closed"),
            ("types", ..) => self.contents.types = Some(true),
            ("no-writhe", ..) => self.contents.writhes = Some(false),
            ("no-unwrap", ..) => self.reading.keep_wrapped = true,
            ("stellarator-symmetry" | "no-stellarator-symmetry", ..) => {
                let is_wanted = name == "stellarator-symmetry";
                if self.reading.stellarator_symmetry.replace(is_wanted) == Some(!is_wanted) {
                    return Err(refusal(
                        "Give --stellarator-symmetry or --no-stellarator-symmetry, not both.",
                    ));
                }
            }
            // Whoever runs the command draws the bar.
            ("no-progress", ..) => {}
            _ if WITH_VALUES.contains(&name) => self.set_value(&Given {
                name,
                text: &value()?,
            })?,
            _ => return Err(refusal(format!("There is no option --{name}."))),
        }
        Ok(())
    }

    fn set_value(&mut self, given: &Given) -> Result<()> {
        let (reading, computing) = (&mut self.reading, &mut self.computing);
        match given.name {
            "expect" => self.expect = Some(given.text.into()),
            "name" => self.stdin_name = given.text.into(),
            "tolerance" => {
                let number = given
                    .text
                    .parse()
                    .ok()
                    .filter(|number| (0.0..f64::INFINITY).contains(number));
                self.tolerance = number.ok_or_else(|| given.refusal("a number from 0 up"))?;
            }
            "helical-repeat" => {
                let repeat = given
                    .text
                    .parse()
                    .map_err(|_| given.refusal("a number of base pairs"))?;
                self.contents.helical_repeat = Some(checked_repeat(Some(repeat))?);
            }
            "split" => {
                for text in &given.list()? {
                    reading.split.push(Given { text, ..*given }.count(1)?);
                }
            }
            "atoms" => reading.atoms.extend(given.list()?),
            "columns" => reading.columns.extend(given.list()?),
            "frames" => reading.frames = given.slice()?,
            "assembly" => reading.assembly = Some(given.count(1)?),
            "field-periods" => reading.field_periods = Some(given.count(1)?),
            "method" => {
                let methods = [
                    ("auto", None),
                    ("crossings", Some(Method::Crossings)),
                    ("triples", Some(Method::Triples)),
                ];
                computing.method = given.one_of(&methods)?;
            }
            "precision" => {
                computing.precision =
                    Some(given.one_of(&[("f64", Precision::F64), ("f32", Precision::F32)])?)
            }
            _ => computing.workers = Some(given.count(0)?),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reading(line: &str) -> Result<ReadOptions> {
        let words = line.split(' ').map(String::from).collect();
        Ok(Arguments::read(words)?.unwrap().reading)
    }

    #[test]
    fn assemblies_and_coils_have_the_options_of_the_api() {
        let json = r#"{"assembly":2,"fieldPeriods":3,"stellaratorSymmetry":true}"#;
        assert_eq!(
            reading("a --assembly 2 --field-periods=3 --stellarator-symmetry"),
            ReadOptions::from_json(json)
        );
        let without = reading("a --stellarator-symmetry=false").unwrap();
        assert_eq!(without.stellarator_symmetry, Some(false));
        assert!(reading("a --field-periods 0").is_err());
        assert!(reading("a --stellarator-symmetry --no-stellarator-symmetry").is_err());
    }
}
