"""Holds one stream to one entry of a specification while it is read.

A summary tells of a stream's first or richest format. So each format also says where the values of a stream
change, and those are judged as they come. The summary is judged last, for the keys that are left.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping

import numpy as np

from mlpkit.core.findings.rules import Finding
from mlpkit.core.findings.stream_rules import LONGEST_UNCOVERED
from mlpkit.core.format import Expectable, KeyPath
from mlpkit.core.results import to_json
from mlpkit.core.settings import CONTAINER
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import StreamInfo, Summary
from mlpkit.core.timecode import span_words
from mlpkit.core.typed.period import Landmarks, Period
from mlpkit.expectations.comparing import Resolver, Row, compare, names_in
from mlpkit.expectations.kinds import TIMECODE
from mlpkit.expectations.specification import CODEC, MEASURE, Listed
from mlpkit.expectations.wishes import Keyword, Span

# In seconds. Coded audio does not end on a frame of the video, unless it is made for those.
LONGEST_SHORTFALL = 0.05


def timecode_row(path: KeyPath, own: object, theirs: str | None, ok: bool) -> Row:
    wish = Span(TIMECODE, theirs, theirs, CONTAINER, (CONTAINER, CONTAINER))
    expected = f"the container's {theirs}" if theirs else "the container's, but that has none"
    return Row(path, wish if theirs else Keyword(CONTAINER), own, ok, (expected, str(own or "none")))


class Trial:
    def __init__(self, entry: Listed) -> None:
        self.entry = entry
        # The values that stopped holding on the way, each with a finding for its place.
        self.failed: dict[KeyPath, tuple[Row, Finding]] = {}
        self._names = list(names_in(entry.wish))
        self._timecodes = [(key,) for key, wish in entry.wish.items() if wish == Keyword(CONTAINER)]

    @property
    def open_names(self) -> Collection[str]:
        """The keys that have not failed yet.

        Of a stream with the wrong codec, nothing else is worth saying.
        """
        return (
            () if (CODEC,) in self.failed else {name for name, path in self._names if path not in self.failed}
        )

    def follow(self, values: Mapping[str, object], place: Callable[[], Finding]) -> None:
        if (CODEC,) not in self.failed:
            for row in self._rows(values, None, is_partial=True):
                if not row.ok and row.path not in self.failed:
                    self.failed[row.path] = row, place()

    def follow_timecode(self, batch: Batch, expectable: Expectable, place: Callable[[int], Finding]) -> None:
        for path in (path for path in self._timecodes if path not in self.failed):
            if expectable.timecode_strays and (stray := expectable.timecode_strays(batch)):
                row, own, theirs = stray
                self.failed[path] = timecode_row(path, own, theirs, False), place(row)

    def rows(self, info: StreamInfo, resolve: Resolver) -> Iterator[Row]:
        """At the end of the file."""
        rows = self._rows(to_json(info), resolve, is_partial=False)
        yield from (row for row in rows if row.path not in self.failed)
        yield from (row for row, _ in self.failed.values())

    def _rows(self, values: object, resolve: Resolver | None, is_partial: bool) -> list[Row]:
        rows = list(compare(self.entry.wish, values, resolve=resolve, is_partial=is_partial))
        return [row for row in rows if row.path == (CODEC,) and not row.ok] or rows


class Coverage:
    """How much of the period that is measured one stream has frames for."""

    def __init__(self, period: Period) -> None:
        self._period, self._seconds = period, 0.0
        self._ends: tuple[float, float] | None = None
        self._landmarks = Landmarks(period)

    def add(self, batch: Batch) -> None:
        self._ends = start, end = self._ends or self._period.positions_in(batch.stream)
        self._landmarks.add(batch, self._ends)
        overlaps = np.minimum(batch.position + batch.duration, end) - np.maximum(batch.position, start)
        self._seconds += float(np.maximum(overlaps, 0).sum())

    def row(self, stream: Summary) -> Row:
        assert self._ends and stream.bounds
        if doubt := self._landmarks.doubt:
            return Row((MEASURE,), Keyword(MEASURE), None, False, (f"audio {self._period}", doubt))
        (start, end), (before, after), frame = self._ends, stream.uncovered(), stream.bounds.frame_seconds
        start = stream.start - before if self._period.start is None else start
        end = stream.bounds.end + after if self._period.end is None else end
        lacking, allowed = (
            end - start - self._seconds,
            frame / 2 if stream.fills_video_frames else LONGEST_SHORTFALL,
        )
        return _coverage_row(self._period, lacking if self._seconds else None, allowed)


def pcm_coverage_row(period: Period | None, lacking: float) -> Row:
    """Without a period, PCM is measured as the whole programme, and is allowed as much as coded audio is."""
    return _coverage_row(
        period or Period(None, None), lacking, LONGEST_SHORTFALL if period else LONGEST_UNCOVERED
    )


def _coverage_row(period: Period, lacking: float | None, allowed: float) -> Row:
    """`lacking` is None if there is no audio in the period at all."""
    is_covered = lacking is not None and lacking <= allowed
    found = "none there" if lacking is None else f"{span_words(lacking)} of that without it"
    is_whole = is_covered and (lacking or 0) <= LONGEST_SHORTFALL
    return Row(
        (MEASURE,),
        Keyword(MEASURE),
        None,
        is_covered,
        (f"audio {period}", "all of it" if is_whole else found),
    )
