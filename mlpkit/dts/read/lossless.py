"""Checks the headers of lossless frames, whose CRCs are the only checksums inside Master Audio.

Each asset of each extension frame holds a *share* of a stream of lossless frames. Usually a share is one
frame. An encoder may smooth the bit rate, and then frames run on from one share into the next.
"""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, following, rows_of, spread, starts_of
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.grammar.layouts import WIDEST
from mlpkit.dts.syntax import XLL, XLL_COUNTS, XLL_FORMAT, XLL_NAVIGATION, XLL_SET, XLL_TRAILER

SYNC_BYTES = XLL.sync.bits // 8
CRC_BYTES = XLL.crc.bits // 8
FRAME_SIZE_AT = XLL.n_bits_4_frame_fsize.at + XLL.n_bits_4_frame_fsize.bits
RESIDUAL_AT = XLL_SET.n_ch_set_ll_channel.at + XLL_SET.n_ch_set_ll_channel.bits
IMMERSIVE = XLL_TRAILER.family.table
# Frames that are followed within one share. A real one has room for two or three.
MOST_FRAMES_IN_SHARE = 8
# Entries of a navigation table that are added up. A real one has under a hundred.
MOST_SIZES = 1024


class Fault(IntEnum):
    NONE = 0
    SYNC = 1
    COMMON_HEADER = 2
    CHANNEL_SET = 3
    NAVIGATION = 4


class Shares(NamedTuple):
    """Of one asset, in stream order."""

    start: Ints
    size: Ints
    # Bytes before the first frame that starts in it, or -1 if none does.
    sync_offset: Ints
    # The next share goes on where this one ends.
    is_continued: Mask


def _wide(data: Bytes, bit_starts: Ints, widths: Ints) -> Ints:
    return np.asarray(kernels.read_bits(data, bit_starts, [0], [WIDEST], 1)[0] >> WIDEST - widths)


def _frame_sizes(data: Bytes, at: Ints) -> tuple[Ints, Ints, Ints]:
    """The sizes of the common headers and of the frames, and the bit at which the counts start."""
    header, width = (
        each.scaled(each.read(data, at)) for each in (XLL.n_header_size, XLL.n_bits_4_frame_fsize)
    )
    place = 8 * at + FRAME_SIZE_AT
    return header, XLL.n_ll_frame_size.scaled(_wide(data, place, width)), place + width


