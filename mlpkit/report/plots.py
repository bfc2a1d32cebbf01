"""The geometry of a stream's charts, and of the strip that shows a file's timeline."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise
from typing import NamedTuple

from mlpkit.core.findings.report import Hole, Report
from mlpkit.core.stream.charts import LOUDNESS_CHART, Chart, Line
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.timecode import clock, span_words
from mlpkit.report.axes import Mark, Scale, Tick, marks, round_step, time_scale

TOP, BOTTOM = 12, 132
# Red and orange are kept for findings.
LINE_COLOURS = "#3178c6", "#2a9d8f", "#9166cc", "#6b8e23", "#3aa5d8", "#a5705f", "#d16ba5", "#808080"
LIMIT_COLOUR = "currentColor"
MOST_VALUE_TICKS = 6
# However short a stream or a hole is, it can be seen.
NARROWEST = 2


class Curve(NamedTuple):
    label: str
    colour: str
    is_limit: bool
    path: str


@dataclass(frozen=True)
class Plot:
    title: str
    unit: str
    ticks: list[Tick]
    curves: list[Curve]
    marks: list[Mark]


class Bar(NamedTuple):
    at: int
    width: int
    words: str


@dataclass(frozen=True)
class Lane:
    """One row of the timeline: a stream, or the file itself for findings that belong to no stream."""

    label: str
    bar: Bar | None
    holes: list[Bar]
    marks: list[Mark]


def lanes(report: Report) -> Iterator[Lane]:
    scale = time_scale(report)

    def bar(position: float, seconds: float, words: str) -> Bar:
        return Bar(scale(position), max(scale(position + seconds) - scale(position), NARROWEST), words)

    def marks_of(stream: int | None) -> list[Mark]:
        return marks((each for each in report.spans if each.stream == stream), scale)

    for stream in report.streams:
        whole = bar(stream.start, stream.duration + stream.missing, f"starts at {clock(stream.start)}")
        holes = [
            bar(each.position, each.seconds, f"{span_words(each.seconds)} missing at {clock(each.position)}")
            for each in report.holes
            if each.stream == stream.index
        ]
        yield Lane(f"Stream {stream.index}: {stream.headline()}", whole, holes, marks_of(stream.index))
    if of_the_file := marks_of(None):
        yield Lane("The file itself", None, [], of_the_file)


def plot(chart: Chart, stream: StreamInfo, report: Report) -> Plot:
    across, up = time_scale(report), _value_scale(chart)
    holes = [each for each in report.holes if each.stream == stream.index]
    places = [(across(position), is_new) for position, is_new in _positions(chart.times, stream.start, holes)]
    colours = dict(
        zip((line.label for line in chart.lines if not line.is_limit), cycle(LINE_COLOURS), strict=False)
    )

    def colour_of(line: Line) -> str:
        """A limit of one curve, such as its dialnorm, names that curve at the end of its label."""
        return next(
            (colour for label, colour in colours.items() if f" {line.label}".endswith(f" {label}")),
            LIMIT_COLOUR,
        )

    curves = [
        Curve(
            line.label,
            colours[line.label] if line.label in colours else colour_of(line),
            line.is_limit,
            _path(line, places, up),
        )
        for line in chart.lines
    ]
    values = up.multiples(round_step(up.high - up.low, MOST_VALUE_TICKS))
    spans = (each for each in report.spans if each.stream == stream.index)
    ticks = [Tick(up(value), f"{value:,.10g}") for value in values]
    title = "Short-term loudness, over the last 3 s" if chart.title == LOUDNESS_CHART else chart.title
    return Plot(title, chart.unit, ticks, curves, marks(spans, across))


def _value_scale(chart: Chart) -> Scale:
    """Zero is always shown, so that a tiny change does not look large."""
    values = [0.0, *(each for line in chart.lines for each in line.low + line.high if math.isfinite(each))]
    margin = 0.05 * (max(values) - min(values)) or 1
    return Scale(min(values) - margin, max(values) + margin, BOTTOM, TOP)


def _positions(times: Sequence[float], start: float, holes: list[Hole]) -> Iterator[tuple[float, bool]]:
    """Where each time of the stream plays in the file, and whether a hole comes just before it."""
    waiting = holes[::-1]
    for time in times:
        before = start
        # A container rounds its times, so the frame after a hole may seem to start a little before it.
        while waiting and waiting[-1].position <= start + time + 0.001:
            start += waiting.pop().seconds
        yield start + time, start != before


def _path(line: Line, places: list[tuple[int, bool]], up: Scale) -> str:
    """Each bucket is drawn from its least value to its greatest, so thinning hides no peak."""
    runs: list[list[tuple[int, int]]] = [[]]
    for (x, is_new), low, high in zip(places, line.low, line.high, strict=True):
        if is_new or math.isnan(low):
            runs.append([])
        if not math.isnan(low):
            runs[-1] += dict.fromkeys([(x, up(low)), (x, up(high))])
    return "".join(_steps(run) for run in runs if run)


def _steps(points: list[tuple[int, int]]) -> str:
    """A level stretch is one step. The first has no length, so that a single point is drawn too."""
    steps = [[0, 0]]
    for (x, y), (next_x, next_y) in pairwise(points):
        if next_y == y and not steps[-1][1]:
            steps[-1][0] += next_x - x
        else:
            steps.append([next_x - x, next_y - y])
    return f"M{points[0][0]} {points[0][1]}l" + " ".join(f"{dx} {dy}" for dx, dy in steps).replace(" -", "-")
