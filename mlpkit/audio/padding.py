"""Silence around the audio, so that it starts and ends with the video."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from mlpkit.audio.playing import Block, Player
from mlpkit.core.audio import Mix
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.summary import Summary
from mlpkit.core.timecode import clock, span_words

# In seconds. More comes from a wrong timestamp, and would fill the disk with silence.
LONGEST = 24 * 60 * 60


class Padding:
    """Without video, the stream's PCM track takes its place, or else the start of the file."""

    def __init__(self, stream: Summary, player: Player, start: float, end: float) -> None:
        self._stream, self._player, self._start, self._end = stream, player, start, end
        self.notes: list[str] = []

    def around(self, blocks: Iterable[Block]) -> Iterator[Block]:
        start, last = math.nan, None
        for block in blocks:
            rate = block.mix.rate
            if math.isnan(start):
                start = self._first_position()
                yield from self._lead_in(block, start)
            if (early := max(round((start - block.position) * rate), 0)) < len(block.samples):
                last = replace(block, samples=block.samples[early:], position=block.position + early / rate)
                yield last
        if not last:
            raise UsageError("the stream has no audio between the start of the video and the end asked for")
        reached = last.position + len(last.samples) / last.mix.rate
        end = reached if self._player.rest is not None else self._last_position(reached)
        count = round((end - reached) * last.mix.rate)
        if count > 0:
            self.notes.append(f"added {span_words(count / last.mix.rate)} of silence at the end")
            yield from _silence(last.mix, reached, count)

    def _lead_in(self, block: Block, start: float) -> Iterator[Block]:
        count = round((block.position - start) * block.mix.rate)
        length = span_words(abs(count) / block.mix.rate)
        if count > 0:
            self.notes.append(f"added {length} of silence at the start")
            yield from _silence(block.mix, block.position - count / block.mix.rate, count)
        elif count:
            self.notes.append(f"left out {length} of audio from before the start of the picture")

    def _first_position(self) -> float:
        video = self._stream.track.timeline.video
        if not video:
            self.notes.append("the file has no video, so --pad goes by its audio track")
        trim = self._stream.track.declaration.trim
        return max(video.start if video else trim.delay if trim else 0, self._start)

    def _last_position(self, reached: float) -> float:
        """A pass that stopped at the end of a cut may not have learnt where the video ends."""
        track, bounds = self._stream.track, self._stream.bounds
        video, end = track.timeline.video, reached
        if video and video.end is not None:
            end = video.end
        elif bounds and bounds.pcm:
            end = bounds.pcm_end(track.size)
        elif not self._stream.has_ended and self._end < math.inf:
            end = self._end
        elif video:
            self.notes.append("the file does not say where its video ends, so the end was not padded")
        return min(end, self._end)


def _silence(mix: Mix, position: float, count: int) -> Iterator[Block]:
    if count > LONGEST * mix.rate:
        raise UsageError(
            f"--pad would add {clock(count / mix.rate)} of silence, so a timestamp must be wrong"
        )
    for done in range(0, count, mix.rate):
        samples = np.zeros((min(count - done, mix.rate), len(mix.channels)), np.int32)
        yield Block(samples, mix, position + done / mix.rate)
