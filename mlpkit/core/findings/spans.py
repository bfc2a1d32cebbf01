"""Findings that follow each other closely, as one place that a person can cue."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from mlpkit.core.findings.rules import Cause, Finding
from mlpkit.core.findings.severity import Severity
from mlpkit.core.results import JSON_KEY

# In seconds.
LONGEST_GAP = 0.5
# Of one rule in one stream. At this many, a quarter of them are merged with a neighbour.
MOST_SPANS = 2000


@dataclass(frozen=True)
class Span:
    """Findings of one rule and stream that follow each other closely."""

    # Those of all its findings.
    rule: str
    severity: Severity
    stream: int | None
    # The positions and timecodes of the first finding and of the last.
    position: float
    end: float
    timecode: str | None
    end_timecode: str | None
    # How many findings it has, and the message of the first.
    count: int
    message: str
    first: Finding = field(repr=False, compare=False, metadata={JSON_KEY: None})
    cause: Cause = field(default=Cause.NONE, repr=False, compare=False, metadata={JSON_KEY: None})
    # It concerns a value of a whole stream or file, such as a dialnorm, and no damage.
    is_of_a_value: bool = field(default=False, repr=False, compare=False, metadata={JSON_KEY: None})

    @classmethod
    def of(cls, first: Finding, end: float, count: int, cause: Cause) -> Span:
        position = first.position or 0.0
        return cls(
            first.rule,
            first.severity,
            first.stream,
            position,
            end,
            None,
            None,
            count,
            first.message,
            first,
            cause,
        )

    def adjoins(self, position: float) -> bool:
        return self.position - LONGEST_GAP <= position <= self.end + LONGEST_GAP

    def joined(self, later: Span) -> Span:
        earlier, later = sorted((self, later), key=lambda each: each.position)
        return replace(earlier, end=max(earlier.end, later.end), count=earlier.count + later.count)


def runs(count: int, position_of: Callable[[int], float]) -> Iterator[range]:
    """Hits that follow each other closely. They are in the order of time, so most need not be looked at."""
    start, waiting = 0, [(0, count - 1, position_of(0), position_of(count - 1))]
    while waiting:
        first, last, early, late = waiting.pop()
        if abs(late - early) <= LONGEST_GAP:
            continue
        if last - first == 1:
            yield range(start, last)
            start = last
        else:
            middle = (first + last) // 2
            waiting += [(middle, last, between := position_of(middle), late), (first, middle, early, between)]
    yield range(start, count)


def merged(spans: Iterable[Span]) -> list[Span]:
    """Spans of one rule and stream, in the order of time, and never so many that memory grows."""
    kept: list[Span] = []
    for span in sorted(spans, key=lambda each: each.position):
        if kept and kept[-1].adjoins(span.position):
            kept[-1] = kept[-1].joined(span)
        else:
            kept.append(span)
    while len(kept) >= MOST_SPANS:
        # The shortest pairs go first, so that no part of the file becomes much coarser than another.
        pairs = sorted(
            range(0, len(kept) - 1, 2), key=lambda index: kept[index + 1].end - kept[index].position
        )
        for index in sorted(pairs[: len(pairs) // 2], reverse=True):
            kept[index : index + 2] = [kept[index].joined(kept[index + 1])]
    return kept


class Incident(NamedTuple):
    """One entry for a reader: a span, and those that only follow from it."""

    span: Span
    consequences: list[Span]


def incidents(spans: Sequence[Span]) -> list[Incident]:
    """In the order of time."""
    found: list[Incident] = []
    causes: list[Incident] = []
    # A cause may be placed a little after its consequence, and must still be met first.
    for span in sorted(spans, key=lambda each: (each.position - LONGEST_GAP * each.cause, each.rule)):
        causes = [each for each in causes if span.position <= each.span.end + len(Cause) * LONGEST_GAP]
        if cause := next((each for each in reversed(causes) if _follows_from(span, each.span)), None):
            cause.consequences.append(span)
            continue
        found.append(Incident(span, []))
        if span.cause is not Cause.NONE:
            causes.append(found[-1])
    return sorted(found, key=lambda each: each.span.position)


def _follows_from(span: Span, cause: Span) -> bool:
    is_within = cause.adjoins(span.position) and cause.adjoins(span.end)
    is_milder = span.cause < cause.cause and Severity.INFO < span.severity <= cause.severity
    return not span.is_of_a_value and is_within and is_milder and cause.stream in (None, span.stream)
