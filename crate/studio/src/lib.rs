//! Sketching, diagrams and editing of curves.
