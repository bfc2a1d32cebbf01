"""`decode` and `Stream.audio`, against ffmpeg and against signals that are known."""

import io
import struct
import subprocess
import sys
from contextlib import nullcontext

import numpy as np
import pytest

import mlpkit
from mlpkit.audio import playing, speakers
from mlpkit.core.stream import reader
from mlpkit.files import source as sources
from tests.audio.streams import (
    audio,
    chunks,
    decoded,
    encoded,
    noise_frames,
    stereo,
    strongest,
    through_ffmpeg,
    tone,
    with_changed_unit,
)
from tests.carriers import ebml
from tests.dolby_e import streams as dolby_e
from tests.dts import streams as dts
from tests.support import ROOT, cli, fault, ffmpeg, flipped, frames_of, sample, written

TONES = {"L": 1000, "R": 4000, "C": 2000, "LFE": 100, "Ls": 8000, "Rs": 500, "Bsl": 12000, "Bsr": 15000}
SIX_TONES = tuple(tone(-20, frequency) for frequency in (300, 500, 700, 60, 1100, 1300))


def wrote(path, data):
    path.write_bytes(data)
    return path


@pytest.mark.parametrize(
    "name",
    [
        "truehd/fba_atmos_cbi.mlp",
        "dts/xll_71_24_96_768.dtshd",
        "dts/test-139.ts",
    ],
)
def test_lossless_audio_equals_ffmpegs(name, tmp_path):
    path = without_header(sample(name), tmp_path) if name.endswith(".dtshd") else sample(name)
    assert chunks(decoded(path)[1])[b"data"] == through_ffmpeg(path)


def without_header(dtshd, folder):
    """Only newer versions of ffmpeg leave out the codec delay that the header states."""
    return wrote(folder / "plain.dts", written(mlpkit.extract, dtshd))


@pytest.mark.parametrize(("presentation", "layout"), [("2ch", "stereo"), ("6ch", "5.1(side)")])
def test_a_smaller_presentation_equals_ffmpegs(presentation, layout):
    path = sample("truehd/fba_atmos_cbi.mlp")
    result, wav = decoded(path, presentation=presentation)
    assert result.presentation == presentation
    assert chunks(wav)[b"data"] == through_ffmpeg(path, "-downmix", layout)


def test_a_bed_of_16_channels_is_in_the_order_of_a_wav_file(extension):
    path = sample("truehd/fba_atmos_cbi.mlp")
    assert decoded(path)[0].notes == ("took the 8ch presentation; --presentation 16ch gives more channels",)
    assert (
        " ".join(decoded(path, presentation="16ch")[0].channels)
        == "L R C LFE Lb Rb Ls Rs Tfl Tfr Tbl Tbr Lw Rw Tsl Tsr"
    )


def test_the_last_unit_of_dvd_audio_is_decoded_though_ffmpeg_refuses_it(backend):
    result, _ = decoded(sample("truehd/fbb_6ch.mlp"))
    assert (result.samples, result.silences) == (
        mlpkit.info(sample("truehd/fbb_6ch.mlp")).streams[0].samples,
        (),
    )


@pytest.mark.parametrize("codec", ["truehd", "mlp", "dts"])
def test_each_channel_comes_out_in_its_place(codec, backend, tmp_path):
    layout = "5.1" if codec == "mlp" else None
    data = encoded(codec, *SIX_TONES, seconds=0.5, layout=layout)
    samples, block = audio(data)
    assert block.channels == ("L", "R", "C", "LFE", "Ls", "Rs")
    assert strongest(samples, 48000) == pytest.approx([300, 500, 700, 60, 1100, 1300], abs=3)
    wav = decoded(io.BytesIO(data))[1]
    assert struct.unpack_from("<I", chunks(wav)[b"fmt "], 20) == (0x60F,)
    if codec != "dts":
        assert chunks(wav)[b"data"] == through_ffmpeg(wrote(tmp_path / "in", data), "-f", codec)


@pytest.mark.parametrize("name", ["x96_xch_61_24_96_3840", "xxch_71_24_48_2046"])
def test_lossy_dts_has_ffmpegs_channel_order(name, tmp_path):
    samples, _ = audio(path := without_header(sample(f"dts/{name}.dtshd"), tmp_path))
    theirs = np.frombuffer(through_ffmpeg(path, output="f32le"), "<f4")
    assert np.abs(samples.ravel() - theirs).max() < 1e-5


