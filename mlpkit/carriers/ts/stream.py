"""MPEG-2 transport streams: each PID that may hold audio becomes a track."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import BinaryIO

import numpy as np

from mlpkit.carriers.base import HEAD, Carrier
from mlpkit.carriers.ts import psi, rules, st302
from mlpkit.carriers.ts.clock import Clock
from mlpkit.carriers.ts.packets import PACKET, SIZE, ByPid, Framer, counters_advance, find_grid
from mlpkit.carriers.ts.pes import OnDuplicates, PesPiece, PesReader, Pid, opens_audio
from mlpkit.carriers.ts.psi import SECTION, STREAM_TYPES, Section, SectionReader, Signalling
from mlpkit.core.arrays import NO_BYTES, Ints, distinct
from mlpkit.core.errors import ReadError, UnsupportedError
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.source import Source

PIDS = PACKET.pid.modulus
PAT_PID, NULL_PID = PACKET.pat_pid, PACKET.null_pid

# A PID with nothing of ours in this many bytes of payload is dropped.
SEARCH_LIMIT = 1 << 20
# A satellite multiplex has some two hundred.
MOST_PIDS = 1024
MOST_SIGNALLINGS = 64
# Each PID has a fixed cost in each buffer, so with many of them several chunks are read at once.
PIDS_PER_CHUNK = 32
MOST_CHUNKS_AT_ONCE = 6
# Tables are read in Python. A step is a section, an entry of one that changes, or a byte of one that is new.
FIRST_TABLE_STEPS = 1 << 16
BYTES_PER_TABLE_STEP = 1000


class TransportStream(Carrier):
    name, rules = "transport stream", rules.RULES
    starts_anywhere = True
    labels_tracks = True

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        grid = find_grid(source.peek(HEAD))
        if not grid:
            raise UnsupportedError("is not a transport stream")
        self.packet_size = grid[1]
        self.framer = Framer(self, *grid)
        self._start = source.position
        self._parsed = lru_cache(psi.REMEMBERED)(psi.parse_section)
        self._tables = {PAT_PID: SectionReader(self._parsed)}
        self._last_sections: dict[tuple[int, int, int], bytes] = {}
        self._table_steps = 0
        self._contents = lru_cache(psi.REMEMBERED)(self._parse)
        self._listed: dict[tuple[int, int], Signalling] = {}
        self._readers: dict[int, PesReader] = {}
        self._aes3_readers: dict[Track, st302.Aes3Reader] = {}
        self._clocks: dict[int, Clock] = {}
        self.on_duplicates: OnDuplicates | None = None
        # PIDs that a PMT lists, that hold a table, or that were already looked at.
        self._known = np.zeros(PIDS, bool)
        self._known[: PACKET.first_free_pid] = self._known[NULL_PID] = True

    def pieces(self) -> Iterator[Piece]:
        while not self.framer.finished:
            readers = [reader for reader in self._readers.values() if reader.track.wanted]
            held_at = dict(zip(readers, np.cumsum([0, *(len(each.held) for each in readers)]), strict=False))
            held = np.concatenate([NO_BYTES, *(each.held for each in readers)])
            by_pid = ByPid(
                self.framer.read(held, min(1 + len(readers) // PIDS_PER_CHUNK, MOST_CHUNKS_AT_ONCE))
            )
            for _ in self.sections(by_pid, skip_repeats=True):
                pass
            self._find_unlisted(by_pid)
            readers = [reader for reader in self._readers.values() if reader.track.wanted]
            self._read_clocks(by_pid, readers)
            for reader in readers:
                piece = self._piece(reader, by_pid, int(held_at.get(reader, 0)))
                is_signalled = isinstance(piece, PesPiece) and piece.delivery.signallings
                if piece and (len(piece.data) or piece.last or is_signalled):
                    yield piece
        for track in self.tracks:
            if not track.is_declared:
                self.report(rules.UNLISTED, 0, f"{track.label} is in no PMT", track)

    def _piece(self, reader: PesReader, by_pid: ByPid, held_at: int) -> Piece | None:
        packets = by_pid[reader.track.pid or 0]
        if not len(packets) and not len(reader.held) and not self.framer.finished:
            return None
        piece = reader.piece(packets, held_at, self.framer.finished)
        return self._aes3_readers[reader.track](piece) if reader.track in self._aes3_readers else piece

    def sections(self, by_pid: ByPid, *, skip_repeats: bool) -> Iterator[tuple[int, Section]]:
        """Reads the PAT and then the PMTs, and gives their sound sections with their PIDs."""
        for is_pat in (True, False):
            for pid in [pid for pid in self._tables if pid in by_pid and (pid == PAT_PID) == is_pat]:
                for section in self._tables[pid].sections(by_pid[pid], skip_repeats=skip_repeats):
                    # A pass that wants every copy follows one that has kept within the limit.
                    self._spend(int(skip_repeats))
                    if self._take(pid, section):
                        yield pid, section

    def _spend(self, steps: int) -> None:
        self._table_steps += steps
        if self._table_steps > FIRST_TABLE_STEPS + self.source.position // BYTES_PER_TABLE_STEP:
            raise ReadError("has far more program tables, or changes in them, than a multiplex can need")

    def _parse(self, raw: bytes) -> tuple[ksy.PsiSection | str, tuple[Signalling, ...]]:
        tree = self._parsed(raw)
        # Damage makes every section new, but the CRC rules those out cheaply.
        self._spend(len(raw) * (tree != psi.BAD_CRC))
        return tree, () if isinstance(tree, str) else tuple(psi.signallings(tree, self.packet_size, 0))

    def _take(self, pid: int, section: Section) -> bool:
        if section.is_private and pid != PAT_PID:
            return False
        tree, signallings = ("is cut short", ()) if section.missing else self._contents(section.raw)
        if isinstance(tree, str):
            self.report(rules.SECTION, section.offset, f"a section in PID {pid} {tree}")
            return False
        key = pid, tree.table_id_extension, tree.section_number
        if tree.current_next_indicator and self._last_sections.get(key) != section.raw:
            self._last_sections[key] = section.raw
            if pid == PAT_PID and SECTION.pat.holder.is_in(tree):
                self._spend(len(tree.pat.programs))
                for program in filter(lambda program: program.program_number, tree.pat.programs):
                    self._tables.setdefault(program.pid, SectionReader(self._parsed))
                    self._known[program.pid] = True
            self._spend(len(signallings))
            for signalling in signallings:
                self._list(replace(signalling, offset=section.offset))
            if max(len(self._last_sections), len(self._listed), len(self._tables)) > MOST_PIDS:
                raise ReadError(f"has more than {MOST_PIDS} programs or elementary streams")
        return True

    def _list(self, signalling: Signalling) -> None:
        pid, old = signalling.pid, self._listed.get((signalling.program, signalling.pid))
        self._listed[signalling.program, pid], self._known[pid] = signalling, True
        kind = STREAM_TYPES.column.kind.get(signalling.stream_type)
        reader = self._readers.get(pid)
        first = reader and reader.track.signalling
        # Programs may share a stream; the first to list it speaks for it.
        if signalling == old or kind in ("video", "data") or (first and first.program != signalling.program):
            return
        if not reader or (first and not reader.track.wanted):
            reader = self._add_track(pid)
        track = reader.track
        if track.signalling:
            self.report(rules.PMT_CHANGE, signalling.offset, f"{track.label} is signalled anew", track)
        else:
            track.signalling, track.language, track.is_declared = signalling, signalling.language, True
            if kind == "audio":
                track.note(STREAM_TYPES[signalling.stream_type].doc)
            if psi.FORMAT_IDENTIFIERS.named.bssd in signalling.registrations:
                self._aes3_readers[track] = st302.Aes3Reader(self, track)
                track.wanted = True
        reader.signallings = [*reader.signallings[-MOST_SIGNALLINGS:], signalling]
        reader.clock = self._clocks.setdefault(signalling.pcr_pid, Clock())

    def _add_track(self, pid: int) -> PesReader:
        if len(self.tracks) == MOST_PIDS:
            raise ReadError(f"has more than {MOST_PIDS} elementary streams")
        self.add_track(track := Pid(self.name, pid=pid, search_limit=SEARCH_LIMIT))
        self._readers[pid] = PesReader(self, track, self.on_duplicates)
        return self._readers[pid]

    def _find_unlisted(self, by_pid: ByPid) -> None:
        """Audio whose PMT comes later, or never."""
        packets = by_pid.packets[~self._known[by_pid.pid]]
        packets = packets[packets.read(PACKET.payload_unit_start_indicator)[0] == 1]
        for pid in distinct(packets[opens_audio(packets)].read(PACKET.pid)[0]).tolist():
            # Packets whose PID was damaged do not count on from one another.
            if counters_advance(by_pid[pid]):
                self._known[pid] = True
                self._add_track(pid)

    def _read_clocks(self, by_pid: ByPid, readers: list[PesReader]) -> None:
        timed: dict[Clock, list[Track]] = {}
        for reader in readers:
            timed.setdefault(reader.clock, []).append(reader.track)
        for pid, clock in self._clocks.items():
            if clock in timed and pid in by_pid and pid != NULL_PID:
                flagged, unflagged = clock.add(by_pid[pid])
                for track in timed[clock]:
                    self.report(rules.NEW_TIME_BASE, flagged, f"a new time base starts in PID {pid}", track)
                    self.report(rules.CLOCK_JUMP, unflagged, f"the PCR in PID {pid} jumps", track)

    def finish_edit(self, track: Track, source: BinaryIO, output: BinaryIO) -> None:
        """An edit changes only the first of two equal packets, which would turn the second into an error."""

        def mirror(firsts: Ints, repeats: Ints, sizes: Ints) -> None:
            for first, repeat, size in zip(firsts.tolist(), repeats.tolist(), sizes.tolist(), strict=True):
                output.seek(first + SIZE - size)
                payload = output.read(size)
                output.seek(repeat + SIZE - size)
                output.write(payload)

        (again := Source(source)).skip(self._start)
        carrier = TransportStream(again)
        carrier.on_duplicates = mirror
        for piece in carrier.pieces():
            piece.track.wanted = piece.track.pid == track.pid
