"""`verify_many`: files and folders, in order, on any executor."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cached_property, partial
from typing import TYPE_CHECKING, Protocol

from mlpkit.api.reporting import check_page, is_earlier_page, write_page
from mlpkit.api.verify.checking import check
from mlpkit.api.verify.folders import Entry, listed
from mlpkit.api.verify.sheet import Sheet
from mlpkit.api.verify.terms import Choices, OnFinding, files_among
from mlpkit.api.verify.verifying import CheckOptions, VerifyOptions, choose, verify
from mlpkit.core.arguments import Signature, public, wrong_argument
from mlpkit.core.errors import MlpkitError, UnsupportedError, UsageError, only_mlpkit_errors
from mlpkit.core.findings.report import Report
from mlpkit.core.findings.skipped import Skipped
from mlpkit.files.freeing import freed_afterwards, freed_between
from mlpkit.files.lists import SourceLike, list_of, name_of
from mlpkit.files.opening import each_source
from mlpkit.files.output import OutputLike, is_among
from mlpkit.files.source import Progress
from mlpkit.report.contents import Contents

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

    from typing_extensions import Unpack

    from mlpkit.api.verify.workers import Workers

Outcome = Report | Skipped
# Enough to keep a large cluster busy while the oldest file is awaited.
MOST_IN_FLIGHT = 1024


class Watcher(Protocol):
    """Told of all the work before it starts. It gives the function for each entry's progress."""

    def __call__(self, entries: Sequence[Entry], /) -> Callable[[int], Progress | None]: ...


@public
def verify_many(
    paths: SourceLike | Iterable[SourceLike],
    *,
    executor: Executor | None = None,
    on_skip: Callable[[Skipped], object] | None = None,
    **options: Unpack[VerifyOptions],
) -> list[Report]:
    """Verifies files, and the supported files in folders, with the options of `verify`.

    The reports come in the order of the paths. A file that cannot be read gets a report with `error` set, and
    stops no other. `executor` is any `concurrent.futures.Executor`; `progress` is not called for the files
    that it checks. `on_skip` is called with a `Skipped` for everything in a folder that is passed over.
    """
    if executor is not None and (isinstance(executor, type) or not hasattr(executor, "submit")):
        raise wrong_argument("executor", "a concurrent.futures.Executor or None", executor)
    checked = Signature(verify).checked(options)
    progress, reports = checked.pop("progress", None), []
    for outcome in each_outcome(each_source(paths), executor, lambda _: lambda _: progress, **checked):
        if isinstance(outcome, Report):
            reports.append(outcome)
        elif on_skip:
            on_skip(outcome)
    return reports


def each_outcome(
    paths: Iterable[SourceLike],
    executor: Executor | None,
    watcher: Watcher,
    *,
    jobs: int = 1,
    html: OutputLike | None = None,
    csv: OutputLike | None = None,
    live: bool = False,
    on_finding: OnFinding | None = None,
    force: bool = False,
    lists_skipped: bool = False,
    **options: Unpack[CheckOptions],
) -> Generator[Outcome, None, None]:
    """Outcomes in order, each as soon as it is due. More than one job means processes of our own.

    With `on_finding`, all files are checked in this process. `lists_skipped` concerns only `csv`.
    """
    choices = choose(**options, charts=html is not None)._replace(live=live)
    entries = listed(paths)
    if html is not None:
        if is_earlier_page(html):
            entries = [each for each in entries if not (each.may_be_other and is_among(html, [each.source]))]
        check_page(html, [*(each.source for each in entries), *files_among(options.get("expect"))], force)
    contents = Contents()
    with ExitStack() as stack:
        sources = [*(each.source for each in entries), *files_among(options.get("expect"))]
        sheet = stack.enter_context(Sheet(csv, sources, force))
        queue = _Queue(choices, executor, jobs, stack, on_finding)
        for outcome in queue.in_order(entries, watcher(entries)):
            if html is not None:
                contents.add(outcome)
            if lists_skipped or isinstance(outcome, Report):
                sheet.add(outcome)
            yield outcome
    if html is not None:
        write_page(contents, html, force)


