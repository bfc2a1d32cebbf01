"""Runs audio through both filters, a piece at a time."""

from typing import Protocol

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Column, Floats, Ints, ints
from mlpkit.core.kernels.loudness.design import interpolator, k_weighting


class Filters(Protocol):
    # The highest so far, at four times the sample rate. Nothing is assumed of what lies before the first
    # sample or after the last, so a cut does not ring.
    peak: float
    # The OR of all integer samples so far.
    used_bits: int

    def run(self, samples: Column, ends: Ints) -> Floats:
        """For each span, the sum of the squares of its K-weighted samples, with each channel at its weight.

        `samples` is finite float32, or int32 that is filled from the top, with a column for each channel.
        `ends` divides it into spans, and the last of them is its length.
        """


class _NativeFilters:
    def __init__(self, weights: Floats, rate: float) -> None:
        taps = np.array([interpolator(1 / 4), interpolator(1 / 2)])
        self._state = kernels.backend.new_loudness_filters(weights, k_weighting(rate), taps)
        self.peak, self.used_bits = 0.0, 0

    def run(self, samples: Column, ends: Ints) -> Floats:
        energies, is_integer = np.zeros(len(ends)), samples.dtype.kind == "i"
        self.peak, self.used_bits = kernels.backend.run_loudness_filters(
            self._state, np.ascontiguousarray(samples), is_integer, ints(ends), energies
        )
        return energies


def filters_for(weights: Floats, rate: float) -> Filters:
    if kernels.has_extension():
        return _NativeFilters(weights, rate)
    from mlpkit.core.kernels.loudness.fallback import NumPyFilters

    return NumPyFilters(weights, rate)
