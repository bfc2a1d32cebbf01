"""Cuts, holes and joins, which every container must report alike."""

from concurrent.futures import ThreadPoolExecutor

import pytest

import mlpkit
from tests.support import DATA, ffmpeg, fired, tool, written

VIDEO = "-f", "lavfi", "-i", "color=size=720x576:rate=25", "-c:v", "mpeg2video", "-shortest"
TIMECODE = "-timecode", "10:00:00:00"


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("containers")
    (folder / "long.dts").write_bytes(written(mlpkit.extract, DATA / "dts.ts") * 8)
    tool("mkvmerge", "-q", "-o", folder / "laced.mkv", folder / "long.dts")
    ffmpeg("-i", DATA / "dolby_e.wav", "-c", "copy", folder / "pcm.mkv")
    ffmpeg("-i", DATA / "dolby_e.wav", "-c", "copy", folder / "pcm.mov")
    ffmpeg("-i", DATA / "dolby_e.wav", *VIDEO, "-c:a", "pcm_s24le", *TIMECODE, folder / "pcm.mxf")
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("name", ["laced.mkv", "pcm.mkv", "pcm.mov", "pcm.mxf"])
def test_an_intact_file_has_no_finding_even_with_padding(files, name):
    assert fired(files[name]) == fired(files[name] + bytes(5000)) == {}


@pytest.mark.parametrize("tenths", range(2, 10))
@pytest.mark.parametrize("name", ["laced.mkv", "pcm.mkv", "pcm.mxf"])
def test_a_cut_is_found(files, name, tenths):
    cut = files[name][: len(files[name]) * tenths // 10 // 4096 * 4096]
    assert fired(cut).keys() & {"container.damaged", "container.short-track"}


@pytest.mark.parametrize("tenths", range(2, 6))
@pytest.mark.parametrize("name", ["laced.mkv", "pcm.mkv", "pcm.mxf"])
def test_a_hole_of_zeros_is_an_error(files, name, tenths):
    data, at = files[name], len(files[name]) * tenths // 10
    assert "container.damaged" in fired(data[:at] + bytes(40_000) + data[at + 40_000 :], "error")


@pytest.mark.parametrize("name", ["pcm.mkv", "pcm.mov", "pcm.mxf"])
def test_joined_files(files, name):
    report = mlpkit.verify(files[name] * 2)
    assert report.counts == {"container.second-file": 1} and len(report.unchecked) == 1


def test_threads_hear_only_of_their_own_file(files):
    whole = files["laced.mkv"]
    with ThreadPoolExecutor(4) as executor:
        reports = mlpkit.verify_many([whole, whole[: len(whole) // 2]] * 8, executor=executor)
    assert [report.ok for report in reports] == [True, False] * 8
