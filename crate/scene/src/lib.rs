//! Draws curves as lit tubes with three-d.
