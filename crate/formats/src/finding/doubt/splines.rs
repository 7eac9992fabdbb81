//! Doubts on smooth curves and coils.

use crate::finding::message::messages;

messages! {
    Doubt;

    COILS_WITHOUT_END "coils-without-end"
    "There is no line “end”, so the file may be cut short."

    COIL_SETS "coil-sets"
    "The file has several sets of coils, which were put in one scene and may be different designs. Save each set by itself."

    COPIES_NOT_BUILT "copies-not-built"
    "The coils repeat in each field period, and the file does not say how many there are. The copies were not built and may link with them. Give the number of field periods."

    FIRST_HARMONIC "first-harmonic"
    "The first row is all zeros, and was taken as the constant term. If it is the first harmonic, put a row “0 0 0” before it, and otherwise make it “0 0 0”."

    MIRROR_IMAGES "mirror-images"
    "The coils have mirror images ({}), which were not built and may link with them. List every coil, or choose stellarator symmetry if that is what is meant."

    REFINEMENT_STOPPED "refinement-stopped"
    "The smooth curves run too close together to be separated within the limit on refinement, so the polygons may be linked differently."

    SPLINES_TOUCH "splines-touch"
    "Smooth curves touch or could not be separated, so their polygons may be linked differently: {}."
}
