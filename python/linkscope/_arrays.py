"""Checks of arrays. Nothing is rounded or dropped on the way in, since a certificate is for the curves as given."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import MAX_VERTICES, MAX_WEIGHT

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

_AXIS = re.compile(r"(?<![a-z])[xyz](?![a-z])")


def exact_floats(values: Any, what: str) -> Floats:
    """The same numbers as float64."""
    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        raise ValueError(f"some of the {what} are masked")
    try:
        array = np.asarray(values)
    except ValueError:
        row = next((k for k, item in enumerate(values) if not hasattr(item, "__len__") or len(item) != 3), None)
        place = "" if row is None else f", and row {row} is not"
        raise ValueError(f"the {what} must be rows of three numbers{place}") from None
    if array.dtype == np.float64:
        return array
    if array.dtype.kind not in "fiu":
        found = type(values).__name__ if array.ndim == 0 else f"values of type {array.dtype}"
        raise TypeError(f"the {what} must be an array of real numbers, not {found}")
    with np.errstate(all="ignore"):
        floats = array.astype(np.float64)
        if array.itemsize >= 8 and not np.array_equal(floats.astype(array.dtype), array, equal_nan=True):
            raise ValueError(f"float64 cannot hold the {what} exactly. Round them first, with astype(float)")
    return floats


def check_rows(shape: tuple[int, ...], what: str) -> None:
    """Refuses any shape but (n, 3)."""
    if len(shape) != 2 or shape[1] != 3:
        advice = ". Transpose them" if len(shape) == 2 and shape[0] == 3 else ""
        raise ValueError(f"the {what} must have the shape (n, 3), not {shape}{advice}")
    if shape[0] > MAX_VERTICES:
        raise ValueError(f"{shape[0]} {what} are past the limit of {MAX_VERTICES}")


def _check_columns(table: Any) -> None:
    """Refuses a data frame whose columns name other axes than their places: z, y, x would be the mirror image."""
    names = [str(name) for name in getattr(table, "columns", ())]
    if any(_AXIS.findall(name.lower()) not in ([], [axis]) for name, axis in zip(names, "xyz", strict=False)):
        raise ValueError(
            f"the columns are {', '.join(names)}. Put them in the order x, y, z, or take them as they are by to_numpy()"
        )


def as_points(values: Any) -> Floats:
    points = exact_floats(values, "points")
    check_rows(points.shape, "points")
    _check_columns(values)
    return points


def as_edges(values: Any, vertices: int) -> Integers:
    edges = exact_floats(values, "edges")
    if edges.size == 0:
        raise ValueError("a chain needs at least one edge")
    check_rows(edges.shape, "edges")
    usable = (edges == np.floor(edges)) & (edges >= [0, 0, -MAX_WEIGHT]) & (edges <= [vertices - 1] * 2 + [MAX_WEIGHT])
    if not usable.all():
        edge, place = np.argwhere(~usable)[0]
        value = f"{edges[edge, place]:.17g}"
        if place < 2:
            raise ValueError(f"edge {edge} names vertex {value}, but the vertices are 0 to {vertices - 1}")
        raise ValueError(f"edge {edge} has the weight {value}, which is not an integer within ±{MAX_WEIGHT}")
    return edges.astype(np.int64)


def as_flag(value: object, what: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{what} must be True or False, not {value!r}")
    return bool(value)


def is_count(value: object, least: int) -> bool:
    return isinstance(value, int | np.integer) and not isinstance(value, bool) and int(value) >= least
