//! Notes on smooth curves and coils.

use crate::finding::message::messages;

messages! {
    Note;

    NEGATIVE_CURRENT "negative-current"
    "Each coil runs the way of its rows, also where its current is negative."

    SPLINE_ENDS "spline-ends"
    "The first and last control points of an open spline only steer it: it does not reach them."

    SPLINES_SAMPLED "splines-sampled"
    "Results are for the sampled polygons."

    SPLINES_SEPARATED "splines-separated"
    "Results are for the sampled polygons. They were refined until no piece of spline could pass through another, so they are knotted and linked as the splines are."
}
