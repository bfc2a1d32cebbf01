"""Files as users have them give the result of a clean one, or a message that names the cause."""

import random
import shutil
import subprocess

import numpy as np
import pytest

import mlpkit
from tests.dolby_e.streams import made_dde, made_frames, made_wav, pair, pcm
from tests.dts import streams as dts
from tests.support import ffmpeg, fired, sample
from tests.systems import posix_only
from tests.truehd.streams import atmos_slice, built

MADE = {
    "thd": atmos_slice,
    "dde": made_dde,
    "pcm": lambda: pcm(pair(made_frames(10), guard=0)),
    "dts": lambda: b"".join(dts.master(94)),
    "wav": lambda: made_wav(20),
    "ts": lambda: dts.transport([dts.core()] * 44).join(),
    "m2ts": lambda: dts.transport(dts.master(40), dts.MASTER_DVB).join(192),
    "dtshd": lambda: dts.dtshd((dts.core() + dts.extension(dts.asset(size=3000))) * 6),
    "stereo thd": built,
    "5.1 dde": lambda: made_dde(config=11),
    "express ts": lambda: dts.transport(dts.express(), step=7680).join(),
}
ELEMENTARY, CARRIED = ["thd", "dde", "pcm", "dts"], ["wav", "ts", "m2ts", "dtshd"]
SAMPLES = [
    "truehd/sample_dthd.thd",
    "dolby_e/latency_25fps.dde",
    "dolby_e/latency_25fps.pcm",
    "dolby_e/timecode_25fps.wav",
    "dts/sample_dts.ts",
    "dts/sample_dts_hd_ma.ts",
    "dts/tsmuxer_hra.m2ts",
    "dts/xll_51_24_48_768.dtshd",
]
NOISE = random.Random(3).randbytes(5001)


def id3(size):
    return b"ID3\4\0\0" + bytes(size >> shift & 127 for shift in (21, 14, 7, 0)) + bytes(size)


LEADING = {"junk": NOISE, "zeros": bytes(4097), "id3": id3(999), "art": id3(3 << 20)}
TRAILING = {"padding": bytes(6001), "id3v1": b"TAG" + bytes(125)}


def load(name):
    return MADE[name]()


@pytest.fixture(scope="module", params=ELEMENTARY + CARRIED)
def data(request):
    return load(request.param)


def essence(source):
    return [(each.codec, each.frames, each.channel_count) for each in mlpkit.info(source).streams]


def frame_count(source):
    return sum(each.frames for each in mlpkit.info(source).streams)


@pytest.mark.parametrize("name", ["wrong.mp3", "UPPER.THD", "none", "Süße 音声 файл.wav"])
def test_the_name_does_not_matter(data, tmp_path, name):
    (tmp_path / name).write_bytes(data)
    assert mlpkit.info(tmp_path / name).streams == mlpkit.info(data).streams


@pytest.mark.parametrize("before", LEADING.values(), ids=LEADING)
def test_leading_bytes(data, before):
    assert essence(before + data) == essence(data) and not fired(before + data, "error")


@pytest.mark.parametrize("after", TRAILING.values(), ids=TRAILING)
def test_trailing_bytes(data, after):
    assert essence(data + after) == essence(data) and not fired(data + after, "error")


def test_an_end_inside_a_frame(data):
    cut = data[: len(data) * 2 // 3 + 1]
    assert 0 < frame_count(cut) < frame_count(data)
    declares_length = {"wav": {"wav.truncated"}, "dtshd": {"dtshd.truncated"}}
    assert fired(cut, "error").keys() == declares_length.get(mlpkit.info(data).carrier, set())
    assert fired(cut, "warning").keys() - fired(data, "warning").keys()


@pytest.mark.parametrize("data", [*ELEMENTARY, "ts", "wav"], indirect=True)
def test_a_start_inside_a_frame(data):
    cut = data[len(data) // 3 + 1 :]
    assert 0 < frame_count(cut) < frame_count(data) and not fired(cut, "error")


def test_a_hole_of_zeros(data):
    middle = len(data) // 2
    holed = data[:middle] + bytes(3000) + data[middle + 3000 :]
    assert fired(holed, "error")
    assert frame_count(data) * 0.7 - 2 <= frame_count(holed) <= frame_count(data)


def test_a_file_joined_to_itself(data):
    assert frame_count(data + data) == 2 * frame_count(data)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_survives_the_same(name):
    data = sample(name).read_bytes()
    for before in LEADING.values():
        test_leading_bytes(data, before)
    for after in TRAILING.values():
        test_trailing_bytes(data, after)
    test_an_end_inside_a_frame(data)
    test_a_hole_of_zeros(data)
    test_a_file_joined_to_itself(data)
    # It has only six frames, and its chunks are lost with its start.
    if not name.endswith(".dtshd"):
        test_a_start_inside_a_frame(data)


@pytest.mark.parametrize("names", [("stereo thd", "thd"), ("dde", "5.1 dde"), ("ts", "express ts")])
def test_two_configurations_joined(names):
    first, second = map(load, names)
    assert frame_count(first + second) == frame_count(first) + frame_count(second)
    assert any("change" in rule for rule in fired(first + second))


@pytest.mark.parametrize("name", ["thd", "dts"])
def test_byte_swapped_words(name):
    data = load(name)
    assert essence(np.frombuffer(data, np.uint16).byteswap().tobytes()) == essence(data)


@posix_only
def test_a_pipe(data, tmp_path):
    (tmp_path / "in").write_bytes(data)
    with subprocess.Popen([shutil.which("cat"), tmp_path / "in"], stdout=subprocess.PIPE, bufsize=0) as cat:
        assert mlpkit.verify(cat.stdout) == mlpkit.verify(data)


@posix_only
def test_what_cannot_be_read(tmp_path):
    (tmp_path / "empty").touch()
    (tmp_path / "loop").symlink_to("loop")
    for name, cause in (("empty", "is empty"), ("", "folder"), ("absent", "no such file"), ("loop", "links")):
        with pytest.raises(mlpkit.ReadError, match=cause):
            mlpkit.info(tmp_path / name)


@pytest.mark.parametrize(
    ("options", "name"),
    [
        (("-f", "ac3"), "has AC-3"),
        (("-f", "eac3"), "has E-AC-3"),
        (("-f", "wav"), "plain PCM"),
        (("-f", "flac"), "FLAC"),
        (("-c:a", "eac3", "-f", "mpegts"), "E-AC-3 in PID 256"),
        (("-c:a", "aac", "-f", "matroska"), "aac in track 0"),
    ],
)
def test_other_formats_are_named(options, name):
    with pytest.raises(mlpkit.UnsupportedError, match=name):
        mlpkit.verify(
            ffmpeg("-f", "lavfi", "-i", "sine=duration=1:sample_rate=48000", "-ac", 2, *options, "-")
        )


def test_dts_uhd_is_named():
    with pytest.raises(mlpkit.UnsupportedError, match="DTS-UHD"):
        mlpkit.verify(sample("dts/sample_dts_uhd.ts"))
