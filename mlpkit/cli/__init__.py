"""The command line: arguments and rendering, with no knowledge of any format."""

import atexit
import gc
import os
import signal
import sys

from mlpkit.cli.status import INTERRUPTED


def main() -> None:
    # Nothing here uses linear algebra, and starting its threads is a third of NumPy's import time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Searching freshly imported modules for cycles, during the imports and again at exit, finds nothing.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # As an exception, so that a half-written output is removed.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        from mlpkit.cli.commands import commands

        commands(prog_name="mlpkit")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
