"""What the plots and the timeline share: scales, ticks and the marks of findings.

The drawings are plain SVG from the template. Matplotlib would draw them too, but only through settings that
are global to the process, which the host program, its other threads and the user's own files all share.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mlpkit.core.findings.report import Report
from mlpkit.core.findings.rules import Finding
from mlpkit.core.findings.severity import Severity
from mlpkit.core.timecode import clock

# In the units of the drawing, which are about a pixel each.
WIDTH, LEFT, RIGHT = 960, 70, 920
# Findings of one severity that are closer than this get one mark.
MARK_SPACING = 3
CLOCK_STEPS = 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400
MOST_TIME_TICKS = 9


class Tick(NamedTuple):
    at: int
    label: str


class Mark(NamedTuple):
    at: int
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
    places = [0.0, *(each.position or 0.0 for each in report.findings)]
    places += (
        place for each in report.streams for place in (each.start, each.start + each.duration + each.missing)
    )
    return Scale(min(places), max(*places, min(places) + 0.01), LEFT, RIGHT)


def time_ticks(scale: Scale) -> list[Tick]:
    length = scale.high - scale.low
    step = round_step(length, MOST_TIME_TICKS)
    if step >= 1:
        step = next((each for each in CLOCK_STEPS if length <= MOST_TIME_TICKS * each), step)
    ending = ".000" if step >= 1 else ""
    return [Tick(scale(time), clock(time).removesuffix(ending)) for time in scale.multiples(step)]


def marks(findings: Iterable[Finding], scale: Scale) -> list[Mark]:
    """The gravest come last, so that they are drawn on top."""
    kept: dict[tuple[Severity, int], Mark] = {}
    for finding in findings:
        if finding.position is not None:
            words = f"{finding.rule} at {finding.timecode or clock(finding.position)}"
            mark = Mark(scale(finding.position), finding.severity, words)
            kept.setdefault((mark.severity, mark.at // MARK_SPACING), mark)
    return [kept[key] for key in sorted(kept)]
