"""The Matroska carrier. It reads the header, and then walks the file once for the blocks of its audio."""

import math
from collections.abc import Iterator
from functools import partial
from typing import BinaryIO

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.common import declared
from mlpkit.carriers.common.interleaving import Interleaver
from mlpkit.carriers.common.rules import RULES, SECOND_FILE
from mlpkit.carriers.matroska import checksums, resync
from mlpkit.carriers.matroska.blocks import Blocks, Clock
from mlpkit.carriers.matroska.header import Header, read_header
from mlpkit.carriers.matroska.structure import Structure
from mlpkit.carriers.matroska.syntax import IDS, kinds
from mlpkit.carriers.matroska.tracks import TRACK_TYPES, AudioTrack, numbered_entries
from mlpkit.carriers.matroska.video import timecode_of, video_of
from mlpkit.carriers.matroska.walking import Walk
from mlpkit.core.arrays import NO_BYTES, Bytes, Ints, ints, rows_of
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.elements import Action
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.seeking import SeekingFile, seeking
from mlpkit.files.source import CHUNK, Source

# A stretch covers at most this much of the file, so that progress is shown where there is little audio.
STRIDE = 128 << 20
# Seconds by which a stated length may honestly differ. The last frames of a lace have no times.
DURATION_SLACK = 1.0
# Compressed frames and stripped headers let a small file ask for endless work.
MOST_EXPANSION = 16
FREE_EXPANSION = 64 << 20

WHOLE_PASS = kinds({IDS.timestamp: Action.KEEP, IDS.ebml: Action.STOP})
WITHOUT_CHECKSUMS = kinds({IDS.timestamp: Action.KEEP, IDS.ebml: Action.STOP, IDS.crc32: Action.SKIP})


