"""Reads curves from files."""

import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypedDict

import numpy as np

from . import _native
from ._arrays import as_flag, is_count
from ._batch import unpack
from ._curves import Frame, Scene
from ._errors import DoubtWarning, FileFault, ReadError
from ._files import File, paired, to_source

if TYPE_CHECKING:
    from typing_extensions import Unpack

_MAX_COUNT = 2**32 - 1
_STARTS_WITH_PLACE = re.compile(r"(line|byte|curve|vertex|at|array|sheet)\b|frame \d+:")


class ReadOptions(TypedDict, total=False):
    topology: File | None
    name: str | None
    closed: bool | None
    split: int | Sequence[int] | None
    atoms: str | int | Sequence[str | int] | None
    columns: Sequence[str | int] | None
    unwrap: bool
    frames: slice | range | None


def _listed(value: Any) -> list[Any]:
    return [] if value is None else [value] if np.ndim(value) == 0 else list(value)


def _frame_range(frames: slice | range | None) -> list[int]:
    if frames is None:
        frames = slice(None)
    if isinstance(frames, slice | range):
        given = zip((frames.start, frames.stop, frames.step), (0, _MAX_COUNT, 1), strict=True)
        bounds = [absent if bound is None else bound for bound, absent in given]
        if all(map(is_count, bounds, (0, 1, 1))):
            return [min(int(bound), _MAX_COUNT) for bound in bounds]
    raise ValueError(f"frames must be a slice or range that counts up from 0 or later, not {frames!r}.")


def _settings(options: ReadOptions) -> dict[str, Any]:
    if unknown := sorted(options.keys() - ReadOptions.__optional_keys__):
        raise TypeError(f"There is no option {unknown[0]}. There are {', '.join(ReadOptions.__annotations__)}.")
    closed, split = options.get("closed"), _listed(options.get("split"))
    if not all(is_count(rows, 1) for rows in split):
        raise ValueError(f"split must be a number of rows or a list of them, each from 1 up, not {options['split']!r}.")
    return {
        "closed": None if closed is None else as_flag(closed, "closed"),
        "split": [min(int(rows), _MAX_COUNT) for rows in split],
        "atoms": [str(name) for name in _listed(options.get("atoms"))],
        "columns": [str(name) for name in _listed(options.get("columns"))],
        "unwrap": as_flag(options.get("unwrap", True), "unwrap"),
        "frames": _frame_range(options.get("frames")),
    }


def _batches(files: Any, options: ReadOptions) -> Iterator[Scene]:
    """Some frames at a time, each batch with what is said of all so far."""
    settings, given = _settings(options), options.get("topology")
    if isinstance(files, str | bytes | bytearray | memoryview) or not isinstance(files, Sequence):
        sources = [to_source(files, options.get("name"))]
    else:
        sources = [to_source(file) for file in files]
    pieces, topology = paired(sources, None if given is None else to_source(given))
    order = (
        f"{len(pieces)} files are one trajectory, in the order of their names: {pieces[0].name} to {pieces[-1].name}."
    )
    try:
        for batch in _native.Reader(pieces, topology, settings):
            yield unpack(batch, [order] if len(pieces) > 1 else [])
    except FileFault as fault:
        name, cause = fault.args
        prefix = name and name + (", " if _STARTS_WITH_PLACE.match(cause) else ": ")
        raise ReadError(f"{prefix}{cause.removesuffix('.')}.") from None


def read(files: File | Sequence[File], **options: "Unpack[ReadOptions]") -> Scene:
    """The curves in a file of any known format, or in a trajectory with its topology. The content tells which.

    A file is a path, bytes or an open file. Each guess that could change an answer is a `DoubtWarning`.

    topology: the file with the bonds and names. In a list of files it is found by itself.
    name: what messages call bytes, and a hint at their format.
    closed: for all curves, whatever the file says.
    split: the rows of each curve. One number holds for all.
    atoms: the names, elements or types of the particles that the curves run through.
    columns: those of x, y and z, and perhaps of the curve's id: by name, or counted from 1.
    unwrap: with False the coordinates are taken as they are, with no cell.
    frames: a slice or range of them.
    """
    batches = list(_batches(files, options))
    for doubt in batches[-1].doubts:
        warnings.warn(doubt, DoubtWarning, stacklevel=2)
    return replace(
        batches[-1],
        frames=[frame for batch in batches for frame in batch.frames],
        cells=[cell for batch in batches for cell in batch.cells],
    )


def read_frames(files: File | Sequence[File], **options: "Unpack[ReadOptions]") -> Iterator[Frame]:
    """As `read`, but a frame at a time, so that a trajectory of any length takes the memory of a few frames."""
    index, _, step = _frame_range(options.get("frames"))
    warned: set[str] = set()
    for batch in _batches(files, options):
        # A doubt's text grows with the places where it is met.
        for doubt in batch.doubts:
            if (remark := doubt.partition(":")[0]) not in warned:
                warned.add(remark)
                warnings.warn(doubt, DoubtWarning, stacklevel=2)
        for curves, cell in zip(batch.frames, batch.cells, strict=True):
            yield Frame(index, curves, cell, batch.notes, batch.doubts)
            index += step
