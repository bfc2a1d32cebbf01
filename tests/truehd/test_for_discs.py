"""Repeated units, and the AC-3 companion that a Blu-ray needs."""

import io

import numpy as np
import pytest

import mlpkit
from tests.audio.streams import audio, encoded, stereo, tone
from tests.support import DATA, fault, fired, frames_of, written
from tests.truehd import streams
from tests.truehd.streams import ac3_frames, blu_ray, interleaved, through_ffmpeg

CLICKS = "0.5*sin(2*PI*1000*t)*exp(-400*mod(t\\,0.3))"


def units(stream):
    return [frame.data for frame in frames_of(stream)]


def with_repeats(stream, *rows):
    return b"".join(data * (1 + rows.count(row)) for row, data in enumerate(units(stream)))


@pytest.mark.parametrize("rows", [(5,), (16,), (5, 5, 200), (599,)])
def test_repeats_are_named_and_dropped_only_when_asked(rows):
    stream = stereo(seconds=0.5)
    repeated = with_repeats(stream, *rows)
    assert fired(repeated, "error") == {"truehd.repeat": len(rows)}
    result = mlpkit.edit(repeated, output := io.BytesIO(), {"repeats": "drop"})
    assert output.getvalue() == stream and "repeat" in " ".join(result.notes)
    assert written(mlpkit.extract, repeated) == repeated
    assert len(written(mlpkit.edit, repeated, {"dialnorm": -20})) == len(repeated)


def test_silence_is_no_repeat():
    assert "truehd.repeat" not in fired(encoded("truehd", "0", "0"))


def test_repeats_cannot_be_dropped_inside_a_container():
    with pytest.raises(mlpkit.UsageError, match="extract"):
        written(mlpkit.edit, blu_ray(units(with_repeats(stereo(seconds=0.5), 5))), {"repeats": "drop"})


def test_the_repeats_among_the_faults():
    source = fault("discs/repeated_unit.thd")
    assert [each.frame for each in mlpkit.verify(source).findings if each.rule == "truehd.repeat"] == [
        257,
        642,
    ]
    assert len(frames_of(written(mlpkit.edit, source, {"repeats": "drop"}))) == 900


@pytest.mark.parametrize("wrap", [blu_ray, b"".join], ids=["m2ts", "raw"])
@pytest.mark.parametrize(("frames", "is_wanting"), [(0, True), (12, True), (13, False), (16, False)])
def test_a_disc_wants_a_companion_as_long_as_its_truehd(wrap, frames, is_wanting):
    data = wrap(interleaved(units(stereo(seconds=0.5)), ac3_frames(0.6)[:frames]))
    assert ("truehd.companion" in fired(data, "warning", profile="bluray")) == is_wanting
    assert "truehd.companion" not in fired(data)


@pytest.mark.parametrize("name", ["no_companion", "short_companion"])
def test_the_companions_among_the_faults(name):
    assert "truehd.companion" in fired(fault(f"discs/{name}.m2ts"), "warning", profile="bluray")


def companion_of(both, channels):
    pcm = through_ffmpeg(written(mlpkit.extract, both, stream=1), "-f", "f32le", input_format="ac3")
    return np.frombuffer(pcm, np.float32).reshape(-1, channels)


@pytest.mark.parametrize(("channels", "rate"), [(2, 48000), (6, 48000), (2, 96000)])
def test_an_encoded_companion_is_in_sync_and_in_the_same_channels(channels, rate):
    signals = [f"{CLICKS}*{1 - index / 8}" if index != 3 else tone(-20, 50) for index in range(channels)]
    source = encoded("truehd", *signals, rate=rate)
    both = written(mlpkit.mux, source, settings={"companion": "encode"})
    assert written(mlpkit.extract, both) == source and "truehd.companion" not in fired(both, profile="bluray")
    wanted = audio(source)[0][:: rate // 48000]
    heard = companion_of(both, channels)
    assert 0 <= len(heard) - len(wanted) < 1536
    error = (heard[: len(wanted)] - wanted)[2000:-2000]
    assert np.all(error.std(axis=0) < 0.05 * wanted.std(axis=0))


def test_a_silent_companion():
    both = written(mlpkit.mux, DATA / "truehd.thd", settings={"companion": "silent"})
    assert np.abs(companion_of(both, 1)).max() < 1e-5 and not fired(both, "warning", profile="bluray")


def test_a_companion_at_a_rate_that_no_disc_has_is_refused():
    with pytest.raises(mlpkit.UsageError, match="44100 Hz"):
        written(mlpkit.mux, [stereo(), streams.encoded("ac3", rate=44100)])


def test_a_companion_is_either_given_or_made():
    with pytest.raises(mlpkit.UsageError, match="two inputs"):
        written(mlpkit.mux, [stereo(), b"".join(ac3_frames())], settings={"companion": "silent"})
