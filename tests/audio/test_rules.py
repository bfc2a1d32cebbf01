"""The rules of `verify --decode`."""

import io
import math
import random

import pytest

import mlpkit
from mlpkit.audio.listening import LOUDNESS_CHART
from mlpkit.core import kernels
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.dolby_e import build_frames
from mlpkit.truehd.audio.lossless import next_checks
from tests.audio.streams import audio, encoded, noise_frames, stereo, tone, with_changed_unit
from tests.dolby_e import streams as dolby_e
from tests.support import cli, fault, flipped, frames_of, sample, written

AUDIO_RULES = "undecodable", "lossless-check", "meter-mismatch"


def found(data, *names):
    """The frames at which each of some rules fires."""
    source = io.BytesIO(data) if isinstance(data, bytes) else data
    every = dolby_e.found(source, decode=True)
    return {id: frames for id, frames in every.items() if id.endswith(names or AUDIO_RULES)}


def with_dialnorm(data, level):
    return written(mlpkit.edit, io.BytesIO(data), {"dialnorm": level})


@pytest.mark.parametrize(
    "name",
    [
        "truehd/fba_spliced.mlp",
        "truehd/fba_atmos_cbi.mlp",
        "truehd/fbb_6ch.mlp",
        "dolby_e/latency_25fps.wav",
        "dolby_e/partial_dropout_25fps.wav",
        "dts/xll_71_24_96_768.dtshd",
        "dts/sample_dts_express.ts",
        "dts_more/dts_term_5_frames.bin",
    ],
)
def test_real_streams_raise_no_alarm(name):
    assert found(sample(name)) == {}


def test_changed_truehd_audio_fails_only_when_decoded(backend, tmp_path):
    path = tmp_path / "a.thd"
    path.write_bytes(with_changed_unit(stereo("mlp"), 20, lambda blocks: flipped(blocks, 4 * len(blocks))))
    assert found(stereo("mlp")) == {}
    assert found(path) == {"truehd.lossless-check": [32]}
    assert cli("verify", path).exit_code == 0
    run = cli("verify", path, "--decode")
    assert (run.exit_code, "truehd.lossless-check" in run.stdout) == (1, True)
    assert "truehd.lossless-check" not in mlpkit.verify(path, decode=True, ignore=["truehd.lossless*"]).counts


def test_a_change_of_dialnorm_hides_no_failed_check():
    data = with_changed_unit(stereo(), 20, lambda blocks: flipped(blocks, 4 * len(blocks)))
    at = frames_of(data)[32].offset
    report = mlpkit.verify(io.BytesIO(data[:at] + with_dialnorm(data, -20)[at:]), decode=True)
    assert report.counts["truehd.lossless-check"] == 1
    assert "truehd.dialnorm-loudness" not in report.counts
    assert any("dialnorm of the 2ch presentation changes" in each for each in report.unchecked)


def test_a_join_excuses_the_lossless_check():
    frames = frames_of(stereo())
    assert found(stereo()[: frames[40].offset] + stereo()[frames[160].offset :]) == {}


def test_a_refused_truehd_unit_gives_one_finding(backend):
    data = with_changed_unit(stereo(), 20, lambda blocks: bytes(len(blocks)))
    assert found(data) == {"truehd.undecodable": [20]}


def test_a_failed_checksum_is_not_reported_again():
    report = mlpkit.verify(
        io.BytesIO(flipped(stereo(), 8 * (frames_of(stereo())[20].offset + 20))), decode=True
    )
    assert not [id for id in report.counts if id.endswith(AUDIO_RULES)]
    assert any("12 frames could not be decoded" in each for each in report.unchecked)


@pytest.mark.parametrize("name", ["fba_spliced.mlp", "fba_atmos_cbi.mlp"])
def test_the_next_check_is_the_one_that_the_encoder_stored(name, backend):
    frames = frames_of(sample(f"truehd/{name}"))
    first, second = [frame.index for frame in frames if frame.major_sync_info][-2:]
    segments = frames[second].segments[: 4 if kernels.has_extension() else 3]
    data = as_bytes(b"".join(frame.data for frame in frames[first:second]))
    starts = ints([frame.offset - frames[first].offset for frame in frames[first:second]])
    assert next_checks(data, starts, False) == dict(
        enumerate(each.restart_header.lossless_check for each in segments)
    )


