import io
import json
import wave

import pytest

import mlpkit
from tests.carriers.mxf_files import Sound, mxf
from tests.carriers.unwrapping import Pipe, channel, dolby_e, finding, only_stream
from tests.dolby_e.streams import made_wav
from tests.support import cli, fired, flipped, sample, written


def mono_wav(data, width=3):

    with wave.open(file := io.BytesIO(), "wb") as output:
        output.setparams((1, width, 48000, 0, "NONE", ""))
        output.writeframes(data)
    return file.getvalue()


def halves():
    return [mono_wav(channel(dolby_e(), each)) for each in (0, 1)]


def test_two_wav_files_are_read_as_the_stereo_file_is():
    left, right = halves()
    assert only_stream(mlpkit.Pair(left, Pipe(right))) == only_stream(made_wav())
    assert written(mlpkit.extract, mlpkit.Pair(Pipe(left), right)) == written(mlpkit.extract, made_wav())
    report = mlpkit.verify(mlpkit.Pair(left, right))
    assert (report.findings, report.unchecked, report.size) == ((), (), len(left + right))


def test_files_of_two_kinds():
    atom = mxf([Sound(channel(dolby_e(), 0), wrapping=2)], picture=0, system=False)
    info = mlpkit.info(mlpkit.Pair(atom, halves()[1]))
    assert (info.carrier, info.start_timecode, info.streams[0].frames) == ("MXF", "10:00:00:00", 10)


def test_op_atom():
    report = mlpkit.verify(
        mlpkit.Pair(sample("containers/opatom_a1.mxf"), sample("containers/opatom_a2.mxf"))
    )
    (stream,) = report.to_json()["streams"]
    assert (stream["frames"], stream["pcm_channels"], stream["guard_band"]["min_samples"]) == (10, [1, 2], 35)
    assert (report.start_timecode, report.unchecked) == ("10:00:00:00", ())
    assert report.counts == {"dolby_e.container-timecode": 1}


def test_a_place_is_in_the_file_of_its_channel():
    left, right = halves()
    (found,) = mlpkit.verify(mlpkit.Pair(left, flipped(right, 8 * (44 + 5760 * 4 + 3002)))).findings
    assert found.frame == 4 and found.offset == 44 + 3 * (1920 * 4 + 35)


def test_a_pair_ends_with_its_shorter_file():
    left, right = halves()
    pair = mlpkit.Pair(left, right[:-9000])
    assert fired(pair, "error") == {"wav.truncated": 1} and only_stream(pair).frames == 8
    assert finding(pair, "wav.truncated").message.startswith("in the right file, ")
    whole_but_short = mlpkit.Pair(
        left, right[:40] + (len(right) - 9044).to_bytes(4, "little") + right[44:-9000]
    )
    assert finding(whole_but_short, "container.short-track").message.startswith("the right file ends at 0.33")
    assert "of the left file" in mlpkit.verify(pair).unchecked[0]


@pytest.mark.parametrize(
    ("right", "error", "words"),
    [
        (made_wav(), mlpkit.UsageError, "the right file has 2 channels"),
        (b"no audio", mlpkit.UsageError, "the right file is not"),
        (mono_wav(bytes(100), 2), mlpkit.UsageError, "24-bit at 48,000 Hz and 16-bit"),
        (b"", mlpkit.UnsupportedError, "the right file is empty"),
    ],
    ids=["stereo", "raw", "narrower", "empty"],
)
def test_files_that_make_no_pair(right, error, words):
    with pytest.raises(error, match=words):
        mlpkit.info(mlpkit.Pair(halves()[0], right))


def test_a_pair_is_not_edited_or_written_over(tmp_path):
    with pytest.raises(mlpkit.UsageError, match="extract --pair"):
        written(mlpkit.edit, mlpkit.Pair(*halves()), {"dialnorm": -20})
    (path := tmp_path / "right.wav").write_bytes(halves()[1])
    with pytest.raises(mlpkit.WriteError, match="also an input"):
        mlpkit.extract(mlpkit.Pair(halves()[0], path), path, force=True)


def test_the_command_line(tmp_path):
    paths = [tmp_path / "l.wav", tmp_path / "r.wav"]
    for path, data in zip(paths, halves(), strict=True):
        path.write_bytes(data)
    for command in "info", "verify":
        assert json.loads(cli(command, *paths, "--pair", "--json").stdout)["streams"][0]["frames"] == 10
    assert cli("extract", "--pair", *paths, "-o", "-").stdout_bytes == written(mlpkit.extract, made_wav())
    assert cli("verify", "--pair", paths[0]).exit_code == cli("extract", *paths, "-o", "-").exit_code == 2
