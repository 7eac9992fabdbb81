//! The crate from outside. One program, so that it is linked once.

mod closing;
mod diagram;
mod edit;
mod formula;
mod hand;
mod lifting;
mod reference;