def test_the_spoken_channels_come_in_turn():
    with mlpkit.open(sample("truehd/channel_ID_8ch_96k.mlp")) as media:
        onsets = {}
        for block in media.streams[0].audio(end=23):
            for name, peak in zip(block.channels, np.abs(block.samples[::16]).max(axis=0), strict=True):
                if peak > 0.01:
                    onsets.setdefault(name, block.position)
    assert list(onsets) == ["L", "C", "R", "Rs", "Rb", "Lb", "Ls", "LFE"]


def downmix(form, folder):
    path = sample("dolby_e/downmix_8ch_2997fps.wav")
    if form == "wav":
        return path
    if form == "keyed":
        frames = [dolby_e.unpacked(frame.data) for frame in frames_of(path)[:12]]
        return io.BytesIO(dolby_e.dde([dolby_e.rebuilt(frame, seed=at) for at, frame in enumerate(frames)]))
    video = "-f", "lavfi", "-i", "color=s=64x64:r=30000/1001:d=1", "-c:v", "mpeg2video"
    second_pair = "-af", "pan=4c|c2=c0|c3=c1", "-c:a", "pcm_s24le"
    ffmpeg("-i", path, *video, *second_pair, "-timecode", "10:00:00:00", "-shortest", folder / "a.mxf")
    return folder / "a.mxf"


@pytest.mark.parametrize("form", ["wav", "mxf", "keyed"])
def test_each_tone_of_dolby_e_comes_out_of_its_channel(form, tmp_path):
    samples, block = audio(downmix(form, tmp_path))
    steady = samples[4800:14400]
    assert dict(zip(block.channels, strongest(steady, block.sample_rate), strict=True)) == TONES
    assert block.channels == ("L", "R", "C", "LFE", "Bsl", "Bsr", "Ls", "Rs")
    assert 20 * np.log10(steady.std(axis=0) * 2**0.5) == pytest.approx([-20] * 8, abs=0.3)


def test_a_program_has_its_own_channels():
    exponents = None, 16, None, None, None, 20, None, None
    data = dolby_e.dde(noise_frames(4, exponents))
    assert not audio(data)[0].any()
    left, right = 20 * np.log10(audio(data, program=1)[0].std(axis=0))
    assert left - right == pytest.approx(12, abs=1)


@pytest.mark.parametrize(("rate", "samples"), [(23.976, 14014), (25, 13440), (29.97, 11211), (30, 11200)])
def test_dolby_e_has_the_length_of_its_video(rate, samples):
    result, _ = decoded(io.BytesIO(dolby_e.dde(noise_frames(7, rate=rate))))
    assert (result.sample_rate, result.samples) == (48000, samples)


def test_resampling_does_not_drift():
    """At FFmpeg's rounded 53,706 Hz, the last of these would be two samples late."""
    quiet, loud = (dolby_e.dde(noise_frames(1, (each,) * 8, rate=29.97)) for each in (None, 16))
    samples, _ = audio(quiet * 5 + loud + quiet * 249 + loud + quiet * 4)
    first, last = (samples[at : at + 3000, 0] for at in (8008, 8008 + 400400))
    assert first.any()
    assert np.abs(first - last).max() < 1e-5


def test_a_damaged_frame_is_silence_and_never_noise():
    frames = noise_frames(8)
    whole, _ = audio(dolby_e.dde(frames))
    frames[3][600] ^= 1
    samples, _ = audio(dolby_e.dde(frames))
    assert len(samples) == len(whole)
    assert not samples[3 * 1920 : 4 * 1920].any()
    assert np.abs(samples - whole)[5 * 1920 :].max() < 1e-5
    (silence,) = decoded(io.BytesIO(dolby_e.dde(frames)))[0].silences
    assert silence == mlpkit.Silence(pytest.approx(0.12), pytest.approx(0.04), 3, "damaged")


def test_a_hole_is_silence_of_its_length(monkeypatch):
    frames = noise_frames(9)
    frames[3:6] = [None] * 3
    data = dolby_e.wav(dolby_e.pair(frames))
    result, _ = decoded(io.BytesIO(data))
    assert (result.start, result.samples, result.rest) == (0, 9 * 1920, None)
    assert result.silences == (mlpkit.Silence(pytest.approx(0.12), pytest.approx(0.12), 3, "missing"),)
    assert decoded(io.BytesIO(data), start=0.2)[0].samples == 4 * 1920
    assert decoded(io.BytesIO(data), end=0.2)[0].samples == 5 * 1920
    monkeypatch.setattr(playing, "LONGEST_HOLE", 0.1)
    result, _ = decoded(io.BytesIO(data))
    assert (result.samples, result.rest) == (3 * 1920, pytest.approx(0.24))
    assert decoded(io.BytesIO(data), start=result.rest)[0].samples == 3 * 1920


