"""Decodes access units whose checksums have been checked. One pass over the bits serves all presentations."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, Words, ints
from mlpkit.core.grammar import ksy

MOST_CHANNELS = ksy.truehd_access_unit.types.restart_header.max_matrix_chan.modulus
# In place of a lossless check, for a unit that gave no audio.
SILENT = -1


class Plan(NamedTuple):
    """What to do with one substream. One without `sources` may be read, but its matrix is not run."""

    is_read: bool
    # The substreams of its presentation, of which it is the last.
    sources: tuple[int, ...] = ()
    # For each of the presentation's channels, in the stream's order, its column in the audio.
    columns: tuple[int, ...] = ()


class Segments(NamedTuple):
    """Where the segments of some consecutive units lie, without their check bytes. Substreams are rows."""

    data: Bytes
    starts: Ints
    ends: Ints
    is_major: Mask


class DecodedUnits(NamedTuple):
    """Each has an item or a row for each substream."""

    # Filled from the top, with a row for each sample. No terminator trims it.
    audio: list[Words]
    # For each unit, the `lossless_check` that a restart header after it should hold, or SILENT.
    checks: Ints
    # For each unit, a bit for each code of the grammar's `fault` that is new since the last restart header.
    faults: Ints


class UnitDecoder:
    """Only one thread at a time may use it. After a fatal fault a substream waits for its next restart."""

    def __init__(self, plans: Sequence[Plan], samples_per_unit: int, is_mlp: bool, may_bypass: bool) -> None:
        self._widths, self._samples = [len(plan.columns) for plan in plans], samples_per_unit
        table = [
            (is_read, sum(1 << each for each in sources), len(columns), *columns)
            + (0,) * (MOST_CHANNELS - len(columns))
            for is_read, sources, columns in plans
        ]
        self._state = kernels.backend.new_truehd_decoder(samples_per_unit, is_mlp, may_bypass, ints(table))

    def room_for(self, units: int) -> Words:
        """Threads keep the memory that they free, so it is best to ask for this on one and the same."""
        return np.empty(units * self._samples * sum(self._widths), np.int32)

    def decode(self, segments: Segments, room: Words) -> DecodedUnits:
        return self.traced(segments, room, 0)[0]

    def traced(self, segments: Segments, room: Words, most_fields: int) -> tuple[DecodedUnits, Ints]:
        """Also gives the place and the width in bits of each field of each block header, for tests.

        Before a header's fields comes its own place, with -1 less its substream for a width.
        """
        data, starts, ends, is_major = segments
        (checks, faults), trace = np.empty((2, *starts.shape), np.int64), np.empty(2 * most_fields, np.int64)
        bounds = ints(starts), ints(ends), np.ascontiguousarray(is_major)
        count = kernels.backend.decode_truehd_units(self._state, data, *bounds, room, checks, faults, trace)
        samples = len(is_major) * self._samples
        edges = pairwise(accumulate(self._widths, initial=0))
        audio = [room[samples * first : samples * end].reshape(samples, end - first) for first, end in edges]
        return DecodedUnits(audio, checks, faults), trace[:count].reshape(-1, 2)
