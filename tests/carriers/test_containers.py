import os
import subprocess
import sys

import pytest

import mlpkit
from mlpkit.carriers.common import expansion, interleaving
from tests.carriers.muxing import demultiplexed
from tests.dolby_e.streams import made_wav
from tests.dts import streams as dts
from tests.floods import Flood
from tests.support import ROOT, cli, ffmpeg, fired, flipped, frames_of, sample, written
from tests.truehd.streams import atmos_slice, encoded

COPY = "-c", "copy", "-strict", "-2"
VIDEO = "-f", "lavfi", "-i", "color=size=720x576:rate=25", "-map", "1:v"
BESIDE_VIDEO = "-c:v", "mpeg2video", "-c:a", "pcm_s24le", "-shortest", "-timecode", "01:00:00:00"
TWO_MONOS = "-filter_complex", "[0:a]channelsplit[a][b];[a]aformat=cl=mono|FL[l];[b]aformat=cl=mono|FR[r]"
ST302 = "-af", "asetnsamples=1920", "-c:a", "s302m", "-strict", "-2", "-bits_per_raw_sample", "20"
# What describes the carriage, not the stream.
CARRIAGE = ("pid", "language", "signalling", "service_type", "form", "packing")
MADE = {
    "in.thd": atmos_slice,
    "long.thd": lambda: encoded("truehd", 5),
    "in.wav": lambda: made_wav(20, guard=0),
    "in.dts": dts.encoded,
}


def summary(file):
    (stream,) = mlpkit.info(file).to_json()["streams"]
    return {key: value for key, value in stream.items() if key not in CARRIAGE}


def source(tmp_path, name):
    if name not in MADE:
        return sample(name)
    (tmp_path / name).write_bytes(MADE[name]())
    return tmp_path / name


def remuxed(tmp_path, name, suffix, *options):
    ffmpeg("-i", source(tmp_path, name), *options, tmp_path / f"out.{suffix}")
    return tmp_path / f"out.{suffix}"


@pytest.fixture
def matroska(tmp_path):
    return remuxed(tmp_path, "in.thd", "mkv", *COPY)


@pytest.mark.parametrize(
    ("name", "suffix", "options"),
    [
        ("in.thd", "mkv", COPY),
        ("in.thd", "mp4", COPY),
        ("in.thd", "m2ts", COPY),
        ("in.dts", "mkv", COPY),
        ("in.wav", "mkv", COPY),
        ("in.wav", "mov", COPY),
        ("in.wav", "mov", ("-c:a", "pcm_s24be")),
        ("in.wav", "ts", ST302),
        ("in.wav", "mxf", (*VIDEO, "-map", "0:a", *BESIDE_VIDEO)),
        (
            "in.wav",
            "mxf",
            (*VIDEO, *TWO_MONOS, "-map", "[l]", "-map", "[r]", *BESIDE_VIDEO),
        ),
    ],
)
def test_a_remux_by_ffmpeg_gives_the_same_summary(tmp_path, name, suffix, options):
    path = remuxed(tmp_path, name, suffix, *options)
    assert summary(path) == summary(source(tmp_path, name))
    assert fired(path) == fired(source(tmp_path, name))
    assert written(mlpkit.extract, path) == written(mlpkit.extract, source(tmp_path, name))


@pytest.mark.parametrize(
    "name", ["truehd/sample_dthd.thd", "dts/xll_71_24_96_768.dtshd", "dolby_e/timecode_25fps.wav"]
)
def test_a_remux_of_a_sample_gives_the_same_summary(tmp_path, name):
    path = remuxed(tmp_path, name, "mkv", *COPY)
    assert (summary(path), fired(path)) == (summary(sample(name)), fired(sample(name)))
    assert written(mlpkit.extract, path) == written(mlpkit.extract, sample(name))


def test_the_main_containers_need_no_pyav(tmp_path):
    paths = [remuxed(tmp_path, "in.wav", suffix, *COPY) for suffix in ("mkv", "mov", "w64")]
    paths.append(remuxed(tmp_path, "in.wav", "mxf", *VIDEO, "-map", "0:a", *BESIDE_VIDEO))
    script = (
        "import sys; sys.modules['av'] = None; import mlpkit; [mlpkit.verify(each) for each in sys.argv[1:]]"
    )
    subprocess.run([sys.executable, "-c", script, *map(str, paths)], check=True, cwd=ROOT)


def test_other_tracks_are_named_and_languages_kept(tmp_path):
    tone = (
        "-f",
        "lavfi",
        "-i",
        "sine=duration=0.4",
        "-map",
        "1",
        "-map",
        "0",
        "-c:a:0",
        "ac3",
        "-c:a:1",
        "copy",
    )
    info = mlpkit.info(remuxed(tmp_path, "in.thd", "mkv", *tone, "-metadata:s:1", "language=jpn"))
    assert [stream.language for stream in info.streams] == ["jpn"] and info.others == ("AC-3 in track 0",)


def test_a_container_comes_through_a_pipe(matroska):
    data = matroska.read_bytes()
    assert summary(Flood(data, b"\0", len(data))) == summary(matroska)


def test_junk_before_a_container(matroska):
    data = b"junk" * 100 + matroska.read_bytes()
    assert summary(data) == summary(matroska) and fired(data)["file.leading-bytes"] == 1


