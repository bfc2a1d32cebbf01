"""Where Dolby E lies on its channels and against its video, and what cannot be read at all."""

import io
import struct
import zlib
from fractions import Fraction

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers.base import Carrier
from mlpkit.core.stream.timeline import StartTimecode, Video
from mlpkit.core.timecode import Timecode
from tests.dolby_e.streams import chunk, found, made_dde, made_frames, made_wav, noise, pair, pcm, wav
from tests.support import fault as known_fault
from tests.support import ffmpeg, frames_of, written

GOOD = pair(made_frames(6))
LEFT, RIGHT, SILENT = GOOD[:, :1], GOOD[:, 1:], 0 * GOOD[:, :1]
CUT = GOOD & np.uint32(0xFFFF_0000)


def late(channel, samples):
    return np.roll(channel, samples, axis=0)


def messages(source, **options):
    return [(each.rule, each.message) for each in mlpkit.verify(source, **options).findings]


@pytest.fixture
def timeline(monkeypatch):
    """Gives a WAV the video and the timecode that another container would have."""

    def give(**values):
        def with_timeline(carrier, track):
            vars(carrier.timeline).update(values)
            return add_track(carrier, track)

        monkeypatch.setattr(Carrier, "add_track", with_timeline)

    add_track = Carrier.add_track
    return give


MISWIRED = {
    "the channels are swapped": (RIGHT, LEFT),
    "the first (left) channel is 1 sample late": (late(LEFT, 1), RIGHT),
    "the second (right) channel is 1 sample late": (LEFT, late(RIGHT, 1)),
    "the first (left) channel is 7 samples late": (late(LEFT, 7), RIGHT),
    "the second (right) channel is 64 samples late": (late(LEFT, -10), late(RIGHT, 54)),
    "the channels are swapped, and the second (right) channel is 2 samples late": (RIGHT, late(LEFT, 2)),
}


@pytest.mark.parametrize(
    "beside", [(), (LEFT, RIGHT), (noise(len(GOOD), 2),)], ids=["alone", "pair", "noise"]
)
@pytest.mark.parametrize("fault", MISWIRED)
def test_swapped_and_skewed_channels_are_an_error_that_can_be_mended(fault, beside):
    data = wav(np.hstack([*beside, *MISWIRED[fault]]))
    report = mlpkit.verify(data)
    assert [(each.rule, each.message, each.severity) for each in report.findings] == [
        ("dolby_e.channels", fault, "error")
    ]
    assert (report.streams[-1].frames, report.streams[-1].pcm_channels) == (6, (3, 4) if beside else (1, 2))
    mended = written(mlpkit.edit, data, {"guard_band": 35}, stream=len(report.streams) - 1)
    assert mended == wav(np.hstack([*beside, GOOD]))


def test_a_mono_file_with_half_a_pair_says_how_to_give_the_other():
    with pytest.raises(mlpkit.UnsupportedError, match="give both with --pair"):
        mlpkit.verify(wav(LEFT))


def test_channels_too_far_apart_to_read_are_named():
    with pytest.raises(mlpkit.UnsupportedError, match="on channel 1, with no second channel"):
        mlpkit.verify(wav(np.hstack([late(LEFT, -10), late(RIGHT, 55)])))


def test_words_that_lie_across_the_samples_are_an_error():
    data, at = wav(GOOD, size=0), 44 + 3 * 11520
    assert found(data[:at] + data[at + 1 :], "error") == {"dolby_e.channels": [3]}
    assert found(pcm(GOOD)[1:]) == found(pcm(GOOD)[3:]) == {}


def test_a_pair_that_starts_on_an_even_channel_is_a_warning():
    assert messages(wav(np.hstack([SILENT, GOOD, SILENT]))) == [
        ("dolby_e.odd-pair", "the pair is on channels 2/3")
    ]
    assert found(wav(np.roll(GOOD, 1))) == {"dolby_e.odd-pair": [0]}
    assert written(mlpkit.edit, wav(np.roll(GOOD, 1)), {"guard_band": 35}) == wav(GOOD)
    assert found(wav(np.hstack([SILENT, SILENT, GOOD]))) == {}


@pytest.mark.parametrize(
    ("channels", "words"),
    [
        ((GOOD, CUT), "20-bit Dolby E on channels 3/4 that was cut down to 16-bit PCM"),
        ((CUT, GOOD), "20-bit Dolby E on channels 1/2 that was cut down to 16-bit PCM"),
        ((GOOD, pair(made_frames(6, depth=24), 24) & np.uint32(0xFFFF_F000)), "cut down to 20-bit PCM"),
        ((GOOD, LEFT, SILENT), "on channel 3, with no second channel"),
        ((GOOD, late(LEFT, 5), noise(len(GOOD), 1)), "on channel 3, with no second channel"),
        ((GOOD, SILENT, RIGHT), "on channel 4, with no first channel"),
        ((SILENT, RIGHT, GOOD), "on channel 2, with no first channel"),
        ((GOOD, LEFT), "on channel 3, with no second channel"),
    ],
)
def test_what_cannot_be_read_is_an_error_beside_a_good_pair(channels, words):
    report = mlpkit.verify(wav(np.hstack(channels)))
    (finding,) = report.findings
    assert (finding.rule, report.ok, len(report.streams)) == ("file.unreadable-stream", False, 1)
    assert words in finding.message


