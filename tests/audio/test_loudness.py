"""`loudness`, on coded streams, and `dialnorm=measured`."""

import io
import json
import re
import subprocess

import numpy as np
import pytest

import mlpkit
from tests.audio.streams import audio, decoded, encoded, noise_frames, stereo, tone
from tests.dolby_e import streams as dolby_e
from tests.support import DATA, cli, ffmpeg, sample, written


def measured(data, **options):
    return mlpkit.loudness(io.BytesIO(data), **options).measurements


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
        "bits": None,
        "file_channels": None,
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


def test_the_16_channel_presentation_is_measured_unrendered(extension):
    output = io.BytesIO()
    notes = mlpkit.edit(DATA / "truehd.thd", output, {"dialnorm": "measured"}).notes
    levels = [each.dialnorm for each in mlpkit.info(output.getvalue()).streams[0].presentations]
    assert levels == [round(each.integrated) for each in measured(output.getvalue())] == [-26, -25, -26, -27]
    assert "with each object as a front channel" in notes[3]
    assert "not as a renderer would play it" in mlpkit.loudness(DATA / "truehd.thd").notes[0]


def test_without_the_extension_the_16_channel_presentation_is_left_alone(no_extension, tmp_path):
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


def test_a_steady_tone_has_no_range_though_its_codec_fades_it_in(backend):
    (measurement,) = measured(stereo("dts", seconds=3.2))
    assert measurement.range == 0


@pytest.mark.parametrize(
    ("codec", "options", "bits"), [("mlp", ("-sample_fmt", "s16"), 16), ("dts", (), None)]
)
def test_the_bits_in_use_are_counted_in_lossless_audio(codec, options, bits):
    coding = "-c:a", {"dts": "dca"}.get(codec, codec), *options, "-strict", "-2", "-f", codec, "-"
    assert measured(ffmpeg("-f", "lavfi", "-i", "sine=r=48000:d=0.1", *coding))[0].bits == bits


@pytest.mark.parametrize(("name", "bits"), [("core_51_24_48_768_0", None), ("xll_71_24_96_768", 24)])
def test_of_dts_only_master_audio_has_its_bits_counted(name, bits):
    assert mlpkit.loudness(sample(f"dts/{name}.dtshd")).measurements[0].bits == bits


def test_an_expected_loudness_is_held_to_the_tenth_that_a_meter_shows():
    data = stereo(level=-23.03)
    (level,) = {each.integrated for each in measured(data)}
    assert level != round(level, 1)
    for least, is_met in (round(level, 1), True), (round(level + 0.1, 1), False):
        report = mlpkit.verify(data, expect={"loudness": {"min": least, "max": least}})
        assert {row.ok for row in report.expectations} == {is_met}
