"""Sets access units against the PES packets, time stamps and PMT entries that they came with."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.ts.clock import MODULUS, TICKS
from mlpkit.carriers.ts.pes import Delivery, PesPiece
from mlpkit.carriers.ts.pes_headers import HEADER
from mlpkit.carriers.ts.psi import Signalling
from mlpkit.carriers.ts.systems import AUTO, PROFILE, System
from mlpkit.core.arrays import (
    Column,
    Floats,
    Ints,
    Mask,
    distinct,
    ints,
    is_among,
    latest,
    preceding,
    rows_of,
    signed_difference,
)
from mlpkit.core.kernels.ts.terms import SIZE
from mlpkit.core.settings import Settings
from mlpkit.core.stream.history import Carried
from mlpkit.core.stream.tracks import Piece
from mlpkit.dts.read.units import Units
from mlpkit.dts.transport.buffer_model import Arrivals, BufferModel, Buffers
from mlpkit.dts.transport.signalling import system_of

MOST_SIGNALLINGS = 256
BLURAY_STREAM_ID = HEADER.stream_id.table.named.extended_stream_id


@dataclass(frozen=True)
class PesPackets:
    """The columns of `Delivery` that have a row for each PES packet."""

    start: Ints
    end: Ints
    offset: Ints
    flags_offset: Ints
    stream_id: Ints
    id_extension: Ints
    aligned: Mask
    pts: Ints
    whole: Mask
    due: Floats
    epoch: Ints

    @classmethod
    def joined(cls, *tables: PesPackets | Delivery) -> PesPackets:
        return cls(*(np.concatenate([getattr(each, field.name) for each in tables]) for field in fields(cls)))

    def __getitem__(self, rows: Column) -> PesPackets:
        return PesPackets(*(getattr(self, field.name)[rows] for field in fields(self)))


class Stamp(NamedTuple):
    """The last unit that had a PTS. `time` is its place in the audio."""

    pts: int = -1
    due: float = np.nan
    time: float = 0.0
    epoch: int = 0
    lost_since: bool = False


STAMP, LAST_START = Carried(Stamp()), Carried(-1)


def _in_force(entries: list[Signalling], offsets: Ints) -> Ints:
    """Which of one program's entries holds at each offset, or -1."""
    return np.searchsorted(ints([each.offset for each in entries]), offsets) - 1


class Transport:
    """Keeps what was delivered until the units in it are known."""

    def __init__(self) -> None:
        self.model, self.system_of = BufferModel(), lru_cache(MOST_SIGNALLINGS)(system_of)
        # Each program's entries for the PID, from the one in force on. The first program tells the system.
        self.signallings: dict[int, list[Signalling]] = {}
        self._pes: PesPackets | None = None

    def receive(self, pieces: list[Piece]) -> None:
        for delivery in (piece.delivery for piece in pieces if isinstance(piece, PesPiece)):
            for entry in delivery.signallings:
                known = self.signallings.get(entry.program, [])
                self.signallings[entry.program] = [*known[-MOST_SIGNALLINGS:], entry]
            self._pes = PesPackets.joined(self._pes, delivery) if self._pes else PesPackets.joined(delivery)
            ends = delivery.clock.arrival(delivery.packet_offset + SIZE)
            self.model.receive(Arrivals(delivery.arrival, ends, delivery.packet_payload, delivery.packet_end))

    def carry(self, units: Units) -> Packetisation | None:
        """None for the audio of a playlist, which comes without its packets."""
        if not self._pes:
            return None
        self._pes = pes = self._pes[self._pes.end > np.maximum(self._pes.start, units.base)]
        self.model.discard(units.base)
        packets = Packetisation(units, pes, self)
        if len(units):
            units.history[LAST_START] = int(packets.start[-1])
            self.signallings = {
                program: entries[max(int(_in_force(entries, units.offset[-1:])[0]), 0) :]
                for program, entries in self.signallings.items()
            }
        return packets


