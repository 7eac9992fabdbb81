//! Doubts on tables, arrays and lines.

use crate::finding::message::messages;

messages! {
    Doubt;

    ARRAY_AXES_UNCLEAR "array-axes-unclear"
    "An array of size 3 × n × 3 was read as three curves with x, y and z along its last axis. If they run along its first, permute it."

    ARRAYS_UNREAD "arrays-unread"
    "Arrays that may give a box, bonds or the curves' sizes were not read: {}."

    COLUMN_NUMBERS "column-numbers"
    "Line {} was read as the point (0, 1, 2). If it numbers the columns, delete it."

    CURVES_OR_FRAMES "curves-or-frames"
    "The curves have one size and each lies close to the one before, so they may be the frames of one curve. If so, give a table a column “frame”, or an array the shape (frames, 1, points, 3)."

    FRAMES_OR_CURVES "frames-or-curves"
    "Each count starts a frame. If they are curves of one link, put blank lines in place of the counts."

    INDEX_SKIPS "index-skips"
    "The index skips numbers, so rows may be missing: {}."

    LONG_CLOSING "long-closing"
    "The closing edge is far longer than the others, so the curve may be meant to be open: {}. Say whether the curves are open or closed."

    MISSING_POINTS "missing-points"
    "Points are missing, and a straight edge stands in their place: {}. Fill them in, or say where to split the rows."

    MIXED_UNITS "mixed-units"
    "x, y and z are in different units, and were not converted. That leaves linking numbers as they are, but changes the writhe."

    POINTS_AXIS_UNCLEAR "points-axis-unclear"
    "The curves could run along either of two axes of an array, and the longer was taken: {}. If that is wrong, save each curve as an array of its own."

    ROWS_COMMENTED_OUT "rows-commented-out"
    "Rows of numbers that are commented out were skipped: {}."

    UNUSED_VERTICES "unused-vertices"
    "The file has {} on no line, so it may be cut short."
}
