"""Reads two mono files side by side, as the left and the right channel of one track.

Each file is read by its own carrier, and an offset leads back to the file of the channel that it belongs to.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from mlpkit.carriers import sniff
from mlpkit.carriers.base import Carrier, Request
from mlpkit.carriers.common.interleaving import Interleaver
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.findings.rules import Hits, Rule
from mlpkit.core.stream.origins import FileMap, InLaterFile
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.files.lists import OpenFiles
from mlpkit.files.several import SideBySide
from mlpkit.files.source import Progress, Source

# Seconds by which the two files may differ, as when one was padded to an even size.
LENGTH_SLACK = 0.001
EDIT_REFUSAL = "a pair is two files; `mlpkit extract --pair` makes one"


class _Side:
    """One of the two files. `ahead` is the part of its latest piece that has not been used."""

    def __init__(self, side: str, source: Source, start: int, request: Request) -> None:
        """`start` is the offset of its first byte in the pair."""
        self.name, self.source, self.start = f"the {side} file", source, start
        with self._named():
            self.carrier = sniff.carrier_for(source, request)
        self._pieces: Iterator[Piece] = iter(())
        self.ahead: Piece | None = None

    @contextmanager
    def _named(self) -> Iterator[None]:
        try:
            yield
        except ReadError as error:
            raise type(error)(f"{self.name} {error}") from None

    def open(self) -> Track:
        """Its one track."""
        with self._named():
            self._pieces = self.carrier.pieces()
            self.ahead = next(self._pieces, None)
        tracks = [each for each in self.carrier.tracks if not each.is_unchecked]
        channels = sum(each.pcm.channels for each in tracks if each.pcm)
        if not self.ahead or len(tracks) != 1 or channels != 1:
            has = f"has {channels} channels of PCM" if channels > 1 else "is not"
            raise UsageError(f"each file of a pair must be one channel of PCM, but {self.name} {has}")
        self.track = tracks[0]
        return self.track

    def available(self) -> int:
        """Bytes that can be taken now, which is 0 only at its end."""
        while self.ahead and not len(self.ahead.data):
            with self._named():
                self.ahead = next(self._pieces, None)
            if self.ahead and self.ahead.track is not self.track:
                raise ReadError(f"{self.name} changes its format part of the way through")
        return len(self.ahead.data) if self.ahead else 0

    def take(self, size: int) -> Piece:
        assert self.ahead
        piece, self.ahead = self.ahead, self.ahead.without_first(size)
        return replace(
            piece, data=piece.data[:size], origin=InLaterFile(piece.origin, self.start), last=False
        )

    def drain(self) -> int:
        """Reads to its end, so that all its faults are met, and gives the bytes that were left."""
        left = 0
        while size := self.available():
            left += len(self.take(size).data)
            self.track.stamps.forget_before(self.ahead.position if self.ahead else 0)
        return left


class MonoPair(Carrier):
    def __init__(
        self, files: OpenFiles, request: Request, limit: int | None, progress: Progress | None
    ) -> None:
        reading = SideBySide(files.files, limit, progress)
        super().__init__(reading, request, FileMap.apart(files.names))
        places = zip(("left", "right"), reading.sources, self.files.starts, strict=True)
        self._sides = [_Side(*place, request) for place in places]
        left = self._sides[0].carrier
        self.name, self.rules, self.timeline = left.name, left.rules, left.timeline

    def _pass_on(self, side: _Side, rule: Rule, hits: Hits, track: Track | None) -> None:
        self.report(
            rule,
            side.start + hits.rows,
            lambda hit: f"in {side.name}, {hits.message(hit)}",
            None,
            hits.position,
        )

    def _pieces(self) -> Iterator[Piece]:
        left, right = sides = self._sides
        for side in sides:
            side.carrier.listen(partial(self._pass_on, side))
        monos = [side.open() for side in sides]
        first, second = (each.pcm for each in monos)
        assert first and second
        if first != second:
            raise UsageError(
                f"the files of a pair must be alike, but these are {_words(first)} and {_words(second)}"
            )
        interleaver = Interleaver(monos, None, self.expansion, EDIT_REFUSAL)
        track = self.add_track(interleaver.track)
        size = 0
        while track.wanted and (step := min(left.available(), right.available())):
            size += step
            for side in sides:
                interleaver.add(side.take(step))
            yield from interleaver.pieces()
        self._judge_end(size, first)
        yield from interleaver.pieces(last=True, cut=True)

    def _judge_end(self, size: int, pcm: PcmFormat) -> None:
        """The track ends with the shorter file, since half of a pair cannot be checked."""
        extra = {side: side.drain() // pcm.sample_bytes for side in self._sides}
        shorter, longer = sorted(extra, key=extra.__getitem__)
        if extra[longer] and not self.reading.cut_short:
            stored = size / pcm.sample_bytes / pcm.rate
            self.state_length(
                StatedLength(
                    name=shorter.name,
                    stated=stored + extra[longer] / pcm.rate,
                    stored=stored,
                    precision=LENGTH_SLACK,
                    offset=shorter.start + shorter.source.taken,
                    position=stored,
                    track=None,
                )
            )
            self.leave_unchecked(
                f"the last {extra[longer] / pcm.rate:.3f} s of {longer.name}, which have no partner"
            )
        references = {side.carrier.timeline.time_reference for side in self._sides} - {None}
        if len(references) > 1:
            self.leave_unchecked("the files' time references differ, and they were read as starting together")
        # An OP-Atom file names its partner as a track that is stored elsewhere.
        read = tuple(f"{side.track.label.removeprefix('mono ')} " for side in self._sides)
        for side in self._sides:
            for words in (each for each in side.carrier.unchecked if not each.startswith(read)):
                self.leave_unchecked(f"in {side.name}, {words}")


def _words(pcm: PcmFormat) -> str:
    return f"{8 * pcm.sample_bytes}-bit{' big-endian' if pcm.big_endian else ''} at {pcm.rate:,} Hz"
