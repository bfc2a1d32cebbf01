"""Turns a track's sample tables into extents, a part at a time, so that memory does not grow with them.

Samples lie end to end in *chunks*. `stco` says where each chunk is, `stsc` how many samples it has, `stsz`
how large they are, and `stts` how long they last. An extent is a chunk, split where that duration changes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.mp4.boxes import KINDS, TYPES, Box, Boxes, BrokenBox, Table, required
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Floats, Ints, as_bytes, distinct, following, ints, starts_of

# Rows of a table that are read at a time.
ROWS = 1 << 12
SIZE_ROWS = 1 << 15
# A chunk may be as long as its track, and only the start of a run has a time by which to place what follows
# damage.
LONGEST_RUN = 32
# Offsets and sizes are clipped to these, which no file reaches, so that their sums fit in 64 bits.
FARTHEST = 1 << 60
MOST_SAMPLE_SIZE = 1 << 28


class Samples(NamedTuple):
    """Runs of samples that lie end to end and last equally long."""

    offsets: Ints
    sizes: Ints
    # When each run starts, and how long each of its samples lasts, in the track's ticks.
    times: Floats
    durations: Ints
    counts: Ints
    # Its entry in `stsd`, counted from 1.
    descriptions: Ints


def stored_size(sample_size: int, frame_bytes: int) -> int:
    """QuickTime's old convention gives PCM samples a size of 1, and then the description has the truth."""
    return min(frame_bytes if frame_bytes and sample_size % frame_bytes else sample_size, MOST_SAMPLE_SIZE)


