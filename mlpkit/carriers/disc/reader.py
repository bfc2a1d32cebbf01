"""Reads the clips of a playlist one at a time, and puts their audio on the playlist's timeline."""

from __future__ import annotations

import os
from bisect import bisect_left, bisect_right
from collections.abc import Generator, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from mlpkit.carriers import sniff
from mlpkit.carriers.base import HEAD, Carrier, Request
from mlpkit.carriers.common.container import MOST_TRACKS
from mlpkit.carriers.common.rules import ENCRYPTED
from mlpkit.carriers.disc import rules
from mlpkit.carriers.disc.held import Marks
from mlpkit.carriers.disc.kind import EncryptedError
from mlpkit.carriers.disc.order import StartOrder
from mlpkit.carriers.disc.playlist import AUDIO_SLACK, VIDEO_SLACK, Audio, Item, read_playlist
from mlpkit.carriers.disc.splicer import MARGIN, Splicer
from mlpkit.carriers.ts.clock import TICKS, ticks_between
from mlpkit.carriers.ts.stream import TransportStream
from mlpkit.core.errors import ReadError, RuinedError, UsageError
from mlpkit.core.findings.file_rules import EMPTY_TRACK
from mlpkit.core.findings.rules import Hits, Rule
from mlpkit.core.stream.origins import FileMap, InLaterFile
from mlpkit.core.stream.timeline import Video
from mlpkit.core.stream.tracks import Declaration, Piece, Track
from mlpkit.core.text import abridged, counted
from mlpkit.core.timecode import span_words
from mlpkit.files.discs import clips_beside
from mlpkit.files.freeing import freed_between
from mlpkit.files.several import InTurn
from mlpkit.files.source import Progress, Source

EDIT_REFUSAL = (
    "its audio is spread over clips that other playlists may share; "
    "edit a clip by itself, or run `mlpkit extract` on the playlist and edit the result"
)


