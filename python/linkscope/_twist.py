"""Lk = Tw + Wr for the two strands of a double helix."""

from dataclasses import dataclass, field
from math import isfinite
from numbers import Real
from typing import TYPE_CHECKING, Any, TypedDict, overload

from . import _native
from ._compute import settings_of
from ._curves import Curve
from ._packed import outcome_of, pack, to_json
from ._stack import Cells, Curves, Stack, cells_of

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._compute import _Several, _Single

    class _Options(TypedDict, total=False):
        helical_repeat: float | None
        cell: Cells
        closed: bool | None
        workers: int | None


@dataclass(frozen=True)
class Twist:
    """Both strands are taken to run the same way, as biologists do."""

    link: float
    """If `closed`, the certified linking number, which is an `int`. Otherwise just `twist + writhe`."""
    twist: float
    """The strands' turns about the axis. It is computed by itself, and is not certified."""
    writhe: float
    """The certified writhe of the axis, to within `writhe_bound`."""
    writhe_bound: float
    closed: bool
    adds_up: bool
    """False if `twist + writhe` is not `link`, which means that the strands do not keep to the axis."""
    antiparallel: bool
    base_pairs: int
    helical_repeat: float
    superhelical_density: float
    axis: Curve = field(repr=False, compare=False)


def checked_repeat(repeat: object) -> float | None:
    """The engine checks its range."""
    if repeat is not None and (isinstance(repeat, bool) or not isinstance(repeat, Real) or not isfinite(repeat)):
        raise ValueError(f"helical_repeat must be a number of base pairs in a turn, not {repeat!r}.")
    return None if repeat is None else float(repeat)


def _twist_of(found: dict[str, Any]) -> Twist:
    return Twist(
        link=(int if found["closed"] else float)(found["link"]),
        twist=float(found["twist"]),
        writhe=float(found["writhe"]),
        writhe_bound=float(found["writheBound"]),
        closed=found["closed"],
        adds_up=found["addsUp"],
        antiparallel=found["antiparallel"],
        base_pairs=found["basePairs"],
        helical_repeat=float(found["helicalRepeat"]),
        superhelical_density=float(found["superhelicalDensity"]),
        axis=Curve(found["axis"], found["closed"]),
    )


@overload
def twist(a: "_Single", b: "_Single", **options: "Unpack[_Options]") -> Twist: ...
@overload
def twist(a: "_Several", b: "_Several", **options: "Unpack[_Options]") -> list[Twist]: ...
@overload
def twist(a: Curves, b: Curves, **options: "Unpack[_Options]") -> Any: ...
def twist(
    a: Curves,
    b: Curves,
    *,
    helical_repeat: float | None = None,
    cell: Cells = None,
    closed: bool | None = None,
    workers: int | None = None,
) -> Twist | list[Twist]:
    """The twist of two strands about their axis, the writhe of that axis, and their linking number.

    The strands are paired by their geometry, and may run either way. Two stacks of shape (frames, n, 3) give a list.
    The superhelical density is for `helical_repeat` base pairs in a turn, which are 10.5 unless given.
    """
    settings = settings_of("auto", "f64", workers)
    analysis = to_json({"twist": {"a": 0, "b": 1, "helicalRepeat": checked_repeat(helical_repeat)}})
    first, second = Stack.of_curve(a, closed, "The first strand"), Stack.of_curve(b, closed, "The second strand")
    if (len(first), first.has_frames) != (len(second), second.has_frames):
        raise ValueError("Give both strands in one frame, or both in the same number of frames.")
    frames = [one + other for one, other in zip(first.frames(), second.frames(), strict=True)]
    if not frames:
        return []
    scene = Stack(frames, True, first.has_frames, None).as_scene(cells_of(first) if cell is None else cell)
    found = [_twist_of(outcome["twist"]) for outcome in outcome_of(_native.analyse(pack(scene), analysis, settings))]
    return found if first.has_frames else found[0]
