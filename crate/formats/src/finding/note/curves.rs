//! Notes on tables, arrays and lines.

use crate::finding::message::messages;

messages! {
    Note;

    ARRAYS_AS_AXES "arrays-as-axes"
    "Three arrays of equal length were read as x, y and z."

    ARRAYS_AS_POINTS "arrays-as-points"
    "Three arrays of three numbers were read as three points."

    ARRAYS_IGNORED "arrays-ignored"
    "Arrays that hold no curve were ignored: {}."

    AXIS_OF_TIME "axis-of-time"
    "An axis of the array runs over time, and was read as frames. For separate curves, save each as an array of its own."

    BLANK_ENDS_CURVE "blank-ends-curve"
    "A blank row was read as the end of a curve."

    BLANK_WITHIN_ID "blank-within-id"
    "Curves are told apart by their ids, so blank rows split nothing."

    BLANK_WITHIN_INDEX "blank-within-index"
    "A blank row splits nothing where the index runs on."

    COLOURS_MISSING "colours-missing"
    "The file ends before the colours that its header promises."

    COLUMN_MEANINGS "column-meanings"
    "{}."

    COLUMNS_IGNORED "columns-ignored"
    "Columns were ignored: {}."

    COMMENT_AFTER_COUNT "comment-after-count"
    "The line after each count was skipped as a comment."

    COORDINATES_FIRST "coordinates-first"
    "The last axis runs along the curve, and the one before it over x, y and z."

    COUNTS_AS_FRAMES "counts-as-frames"
    "Each count starts a frame. If they are curves of one link, put blank lines in place of the counts."

    CURVED_EDGES "curved-edges"
    "Curved edges were read as straight pieces through their nodes."

    DECIMAL_COMMA "decimal-comma"
    "Commas were read as decimal marks."

    DECIMAL_POINT "decimal-point"
    "The point in numbers such as {} was read as a decimal mark, not as a thousands separator."

    DOUBLE_SPACED "double-spaced"
    "There is a blank line after every row, so only wider gaps end a curve."

    EDGE_REPEATED "edge-repeated"
    "An edge that is listed twice was counted once."

    EMPTY_ID "empty-id"
    "An empty id was taken to be the one above it."

    EMPTY_ROWS_SKIPPED "empty-rows-skipped"
    "Rows with no coordinates were skipped, where the curve goes on by an ordinary step: {}."

    ENDS_JOINED "ends-joined"
    "Ends that lie at the same point were joined."

    FACES_AS_CURVES "faces-as-curves"
    "Faces that share no vertex were read as closed curves."

    FACES_IGNORED "faces-ignored"
    "The faces of a surface were ignored."

    FIRST_AXIS_CURVES "first-axis-curves"
    "The array was read as a stack of curves. For frames, save an array of shape (frames, 1, points, 3)."

    INDEX_RESTARTS "index-restarts"
    "A new curve starts where the index starts again."

    INTERLEAVED "interleaved"
    "The curves' rows take turns, and were gathered by id."

    KEYS_IGNORED "keys-ignored"
    "Keys that mean nothing here were ignored: {}."

    LINES_REVERSED "lines-reversed"
    "Some lines of a curve point against the others. The curve runs the way that most do, which decides the sign of its linking numbers."

    NAN_ROW "nan-row"
    "A row of NaN or with no values was read as the end of a curve."

    OBJECTS_IGNORED "objects-ignored"
    "Objects that are no lines were ignored: {}."

    PADDING_DROPPED "padding-dropped"
    "Rows of zeros at the end of a curve were dropped as padding."

    POLYLINE_CLOSED "polyline-closed"
    "A line that ends where it starts was read as closed."

    ROWS_AS_POINTS "rows-as-points"
    "Each row of three numbers was read as a point."

    ROWS_AS_EDGES "rows-as-edges"
    "Each row was read as an edge, since it starts where the one before ends."

    SHEETS_SKIPPED "sheets-skipped"
    "Sheets with no row of three numbers were skipped: {}."

    SIDE_BY_SIDE "side-by-side"
    "Each set of x, y and z columns was read as a curve."

    SINGLE_POINTS "single-points"
    "Single points were left out: {}."

    SORTED_BY_ID "sorted-by-id"
    "The rows were put in the order of their ids."

    SPARE_VERTICES "spare-vertices"
    "The file has {} on no line, which no curve uses."

    STRAY_BLANK "stray-blank"
    "A blank row that would cut off fewer than three points splits nothing."

    TEXT_SKIPPED "text-skipped"
    "Lines of text were skipped: {}."

    THOUSANDS_SEPARATOR "thousands-separator"
    "“{}” was read as a thousands separator."

    THREE_POINTS "three-points"
    "The three rows were read as three points, and not as x, y and z."

    TRANSPOSED "transposed"
    "The table lies on its side: its three rows were read as x, y and z, and each column as a point."

    UTF_16 "utf-16"
    "The text is UTF-16."

    WINDOWS_1252 "windows-1252"
    "The text is not UTF-8, and was read as Windows-1252."
}
