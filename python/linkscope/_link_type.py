"""What `identify` finds."""

import json
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from ._arrays import Floats, Integers
from ._results import Status


@dataclass(frozen=True)
class Loop:
    """One loop by itself."""

    knotted: bool | None
    names: list[str]
    titles: list[str]


@dataclass(frozen=True, eq=False, repr=False)
class LinkType:
    """The polynomials of a link, what they prove, and the names that match. What is not proved is None."""

    status: Status
    names: list[str] = field(default_factory=list)
    """All that match, such as "3_1". None is proved."""
    titles: list[str] = field(default_factory=list)
    homfly: Integers | None = None
    """Rows of the powers of v and z, and the coefficient."""
    jones: Floats | None = None
    """Rows of the power, which is a half for an even number of loops, and the coefficient."""
    conway: Integers | None = None
    knotted: bool | None = None
    separable: bool | None = None
    separable_by: Literal["pieces", "linking", "conway", "alternating"] | None = None
    pieces: list[list[int]] | None = None
    chiral: bool | None = None
    """Whether the polynomial proves that the link differs from its mirror image."""
    handedness: Literal["right", "left"] | None = None
    milnor: int | None = None
    loops: list[Loop] = field(default_factory=list)
    pd: Integers | None = None
    """Of the simplified diagram, with a row for each crossing."""
    gauss: list[list[int]] | None = None
    dt: list[list[int]] | None = None
    reason: str | None = None
    """If uncertified: the limit that was reached."""
    curves: tuple[int, int] | None = None
    """If intersecting: the two curves, which may be the same, whose `segments` share a point."""
    segments: tuple[int, int] | None = None

    @property
    def certified(self) -> bool:
        return self.status == "certified"

    def __repr__(self) -> str:
        items = ((name, getattr(self, name)) for name in _SHOWN)
        return f"LinkType({', '.join(f'{name}={value!r}' for name, value in items if value not in (None, []))}, …)"


_SHOWN = ("status", "names", "titles", "knotted", "separable", "reason", "curves", "segments")
_ARRAYS = {"homfly": (np.int64, 3), "jones": (np.float64, 2), "conway": (np.int64, 2), "pd": (np.int64, 4)}


def link_type(verdict: str) -> LinkType:
    """From the native module's JSON."""
    found: dict[str, Any] = json.loads(verdict)
    found["separable_by"] = found.pop("separableBy", None)
    found["loops"] = [Loop(**loop) for loop in found.get("loops", [])]
    for name in found.keys() & _ARRAYS.keys():
        dtype, width = _ARRAYS[name]
        found[name] = np.array(found[name], dtype).reshape(-1, width)
    for name in found.keys() & {"curves", "segments"}:
        found[name] = tuple(found[name])
    return LinkType(**found)
