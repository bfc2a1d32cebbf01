"""`extract`: one elementary stream, whole or cut."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from mlpkit.api.scanning import Scan
from mlpkit.api.selection import FrameRange, Selection, Time
from mlpkit.api.write.jobs import (
    PREVIEW,
    Written,
    checked,
    input_of,
    named_kind,
    note_choice,
    written_by,
)
from mlpkit.core.arguments import public
from mlpkit.core.arrays import Ints
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import KEEP_TIME, ExtractJob, Job
from mlpkit.core.stream.batches import Batch
from mlpkit.core.timecode import clock
from mlpkit.files.lists import SourceLike
from mlpkit.files.opening import rewindable
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.files.source import Progress


@public
def extract(
    source: SourceLike,
    output: OutputLike,
    *,
    stream: int | None = None,
    frames: FrameRange | None = None,
    start: Time = None,
    end: Time = None,
    skip_damaged: bool = False,
    core: bool = False,
    bare: bool = False,
    keep_time: bool = False,
    keep_clocks: bool = False,
    force: bool = False,
    suffix: str | None = None,
    progress: Progress | None = None,
) -> Written:
    """Writes one elementary stream. Dolby E becomes a WAV if the output's name or `suffix` says so.

    `start` and `end` are seconds of the stream, or timecodes. The result's notes state every part that was
    left out. With `keep_time`, a WAV of Dolby E has silence there instead. The joins of TrueHD from a
    playlist are mended, unless `keep_clocks` is set.
    """
    selection = Selection(frames, start, end, skip_damaged)
    check_output(output, [source], force)
    with rewindable(source) as rewound:
        look = Scan(rewound()).look(stream or 0, PREVIEW)
        state = look.stream(stream or 0)
        format = look.format_of(state)
        if keep_time and KEEP_TIME not in format.extractor().options:
            raise UsageError(f"{format.title} cannot keep time, because it has no way to store silence")
        flags = {
            "core": core or None,
            "bare": bare or None,
            "keep_time": keep_time or None,
            "keep_clocks": keep_clocks or None,
        }
        chosen = checked(format, format.extractor(), "extract", {}, **flags)
        with atomic_output(output, force) as file:
            job = ExtractJob(
                [input_of(source, rewound, look, state, progress)], file, *named_kind(output, suffix), *chosen
            )
            job.is_cut_at_start, job.is_cut_at_end = selection.is_cut_at_start, selection.is_cut_at_end
            job.has_clips, span = look.carrier.joins_clips, _Span()
            job.selection = span.watch(job, selection.rows(job.input.read()))
            format.extractor().run(job)
    if len(look.streams) > job.streams_written:
        note_choice(job, look, stream)
    if not keep_time:
        job.omissions = selection.omissions
    if selection.is_cut:
        times = f"{clock(span.start_time)} to {clock(span.end_time)}"
        job.note(f"cut from frame {span.first} to frame {span.last} inclusive, {times}")
    written = written_by(output, job)
    return replace(written, first_frame=span.first, start_time=span.start_time, skipped=selection.skipped)


class _Span:
    """Counts the frames that pass, and remembers the first and the last."""

    first = last = -1
    start_time = end_time = 0.0

    def watch(self, job: Job, chosen: Iterator[tuple[Batch, Ints]]) -> Iterator[tuple[Batch, Ints]]:
        for batch, rows in chosen:
            if self.first < 0:
                self.first, self.start_time = batch.first + int(rows[0]), batch.time_at(int(rows[0]))
            self.last, self.end_time = batch.first + int(rows[-1]), batch.time_at(int(rows[-1]) + 1)
            job.count(batch, rows)
            yield batch, rows
