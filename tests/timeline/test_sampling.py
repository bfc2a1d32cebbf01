"""`info` on a film, whose Atmos starts after the logos."""

import io

import pytest

import mlpkit
from tests.support import ffmpeg
from tests.truehd.streams import atmos_slice, encoded

LOOK = 1 << 20


@pytest.fixture(autouse=True)
def short_look(monkeypatch):
    for module in ("describing", "sampling"):
        monkeypatch.setattr(f"mlpkit.api.{module}.FIRST_LOOK", LOOK)
    monkeypatch.setattr("mlpkit.api.sampling.SAMPLE_BYTES", LOOK // 2)


def film():
    logos = encoded("truehd")
    return logos * (3 * LOOK // 2 // len(logos)) + atmos_slice() * (2 * LOOK // len(atmos_slice()))


@pytest.mark.parametrize("suffix", [".thd", ".mkv", ".mp4", ".m2ts"])
def test_atmos_after_the_logos(suffix, tmp_path):
    (path := tmp_path / "film.thd").write_bytes(film())
    if suffix != ".thd":
        ffmpeg("-i", path, "-c", "copy", "-strict", "-2", path := path.with_suffix(suffix))
    info, whole = mlpkit.info(path), mlpkit.info(path, scan=True)
    assert (info.complete, len(info.sampled), whole.sampled) == (False, 4, ())
    assert info.streams[0].atmos and info.streams[0].presentations == whole.streams[0].presentations
    assert info.streams[0].frames < whole.streams[0].frames
    assert info.others == ("stream 0 starts as Dolby TrueHD with 6 channels, and changes later",)


def test_a_pipe_is_not_sampled():
    class Pipe(io.RawIOBase):
        readinto = io.BytesIO(film()).readinto

    info = mlpkit.info(Pipe())
    assert (info.complete, info.sampled, info.streams[0].atmos) == (False, (), False)
