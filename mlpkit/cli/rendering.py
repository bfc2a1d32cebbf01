"""Results as lines of text."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import TYPE_CHECKING

from click import style

from mlpkit.cli.terminal import aligned, bold, coloured, wrapped
from mlpkit.core.findings.channels import layout_words
from mlpkit.core.text import abridged, counted, safe
from mlpkit.core.timecode import clock, rate_name, span_words

if TYPE_CHECKING:
    from mlpkit import FieldValue, Frame, Info, Report, Rule, StreamInfo, Title, Written

BYTES_SHOWN = 12
# Seconds of delay, about one sample.
NOTICEABLE = 2e-5
# First words of a flag's text that make it read the same whatever the value.
NO_STATEMENTS = (
    "Set",
    "Clear",
    "Whether",
    "Which",
    "Reserved",
    "Unused",
    "Zero",
    "One",
    "Bit",
    "What",
    "Named",
)


def file_heading(result: Info | Report) -> str:
    parts = [str(result.carrier)]
    parts += [f"video at {rate_name(result.video_rate)} fps"] if result.video_rate else []
    parts += [f"starts at {result.start_timecode}"] if result.start_timecode else []
    return f"{bold(safe(result.path))} ({', '.join(parts)})"


def stream_heading(stream: StreamInfo) -> str:
    return f"  Stream {stream.index}: {safe(stream.headline())}"


def channel_lines(result: Info | Report) -> Iterator[str]:
    """A pair that is nothing but one stream needs no plan."""
    if len(result.channels) > 2 or (result.channels and not result.streams):
        yield f"  Channels: {layout_words(result.channels)}"


def other_lines(others: Iterable[str]) -> Iterator[str]:
    return (f"  Also: {safe(other)}" for other in others)


def info_lines(info: Info) -> Iterator[str]:
    yield file_heading(info)
    yield from channel_lines(info)
    for stream, delay in zip_longest(info.streams, info.delays):
        yield stream_heading(stream)
        yield from aligned([*stream.facts(), *_timing(stream, delay)], 4)
        if layout := aligned(stream.layout(), 4):
            yield style(layout[0], dim=True)
            yield from layout[1:]
    yield from _title_lines(info.titles)
    yield from other_lines(info.others)
    if not info.complete:
        yield "  These figures cover the first 64 MiB only; --scan reads everything."
    if info.sampled:
        yield f"  The format was also sampled at {counted(len(info.sampled), 'place')} further on."


def _title_lines(titles: Iterable[Title]) -> Iterator[str]:
    rows = []
    for title in titles:
        if title.playlist:
            lacking = f"; missing: {abridged(list(title.missing_clips))}" if title.missing_clips else ""
            sizes = counted(len(title.clips), "clip"), counted(len(title.chapters), "chapter")
            audio = ", ".join(title.audio) or "no audio"
            rows.append((os.path.basename(title.playlist), clock(title.duration), *sizes, audio + lacking))
        else:
            format = f"{counted(title.channel_count or 0, 'channel')} at {title.sample_rate} Hz"
            cut = f"--from {title.start:.6f} --to {title.start + title.duration:.6f}"
            rows.append(
                (f"stream {title.stream}", clock(title.start), f"lasts {clock(title.duration)}", format, cut)
            )
    if rows:
        yield "  Titles:"
        yield from aligned(rows, 4)


def _timing(stream: StreamInfo, delay: float | None) -> Iterator[tuple[str, str]]:
    if delay is not None:
        side = f"{span_words(abs(delay))} {'after' if delay > 0 else 'before'}"
        yield "Delay", f"starts {side if abs(delay) >= NOTICEABLE else 'with'} the video"
    if stream.missing:
        yield "Missing", f"{span_words(stream.missing)} of audio; `verify` says where"


def _raw(field: FieldValue) -> str:
    if isinstance(field.raw, bytes):
        more = f"... ({len(field.raw):,} bytes)" if len(field.raw) > BYTES_SHOWN else ""
        return field.raw[:BYTES_SHOWN].hex() + more
    return f"{field.raw} ({field.raw:#x})" if field.bits >= 8 and field.raw > 9 else str(field.raw)


def _explanation(field: FieldValue) -> str:
    """A flag's text says what a 1 means, and so would read backwards beside a 0."""
    is_statement = field.doc.split(" ", 1)[0].rstrip(".,:") not in NO_STATEMENTS
    if field.bits == 1 and not field.raw and not field.meaning and field.doc and is_statement:
        return f"Not set. If it were: {field.doc}"
    return field.doc


def field_lines(fields: Iterable[FieldValue]) -> list[str]:
    """Each field with its value, and below that what the field is for."""
    rows = list(fields)
    digits = max([len("Bit"), *(len(str(field.bit)) for field in rows)])
    sizes = max([len("Bits"), *(len(str(field.bits)) for field in rows)])
    lines = [style(f"  {'Bit':>{digits}}  {'Bits':>{sizes}}  Field = raw value: meaning", dim=True)]
    for field in rows:
        place = f"  {field.bit:>{digits}}  {field.bits:>{sizes}}  "
        value = f"{field.path} = {_raw(field)}" + (f": {field.meaning}" if field.meaning else "")
        lines += wrapped(value, len(place), place)
        lines += (style(line, dim=True) for line in wrapped(_explanation(field), len(place) + 4) if line)
    return lines


def frame_lines(frame: Frame) -> Iterator[str]:
    heading = f"Frame {frame.index} at byte {frame.offset}, {clock(frame.time)}, {len(frame.data):,} bytes"
    yield bold(heading) + (coloured(", damaged", "error") if frame.damaged else "")
    yield from field_lines(frame.fields())
    if frame.problem:
        yield f"  The rest is {safe(frame.problem)}"


def rule_list(rules: Iterable[Rule]) -> Iterator[str]:
    for rule in rules:
        yield f"{bold(rule.id)} ({coloured(str(rule.severity), str(rule.severity))})"
        yield from wrapped(rule.summary, 4)


def rule_lines(rule: Rule) -> Iterator[str]:
    yield f"{bold(rule.id)} ({coloured(str(rule.severity), str(rule.severity))})"
    for paragraph in filter(None, (rule.summary, rule.explanation, rule.clause and f"See: {rule.clause}")):
        yield from ("", *wrapped(paragraph, 0))


def written_lines(written: Written, *, edited: bool, quiet: bool = False) -> Iterator[str]:
    """With `quiet`, only what was left out or needs a warning."""
    frames = counted(written.frames, "frame")
    # An edit may change only the container, and "0 changed" would then hide what it did.
    is_outside_frames = edited and not written.changed
    if not quiet:
        changed = f", {written.changed:,} changed" if edited else ""
        frames += f" in {len(written.streams)} streams" if len(written.streams) > 1 else ""
        yield f"wrote {safe(written.path)}" + ("" if is_outside_frames else f": {frames}{changed}")
    if written.skipped:
        yield f"left out {counted(written.skipped, 'frame')} that cannot be played"
    if written.damaged_count:
        listed = ", ".join(map(str, written.damaged[:10])) + (", ..." if written.damaged_count > 10 else "")
        yield f"copied {counted(written.damaged_count, 'damaged frame')} unchanged: {listed}"
    yield from map(safe, () if quiet else written.changes)
    yield from map(safe, written.notes)
    yield from (f"not mended: {safe(each)}" for each in written.unmended)
    if is_outside_frames and written.frames and not quiet:
        yield f"the audio ({frames}) was copied as it is"
