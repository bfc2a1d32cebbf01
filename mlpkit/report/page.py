"""One self-contained page for any number of reports."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import jinja2
from markupsafe import Markup

from mlpkit.core.findings.report import Report
from mlpkit.core.findings.rules import Rule
from mlpkit.core.stream.charts import Chart
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.text import counted, safe
from mlpkit.core.timecode import clock
from mlpkit.report import plots


def render(reports: Sequence[Report], rules: Mapping[str, Rule], version: str) -> Iterator[str]:
    """The page, a part at a time."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: safe(value) if type(value) is str else value,
    )
    helpers = {"clock": clock, "counted": counted, "plot": _plot, "with_code": _with_code}
    return environment.get_template("page.html").generate(
        reports=reports, rules=rules, version=version, **helpers
    )


def _with_code(text: str) -> Markup:
    """Sets what a rule has between backticks as code."""
    parts = enumerate(text.split("`"))
    return Markup().join(Markup("<code>%s</code>") % part if index % 2 else part for index, part in parts)


def _plot(chart: Chart, stream: StreamInfo, report: Report) -> Markup:
    findings = [finding for finding in report.findings if finding.stream == stream.index]
    return Markup(plots.svg(chart, stream.duration, findings))
