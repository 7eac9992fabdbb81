//! Doubts on the files of simulators.

use crate::finding::message::messages;

messages! {
    Doubt;

    ATOM_STYLE_GUESSED "atom-style-guessed"
    "The file does not name its atom style, and the columns were taken for those of {}. Name it, as in “Atoms # full”, or choose the columns."

    BOX_ANGLES_GUESSED "box-angles-guessed"
    "The file does not settle the angles of its box, and {}. Write the trajectory as NetCDF or XTC, which do."

    BOX_MISSING "box-missing"
    "The topology has a periodic box and the restart file ends without one, so it may be cut short, and nothing was unwrapped. Open a file that has its box."

    COUNTS_DIFFER "counts-differ"
    "The counts differ, and each was taken to start a frame. If they are curves of one link, put all the rows under one count and say where to split them."

    FRAMES_MISSING "frames-missing"
    "The header {}, so the file may be cut short. Copy it again to get the later frames."

    NO_IDS "no-ids"
    "The dump has no ids, and LAMMPS writes atoms in an order that changes as they move. Dump the column id as well."

    SCALED_WITHOUT_BOX "scaled-without-box"
    "The coordinates are fractions of a box that the file does not give, so writhes are distorted and nothing was unwrapped. Open the dump with its header."

    SHORT_LAST_NUMBER "short-last-number"
    "The last line has no line end and its last number is short, so the file may be cut short. If it is whole, end that line."

    UNUSABLE_BOX "unusable-box"
    "The box cannot be used, so nothing was unwrapped: {}. Mend it in the file."

    WRAPPED_WITHOUT_BOX "wrapped-without-box"
    "The image flags say that the particles were wrapped into a periodic box, which the file does not give. Open the dump with its header, or together with its data file."
}
