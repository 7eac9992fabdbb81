//! The big-endian numbers of XDR, in which GROMACS and NetCDF files are written.

use linkscope_core::Vec3;

use crate::particles::{Cursor, Step};

#[derive(Clone, Copy)]
pub enum Precision {
    Single = 4,
    Double = 8,
}

/// `frame` is named if the file ends early.
pub fn words<const N: usize>(cursor: &mut Cursor, frame: usize) -> Step<[u32; N]> {
    let words = cursor.take(4 * N, frame)?.as_chunks().0;
    Ok(std::array::from_fn(|k| u32::from_be_bytes(words[k])))
}

impl Precision {
    /// The bytes of so many vectors.
    pub fn size(self, count: usize) -> usize {
        3 * self as usize * count
    }

    /// Appends all the vectors that these bytes hold.
    pub fn decode(self, bytes: &[u8], vectors: &mut Vec<Vec3>) {
        fn each<const N: usize>(
            bytes: &[u8],
            value: impl Fn([u8; N]) -> f64 + Copy,
        ) -> impl Iterator<Item = Vec3> {
            let triples = bytes.as_chunks::<N>().0.as_chunks::<3>().0;
            triples.iter().map(move |triple| triple.map(value).into())
        }
        match self {
            Self::Single => vectors.extend(each(bytes, |own| f32::from_be_bytes(own).into())),
            Self::Double => vectors.extend(each(bytes, f64::from_be_bytes)),
        }
    }

    /// The three vectors of a box.
    pub fn matrix(self, cursor: &mut Cursor, frame: usize) -> Step<[Vec3; 3]> {
        let mut rows = Vec::new();
        self.decode(cursor.take(self.size(3), frame)?, &mut rows);
        Ok([rows[0], rows[1], rows[2]])
    }
}
