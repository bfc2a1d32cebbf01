"""Which PIDs are read as tracks, in which programs, and what the PMTs declare of each."""

from dataclasses import replace

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.ts import psi, rules
from mlpkit.carriers.ts.packets import Packets
from mlpkit.carriers.ts.pes import PesReader, Pid
from mlpkit.carriers.ts.programs.tables import MOST_PIDS, Listing, check_count
from mlpkit.carriers.ts.programs.timing import Program
from mlpkit.carriers.ts.psi import STREAM_TYPES, Signalling
from mlpkit.carriers.ts.st302 import Aes3Reader
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.ts.terms import PACKET, PIDS
from mlpkit.core.stream.tracks import Track

MOST_SIGNALLINGS = 64
NEVER = np.iinfo(np.int64).max


class Lineup:
    def __init__(self, carrier: Carrier) -> None:
        self._carrier = carrier
        self.readers: dict[int, PesReader] = {}
        self.aes3_readers: dict[Track, Aes3Reader] = {}
        self.programs: dict[int, Program] = {}
        # By program and then by PID.
        self.entries: dict[int, dict[int, Signalling]] = {}
        # For each PID, the offset from which a table tells what it holds.
        self.known_since = np.full(PIDS, NEVER)
        self.known_since[: PACKET.first_free_pid] = self.known_since[PACKET.null_pid] = 0
        # The PIDs whose payload nobody reads, which are most of a file.
        self.passed_over = np.zeros(PIDS, bool)
        self.passed_over[PACKET.null_pid] = True
        # The tracks that no program lists any longer: since when, and until when.
        self._dropped: dict[int, list[tuple[int, int]]] = {}
        # The first tables hold from the start of the file.
        self.is_opening = True

    def take(self, listing: Listing) -> None:
        number, new = listing.program, {each.pid: each for each in listing.entries}
        old, self.entries[number] = self.entries.get(number, {}), new
        check_count(max(len(self.entries), sum(map(len, self.entries.values()))))
        if new:
            if number not in self.programs:
                self.programs[number] = self._succeeded_by(new) or Program()
            self.programs[number].take_pcr_from(listing.entries[0].pcr_pid, listing.offset)
        for pid, entry in old.items():
            if pid not in new and pid in self.readers:
                self._withdraw(replace(entry, offset=listing.offset, is_withdrawn=True))
        for pid, entry in new.items():
            if entry != old.get(pid):
                self._list(entry, is_change=pid in old)

    def _succeeded_by(self, entries: dict[int, Signalling]) -> Program | None:
        """A new program that takes over the tracks of one that has ended goes on with its clock."""
        return next((self.readers[pid].program for pid in entries if self._is_dropped(pid)), None)

    def _is_dropped(self, pid: int) -> bool:
        return bool(self._dropped.get(pid)) and self._dropped[pid][-1][1] == NEVER

    def _withdraw(self, entry: Signalling) -> None:
        self._signal(entry)
        if not any(entry.pid in entries for entries in self.entries.values()):
            self._dropped.setdefault(entry.pid, []).append((entry.offset, NEVER))

    def _signal(self, entry: Signalling) -> None:
        reader = self.readers[entry.pid]
        reader.signallings = [*reader.signallings[-MOST_SIGNALLINGS:], entry]

    def _list(self, entry: Signalling, is_change: bool) -> None:
        pid, since = entry.pid, 0 if self.is_opening else entry.offset
        self.known_since[pid] = min(self.known_since[pid], since)
        reader = self.readers.get(pid)
        if self._is_dropped(pid):
            self._dropped[pid][-1], is_change = (self._dropped[pid][-1][0], entry.offset), True
        if reader and (first := reader.track.signalling) and first.program == entry.program:
            self._follow_codec(reader, first, entry)
        if entry.kind in ("video", "data"):
            self.passed_over[pid] = not reader
            if reader:
                self._signal(entry)
            return
        if not reader or (is_change and not reader.track.wanted):
            reader = self.add_reader(pid, since)
        track = reader.track
        if not track.signalling:
            self._declare(reader, entry)
        elif is_change:
            self._carrier.report(rules.PMT_CHANGE, entry.offset, f"{track.label} is signalled anew", track)
        self._signal(entry)

    def _follow_codec(self, reader: PesReader, first: Signalling, entry: Signalling) -> None:
        """What a PID holds after its PMT has given it to another codec is no damage to the first one."""
        codecs = self._carrier.request.codecs
        is_foreign = entry.is_foreign_to(codecs)
        if not first.is_foreign_to(codecs) and is_foreign != reader.is_lent:
            reader.lend_or_return(entry.offset)
            if is_foreign and reader.track.wanted:
                what = (
                    STREAM_TYPES[entry.stream_type].doc if entry.kind else entry.codec or entry.likely_codec
                )
                self._carrier.leave_unchecked(
                    f"the part of {reader.track.label} that its PMT declares as another codec ({what})"
                )

    def _declare(self, reader: PesReader, entry: Signalling) -> None:
        """Programs may share a stream. The first to list it gives it its clock and its language."""
        track, reader.program = reader.track, self.programs[entry.program]
        track.declare(entry)
        track.belong_to(reader.program.timeline, self._carrier.files, self._carrier.tracks)
        if entry.kind == "audio":
            track.contents.note(STREAM_TYPES[entry.stream_type].doc)
        if psi.FORMAT_IDENTIFIERS.named.bssd in entry.registrations:
            self.aes3_readers[track] = Aes3Reader(self._carrier, track)
            reader.program.keeps_phase = True
            track.carry_aes3()

    def add_reader(self, pid: int, since: int) -> PesReader:
        if len(self._carrier.tracks) == MOST_PIDS:
            raise ReadError(f"has more than {MOST_PIDS} elementary streams")
        track = self._carrier.add_track(Pid(self._carrier.name, pid))
        self.readers[pid], self.passed_over[pid] = PesReader(self._carrier, track, Program(), since), False
        return self.readers[pid]

    def check_listed(self, track: Pid, packets: Packets) -> None:
        """Reports the first PES packet that starts while no program lists the track."""
        if spans := self._dropped.get(track.pid or 0):
            opens, waiting = packets[packets.rows_with(PACKET.payload_unit_start_indicator)], []
            for since, until in spans:
                sent = opens.between(since, until).offset[:1]
                message = f"{track.label} is sent on after the PMT has dropped it"
                self._carrier.report(rules.DROPPED, sent, message, track)
                # One that has been reported stays as a span that no packet can fall in.
                waiting = [(NEVER if len(sent) else since, until)] if until == NEVER else []
            self._dropped[track.pid or 0] = waiting

    def believe_type(self, reader: PesReader, last: bool) -> None:
        """Outside Blu-ray, a private stream type may also stand for subtitles or cues, which are sections.

        It declares audio once its PID shows PES packets of audio. For a PID with no packets, another such
        PID in its program shows which convention the multiplexer follows.
        """
        track, entry = reader.track, reader.track.signalling
        if track.codec or not entry or not entry.likely_codec or track in self.aes3_readers:
            return
        is_absent = last and reader.last_offset is None
        if reader.has_audio_id or (is_absent and self._has_model(entry)):
            track.declare_codec(entry.likely_codec)
        if track.codec in self._carrier.request.codecs:
            track.limit_search(None)

    def _has_model(self, entry: Signalling) -> bool:
        return any(
            reader.has_audio_id
            and (other := reader.track.signalling)
            and other.program == entry.program
            and other.likely_codec in self._carrier.request.codecs
            and (other.stream_type == entry.stream_type or not entry.could_be_cues)
            for reader in self.readers.values()
        )
