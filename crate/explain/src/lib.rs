//! The quantities behind the teaching views.
