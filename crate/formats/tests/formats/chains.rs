//! Z1 and oxView.
