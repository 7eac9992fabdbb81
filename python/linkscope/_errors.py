"""What is raised and warned of."""

from collections.abc import Iterator
from contextlib import contextmanager


class NotCertifiedError(ValueError):
    """A result that is not proved was used as a number."""


class ReadError(ValueError):
    """A file gives no curves. The message names the file, the place and the cause."""


class DoubtWarning(UserWarning):
    """A guess in reading a file could change an answer. Results are for the curves as read."""


class Fault(Exception):
    """From the native module: a frame, perhaps an argument and the number of its curve, and the cause."""


class FileFault(Exception):
    """From the native module: a file's name, and the cause."""


@contextmanager
def labelled(label: str) -> Iterator[None]:
    """Puts the label before the message of an error in the input."""
    try:
        yield
    except (TypeError, ValueError) as error:
        raise (TypeError if isinstance(error, TypeError) else ValueError)(f"{label}: {error}.") from None