def test_a_refused_dolby_e_frame_gives_one_finding():
    frames = noise_frames(6)
    frames[3] = dolby_e.made_frames(6, config=6)[3]
    assert found(dolby_e.dde(frames)) == {"dolby_e.undecodable": [3]}


def test_a_refused_dts_unit_gives_one_finding():
    data = stereo("dts")
    assert found(data) == {}
    at = frames_of(data)[9].offset + 30
    assert found(data[:at] + random.Random(0).randbytes(400) + data[at + 400 :]) == {"dts.undecodable": [9]}


@pytest.mark.parametrize(("error", "frames"), [(2, []), (-2, []), (4, [1]), (-4, [1])])
def test_dolby_e_audio_is_held_to_its_meters(error, frames):
    level = 20 * math.log10(audio(dolby_e.dde(noise_frames(5)))[0].std())
    assert found(dolby_e.dde(noise_frames(5, rms=level + error))).get("dolby_e.meter-mismatch", []) == frames


def test_dolby_e_that_was_silenced_under_its_meters_is_found():
    frames = noise_frames(8, rms=-22)
    frames[4] = noise_frames(8, (16,) * 7 + (None,), rms=-22)[4]
    (finding,) = mlpkit.verify(io.BytesIO(dolby_e.dde(frames)), decode=True).by_rule()[
        "dolby_e.meter-mismatch"
    ]
    assert (finding.frame, finding.severity) == (4, "warning")
    assert "channel R of program 3" in finding.message


def test_blank_meters_are_named_as_unchecked():
    report = mlpkit.verify(io.BytesIO(dolby_e.dde(noise_frames(3))), decode=True)
    assert "dolby_e.meter-mismatch" not in report.counts
    assert any("no meters" in each for each in report.unchecked)


@pytest.mark.parametrize(("level", "fires"), [(-23, False), (-23.2, True), (-19, False), (-18.8, True)])
def test_truehd_dialnorm_may_be_2_lu_from_the_loudness(level, fires):
    data = with_dialnorm(encoded("truehd", tone(level), tone(level), seconds=0.5), -21)
    assert bool(found(data, "truehd.dialnorm-loudness")) == fires


def test_dolby_e_dialnorm_is_a_warning_for_each_program_that_sounds():
    data = dolby_e.dde(noise_frames(12, (16, None, None, None) * 2))
    level = mlpkit.loudness(io.BytesIO(data)).measurements[0].integrated
    report = mlpkit.verify(io.BytesIO(with_dialnorm(data, round(level) - 3)), decode=True)
    (finding,) = report.by_rule()["dolby_e.dialnorm-loudness"]
    assert (finding.severity, report.loudness[0].integrated) == ("warning", level)
    assert found(with_dialnorm(data, round(level) - 1), "dialnorm-loudness") == {}


def test_the_report_plots_loudness_only_when_asked_to_decode():
    for decode in (False, True):
        page = io.BytesIO()
        report = mlpkit.verify(io.BytesIO(stereo()), decode=decode, html=page)
        charts = [chart for chart in report.charts if chart.title == LOUDNESS_CHART]
        assert (len(charts), bool(report.loudness), b"LUFS" in page.getvalue()) == (decode,) * 3
    assert charts[0].lines[0].high[-1] == pytest.approx(-23, abs=0.1)


@pytest.mark.parametrize(("level", "frames"), [(-54.2, []), (-53.8, [1])])
def test_an_lfe_channel_may_stray_twice_as_far_from_its_meter(level, frames):
    """Its audio counts as -60 dBFS, and that of the others is at the level of the meters."""
    exponents = (27,) * 8
    others = 20 * math.log10(audio(dolby_e.dde(noise_frames(5, exponents, config=0)))[0][:, 0].std())
    assert others == pytest.approx(-54, abs=2)
    data = dolby_e.dde(noise_frames(5, exponents, rms=level, config=0))
    assert found(data).get("dolby_e.meter-mismatch", []) == frames


def test_dolbys_own_lfe_raises_no_alarm():
    assert found(fault("alarms/meter_false_alarm.wav")) == {}


@pytest.mark.parametrize("depth", [16, 20, 24])
def test_dolby_e_of_every_depth_is_decoded(depth):
    data = b"".join(build_frames(3, bit_depth=depth, keyed=True))
    report = mlpkit.verify(data, decode=True)
    assert report.loudness and found(data) == {}
