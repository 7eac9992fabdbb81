"""Arguments as frames of curves, checked and packed for the native module."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Floats, as_flag, check_rows, exact_floats
from ._curves import Cell, Curve, Frame, Scene
from ._errors import Fault, labelled
from ._read import gather
from ._universe import Atoms, is_atoms

CurveLike = Curve | Mapping[str, Any] | ArrayLike | Atoms
Curves = CurveLike | Iterable[CurveLike]
Frames = Curves | Iterable[Sequence[CurveLike]] | Scene | Frame | Iterable[Frame]
Cells = Cell | Mapping[str, Any] | ArrayLike | Sequence[Cell | Mapping[str, Any] | ArrayLike | None] | None


def _is_nest(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.dtype == object and value.ndim > 0
    return isinstance(value, Sequence) and not isinstance(value, str | bytes)


def _axes(value: Any, record: int) -> int:
    """How many axes it would have as an array, where a curve, cell or mapping counts as `record`."""
    if isinstance(value, Curve | Cell | Mapping):
        return record
    if not _is_nest(value):
        return np.ndim(value)
    filled = (item for item in value if item is not None and not (_is_nest(item) and len(item) == 0))
    return 1 + _axes(next(filled, 0), record)


def _to_curve(value: Any, closed: bool | None) -> Curve:
    """A copy of a `Curve` is checked again, since its fields may have been set."""
    if isinstance(value, Curve):
        value = {name: getattr(value, name) for name in Curve.__slots__}
    elif not isinstance(value, Mapping):
        value = {"points": value}
    return Curve(**(value if closed is None else {**value, "closed": closed}))


def _scene_of(value: Any) -> Scene | None:
    """Of a scene, a frame or a list of frames."""
    frames = [value] if isinstance(value, Frame) else value
    if isinstance(frames, list | tuple) and frames and all(isinstance(frame, Frame) for frame in frames):
        last = frames[-1]
        curves, cells = [frame.curves for frame in frames], [frame.cell for frame in frames]
        scene = Scene(curves, cells, last.notes, last.doubts, duplexes=last.duplexes, findings=last.findings)
        return replace(scene, indices=[own.index for own in frames], timesteps=[own.timestep for own in frames])
    return value if isinstance(value, Scene) else None


@dataclass
class Stack:
    """Frames of curves. An array of shape (frames, curves, n, 3) is kept whole, which spares a loop over them."""

    given: list[list[Curve]] | Floats
    closed: bool
    has_frames: bool
    """Whether the argument had an axis of frames."""
    title: str | None
    """What messages call the curve, where each frame has just one."""
    scene: Scene | None = None
    """What was read, if the argument came from a file."""
    numbers: list[int] | None = None
    """The place of each frame in its file, if the argument was of `Frame`s."""

    @classmethod
    def _of_atoms(cls, value: Any, closed: bool | None, title: str | None) -> "Stack":
        """All the frames of a `Universe`, or the present one of an `AtomGroup`."""
        has_frames = value is value.universe
        scene = gather(value, {"closed": closed}, every_frame=has_frames)
        if title and (count := max(map(len, scene.frames))) > 1:
            raise ValueError(f"{title}: these atoms make {count} curves. Select one of them, or use link_matrix.")
        return cls(scene.frames, True, has_frames, title, scene)

    @classmethod
    def of_curve(cls, value: Any, closed: bool | None, title: str) -> "Stack":
        """A curve, or one for each frame."""
        if is_atoms(value):
            return cls._of_atoms(value, closed, title)
        if isinstance(value, Scene | Frame):
            raise TypeError(f"{title}: expected a curve, not a {type(value).__name__}. Choose one of its curves.")
        if isinstance(value, Iterator):
            value = list(value)
        has_frames = _axes(value, 2) > 2
        if _is_nest(value) and has_frames:
            return cls._of_lists([[curve] for curve in value], closed, True, title)
        if has_frames:
            return cls._of_array(value, closed, True, title)
        return cls._of_lists([[value]], closed, False, title)

    @classmethod
    def of_curves(cls, value: Any, closed: bool | None) -> "Stack":
        """A curve, several, or several for each frame."""
        if isinstance(value, Iterator):
            value = list(value)
        if is_atoms(value):
            return cls._of_atoms(value, closed, None)
        if isinstance(value, list | tuple) and value and all(map(is_atoms, value)):
            raise TypeError("Give the atoms as one group, such as first + second, so that they share their box.")
        if (scene := _scene_of(value)) is not None:
            stack = cls._of_lists(scene.frames, closed, not isinstance(value, Frame), None)
            frames = [] if value is scene else value if stack.has_frames else [value]
            return replace(stack, scene=scene, numbers=[frame.index for frame in frames])
        axes = 3 if _is_nest(value) and len(value) == 0 else _axes(value, 2)
        if axes > 2 and not _is_nest(value):
            return cls._of_array(value, closed, axes > 3, None)
        return cls._of_lists(value if axes > 3 else [value] if axes == 3 else [[value]], closed, axes > 3, None)

    @classmethod
    def _of_array(cls, value: Any, closed: bool | None, has_frames: bool, title: str | None) -> "Stack":
        with labelled(title or "The curves"):
            points = exact_floats(value, "points")
            check_rows(points.shape[1 if title or not has_frames else 2 :], "points")
            is_closed = closed is None or as_flag(closed, "closed")
        return cls(points[:, None] if title else points if has_frames else points[None], is_closed, has_frames, title)

    @classmethod
    def _of_lists(cls, frames: Any, closed: bool | None, has_frames: bool, title: str | None) -> "Stack":
        checked: list[list[Curve]] = []
        stack = cls(checked, True, has_frames, title)
        for frame, curves in enumerate(frames):
            checked.append([])
            for number, curve in enumerate(curves):
                with labelled(stack._label(frame, number, getattr(curve, "name", None))):
                    checked[-1].append(_to_curve(curve, closed))
        return stack

    def _label(self, frame: int, number: int, name: str | None) -> str:
        label = (self.title or f"Curve {number}") + (f" ({name!r})" if name else "")
        return f"{label} in frame {frame}" if self.has_frames else label

    def label(self, frame: int, number: int) -> str:
        curves = self.given[frame if self.has_frames else 0]
        return self._label(frame, number, getattr(curves[number], "name", None))

    def __len__(self) -> int:
        return len(self.given)

    @property
    def counts(self) -> list[int]:
        """The number of curves in each frame."""
        return [len(frame) for frame in self.given]

    def frames(self) -> list[list[Curve]]:
        if isinstance(self.given, list):
            return self.given
        return [[Curve(points, self.closed) for points in frame] for frame in self.given]

    def as_scene(self, cell: Any = None) -> Scene:
        """With all that its file said, if it came from one. Every curve is checked."""
        with worded(self):
            self.pack().check()
        return replace(self.scene or Scene([], []), frames=self.frames() or [[]], cells=cells_of(self, cell) or [None])

    def pack(self) -> _native.Curves:
        if isinstance(self.given, np.ndarray):
            frames, count, points, _ = self.given.shape
            shape = np.array([points, -1, self.closed], np.int64).tobytes()
            return _native.Curves(self.given.tobytes(), b"", shape * (frames * count), self.counts)
        curves = [curve for frame in self.given for curve in frame]
        shapes = [
            (len(curve.points), -1 if curve.edges is None else len(curve.edges), curve.closed) for curve in curves
        ]
        return _native.Curves(
            b"".join(curve.points.tobytes() for curve in curves),
            b"".join(curve.edges.astype(np.int32).tobytes() for curve in curves if curve.edges is not None),
            np.array(shapes, np.int64).tobytes(),
            self.counts,
        )


def _to_cell(value: Any) -> Cell:
    if isinstance(value, Cell):
        return Cell(value.vectors, value.periodic, value.origin)
    return Cell(**value) if isinstance(value, Mapping) else Cell(value)


def _are_sides(cell: Any) -> bool:
    """Whether it has three lengths and three angles for each frame."""
    return (_is_nest(cell) or np.ndim(cell) == 2) and len(cell) > 0 and np.shape(cell[0]) == (6,)


def cells_of(stack: Stack, cell: Any = None) -> list[Cell | None]:
    """The cell of each frame: the one that is given, or else that of the file."""
    if cell is None:
        cells: Any = [None] * len(stack) if stack.scene is None else stack.scene.cells
    elif (_is_nest(cell) and any(item is None for item in cell)) or _axes(cell, 2) > 2 or _are_sides(cell):
        cells = cell
    else:
        with labelled("The cell"):
            single = _to_cell(cell)
            if len(stack) == 3 and not isinstance(cell, Cell | Mapping) and (single.vectors > 0).all():
                raise ValueError(
                    "these nine numbers could be three vectors, or the lengths for each of the three frames. "
                    "Give Cell(vectors), or a list with Cell(lengths) for each frame"
                )
            return [single] * len(stack)
    if len(cells) != len(stack):
        raise ValueError(f"There must be one cell, or one for each of the {len(stack)} frames, not {len(cells)}.")
    with labelled("The cells"):
        return [None if item is None else _to_cell(item) for item in cells]


@contextmanager
def worded(*stacks: Stack) -> Iterator[None]:
    """Says where the native module has found a fault in these arguments."""
    try:
        yield
    except Fault as fault:
        frame, curve, cause = fault.args
        if curve is not None:
            message = f"{stacks[curve[0]].label(frame, curve[1])}: {cause}."
        elif any(stack.has_frames for stack in stacks):
            message = f"Frame {frame}: {cause}."
        else:
            message = f"{cause[0].upper()}{cause[1:]}."
        raise ValueError(message) from None
