"""Reads two mono files side by side, as the left and the right channel of one track.

Each file is read by its own carrier, so an offset is in the file of the channel that it belongs to.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import BinaryIO

from mlpkit.carriers import sniff
from mlpkit.carriers.base import Carrier
from mlpkit.carriers.common.interleaving import Interleaver
from mlpkit.carriers.common.rules import RULES, SHORT
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.findings.rules import Hits, Rule
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.files.pair import OpenPair
from mlpkit.files.source import Progress, Source


class _Side:
    """One of the two files. `ahead` is the part of its latest piece that has not been used."""

    def __init__(self, side: str, file: BinaryIO, limit: int | None, progress: Progress) -> None:
        self.name = f"the {side} file"
        self.source = Source(file, limit, progress)
        with self._named():
            self.carrier = sniff.carrier_for(self.source)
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
        return replace(piece, data=piece.data[:size], last=False)

    def drain(self) -> int:
        """Reads to its end, so that all its faults are met, and gives the bytes that were left."""
        left = 0
        while size := self.available():
            left += len(self.take(size).data)
            self.track.stamps.forget_before(self.ahead.position if self.ahead else 0)
        return left


class Paired(Carrier):
    rules = RULES

    def __init__(self, source: Source, files: OpenPair) -> None:
        super().__init__(source)
        self._sides: list[_Side] = []
        limit = source.limit and source.limit // len(files.sides)
        for side, file in zip(("left", "right"), files.sides, strict=True):
            self._sides.append(_Side(side, file, limit, self._show_progress))
        left = self._sides[0].carrier
        self.name, self.rules, self.timeline = left.name, left.rules, left.timeline
        self._fault_position: float | None = None

    def position_at(self, offset: int, track: Track | None) -> float | None:
        return self._fault_position

    def _show_progress(self, done: int, total: int | None) -> None:
        sources = [side.source for side in self._sides]
        self.source.position = self.source.taken = sum(max(each.position, each.taken) for each in sources)
        sizes = [each.size for each in sources if each.size is not None]
        if len(sources) > 1:
            self.source.progress(self.source.taken, sum(sizes) if len(sizes) == len(sources) else None)

    def _pass_on(self, side: _Side, rule: Rule, hits: Hits, track: Track | None) -> None:
        for hit, offset in enumerate(hits.rows.tolist()):
            self._fault_position = hits.position(hit) if hits.position else None
            self.report(rule, offset, f"in {side.name}, {hits.message(hit)}")

    def pieces(self) -> Iterator[Piece]:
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
        interleaver = Interleaver(monos, None)
        track = self.add_track(interleaver.track)
        track.in_place, track.edit_refusal = False, "a pair is two files; `mlpkit extract --pair` makes one"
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
        self._show_progress(0, None)
        self.source.cut_short = any(side.source.cut_short for side in self._sides)
        shorter, longer = sorted(extra, key=extra.__getitem__)
        if extra[longer] and not self.source.cut_short:
            self._fault_position = size / pcm.sample_bytes / pcm.rate
            self.report(
                SHORT, shorter.source.taken, f"{shorter.name} ends {extra[longer]:,} samples before the other"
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
    return f"{8 * pcm.sample_bytes}-bit{' big-endian' * pcm.big_endian} at {pcm.rate:,} Hz"


def carrier_for(source: Source) -> Carrier:
    """As `sniff.carrier_for`, for a source that may be a pair."""
    file: object = source.file
    return Paired(source, file) if isinstance(file, OpenPair) else sniff.carrier_for(source)
