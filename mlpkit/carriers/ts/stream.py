"""MPEG-2 transport streams: each PID that may hold audio becomes a track.

Each buffer is taken in four steps: its tables, its PCRs, the PIDs that no table explains, and the tracks.
What a step learns holds from an offset on, never from the start of a buffer, so that no result depends on
where the buffers end.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import partial
from typing import BinaryIO

import numpy as np

from mlpkit.carriers.base import HEAD, FileCarrier, Message, Position, Request
from mlpkit.carriers.ts import rules
from mlpkit.carriers.ts.clock import LONGEST_STEP, Steps
from mlpkit.carriers.ts.continuity import OnDuplicates
from mlpkit.carriers.ts.lineup import NEVER, Lineup
from mlpkit.carriers.ts.packets import ByPid, Framer, Packets, find_grid, leading_zeros
from mlpkit.carriers.ts.pes import PesPiece, PesReader
from mlpkit.carriers.ts.programs import opening
from mlpkit.carriers.ts.programs.pictures import LastPictures
from mlpkit.carriers.ts.programs.tables import Tables
from mlpkit.carriers.ts.programs.timing import Program
from mlpkit.carriers.ts.programs.unlisted import Unlisted, joined
from mlpkit.carriers.ts.psi import CODECS_WITH_COMPANION
from mlpkit.carriers.ts.sieve import Sieve
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Ints, ints, preceding, rows_of
from mlpkit.core.errors import UnsupportedError
from mlpkit.core.findings.rules import Rule
from mlpkit.core.kernels.ts.terms import SIZE
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.source import Source

# Each PID has a fixed cost in each buffer, so with many of them several chunks are read at once.
PIDS_PER_CHUNK = 32
MOST_CHUNKS_AT_ONCE = 6

Fault = tuple[Rule, Ints, Message, Track | None, Position]


class TransportStream(FileCarrier):
    name, rules = "transport stream", rules.RULES
    starts_anywhere = True
    labels_tracks = can_be_sampled = True

    def __init__(self, source: Source, request: Request) -> None:
        super().__init__(source, request)
        self._start = source.position
        # The zeros just before the first sync byte may be part of its packet's record.
        source.skip(max((zeros := leading_zeros(source)) - SIZE, 0))
        grid = find_grid(source.peek(HEAD + SIZE))
        if not grid:
            raise UnsupportedError("is not a transport stream")
        self.packet_size = grid[1]
        self.framer = Framer(self, self._start, *grid, opens_with_zeros=zeros > SIZE)
        self._sieve = Sieve(source, self.packet_size)
        self.on_duplicates: OnDuplicates | None = None
        self._lineup, self._unlisted = Lineup(self), Unlisted()
        self.tables = Tables(self, self.packet_size, self._lineup.take)
        # The faults of a buffer wait for its time stamps, which give them their positions.
        self._faults: list[Fault] | None = None
        # Where packets were last lost, by the track that lost them, or None for all.
        self._losses: dict[Track | None, Ints] = {}
        self._last_pictures: defaultdict[Program, LastPictures] = defaultdict(LastPictures)
        self._open(grid)

    def _open(self, grid: tuple[int, int]) -> None:
        for reach in opening.REACHES:
            by_pid, is_all = opening.look_ahead(self.source, grid, reach)
            programs, sections = self.tables.first_listings(by_pid)
            starts = {
                entries[0].program: opening.start_of(entries, by_pid)
                for section in sections
                if (entries := self.tables.entries_of(section))
            }
            has_tables = programs and len(sections) == len(programs)
            if is_all or (has_tables and all(each.is_settled for each in starts.values())):
                break
        self.tables.start_with(programs, sections)
        self._lineup.is_opening = False
        for number, start in starts.items():
            program = self._lineup.programs[number]
            program.origin, program.video_pid = start.origin, start.video_pid
            program.timeline.video = start.video
        self.timeline = next((each.program.timeline for each in self._likeliest_first()), self.timeline)

    @property
    def origin(self) -> int | None:
        """The PTS at position 0."""
        return next((each.program.origin for each in self._likeliest_first()), None)

    def _likeliest_first(self) -> list[PesReader]:
        """The readers, with those that are declared as one of the formats before the others."""

        def rank(reader: PesReader) -> int:
            entry = reader.track.signalling
            is_ours = entry and (entry.codec or entry.likely_codec) in self.request.codecs
            return 0 if is_ours or reader.track in self._lineup.aes3_readers else 2 if entry else 1

        return sorted(self._lineup.readers.values(), key=rank)

    def report(
        self,
        rule: Rule,
        offsets: Ints | int,
        message: Message,
        track: Track | None = None,
        position: Position = None,
    ) -> None:
        """A fault that is given no position plays at the last PTS before it."""
        found = ints([offsets] if isinstance(offsets, int) else offsets)
        if self._faults is None:
            by_stamps = partial(self._position_of, found, track)
            super().report(rule, found, message, track, by_stamps if position is None else position)
        elif len(found):
            self._faults.append((rule, found, message, track, position))
            if rule in (rules.LOST_SYNC, rules.CONTINUITY):
                self._losses[track] = np.sort(np.append(self._losses.get(track, NO_INTS), found))

    def _position_of(self, offsets: Ints, track: Track | None, hit: int) -> float | None:
        readers = [each for each in self._likeliest_first() if track in (None, each.track)]
        return readers[0].position_at(int(offsets[hit])) if readers else None

    def _pieces(self) -> Iterator[Piece]:
        if self.request.sample_from:
            self.source.leap_to(self.request.sample_from)
            self.framer = Framer(self, self.source.position, None, self.packet_size)
        while not self.framer.finished:
            self._faults = []
            pieces = self._read_buffer()
            faults, self._faults = self._faults, None
            for fault in faults:
                self.report(*fault)
            self._losses = {track: offsets[-1:] for track, offsets in self._losses.items()}
            while pieces:
                yield pieces.pop(0)
        for program, pictures in self._last_pictures.items() if not self.source.cut_short else ():
            pictures.end_video_of(program)
        for reader in self._lineup.readers.values():
            self._judge(reader)

    def _wanted(self) -> list[PesReader]:
        return [reader for reader in self._lineup.readers.values() if reader.track.wanted]

    def _read_buffer(self) -> list[Piece]:
        lineup, readers = self._lineup, self._wanted()
        held_at = dict(zip(readers, np.cumsum([0, *(len(each.held) for each in readers)]), strict=False))
        held = np.concatenate([NO_BYTES, *(each.held for each in readers)])
        chunks = min(1 + len(readers) // PIDS_PER_CHUNK, MOST_CHUNKS_AT_ONCE)
        by_pid = self._sieve.read(self.framer, held, lineup.passed_over, chunks)
        unknown = lineup.known_since == NEVER
        for _ in self.tables.sections(by_pid, skip_repeats=True):
            pass
        steps = {program: program.read_clock(by_pid) for program in dict.fromkeys(lineup.programs.values())}
        for program in steps:
            if program.video_pid is not None:
                self._last_pictures[program].add(by_pid.openings(program.video_pid))
        admitted = self._find_unlisted(by_pid, [pid for pid in by_pid.pids if unknown[pid]])
        pieces = []
        for reader in self._wanted():
            pid = reader.track.pid or 0
            own = admitted[pid] if pid in admitted else by_pid[pid].between(reader.since)
            if piece := self._piece(reader, own, int(held_at.get(reader, 0))):
                pieces.append(piece)
            if reader.program in steps:
                self._report_steps(reader, steps[reader.program])
        return pieces

    def _piece(self, reader: PesReader, packets: Packets, held_at: int) -> Piece | None:
        track, last = reader.track, self.framer.finished
        self._lineup.check_listed(track, packets)
        if not len(packets) and not len(reader.held) and not last:
            return None
        reader.continuity.on_duplicates = self.on_duplicates
        piece = reader.piece(packets, held_at, last)
        self._lineup.believe_type(reader, last)
        if reader.continuity.has_scrambled:
            self.leave_unchecked(f"the scrambled packets of {track.label}", unread=track)
        if track in self._lineup.aes3_readers:
            unpacked = self._lineup.aes3_readers[track](piece)
            return unpacked if unpacked and (len(unpacked.data) or last) else None
        _stamp(piece)
        return piece if len(piece.data) or last or piece.delivery.signallings else None

    def _find_unlisted(self, by_pid: ByPid, pids: list[int]) -> dict[int, Packets]:
        """Audio whose PMT comes later, or never. Gives all the packets so far of each PID that it finds."""
        lineup, admitted = self._lineup, {}
        for pid in sorted({*pids, *self._unlisted.on_trial}):
            packets, known = by_pid[pid], min(int(lineup.known_since[pid]), self.tables.since.get(pid, NEVER))
            ends = self.framer.finished or known != NEVER
            if found := self._unlisted.admit(pid, packets.between(0, known), ends):
                reader = lineup.readers.get(pid) or lineup.add_reader(pid, 0)
                admitted[pid], reader.since = joined(found, packets.between(known)), int(found.offset[0])
            if found or known != NEVER or self._unlisted.has_failed(pid):
                lineup.known_since[pid] = 0
        return admitted

    def _report_steps(self, reader: PesReader, steps: Steps) -> None:
        track = reader.track
        flagged, unflagged = (at[at >= reader.since] for at in (steps.flagged, steps.unflagged))
        self.report(rules.NEW_TIME_BASE, flagged, "the program starts a new time base", track)
        self.report(rules.CLOCK_JUMP, unflagged, "the program's PCR jumps", track)
        if len(steps.late):
            # Where packets were lost, so were the PCRs in them.
            losses = np.sort(np.append(self._losses.get(None, NO_INTS), self._losses.get(track, NO_INTS)))
            counts = np.searchsorted(losses, [steps.before_late, steps.late], "right")
            rows = rows_of((counts[0] == counts[1]) & (steps.late >= reader.since))
            self.report(
                rules.PCR_INTERVAL,
                steps.late[rows],
                lambda hit: f"this PCR comes {1000 * steps.intervals[rows[hit]]:.0f} ms after the one before",
                track,
            )

    def _judge(self, reader: PesReader) -> None:
        """What only the end of the file shows."""
        track, clock = reader.track, reader.program.clock
        if not track.is_declared:
            self.report(rules.UNLISTED, 0, f"{track.label} is in no PMT", track)
        if reader.first_offset is None or reader.last_offset is None:
            self._name_absent(reader)
            return
        if not reader.has_pts:
            self.report(rules.NO_PTS, reader.first_offset, f"{track.label} has no PTS", track)
            if track.wanted and (track.codec in self.request.codecs or not track.contents.names):
                self.leave_unchecked(f"the timing of {track.label}, which has no PTS")
        if track.is_declared and clock.known_until is None:
            self.report(
                rules.NO_PCR, track.declaration.offset, f"the program of {track.label} has no PCR", track
            )
        elif clock.known_until is not None:
            silence = float(np.diff(clock.arrival(ints([clock.known_until, reader.last_offset])))[0])
            if silence > LONGEST_STEP:
                message = f"no PCR follows this one, though {track.label} goes on for about {silence:.1f} s"
                self.report(rules.PCR_INTERVAL, clock.known_until, message, track)
        entries = self._lineup.entries.get(track.signalling.program, {}) if track.signalling else {}
        has_video = any(each.kind == "video" for each in entries.values())
        if track.pcm and has_video and reader.program.video_pid is None:
            self.leave_unchecked(
                f"{track.label} against its video, which has no PTS at the start of the file"
            )

    def _name_absent(self, reader: PesReader) -> None:
        """A PID with no PES packet, which may or may not have been meant to hold one of the formats."""
        track, entry = reader.track, reader.track.signalling
        if track in self._lineup.aes3_readers and not track.is_unchecked:
            self.leave_unchecked(f"{track.label}, which is declared as AES3 audio and has no data")
        elif (
            entry
            and not track.codec
            and reader.last_offset is None
            and entry.likely_codec in self.request.codecs
        ):
            kind = f"stream type {entry.stream_type:#04x}"
            if not entry.could_be_cues:
                self.leave_unchecked(f"{track.label}, which has no packets and whose {kind} may mean audio")

    def finish_edit(self, tracks: Collection[Track], source: BinaryIO, output: BinaryIO) -> None:
        """An edit changes only the first of two equal packets, which would turn the second into an error."""

        def mirror(firsts: Ints, repeats: Ints, sizes: Ints) -> None:
            for first, repeat, size in zip(firsts.tolist(), repeats.tolist(), sizes.tolist(), strict=True):
                output.seek(first + SIZE - size)
                payload = output.read(size)
                output.seek(repeat + SIZE - size)
                output.write(payload)

        (again := Source(source)).skip(self._start)
        carrier = TransportStream(again, self.request)
        carrier.on_duplicates = mirror
        for piece in carrier.pieces():
            if all(piece.track.pid != track.pid for track in tracks):
                piece.track.give_up()


def _stamp(piece: PesPiece) -> None:
    """On Blu-ray, the extension of a DTS frame repeats the PTS of its core in a packet of its own."""
    delivery, stamps = piece.delivery, piece.track.stamps
    rows = rows_of(delivery.pts >= 0)
    if len(rows) and piece.track.codec not in CODECS_WITH_COMPANION:
        seconds = delivery.position[rows]
        rows = rows[seconds != preceding(seconds, stamps.seconds[-1] if len(stamps.seconds) else np.nan)]
    stamps.add(delivery.start[rows], delivery.position[rows], delivery.spliced[rows])
