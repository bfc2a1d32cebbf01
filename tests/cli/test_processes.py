"""Signals, dying workers and streams that are closed or full."""

import os
import shutil
import signal
import stat
import subprocess
import sys
import time
from concurrent.futures import BrokenExecutor, Executor, Future
from functools import partial

import psutil
import pytest

import mlpkit
from mlpkit.api.verify import workers
from tests.support import DATA, ROOT
from tests.systems import linux_only, posix_only

MLPKIT = sys.executable, "-m", "mlpkit"
CLEAN = DATA / "truehd.thd"


def echo(value, progress):
    progress(value, None)
    return os._exit(9) if value == 2 else value


def wait_for_ever(progress):
    progress(os.getpid(), None)
    time.sleep(600)


def test_a_worker_that_dies_costs_only_its_own_job():
    heard = []
    with workers.Workers(1) as pool:
        first, second, third = [
            pool.submit(partial(echo, n), lambda done, _: heard.append(done)) for n in (1, 2, 3)
        ]
        assert (first.result(), third.result(), heard) == (1, 3, [1, 2, 3])
        with pytest.raises(workers.WorkerDied, match="status 9"):
            second.result()


def test_the_files_of_a_broken_pool_are_checked_again():
    class Broken(Executor):
        """As a process pool behaves when it loses a worker: it fails what it has, and takes no more."""

        is_broken = False

        def submit(self, function, *arguments):
            if self.is_broken:
                raise BrokenExecutor
            self.is_broken, future = True, Future()
            future.set_exception(BrokenExecutor())
            return future

    assert [report.ok for report in mlpkit.verify_many([CLEAN] * 3, executor=Broken())] == [True] * 3


def test_a_busy_worker_ends_when_its_parent_is_killed():
    script = (
        "from mlpkit.api.verify.workers import Workers; from tests.cli.test_processes import wait_for_ever;"
        "Workers(1).submit(wait_for_ever, lambda pid, _: print(pid, flush=True)).result()"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, **pipes) as parent:
        assert psutil.pid_exists(int(parent.stdout.readline()))
        parent.kill()
        # The worker shares its parent's standard error, which therefore ends only when both have.
        assert parent.communicate(timeout=60) == (b"", b"")


def is_input_a_pipe(progress):
    return stat.S_ISFIFO(os.fstat(0).st_mode)


def test_a_worker_waits_for_jobs_elsewhere_than_on_standard_input():
    with workers.Workers(1) as pool:
        assert not pool.submit(is_input_a_pipe).result()


def test_windows_limit_on_jobs(monkeypatch):
    monkeypatch.setattr(workers.sys, "platform", "win32")
    assert [workers.Workers(count).count for count in (61, 62)] == [61, 61]


@posix_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_leaves_no_temporary_file_even_where_exceptions_are_lost(name, tmp_path):
    """FFmpeg swallows what is raised while it calls back into Python, and so does this stand-in."""
    script = f"""
import os, signal, sys
from mlpkit.cli import main
from mlpkit.core.jobs import Job

def count(*arguments):
    assert os.listdir({str(tmp_path)!r})
    try:
        signal.raise_signal(signal.{name})
    except BaseException:
        pass

signal.signal(signal.{name}, signal.SIG_DFL)
Job.count = count
main()
"""
    arguments = "edit", CLEAN, "-o", tmp_path / "out.thd", "--set", "dialnorm=-20"
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (128 + getattr(signal, name), b"")
    assert not list(tmp_path.iterdir())


@linux_only
@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("--help >/dev/full", 3, "no space left"),
        ("info --help >/dev/full", 3, "no space left"),
        ("--no-such-flag 2>/dev/full", 3, ""),
        ("verify - <&-", 3, "standard input is closed"),
        ("extract a.thd -o - >&-", 3, "standard output is closed"),
        ("verify a.thd >&- 2>&-", 0, ""),
    ],
)
def test_closed_and_full_streams(command, status, words, tmp_path):
    shutil.copy(CLEAN, tmp_path / "a.thd")
    shell = ["sh", "-c", f'"$@" {command}', "sh", *MLPKIT]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(shell, capture_output=True, text=True, cwd=tmp_path, env=environment)
    assert done.returncode == status and words in done.stderr and "Traceback" not in done.stderr
