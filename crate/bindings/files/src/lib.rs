//! The WebAssembly face of the readers and writers.