def test_a_copy_that_stopped_early(tmp_path):
    data = remuxed(tmp_path, "long.thd", "mkv", *COPY).read_bytes()
    assert "container.short-track" not in fired(data)
    of_container = {rule for rule in fired(data[: len(data) // 2]) if rule.startswith("container.")}
    assert of_container == {"container.damaged"}, "one fault gives one finding"


def test_a_packet_that_is_cut_short(tmp_path):
    path = remuxed(tmp_path, "in.thd", "mp4", *COPY, "-movflags", "faststart")
    assert "container.damaged" in fired(path.read_bytes()[:-5001])


def test_an_unreadable_header(tmp_path):
    data = remuxed(tmp_path, "in.thd", "mp4", *COPY).read_bytes()
    with pytest.raises(mlpkit.ReadError, match="MP4/MOV, but its header cannot be read"):
        mlpkit.info(data[:50_000])


@pytest.mark.parametrize(("frame", "byte"), [(100, 4), (128, 12)])
def test_damaged_units_arrive_as_they_are_stored(matroska, frame, byte):
    raw = atmos_slice()
    unit = frames_of(raw)[frame].data
    bare, contained = (flipped(data, 8 * (data.index(unit) + byte)) for data in (raw, matroska.read_bytes()))
    assert fired(contained, "error") == fired(bare, "error") | {"container.damaged": 1}
    assert fired(bare, "error")
    assert len(frames_of(contained)) == len(frames_of(bare))


def test_a_live_stream_states_no_length(tmp_path):
    tiny_packets = "-af", "apad=whole_dur=6,asetnsamples=4", "-c:a", "pcm_s24le"
    piped = ffmpeg("-i", source(tmp_path, "in.wav"), *tiny_packets, "-f", "matroska", "-live", 1, "-")
    assert "container.short-track" not in fired(piped)


def test_a_movie_that_refers_to_another_file_does_not_open_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    data = remuxed(tmp_path, "in.wav", "mov", *COPY).read_bytes()
    name, path = b"out.mov", os.fsencode(tmp_path / "out.mov")
    path += bytes(len(path) % 2)
    alias = bytes(54) + bytes([len(name)]) + name.ljust(63, b"\0") + bytes(16) + b"\0\1\0\1" + bytes(16)
    alias += b"\0\2" + len(path).to_bytes(2, "big") + path + b"\xff\xff\0\0"
    at = data.rindex(b"url ")
    movie = bytearray(data[:at] + b"alis" + alias + data[at + 8 :])
    for box in (b"moov", b"trak", b"mdia", b"minf", b"dinf", b"dref", b"alis"):
        size = slice(movie.rindex(box) - 4, movie.rindex(box))
        movie[size] = (int.from_bytes(movie[size], "big") + len(alias) - 4).to_bytes(4, "big")
    (tmp_path / "reference.mov").write_bytes(movie)
    followed = "-enable_drefs", 1, "-use_absolute_path", 1, "-i", tmp_path / "reference.mov"
    assert ffmpeg(*followed, "-f", "s24le", "-")
    with pytest.raises(mlpkit.UnsupportedError, match="no supported stream"):
        mlpkit.info(tmp_path / "reference.mov")


def test_silence_for_absent_mono_tracks_is_bounded(tmp_path, monkeypatch):
    sources = [word for seconds in [2] + [0.01] * 39 for word in ("-f", "lavfi", "-i", f"sine=d={seconds}")]
    maps = [word for index in range(40) for word in ("-map", index)]
    ffmpeg(*sources, *maps, "-c:a", "pcm_s16le", tmp_path / "out.mkv")
    monkeypatch.setattr(interleaving, "CHUNK", 1 << 20)
    sizes = [len(piece.data) for piece in demultiplexed((tmp_path / "out.mkv").read_bytes())[0][None]]
    assert sum(sizes) == 2 * 44100 * 2 * 40 and max(sizes) <= 1 << 20
    monkeypatch.setattr(expansion, "FREE_EXPANSION", 0)
    with pytest.raises(mlpkit.ReadError, match="more than 16 times its size"):
        mlpkit.info(tmp_path / "out.mkv")


def test_wave64_is_not_taken_for_pcm_without_a_header(tmp_path):
    path = remuxed(tmp_path, "in.wav", "w64", *COPY)
    assert summary(path) == summary(source(tmp_path, "in.wav"))


def test_streams_in_several_tracks_say_which(tmp_path):
    path = remuxed(tmp_path, "in.wav", "mov", "-map", "0", "-map", "0", *COPY)
    assert [stream.track for stream in mlpkit.info(path).streams] == ["track 0", "track 1"]


def test_tags_need_not_be_utf_8(tmp_path):
    tags = "-metadata", "title=QQQQ", "-metadata:s:a", "title=QQQQ", "-metadata:s:a", "language=QQQQ"
    data = remuxed(tmp_path, "in.thd", "mkv", *COPY, *tags).read_bytes()
    result = cli("info", "-", input=data.replace(b"QQQQ", b"\xe9t\xe9\x1b"))
    assert result.exit_code == 0 and "502 frames" in result.stdout and "\x1b" not in result.stdout
