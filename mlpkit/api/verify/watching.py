"""Lets a check of a pipe be stopped, and still give its verdict."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import BinaryIO, cast

from mlpkit.files.lists import Arrangement, OpenFiles
from mlpkit.files.live import Feed
from mlpkit.files.opening import is_seekable

STOPPING_SIGNALS = signal.SIGINT, signal.SIGTERM


@contextmanager
def watched(files: OpenFiles) -> Iterator[OpenFiles]:
    """A file that can seek has all its bytes already, and is read as usual."""
    if files.arrangement is not Arrangement.ALONE or is_seekable(files.only()):
        yield files
        return
    feed = Feed(files.only())
    is_main = threading.current_thread() is threading.main_thread()
    before = {number: signal.signal(number, lambda *_: feed.stop()) for number in STOPPING_SIGNALS if is_main}
    try:
        yield replace(files, files=(cast(BinaryIO, feed),))
    finally:
        feed.stop()
        for number, handler in before.items():
            signal.signal(number, handler)
