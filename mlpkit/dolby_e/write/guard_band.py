"""Moves bursts within their video frames, and touches no other channel."""

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.core.arrays import Bytes, Ints, Mask, preceding, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import Job
from mlpkit.dolby_e.read.alignment import whole_samples
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.write import placing

MUX_INSTEAD = "`mlpkit mux --set guard_band=SAMPLES` lays the stream out afresh"


class Mover:
    def __init__(self, job: Job, stream: DolbyESummary, guard_band: int) -> None:
        if not stream.framing.pcm or not stream.framing.timed:
            raise UsageError(f"frames that lie back to back have no guard band; {MUX_INSTEAD}")
        self._output, self._pcm, self._guard_band = job.output, stream.framing.pcm, guard_band
        self._first_reference = stream.first_reference
        # The file offset after the last burst that was written.
        self._written = 0

    def move(self, frames: Frames, data: Bytes) -> Mask:
        """Writes the batch's bursts from `data`, its window, to their new places. Gives those that moved."""
        pcm, places = self._pcm, frames.places
        counts = PREAMBLE_WORDS + placing.payload_words(frames)
        room = placing.room_for_guard_band(frames.rate, counts)
        placing.check_room(frames, np.arange(len(frames)), self._guard_band, room)
        counts += 2 * np.minimum(room - self._guard_band, 0)
        shift = (self._guard_band - self._present(frames)) * pcm.frame_bytes
        begin, end = places.begin, pcm_words.end_of(pcm, places.at, places.step, counts)
        self._check_fit(frames, begin, end, shift)

        offset = frames.origin(begin) - begin
        first = int((offset + begin + np.minimum(shift, 0)).min())
        self._output.seek(first)
        size = int((offset + end + np.maximum(shift, 0)).max()) - first
        span = np.frombuffer(self._output.read(size), np.uint8).copy()
        # Each channel of each burst: its first sample in the window and in the span, and its length.
        sources = np.column_stack([places.at, places.at + places.step]).ravel()
        olds = sources + np.repeat(offset - first, 2)
        lengths = np.column_stack([(counts + 1) // 2, counts // 2]).ravel()
        silence = np.zeros(1, f"V{pcm.sample_bytes}")
        for old, length in zip(olds.tolist(), lengths.tolist(), strict=True):
            # The last batch may have moved a burst onto the old place of this one's first.
            taken = max(-((first + old - self._written) // pcm.frame_bytes), 0)
            pcm_words.channel_view(span, pcm, old, length)[taken:] = silence
        news = olds + np.repeat(shift, 2)
        for source, new, length in zip(sources.tolist(), news.tolist(), lengths.tolist(), strict=True):
            pcm_words.channel_view(span, pcm, new, length)[:] = pcm_words.channel_view(
                data, pcm, source, length
            )
        self._output.seek(first)
        self._output.write(span.data)
        self._written = int((offset + end + shift)[-1])
        return np.asarray(shift != 0)

    def _present(self, frames: Frames) -> Ints:
        """The guard bands now. Knowing the cadence's phase from the start keeps the move reversible."""
        assert frames.alignment
        reference = frames.alignment.reference
        if self._first_reference is not None:
            reference = np.where(reference < 0, self._first_reference, reference)
        return whole_samples(frames.alignment.ticks, reference)

    def _check_fit(self, frames: Frames, begin: Ints, end: Ints, shift: Ints) -> None:
        low, high = begin + np.minimum(shift, 0), end + np.maximum(shift, 0)
        is_split = frames.origin(high - 1) - frames.origin(low) != high - 1 - low
        for row in rows_of((low < 0) | (high > len(frames.data)) | is_split)[:1]:
            raise UsageError(f"the audio ends before frame {frames.first + row} would; {MUX_INSTEAD}")
        offset = frames.origin(begin) - begin + shift
        for row in rows_of(offset + begin < preceding(offset + end, self._written))[:1]:
            raise UsageError(
                f"frame {frames.first + row} starts in the same video frame as the last; {MUX_INSTEAD}"
            )
