//! Link types against tables, against another program's answers, and under changes that must not change them.

mod codes;
mod invariance;
mod known;
mod support;
