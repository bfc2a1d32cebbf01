"""Values over time, thinned as they come so that memory is fixed and no peak is lost."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from mlpkit.core.arrays import Column, Floats
from mlpkit.core.stream.batches import Batch, Trace

LOUDNESS_CHART = "Loudness"
BUCKETS = 512


@dataclass(frozen=True)
class Line:
    """The least and the greatest value in each bucket of frames."""

    label: str
    is_limit: bool
    low: tuple[float, ...]
    high: tuple[float, ...]


@dataclass(frozen=True)
class Chart:
    stream: int
    title: str
    unit: str
    times: tuple[float, ...]
    lines: tuple[Line, ...]


class _Envelope:
    def __init__(self) -> None:
        self.low: Floats = np.full(BUCKETS, np.nan)
        self.high: Floats = np.full(BUCKETS, np.nan)

    def halve(self) -> None:
        for values, extreme in ((self.low, np.fmin), (self.high, np.fmax)):
            values[: BUCKETS // 2] = extreme(values[::2], values[1::2])
            values[BUCKETS // 2 :] = np.nan

    def add(self, column: Column, first_frame: int, width: int) -> None:
        firsts = np.maximum(np.arange(-(first_frame % width), len(column), width), 0)
        buckets = slice(first_frame // width, first_frame // width + len(firsts))
        column = np.where(np.isfinite(column), column, np.nan)
        for values, extreme in ((self.low, np.fmin), (self.high, np.fmax)):
            values[buckets] = extreme(values[buckets], extreme.reduceat(column, firsts))


class Recorder:
    """Takes the traces of one stream's batches."""

    def __init__(self) -> None:
        self._width = 1
        self._times = _Envelope()
        self._charts: dict[tuple[str, str], dict[tuple[str, bool], _Envelope]] = {}

    def add(self, batch: Batch, more: Iterable[Trace] = ()) -> None:
        if not len(batch):
            return
        while batch.first + len(batch) > BUCKETS * self._width:
            self._width *= 2
            for envelope in (
                self._times,
                *(each for lines in self._charts.values() for each in lines.values()),
            ):
                envelope.halve()
        self._times.add(batch.time, batch.first, self._width)
        for trace in (*batch.traces(), *more):
            lines = self._charts.setdefault((trace.chart, trace.unit), {})
            lines.setdefault((trace.label, trace.is_limit), _Envelope()).add(
                trace.values, batch.first, self._width
            )

    def charts(self, stream: int) -> list[Chart]:
        used = ~np.isnan(self._times.low)

        def kept(values: Floats) -> tuple[float, ...]:
            return tuple(values[used].tolist())

        found = []
        for (title, unit), envelopes in self._charts.items():
            drawn = {key: each for key, each in envelopes.items() if not np.isnan(each.low).all()}
            lines = tuple(Line(*key, kept(each.low), kept(each.high)) for key, each in drawn.items())
            if not all(line.is_limit for line in lines):
                found.append(Chart(stream, title, unit, kept(self._times.low), lines))
        return found
