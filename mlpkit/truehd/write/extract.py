"""Writes access units, the AC-3 companion's frames, or both, with nothing else between them."""

from collections.abc import Iterator
from itertools import starmap

from mlpkit.core import kernels
from mlpkit.core.format import Writer
from mlpkit.core.jobs import ExtractJob, Job
from mlpkit.core.settings import flag
from mlpkit.truehd.file_kinds import AC3_FILE, TRUEHD_FILE, TRUEHD_WITH_AC3_FILE
from mlpkit.truehd.read.frames import TIMESTAMP_HEADER, AccessUnits
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.write.interleave import CompanionFrames, CompanionInterleaver
from mlpkit.truehd.write.joins.extracting import Chosen, mended

KEEP_CLOCKS = flag("keep_clocks")


def extract(job: ExtractJob) -> None:
    if not isinstance(job.input.stream, TrueHdSummary):
        for batch, rows in job.selection:
            start = batch.start[rows]
            job.output.write(kernels.join_ranges(batch.data, start, start + batch.size[rows]).data)
        job.note_kind("plain AC-3", AC3_FILE)
    elif job.named_kind is TRUEHD_WITH_AC3_FILE:
        _extract_both(job)
    else:
        for _, _, data, start, end in _chosen(job):
            job.output.write(kernels.join_ranges(data, start, end).data)
        note_lost_timestamp(job)
        job.note_kind("plain TrueHD or MLP", TRUEHD_FILE)


EXTRACTOR = Writer(extract, options=(KEEP_CLOCKS,))


def _chosen(job: ExtractJob) -> Iterator[Chosen]:
    if job.has_clips and KEEP_CLOCKS not in job.options:
        return mended(job)
    return starmap(Chosen.unchanged, job.selected(AccessUnits))


def _extract_both(job: ExtractJob) -> None:
    """A Blu-ray may send either stream well ahead of the other, so a second pass reads the companion."""
    companion, has_reached_end = CompanionInterleaver(job.output, _companion_frames(job)), False
    for chosen in _chosen(job):
        companion.write(chosen)
        has_reached_end = chosen.units.final and chosen.rows[-1] == len(chosen.units) - 1
    if has_reached_end:
        companion.write_rest()
    note_lost_timestamp(job)
    job.streams_written = 1 + bool(companion.seconds)
    if not companion.seconds:
        job.note("the stream has no AC-3 companion; `mlpkit mux` adds one")
        job.note_kind("plain TrueHD or MLP", TRUEHD_FILE)


def _companion_frames(job: Job) -> Iterator[CompanionFrames]:
    for units in job.input.batches(AccessUnits):
        if frames := units.companion:
            if frames.damaged.any():
                job.note("the AC-3 companion has damaged frames, which are copied as they are")
            data = kernels.join_ranges(frames.data, frames.start, frames.start + frames.size)
            yield CompanionFrames(data, frames.size, frames.time, frames.time_at(len(frames)))


def note_lost_timestamp(job: Job) -> None:
    if job.input.stream and (stamp := job.input.stream.history[TIMESTAMP_HEADER]):
        job.note(f"the timestamp header ({stamp.timecode or 'no valid timecode'}) was left out")
