"""What the name of a file promises. What it holds is told from its content alone."""

from typing import NamedTuple


class FileKind(NamedTuple):
    """Each carrier and each format declares its own."""

    # In lower case, with their dots.
    suffixes: tuple[str, ...]
    # Such a file can hold nothing but one of the formats, whereas a container may well hold other audio.
    promises_stream: bool = False
    is_container: bool = False
    # Such a file starts with a header or with packets of its own, as every container does too.
    has_header: bool = False

    @property
    def needs_header(self) -> bool:
        return self.has_header or self.is_container
