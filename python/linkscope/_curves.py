"""Curves, periodic cells, and the frames of a file."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, Integers, as_edges, as_flag, as_points, exact_floats
from ._errors import DoubtWarning, Finding, Remedy
from ._native import box_vectors


class Curve:
    """Points of shape (n, 3), with what a bare array cannot say.

    The last point need not repeat the first. `edges` makes the curve a chain: rows of from, to and an integer
    weight, such that at each vertex what comes in goes out. `id` tells it from the others of a scene, `colour` is
    "#rrggbb", and `values` has lists with a number or a text for each vertex.
    """

    __slots__ = ("closed", "colour", "edges", "id", "name", "points", "values")

    def __init__(
        self,
        points: ArrayLike,
        closed: bool = True,
        edges: ArrayLike | None = None,
        name: str | None = None,
        *,
        id: int | None = None,
        colour: str | None = None,
        values: Mapping[str, Any] | None = None,
    ) -> None:
        self.points: Floats = as_points(points)
        self.closed: bool = as_flag(closed, "closed")
        self.edges: Integers | None = None if edges is None else as_edges(edges, len(self.points))
        self.name: str | None = None if name is None else str(name)
        self.id, self.colour, self.values = id, colour, values and dict(values)
        if edges is not None and not closed:
            raise ValueError("a chain has no ends, so it cannot have both edges and closed=False")

    def __repr__(self) -> str:
        kind = "closed" if self.closed else "open"
        name = "" if self.name is None else f" {self.name!r}"
        return f"<Curve{name}: {kind if self.edges is None else 'a chain'}, {len(self.points)} points>"


class Cell:
    """A box that repeats along some of its edges: three vectors as rows, three lengths, or those and three angles."""

    __slots__ = ("origin", "periodic", "vectors")

    def __init__(
        self, vectors: ArrayLike, periodic: Sequence[bool] = (True, True, True), origin: ArrayLike = (0, 0, 0)
    ) -> None:
        given = exact_floats(vectors, "cell's vectors")
        if given.shape == (6,):
            given = np.array(box_vectors(given.tolist()))
            if not (np.isfinite(given).all() and (np.diag(given) > 0).all()):
                raise ValueError("these three lengths and three angles, in degrees, make no box")
        self.vectors: Floats = np.diag(given) if given.shape == (3,) else given
        self.origin: Floats = exact_floats(origin, "cell's origin")
        if self.vectors.shape != (3, 3):
            raise ValueError(
                f"a cell has three vectors, of shape (3, 3), three lengths, or six numbers, not the shape {given.shape}"
            )
        if not np.isfinite(np.append(given, self.origin)).all():
            raise ValueError("a coordinate of the cell is NaN or infinite")
        if np.shape(periodic) != (3,) or self.origin.shape != (3,):
            raise ValueError("a cell's periodic and origin must each have three values")
        self.periodic: tuple[bool, ...] = tuple(as_flag(flag, "each of periodic") for flag in periodic)

    def __repr__(self) -> str:
        return f"Cell({self.vectors.tolist()}, periodic={self.periodic}, origin={self.origin.tolist()})"


@dataclass(frozen=True, eq=False)
class Frame:
    """One frame of a file. Its notes and doubts are of all that has been read, which may be some frames ahead."""

    index: int
    curves: list[Curve] = field(repr=False)
    cell: Cell | None
    notes: list[str]
    doubts: list[str]
    findings: list[Finding] = field(default_factory=list, repr=False)
    duplexes: list[tuple[int, int]] = field(default_factory=list, repr=False)
    timestep: int | None = None
    """The simulation's own count of steps, where the file gives it."""


@dataclass(frozen=True, eq=False)
class Scene:
    """What a file holds."""

    frames: list[list[Curve]] = field(repr=False)
    cells: list[Cell | None] = field(repr=False)
    """The periodic box of each frame."""
    notes: list[str] = field(default_factory=list)
    """What was read, then the doubts, then what was assumed."""
    doubts: list[str] = field(default_factory=list)
    """The guesses that could change an answer."""
    remedies: list[Remedy] = field(default_factory=list, repr=False)
    """For each doubt: the options that give the other reading, "topology", or None."""
    duplexes: list[tuple[int, int]] = field(default_factory=list, repr=False)
    """The pairs that are antiparallel strands of DNA. Biologists quote minus their linking number."""
    findings: list[Finding] = field(default_factory=list, repr=False)
    """The notes and doubts, with their codes and places."""
    title: str | None = field(default=None, repr=False)
    reading: dict[str, Any] | None = field(default=None, repr=False)
    """The options and the choices with which it was read."""
    view: Any = field(default=None, repr=False)
    indices: list[int] = field(default_factory=list, repr=False)
    """Each frame's place in its file, from 0."""
    timesteps: list[int | None] = field(default_factory=list, repr=False)
    """The simulation's own count of steps at each frame, where the file gives it."""

    @property
    def curves(self) -> list[Curve]:
        """Those of the first frame."""
        return self.frames[0]

    @property
    def points(self) -> Floats:
        """A new array of shape (frames, curves, n, 3). It cannot say that a curve is open, so that is warned of."""
        curves = [curve for frame in self.frames for curve in frame]
        if any(curve.edges is not None for curve in curves):
            raise ValueError("A chain's points are not the chain without its edges. Use frames.")
        if len({(len(frame), len(curve.points)) for frame in self.frames for curve in frame}) > 1:
            raise ValueError("The curves differ in size or number, so they make no single array. Use frames.")
        if not all(curve.closed for curve in curves):
            warnings.warn("A curve is open, but a bare array counts as closed. Pass closed=False.", DoubtWarning, 2)
        return np.array([[curve.points for curve in frame] for frame in self.frames])
