"""Joins the packets of one PID into its elementary stream, and keeps how it was delivered."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.ts import rules
from mlpkit.carriers.ts.clock import TICKS, Clock
from mlpkit.carriers.ts.continuity import Continuity
from mlpkit.carriers.ts.packets import Packets
from mlpkit.carriers.ts.pes_headers import LENGTH_END, Headers, is_audio_id, stamps_in
from mlpkit.carriers.ts.programs.timing import Program, Stamper
from mlpkit.carriers.ts.psi import STREAM_TYPES, Signalling
from mlpkit.core.arrays import (
    NO_BYTES,
    NO_INTS,
    Bytes,
    Floats,
    Ints,
    Mask,
    following,
    ints,
    is_among,
    preceding,
    rows_of,
)
from mlpkit.core.kernels.ts import packets as loops
from mlpkit.core.kernels.ts.terms import PACKET, SIZE
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Declaration, PcmFormat, Piece, Track

# Packets of one PID that may wait for the end of their PES packet, or for the next PCR.
MOST_HELD = 2800
# A PID with nothing of ours in this many bytes of payload is dropped.
SEARCH_LIMIT = 1 << 20


@dataclass
class Delivery:
    """How the bytes of one piece arrived. Positions count the track's bytes, as `Piece.position` does.

    A piece starts with a PES packet, unless the capture starts inside one or one is too long to wait for.
    """

    # The PMT entries, of any program, that have come into force since the last piece.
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
    # Its `stream_id_extension`, or less than 0.
    id_extension: Ints
    # No packet of it is missing, and the file does not end inside it.
    whole: Mask
    # Where the first and the last loss of packets in it are, or -1 without one.
    first_loss: Ints
    last_loss: Ints
    # Where its PTS is on the file's timeline, or NaN; and whether a flagged splice comes just before it.
    position: Floats
    spliced: Mask
    # How often the PID has gone to another codec or come back before it.
    turns: Ints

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
        """For each PES packet, how often its timing has started anew."""
        return self._placed[1] + self.turns


class Pid(Track):
    """A track that its PMT may declare only after its first packets."""

    def __init__(self, carrier: str, pid: int) -> None:
        super().__init__(carrier, pid=pid, tick=1 / TICKS, search_limit=SEARCH_LIMIT)
        self._signalling: Signalling | None = None

    @property
    def signalling(self) -> Signalling | None:
        """Its first entry in a PMT."""
        return self._signalling

    def declare(self, entry: Signalling) -> None:
        language = entry.language or ""
        self._signalling = entry
        self._declaration = Declaration(
            offset=entry.offset,
            codec=STREAM_TYPES[entry.stream_type].doc if entry.kind else entry.codec,
            language=language if language.isascii() and language.isalpha() else None,
        )

    def declare_codec(self, codec: str | None) -> None:
        self._declaration = replace(self._declaration, codec=codec)

    def carry_aes3(self) -> None:
        """It is read to its end, even if it was given up before its PMT came."""
        self._carrier, self._search_limit, self._is_wanted = "ST 302", None, True
        self.declare_codec(None)

    def hold_pcm(self, pcm: PcmFormat) -> None:
        self._pcm = pcm


@dataclass(kw_only=True)
class PesPiece(Piece):
    delivery: Delivery

    def inherit(self, earlier: Piece) -> None:
        if isinstance(earlier, PesPiece):
            latest = {each.program: each for each in earlier.delivery.signallings}
            self.delivery.signallings = (*latest.values(), *self.delivery.signallings)

    def without_first(self, count: int) -> Piece:
        return self


def signalling_of(track: Track) -> Signalling | None:
    return track.signalling if isinstance(track, Pid) else None


class PesReader:
    def __init__(self, carrier: Carrier, track: Pid, program: Program, since: int) -> None:
        """Packets before the offset `since` are not this track's."""
        self._carrier, self.track, self.program, self.since = carrier, track, program, since
        self.continuity = Continuity(carrier, track)
        self.signallings: list[Signalling] = []
        # Whole packets that wait for the next buffer, which starts with them.
        self.held: Bytes = NO_BYTES
        self._held_offsets: Ints = NO_INTS
        self._position = 0
        self._stamper = Stamper()
        # The offsets and positions of the latest PES packets with a PTS, and of the last one before those.
        self._marks: tuple[Ints, Floats] = NO_INTS, np.zeros(0)
        # Where its first PES packet starts, and its last transport packet.
        self.first_offset: int | None = None
        self.last_offset: int | None = None
        self.has_audio_id = False
        # The offsets at which the PID goes to another codec and comes back, in turn.
        self._turns: list[int] = []
        self._past_turns = 0

    @property
    def is_lent(self) -> bool:
        return len(self._turns) % 2 == 1

    def lend_or_return(self, offset: int) -> None:
        self._turns.append(offset)

    @property
    def has_pts(self) -> bool:
        return len(self._marks[0]) > 0

    def position_at(self, offset: int) -> float | None:
        """That of the last PTS at or before a byte of the latest buffer."""
        offsets, positions = self._marks
        if len(self._held_offsets) and offset >= self._held_offsets[0]:
            held = Packets.of_rows(self.held.reshape(-1, SIZE), self._held_offsets)
            waiting, stamps = stamps_in(held.between(0, offset + 1))
            if len(waiting):
                return float(copy(self._stamper).place(self.program, waiting, stamps)[0][-1])
        row = int(np.searchsorted(offsets, offset, "right")) - 1
        return float(positions[row]) if row >= 0 else None

    def piece(self, packets: Packets, held_at: int, last: bool) -> PesPiece:
        """`held_at` is where in the packets' buffer this reader's `held` bytes are."""
        self.last_offset = int(packets.offset[-1]) if len(packets) else self.last_offset
        packets = self.continuity.usable(packets)
        if len(self._held_offsets):
            held_places = held_at + SIZE * np.arange(len(self._held_offsets))
            packets = Packets(packets.data, held_places, self._held_offsets).then(packets)
        opens = packets.rows_with(PACKET.payload_unit_start_indicator)
        ready = len(packets) if last else self._ready(packets, opens)
        self.held, self._held_offsets = packets[ready:].matrix().ravel(), packets.offset[ready:]
        return self._join(packets[:ready], opens[opens < ready], last or ready == len(packets), last)

    def _ready(self, packets: Packets, opens: Ints) -> int:
        """How many packets belong to PES packets that have ended, and whose times are known."""
        until = self.program.known_until
        timed = opens if until is None else opens[packets.offset[opens] <= until]
        for ready in (timed[-1] if len(timed) else 0, opens[-1] if len(opens) else 0):
            if len(packets) - ready <= MOST_HELD:
                return int(ready)
        return len(packets)

    def _join(self, packets: Packets, opens: Ints, open_ended: bool, last: bool) -> PesPiece:
        skipped = packets.payload_start()
        start, payload = packets.at + skipped, SIZE - skipped
        after = np.cumsum(payload)
        before, total = after - payload, int(after[-1]) if len(after) else 0
        headers = Headers(packets.data, start, before, total, opens)
        turns = self._past_turns + np.searchsorted(ints(self._turns), packets.offset[opens])
        own_payload = payload
        if (is_lent := turns % 2 == 1).any():
            headers.pass_over(is_lent)
            own_payload = payload * ~np.repeat(
                np.append(False, is_lent), np.diff(opens, prepend=0, append=len(packets))
            )
        data, size = loops.join(packets.data, packets.at, payload, opens, headers.body)
        reached = np.cumsum(size)
        position = reached - size
        origin = Runs(position, packets.offset + SIZE - size) if len(packets) else Runs.at(0)

        offset, valid = packets.offset[opens], headers.valid & ~headers.scrambled
        limit = int(self._held_offsets[0] if len(self._held_offsets) else np.iinfo(np.int64).max)
        first_loss, last_loss = self._losses_in(offset, limit, packets.offset, np.append(position, len(data)))
        whole = self._check_headers(headers, packets, open_ended, first_loss >= 0)
        seconds, spliced = self._place(offset[valid], headers.pts[valid])
        self.continuity.forget_until(limit)
        if valid.any() and self.first_offset is None:
            self.first_offset = int(offset[valid][0])
        self.has_audio_id |= bool(is_audio_id(headers.stream_id[valid]).any())
        pes_start = self._position + position[opens]
        flags = packets[headers.flags_row]
        signallings, self.signallings = tuple(self.signallings), []
        delivery = Delivery(
            signallings,
            self.program.clock.snapshot(),
            start=pes_start[valid],
            end=following(pes_start, self._position + len(data))[valid],
            offset=offset[valid],
            flags_offset=(headers.flags_at - flags.at + flags.offset)[valid],
            stream_id=headers.stream_id[valid],
            aligned=headers.aligned[valid],
            pts=headers.pts[valid],
            id_extension=headers.id_extension[valid],
            whole=whole[valid],
            first_loss=first_loss[valid],
            last_loss=last_loss[valid],
            position=seconds,
            spliced=spliced,
            turns=turns[valid],
            packet_offset=packets.offset,
            packet_end=self._position + reached,
            packet_payload=own_payload,
        )
        self._position += len(data)
        return PesPiece(self.track, data, origin, self._position - len(data), last, delivery=delivery)

    def _losses_in(self, starts: Ints, limit: int, offsets: Ints, places: Ints) -> tuple[Ints, Ints]:
        """For the PES packets at `starts`. A loss just before the next one took the end of this one.

        `places` has the byte of the piece at which each packet of `offsets` starts, and then its length.
        """
        losses = self.continuity.losses
        if not len(losses):
            return np.full(len(starts), -1), np.full(len(starts), -1)
        first = np.searchsorted(losses, starts, "right")
        end = np.searchsorted(losses, following(starts, limit), "right")
        at = np.append(self._position + places[np.searchsorted(offsets, losses)], -1)
        return np.where(end > first, at[first], -1), np.where(end > first, at[end - 1], -1)

    def _place(self, offsets: Ints, stamps: Ints) -> tuple[Floats, Mask]:
        seconds, spliced = np.full(len(offsets), np.nan), np.zeros(len(offsets), bool)
        if len(rows := rows_of(stamps >= 0)):
            seconds[rows], spliced[rows] = self._stamper.place(self.program, offsets[rows], stamps[rows])
            spliced[rows] |= is_among(offsets[rows], self.continuity.flagged)
            if self._turns:
                turns = np.searchsorted(self._turns, offsets[rows])
                spliced[rows] |= turns != preceding(turns, 0)
                # A stamp follows an even number of turns, so the rest keep their meaning.
                del self._turns[: turns[-1]]
                self._past_turns += int(turns[-1])
            old_offsets, old_seconds = self._marks
            self._marks = (
                np.append(old_offsets[-1:], offsets[rows]),
                np.append(old_seconds[-1:], seconds[rows]),
            )
        return seconds, spliced

    def _check_headers(self, headers: Headers, packets: Packets, open_ended: bool, lossy: Mask) -> Mask:
        """Gives the PES packets that are whole."""
        offset = packets.offset[headers.rows]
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
        self.continuity.report(
            rules.PES_UNBOUNDED, offset[headers.valid & unstated], "PES_packet_length is 0"
        )
        cut_off = (unfinished | lossy) & (headers.finish - headers.begin < headers.size)
        self.continuity.report(
            rules.PES_HEADER, offset[~headers.valid & ~headers.padding & ~cut_off], "no valid header"
        )
        if headers.scrambled.any():
            self.continuity.note_scrambling()
            self.continuity.report(rules.SCRAMBLED, offset[headers.scrambled], "the PES packet is scrambled")
        return np.asarray(exact | (~lossy & ~unfinished))
