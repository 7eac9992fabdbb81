"""Results. `value` holds a number only where it is proved, and is NaN elsewhere."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from math import nan
from numbers import Real
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _native
from ._arrays import Floats, Integers
from ._errors import NotCertifiedError

Status = Literal["certified", "uncertified", "intersecting"]

# What the native module gives for a pair of curves. `code` is that of the method or the reason.
RECORD = np.dtype(
    [
        ("frame", "i8"),
        ("i", "i8"),
        ("j", "i8"),
        ("shift", "i8", 3),
        ("closed", "i8"),
        ("status", "i8"),
        ("code", "i8"),
        ("segments", "i8", 2),
        ("number", "f8"),
        ("bound", "f8"),
    ]
)
STATUSES: tuple[Status, ...] = ("certified", "uncertified", "intersecting")
METHODS = ("crossings", "triples")
REASONS = _native.reasons()


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """A linking number, Gauss integral or writhe. To convert it, or compare it with a number, needs a certificate."""

    status: Status
    value: float = nan
    """If certified: the exact integer for two closed curves, and otherwise within `error_bound` of the truth."""
    estimate: float = nan
    """If uncertified: the sum, which is not proved."""
    error_bound: float = nan
    method: str | None = None
    """If certified: "crossings" or "triples"."""
    reason: str | None = None
    """If uncertified: what stood in the way."""
    segments: tuple[int, int] | None = None
    """If intersecting: two segments that share a point. Segment k starts at vertex k, or is a chain's edge k."""

    @property
    def certified(self) -> bool:
        return self.status == "certified"

    def __float__(self) -> float:
        if not self.certified:
            raise NotCertifiedError(f"The result is {self.status}: {self.reason or f'segments {self.segments} touch'}.")
        return float(self.value)

    def __int__(self) -> int:
        float(self)
        if not isinstance(self.value, int):
            raise TypeError("Only the linking number of two closed curves is an integer.")
        return self.value

    def __eq__(self, other: object) -> bool:
        # The texts are exact, and leave out NaN.
        return bool(float(self) == other) if isinstance(other, Real) else repr(self) == repr(other)

    def __bool__(self) -> bool:
        raise TypeError("A result is neither true nor false. Ask whether it is certified, or for its value.")

    def __repr__(self) -> str:
        items = ((field.name, getattr(self, field.name)) for field in fields(self))
        known = (f"{name}={value!r}" for name, value in items if str(value) not in ("None", "nan"))
        return f"{type(self).__name__}({', '.join(known)})"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Pair(Result):
    """The result for two curves of a matrix."""

    i: int
    j: int
    frame: int | None = None
    """In a stack: its place there."""
    shift: tuple[int, int, int] | None = None
    """In a cell: the result is for curve j moved by so many of each vector."""
    nearest_image_only: bool | None = None
    """In a cell: whether one of the two is open, so that no other image was looked at."""


def _result_fields(record: Any) -> dict[str, Any]:
    *_, closed, status, code, segments, number, bound = record.item()
    if status == 2:
        return {"status": "intersecting", "segments": tuple(segments.tolist())}
    if status == 1:
        return {"status": "uncertified", "estimate": number, "error_bound": bound, "reason": REASONS[code]}
    value = int(number) if closed else number
    return {"status": "certified", "value": value, "error_bound": bound, "method": METHODS[code]}


class _Columns:
    """The fields of several results, as arrays."""

    def __init__(self, records: bytearray) -> None:
        self._records = np.frombuffer(records, RECORD)
        self._records.flags.writeable = False

    def __len__(self) -> int:
        return len(self._records)

    def _where(self, status: Status, values: Any, otherwise: Any) -> NDArray[Any]:
        return np.asarray(np.where(self._records["status"] == STATUSES.index(status), values, otherwise))

    @property
    def status(self) -> NDArray[np.str_]:
        return np.take(STATUSES, self._records["status"])

    @property
    def certified(self) -> NDArray[np.bool_]:
        return self._where("certified", True, False)

    @property
    def value(self) -> Floats:
        """NaN unless certified."""
        return self._where("certified", self._records["number"], nan)

    @property
    def estimate(self) -> Floats:
        """NaN unless uncertified."""
        return self._where("uncertified", self._records["number"], nan)

    @property
    def error_bound(self) -> Floats:
        return self._records["bound"]

    @property
    def method(self) -> NDArray[np.str_]:
        """Empty unless certified."""
        return self._where("certified", np.take(METHODS, self._records["code"]), "")

    @property
    def reason(self) -> NDArray[np.str_]:
        """Empty unless uncertified."""
        return self._where("uncertified", np.take(REASONS, self._records["code"]), "")

    @property
    def segments(self) -> Integers:
        """Of shape (results, 2). They are −1 unless intersecting."""
        return self._records["segments"]

    def _census(self) -> str:
        counts = np.bincount(self._records["status"], minlength=3)
        return ", ".join(f"{count} {status}" for status, count in zip(STATUSES, counts, strict=True) if count)


