"""Pipes and the null device as Windows has them, imitated on every system."""

import errno
import io
import os
import subprocess
import sys
import threading

import pytest

import mlpkit
from mlpkit.cli import arguments, progress
from tests.support import DATA, ROOT, written

CLEAN = DATA / "truehd.thd"


class WindowsPipe(io.FileIO):
    """A seek succeeds and does nothing, and a write with no reader is an invalid argument."""

    def seekable(self):
        return True

    def seek(self, offset, whence=os.SEEK_SET):
        return 0

    def tell(self):
        return 0

    def write(self, data):
        try:
            return super().write(data)
        except BrokenPipeError:
            raise OSError(errno.EINVAL, os.strerror(errno.EINVAL)) from None


def piped(data):
    reading, writing = os.pipe()

    def feed():
        with open(writing, "wb") as pipe:
            pipe.write(data)

    threading.Thread(target=feed, daemon=True).start()
    return WindowsPipe(reading)


@pytest.mark.parametrize("name", ["truehd.thd", "dolby_e.wav", "dts.ts"])
def test_a_pipe_that_claims_to_seek_is_read_as_a_pipe(name):
    data = (DATA / name).read_bytes()
    with piped(data) as pipe:
        assert mlpkit.verify(pipe).to_json()["streams"] == mlpkit.verify(data).to_json()["streams"]
    with piped(data) as pipe:
        assert written(mlpkit.extract, pipe) == written(mlpkit.extract, data)


@pytest.mark.parametrize("function", [mlpkit.extract, mlpkit.decode])
def test_a_pipe_without_a_reader_is_called_broken(function):
    reading, writing = os.pipe()
    os.close(reading)
    with WindowsPipe(writing, "w") as pipe, pytest.raises(mlpkit.WriteError) as caught:
        function(CLEAN, pipe)
    assert isinstance(caught.value.__cause__, BrokenPipeError)


@pytest.mark.parametrize("command", ["dump", "verify --csv", "extract -o -", "decode -o -"])
def test_a_command_ends_quietly_when_its_pipe_is_closed(command):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        words = sys.executable, "-m", "mlpkit", *command.split(), CLEAN
        done = subprocess.run(words, stdout=pipe, stderr=subprocess.PIPE, cwd=ROOT)
    assert (done.stderr, done.returncode) == (b"", 141)


def test_the_null_device_is_no_terminal(monkeypatch):
    with open(os.devnull, "w") as null, monkeypatch.context() as patch:
        patch.setattr(null, "isatty", lambda: True)
        patch.setattr(sys, "stdout", null)
        patch.setattr(sys, "stderr", null)
        patch.setattr(progress, "INTERVAL", 0)
        with progress.ProgressBar() as bar:
            assert mlpkit.extract(CLEAN, arguments.output_of("-"), progress=bar).frames == 3600
