"""Writes a WAV in which every burst plays when it did in its file, with silence wherever there was none."""

import numpy as np

from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.carriers.wav.writer import WavWriter
from mlpkit.core.arrays import Ints, ints
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import ExtractJob
from mlpkit.core.stream.timeline import Timeline
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.core.text import counted
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.syntax import PERIODS, SAMPLE_RATE, TICKS
from mlpkit.dolby_e.write import placing
from mlpkit.dolby_e.write.placing import Block

SAMPLES_A_DAY = 24 * 60 * 60 * SAMPLE_RATE


def write_in_time(job: ExtractJob, pcm: PcmFormat) -> None:
    """The WAV starts where the file does, or else with the video frame at which a cut does."""
    writer, start, written, end, hidden = None, 0, 0, 0, 0
    for frames, rows in job.selected(Frames):
        sample, guard_band = _places(frames)
        hidden += int((sample[rows] < 0).sum())
        if not len(rows := rows[sample[rows] >= 0]):
            continue
        if not writer:
            start = max(int((sample - guard_band)[rows[0]]), 0) * job.is_cut_at_start
            reference = _time_reference(frames.stream.track.timeline, start)
            writer = WavWriter(job.output, pcm, time_reference=reference)
        for block in placing.blocks(frames, rows, frames.segments.stored()):
            written = _put_down(writer, block, sample[block.rows] - start, written)
        end = int((sample - guard_band + (PERIODS[frames.rate] + TICKS // 2) // TICKS)[rows[-1]]) - start
    if not writer:
        raise UsageError("all of these frames lie before the start of the file as a player shows it")
    if hidden:
        job.frames -= hidden
        job.note(
            f"left out {counted(hidden, 'frame')} from before the start of the file as a player shows it"
        )
    writer.extend_to(end)
    writer.finish()


def _places(frames: Frames) -> tuple[Ints, Ints]:
    """The sample of the timeline at which each Pa plays, and its guard band.

    Frames that lay back to back are given the usual one.
    """
    sample = ints(np.rint(frames.position * (frames.pcm.rate if frames.pcm else SAMPLE_RATE)))
    if frames.alignment:
        return sample, frames.alignment.guard_band
    words = PREAMBLE_WORDS + placing.payload_words(frames)
    guard_band = placing.usual_guard_band(frames.rate, placing.longest_guard_band(frames.rate, words))
    return sample + guard_band, guard_band


def _time_reference(timeline: Timeline, start: int) -> int | None:
    """Samples from midnight to that sample of the timeline."""
    timecode = timeline.timecode
    seconds = timeline.time_reference
    if seconds is None and timecode:
        seconds = timecode.frames / timecode.rate
    return None if seconds is None else (round(seconds * SAMPLE_RATE) + start) % SAMPLES_A_DAY


def _put_down(writer: WavWriter, block: Block, samples: Ints, written: int) -> int:
    """Gives the sample after the last burst. The next may cut a damaged one short, as it did before."""
    placing.check_depth(block, writer)
    for row, words, count, sample in zip(
        block.rows, block.words, block.counts, samples.tolist(), strict=True
    ):
        if sample < written:
            raise UsageError(
                f"frame {block.frames.first + row} plays before the last has ended, so time cannot be kept"
            )
        writer.write(0, sample, np.append(words[:count], np.zeros(count % 2, words.dtype)))
        written = sample + (1 if block.frames.damaged[row] else int(count) // 2)
    return written
