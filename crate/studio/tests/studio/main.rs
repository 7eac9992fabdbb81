//! The crate from outside. One program, so that it is linked once.

mod closing;
mod diagram;
mod drawing;
mod edit;
mod formula;
mod hand;
mod lifting;
mod motion;
mod reference;
