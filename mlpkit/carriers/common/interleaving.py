"""Merges mono PCM tracks as the channels of one track, since a Dolby E pair is often stored as two.

A carrier makes a `Track` for each mono track, hands them to `merge_monos`, and adds only the merged tracks to
itself. It gives the mono tracks their stamps and pieces as it would any others, but passes each piece to
`Interleaver.add`, and yields what `Interleaver.pieces` returns.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.common.expansion import Expansion
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, Bytes, Ints, distinct, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.origins import Flips, Origin, Runs
from mlpkit.core.stream.tracks import UNDECLARED, Declaration, PcmFormat, Piece, Track, Window
from mlpkit.core.text import numbered
from mlpkit.files.source import CHUNK

# Bytes by which one track may run ahead of another before the other is taken to be silent, and all may.
MOST_LEAD = CHUNK
MOST_LEAD_IN_ALL = 8 * CHUNK
# When a file is cut, a track that ends within this many seconds of the longest was still running.
CUT_REACH = 2
# A track that starts later than this after the others is not held back until its time.
MOST_DELAY = 3600


class Share(NamedTuple):
    """One channel's part of a merged piece: `size` bytes of its track, after `silence` bytes that are not."""

    origin: Origin
    silence: int
    size: int


@dataclass(frozen=True)
class Interleaved(Origin):
    """Leads from a merged piece to its mono tracks. Added silence is placed at a channel that has bytes."""

    sample_bytes: int
    shares: tuple[Share, ...]

    def _split(self, positions: Ints) -> Iterator[tuple[Share, Ints, Ints]]:
        sample, byte = np.divmod(positions, self.sample_bytes)
        instant, channel = np.divmod(sample, len(self.shares))
        for each in distinct(channel).tolist():
            rows = rows_of(channel == each)
            yield self.shares[each], rows, instant[rows] * self.sample_bytes + byte[rows]

    def __call__(self, positions: Ints) -> Ints:
        offsets = np.empty(len(positions), np.int64)
        fullest = max(self.shares, key=lambda share: share.size)
        for own, rows, within in self._split(positions):
            share = own if own.size else fullest
            offsets[rows] = share.origin(np.clip(within - share.silence, 0, share.size))
        return offsets

    def bytes_with(self, channel: int) -> tuple[int, int]:
        share, count = self.shares[channel], len(self.shares)
        return share.silence * count, (share.silence + share.size) * count

    def stored(self, flips: Flips) -> Flips:
        parts = []
        changed = rows_of(flips.bits)
        for share, rows, within in self._split(flips.at[changed]):
            within -= share.silence
            if within.min() < 0 or within.max() >= share.size:
                raise UsageError("the edit would write where one of the mono tracks has no samples")
            parts.append(share.origin.stored(Flips(within, flips.bits[changed[rows]])))
        return Flips.joined(parts)


