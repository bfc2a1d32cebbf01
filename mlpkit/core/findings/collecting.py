"""Gathers the findings of one source."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Floats, rows_of
from mlpkit.core.findings.rules import Finding, Hits, Rule, at
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.spans import LONGEST_GAP, MOST_SPANS, Span, merged, runs

KEPT_PER_RULE = 100
# Of the findings at the very start of a span, so many give it their messages.
MOST_MESSAGES = 5


class Placer(NamedTuple):
    """Turns hits into findings."""

    finding: Callable[[Rule, Hits, int], Finding]
    # The positions of all of some hits, if they have none of their own.
    positions: Callable[[Hits], Floats] | None = None


class Collector:
    """Counts every finding, keeps the first few of each rule, and merges all into spans.

    `graded` overrides severities. `on_finding` is told of every finding as it comes.
    """

    def __init__(
        self,
        graded: Mapping[str, Severity] | None = None,
        ignored: Collection[str] = (),
        on_finding: Callable[[Finding], object] | None = None,
    ) -> None:
        self._graded, self._ignored, self._on_finding = graded or {}, frozenset(ignored), on_finding
        self.counts: Counter[str] = Counter()
        self.severities: dict[str, Severity] = {}
        self._kept: dict[str, list[Finding]] = {}
        self._spans: defaultdict[tuple[str, int | None], list[Span]] = defaultdict(list)
        self._singles: list[Span] = []

    def heeds(self, rule: Rule) -> bool:
        return rule.id not in self._ignored

    def add(self, rule: Rule, found: Iterable[Hits], placer: Placer) -> None:
        """The hits of an ignored rule are never asked for, so a check that yields them does not run."""
        # Findings at one place keep the order in which the rules are applied, whichever fired first.
        self._kept.setdefault(rule.id, [])
        if self.heeds(rule) and (every := [hits for hits in found if len(hits.rows)]):
            finding = partial(self._finding, placer, rule)
            self._keep(rule, every, finding)
            self._take_spans(_spans_of(rule, every, placer, finding))

    def add_one(self, rule: Rule, finding: Finding) -> None:
        """For a value of a whole stream or file. It is a span of its own, however close others are."""
        if self.heeds(rule):
            graded = replace(finding, rule=rule.id, severity=self._graded.get(rule.id, rule.severity))
            self._keep(rule, [at(0, finding.message)], lambda *_: graded)
            self._singles.append(
                replace(Span.of(graded, graded.position or 0.0, 1, rule.cause), is_of_a_value=True)
            )

    def _finding(self, placer: Placer, rule: Rule, hits: Hits, hit: int) -> Finding:
        return replace(placer.finding(rule, hits, hit), severity=self.severities[rule.id])

    def _keep(self, rule: Rule, every: list[Hits], finding: Callable[[Hits, int], Finding]) -> None:
        self.counts[rule.id] += sum(len(hits.rows) for hits in every)
        self.severities[rule.id] = self._graded.get(rule.id, rule.severity)
        kept = self._kept.setdefault(rule.id, [])
        wanted = None if self._on_finding else KEPT_PER_RULE - len(kept)
        fresh = sorted(
            (finding(hits, hit) for hits in every for hit in range(len(hits.rows))[:wanted]), key=_place
        )
        kept += fresh[: KEPT_PER_RULE - len(kept)]
        self._tell(fresh)

    def _tell(self, findings: Iterable[Finding]) -> None:
        for finding in findings if self._on_finding else ():
            assert self._on_finding
            self._on_finding(finding)

    def _take_spans(self, fresh: Iterable[Span]) -> None:
        for span in fresh:
            spans = self._spans[span.rule, span.stream]
            if spans and spans[-1].adjoins(span.position):
                spans[-1] = spans[-1].joined(span)
            else:
                spans.append(span)
            if len(spans) >= MOST_SPANS:
                spans[:] = merged(spans)

    def merge(self, other: Collector, stream: int | None) -> None:
        """Takes over another's findings, as those of a stream or else of the file."""
        self.counts.update(other.counts)
        self.severities.update(other.severities)
        for id, findings in other._kept.items():
            own = [replace(finding, stream=stream) for finding in findings]
            self._kept[id] = sorted(self._kept.get(id, []) + own, key=_place)[:KEPT_PER_RULE]
            self._tell(own)
        self._take_spans(
            replace(span, stream=stream, first=replace(span.first, stream=stream)) for span in other.spans()
        )

    def findings(self) -> tuple[Finding, ...]:
        kept = [finding for findings in self._kept.values() for finding in findings]
        return tuple(sorted(kept, key=_place))

    def spans(self) -> list[Span]:
        every = [*self._singles, *(span for spans in self._spans.values() for span in merged(spans))]
        return sorted(
            every, key=lambda each: (each.position, -each.severity.rank, each.rule, each.stream or 0)
        )


def _place(finding: Finding) -> tuple[int, int, int]:
    return finding.offset, finding.frame or 0, -finding.severity.rank


def _spans_of(
    rule: Rule, every: list[Hits], placer: Placer, finding: Callable[[Hits, int], Finding]
) -> list[Span]:
    """Several faults of one rule in one place, such as the fields of a descriptor, all give their message."""
    spans = sorted(
        (span for hits in every for span in _runs_of(rule, hits, placer, finding)),
        key=lambda each: each.position,
    )
    messages: defaultdict[float, dict[str, None]] = defaultdict(dict)
    for span in spans:
        messages[span.position][span.message] = None
    return [replace(span, message="; ".join([*messages[span.position]][:MOST_MESSAGES])) for span in spans]


def _runs_of(
    rule: Rule, hits: Hits, placer: Placer, finding: Callable[[Hits, int], Finding]
) -> Iterator[Span]:
    count = len(hits.rows)
    if placer.positions and not hits.position:
        positions = placer.positions(hits)
        starts = [0, *(rows_of(np.abs(np.diff(positions)) > LONGEST_GAP) + 1).tolist(), count]
        found = [(range(*each), float(positions[each[1] - 1])) for each in pairwise(starts)]
    else:

        def position_of(hit: int) -> float:
            return (hits.position(hit) if hits.position else None) or 0.0

        found = [(run, position_of(run[-1])) for run in runs(count, position_of)]
    for run, end in found:
        first = finding(hits, run.start)
        yield Span.of(first, max(end, first.position or 0.0), len(run), rule.cause)