@pytest.mark.parametrize(("name", "seconds"), [("one_second_missing.mkv", 1.0), ("two_holes.m2ts", 1.216)])
def test_holes_in_containers_are_filled(name, seconds):
    result, _ = decoded(fault(f"verdict/{name}"))
    assert result.duration == pytest.approx(
        mlpkit.info(fault(f"verdict/{name}")).streams[0].duration + seconds
    )


@pytest.mark.parametrize("reason", ["damaged", "undecodable"])
def test_truehd_is_silent_up_to_the_next_major_sync(reason, backend):
    data = stereo()
    if reason == "damaged":
        broken = flipped(data, 8 * (frames_of(data)[20].offset + 20))
    else:
        broken = with_changed_unit(data, 20, lambda blocks: bytes(len(blocks)))
    whole, samples = audio(data)[0], audio(broken)[0]
    whole[20 * 40 : 32 * 40] = 0
    assert np.array_equal(samples, whole)
    (silence,) = decoded(io.BytesIO(broken))[0].silences
    assert (silence.frame, silence.reason, silence.duration) == (20, reason, pytest.approx(0.01))


@pytest.mark.parametrize("codec", ["truehd", "dts"])
def test_a_cut_is_exact_to_the_sample(codec, monkeypatch):
    monkeypatch.setattr(playing, "PRE_ROLL", 0.1)
    part, block = audio(stereo(codec), start=0.3101, end="0:00.75")
    assert np.abs(part - audio(stereo(codec))[0][14885:36000]).max() < 1e-6
    assert block.position == pytest.approx(14885 / 48000)


def test_the_size_of_the_read_buffer_changes_nothing(monkeypatch):
    frames = noise_frames(12, rate=29.97)
    frames[5][600] ^= 1
    streams = dolby_e.dde(frames), with_changed_unit(stereo(), 700, lambda blocks: bytes(len(blocks)))
    usual = [decoded(io.BytesIO(data))[1] for data in streams]
    monkeypatch.setattr(sources, "CHUNK", 4096)
    monkeypatch.setattr(reader, "BATCH_BYTES", 1)
    assert [decoded(io.BytesIO(data))[1] for data in streams] == usual


def test_a_change_of_format_stops_and_gives_the_start_of_the_rest(tmp_path):
    path = wrote(tmp_path / "a.thd", stereo() + encoded("truehd", *SIX_TONES, seconds=0.5))
    first = len(audio(stereo())[0])
    run = cli("decode", path, "-o", tmp_path / "a.wav")
    assert run.exit_code == 1
    assert len(chunks((tmp_path / "a.wav").read_bytes())[b"data"]) == first * 6
    start = run.stderr.split("--from ")[1].split()[0]
    rest, block = audio(path, start=start)
    assert np.array_equal(rest, audio(encoded("truehd", *SIX_TONES, seconds=0.5))[0])
    assert len(block.channels) == 6
    assert len(audio(path, end=start)[0]) == first
    with pytest.raises(mlpkit.UsageError, match=f"start={start} gives the rest"):
        audio(path)


def test_dolby_e_plays_on_through_a_change_that_leaves_its_program_alone():
    data = dolby_e.dde(noise_frames(3) + noise_frames(5, rate=29.97))
    assert len(audio(data)[0]) == 3 * 1920 + 8008
    data = dolby_e.dde(noise_frames(3) + noise_frames(3, config=0))
    assert len(audio(data, program=1)[0]) == 6 * 1920
    assert decoded(io.BytesIO(data), program=2)[0].rest == pytest.approx(0.12)


def test_the_time_reference_follows_the_timecode():
    data = dolby_e.wav(dolby_e.pair(noise_frames(8)))
    result, wav = decoded(io.BytesIO(data), start="01:00:00:02", end="01:00:00:05")
    assert (result.samples, result.time_reference) == (3 * 1920, 3600 * 48000 + 2 * 1920)
    assert struct.unpack_from("<Q", chunks(wav)[b"bext"], 338) == (result.time_reference,)
    result, wav = decoded(io.BytesIO(stereo()))
    assert result.time_reference is None and struct.unpack_from("<Q", chunks(wav)[b"bext"], 338) == (0,)


