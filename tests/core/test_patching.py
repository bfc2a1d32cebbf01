"""The patched copy is the same whether the system copies or mlpkit does."""

import errno
import gzip
import io
import os
import random

import numpy as np
import pytest

from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.stream.origins import Flips
from mlpkit.files import patching
from mlpkit.files.opening import View

DATA = random.Random(1).randbytes(50_000)


def assert_patched(source, output):
    rng, wanted = random.Random(2), as_bytes(DATA).copy()
    copy = patching.PatchedCopy(source, output)
    for reach in (0, 9000, 30_000, 5000, 41_000):
        at = ints(rng.sample(range(reach), min(reach, 60)))
        bits = np.frombuffer(rng.randbytes(len(at)), np.uint8)
        copy.flip(Flips(at, bits))
        wanted[at] ^= bits
    copy.complete()
    output.seek(0)
    assert output.read() == wanted.tobytes() and copy.is_complete


@pytest.fixture(autouse=True)
def small_spans(monkeypatch):
    monkeypatch.setattr(patching, "SPAN", 4096)
    monkeypatch.setattr(patching, "SMALL_GAP", 300)


def test_in_memory():
    assert_patched(io.BytesIO(DATA), io.BytesIO())


@pytest.mark.parametrize("opener", [open, gzip.open])
def test_from_the_middle_of_a_file(opener, tmp_path):
    with opener(tmp_path / "in", "wb") as file:
        file.write(b"before" + DATA)
    with opener(tmp_path / "in", "rb") as source, open(tmp_path / "out", "w+b") as output:
        assert_patched(View(source, 6), output)


def test_a_system_that_copies_a_part_and_then_refuses(tmp_path, monkeypatch):
    calls = []

    def copy_file_range(source, output, count, source_at, output_at):
        calls.append(count)
        if len(calls) > 1:
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        with open(tmp_path / "out", "r+b") as file:
            return file.write(DATA[:1000])

    monkeypatch.setattr(os, "copy_file_range", copy_file_range, raising=False)
    (tmp_path / "in").write_bytes(DATA)
    with open(tmp_path / "in", "rb") as source, open(tmp_path / "out", "w+b") as output:
        assert_patched(source, output)
    assert calls[1] == calls[0] - 1000
