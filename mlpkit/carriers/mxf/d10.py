"""D-10 sound, which stores each sample as eight AES3 words, with its audio in the middle of each."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, ints, preceding, rows_of
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.origins import Flips, Origin
from mlpkit.core.stream.tracks import PcmFormat

HEADER = ksy.mxf_d10_sound
WORD = HEADER.types.word
SLOTS = HEADER.words_per_sample
SAMPLE_SIZE = SLOTS * WORD.size
# Bits are counted from the lowest of the little-endian word.
AUDIO_TOP = WORD.least_bits - WORD.audio.at
AUDIO_MASK = (WORD.audio.modulus - 1) << AUDIO_TOP - WORD.audio.bits
PARITY_BIT = WORD.least_bits - WORD.parity.at - 1


def _lowest_bit(pcm: PcmFormat) -> int:
    return AUDIO_TOP - 8 * pcm.sample_bytes


@dataclass(frozen=True)
class InWords(Origin):
    """Leads from plain PCM to the words in `inner`, where each of its bytes straddles two."""

    inner: Origin
    pcm: PcmFormat
    has_parity: bool

    def _bits(self, positions: Ints) -> tuple[Ints, Ints]:
        """The word that holds each byte, and the place of the byte's lowest bit in it."""
        sample, byte = np.divmod(positions, self.pcm.sample_bytes)
        instant, channel = np.divmod(sample, self.pcm.channels)
        return instant * SLOTS + channel, _lowest_bit(self.pcm) + 8 * byte

    def __call__(self, positions: Ints) -> Ints:
        words, bits = self._bits(positions)
        return self.inner(words * WORD.size + bits // 8)

    def stored(self, flips: Flips) -> Flips:
        """Gathers the flips of each word, and flips its parity bit too if they are odd in number."""
        if not len(flips.at):
            return flips
        order = np.argsort(flips.at, kind="stable")
        words, bits = self._bits(flips.at[order])
        firsts = rows_of(words != preceding(words, -1))
        masks = np.bitwise_xor.reduceat(ints(flips.bits[order]) << bits, firsts).astype("<u4")
        if self.has_parity:
            ones = np.unpackbits(masks.view(np.uint8)).reshape(len(masks), -1).sum(axis=1)
            masks |= (ones % 2 << PARITY_BIT).astype(masks.dtype)
        changed = rows_of(masks.view(np.uint8))
        word, byte = np.divmod(changed, WORD.size)
        return self.inner.stored(Flips(words[firsts][word] * WORD.size + byte, masks.view(np.uint8)[changed]))


@dataclass
class Unpacker:
    """`on_unlisted` is called if there is audio in a channel beyond those that the descriptor states."""

    pcm: PcmFormat
    has_parity: bool
    on_unlisted: Callable[[], None]

    def __call__(self, data: Bytes, origin: Origin) -> tuple[Bytes, Origin]:
        pcm = self.pcm
        words = np.ascontiguousarray(data).view("<u4").reshape(-1, SLOTS)
        if np.bitwise_or.reduce(words[:, pcm.channels :], axis=None) & AUDIO_MASK:
            self.on_unlisted()
        shifted = (words[:, : pcm.channels] >> _lowest_bit(pcm)).astype("<u4", copy=False)
        stored = shifted.view(np.uint8).reshape(-1, WORD.size)
        samples = np.empty((len(stored), pcm.sample_bytes), np.uint8)
        for byte in range(pcm.sample_bytes):
            samples[:, byte] = stored[:, byte]
        return samples.ravel(), InWords(origin, pcm, self.has_parity)
