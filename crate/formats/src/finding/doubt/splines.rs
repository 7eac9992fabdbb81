//! Doubts on smooth curves and coils.

use crate::finding::message::messages;

messages! {
    Doubt;

    COILS_WITHOUT_END "coils-without-end"
    "There is no line “end”, so the file may be cut short."

    MIRROR_IMAGES "mirror-images"
    "The coils have mirror images ({}), which were not built and may link with them. List every coil."

    REFINEMENT_STOPPED "refinement-stopped"
    "The splines run too close together to be separated within the limit on refinement, so the polygons may be linked differently."

    SPLINES_TOUCH "splines-touch"
    "Splines touch or could not be separated, so their polygons may be linked differently: {}."
}
