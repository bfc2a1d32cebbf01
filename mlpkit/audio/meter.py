"""Loudness and true peak by ITU-R BS.1770, through FFmpeg's `ebur128` filter and its resampler.

The filter weights the back pair of 7.1 as if it were at the sides, which the standard does not. So every
channel is given to it as a front one, with the standard's weight applied as a gain. Its true peak is rounded
too coarsely for quiet audio, so the oversampled audio is searched here instead.
"""

import math
from fractions import Fraction

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.ffmpeg import MeasuringFilter, Resampler
from mlpkit.core.audio import Mix, Samples

# Quieter audio does not count, in LUFS.
GATE = -70
# The filter gives a reading ten times a second. The short-term one covers the last three seconds.
SHORT_TERM_SECONDS, SHORT_TERM_READINGS = 3, 30
# The standard asks for four times oversampling at 48 kHz, and less at higher rates.
PEAK_RATE, PEAK_TAPS = 4 * 42000, 32
PREFIX = "lavfi.r128."


class Meter:
    def __init__(self, mix: Mix) -> None:
        self._rate, self._channels = round(mix.coded_rate), len(mix.channels)
        weights = np.array([speakers.weight(name) for name in mix.channels], np.float32)
        # An LFE channel alone is metered with its weight of 0, since the filter needs some channel.
        self._counted = weights.nonzero()[0] if weights.any() else np.arange(1)
        self._gains = np.sqrt(weights[self._counted])
        self._loudness = MeasuringFilter("ebur128", {"metadata": 1}, self._rate, len(self._counted))
        factor = Fraction(math.ceil(PEAK_RATE / self._rate))
        self._oversampler = Resampler(factor, self._channels, PEAK_TAPS) if factor > 1 else None
        self._peak = 0.0
        self._readings = 0
        self._latest: dict[str, str] = {}
        self._level = math.nan

    def add(self, samples: Samples) -> list[float]:
        """Gives the short-term loudness at even steps through the samples, with NaN below the gate."""
        if not len(samples):
            return [self._level]
        self._note_peaks(samples, *(self._oversampler.push(samples) if self._oversampler else ()))
        levels = []
        for readings in self._loudness.push(samples[:, self._counted] * self._gains):
            if f"{PREFIX}I" in readings:
                self._latest, self._readings = readings, self._readings + 1
                # Until there are three seconds, the momentary loudness stands in.
                level = float(readings[PREFIX + ("S" if self._readings >= SHORT_TERM_READINGS else "M")])
                self._level = level if level > GATE else math.nan
                levels.append(self._level)
        return levels or [self._level]

    def add_silence(self, seconds: float) -> None:
        """Silence that outlasts the meter's longest window changes nothing, so it is cut short."""
        self.add(np.zeros((round(min(seconds, SHORT_TERM_SECONDS) * self._rate), self._channels), np.float32))

    def _note_peaks(self, *blocks: Samples) -> None:
        for block in blocks:
            self._peak = max(self._peak, float(block.max(initial=0)), -float(block.min(initial=0)))

    def finish(self) -> None:
        if self._oversampler:
            self._note_peaks(*self._oversampler.push(None))
            self._oversampler = None

    @property
    def integrated(self) -> float | None:
        level = float(self._latest.get(f"{PREFIX}I", GATE))
        return round(level, 2) if level > GATE else None

    @property
    def range(self) -> float | None:
        return None if self.integrated is None else round(float(self._latest[f"{PREFIX}LRA"]), 2)

    @property
    def true_peak(self) -> float | None:
        return round(20 * math.log10(self._peak), 2) if self._peak else None
