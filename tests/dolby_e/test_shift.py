"""Edits of several streams, and those that move or renumber frames."""

import io

import numpy as np
import pytest

import mlpkit
from tests.carriers import mxf_files
from tests.dolby_e.streams import made_frames, made_wav, noise, pair, pcm, wav
from tests.dts import streams as dts
from tests.support import cli, ffmpeg, written

FRAMES = made_frames(8)
OTHER = noise(8 * 1920, 2)


def shifted(by):
    return pair(
        [FRAMES[index - by] if 0 <= index - by < len(FRAMES) else None for index in range(len(FRAMES))]
    )


@pytest.mark.parametrize(
    ("by", "note"), [(1, "frame 7 fell off the end"), (-3, "frames 0 to 2 fell off the start")]
)
def test_a_shift_moves_the_pair_and_nothing_else(by, note):
    result = mlpkit.edit(wav(np.hstack([OTHER, pair(FRAMES)])), output := io.BytesIO(), {"shift": by})
    assert output.getvalue() == wav(np.hstack([OTHER, shifted(by)])) and result.notes[0].startswith(note)


def test_a_shift_in_mono_tracks_with_checksums():
    def wrapped(samples):
        sounds = [mxf_files.Sound(pcm(samples[:, [channel]]), 1) for channel in range(2)]
        return mxf_files.mxf(sounds, checksums=True)

    assert written(mlpkit.edit, wrapped(pair(FRAMES)), {"shift": 2}) == wrapped(shifted(2))


def test_a_shifted_frame_takes_the_timecode_of_its_new_place():
    source = mxf_files.mxf([mxf_files.Sound(pcm(pair(FRAMES)), 2)])
    moved = written(mlpkit.edit, source, {"shift": 2, "timecode": "container", "guard_band": 40})
    report = mlpkit.verify(moved)
    assert (report.streams[0].timecode, report.counts) == ("10:00:00:02", {"dolby_e.coverage": 1})


def test_there_must_be_a_timecode_to_take():
    with pytest.raises(mlpkit.UsageError, match="no timecode"):
        written(mlpkit.edit, made_wav(2), {"timecode": "container"})


@pytest.mark.parametrize("settings", [{"frame_count": 0}, {"timecode": "10:00:00:00"}])
def test_new_numbers_name_the_jump_that_they_hide(settings):
    (note,) = mlpkit.edit(wav(pair(FRAMES[:3] + FRAMES[5:])), io.BytesIO(), settings).notes
    assert "jumped at frame 3" in note and not mlpkit.edit(made_wav(4), io.BytesIO(), settings).notes


@pytest.mark.parametrize(
    ("stream", "dialnorms"), [("0,1", [-20, -20]), ("all", [-20, -20]), ("1", [-27, -20])]
)
def test_several_streams_in_one_edit(stream, dialnorms):
    source = wav(np.hstack([pair(FRAMES)] * 2))
    done = cli(
        "edit", "-", "-o", "-", "--stream", 0, "--stream", stream, "--set", "dialnorm=-20", input=source
    )
    assert [each.programs[0].dialnorm for each in mlpkit.info(done.stdout_bytes).streams] == dialnorms
    assert f"--stream is given 2 times; the last value, {stream}, is used" in done.stderr


def test_two_entries_of_one_table_are_both_rewritten(tmp_path):
    (tmp_path / "a.dts").write_bytes(dts.core() * 6)
    ffmpeg("-i", tmp_path / "a.dts", "-map", 0, "-map", 0, "-c", "copy", source := tmp_path / "a.ts")
    edited = written(mlpkit.edit, source, {"language": "fra", "signalling": "scte"}, stream="all")
    report = mlpkit.verify(edited)
    assert (
        report.ok
        and [(each.language, each.signalling.system) for each in report.streams] == [("fra", "scte")] * 2
    )
