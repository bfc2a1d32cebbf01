"""The `verify` command."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from mlpkit.api.formats import VERIFY_OPTIONS
from mlpkit.api.verify.folders import JOINS_UNCHECKED
from mlpkit.cli import arguments, findings
from mlpkit.cli.arguments import ending_on_failure, output_of, source_of
from mlpkit.cli.progress import ProgressBar
from mlpkit.cli.status import FINDINGS, FINE, UNREADABLE
from mlpkit.cli.terminal import bold, complain, say, say_json
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.skipped import Skipped
from mlpkit.core.results import SCHEMA, to_json
from mlpkit.core.text import counted, safe

if TYPE_CHECKING:
    from mlpkit import Finding, Report

NAMES_SHOWN = 20


@click.command()
@arguments.paths
@arguments.pair
@arguments.parts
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
@click.option(
    "--csv", "as_csv", is_flag=True, help="Print a row for each span of findings, for a spreadsheet."
)
@click.option(
    "--live", is_flag=True, help="Watch a pipe: print each finding at once, and the verdict on Ctrl-C."
)
@click.option("--html", metavar="OUT", help="Also write the report as one web page.")
@click.option("--force", is_flag=True, help="Let --html replace a file that is neither a report nor audio.")
@click.option("--show-skipped", is_flag=True, help="Name every file that is passed over, in JSON too.")
@arguments.quiet
def verify(
    paths: tuple[str, ...],
    as_json: bool,
    as_csv: bool,
    live: bool,
    html: str | None,
    show_skipped: bool,
    quiet: bool,
    **options: Any,
) -> None:
    """Check every checksum and rule, in files and in whole folders."""
    from mlpkit.api.verify.many import each_outcome

    if (as_csv and (as_json or live or html == "-")) or (live and html == "-"):
        raise click.UsageError("only one of --csv, --json or --live, and --html - can have standard output")
    if live and (len(paths) > 1 or os.path.isdir(paths[0])):
        raise click.UsageError("--live watches one source")
    if live:
        options |= {"live": True, "on_finding": partial(_show_finding, paths[0], as_json)}
    if as_csv:
        options |= {"csv": sys.stdout.buffer, "lists_skipped": show_skipped}
    is_taken = as_csv or html == "-"
    statuses: Counter[int] = Counter()
    passed_over: list[Skipped] = []
    is_first = True
    with ending_on_failure(None), ProgressBar(quiet=quiet or live) as progress:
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
                    if not is_taken and (as_json or not (quiet and outcome.ok and not live)):
                        _show(outcome, as_json, is_first)
                        is_first = False
    status = max(statuses, default=UNREADABLE)
    if not statuses:
        complain(None, f"no supported stream in {counted(len(passed_over), 'file')}")
    if (statuses.total() > 1 or passed_over) and (status != FINE or not quiet):
        lines = _summary(statuses, passed_over, len(passed_over) if show_skipped else NAMES_SHOWN)
        to_stderr = as_json or is_taken or not statuses
        say(("" if to_stderr else "\n") + "\n".join(lines), err=to_stderr)
    sys.exit(status)


def _show_finding(path: str, as_json: bool, finding: Finding) -> None:
    if as_json:
        say_json({"schema": SCHEMA, "path": path, "finding": to_json(finding)})
    else:
        say(findings.live_line(finding))


def _show(report: Report, as_json: bool, is_first: bool) -> None:
    if as_json:
        say_json(report.to_json())
    elif report.error:
        complain(report.path, report.error)
    else:
        say(("" if is_first else "\n") + "\n".join(findings.report_lines(report)))


def _summary(statuses: Counter[int], passed_over: list[Skipped], most_named: int) -> Iterator[str]:
    if statuses:
        names = {FINE: "passed", FINDINGS: "failed", UNREADABLE: "could not be read"}
        parts = ", ".join(f"{statuses[each]:,} {name}" for each, name in names.items() if statuses[each])
        others = f"; passed over {counted(len(passed_over), 'file')} of other kinds:" if passed_over else ""
        yield bold(f"{counted(statuses.total(), 'file')}: {parts}") + others
    yield from (safe(f"  {each.path}: {each.reason}") for each in passed_over[:most_named])
    if len(passed_over) > most_named:
        yield f"  and {len(passed_over) - most_named:,} more, which --show-skipped names"
    if count := sum(each.reason == JOINS_UNCHECKED for each in passed_over):
        yield f"Not checked: the joins of {counted(count, 'other playlist')}; name a playlist to check it"
