//! The curves that particles make.
