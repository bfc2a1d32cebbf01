"""Reads the next chunk of a file on another thread, while the last one is being checked."""

import os
import threading
from contextlib import suppress

from mlpkit.core.kernels.buffers import with_headroom

# Windows has no read at an offset, and any other kind would move the file's position under its owner.
CAN_READ_AT = hasattr(os, "preadv")


class ReadAhead:
    """It touches nothing but its own buffer, so one that is not needed after all can simply be dropped."""

    def __init__(self, descriptor: int, offset: int, count: int) -> None:
        self._offset, self.buffer = offset, with_headroom(count)
        self._count = 0
        self._thread = threading.Thread(target=self._read, args=[descriptor])
        self._thread.start()

    def _read(self, descriptor: int) -> None:
        # After a failure, the owner reads these bytes itself and reports what happens.
        with suppress(OSError):
            self._count = os.preadv(descriptor, [self.buffer.data], self._offset)

    def is_of(self, offset: int, count: int) -> bool:
        return (self._offset, len(self.buffer)) == (offset, count)

    def wait(self) -> bool:
        """Whether the whole buffer was filled."""
        self._thread.join()
        return self._count == len(self.buffer)
