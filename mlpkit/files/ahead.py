"""Reads on a second core what a pass is expected to ask for next."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from threading import Thread
from typing import Generic, TypeVar

from mlpkit.core import kernels
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.reading import NO_DESCRIPTOR, FileAccess

Wish = TypeVar("Wish")
Result = TypeVar("Result")


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Ahead(Generic[Wish, Result]):
    """`prepare` makes the buffers for a wish, and gives the function that fills them from the file.

    That function changes nothing else, so no result depends on where or when it ran. It should spend its time
    in one kernel, because each return to Python waits for the GIL.
    """

    def __init__(self, file: FileAccess, prepare: Callable[[FileAccess, Wish], Callable[[], Result]]) -> None:
        self._file, self._prepare = file, prepare
        # Without a descriptor a read moves the file's position, and without the extension it holds the GIL.
        self._has_thread = file.descriptor != NO_DESCRIPTOR and kernels.has_extension() and usable_cores() > 1
        self._begun: tuple[Wish, Thread, list[Result]] | None = None

    def expect(self, wish: Wish) -> None:
        self._finish()
        if self._has_thread:
            results: list[Result] = []
            thread = Thread(None, _attempt, "mlpkit-reader", (self._prepare(self._file, wish), results))
            # Python may be ending, or have no thread to give.
            with suppress(RuntimeError):
                thread.start()
                self._begun = wish, thread, results

    def take(self, wish: Wish) -> Result | None:
        """Its result, if it is what was expected."""
        results = self._begun[2] if self._begun and self._begun[0] == wish else []
        self._finish()
        return results.pop() if results else None

    def get(self, wish: Wish) -> Result:
        result = self.take(wish)
        return self._prepare(self._file, wish)() if result is None else result

    def _finish(self) -> None:
        if self._begun:
            self._begun[1].join()
            self._begun = None


def _attempt(read: Callable[[], Result], results: list[Result]) -> None:
    """A failure counts only if the bytes are really asked for, and is then met again."""
    with suppress(ReadError, MemoryError):
        results.append(read())
