"""The `verify` command."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from typing import TYPE_CHECKING, Any

import click

from mlpkit.api.formats import VERIFY_OPTIONS
from mlpkit.cli import arguments, rendering
from mlpkit.cli.arguments import ending_on_failure, output_of, source_of
from mlpkit.cli.progress import ProgressBar
from mlpkit.cli.status import FINDINGS, FINE, UNREADABLE
from mlpkit.cli.terminal import bold, complain, say, say_json
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.skipped import Skipped
from mlpkit.core.text import counted, safe

if TYPE_CHECKING:
    from mlpkit import Report

NAMES_SHOWN = 20


@click.command()
@arguments.paths
@arguments.pair
@click.option(
    "--fail-on",
    type=click.Choice(list(map(str, Severity))),
    default="error",
    show_default=True,
    help="The least severity that fails a file.",
)
@click.option(
    "--ignore", multiple=True, metavar="RULE", help="Skip a rule, or those that match a pattern with *."
)
@arguments.declared(VERIFY_OPTIONS)
@click.option("--expect", metavar="FILE", help="Also hold each file to the values in this YAML file.")
@click.option("--decode", is_flag=True, help="Also decode the audio, check it and measure its loudness.")
@arguments.measure_from
@arguments.measure_to
@click.option("-j", "--jobs", type=click.IntRange(1), default=1, metavar="N", help="Files to check at once.")
@arguments.as_json
@click.option("--html", metavar="OUT", help="Also write the report as one web page.")
@click.option("--force", is_flag=True, help="Let --html replace a file that is neither a report nor audio.")
@click.option("--show-skipped", is_flag=True, help="Name every file that is passed over, in JSON too.")
@arguments.quiet
def verify(
    paths: tuple[str, ...], as_json: bool, html: str | None, show_skipped: bool, quiet: bool, **options: Any
) -> None:
    """Check every checksum and rule, in files and in whole folders."""
    from mlpkit.api.verify.many import each_outcome

    statuses: Counter[int] = Counter()
    passed_over: list[Skipped] = []
    is_first = True
    with ending_on_failure(None), ProgressBar(quiet=quiet) as progress:
        page = None if html is None else output_of(html)
        sources = list(map(source_of, paths))
        with closing(each_outcome(sources, None, progress.watch, html=page, **options)) as outcomes:
            for outcome in outcomes:
                with progress.next_file():
                    if isinstance(outcome, Skipped):
                        passed_over.append(outcome)
                        if as_json and show_skipped and html != "-":
                            say_json(outcome.to_json())
                        continue
                    statuses[UNREADABLE if outcome.error else FINE if outcome.ok else FINDINGS] += 1
                    if html != "-" and (as_json or not (quiet and outcome.ok)):
                        _show(outcome, as_json, is_first)
                        is_first = False
    status = max(statuses, default=UNREADABLE)
    if not statuses:
        complain(None, f"no supported stream in {counted(len(passed_over), 'file')}")
    if (statuses.total() > 1 or passed_over) and (status != FINE or not quiet):
        lines = _summary(statuses, passed_over, len(passed_over) if show_skipped else NAMES_SHOWN)
        to_stderr = as_json or html == "-" or not statuses
        say(("" if to_stderr else "\n") + "\n".join(lines), err=to_stderr)
    sys.exit(status)


def _show(report: Report, as_json: bool, is_first: bool) -> None:
    if as_json:
        say_json(report.to_json())
    elif report.error:
        complain(report.path, report.error)
    else:
        say(("" if is_first else "\n") + "\n".join(rendering.report_lines(report)))


def _summary(statuses: Counter[int], passed_over: list[Skipped], most_named: int) -> Iterator[str]:
    if statuses:
        names = {FINE: "passed", FINDINGS: "failed", UNREADABLE: "could not be read"}
        parts = ", ".join(f"{statuses[each]:,} {name}" for each, name in names.items() if statuses[each])
        others = f"; passed over {counted(len(passed_over), 'file')} of other kinds:" if passed_over else ""
        yield bold(f"{counted(statuses.total(), 'file')}: {parts}") + others
    yield from (safe(f"  {each.path}: {each.reason}") for each in passed_over[:most_named])
    if len(passed_over) > most_named:
        yield f"  and {len(passed_over) - most_named:,} more, which --show-skipped names"
