//! Files that are named for what they are, and not read.
