"""Reads curves from files."""

import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, TypedDict

import numpy as np

from . import _native
from ._arrays import as_flag, is_count
from ._curves import Frame, Scene
from ._errors import DoubtWarning
from ._packed import ENGINE_NAMES, batches, to_json
from ._universe import Atoms, is_atoms, pieces_of

if TYPE_CHECKING:
    from typing_extensions import Unpack

File = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes] | IO[str]
_PATH_OR_BYTES = (str, os.PathLike, bytes, bytearray, memoryview)


class ReadOptions(TypedDict, total=False):
    topology: File | None
    name: str | None
    closed: bool | None
    split: int | Sequence[int] | None
    atoms: str | int | Sequence[str | int] | None
    columns: Sequence[str | int] | None
    unwrap: bool
    frames: slice | range | None
    assembly: int | None
    field_periods: int | None
    stellarator_symmetry: bool | None


def _listed(value: Any) -> list[Any]:
    return [] if value is None else [value] if np.ndim(value) == 0 else list(value)


def _options_json(options: ReadOptions) -> str:
    """The engine checks the values."""
    if unknown := sorted(options.keys() - ReadOptions.__optional_keys__):
        raise TypeError(f"There is no option {unknown[0]}. There are {', '.join(ReadOptions.__annotations__)}.")
    closed, frames = options.get("closed"), slice(None) if options.get("frames") is None else options["frames"]
    if not isinstance(frames, slice | range):
        raise ValueError(f"frames must be a slice or range, not {frames!r}.")  # noqa: TRY004
    symmetry = options.get("stellarator_symmetry")
    copies = {
        "assembly": options.get("assembly"),
        "field_periods": options.get("field_periods"),
        "stellarator_symmetry": None if symmetry is None else as_flag(symmetry, "stellarator_symmetry"),
    }
    if not (copies["field_periods"] is None or is_count(copies["field_periods"], 1)):
        raise ValueError(f"field_periods must be a whole number from 1 up, not {copies['field_periods']!r}.")
    return to_json(
        {
            **{ENGINE_NAMES.get(key, key): value for key, value in copies.items() if value is not None},
            **({} if closed is None else {"closed": as_flag(closed, "closed")}),
            **{key: [str(name) for name in _listed(options.get(key))] for key in ("atoms", "columns")},
            "split": _listed(options.get("split")),
            "unwrap": as_flag(options.get("unwrap", True), "unwrap"),
            "frames": {key: bound for key in ("start", "stop", "step") if (bound := getattr(frames, key)) is not None},
        }
    )


def _source(file: Any, name: str | None = None) -> tuple[str, bytes | str]:
    """A file's name, and its bytes or their path."""
    if isinstance(file, str | os.PathLike):
        own, content = Path(file).name, Path(file).expanduser().absolute()
        # Python's own error names the path.
        with content.open("rb") as opened:
            found = str(content) if content.is_file() else opened.read()
    elif isinstance(file, bytes | bytearray | memoryview):
        own, found = "", bytes(file)
    elif hasattr(file, "read"):
        own, text = Path(file.name).name if isinstance(getattr(file, "name", None), str) else "", file.read()
        found = text.encode() if isinstance(text, str) else text
    else:
        raise TypeError(f"Expected a path, bytes or an open file, not {type(file).__name__}.")
    return (name or own).encode(errors="replace").decode(), found


def is_files(value: Any) -> bool:
    """Whether it is for `read`. An `AtomGroup` is, since a reading is of its whole trajectory."""
    first = value[0] if isinstance(value, list | tuple) and value else value
    return isinstance(first, _PATH_OR_BYTES) or hasattr(first, "read") or is_atoms(value)


def _batches(files: Any, options: ReadOptions, *, every_frame: bool = True) -> Iterator[Scene]:
    """Some frames at a time, each batch with what is said of all so far."""
    name, topology, as_json = options.get("name"), options.get("topology"), _options_json(options)
    if is_atoms(files):
        if topology is not None:
            raise TypeError("A universe has its own topology.")
        with closing(pieces_of(files, every_frame=every_frame)) as pieces:
            yield from batches(_native.read([(name or "", None)], None, as_json), pieces)
        return
    is_list = isinstance(files, Sequence) and not isinstance(files, _PATH_OR_BYTES)
    sources = [_source(file) for file in files] if is_list else [_source(files, name)]
    sources += [] if topology is None else [_source(topology)]
    yield from batches(_native.read(sources, None if topology is None else len(sources) - 1, as_json), None)


def gather(files: Any, options: ReadOptions, *, every_frame: bool = True) -> Scene:
    scenes = list(_batches(files, options, every_frame=every_frame))
    for doubt in scenes[-1].doubts:
        warnings.warn(doubt, DoubtWarning, stacklevel=3)
    return replace(
        scenes[-1],
        frames=[frame for scene in scenes for frame in scene.frames],
        cells=[cell for scene in scenes for cell in scene.cells],
        indices=[index for scene in scenes for index in scene.indices],
        timesteps=[timestep for scene in scenes for timestep in scene.timesteps],
    )


def read(files: File | Sequence[File] | Atoms, **options: "Unpack[ReadOptions]") -> Scene:
    """The curves in a file of any known format, or in a trajectory with its topology. The content tells which.

    A file is a path, bytes or an open file. An MDAnalysis `Universe` or `AtomGroup` is read as its trajectory.
    Each guess that could change an answer is a `DoubtWarning`.

    topology: the file with the bonds and names. In a list of files it is found by itself.
    name: what messages call bytes, and a hint at their format.
    closed: for all curves, whatever the file says.
    split: the rows of each curve. One number holds for all.
    atoms: the names, elements or types of the particles that the curves run through.
    columns: those of x, y and z, and perhaps of the curve's id: by name, or counted from 1.
    unwrap: with False the coordinates are taken as they are, with no cell.
    frames: a slice or range of them. The scene's `indices` say which they were.
    assembly: the biological assembly of a PDB or mmCIF file that is built, counted from 1.
    field_periods: how many copies of each coil stand evenly about the z axis, the coil itself included.
    stellarator_symmetry: whether each coil has a further copy, which is turned half a turn about the x axis.
    """
    return gather(files, options)


def read_frames(files: File | Sequence[File] | Atoms, **options: "Unpack[ReadOptions]") -> Iterator[Frame]:
    """As `read`, but a frame at a time, so that a trajectory of any length takes the memory of a few frames."""
    warned: set[tuple[str, object]] = set()
    for batch in _batches(files, options):
        for doubt in (finding for finding in batch.findings if finding.kind == "doubt"):
            # A doubt's text grows with the places where it is met. Stored ones have nothing else to tell them apart.
            if (key := (doubt.code, doubt.text if doubt.code == "stored" else str(doubt.place))) not in warned:
                warned.add(key)
                warnings.warn(doubt.text, DoubtWarning, stacklevel=2)
        for index, timestep, curves, cell in zip(
            batch.indices, batch.timesteps, batch.frames, batch.cells, strict=True
        ):
            yield Frame(index, curves, cell, batch.notes, batch.doubts, batch.findings, batch.duplexes, timestep)
