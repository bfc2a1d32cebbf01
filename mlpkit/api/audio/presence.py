"""How much of a part of the file each channel of PCM has samples for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Floats, preceding
from mlpkit.core.stream.playout import JITTER
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track


class Played(NamedTuple):
    """The positions at which each run of some bytes starts and ends. Every stamp starts a run."""

    starts: Floats
    ends: Floats

    @classmethod
    def of(cls, track: Track, format: PcmFormat, start: int, end: int) -> Played:
        stamps, bytes_a_second = track.stamps, format.frame_bytes * format.rate
        at, seconds = (stamps.at, stamps.seconds) if len(stamps.at) else (np.zeros(1), np.zeros(1))
        first = max(int(np.searchsorted(at, start, "right")) - 1, 0)
        rows = slice(first, max(int(np.searchsorted(at, end)), first + 1))
        edges = np.concatenate([[start], at[rows][1:], [end]])
        starts = seconds[rows] + (edges[:-1] - at[rows]) / bytes_a_second
        return cls(starts, starts + np.diff(edges) / bytes_a_second)


def played_by_channel(piece: Piece, format: PcmFormat) -> dict[int, Played]:
    """Counted from 0. The silence that keeps a mono track in step with the others is not its own."""
    own = {}
    for channel in range(format.channels):
        start, end = piece.origin.bytes_with(channel) or (0, len(piece.data))
        if end > start:
            own[channel] = piece.position + start, piece.position + end
    played = {part: Played.of(piece.track, format, *part) for part in set(own.values())}
    return {channel: played[part] for channel, part in own.items()}


class Presence:
    """Follows one channel of a track. Rounded stamps and a clock that creeps are no holes."""

    def __init__(self, track: Track) -> None:
        self._track = track
        self.start, self._end = math.inf, -math.inf
        self._last: float | None = None
        # Seconds of the period, between its start and its end, that have no samples.
        self.holes = 0.0

    @property
    def end(self) -> float:
        return min(self._end, self._track.shown_until)

    def add(self, played: Played, period: tuple[float, float]) -> None:
        starts, ends = played
        before = preceding(ends, float(starts[0]) if self._last is None else self._last)
        if (is_step := np.abs(starts - before) > max(JITTER, 2.5 * self._track.stamps.tick)).any():
            self.holes += float((np.clip(starts, *period) - np.clip(before, *period))[is_step].sum())
        self._last = float(ends[-1])
        self.start, self._end = min(self.start, float(starts[0])), max(self._end, self._last)


def lacking(tracks: Sequence[Presence], start: float, end: float) -> float:
    """For one channel, which in files that were joined lies in one track after another."""
    held = sum(max(min(each.end, end) - max(each.start, start) - max(each.holes, 0), 0) for each in tracks)
    return max(end - start - held, 0)
