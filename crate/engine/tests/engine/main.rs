mod analyses;
mod described;
mod reading;
mod rounding;
mod support;
mod twist;
