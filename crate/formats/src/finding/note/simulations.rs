//! Notes on the files of simulators.

use crate::finding::message::messages;

messages! {
    Note;

    ATOM_STYLE "atom-style"
    "The columns are those of the atom style {}."

    CENTRES_OF_MASS "centres-of-mass"
    "Each nucleotide is taken at its centre of mass."

    FEWER_THAN_PLANNED "fewer-frames-than-planned"
    "The header {}. CHARMM writes that number before a run, which may have ended early."

    FRAMES_WITHOUT_POSITIONS "frames-without-positions"
    "Frames that have only velocities or forces were left out."

    UNCOUNTED_FRAMES "uncounted-frames"
    "The file goes on after the frames that its header counts, as it may when a run is interrupted. Only those were read."
}
