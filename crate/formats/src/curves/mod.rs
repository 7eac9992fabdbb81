//! What the readers and writers of curves share.

pub mod builder;
pub mod choice;
pub mod closure;
pub mod ends;
pub mod history;
pub mod label;
pub mod lines;
pub mod missing;
pub mod names;
pub mod near_ends;
pub mod remarks;
pub mod spare;
pub mod spline;
pub mod steps;
pub mod unweighted;
