"""Interleaves TrueHD with AC-3, as Blu-ray authoring tools take them."""

from collections.abc import Iterator
from typing import BinaryIO

import numpy as np

from mlpkit.carriers import ac3
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Floats, Ints, as_bytes, starts_of
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import Job
from mlpkit.core.suffixes import FileKind
from mlpkit.files.source import CHUNK
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.write.extract import note_lost_timestamp

# Seconds. Far less than a sample, and more than the error in a sum of durations.
SAME_TIME = 1e-6
# Seconds by which the two lengths can differ through rounding to whole frames, and then some.
NOTABLE_DIFFERENCE = 0.1
MOST_LEADING_JUNK = 1 << 20


def mux(job: Job) -> None:
    stream = job.input.summary(TrueHdSummary)
    if len(job.inputs) != 2 or job.inputs[1].stream:
        raise UsageError("a .thd+ac3 is made from two inputs: one TrueHD stream and one plain AC-3 file")
    if stream.info().codec != "truehd":
        raise UsageError("MLP for DVD-Audio has no AC-3 companion")
    companion, seconds = Ac3Queue(job.inputs[1].file(), job.inputs[1].name), 0.0
    for units in job.input.batches(AccessUnits):
        job.count(units)
        seconds = units.time_at(len(units))
        job.note_gaps(units)
        if len(units):
            job.output.write(_interleaved(units, *companion.take(float(units.time[-1]) + SAME_TIME)).data)
    for frames in companion.rest():
        job.output.write(frames.data)

    note_lost_timestamp(job)
    job.note_kind("TrueHD interleaved with AC-3", FileKind.TRUEHD_WITH_AC3, FileKind.TRUEHD)
    if stream.has_companion:
        job.note("the AC-3 that the input already had was replaced")
    if companion.damaged:
        job.note(f"{companion.damaged:,} damaged AC-3 frames were copied as they are")
    if companion.skipped:
        job.note(f"{companion.skipped:,} bytes of the AC-3 file belong to no frame and were left out")
    if abs(companion.seconds - seconds) > NOTABLE_DIFFERENCE:
        job.note(f"the TrueHD lasts {seconds:.3f} s and the AC-3 {companion.seconds:.3f} s")


def _interleaved(units: AccessUnits, frames: Bytes, sizes: Ints, times: Floats) -> Bytes:
    """Each AC-3 frame goes before the first unit that starts no earlier."""
    places = np.searchsorted(units.time, times - SAME_TIME)
    starts = np.insert(units.start, places, len(units.data) + starts_of(sizes))
    ends = starts + np.insert(units.size, places, sizes)
    return kernels.join_ranges(np.concatenate([units.data, frames]), starts, ends)


class Ac3Queue:
    """The frames of an AC-3 file, read only as far ahead as they are wanted."""

    def __init__(self, file: BinaryIO, name: str) -> None:
        self.seconds = 0.0
        self.damaged = self.skipped = 0
        self._file, self._unread = file, NO_BYTES
        self._frames, self._sizes = NO_BYTES, NO_INTS
        self._times: Floats = np.zeros(0)
        while len(self._sizes) == self.damaged:
            if self.skipped > MOST_LEADING_JUNK or not self._read_more():
                raise UsageError(f"{name} is not plain AC-3")

    def _read_more(self) -> bool:
        fresh = self._file.read(CHUNK)
        data = np.concatenate([self._unread, as_bytes(fresh)])
        intact = ac3.find(data)
        starts, ends, damaged = ac3.with_damaged(data, intact, intact, len(data))
        used = max(int(ends.max(initial=0)), len(data) - 2 * ac3.LARGEST_FRAME) if fresh else len(data)
        self._unread = data[used:]
        self.damaged += int(damaged.sum())
        self.skipped += used - int((ends - starts).sum())

        durations = ac3.durations(data, starts)
        self._frames = np.concatenate([self._frames, kernels.join_ranges(data, starts, ends)])
        self._sizes = np.concatenate([self._sizes, ends - starts])
        self._times = np.concatenate([self._times, self.seconds + np.cumsum(durations) - durations])
        self.seconds += float(durations.sum())
        return len(data) > 0

    def take(self, until: float) -> tuple[Bytes, Ints, Floats]:
        """The frames that start before that time: their bytes, sizes and times."""
        while self.seconds < until and self._read_more():
            pass
        count = int(np.searchsorted(self._times, until))
        frames, self._frames = np.split(self._frames, [self._sizes[:count].sum()])
        sizes, self._sizes = np.split(self._sizes, [count])
        times, self._times = np.split(self._times, [count])
        return frames, sizes, times

    def rest(self) -> Iterator[Bytes]:
        yield self.take(self.seconds)[0]
        while self._read_more():
            yield self.take(self.seconds)[0]
