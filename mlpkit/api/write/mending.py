"""`edit --expect`: turns each missed expectation into a setting, and checks the result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import BinaryIO, NamedTuple

from mlpkit.api.verify.checking import check_open
from mlpkit.api.verify.terms import ExpectationsLike
from mlpkit.api.verify.verifying import choose
from mlpkit.api.write.jobs import Written, written_by
from mlpkit.api.write.orders import Order, Workshop
from mlpkit.core.errors import UsageError
from mlpkit.core.findings.report import Report
from mlpkit.core.findings.severity import Severity
from mlpkit.core.format import Remedy, Target
from mlpkit.core.jobs import EditJob
from mlpkit.core.settings import NONE, SettingError, respelled
from mlpkit.core.text import counted
from mlpkit.core.typed.period import Time
from mlpkit.expectations import rules
from mlpkit.expectations.targets import Judgement, targets
from mlpkit.files.lists import OpenFiles, name_of
from mlpkit.files.opening import reader_of


class Repair(NamedTuple):
    missed: Judgement
    target: Target
    remedy: Remedy


class Mender:
    def __init__(self, expect: ExpectationsLike, measure_from: Time, measure_to: Time) -> None:
        self._choices = choose(expect=expect, measure_from=measure_from, measure_to=measure_to)
        self.period = self._choices.period
        # Why a repair could not be made, by the key of its expectation.
        self._refusals: dict[str, str] = {}

    def mend(
        self, workshop: Workshop, given: Sequence[Order], only: Sequence[int], file: BinaryIO
    ) -> Written:
        """What is `given` by hand wins over the expectations. `only` has the streams to mend, if not all."""
        name = name_of(workshop.source)

        def check(files: OpenFiles) -> tuple[Report, list[Repair]]:
            report, judgements = check_open(files, name, self._choices, workshop.progress)
            return report, [
                repair
                for missed in judgements
                if not missed.row.ok and missed.stream is not None and (not only or missed.stream in only)
                for repair in _repairs(workshop, missed, given)
                if repair.missed.key not in self._refusals
            ]

        jobs, repairs = self._carry_out(workshop, given, check(workshop.rewound())[1], file)
        report, left = check(OpenFiles((reader_of(file),), (name,)))
        # A new timecode or a shift moves what is measured, and so may call for another dialnorm.
        if (revised := _revised(repairs, left)) != repairs:
            jobs, repairs = self._carry_out(workshop, given, revised, file)
            report, _ = check(OpenFiles((reader_of(file),), (name,)))
        changes = dict.fromkeys(
            f"{missed.subject}: changed from {missed.row.found_words} to {target.typed or NONE}"
            for missed, target, _ in repairs
        )
        written = written_by(workshop.output, *jobs)
        notes = written.notes if jobs else ("nothing was changed, so the output is a plain copy",)
        return replace(written, notes=notes, changes=tuple(changes), unmended=tuple(self._unmended(report)))

    def _carry_out(
        self, workshop: Workshop, given: Sequence[Order], repairs: list[Repair], file: BinaryIO
    ) -> tuple[list[EditJob], list[Repair]]:
        """A repair that its format refuses is left out, and the others are tried again."""
        while True:
            try:
                return workshop.carry_out(_orders(given, repairs), file), repairs
            except UsageError as error:
                refused = [
                    each
                    for each in repairs
                    if workshop.current and each.missed.stream == workshop.current.stream
                    if not isinstance(error, SettingError) or each.remedy.setting.name == error.setting_name
                ]
                if not refused:
                    raise
                self._refusals |= {each.missed.key: str(error) for each in refused}
                repairs = [each for each in repairs if each not in refused]

    def _unmended(self, report: Report) -> Iterator[str]:
        for row in (row for row in report.expectations if not row.ok):
            yield f"{row}; {cause}" if (cause := self._refusals.get(row.key)) else str(row)
        of_expectations = {rule.id for rule in rules.RULES.rules}
        for rule, findings in report.by_rule().items():
            if findings[0].severity is Severity.ERROR and rule not in of_expectations:
                yield f"{counted(report.counts[rule], 'error')} of {rule}: {findings[0].message}"


def _repairs(workshop: Workshop, missed: Judgement, given: Sequence[Order]) -> Iterator[Repair]:
    assert missed.stream is not None
    stream = workshop.look.stream(missed.stream)
    format = workshop.look.format_of(stream)
    by_hand = {
        name
        for order in given
        if order.stream == missed.stream
        for name in respelled(order.settings, format.editor().settings)
    }
    for row, target in targets(missed):
        remedy = format.remedy(stream.info(), target)
        if remedy and remedy.setting.name not in by_hand:
            yield Repair(missed._replace(row=row), target, remedy)


def _revised(made: Sequence[Repair], left: Sequence[Repair]) -> list[Repair]:
    """Each repair still starts from the value in the input, and is dropped if it now ends there too."""
    first = {(each.missed.stream, each.missed.key): each for each in made}
    repairs = list(made)
    for each in left:
        if not (earlier := first.pop((each.missed.stream, each.missed.key), None)):
            if not any(
                each.remedy == other.remedy and each.missed.stream == other.missed.stream for other in repairs
            ):
                repairs.append(each)
        elif earlier.remedy != each.remedy:
            is_undone = each.target.typed == earlier.missed.row.found_words
            at = repairs.index(earlier)
            repairs[at : at + 1] = [] if is_undone else [each._replace(missed=earlier.missed)]
    return repairs


def _orders(given: Sequence[Order], repairs: Sequence[Repair]) -> list[Order]:
    orders = {each.stream: Order(each.stream, dict(each.settings)) for each in given}
    for missed, _, (setting, value, part) in repairs:
        assert missed.stream is not None
        order = orders.setdefault(missed.stream, Order(missed.stream))
        (order.settings if part is None else order.parts.setdefault(part, {})).setdefault(setting.name, value)
    return [orders[number] for number in sorted(orders)]
