"""Format-free primitives over bytes, run by the C extension if it was built and by NumPy if not."""

import importlib
import os
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from mlpkit.core.arrays import NO_INTS, Bytes, Ints, Mask, following, ints, rows_of, starts_of
from mlpkit.core.kernels.buffers import with_headroom
from mlpkit.core.kernels.reading import FileAccess, Ranges

EXTENSION = "mlpkit.core.kernels._native"


def _choose() -> tuple[Any, str]:
    if not os.environ.get("MLPKIT_NO_EXTENSION"):
        try:
            return importlib.import_module(EXTENSION), "C extension"
        except ImportError:
            pass
    return importlib.import_module("mlpkit.core.kernels.fallback"), "NumPy"


backend, BACKEND_NAME = _choose()
# An output with a place for every byte would be fresh pages in each call. Denser hits take a second search.
USUAL_SPACING = 64


def has_extension() -> bool:
    return bool(backend.__name__ == EXTENSION)


def find(data: Bytes, pattern: bytes, spacing: int = 1) -> Ints:
    """Where a pattern of two or more bytes occurs.

    Real frames are at least `spacing` bytes apart. When there are too many hits for that, those followed
    too soon by another are dropped, which bounds the cost of data that is nothing but sync words.
    """
    return find_each(data, (pattern,), spacing)[0]


def find_each(data: Bytes, patterns: tuple[bytes, ...], spacing: int = 1) -> list[Ints]:
    """The same for several patterns, in one pass over the data."""
    hits, counts = (
        np.empty((len(patterns), len(data) // USUAL_SPACING // len(patterns)), np.int64),
        ints([0] * len(patterns)),
    )
    backend.find(data, patterns, hits, counts)
    found = []
    for pattern, own, count in zip(patterns, hits, counts.tolist(), strict=True):
        if count > len(own):
            own = np.empty(count, np.int64)
            backend.find(data, (pattern,), own[None], ints([0]))
        found.append(_spaced(own[:count], len(data), spacing))
    return found


def _spaced(hits: Ints, size: int, spacing: int) -> Ints:
    if len(hits) > 16 + size // spacing:
        return hits[following(hits, size + spacing) - hits >= spacing]
    return hits.copy()


def follow(data: Bytes, starts: Ints, ends: Ints, offset: int, width: int, scale: int, least: int) -> Ints:
    """Walks from each start to its end, by a length field at bit `offset` that counts `scale` bytes.

    Returns every position visited. A length below `least` ends its walk.
    """
    out = np.empty(int(np.maximum(ends - starts, 0).sum()) // least + len(starts), np.int64)
    count = backend.follow(data, ints(starts), ints(ends), offset, width, scale, least, out)
    return out[:count].copy()


def read_bits(data: Bytes, starts: Ints, offsets: Any, widths: Any, unit: int = 8) -> Ints:
    """One row for each field, one column for each start. Starts count `unit` bits.

    What lies outside the data reads as zero, so a damaged pointer needs no test of its own.
    """
    out = np.empty((len(offsets), len(starts)), np.int64)
    backend.read_bits(data, ints(starts), unit, ints(offsets), ints(widths), out)
    return out


def write_bits(data: Bytes, positions: Ints, width: int, values: Any) -> None:
    """Stores values at bit positions, no two of which may share a byte."""
    spare = 56 - (positions & 7) - width
    mask = ((1 << width) - 1) << spare
    word = (ints(values) << spare) & mask
    for index in range((width + 14) // 8):
        shift = 48 - 8 * index
        rows = rows_of(mask >> shift & 0xFF)
        at = (positions[rows] >> 3) + index
        data[at] = (data[at] & ~(mask[rows] >> shift) | word[rows] >> shift) & 0xFF


def remainders(data: Bytes, starts: Ints, ends: Ints, polynomial: int, initial: int, unit: int = 8) -> Ints:
    """Divides each range, with `initial` before it, by a polynomial of degree 8 to 32."""
    out = np.empty(len(starts), np.int64)
    backend.remainders(data, ints(starts), ints(ends), unit, polynomial, initial, out)
    return out


def join_ranges(data: Bytes, starts: Ints, ends: Ints) -> Bytes:
    out = with_headroom(int((ends - starts).sum()))
    backend.join_ranges(data, ints(starts), ints(ends), out)
    return out


def any_set(data: Bytes, starts: Ints, ends: Ints) -> Mask:
    """Whether each range has a byte that is not zero."""
    return any_in_runs(join_ranges(data, starts, ends), ends - starts)


def any_in_runs(joined: Bytes, sizes: Ints) -> Mask:
    """The same for runs that lie end to end."""
    found = np.zeros(len(sizes), bool)
    if len(joined) and joined.max():
        rows = rows_of(sizes)
        found[rows] = np.maximum.reduceat(joined, starts_of(sizes)[rows]) != 0
    return found


def pack_words(
    data: Bytes,
    starts: Ints,
    steps: Ints,
    counts: Ints,
    stride: int,
    size: int,
    big_endian: bool,
    shift: int,
    depth: int,
) -> Bytes:
    """Packs `depth` bits of each `size`-byte sample, above its lowest `shift`, into runs padded to a byte.

    A run's even words are `stride` bytes apart, and each odd word is `step` bytes from the one before.
    """
    out = np.empty(int(((counts * depth + 7) // 8).sum()), np.uint8)
    runs = ints(starts), ints(steps), ints(counts)
    backend.pack_words(data, *runs, stride, size, big_endian, shift, depth, out)
    return out


def xor_words(data: Bytes, bit_starts: Ints, counts: Ints, keys: Ints, depth: int) -> None:
    """XORs each run of packed words with its key, in place."""
    backend.xor_words(data, ints(bit_starts), ints(counts), ints(keys), depth)


def crc32(data: Bytes, earlier: int = 0) -> int:
    """As `zlib.crc32`, which most builds of Python compute several times more slowly."""
    return int(backend.crc32(data, earlier))


def interleave(channels: Sequence[Bytes], width: int) -> Bytes:
    """Samples of `width` bytes from each of some equally long channels in turn."""
    out = with_headroom(len(channels[0]) * len(channels))
    backend.interleave(tuple(channels), width, out)
    return out


def range_reader(file: FileAccess, ranges: Ranges) -> Callable[[], list[Bytes]]:
    """What gives the bytes of each list of ranges, end to end. A range that starts past the file is zeros.

    The file is read forwards, and ranges that lie close together come in one read.
    """
    starts, sizes = ([np.frombuffer(each, np.int64) for each in column] for column in ranges)
    outputs = tuple(with_headroom(int(each.sum())) for each in sizes)
    for output, own in zip(outputs, starts, strict=True):
        if own.max(initial=0) >= file.size:
            output[:] = 0
    owners = np.repeat(np.arange(len(sizes)), [len(each) for each in sizes])
    start, size, place = (np.concatenate([NO_INTS, *each]) for each in (starts, sizes, map(starts_of, sizes)))
    order = np.argsort(start, kind="stable")[: np.count_nonzero(start < file.size)]
    columns = start[order], size[order], ints(owners[order]), place[order]

    def read() -> list[Bytes]:
        backend.read_ranges(file, *columns, outputs)
        return list(outputs)

    return read
