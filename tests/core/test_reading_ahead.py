"""Reading on a second thread changes no byte and no error."""

import os
import random

import pytest

import mlpkit
from mlpkit.core import kernels
from mlpkit.files import ahead
from mlpkit.files import source as sources
from mlpkit.files.source import Source
from tools.seeds import seeds

DATA = random.Random(1).randbytes(50_000)


@pytest.fixture
def path(monkeypatch, tmp_path):
    monkeypatch.setattr(sources, "READ_AHEAD", range(1000, 5000))
    monkeypatch.setattr(ahead, "usable_cores", lambda: 2)
    (tmp_path / "file").write_bytes(b"tag" + DATA)
    return tmp_path / "file"


@pytest.mark.parametrize("limit", [None, 30_001])
@pytest.mark.parametrize("seed", range(5))
def test_any_order_of_reads_gives_the_bytes_of_the_file(path, seed, limit, monkeypatch):
    rng, begun, prepare = random.Random(seed), [], kernels.range_reader
    monkeypatch.setattr(kernels, "range_reader", lambda *wish: begun.append(wish) or prepare(*wish))
    with path.open("rb") as file:
        file.seek(3)
        source = Source(file, limit)
        while len(data := source.read(count := rng.choice([2000] * 6 + [7, 3000]))):
            assert data.tobytes() == DATA[:limit][source.position - len(data) :][:count]
            assert file.tell() == 3 + source.taken
            source.put_back(data[len(data) - rng.choice([0, 0, 0, min(5, len(data) - 1)]) :])
    assert (source.position, source.cut_short) == (limit or len(DATA), bool(limit))
    assert begun or not (hasattr(os, "preadv") and kernels.has_extension())


@pytest.mark.filterwarnings("error")
def test_a_file_that_shrinks_ends_where_it_now_does(path):
    with path.open("rb", buffering=0) as file:
        source = Source(file)
        os.truncate(path, 9000)
        assert [len(source.read(2000)) for _ in range(6)] == [2000] * 4 + [1000, 0]


@pytest.mark.parametrize("container", ["matroska", "mp4", "mxf"])
def test_a_container_gives_the_same_report_from_a_file_as_from_bytes(container, path, monkeypatch):
    for name in (
        "common.extents.CHUNK",
        "common.extents.FIRST_SHARE",
        "mxf.reader.CHUNK",
        "matroska.reader.STRIDE",
    ):
        monkeypatch.setattr(f"mlpkit.carriers.{name}", 2000)
    used, take = [], ahead.Ahead.take
    monkeypatch.setattr(ahead.Ahead, "take", lambda *wish: used.append(take(*wish)) or used[-1])
    for data in seeds(container):
        path.write_bytes(data)
        from_file, from_bytes = mlpkit.verify(path), mlpkit.verify(data)
        assert (from_file.streams, from_file.findings) == (from_bytes.streams, from_bytes.findings)
    assert any(used) or not (hasattr(os, "preadv") and kernels.has_extension())
