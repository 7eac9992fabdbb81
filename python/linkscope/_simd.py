"""The width of the SIMD vectors in which the triples are summed."""

import os

from . import _native


def simd_widths() -> list[int]:
    """The widths that this processor has, in bits. The triples use the widest that the curves are long enough for."""
    return _native.simd_widths()


if (_wanted := os.environ.get("LINKSCOPE_SIMD")) and not (
    _wanted in map(str, simd_widths()) and _native.fix_simd_width(int(_wanted))
):
    raise ImportError(f"LINKSCOPE_SIMD is {_wanted!r}, but this processor's widths are {simd_widths()}.")
