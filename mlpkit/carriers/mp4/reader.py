"""MP4 and QuickTime: every stored sample of each sound track is read, whatever an edit list shows."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from mlpkit.carriers.common.container import Container
from mlpkit.carriers.common.extents import ExtentReader
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.carriers.mp4 import timing
from mlpkit.carriers.mp4.boxes import KINDS, Box, Boxes, BrokenBox
from mlpkit.carriers.mp4.fragments import Fragments, Run
from mlpkit.carriers.mp4.movie import HANDLERS, MediaTrack, Movie, read_movie
from mlpkit.carriers.mp4.outline import Break, Fault, landmark, outline
from mlpkit.carriers.mp4.sound import DURATION_SLACK, SoundTrack
from mlpkit.core.stream.timeline import FARTHEST
from mlpkit.core.stream.tracks import Piece
from mlpkit.core.text import numbered
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import seeking

# The start of each track and the video's rate are looked for this far into the fragments.
RUNS_PREVIEWED = 256
BOXES_PREVIEWED = 256


class Mp4(Container):
    name, can_be_sampled, takes_pcm = "MP4/MOV", True, True

    def _pieces(self) -> Iterator[Piece]:
        self._start = self.source.position
        self._cut: Break | None = None
        self._video: MediaTrack | None = None
        with seeking(self.source) as file:
            self._boxes = Boxes(file, self._complain)
            self._moov = self._find_movie()
            try:
                movie = read_movie(self._boxes, self._moov)
            except BrokenBox as broken:
                raise self.unreadable(broken.cause) from None
            self._sounds = self._sound_tracks(movie)
            self._shift = self._fill_timeline(movie, file)
            self._reader = ExtentReader(self, file, {each.media.number: each.track for each in self._sounds})
            self._sounds = [each for each in self._sounds if each.media.number in self._reader.queues]
            for sound in self._sounds:
                self._reader.queues[sound.media.number].table = sound.table(self._start, self._shift)
            yield from self._reader.pieces(self._walk(movie))
            for sound in self._sounds:
                sound.name_if_unknown()

    def _complain(self, offset: int, cause: str, position: float | None = None) -> None:
        """A cut breaks every box that it runs through, but is one fault."""
        if not (self._cut and offset >= self._cut_from):
            self.report_damage(offset, f"the structure is broken: {cause}", position)

    def _find_movie(self) -> Box:
        cause = "it has no moov box, which lists the samples"
        for item in outline(self._boxes, self._start):
            if isinstance(item, Box):
                if item.kind == KINDS.moov:
                    self._cut_from = item.start
                    return item
            elif item.fault is Fault.CUT:
                self._cut = item
                cause = f"the file is cut short before its moov box, which lists the samples; {item.cause}"
            elif item.fault is Fault.BROKEN:
                self._complain(item.offset, item.cause)

        raise self.unreadable(cause)

    def _sound_tracks(self, movie: Movie) -> list[SoundTrack]:
        sounds = []
        for media in (each for each in movie.tracks if each.handler == HANDLERS.sound):
            try:
                sounds.append(SoundTrack(self, movie.boxes, media))
            except BrokenBox as broken:
                movie.boxes.complain(broken.offset, f"{broken.cause}, so track {media.number} cannot be read")
        if not sounds and (self.is_damaged or self._cut):
            raise self.unreadable("the moov box is damaged, and no sound track in it is whole")
        return sounds

    def _fragments(self, boxes: Boxes, movie: Movie) -> Fragments:
        return Fragments(
            boxes, movie, {each.media.id: each.frame_bytes for each in self._sounds}, self._start
        )

    def _first_runs(self, movie: Movie) -> list[Run]:
        """Their faults are reported when the walk comes to them."""
        quiet = Boxes(self._boxes.file, lambda offset, cause: None)
        fragments = self._fragments(quiet, movie)
        items = islice(outline(quiet, self._moov.end, reach=0), BOXES_PREVIEWED * movie.is_fragmented)
        moofs = (item for item in items if isinstance(item, Box) and item.kind == KINDS.moof)
        return list(islice((run for moof in moofs for run in fragments.runs(moof)), RUNS_PREVIEWED))

    def _fill_timeline(self, movie: Movie, file: SeekingFile) -> float:
        """Gives the seconds by which the movie is moved, since fragments of a longer one start at 0 too."""
        runs, shift = self._first_runs(movie), 0.0
        own = {media.id: [run for run in runs if run.track_id == media.id] for media in movie.tracks}
        if runs and not any(each.has_table for each in self._sounds):
            starts = [
                own[each.id][0].samples.times[0] / each.timescale + each.shift
                for each in movie.tracks
                if own[each.id]
            ]
            shift = -max(float(min(starts)), 0.0)
        tick = max((each.edit_tick for each in movie.tracks if each.delay), default=0.0)
        for media in sorted(movie.tracks, key=lambda each: not each.is_enabled):
            try:
                if media.handler == HANDLERS.video and not (self.timeline.video and self.timeline.video.rate):
                    self._has_video_track = True
                    if video := timing.video_of(movie.boxes, media, own[media.id]):
                        self._video = media
                        self._video_from = float(own[media.id][0].samples.times[0]) if own[media.id] else 0.0
                        self.state_video(video._replace(start=video.start + shift, tick=tick))
                elif media.handler == HANDLERS.timecode and not self.timeline.timecode:
                    self.timeline.timecode = timing.timecode_of(
                        movie.boxes, media, own[media.id], file, self._start
                    )
            except BrokenBox as broken:
                movie.boxes.complain(broken.offset, broken.cause)
        return shift

    def _walk(self, movie: Movie) -> Iterator[None]:
        """Goes through what follows the `moov` box, once the samples that it lists are queued."""
        reader, fragments = self._reader, self._fragments(self._boxes, movie)
        sounds = {each.media.id: each for each in self._sounds}
        fragments.ends |= {id: each.end_tick for id, each in sounds.items()}
        start, size = self._moov.end, self._boxes.file.size
        if movie.is_fragmented and self.request.sample_from > start:
            start = landmark(self._boxes, self.request.sample_from, self.source.limit or size) or size
        for item in outline(self._boxes, start, reader.limit):
            if isinstance(item, Break):
                self._meet(item, movie)
            elif item.kind in (KINDS.ftyp, KINDS.moov):
                self.report_second_file(item.start)
                break
            elif item.kind == KINDS.mdat and movie.is_fragmented:
                self._judge_listed(item, fragments.farthest)
            elif item.kind == KINDS.moof:
                if reader.limit and item.start > start + reader.limit:
                    self.source.meet_limit()
                    return
                self._cut_from = item.start
                for run in fragments.runs(item):
                    if sound := sounds.get(run.track_id):
                        reader.queues[sound.media.number].put(sound.extents(run.samples, self._shift))
                self.source.reach(item.end)
                yield None
        if self._video and movie.is_fragmented and self.timeline.video:
            seconds = (fragments.ends[self._video.id] - self._video_from) / self._video.timescale
            self.timeline.end_video(min(self.timeline.video.start + seconds, FARTHEST))
        self._judge_end(movie, fragments)

    def _reached(self) -> float:
        ends = (each.end_tick / each.media.timescale + each.media.shift for each in self._sounds)
        return max(ends) + self._shift

    def _meet(self, found: Break, movie: Movie) -> None:
        if found.fault is Fault.CUT:
            self._cut, self._cut_from = found, found.offset
            self._reader.is_cut = movie.is_fragmented
        elif found.fault is Fault.BROKEN or movie.is_fragmented:
            self._complain(found.offset, found.cause, self._reached() if movie.is_fragmented else None)
        elif any(each.end_offset > found.offset for each in self._sounds):
            self._complain(found.offset, "no box starts here, though samples follow")

    def _judge_listed(self, mdat: Box, farthest: int) -> None:
        """If a fragment's last boxes are misnamed, only its samples are left to show that they were there."""
        is_in_tables = not farthest and any(each.has_table for each in self._sounds)
        if mdat.end > max(farthest, mdat.body) and not (is_in_tables or self.is_damaged or self._cut):
            size = mdat.end - max(farthest, mdat.body)
            self._complain(
                mdat.start, f"no fragment lists the last {size:,} bytes of this mdat box", self._reached()
            )

    def _judge_end(self, movie: Movie, fragments: Fragments) -> None:
        queues, size = self._reader.queues, self._boxes.file.size
        overruns = {number: queue.overrun for number, queue in queues.items() if queue.overrun}
        first = min((seconds for _, seconds in overruns.values()), default=self._reached())
        if self._cut:
            self.report_damage(size, f"the file is cut short: {self._cut.cause}", first)
        elif overruns and not self.is_damaged:
            tracks = numbered("track", list(overruns))
            self.report_damage(size, f"the file is cut short: samples of {tracks} lie past its end", first)
        elif movie.is_fragmented:
            longest = max(fragments.ends[each.id] / each.timescale + each.delay for each in movie.tracks)
            self.state_length(
                StatedLength(
                    name="the last fragment",
                    stated=movie.duration,
                    stored=longest,
                    precision=DURATION_SLACK,
                    offset=size,
                    position=longest,
                    track=None,
                )
            )
        else:
            for sound in self._sounds:
                if (queue := queues[sound.media.number]).is_open and self.is_expected(queue.output):
                    self.state_length(sound.stated_length(queue.output))
