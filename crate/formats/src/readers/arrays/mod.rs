//! Arrays of coordinates, as NumPy and MATLAB save them.

pub mod mat;
mod named;
pub mod npy;
pub mod npz;
mod stack;

use std::borrow::Cow;

use crate::decode::scalar::Dtype;

pub struct Array<'a> {
    dtype: Dtype,
    shape: Vec<usize>,
    /// How many items apart two neighbours along each axis are.
    strides: Vec<usize>,
    data: Cow<'a, [u8]>,
}

impl<'a> Array<'a> {
    /// The data must be just as long as the shape needs.
    fn new(dtype: Dtype, mut shape: Vec<usize>, fortran_order: bool, data: Cow<'a, [u8]>) -> Self {
        if data.is_empty() {
            shape = vec![0];
        }
        let stride = |axis: usize| match fortran_order {
            true => shape[..axis].iter().product(),
            false => shape[axis + 1..].iter().product(),
        };
        let strides = (0..shape.len().min(64)).map(stride).collect();
        Self {
            dtype,
            shape,
            strides,
            data,
        }
    }

    pub fn into_owned(self) -> Array<'static> {
        let data = Cow::Owned(self.data.into_owned());
        Array {
            dtype: self.dtype,
            shape: self.shape,
            strides: self.strides,
            data,
        }
    }

    fn shape_text(&self) -> String {
        let sizes: Vec<String> = self.shape.iter().take(8).map(usize::to_string).collect();
        format!("({})", sizes.join(", "))
    }

    fn holds_points(&self) -> bool {
        matches!(self.shape[..], [.., 3, _] | [.., _, 3] | [3, _, _]) && self.shape.len() <= 4
    }

    /// Nothing for an integer that no double holds.
    fn value(&self, item: usize) -> Option<f64> {
        self.dtype
            .value(&self.data[item * self.dtype.size..][..self.dtype.size])
    }
}
