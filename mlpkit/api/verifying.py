"""`verify`: every rule, over every frame."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

from mlpkit.api import formats
from mlpkit.api.describing import others_of
from mlpkit.api.reporting import check_page, write_page
from mlpkit.api.scanning import Scan
from mlpkit.core.errors import UsageError, only_mlpkit_errors
from mlpkit.core.findings.report import Report
from mlpkit.core.findings.rules import Collector, Finding, Hits, Rule
from mlpkit.core.findings.severity import Severity
from mlpkit.core.settings import Settings
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.charts import Recorder
from mlpkit.core.stream.tracks import Track
from mlpkit.files.output import OutputLike
from mlpkit.files.source import Progress, SourceLike, name_of, opened


@dataclass(frozen=True)
class Choices:
    fail_on: Severity
    ignored: frozenset[str]
    options: Settings
    charts: bool


def choose(
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    profile: str = "auto",
    guard_band: tuple[float, float] | None = None,
    charts: bool = False,
) -> Choices:
    if fail_on not in list(Severity):
        raise UsageError(f"fail_on is one of {', '.join(Severity)}, not {fail_on!r}")
    options = Settings(formats.VERIFY_OPTIONS, {"profile": profile, "guard_band": guard_band})
    patterns = [ignore] if isinstance(ignore, str) else ignore
    ignored = frozenset(rule.id for pattern in patterns for rule in formats.rules(pattern))
    return Choices(Severity(fail_on), ignored, options, charts)


@only_mlpkit_errors()
def verify(
    source: SourceLike,
    *,
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    profile: str = "auto",
    guard_band: tuple[float, float] | None = None,
    html: OutputLike | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Report:
    """Checks every frame of every stream. `guard_band` is Dolby E's window in microseconds."""
    choices = choose(fail_on, ignore, profile, guard_band, charts=html is not None)
    if html is not None:
        check_page(html, [source], force)
    report = check(source, choices, progress)
    if html is not None:
        write_page([report], html)
    return report


def check(source: SourceLike, choices: Choices, progress: Progress | None) -> Report:
    found = Collector()
    # A track's faults count only if it turns out to hold one of our streams.
    by_track: defaultdict[Track | None, Collector] = defaultdict(Collector)
    recorders: defaultdict[int, Recorder] = defaultdict(Recorder)

    def on_fault(rule: Rule, hits: Hits, track: Track | None) -> None:
        if rule.id not in choices.ignored:
            by_track[track].add(rule, [hits], _in_carrier)

    with opened(source) as file:
        scan = Scan(file, progress=progress)
        scan.carrier.listen(on_fault)
        for batch in scan.batches():
            batch.options = choices.options
            for rule_set in scan.format_of(batch.stream).rule_sets():
                for rule, hits in rule_set.apply(batch, choices.ignored):
                    found.add(rule, hits, partial(_in_stream, batch))
            if choices.charts:
                recorders[batch.stream.index].add(batch)
    found.merge(by_track[None], None)
    for stream in scan.streams:
        found.merge(by_track.pop(stream.track, Collector()), stream.index)
    return Report(
        path=name_of(source),
        ok=all(severity.rank < choices.fail_on.rank for severity in found.severities.values()),
        carrier=scan.carrier.name,
        streams=tuple(stream.info() for stream in scan.streams),
        others=others_of(scan),
        findings=found.findings(),
        counts=dict(found.counts),
        charts=tuple(chart for index, recorder in recorders.items() for chart in recorder.charts(index)),
    )


def _in_carrier(rule: Rule, hits: Hits, hit: int) -> Finding:
    return Finding(rule.id, rule.severity, None, None, int(hits.rows[hit]), None, hits.message(hit))


def _in_stream(batch: Batch, rule: Rule, hits: Hits, hit: int) -> Finding:
    row = int(hits.rows[hit])
    offset = batch.offset[row] if hits.offsets is None else hits.offsets[hit]
    place = batch.stream.index, batch.first + row, int(offset), batch.time_at(row)
    return Finding(rule.id, rule.severity, *place, hits.message(hit))
