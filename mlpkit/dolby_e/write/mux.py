"""Puts streams in a WAV, each on a pair of channels, with the cadence and guard band of its frame rate."""

import numpy as np

from mlpkit.carriers.base import MOST_CHANNELS
from mlpkit.carriers.wav.kind import WAV
from mlpkit.carriers.wav.writer import WavWriter
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.jobs import Input, Job
from mlpkit.core.settings import one_of
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.dolby_e.file_kinds import DDE_FILE
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.syntax import SAMPLE_RATE
from mlpkit.dolby_e.write import placing
from mlpkit.dolby_e.write.settings import GUARD_BAND

PCM_BITS = one_of(
    "pcm_bits", ["16", "24", "32"], "Size of a sample. Default: the least that holds the words."
)


def mux(job: Job) -> None:
    if job.named_kind and (job.named_kind.is_container or job.named_kind is DDE_FILE):
        raise UsageError(f"Dolby E is multiplexed into a WAV, not a {job.suffix} file")
    if 2 * len(job.inputs) > MOST_CHANNELS:
        raise UsageError(f"a WAV takes at most {MOST_CHANNELS // 2} streams")
    job.note_kind("a WAV", WAV)
    deepest = max(_stream_of(each).deepest for each in job.inputs)
    bits, wanted = (
        int(job.settings.get(PCM_BITS) or 8 * placing.sample_bytes_for(deepest)),
        job.settings.get(GUARD_BAND),
    )
    writer = WavWriter(job.output, PcmFormat(2 * len(job.inputs), bits // 8, False, SAMPLE_RATE))
    for index, source in enumerate(job.inputs):
        _add_stream(job, source, placing.PairWriter(writer, index), wanted)
    writer.finish()


MULTIPLEXER = Writer(mux, (GUARD_BAND, PCM_BITS))


def _stream_of(source: Input) -> DolbyESummary:
    if not isinstance(source.stream, DolbyESummary):
        raise UsageError(f"{source.name} holds no Dolby E, and only that can join Dolby E in a WAV")
    return source.stream


def _add_stream(job: Job, source: Input, pair: placing.PairWriter, wanted: int | None) -> None:
    for frames in source.batches(Frames):
        job.count(frames)
        job.note_gaps(frames)
        for block in placing.blocks(frames, np.arange(len(frames)), frames.segments.stored()):
            rate = frames.rate[block.rows]
            longest = placing.longest_guard_band(rate, block.counts)
            guard_band = (
                placing.usual_guard_band(rate, longest) if wanted is None else np.full(len(rate), wanted)
            )
            placing.check_fit(frames, block.rows, guard_band, longest)
            pair.add(block, guard_band)
