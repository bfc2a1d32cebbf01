"""`verify_many`: files and folders, in order, on any executor."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from mlpkit.api.reporting import check_page, write_page
from mlpkit.api.verifying import Choices, check, choose
from mlpkit.core.errors import MlpkitError, UnsupportedError, UsageError, only_mlpkit_errors
from mlpkit.core.findings.report import Report
from mlpkit.files.output import OutputLike
from mlpkit.files.source import Progress, SourceLike, each_source, name_of, reason

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

# Enough to keep a large cluster busy while the oldest file is awaited.
MOST_IN_FLIGHT = 1024


def verify_many(
    paths: Iterable[SourceLike], *, executor: Executor | None = None, **options: Any
) -> list[Report]:
    """Verifies files, and the supported files in folders, with the options of `verify`.

    Reports come in the order of the paths. A file that cannot be read has its `error` set and stops no other.
    """
    return [report for report in each_report(paths, executor, **options) if isinstance(report, Report)]


def each_report(
    paths: Iterable[SourceLike],
    executor: Executor | None = None,
    progress: Progress | None = None,
    html: OutputLike | None = None,
    force: bool = False,
    **options: Any,
) -> Iterator[Report | str]:
    """Reports as they become due, with only the path for each file of another kind in a folder."""
    try:
        choices = choose(**options, charts=html is not None)
    except TypeError as error:
        raise UsageError(f"wrong option: {str(error).removeprefix('choose() ')}") from None
    every = each_source(paths)
    if html is None:
        yield from _in_order(every, choices, executor, progress)
        return
    check_page(html, every, force)
    reports = []
    for report in _in_order(every, choices, executor, progress):
        reports += [report] if isinstance(report, Report) else []
        yield report
    write_page(reports, html)


def _in_order(
    paths: list[SourceLike], choices: Choices, executor: Executor | None, progress: Progress | None
) -> Iterator[Report | str]:
    waiting: deque[tuple[SourceLike, Future[Report | str]]] = deque()
    try:
        for path, in_folder in _files(paths):
            if executor and isinstance(path, (str, os.PathLike, bytes)):
                waiting.append((path, executor.submit(_attempt, path, in_folder, choices)))
                yield from _finished(waiting, MOST_IN_FLIGHT)
            else:
                yield from _finished(waiting, 0)
                yield _attempt(path, in_folder, choices, progress)
        yield from _finished(waiting, 0)
    finally:
        for _, future in waiting:
            future.cancel()


def _finished(waiting: deque[tuple[SourceLike, Future[Report | str]]], most: int) -> Iterator[Report | str]:
    while waiting and (len(waiting) > most or waiting[0][1].done()):
        path, future = waiting.popleft()
        try:
            report = future.result()
        except Exception as error:  # Each kind of executor has its own way to say that a worker died.
            report = Report(name_of(path), False, error=f"its worker failed: {error}")
        yield report


def _attempt(
    path: SourceLike, in_folder: bool, choices: Choices, progress: Progress | None = None
) -> Report | str:
    failed = Report(name_of(path), False)
    try:
        if isinstance(path, (str, os.PathLike)) and os.path.isdir(path):
            os.scandir(path).close()
            return replace(failed, error="is a folder with no files")
        with only_mlpkit_errors():
            return check(path, choices, progress)
    except OSError as error:
        return replace(failed, error=f"cannot be listed: {reason(error)}")
    except MlpkitError as error:
        is_other_kind = in_folder and type(error) is UnsupportedError
        return failed.path if is_other_kind else replace(failed, error=str(error))


def _files(paths: Iterable[SourceLike]) -> Iterator[tuple[SourceLike, bool]]:
    """Each file, and whether it was found in a folder. An empty or unreadable folder stands for itself."""
    for path in paths:
        is_folder = isinstance(path, (str, os.PathLike)) and os.path.isdir(path)
        inside = _below(name_of(path)) if is_folder else []
        yield from ((file, True) for file in inside) if inside else [(path, False)]


def _below(folder: str) -> list[str]:
    files: list[str] = []

    def unreadable(error: OSError) -> None:
        files.append(error.filename)

    for parent, folders, names in os.walk(folder, onerror=unreadable):
        folders.sort()
        # Opening a named pipe or a device could wait for ever.
        files += filter(os.path.isfile, (os.path.join(parent, name) for name in sorted(names)))
    return files
