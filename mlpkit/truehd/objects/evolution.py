"""Finds the Evolution frames in the EXTRA_DATA of a batch."""

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, rows_of
from mlpkit.core.grammar import ksy
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import EXTRA, EXTRA_LENGTH

HEADER = ksy.truehd_access_unit.types.evolution_header
# A batch has only a hundred or so frames, too few to be worth the fixed cost of walking them.
GATHERED_BYTES = 1 << 18
# What is kept of the access unit of each frame.
CARRIER = np.dtype([("size", "i8"), ("frame", "i8"), ("time", "f8"), ("position", "f8"), ("rate", "f8")])


def evolution_frames(units: AccessUnits) -> tuple[Bytes, Column, Ints]:
    """The frames end to end, the units that carry them, and the rows of those that are damaged."""
    extra, is_flagged = units.extra, units.column(lambda each: each.has_evolution) != 0
    is_damaged = is_flagged & (extra.bad_nibble | extra.overlong | extra.bad_parity)
    rows = rows_of(is_flagged & extra.has_data & ~is_damaged)
    at = units.headers.extra_at[rows]
    end = at + EXTRA_LENGTH.scaled(EXTRA_LENGTH.read(units.data, at)) - EXTRA.extra_data_parity.bits // 8
    start, size = at + EXTRA.size + HEADER.size, HEADER.frame_length.read(units.data, at + EXTRA.size)
    overruns = (size > 0) & (start + size > end)
    is_damaged[rows[overruns]] = True
    kept = (size > 0) & ~overruns
    rows, start, size = rows[kept], start[kept], size[kept]
    carriers = np.zeros(len(rows), CARRIER)
    carriers["size"], carriers["frame"], carriers["rate"] = size, units.first + rows, units.sample_rate[rows]
    carriers["time"], carriers["position"] = units.time[rows], units.position[rows]
    data = kernels.join_ranges(units.data, start, start + size).copy()
    return data, carriers, rows_of(is_damaged)
