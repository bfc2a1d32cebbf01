"""The header and directory of many access units, as columns. Substreams are rows of 2-D arrays."""

from functools import cached_property

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, ints, rows_of
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.kernels.checksums import fold_nibbles, parities
from mlpkit.core.kernels.truehd.directory import read_directories, segment_checks
from mlpkit.core.kernels.truehd.directory_terms import entry_mask
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.syntax import (
    CHECK,
    DRC,
    ENTRY,
    EXTRA_LENGTH,
    LENGTH,
    NIBBLE_SUM,
    PARITY_SEED,
    UNIT,
)


class Headers:
    """Nothing is trusted yet: `start` may be anywhere, and what is read there may lead outside the data."""

    def __init__(self, data: Bytes, start: Ints, substreams: Ints) -> None:
        self.data, self.start = data, start
        offsets = LENGTH.at, UNIT.input_timing.at, 8 * UNIT.size
        widths = LENGTH.bits, UNIT.input_timing.bits, major_sync.SYNC_PREFIX_BITS
        length, self.input_timing, prefix = kernels.read_bits(data, start, offsets, widths)
        self.declared_size: Ints = LENGTH.scaled(length)
        self.declared_end: Ints = start + self.declared_size
        self.directory_at: Ints = start + UNIT.size

        majors = rows_of(prefix == major_sync.SYNC_PREFIX_VALUE)
        sync_sizes = major_sync.sizes(data, self.directory_at[majors])
        self.directory_at[majors] += sync_sizes
        self.major_rows: Ints = majors[sync_sizes > 0]
        self.is_major = np.zeros(len(start), bool)
        self.is_major[self.major_rows] = True

        directories = read_directories(data, start, self.directory_at, substreams)
        self._entries, self.bounds = directories.entries, directories.bounds
        self.present = np.ones(self._entries.shape, bool)
        if substreams.min(initial=len(self.present)) < len(self.present):
            self.present &= np.arange(len(self.present))[:, None] < substreams
        self.has_crc = self._flag(ENTRY.crc_present)
        self.directory_end: Ints = self.bounds[0]
        self.segment_start, self.segment_end = self.bounds[:-1], self.bounds[1:]
        self.extra_at: Ints = self.bounds[-1]
        self.nibble_sum: Bytes = fold_nibbles(directories.parity)
        # Every segment holds something besides its check bytes.
        self.ascending = directories.is_ordered

    def _flag(self, field: AnyField) -> Mask:
        return np.asarray(self._entries & entry_mask(field) != 0)

    @cached_property
    def has_drc(self) -> Mask:
        return self._flag(ENTRY.extra_substream_word)

    @cached_property
    def no_restart(self) -> Mask:
        return self._flag(ENTRY.restart_nonexistent)

    @cached_property
    def serial_bit(self) -> Mask:
        return self._flag(ENTRY.reserved)

    @cached_property
    def entry_at(self) -> Ints:
        """For a substream that a unit does not have, the end of the directory."""
        sizes = ENTRY.size * self.present + DRC.size * self.has_drc
        return ints(self.directory_at + np.cumsum(sizes, axis=0) - sizes)

    @cached_property
    def nibble_ok(self) -> Mask:
        return np.asarray(self.nibble_sum == NIBBLE_SUM)

    @cached_property
    def sound(self) -> Mask:
        """The header can be trusted to lead to the segments, and to the next unit."""
        return self.nibble_ok & self.ascending & (self.extra_at <= self.declared_end)

    @cached_property
    def restart_flags_fit(self) -> Mask:
        """The directory announces restart headers if, and only if, there is a major sync."""
        return np.asarray(((self.no_restart != self.is_major) | ~self.present).all(axis=0))

    def ends_at(self, rows: Ints, end: Ints) -> Mask:
        """Whether the directory, with EXTRA_DATA if there is any, says that these units end there."""
        extra_at = self.extra_at[rows]
        extra_end = extra_at + EXTRA_LENGTH.scaled(EXTRA_LENGTH.read(self.data, extra_at))
        return np.asarray((end == extra_at) | (end == extra_end))


def check_segments(data: Bytes, bounds: Ints, chosen: Mask) -> tuple[Mask, Mask, Bytes]:
    """Whether parity and CRC fail in the chosen segments, and the first byte of every segment."""
    found = segment_checks(data, bounds, chosen)
    stored_parity, stored_crc = (
        (found.check_bytes >> 8 * CHECK.size - field.at - field.bits).astype(np.uint8)
        for field in (CHECK.substream_parity, CHECK.substream_crc)
    )
    return chosen & (found.parity ^ PARITY_SEED != stored_parity), found.crc != stored_crc, found.first_byte


def renew_nibbles(data: Bytes, start: Ints, directory_at: Ints, directory_end: Ints) -> None:
    nibble = UNIT.check_nibble
    total = parities(data, start, start + UNIT.size, 0) ^ parities(data, directory_at, directory_end, 0)
    nibble.write(data, start, nibble.read(data, start) ^ fold_nibbles(total) ^ NIBBLE_SUM)