@pytest.mark.parametrize("ruin", [CUT, np.hstack([LEFT, SILENT])], ids=["cut", "half"])
def test_three_ruined_frames_in_a_row_are_no_mere_loss_of_sync(ruin):
    def errors(count):
        return found(wav(np.vstack([GOOD, ruin[: 1920 * count], GOOD])), "error").keys()

    assert (errors(2), errors(3)) == ({"dolby_e.lost-sync"}, {"file.unreadable-stream"})


def test_noise_and_silence_beside_a_pair_are_no_fault():
    assert found(wav(np.hstack([noise(len(GOOD), 4), GOOD, SILENT, SILENT]))) == {}


@pytest.mark.parametrize(("start", "guard_band"), [(0, 35), (0.08, 35), (-0.02, 995), (0.001, 1907)])
def test_the_guard_band_is_measured_from_the_video(start, guard_band, timeline):
    timeline(video=Video(Fraction(25), start))
    assert {frame.guard_band for frame in frames_of(wav(GOOD))} == {guard_band}
    assert found(wav(GOOD)) == ({} if guard_band == 35 else {"dolby_e.guard-band": [0]})


@pytest.mark.parametrize(
    ("start", "shift", "lost"), [(0.001, 48, None), (-0.0005, -24, None), (-0.02, -960, 0), (0.005, 240, 5)]
)
def test_a_burst_goes_to_the_video_frame_that_has_most_of_it(start, shift, lost, timeline):
    timeline(video=Video(Fraction(25), start))
    result = mlpkit.edit(wav(GOOD), output := io.BytesIO(), {"guard_band": 35})
    frames = [None if index == lost else frame for index, frame in enumerate(made_frames(6))]
    assert output.getvalue() == wav(late(pair(frames), shift))
    assert f"{abs(shift)} samples" in result.notes[-1] and ("later" in result.notes[-1]) == (shift > 0)
    assert [note.partition(",")[0] for note in result.notes[:-1]] == [
        f"frame {lost} is lost and silence is in its place"
    ] * (lost is not None)
    assert set(found(output.getvalue(), "warning")) <= ({"dolby_e.coverage"} if lost is not None else set())


@pytest.mark.parametrize(
    ("own", "video", "is_right"),
    [
        (25, "25", True),
        (25, "50", True),
        (29.97, "60000/1001", True),
        (25, "30000/1001", False),
        (30, "30000/1001", False),
        (24, "24000/1001", False),
        (24, "12", False),
    ],
)
def test_the_rate_is_that_of_the_video(own, video, is_right, timeline):
    timeline(video=Video(Fraction(video), 0 if is_right else 0.01))
    assert found(made_wav(3, rate=own)) == ({} if is_right else {"dolby_e.video-rate": [0]})


@pytest.mark.parametrize(
    ("own", "video", "label", "difference"),
    [
        (25, "25", "01:00:00:00", None),
        (25, "50", "01:00:00:00", None),
        (29.97, "30000/1001", "01:00:00;00", None),
        (25, "25", "00:59:59:24", "1 frame ahead of"),
        (25, "50", "01:00:01:10", "30 frames behind"),
        (25, "25", "23:59:59:00", "90,025 frames ahead of"),
    ],
)
def test_the_timecode_is_that_of_the_container(own, video, label, difference, timeline):
    rate = Fraction(video)
    timeline(video=Video(rate), timecode=StartTimecode.of(Timecode.parse(label, rate), rate))
    wanted = "dolby_e.container-timecode", f"it is 01:00:00:00, which is {difference} the container's {label}"
    assert messages(made_wav(4, rate=own)) == [wanted] * bool(difference)


def bwf(samples, seconds):
    return wav(samples, before=chunk(b"bext", struct.pack("<338xQ256x", round(48000 * seconds))))


def test_a_time_reference_is_a_timecode_too():
    assert found(bwf(GOOD, 3600)) == {}
    assert found(bwf(GOOD, 3600.04)) == {"dolby_e.container-timecode": [0]}


def digest(data):
    """A failure is quick to show, which one of the bytes is not."""
    return len(data), zlib.crc32(data)


def kept(source, **options):
    data = written(mlpkit.extract, source, suffix=".wav", keep_time=True, **options)
    reference = (
        struct.unpack_from("<Q", data, data.index(b"bext") + 346)[0] if b"bext" in data[:200] else None
    )
    return reference, digest(data[data.index(b"data") + 8 :])


