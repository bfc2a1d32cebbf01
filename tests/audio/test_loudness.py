"""`loudness`, on signals whose answer follows from ITU-R BS.1770, and `dialnorm=measured`."""

import io
import json
import re
import subprocess
from fractions import Fraction

import numpy as np
import pytest

import mlpkit
from mlpkit.audio.meter import Meter
from mlpkit.core.audio import Mix
from tests.audio.streams import audio, decoded, encoded, noise_frames, stereo, tone
from tests.dolby_e import streams as dolby_e
from tests.support import cli, ffmpeg, sample, written

SEVEN_ONE = "L", "R", "C", "LFE", "Lb", "Rb", "Ls", "Rs"


def sine(level, seconds, frequency=997, phase=0, rate=48000):
    return 10 ** (level / 20) * np.sin(2 * np.pi * frequency * np.arange(seconds * rate) / rate + phase)


def metered(signal, sounding=("L", "R"), channels=("L", "R"), rate=48000):
    meter = Meter(Mix(channels, rate, Fraction(rate)))
    meter.add(np.outer(signal, [name in sounding for name in channels]).astype(np.float32))
    meter.finish()
    return meter


def measured(data, **options):
    return mlpkit.loudness(io.BytesIO(data), **options).measurements


@pytest.mark.parametrize(
    ("channel", "loudness"), [("L", -26.01), ("C", -26.01), ("Lb", -26.01), ("Rs", -24.52), ("LFE", None)]
)
def test_each_channel_has_the_standards_weight(channel, loudness):
    meter = metered(sine(-23, 0.6), [channel], SEVEN_ONE)
    assert meter.integrated == (loudness and pytest.approx(loudness, abs=0.02))
    assert meter.true_peak == pytest.approx(-23, abs=0.05)


@pytest.mark.parametrize("rate", [44100, 192000])
def test_a_stereo_tone_measures_its_own_level(rate):
    assert metered(sine(-23, 1, rate=rate), rate=rate).integrated == pytest.approx(-23, abs=0.05)


def test_quiet_passages_are_gated_out_and_the_range_spans_the_rest():
    quiet = sine(-72, 3, rate=16000), sine(-40, 3, rate=16000)
    meter = metered(np.concatenate([*quiet, sine(-23, 20, rate=16000)]), rate=16000)
    assert meter.integrated == pytest.approx(-23, abs=0.15)
    meter = metered(np.concatenate([sine(level, 10, rate=16000) for level in (-20, -30)]), rate=16000)
    assert meter.range == pytest.approx(10, abs=0.1)


@pytest.mark.parametrize("level", [-6, -86])
def test_the_true_peak_lies_between_the_samples(level):
    signal = sine(level, 0.5, 12000, np.pi / 4) * np.hanning(24000)
    assert 20 * np.log10(signal.max()) == pytest.approx(level - 3.01, abs=0.01)
    assert metered(signal).true_peak == pytest.approx(level, abs=0.1)


def test_silence_has_no_figures(tmp_path):
    (tmp_path / "a.dde").write_bytes(dolby_e.made_dde(12, silent=True))
    result = json.loads(cli("loudness", tmp_path / "a.dde", "--json").stdout)
    assert (result["schema"], len(result["measurements"])) == (1, 2)
    assert result["measurements"][1] == {
        "stream": 0,
        "program": 1,
        "presentation": None,
        "channels": ["L", "R"],
        "integrated": None,
        "range": None,
        "true_peak": None,
        "dialnorm": -27,
    }
    assert "whole programme" in cli("loudness", tmp_path / "a.dde").stdout


@pytest.mark.parametrize("codec", ["truehd", "mlp", "dts"])
def test_each_format_is_measured(codec):
    first = measured(stereo(codec))[0]
    assert (first.channels, first.integrated) == (("L", "R"), pytest.approx(-23, abs=0.1))


