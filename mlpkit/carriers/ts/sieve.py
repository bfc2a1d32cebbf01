"""Gathers the packets that matter from several chunks into one buffer, where most packets are video.

Each buffer has a fixed cost, and so has each packet in it. Here a packet of video costs one look at its
header. It is kept only if it starts a picture, or has an adaptation field, which may hold a PCR. If a table
in the buffer turns out to give its PID another use, the chunks are read again.
"""

from functools import partial

import numpy as np

from mlpkit.carriers.ts.packets import PACKET, SIZE, ByPid, Framer, Packets
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Column, Ints, Mask, rows_of
from mlpkit.core.grammar.fields import AnyField
from mlpkit.files.source import CHUNK, Source

MOST_CHUNKS = 24
# With more than this share of the packets to keep, copying them costs more than it saves.
MOST_KEPT = 0.4


def _field(headers: Column, field: AnyField) -> Column:
    return np.asarray(headers >> 8 * PACKET.size - field.at - field.bits & field.modulus - 1)


def _mask(field: AnyField) -> int:
    return int(field.modulus - 1 << 8 * PACKET.size - field.at - field.bits)


MARKS = _mask(PACKET.has_adaptation_field) | _mask(PACKET.payload_unit_start_indicator)


class Sieve:
    def __init__(self, source: Source, spacing: int) -> None:
        self._source, self._spacing = source, spacing
        self._is_worthwhile = False

    def read(self, framer: Framer, held: Bytes, passed_over: Mask, chunks: int) -> ByPid:
        """The next packets, in a buffer that starts with `held`."""
        if self._is_worthwhile and (sifted := self._sift(framer, held, passed_over)):
            return sifted
        by_pid = ByPid(framer.read(held, chunks), passed_over)
        can_read_again = self._source.size is not None
        self._is_worthwhile = can_read_again and by_pid.sorted_count < MOST_KEPT * len(by_pid.packets)
        return by_pid

    def _sift(self, framer: Framer, held: Bytes, passed_over: Mask) -> ByPid | None:
        # Pages that are never written take no memory.
        buffer, size = np.empty(len(held) + 3 * CHUNK, np.uint8), len(held)
        buffer[:size] = held
        spans: list[tuple[int, int]] = []
        offsets: list[Ints] = []
        while self._is_worthwhile and len(spans) < MOST_CHUNKS and size < CHUNK // 2:
            if not (chunk := framer.read_intact()):
                break
            is_kept = ~passed_over.take(_field(chunk.headers, PACKET.pid))
            is_kept |= chunk.headers & MARKS != 0
            at = rows_of(is_kept) * self._spacing
            kernels.backend.join_ranges(chunk.data, at, at + SIZE, buffer[size : size + SIZE * len(at)])
            size += SIZE * len(at)
            spans.append((chunk.offset, len(is_kept)))
            offsets.append(chunk.offset + at)
            self._is_worthwhile = len(at) < MOST_KEPT * len(is_kept)
        if not spans:
            return None
        kept = Packets(buffer[:size], np.arange(len(held), size, SIZE), np.concatenate(offsets))
        return ByPid(kept, passed_over, partial(self._read_again, spans))

    def _read_again(self, spans: list[tuple[int, int]], pid: int) -> Packets:
        matrices, offsets = [], [NO_INTS]
        for offset, count in spans:
            at = self._spacing * np.arange(count)
            every = Packets(self._source.read_again(offset, int(at[-1]) + SIZE), at, offset + at)
            own = every[rows_of(every.read(PACKET.pid)[0] == pid)]
            matrices.append(own.matrix())
            offsets.append(own.offset)
        return Packets.of_rows(np.concatenate(matrices), np.concatenate(offsets))