class LosslessFrames:
    """`fault` and `has_sync` have a row for each share."""

    def __init__(self, data: Bytes, shares: Shares) -> None:
        self.fault = np.zeros(len(shares.start), np.int64)
        self.has_sync = np.zeros(len(shares.start), bool)
        rows, start = rows_of(shares.sync_offset >= 0), shares.start
        header, size, _ = _frame_sizes(data, (start + shares.sync_offset)[rows])
        reach = shares.size
        left = (shares.size - shares.sync_offset)[rows] - np.maximum(header, size)
        runs_on = left != 0
        if (padded := rows_of(left >= SYNC_BYTES)).size:
            runs_on[padded] = (
                XLL.sync.read(data, (start + shares.size)[rows[padded]] - left[padded]) == XLL.sync.fixed
            )
        if runs_on.any():
            data, start = kernels.join_ranges(data, start, start + shares.size), starts_of(shares.size)
            # Only the next share is sure to be in the same batch.
            reach = shares.size + following(shares.size, 0) * shares.is_continued
        self._data, self._limit = data, start + reach
        # For the last frame of each share: where it and its table start, where it ends, and its entries.
        self._tables = np.zeros((5, len(start)), np.int64)

        at = (start + shares.sync_offset)[rows]
        is_synced = XLL.sync.read(data, at) == XLL.sync.fixed
        self.fault[rows[~is_synced & (at + SYNC_BYTES <= self._limit[rows])]] = Fault.SYNC
        self.has_sync[rows] = is_synced
        for _ in range(MOST_FRAMES_IN_SHARE):
            if not is_synced.any():
                break
            rows, at = self._check(rows[is_synced], at[is_synced])
            is_synced = (at < (start + shares.size)[rows]) & (XLL.sync.read(data, at) == XLL.sync.fixed)

    def _passes(self, rows: Ints, start: Ints, end: Ints, frame_end: Ints, fault: Fault) -> Mask:
        """Checks one CRC in some frames. What runs on past the bytes at hand neither passes nor fails."""
        is_sized = (end >= start + CRC_BYTES) & (end <= frame_end)
        is_here = end <= self._limit[rows]
        passes = is_sized & is_here
        passes[passes] = XLL.crc.crc.remainders(self._data, start[passes], end[passes]) == 0
        # A size can be believed only if the bytes that state it are there.
        is_stated = start + WIDEST // 8 <= self._limit[rows]
        self.fault[rows[~passes & (is_here | ~is_sized) & is_stated]] = fault
        return np.asarray(passes)

    def _check(self, rows: Ints, at: Ints) -> tuple[Ints, Ints]:
        """Walks through the headers of some frames. Gives those that are sound, with where they end."""
        data = self._data
        header, size, counts_at = _frame_sizes(data, at)
        fields = XLL_COUNTS.n_num_ch_sets_in_frame, XLL_COUNTS.n_segments_in_frame, XLL_COUNTS.n_bits_4_s_size
        sets, segments, width = (each.scaled(each.read(data, counts_at, 1)) for each in fields)
        place, end = at + header, at + size
        sound = self._passes(rows, at + SYNC_BYTES, place, end, Fault.COMMON_HEADER)
        split_sets = np.zeros(len(rows), np.int64)
        for index in range(int(sets[sound].max(initial=0))):
            own = rows_of(sound & (sets > index))
            start, set_fields = place[own], (XLL_SET.n_ch_set_header_size, XLL_SET.n_ch_set_ll_channel)
            size, channels = (each.scaled(each.read(data, start)) for each in set_fields)
            code = XLL_FORMAT.s_freq_index.read(data, 8 * start + RESIDUAL_AT + channels, 1)
            split_sets[own] += XLL_FORMAT.s_freq_index.lookup(code) > XLL.highest_band_rate
            sound[own] = self._passes(rows[own], start, start + size, end[own], Fault.CHANNEL_SET)
            place[own] += size
        # Whether a set has two bands or four is told deep in its header, so the CRC is tried for both.
        untried = sound.copy()
        for bands in (2, 4):
            own = rows_of(untried)
            count = (sets + (bands - 1) * split_sets)[own] << segments[own]
            table_end = place[own] + _table_size(count, width[own])
            before = self.fault[rows[own]]
            sound[own] = self._passes(rows[own], place[own], table_end, end[own], Fault.NAVIGATION)
            if bands == 4:
                self.fault[rows[own]] = before * ~sound[own]
            self._tables[:, rows[own]] = at[own], place[own], end[own], count * sound[own], width[own]
            untried &= ~sound & (split_sets > 0)
            if not untried.any():
                break
        return rows[sound], end[sound]

    def immersive(self, rows: Ints) -> str | None:
        """The name of the object audio that follows the channels in the first of these shares to have it."""
        entries = self._tables[3, rows]
        rows = rows[(entries > 0) & (entries <= MOST_SIZES)]
        if not len(rows):
            return None
        at, table, end, count, width = self._tables[:, rows]
        widths = np.repeat(width, count)
        places = np.repeat(8 * table, count) + spread(np.zeros_like(count), count) * widths
        sizes = XLL_NAVIGATION.sizes.scaled(_wide(self._data, places, widths))
        trailer = table + _table_size(count, width) + np.add.reduceat(sizes, starts_of(count))
        trailer += (at - trailer) % XLL_TRAILER.alignment
        trailer = trailer[trailer + XLL_TRAILER.size <= np.minimum(end, self._limit[rows])]
        words = read_fields(self._data, trailer, XLL_TRAILER.family, XLL_TRAILER.variant)
        for family, variant in words.T.tolist():
            if family in IMMERSIVE and variant in IMMERSIVE[family].variants:
                return IMMERSIVE.words(family)
        return None


def _table_size(count: Ints, width: Ints) -> Ints:
    return np.asarray((count * width + 7) // 8 + CRC_BYTES)
