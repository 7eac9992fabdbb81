"""Scenes and the engine's steps as they pass to and from the native module: JSON, with the coordinates beside it."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

import numpy as np

from . import _native
from ._curves import Cell, Curve, Scene
from ._errors import Finding, ReadError

# The reading options that the engine spells otherwise.
ENGINE_NAMES = {"field_periods": "fieldPeriods", "stellarator_symmetry": "stellaratorSymmetry"}
_PYTHON_NAMES = {theirs: ours for ours, theirs in ENGINE_NAMES.items()}


def _respelt(finding: dict[str, Any], names: dict[str, str]) -> dict[str, Any]:
    """With the options of its remedy under these names."""
    remedy = finding.get("remedy")
    if not isinstance(remedy, dict):
        return finding
    return finding | {"remedy": {names.get(name, name): value for name, value in remedy.items()}}


def _finding(record: dict[str, Any]) -> Finding:
    return Finding(**_respelt(record, _PYTHON_NAMES))


def to_json(value: object) -> str:
    text = json.dumps(value, allow_nan=False, ensure_ascii=False, default=lambda array: np.asarray(array).tolist())
    return text.encode(errors="replace").decode()


def pack(scene: Scene, **more: object) -> tuple[str, bytes]:
    def record(curve: Curve) -> dict[str, Any]:
        return {**{name: getattr(curve, name) for name in Curve.__slots__}, "points": len(curve.points)}

    frames = [
        {"curves": list(map(record, curves)), "cell": cell and {name: getattr(cell, name) for name in Cell.__slots__}}
        for curves, cell in zip(scene.frames, scene.cells, strict=True)
    ]
    findings = scene.findings or [Finding("note", "stored", text) for text in scene.notes if text not in scene.doubts]
    meta = {name: getattr(scene, name) for name in ("title", "duplexes", "reading", "view", "indices", "timesteps")}
    meta |= {"findings": [_respelt(asdict(finding), ENGINE_NAMES) for finding in findings], **more}
    points = b"".join(curve.points.tobytes() for curves in scene.frames for curve in curves)
    return to_json({"frames": frames, "meta": meta, "doubts": scene.doubts}), points


def unpack(packed: dict[str, Any], coordinates: bytearray) -> Scene:
    points, end, meta = np.frombuffer(coordinates).reshape(-1, 3), 0, packed["meta"]
    frames: list[list[Curve]] = []
    records: list[dict[str, Any]] = []
    for frame in packed["frames"]:
        records = frame.get("curves", records)
        frames.append([Curve(**{**own, "points": points[end : (end := end + own["points"])]}) for own in records])
    findings = list(map(_finding, meta.pop("findings")))
    return Scene(
        frames,
        cells=[Cell(**frame["cell"]) if "cell" in frame else None for frame in packed["frames"]],
        notes=[finding.text for finding in findings],
        doubts=[finding.text for finding in findings if finding.kind == "doubt"],
        remedies=[finding.remedy for finding in findings if finding.kind == "doubt"],
        duplexes=[(i, j) for i, j in meta.pop("duplexes")],
        findings=findings,
        indices=meta.pop("indices", list(range(len(frames)))),
        timesteps=meta.pop("timesteps", [None] * len(frames)),
        **meta,
    )


def scene_of(handed: tuple[str, bytearray]) -> Scene:
    return unpack(json.loads(handed[0]), handed[1])


def batches(steps: _native.Steps, pieces: Iterator[bytes] | None) -> Iterable[Scene]:
    """Some frames at a time. `pieces` are the bytes of a file that Python makes."""
    for text, coordinates in steps:
        step = json.loads(text)
        if step["kind"] == "read":
            steps.supply(next(pieces or iter(()), b""))
        elif step["kind"] == "frames":
            yield unpack(step["scene"], coordinates)
        elif step["kind"] == "failed":
            raise ReadError(step["error"]["text"], finding=_finding(step["error"]))


def outcome_of(steps: _native.Steps) -> Any:
    (step,) = (json.loads(text) for text, _ in steps)
    if step["kind"] == "failed":
        raise ValueError(step["error"]["text"])
    return step["outcome"]
