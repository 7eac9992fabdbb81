//! Coils as Fourier series.
