"""Holds playlists to the start and the end of their clips, without reading the clips through."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.base import Request
from mlpkit.carriers.disc.playlist import VIDEO_SLACK, Item, Playlist
from mlpkit.carriers.ts.clock import TICKS, ticks_between
from mlpkit.carriers.ts.packets import SYNC, Packets, find_grid
from mlpkit.carriers.ts.pes_headers import stamps_in
from mlpkit.carriers.ts.stream import TransportStream
from mlpkit.core.arrays import NO_INTS, Ints, as_bytes, ints
from mlpkit.core.errors import MlpkitError
from mlpkit.core.kernels.ts.terms import PACKET, SIZE
from mlpkit.core.timecode import span_words
from mlpkit.files.freeing import freed_afterwards
from mlpkit.files.source import Source

# More than the largest picture of a disc.
TAIL = 4 << 20


class Opening(NamedTuple):
    # The first time stamp.
    origin: int | None
    pids: frozenset[int | None]


class ClipSurvey:
    def __init__(self, clips: dict[str, str], codecs: Collection[str]) -> None:
        self._clips, self._codecs = clips, codecs
        self._last_stamps: dict[str, Ints] = {}
        self._openings: dict[str, Opening | None] = {}

    def shortfalls(self, playlist: Playlist) -> Iterator[str]:
        """A still picture may be held for long, so only items with audio of ours are judged."""
        for item in playlist.items:
            pids = [each.pid for each in item.audio if each.pid and each.codec in self._codecs]
            if item.clock_id or not pids:
                continue
            if item.clip not in self._last_stamps:
                self._last_stamps[item.clip] = _last_stamps(self._clips[item.clip])
                with freed_afterwards():
                    self._openings[item.clip] = self._opening(self._clips[item.clip])
            if opening := self._openings[item.clip]:
                yield from _lacking_at_start(item, pids, opening)
            if len(stamps := self._last_stamps[item.clip]):
                held = ticks_between(int(item.in_seconds * TICKS), stamps).max() / TICKS
                if (missing := item.end - item.start - held) > VIDEO_SLACK:
                    yield f"{item.clip} ends {span_words(missing)} too soon"

    def _opening(self, path: str) -> Opening | None:
        with suppress(OSError, MlpkitError):
            if os.path.isfile(path):
                with open(path, "rb") as file:
                    clip = TransportStream(source := Source(file), Request(self._codecs))
                    source.release()
                    return Opening(clip.origin, frozenset(track.pid for track in clip.tracks))
        return None


def _lacking_at_start(item: Item, pids: list[int], opening: Opening) -> Iterator[str]:
    if opening.origin is not None:
        late = ticks_between(int(item.in_seconds * TICKS), ints([opening.origin]))[0] / TICKS
        if late > VIDEO_SLACK:
            yield f"{item.clip} starts {span_words(late)} too late"
        yield from (f"{item.clip} has no PID {pid}" for pid in pids if pid not in opening.pids)


def _last_stamps(path: str) -> Ints:
    """There are none for a clip that cannot be read, which its own report will say."""
    with suppress(OSError):
        if os.path.isfile(path):
            with open(path, "rb") as file:
                file.seek(max(os.path.getsize(path) - TAIL, 0))
                data = as_bytes(file.read(TAIL))
            if grid := find_grid(data):
                at = np.arange(grid[0], len(data) - SIZE + 1, grid[1])
                packets = Packets(data, at, at)[data[at] == SYNC]
                (pids,) = packets.read(PACKET.pid)
                return np.concatenate([NO_INTS, *(stamps_in(packets[pids == pid])[1] for pid in set(pids))])
    return NO_INTS
