"""The primitives of `_native.c` without a compiler. `__init__.py` says what each does."""

import zlib
from functools import lru_cache

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, ints, rows_of
from mlpkit.core.kernels.reading import LONGEST_SPAN, SMALL_GAP, FileAccess

# Below this many rows, a Python loop beats a NumPy call for each step.
FEW = 24


def find(data: Bytes, patterns: tuple[bytes, ...], out: Ints, counts: Ints) -> None:
    counts[:] = [_find(data, *each) for each in zip(patterns, out, strict=True)]


def _find(data: Bytes, pattern: bytes, out: Ints) -> int:
    stop = max(len(data) - len(pattern) + 1, 0)
    hits = rows_of((data[:stop] == pattern[0]) & (data[1 : stop + 1] == pattern[1]))
    for index in range(2, len(pattern)):
        hits = hits[data[hits + index] == pattern[index]]
    out[: len(hits)] = hits[: len(out)]
    return len(hits)


def follow(
    data: Bytes, starts: Ints, ends: Ints, offset: int, width: int, scale: int, least: int, out: Ints
) -> int:
    view = data.tobytes() + bytes(offset // 8 + 8)
    first, last = offset // 8, (offset + width + 7) // 8
    shift, mask = 8 * last - offset - width, (1 << width) - 1
    found = []
    for at, end in zip(starts.tolist(), ends.tolist(), strict=True):
        while at < end:
            found.append(at)
            length = (int.from_bytes(view[at + first : at + last], "big") >> shift & mask) * scale
            if length < least:
                break
            at += length
    out[: len(found)] = found
    return len(found)


def bits_at(data: Bytes, bits: Ints, widths: Ints | int) -> Ints:
    if not bits.size or not len(data):
        return np.zeros(bits.shape, np.int64)
    byte, within = bits >> 3, bits & 7
    count = (int(np.max(within + widths)) + 7) // 8
    inside = byte.min() >= 0 and byte.max() + count <= len(data)
    word = np.zeros(bits.shape, np.int64)
    for index in range(count):
        part = data.take(byte + index, mode="clip")
        word = word << 8 | (part if inside else part * ((byte >= 0) & (byte + index < len(data))))
    return ints(word >> ints(8 * count - within - widths) & ((1 << widths) - 1))


def read_bits(data: Bytes, starts: Ints, unit: int, offsets: Ints, widths: Ints, out: Ints) -> None:
    out[:] = bits_at(data, starts * unit + offsets[:, None], widths[:, None]) * (starts >= 0)


def _shift_in_bits(rest: Ints, value: Ints, count: Ints, polynomial: int) -> Ints:
    degree = polynomial.bit_length() - 1
    for index in range(int(count.max(initial=0))):
        moved = rest << 1 | (value >> (7 - index) & 1)
        rest = np.where(index < count, moved ^ (moved >> degree) * polynomial, rest)
    return rest


@lru_cache(maxsize=16)
def division_table(polynomial: int) -> Ints:
    rest = np.arange(256) << (polynomial.bit_length() - 9)
    return _shift_in_bits(rest, np.zeros(256, np.int64), np.full(256, 8), polynomial)


def shift_in_bytes(data: Bytes, rest: Ints, starts: Ints, lengths: Ints, polynomial: int) -> Ints:
    """Takes one byte of every range at a time, longest ranges first."""
    table, top = division_table(polynomial), polynomial.bit_length() - 9
    low = (1 << top) - 1
    order = np.argsort(-lengths)
    rest, at, lengths = rest[order], starts[order], lengths[order]
    together = int(lengths[FEW]) if len(lengths) > FEW else 0
    for active in np.searchsorted(-lengths, -np.arange(together)).tolist():
        part = rest[:active]
        rest[:active] = (part & low) << 8 ^ table[part >> top] ^ data[at[:active]]
        at[:active] += 1
    plain_table = table.tolist()
    for row in rows_of(lengths > together):
        value = int(rest[row])
        for byte in data[at[row] : at[row] + lengths[row] - together].tolist():
            value = (value & low) << 8 ^ plain_table[value >> top] ^ byte
        rest[row] = value
    result = np.empty_like(rest)
    result[order] = rest
    return result


def remainders(
    data: Bytes, starts: Ints, ends: Ints, unit: int, polynomial: int, initial: int, out: Ints
) -> None:
    first, end = starts * unit, ends * unit
    head = np.minimum(-first % 8, end - first)
    lengths, tail = np.divmod(end - first - head, 8)
    rest = _shift_in_bits(np.full(len(starts), initial), bits_at(data, first, 8), head, polynomial)
    rest = shift_in_bytes(data, rest, (first + head) >> 3, lengths, polynomial)
    out[:] = _shift_in_bits(rest, bits_at(data, end - tail, 8), tail, polynomial)


def join_ranges(data: Bytes, starts: Ints, ends: Ints, out: Bytes) -> None:
    view = data.data
    parts = [view[start:end] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]
    out[:] = np.frombuffer(b"".join(parts), np.uint8)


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
    out: Bytes,
) -> None:
    written = 0
    for start, step, count in zip(starts.tolist(), steps.tolist(), counts.tolist(), strict=True):
        samples = np.empty((count, size), np.uint8)
        for parity, first in enumerate((start, start + step)):
            for byte in range(size):
                column = samples[parity::2, byte if big_endian else size - 1 - byte]
                column[:] = data[first + byte :: stride][: len(column)]
        bits = np.unpackbits(samples).reshape(count, 8 * size)
        packed = np.packbits(bits[:, 8 * size - shift - depth : 8 * size - shift].ravel())
        out[written : written + len(packed)] = packed
        written += len(packed)


def xor_words(data: Bytes, starts: Ints, counts: Ints, keys: Ints, depth: int) -> None:
    for start, count, key in zip(starts.tolist(), counts.tolist(), keys.tolist(), strict=True):
        end = start + count * depth
        pattern = ((1 << count * depth) - 1) // ((1 << depth) - 1) * (key & (1 << depth) - 1) << (-end % 8)
        span = data[start // 8 : (end + 7) // 8]
        span ^= np.frombuffer(pattern.to_bytes(len(span), "big"), np.uint8)


crc32 = zlib.crc32


def interleave(channels: tuple[Bytes, ...], width: int, out: Bytes) -> None:
    for channel, data in enumerate(channels):
        for byte in range(width):
            out[channel * width + byte :: len(channels) * width] = data[byte::width]


def read_ranges(
    file: FileAccess, starts: Ints, sizes: Ints, owners: Ints, places: Ints, outputs: tuple[Bytes, ...]
) -> None:
    span, span_start, views = memoryview(b""), 0, [each.data for each in outputs]
    reach = np.maximum.accumulate(starts + sizes)
    lasts = rows_of(np.append(starts[1:] - reach[:-1] > SMALL_GAP, True))[: len(starts)]
    span_ends = np.repeat(reach[lasts], np.diff(lasts, prepend=-1))
    # Lists of these numbers would take five times the memory of the arrays.
    columns = (each.data for each in (starts, sizes, owners, places, span_ends))
    for start, size, owner, place, span_end in zip(*columns, strict=True):
        if start + size > span_start + len(span):
            span_start = start
            span = memoryview(file.read(start, max(size, min(span_end - start, LONGEST_SPAN))))
        views[owner][place : place + size] = span[start - span_start : start - span_start + size]
