//! The simulation's own count of steps, as texts give it.

/// A whole number, which some programs write as 1e+06 or 100.0.
pub fn parse(word: &str) -> Option<u64> {
    let word = word.trim();
    let is_whole = |value: &f64| value.fract() == 0.0 && (0.0..9e15).contains(value);
    let as_float = || {
        word.parse()
            .ok()
            .filter(is_whole)
            .map(|value: f64| value as u64)
    };
    word.parse().ok().or_else(as_float)
}

/// From "step= 500" of GROMACS, "Timestep: 500" of LAMMPS, or such a key of extended XYZ. It must be in digits,
/// since "timestep=2.0" is the length of a step.
pub fn in_title(title: &str) -> Option<u64> {
    let mut signs = title.match_indices(['=', ':']);
    signs.find_map(|(at, _)| {
        let mut before = title[..at].trim_end().rsplit([' ', '\t', ',', '=', ':']);
        let key = before.next()?;
        let is_step = ["step", "timestep"]
            .iter()
            .any(|own| own.eq_ignore_ascii_case(key));
        let value = is_step.then(|| title[at + 1..].trim_start())?;
        value.split([' ', '\t', ',']).next()?.parse().ok()
    })
}
