//! The WebAssembly face of the explain crate.
