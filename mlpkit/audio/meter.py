"""Loudness and true peak by ITU-R BS.1770-4, and loudness range by EBU Tech 3342."""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from mlpkit.audio import speakers
from mlpkit.core.arrays import Floats, Ints, ints, rows_of
from mlpkit.core.audio import Pcm, Samples, as_samples
from mlpkit.core.kernels.loudness.filters import filters_for

# A window of the meter starts at every step. The momentary one lasts 0.4 s, and the short-term one 3 s.
STEPS_A_SECOND, MOMENTARY_STEPS, SHORT_TERM_STEPS = 10, 4, 30
# Makes a tone of 1 kHz read its own level, in spite of the K-weighting.
OFFSET = -0.691
# Quieter windows do not count, in LUFS. Nor do those that lie so many LU below the mean of the rest.
ABSOLUTE_GATE, LOUDNESS_GATE, RANGE_GATE = -70, 10, 20
RANGE_PERCENTILES = 10, 95
# Windows are tallied by their loudness, so that memory does not grow. The top bin takes all that are louder.
BINS_IN_LU, LOUDEST, TALLIED_AT_ONCE = 100, 20, 1000
# Floats far above full scale are clipped here, or the filters would overflow.
GREATEST_SAMPLE = 1e30


def _loudness(power: Floats) -> Floats:
    return np.asarray(OFFSET + 10 * np.log10(np.maximum(power, np.finfo(float).tiny)))


def _tamed(samples: Pcm) -> Samples:
    is_tame = samples.min(initial=0) >= -GREATEST_SAMPLE and samples.max(initial=0) <= GREATEST_SAMPLE
    if is_tame and samples.dtype.kind == "f":
        return samples.astype(np.float32, copy=False)
    return np.clip(as_samples(samples), -GREATEST_SAMPLE, GREATEST_SAMPLE)


class _Windows:
    """The windows of one length that pass the absolute gate."""

    def __init__(self) -> None:
        bins = BINS_IN_LU * (LOUDEST - ABSOLUTE_GATE)
        self._counts, self._power_sums = np.zeros(bins, np.int64), np.zeros(bins)
        self._waiting: list[float] = []

    def add(self, powers: Floats) -> None:
        self._waiting += powers.tolist()
        if len(self._waiting) >= TALLIED_AT_ONCE:
            self._tally()

    def _tally(self) -> None:
        powers, self._waiting = np.array(self._waiting), []
        heights = _loudness(powers) - ABSOLUTE_GATE
        bins = np.minimum(ints(BINS_IN_LU * heights[heights > 0]), len(self._counts) - 1)
        np.add.at(self._counts, bins, 1)
        np.add.at(self._power_sums, bins, powers[heights > 0])

    def gated(self, gate: float) -> tuple[Floats, Ints]:
        """The mean power and the count of each bin that passes a relative gate, the quietest first."""
        self._tally()
        used = rows_of(self._counts)
        powers, counts = self._power_sums[used] / self._counts[used], self._counts[used]
        passes = powers * counts.sum() > self._power_sums.sum() * 10 ** (-gate / 10)
        return powers[passes], counts[passes]


class Meter:
    """For audio in consecutive pieces of any length. Its figures can be read at any time.

    The names of the channels decide their weights. A name that is not known counts as a front channel.
    """

    def __init__(self, channels: Sequence[str], rate: int | Fraction) -> None:
        self._channels, self._step_length = len(channels), float(rate) / STEPS_A_SECOND
        self._filters = filters_for(
            np.array([speakers.weight(name) for name in channels], float), float(rate)
        )
        self._momentary, self._short_term = _Windows(), _Windows()
        self._taken = self._filtered_steps = self._steps = 0
        # The energy of the step that is under way, and of the latest whole ones.
        self._open_energy, self._energies = 0.0, np.zeros(SHORT_TERM_STEPS - 1)
        self._level = math.nan
        self._has_floats = False

    def add(self, samples: Pcm) -> list[float]:
        """Gives the short-term loudness at even steps through the samples, with NaN below the gate."""
        energies = self.energies_of(samples)
        levels = self.take_steps(energies) if len(energies) else [self._level]
        self._level = levels[-1]
        return levels

    def energies_of(self, samples: Pcm) -> Floats:
        """Of the steps that these samples complete. Those of channels that play together add up."""
        if samples.dtype != np.int32:
            samples, self._has_floats = _tamed(samples), True
        steps = np.arange(
            self._filtered_steps + 1, self._filtered_steps + len(samples) // self._step_length + 3
        )
        ends = ints(np.rint(steps * self._step_length)) - self._taken
        energies = self._filters.run(samples, np.append(ends[ends <= len(samples)], len(samples)))
        energies[0] += self._open_energy
        self._taken, self._open_energy = self._taken + len(samples), float(energies[-1])
        self._filtered_steps += len(energies) - 1
        return energies[:-1]

    def take_steps(self, energies: Floats) -> list[float]:
        joined, counts = np.append(self._energies, energies), self._steps + 1 + np.arange(len(energies))
        self._energies, self._steps = joined[len(energies) :], self._steps + len(energies)
        momentary, short_term = (
            np.convolve(joined[SHORT_TERM_STEPS - steps :], np.ones(steps), "valid")
            / (steps * self._step_length)
            for steps in (MOMENTARY_STEPS, SHORT_TERM_STEPS)
        )
        self._momentary.add(momentary[counts >= MOMENTARY_STEPS])
        self._short_term.add(short_term[counts >= SHORT_TERM_STEPS])
        # Until there are three seconds, the momentary loudness stands in.
        levels = _loudness(np.where(counts >= SHORT_TERM_STEPS, short_term, momentary))
        return list(np.where((levels > ABSOLUTE_GATE) & (counts >= MOMENTARY_STEPS), levels, np.nan).tolist())

    def add_silence(self, seconds: float) -> None:
        """Silence that outlasts the meter's longest window changes nothing, so it is cut short."""
        steps = min(seconds * STEPS_A_SECOND, SHORT_TERM_STEPS)
        for first in range(math.ceil(steps)):
            self.add(np.zeros((round(min(steps - first, 1) * self._step_length), self._channels), np.int32))

    @property
    def integrated(self) -> float | None:
        powers, counts = self._momentary.gated(LOUDNESS_GATE)
        return round(float(_loudness(powers @ counts / counts.sum())), 2) if len(counts) else None

    @property
    def range(self) -> float | None:
        powers, counts = self._short_term.gated(RANGE_GATE)
        if not len(counts):
            return None if self.integrated is None else 0.0
        ranks = np.rint((counts.sum() - 1) * np.array(RANGE_PERCENTILES) / 100)
        low, high = _loudness(powers[np.searchsorted(np.cumsum(counts), ranks, "right")])
        return round(float(high - low), 1)

    @property
    def true_peak(self) -> float | None:
        peak = self._filters.peak
        return round(20 * math.log10(peak), 2) if peak else None

    @property
    def bits(self) -> int | None:
        """How many of the top bits are ever set. None if some samples were floats, as lossy audio is."""
        return None if self._has_floats else len(f"{self._filters.used_bits:032b}".rstrip("0"))
