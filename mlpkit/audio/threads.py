"""Decodes on other threads while the caller's own meters or writes what has been decoded."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import TYPE_CHECKING

from mlpkit.core.audio import Job, Sound

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor


class Threads:
    """They start with the first job, and end with the `with` block. A count of 1 starts none."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._pool: ThreadPoolExecutor | None = None
        self._latest: Future[Iterable[Sound]] | None = None

    def begin(self, job: Job) -> Callable[[], Iterable[Sound]]:
        """Gives the function that waits for the job. Those functions must be called in order."""
        if self._count == 1:
            return job.run
        run = cache(job.run)
        try:
            self._pool = self._pool or _new_pool(self._count)
            self._latest = self._pool.submit(_run_after, self._latest if job.follows_on else None, run)
        except RuntimeError:
            # Python is ending, or has no thread to give. The pool may still run the job, so it is cached.
            self._count = 1
            if self._pool:
                self._pool.shutdown()
            return run
        return self._latest.result

    def __enter__(self) -> Threads:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)


def _new_pool(count: int) -> ThreadPoolExecutor:
    from concurrent.futures import ThreadPoolExecutor

    return ThreadPoolExecutor(count, "mlpkit-decoder")


def _run_after(
    earlier: Future[Iterable[Sound]] | None, run: Callable[[], Iterable[Sound]]
) -> Iterable[Sound]:
    """Jobs are taken in order, so the earlier one is already under way."""
    if earlier:
        earlier.result()
    return run()
