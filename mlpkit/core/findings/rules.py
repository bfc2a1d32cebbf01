"""Rules, and what they find."""

from __future__ import annotations

import inspect
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Generic, NamedTuple, TypeVar

from mlpkit.core.arrays import Column, Ints, ints, rows_of
from mlpkit.core.errors import InternalError
from mlpkit.core.findings.severity import Severity

KEPT_PER_RULE = 100


@dataclass(frozen=True)
class Rule:
    """A check: its stable id, how much it matters, where it comes from and what it means."""

    id: str
    severity: Severity
    clause: str
    summary: str
    explanation: str


@dataclass(frozen=True)
class Finding:
    """One place where a rule is broken.

    `frame` and `time` count the frames that were found, so a fault of the container has neither. `position`
    is where to seek in a player, in seconds. `timecode` is the container's there, or else the stream's own.
    """

    rule: str
    severity: Severity
    stream: int | None
    frame: int | None
    offset: int
    time: float | None
    message: str
    position: float | None = None
    timecode: str | None = None


class Hits(NamedTuple):
    """Rows that break a rule. `message` is called only for the few that are kept."""

    rows: Ints
    message: Callable[[int], str]
    # File offsets, where they are not those of the rows' frames.
    offsets: Ints | None = None
    # Gives a hit's position, where that is not the one of its row's frame.
    position: Callable[[int], float | None] | None = None


def where(mask: Column, message: str | Callable[[int], str]) -> Hits:
    """Hits from a mask; a function for `message` is given the row."""
    rows = rows_of(mask)
    return Hits(rows, lambda hit: message if isinstance(message, str) else message(int(rows[hit])))


def at(row: int, message: str) -> Hits:
    return Hits(ints([row]), lambda _: message)


Subject = TypeVar("Subject")
Check = Callable[[Subject], Iterable[Hits]]


class RuleSet:
    """Rules from one source, such as a specification."""

    def __init__(self, source: str = "") -> None:
        self._source = source
        self.rules: list[Rule] = []

    def apply(self, batch: object) -> Iterator[tuple[Rule, Iterable[Hits]]]:
        return iter(())

    def declare(self, id: str, severity: Severity, clause: str, text: str, source: str = "") -> Rule:
        """A rule without a check, for a fault that a carrier meets while it reads."""
        summary, _, rest = inspect.cleandoc(text).partition("\n\n")
        cited = f"{source or self._source}, {clause}" if clause else source
        self.rules.append(Rule(id, severity, cited, " ".join(summary.split()), " ".join(rest.split())))
        return self.rules[-1]


class Checks(RuleSet, Generic[Subject]):
    """Rules that each have a function over one kind of batch. Use an instance as a decorator."""

    def __init__(self, kind: type[Subject], source: str) -> None:
        super().__init__(source)
        self._kind = kind
        self._checks: list[tuple[Rule, Check[Subject]]] = []

    def __call__(
        self, id: str, severity: Severity, clause: str = "", source: str = ""
    ) -> Callable[[Check[Subject]], Rule]:
        def register(check: Check[Subject]) -> Rule:
            rule = self.declare(id, severity, clause, check.__doc__ or "", source)
            self._checks.append((rule, check))
            return rule

        return register

    def apply(self, batch: object) -> Iterator[tuple[Rule, Iterable[Hits]]]:
        if isinstance(batch, self._kind):
            yield from ((rule, check(batch)) for rule, check in self._checks)


def by_id(sets: Iterable[RuleSet]) -> dict[str, Rule]:
    found: dict[str, Rule] = {}
    for rule in (rule for each in sets for rule in each.rules):
        if found.setdefault(rule.id, rule) is not rule:
            raise InternalError(f"two rules have the id {rule.id}")
    return found


class Collector:
    """Counts every finding and keeps the first few of each rule. `graded` overrides severities."""

    def __init__(self, graded: Mapping[str, Severity] | None = None, ignored: Collection[str] = ()) -> None:
        self._graded, self._ignored = graded or {}, frozenset(ignored)
        self.counts: Counter[str] = Counter()
        self.severities: dict[str, Severity] = {}
        self._kept: dict[str, list[Finding]] = {}

    def heeds(self, rule: Rule) -> bool:
        return rule.id not in self._ignored

    def add(self, rule: Rule, found: Iterable[Hits], make: Callable[[Rule, Hits, int], Finding]) -> None:
        """The hits of an ignored rule are never asked for, so a check that yields them does not run."""
        if not self.heeds(rule):
            return
        kept = self._kept.setdefault(rule.id, [])
        wanted = KEPT_PER_RULE - len(kept)
        fresh = []
        for hits in found:
            if len(hits.rows):
                self.counts[rule.id] += len(hits.rows)
                self.severities[rule.id] = self._graded.get(rule.id, rule.severity)
                fresh += [make(rule, hits, hit) for hit in range(min(wanted, len(hits.rows)))]
                fresh = sorted(fresh, key=_place)[:wanted]
        kept += [replace(each, severity=self.severities[rule.id]) for each in fresh]

    def add_one(self, rule: Rule, finding: Finding) -> None:
        """Of the finding, only its place and its message count."""
        self.add(rule, [at(0, finding.message)], lambda *_: replace(finding, rule=rule.id))

    def merge(self, other: Collector, stream: int | None) -> None:
        """Takes over another's findings, as those of a stream."""
        self.counts.update(other.counts)
        self.severities.update(other.severities)
        for id, findings in other._kept.items():
            both = self._kept.get(id, []) + [replace(finding, stream=stream) for finding in findings]
            self._kept[id] = sorted(both, key=_place)[:KEPT_PER_RULE]

    def findings(self) -> tuple[Finding, ...]:
        kept = [finding for findings in self._kept.values() for finding in findings]
        return tuple(sorted(kept, key=_place))


def _place(finding: Finding) -> tuple[int, int, int]:
    return finding.offset, finding.frame or 0, -finding.severity.rank
