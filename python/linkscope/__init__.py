"""Certified linking number, writhe and link type of curves in NumPy arrays, and a figure of them."""

from ._compute import identify, link, link_matrix, writhe
from ._curves import Cell, Curve, Frame, Scene
from ._errors import DoubtWarning, Finding, NotCertifiedError, ReadError
from ._link_type import LinkType, Loop
from ._native import VERSION
from ._read import read, read_frames
from ._results import LinkMatrix, Pair, Result, Results
from ._scenes import Link, build_link, relax, report, write
from ._show import show
from ._simd import simd_widths
from ._twist import Twist, twist

__version__ = VERSION

__all__ = [
    "Cell",
    "Curve",
    "DoubtWarning",
    "Finding",
    "Frame",
    "Link",
    "LinkMatrix",
    "LinkType",
    "Loop",
    "NotCertifiedError",
    "Pair",
    "ReadError",
    "Result",
    "Results",
    "Scene",
    "Twist",
    "build_link",
    "identify",
    "link",
    "link_matrix",
    "read",
    "read_frames",
    "relax",
    "report",
    "show",
    "simd_widths",
    "twist",
    "write",
    "writhe",
]
