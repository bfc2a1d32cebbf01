"""Edits change what was asked, in any carrier, and nothing else."""

import re

import numpy as np
import pytest

import mlpkit
from mlpkit.dolby_e import seal_frame
from mlpkit.dolby_e.write.settings import AC3_FIELDS
from tests.dolby_e import streams
from tests.dolby_e.streams import (
    built,
    chunk,
    dde,
    decoded,
    found,
    made_dde,
    made_frames,
    made_wav,
    noise,
    pair,
    real,
    wav,
    with_dropouts,
)
from tests.dolby_e.test_sync import CARRIERS, sixteen_channels
from tests.support import cli, frames_of, sample, sample_names, tool, written


def edited(data, program=None, stream=None, **settings):
    return written(mlpkit.edit, data, settings, program=program, stream=stream)


def assert_the_old_values_restore(original, has_guard_band):
    new, old = {"dialnorm": -23, "dmixmod": "loro"}, {"dialnorm": -27}
    old["dmixmod"] = mlpkit.info(original).streams[0].programs[0].ac3["dmixmod"]
    if has_guard_band:
        new["guard_band"], old["guard_band"] = 40, 0
    changed = edited(original, 0, **new)
    report = mlpkit.verify(changed)
    assert (report.streams[0].programs[0].dialnorm, report.streams[0].programs[0].ac3["dmixmod"]) == (-23, 2)
    assert "dolby_e.guard-band" not in report.counts and found(changed, "error") == found(original, "error")
    assert edited(changed, 0, **old) == original


@pytest.mark.parametrize("name", sample_names("dolby_e/*.wav", "dolby_e/*.pcm", "dolby_e/latency*.dde"))
def test_setting_the_old_values_restores_each_sample(name):
    assert_the_old_values_restore(sample(name).read_bytes(), not name.endswith(".dde"))


@pytest.mark.parametrize("rate", streams.RATES)
def test_setting_the_old_values_restores_a_stream_at_any_rate(rate):
    assert_the_old_values_restore(made_wav(6, rate=rate, guard=0), True)
    assert_the_old_values_restore(made_dde(6, rate=rate), False)


@pytest.mark.parametrize("carrier", CARRIERS)
def test_an_edit_equals_writing_through_the_generated_classes(carrier):
    frames = [streams.rebuilt(frame, 24, seed) for seed, frame in enumerate(made_frames(2))]
    wanted = []
    for frame in frames_of(dde(frames, 24)):
        frame.tree.metadata_segment.subsegments[0].ac3.programs[1].ac3_dialnorm = 12
        frame.tree.metadata_segment.frame_count = 700 + frame.index
        frame.tree.metadata_extension_segment.subsegments[0].programs[1].ac3_dynrng8 = 99
        wanted.append(streams.unpacked(seal_frame(frame.tree), 24))
    data = edited(CARRIERS[carrier](frames, 24), 1, dialnorm=-12, frame_count=700, dynrng8=99)
    assert data == CARRIERS[carrier](wanted, 24)


@pytest.mark.parametrize("xbsi", [True, False])
def test_every_ac3_field_can_be_set(xbsi):
    original = b"".join(built(2, xbsi=xbsi, keyed=True))
    before = frames_of(original)[1].programs
    for name in before[0].ac3:
        code = AC3_FIELDS[name].modulus - 1 - before[1].ac3[name]
        after = frames_of(edited(original, 1, **{name: f"raw:{code}"}))[1].programs
        assert (after[0], after[1].ac3) == (before[0], {**before[1].ac3, name: code})


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("datarate", "448", 15), ("acmod", "3/1", 5), ("acmod", "2", 2), ("cmixlev", "-4.5", 1),
        ("surmixlev", "muted", 2), ("ltrtcmixlev", "+3", 0), ("lorocmixlev", "0", 2), ("mixlevel", "105", 25),
        ("dmixmod", "Lt/Rt", 1), ("dynrng1", "Film-Light", 2), ("bsmod", "karaoke", 7), ("hpfon", "on", 1),
        ("langcod", "0x7f", 127),
    ],
)  # fmt: skip
def test_values_are_written_as_people_say_them(name, text, code):
    assert frames_of(edited(built(1)[0], **{name: text}))[0].programs[0].ac3[name] == code


@pytest.mark.parametrize("name", [None, "timecode_25fps.wav"])
def test_mediainfo_sees_the_edit_and_ffmpeg_hears_none(name, tmp_path):
    original = real(name) if name else made_wav(20, guard=0, silent=True)
    data = edited(original, dialnorm=-19, timecode="09:59:59:20", description="Promo", frame_count=65530)
    (tmp_path / "edited.wav").write_bytes(data)
    details = tool("mediainfo", "--Details=1", tmp_path / "edited.wav").decode()
    assert set(re.findall(r"ac3_dialnorm: +(\d+)", details)) == {"19"}
    assert "SMPTE_time_code - 09:59:59.800" in details and re.search(r"frame_count: +65530", details)
    assert b"Promo" in tool("mediainfo", "--ParseSpeed=1", tmp_path / "edited.wav")
    (stream,) = mlpkit.info(data).streams
    assert (stream.last_timecode, stream.programs[1].description) == ("10:00:00:14", "Promo")
    assert found(data) == found(original) and frames_of(data)[-1].frame_count == 13
    heard = decoded(tmp_path, original)
    assert decoded(tmp_path, data) == heard
    # With a guard band, ffmpeg drops the last frame.
    late = decoded(tmp_path, edited(data, guard_band=35))
    assert heard.startswith(late) and len(late) >= len(heard) * 19 // 20


