"""The Matroska carrier. It reads the header, and then walks the file once for the blocks of its audio."""

import math
from collections.abc import Iterator
from functools import partial
from typing import BinaryIO

import numpy as np

from mlpkit.carriers import declared
from mlpkit.carriers.base import Carrier
from mlpkit.carriers.container_rules import DAMAGED, RULES, SECOND_FILE
from mlpkit.carriers.interleaving import Interleaver
from mlpkit.carriers.matroska import checksums, resync
from mlpkit.carriers.matroska.blocks import Blocks, Clock
from mlpkit.carriers.matroska.header import Header, read_header
from mlpkit.carriers.matroska.syntax import IDS, KIND_OF, kinds, name_of
from mlpkit.carriers.matroska.tracks import TRACK_TYPES, AudioTrack, numbered_entries
from mlpkit.carriers.matroska.video import timecode_of, video_of
from mlpkit.carriers.matroska.walking import CLUSTER, Stretch, Walk
from mlpkit.core.arrays import NO_BYTES, Ints, distinct, ints, is_among, preceding, rows_of
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.elements import Action
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.seeking import SeekingFile, seeking
from mlpkit.files.source import Source

# A stretch covers at most this much of the file, so that progress is shown where there is little audio.
STRIDE = 128 << 20
# Seconds by which a stated length may honestly differ. The last frames of a lace have no times.
DURATION_SLACK = 1.0
# Compressed frames and stripped headers let a small file ask for endless work.
MOST_EXPANSION = 16
FREE_EXPANSION = 64 << 20
MOST_UNDECLARED = 100

WHOLE_PASS = kinds({IDS.timestamp: Action.KEEP, IDS.ebml: Action.STOP})
WITHOUT_CHECKSUMS = kinds({IDS.timestamp: Action.KEEP, IDS.ebml: Action.STOP, IDS.crc32: Action.SKIP})