def test_keeping_time_keeps_the_lead_in_the_gaps_and_the_time_reference():
    frames = made_frames(5)
    samples = pair([None, None, *frames[:2], None, *frames[2:]], guard=50)
    source = samples.copy()
    source[:1920] = noise(1920, 2)
    source = bwf(np.hstack([noise(len(source), 2), source]), 10)
    assert kept(source) == (480_000, digest(pcm(samples)))
    assert kept(source, frames=(1, 4)) == (480_000 + 3 * 1920, digest(pcm(samples[3 * 1920 : 7 * 1920])))


def test_keeping_time_leaves_silence_for_skipped_frames(timeline):
    timeline(timecode=StartTimecode(250, Fraction(25)))
    frames = made_frames(4)
    frames[0][900] ^= 1
    assert kept(wav(pair(frames)), skip_damaged=True) == (480_000, digest(pcm(pair([None, *frames[1:]]))))


def test_only_a_wav_can_keep_time():
    assert kept(made_dde(6)) == (None, digest(pcm(GOOD)))
    with pytest.raises(mlpkit.UsageError, match=r"needs a \.wav"):
        written(mlpkit.extract, wav(GOOD), suffix=".dde", keep_time=True)


@pytest.mark.parametrize(
    ("name", "errors", "words", "guard_band"),
    [
        ("second_pair_cut_to_16_bits.mxf", ["file.unreadable-stream"], "channels 3/4", 35),
        ("ruined_stereo_track.mov", ["file.unreadable-stream"], "cut down", 35),
        ("half_a_pair.mxf", ["file.unreadable-stream"], "channel 3", 35),
        ("channels_swapped.wav", ["dolby_e.channels"], "swapped", 35),
        ("left_one_sample_late.wav", ["dolby_e.channels"], "(left) channel is 1 sample late", 36),
        ("audio_20_ms_late.ts", [], "995 samples", 995),
        ("trimmed_by_edit_list.mov", [], "", 35),
        ("lost_pes_start.ts", ["ts.continuity", "file.hole"], "40 ms", 35),
        ("25_fps_in_2997_video.mxf", ["dolby_e.video-rate"], "29.97", 35),
    ],
)
def test_known_faults(name, errors, words, guard_band):
    report = mlpkit.verify(known_fault(f"verdict/{name}"))
    (stream,) = report.streams
    assert [each.rule for each in report.findings if each.severity == "error"] == errors
    assert words in " ".join(each.message for each in report.findings)
    assert (stream.guard_band.min_samples, stream.guard_band.max_samples) == (guard_band, guard_band)


def test_audio_that_is_late_against_its_video_is_mended_in_place():
    source = known_fault("verdict/audio_20_ms_late.ts")
    mended = written(mlpkit.edit, source, {"guard_band": 35})
    assert (found(mended, "warning"), len(mended)) == ({"dolby_e.coverage": [0]}, source.stat().st_size)
    assert [each.data for each in frames_of(mended)] == [each.data for each in frames_of(source)[1:]]


@pytest.mark.parametrize("suffix", ["mxf", "mov", "mkv"])
def test_swapped_mono_tracks_are_mended_in_any_container(suffix, tmp_path):
    (tmp_path / "in.wav").write_bytes(wav(late(GOOD[:, ::-1], 20)))
    video = "-f", "lavfi", "-i", "color=s=64x64:r=25:d=0.24"
    split = "-filter_complex", "[1]channelsplit[a][b]", "-map", "0", "-map", "[a]", "-map", "[b]"
    source, output = tmp_path / f"in.{suffix}", tmp_path / f"out.{suffix}"
    ffmpeg(*video, "-i", tmp_path / "in.wav", *split, "-c:v", "mpeg2video", "-c:a", "pcm_s24le", source)
    assert found(source, "warning") == {"dolby_e.channels": [0]}
    mlpkit.edit(source, output, {"guard_band": 35})
    assert found(output, "warning") == {}
    for index, channel in enumerate((LEFT, RIGHT)):
        assert digest(ffmpeg("-i", output, "-map", f"0:a:{index}", "-f", "s24le", "-")) == digest(
            pcm(channel)
        )


def test_a_finding_has_the_frames_own_timecode():
    report = mlpkit.verify(known_fault("verdict/after_4_s_of_tone.wav"))
    (error,) = (each for each in report.findings if each.severity == "error")
    assert (round(error.position, 2), error.timecode) == (4.2, "01:30:30:05")


@pytest.mark.parametrize("video", [Video(Fraction(25)), None])
@pytest.mark.parametrize(("before", "after"), [(0, 0), (1, 0), (0, 1), (3, 4)])
def test_silent_frames_at_an_end_of_the_pair_are_named(timeline, video, before, after):
    timeline(video=video)
    silence = np.zeros((1920, 2), np.uint32)
    data = wav(np.concatenate([*[silence] * before, GOOD, *[silence] * after]))
    expected = [
        f"the {'video' if video else 'pair'} has no Dolby E for its {side} {count} frame{'s' * (count > 1)}"
        for side, count in (("first", before), ("last", after))
        if count
    ]
    assert [message for rule, message in messages(data) if rule == "dolby_e.coverage"] == expected