@pytest.mark.parametrize("name", ["dolby_e/downmix_6ch_2997fps.wav", "truehd/fba_spliced.mlp"])
def test_ffmpeg_measures_the_same(name, tmp_path):
    result, wav = decoded(sample(name))
    (tmp_path / "a.wav").write_bytes(wav)
    ffmpeg("-version")
    command = ["ffmpeg", "-nostdin", "-i", tmp_path / "a.wav", "-af", "ebur128=peak=true", "-f", "null", "-"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    theirs = [float(re.findall(rf"{label}: +(\S+)", log)[-1]) for label in (" I", "Peak")]
    ours = next(
        each
        for each in mlpkit.loudness(sample(name)).measurements
        if each.presentation == result.presentation
    )
    assert [ours.integrated, ours.true_peak] == pytest.approx(theirs, abs=0.1)


def test_each_form_of_a_changing_stream_is_measured_by_itself():
    data = stereo("dts") + encoded("dts", tone(-30))
    assert [(each.channels, round(each.integrated)) for each in measured(data)] == [
        (("L", "R"), -23),
        (("C",), -33),
    ]


def test_each_dolby_e_program_is_set_to_its_own_loudness():
    data = dolby_e.wav(dolby_e.pair(noise_frames(12, (16, 18, None, 23) * 2)))
    output = io.BytesIO()
    notes = mlpkit.edit(io.BytesIO(data), output, {"dialnorm": "measured"}).notes
    loud, quiet, silent, faint = measured(output.getvalue())
    assert loud.integrated - quiet.integrated == pytest.approx(6, abs=0.3)
    assert (loud.dialnorm, quiet.dialnorm) == (round(loud.integrated), round(quiet.integrated))
    assert (silent.dialnorm, faint.dialnorm) == (-27, -31)
    assert "program 2 is silent" in notes[2]
    assert "nearest that it can hold" in notes[3]
    assert np.array_equal(audio(output.getvalue())[0], audio(data)[0])
    only = written(mlpkit.edit, io.BytesIO(data), {"dialnorm": "measured"}, program=1)
    assert [each.dialnorm for each in measured(only)] == [-27, quiet.dialnorm, -27, -27]


def test_truehd_is_set_inside_its_container(tmp_path):
    (tmp_path / "a.thd").write_bytes(stereo(level=-19))
    ffmpeg("-i", tmp_path / "a.thd", "-c", "copy", tmp_path / "a.m2ts")
    assert (
        cli("edit", tmp_path / "a.m2ts", "-o", tmp_path / "b.m2ts", "--set", "dialnorm=measured").exit_code
        == 0
    )
    assert {each.dialnorm for each in mlpkit.loudness(tmp_path / "b.m2ts").measurements} == {-19}


def test_the_16_channel_presentation_is_left_alone(tmp_path):
    data = sample("truehd/fba_atmos_cbi.mlp").read_bytes() * 5
    notes = mlpkit.edit(io.BytesIO(data), tmp_path / "a.thd", {"dialnorm": "measured"}).notes
    *set_anew, atmos = mlpkit.info(tmp_path / "a.thd").streams[0].presentations
    assert [each.dialnorm for each in set_anew] == [round(each.integrated) for each in measured(data)]
    assert atmos.dialnorm == -31
    assert any("left as it is: the 16ch presentation" in note for note in notes)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: stereo("mlp"), "no dialnorm"),
        (lambda: stereo("dts"), "no setting 'dialnorm'"),
        (lambda: stereo() + stereo(rate=96000, seconds=0.1), "no one dialnorm fits"),
    ],
)
def test_what_cannot_take_a_measured_dialnorm_is_refused(make, message):
    with pytest.raises(mlpkit.UsageError, match=message):
        written(mlpkit.edit, io.BytesIO(make()), {"dialnorm": "measured"})


def test_readings_that_ffmpeg_prints_equal_those_on_its_frames(monkeypatch):
    signal = np.concatenate([sine(level, 4, rate=16000) for level in (-20, -30)])
    usual = metered(signal, rate=16000)
    monkeypatch.setattr("mlpkit.audio.ffmpeg.frames_have_metadata", lambda: False)
    printed = metered(signal, rate=16000)
    assert (printed.integrated, printed.range) == (usual.integrated, usual.range) and usual.range > 5


def test_an_expected_loudness_is_held_to_the_tenth_that_a_meter_shows():
    data = stereo()
    (level,) = {each.integrated for each in measured(data)}
    assert level != round(level, 1)
    for least, is_met in (round(level, 1), True), (round(level + 0.1, 1), False):
        report = mlpkit.verify(data, expect={"loudness": {"min": least, "max": least}})
        assert {row.ok for row in report.expectations} == {is_met}
