"""Holds playlists to the last time stamps of their clips, without reading the clips through."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from contextlib import suppress

import numpy as np

from mlpkit.carriers.disc.playlist import VIDEO_SLACK, Playlist
from mlpkit.carriers.ts.clock import TICKS, ticks_between
from mlpkit.carriers.ts.packets import SYNC, Packets, find_grid
from mlpkit.carriers.ts.pes_headers import stamps_in
from mlpkit.core.arrays import NO_INTS, Ints, as_bytes
from mlpkit.core.kernels.ts.terms import PACKET, SIZE
from mlpkit.core.timecode import span_words

# More than the largest picture of a disc.
TAIL = 4 << 20


class ClipSurvey:
    def __init__(self, clips: dict[str, str], codecs: Collection[str]) -> None:
        self._clips, self._codecs = clips, codecs
        self._last_stamps: dict[str, Ints] = {}

    def shortfalls(self, playlist: Playlist) -> Iterator[str]:
        """A still picture may be held for long, so only items with audio of ours are judged."""
        for item in playlist.items:
            if item.clock_id or not any(each.pid and each.codec in self._codecs for each in item.audio):
                continue
            if item.clip not in self._last_stamps:
                self._last_stamps[item.clip] = _last_stamps(self._clips[item.clip])
            if len(stamps := self._last_stamps[item.clip]):
                held = ticks_between(int(item.in_seconds * TICKS), stamps).max() / TICKS
                if (missing := item.end - item.start - held) > VIDEO_SLACK:
                    yield f"{item.clip} ends {span_words(missing)} too soon"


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
