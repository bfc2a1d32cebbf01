"""PCM that the expectations list must be there for all of the programme."""

from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

import mlpkit
from tests.dolby_e.streams import made_wav, wav
from tests.expectations.deliveries import tone
from tests.support import ffmpeg

STEREO = "-map 2 -map 0 -map 1"
MONO = (
    "-filter_complex [0]channelsplit[a][b];[1]channelsplit[c][d] -map 2 -map [a] -map [b] -map [c] -map [d]"
)
LAYOUTS = {
    "stereo MOV": (".mov", f"{STEREO} -c:a pcm_s24le"),
    "mono MOV": (".mov", f"{MONO} -c:a pcm_s24le"),
    "stereo Matroska": (".mkv", f"{STEREO} -c:a pcm_s24le"),
    "mono Matroska": (".mkv", f"{MONO} -c:a pcm_s24le"),
    "ST 302": (".ts", f"{STEREO} -c:a s302m -strict -2"),
}
LISTED = {"1-2": {"holds": "pcm"}}
MEASURED = {"1-2": {"loudness": {"min": -24, "max": -22}}}


def delivery(layout, frames=75, delay=0, more=""):
    """Three seconds of video and Dolby E, after so many frames of tone."""
    suffix, options = LAYOUTS[layout]
    with TemporaryDirectory() as name:
        pcm, coded, output = (Path(name, each) for each in ("a.wav", "b.wav", f"out{suffix}"))
        pcm.write_bytes(wav(tone(frames, -23)))
        coded.write_bytes(made_wav(75))
        inputs = "-itsoffset", str(delay), "-i", pcm, "-c:a", "pcm_s24le", "-i", coded
        video = "-f lavfi -i color=s=64x64:r=25:d=3 -c:v mpeg2video"
        ffmpeg(*inputs, *f"{video} {options} {more}".split(), output)
        return output.read_bytes()


def errors(data, **expect):
    return [each.rule for each in mlpkit.verify(data, expect=expect).findings if each.severity == "error"]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_whole_track_passes(layout):
    data = delivery(layout)
    assert errors(data, channels=LISTED, measure={"from": 1}) == errors(data, channels=MEASURED) == []


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_track_that_ends_early(layout):
    data = delivery(layout, frames=45)
    assert errors(data, channels=LISTED, measure={"from": 1}) == ["expect.coverage"]
    assert errors(data, channels=MEASURED) == ["expect.coverage"]
    assert errors(data, channels=LISTED, measure={"to": 1.8}) == errors(data, channels=LISTED) == []


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_track_that_starts_late(layout):
    data = delivery(layout, frames=50, delay=1)
    assert errors(data, channels=LISTED, measure={"from": 0.8}) == ["expect.coverage"]
    assert errors(data, channels=LISTED, measure={"from": 1}) == []


@pytest.mark.parametrize("layout", ["stereo Matroska", "ST 302"])
def test_a_hole_counts_only_in_the_part_that_is_measured(layout):
    data = delivery(layout, more=r"-bsf:a:0 noise=drop=between(pts*tb\,1\,1.3)")
    assert errors(data, channels=LISTED, measure={"from": 0.5}) == ["expect.coverage"]
    assert errors(data, channels=LISTED, measure={"from": 1.5}) == []


def test_a_lost_packet_counts_once_the_track_is_listed():
    data = delivery("ST 302")
    own = [at for at in range(0, len(data), 188) if data[at + 1 : at + 3] == (257).to_bytes(2, "big")]
    data = data[: own[len(own) // 2]] + data[own[len(own) // 2] + 188 :]
    assert mlpkit.verify(data).ok and errors(data, channels=LISTED) == ["ts.continuity"]
