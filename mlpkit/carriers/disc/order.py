"""Starts the tracks in the order of the playlist, since streams are numbered as they are met.

Otherwise the language that a clip happens to send first would be stream 0.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from mlpkit.carriers.disc.splicer import MOST_HELD
from mlpkit.core.stream.tracks import Piece, Track

# Seconds of a track in which its format will find a frame.
OPENING = 0.5


class StartOrder:
    def __init__(self) -> None:
        self._known: set[Track] = set()
        self._waiting: dict[Track, list[Piece]] = {}
        self._size = 0

    def expect(self, tracks: Iterable[Track]) -> None:
        for track in tracks:
            if track not in self._known:
                self._known.add(track)
                self._waiting[track] = []

    def arranged(self, pieces: Iterable[Piece]) -> Iterator[Piece]:
        for piece in pieces:
            if piece.track not in self._waiting:
                yield piece
                continue
            self._waiting[piece.track].append(piece)
            self._size += len(piece.data)
            while (first := next(iter(self._waiting), None)) and self._is_due(first):
                due = self._waiting.pop(first)
                self._size -= sum(len(each.data) for each in due)
                yield from [Piece.joined(due)] if due else ()

    def _is_due(self, track: Track) -> bool:
        pieces, seconds = self._waiting[track], track.stamps.seconds
        has_opened = bool(pieces) and (
            pieces[-1].last or (len(seconds) and seconds[-1] - seconds[0] > OPENING)
        )
        return bool(has_opened) or len(self._waiting) == 1 or self._size > MOST_HELD
