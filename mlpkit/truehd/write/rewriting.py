"""Writes a raw stream anew, for the edits that change its length."""

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.jobs import Job
from mlpkit.files.source import CHUNK
from mlpkit.truehd.read.chain import NO_SPANS, Spans
from mlpkit.truehd.read.frames import TIMESTAMP_HEADER, AccessUnits


class Rewriter:
    """Whatever lies outside the batches is copied from the input."""

    def __init__(self, job: Job) -> None:
        self._input, self._output = job.input.file(), job.output
        self._position = 0

    def copy_up_to(self, offset: int | None) -> None:
        self._input.seek(self._position)
        while data := self._input.read(CHUNK if offset is None else min(CHUNK, offset - self._position)):
            self._position += self._output.write(data)

    def replace_header(self, units: AccessUnits, header: bytes) -> None:
        old, first_unit = units.history[TIMESTAMP_HEADER], int(units.offset[0])
        self.copy_up_to(old.offset if old else first_unit)
        self._output.write(header)
        self._position = first_unit

    def write(self, units: AccessUnits, data: Bytes, cuts: Spans = NO_SPANS) -> None:
        """Writes `data`, less the cuts, for the batch's bytes. A cut may end at the batch's first unit."""
        first = int(units.start[0])
        before = cuts.where(cuts.end <= first)
        self.copy_up_to(int(units.offset[0]) - int((before.end - before.start).sum()))
        cuts = cuts.where(cuts.end > first)
        if len(cuts.start):
            kept = kernels.join_ranges(data, np.append(first, cuts.end), np.append(cuts.start, len(data)))
        else:
            kept = data[first:]
        self._output.write(kept.data)
        self._position = int(units.offset[-1] + units.size[-1])
