"""`walk.h` in Python."""

from mlpkit.core.arrays import Bytes, Ints, as_bytes, ints
from mlpkit.core.kernels.klv.terms import (
    COUNT_BYTES,
    KEY_SIZE,
    LEAST_WINDOW,
    LONG_VALUE,
    LONGEST_HEADER,
    PREFIX,
    count_in,
    header_at,
)
from mlpkit.core.kernels.reading import LONGEST_SPAN, FileAccess

LOOK_AHEAD = LONGEST_HEADER + COUNT_BYTES.stop


def walk_klv(file: FileAccess, offset: int, stop: int, keys: Bytes, rows: Ints) -> int:
    known: dict[bytes, int] = {}
    found: list[tuple[int, ...]] = []
    window, base, run_start, usual = b"", offset, offset, 0
    while offset < min(stop, file.size) and len(found) < rows.shape[1]:
        if min(offset + LOOK_AHEAD, file.size) > base + len(window):
            size = min(max(usual - (offset - run_start), offset - run_start, LEAST_WINDOW), LONGEST_SPAN)
            window, base = file.read(offset, min(size, file.size - offset)), offset
        at = offset - base
        key, header = window[at : at + KEY_SIZE], header_at(window, at)
        if not header or not key.startswith(PREFIX) or base + sum(header) > file.size:
            break
        if key not in known:
            if len(known) == len(keys):
                break
            keys[len(known)], known[key] = as_bytes(key), len(known)
        value, length = header
        count = count_in(window[value : value + min(length, COUNT_BYTES.stop)])
        found.append((known[key], offset, base + value, base + value + length, count))
        offset = base + value + length
        if length > LONG_VALUE:
            usual, run_start = base + at + LOOK_AHEAD - run_start, offset
    rows[:, : len(found)] = ints(found).reshape(-1, len(rows)).T
    return len(found)
