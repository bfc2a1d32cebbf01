"""Streams that are stored as PCM samples: little-endian, in 14-bit words, or in the top of wider ones."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, ints
from mlpkit.core.stream.packing import HEADER_WORDS, WORD, WORD_BITS, Packing, Unpacker
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.dts.read import chain
from mlpkit.dts.syntax import CORE


def packings(pcm: PcmFormat | None) -> Iterator[Packing]:
    """The ways in which a track might hold DTS, the plain one first."""
    for bits in (WORD_BITS, CORE.narrow_word_bits):
        yield from (Packing(little_endian, bits) for little_endian in (False, True))
        if pcm and pcm.channels == 2 and pcm.sample_bytes > WORD:
            yield Packing(not pcm.big_endian, bits, pcm.sample_bytes)


def core_starts(packing: Packing, data: Bytes) -> Ints:
    starts = packing.find(data, CORE.sync.magic, chain.SMALLEST_CORE)
    starts = starts[starts + HEADER_WORDS * packing.sample_bytes <= len(data)]
    headers = packing.unpack(data, starts, np.full(len(starts), HEADER_WORDS))
    at = np.arange(len(starts)) * HEADER_WORDS * packing.bits // 8
    return ints(starts[(CORE.sync.read(headers, at) == CORE.sync.fixed) & chain.sound_cores(headers, at)])


def unpacker(packing: Packing, phase: int) -> Unpacker:
    return Unpacker(packing, phase, partial(core_starts, packing))
