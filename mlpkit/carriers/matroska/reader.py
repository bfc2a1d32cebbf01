"""The Matroska carrier. It reads the header, and then walks the file once for the blocks of its audio."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import BinaryIO

import numpy as np

from mlpkit.carriers.base import Request
from mlpkit.carriers.common.container import MOST_TRACKS, Container
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.carriers.matroska import checksums, resync
from mlpkit.carriers.matroska.blocks import Blocks, ClusterClock
from mlpkit.carriers.matroska.header import Header, read_header
from mlpkit.carriers.matroska.structure import StructureCheck
from mlpkit.carriers.matroska.syntax import IDS, kinds
from mlpkit.carriers.matroska.tracks import TRACK_TYPES, AudioTrack, numbered_entries, unusable_entries
from mlpkit.carriers.matroska.video import VideoTrack, timecode_of
from mlpkit.carriers.matroska.walking import Walk
from mlpkit.core.arrays import NO_BYTES, Bytes, Ints, ints, rows_of
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.ebml.terms import Action
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK, Source, seeking

# A listing covers at most this much of the file, so that progress is shown where there is little audio.
STRIDE = 128 << 20
# Seconds by which a stated length may honestly differ. The last frames of a lace have no times.
DURATION_SLACK = 1.0
WHOLE_PASS = kinds({IDS.timestamp: Action.KEEP, IDS.ebml: Action.STOP})
WITHOUT_CHECKSUMS = kinds({IDS.timestamp: Action.KEEP, IDS.ebml: Action.STOP, IDS.crc32: Action.SKIP})


class Matroska(Container):
    name, can_be_sampled, takes_pcm = "Matroska", True, True
    _header: Header
    _structure: StructureCheck

    def __init__(self, source: Source, request: Request) -> None:
        super().__init__(source, request)
        self._read: list[AudioTrack] = []
        self._numbers: list[int] = []
        self._clock = ClusterClock()
        self._video: VideoTrack | None = None

    def _pieces(self) -> Iterator[Piece]:
        start = self.source.position
        with seeking(self.source) as file:
            self._header = read_header(file, start)
            self._open_tracks()
            self._open_timeline(file)
            unusable = unusable_entries(self._header)
            self._structure = StructureCheck(self, self._clock, self._numbers, unusable, self._header.tick)
            if unusable and not any(self.is_expected(audio.track) for audio in self._read):
                number, cause = next(iter(unusable.items()))
                raise self.unreadable(f"track number {number} cannot be used, since {cause}")
            if self._read:
                yield from self._read_blocks(file)

    def _walk(self, file: SeekingFile, table: Ints = WHOLE_PASS) -> Walk:
        walk = Walk(file, table, self._header.end)
        walk.declared = self._numbers
        return walk

    def _open_tracks(self) -> None:
        every = self._header.segment.first(IDS.tracks).all(IDS.track_entry)
        if len(every) > MOST_TRACKS:
            raise ReadError(f"has more than {MOST_TRACKS} tracks")
        # A number that no block can hold matches none.
        self._numbers = sorted(
            {min(entry.number(IDS.track_number), np.iinfo(np.int64).max) for entry in every}
        )
        tracks: dict[int, Track] = {}
        for index, entry in enumerate(numbered_entries(self._header)):
            if entry.number(IDS.track_type) != TRACK_TYPES.named.audio:
                continue
            audio = AudioTrack(self.name, self._header, entry, index)
            tracks[index] = track = audio.track
            if self.is_read(track, audio.words) and (obstacle := audio.encodings.obstacle):
                if self.is_expected(track):
                    track.contents.note(f"{audio.words} that is {obstacle}")
                    self.leave_unchecked(f"{track.name}, which is {obstacle}", track)
                track.give_up()
            if track.wanted:
                self._read.append(audio)
        self.add_audio_tracks(tracks)

    def _open_timeline(self, file: SeekingFile) -> None:
        for entry in numbered_entries(self._header):
            if entry.number(IDS.track_type) == TRACK_TYPES.named.video:
                self._has_video_track = True
                self._video = VideoTrack(self._header, entry)
                self.state_video(self._video.open(self._walk(file, WITHOUT_CHECKSUMS)))
                if self.timeline.video:
                    self.timeline.timecode = timecode_of(self._header, self.timeline.video)
                    return

    def _read_blocks(self, file: SeekingFile) -> Iterator[Piece]:
        source, walk = self.source, self._walk(file)
        walk.horizon = min(source.limit or file.size, file.size)
        if self.request.sample_from:
            walk.leap_to(self.request.sample_from)
        while not (walk.has_ended or source.cut_short):
            if not (wanted := [audio for audio in self._read if self.outer(audio.track).wanted]):
                return
            walk.wanted = ints([audio.number for audio in wanted if audio.number in self._numbers])
            listing = walk.advance(min(walk.position + STRIDE, walk.horizon))
            if not walk.has_ended and walk.position >= walk.horizon < file.size:
                source.meet_limit()
            source.reach(file.size if walk.has_ended else min(walk.position, walk.horizon))
            blocks = self._clock.blocks(listing)
            if walk.position < walk.horizon and not (walk.has_ended or listing.broken):
                walk.expect(min(walk.position + STRIDE, walk.horizon))
            self._structure.check(listing, blocks)
            if self._video:
                self._video.follow(blocks)
            for audio in wanted:
                if len(rows := rows_of(blocks.track_number == audio.number)):
                    yield from self._pieces_of(audio, listing.kept, blocks.only(rows))
            yield from self.merged_pieces()
        if walk.has_ended:
            self._state_end(file, walk)
        for audio in self._read:
            if not self.interleaver_of(audio.track):
                yield Piece(audio.track, NO_BYTES, Runs.at(audio.last_block), audio.position, last=True)
        yield from self.merged_pieces(last=True, cut=walk.is_cut or source.cut_short)

    def _pieces_of(self, audio: AudioTrack, data: Bytes, blocks: Blocks) -> Iterator[Piece]:
        on_damage = partial(self._structure.report_blocks, blocks, self.outer(audio.track))
        for piece in audio.pieces(data, blocks, on_damage):
            self.expansion.spend(len(piece.data))
            if interleaver := self.interleaver_of(audio.track):
                interleaver.add(piece)
                # Compressed frames can give many pieces from one listing, which must not pile up.
                if len(piece.data) >= CHUNK:
                    yield from interleaver.pieces()
            else:
                yield piece

    def _state_end(self, file: SeekingFile, walk: Walk) -> None:
        if self._video:
            self._video.end(self.timeline)
        if walk.stopped_at == IDS.ebml:
            self.report_second_file(walk.position, self._structure.reached)
        if walk.trailer_at is not None and not resync.is_all_zeros(file, walk.trailer_at):
            self.leave_unchecked(f"{file.size - walk.trailer_at:,} bytes after the end of the Matroska file")
        for audio in self._read:
            if self.is_expected(track := self.outer(audio.track)):
                self.state_length(
                    StatedLength(
                        name=audio.track.label,
                        stated=audio.stated_seconds(is_alone=len(self._numbers) == 1),
                        stored=audio.reached,
                        precision=DURATION_SLACK,
                        offset=audio.last_block,
                        position=audio.reached,
                        track=track,
                    )
                )

    def finish_edit(self, tracks: Collection[Track], source: BinaryIO, output: BinaryIO) -> None:
        checksums.renew(self._walk(SeekingFile(source)), output)
