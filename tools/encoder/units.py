"""Access units in bulk, since `build_access_unit` takes too long for thousands."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, ints, starts_of
from mlpkit.truehd.read.headers import Headers, renew_nibbles
from mlpkit.truehd.read.segments import Restarts, Segments
from mlpkit.truehd.syntax import CHECK, END_POINTER, ENTRY, LENGTH, PARITY_SEED, RESTART, UNIT, WORD
from tools.encoder.bits import as_bytes, fields


def unchecked_unit(audio: Sequence[bytes], input_timing: int) -> bytes:
    """One that has nothing but a segment for each substream. `with_right_checks` finishes it."""
    segments = [each + bytes(-len(each) % WORD + CHECK.size) for each in audio]
    flags = fields((ENTRY.extra_substream_word, False), (ENTRY.restart_nonexistent, True))
    flags += fields((ENTRY.crc_present, True), (ENTRY.reserved, False))
    ends = list(accumulate(map(len, segments)))
    size = UNIT.size + ENTRY.size * len(segments) + ends[-1]
    header = fields((UNIT.check_nibble, 0), (LENGTH, LENGTH.unscaled(size)))
    header += fields((UNIT.input_timing, input_timing % UNIT.input_timing.modulus))
    directory = "".join(flags + fields((END_POINTER, END_POINTER.unscaled(end))) for end in ends)
    return as_bytes(header + directory) + b"".join(segments)


def with_right_checks(units: Sequence[bytes], substreams: int) -> list[bytes]:
    data, sizes = np.frombuffer(bytearray().join(units), np.uint8), ints([len(unit) for unit in units])
    renew_checks(data, starts_of(sizes), substreams)
    return [unit.tobytes() for unit in np.split(data, starts_of(sizes)[1:])]


def renew_checks(data: Bytes, starts: Ints, substreams: int) -> None:
    """Those of the restart headers, the segments and the directories, in units whose lengths are right."""
    headers = Headers(data, starts, np.full(len(starts), substreams))
    restarts, crc = (
        Restarts(headers, Segments(headers, np.ones(len(starts), bool))),
        RESTART.restart_header_crc,
    )
    fits = restarts.crc_at + crc.bits <= 8 * headers.segment_end[restarts.substream, restarts.row]
    start, crc_at = restarts.start[fits], restarts.crc_at[fits]
    kernels.write_bits(data, crc_at, crc.bits, crc.crc.remainders(data, start, crc_at, unit=1))
    start, check_at = (
        headers.segment_start[headers.has_crc],
        headers.segment_end[headers.has_crc] - CHECK.size,
    )
    remainders, parities = CHECK.substream_crc.crc.with_parity(data, start, check_at, PARITY_SEED)
    CHECK.substream_crc.write(data, check_at, remainders)
    CHECK.substream_parity.write(data, check_at, parities)
    renew_nibbles(data, starts, headers.directory_at, headers.directory_end)
