"""What the plots and the timeline share: scales, ticks and the marks of findings.

The drawings are plain SVG from the template. Matplotlib would draw them too, but only through settings that
are global to the process, which the host program, its other threads and the user's own files all share.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mlpkit.core.findings.report import Report
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.spans import Span
from mlpkit.core.timecode import clock

# A drawing is stretched to the width of the screen, but its text and its height are not. So a place across
# it is given in these units, and as a percentage for text.
WIDTH = 1000
# Spans of one severity that are closer than this get one mark.
MARK_SPACING = 3
CLOCK_STEPS = 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400
MOST_TIME_TICKS, MOST_NARROW_TICKS = 9, 3


class Tick(NamedTuple):
    at: int
    label: str
    # On a narrow screen there is no room for its label.
    is_minor: bool = False


class Mark(NamedTuple):
    at: int
    width: int
    severity: Severity
    words: str


@dataclass(frozen=True)
class Scale:
    """Maps the values from `low` to `high` onto the coordinates from `start` to `end`."""

    low: float
    high: float
    start: int
    end: int

    def __call__(self, value: float) -> int:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start))

    def multiples(self, step: float) -> list[float]:
        return [count * step for count in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]


def round_step(length: float, most: int) -> float:
    """1, 2 or 5 times a power of ten, of which at most so many fit the length."""
    power = 10.0 ** math.floor(math.log10(length / most))
    return next(factor * power for factor in (1, 2, 5, 10, 20) if length <= most * factor * power)


def time_scale(report: Report) -> Scale:
    """The whole of the file's timeline, so that all its drawings line up."""
    places = [0.0, *(place for each in report.spans for place in (each.position, each.end))]
    places += (
        place for each in report.streams for place in (each.start, each.start + each.duration + each.missing)
    )
    return Scale(min(places), max(*places, min(places) + 0.01), 0, WIDTH)


def time_ticks(scale: Scale) -> list[Tick]:
    length = scale.high - scale.low
    step = round_step(length, MOST_TIME_TICKS)
    if step >= 1:
        step = next((each for each in CLOCK_STEPS if length <= MOST_TIME_TICKS * each), step)
    ending = ".000" if step >= 1 else ""
    times = scale.multiples(step)
    every = -(-len(times) // MOST_NARROW_TICKS)
    return [
        Tick(scale(time), clock(time).removesuffix(ending), index % every > 0)
        for index, time in enumerate(times)
    ]


def percent(at: float) -> str:
    return f"{100 * at / WIDTH:.4g}%"


def marks(spans: Iterable[Span], scale: Scale) -> list[Mark]:
    """The gravest come last, so that they are drawn on top."""
    found: list[Mark] = []
    for span in sorted(spans, key=lambda each: (each.severity.rank, each.position)):
        start, end, last = scale(span.position), scale(span.end), found[-1] if found else None
        if last and last.severity is span.severity and start < last.at + last.width + MARK_SPACING:
            found[-1] = last._replace(width=max(last.width, end - last.at))
        else:
            words = f"{span.rule} at {span.timecode or clock(span.position)}"
            found.append(Mark(start, end - start, span.severity, words))
    return found
