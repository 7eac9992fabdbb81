//! Polylines, arrays and tables of kinds that people bring.
