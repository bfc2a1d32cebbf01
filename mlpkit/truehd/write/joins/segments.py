"""Changes inside segments. A checksum that was wrong stays wrong, so damage is never passed off as good."""

from mlpkit.core.arrays import Bytes, Ints, ints
from mlpkit.truehd.read.headers import Headers, renew_nibbles
from mlpkit.truehd.syntax import CHECK, END_POINTER, LENGTH, PARITY_SEED, TERMINATOR_SIZE


def remove_terminators(old: Headers, data: Bytes, rows: Ints) -> Ints:
    """Gives these units the lengths and checks that they will have, and says where to cut the terminators.

    `data` is a copy of the bytes that `old` was read from, and may have other changes already.
    """
    index, substreams = old.present[:, rows].T.nonzero()
    owners = rows[index]
    ends = old.segment_end[substreams, owners]
    new_ends = ends - old.directory_end[owners] - TERMINATOR_SIZE * (substreams + 1)
    END_POINTER.write(data, old.entry_at[substreams, owners], END_POINTER.unscaled(new_ends))
    new_sizes = old.declared_size[rows] - TERMINATOR_SIZE * old.present[:, rows].sum(axis=0)
    LENGTH.write(data, old.start[rows], LENGTH.unscaled(new_sizes))
    renew_nibbles(data, old.start[rows], old.directory_at[rows], old.directory_end[rows])
    renew_checks(old, data, substreams, owners, TERMINATOR_SIZE)
    return ints(ends - CHECK.size * old.has_crc[substreams, owners] - TERMINATOR_SIZE)


def renew_checks(old: Headers, data: Bytes, substreams: Ints, rows: Ints, removed: int = 0) -> None:
    """Changes the checks of some segments as their content changed. `removed` bytes leave each end."""
    checked = old.has_crc[substreams, rows]
    start = old.segment_start[substreams, rows][checked]
    check_at = old.segment_end[substreams, rows][checked] - CHECK.size
    before = CHECK.substream_crc.crc.with_parity(old.data, start, check_at, PARITY_SEED)
    after = CHECK.substream_crc.crc.with_parity(data, start, check_at - removed, PARITY_SEED)
    for field, one, other in zip((CHECK.substream_crc, CHECK.substream_parity), before, after, strict=True):
        field.write(data, check_at, field.read(old.data, check_at) ^ one ^ other)
