//! The files of simulators.
