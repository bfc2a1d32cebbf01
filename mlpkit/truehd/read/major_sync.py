"""Finds major syncs, and sorts them by configuration so that each is parsed only once."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, Mask, as_bytes, distinct, ints, rows_of, spread, starts_of
from mlpkit.core.errors import UnsupportedError
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.grammar.tables import Structure
from mlpkit.truehd.syntax import FBA, FBB, PEAK_RATE, SYNC_CRC, SYNC_CRC_SIZE, TIMESTAMP, UNIT

if TYPE_CHECKING:
    from mlpkit.truehd.configuration import Configuration

# The two syntaxes differ in the last byte of their sync words.
SYNC_PREFIX = FBA.format_sync.magic[:-1]
SYNC_PREFIX_BITS, SYNC_PREFIX_VALUE = 8 * len(SYNC_PREFIX), int.from_bytes(SYNC_PREFIX, "big")
# In one batch. Each costs a parse, and a real stream has two or three in all.
MOST_CONFIGURATIONS = 256


def has_sync_word(data: Bytes, at: Ints) -> Mask:
    word = FBA.format_sync.read(data, at)
    return np.asarray((word == FBA.format_sync.fixed) | (word == FBB.format_sync.fixed))


def has_signature(data: Bytes, at: Ints) -> Mask:
    return np.asarray(FBA.signature.read(data, at) == FBA.signature.fixed)


def sizes(data: Bytes, at: Ints) -> Ints:
    """The size of the major sync at each position, or 0 where there is no sync word."""
    length = FBA.channel_meaning.extra.extra_channel_meaning_length
    word, has_extra = read_fields(
        data, at, FBA.format_sync, FBA.channel_meaning.extra_channel_meaning_present
    )
    fba_size = FBA.size + has_extra * length.scaled(length.read(data, at))
    is_fba, is_fbb = word == FBA.format_sync.fixed, word == FBB.format_sync.fixed
    return ints(is_fba * fba_size + is_fbb * FBB.size)


def substream_counts(data: Bytes, syncs: Ints) -> Ints:
    """For the units that start there. The field has the same place in both syntaxes."""
    return FBA.substreams.read(data, syncs + UNIT.size)


def find(data: Bytes) -> Ints:
    """Where access units start whose major syncs have the right signature and CRC."""
    at = kernels.find(data, SYNC_PREFIX, FBA.size)
    at = at[(at >= UNIT.size) & has_signature(data, at)]
    size = sizes(data, at)
    whole = (size > 0) & (at + size <= len(data))
    at, crc_at = at[whole], (at + size)[whole] - SYNC_CRC_SIZE
    stored = kernels.read_bits(data, crc_at, [0], [SYNC_CRC.bits])[0]
    syncs: Ints = at[SYNC_CRC.crc.remainders(data, at, crc_at) == stored] - UNIT.size
    return syncs


def opening_unit(data: Bytes) -> Ints:
    """Where a file's first unit starts, if either its sync word or its signature has survived."""
    starts = ints([0, TIMESTAMP.size])
    at = starts + UNIT.size
    return starts[has_sync_word(data, at) | has_signature(data, at)][:1]


def renew_crcs(data: Bytes, syncs: Ints) -> None:
    at = syncs + UNIT.size
    crc_at = at + sizes(data, at) - SYNC_CRC_SIZE
    kernels.write_bits(data, 8 * crc_at, SYNC_CRC.bits, SYNC_CRC.crc.remainders(data, at, crc_at))


def distinct_values(data: Bytes, syncs: Ints, stable_only: bool = False) -> tuple[list[bytes], Ints]:
    """The different major syncs, and which of them each unit has."""
    at = syncs + UNIT.size
    size, numbers = sizes(data, at), np.empty(len(at), np.int64)
    is_fba = FBA.format_sync.read(data, at) == FBA.format_sync.fixed
    values: dict[bytes, int] = {}
    for syntax, of_syntax in ((FBA, is_fba), (FBB, ~is_fba)):
        for width in distinct(size[of_syntax]).tolist():
            rows = rows_of(of_syntax & (size == width))
            table = kernels.join_ranges(data, at[rows], at[rows] + width).reshape(-1, width)
            if stable_only:
                table &= np.append(STABLE_BITS[syntax], np.full(width, 0xFF, np.uint8))[:width]
                table[:, -SYNC_CRC_SIZE:] = 0
            is_uniform = (table == table[0]).all()
            raws = table[: 1 if is_uniform else None].view(f"V{width}").ravel().tolist()
            numbers[rows] = [values.setdefault(raw, len(values)) for raw in raws]
    return list(values), numbers


def overwrite(data: Bytes, syncs: Ints, values: list[bytes], numbers: Ints) -> None:
    """The reverse of `distinct_values`."""
    lengths = ints([len(value) for value in values])
    starts, size = starts_of(lengths)[numbers], lengths[numbers]
    data[spread(syncs + UNIT.size, size)] = kernels.join_ranges(
        as_bytes(b"".join(values)), starts, starts + size
    )


def _stable_bits(syntax: Structure[object]) -> Bytes:
    """A mask that clears the `-varies` fields that have a fixed place."""
    mask = np.full(syntax.size, 0xFF, np.uint8)
    parts = (Structure[object](field.structure, field) for field in syntax.fields if field.structure)
    for field in (field for part in (syntax, *parts) for field in part.fields):
        if field.varies and field.position is not None:
            field.write(mask, ints([0]), 0)
    return mask


STABLE_BITS = {syntax: _stable_bits(syntax) for syntax in (FBA, FBB)}


def repeated(column: Column, count: int) -> Column:
    """The first value over and over, taking no memory. `np.broadcast_to` is slow to call."""
    return np.ndarray(count, column.dtype, column[:1].tobytes(), strides=0)


class InForce(NamedTuple):
    """What the last intact major sync said."""

    configuration: Configuration
    peak_data_rate: int


class Intervals:
    """A window, divided at its intact major syncs. Interval n + 1 follows the one at `starts[n]`.

    Interval 0 inherits from the window before or, at a stream's start, borrows from the first major sync.
    The window is read up to `used`, where the next batch usually has its first major sync.
    """

    def __init__(
        self,
        data: Bytes,
        syncs: Ints,
        used: int,
        inherited: InForce | None,
        parse: Callable[[bytes], Configuration],
    ) -> None:
        syncs, self.next_start = syncs[syncs < used], syncs[syncs == used]
        values, numbers = distinct_values(data, syncs, stable_only=True)
        if len(values) > MOST_CONFIGURATIONS:
            raise UnsupportedError(
                f"has more than {MOST_CONFIGURATIONS} TrueHD configurations within a few megabytes"
            )
        peaks = PEAK_RATE.read(data, syncs + UNIT.size)
        first = inherited or InForce(parse(values[numbers[0]]), int(peaks[0]))
        kinds = {first.configuration: 0}
        kind_of_value = ints([kinds.setdefault(parse(raw), len(kinds)) for raw in values])

        self.starts = syncs
        self.configurations = list(kinds)
        # For each interval, an index into `configurations`.
        self.kind: Ints = np.concatenate([[0], kind_of_value[numbers]])
        self.peak_data_rate: Ints = np.concatenate([[first.peak_data_rate], peaks])

    def column(self, fact: Callable[[Configuration], object]) -> Column:
        return np.array([fact(configuration) for configuration in self.configurations])[self.kind]

    def at(self, positions: Ints) -> Ints:
        return np.searchsorted(self.starts, positions, "right")

    def in_force(self, interval: int) -> InForce:
        return InForce(self.configurations[self.kind[interval]], int(self.peak_data_rate[interval]))