class Packetisation:
    """Columns with a row for each unit of a batch, and in `pes` for each PES packet that starts in one."""

    def __init__(self, units: Units, pes: PesPackets, transport: Transport) -> None:
        self.start = units.base + units.start
        self.end = self.start + units.size
        self._key, self._whole = units.key, units.whole
        self._after_gap = units.grouping.after_gap[: len(units)]
        self._offset, self._system_of = units.offset, transport.system_of
        self._programs = list(transport.signallings.values())
        self.signallings = next(iter(self._programs), [])
        self.signalling_row = np.maximum(_in_force(self.signallings, units.offset), 0)
        self._place_packets(units, pes)
        self._read_stamps(units, pes)
        self._detected = list(map(transport.system_of, self.signallings))
        self.buffers = Buffers(*np.zeros((3, 0)))
        if len(units):
            self.buffers = transport.model.run(
                self.start, self.end, self._due, units.drain_rate, self._after_gap
            )

    def _place_packets(self, units: Units, pes: PesPackets) -> None:
        """Packets that start in a damaged unit are left out, as nobody can say what they should hold."""
        row = np.searchsorted(self.start, pes.start, "right") - 1
        inside = pes.start < np.append(self.end, 0)[row]
        judged = inside & np.append(~units.damaged & units.parts.linked[units.last_part], False)[row]
        self.pes, self.pes_row = pes[judged], row[judged]
        self.opens_unit: Mask = self.pes.start == self.start[self.pes_row]
        self.opens_frame: Mask = is_among(self.pes.start, units.base + units.parts.start)

    def _read_stamps(self, units: Units, pes: PesPackets) -> None:
        holder = np.searchsorted(pes.start, self.start, "right") - 1

        def of_holder(column: Column, otherwise: object) -> Column:
            return np.asarray(np.append(column, np.array([otherwise], column.dtype))[holder])

        opening, inside = of_holder(pes.start, -1), self.start < of_holder(pes.end, -1)
        # A PTS belongs to the first unit that starts in its packet, which may be one that was lost.
        is_first = inside & (preceding(self.start, units.history[LAST_START]) < opening)
        self.shares_packet: Mask = inside & ~is_first & of_holder(pes.whole, False) & ~self._after_gap
        is_first &= (opening == self.start) | (~self._after_gap & of_holder(pes.whole, False))
        self.pts: Ints = np.where(is_first, of_holder(pes.pts, -1), -1)
        self._time_units(units, of_holder(pes.due, np.nan), of_holder(pes.epoch, 0))

    def _time_units(self, units: Units, due: Floats, epoch: Ints) -> None:
        # Rows count from 1 here, and row 0 is the last unit with a PTS in the batches before.
        old, stamped = units.history[STAMP], self.pts >= 0
        pts, time = np.append(old.pts, self.pts), np.append(old.time, units.time)
        due, epoch = np.append(old.due, due), np.append(old.epoch, epoch)
        source = latest(np.append(True, stamped))
        self._due = due[source[1:]] + units.time - time[source[1:]]

        # Audio may have been lost in a gap before a unit, or inside a damaged one.
        losses = self._after_gap | preceding(units.damaged, old.lost_since)
        lost = np.append(0, np.cumsum(losses))
        before = source[:-1]
        comparable = stamped & (pts[before] >= 0) & (epoch[1:] == epoch[before]) & (lost[1:] == lost[before])
        step = signed_difference(self.pts, pts[before], MODULUS) / TICKS
        self.step: Floats = np.where(comparable & (units.duration > 0), step, np.nan)
        self.audio_step: Floats = units.time - time[before]
        if len(units):
            at = source[-1]
            lost_since = bool(lost[-1] > lost[at] or units.damaged[-1])
            units.history[STAMP] = Stamp(
                int(pts[at]), float(due[at]), float(time[at]), int(epoch[at]), lost_since
            )

    def systems(self, options: Settings) -> list[System]:
        """For each of `signallings`. Without a PMT, only the `stream_id` hints at Blu-ray."""
        if (profile := options.get(PROFILE) or AUTO) != AUTO:
            return [System(profile)] * max(len(self.signallings), 1)
        return self._detected or [
            System.BLURAY if (self.pes.stream_id == BLURAY_STREAM_ID).any() else System.DVB
        ]

    def is_bluray(self, options: Settings) -> Mask:
        is_bluray = np.array([system is System.BLURAY for system in self.systems(options)])
        return np.asarray(is_bluray[self.signalling_row])

    @cached_property
    def _pairs(self) -> list[tuple[int, Signalling]]:
        rows, found = rows_of(self._whole), []
        keys = np.searchsorted(distinct(self._key[rows]), self._key[rows])
        for entries in self._programs:
            # A capture starts anywhere, so the first program's entry also holds for what precedes it.
            is_first = entries is self.signallings
            listed = self.signalling_row[rows] if is_first else _in_force(entries, self._offset[rows])
            pairs = keys * (len(entries) + 1) + listed + 1
            kinds = distinct(pairs)
            firsts = np.empty(len(kinds), np.int64)
            firsts[np.searchsorted(kinds, pairs)[::-1]] = np.arange(len(rows))[::-1]
            found += [(int(rows[at]), entries[listed[at]]) for at in firsts.tolist() if listed[at] >= 0]
        return sorted((each for each in found if not each[1].is_withdrawn), key=lambda each: each[0])

    def pairings(self, options: Settings) -> Iterator[tuple[int, Signalling, System]]:
        """The first whole unit of each configuration under each PMT entry, with the entry and its system."""
        profile = options.get(PROFILE) or AUTO
        for row, entry in self._pairs:
            yield row, entry, self._system_of(entry) if profile == AUTO else System(profile)
