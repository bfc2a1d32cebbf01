"""Dolby E whose bursts are not where they belong, and cuts that miss the audio."""

import io

import numpy as np
import pytest

import mlpkit
from tests.audio.streams import decoded, noise_frames
from tests.dolby_e import streams
from tests.masters.reading import samples_of
from tests.support import DATA, ffmpeg

PERIOD = 1920


def moved(guard, period=PERIOD):
    """Six frames, of which the first belongs to the third frame of video."""
    coded = streams.pair([*noise_frames(6), None, None], guard=0, period=period)
    return streams.wav(np.pad(coded, ((2 * PERIOD + guard, 2 * PERIOD - guard), (0, 0))))


def with_video(wav, folder, rate):
    (source := folder / "source.wav").write_bytes(wav)
    video = "-f", "lavfi", "-i", f"color=s=32x32:r={rate}:d=0.48"
    ffmpeg(*video, "-i", source, "-c:v", "mpeg2video", "-c:a", "copy", path := folder / "show.mov")
    return path


@pytest.mark.parametrize("options", [{"pad": True}, {"into": "1-2", "program": 1}])
@pytest.mark.parametrize(
    ("guard", "words"), [(-1, None), (-20, None), (-720, "15 ms before"), (720, "15 ms after")]
)
def test_audio_starts_at_the_video_frame_that_holds_most_of_its_burst(guard, words, options, tmp_path):
    wanted, in_place = decoded(moved(35), **options)
    for source in (moved(guard), with_video(moved(guard), tmp_path, 25)):
        result, output = decoded(source, **options)
        if not isinstance(source, bytes) and "into" in options:
            (path := tmp_path / "pcm.mov").write_bytes(output)
            assert ffmpeg("-i", path, "-f", "s24le", "-") == in_place[44:]
        else:
            assert np.array_equal(samples_of(output), samples_of(in_place))
        assert [words in each for each in result.notes if "moved" in each] == [True] * bool(words)
        assert result.time_reference == wanted.time_reference


def test_a_frame_may_start_at_either_of_its_two_video_frames(tmp_path):
    result, _ = decoded(with_video(moved(PERIOD // 2 + 35), tmp_path, 50))
    assert result.start == pytest.approx(0.1) and not any("moved" in each for each in result.notes)


@pytest.mark.parametrize(("period", "words"), [(PERIOD + 480, "up to 50 ms early"), (PERIOD + 48, None)])
def test_audio_that_strays_from_its_bursts_is_named(period, words):
    result, _ = decoded(moved(35, period))
    notes = [each for each in result.notes if "not spaced" in each]
    assert [words in each and "from 0:00:00.200" in each for each in notes] == [True] * bool(words)


def test_a_cut_that_ends_before_the_audio_does_not_blame_damage(tmp_path):
    video = "-f", "lavfi", "-i", "color=s=32x32:r=25:d=0.4"
    audio = "-itsoffset", "0.2", "-i", DATA / "truehd.thd", "-t", "0.4"
    ffmpeg(*video, *audio, "-c:v", "mpeg2video", "-c:a", "copy", path := tmp_path / "late.mkv")
    with pytest.raises(mlpkit.UsageError, match="no audio between the times asked for"):
        mlpkit.decode(path, io.BytesIO(), end=0.15)
