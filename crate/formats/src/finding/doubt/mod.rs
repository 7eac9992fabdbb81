//! Every sort of doubt: a guess that could change the answer.

mod curves;
mod simulations;
mod splines;
mod tracing;

pub use curves::*;
pub use simulations::*;
pub use splines::*;
pub use tracing::*;

#[cfg(test)]
pub fn all() -> Vec<&'static super::message::Message> {
    [curves::ALL, simulations::ALL, splines::ALL, tracing::ALL].concat()
}
