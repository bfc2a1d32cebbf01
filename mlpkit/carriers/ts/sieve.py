"""Gathers the packets that matter from several chunks into one buffer, where most packets are video.

Each buffer has a fixed cost, and so has each packet in it. Here a packet of video costs one look at its
header. It is kept only if it starts a picture, or has an adaptation field, which may hold a PCR. If a table
in the buffer turns out to give its PID another use, the chunks are read again.
"""

from functools import partial

import numpy as np

from mlpkit.carriers.ts.packets import ByPid, Framer, Packets
from mlpkit.core.arrays import NO_INTS, Bytes, Mask, rows_of
from mlpkit.core.kernels.buffers import joined
from mlpkit.core.kernels.ts.packets import Sifted, Sifting, sifter
from mlpkit.core.kernels.ts.terms import PACKET, SIZE
from mlpkit.files.ahead import Ahead
from mlpkit.files.source import CHUNK, Source

MOST_CHUNKS = 12
MOST_PACKETS = 2 * CHUNK // 3 // SIZE
# With more than this share of the packets to keep, copying them costs more than it saves.
MOST_KEPT = 0.4


class Sieve:
    def __init__(self, source: Source, spacing: int) -> None:
        self._source, self._spacing = source, spacing
        self._ahead: Ahead[Sifting, Sifted] | None = None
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
        if (first := framer.next_in_step()) is None or not framer.packets_from(first, MOST_CHUNKS):
            return None

        def wish(start: int) -> Sifting:
            count = framer.packets_from(start, MOST_CHUNKS)
            return Sifting(start, count, self._spacing, MOST_PACKETS, passed_over.tobytes())

        self._ahead = self._ahead or Ahead(self._source.access, sifter)
        count, kept, offsets = self._ahead.get(wish(first))
        if not count:
            return None
        framer.pass_intact(count)
        self._is_worthwhile = len(offsets) < MOST_KEPT * count
        if self._is_worthwhile and (later := wish(first + count * self._spacing)).packets:
            self._ahead.expect(later)
        buffer = joined([held, kept])
        packets = Packets(buffer, np.arange(len(held), len(buffer), SIZE), offsets)
        return ByPid(packets, passed_over, partial(self._read_again, first, count))

    def _read_again(self, first: int, count: int, pid: int) -> Packets:
        matrices, offsets = [], [NO_INTS]
        for done in range(0, count, MOST_PACKETS):
            at = self._spacing * np.arange(min(MOST_PACKETS, count - done))
            offset = first + done * self._spacing
            every = Packets(self._source.read_again(offset, int(at[-1]) + SIZE), at, offset + at)
            own = every[rows_of(every.read(PACKET.pid)[0] == pid)]
            matrices.append(own.matrix())
            offsets.append(own.offset)
        return Packets.of_rows(np.concatenate(matrices), np.concatenate(offsets))
