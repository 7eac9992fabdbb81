"""`show`, apart from its widget, which takes long to import."""

from typing import TYPE_CHECKING, Literal, cast

from ._stack import Cells, Frames

if TYPE_CHECKING:
    from .widget import Figure


def show(
    *curves: Frames,
    cell: Cells = None,
    closed: bool | None = None,
    panels: str | None = None,
    editable: bool = True,
    autoplay: bool = False,
    height: int | str | None = None,
    theme: Literal["auto", "light", "dark"] = "auto",
    alt: str | None = None,
) -> "Figure":
    """A figure for a notebook, of some curves or of anything that `link_matrix` takes, or else a sheet to draw on.

    Its `curves` follow what is drawn and edited. `height` is in pixels, or any CSS length. The other options are
    the attributes of the `<link-scope>` element.
    """
    from .widget import Figure

    figure = Figure(panels=panels, editable=editable, autoplay=autoplay, height=height, theme=theme, alt=alt)
    # Several arguments are the curves of one frame, which keeps stacks from being taken for frames.
    figure.load(curves[0] if len(curves) == 1 else cast(Frames, [curves] if curves else []), cell=cell, closed=closed)
    return figure
