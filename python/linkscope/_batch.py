"""Scenes as the native reader gives them, and as they pass to and from a figure."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ._curves import Cell, Curve, Remedy, Scene

if TYPE_CHECKING:
    from ._native import Batch


def _remedy(kind: str, sizes: list[int]) -> Remedy:
    if kind == "split":
        return {"split": sizes[0] if len(sizes) == 1 else sizes}
    return "topology" if kind == "topology" else {"closed": kind == "closed"} if kind else None


def unpack(batch: "Batch", more_notes: Sequence[str] = ()) -> Scene:
    points, end = np.frombuffer(batch["points"]).reshape(-1, 3), 0
    frames = [
        [Curve(points[end : (end := end + count)], closed, edges, name) for count, closed, edges, name in shapes]
        for shapes, _ in batch["frames"]
    ]
    notes, first_assumed = batch["notes"], 1 + len(batch["doubts"])
    return Scene(
        frames,
        cells=[cell and Cell(*cell) for _, cell in batch["frames"]],
        notes=[*notes[:first_assumed], *more_notes, *notes[first_assumed:]],
        doubts=[text for text, _, _ in batch["doubts"]],
        remedies=[_remedy(kind, sizes) for _, kind, sizes in batch["doubts"]],
        duplexes=[(i, j) for i, j in batch["duplexes"]],
    )


def to_bytes(scene: Scene) -> bytes:
    """A line of JSON, and then the coordinates. web/notebook/packed-scene.ts is the other side."""
    frames = [
        (
            [(len(curve.points), curve.closed, curve.edges, curve.name) for curve in curves],
            cell and (cell.vectors, cell.periodic, cell.origin),
        )
        for curves, cell in zip(scene.frames, scene.cells, strict=True)
    ]
    doubts = [(text, "", ()) for text in scene.doubts]
    header = {"frames": frames, "notes": scene.notes, "doubts": doubts, "duplexes": scene.duplexes}
    line = json.dumps(header, allow_nan=False, default=np.ndarray.tolist) + "\n"
    return b"".join([line.encode(), *(curve.points.tobytes() for curves in scene.frames for curve in curves)])


def from_bytes(packed: bytes) -> Scene:
    line, _, points = packed.partition(b"\n")
    batch: Batch = json.loads(line)
    batch["points"] = bytearray(points)
    return unpack(batch)
