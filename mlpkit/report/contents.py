"""What goes on the page, and in which order. It is thinned as it comes, so a thousand files stay small."""

from __future__ import annotations

import bisect
import os
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum

from mlpkit.core.findings.report import Checked, Report
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.skipped import Skipped

# The gravest files get a section each. The others get a row, with the first finding of each rule.
MOST_IN_FULL = 20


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

    def abridge(self) -> None:
        firsts = tuple(findings[0] for findings in self.report.by_rule().values())
        self.report, self.is_in_full = replace(self.report, findings=firsts, charts=(), holes=()), False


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
        bisect.insort(self.files, file, key=lambda each: list(Verdict).index(each.verdict))
        # A file that could not be read has nothing to show, and so takes no other's place.
        for each in [each for each in self.files if each.is_in_full and not each.report.error][MOST_IN_FULL:]:
            each.abridge()

    def folder(self) -> str:
        """The deepest folder that holds every file, or nothing if they are on different drives."""
        paths = [*(each.report.path for each in self.files), *(each.path for each in self.skipped)]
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
        return {row.key: row.expected for each in self.files for row in each.report.expectations}

    def rules_in_rows(self) -> list[str]:
        """Those broken by files that have no section, in which they would be explained."""
        return sorted({id for each in self.files if not each.is_in_full for id in each.report.counts})
