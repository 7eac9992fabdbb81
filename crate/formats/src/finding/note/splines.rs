//! Notes on smooth curves and coils.

use crate::finding::message::messages;

messages! {
    Note;

    COIL_COPIES "coil-copies"
    "The copies are in simsopt's order: period by period, first the coils and then their images by stellarator symmetry. Each runs as the image of its coil does, although symmetry reverses the current of a flipped one."

    COPIES_COINCIDE "copies-coincide"
    "Copies that fall on another coil, to within a thousandth of its size, were left out."

    FOURIER_SEPARATED "fourier-separated"
    "Results are for the sampled polygons. They were refined until no piece of curve could pass through another, so they are knotted and linked as the Fourier series are."

    NOT_COILS "not-coils"
    "Only the coils were read, and not {}."

    ONLY_LISTED_COILS "only-listed-coils"
    "These are the coils as listed. For those of the whole device, give its field periods and stellarator symmetry."

    POINTS_ADDED "points-added"
    "Points were added along the straight edges of some paths, which leaves their shapes as they are."

    ZERO_ROW "zero-row"
    "The first row is all zeros. It was taken as {}, since the curve would otherwise pass through itself."

    NEGATIVE_CURRENT "negative-current"
    "Each coil runs the way of its rows, also where its current is negative."

    SPLINE_ENDS "spline-ends"
    "The first and last control points of an open spline only steer it: it does not reach them."

    SPLINES_SAMPLED "splines-sampled"
    "Results are for the sampled polygons."

    SPLINES_SEPARATED "splines-separated"
    "Results are for the sampled polygons. They were refined until no piece of spline could pass through another, so they are knotted and linked as the splines are."
}