class _Channel:
    def __init__(self, track: Track) -> None:
        self.track = track
        self.window = Window()
        self.waiting: list[Piece] = []
        self.has_started = self.has_ended = False
        # Bytes of silence that come before the window, since the track starts after the others.
        self.silence = 0

    def __len__(self) -> int:
        return self.silence + len(self.window)

    def take(self, size: int, width: int) -> tuple[Bytes, Share]:
        """The next `size` bytes, with silence where the track has none."""
        silence = min(self.silence, size)
        data = self.window.data[: min(size - silence, len(self.window) // width * width)]
        share = Share(self.window.origin, silence, len(data))
        self.silence -= silence
        self.window.drop(len(data))
        if len(data) == size:
            return np.ascontiguousarray(data), share
        padded = np.zeros(size, np.uint8)
        padded[silence : silence + len(data)] = data
        return padded, share


class Interleaver:
    """Merges mono tracks of one format into `track`, each from the position of its first stamp."""

    def __init__(
        self, monos: Sequence[Track], name: str | None, expansion: Expansion, edit_refusal: str | None = None
    ) -> None:
        first = monos[0]
        assert first.pcm
        self._pcm, self._expansion = replace(first.pcm, channels=len(monos)), expansion
        self.monos = tuple(monos)
        self.track = Track(
            first.carrier,
            self._pcm,
            _merged([each.declaration for each in monos]) if first.is_declared else UNDECLARED,
            name=name,
            numbers=tuple(number for each in monos for number in each.numbers),
            tick=max(each.stamps.tick for each in monos),
            edit_refusal=edit_refusal or next(filter(None, (each.edit_refusal for each in monos)), None),
        )
        self._channels = {track: _Channel(track) for track in monos}
        self._position = 0
        # The position at which the merged track starts, once a mono track has given a stamp.
        self._start: float | None = None

    def add(self, piece: Piece) -> None:
        """Takes the next piece of a mono track. One marked `last` says that the track is complete."""
        channel = self._channels[piece.track]
        channel.has_ended |= piece.last
        if len(piece.data) and self.track.wanted:
            channel.waiting.append(piece)

    def pieces(self, last: bool = False, cut: bool = False) -> Iterator[Piece]:
        """All that can be merged so far. Call it after every few megabytes, and once with `last`.

        With `cut`, the file or the reading stopped early. The tracks then end unevenly, so the merged track
        ends with the shortest that was still running, where silence would have spoilt a frame.
        """
        channels, pcm = list(self._channels.values()), self._pcm
        for channel in channels:
            if channel.waiting:
                channel.window.append(*channel.waiting)
                channel.waiting.clear()
        if last or self._position or self._is_ready_to_start():
            self._align()
            left = self._samples_due(last, cut)
        else:
            left = 0
        if last and not left:
            yield Piece(
                self.track, NO_BYTES, Runs.at(self.track.declaration.offset), self._position, last=True
            )
        while left:
            count = min(left, max(CHUNK // pcm.frame_bytes, 1))
            left -= count
            yield self._merge(count, last and not left)

    def _lead(self) -> int:
        return min(MOST_LEAD, MOST_LEAD_IN_ALL // self._pcm.channels)

    def _is_ready_to_start(self) -> bool:
        """Which track plays first is known only when each has had its turn."""
        channels = self._channels.values()
        return all(len(each) or each.has_ended for each in channels) or max(map(len, channels)) > self._lead()

    def _align(self) -> None:
        """Puts silence before each track that starts after the earliest."""
        fresh = [each for each in self._channels.values() if len(each.window) and not each.has_started]
        starts = {each: each.track.stamps.seconds[0] for each in fresh if len(each.track.stamps.at)}
        if self._start is None and starts:
            self._start = float(min(starts.values()))
        for channel in fresh:
            channel.has_started = True
            if (
                self._start is not None
                and 0 < (delay := starts.get(channel, -np.inf) - self._start) < MOST_DELAY
            ):
                merged = self._position // self._pcm.frame_bytes
                channel.silence = max(round(delay * self._pcm.rate) - merged, 0) * self._pcm.sample_bytes

    def _samples_due(self, last: bool, cut: bool) -> int:
        width = self._pcm.sample_bytes
        longest = max(map(len, self._channels.values()))
        running = [len(each) for each in self._channels.values() if not each.has_ended]
        if not last:
            lead = self._lead()
            overdue = [len(each) - lead for each in self._channels.values() if len(each.window) > lead]
            return max([min(running, default=longest), *overdue]) // width
        reach = CUT_REACH * self._pcm.rate * width
        return min((size for size in running if cut and longest - size <= reach), default=longest) // width

    def _merge(self, count: int, last: bool) -> Piece:
        width, size = self._pcm.sample_bytes, count * self._pcm.frame_bytes
        self._pass_stamps(count * width)
        data, shares = zip(
            *(each.take(count * width, width) for each in self._channels.values()), strict=True
        )
        self._expansion.spend(size - sum(share.size for share in shares))
        merged = data[0] if len(data) == 1 else kernels.interleave(data, width)
        piece = Piece(self.track, merged, Interleaved(width, shares), self._position, last)
        self._position += size
        return piece

    def _pass_stamps(self, size: int) -> None:
        """Gives the merged track the stamps of the first channel that has most of its next `size` bytes."""
        pcm, merged = self._pcm, self.track.stamps
        channels = self._channels.values()
        leader = max(channels, key=lambda each: min(len(each), size) - min(each.silence, size))
        stamps, base = leader.track.stamps, leader.window.base - leader.silence
        rows = rows_of((stamps.at >= leader.window.base) & (stamps.at < base + size))
        at = self._position + (stamps.at[rows] - base) // pcm.sample_bytes * pcm.frame_bytes
        if not self._position and self._start is not None and not (len(at) and at[0] == 0):
            merged.add(np.zeros(1, np.int64), np.array([self._start]))
        merged.has_absurd |= any(each.track.stamps.has_absurd for each in channels)
        merged.add(at, stamps.seconds[rows], stamps.spliced[rows])
        for each in channels:
            each.track.stamps.forget_before(each.window.base)


def _merged(declarations: list[Declaration]) -> Declaration:
    return Declaration(
        offset=declarations[0].offset,
        codec=_shared([each.codec for each in declarations]),
        language=_shared([each.language for each in declarations]),
        title=_shared([each.title for each in declarations]),
        shown_until=max(each.shown_until for each in declarations),
    )


def _shared(values: list[str | None]) -> str | None:
    """The value that all tracks with one agree on."""
    given = {value for value in values if value}
    return given.pop() if len(given) == 1 else None


def merge_monos(monos: Mapping[int, Track], expansion: Expansion) -> list[Interleaver]:
    """One interleaver for each sample format among mono tracks, which are given by their numbers."""
    numbers: dict[PcmFormat | None, list[int]] = {}
    for number, track in monos.items():
        numbers.setdefault(track.pcm, []).append(number)
    return [
        Interleaver([monos[each] for each in group], f"mono {numbered('track', group)}", expansion)
        for group in numbers.values()
    ]
