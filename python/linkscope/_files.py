"""The files of one reading, and which of them is the topology."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import IO, NamedTuple

from . import _native
from ._errors import ReadError

File = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes] | IO[str]

# For each `Role` of crate/formats/src/format.rs, those that can be its topology.
_TOPOLOGIES = {
    "Coordinates": ("Topology", "Bonded", "Structure"),
    "Frames": ("Topology", "Bonded", "Structure"),
    "Snapshot": ("Topology", "Bonded"),
    "Structure": ("Topology", "Bonded"),
}


class Source(NamedTuple):
    name: str
    content: bytes | str
    """The bytes, or their path."""

    def role(self) -> str:
        if isinstance(self.content, bytes):
            head = self.content[: _native.HEAD_BYTES + 1]
        else:
            with Path(self.content).open("rb") as file:
                head = file.read(_native.HEAD_BYTES + 1)
        return _native.role(head[: _native.HEAD_BYTES], len(head) <= _native.HEAD_BYTES, self.name)


def to_source(file: File, name: str | None = None) -> Source:
    if isinstance(file, str | os.PathLike):
        path = Path(file).expanduser()
        # Python's own error names the path.
        with path.open("rb") as opened:
            return Source(name or _printable(path.name), str(path.absolute()) if path.is_file() else opened.read())
    if isinstance(file, bytes | bytearray | memoryview):
        return Source(name or "", bytes(file))
    if not hasattr(file, "read"):
        raise TypeError(f"Expected a path, bytes or an open file, not {type(file).__name__}.")
    content, own = file.read(), getattr(file, "name", None)
    name = name or (_printable(Path(own).name) if isinstance(own, str) else "")
    return Source(name, content.encode() if isinstance(content, str) else content)


def _printable(name: str) -> str:
    return name.encode(errors="replace").decode()


def _by_name(source: Source) -> list[str | int]:
    """Puts dump.20 before dump.100."""
    parts = re.split(r"([0-9]+)", source.name.casefold())
    return [int(part) if place % 2 else part for place, part in enumerate(parts)]


def paired(files: Sequence[Source], topology: Source | None) -> tuple[list[Source], Source | None]:
    """The pieces of the trajectory in order, and its topology."""
    if not files:
        raise ReadError("There is no file to read.")
    if topology is not None or len(files) == 1:
        return sorted(files, key=_by_name), topology
    roles = [file.role() for file in files]
    for place, role in enumerate(roles):
        if all(role in _TOPOLOGIES.get(other, ()) for other in roles[:place] + roles[place + 1 :]):
            return sorted([*files[:place], *files[place + 1 :]], key=_by_name), files[place]
    names = ", ".join(file.name or "bytes" for file in files[:5]) + (", …" if len(files) > 5 else "")
    raise ReadError(f"{names}: these are not a trajectory and one topology. Read each by itself, or give topology=.")
