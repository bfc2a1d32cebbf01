"""Moves all that is on a pair of channels by whole frames, within a track that keeps its length.

It works on the output, after the other settings. Each byte of the pair takes the value of the one that lay so
many samples earlier or later, so only that distance of the pair is ever in memory.
"""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.st337 import pair_of
from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import NO_BYTES, Bytes, Ints, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import EditJob
from mlpkit.core.stream.origins import Flips, Origin
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.core.text import counted
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.syntax import SAMPLE_RATE
from mlpkit.dolby_e.write.guard_band import FLIPPED_AT_ONCE
from mlpkit.dolby_e.write.settings import MOST_SHIFT


class _Run(NamedTuple):
    """Some bytes of the pair as they stand. They lie within `size` bytes of a piece."""

    origin: Origin
    in_piece: int
    in_track: int
    size: int
    old: Bytes


class Shifter:
    def __init__(self, job: EditJob, stream: DolbyESummary, frames: int) -> None:
        framing = stream.framing
        if not framing.pcm or not framing.timed or framing.packing or not stream.frame_rate:
            raise UsageError(
                "only Dolby E that lies in PCM can be shifted; `mlpkit mux` puts it in a WAV file"
            )
        self._job, self._frames = job, frames
        self._pcm: PcmFormat = framing.pcm
        self._samples = round(frames * SAMPLE_RATE / stream.frame_rate)
        channels = np.arange(self._pcm.frame_bytes) // self._pcm.sample_bytes
        self._is_own = np.isin(channels, pair_of(self._pcm, stream.first_channel))

    def run(self) -> None:
        if not self._frames:
            return
        kept = self._kept_bytes()
        distance = self._samples * int(self._is_own.sum())
        # The pair's bytes that wait for a place, and the places that wait for bytes.
        ready, waiting = np.zeros(max(distance, 0), np.uint8), deque[_Run]()
        dropped = max(-distance, 0)
        for run, places in self._runs():
            new = run.old * ((places >= kept.start) & (places < kept.stop))
            ready, dropped = np.append(ready, new[dropped:]), max(dropped - len(new), 0)
            waiting.append(run)
            while waiting and len(waiting[0].old) <= len(ready):
                ready = self._put(waiting.popleft(), ready)
        while waiting:
            ready = self._put(waiting.popleft(), ready)
        way = "later" if self._frames > 0 else "earlier"
        self._job.note(
            f"moved the pair {counted(abs(self._frames), 'frame')} {way}, "
            f"which is {abs(self._samples):,} samples"
        )

    def _kept_bytes(self) -> range:
        """Those of the track that move. A burst that would cross an end of the track does not."""
        distance = self._samples * self._pcm.frame_bytes
        first_kept, lost = 0, []
        latest: deque[tuple[int, int, int]] = deque(maxlen=2 * MOST_SHIFT + 1)
        for batch in self._job.result.batches():
            frames = narrowed(batch, Frames)
            begins, ends = frames.base + frames.places.begin, frames.base + frames.places.end
            for row in rows_of(begins + distance < 0).tolist():
                lost.append(frames.first + row)
                first_kept = int(ends[row])
            latest += zip(
                range(frames.first, frames.first + len(frames)), begins.tolist(), ends.tolist(), strict=True
            )
            track = frames.stream.track
        size = track.size
        late = [(frame, begin) for frame, begin, end in latest if end + distance > size]
        if lost := lost or [frame for frame, _ in late]:
            which = f"frame {lost[0]}" if len(lost) == 1 else f"frames {lost[0]} to {lost[-1]}"
            self._job.note(f"{which} fell off the {'end' if late else 'start'} of the track")
        return range(first_kept, late[0][1] if late else size)

    def _runs(self) -> Iterator[tuple[_Run, Ints]]:
        for piece in self._job.result.pieces():
            for start in range(0, len(piece.data), FLIPPED_AT_ONCE):
                data = piece.data[start : start + FLIPPED_AT_ONCE]
                own = self._own_bytes(piece.position + start, len(data))
                yield (
                    _Run(piece.origin, start, piece.position + start, len(data), data[own]),
                    piece.position + start + own,
                )

    def _own_bytes(self, in_track: int, size: int) -> Ints:
        return rows_of(np.resize(np.roll(self._is_own, -in_track), size))

    def _put(self, run: _Run, ready: Bytes) -> Bytes:
        """Gives the bytes that are left. Silence follows the last."""
        difference, count = run.old.copy(), min(len(run.old), len(ready))
        difference[:count] ^= ready[:count]
        changed = rows_of(difference != 0)
        at = run.in_piece + self._own_bytes(run.in_track, run.size)[changed]
        self._job.copy.flip(run.origin.stored(Flips(at, difference[changed])))
        return ready[count:] if count < len(ready) else NO_BYTES
