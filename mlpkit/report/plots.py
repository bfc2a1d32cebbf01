"""A chart as an SVG element."""

import io
import re
from collections.abc import Sequence

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator

from mlpkit.core.findings.rules import Finding
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.charts import Chart
from mlpkit.core.timecode import clock

MARKS = {Severity.INFO: "#2f6fb3", Severity.WARNING: "#c77700", Severity.ERROR: "#c62828"}
# Red and orange are kept for findings.
LINE_COLOURS = ("#1f5fa8", "#2a9d8f", "#7b4fb0", "#6b8e23", "#4cb5e8", "#8c564b", "#d16ba5", "#555555")
STYLE = {"svg.fonttype": "none", "svg.hashsalt": "mlpkit", "font.size": 9, "text.parse_math": False}
# Findings closer than this share of the width get one mark.
MARK_SPACING = 1 / 400
# More marks than this get no lines across the plot, which would hide it.
MOST_RULED = 30
TICK_SECONDS = (5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400)
MOST_TICKS = 9


def svg(chart: Chart, duration: float, findings: Sequence[Finding]) -> str:
    with matplotlib.rc_context(STYLE):  # type: ignore[arg-type, unused-ignore]
        figure = Figure(figsize=(10, 2.1))
        axes = figure.add_axes((0.07, 0.13, 0.79, 0.79))
        _draw_lines(axes, chart)
        _mark(axes, findings, duration)
        axes.set_xlim(0, duration or 1)
        steps = [step for step in TICK_SECONDS if 2 * step < duration <= MOST_TICKS * step]
        if steps:
            axes.xaxis.set_major_locator(MultipleLocator(steps[0]))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda seconds, _: clock(seconds).removesuffix(".000")))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(color="#e6e6e6", linewidth=0.6)
        axes.legend(loc="center left", bbox_to_anchor=(1.005, 0.5), frameon=False, labelspacing=0.2)
        text = io.StringIO()
        figure.savefig(text, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    element = text.getvalue()[text.getvalue().index("<svg") :]
    # A tenth of a point is finer than a screen shows, and halves the size.
    return re.sub(r'(?<= d=")[^"]*', lambda path: re.sub(r"(\.\d)\d+| (?=\n)", r"\1", path[0]), element)


def _draw_lines(axes: Axes, chart: Chart) -> None:
    colours = iter(LINE_COLOURS * len(chart.lines))
    for line in chart.lines:
        # Each bucket is drawn from its least value to its greatest, so thinning hides no peak.
        times, values = np.repeat(chart.times, 2), np.column_stack([line.low, line.high]).ravel()
        if line.is_limit:
            axes.plot(times, values, color="#333333", linestyle="--", linewidth=1, label=line.label)
        else:
            marker = "o" if len(chart.times) == 1 else ""
            axes.plot(times, values, color=next(colours), linewidth=0.9, label=line.label, marker=marker)
    # Zero is always shown, so that a tiny change does not look large, and clear of the frame.
    low, high = min(axes.dataLim.ymin, 0), max(axes.dataLim.ymax, 0)
    margin = 0.05 * (high - low) or 1
    axes.set_ylim(low - margin, high + margin)


def _mark(axes: Axes, findings: Sequence[Finding], duration: float) -> None:
    step = duration * MARK_SPACING or 1
    for severity, colour in MARKS.items():
        timed = (each.time for each in findings if each.severity is severity and each.time is not None)
        if times := sorted({round(time / step): time for time in timed}.values()):
            place = axes.get_xaxis_transform()
            if len(times) <= MOST_RULED:
                axes.vlines(times, 0, 1, transform=place, color=colour, linewidth=0.7, alpha=0.55)
            tops = [1] * len(times)
            axes.plot(times, tops, "v", transform=place, color=colour, clip_on=False, label=str(severity))