class Results(_Columns):
    """A result for each frame: the fields of `Result` as arrays. As an array itself it is `value`."""

    @overload
    def __getitem__(self, frames: int) -> Result: ...
    @overload
    def __getitem__(self, frames: slice | NDArray[Any]) -> "Results": ...
    def __getitem__(self, frames: int | slice | NDArray[Any]) -> "Result | Results":
        chosen = self._records[frames]
        return Results(bytearray(chosen.tobytes())) if chosen.ndim else Result(**_result_fields(chosen))

    def __iter__(self) -> Iterator[Result]:
        return (self[frame] for frame in range(len(self)))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return _as_array(self.value, dtype)

    def __repr__(self) -> str:
        return f"<Results: {self._census() or 'none'}; value={self.value}>"


class LinkMatrix(_Columns):
    """The pairs of curves, sorted by frame, i, j and shift, without the certified zeros.

    Its fields are those of `Pair`, as arrays with a row for each pair. As an array itself it is `matrix`.
    """

    def __init__(self, records: bytearray, counts: list[int], periodic: list[bool], has_frames: bool) -> None:
        super().__init__(records)
        self._counts, self._periodic, self._has_frames = counts, np.array(periodic, bool), has_frames

    @property
    def frame(self) -> Integers:
        return self._records["frame"]

    @property
    def i(self) -> Integers:
        return self._records["i"]

    @property
    def j(self) -> Integers:
        return self._records["j"]

    @property
    def shift(self) -> Integers:
        """Of shape (pairs, 3). It is zero where there is no cell."""
        return self._records["shift"]

    @property
    def nearest_image_only(self) -> NDArray[np.bool_]:
        return np.asarray(self._periodic[self.frame] & (self._records["closed"] == 0))

    @property
    def pairs(self) -> list[Pair]:
        return list(self)

    @property
    def matrix(self) -> Floats:
        """A new symmetric array of shape (curves, curves), after an axis of frames for a stack.

        An entry is NaN unless it is certified. In a cell it is the sum over all images, in which links may cancel.
        """
        size = max(self._counts, default=0)
        matrix = np.zeros((len(self._counts), size, size))
        for rows, columns in (self.i, self.j), (self.j, self.i):
            np.add.at(matrix, (self.frame, rows, columns), self.value)
        for frame, count in zip(matrix, self._counts, strict=True):
            frame[count:] = frame[:, count:] = nan
        return matrix if self._has_frames else matrix.reshape(size, size)

    def __iter__(self) -> Iterator[Pair]:
        for record in self._records:
            frame, i, j, shift, closed, *_ = record.item()
            image: dict[str, Any] = {}
            if self._periodic[frame]:
                image = {"shift": tuple(shift.tolist()), "nearest_image_only": not closed}
            yield Pair(i=i, j=j, frame=frame if self._has_frames else None, **image, **_result_fields(record))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return _as_array(self.matrix, dtype)

    def __repr__(self) -> str:
        shape = (len(self._counts),) * self._has_frames + (max(self._counts, default=0),) * 2
        return f"<LinkMatrix of shape {shape}; pairs other than a certified 0: {self._census() or 'none'}>"


def _as_array(values: Floats, dtype: DTypeLike | None) -> NDArray[Any]:
    """A type without NaN would turn it into a number."""
    if np.dtype(dtype).kind in "iub" and np.isnan(values).any():
        raise NotCertifiedError(f"Some results are not certified, and {np.dtype(dtype)} has no NaN for them.")
    return np.asarray(values, dtype)
