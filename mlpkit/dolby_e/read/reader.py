"""Cuts a track into batches of frames for each Dolby E stream in it."""

from collections.abc import Iterator
from copy import copy

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers import st337
from mlpkit.carriers.st337 import Crowded
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.packing import Unpacker
from mlpkit.core.stream.reader import Reader
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track, Window
from mlpkit.dolby_e.read.pairs import LOOK_BACK_SAMPLES, PairReader
from mlpkit.dolby_e.search import bare, bursts
from mlpkit.dolby_e.search.places import NO_PLACES, Framing, Places
from mlpkit.dolby_e.search.remains import remains
from mlpkit.dolby_e.segments import LONGEST_FRAME, LONGEST_METADATA, OPENING_WORDS
from mlpkit.dolby_e.syntax import DATA_TYPE

# A burst is settled once its end and the metadata of the next have been seen.
REACH_WORDS = LONGEST_FRAME + LONGEST_METADATA + 4 * st337.PREAMBLE_WORDS


class DolbyEReader(Reader):
    def __init__(self, track: Track, framing: Framing) -> None:
        super().__init__(Unpacker(framing.packing, 0))
        self._track, self._framing = track, framing
        self._pairs = {} if framing.timed else {0: PairReader(track, framing, 0)}
        pair_bytes = framing.pcm.frame_bytes if framing.pcm else bare.PAIR_BYTES
        self._reach = REACH_WORDS // 2 * pair_bytes
        self._look_back = LOOK_BACK_SAMPLES * pair_bytes
        # The depth of the last bursts, while they are so regular that nothing else need be looked for.
        self._only_depth: int | None = None
        self._grid = (0, 0)

    def read(self, added: list[Piece]) -> Iterator[Batch]:
        span = len(self.window)
        while True:
            part = copy(self.window)
            is_all = span >= len(part)
            part.data, part.final = part.data[:span], part.final and is_all
            try:
                yield from self._read(part)
            except Crowded:
                span = len(part) // 2
            else:
                if is_all:
                    return

    def _read(self, window: Window) -> Iterator[Batch]:
        """`window` is the reader's own, or the start of it."""
        pcm = self._framing.pcm
        horizon = len(window) if window.final else len(window) - self._reach
        pairs = self._find_bursts(window, pcm) if pcm else {0: self._find_bare(window, horizon)}
        for first, pair in sorted(self._pairs.items()):
            if (batch := pair.take(window, pairs.get(first, NO_PLACES), horizon)) is not None:
                yield batch
        self.window.drop(max(horizon - self._look_back, 0))

    def _find_bursts(self, window: Window, pcm: PcmFormat) -> dict[int, Places]:
        data, base = window.data, window.base
        if self._only_depth:
            pairs = bursts.by_pair(data, pcm, base, st337.find(data, pcm, [self._only_depth], OPENING_WORDS))
            if self._explains_all(window, pcm, pairs):
                return pairs
        found = st337.find(data, pcm, st337.DEPTHS, OPENING_WORDS, by_pb=True)
        for name, channels in st337.other_types(data, pcm, base, found, DATA_TYPE):
            self._track.contents.note(name, channels=channels)
        pairs = bursts.by_pair(data, pcm, base, found)
        self._open_streams(pcm, pairs)
        pairs = {first: places for first, places in pairs.items() if first in self._pairs}
        for each in remains(found, pcm, base, pairs):
            if each.lasting_at is not None:
                self._track.contents.note_ruin(
                    each.description, window.origin.of(each.lasting_at), each.channels
                )
        self._only_depth = int(pairs[0].depth[-1]) if self._explains_all(window, pcm, pairs) else None
        return pairs

    def _open_streams(self, pcm: PcmFormat, pairs: dict[int, Places]) -> None:
        """A lone first channel can be read with its neighbour's second, but that channel is taken."""
        is_ordinary = {
            first: bool((places.step[places.certain] == pcm.sample_bytes).any())
            for first, places in pairs.items()
            if first not in self._pairs and places.certain.any()
        }
        for first in sorted(is_ordinary, key=lambda first: (not is_ordinary[first], first % 2)):
            neighbours = {(first + side) % pcm.channels for side in (-1, 1)}
            if is_ordinary[first] or not neighbours & self._pairs.keys():
                self._pairs[first] = PairReader(self._track, self._framing, first)

    def _explains_all(self, window: Window, pcm: PcmFormat, pairs: dict[int, Places]) -> bool:
        """Whether the bursts and silence are all there is, so that a wider search could find no more."""
        if pcm.channels != 2 or 0 not in pairs or 0 not in self._pairs:
            return False
        places = pairs[0]
        starts = np.append(self._pairs[0].end - window.base, places.end)
        starts = np.maximum(starts, starts[0])
        return not pcm_words.has_signal(
            window.data, pcm, 0, starts, np.append(places.begin, len(window))
        ).any()

    def _find_bare(self, window: Window, horizon: int) -> Places:
        base, (at, size) = window.base, self._grid
        places = bare.find(window.data, (at - base, size))
        settled = places[places.certain & (places.at < horizon)]
        if len(settled):
            self._grid = base + int(settled.at[-1]), int(settled.end[-1] - settled.at[-1])
        return places
