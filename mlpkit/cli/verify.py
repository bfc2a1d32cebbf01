"""The `verify` command."""

from __future__ import annotations

import signal
import sys
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from mlpkit.api.formats import VERIFY_OPTIONS
from mlpkit.cli import arguments, rendering
from mlpkit.cli.arguments import ending_on_failure, output_of, source_of
from mlpkit.cli.status import FINDINGS, FINE, UNREADABLE
from mlpkit.cli.terminal import ProgressBar, bold, complain, say, say_json
from mlpkit.core.findings.severity import Severity
from mlpkit.core.text import counted, safe

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from mlpkit import Report

NAMES_SHOWN = 20


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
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
@arguments.choice(VERIFY_OPTIONS, "profile")
@click.option(
    "--guard-band",
    metavar="MIN:MAX",
    callback=arguments.guard_band,
    help="Dolby E's window, in microseconds.",
)
@click.option("-j", "--jobs", type=click.IntRange(1), default=1, metavar="N", help="Files to check at once.")
@arguments.as_json
@click.option("--html", metavar="OUT", help="Also write one page with plots.")
@click.option("--force", is_flag=True, help="Let --html replace a file that is not an earlier report.")
def verify(paths: tuple[str, ...], jobs: int, as_json: bool, html: str | None, **options: Any) -> None:
    """Check every checksum and rule, in files and in whole folders."""
    from mlpkit.api.many import each_report

    statuses: Counter[int] = Counter()
    passed_over: list[str] = []
    with ending_on_failure(None), _workers(jobs) as executor, ProgressBar() as progress:
        page = None if html is None else output_of(html)
        for report in each_report(map(source_of, paths), executor, progress, page, **options):
            progress.clear()
            if isinstance(report, str):
                passed_over.append(report)
                continue
            if html != "-":
                _show(report, as_json, first=not statuses)
            statuses[UNREADABLE if report.error else FINE if report.ok else FINDINGS] += 1
    if not statuses:
        complain(None, f"no supported stream in {counted(len(passed_over), 'file')}")
    elif statuses.total() > 1 or passed_over:
        say("\n" * (not as_json) + _summary(statuses, passed_over), err=as_json or html == "-")
    sys.exit(max(statuses, default=UNREADABLE))


def _show(report: Report, as_json: bool, first: bool) -> None:
    if as_json:
        say_json(report.to_json())
    elif report.error:
        complain(report.path, report.error)
    else:
        say("\n" * (not first) + "\n".join(rendering.report_lines(report)))


def _summary(statuses: Counter[int], passed_over: list[str]) -> str:
    names = {FINE: "passed", FINDINGS: "failed", UNREADABLE: "could not be read"}
    parts = ", ".join(f"{statuses[status]:,} {name}" for status, name in names.items() if statuses[status])
    others = f"; passed over {counted(len(passed_over), 'file')} of other kinds:" * bool(passed_over)
    others += "".join(f"\n  {safe(path)}" for path in passed_over[:NAMES_SHOWN])
    others += "\n  ..." * (len(passed_over) > NAMES_SHOWN)
    return bold(f"{counted(statuses.total(), 'file')}: {parts}") + others


@contextmanager
def _workers(jobs: int) -> Iterator[Executor | None]:
    if jobs == 1:
        yield None
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # Ctrl-C reaches the workers too, and each would print a traceback.
    executor = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    others = set(multiprocessing.active_children())
    try:
        yield executor
    except BaseException:
        # Before Python 3.12 the pool's own thread fails aloud when workers die after a job was cancelled.
        threading.excepthook = lambda _: None
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        raise
    finally:
        executor.shutdown()
