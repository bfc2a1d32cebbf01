"""One line of progress on standard error, for one file or for many that are read at once."""

from __future__ import annotations

import os
import sys
import threading
import time
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

from mlpkit.cli.terminal import USUAL_WIDTH, is_terminal, say
from mlpkit.core.text import safe

if TYPE_CHECKING:
    from mlpkit.api.verify.folders import Entry
    from mlpkit.files.source import Progress

INTERVAL = 0.2
WIDEST_BAR = 24
NARROWEST_BAR = 8
NARROWEST_NAME = 8


def columns_of(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text)


def shortened(text: str, columns: int) -> str:
    """Keeps the end, where the names in one folder differ."""
    if columns_of(text) <= columns:
        return text
    while text and columns_of(text) > columns - len("..."):
        text = text[1:]
    return f"...{text}" if text else ""


def progress_line(name: str, done: int, total: int | None, elapsed: float, width: int) -> str:
    """At most `width` columns. The bar gives way first, and then the name."""
    if not total:
        share, figures = None, f"{done / 1e6:,.0f} MB"
    else:
        share = min(done / total, 1)
        figures = f"{int(100 * share)}%"
        if share:
            minutes, seconds = divmod(round(elapsed * (1 - share) / share), 60)
            hours = f"{minutes // 60}:{minutes % 60:02}" if minutes >= 60 else str(minutes)
            figures += f" {hours}:{seconds:02} left"
    columns = width - len(figures) - 1
    name = shortened(safe(name), columns) if columns >= NARROWEST_NAME else ""
    size = min(columns - columns_of(name) - len(" []"), WIDEST_BAR)
    bar = f"[{'#' * int(size * share):-<{size}}]" if share is not None and size >= NARROWEST_BAR else ""
    return " ".join(filter(None, (name, bar, figures)))[:width]


class ProgressBar:
    """Shows only on a terminal, and only once the work has taken long enough to need it.

    For one file, call it as its `progress`. For many, hand `watch` to `each_outcome`.
    """

    def __init__(self, path: str = "", quiet: bool = False) -> None:
        self._names, self._sizes = [path], [0]
        self._is_wanted = not quiet and sys.stderr is not None and is_terminal(sys.stderr)
        self._began = time.monotonic()
        self._due = self._began + INTERVAL
        self._finished = self._done = self._total = self._shown = 0
        self._done_of: dict[int, int] = {}
        self._lock = threading.RLock()

    def __call__(self, done: int, total: int | None) -> None:
        if done < self._done:  # A second pass over the file has begun.
            self._began = time.monotonic()
        self._update(0, done, total)

    def watch(self, entries: Sequence[Entry]) -> Callable[[int], Progress | None]:
        self._names = [each.source if isinstance(each.source, str) else "-" for each in entries]
        self._sizes = [each.size or 0 for each in entries]
        self._total = sum(self._sizes)
        return lambda index: partial(self._update, index) if self._is_wanted else None

    @contextmanager
    def next_file(self) -> Iterator[None]:
        """Counts the oldest file as finished, and keeps the line clear while its result is printed."""
        with self._lock:
            self._done += self._sizes[self._finished] - self._done_of.pop(self._finished, 0)
            self._finished += 1
            self._clear()
            yield

    def _update(self, index: int, done: int, total: int | None) -> None:
        with self._lock:
            self._done += done - self._done_of.get(index, 0)
            self._total += (total or 0) - self._sizes[index]
            self._done_of[index], self._sizes[index] = done, total or 0
            if self._is_wanted and (now := time.monotonic()) >= self._due:
                self._due = now + INTERVAL
                self._draw(index, now)

    def _draw(self, index: int, now: float) -> None:
        # With several files at once, the name is that of the one whose result comes next.
        index = self._finished if self._finished in self._done_of else index
        name = os.path.basename(self._names[index])
        name += f" ({index + 1:,}/{len(self._names):,})" if len(self._names) > 1 else ""
        # Text in the last column makes some terminals start a new line.
        width = (os.get_terminal_size(sys.stderr.fileno()).columns or USUAL_WIDTH) - 1
        total = self._total if self._sizes[index] else None
        line = progress_line(name, self._done, total, now - self._began, width)
        say(f"\r{line}{' ' * (min(self._shown, width) - columns_of(line))}", err=True, end="")
        self._shown = columns_of(line)

    def _clear(self) -> None:
        if self._shown:
            say(f"\r{' ' * self._shown}\r", err=True, end="")
            self._shown = 0

    def __enter__(self) -> ProgressBar:
        return self

    def __exit__(self, *exception: object) -> None:
        with self._lock:
            self._is_wanted = False
            self._clear()
