"""Every failure that leaves the library."""

from collections.abc import Iterator
from contextlib import contextmanager


class MlpkitError(Exception):
    """The root of all mlpkit's exceptions."""


class UsageError(MlpkitError):
    """An argument is wrong, or asks for something that the stream cannot give."""


class ReadError(MlpkitError):
    """The source could not be read."""


class UnsupportedError(ReadError):
    """The source holds no stream that mlpkit handles."""


class RuinedError(UnsupportedError):
    """The source held a stream that mlpkit handles, but it is too damaged to be read."""


class HeadlessError(UnsupportedError):
    """A file that is named as audio or video is empty, or lacks its header, as after a failed transfer."""


class UndeliveredError(UnsupportedError):
    """An audio or video file holds none of the streams that were expected of it."""


class ParseError(ReadError):
    """Bytes do not follow their grammar."""


class WriteError(MlpkitError):
    """The output could not be written."""


class InternalError(MlpkitError):
    """A fault in mlpkit itself. `__cause__` has the details."""


@contextmanager
def only_mlpkit_errors() -> Iterator[None]:
    """The last line of defence, so that a fault met in one file of an archive stops no other."""
    try:
        yield
    except MlpkitError:
        raise
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        raise InternalError(f"met a fault in mlpkit; please report it with this file ({cause})") from error


def reason(error: Exception) -> str:
    """The system's own words for a failure."""
    return str(getattr(error, "strerror", None) or error).lower()
