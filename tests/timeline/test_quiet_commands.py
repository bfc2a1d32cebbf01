"""A command that loses, moves, pads or covers up anything says so."""

import io
import os
import struct

import pytest

import mlpkit
from tests.audio.streams import audio, decoded, encoded, noise_frames, stereo, tone
from tests.dolby_e import streams as dolby_e
from tests.support import fault, frames_of, written
from tests.truehd.streams import through_ffmpeg


def notes_of(function, source, *arguments, **options):
    return " | ".join(function(source, io.BytesIO(), *arguments, **options).notes)


def heard_dolby_e(count=6):
    return dolby_e.wav(dolby_e.pair(noise_frames(count)))


def dtshd(stream, frames, delay=1024, samples=2048):
    presentation = struct.pack(
        ">BH3sIHBIHH", 0, 0, (48000).to_bytes(3, "big"), frames, 512, 0, samples, 2, delay
    )
    chunks = (b"DTSHDHDR", bytes(16)), (b"AUPR-HDR", presentation), (b"STRMDATA", stream)
    return b"".join(name + struct.pack(">Q", len(body)) + body for name, body in chunks)


def test_a_new_format_on_a_new_clock_is_never_written_under_the_old_header():
    parts = stereo(seconds=0.5), encoded("truehd", *[tone(-20)] * 6, seconds=0.25, rate=96000)
    joined = b"".join(through_ffmpeg(part, "-c", "copy", suffix=".m2ts") for part in parts)
    first, _ = decoded(joined)
    assert (len(first.channels), first.samples, first.rest) == (2, 24000, pytest.approx(0.5, abs=1e-3))
    rest, wav = decoded(joined, start=first.rest)
    assert (len(rest.channels), rest.sample_rate, rest.samples, rest.rest) == (6, 96000, 24000, None)
    assert wav.endswith(decoded(parts[1])[1][-24000 * 18 :])


def test_the_second_title_of_a_disc():
    first, _ = decoded(fault("discs/two_titles.AOB"))
    rest, _ = decoded(fault("discs/two_titles.AOB"), start=first.rest)
    assert (len(first.channels), len(rest.channels), rest.samples) == (6, 2, 192_000)


def test_decode_says_that_the_audio_ends_before_the_cut_does():
    assert "ends early, at 0:00:00.240, 160 ms before" in notes_of(
        mlpkit.decode, heard_dolby_e(), start=0, end=0.4
    )
    assert notes_of(mlpkit.decode, heard_dolby_e(), start=0, end=0.24) == ""


def test_decode_leaves_out_the_codec_delay_that_a_file_states():
    stream = b"".join(frame.data for frame in frames_of(stereo("dts"))[:7])
    assert (audio(dtshd(stream, 7))[0] == audio(stream)[0][1024:3072]).all()
    assert "2,048 samples after a delay of 1,024" in notes_of(mlpkit.decode, dtshd(stream, 7))
    assert decoded(2 * dtshd(stream, 7))[0].samples == 14 * 512 - 1024, "a joined file is not cut off"


def test_a_real_codec_delay():
    assert decoded(fault("alarms/codec_delay.dtshd"))[0].samples == 2048


WRITERS = {
    "extract": lambda source, output, **options: mlpkit.extract(source, output, **options),
    "edit": lambda source, output, **options: mlpkit.edit(source, output, {"dialnorm": -20}, **options),
    "mux": lambda source, output, **options: mlpkit.mux(source, output, **options),
    "decode": lambda source, output, **options: mlpkit.decode(source, output, **options),
}


@pytest.mark.parametrize("command", WRITERS)
def test_an_input_that_is_cut_short_is_named(command):
    assert "of 69,120 bytes of audio are present" in notes_of(WRITERS[command], heard_dolby_e()[:40_000])


@pytest.mark.parametrize("command", WRITERS)
def test_an_input_that_shrinks_is_an_error(command, tmp_path):
    (path := tmp_path / "in.wav").write_bytes(heard_dolby_e() + bytes(2 << 20))
    with pytest.raises(mlpkit.ReadError, match="became shorter"):
        WRITERS[command](path, tmp_path / "out", progress=lambda *_: os.truncate(path, 1 << 20))
    assert os.listdir(tmp_path) == ["in.wav"]


def test_an_input_that_grows_during_an_edit_is_not_called_shorter(tmp_path):
    dde = written(mlpkit.extract, heard_dolby_e())
    (path := tmp_path / "in.dde").write_bytes(dde * 20)

    def grow(*_):
        if path.stat().st_size == 20 * len(dde):
            path.write_bytes(dde * 40)

    with pytest.raises(mlpkit.ReadError, match="grew while"):
        mlpkit.edit(path, tmp_path / "out", {"dialnorm": -20}, progress=grow)


@pytest.mark.parametrize("command", WRITERS)
def test_an_output_that_appears_meanwhile_is_kept(command, tmp_path):
    output = tmp_path / "out"
    with pytest.raises(mlpkit.WriteError, match="appeared while"):
        WRITERS[command](heard_dolby_e(), output, progress=lambda *_: output.write_bytes(b"theirs"))
    assert (output.read_bytes(), os.listdir(tmp_path)) == (b"theirs", ["out"])
    WRITERS[command](heard_dolby_e(), output, force=True, progress=lambda *_: output.write_bytes(b"theirs"))
    assert output.read_bytes().startswith((b"RIFF", b"\0"))


def test_decode_says_what_it_wrote_under_another_name(tmp_path):
    assert mlpkit.decode(heard_dolby_e(), tmp_path / "x.mxf").notes == (
        "the output is a WAV, whatever its name",
    )
