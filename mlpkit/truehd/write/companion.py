"""Sets the dialogue level of the AC-3 companion."""

import numpy as np

from mlpkit.carriers import ac3
from mlpkit.core.arrays import rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import EditJob
from mlpkit.core.stream.origins import Flips
from mlpkit.truehd.read.companion import Ac3Frames


def set_dialnorm(job: EditJob, level: int) -> None:
    if level not in (levels := ac3.HEADER.dialnorm.values):
        raise UsageError(f"dialnorm of the AC-3 companion is {levels[0]} to {levels[-1]}, not {level}")
    for frames in job.input.batches(Ac3Frames):
        job.count(frames)
        start = frames.start[rows_of(~frames.damaged)]
        bits = ac3.dialnorm_changes(frames.data, start, level)
        rows, columns = np.nonzero(bits)
        job.copy.flip(frames.origin.stored(Flips(start[rows] + columns, bits[rows, columns])))
        job.changed += int(bits.any(axis=1).sum())
    job.copy.complete()
