"""The coefficients of the filters."""

import math

import numpy as np

from mlpkit.core.arrays import Floats

# ITU-R BS.1770-4, Tables 1 and 2: the numerator and the denominator of the shelf, and of the high-pass.
TABLED_RATE = 48000
TABLED_STAGES = (
    ((1.53512485958697, -2.69169618940638, 1.19839281085285), (1, -1.69065929318241, 0.73248077421585)),
    ((1, -2, 1), (1, -1.99004745483398, 0.99007225036621)),
)
# Takes the coefficients of a second-order polynomial through the bilinear transform, in either direction.
BILINEAR = np.array([[1, 1, 1], [2, 0, -2], [1, -1, 1]])
# In radians. A corner that lies above half of a very low sample rate is moved to just below it.
WIDEST_ANGLE = 0.49 * math.pi

# The samples on either side of a point between two samples, from which it is interpolated.
REACH = 16
KAISER_BETA = 9


def k_weighting(rate: float) -> Floats:
    """The standard's response at any rate, indexed by stage, then numerator or denominator, then delay."""
    stages = []
    for stage in TABLED_STAGES:
        analogue = np.array(stage) @ BILINEAR.T
        corner = math.sqrt(analogue[1, 0] / analogue[1, 2])
        moved = math.tan(min(math.atan(corner) * TABLED_RATE / rate, WIDEST_ANGLE))
        digital = analogue * (corner / moved) ** np.arange(3) @ BILINEAR.T
        stages.append(digital / digital[1, 0])
    return np.array(stages)


def interpolator(fraction: float) -> Floats:
    """The taps that give the point which lies this far after the last of the first `REACH` samples."""
    distance = np.arange(1 - REACH, 1 + REACH) - fraction
    taps: Floats = np.sinc(distance) * np.i0(KAISER_BETA * np.sqrt(1 - (distance / REACH) ** 2))
    return taps / float(taps.sum())
