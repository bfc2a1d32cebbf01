"""Plain PCM is measured as a stream is, whole or in part."""

import re
import subprocess

import numpy as np
import pytest

import mlpkit
from tests.audio.streams import noise_frames, stereo
from tests.dolby_e.streams import pair, wav
from tests.expectations.deliveries import delivery, tone
from tests.support import ffmpeg, written


def figures(source, **options):
    (measurement,) = mlpkit.loudness(source, **options).measurements
    return measurement.integrated, measurement.true_peak


@pytest.mark.parametrize(
    ("name", "codec"),
    [
        ("a.wav", "pcm_s16le"),
        ("a.wav", "pcm_s32le"),
        ("a.wav", "pcm_f32le"),
        ("a.aiff", "pcm_s24be"),
        ("a.mov", "pcm_s24le"),
    ],
)
def test_against_ffmpeg(name, codec, tmp_path):
    channels = "|".join(f"0.0{number + 2}*sin({700 * (number + 1)}*t)" for number in range(6))
    ffmpeg(
        "-f", "lavfi", "-i", f"aevalsrc={channels}:c=5.1:s=48000:d=1", "-c:a", codec, path := tmp_path / name
    )
    command = "ffmpeg", "-nostdin", "-i", path, "-af", "ebur128=peak=true", "-f", "null", "-"
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    theirs = [float(re.findall(rf"{label}: +(\S+)", log)[-1]) for label in (" I", "Peak")]
    assert figures(path) == pytest.approx(theirs, abs=0.1)


def test_a_decoded_wav_measures_as_its_stream():
    source = wav(pair(noise_frames(config=0)))
    coded = mlpkit.loudness(source).measurements[0]
    assert figures(written(mlpkit.decode, source))[0] == pytest.approx(coded.integrated, abs=0.1)


def test_a_part_is_measured():
    pcm = wav(np.vstack([tone(25, -10), tone(25, -30)]))
    assert figures(pcm, start=1) == pytest.approx((-30, -30), abs=0.1)
    assert figures(pcm, end="0:01") == pytest.approx((-10, -10), abs=0.1)
    coded = stereo(level=-10) + stereo(level=-30)
    assert mlpkit.loudness(coded, start=1.0).measurements[0].integrated == pytest.approx(-30, abs=0.1)


def test_a_group_may_span_tracks(tmp_path):
    for name, level in (("a.wav", -20), ("b.wav", -26)):
        (tmp_path / name).write_bytes(wav(tone(25, level)))
    inputs = "-i", tmp_path / "a.wav", "-i", tmp_path / "b.wav", "-map", 0, "-map", 1
    ffmpeg(*inputs, "-c", "copy", tmp_path / "both.mkv")
    one_track = wav(np.column_stack([tone(25, -20)[:, 0], tone(25, -26)[:, 0]]))
    assert figures(tmp_path / "both.mkv", channels="2-3") == pytest.approx(figures(one_track), abs=0.01)


def test_a_group_beside_dolby_e():
    source = delivery("MOV")
    assert figures(source, channels="1-2", start="10:00:00:00")[0] == pytest.approx(-23, abs=0.1)
    with pytest.raises(mlpkit.UsageError, match="no plain PCM on channel 3"):
        mlpkit.loudness(source, channels="2-3")
    with pytest.raises(mlpkit.UsageError, match="no PCM on channel 5"):
        mlpkit.loudness(source, channels=[1, 5])
