"""A program's clock, made continuous: no wraps and no jumps."""

from copy import copy
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.ts.packets import Packets
from mlpkit.core.arrays import NO_INTS, Column, Floats, Ints, ints, latest, rows_of, signed_difference
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.kernels.ts.terms import ADAPTATION, ADAPTATION_AT, PACKET

PCR = ksy.ts_packet.types.clock_reference
TICKS = PCR.base_rate
MODULUS = PCR.base_high.modulus * PCR.base_low.modulus
PCR_AT = ADAPTATION_AT + ADAPTATION.pcr.holder.at // 8
PCR_END = PCR_AT + PCR.size
# A PCR gives the arrival of this byte of its packet, the one in which its base ends.
TIMED_BYTE = PCR_AT + (PCR.base_low.at + PCR.base_low.bits - 1) // 8

# Ten times the longest interval allowed, since real files stray.
LONGEST_STEP = 1.0
READINGS_KEPT = 4096
# How far, in bytes, the clock is extended beyond its first and last readings.
FAR = 1 << 32

# A counter that passes from this near its end to this near its start has wrapped.
NEAR_WRAP = 3600 * TICKS
# ISO/IEC 13818-1, 2.7.2, with one tick for rounding.
LONGEST_INTERVAL = 0.1 + 1 / TICKS

READING = np.dtype(
    [
        ("offset", "i8"),
        ("base", "i8"),
        ("fraction", "f8"),
        # Since the first PCR: with every jump taken out, and with only the flagged ones taken out.
        ("seconds", "f8"),
        ("played", "f8"),
        # The jumps so far, and the flagged ones among them.
        ("epoch", "i8"),
        ("splices", "i8"),
        # The `base` and `played` of the last flagged one.
        ("splice_base", "i8"),
        ("splice_played", "f8"),
    ]
)


# NumPy copies a record field by field, and plain bytes several times faster.
WHOLE_READING = np.dtype(f"V{READING.itemsize}")


def _joined(earlier: Column, later: Column) -> Column:
    joined: Column = np.concatenate([earlier.view(WHOLE_READING), later.view(WHOLE_READING)])
    return joined.view(READING)


def ticks_between(earlier: Ints | int, later: Ints | int) -> Ints:
    """Across a wrap. Unlike the shortest way round, it comes back exactly after one wild value."""
    step = np.asarray(later) - earlier
    return ints(step - MODULUS * np.sign(step) * (np.abs(step) > MODULUS - NEAR_WRAP))


class Steps(NamedTuple):
    """The offsets of the PCRs that are out of the ordinary."""

    flagged: Ints = NO_INTS
    unflagged: Ints = NO_INTS
    # Those that come too long after the one before, the offset of that one, and the seconds between.
    late: Ints = NO_INTS
    before_late: Ints = NO_INTS
    intervals: Floats = np.zeros(0)


