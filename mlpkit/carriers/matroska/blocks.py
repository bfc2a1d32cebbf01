"""The blocks of a listing as columns: their tracks, their times, and the frames that are laced into them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.matroska.syntax import BLOCK_HEADER, ELEMENT, IDS, KIND_OF
from mlpkit.carriers.matroska.walking import CLUSTER, Listing
from mlpkit.core.arrays import Bytes, Floats, Ints, Mask, ints, rows_of, signed_difference, starts_of
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.kernels.ebml.numbers import all_ones, numbers_at

LACINGS = BLOCK_HEADER.lacing.table.named
LACE = ELEMENT.types.lace_header
XIPH_GOES_ON = ELEMENT.types.xiph_size.goes_on
TIMESTAMP, SIMPLE_BLOCK, BLOCK = (KIND_OF[id] for id in (IDS.timestamp, IDS.simple_block, IDS.block))
# A lace can claim 256 frames in a few bytes. A track of silent TrueHD units still averages more than this.
LEAST_MEAN_FRAME = 8
FREE_FRAMES = 100_000


class Blocks(NamedTuple):
    # The offset of its element.
    start: Ints
    track_number: Ints
    # NaN if its Cluster has no Timestamp.
    ticks: Floats
    cluster_start: Ints
    lacing: Ints
    # What follows its header: the place in the listing's kept bytes, the offset in the file, and the size.
    at: Ints
    offset: Ints
    size: Ints

    def only(self, rows: Ints) -> "Blocks":
        return self if len(rows) == len(self.start) else Blocks._make(column[rows] for column in self)


class ClusterClock:
    """Carries the current Cluster from one listing to the next."""

    def __init__(self) -> None:
        # The Clusters and Timestamps of the last listing, after the last one before it.
        self._mark_offsets, self._mark_ticks = ints([0]), np.array([np.nan])
        self._cluster_start = 0

    def cluster_ticks_before(self, offsets: Ints) -> Floats:
        """The Timestamp that was in force just before each of some offsets in the last listing."""
        return np.asarray(self._mark_ticks[np.maximum(np.searchsorted(self._mark_offsets, offsets) - 1, 0)])

    def blocks(self, listing: Listing) -> Blocks:
        """Each block takes its Cluster's start from the last Cluster before it, and its time likewise."""
        rows = listing.rows
        marks = rows_of((rows.kind == CLUSTER) | (rows.kind == TIMESTAMP))
        is_cluster = rows.kind[marks] == CLUSTER
        ticks = np.append(self._mark_ticks[-1], np.where(is_cluster, np.nan, rows.key[marks]))
        starts = np.maximum.accumulate(np.append(self._cluster_start, rows.start[marks] * is_cluster))
        self._mark_offsets, self._mark_ticks = np.append(0, rows.start[marks]), ticks
        self._cluster_start = starts[-1]
        own = rows_of((rows.kind == SIMPLE_BLOCK) | (rows.kind == BLOCK))
        counts = np.diff(np.searchsorted(own, marks), prepend=0, append=len(own))
        at, header = rows.kept_at[own], BLOCK_HEADER
        time, lacing = read_fields(listing.kept, at, header.timestamp, header.lacing)
        return Blocks(
            rows.start[own],
            rows.key[own],
            np.repeat(ticks, counts) + signed_difference(time, 0, header.timestamp.modulus),
            np.repeat(starts, counts),
            lacing,
            at + header.size,
            rows.body[own] + header.size,
            rows.size[own] - header.size,
        )


@dataclass(frozen=True)
class LacedFrames:
    """The frames of some blocks, in order."""

    block: Ints
    at: Ints
    size: Ints
    # The blocks whose sizes do not add up, and which therefore give no frames.
    broken: Ints


def _xiph_sizes(data: Bytes, at: Ints, end: Ints) -> tuple[Ints, Ints]:
    """A size at each place, and the place after it. Reading stops once the size cannot fit before `end`."""
    sizes, at, going = np.zeros(len(at), np.int64), at.copy(), np.arange(len(at))
    while len(going):
        part = data.take(at[going], mode="clip")
        sizes[going] += part
        at[going] += 1
        going = going[(part == XIPH_GOES_ON) & (at[going] + sizes[going] <= end[going])]
    return sizes, at


def frames_in(data: Bytes, blocks: Blocks) -> LacedFrames:
    """Undoes the lacing of all blocks together, taking the first size of each, then the second, and so on."""
    if not blocks.lacing.any():
        return LacedFrames(np.arange(len(blocks.at)), blocks.at, blocks.size, blocks.at[:0])
    is_laced, end = blocks.lacing != LACINGS.no_lacing, blocks.at + blocks.size
    counts = 1 + LACE.further_frames.read(data, blocks.at) * (is_laced & (blocks.size > 0))
    if counts.sum() > FREE_FRAMES + blocks.size.sum() // LEAST_MEAN_FRAME:
        raise ReadError(f"has packets of less than {LEAST_MEAN_FRAME} bytes on average")
    first, at = starts_of(counts), blocks.at + LACE.size * is_laced
    is_fixed = blocks.lacing == LACINGS.fixed_size
    is_sound: Mask = (at <= end) & (~is_fixed | ((end - at) % counts == 0))
    sizes = np.repeat((end - at) // counts * is_fixed, counts)
    stated = (counts - 1) * sizes[first]
    for lacing in (LACINGS.xiph, LACINGS.ebml):
        rows, index = rows_of(blocks.lacing == lacing), 0
        while len(rows := rows[is_sound[rows] & (counts[rows] > index + 1)]):
            if lacing == LACINGS.xiph:
                size, at[rows] = _xiph_sizes(data, at[rows], end[rows])
            else:
                size, length = numbers_at(data, at[rows])
                size += sizes[first[rows] + index - 1] - all_ones(length) // 2 if index else 0
                at[rows] += length
                is_sound[rows] &= (length > 0) & (size >= 0)
            sizes[first[rows] + index] = size
            stated[rows] += size
            is_sound[rows] &= at[rows] + stated[rows] <= end[rows]
            index += 1
    sizes[first + counts - 1] = end - at - stated
    sound = rows_of(is_sound)
    sizes, counts = sizes[np.repeat(is_sound, counts)], counts[sound]
    before = starts_of(sizes)
    starts = before + np.repeat(at[sound] - before[starts_of(counts)], counts)
    return LacedFrames(np.repeat(sound, counts), starts, sizes, rows_of(~is_sound))
