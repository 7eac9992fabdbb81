//! Holds each view's numbers against the kernel's, or against values known from geometry.

mod curves;
mod film;
mod lab;
mod sums;
mod twist;
