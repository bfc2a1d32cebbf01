"""The header and directory of many access units, as columns. Substreams are rows of 2-D arrays."""

from functools import cached_property

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, Mask, rows_of
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.kernels.checksums import fold_nibbles, parities
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.syntax import (
    CHECK,
    DRC,
    END_POINTER,
    ENTRY,
    EXTRA_LENGTH,
    LENGTH,
    NIBBLE_SUM,
    PARITY_SEED,
    UNIT,
)

ENTRY_FIELDS = (
    ENTRY.extra_substream_word,
    ENTRY.restart_nonexistent,
    ENTRY.crc_present,
    ENTRY.reserved,
    END_POINTER,
)


class Headers:
    """Nothing is trusted yet: `start` may be anywhere, and what is read there may lead outside the data."""

    def __init__(self, data: Bytes, start: Ints, substreams: Ints) -> None:
        self.data, self.start = data, start
        length, self.input_timing = read_fields(data, start, UNIT.access_unit_length, UNIT.input_timing)
        self.declared_size: Ints = LENGTH.scaled(length)
        self.declared_end: Ints = start + self.declared_size
        self.directory_at: Ints = start + UNIT.size
        self.is_major = major_sync.has_sync_word(data, self.directory_at)
        majors = rows_of(self.is_major)
        self.directory_at[majors] += major_sync.sizes(data, self.directory_at[majors])
        self.present: Mask = np.arange(substreams.max(initial=1))[:, None] < substreams
        self._read_directory()

    def _read_directory(self) -> None:
        count, units = self.present.shape
        self.has_drc, self.no_restart, self.has_crc, self.serial_bit = np.empty((4, count, units), bool)
        # Row n is where entry or segment n starts, and the last row is where they all end.
        entries, segments = np.empty((2, count + 1, units), np.int64)
        entries[0], segments[0] = self.directory_at, 0
        for index, present in enumerate(self.present):
            fields = ENTRY.read_narrow(self.data, entries[index], *ENTRY_FIELDS)
            drc, no_restart, crc, reserved, pointer = fields
            self.has_drc[index], self.no_restart[index] = drc, no_restart
            self.has_crc[index], self.serial_bit[index] = crc, reserved
            np.add(entries[index], ENTRY.size + DRC.size * drc, out=entries[index + 1])
            segments[index + 1] = END_POINTER.scaled(pointer)
            if not present.all():
                for bounds in (entries, segments):
                    np.copyto(bounds[index + 1], bounds[index], where=~present)
        segments += entries[-1]
        self.has_drc &= self.present
        self.has_crc &= self.present
        self.entry_at, self.directory_end = entries[:-1], entries[-1]
        self.segment_start, self.segment_end = segments[:-1], segments[1:]
        self.extra_at: Ints = segments[-1]

    @cached_property
    def nibble_sum(self) -> Ints:
        def xor(start: Ints, end: Ints) -> Ints:
            if end.max(initial=0) > len(self.data):
                start, end = np.minimum(start, len(self.data)), np.minimum(end, len(self.data))
            return parities(self.data, start, end, 0)

        total, majors = xor(self.start, self.directory_end), rows_of(self.is_major)
        # A major sync has its own CRC, so it is taken out again.
        total[majors] ^= xor(self.start[majors] + UNIT.size, self.directory_at[majors])
        return np.asarray(fold_nibbles(total))

    @cached_property
    def nibble_ok(self) -> Mask:
        return np.asarray(self.nibble_sum == NIBBLE_SUM)

    @cached_property
    def ascending(self) -> Mask:
        """Every segment has room for something besides its check bytes."""
        room = self.segment_end - self.segment_start > CHECK.size * self.has_crc.view(np.uint8)
        return np.asarray((room | ~self.present).all(axis=0))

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


def segment_faults(data: Bytes, starts: Ints, ends: Ints) -> tuple[Mask, Mask]:
    """Whether parity and CRC fail, for segments that have them."""
    check_at = ends - CHECK.size
    crc, parity = CHECK.substream_crc.crc.with_parity(data, starts, check_at, PARITY_SEED)
    stored_parity, stored_crc = CHECK.read_narrow(data, check_at, CHECK.substream_parity, CHECK.substream_crc)
    return parity != stored_parity, crc != stored_crc


def renew_nibbles(data: Bytes, start: Ints, directory_at: Ints, directory_end: Ints) -> None:
    nibble = UNIT.check_nibble
    total = parities(data, start, start + UNIT.size, 0) ^ parities(data, directory_at, directory_end, 0)
    nibble.write(data, start, nibble.read(data, start) ^ fold_nibbles(total) ^ NIBBLE_SUM)
