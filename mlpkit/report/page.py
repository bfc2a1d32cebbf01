"""One self-contained page for any number of reports."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from datetime import datetime

from markupsafe import Markup

from mlpkit.core.findings.channels import layout_words
from mlpkit.core.findings.option_words import option_facts
from mlpkit.core.findings.report import Report
from mlpkit.core.findings.rules import Rule
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.text import counted, safe
from mlpkit.core.timecode import clock, rate_name, span_words
from mlpkit.report import plots, templates, terms
from mlpkit.report.contents import MOST_IN_FULL, Contents
from mlpkit.version import __version__

# Enough for sixteen channels of Dolby E, and about 1.5 MB at the most.
MOST_PLOTS = 32


class _Page:
    """What the template asks for, and what it has used so far."""

    def __init__(self, contents: Contents) -> None:
        self.folder = contents.folder()
        self._texts: set[str] = set()
        self._plots_left = MOST_PLOTS

    def printed(self, value: object) -> object:
        if type(value) is not str:
            return value
        self._texts.add(value)
        return safe(value)

    def with_code(self, text: str) -> Markup:
        """Sets what a rule has between backticks as code."""
        self._texts.add(text)
        parts = enumerate(text.split("`"))
        return Markup().join(Markup("<code>%s</code>") % part if index % 2 else part for index, part in parts)

    def relative(self, path: str) -> str:
        return os.path.relpath(path, self.folder) if self.folder and path else path

    def name(self, report: Report) -> str:
        return " + ".join(map(self.relative, report.files or [report.path]))

    def plots(self, report: Report, stream: StreamInfo) -> list[plots.Plot] | None:
        """None if the page has no room for them."""
        charts = [chart for chart in report.charts if chart.stream == stream.index]
        if len(charts) > self._plots_left:
            return None
        self._plots_left -= len(charts)
        return [plots.plot(chart, stream, report) for chart in charts]

    def terms(self) -> list[terms.Term]:
        return terms.used_in(self._texts)


def render(contents: Contents, rules: Mapping[str, Rule]) -> Iterator[str]:
    """The page, a part at a time."""
    page = _Page(contents)
    environment = templates.environment(page.printed)
    environment.globals.update(
        page=page,
        rules=rules,
        plots=plots,
        clock=clock,
        layout_words=layout_words,
        counted=counted,
        option_facts=option_facts,
        rate_name=rate_name,
        span_words=span_words,
    )
    return environment.get_template("page.html").generate(
        contents=contents, version=__version__, now=datetime.now().astimezone(), most_in_full=MOST_IN_FULL
    )
