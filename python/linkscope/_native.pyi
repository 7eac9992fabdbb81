from collections.abc import Sequence
from typing import Any, Literal, TypedDict, final, type_check_only

from typing_extensions import Self

VERSION: str
MAX_VERTICES: int
MAX_WEIGHT: int
HEAD_BYTES: int

@final
class Curves:
    def __new__(cls, points: bytes, edges: bytes, shapes: bytes, counts: Sequence[int]) -> Self: ...
    def check(self) -> None: ...

@type_check_only
class Batch(TypedDict):
    points: bytearray
    # Each curve's number of points, whether it is closed, its edges and its name. Then the cell's three fields.
    frames: list[tuple[list[tuple[int, bool, list[list[int]] | None, str | None]], tuple[Any, Any, Any] | None]]
    notes: list[str]
    doubts: list[tuple[str, Literal["", "closed", "open", "split", "topology"], list[int]]]
    duplexes: list[list[int]]

@final
class Reader:
    def __new__(
        cls,
        files: Sequence[tuple[str, bytes | str]],
        topology: tuple[str, bytes | str] | None,
        settings: dict[str, Any],
    ) -> Self: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> Batch: ...

def pairs(first: Curves, second: Curves | None, frames: int, settings: tuple[str, bool, int]) -> bytearray: ...
def matrices(
    curves: Curves,
    cells: Sequence[tuple[Sequence[Sequence[float]], Sequence[bool]] | None],
    settings: tuple[str, bool, int],
) -> bytearray: ...
def identify(curves: Curves, workers: int) -> list[str]: ...
def reasons() -> list[str]: ...
def role(head: bytes, is_whole: bool, name: str) -> str: ...
def simd_widths() -> list[int]: ...
def fix_simd_width(bits: int) -> bool: ...
