"""Array types, and the small idioms that columns of frames need."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]
Ints = NDArray[np.int64]
# Samples of audio as integers that are filled from the top.
Words = NDArray[np.int32]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Column = NDArray[Any]

NO_BYTES: Bytes = np.zeros(0, np.uint8)
NO_INTS: Ints = np.zeros(0, np.int64)


def as_bytes(data: bytes | bytearray | memoryview) -> Bytes:
    return np.frombuffer(data, np.uint8)


def ints(values: Any) -> Ints:
    return np.ascontiguousarray(values, np.int64)


def rows_of(mask: Column) -> Ints:
    return mask.nonzero()[0].astype(np.int64, copy=False)


def preceding(column: Column, first: Any) -> Column:
    """Each row's predecessor, with `first` before row 0."""
    result = np.empty_like(column)
    result[1:] = column[:-1]
    result[:1] = first
    return result


def following(column: Column, last: Any) -> Column:
    result = np.empty_like(column)
    result[:-1] = column[1:]
    result[-1:] = last
    return result


def starts_of(sizes: Ints) -> Ints:
    """Where each item starts when they are laid end to end."""
    return np.cumsum(sizes) - sizes


def spread(starts: Ints, counts: Ints, step: int = 1) -> Ints:
    """The ranges of `counts` numbers from each of `starts`, joined."""
    return ints(np.repeat(starts - step * starts_of(counts), counts) + step * np.arange(counts.sum()))


def latest(mask: Mask) -> Ints:
    """For each row, the last row up to it where the mask is set, or -1."""
    return np.maximum.accumulate(np.where(mask, np.arange(len(mask)), -1))


def is_among(values: Ints, ordered: Ints) -> Mask:
    if not len(ordered):
        return np.zeros(len(values), bool)
    found: Mask = ordered[np.minimum(np.searchsorted(ordered, values), len(ordered) - 1)] == values
    return found


def distinct(values: Ints) -> Ints:
    """Sorted and without repeats. `np.unique` costs a slow import on first use."""
    ordered = np.sort(values)
    return ints(ordered[ordered != preceding(ordered, ordered[:1] - 1)])


def signed_difference(later: Any, earlier: Any, modulus: int) -> Any:
    """The shortest way from one reading of a wrapping counter to another."""
    return ((later - earlier + modulus // 2) & (modulus - 1)) - modulus // 2
