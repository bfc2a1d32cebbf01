"""Moves bursts within their video frames, and touches no other channel.

A burst is taken from wherever its words lie, and put down with Pa on the first channel of its pair and both
channels in step. The result is given as flips, so it does not matter how the container stores the samples.
"""

from collections.abc import Iterator

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.core.arrays import NO_BYTES, Bytes, Ints, Mask, preceding, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import Job
from mlpkit.core.stream.origins import Flips
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.core.text import counted
from mlpkit.dolby_e.read.alignment import whole_samples
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.syntax import PERIODS, SAMPLE_RATE, TICKS
from mlpkit.dolby_e.write import placing

MUX_INSTEAD = "`mlpkit mux --set guard_band=SAMPLES` lays the stream out afresh"
# Nearly every byte changes, and each flip takes an offset. So many keep those in the processor's cache.
FLIPPED_AT_ONCE = 1 << 16


def _channels(at: Ints, step: Ints | int, counts: Ints) -> list[tuple[int, int]]:
    """Both channels of each burst, as the byte of its first sample and the number of samples."""
    starts, lengths = np.column_stack([at, at + step]), np.column_stack([(counts + 1) // 2, counts // 2])
    return list(zip(starts.ravel().tolist(), lengths.ravel().tolist(), strict=True))


def _flips(difference: Bytes) -> Iterator[Flips]:
    for start in range(0, len(difference), FLIPPED_AT_ONCE):
        part = difference[start : start + FLIPPED_AT_ONCE]
        if len(changed := rows_of(part != 0)):
            yield Flips(start + changed, part[changed])


def _shift_words(samples: int) -> str:
    way = " later" if samples > 0 else " earlier" if samples else ""
    return f"{counted(abs(samples), 'sample')} ({abs(1000 * samples / SAMPLE_RATE):.2f} ms){way}"


class Mover:
    def __init__(self, job: Job, stream: DolbyESummary, guard_band: int) -> None:
        if not stream.framing.pcm or not stream.framing.timed:
            raise UsageError(f"frames that lie back to back have no guard band; {MUX_INSTEAD}")
        self._job, self._guard_band = job, guard_band
        self._pcm: PcmFormat = stream.framing.pcm
        self._first_reference = stream.first_reference
        self._burst_samples = 0
        # The least and the greatest move so far, and whether one took a burst into another video frame.
        self._shifts: list[int] = []
        self._has_crossed = False
        # The byte of the track after the last burst that was put down.
        self._written = 0
        # The end of what the last batch changed, as it is now, and its place in the track.
        self._tail, self._tail_at = NO_BYTES, 0

    def move(self, frames: Frames, edited: Bytes) -> tuple[Iterator[Flips], Mask]:
        """The flips in the batch's window, and the frames that move. `edited` has their new contents."""
        pcm, places, shift = self._pcm, frames.places, self.shift(frames)
        assert frames.wiring
        self._shifts = [int(each([*self._shifts, each(shift)])) for each in (np.min, np.max)]
        counts = PREAMBLE_WORDS + placing.payload_words(frames)
        longest = placing.longest_guard_band(frames.rate, counts)
        placing.check_fit(frames, np.arange(len(frames)), self._guard_band, longest)
        counts += 2 * np.minimum(longest - self._guard_band, 0)
        at = places.at + frames.wiring.correction + shift * pcm.frame_bytes
        end = pcm_words.end_of(pcm, at, np.full(len(at), pcm.sample_bytes), counts)
        kept = self._fitting(frames, at, end)

        before = self._as_it_stands(frames)
        after, silence = before.copy(), np.zeros(1, f"V{pcm.sample_bytes}")
        for old, length in _channels(places.at, places.step, counts):
            # The last batch may have moved a burst onto the old place of this one's first.
            taken = max(-((frames.base + old - self._written) // pcm.frame_bytes), 0)
            pcm_words.channel_view(after, pcm, old, length)[taken:] = silence
        olds = _channels(places.at[kept], places.step[kept], counts[kept])
        for (old, length), (new, _) in zip(
            olds, _channels(at[kept], pcm.sample_bytes, counts[kept]), strict=True
        ):
            source = pcm_words.channel_view(edited, pcm, old, length)
            pcm_words.channel_view(after, pcm, new, length)[:] = source
        self._written = frames.base + int(end[kept].max(initial=self._written - frames.base))
        last = int(places.begin[-1])
        self._tail, self._tail_at = after[last : max(end[-1], places.end[-1])].copy(), frames.base + last

        after ^= before
        return _flips(after), (at != places.at) | (places.step != pcm.sample_bytes)

    def finish(self) -> None:
        if not any(self._shifts):
            return
        words = dict.fromkeys(map(_shift_words, self._shifts))
        where = ", into the next video frame" if self._has_crossed else ""
        self._job.note(f"moved the bursts {'between ' if len(words) > 1 else ''}{' and '.join(words)}{where}")

    def _as_it_stands(self, frames: Frames) -> Bytes:
        """The window with the changes that the last batch made in it."""
        data, start = frames.data.copy(), self._tail_at - frames.base
        tail = self._tail[max(-start, 0) :]
        data[max(start, 0) :][: len(tail)] = tail
        return data

    def shift(self, frames: Frames) -> Ints:
        """Samples by which each burst moves. It goes to the video frame that has the greater part of it."""
        assert frames.alignment
        self._burst_samples = (
            self._burst_samples or int(PREAMBLE_WORDS + placing.payload_words(frames)[0]) // 2
        )
        reference = frames.alignment.reference
        # Knowing the cadence's phase from the start keeps the move reversible.
        if self._first_reference is not None:
            reference = np.where(reference < 0, self._first_reference, reference)
        ticks, period = frames.alignment.ticks, PERIODS[frames.rate]
        is_early = ticks + TICKS * self._burst_samples // 2 > period
        self._has_crossed |= bool(is_early.any())
        present = np.where(is_early, (ticks - period + TICKS // 2) // TICKS, whole_samples(ticks, reference))
        return np.asarray(self._guard_band - present)

    def _fitting(self, frames: Frames, at: Ints, end: Ints) -> Mask:
        """The bursts whose new place is within the track. Beside video, the track cannot be made longer."""
        fits: Mask = (at >= 0) & (end <= len(frames.data))
        for row in rows_of(~fits):
            frame, edge = frames.first + row, "before the start" if at[row] < 0 else "past the end"
            if not frames.stream.track.timeline.video:
                raise UsageError(f"frame {frame} would reach {edge} of the audio; {MUX_INSTEAD}")
            self._job.note(
                f"frame {frame} is lost and silence is in its place, since it would reach {edge} of the audio"
            )
        rows = rows_of(fits)
        for row in rows[at[rows] < preceding(end[rows], self._written - frames.base)][:1]:
            raise UsageError(
                f"frame {frames.first + row} starts in the same video frame as the last; {MUX_INSTEAD}"
            )
        return fits
