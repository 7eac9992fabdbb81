"""The built files that the package holds."""

from pathlib import Path

_STATIC = Path(__file__).parent / "static"

WIDGET = _STATIC / "widget.js"
"""The whole element and the notebook's view, as one module."""

ELEMENT = _STATIC / "element"
"""For a web site: element.js, and the files that it loads from beside itself."""
