"""`show`, apart from its widget, which takes long to import."""

from typing import TYPE_CHECKING, Literal

from ._curves import Frame, Scene
from ._stack import Cells, Curves

if TYPE_CHECKING:
    from .widget import Figure


def show(
    curves: Curves | Scene | Frame = (),
    *,
    cell: Cells = None,
    closed: bool | None = None,
    panels: str | None = None,
    editable: bool = True,
    autoplay: bool = False,
    height: int | str | None = None,
    theme: Literal["auto", "light", "dark"] = "auto",
    alt: str | None = None,
) -> "Figure":
    """A figure for a notebook, of anything that `link_matrix` takes. Without curves it is a sheet to draw on.

    Its `curves` follow what is drawn and edited. `height` is in pixels, or any CSS length. The other options are
    the attributes of the `<link-scope>` element.
    """
    from .widget import Figure

    figure = Figure(panels=panels, editable=editable, autoplay=autoplay, height=height, theme=theme, alt=alt)
    figure.load(curves, cell=cell, closed=closed)
    return figure
