//! Reads curve files and writes them again.