class Clock:
    """PCRs by file offset. An epoch is a span of the file with one time base."""

    def __init__(self) -> None:
        self._readings: Column = np.zeros(0, READING)
        # Seconds a byte, as last measured.
        self._pace = 0.0
        self.first_base: int | None = None

    def __len__(self) -> int:
        return len(self._readings)

    @property
    def splices(self) -> int:
        return int(self._readings["splices"][-1]) if len(self) else 0

    @property
    def seconds(self) -> float:
        """From the first PCR to the last, with every jump taken out."""
        return float(self._readings["seconds"][-1]) if len(self) else 0.0

    @property
    def known_until(self) -> int | None:
        """The offset of the last PCR."""
        return int(self._readings["offset"][-1]) if len(self._readings) else None

    def snapshot(self) -> "Clock":
        """A copy that later readings do not change."""
        return copy(self)

    def add(self, packets: Packets) -> Steps:
        """Takes the packets of the PCR PID that have an adaptation field."""
        has_pcr = packets.adaptation_flag(ADAPTATION.pcr_flag) & (packets.payload_start() >= PCR_END)
        packets = packets[rows_of(has_pcr & (packets.read(PACKET.transport_error_indicator)[0] == 0))]
        if not len(packets):
            return Steps()
        new = np.zeros(len(packets), READING)
        high, low, extension = read_fields(
            packets.data, packets.at + PCR_AT, PCR.base_high, PCR.base_low, PCR.extension
        )
        new["offset"], new["base"] = packets.offset, high * PCR.base_low.modulus + low
        new["fraction"] = extension / PCR.extensions_per_base / TICKS

        before = _joined(self._readings[-1:] if len(self._readings) else new[:1], new[:-1])
        distance = new["offset"] - before["offset"]
        step = (
            signed_difference(new["base"], before["base"], MODULUS) / TICKS
            + new["fraction"]
            - before["fraction"]
        )
        flagged = packets.adaptation_flag(ADAPTATION.discontinuity_indicator) & (distance > 0)
        jumps = flagged | (step < 0) | (step > LONGEST_STEP)
        # Across a jump, bytes are taken to keep arriving at their last pace.
        measured = latest(~jumps & (distance > 0))
        pace = np.where(measured >= 0, (step / np.maximum(distance, 1))[measured], self._pace)
        new["seconds"] = before["seconds"][0] + np.cumsum(np.where(jumps, pace * distance, step))
        new["epoch"] = before["epoch"][0] + np.cumsum(jumps)
        is_seamless = (step >= 0) & (step <= LONGEST_INTERVAL)
        stated = ticks_between(before["base"], new["base"]) / TICKS
        played = np.where(flagged & ~is_seamless, pace * distance, stated)
        new["played"] = before["played"][0] + np.cumsum(played)
        new["splices"], splice = before["splices"][0] + np.cumsum(flagged), latest(flagged)
        for name in ("base", "played"):
            new[f"splice_{name}"] = np.where(splice >= 0, new[name][splice], before[f"splice_{name}"][0])
        self.first_base = int(new["base"][0]) if self.first_base is None else self.first_base
        self._readings, self._pace = _joined(self._readings[-READINGS_KEPT:], new), float(pace[-1])
        offset, late = packets.offset, ~jumps & (step > LONGEST_INTERVAL)
        return Steps(
            offset[flagged], offset[jumps & ~flagged], offset[late], before["offset"][late], step[late]
        )

    def arrival(self, offsets: Ints) -> Floats:
        """When each byte arrives, in seconds from the first PCR, or NaN with fewer than two PCRs."""
        if len(self._readings) < 2:
            return np.full(len(offsets), np.nan)
        known, seconds = self._readings["offset"] + TIMED_BYTE, self._readings["seconds"]
        first_pace = (seconds[1] - seconds[0]) / (known[1] - known[0])
        known = np.concatenate([[known[0] - FAR], known, [known[-1] + FAR]])
        seconds = np.concatenate([[seconds[0] - first_pace * FAR], seconds, [seconds[-1] + self._pace * FAR]])
        return np.asarray(np.interp(offsets, known, seconds))

    def governing(self, offsets: Ints, stamps: Ints) -> Column:
        """The reading on whose time base the PTS at each offset is. It is all zeros without a PCR.

        That is the last one before it, unless a splicer let a PTS of the new time base go just ahead.
        """
        readings = self._readings
        if not len(readings):
            return np.zeros(len(offsets), READING)
        rows = np.maximum(np.searchsorted(readings["offset"], offsets, "right") - 1, 0)
        if readings["splices"][0] != readings["splices"][-1]:
            after = np.minimum(rows + 1, len(readings) - 1)
            old, new = (abs(signed_difference(stamps, readings["base"][at], MODULUS)) for at in (rows, after))
            is_early = (readings["splices"][after] > readings["splices"][rows]) & (stamps >= 0)
            rows = np.where(is_early & (old > LONGEST_STEP * TICKS) & (new < old / 2), after, rows)
        return readings.view(WHOLE_READING).take(rows).view(READING)

    def place(self, offsets: Ints, stamps: Ints) -> tuple[Floats, Ints]:
        """The time on this clock of the PTS at each offset, or NaN for a negative one; and its epoch."""
        if not len(self._readings):
            return np.full(len(offsets), np.nan), np.zeros(len(offsets), np.int64)
        last = self.governing(offsets, stamps)
        ahead = signed_difference(stamps, last["base"], MODULUS) / TICKS - last["fraction"]
        return np.where(stamps < 0, np.nan, last["seconds"] + ahead), last["epoch"]