class _Queue:
    """Hands files to an executor or to our own workers, and takes their outcomes in order."""

    def __init__(
        self,
        choices: Choices,
        executor: Executor | None,
        jobs: int,
        stack: ExitStack,
        on_finding: OnFinding | None,
    ) -> None:
        self._on_finding = on_finding
        self._choices, self._executor, self._jobs, self._stack = choices, executor, jobs, stack
        # Where several files are checked at once, the cores are busy already.
        self._shared_choices = choices._replace(threads=1)
        self._waiting: deque[tuple[Entry, Future[Outcome]]] = deque()

    def in_order(
        self, entries: Iterable[Entry], progress_of: Callable[[int], Progress | None]
    ) -> Iterator[Outcome]:
        is_parallel = (self._executor is not None or self._jobs > 1) and not self._on_finding
        try:
            for index, entry in enumerate(freed_between(entries)):
                if is_parallel and (entry.size is not None or entry.error or entry.skipped):
                    self._waiting.append((entry, self._submit(entry, progress_of(index))))
                    yield from self._finished(MOST_IN_FLIGHT)
                else:
                    yield from self._finished(0)
                    yield _attempt(entry, self._choices, progress_of(index), self._on_finding)
            yield from self._finished(0)
        finally:
            for _, future in self._waiting:
                future.cancel()

    @cached_property
    def _workers(self) -> Workers:
        from mlpkit.api.verify.workers import Workers

        return self._stack.enter_context(Workers(self._jobs))

    def _submit(self, entry: Entry, progress: Progress | None) -> Future[Outcome]:
        from concurrent.futures import BrokenExecutor

        if self._executor is None:
            return self._workers.submit(partial(_attempt_in_worker, entry, self._shared_choices), progress)
        try:
            return self._executor.submit(_attempt_in_worker, entry, self._shared_choices)
        except BrokenExecutor:
            return self._submit_again(entry)
        except RuntimeError as error:
            raise UsageError(f"executor takes no more work: {error}") from None

    def _submit_again(self, entry: Entry) -> Future[Outcome]:
        """A process pool that loses a worker fails all its files, and cannot tell which was to blame."""
        return self._workers.submit(partial(_attempt_in_worker, entry, self._shared_choices))

    def _finished(self, most_left: int) -> Iterator[Outcome]:
        while self._waiting and (len(self._waiting) > most_left or self._waiting[0][1].done()):
            yield self._outcome(*self._waiting.popleft())

    def _outcome(self, entry: Entry, future: Future[Outcome]) -> Outcome:
        from concurrent.futures import BrokenExecutor

        try:
            return future.result()
        except BrokenExecutor:
            return self._outcome(entry, self._submit_again(entry))
        except Exception as error:  # Each kind of executor has its own way to say that a worker died.
            return Report(name_of(entry.source), False, error=f"its worker failed: {error}")


def _attempt(
    entry: Entry, choices: Choices, progress: Progress | None = None, on_finding: OnFinding | None = None
) -> Outcome:
    name = name_of(entry.source)
    if entry.skipped:
        return Skipped(name, entry.skipped)
    if entry.error:
        return Report(name, False, error=entry.error)
    try:
        with only_mlpkit_errors():
            return check(entry.source, choices, progress, on_finding)
    except MlpkitError as error:
        is_other_kind = entry.may_be_other and type(error) is UnsupportedError
        return (
            Skipped(name, str(error))
            if is_other_kind
            else Report(name, False, error=str(error), files=_names(entry.source))
        )


def _attempt_in_worker(entry: Entry, choices: Choices, progress: Progress | None = None) -> Outcome:
    with freed_afterwards():
        return _attempt(entry, choices, progress)


def _names(source: SourceLike) -> tuple[str, ...]:
    files = list_of(source).files
    return tuple(map(name_of, files)) if len(files) > 1 else ()
