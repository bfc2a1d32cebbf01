"""An executor whose workers are processes of their own, so that one which dies costs only its own job.

The standard library's process pool fails every job when one worker dies, and its workers outlive their
parent. Here each of some threads keeps one child, and talks to it in pickles over its standard input and
output. A child ends as soon as its input does, which also happens when the parent is killed.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import IO, TypeVar

from mlpkit.files.source import Progress

Result = TypeVar("Result")
Job = Callable[[Progress], Result]
# As many as Windows lets one process wait for.
MOST_ON_WINDOWS = 61
# The parent's module path goes along, so that both run the same mlpkit.
CHILD = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


class WorkerDied(Exception):
    """The process that had a job ended without a result."""


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


class _Child:
    def __init__(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-c", CHILD, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # Ctrl-C is for the parent alone, or each child would print a traceback.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def run(self, job: Job[Result], progress: Progress | None) -> Result:
        assert self._process.stdin and self._process.stdout
        try:
            _send(self._process.stdin, job)
            while True:
                is_result, message = pickle.load(self._process.stdout)
                if is_result:
                    return message  # type: ignore[no-any-return]
                if progress:
                    progress(*message)
        except (OSError, EOFError, pickle.UnpicklingError):
            status = self.close()
        how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        raise WorkerDied(f"the process {how}")

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> int:
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()
        return self._process.wait()


class Workers:
    """Runs up to `count` jobs at once. A process is started only when a job needs it."""

    def __init__(self, count: int) -> None:
        self.count = min(count, MOST_ON_WINDOWS) if sys.platform == "win32" else count
        self._threads = ThreadPoolExecutor(self.count)
        self._children: dict[int, _Child] = {}
        self._lock, self._is_closed = threading.Lock(), False

    def submit(self, job: Job[Result], progress: Progress | None = None) -> Future[Result]:
        """The job is given a function for its progress, whose calls reach `progress` on another thread."""
        return self._threads.submit(lambda: self._own_child().run(job, progress))

    def _own_child(self) -> _Child:
        with self._lock:
            if self._is_closed:
                raise WorkerDied("the workers were stopped")
            child = self._children.get(threading.get_ident())
            if not (child and child.is_alive):
                if child:
                    child.close()
                child = self._children[threading.get_ident()] = _Child()
            return child

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *exception: object) -> None:
        with self._lock:
            self._is_closed = True
            for child in self._children.values():
                child.kill()
        self._threads.shutdown(cancel_futures=True)
        for child in self._children.values():
            child.close()


def serve() -> None:
    """The whole life of a child."""
    results = os.fdopen(os.dup(1), "wb")
    # Whatever a library prints must not get among the pickles.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    # A library may look at standard input as it loads, and on Windows that waits for any read of it to end.
    orders = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    jobs: queue.SimpleQueue[Job[object]] = queue.SimpleQueue()

    def listen() -> None:
        try:
            while True:
                jobs.put(pickle.load(orders))
        finally:
            os._exit(0)

    def send(is_result: bool, message: object) -> None:
        try:
            _send(results, (is_result, message))
        except OSError:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    while True:
        send(True, jobs.get()(lambda done, total: send(False, (done, total))))
