"""The file as PyAV sees it."""

import errno
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from mlpkit.carriers.complaints import Complaints
from mlpkit.core.errors import ReadError
from mlpkit.files.source import View, reason

MOST_DAMAGED_PLACES = 100_000


class Feed:
    """Has no name for FFmpeg to take as a URL, and raises nothing while FFmpeg calls it.

    PyAV drops a KeyboardInterrupt from there, and prints other exceptions if a second one follows.
    """

    def __init__(self, view: View) -> None:
        self._view = view
        self._position = 0
        self.complaints = Complaints()
        self._failure: BaseException | None = None
        try:
            self.size = view.seek(0, os.SEEK_END)
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read to its end: {reason(error)}") from None

    def tell(self) -> int:
        return self._position

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        offset += {os.SEEK_CUR: self._position, os.SEEK_END: self.size}.get(whence, 0)
        if offset < 0:
            return -errno.EINVAL
        self._position = offset
        return offset

    def read(self, count: int) -> bytes:
        self.complaints.sort()
        if self.complaints.damage_count > MOST_DAMAGED_PLACES:
            self._failure = ReadError(f"has a structure broken in more than {MOST_DAMAGED_PLACES:,} places")
        if self._failure or self._position >= self.size:
            return b""
        try:
            self._view.seek(self._position)
            data = self._view.read(count) or b""
        except Exception as error:
            self._failure = ReadError(f"cannot be read past byte {self._position:,}: {reason(error)}")
            return b""
        self._position += len(data)
        return data

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Wraps calls to PyAV. Ctrl-C or a failed read ends the file for it, and is raised afterwards."""
        defers = threading.current_thread() is threading.main_thread()
        defers &= signal.getsignal(signal.SIGINT) is signal.default_int_handler
        if defers:
            signal.signal(signal.SIGINT, self._interrupt)
        try:
            with self.complaints.heard():
                yield
        finally:
            if defers:
                signal.signal(signal.SIGINT, signal.default_int_handler)
            if self._failure:
                raise self._failure from None

    def _interrupt(self, *_: object) -> None:
        self._failure = KeyboardInterrupt()
