"""Holds what was measured to its limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from mlpkit.core.audio import Heard, Measurement
from mlpkit.core.format import KeyPath
from mlpkit.core.settings import MEASURED
from mlpkit.expectations.comparing import Row, words_of
from mlpkit.expectations.kinds import LEVELS, LOUDNESS, WHOLE_NUMBER
from mlpkit.expectations.wishes import Keyword, Limit, Span

# In LU, between a loudness rounded to tenths and a dialnorm that is expected to be `measured`.
DIALNORM_TOLERANCE = 1


def limit_row(path: KeyPath, limit: Limit, measurement: Measurement) -> Row:
    """A meter shows tenths, and a specification is read against what it shows."""
    exact = limit.level.of(measurement)
    figure = None if exact is None else round(exact, 1)
    # Silence is below any peak and any range, but it is no programme of the right loudness.
    is_below = figure is None and limit.span.least is None and limit.level.unit != LEVELS[LOUDNESS].unit
    found = "silence" if figure is None else f"{figure} {limit.level.unit}"
    return Row(path, limit, figure, is_below or limit.span.allows(figure), (words_of(limit), found))


def unmeasured_row(path: KeyPath, wish: Limit | Keyword, cause: str = "no audio to measure") -> Row:
    return Row(path, wish, None, False, (words_of(wish), cause))


def dialnorm_rows(path: KeyPath, heard: Sequence[Heard]) -> Iterator[Row]:
    for each in heard:
        if (
            (level := each.measurement.integrated) is None
            or not each.dialnorms
            or not each.possible_dialnorms
        ):
            yield unmeasured_row(path, Keyword(MEASURED), "silence" if level is None else "none")
            continue
        nearest = min(max(round(level), each.possible_dialnorms[0]), each.possible_dialnorms[-1])
        worst = max(each.dialnorms, key=lambda dialnorm: abs(dialnorm - level))
        # Audio that is quieter than any dialnorm can say has the right one at the end of the range.
        is_near = abs(worst - round(level, 1)) <= DIALNORM_TOLERANCE or worst == nearest
        wish = Span(
            WHOLE_NUMBER, Fraction(nearest), Fraction(nearest), MEASURED, (str(nearest), str(nearest))
        )
        expected = f"within {DIALNORM_TOLERANCE} LU of the measured {level:.1f} LUFS"
        yield Row(path, wish, worst, is_near, (expected, str(worst)))
