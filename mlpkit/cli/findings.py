"""A report as lines of text."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from click import style

import mlpkit
from mlpkit.cli.rendering import channel_lines, file_heading, other_lines, stream_heading
from mlpkit.cli.terminal import aligned, bold, coloured
from mlpkit.core.text import counted, safe
from mlpkit.core.timecode import clock, span_words

if TYPE_CHECKING:
    from mlpkit import Finding, Report, Span
    from mlpkit.core.findings.spans import Incident

PLACES_SHOWN = 5


def report_lines(report: Report) -> Iterator[str]:
    from mlpkit.core.findings.option_words import ignored_words

    yield file_heading(report)
    yield from channel_lines(report)
    for stream in report.streams:
        yield stream_heading(stream) + (f", {span_words(stream.missing)} missing" if stream.missing else "")
        for each in report.loudness:
            if each.stream == stream.index and each.integrated is not None:
                yield f"    Loudness of {each.name}: {each.integrated:.1f} LUFS"
    for each in report.loudness:
        if each.stream is None and each.integrated is not None:
            yield f"  Loudness of {each.name}: {each.integrated:.1f} LUFS"
    yield from other_lines(report.others)
    for rule, incidents in report.incidents().items():
        yield from _rule_lines(rule, incidents, len(report.streams) > 1)
    if rows := report.expectations:
        yield f"  Expectations: {sum(row.ok for row in rows):,} of {len(rows):,} met"
    yield from (f"  Not checked: {safe(words)}" for words in report.unchecked)
    if ignored := report.options.ignore:
        yield f"  Ignored: {ignored_words(ignored, [rule.id for rule in mlpkit.rules()])}"
    verdict = style("PASS", fg="green", bold=True) if report.ok else style("FAIL", fg="red", bold=True)
    yield f"  {verdict}: {report.tally()}" + (f"; {counted(len(ignored), 'rule')} ignored" if ignored else "")


def _rule_lines(rule: str, incidents: Sequence[Incident], name_stream: bool) -> Iterator[str]:
    """The last place is always shown, so that the end of the file is never left out."""
    count, severity = sum(each.span.count for each in incidents), str(incidents[0].span.severity)
    times = f", {count:,} times" if count > 1 else ""
    places = f" in {counted(len(incidents), 'place')}" if count > len(incidents) else ""
    yield f"  {coloured(severity, severity)} {bold(rule)}{times}{places}"
    hidden = len(incidents) - PLACES_SHOWN - 1
    shown = [*incidents[:PLACES_SHOWN], incidents[-1]] if hidden > 1 else incidents
    rows = [_cells(each.span, name_stream) for each in shown]
    lines = aligned(zip(*filter(any, zip(*rows, strict=True)), strict=True), 4)
    for incident, line in zip(shown, lines, strict=True):
        if hidden > 1 and incident is shown[-1]:
            yield f"    and {hidden:,} more places, which --csv lists, before the last:"
        yield line
        for span in incident.consequences:
            again = f", {span.count:,} times" if span.count > 1 else ""
            yield (
                f"      so {coloured(str(span.severity), str(span.severity))} "
                f"{span.rule}{again}: {safe(span.message)}"
            )


def _range(first: str | None, last: str | None) -> str:
    return f"{first} to {last}" if first and last and last != first else first or ""


def _cells(span: Span, name_stream: bool) -> tuple[str, ...]:
    first = span.first
    return (
        f"stream {span.stream}" if name_stream and span.stream is not None else "",
        _range(clock(span.position), clock(span.end)),
        _range(span.timecode, span.end_timecode),
        "" if first.frame is None else f"frame {first.frame}",
        f"byte {first.offset}" + (f" of {os.path.basename(first.file)}" if first.file else ""),
        f"{span.count:,} times" if span.count > 1 else "",
        span.message,
    )


def live_line(finding: Finding) -> str:
    severity = str(finding.severity)
    stream = "" if finding.stream is None else f"stream {finding.stream}"
    place = clock(finding.position or 0), finding.timecode, stream
    return "  ".join(
        filter(None, (*place, f"{coloured(severity, severity)} {bold(finding.rule)}", safe(finding.message)))
    )
