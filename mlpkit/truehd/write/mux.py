"""Interleaves TrueHD with AC-3, as Blu-ray authoring tools take them."""

from collections.abc import Iterator
from typing import BinaryIO

import numpy as np

from mlpkit.carriers import ac3
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, as_bytes
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.jobs import Job
from mlpkit.core.settings import one_of
from mlpkit.files.source import CHUNK
from mlpkit.truehd.file_kinds import TRUEHD_FILE, TRUEHD_WITH_AC3_FILE
from mlpkit.truehd.read.companion import DISC_RATE, NOTABLE_DIFFERENCE
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.write.extract import note_lost_timestamp
from mlpkit.truehd.write.interleave import CompanionFrames, CompanionInterleaver
from mlpkit.truehd.write.joins.extracting import Chosen

MOST_LEADING_JUNK = 1 << 20
ENCODE, SILENT = "encode", "silent"
COMPANION = one_of(
    "companion", [ENCODE, SILENT], "Makes the AC-3 from the 5.1 or stereo presentation, or makes it silent"
)


def mux(job: Job) -> None:
    stream, made = job.input.summary(TrueHdSummary), job.settings.get(COMPANION)
    if len(job.inputs) != (1 if made else 2) or any(each.stream for each in job.inputs[1:]):
        raise UsageError(
            "mux puts TrueHD only in a .thd+ac3, which is made from two inputs: one TrueHD stream and one "
            "plain AC-3 file, or from the TrueHD alone with --set companion=encode"
        )
    if stream.info().codec != "truehd":
        raise UsageError("MLP for DVD-Audio has no AC-3 companion")
    if (rate := stream.info().sample_rate) % DISC_RATE:
        job.note(f"the TrueHD is at {rate} Hz, which a Blu-ray cannot have")
    if made:
        from mlpkit.truehd.write.new_companion import encoded, silent

        frames = encoded(job) if made == ENCODE else silent(job)
    else:
        frames = Ac3File(job.inputs[1].file(), job.inputs[1].name).frames(job)
    companion, seconds = CompanionInterleaver(job.output, frames), 0.0
    for units in job.input.batches(AccessUnits):
        job.count(units)
        seconds = units.time_at(len(units))
        job.note_gaps(units)
        if len(units):
            companion.write(Chosen.unchanged(units, np.arange(len(units))))
    companion.write_rest()

    note_lost_timestamp(job)
    job.note_kind("TrueHD interleaved with AC-3", TRUEHD_WITH_AC3_FILE, TRUEHD_FILE)
    if stream.companion:
        job.note("the AC-3 that the input already had was replaced")
    if abs(companion.seconds - seconds) > NOTABLE_DIFFERENCE:
        job.note(f"the TrueHD lasts {seconds:.3f} s and the AC-3 {companion.seconds:.3f} s")


MULTIPLEXER = Writer(mux, (COMPANION,))


class Ac3File:
    """The frames of a plain AC-3 file."""

    def __init__(self, file: BinaryIO, name: str) -> None:
        self.damaged = self.skipped = 0
        self._file, self._name = file, name

    def frames(self, job: Job) -> Iterator[CompanionFrames]:
        unread, seconds, is_ac3 = NO_BYTES, 0.0, False
        while len(data := np.concatenate([unread, fresh := as_bytes(self._file.read(CHUNK))])):
            intact = ac3.find(data)
            starts, ends, damaged = ac3.with_damaged(data, intact, intact, len(data))
            used = (
                max(int(ends.max(initial=0)), len(data) - 2 * ac3.LARGEST_FRAME) if len(fresh) else len(data)
            )
            unread, is_ac3 = data[used:], is_ac3 or not damaged.all()
            self.damaged += int(damaged.sum())
            self.skipped += used - int((ends - starts).sum())
            if not is_ac3 and self.skipped > MOST_LEADING_JUNK:
                break
            rates = ac3.HEADER.fscod.lookup(ac3.HEADER.fscod.read(data, intact[0]))
            for rate in rates[rates != DISC_RATE]:
                raise UsageError(f"{self._name} is at {rate} Hz, and a disc has AC-3 only at {DISC_RATE} Hz")
            times = seconds + np.cumsum(np.append(0, ac3.durations(data, starts)))
            seconds = float(times[-1])
            yield CompanionFrames(kernels.join_ranges(data, starts, ends), ends - starts, times[:-1], seconds)
        if not is_ac3:
            raise UsageError(f"{self._name} is not plain AC-3")
        if self.damaged:
            job.note(f"{self.damaged:,} damaged AC-3 frames were copied as they are")
        if self.skipped:
            job.note(f"{self.skipped:,} bytes of the AC-3 file belong to no frame and were left out")
