"""The functions that take or make a whole scene."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Literal

from . import _native
from ._arrays import is_count
from ._compute import Method, Precision, settings_of
from ._curves import Curve
from ._packed import outcome_of, pack, scene_of, to_json
from ._read import File, ReadOptions, is_files, read_frames
from ._stack import Cells, Frames, Stack
from ._twist import checked_repeat

if TYPE_CHECKING:
    from typing_extensions import Unpack

Format = Literal["scene", "xyz", "vect", "obj"]
_FORMATS: dict[str, Format] = {".json": "scene", ".xyz": "xyz", ".txt": "xyz", ".vect": "vect", ".obj": "obj"}


class Link(list[Curve]):
    """A list of curves, with the title of the name or code that it was built from."""

    def __init__(self, curves: Iterable[Curve], title: str | None = None) -> None:
        super().__init__(curves)
        self.title = title

    @property
    def curves(self) -> list[Curve]:
        return list(self)


def build_link(text: str) -> Link:
    """The curves of a link that is given by a name such as "8_19" or "Whitehead link", a braid word or a PD code."""
    if not isinstance(text, str):
        raise TypeError(f"Expected a name, a braid word or a PD code, not {type(text).__name__}.")
    scene = scene_of(_native.build_link(text))
    return Link(scene.curves, scene.title)


def relax(curves: Frames, *, steps: int | None = None, closed: bool | None = None) -> Link:
    """Spreads the curves of one frame into a smooth, round shape. No strand passes through another on the way."""
    if steps is not None and not is_count(steps, 0):
        raise ValueError(f"steps must be a whole number from 0 up, not {steps!r}.")
    scene = Stack.of_curves(curves, closed).as_scene()
    if len(scene.frames) > 1 or any(scene.cells):
        raise ValueError("Curves are relaxed one frame at a time, and without their images. Give a list of curves.")
    return Link(scene_of(_native.relax(pack(scene), steps and min(int(steps), 2**30))).curves)


def write(
    file: str | os.PathLike[str] | IO[bytes],
    curves: Frames,
    *,
    format: Format | None = None,
    cell: Cells = None,
    closed: bool | None = None,
) -> None:
    """Writes anything that `link_matrix` takes, with exact coordinates. Without `format`, the extension tells it.

    A scene file (.json) holds all of a scene. The others hold the first frame's curves, with its box and doubts.
    """
    if not isinstance(file, str | os.PathLike) and not hasattr(file, "write"):
        raise TypeError(f"The first argument must be a path or an open file, not {type(file).__name__}.")
    format = format or (_FORMATS.get(Path(file).suffix.lower()) if isinstance(file, str | os.PathLike) else "scene")
    if format is None:
        raise ValueError(f"Give a format, or a name that ends in one of {', '.join(_FORMATS)}.")
    content = _native.write(pack(Stack.of_curves(curves, closed).as_scene(cell)), format)
    (Path(file).expanduser().write_bytes if isinstance(file, str | os.PathLike) else file.write)(content)


def report(
    source: Frames | File | Iterable[File],
    *,
    writhes: bool = True,
    types: bool = False,
    helical_repeat: float | None = None,
    cell: Cells = None,
    method: Method = "auto",
    precision: Precision = "f64",
    workers: int | None = None,
    **options: "Unpack[ReadOptions]",
) -> list[dict[str, Any]]:
    """For each frame, what `linkscope report --json` prints: its linked pairs, writhes, findings and link types.

    It takes files, with the options of `read`, or anything that `link_matrix` takes.
    """
    settings, analysis = (
        settings_of(method, precision, workers),
        to_json({"report": {"writhes": writhes, "types": types, "helicalRepeat": checked_repeat(helical_repeat)}}),
    )
    given: Any = source
    if not is_files(given) and options.keys() - {"closed"}:
        raise TypeError(f"These are curves and not files, so there is no option {min(options.keys() - {'closed'})}.")
    reports: list[dict[str, Any]] = []
    for curves in read_frames(given, **options) if is_files(given) else [given]:
        stack = Stack.of_curves(curves, None if is_files(given) else options.get("closed"))
        outcomes = outcome_of(_native.analyse(pack(stack.as_scene(cell)), analysis, settings))
        for place, outcome in enumerate(outcomes):
            reports.append(outcome["report"] | ({"frame": stack.numbers[place]} if stack.numbers else {}))
    return reports
