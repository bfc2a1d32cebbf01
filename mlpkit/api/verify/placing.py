"""Gives each finding its place: in its stream, on the file's timeline, and in timecode."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from mlpkit.api.scanning import Scan
from mlpkit.core.errors import UsageError
from mlpkit.core.findings.collecting import Placer
from mlpkit.core.findings.rules import Finding, Hits, Reach, Rule, at
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.spans import Span
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.timeline import StartTimecode


def in_carrier(stream: int | None) -> Placer:
    def finding(rule: Rule, hits: Hits, hit: int) -> Finding:
        position = hits.position(hit) if hits.position else None
        return Finding(
            rule.id, rule.severity, stream, None, int(hits.rows[hit]), None, hits.message(hit), position
        )

    return Placer(finding)


def in_whole_stream(stream: Summary) -> Placer:
    def finding(rule: Rule, hits: Hits, hit: int) -> Finding:
        assert hits.offsets is not None and hits.position
        frame = int(hits.rows[hit])
        place = stream.index, frame, int(hits.offsets[hit]), stream.seconds if frame else 0.0
        return Finding(rule.id, rule.severity, *place, hits.message(hit), hits.position(hit))

    return Placer(finding)


def in_batch(batch: Batch) -> Placer:
    return Placer(partial(_in_batch, batch), lambda hits: batch.positions_at(hits.rows))


def _in_batch(batch: Batch, rule: Rule, hits: Hits, hit: int) -> Finding:
    """An error costs all of its frame, unless its rule knows better."""
    row = int(hits.rows[hit])
    offset = batch.origin.of(batch.start[row]) if hits.offsets is None else hits.offsets[hit]
    place = batch.stream.index, batch.first + row, int(offset), batch.time_at(row)
    position = hits.position(hit) if hits.position else batch.position_at(row)
    own = None if position is None else batch.own_timecode(row, position)
    reach = (
        hits.reach(hit) if hits.reach else batch.reach_of(row) if rule.severity is Severity.ERROR else Reach()
    )
    return Finding(
        rule.id, rule.severity, *place, hits.message(hit), position, str(own) if own else None, *reach
    )


def opening_of(batch: Batch, row: int, rule: Rule) -> Finding:
    """A finding at a frame, to which a message is still to be given."""
    return _in_batch(batch, rule, at(row, "").reaching(lambda _: Reach()), 0)


def _timecode_of(finding: Finding, scan: Scan) -> StartTimecode | None:
    """The container's comes first. Then comes the label of the finding's own frame, if it has one."""
    if not scan.streams:
        return scan.timecode()
    stream = scan.streams[finding.stream or 0]
    if (theirs := stream.file_timecode()) or not finding.timecode or not (own := stream.timecode):
        return theirs or stream.timecode
    # The stream's own may have jumped since its start.
    return own._replace(
        frames=own.frames
        + round((own.position_of_typed(finding.timecode) - (finding.position or 0)) * own.rate)
    )


def placed(finding: Finding, scan: Scan) -> Finding:
    """A fault with no place of its own is at the start of the file."""
    position, files = finding.position or 0.0, scan.carrier.files
    has_own = finding.timecode and not scan.streams[finding.stream or 0].file_timecode()
    start = None if has_own else _timecode_of(finding, scan)
    return replace(
        finding,
        offset=files.byte_at(finding.offset),
        file=files.name_at(finding.offset),
        position=position,
        timecode=str(start.at(position)) if start else finding.timecode,
    )


def placed_span(span: Span, scan: Scan) -> Span:
    first, last = placed(span.first, scan), None
    if first.timecode and span.end == span.position:
        last = first.timecode
    elif first.timecode:
        with suppress(UsageError):
            last = str(start.at(span.end)) if (start := _timecode_of(span.first, scan)) else None
    return replace(span, first=first, timecode=first.timecode, end_timecode=last)
