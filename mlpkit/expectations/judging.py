"""Holds one file to a specification."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from mlpkit.core.audio import Heard, Measurement
from mlpkit.core.findings.channels import PCM, SILENCE, FileChannel
from mlpkit.core.findings.report import Comparison
from mlpkit.core.findings.rules import Finding, Rule
from mlpkit.core.format import Format, KeyPath
from mlpkit.core.results import to_json
from mlpkit.core.settings import CONTAINER
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.text import channel_words
from mlpkit.core.typed.period import Period
from mlpkit.expectations import rules
from mlpkit.expectations.comparing import Row, compare, words_of
from mlpkit.expectations.following import Coverage, Trial, pcm_coverage_row, timecode_row
from mlpkit.expectations.kinds import NUMBER
from mlpkit.expectations.levels import dialnorm_rows, limit_row, unmeasured_row
from mlpkit.expectations.matching import is_by_order, matched
from mlpkit.expectations.specification import (
    CHANNELS,
    CODEC,
    FILE_CHANNELS,
    GUARD_BAND,
    HOLDS,
    MEASURE,
    STREAMS,
    WIDEST_GUARD_BAND,
    Group,
    Listed,
    Specification,
)
from mlpkit.expectations.targets import Judgement
from mlpkit.expectations.wishes import Keyword, Limit, Span

# In microseconds, a little more than a sample. It keeps a guard band inside a window that has only one end.
MARGIN = 25


class Facts(NamedTuple):
    """What the whole file has shown."""

    # The JSON of `info`.
    file: Mapping[str, object]
    streams: Sequence[Summary]
    channels: Sequence[FileChannel]
    heard: Sequence[Heard]
    # By the numbers of their channels. Text says why a group could not be measured.
    groups: Mapping[tuple[int, ...], Measurement | str]
    # By channel of PCM, the seconds of the period for which it has no samples.
    shortfalls: Mapping[int, float]


class Judge:
    """`window` and `period` are those in force, be they the specification's or an option's."""

    def __init__(
        self,
        specification: Specification,
        window: tuple[float, float] | None,
        period: Period | None,
        report: Callable[[Rule, Finding], None],
    ) -> None:
        self._specification, self._window, self._period, self._report = specification, window, period, report
        self._entries = specification.streams or ()
        self._is_by_order = is_by_order(self._entries)
        # By stream, one for each entry that may turn out to be meant for it.
        self._trials: dict[int, list[Trial]] = {}
        self._coverages: dict[int, Coverage] = {}
        self._reported: set[tuple[int, KeyPath]] = set()
        self._own_limits: set[tuple[Measurement, str]] = set()
        self.judgements: list[Judgement] = []
        self.rows: list[Comparison] = []
        self.unchecked: dict[str, None] = {}

    def _trials_of(self, stream: int) -> list[Trial]:
        if stream not in self._trials:
            possible = [
                each for each in self._entries if not self._is_by_order or each.number in (None, stream)
            ]
            self._trials[stream] = list(map(Trial, possible))
        return self._trials[stream]

    def follow(self, batch: Batch, format: Format, place: Callable[[int], Finding]) -> None:
        """`place` gives a finding without a message for a row of the batch."""
        index, expectable = batch.stream.index, format.expectable()
        if not len(batch) or not (trials := self._trials_of(index)):
            return
        if self._period:
            self._coverages.setdefault(index, Coverage(self._period)).add(batch)
        if names := {name for trial in trials for name in trial.open_names}:
            for row, values in expectable.changes(batch, names):
                for trial in trials:
                    trial.follow(to_json(values), partial(place, row))
        for trial in trials:
            trial.follow_timecode(batch, expectable, place)
        # Where the entry is certain, a miss need not wait for the end of the file.
        for path, (row_, finding) in trials[0].failed.items() if self._is_by_order else ():
            if (index, path) not in self._reported:
                self._reported.add((index, path))
                judgement = Judgement(index, row_, _path_of(trials[0].entry, index), batch.stream.info())
                self._report(rules.VALUE, replace(finding, message=str(judgement.comparison())))

    def finish(self, facts: Facts) -> None:
        self._facts, self._infos = facts, [stream.info() for stream in facts.streams]
        for row in compare(self._specification.file, facts.file):
            self._add(Judgement(None, row))
        for group in self._specification.groups:
            self._judge_group(group)
        if self._specification.streams is not None:
            self._judge_streams()
        self._judge_guard_bands()
        self._judge_limits()

    def _add(
        self,
        judgement: Judgement,
        rule: Rule = rules.VALUE,
        place: Finding | None = None,
        key: str = "",
        subject: str = "",
    ) -> None:
        """A value of a whole stream, or of the whole file, is reported where that starts."""
        stream, comparison = judgement.stream, judgement.comparison()
        comparison = replace(comparison, key=key or comparison.key, subject=subject or comparison.subject)
        self.judgements.append(judgement)
        self.rows.append(comparison)
        if not comparison.ok and (stream, judgement.row.path) not in self._reported:
            start = 0.0 if stream is None else self._facts.streams[stream].start
            place = place or Finding(rule.id, rule.severity, stream, None, 0, None, "", start)
            self._report(rule, replace(place, message=str(comparison)))

    def _judge_streams(self) -> None:
        infos, entries = self._infos, self._entries
        if self._is_by_order:
            pairs = {
                index: trials[0].entry for index in range(len(infos)) if (trials := self._trials_of(index))
            }
        else:
            pairs = matched(entries, len(infos), self._is_placed, self._miss_count)
        self._own_limits.clear()
        self.unchecked.clear()
        for index, info in enumerate(infos):
            if index in pairs:
                self._judge_stream(pairs[index], index)
            else:
                row = Row((), Keyword(STREAMS), None, False, ("no such stream", info.headline()))
                self._add(Judgement(index, row, (STREAMS, index), info), rules.STREAM)
        for entry in entries:
            if not entry.is_optional and not any(entry is each for each in pairs.values()):
                what = [f"of {words_of(entry.wish[CODEC])}"] if CODEC in entry.wish else []
                what += (
                    [f"on channels {words_of(entry.wish[FILE_CHANNELS])}"]
                    if FILE_CHANNELS in entry.wish
                    else []
                )
                row = Row((), Keyword(STREAMS), None, False, (" ".join(["a stream", *what]), "none"))
                self._add(
                    Judgement(None, row, _path_of(entry, 0)), rules.STREAM, subject="a stream is missing"
                )

    def _trial(self, entry: Listed, stream: int) -> Trial:
        return next(each for each in self._trials_of(stream) if each.entry is entry)

    def _rows(self, entry: Listed, stream: int) -> Iterator[Row]:
        return self._trial(entry, stream).rows(self._infos[stream], partial(self._resolve, stream))

    def _is_placed(self, entry: Listed, stream: int) -> bool:
        found = to_json(self._infos[stream].file_channels)
        return FILE_CHANNELS in entry.wish and all(
            row.ok for row in compare(entry.wish[FILE_CHANNELS], found)
        )

    def _miss_count(self, entry: Listed, stream: int) -> int:
        rows = [row for row in self._rows(entry, stream) if not row.ok]
        # A wrong codec hides all other misses, and outweighs them.
        return len(rows) + 1000 * any(row.path == (CODEC,) for row in rows)

    def _judge_stream(self, entry: Listed, stream: int) -> None:
        judgement = partial(Judgement, stream, entry=_path_of(entry, stream), info=self._infos[stream])
        failed = self._trial(entry, stream).failed
        for row in self._rows(entry, stream):
            self._add(judgement(row), place=failed[row.path][1] if row.path in failed else None)
        if coverage := self._coverages.get(stream):
            self._add(judgement(coverage.row(self._facts.streams[stream])), rules.COVERAGE)

    def _resolve(self, stream: int, path: KeyPath, wish: Limit | Keyword, found: object) -> Iterator[Row]:
        if wish == Keyword(CONTAINER):
            summary = self._facts.streams[stream]
            theirs = str(start.at(summary.start)) if (start := summary.file_timecode()) else None
            # Its format has compared each of its labels on the way.
            yield timecode_row(path, found, theirs, bool(theirs and found))
            return
        of_stream = [each for each in self._facts.heard if each.measurement.stream == stream]
        heard, part = of_stream, ""
        if len(path) > 2:
            part = self._infos[stream].part_name(str(path[0]), int(path[1]))
            heard = [each for each in of_stream if each.measurement.name == part]
        if not of_stream:
            yield unmeasured_row(path, wish)
        elif not heard:
            self.unchecked[f"stream {stream}: the {path[-1]} of {part}, which was not measured"] = None
        elif isinstance(wish, Limit):
            self._own_limits |= {(each.measurement, str(path[-1])) for each in heard}
            yield from (limit_row(path, wish, each.measurement) for each in heard)
        else:
            yield from dialnorm_rows(path, heard)

    def _judge_guard_bands(self) -> None:
        if not (self._specification.guard_band and self._window):
            return
        least, greatest = self._window
        middle = least + MARGIN if greatest == WIDEST_GUARD_BAND else (least + greatest) / 2
        wish = Span(NUMBER, Fraction(middle), Fraction(middle), "", (f"{middle:.0f}us",) * 2)
        expected = (
            f"at least {least:g} µs" if greatest == WIDEST_GUARD_BAND else f"{least:g} to {greatest:g} µs"
        )
        for info in self._infos:
            if verdict := info.guard_band_within(least, greatest):
                row = Row((GUARD_BAND,), wish, None, verdict[1], (expected, verdict[0]))
                self._add(Judgement(info.index, row, (STREAMS, info.index), info))

    def _judge_limits(self) -> None:
        for name, limit in self._specification.limits.items():
            for each in (heard.measurement for heard in self._facts.heard):
                if (each, name) not in self._own_limits and each.stream is not None:
                    subject = f"{self._infos[each.stream].place()}, {each.name}: {name.replace('_', ' ')}"
                    key = f"{name} of stream {each.stream}, {each.name}"
                    self._add(
                        Judgement(each.stream, limit_row((name,), limit, each)), key=key, subject=subject
                    )
            if not self._facts.heard and (self._infos or self._specification.required_count):
                self._add(Judgement(None, unmeasured_row((name,), limit)))

    def _judge_group(self, group: Group) -> None:
        holds = {each.channel: each.holds for each in self._facts.channels}
        found = [holds.get(number) for number in group.numbers]
        for name, wish in group.wish.items():
            if not isinstance(wish, Limit):
                ok = all(row.ok for each in found for row in compare(wish, each))
                row = Row((name,), wish, found, ok, (words_of(wish), _holdings(group.numbers, found)))
            elif not set(found) <= {PCM, SILENCE}:
                row = unmeasured_row((name,), wish, _holdings(group.numbers, found))
            elif isinstance(measured := self._facts.groups[group.numbers], str):
                row = unmeasured_row((name,), wish, measured)
            else:
                row = limit_row((name,), wish, measured)
            what = "" if name == HOLDS else f": {name.replace('_', ' ')}"
            self._add(
                Judgement(None, row, (CHANNELS, group.name)), subject=channel_words(group.numbers) + what
            )
        seconds = [self._facts.shortfalls.get(number) for number in group.numbers]
        is_plain = PCM in found and set(found) <= {PCM, SILENCE}
        if is_plain and (self._period or group.is_measured) and None not in seconds:
            row = pcm_coverage_row(self._period, max(filter(None, seconds), default=0.0))
            subject = f"{channel_words(group.numbers)}: {MEASURE}"
            self._add(Judgement(None, row, (CHANNELS, group.name)), rules.COVERAGE, subject=subject)


def _path_of(entry: Listed, stream: int) -> KeyPath:
    return STREAMS, stream if entry.number is None else entry.number


def _holdings(numbers: Sequence[int], found: Sequence[str | None]) -> str:
    kinds = {
        each: [number for number, other in zip(numbers, found, strict=True) if other == each]
        for each in found
    }
    if len(kinds) == 1:
        return found[0] or "no such channel"
    return ", ".join(f"{kind or 'no such channel'} on {channel_words(own)}" for kind, own in kinds.items())
