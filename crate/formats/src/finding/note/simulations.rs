//! Notes on the files of simulators.

use crate::finding::message::messages;

messages! {
    Note;

    ATOM_STYLE "atom-style"
    "The columns are those of the atom style {}."

    CENTRES_OF_MASS "centres-of-mass"
    "Each nucleotide is taken at its centre of mass."
}
