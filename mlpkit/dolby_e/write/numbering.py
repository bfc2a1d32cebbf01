"""New frame counts and timecodes, and the jumps that they hide."""

from __future__ import annotations

import numpy as np

from mlpkit.core.arrays import Floats, Ints, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.jobs import Job
from mlpkit.core.settings import CONTAINER
from mlpkit.core.timecode import clock
from mlpkit.dolby_e.read.container_timecode import labels_at, start_of
from mlpkit.dolby_e.read.continuity import COUNT, DROPS_LABELS, LABELS_A_SECOND
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.write.settings import FRAME_COUNT, TIMECODE, RunningTimecode, label_fields

MOST_NAMED = 20


class Numbering:
    def __init__(self, job: Job, stream: DolbyESummary, rate: int) -> None:
        """`rate` is the code of the stream's frame rate."""
        self._job, self._rate = job, rate
        self._count, text = job.settings.get(FRAME_COUNT), job.settings.get(TIMECODE)
        self._running, self._container = None, None
        self._missed = self._hidden = 0
        with TIMECODE.blamed():
            if text is not None and text.lower() == CONTAINER:
                drops = bool(DROPS_LABELS[rate] and stream.timecode and stream.timecode.drop_frame)
                self._container = (
                    start_of(stream.track.timeline, rate, drops) if LABELS_A_SECOND[rate] else None
                )
                if not self._container:
                    raise UsageError("the container has no timecode for the stream to take")
            elif text is not None:
                self._running = RunningTimecode.parse(text, rate)

    def fields(self, frames: Frames, moved: Floats) -> dict[AnyField, Ints | int]:
        """`moved` has the seconds by which each frame is about to move."""
        index, columns = frames.first + np.arange(len(frames)), dict[AnyField, Ints | int]()
        if self._count is not None:
            columns[COUNT] = (self._count + index) % COUNT.modulus
        if self._running:
            # Timecode runs on while the stream is interrupted.
            missed = self._missed + np.cumsum(frames.alignment.missed if frames.alignment else 0 * index)
            self._missed = int(missed[-1])
            columns |= self._running.fields(index + missed)
        if start := self._container:
            columns |= label_fields(labels_at(start, frames.position + moved, self._rate), start.drop_frame)
        self._name_hidden_jumps(frames)
        return columns

    def _name_hidden_jumps(self, frames: Frames) -> None:
        """A jump may be the only sign that frames were cut out, or that two encodes were spliced."""
        in_count = frames.continuity.count_jumps & (self._count is not None)
        in_timecode = frames.continuity.timecode_jumps & bool(self._running or self._container)
        rows = rows_of(in_count | in_timecode)
        for row in rows[: max(MOST_NAMED - self._hidden, 0)].tolist():
            jumped = [
                name for name, mask in (("frame count", in_count), ("timecode", in_timecode)) if mask[row]
            ]
            self._job.note(
                f"the {' and the '.join(jumped)} jumped at frame {frames.first + row} "
                f"({clock(frames.position_at(row))}), and the new numbers no longer show that"
            )
        self._hidden += len(rows)

    def finish(self) -> None:
        if self._hidden > MOST_NAMED:
            self._job.note(
                f"{self._hidden - MOST_NAMED:,} more jumps are hidden; "
                "`mlpkit verify` on the input lists them"
            )