class _Sizes:
    """`stsz` or `stz2`. `constant` is 0 if each sample has its own size."""

    def __init__(self, boxes: Boxes, box: Box, frame_bytes: int) -> None:
        self._file, self.constant = boxes.file, 0
        if box.kind == KINDS.stsz:
            header = boxes.parse(box, TYPES.size_header)
            self.constant = stored_size(header.sample_size, frame_bytes)
            self.count, self._bits, skip = (
                header.sample_count,
                TYPES.size_row.least_bits,
                TYPES.size_header.size,
            )
        else:
            compact, skip = boxes.parse(box, TYPES.compact_size_header), TYPES.compact_size_header.size
            self.count, self._bits = compact.sample_count, compact.field_size
            if not 0 < self._bits <= TYPES.size_row.least_bits:
                raise BrokenBox(box.start, f"the stz2 box has sizes of {self._bits} bits")
        if not self.constant:
            self.count = boxes.fitting(box, skip, self.count, self._bits)
        self._start = box.body + skip

    def bytes_before(self, first: int, count: int) -> Callable[[Ints], Ints]:
        """For samples from `first` to `first + count`, the bytes that lie between `first` and each."""
        if self.constant:
            return lambda samples: (samples - first) * self.constant
        byte, bit = divmod(first * self._bits, 8)
        data = self._file.read(self._start + byte, (bit + count * self._bits + 7) // 8)
        sizes = kernels.read_bits(as_bytes(data), np.arange(count) * self._bits, [bit], [self._bits], 1)[0]
        totals = np.concatenate([[0], np.cumsum(sizes)])
        return lambda samples: ints(totals[samples - first])


class _Times:
    """A part of `stts`, which moves forward through the table. It covers the samples before `stop`."""

    def __init__(self, table: Table) -> None:
        self._table, self._row = table, 0
        self.firsts, self.deltas = NO_INTS, NO_INTS
        self._times: Floats = np.zeros(0)
        self.stop, self._end = 0, 0.0
        self.is_short = False

    def cover(self, sample: int) -> None:
        while self.stop <= sample:
            if self._row < self._table.count:
                counts, deltas = self._table.rows(self._row, ROWS)
                self._row += ROWS
            else:
                self.is_short = True
                counts, deltas = ints([FARTHEST]), self.deltas[-1:] if len(self.deltas) else ints([0])
            lengths = counts * deltas.astype(float)
            self.firsts, self.deltas = self.stop + starts_of(counts), deltas
            self._times = (
                self._end + np.cumsum(lengths) - lengths if len(counts) > 1 else np.array([self._end])
            )
            self.stop, self._end = self.stop + int(counts.sum()), self._end + float(lengths.sum())

    def of(self, samples: Ints) -> tuple[Floats, Ints]:
        """When each starts, and how long it lasts."""
        row = np.searchsorted(self.firsts, samples, "right") - 1
        return self._times[row] + (samples - self.firsts[row]) * self.deltas[row].astype(float), self.deltas[
            row
        ]


class SampleTable:
    """The tables of one `stbl` box. `frame_bytes` is 0 unless the track is PCM."""

    def __init__(self, boxes: Boxes, table: Box, found: dict[int, Box], frame_bytes: int = 0) -> None:
        self._box, self._complain = table, boxes.complain
        places = required(found, table, KINDS.stco, KINDS.co64)
        row = TYPES.short_offset_row if places.kind == KINDS.stco else TYPES.long_offset_row
        self._offsets = boxes.table(places, row)
        self._chunking = boxes.table(required(found, table, KINDS.stsc), TYPES.chunk_row)
        self._times = boxes.table(required(found, table, KINDS.stts), TYPES.time_row)
        self._sizes = _Sizes(boxes, required(found, table, KINDS.stsz, KINDS.stz2), frame_bytes)
        self.count = self._sizes.count

    def _chunks(self) -> Iterator[tuple[Ints, Ints, Ints]]:
        """The offsets of some chunks, their numbers of samples, and their descriptions."""
        chunk, end = 0, self._offsets.count
        for row in range(0, self._chunking.count, ROWS):
            firsts, counts, descriptions = self._chunking.rows(row, ROWS + 1)
            firsts = np.maximum.accumulate(firsts - 1)
            stop = min(int(firsts[ROWS]), end) if len(firsts) > ROWS else end
            while chunk < stop:
                (offsets,) = self._offsets.rows(chunk, min(ROWS, stop - chunk))
                rows = np.maximum(np.searchsorted(firsts, chunk + np.arange(len(offsets)), "right") - 1, 0)
                chunk += len(offsets)
                yield (
                    np.where((offsets < 0) | (offsets > FARTHEST), FARTHEST, offsets),
                    counts[rows],
                    descriptions[rows],
                )

    def __iter__(self) -> Iterator[Samples]:
        """Each step takes the samples that the loaded parts of all four tables have in common."""
        sizes, times = self._sizes, _Times(self._times)
        sample = listed = 0
        for offsets, counts, descriptions in self._chunks():
            firsts, listed = listed + starts_of(counts), listed + int(counts.sum())
            # The chunk in which the last step ended, and how many of its bytes that step took.
            open_chunk, used = -1, 0
            while sample < min(listed, self.count):
                times.cover(sample)
                stop = min(listed, self.count, times.stop, FARTHEST if sizes.constant else sample + SIZE_ROWS)
                regular = NO_INTS if sizes.constant else np.arange(sample, stop, LONGEST_RUN)
                breaks = np.concatenate([[sample], regular, firsts, times.firsts])
                starts = distinct(breaks[(breaks >= sample) & (breaks < stop)])
                ends = following(starts, stop)
                bytes_before = sizes.bytes_before(sample, stop - sample)
                chunk = np.searchsorted(firsts, starts, "right") - 1
                before = bytes_before(starts)
                within = (
                    before - bytes_before(np.maximum(firsts[chunk], sample)) + used * (chunk == open_chunk)
                )
                lengths = bytes_before(ends) - before
                places = np.minimum(offsets[chunk] + within, FARTHEST)
                yield Samples(places, lengths, *times.of(starts), ends - starts, descriptions[chunk])
                sample, open_chunk, used = stop, int(chunk[-1]), int(within[-1] + lengths[-1])
        if listed != self.count:
            cause = f"the chunks of a track hold {listed:,} samples, but it has sizes for {self.count:,}"
            self._complain(self._box.start, cause)
        elif times.is_short:
            self._complain(self._box.start, "the stts box does not give the duration of every sample")
