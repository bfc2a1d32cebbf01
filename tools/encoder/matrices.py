"""Mixes channels into others in such a way that a decoder's matrix can take them out again, bit for bit."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Ints, ints
from mlpkit.truehd.syntax import BLOCK_HEADER
from tools.encoder.bits import fields, number

TYPES = BLOCK_HEADER.types
FIXED, SLOPED, MOVING, SLOPE = TYPES.fixed_step, TYPES.sloped_step, TYPES.sloped_matrix, TYPES.slope_format
# Every step takes the finest weights and slopes that there are.
FRAC_BITS, EXTRA_FRAC_BITS = FIXED.max_frac_bits, SLOPE.extra_frac_bits.modulus - 1
WEIGHT_BITS, SLOPE_BITS = FRAC_BITS + FIXED.whole_bits, SLOPE.slope_bits.modulus - 1
POINT, UNITY = BLOCK_HEADER.weight_point, 1 << FRAC_BITS


class Step(NamedTuple):
    """Takes some channels out of its target. Weights and slopes are the codes that are sent, by channel."""

    target: int
    weights: Mapping[int, int]
    slopes: Mapping[int, int]

    @classmethod
    def for_gains(cls, target: int, gains: Mapping[int, tuple[float, float]], units: int) -> "Step":
        """Each gain goes from its first value to its second in so many access units."""
        weights = {channel: round(-first * UNITY) for channel, (first, _) in gains.items()}
        finest = (UNITY << EXTRA_FRAC_BITS) / units
        slopes = {channel: round((first - last) * finest) for channel, (first, last) in gains.items()}
        return cls(target, weights | {target: UNITY}, slopes | {target: 0})

    def mix_in(self, channels: Ints, samples_per_unit: int, quantiser: int) -> None:
        """The reverse of what a decoder does. `channels` has a row for each."""
        units, within = np.divmod(np.arange(channels.shape[1]), samples_per_unit)
        others = [each for each in self.weights if each != self.target]
        weights = ints([self.weights[each] for each in others]) << POINT - FRAC_BITS
        slopes = ints([self.slopes[each] for each in others]) << POINT - FRAC_BITS - EXTRA_FRAC_BITS
        change = slopes @ channels[others]
        share = (1 << MOVING.progress_bits) // samples_per_unit << POINT - MOVING.progress_bits
        total = weights @ channels[others] + change * units + (change >> POINT) * within * share
        channels[self.target] -= total >> POINT + quantiser << quantiser


def fixed_matrix(steps: Sequence[Step], channels: int) -> str:
    """Of type B."""
    bits = fields((TYPES.fixed_matrix.num_steps, len(steps)))
    for step in steps:
        bits += fields((FIXED.target, step.target), (FIXED.frac_bits, FRAC_BITS), (FIXED.bypassed_bits, 0))
        for channel in range(channels):
            bits += fields((TYPES.optional_weight.has_code, channel in step.weights))
            bits += number(step.weights[channel], WEIGHT_BITS) if channel in step.weights else ""
        bits += fields((FIXED.noise_level, 0))
    return bits


def sloped_matrix(steps: Sequence[Step], channels: int) -> str:
    """Of type C."""
    bits = fields((MOVING.has_weights, True), (MOVING.has_layout, True), (MOVING.last_step, len(steps) - 1))
    for step in steps:
        bits += fields((SLOPED.target, step.target), (SLOPED.frac_bits, FRAC_BITS))
        bits += fields((SLOPED.weight_shift, SLOPED.weight_shift.unscaled(0)), (SLOPED.bypassed_bits, 0))
        bits += fields((SLOPED.noise_level, 0)) + number(sum(1 << each for each in step.weights), channels)
    bits += "".join(
        number(step.weights[each], WEIGHT_BITS) for step in steps for each in sorted(step.weights)
    )
    bits += fields((MOVING.is_moving, True), (MOVING.has_slopes, True), (MOVING.has_slope_formats, True))
    bits += fields((SLOPE.slope_bits, SLOPE_BITS), (SLOPE.extra_frac_bits, EXTRA_FRAC_BITS)) * len(steps)
    width = SLOPE_BITS + TYPES.step_slopes.sign_bits
    return bits + "".join(number(step.slopes[each], width) for step in steps for each in sorted(step.slopes))
