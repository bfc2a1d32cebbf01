"""`extract` and `mux`, against Dolby's own conversions of the same streams."""

import json

import numpy as np
import pytest

import mlpkit
from tests.dolby_e import streams
from tests.dolby_e.streams import (
    bare,
    built,
    dde,
    decoded,
    essentials,
    found,
    made_dde,
    made_frames,
    made_wav,
    pair,
    real,
    wav,
    with_dropouts,
)
from tests.dolby_e.test_sync import CARRIERS, sixteen_channels
from tests.support import frames_of, tool, written


def samples_of(data):
    return data[data.index(b"data") + 8 :]


@pytest.mark.parametrize("name", ["latency_25fps.wav", "latency_25fps.pcm", "smpte337m_2997fps.wav"])
def test_extract_gives_dolbys_dde(name):
    assert written(mlpkit.extract, real(name)) == real(name[:-3] + "dde")


@pytest.mark.parametrize("name", ["latency_25fps", "smpte337m_2997fps"])
def test_mux_gives_dolbys_samples(name):
    data = written(mlpkit.mux, real(f"{name}.dde"), {"guard_band": 0, "pcm_bits": 24})
    assert samples_of(data) == samples_of(real(f"{name}.wav"))


def assert_mux_passes_every_rule_and_other_tools(frames, guard_band, tmp_path):
    data = written(mlpkit.mux, frames)
    report = mlpkit.verify(data)
    band = report.streams[0].guard_band
    assert (report.counts, band.min_samples, band.max_samples) == ({}, guard_band, guard_band)
    assert written(mlpkit.extract, data) == frames
    assert decoded(tmp_path, data)
    tracks = json.loads(tool("mediainfo", "--Output=JSON", tmp_path / "decoded.wav"))["media"]["track"]
    assert tracks[1]["Format"] == "Dolby E"


@pytest.mark.parametrize(
    ("name", "guard_band"),
    [
        ("latency_2398fps", 47),
        ("latency_24fps", 47),
        ("latency_25fps", 35),
        ("smpte337m_2997fps", 33),
        ("latency_30fps", 33),
    ],
)
def test_mux_of_dolbys_frames_passes_every_rule_and_other_tools(name, guard_band, tmp_path):
    assert_mux_passes_every_rule_and_other_tools(real(f"{name}.dde"), guard_band, tmp_path)


@pytest.mark.parametrize(("rate", "guard_band"), [(23.976, 47), (24, 47), (25, 35), (29.97, 33), (30, 33)])
def test_mux_by_default_passes_every_rule_and_other_tools(rate, guard_band, tmp_path):
    assert_mux_passes_every_rule_and_other_tools(made_dde(rate=rate, silent=True), guard_band, tmp_path)


@pytest.mark.parametrize("carrier", CARRIERS)
def test_keyed_frames_come_out_of_every_carrier(carrier):
    keyed = [streams.rebuilt(frame, 20, seed) for seed, frame in enumerate(made_frames(2))]
    data = CARRIERS[carrier](keyed, 20)
    assert written(mlpkit.extract, data) == dde(keyed)
    assert written(mlpkit.extract, data, bare=True) == bare(made_frames(2))
    assert samples_of(written(mlpkit.extract, data, suffix=".wav")) == streams.pcm(pair(keyed))


def test_one_pair_of_many_becomes_a_stereo_wav_with_its_guard_band():
    samples = np.roll(sixteen_channels(), 9, axis=0)
    data = written(mlpkit.extract, wav(samples), stream=0, suffix=".wav")
    assert samples_of(data) == streams.pcm(samples[:, 1:3])


def test_spare_words_are_kept_except_in_bare_frames(tmp_path):
    frames = [streams.unpacked(frame) for frame in built(3)]
    data = dde([[*frame, 0xFFFFF, 7] for frame in frames])
    assert written(mlpkit.extract, written(mlpkit.mux, data)) == data
    assert frames_of(data)[0].spare == bytes.fromhex("fffff00007")
    assert "left out" in mlpkit.extract(data, tmp_path / "bare", bare=True).notes[0]
    assert (tmp_path / "bare").read_bytes() == bare(frames)


def test_a_cut_by_time():
    assert written(mlpkit.extract, made_dde(26), start=0.2, end=0.4) == dde(made_frames()[5:10])


@pytest.mark.parametrize(("name", "intact"), [(None, 5), ("partial_dropout_25fps.wav", 89)])
def test_damaged_frames_are_kept_or_left_out(name, intact):
    original = real(name) if name else with_dropouts(2, 3, 6)
    assert found(written(mlpkit.extract, original), "error") == found(original, "error") != {}
    report = mlpkit.verify(written(mlpkit.extract, original, skip_damaged=True, suffix=".wav"))
    assert report.ok and report.streams[0].frames == intact


def test_a_keyed_frame_with_damaged_metadata_stays_as_it_was():
    frames = [streams.unpacked(frame) for frame in built(3, keyed=True)]
    frames[1][9] ^= 1
    data = written(mlpkit.extract, dde(frames), bare=True)
    assert bare(frames[1:2]) in data


def test_mux_follows_a_change_of_rate_and_depth():
    data = written(mlpkit.mux, made_dde(7, depth=16, rate=29.97) + made_dde(config=6))
    assert found(data).keys() == {"dolby_e.change", "dolby_e.frame-count"}
    assert [frame.guard_band for frame in frames_of(data)] == [33] * 7 + [35] * 10


def test_several_streams_share_a_wav():
    sources = [made_dde(config=6), made_dde(26, config=11), made_wav(rate=29.97, guard=0)]
    report = mlpkit.verify(written(mlpkit.mux, sources))
    # The two shorter streams stop before the file does.
    assert sorted((each.rule, each.stream) for each in report.findings) == [
        ("dolby_e.coverage", 0),
        ("dolby_e.coverage", 2),
        ("dolby_e.padding", 0),
        ("dolby_e.padding", 2),
    ]
    assert [each.pcm_channels for each in report.streams] == [(1, 2), (3, 4), (5, 6)]
    assert list(map(essentials, report.streams)) == [
        essentials(mlpkit.info(each).streams[0]) for each in sources
    ]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"pcm_bits": 16}, "cannot hold"),
        ({"pcm_bits": 20}, "pcm_bits takes 16"),
        ({"guard_band": 95}, "at most 94"),
    ],
    ids=str,
)
def test_mux_refuses_what_cannot_work(settings, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        written(mlpkit.mux, made_dde(), settings)


def test_wrong_outputs_and_inputs_are_refused():
    data = built(1)[0]
    with pytest.raises(mlpkit.UsageError, match="--bare"):
        written(mlpkit.extract, data, bare=True, suffix=".wav")
    with pytest.raises(mlpkit.UsageError, match="into a WAV"):
        written(mlpkit.mux, data, suffix=".ts")
    with pytest.raises(mlpkit.UsageError, match="holds no Dolby E"):
        written(mlpkit.mux, [data, b"other"])
