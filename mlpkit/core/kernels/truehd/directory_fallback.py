"""The loops of `directory.h` without a compiler."""

import numpy as np

from mlpkit.core.arrays import Bytes, Column, Ints, Mask, rows_of
from mlpkit.core.kernels.fallback import bits_at, division_table, shift_in_bytes
from mlpkit.core.kernels.truehd.directory_terms import CHECK, DRC, ENTRY, UNIT, entry_mask


def read_substream_directories(
    data: Bytes,
    starts: Ints,
    directory_at: Ints,
    counts: Ints,
    entries: Column,
    bounds: Ints,
    parity: Bytes,
    is_ordered: Mask,
) -> None:
    at, total = directory_at.copy(), np.zeros(len(starts), np.int64)
    for index in range(0, UNIT.size, ENTRY.size):
        total ^= bits_at(data, 8 * (starts + index), 8 * ENTRY.size)
    bounds[0], is_ordered[:] = 0, True
    for substream in range(len(entries)):
        present = substream < counts
        entries[substream] = entry = bits_at(data, 8 * at, 8 * ENTRY.size) * present
        total ^= entry
        at += ENTRY.size * present
        rows = rows_of(entry & entry_mask(ENTRY.extra_substream_word))
        total[rows] ^= bits_at(data, 8 * at[rows], 8 * DRC.size)
        at[rows] += DRC.size
        end = ENTRY.substream_end_ptr.scaled(entry & entry_mask(ENTRY.substream_end_ptr))
        bounds[substream + 1] = np.where(present, end, bounds[substream])
        check_size = CHECK.size * (entry & entry_mask(ENTRY.crc_present) != 0)
        is_ordered &= ~present | (bounds[substream + 1] - bounds[substream] > check_size)
    bounds += at
    parity[:] = (total ^ total >> 8) & 0xFF


def check_substream_segments(
    data: Bytes, bounds: Ints, chosen: Mask, first_byte: Bytes, crc: Bytes, parity: Bytes, check_bytes: Column
) -> None:
    polynomial, initial = CHECK.substream_crc.check.polynomial, CHECK.substream_crc.check.initial
    starts, ends = bounds[:-1][chosen], bounds[1:][chosen] - CHECK.size
    if ((starts < 0) | (ends < starts) | (ends + CHECK.size > len(data))).any():
        raise ValueError("an argument is out of bounds")
    first_byte[:] = bits_at(data, 8 * bounds[:-1], 8)
    crc[:] = parity[:] = check_bytes[:] = 0
    # One division, by the product of the polynomial and x^8 + 1, leaves both the CRC and the parity.
    both = shift_in_bytes(
        data, np.full(len(starts), initial), starts, ends - starts, polynomial << 8 ^ polynomial
    )
    crc[chosen] = (division_table(polynomial)[both >> 8] ^ both) & 0xFF
    parity[chosen] = (both >> 8 ^ both ^ initial) & 0xFF
    check_bytes[chosen] = bits_at(data, 8 * ends, 8 * CHECK.size)
