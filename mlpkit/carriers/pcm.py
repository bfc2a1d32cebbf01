"""Words that fill PCM samples from the top, and alternate between the two channels of a pair.

A run of words is given by `at`, the byte where its first sample starts, and `step`, the distance from
each even word to the odd one after it.
"""

from typing import Any

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, Mask, ints
from mlpkit.core.stream.tracks import PcmFormat

# Samples are handled as this many bits, filled from the top.
FULL_BITS = 32


def pair_steps(pcm: PcmFormat) -> list[int]:
    """A run may start on either channel of its pair, and the channels may have been swapped."""
    size, stride = pcm.sample_bytes, pcm.frame_bytes
    return list(dict.fromkeys([size, stride - size, -size, stride + size]))


def first_channel(pcm: PcmFormat, position: Ints, step: Ints) -> Ints:
    """The lower channel of each run's pair, counted from 0."""
    if pcm.channels == 2:
        # Bytes lost or inserted move a stereo stream without making it another one.
        return np.zeros(len(position), np.int64)
    on_second = step % pcm.frame_bytes != pcm.sample_bytes
    return ints((position // pcm.sample_bytes - on_second) % pcm.channels)


def place(pcm: PcmFormat, at: Any, step: Any, index: Any) -> Any:
    """Where the sample that holds a run's word starts."""
    return at + (index >> 1) * pcm.frame_bytes + (index & 1) * step


def end_of(pcm: PcmFormat, at: Ints, step: Ints, count: Ints) -> Ints:
    """The byte after the last sample of runs of two words or more."""
    last = np.maximum(place(pcm, at, step, count - 1), place(pcm, at, step, count - 2))
    return ints(last + pcm.sample_bytes)


def words_before(pcm: PcmFormat, at: Ints, step: Ints, limit: Ints | int) -> Ints:
    reach = limit - pcm.sample_bytes - at
    even, odd = reach // pcm.frame_bytes + 1, (reach - step) // pcm.frame_bytes + 1
    return ints(np.maximum(np.minimum(2 * even, 2 * odd + 1), 0))


def samples(data: Bytes, pcm: PcmFormat, positions: Ints) -> Ints:
    """The samples that start at these bytes, in an array of the same shape. Outside the data they are 0."""
    bits = 8 * pcm.sample_bytes
    stored = kernels.read_bits(data, positions.ravel(), [0], [bits]).reshape(positions.shape)
    return stored << FULL_BITS - bits if pcm.big_endian else ints(stored.astype(np.uint32).byteswap())


def pack(data: Bytes, pcm: PcmFormat, at: Ints, step: Ints, count: Ints, depth: int) -> Bytes:
    """The runs' words as bits, each run padded to a whole byte."""
    size = pcm.sample_bytes
    return kernels.pack_words(
        data, at, step, count, pcm.frame_bytes, size, pcm.big_endian, 8 * size - depth, depth
    )


def stored_form(words: Column, pcm: PcmFormat) -> Bytes:
    """One row of bytes for each word, which fills `FULL_BITS` from the top."""
    rows = words.astype(">u4" if pcm.big_endian else "<u4").view(np.uint8).reshape(-1, FULL_BITS // 8)
    return rows[:, : pcm.sample_bytes] if pcm.big_endian else rows[:, -pcm.sample_bytes :]


def channel_view(data: Bytes, pcm: PcmFormat, at: int, count: int) -> Column:
    """`count` successive samples of one channel, as opaque items that share the data's memory."""
    return np.ndarray((count,), f"V{pcm.sample_bytes}", data.data, at, (pcm.frame_bytes,))


def has_signal(data: Bytes, pcm: PcmFormat, channel_at: int, starts: Ints, ends: Ints) -> Mask:
    """Whether a pair is not all zero between each start and end. Its first channel is at `channel_at`."""
    starts, ends = np.clip(starts, 0, len(data)), np.clip(ends, 0, len(data))
    if pcm.channels == 2:
        return kernels.any_set(data, starts, np.maximum(ends, starts))
    size = pcm.sample_bytes
    at, step = starts + (channel_at - starts) % pcm.frame_bytes, np.full(len(starts), size)
    count = words_before(pcm, at, step, ends)
    return kernels.any_in_runs(pack(data, pcm, at, step, count, 8 * size), count * size)
