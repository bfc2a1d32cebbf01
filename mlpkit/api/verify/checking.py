"""One pass of `verify` over one source."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from mlpkit.api.channels import file_channels
from mlpkit.api.describing import info_of, others_of
from mlpkit.api.scanning import Scan
from mlpkit.api.titles import TitleFinder
from mlpkit.api.verify import placing
from mlpkit.api.verify.stalls import Stalls
from mlpkit.api.verify.terms import Choices, OnFinding
from mlpkit.carriers.base import RAW
from mlpkit.core.errors import UndeliveredError, UnsupportedError
from mlpkit.core.findings import file_rules, stream_rules
from mlpkit.core.findings.channels import PCM, SILENCE, FileChannel
from mlpkit.core.findings.collecting import Collector
from mlpkit.core.findings.report import Checked, Hole, Report
from mlpkit.core.findings.rules import Hits, Rule
from mlpkit.core.format import Format
from mlpkit.core.stream.batches import Batch, Trace
from mlpkit.core.stream.charts import Recorder
from mlpkit.core.stream.tracks import Track
from mlpkit.core.text import counted
from mlpkit.expectations.rules import VALUE
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.live import FeedStoppedError
from mlpkit.files.opening import opened
from mlpkit.files.source import Progress

if TYPE_CHECKING:
    from mlpkit.api.audio.pcm_groups import PcmGroups
    from mlpkit.core.audio import Heard, Measurement
    from mlpkit.expectations.judging import Judge
    from mlpkit.expectations.targets import Judgement


def check(
    source: SourceLike, choices: Choices, progress: Progress | None, on_finding: OnFinding | None = None
) -> Report:
    with opened(source) as files, ExitStack() as stack:
        if choices.live:
            from mlpkit.api.verify.watching import watched

            files = stack.enter_context(watched(files))
        try:
            return check_open(files, name_of(source), choices, progress, on_finding)[0]
        except FeedStoppedError:
            raise UnsupportedError("was stopped before a stream was found in it") from None


def check_open(
    files: OpenFiles,
    name: str,
    choices: Choices,
    progress: Progress | None,
    on_finding: OnFinding | None = None,
) -> tuple[Report, Sequence[Judgement]]:
    """Also gives the rows of the expectations in full, from which they can be mended."""
    run: _Check | None = None

    def on_read(done: int, total: int | None) -> None:
        # A feed whose audio has stopped gives no batch, and may give no piece.
        if run:
            run.watch()
        if progress:
            progress(done, total)

    scan = Scan(files, progress=on_read if choices.live else progress)
    run = _Check(scan, choices, on_finding)
    try:
        for batch in scan.batches():
            run.add(batch)
            del batch
    except FeedStoppedError:
        if not scan.streams:
            raise
        run.watch()
        scan.carrier.leave_unchecked("the last moments before the check was stopped, and all that came after")
    except UnsupportedError as error:
        specification = choices.specification
        if not specification or scan.carrier.name == RAW or type(error) is not UnsupportedError:
            raise
        # Dolby E that was wiped looks like any PCM, so a folder must not pass over such a file.
        if count := specification.required_count:
            raise UndeliveredError(f"{error}; the expectations list {counted(count, 'stream')}") from None
        if not (specification.groups and scan.signals):
            raise
    run.finish(name)
    return run.report(name), run.judge.judgements if run.judge else ()


class _Check:
    def __init__(self, scan: Scan, choices: Choices, on_finding: OnFinding | None) -> None:
        self._scan, self._choices = scan, choices
        collector = partial(Collector, choices.options.severity, choices.options.ignore)
        self._found = collector(on_finding and (lambda finding: on_finding(placing.placed(finding, scan))))
        # A track's faults count only if it turns out to hold one of our streams, and then as the first one's.
        self._by_track: defaultdict[Track, Collector] = defaultdict(collector)
        self._first_streams: dict[Track | None, int | None] = {None: None}
        self._recorders: defaultdict[int, Recorder] = defaultdict(Recorder)
        self._applied: defaultdict[Format, dict[str, Rule]] = defaultdict(dict)
        self._stalls, self._titles = Stalls(), TitleFinder(scan)
        self.judge: Judge | None = None
        self._groups: PcmGroups | None = None
        self._group_results: dict[tuple[int, ...], Measurement | str] = {}
        if specification := choices.specification:
            from mlpkit.expectations.judging import Judge

            self.judge = Judge(specification, choices.options.guard_band, choices.period, self._found.add_one)
            measured = [group.numbers for group in specification.groups if group.is_measured]
            if measured or (specification.groups and choices.period):
                from mlpkit.api.audio.pcm_groups import PcmGroups

                self._groups = PcmGroups(scan, measured, choices.period)
        self._audio = None
        if choices.options.decode:
            from mlpkit.audio.checking import AudioChecks

            self._audio = AudioChecks(self._found, choices.period, choices.threads)
        scan.carrier.listen(self._on_fault)

    def _on_fault(self, rule: Rule, hits: Hits, track: Track | None) -> None:
        found = self._by_track[track] if track and track not in self._first_streams else self._found
        found.add(rule, [hits], placing.in_carrier(self._first_streams.get(track)))

    def add(self, batch: Batch) -> None:
        batch.stream.options = self._choices.settings
        if self.judge:
            self._titles.add(batch)
        format, placer = self._scan.format_of(batch.stream), placing.in_batch(batch)
        if (track := batch.stream.track) not in self._first_streams:
            self._first_streams[track] = batch.stream.index
            self._found.merge(self._by_track.pop(track, Collector()), batch.stream.index)
        for rule_set in (*format.rule_sets(), file_rules.rule):
            for rule, hits in rule_set.apply(batch):
                self._found.add(rule, hits, placer)
                if rule_set is not file_rules.rule:
                    self._applied[format][rule.id] = rule
        if self.judge:
            self.judge.follow(batch, format, lambda row: placing.opening_of(batch, row, VALUE))
        loudness = []
        if self._audio:
            loudness = self._audio.add(format, batch, placer, partial(placing.opening_of, batch, 0))
        if self._choices.charts:
            self._recorders[batch.stream.index].add(
                batch, [*loudness, *self._expected_range(batch, loudness)]
            )

    def watch(self) -> None:
        for stream in self._stalls.new_among(self._scan.streams) if self._scan.reading.is_live else ():
            hits = stream_rules.at_end(stream, "the audio stops about here, while the feed goes on")
            self._found.add(file_rules.AUDIO_STOPS, [hits], placing.in_whole_stream(stream))

    def _expected_range(self, batch: Batch, loudness: Sequence[Trace]) -> Iterator[Trace]:
        limits = self._choices.specification.loudness_ends if self._choices.specification and loudness else {}
        for label, level in limits.items():
            yield loudness[0]._replace(label=label, values=np.full(len(batch), level), is_limit=True)

    def finish(self, path: str) -> None:
        """Holds the file to what it declared."""
        scan, carrier = self._scan, self._scan.carrier
        if self._audio:
            self._audio.finish()
            for format, rules in self._audio.applied.items():
                self._applied[format] |= {rule.id: rule for rule in rules}
        for stream in scan.streams:
            format = scan.format_of(stream)
            for rule_set in (*format.rule_sets(), stream_rules.rule):
                for rule, hits in rule_set.apply(stream):
                    self._found.add(rule, hits, placing.in_whole_stream(stream))
                    if rule_set is not stream_rules.rule:
                        self._applied[format][rule.id] = rule
        for track, words in scan.empty_tracks().items():
            carrier.report(file_rules.EMPTY_TRACK, track.declaration.offset, words)
        for track in carrier.tracks:
            for words, offset in track.contents.ruins.items():
                place = f"in {track.label}: " if carrier.labels_tracks else ""
                carrier.report(file_rules.UNREADABLE_STREAM, offset, place + words)
        if (size := scan.reading.size_now()) != scan.reading.size:
            message = f"it had {scan.reading.size:,} bytes at the start, and has {size:,} now"
            carrier.report(file_rules.SIZE_CHANGED, min(size or 0, scan.reading.size or 0), message)
        if self.judge:
            from mlpkit.expectations.judging import Facts

            self._group_results = self._groups.results() if self._groups else {}
            shortfalls = self._groups.shortfalls() if self._groups else {}
            info = info_of(scan, path, self._titles)
            self._heed_listed_tracks(info.channels)
            self.judge.finish(
                Facts(
                    info.to_json(), scan.streams, info.channels, self._heard, self._group_results, shortfalls
                )
            )

    def _heed_listed_tracks(self, channels: Sequence[FileChannel]) -> None:
        """The faults of a track of plain PCM count once the expectations speak of its channels."""
        assert self._choices.specification
        listed = {number for group in self._choices.specification.groups for number in group.numbers}
        listed &= {each.channel for each in channels if each.holds == PCM}
        for track in [each for each in self._by_track if listed.intersection(each.file_channels)]:
            self._found.merge(self._by_track.pop(track), None)

    def report(self, path: str) -> Report:
        scan, found, options = self._scan, self._found, self._choices.options
        return Report(
            path=path,
            ok=all(severity.rank < options.fail_on.rank for severity in found.severities.values()),
            carrier=scan.carrier.name,
            streams=tuple(stream.info() for stream in scan.streams),
            others=others_of(scan),
            findings=tuple(placing.placed(each, scan) for each in found.findings()),
            spans=tuple(placing.placed_span(each, scan) for each in found.spans()),
            files=tuple(dict.fromkeys(scan.carrier.files.names)) if len(scan.carrier.files.names) > 1 else (),
            counts=dict(found.counts),
            charts=tuple(chart for index, each in self._recorders.items() for chart in each.charts(index)),
            size=scan.reading.size or scan.reading.taken,
            options=options,
            checked=tuple(self._checked()),
            unchecked=tuple(self._unchecked()),
            holes=tuple(Hole(stream.index, *hole) for stream in scan.streams for hole in stream.holes),
            expectations=tuple(self.judge.rows) if self.judge else (),
            video_rate=scan.video_rate(),
            start_timecode=scan.start_timecode(),
            loudness=tuple(self._measurements()),
            channels=file_channels(scan.signals, scan.streams),
        )

    @property
    def _heard(self) -> Sequence[Heard]:
        return self._audio.heard if self._audio else ()

    def _measurements(self) -> Iterator[Measurement]:
        yield from (each.measurement for each in self._heard)
        plain = {
            each.channel
            for each in file_channels(self._scan.signals, self._scan.streams)
            if each.holds in (PCM, SILENCE)
        }
        for numbers, result in self._group_results.items():
            if not isinstance(result, str) and plain.issuperset(numbers):
                yield result

    def _unchecked(self) -> Iterator[str]:
        yield from self._scan.carrier.unchecked
        for stream in self._scan.streams:
            yield from (f"stream {stream.index}: {words}" for words in stream.unchecked())
        yield from self._audio.unchecked if self._audio else ()
        yield from self.judge.unchecked if self.judge else ()

    def _checked(self) -> Iterator[Checked]:
        scan = self._scan
        frames: Counter[Format] = Counter()
        for stream in scan.streams:
            frames[scan.format_of(stream)] += stream.frames
        for format, count in frames.items():
            yield from self._group(format.title, self._applied[format].values(), count)
        yield from self._group(f"Container: {scan.carrier.name}", scan.carrier.rules.rules, None)
        of_file = [*file_rules.rule.rules, *stream_rules.rule.rules]
        if not self._audio:
            of_file.remove(file_rules.SILENT)
        yield from self._group("The whole file: declared tracks and timeline", of_file, None)
        if self.judge and (rows := self.judge.rows):
            yield Checked("Expected values", len(rows), sum(row.ok for row in rows), None)

    def _group(self, name: str, rules: Iterable[Rule], frames: int | None) -> Iterator[Checked]:
        if applied := [rule.id for rule in rules if self._found.heeds(rule)]:
            yield Checked(name, len(applied), sum(id not in self._found.counts for id in applied), frames)
