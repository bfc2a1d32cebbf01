"""Frees the buffers of one file before the next is read.

A carrier and its tracks refer to each other, so only the collector frees them. It goes by the number of
objects and not by their size, and would let the buffers of hundreds of files pile up.
"""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

Item = TypeVar("Item")
MIDDLE, OLDEST = 1, 2


def _promotions() -> int:
    return sum(int(each["collections"]) for each in gc.get_stats()[MIDDLE:])


def _collect(promotions_before: int) -> None:
    """A search of the oldest generation is slow, and needed only if something was moved there."""
    gc.collect(MIDDLE if _promotions() == promotions_before else OLDEST)


@contextmanager
def freed_afterwards() -> Iterator[None]:
    before = _promotions()
    try:
        yield
    finally:
        _collect(before)


def freed_between(items: Iterable[Item]) -> Iterator[Item]:
    """It costs nothing for a single item."""
    before = None
    for item in items:
        if before is not None:
            _collect(before)
        before = _promotions()
        yield item