def test_timecode_and_description_can_be_removed():
    (stream,) = mlpkit.info(edited(made_dde(26), timecode=None, description="")).streams
    assert (stream.timecode, stream.programs[0].description) == (None, None)


@pytest.mark.parametrize("missed", [1, 700])
def test_a_new_timecode_runs_on_while_the_stream_is_interrupted(missed):
    """The longer silence puts the last frames in another batch."""
    frames = made_frames(5)
    data = edited(
        wav(pair([frames[0], None, *frames[1:3], *[None] * missed, *frames[3:]])), timecode="10:00:00:00"
    )
    wanted = [0, 2, 3, 4 + missed, 5 + missed]
    labels = [str(frame.timecode) for frame in frames_of(data)]
    assert labels == [f"10:00:{count // 25:02}:{count % 25:02}" for count in wanted]


def test_other_channels_and_chunks_stay_as_they_were():
    samples, extra = sixteen_channels(), {"before": chunk(b"bext", b"odd"), "after": chunk(b"iXML", b"<x/>")}
    wanted = samples.copy()
    wanted[:, 4:6] = pair(made_frames(8, config=6), guard=60)
    assert edited(wav(samples, **extra), stream=1, guard_band=60) == wav(wanted, **extra)


@pytest.mark.parametrize(("old", "new"), [(0, 1300), (1300, 0), (35, 36)])
@pytest.mark.parametrize("late", [0, 1, 2])
def test_bursts_move_across_batches_and_back(old, new, late, monkeypatch):
    monkeypatch.setattr("mlpkit.core.stream.reader.BATCH_BYTES", 0)
    monkeypatch.setattr("mlpkit.carriers.wav.reader.READ_SIZE", 90_001)
    frames = [None] * late + [streams.unpacked(frame) for frame in built(30, frame_rate="29.97")]

    def with_guard(samples):
        return wav(
            np.hstack([pair(frames, guard=samples, period=1601.6), noise(round(1601.6 * len(frames)), 1)])
        )

    assert edited(with_guard(old), guard_band=new) == with_guard(new)


def test_a_damaged_frame_is_copied_and_reported(tmp_path):
    original = with_dropouts(2, 3, 6)
    result = mlpkit.edit(original, tmp_path / "out.wav", {"dialnorm": -20})
    assert (result.frames, result.changed, result.damaged) == (8, 5, (2, 3, 6))
    damaged = slice(44 + 2 * 11520, 44 + 4 * 11520)
    assert (tmp_path / "out.wav").read_bytes()[damaged] == original[damaged]


def test_real_dropouts_are_copied_and_reported(tmp_path):
    original = real("partial_dropout_25fps.wav")
    result = mlpkit.edit(original, tmp_path / "out.wav", {"dialnorm": -20})
    assert (result.frames, result.changed, result.damaged) == (95, 89, (24, 25, 49, 50, 74, 75))
    damaged = slice(44 + 24 * 11520, 44 + 26 * 11520)
    assert (tmp_path / "out.wav").read_bytes()[damaged] == original[damaged]


def test_a_value_that_flags_leave_idle_is_noted(tmp_path):
    result = mlpkit.edit(built(1)[0], tmp_path / "a", {"dmixmod": "loro", "description": "Long"}, program=0)
    assert "leave it unused" in result.notes[0] and "needs 6 frames" in result.notes[1]
    assert not mlpkit.edit(built(1)[0], tmp_path / "b", {"dmixmod": "loro", "xbsi1e": 1}).notes


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"dialnorm": 0}, "-31..-1"),
        ({"dialnorm": -32}, "-31..-1"),
        ({"dialnorm": "nan"}, "-31..-1"),
        ({"dmixmod": 3}, "not_indicated|ltrt|loro"),
        ({"cmixlev": 1}, "-3|-4.5|-6"),
        ({"lfeon": "raw:2"}, "0|1"),
        ({"timecod1": 5}, "no frame has timecod1"),
        ({"compre": 1, "compr1": "speech"}, "gain words"),
        ({"description": "x" * 33}, "at most 32"),
        ({"description": "café"}, "ASCII"),
        ({"timecode": "00:00:00:25"}, "no timecode"),
        ({"timecode": "00:00:00;00"}, "drop-frame"),
        ({"frame_count": 65536}, "0..65535"),
        ({"guard_band": -1}, "within a video frame"),
        ({"guard_band": 95}, "at most 94"),
        ({"dialnorm": -20, "program": 4}, "programs 0 to 3"),
        ({"frame_count": 1, "program": 0}, "whole stream"),
    ],
    ids=str,
)
def test_wrong_settings_are_refused(settings, words):
    with pytest.raises(mlpkit.UsageError) as caught:
        edited(made_wav(config=6), **settings)
    assert words in str(caught.value)


def test_a_guard_band_needs_room_and_gaps():
    with pytest.raises(mlpkit.UsageError, match="back to back"):
        edited(made_dde(), guard_band=35)
    with pytest.raises(mlpkit.UsageError, match="frame 2 would reach past the end"):
        edited(wav(pair(made_frames(3), guard=0)[:-80], after=chunk(b"LIST", bytes(900))), guard_band=35)
    crowded = wav(pair([streams.unpacked(frame) for frame in built()], period=960))
    with pytest.raises(mlpkit.UsageError, match="same video frame"):
        edited(crowded, guard_band=40)


def test_help_lists_names_and_values():
    text = cli("edit", "--list-settings", "dolby_e").stdout
    assert "guard_band" in text and "not_indicated, ltrt, loro" in " ".join(text.split())
