//! What the name of an array or of a column says about its values.

/// These have x, y and z as points do, and are none.
const VECTORS: &str = "acc acceleration binormal color colour com curvature direction director err error face \
    field force kappa momenta momentum normal omega rgb sigma std strain stress tangent torque triangle vel \
    velocities velocity";

/// Whether a name has one of these words, in any case and perhaps in the plural.
pub fn has_word(name: &str, words: &str) -> bool {
    name.split(|c: char| !c.is_ascii_alphabetic()).any(|own| {
        let is_own = |word: &str| {
            word.eq_ignore_ascii_case(own) || word.eq_ignore_ascii_case(own.trim_end_matches('s'))
        };
        words.split(' ').any(is_own)
    })
}

pub fn is_vector(name: &str) -> bool {
    has_word(name, VECTORS)
}
