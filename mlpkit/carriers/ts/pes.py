"""Joins the packets of one PID into its elementary stream, and keeps how it was delivered."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.ts import rules
from mlpkit.carriers.ts.clock import Clock
from mlpkit.carriers.ts.packets import ADAPTATION, COUNTER, PACKET, SIZE, Packets
from mlpkit.carriers.ts.psi import Signalling
from mlpkit.core import kernels
from mlpkit.core.arrays import (
    NO_BYTES,
    NO_INTS,
    Bytes,
    Floats,
    Ints,
    Mask,
    following,
    ints,
    preceding,
    rows_of,
)
from mlpkit.core.findings.rules import Rule
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track

HEADER = ksy.pes_header
OPTIONS = HEADER.options
STAMP = ksy.pes_header.types.timestamp
LENGTH_END = HEADER.size
OPTIONS_END = HEADER.options.data.holder.at // 8
STAMP_END = OPTIONS_END + STAMP.size
ALIGNMENT = OPTIONS.data_alignment_indicator
PADDING_ID = HEADER.stream_id.table.named.padding_stream

# Packets of one PID that may wait for the end of their PES packet, or for the next PCR.
MOST_HELD = 2800

# Is told the offsets of packets and of their repeats, and the sizes of their payloads.
OnDuplicates = Callable[[Ints, Ints, Ints], None]


def is_audio_id(stream_id: Ints) -> Mask:
    mpeg_audio = (stream_id >= HEADER.first_audio_id) & (stream_id < HEADER.first_video_id)
    return np.asarray(mpeg_audio | (HEADER.stream_id.table.column.audio.lookup(stream_id) != 0))


@dataclass
class Delivery:
    """How the bytes of one piece arrived. Positions count the track's bytes, as `Piece.position` does.

    A piece starts with a PES packet, unless the capture starts inside one or one is too long to wait for.
    """

    # The PMT entries that have come into force since the last piece, the very first included.
    signallings: tuple[Signalling, ...]
    clock: Clock

    # One row for each PES packet with a valid header.
    start: Ints
    end: Ints
    # Of the transport packet that it starts in.
    offset: Ints
    # Of the byte that holds its `data_alignment_indicator`.
    flags_offset: Ints
    stream_id: Ints
    aligned: Mask
    # In 90 kHz ticks as stored, or -1.
    pts: Ints
    # No packet of it is missing, and the file does not end inside it.
    whole: Mask

    # One row for each transport packet with a payload.
    packet_offset: Ints
    # The position just after its last byte of the elementary stream.
    packet_end: Ints
    # Bytes of payload, PES header included.
    packet_payload: Ints

    @cached_property
    def arrival(self) -> Floats:
        """When each transport packet starts to arrive, in seconds on the continuous clock, or NaN."""
        return self.clock.arrival(self.packet_offset)

    @cached_property
    def _placed(self) -> tuple[Floats, Ints]:
        return self.clock.place(self.offset, self.pts)

    @property
    def due(self) -> Floats:
        """Each PTS on the clock of `arrival`; NaN without a PTS or a clock."""
        return self._placed[0]

    @property
    def epoch(self) -> Ints:
        """For each PES packet, how often the time base has jumped before it."""
        return self._placed[1]


@dataclass(eq=False)
class Pid(Track):
    # Its first entry in a PMT.
    signalling: Signalling | None = None


@dataclass(kw_only=True)
class PesPiece(Piece):
    delivery: Delivery

    def inherit(self, earlier: Piece) -> None:
        if isinstance(earlier, PesPiece):
            self.delivery.signallings = (*earlier.delivery.signallings[-1:], *self.delivery.signallings)

    def without_first(self, count: int) -> Piece:
        return self


def signalling_of(track: Track) -> Signalling | None:
    return track.signalling if isinstance(track, Pid) else None


class _Headers:
    """The PES headers that open some packets. `before` is the payload that precedes each packet."""

    def __init__(self, data: Bytes, start: Ints, before: Ints, total: int, rows: Ints) -> None:
        self.rows, self.begin = rows, before[rows]
        self.finish = following(self.begin, total)
        at, flags_row = start[rows], rows
        self.flags_at = at + ALIGNMENT.at // 8
        if (following(before, total)[rows] - self.begin < STAMP_END).any():
            # A header may run on into the next packet, so its bytes are gathered.
            wanted = np.minimum(self.begin[:, None] + np.arange(STAMP_END), max(total - 1, 0))
            owner = np.searchsorted(before, wanted, "right") - 1
            places = start[owner] + wanted - before[owner]
            flags_row, self.flags_at = owner[:, ALIGNMENT.at // 8], places[:, ALIGNMENT.at // 8]
            data, at = data.take(places.ravel(), mode="clip"), STAMP_END * np.arange(len(rows))
        self.flags_row = flags_row
        prefix, self.stream_id, self.length = read_fields(
            data, at, HEADER.packet_start_code_prefix, HEADER.stream_id, HEADER.pes_packet_length
        )
        flags = OPTIONS.marker, OPTIONS.pes_scrambling_control, ALIGNMENT, OPTIONS.pts_flag
        marker, scrambled, aligned, has_pts, extra = read_fields(
            data, at, *flags, OPTIONS.pes_header_data_length
        )
        has_prefix = prefix == HEADER.packet_start_code_prefix.fixed
        self.size = OPTIONS_END + extra
        self.padding: Mask = has_prefix & (self.stream_id == PADDING_ID)
        self.valid: Mask = has_prefix & ~self.padding & (marker == HEADER.options.marker.fixed)
        self.valid &= self.size <= self.finish - self.begin
        self.scrambled: Mask = self.valid & (scrambled != 0)
        self.aligned: Mask = aligned == 1
        high, middle, low = read_fields(data, at + OPTIONS_END, STAMP.high, STAMP.middle, STAMP.low)
        stamp = (high * STAMP.middle.modulus + middle) * STAMP.low.modulus + low
        self.pts: Ints = np.where((has_pts == 1) & (extra >= STAMP.size), stamp, -1)
        # A header with one wrong field still has its length, unless that is the wrong one.
        plausible = (has_prefix | (marker == HEADER.options.marker.fixed)) * self.size
        dropped = self.padding | self.scrambled
        self.body: Ints = np.where(dropped, self.finish, np.minimum(self.begin + plausible, self.finish))


class PesReader:
    def __init__(self, carrier: Carrier, track: Pid, on_duplicates: OnDuplicates | None) -> None:
        self._carrier, self.track, self._on_duplicates = carrier, track, on_duplicates
        self.clock = Clock()
        self.signallings: list[Signalling] = []
        # Whole packets that wait for the next buffer, which starts with them.
        self.held: Bytes = NO_BYTES
        self._held_offsets: Ints = NO_INTS
        self._losses: Ints = NO_INTS
        self._counter = -1
        self._last_offset, self._last_payload = 0, b""
        self._is_scrambled = self._was_duplicate = False
        self._position = 0

    def _report(self, rule: Rule, offsets: Ints, message: str) -> None:
        self._carrier.report(rule, offsets, f"{self.track.label}: {message}", self.track)

    def piece(self, packets: Packets, held_at: int, last: bool) -> PesPiece:
        """`held_at` is where in the packets' buffer this reader's `held` bytes are."""
        packets = self._usable(packets)
        at = np.concatenate([held_at + SIZE * np.arange(len(self._held_offsets)), packets.at])
        packets = Packets(packets.data, at, np.concatenate([self._held_offsets, packets.offset]))
        opens = rows_of(packets.read(PACKET.payload_unit_start_indicator)[0])
        ready = len(packets) if last else self._ready(packets, opens)
        self.held, self._held_offsets = packets[ready:].matrix().ravel(), packets.offset[ready:]
        return self._join(packets[:ready], opens[opens < ready], last or ready == len(packets), last)

    def _ready(self, packets: Packets, opens: Ints) -> int:
        """How many packets belong to PES packets that have ended, and whose arrival times are known."""
        until = self.clock.known_until
        timed = opens if until is None else opens[packets.offset[opens] <= until]
        for ready in (timed[-1] if len(timed) else 0, opens[-1] if len(opens) else 0):
            if len(packets) - ready <= MOST_HELD:
                return int(ready)
        return len(packets)

    def _usable(self, packets: Packets) -> Packets:
        """Drops the packets that add nothing to the stream, and reports what is wrong with any."""
        flagged, has_payload = packets.read(PACKET.transport_error_indicator, PACKET.has_payload)
        self._report(rules.ERROR_FLAG, packets.offset[flagged == 1], "the packet is marked as damaged")
        if not has_payload.all():
            # A packet without a payload does not count, but may announce that the count will jump.
            announces = packets.offset[
                (has_payload == 0) & packets.adaptation_flag(ADAPTATION.discontinuity_indicator)
            ]
            packets = packets[has_payload == 1]
        else:
            announces = NO_INTS
        if not len(packets):
            self._counter = -1 if len(announces) else self._counter
            return packets
        start = packets.payload_start()
        counter, scrambling = packets.read(COUNTER, PACKET.transport_scrambling_control)
        drop = self._check_continuity(packets, start, counter, announces)
        scrambled = scrambling != 0
        if scrambled.any():
            self.track.note("scrambled data")
            first = scrambled & ~preceding(scrambled, self._is_scrambled)
            self._report(rules.SCRAMBLED, packets.offset[first], "scrambling starts")
        self._is_scrambled = bool(scrambled[-1])
        self._report(rules.ADAPTATION_FIELD, packets.offset[start > SIZE], "the adaptation field is too long")
        lost = scrambled | (start > SIZE)
        if (drop := drop | lost).any():
            self._losses = np.sort(np.concatenate([self._losses, packets.offset[lost]]))
            return packets[~drop]
        return packets

    def _check_continuity(self, packets: Packets, start: Ints, counter: Ints, announces: Ints) -> Mask:
        """Gives the duplicates."""
        before = preceding(counter, self._counter if self._counter >= 0 else counter[0] - 1)
        step = (counter - before) & (COUNTER.modulus - 1)
        duplicate = np.zeros(len(packets), bool)
        suspects = rows_of(step != 1)
        if len(suspects):
            repeats = suspects[step[suspects] == 0]
            duplicate[repeats] = self._same_as_before(packets, start, repeats)
            again = duplicate & preceding(duplicate, self._was_duplicate)
            self._report(rules.DUPLICATE, packets.offset[duplicate & ~again], "the packet is sent twice")
            self._report(rules.CONTINUITY, packets.offset[again], "the packet is sent more than twice")
            if self._on_duplicates:
                firsts = preceding(packets.offset, self._last_offset)[duplicate]
                self._on_duplicates(firsts, packets.offset[duplicate], np.maximum(SIZE - start[duplicate], 0))
            jumps = suspects[~duplicate[suspects]]
            offsets = packets.offset[jumps]
            self._losses = np.concatenate([self._losses, offsets])
            excused = packets[jumps].adaptation_flag(ADAPTATION.discontinuity_indicator)
            since = preceding(packets.offset, -1)[jumps]
            excused |= np.searchsorted(announces, offsets) > np.searchsorted(announces, since)
            jumps = jumps[~excused]
            self._carrier.report(
                rules.CONTINUITY,
                offsets[~excused],
                lambda hit: (
                    f"{self.track.label}: the counter goes from {before[jumps[hit]]} to {counter[jumps[hit]]}"
                ),
                self.track,
            )
        self._counter = -1 if (announces > packets.offset[-1]).any() else int(counter[-1])
        self._last_offset, self._was_duplicate = int(packets.offset[-1]), bool(duplicate[-1])
        self._last_payload = packets.data[packets.at[-1] + start[-1] : packets.at[-1] + SIZE].tobytes()
        return duplicate

    def _same_as_before(self, packets: Packets, start: Ints, rows: Ints) -> Mask:
        """Payloads are compared, since a repeat carries a new PCR."""
        equal = packets[rows].matrix() == packets[rows - 1].matrix()
        same: Mask = (equal | (np.arange(SIZE) < start[rows, None])).all(axis=1) & (
            start[rows] == start[rows - 1]
        )
        if len(rows) and not rows[0]:
            same[0] = packets[:1].matrix()[0, start[0] :].tobytes() == self._last_payload
        return same

    def _join(self, packets: Packets, opens: Ints, open_ended: bool, last: bool) -> PesPiece:
        skipped = packets.payload_start()
        start, payload = packets.at + skipped, SIZE - skipped
        after = np.cumsum(payload)
        before, total = after - payload, int(after[-1]) if len(after) else 0
        headers = _Headers(packets.data, start, before, total, opens)
        body = np.repeat(np.concatenate([[0], headers.body]), np.diff(opens, prepend=0, append=len(packets)))
        size = payload - np.clip(body - before, 0, payload)
        ends = packets.at + SIZE
        data = kernels.join_ranges(packets.data, ends - size, ends)
        reached = np.cumsum(size)
        position = reached - size
        origin = Runs(position, packets.offset + SIZE - size) if len(packets) else Runs.at(0)

        whole = self._check_headers(headers, packets, open_ended)
        valid = headers.valid & ~headers.scrambled
        pes_start = self._position + position[opens]
        flags = packets[headers.flags_row]
        signallings, self.signallings = tuple(self.signallings), []
        delivery = Delivery(
            signallings,
            self.clock.snapshot(),
            start=pes_start[valid],
            end=following(pes_start, self._position + len(data))[valid],
            offset=packets.offset[opens[valid]],
            flags_offset=(headers.flags_at - flags.at + flags.offset)[valid],
            stream_id=headers.stream_id[valid],
            aligned=headers.aligned[valid],
            pts=headers.pts[valid],
            whole=whole[valid],
            packet_offset=packets.offset,
            packet_end=self._position + reached,
            packet_payload=payload,
        )
        self._position += len(data)
        return PesPiece(self.track, data, origin, self._position - len(data), last, delivery=delivery)

    def _check_headers(self, headers: _Headers, packets: Packets, open_ended: bool) -> Mask:
        """Gives the PES packets that are whole."""
        offset = packets.offset[headers.rows]
        limit = self._held_offsets[0] if len(self._held_offsets) else np.iinfo(np.int64).max
        # A loss just before the next PES packet took the end of this one, unless its length is met.
        losses_by_end = np.searchsorted(self._losses, following(offset, limit), "right")
        lossy = losses_by_end > np.searchsorted(self._losses, offset, "right")
        self._losses = self._losses[self._losses > limit]
        unfinished = open_ended & (np.arange(len(offset)) == len(offset) - 1)
        actual = headers.finish - headers.begin - LENGTH_END
        exact, unstated = actual == headers.length, headers.length == 0
        wrong = rows_of(
            headers.valid & ~exact & ~unstated & ~lossy & ~(unfinished & (actual < headers.length))
        )
        self._carrier.report(
            rules.PES_LENGTH,
            offset[wrong],
            lambda hit: f"{self.track.label}: {actual[wrong[hit]]} bytes, not {headers.length[wrong[hit]]}",
            self.track,
        )
        self._report(rules.PES_UNBOUNDED, offset[headers.valid & unstated], "PES_packet_length is 0")
        cut_off = (unfinished | lossy) & (headers.finish - headers.begin < headers.size)
        self._report(
            rules.PES_HEADER, offset[~headers.valid & ~headers.padding & ~cut_off], "no valid header"
        )
        if headers.scrambled.any():
            self.track.note("scrambled data")
            self._report(rules.SCRAMBLED, offset[headers.scrambled], "the PES packet is scrambled")
        return np.asarray(exact | (~lossy & ~unfinished))


def opens_audio(packets: Packets) -> Mask:
    """For packets that start a payload unit: it is a PES packet of a kind that may hold audio."""
    at = ints(packets.at + packets.payload_start())
    prefix, stream_id = read_fields(packets.data, at, HEADER.packet_start_code_prefix, HEADER.stream_id)
    return np.asarray((prefix == HEADER.packet_start_code_prefix.fixed) & is_audio_id(stream_id))