def test_the_containers_timecode_comes_first(tmp_path):
    assert decoded(downmix("mxf", tmp_path))[0].time_reference == 36036 * 48000


def test_clipping_is_counted_and_told():
    data = dolby_e.dde(noise_frames(3, (10,) * 8))
    result, wav = decoded(io.BytesIO(data))
    samples, _ = audio(data)
    assert result.clipped == (np.abs(samples) > 1).sum() > 0
    assert "clipped" in result.notes[0]
    top_bytes = np.frombuffer(chunks(wav)[b"data"], np.int8)[2::3]
    assert (top_bytes[samples.ravel() > 1] == 127).all()
    assert decoded(io.BytesIO(stereo(level=-0.01)))[0].clipped == 0


def test_a_pipe_gets_a_wav_that_ffmpeg_plays(tmp_path):
    command = [sys.executable, "-m", "mlpkit", "decode", "-", "-o", "-"]
    piped = subprocess.run(command, input=stereo(), capture_output=True, cwd=ROOT, check=True).stdout
    assert piped[4:8] == b"\xff" * 4
    assert (
        through_ffmpeg(wrote(tmp_path / "a.wav", piped)) == chunks(decoded(io.BytesIO(stereo()))[1])[b"data"]
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"program": 0}, "--program applies only to Dolby E"),
        ({"presentation": "9ch"}, "no 9ch presentation"),
        ({"start": 5}, "no audio between the times"),
        ({"start": 1.5}, "no audio between the times"),
        ({"start": 0.5, "end": 0.5}, "must end after it starts"),
        ({"start": "01:00:00:00"}, "neither the file nor the stream has one"),
        ({"stream": 1}, "there is no stream 1"),
    ],
)
def test_a_wrong_request_names_its_cause_and_leaves_no_file(options, message, tmp_path):
    with pytest.raises(mlpkit.UsageError, match=message):
        mlpkit.decode(io.BytesIO(stereo()), tmp_path / "a.wav", **options)
    assert not list(tmp_path.iterdir())


def test_a_stream_of_which_nothing_decodes_gives_no_file_of_silence(tmp_path):
    with pytest.raises(mlpkit.ReadError, match="none of the frames asked for can be decoded"):
        mlpkit.decode(io.BytesIO(dolby_e.made_dde(3)), tmp_path / "a.wav")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("codec", ["truehd", "dts"])
def test_without_pyav_the_extra_is_named(codec, no_extension, monkeypatch):
    data = stereo(codec)
    monkeypatch.setitem(sys.modules, "av", None)
    assert mlpkit.verify(io.BytesIO(data)).streams
    for attempt in (decoded, mlpkit.loudness, lambda source: mlpkit.verify(source, decode=True)):
        with pytest.raises(mlpkit.ReadError, match=r"mlpkit\[audio\]"):
            attempt(io.BytesIO(data))


def test_channels_with_no_loudspeaker_in_a_wav_come_last():
    channels = speakers.in_wav_order(["Lw", "Rw", "Lss", "Rss", "C", "Ls", "Rs", "L", "R"])
    assert channels == ("L", "R", "C", "Ls", "Rs", "Lss", "Rss", "Lw", "Rw")
    assert speakers.channel_mask(channels) == 0x637


def test_the_objects_of_dts_x_are_named_as_left_out():
    report = mlpkit.verify(sample("dts_more/sample_with_dts_x.mkv"), decode=True)
    assert any("objects of DTS:X cannot be decoded" in words for words in report.unchecked)


@pytest.mark.parametrize(("second", "is_filled"), [(3599, True), (3602, False)])
def test_an_hour_is_the_longest_hole_that_is_filled(second, is_filled):
    part = ebml.block(0, dts.encoded())
    clusters = ebml.cluster(0, part), ebml.cluster(1000 * second + 500, part)
    data = ebml.matroska(ebml.tracks(ebml.entry("A_DTS")), *clusters)
    blocks = mlpkit.open(data).streams[0].audio()
    with nullcontext() if is_filled else pytest.raises(mlpkit.UsageError, match="too long to fill"):
        assert any(block.position > 10 for block in blocks)
