"""What goes on the page, and in which order. It is thinned as it comes, so a thousand files stay small."""

from __future__ import annotations

import bisect
import os
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

from mlpkit.core.findings.report import Checked, Report
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.skipped import Skipped
from mlpkit.core.findings.spans import Span

# The gravest files get a full section each. The other failures get a brief one, with their first places.
MOST_IN_FULL = 20
BRIEF_SPANS = 12


class Verdict(Enum):
    """The words of each badge, gravest first."""

    FAILED = "FAIL"
    UNREAD = "NOT READ"
    WARNED = "PASS with warnings"
    PASSED = "PASS"

    @classmethod
    def of(cls, report: Report) -> Verdict:
        if not report.ok:
            return cls.UNREAD if report.error else cls.FAILED
        return cls.WARNED if any(each.severity > Severity.INFO for each in report.findings) else cls.PASSED


@dataclass
class File:
    report: Report
    verdict: Verdict
    # Its place among the files as they were checked, from 1.
    number: int
    is_in_full: bool = True
    # Of a file that was abridged, the spans that it no longer has.
    spans_left_out: int = 0

    @cached_property
    def harm(self) -> tuple[int, float, int, int]:
        """The least is the gravest.

        Damage to the audio outweighs any number of values that are merely wrong.
        """
        report, errors = self.report, [each for each in self.report.spans if each.severity is Severity.ERROR]
        missed = sum(not row.ok for row in report.expectations)
        faults = [each for each in errors if not each.is_of_a_value]
        seconds = sum(each.end - each.position for each in faults) + sum(
            each.missing for each in report.streams
        )
        damage = seconds + sum(each.count for each in faults) / 1000
        return list(Verdict).index(self.verdict), -damage, -missed, -len(report.spans)

    @property
    def cause(self) -> Span | None:
        """Its gravest finding, for its row."""
        firsts = (each[0].span for each in self.report.incidents().values())
        return min(firsts, key=lambda each: (-each.severity.rank, each.is_of_a_value), default=None)

    @property
    def has_section(self) -> bool:
        return not self.report.error and (self.is_in_full or self.verdict is Verdict.FAILED)

    def abridge(self) -> None:
        """Each rule keeps its first span before any keeps its second."""
        report, met = self.report, Counter[str]()
        ranks = {}
        for span in report.spans:
            ranks[id(span)] = met[span.rule], -span.severity.rank
            met[span.rule] += 1
        kept = sorted(report.spans, key=lambda each: ranks[id(each)])[: max(BRIEF_SPANS, len(met))]
        firsts = tuple(findings[0] for findings in report.by_rule().values())
        spans = tuple(sorted(kept, key=lambda each: each.position))
        self.report = replace(report, findings=firsts, spans=spans, charts=(), holes=())
        self.is_in_full, self.spans_left_out = False, len(report.spans) - len(kept)


class Contents:
    def __init__(self, outcomes: Iterable[Report | Skipped] = ()) -> None:
        self.files: list[File] = []
        self.skipped: list[Skipped] = []
        for outcome in outcomes:
            self.add(outcome)

    def add(self, outcome: Report | Skipped) -> None:
        if isinstance(outcome, Skipped):
            self.skipped.append(outcome)
            return
        file = File(outcome, Verdict.of(outcome), len(self.files) + 1)
        bisect.insort(self.files, file, key=lambda each: each.harm)
        # A file that could not be read has nothing to show, and so takes no other's place.
        for each in [each for each in self.files if each.is_in_full and not each.report.error][MOST_IN_FULL:]:
            each.abridge()

    def folder(self) -> str:
        """The deepest folder that holds every file, or nothing if they are on different drives."""
        paths = [
            *(path for each in self.files for path in each.report.files or [each.report.path]),
            *(each.path for each in self.skipped),
        ]
        try:
            return os.path.commonpath([os.path.dirname(os.path.abspath(path)) for path in paths])
        except ValueError:
            return ""

    def verdicts(self) -> dict[Verdict, int]:
        return dict(Counter(each.verdict for each in self.files))

    def checked(self) -> list[Checked]:
        """Summed over the files, so a rule counts once for each file that it was applied to."""
        totals: dict[str, Checked] = {}
        for row in (row for each in self.files for row in each.report.checked):
            old = totals.get(row.group, Checked(row.group, 0, 0, None))
            frames = None if row.frames is None else row.frames + (old.frames or 0)
            totals[row.group] = Checked(row.group, old.rules + row.rules, old.passed + row.passed, frames)
        return list(totals.values())

    def expected(self) -> dict[str, str]:
        """What a file is held to may come from the file itself, as its container's timecode does."""
        wordings: dict[str, dict[str, None]] = {}
        for row in (row for each in self.files for row in each.report.expectations):
            wordings.setdefault(row.key, {})[row.expected] = None
        return {
            key: f"each file's own, such as: {first}" if others else first
            for key, (first, *others) in wordings.items()
        }

    def rules_to_explain(self) -> list[str]:
        """Those that have no heading in a full section, under which they would be explained."""
        found = {id for each in self.files if not each.is_in_full for id in each.report.counts}
        every = (
            incident
            for each in self.files
            for group in each.report.incidents().values()
            for incident in group
        )
        return sorted(found | {span.rule for incident in every for span in incident.consequences})
