"""Writes access units, the AC-3 companion's frames, or both, with nothing else between them."""

from collections.abc import Iterator

from mlpkit.core import kernels
from mlpkit.core.jobs import ExtractJob, Job
from mlpkit.truehd.file_kinds import AC3_FILE, TRUEHD_FILE, TRUEHD_WITH_AC3_FILE
from mlpkit.truehd.read.frames import TIMESTAMP_HEADER, AccessUnits
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.write.interleave import CompanionFrames, CompanionInterleaver


def extract(job: ExtractJob) -> None:
    if isinstance(job.input.stream, TrueHdSummary) and job.named_kind is TRUEHD_WITH_AC3_FILE:
        return _extract_both(job)
    for batch, rows in job.selection:
        start = batch.start[rows]
        job.output.write(kernels.join_ranges(batch.data, start, start + batch.size[rows]).data)
    note_lost_timestamp(job)
    if isinstance(job.input.stream, TrueHdSummary):
        job.note_kind("plain TrueHD or MLP", TRUEHD_FILE)
    else:
        job.note_kind("plain AC-3", AC3_FILE)


def _extract_both(job: ExtractJob) -> None:
    """A Blu-ray may send either stream well ahead of the other, so a second pass reads the companion."""
    companion, has_reached_end = CompanionInterleaver(job.output, _companion_frames(job)), False
    for units, rows in job.selected(AccessUnits):
        companion.write(units, rows)
        has_reached_end = units.final and rows[-1] == len(units) - 1
    if has_reached_end:
        companion.write_rest()
    note_lost_timestamp(job)
    job.streams_written = 1 + bool(companion.seconds)
    if not companion.seconds:
        job.note("the stream has no AC-3 companion; `mlpkit mux` adds one from an AC-3 file")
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
