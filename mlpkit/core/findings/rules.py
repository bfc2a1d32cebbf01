"""Rules, and what they find."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import Generic, NamedTuple, TypeVar

from mlpkit.core.arrays import Column, Ints, ints, rows_of
from mlpkit.core.errors import InternalError
from mlpkit.core.findings.severity import Severity
from mlpkit.core.results import JSON_KEY


class Cause(IntEnum):
    """How far out a loss of data shows. Near such a finding, those further in are only its consequences."""

    NONE = auto()
    IN_STREAM = auto()
    IN_CLOCK = auto()
    IN_CONTAINER = auto()
    IN_FRAMING = auto()


@dataclass(frozen=True)
class Rule:
    """A check: its stable id, how much it matters, where it comes from and what it means."""

    # Its name, which is kept in later releases, and `error`, `warning` or `info`.
    id: str
    severity: Severity
    # Where the specification demands it.
    clause: str
    # What it means, in a line and in full.
    summary: str
    explanation: str
    cause: Cause = field(default=Cause.NONE, repr=False, metadata={JSON_KEY: None})


@dataclass(frozen=True)
class Finding:
    """One place where a rule is broken."""

    # The id of the rule, and `error`, `warning` or `info`.
    rule: str
    severity: Severity
    # There is none if it concerns the whole file.
    stream: int | None
    # Its frame, counting only those that were found. A fault of the container has none.
    frame: int | None
    # Its byte in the file.
    offset: int
    # Seconds from the stream's first frame, counting only the frames that were found.
    time: float | None
    # What is wrong, in words.
    message: str
    # Where to seek in a player, and the timecode there: the container's, or else the stream's own.
    position: float | None = None
    timecode: str | None = None
    # Those of Dolby E that the fault reaches, if that is known.
    programs: tuple[int, ...] | None = None
    channels: tuple[str, ...] | None = None
    # In a source of several files, the one in which `offset` lies.
    file: str | None = None


class Reach(NamedTuple):
    programs: tuple[int, ...] | None = None
    channels: tuple[str, ...] | None = None


class Hits(NamedTuple):
    """Rows that break a rule. `message` is called only for the few that are kept."""

    rows: Ints
    message: Callable[[int], str]
    # File offsets, where they are not those of the rows' frames.
    offsets: Ints | None = None
    # Gives a hit's position, where that is not the one of its row's frame.
    position: Callable[[int], float | None] | None = None
    # Gives what a hit reaches, where that is not all of its frame.
    reach: Callable[[int], Reach] | None = None

    def reaching(self, reach_of_row: Callable[[int], Reach]) -> Hits:
        return self._replace(reach=lambda hit: reach_of_row(int(self.rows[hit])))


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

    def __init__(self, source: str = "", shared: Iterable[Rule] = ()) -> None:
        """`shared` are rules of another set that apply here too."""
        self._source = source
        self.rules: list[Rule] = list(shared)

    def apply(self, batch: object) -> Iterator[tuple[Rule, Iterable[Hits]]]:
        return iter(())

    def declare(
        self, id: str, severity: Severity, clause: str, text: str, source: str = "", cause: Cause = Cause.NONE
    ) -> Rule:
        """A rule without a check, for a fault that a carrier meets while it reads."""
        summary, _, rest = inspect.cleandoc(text).partition("\n\n")
        cited = f"{source or self._source}, {clause}" if clause else source
        self.rules.append(Rule(id, severity, cited, " ".join(summary.split()), " ".join(rest.split()), cause))
        return self.rules[-1]


class Checks(RuleSet, Generic[Subject]):
    """Rules that each have a function over one kind of batch. Use an instance as a decorator."""

    def __init__(self, kind: type[Subject], source: str) -> None:
        super().__init__(source)
        self._kind = kind
        self._checks: list[tuple[Rule, Check[Subject]]] = []

    def __call__(
        self, id: str, severity: Severity, clause: str = "", source: str = "", cause: Cause = Cause.NONE
    ) -> Callable[[Check[Subject]], Rule]:
        def register(check: Check[Subject]) -> Rule:
            rule = self.declare(id, severity, clause, check.__doc__ or "", source, cause)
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
