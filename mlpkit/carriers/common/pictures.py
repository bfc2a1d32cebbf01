"""The rate and the end of a video, from the times of its pictures."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Floats, Ints, distinct, ints
from mlpkit.core.stream.timeline import KNOWN_RATES, nearest_rate

# More pictures than an encoder sends out of order.
ENOUGH_PICTURES = 18
# A slower rate means that only some pictures have a time.
LEAST_RATE = 5
# So many are kept of a video's last pictures.
LAST_PICTURES = 32
# In seconds. A time that is this far from those of the pictures around it is damaged.
WILD = 10


class Measured(NamedTuple):
    # The known rates on whose grid the pictures lie, the best first, or else any other rate that is steady.
    rates: Sequence[Fraction] = ()
    # No picture is missing between the first and the last.
    is_dense: bool = False


def measure(stamps: Ints, ticks_a_second: int) -> Measured:
    """Pictures are sent out of order, and some may be missing, so each step is any whole number of frames.

    Stamps that were once whole milliseconds take some seconds to tell 24 from 23.976.
    """
    times, millisecond = distinct(stamps), ticks_a_second / 1000
    steps = np.diff(times)
    if not len(steps):
        return Measured()
    is_rounded = bool((np.abs(steps - np.round(steps / millisecond) * millisecond) < 1).all())
    # The usual step is among the shortest, even where only the last pictures of each group have arrived.
    shortest = steps[steps < 1.25 * np.sort(steps)[len(steps) // 4]]
    frames = np.append(0, np.cumsum(ints(np.round(steps / shortest.mean()))))
    measured = Fraction(ticks_a_second * int(frames[-1]), int(times[-1] - times[0]))
    # The last few that are stored may still lack those between them.
    is_dense = bool(frames[-1] < len(frames) + min(len(frames) // 4, ENOUGH_PICTURES))

    def misfit(rate: Fraction) -> float:
        return float(np.ptp(times - frames * ticks_a_second / float(rate)))

    for tolerance in (1, millisecond + 1 if is_rounded else 1):
        if fitting := sorted((rate for rate in KNOWN_RATES if misfit(rate) <= tolerance), key=misfit):
            return Measured(fitting, is_dense)
    is_steady = measured >= LEAST_RATE and misfit(measured) <= 2 * millisecond
    return Measured([nearest_rate(measured)] if is_steady else [], is_dense)


def frame_rate(stamps: Ints, ticks_a_second: int) -> tuple[Fraction | None, bool]:
    """The likeliest rate, and whether more pictures could not change that."""
    rates = measure(stamps, ticks_a_second).rates
    return next(iter(rates), None), len(stamps) >= ENOUGH_PICTURES and len(rates) < 2


def end_of(seconds: Floats, rate: Fraction | None) -> float:
    """Where the last picture ends. `seconds` are the positions of the last that are stored."""
    middle = np.sort(seconds)[(len(seconds) - 1) // 2]
    return float(seconds[seconds < middle + WILD].max()) + (1 / float(rate) if rate else 0)
