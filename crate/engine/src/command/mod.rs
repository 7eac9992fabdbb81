//! `linkscope report FILE…`, which the npm package and the Python package both run.

mod arguments;
mod expectation;
mod lines;
mod stored;
mod twists;
mod wording;

use linkscope_formats::Error;
use linkscope_model::number::to_json;
use linkscope_model::wording::counted;
use linkscope_model::{Excerpt, Finding, Kind, Metadata, Remedy};

use crate::analysis::{Context, report::report};
use crate::kernel::Kernels;
use crate::read::{File, Frames, Request};
use crate::task::shares_of;
use crate::text::printable;
use crate::{Host, Output, Result, Step, Task};
use arguments::{Arguments, Format, USAGE};
use expectation::Expectation;

/// The exit status where the numbers are not proved to be as expected, and that of an error.
const NOT_AS_EXPECTED: u8 = 1;
const FAILED: u8 = 2;

/// `arguments` are those after the word `report`. The outcome is the exit status.
pub fn task(arguments: Vec<String>) -> Task {
    Task::new(async move |host| {
        let status = match run(&host, arguments).await {
            Ok(status) => status,
            Err(Finding {
                mut text, remedy, ..
            }) => {
                if let Some(options) = remedy.as_ref().and_then(Remedy::options) {
                    text += &format!(
                        " --frames :{} reads the frames before that.",
                        options.frames.stop
                    );
                }
                warn(&host, vec![text, "See linkscope report --help.".into()]).await?;
                FAILED
            }
        };
        Ok(to_json(&status))
    })
}

/// Tells whether anyone still reads the output, which `head` soon does not.
async fn print(host: &Host, output: Output, lines: Vec<String>) -> Result<bool> {
    if lines.is_empty() {
        return Ok(true);
    }
    host.ask_for(Step::Print {
        output,
        text: lines.join("\n") + "\n",
    })
    .await
}

async fn warn(host: &Host, lines: Vec<String>) -> Result<()> {
    print(
        host,
        Output::Stderr,
        lines.iter().map(|line| printable(line)).collect(),
    )
    .await
    .map(drop)
}

/// The next of the task's files.
async fn open(host: &Host, path: &str, name: String) -> Result<File> {
    Ok(File {
        name,
        size: host.ask_for(Step::Open { path: path.into() }).await?,
    })
}

/// Prints each frame as soon as it is done.
struct Printer<'a> {
    host: &'a Host,
    format: Format,
    is_heard: bool,
    frames: usize,
    /// What is said of all that has been read.
    meta: Metadata,
}

impl Printer<'_> {
    async fn print(&mut self, lines: Vec<String>) -> Result<()> {
        self.is_heard = self.is_heard && print(self.host, Output::Stdout, lines).await?;
        Ok(())
    }

    /// Tells of the doubts that are new.
    async fn learn(&mut self, meta: Metadata) -> Result<()> {
        let is_new = |doubt: &&Finding| !self.meta.doubts().any(|told| told.text == doubt.text);
        let lines = meta
            .doubts()
            .filter(is_new)
            .map(|doubt| printable(&format!("Doubt: {}", doubt.text)))
            .collect();
        self.meta = meta;
        match self.format {
            Format::Text => self.print(lines).await,
            _ => warn(self.host, lines).await,
        }
    }

    async fn finish(&mut self) -> Result<()> {
        if self.format != Format::Text {
            return Ok(());
        }
        let notes = self
            .meta
            .findings
            .iter()
            .filter(|finding| finding.kind == Kind::Note);
        let notes = notes.map(|note| printable(&format!("  {}", note.text)));
        self.print(
            ["How this was read".into()]
                .into_iter()
                .chain(notes)
                .collect(),
        )
        .await
    }
}

/// Gives the number of frames.
async fn report_frames(
    host: &Host,
    arguments: &Arguments,
    request: &Request,
    mut expectation: Option<&mut Expectation>,
) -> Result<usize> {
    let &Arguments {
        format,
        contents,
        computing: options,
        ..
    } = arguments;
    let mut printer = Printer {
        host,
        format,
        is_heard: true,
        frames: 0,
        meta: Metadata::default(),
    };
    let mut frames = Frames::open(
        &host.part([0.0, 1.0], "reading"),
        request,
        arguments.reading.clone(),
    )
    .await?;
    let mut done = 0.0;
    while let Some(batch) = frames.next().await? {
        // From here on, the share that is done is that of the bytes whose frames have been printed.
        frames.stop_reporting_progress();
        printer.learn(batch.scene.meta.clone()).await?;
        let scene = batch
            .scene
            .into_scene()
            .map_err(|cause| Error::from(cause).in_file(&request.files[0].name))?;
        let shares = frames
            .share()
            .map(|read| [std::mem::replace(&mut done, read), read]);
        for (index, (frame, &number)) in scene.frames.iter().zip(&batch.numbers).enumerate() {
            let within = shares_of(index..index + 1, scene.frames.len());
            let own = shares.map_or(host.clone(), |shares| {
                host.part(shares, "").part(within, "")
            });
            let context = Context {
                frame,
                meta: &printer.meta,
                excerpt: Excerpt {
                    frame: number,
                    frames: number + 1,
                },
                kernels: Kernels {
                    host: own.part([0.0, 1.0], &format!("frame {}", number + 1)),
                    options,
                },
            };
            let report = *report(&context, &contents).await?;
            printer
                .print(lines::of(&report, format, printer.frames == 0))
                .await?;
            printer.frames += 1;
            match &mut expectation {
                Some(expectation) => {
                    warn(host, expectation.compare(Some(report.into())).await?).await?
                }
                None if !printer.is_heard => return Ok(printer.frames),
                None => {}
            }
        }
    }
    printer.finish().await?;
    Ok(printer.frames)
}

async fn run(host: &Host, arguments: Vec<String>) -> Result<u8> {
    let Some(arguments) = Arguments::read(arguments)? else {
        print(host, Output::Stdout, vec![USAGE.into()]).await?;
        return Ok(0);
    };
    let mut request = Request::default();
    for path in &arguments.files {
        let name = match &path[..] {
            "-" => &arguments.stdin_name,
            _ => path.rsplit(['/', '\\']).next().unwrap_or(path),
        };
        request.files.push(open(host, path, name.into()).await?);
    }
    let Some(path) = &arguments.expect else {
        return report_frames(host, &arguments, &request, None)
            .await
            .map(|_| 0);
    };
    let file = open(
        host,
        path,
        if path == "-" { "standard input" } else { path }.into(),
    )
    .await?;
    let expected = stored::Reports::new(host.clone(), file, request.files.len());
    let mut expectation = Expectation::open(expected, arguments.tolerance).await?;
    let frames = report_frames(host, &arguments, &request, Some(&mut expectation)).await?;
    let mut lines = expectation.compare(None).await?;
    lines.push(match expectation.differences {
        0 => format!(
            "No linking number has changed in {}.",
            counted(frames, "frame")
        ),
        count => format!("Not as expected: {}.", counted(count, "difference")),
    });
    warn(host, lines).await?;
    Ok(if expectation.differences > 0 {
        NOT_AS_EXPECTED
    } else {
        0
    })
}