class PlaylistReader(Carrier):
    name, rules = "Blu-ray playlist", rules.RULES
    labels_tracks = joins_clips = True

    def __init__(
        self, source: Source, path: str, request: Request, limit: int | None, progress: Progress | None
    ) -> None:
        if source.is_live or not os.path.isfile(path):
            raise UsageError("a playlist must be given by its path, so that its clips can be found")
        self.playlist = playlist = read_playlist(source)
        clips = clips_beside(path)
        self._paths = [clips.get(item.clip) for item in playlist.items]
        self._clips, self._left = InTurn(self._paths, progress), limit
        names = (found or item.clip for found, item in zip(self._paths, playlist.items, strict=True))
        super().__init__(self._clips, request, FileMap.apart((path, *names)))
        if playlist.video_rate:
            self.state_video(Video(playlist.video_rate, 0, playlist.duration))
        # A viewer's choice of a stream goes by its place in each item's table, and its PID may change.
        self._by_choice: dict[tuple[int, str | None], Track] = {}
        self._splicers: dict[Track, Splicer] = {}
        self._unreadable: dict[str, str] = {}
        # The longest item says what a stream is, as a logo before the film may have another language.
        for item in sorted(playlist.items, key=lambda item: item.start - item.end):
            for choice, audio in enumerate(item.audio):
                if (choice, audio.codec) not in self._by_choice and audio.pid is not None:
                    self._by_choice[choice, audio.codec] = self._new_track(audio)
        self._name_the_rest()

    def _new_track(self, audio: Audio) -> Track:
        if len(self.tracks) == MOST_TRACKS:
            raise ReadError(f"has more than {MOST_TRACKS} tracks")
        declaration = Declaration(codec=audio.codec, language=audio.language)
        track = Track(self.name, None, declaration, pid=audio.pid, tick=1 / TICKS, edit_refusal=EDIT_REFUSAL)
        if audio.codec in self.request.codecs:
            self._splicers[track] = Splicer(self, track, self.request.probe)
        else:
            track.contents.note(audio.words)
        return self.add_track(track)

    def _name_the_rest(self) -> None:
        items = self.playlist.items
        if any(item.clock_id for item in items):
            raise ReadError("plays a later time base of a clip, which mlpkit cannot find; give it the clips")
        if (angles := max((item.angles for item in items), default=1)) > 1:
            self.leave_unchecked(f"the clips of {counted(angles - 1, 'further angle')}")
        if any(audio.pid is None for item in items for audio in item.audio):
            self.leave_unchecked("the audio streams that are in the clips of sub-paths")
        if any(item.has_secondary_audio for item in items):
            self.leave_unchecked("the secondary audio; give the clips for that")
        if self._splicers:
            self.leave_unchecked("how each clip signals and delivers its streams; verify the clips for that")

    def other_contents(self) -> list[str]:
        return super().other_contents() if self.tracks else ["no audio"]

    def omissions_of(self, track: Track) -> Iterator[str]:
        yield from self._splicers[track].omissions()
        own = track.declaration.language
        others = {
            f"{item.clip} ({audio.language})": None
            for item in self.playlist.items
            for choice, audio in enumerate(item.audio)
            if self._by_choice.get((choice, audio.codec)) is track and audio.language not in (own, None)
        }
        if own and others:
            yield f"the playlist gives this stream another language than {own} in {abridged(list(others))}"

    def _pieces(self) -> Iterator[Piece]:
        order = StartOrder()
        return order.arranged(self._spliced(order))

    def _spliced(self, order: StartOrder) -> Iterator[Piece]:
        for item in freed_between(self.playlist.items if self._splicers else ()):
            splicers = {
                audio.pid: self._splicers[track]
                for choice, audio in enumerate(item.audio)
                if (track := self._by_choice.get((choice, audio.codec))) in self._splicers and audio.pid
            }
            order.expect(splicer.track for splicer in splicers.values())
            for splicer in splicers.values():
                splicer.begin(item)
            was_read = yield from self._read(item, splicers)
            for splicer in splicers.values():
                yield from splicer.end_item()
                if was_read and not splicer.has_audio_in_item and splicer.track.wanted:
                    message = (
                        f"the playlist lists {splicer.track.label} for {item.clip}, which has no audio in it"
                    )
                    self.report(EMPTY_TRACK, self._start_of(item), message, None, item.start)
            if self.reading.cut_short:
                break
        if self._splicers and len(self._unreadable) == len({item.clip for item in self.playlist.items}):
            raise RuinedError(f"has no clip that can be read: {abridged(list(self._unreadable.values()))}")
        for splicer in self._splicers.values():
            yield from splicer.finish()

    def _start_of(self, item: Item) -> int:
        return self.files.starts[item.number + 1]

    def _read(self, item: Item, splicers: dict[int, Splicer]) -> Generator[Piece, None, bool]:
        """Says whether the clip was read as far as the item goes."""
        path = self._paths[item.number]
        try:
            if not path or not os.path.isfile(path):
                raise ReadError("is missing")
            with self._clips.reading(item.number) as source:
                yield from self._read_clip(item, self._open(source), splicers)
        except ReadError as error:
            rule = ENCRYPTED if isinstance(error, EncryptedError) else rules.UNREADABLE_CLIP
            self.report(rule, self._start_of(item), f"{item.clip} {error}", None, item.start)
            self.leave_unchecked(f"{item.clip}, which {error}")
            self._unreadable[item.clip] = f"{item.clip} {error}"
            return False
        return not self.reading.cut_short

    def _open(self, source: Source) -> TransportStream:
        is_blank = len(head := source.peek(HEAD)) and not head.any()
        if isinstance(clip := sniff.carrier_for(source, self.request), TransportStream):
            return clip
        raise ReadError("holds only zeros" if is_blank else "is not a transport stream")

    def _read_clip(self, item: Item, clip: TransportStream, splicers: dict[int, Splicer]) -> Iterator[Piece]:
        clip.listen(partial(self._pass_on, item, clip, splicers))
        taken, first, last = 0, np.inf, -np.inf
        for piece in clip.pieces():
            stamps, splicer = piece.track.stamps, splicers.get(piece.track.pid or 0)
            own = stamps.at >= piece.position
            marks = Marks(stamps.at, stamps.seconds + _shift(item, clip), stamps.spliced).where(own)
            stamps.forget_before(piece.position + len(piece.data))
            first, last = marks.seconds.min(initial=first), marks.seconds.max(initial=last)
            if not splicer or splicer.is_past_item:
                piece.track.give_up()
            else:
                origin = InLaterFile(piece.origin, self._start_of(item))
                yield from splicer.add(replace(piece, origin=origin, last=False), marks)
            if self._left is not None and last >= item.start:
                self._left -= clip.source.position - taken
                if self._left <= 0:
                    self._clips.stop()
            taken = clip.source.position
            if self.reading.cut_short or (splicers and all(each.is_past_item for each in splicers.values())):
                last = np.inf
                break
        for words in clip.unchecked:
            self.leave_unchecked(f"in {item.clip}, {words}")
        self._check_length(item, clip, first, last)

    def _check_length(self, item: Item, clip: TransportStream, first: float, last: float) -> None:
        video, slack = clip.timeline.video, AUDIO_SLACK
        if video and video.end is not None:
            first, last, slack = video.start + _shift(item, clip), video.end + _shift(item, clip), VIDEO_SLACK
        if first > last:
            return
        for missing, words, position in (
            (first - item.start, "starts {} after", item.start),
            (item.end - last, "ends {} before", max(last, item.start)),
        ):
            if missing > slack:
                message = f"{item.clip} {words.format(span_words(missing))} the part that the playlist plays"
                self.report(rules.SHORT_CLIP, self._start_of(item), message, None, position)

    def _pass_on(
        self,
        item: Item,
        clip: TransportStream,
        splicers: dict[int, Splicer],
        rule: Rule,
        hits: Hits,
        track: Track | None,
    ) -> None:
        """Faults in streams and in parts of the clip that the playlist does not play are none of its own."""
        splicer = splicers.get(track.pid or 0) if track else None
        if track and not splicer:
            return
        shift = _shift(item, clip)

        def position_of(hit: int) -> float:
            found = hits.position(hit) if hits.position else None
            return item.start if found is None else found + shift

        every = range(len(hits.rows))
        own = every[
            bisect_left(every, item.start - MARGIN, key=position_of) : bisect_right(
                every, item.end + MARGIN, key=position_of
            )
        ]
        self.report(
            rule,
            self._start_of(item) + hits.rows[own.start : own.stop],
            lambda hit: hits.message(own[hit]),
            splicer.track if splicer else None,
            lambda hit: position_of(own[hit]),
        )


def _shift(item: Item, clip: TransportStream) -> float:
    """From the clip's timeline to the playlist's."""
    in_time = int(item.in_seconds * TICKS)
    origin = in_time if clip.origin is None else clip.origin
    return item.start + float(ticks_between(in_time, np.array([origin]))[0]) / TICKS
