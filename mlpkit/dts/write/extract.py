"""Writes the elementary stream, in 16-bit big-endian words and without padding."""

import numpy as np

from mlpkit.carriers.dtshd.kind import DTSHD
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import ExtractJob
from mlpkit.core.settings import flag
from mlpkit.dts.file_kinds import DTS_FILE
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.units import PACKING

CORE_ONLY = flag("core")


def elementary(units: AccessUnits, rows: Ints, *, core: bool = False) -> tuple[Bytes, Ints]:
    """The bytes of these units, or of their cores, and the size of each."""
    start = units.start[rows]
    size = units.parts.size[units.first_part[rows]] if core else units.size[rows]
    data = kernels.join_ranges(units.data, start, start + size)
    shortfall = units.shortfall[rows] * (size == units.size[rows])
    if shortfall.any():
        data = np.insert(data, np.repeat(np.cumsum(size), shortfall), 0)
    return data, size + shortfall


def extract(job: ExtractJob) -> None:
    job.note_kind("plain DTS", DTS_FILE, DTSHD)
    core = CORE_ONLY in job.options
    for units, rows in job.selected(AccessUnits):
        if packing := units.history[PACKING]:
            job.note(f"converted from {packing} words to 16-bit big-endian")
        if core and (coreless := int((~units.has_core[rows]).sum())):
            job.note("access units without a core were left out")
            job.frames -= coreless
            rows = rows[units.has_core[rows]]
        job.output.write(elementary(units, rows, core=core)[0].data)
    if not job.output.tell():
        raise UsageError("this stream has no core substream")
