"""IEC 61937 bursts, in which players send coded audio over S/PDIF and HDMI."""

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, Mask, ints
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields

BURST = ksy.iec61937_burst
HD_HEADER = ksy.iec61937_burst.types.dts_hd_header
DATA_TYPES = BURST.data_type.table
HD_PREFIX = BURST.size + HD_HEADER.size


def _starts_burst(data: Bytes, at: Ints) -> Mask:
    pa, pb = read_fields(data, at, BURST.pa, BURST.pb)
    return np.asarray((at >= 0) & (pa == BURST.pa.fixed) & (pb == BURST.pb.fixed))


def hd_periods(data: Bytes, frames: Ints) -> Ints:
    """For DTS frames in big-endian words: the bytes from burst to burst if one opens a DTS-HD burst, or 0."""
    at = frames - HD_PREFIX
    kind, period = read_fields(data, at, BURST.data_type, BURST.period)
    return np.asarray(
        (_starts_burst(data, at) & (kind == DATA_TYPES.named.dts_type_4)) * BURST.period.lookup(period)
    )


def prefix_sizes(data: Bytes, frames: Ints) -> Ints:
    """For DTS frames in big-endian words: the bytes of each one's burst that come before it, or 0."""
    at = frames - BURST.size
    is_core = _starts_burst(data, at) & (DATA_TYPES.column.dts.lookup(BURST.data_type.read(data, at)) != 0)
    return ints(np.where(hd_periods(data, frames) > 0, HD_PREFIX, BURST.size * is_core))