class Matroska(Carrier):
    name, rules, labels_tracks = "Matroska", RULES, True
    _header: Header
    _structure: Structure

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._has_video = self._is_open = False
        self._read: list[AudioTrack] = []
        self._mergers: dict[Track, Interleaver] = {}
        self._numbers: list[int] = []
        self._clock = Clock()

    def pieces(self) -> Iterator[Piece]:
        start = self.source.position
        with seeking(self.source) as file:
            self._header = read_header(file, start)
            self._open_tracks()
            self._open_timeline(file)
            self._structure, self._is_open = Structure(self, self._clock, self._numbers), True
            if self._read:
                yield from self._read_blocks(file)

    def _walk(self, file: SeekingFile, table: Ints = WHOLE_PASS) -> Walk:
        walk = Walk(file, table, self._header.end)
        walk.declared = self._numbers
        return walk

    def _open_tracks(self) -> None:
        every = self._header.segment.first(IDS.tracks).all(IDS.track_entry)
        if len(every) > declared.MOST_TRACKS:
            raise ReadError(f"has more than {declared.MOST_TRACKS} tracks")
        # A number that no block can hold matches none.
        self._numbers = sorted(
            {min(entry.number(IDS.track_number), np.iinfo(np.int64).max) for entry in every}
        )
        monos: dict[int, Track] = {}
        for index, entry in enumerate(numbered_entries(self._header)):
            if entry.number(IDS.track_type) != TRACK_TYPES.named.audio:
                continue
            audio = AudioTrack(self.name, self._header, entry, index)
            track, obstacle = audio.track, audio.encodings.obstacle
            if declared.is_read(self, track, audio.words) and obstacle:
                track.note(f"{audio.words} that is {obstacle}")
                track.wanted = False
                self.leave_unchecked(f"{track.name}, which is {obstacle}", track)
            if track.wanted:
                self._read.append(audio)
            if track.wanted and track.pcm and track.pcm.channels == 1:
                monos[index] = track
            else:
                self.add_track(track)
        self._mergers = declared.add_merged(self, monos)

    def _open_timeline(self, file: SeekingFile) -> None:
        for entry in numbered_entries(self._header):
            if entry.number(IDS.track_type) == TRACK_TYPES.named.video:
                self._has_video = True
                self.timeline.video = video_of(self._header, entry, self._walk(file, WITHOUT_CHECKSUMS))
                self.timeline.timecode = timecode_of(self._header, self.timeline.video)
                return

    def other_contents(self) -> list[str]:
        return super().other_contents() or declared.without_audio(self, self._has_video)

    def _outer(self, audio: AudioTrack) -> Track:
        """The track that the formats are given."""
        return self._mergers[audio.track].track if audio.track in self._mergers else audio.track

    def _read_blocks(self, file: SeekingFile) -> Iterator[Piece]:
        source, walk = self.source, self._walk(file)
        walk.horizon = min(source.limit or file.size, file.size)
        if self.sample_from:
            walk.leap_to(self.sample_from)
        self._room = FREE_EXPANSION + MOST_EXPANSION * file.size
        # The look at the first bytes may have met the limit already.
        source.cut_short = False
        while not (walk.has_ended or source.cut_short):
            if not (wanted := [audio for audio in self._read if self._outer(audio).wanted]):
                return
            walk.wanted = ints([audio.number for audio in wanted if audio.number in self._numbers])
            stretch = walk.advance(min(walk.position + STRIDE, walk.horizon))
            source.cut_short = not walk.has_ended and walk.position >= walk.horizon < file.size
            source.position = source.taken = file.size if walk.has_ended else min(walk.position, walk.horizon)
            source.progress(source.position, source.size)
            blocks = self._clock.blocks(stretch)
            self._structure.check(stretch, blocks)
            for audio in wanted:
                if len(rows := rows_of(blocks.track_number == audio.number)):
                    yield from self._pieces_of(audio, stretch.kept, blocks.only(rows))
            yield from self._merged()
        if walk.has_ended:
            self._check_end(file, walk)
        for audio in self._read:
            if audio.track not in self._mergers:
                yield Piece(audio.track, NO_BYTES, Runs.at(audio.last_block), audio.position, last=True)
        yield from self._merged(last=True, cut=walk.is_cut or source.cut_short)

    def _pieces_of(self, audio: AudioTrack, data: Bytes, blocks: Blocks) -> Iterator[Piece]:
        on_damage = partial(self._structure.report_blocks, blocks, self._outer(audio))
        for piece in audio.pieces(data, blocks, on_damage):
            self._room -= len(piece.data)
            if self._room < 0:
                raise ReadError(f"unpacks to more than {MOST_EXPANSION} times its size")
            if merger := self._mergers.get(audio.track):
                merger.add(piece)
                # Compressed frames can give many pieces from one stretch, which must not pile up.
                if len(piece.data) >= CHUNK:
                    yield from merger.pieces()
            else:
                yield piece

    def _merged(self, last: bool = False, cut: bool = False) -> Iterator[Piece]:
        for merger in dict.fromkeys(self._mergers.values()):
            yield from merger.pieces(last, cut)

    @property
    def can_be_sampled(self) -> bool:
        return True

    def position_at(self, offset: int, track: Track | None) -> float | None:
        # Bytes before the header are reported before there is a structure.
        ticks = self._structure.fault_ticks.get(offset, math.nan) if self._is_open else math.nan
        return None if math.isnan(ticks) else ticks * self._header.tick

    def _check_end(self, file: SeekingFile, walk: Walk) -> None:
        if walk.stopped_at == IDS.ebml:
            self._structure.fault_ticks = {walk.position: self._structure.last_ticks}
            self.report(SECOND_FILE, walk.position, "only the first of the joined files was read")
            self.leave_unchecked(f"a second file, which starts at byte {walk.position:,}")
        if walk.trailer_at is not None and not resync.is_all_zeros(file, walk.trailer_at):
            self.leave_unchecked(f"{file.size - walk.trailer_at:,} bytes after the end of the Matroska file")
        for audio in self._read:
            if (track := self._outer(audio)).wanted:
                stated = audio.stated_seconds(is_alone=len(self._numbers) == 1)
                self._structure.fault_ticks = {audio.last_block: audio.reached / self._header.tick}
                name, offset = audio.track.name, audio.last_block
                declared.check_length(self, track, name, offset, audio.reached, stated, DURATION_SLACK)

    def finish_edit(self, track: Track, source: BinaryIO, output: BinaryIO) -> None:
        checksums.renew(self._walk(SeekingFile(source)), output)
