"""The audio at the start or the end of a clip, held back until it is known which frames of it play."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Floats, Ints, Mask, ints, is_among, rows_of, starts_of
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.reader import Claim
from mlpkit.core.stream.tracks import Piece, Track, Window

Probe = Callable[[Piece], Claim | None]
# So many of the latest stamps say how far a clip has come, so that one damaged stamp does not.
STAMPS_CONSULTED = 5


class Marks(NamedTuple):
    """Time stamps, with their positions on the playlist's timeline."""

    at: Ints = NO_INTS
    seconds: Floats = np.zeros(0)
    spliced: Mask = np.zeros(0, bool)

    def where(self, rows: Ints | Mask) -> Marks:
        return Marks._make(column[rows] for column in self)

    def then(self, later: Marks) -> Marks:
        return Marks._make(map(np.concatenate, zip(self, later, strict=True)))


class Frames(NamedTuple):
    """Those of one stream. Bytes count from the start of the clip's track."""

    start: Ints
    end: Ints
    position: Floats
    duration: Floats
    entry: Mask
    damaged: Mask

    def where(self, rows: Mask | slice) -> Frames:
        return Frames._make(column[rows] for column in self)


class Framed(NamedTuple):
    # By whether it is the companion of the other.
    streams: dict[bool, Frames]
    # Bytes that are no whole frame come first.
    has_lead_in: bool


class Ranges(NamedTuple):
    start: Ints
    end: Ints


class HeldAudio:
    def __init__(self, track: Track) -> None:
        self._track, self._window, self._marks = track, Window(), Marks()
        self.reached = -np.inf

    @property
    def base(self) -> int:
        return self._window.base

    @property
    def end(self) -> int:
        return self.base + len(self._window)

    def offset_of(self, byte: int) -> int:
        return self._window.origin.of(byte - self.base)

    def add(self, piece: Piece, marks: Marks) -> None:
        self._window.append(piece)
        self._marks = self._marks.then(marks)
        if len(self._marks.at):
            self.reached = float(np.median(self._marks.seconds[-STAMPS_CONSULTED:]))

    def first_byte_after(self, position: float) -> int:
        """That of the first stamp beyond the position."""
        return next(iter(self._marks.at[self._marks.seconds > position][:1].tolist()), self.end)

    def last_byte_before(self, position: float) -> int:
        """That of the last stamp up to the position."""
        return next(iter(self._marks.at[self._marks.seconds <= position][-1:].tolist()), self.base)

    def forget_before(self, byte: int) -> None:
        self._window.drop(byte - self.base)
        self._marks = self._marks.where(self._marks.at >= byte)

    def framed(self, probe: Probe, end: int) -> Framed:
        """The frames up to that byte, as their format reads them."""
        track = Track(self._track.carrier, None, self._track.declaration, tick=self._track.stamps.tick)
        marks = self._marks.where(self._marks.at < end)
        track.stamps.add(marks.at - self.base, marks.seconds)
        piece = Piece(track, self._window.data[: end - self.base], self._window.origin, 0, last=True)
        found: defaultdict[bool, list[Frames]] = defaultdict(list)
        has_lead_in = False
        claim = probe(piece) if len(marks.at) else None
        for batch in claim.reader().feed(piece) if claim else ():
            batch.take_place()
            has_lead_in |= any(edge.leading for edge in batch.gaps.edges)
            if len(batch):
                start, stop = (
                    self.base + batch.in_track(each) for each in (batch.start, batch.start + batch.size)
                )
                frames = Frames(start, stop, batch.position, batch.duration, batch.entry, batch.damaged)
                found[batch.stream.is_companion].append(frames)
        joined = {
            key: Frames._make(map(np.concatenate, zip(*each, strict=True))) for key, each in found.items()
        }
        return Framed(joined if False in joined else {}, has_lead_in)

    def stamp(self, byte: int, position: float) -> None:
        """For a frame that comes first once others are left out."""
        others = self._marks.where(self._marks.at != byte)
        marks = others.then(Marks(ints([byte]), np.array([position]), np.zeros(1, bool)))
        self._marks = marks.where(np.argsort(marks.at, kind="stable"))

    def take(self, ranges: Ranges, until: int, position: int) -> tuple[Piece, Marks]:
        """Gives those ranges as the track's bytes from `position` on, and forgets all before `until`."""
        start, end = (each[ranges.end > ranges.start] for each in ranges)
        window, places = self._window, starts_of(end - start)
        if len(start) == 1:
            data = window.data[start[0] - self.base : end[0] - self.base]
        else:
            data = kernels.join_ranges(window.data, start - self.base, end - self.base)
        owner = np.searchsorted(start, self._marks.at, "right") - 1
        rows = rows_of(is_among(owner, np.arange(len(start))) & (self._marks.at < np.append(end, 0)[owner]))
        marks = self._marks.where(rows)
        marks = marks._replace(at=position + marks.at + (places - start)[owner[rows]])
        piece = Piece(self._track, data, Runs(places, start - self.base, window.origin), position)
        self.forget_before(until)
        return piece, marks
