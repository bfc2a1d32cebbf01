"""A program's clock, made continuous: no wraps and no jumps."""

from copy import copy

import numpy as np

from mlpkit.carriers.ts.packets import ADAPTATION, ADAPTATION_AT, PACKET, Packets
from mlpkit.core.arrays import NO_INTS, Column, Floats, Ints, latest, preceding, signed_difference
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields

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

READING = np.dtype([("offset", "i8"), ("base", "i8"), ("fraction", "f8"), ("seconds", "f8"), ("epoch", "i8")])


class Clock:
    """PCRs by file offset. An epoch is a span of the file with one time base."""

    def __init__(self) -> None:
        self._readings: Column = np.zeros(0, READING)
        # Seconds a byte, as last measured.
        self._pace = 0.0

    @property
    def known_until(self) -> int | None:
        """The offset of the last PCR."""
        return int(self._readings["offset"][-1]) if len(self._readings) else None

    def snapshot(self) -> "Clock":
        """A copy that later readings do not change."""
        return copy(self)

    def add(self, packets: Packets) -> tuple[Ints, Ints]:
        """Takes the packets of the PCR PID. Gives the offsets of flagged and of unflagged jumps."""
        packets = packets[packets.read(PACKET.has_adaptation_field)[0] == 1]
        intact = packets.read(PACKET.transport_error_indicator)[0] == 0
        packets = packets[
            packets.adaptation_flag(ADAPTATION.pcr_flag) & (packets.payload_start() >= PCR_END) & intact
        ]
        if not len(packets):
            return NO_INTS, NO_INTS
        new = np.zeros(len(packets), READING)
        high, low, extension = read_fields(
            packets.data, packets.at + PCR_AT, PCR.base_high, PCR.base_low, PCR.extension
        )
        new["offset"], new["base"] = packets.offset, high * PCR.base_low.modulus + low
        new["fraction"] = extension / PCR.extensions_per_base / TICKS

        before = preceding(new, self._readings[-1] if len(self._readings) else new[0])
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
        self._readings, self._pace = np.concatenate([self._readings[-READINGS_KEPT:], new]), float(pace[-1])
        return packets.offset[flagged], packets.offset[jumps & ~flagged]

    def arrival(self, offsets: Ints) -> Floats:
        """When each byte arrives, in seconds from the first PCR, or NaN with fewer than two PCRs."""
        if len(self._readings) < 2:
            return np.full(len(offsets), np.nan)
        known, seconds = self._readings["offset"] + TIMED_BYTE, self._readings["seconds"]
        first_pace = (seconds[1] - seconds[0]) / (known[1] - known[0])
        known = np.concatenate([[known[0] - FAR], known, [known[-1] + FAR]])
        seconds = np.concatenate([[seconds[0] - first_pace * FAR], seconds, [seconds[-1] + self._pace * FAR]])
        return np.asarray(np.interp(offsets, known, seconds))

    def place(self, offsets: Ints, stamps: Ints) -> tuple[Floats, Ints]:
        """The time on this clock of the PTS at each offset, or NaN for a negative one; and its epoch."""
        if not len(self._readings):
            return np.full(len(offsets), np.nan), np.zeros(len(offsets), np.int64)
        last = self._readings[np.maximum(np.searchsorted(self._readings["offset"], offsets, "right") - 1, 0)]
        ahead = signed_difference(stamps, last["base"], MODULUS) / TICKS - last["fraction"]
        return np.where(stamps < 0, np.nan, last["seconds"] + ahead), last["epoch"]
