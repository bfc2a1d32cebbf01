"""Times commands as whole processes, with a warm cache."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from tools.environment import ROOT

Command = tuple[object, ...]


class Run(NamedTuple):
    words: Command
    folder: Path = ROOT
    # Environment variables.
    settings: Mapping[str, str] = {}


class Measure(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


class Bench:
    """`output` is the file that the commands write, if they write one."""

    def __init__(self, rounds: int, output: Path) -> None:
        self._rounds, self._output = rounds, output

    def compare(self, source: Path, *runs: Run) -> list[Measure]:
        """Runs the commands in turn, after the first has warmed the cache. Gives medians and peaks."""
        self._measure(Run(("cat", source)))
        self._measure(runs[0])
        rounds = [[self._measure(run) for run in runs] for _ in range(self._rounds)]
        return [
            Measure(
                statistics.median(each.seconds for each in own),
                statistics.median(each.cpu_seconds for each in own),
                max(each.megabytes for each in own),
            )
            for own in zip(*rounds, strict=True)
        ]

    def _measure(self, run: Run) -> Measure:
        # Otherwise a command would wait for the disk to take the output of the one before.
        self._output.unlink(missing_ok=True)
        os.sync()
        # A child's peak memory starts from its parent's, so GNU time, which is tiny, stands between.
        with tempfile.NamedTemporaryFile("r") as used:
            words = ["time", "--quiet", "--format=%M %U %S", f"--output={used.name}", *map(str, run.words)]
            start = time.perf_counter()
            done = subprocess.run(
                words,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                cwd=run.folder,
                env={**os.environ, **run.settings},
                check=False,
            )
            seconds = time.perf_counter() - start
            # Status 1 is mlpkit's findings and mkvmerge's warnings. It is a crash of Python too.
            is_failure = done.returncode and (run.words[0] == "ffmpeg" or b"Traceback" in done.stderr)
            if done.returncode > 1 or is_failure:
                sys.exit(f"{' '.join(words[4:])} failed: {done.stderr.decode()[-500:]}")
            kilobytes, user, system = map(float, used.read().split())
            return Measure(seconds, user + system, kilobytes * 1024 / 1e6)
