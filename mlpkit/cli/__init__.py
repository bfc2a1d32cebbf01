"""The command line: arguments and rendering, with no knowledge of any format."""

import atexit
import gc
import os
import signal
import sys

from mlpkit.cli.status import INTERRUPTED

# Each system has some of these. Windows sends the last when its console is closed.
ENDING_SIGNALS = "SIGTERM", "SIGHUP", "SIGBREAK"


def main() -> None:
    # Nothing here uses linear algebra, and starting its threads is a third of NumPy's import time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Searching freshly imported modules for cycles, during the imports and again at exit, finds nothing.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for name in ENDING_SIGNALS:
        # A signal that is ignored, as under nohup, stays so.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) is signal.SIG_DFL:
            signal.signal(getattr(signal, name), _end)
    try:
        from mlpkit.cli.commands import commands

        # Click would expand every argument, outputs and rule patterns too. `arguments` expands only inputs.
        commands(prog_name="mlpkit", windows_expand_args=False)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


def _end(number: int, frame: object) -> None:
    """Ends at once. An exception could be lost, as it is when FFmpeg is reading for us."""
    if discard := getattr(sys.modules.get("mlpkit.files.output"), "discard_unfinished", None):
        discard()
    os._exit(128 + number)
