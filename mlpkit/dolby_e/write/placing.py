"""Frames as rows of words, ready to go into another carrier, and their placing in a WAV."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mlpkit.carriers import st337
from mlpkit.carriers.pcm import FULL_BITS
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.carriers.wav.writer import WavWriter
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, Mask, preceding, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.dolby_e.read.alignment import CADENCE_PHASE
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.syntax import DATA_TYPE, PERIODS, RATE, TICKS, rate_words

# Frames unpacked at a time, which keeps their words in the processor's cache.
BLOCK = 32


@dataclass
class Block:
    """Bursts of one depth, a row each. Words fill 32 bits from the top, and `counts` of each row are used."""

    frames: Frames
    rows: Ints
    depth: int
    words: Column
    counts: Ints

    @property
    def used(self) -> Mask:
        return np.asarray(np.arange(self.words.shape[1]) < self.counts[:, None])


def payload_words(frames: Frames) -> Ints:
    """Spare words are kept, unless the Pd that claims them is wrong."""
    return np.where(frames.bad_length, frames.words, frames.places.words)


def blocks(frames: Frames, rows: Ints, packed: Bytes) -> Iterator[Block]:
    """`packed` is the batch's frames, with or without their keys on. A bare frame is given a preamble."""
    depths, payload = frames.segments.depth[rows], payload_words(frames)
    starts = rows_of((depths != preceding(depths, 0)) | (np.arange(len(rows)) % BLOCK == 0))
    for some in np.split(rows, starts[1:]) if len(rows) else ():
        depth, longest = int(frames.segments.depth[some[0]]), int(payload[some].max())
        words = np.empty((len(some), PREAMBLE_WORDS + longest), np.uint32)
        places = depth * np.arange(longest), np.full(longest, depth)
        words[:, PREAMBLE_WORDS:] = kernels.read_bits(packed, frames.segments.start[some], *places).T
        if frames.framing.pcm:
            words[:, :PREAMBLE_WORDS] = frames.places.preamble[:, some].T
        else:
            words[:, :PREAMBLE_WORDS] = st337.preamble_words(depth, DATA_TYPE)
            words[:, PREAMBLE_WORDS - 1] = np.minimum(payload[some] * depth, (1 << depth) - 1)
        words <<= FULL_BITS - depth
        yield Block(frames, some, depth, words, PREAMBLE_WORDS + payload[some])


def longest_guard_band(rate: Ints, words: Ints) -> Ints:
    """The greatest guard band at which bursts of so many words end within their video frames."""
    longest: Ints = PERIODS[rate] // TICKS - (words + 1) // 2
    return longest


def usual_guard_band(rate: Ints, longest: Ints) -> Ints:
    usual: Ints = np.clip(longest, 0, RATE.table.column.guard_band.lookup(rate))
    return usual


def check_fit(frames: Frames, rows: Ints, guard_band: Ints | int, longest: Ints) -> None:
    """Intact frames must fit. A damaged one may claim any length."""
    for hit in rows_of((frames.rate[rows] == 0) | (guard_band > longest) & ~frames.damaged[rows])[:1]:
        frame, rate = f"frame {frames.first + rows[hit]}", int(frames.rate[rows[hit]])
        if not rate:
            raise UsageError(f"{frame} has no known frame rate, so it has no place in time")
        if longest[hit] < 0:
            raise UsageError(f"{frame} is longer than a video frame at {rate_words(rate)}")
        raise UsageError(f"guard_band is at most {longest[hit]} samples, or {frame} would run into the next")


def check_depth(block: Block, writer: WavWriter) -> None:
    if block.depth > (bits := 8 * writer.pcm.sample_bytes):
        frame = block.frames.first + block.rows[0]
        raise UsageError(
            f"frame {frame} has {block.depth}-bit words, which {bits}-bit PCM cannot hold; "
            "use `mlpkit mux --set pcm_bits=24`"
        )


class PairWriter:
    """Lays one stream on a pair of channels, a burst to each video frame."""

    def __init__(self, writer: WavWriter, index: int) -> None:
        self._writer, self._index = writer, index
        # The sample at which the present rate began, that rate, and the frames since.
        self._origin = self._rate = self._count = 0

    @property
    def samples(self) -> int:
        return self._origin + (self._count * int(PERIODS[self._rate]) + CADENCE_PHASE) // TICKS

    def add(self, block: Block, guard_band: Ints) -> None:
        check_depth(block, self._writer)
        first, bounds = self.samples, [0]
        for rate in block.frames.rate[block.rows].tolist():
            if rate != self._rate:
                self._origin, self._rate, self._count = self.samples, rate, 0
            self._count += 1
            bounds.append(2 * (self.samples - first))
        words = np.zeros(bounds[-1], np.uint32)
        for row, (guard, count) in enumerate(zip(guard_band.tolist(), block.counts.tolist(), strict=True)):
            burst = words[bounds[row] + 2 * guard : bounds[row + 1]][:count]
            burst[:] = block.words[row, : len(burst)]
        self._writer.write(self._index, first, words)


def sample_bytes_for(depth: int) -> int:
    """The narrowest PCM that holds the words, which is also the only one that ffmpeg decodes."""
    return (depth + 7) // 8