class Matroska(Carrier):
    name, rules, labels_tracks = "Matroska", RULES, True
    _header: Header

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._has_video = False
        self._read: list[AudioTrack] = []
        self._mergers: dict[Track, Interleaver] = {}
        self._numbers: list[int] = []
        self._undeclared: set[int] = set()
        # The offsets of the last fault in the structure, and of the last checksum that failed.
        self._last_break = self._last_failed_sum = -1
        # The ticks of the last block so far, and of each fault that is being reported.
        self._last_ticks = 0.0
        self._fault_ticks: dict[int, float] = {}
        self._clock = Clock()

    def pieces(self) -> Iterator[Piece]:
        start = self.source.position
        with seeking(self.source) as file:
            self._header = read_header(file, start)
            self._open_tracks()
            self._open_timeline(file)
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
        mergers = list(dict.fromkeys(self._mergers.values()))
        room = FREE_EXPANSION + MOST_EXPANSION * file.size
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
            self._check_structure(stretch, blocks)
            for audio in wanted:
                own = blocks.only(rows_of(blocks.track_number == audio.number))
                for piece in audio.pieces(
                    stretch.kept, own, partial(self._report_blocks, own, self._outer(audio))
                ):
                    if (room := room - len(piece.data)) < 0:
                        raise ReadError(f"unpacks to more than {MOST_EXPANSION} times its size")
                    if merger := self._mergers.get(audio.track):
                        merger.add(piece)
                        yield from merger.pieces()
                    else:
                        yield piece
        if walk.has_ended:
            self._check_end(file, walk)
        for audio in self._read:
            if audio.track not in self._mergers:
                yield Piece(audio.track, NO_BYTES, Runs.at(audio.last_block), audio.position, last=True)
        for merger in mergers:
            yield from merger.pieces(last=True, cut=walk.is_cut or source.cut_short)

    def position_at(self, offset: int, track: Track | None) -> float | None:
        ticks = self._fault_ticks.get(offset, math.nan)
        return None if math.isnan(ticks) else ticks * self._header.tick

    def _report_at(self, offset: int, ticks: float, message: str) -> None:
        self._fault_ticks = {offset: ticks}
        self.report(DAMAGED, offset, message)

    def _report_blocks(self, blocks: Blocks, track: Track | None, rows: Ints, message: str) -> None:
        starts = blocks.start[rows]
        self._fault_ticks = dict(zip(starts.tolist(), blocks.ticks[rows].tolist(), strict=True))
        self.report(DAMAGED, starts, message, track)

    def _check_structure(self, stretch: Stretch, blocks: Blocks) -> None:
        timed = rows_of(~np.isnan(blocks.ticks))
        self._check_sums(stretch, blocks)
        if len(timed) < len(blocks.start):
            starts = blocks.cluster_start
            is_first = np.isnan(blocks.ticks) & (starts != preceding(starts, -1))
            orphans = starts[is_first & (starts > self._last_break)]
            self._fault_ticks = {}
            self.report(
                DAMAGED, orphans, "a Cluster has blocks before any Timestamp, so their times are unknown"
            )
            self._last_break = int(orphans.max(initial=self._last_break))
        strangers = rows_of(~is_among(blocks.track_number, ints(self._numbers)))
        for number in distinct(blocks.track_number[strangers])[:MOST_UNDECLARED].tolist():
            if number not in self._undeclared and len(self._undeclared) < MOST_UNDECLARED:
                self._undeclared.add(number)
                message = (
                    f"a block names track number {number}, which is not declared; all such were left out"
                )
                self._report_blocks(blocks, None, rows_of(blocks.track_number == number)[:1], message)
        if len(timed):
            self._last_ticks = float(blocks.ticks[timed[-1]])
        if broken := stretch.broken:
            self._last_break = broken.offset
            self._report_at(broken.offset, self._last_ticks, broken.message)

    def _check_sums(self, stretch: Stretch, blocks: Blocks) -> None:
        """A checksum also covers those inside its element, so only the innermost that fails is reported."""
        sums = stretch.sums
        failed = rows_of(sums.computed != sums.stored)
        if not len(failed):
            return
        starts = sums.start[failed]
        failed = failed[preceding(starts, self._last_failed_sum) < starts]
        self._last_failed_sum = int(starts[-1])
        starts, kind, ends = sums.start[failed], sums.kind[failed], sums.end[failed]
        last_block = np.searchsorted(blocks.start, ends)
        ticks = np.select(
            [kind == CLUSTER, kind == KIND_OF[IDS.block_group]],
            [self._clock.cluster_ticks_before(ends), np.append(self._last_ticks, blocks.ticks)[last_block]],
            math.nan,
        )
        self._fault_ticks = dict(zip(starts.tolist(), ticks.tolist(), strict=True))
        sizes = ends - starts
        self.report(
            DAMAGED,
            starts,
            lambda hit: f"the CRC-32 of this {name_of(kind[hit])} of {sizes[hit]:,} bytes fails",
        )

    def _check_end(self, file: SeekingFile, walk: Walk) -> None:
        if walk.stopped_at == IDS.ebml:
            self._fault_ticks = {walk.position: self._last_ticks}
            self.report(SECOND_FILE, walk.position, "only the first of the joined files was read")
            self.leave_unchecked(f"a second file, which starts at byte {walk.position:,}")
        if walk.trailer_at is not None and not resync.is_all_zeros(file, walk.trailer_at):
            self.leave_unchecked(f"{file.size - walk.trailer_at:,} bytes after the end of the Matroska file")
        for audio in self._read:
            if (track := self._outer(audio)).wanted:
                stated = audio.stated_seconds(is_alone=len(self._numbers) == 1)
                self._fault_ticks = {audio.last_block: audio.reached / self._header.tick}
                name, offset = audio.track.name, audio.last_block
                declared.check_length(self, track, name, offset, audio.reached, stated, DURATION_SLACK)

    def finish_edit(self, track: Track, source: BinaryIO, output: BinaryIO) -> None:
        checksums.renew(self._walk(SeekingFile(source)), output)
