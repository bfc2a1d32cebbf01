"""filters.h in NumPy, which cannot run a recursion. So the K-weighting is a convolution with its response."""

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints
from mlpkit.core.kernels.loudness.design import REACH, interpolator, k_weighting

# By then the response to an impulse has fallen by 200 dB.
RESPONSE_SECONDS = 0.1
# The true peak is found for this many samples at a time, as a product of matrices.
STRIDE = 2 * REACH


class NumPyFilters:
    def __init__(self, weights: Floats, rate: float) -> None:
        self._weights, self._stages = weights, k_weighting(rate)
        # These two have a row for each channel.
        self._heard = np.zeros((np.count_nonzero(weights), round(RESPONSE_SECONDS * rate) + STRIDE))
        self._latest = np.zeros((len(weights), 0), np.float32)
        self._response: Column = np.zeros(0)
        self._interpolators = np.zeros((2 * STRIDE, STRIDE, 3), np.float32)
        for first in range(STRIDE):
            taps = [interpolator(quarters / 4) for quarters in (1, 2, 3)]
            self._interpolators[first : first + 2 * REACH, first] = np.transpose(taps)
        self.peak, self.used_bits = 0.0, 0

    def run(self, samples: Column, ends: Ints) -> Floats:
        channels = samples.T.astype(np.float32, order="C")
        if samples.dtype.kind == "i":
            self.used_bits |= int(np.bitwise_or.reduce(samples.view(np.uint32), axis=None))
            channels *= np.float32(-1 / np.iinfo(samples.dtype).min)
        self._follow_peak(channels)
        counted = self._weights != 0
        powers = self._weights[counted] @ self._weighted(channels[counted]) ** 2
        return np.array([span.sum() for span in np.split(powers, ends[:-1])])

    def _weighted(self, channels: Column) -> Floats:
        kept, joined = self._heard.shape[1], np.hstack([self._heard, channels])
        self._heard, size = joined[:, -kept:].copy(), 1 << joined.shape[1].bit_length()
        if len(self._response) != size // 2 + 1:
            spectra = np.fft.rfft(self._stages, size)
            self._response = (spectra[:, 0] / spectra[:, 1]).prod(axis=0)
        return np.fft.irfft(np.fft.rfft(joined, size) * self._response)[:, kept : joined.shape[1]]

    def _follow_peak(self, channels: Column) -> None:
        joined = np.hstack([self._latest, channels])
        self._latest, count = joined[:, 1 - 2 * REACH :].copy(), joined.shape[1] + 1 - 2 * REACH
        self.peak = max(self.peak, float(np.abs(channels).max(initial=0)))
        for channel in joined[joined.any(axis=1)] if count > 0 else ():
            rows = np.pad(channel, (0, STRIDE + -len(channel) % STRIDE)).reshape(-1, STRIDE)
            between = np.hstack([rows[:-1], rows[1:]]) @ self._interpolators.reshape(2 * STRIDE, -1)
            self.peak = max(self.peak, float(np.abs(between.reshape(-1, 3)[:count]).max()))
