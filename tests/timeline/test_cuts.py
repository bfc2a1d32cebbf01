"""Cuts at timecodes, and what `extract` and `mux` say that they left out."""

import io

import numpy as np
import pytest

import mlpkit
from tests.dolby_e.streams import made_frames, made_wav, pair, wav
from tests.support import DATA, ffmpeg, flipped, written
from tests.timeline.remuxing import delivery, remuxed, without
from tests.truehd.streams import encoded


def left_out(function, source, **options):
    return [note for note in function(source, io.BytesIO(), **options).notes if note.startswith("left out")]


def cut(source, start=None, end=None):
    result = mlpkit.extract(source, io.BytesIO(), start=start, end=end)
    return result.first_frame, result.frames


def test_a_cut_at_the_streams_own_timecode():
    late = wav(np.concatenate([np.zeros((48000, 2), np.uint32), pair(made_frames(10))]))
    assert cut(late, "01:00:00:03", "01:00:00:07") == (3, 4)
    assert cut(late, "00:59:59:20") == (0, 10)
    assert cut(late, 0.12, 0.28) == (3, 4)


def test_the_containers_timecode_comes_first(tmp_path):
    (tmp_path / "a.wav").write_bytes(made_wav(10))
    video = "-f", "lavfi", "-i", "color=s=32x32:r=25:d=0.4"
    ffmpeg(*video, "-i", tmp_path / "a.wav", "-c:a", "copy", "-timecode", "23:59:59:20", tmp_path / "a.mov")
    assert cut(tmp_path / "a.mov", "23:59:59:22", "00:00:00:02") == (2, 5)
    damaged = tmp_path / "a.mov"
    with mlpkit.open(damaged) as media:
        offset = int(media.streams[0].table()["offset"][6])
    report = mlpkit.verify(flipped(damaged.read_bytes(), 8 * (offset + 602)))
    (finding,) = (each for each in report.findings if each.severity == "error")
    assert (report.start_timecode, finding.frame, finding.timecode) == ("23:59:59:20", 6, "00:00:00:01")


@pytest.mark.parametrize(
    ("name", "start", "end", "words"),
    [
        ("dts.ts", "10:00:00:00", None, "neither the file nor the stream has one"),
        ("dolby_e.wav", "10:00:00:25", None, "no timecode 10:00:00:25 at 25 fps"),
        ("dolby_e.wav", "10:00:00:05", "10:00:00:05", "must end after it starts"),
        ("dolby_e.wav", None, "09:00:00:00", "before the stream starts"),
        ("dolby_e.wav", "11:00:00:00", None, "starts after the stream"),
    ],
)
def test_cuts_that_cannot_be(name, start, end, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        cut(DATA / name, start, end)


@pytest.mark.parametrize("function", [mlpkit.extract, mlpkit.mux])
def test_the_lead_in_each_gap_and_the_tail_are_stated(function):
    frames = made_frames(6)
    assert left_out(function, wav(pair(frames))) == []
    gapped = wav(pair([None] * 25 + frames[:2] + [None] * 2 + frames[4:] + [None] * 10))
    assert left_out(function, gapped) == [
        "left out 1.001 s before the first frame",
        "left out 80 ms at 0:00:01.081",
        "left out 401 ms after the last whole frame",
    ]


def test_a_hole_in_a_container_is_stated_unless_it_is_outside_the_cut():
    data = remuxed(delivery("dts", ".mkv"), ".mkv", without(0.639, 0.959))
    assert left_out(mlpkit.extract, data) == ["left out 320 ms at 0:00:00.640"]
    assert left_out(mlpkit.extract, data, start=1.0) == left_out(mlpkit.extract, data, end=0.5) == []


def test_frames_that_cannot_be_played_are_stated():
    data = encoded("truehd")
    with mlpkit.open(data) as media:
        offset = int(media.streams[0].table()["offset"][20])
    (note,) = left_out(mlpkit.extract, flipped(data, 8 * offset + 5), skip_damaged=True)
    assert note == "left out 10 ms at 0:00:00.017: frames 20 to 31 cannot be played"


def test_many_parts_are_summed():
    frames = [each for frame in made_frames(25) for each in (frame, None)][:-1]
    notes = left_out(mlpkit.extract, wav(pair(frames)))
    assert len(notes) == 21 and notes[-1].startswith("left out 4 more parts, which last at least 160 ms")


@pytest.mark.parametrize("name", ["truehd.thd", "dts.ts"])
def test_a_format_without_silence_cannot_keep_time(name):
    with pytest.raises(mlpkit.UsageError, match="no way to store silence"):
        written(mlpkit.extract, DATA / name, keep_time=True)
