"""What the Sphinx directive and the MkDocs plugin share."""

import warnings
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import urlsplit

from ._errors import DoubtWarning, ReadError
from ._read import read

FALLBACK = "An interactive figure of curves in space. It needs JavaScript, and a page that comes from a web server."
SPACING = "margin-block: 1em"


def is_address(source: str) -> bool:
    parts = urlsplit(source)
    return bool(parts.scheme or parts.netloc)


def fault_in(attributes: Mapping[str, str], paths: Mapping[str, Path]) -> str | None:
    """Why a figure's files give no first frame, if they are all at hand. `paths` has those that are, by attribute."""
    if "src" not in paths or ("topology" in attributes and "topology" not in paths):
        return None
    try:
        # The figure shows its doubts itself.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DoubtWarning)
            read(paths["src"], topology=paths.get("topology"), frames=range(1))
    except ReadError as error:
        return str(error)
    return None
