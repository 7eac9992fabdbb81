//! Reads a whole file into a scene.

use linkscope_core::Curve;

use crate::contents::{Contents, NamedCurve, label};
use crate::error::{Error, Result, check_limit};
use crate::limits::{MAX_FILE_BYTES, MAX_FILE_CURVES, MAX_FRAMES, MAX_VERTICES};
use crate::options::ReadOptions;
use crate::particles::Frame;
use crate::stream::{Progress, Stream};

/// Reads a file's bytes and name as the options say, with those of its topology if it has one.
pub fn read_with(
    (bytes, name): (&[u8], &str),
    topology: Option<(&[u8], &str)>,
    options: ReadOptions,
) -> Result<Contents> {
    check_limit(bytes.len() as u64, MAX_FILE_BYTES, "bytes")?;
    let mut stream = Stream::new(name, Some(bytes.len() as u64), options);
    if let Some((bytes, name)) = topology {
        stream.set_topology(bytes, name)?;
    }
    let mut chunks = bytes.chunks(1 << 20);
    let (mut frames, mut cells) = (Vec::new(), Vec::new());
    let (mut vertices, mut curves) = (0, 0);
    loop {
        match stream.advance()? {
            Progress::Whole(scene) => return Ok(scene),
            Progress::Hungry => match chunks.next() {
                Some(chunk) => stream.push(chunk),
                None => stream.end(),
            },
            Progress::Frame(frame) => {
                vertices += frame.points.len() as u64;
                curves += frame.shapes.len() as u64;
                check_limit(vertices, MAX_VERTICES, "vertices")?;
                check_limit(curves, MAX_FILE_CURVES, "curves in all frames")?;
                check_limit(frames.len() as u64 + 1, MAX_FRAMES, "frames")?;
                frames.push(curves_of(frame)?);
                cells.push(frame.cell);
            }
            Progress::Done => break,
        }
    }
    stream.check_given()?;
    Ok(Contents {
        frames,
        cells,
        ..stream.report()
    })
}

fn curves_of(frame: &Frame) -> Result<Vec<NamedCurve>> {
    let named = frame.curves().zip(frame.names.iter()).enumerate();
    let curves = named.map(|(index, ((points, closed), name))| {
        let curve = match closed {
            true => Curve::closed(points.into()),
            false => Curve::open(points.into()),
        };
        let curve = curve.map_err(|cause| Error::at(label(index, name.as_deref()), cause))?;
        Ok(NamedCurve {
            curve,
            name: name.clone(),
        })
    });
    curves.collect()
}
