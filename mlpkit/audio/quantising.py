"""Turns decoded audio into the 24-bit samples that every output has."""

import numpy as np

from mlpkit.core.arrays import Bytes, Column, Words
from mlpkit.core.audio import Pcm

SAMPLE_BYTES = 3
FULL_SCALE = 1 << 8 * SAMPLE_BYTES - 1


class Quantiser:
    """It counts what goes through it."""

    def __init__(self) -> None:
        # On each channel.
        self.samples = 0
        self.clipped = 0
        # The greatest of the samples that were clipped.
        self.peak = 0.0

    def stored(self, samples: Pcm, big_endian: bool = False) -> Bytes:
        self.samples += len(samples)
        values = samples.ravel()
        words = values if values.dtype == np.int32 else self._rounded(values)
        word_bytes = words.astype("<i4", copy=False).view(np.uint8)
        # A byte of every sample at a time is several times quicker than a sample at a time.
        stored = np.empty(SAMPLE_BYTES * len(words), np.uint8)
        for byte in range(SAMPLE_BYTES):
            place = SAMPLE_BYTES - 1 - byte if big_endian else byte
            stored[place::SAMPLE_BYTES] = word_bytes[1 + byte :: words.itemsize]
        return stored

    def _rounded(self, values: Column) -> Words:
        levels = np.rint(values * np.float32(FULL_SCALE))
        least, most = float(levels.min()), float(levels.max())
        if least < -FULL_SCALE or most >= FULL_SCALE:
            self.peak = max(self.peak, most / FULL_SCALE, -least / FULL_SCALE)
            self.clipped += int(((levels < -FULL_SCALE) | (levels >= FULL_SCALE)).sum())
            np.clip(levels, -FULL_SCALE, FULL_SCALE - 1, out=levels)
        return np.asarray(levels.astype(np.int32) << 8)
