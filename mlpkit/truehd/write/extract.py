"""Writes access units, or the AC-3 companion's frames, with nothing between them."""

from mlpkit.core import kernels
from mlpkit.core.jobs import ExtractJob, Job
from mlpkit.core.suffixes import FileKind
from mlpkit.truehd.read.frames import TIMESTAMP_HEADER
from mlpkit.truehd.read.summary import TrueHdSummary


def extract(job: ExtractJob) -> None:
    for batch, rows in job.selection:
        start = batch.start[rows]
        job.output.write(kernels.join_ranges(batch.data, start, start + batch.size[rows]).data)
    note_lost_timestamp(job)
    if isinstance(job.input.stream, TrueHdSummary):
        job.note_kind("plain TrueHD or MLP", FileKind.TRUEHD)
    else:
        job.note_kind("plain AC-3", FileKind.AC3)


def note_lost_timestamp(job: Job) -> None:
    if job.input.stream and (stamp := job.input.stream.history[TIMESTAMP_HEADER]):
        job.note(f"the timestamp header ({stamp.timecode or 'no valid timecode'}) was left out")
