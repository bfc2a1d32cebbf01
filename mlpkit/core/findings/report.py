"""The outcome of checking one source."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from mlpkit.core.audio import Measurement
from mlpkit.core.findings.channels import FileChannel
from mlpkit.core.findings.rules import Finding
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.spans import Incident, Span, incidents
from mlpkit.core.results import JSON_KEY, SCHEMA, to_json
from mlpkit.core.stream.charts import Chart
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.text import counted
from mlpkit.version import __version__


@dataclass(frozen=True)
class Options:
    """What `verify` was asked for."""

    # The least severity that fails the file.
    fail_on: Severity = Severity.ERROR
    # The id of every rule that was left out.
    ignore: tuple[str, ...] = ()
    # As they were given.
    profile: str = "auto"
    guard_band: tuple[float, float] | None = None
    # The name of the file of expectations, or "-" for a mapping.
    expect: str | None = None
    # The rules to which the expectations give another severity.
    severity: Mapping[str, Severity] = field(default_factory=dict)
    # Whether the audio was decoded.
    decode: bool = False
    # Where what is measured starts and ends: a timecode, or a position in seconds.
    measure_from: float | str | None = None
    measure_to: float | str | None = None


@dataclass(frozen=True)
class Checked:
    """How a group of rules fared."""

    # The name of a group of rules.
    group: str
    # How many were applied, how many of those found nothing, and to how many frames.
    rules: int
    passed: int
    frames: int | None


@dataclass(frozen=True)
class Hole:
    """Audio that is missing from a stream."""

    # The stream that lacks audio, the position at which that should start, and its length.
    stream: int
    position: float
    seconds: float


@dataclass(frozen=True)
class Comparison:
    """One expected value beside what was found."""

    # A path such as `streams.0.bit_depth`.
    key: str
    # Both in words, and whether they agree.
    expected: str
    found: str
    ok: bool
    # What it is about, such as "channels 3/4, program 1: dialnorm".
    subject: str = ""

    def __str__(self) -> str:
        words = f"expected {self.expected}, found {self.found}"
        return f"{self.subject}: {words} ({self.key})" if self.subject else f"{self.key}: {words}"


@dataclass(frozen=True)
class Report:
    """The verdict on one source."""

    # The source.
    path: str
    # The verdict: true for PASS.
    ok: bool
    # The kind of file, its streams, and in words what else it holds.
    carrier: str | None = None
    streams: tuple[StreamInfo, ...] = ()
    others: tuple[str, ...] = ()
    # The first 100 of each rule.
    findings: tuple[Finding, ...] = ()
    # The exact number of findings, by rule.
    counts: Mapping[str, int] = field(default_factory=dict)
    # Why the source could not be read. Only `verify_many` sets it; `verify` raises.
    error: str | None = None
    # The data of the plots, gathered only for an HTML page.
    charts: tuple[Chart, ...] = field(default=(), repr=False, compare=False, metadata={JSON_KEY: None})
    # That of mlpkit.
    version: str = __version__
    # That of the source, in bytes.
    size: int | None = None
    # What was asked for.
    options: Options = field(default_factory=Options)
    # The groups of rules that were applied.
    checked: tuple[Checked, ...] = ()
    # What could not be judged, in words.
    unchecked: tuple[str, ...] = ()
    # The video's frame rate, such as `30000/1001`, and the container's first timecode.
    video_rate: str | None = None
    start_timecode: str | None = None
    # The first 200 of each stream.
    holes: tuple[Hole, ...] = ()
    # A row for each key of the expectations.
    expectations: tuple[Comparison, ...] = ()
    # Measured only with `decode`.
    loudness: tuple[Measurement, ...] = ()
    # What each channel of PCM holds.
    channels: tuple[FileChannel, ...] = ()
    # All findings, merged where they follow each other closely, in the order of time. Beyond 2,000 for one
    # rule and stream, neighbours are merged, so that the whole file is always covered.
    spans: tuple[Span, ...] = ()
    # The names of the source's files, where it has several.
    files: tuple[str, ...] = field(default=(), repr=False, metadata={JSON_KEY: None})

    def to_json(self) -> dict[str, Any]:
        names = ["path", "ok", "carrier", "streams", "others", "findings", "counts"]
        names += ["video_rate", "start_timecode", "version", "size", "options", "checked", "unchecked"]
        names += ["holes", "expectations", "loudness", "channels", "spans"]
        names += ["error"] if self.error is not None else []
        return {"schema": SCHEMA} | {name: to_json(getattr(self, name)) for name in names}

    def by_rule(self) -> dict[str, list[Finding]]:
        """The findings by rule id, worst rules first."""
        groups: dict[str, list[Finding]] = {}
        for finding in sorted(self.findings, key=lambda finding: -finding.severity.rank):
            groups.setdefault(finding.rule, []).append(finding)
        return groups

    def incidents(self) -> dict[str, list[Incident]]:
        """The spans by rule id, worst rules first. What only follows from a loss of data is beneath that."""
        groups: dict[str, list[Incident]] = {}
        for incident in sorted(
            incidents(self.spans), key=lambda each: (-each.span.severity.rank, -each.span.cause)
        ):
            groups.setdefault(incident.span.rule, []).append(incident)
        return groups

    def tally(self) -> str:
        """The counts in words, such as "2 errors, 1 warning"."""
        totals: Counter[Severity] = Counter()
        for rule, findings in self.by_rule().items():
            totals[findings[0].severity] += self.counts[rule]
        nouns = {Severity.INFO: "note"}
        return (
            ", ".join(counted(n, nouns.get(kind, str(kind))) for kind, n in totals.items()) or "no findings"
        )
