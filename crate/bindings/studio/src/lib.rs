//! The WebAssembly face of the studio crate.
