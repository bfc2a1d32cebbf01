"""One stream of a track, followed from window to window, and what lies between its frames."""

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.core.arrays import Ints, Mask, rows_of
from mlpkit.core.stream.gaps import Edge, GapFinder, Gaps
from mlpkit.core.stream.tracks import PcmFormat, Track, Window
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.search.places import Framing, Places
from mlpkit.dolby_e.syntax import LONGEST_PERIOD

# A window reaches back this far before its first new burst, which takes in the burst's whole video frame.
LOOK_BACK_SAMPLES = LONGEST_PERIOD + 2
# Signal between two bursts is other audio if it lasts longer than this, and otherwise damage.
LONGEST_LOSS = 5 * LONGEST_PERIOD // 2
# Signal this close before the first burst is taken for the end of an earlier one.
LEAD_IN = LONGEST_PERIOD // 2


class PairReader:
    def __init__(self, track: Track, framing: Framing, first_channel: int) -> None:
        self._stream = DolbyESummary(track, framing, first_channel)
        self._gaps = GapFinder()
        # In the track and in the file, the byte after the last burst; and whether signal has followed it.
        self.end = self._end_offset = 0
        self._noisy = False

    def take(self, window: Window, places: Places, horizon: int) -> Frames | None:
        """The new frames that start before the horizon."""
        stream, framing = self._stream, self._stream.framing
        places = places[(places.begin >= self.end - window.base) & (places.at < horizon) & ~places.partial]
        if framing.pcm and framing.timed:
            gaps, noisy = self._between_bursts(window, framing.pcm, places, horizon)
        else:
            gaps = self._gaps.find(
                window, places.begin, self._padded_ends(window, places), places.at, max(horizon, 0)
            )
            noisy = gaps.before(len(places))
        if len(places):
            self.end, self._end_offset = window.base + int(places.end[-1]), window.origin.of(places.end[-1])
        return (
            stream.add(Frames(stream, framing, window, places, gaps, noisy))
            if len(places) or gaps.edges
            else None
        )

    def _padded_ends(self, window: Window, places: Places) -> Ints:
        """A zero word may follow a burst of odd length, to keep Pa on its channel."""
        pcm = self._stream.framing.pcm
        if not pcm:
            return places.end
        is_zero = pcm_words.samples(window.data, pcm, places.end) == 0
        padded: Ints = places.end + pcm.sample_bytes * (is_zero & (places.words % 2 == 1))
        return np.minimum(padded, len(window))

    def _between_bursts(
        self, window: Window, pcm: PcmFormat, places: Places, horizon: int
    ) -> tuple[Gaps, Mask]:
        """The gaps that are faults, and for each burst whether signal comes before it."""
        started, stride = bool(self._stream.frames), pcm.frame_bytes
        starts = np.append(self.end - window.base, places.end)
        ends = np.append(places.begin, horizon if window.final else horizon - stride)
        sizes, looked_from = ends - starts, starts.copy()
        if self._noisy:
            looked_from[0] = ends[0]
        elif not started:
            looked_from[0] = ends[0] - LEAD_IN * stride * bool(len(places))
        channel_at = self._stream.first_channel * pcm.sample_bytes - window.base
        noisy = pcm_words.has_signal(window.data, pcm, channel_at, looked_from, ends)
        noisy[0] |= self._noisy
        self._noisy = bool(noisy[-1])

        offsets = np.append(self._end_offset, window.origin(places.end))
        edges, is_long = [], sizes > LONGEST_LOSS * stride
        if not started and noisy[0]:
            offset = window.origin.of(0) - window.base
            edges.append(Edge(True, offset, int(sizes[0]), False, is_other_audio=bool(is_long[0])))
            noisy[0] = False
        if window.final and (self._noisy or sizes[-1] > LONGEST_PERIOD * stride):
            edges.append(
                Edge(
                    False,
                    int(offsets[-1]),
                    int(sizes[-1]),
                    not self._noisy,
                    is_other_audio=self._noisy and bool(is_long[-1]),
                )
            )
        rows = rows_of(noisy[:-1] & ~is_long[:-1])
        return Gaps(rows, offsets[rows], sizes[rows], tuple(edges)), noisy[:-1]
