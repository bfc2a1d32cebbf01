"""The two buffers that a transport stream must not overfill: one for packets, and the decoder's main one."""

from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, Mask, ints
from mlpkit.core.kernels.ts.terms import SIZE
from mlpkit.dts.syntax import BUFFERS

TRANSPORT_BUFFER = BUFFERS.transport_buffer_size
# Units that may wait for their PTS: over ten minutes, where one second is legal.
MOST_WAITING = 1 << 16
# One tick of a PTS, in seconds, and a little for rounding.
PRECISION = 2e-5


class Arrivals(NamedTuple):
    """Transport packets: when each starts and ends, its payload, and the stream's position after it."""

    begins: Floats
    ends: Floats
    payload: Ints
    reached: Ints

    def columns(self) -> tuple[Column, ...]:
        return self.begins, self.ends, self.payload, self.reached

    def since(self, row: int) -> "Arrivals":
        return Arrivals(*(column[row:] for column in self.columns()))

    def then(self, other: "Arrivals") -> "Arrivals":
        return Arrivals(*map(np.concatenate, zip(self.columns(), other.columns(), strict=True)))


class Buffers(NamedTuple):
    """For each access unit, while its packets arrive. NaN where the stream has no clock or no PTS."""

    # The most bytes in the main buffer, and in the transport buffer.
    fill: Floats
    transport_fill: Floats
    # Seconds from its PTS until it is whole.
    lateness: Floats

    @property
    def is_late(self) -> Mask:
        return np.asarray(self.lateness > PRECISION)


class BufferModel:
    """Packets drain at a fixed rate into the main buffer, PES headers included. A unit leaves at its PTS."""

    def __init__(self) -> None:
        self._packets = Arrivals(np.zeros(0), np.zeros(0), ints([]), ints([]))
        # Bytes of payload before `_packets`, and when the last of them left the transport buffer.
        self._entered = 0
        self._drained = -np.inf
        # The units still in the buffer, after one that is not: when each leaves, and the bytes gone by then.
        self._leaves, self._gone = np.array([-np.inf]), ints([0])

    def receive(self, packets: Arrivals) -> None:
        self._packets = self._packets.then(packets)

    def discard(self, position: int) -> None:
        """Forgets packets that held nothing but junk."""
        count = int(np.searchsorted(self._packets.reached, position, "right"))
        self._entered += int(self._packets.payload[:count].sum())
        self._packets = self._packets.since(count)

    def run(self, start: Ints, end: Ints, due: Floats, rate: Ints, after_gap: Mask) -> Buffers:
        """Takes one or more units, by their positions in the stream. `rate` is in bit/s."""
        first = np.searchsorted(self._packets.reached, start, "right")
        last = np.searchsorted(self._packets.reached, end)
        begins, ends, payload, reached = (column[: last[-1] + 1] for column in self._packets.columns())
        entered = self._entered + np.cumsum(payload)
        pace = 8 / (rate[0] if rate.min() == rate.max() else np.repeat(rate, np.diff(last, prepend=-1)))
        drained = self._drain(begins, ends, SIZE * pace)

        leaves = np.concatenate([self._leaves, np.nan_to_num(due, nan=-np.inf)])
        # One wild PTS must not hold up the units after it.
        leaves = np.minimum.accumulate(leaves[::-1])[::-1]
        gone = np.concatenate([self._gone, entered[last] - (reached[last] - end)])
        # What was skipped before a unit leaves with the unit before.
        skipped = len(self._gone) - 1 + np.flatnonzero(after_gap)
        gone[skipped] = np.maximum(gone[skipped], (entered[first] - payload[first])[after_gap])
        arrived = np.searchsorted(drained, leaves)
        held = entered - np.repeat(gone, np.diff(arrived, append=len(drained)))

        unknown = np.where(np.isnan(due + ends[last]), np.nan, 0)
        buffers = Buffers(
            np.maximum(_greatest(held, first, last), 0) + unknown,
            _greatest((drained - ends) / pace, first, last) + unknown,
            drained[last] - due + unknown,
        )
        # The last packet may hold the start of the next unit too.
        done = int(last[-1])
        if done:
            self._entered, self._drained = int(entered[done - 1]), float(drained[done - 1])
        self._packets = self._packets.since(done)
        waiting = max(int(np.searchsorted(arrived, len(drained))) - 1, len(leaves) - MOST_WAITING)
        self._leaves, self._gone = np.append(-np.inf, leaves[waiting + 1 :]), gone[waiting:]
        return buffers

    def _drain(self, begins: Floats, ends: Floats, duration: Floats) -> Floats:
        """When each packet has left the transport buffer, given how long one takes to."""
        busy = np.cumsum(duration) if np.ndim(duration) else duration * np.arange(1.0, len(begins) + 1)
        alone = np.maximum(begins + duration, ends)
        slack = np.fmax(alone - busy, self._drained)
        # Most streams never make a packet wait, and this test is quicker than the running maximum.
        drained: Floats = (slack if (slack[1:] >= slack[:-1]).all() else np.maximum.accumulate(slack)) + busy
        return drained


def _greatest(column: Column, first: Ints, last: Ints) -> Column:
    """The maximum of each inclusive range."""
    bounds = np.column_stack([first, last]).ravel()
    greatest: Column = np.maximum(np.maximum.reduceat(column, bounds)[::2], column[last])
    return greatest
