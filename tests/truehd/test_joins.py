"""`edit --set joins=mend`, judged by FFmpeg, by Dolby's own encodes and by `verify`."""

import io
import random
import shutil
import subprocess

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync, build_mlp_major_sync, build_timestamp
from tests.support import fault, fired, flipped, frames_of, sample, written
from tests.truehd.streams import (
    LONG_SAMPLE,
    RAW_SAMPLES,
    ac3_frames,
    atmos_slice,
    blu_ray,
    built,
    built_atmos,
    built_units,
    decoded,
    dvd_audio,
    encoded,
    interleaved,
    real,
    real_units,
    swapped,
    through_ffmpeg,
)
from tests.truehd.test_rules import findings, in_segment

TONE = "a tone"
MEND = {"joins": "mend"}
# What an excerpt has, and a part that ends just after a major sync.
OF_EXCERPTS = {"truehd.terminator", "truehd.sync-interval"}


def mended(source, **settings):
    output = io.BytesIO()
    result = mlpkit.edit(source, output, MEND | settings)
    return output.getvalue(), " ".join(result.notes)


def complaints(data, *output, codec="truehd"):
    """What FFmpeg warns of."""
    if not shutil.which("ffmpeg"):
        pytest.skip("ffmpeg is not installed")
    command = ["ffmpeg", "-v", "warning", "-f", codec, "-i", "-", *output, "-"]
    return subprocess.run(command, input=data, capture_output=True, check=True).stderr.decode()


def tone_units():
    """By FFmpeg's encoder, which writes a major sync in every sixteenth unit. The last units are left out."""
    return tuple(frame.data for frame in frames_of(encoded("truehd")))[:560]


def cut(name, end, resume):
    units = tone_units() if name == TONE else real_units(name)
    return b"".join(units[:end] + units[resume:])


JOINS = {
    "a tone with units missing": lambda: cut(TONE, 200, 384),
    "a tone with units again": lambda: cut(TONE, 390, 288),
    "a disc twice": lambda: 2 * written(mlpkit.extract, sample("atmos/Test_H264_Atmos.m2ts")),
    "units missing": lambda: cut("sample_dthd.thd", 200, 384),
    "stereo twice": lambda: 2 * real("fba_2ch.mlp"),
    "units again": lambda: cut("fba_atmos_dimtrim.mlp", 390, 291),
    "the delay falls": lambda: fault("formats/delay_falls.thd").read_bytes(),
}


@pytest.mark.parametrize("name", JOINS)
def test_ffmpegs_packer_and_decoder_complain_before_and_not_after(name):
    before = JOINS[name]()
    after, notes = mended(before)
    both = "-c", "copy", "-f", "spdif", "-", "-f", "null"
    assert "Unusual frame timing" in complaints(before, *both)
    said = complaints(after, *both)
    assert "frame timing" not in said
    assert "Lossless check" not in said
    assert decoded(after) == decoded(before)
    of_encoder = fired(encoded("truehd")).keys() if name.startswith(TONE) else set()
    assert fired(after).keys() <= OF_EXCERPTS | of_encoder
    assert "mended 1 join; this repair has not been tried on a receiver" in notes


def test_parts_with_terminators_and_different_peak_rates():
    after, notes = mended(real("fba_spliced.mlp"))
    assert (fired(after), len(after)) == ({"truehd.terminator": 1}, len(real("fba_spliced.mlp")) - 2 * 3 * 4)
    assert len({frame.major_sync_info.peak_data_rate for frame in frames_of(after) if frame.is_fba_sync}) == 1
    assert "removed the terminator before 2 joins" in notes
    assert "the declared peak rate is now" in notes


WHOLE = {
    "filler": built,
    "atmos": built_atmos,
    "a slice": atmos_slice,
    "dvd-audio": dvd_audio,
    "ffmpeg's truehd": lambda: encoded("truehd"),
    "ffmpeg's mlp": lambda: encoded("mlp"),
    "192 kHz": lambda: encoded("truehd", rate=192000, channels=2),
}


@pytest.mark.parametrize("name", WHOLE)
def test_a_stream_without_a_join_comes_back_as_it_was(name):
    assert mended(WHOLE[name]()) == (WHOLE[name](), "the stream has no join to mend")


def test_no_real_stream_without_a_join_is_changed():
    for path in (sample(name) for name in RAW_SAMPLES if "spliced" not in name):
        assert mended(path) == (path.read_bytes(), "the stream has no join to mend")


@pytest.mark.parametrize(("first", "end", "frame"), [(0, 2000, 16), (12_800, 14_400, 800)])
def test_dolbys_own_clocks_positions_and_checks_come_back(first, end, frame):
    """Some units are put in and the stream is mended. Taking them out and mending again must undo that."""
    original = written(mlpkit.extract, sample(LONG_SAMPLE), frames=(first, end))
    table = mlpkit.open(original).streams[0].table()
    at, again = int(table["offset"][frame]), int(table["offset"][frame - 8])
    assert table["major_sync"][[frame, frame - 8]].all()
    longer, _ = mended(original[:at] + original[again:])
    shortened = longer[:at] + longer[2 * at - again :]
    assert shortened != original
    assert mended(shortened)[0] == original


@pytest.mark.parametrize("name", ["fba_2ch.mlp", "fba_176k.mlp", "fbb_6ch.mlp", "fba_atmos_dimtrim.mlp"])
def test_the_schedule_is_the_encoders_own(name, monkeypatch):
    """The last part keeps its delay at its end, and so all its delays."""
    monkeypatch.setattr("mlpkit.truehd.write.joins.schedule.BLOCK", 37)

    def delays(data):
        table = mlpkit.open(data).streams[0].table()
        return ((table["output_timing"] - table["input_timing"]) % 65536).tolist()

    units = real_units(name)
    assert delays(mended(b"".join(units[:2] + units))[0])[2:] == delays(real(name))


def test_trimmed_samples_become_silence():
    sample(LONG_SAMPLE)
    ending = written(mlpkit.extract, sample(LONG_SAMPLE), frames=(59_400, None))
    beginning = written(mlpkit.extract, sample(LONG_SAMPLE), frames=(4000, 4100))
    after, notes = mended(ending + beginning)
    assert decoded(after) == decoded(ending) + bytes(54 * 8 * 4) + decoded(beginning)
    assert "54 samples of silence" in notes
    assert "Lossless" not in complaints(after, "-f", "null")


@pytest.mark.parametrize("size", [333, 1 << 20])
@pytest.mark.parametrize(
    "sync", [build_major_sync(), build_mlp_major_sync(channel_assignment=1)], ids=["fba", "fbb"]
)
def test_whole_files_end_to_end_become_one(size, sync, chunked):
    chunked(size)
    header = build_timestamp("01:00:00:00")
    after, notes = mended(3 * (header + built(24, sync)))
    assert (fired(after), after[:16], len(after)) == ({}, header, 16 + 3 * len(built(24, sync)) - 2 * 4)
    assert [frame.segments[0].blocks for frame in frames_of(after)] == 3 * [
        frame.segments[0].blocks for frame in frames_of(built(24, sync))
    ]
    assert "removed the timestamp header of 2 later parts" in notes


def test_terminators_go_from_every_substream_and_from_beside_a_companion():
    units = frames_of(2 * built_atmos(count=48))
    after, _ = mended(b"".join(interleaved([unit.data for unit in units], ac3_frames()[:2])))
    assert fired(after) == {}
    assert written(mlpkit.extract, after, stream=1) == b"".join(ac3_frames()[:2])


WRAPPINGS = {
    "swapped": swapped,
    "m2ts": lambda data: blu_ray([frame.data for frame in frames_of(data)]),
    "mkv": lambda data: through_ffmpeg(data, "-c", "copy", suffix=".mkv"),
    "mp4": lambda data: through_ffmpeg(data, "-c", "copy", "-strict", "-2", suffix=".mp4"),
}


@pytest.mark.parametrize("wrapping", WRAPPINGS)
def test_inside_a_container(wrapping):
    raw = 2 * atmos_slice()
    before = WRAPPINGS[wrapping](raw)
    after, _ = mended(before)
    assert (len(after), written(mlpkit.extract, after)) == (len(before), mended(raw)[0])
    assert fired(after).keys() == fired(before).keys() - {"truehd.join"}


@pytest.mark.parametrize("wrapping", WRAPPINGS)
def test_a_terminator_cannot_be_removed_inside_a_container(wrapping, tmp_path):
    ending = built(24, change=in_segment(23, zero_samples=10))
    with pytest.raises(mlpkit.UsageError, match=r"terminator in frame \d+.*mlpkit extract.*--set joins=mend"):
        mlpkit.edit(WRAPPINGS[wrapping](2 * ending), tmp_path / "out", MEND)
    assert not list(tmp_path.iterdir())


def test_the_keyed_hashes_that_are_now_wrong_are_counted():
    _, notes = mended(JOINS["a disc twice"]())
    assert "a keyed hash in 30 changed access units" in notes


def test_without_a_decoder_the_check_stays(monkeypatch):
    before = cut(TONE, 200, 384)
    monkeypatch.setattr("importlib.util.find_spec", lambda *_: None)
    monkeypatch.setattr("mlpkit.core.kernels.has_extension", lambda: False)
    after, notes = mended(before)
    old, new = (frames_of(data)[200].segments[0].restart_header for data in (before, after))
    assert (new.lossless_check, new.output_timing) == (old.lossless_check, 8000)
    assert "mlpkit[audio]" in notes


@pytest.mark.parametrize(
    ("later", "words"),
    [
        (built_atmos, "different channels"),
        (lambda: built(8, build_major_sync(audio_sampling_frequency=8)), "different sampling rates"),
        (lambda: built(8, build_mlp_major_sync()), "MLP for DVD-Audio"),
        (lambda: built(8, build_major_sync(variable_rate=0)), "fixed data rate"),
        (lambda: built(8, build_major_sync(constant_fifo_delay=1)), "constant FIFO delay"),
        (lambda: b"".join(built_units()[3:]), "does not start with a major sync"),
        (lambda: flipped(built(), 8 * 50), "damaged"),
        (lambda: built(128, size=4000), "too dense"),
    ],
)
def test_joins_that_must_stay(later, words):
    before = built() + later()
    after, notes = mended(before)
    assert after == before
    assert "left 1 join, at frame 20, because" in notes
    assert words in notes


def test_parts_of_different_bit_depths_are_not_made_one():
    parts = (
        built(24, build_mlp_major_sync(channel_assignment=1, quantization_word_length_1=code))
        for code in (0, 2)
    )
    after, notes = mended(before := b"".join(parts))
    assert after == before and "different bit depths" in notes


def test_the_joins_on_either_side_of_one_that_stays_are_mended():
    after, _ = mended(2 * built(24) + 2 * built_atmos(count=24))
    assert findings(after) == [("truehd.configuration-change", 48), ("truehd.join", 48)]


def test_levels_may_differ_and_may_be_set_in_the_same_edit():
    before = built(24) + built(24, build_major_sync(ch2_dialogue_norm=20))
    assert fired(mended(before)[0]) == {"truehd.configuration-change": 1}
    assert fired(mended(before, dialnorm=-24, timecode="01:00:00:00")[0]) == {}
    with pytest.raises(mlpkit.UsageError, match="two edits"):
        mended(before, atmos="off")


def test_the_peak_rate_is_raised_no_further_than_the_limits_need():
    def dense(index, segments, _):
        segments[0]["audio"] = bytes(400)

    slow = build_major_sync(peak_data_rate=200)
    after, _ = mended(2 * built(64, slow, change=dense))
    table = mlpkit.open(after).streams[0].table()
    assert fired(after) == {}
    assert 3500 < ((table["output_timing"] - table["input_timing"]) % 65536).max() <= 3600


def test_audio_that_ends_like_a_terminator_is_not_cut():
    def change(index, segments, unit):
        in_segment(7, zero_samples=0)(index, segments, unit)
        if index == 8:
            segments[0]["restart"]["lossless_check"] = 77

    assert mended(built(change=change))[0] == built(change=change)


def test_damage_is_never_made_good():
    chance, data = random.Random(5), 3 * built_atmos(count=16)
    for _ in range(15):
        before = flipped(data, chance.randrange(8 * len(data)))
        assert fired(mended(before)[0], "error") == fired(before, "error")


def test_a_splice_is_still_an_error_after_the_joins_around_it_are_mended():
    units = tone_units()
    after, notes = mended(b"".join(units[:30] + units[:30] + units[176:290] + units[291:]))
    assert fired(after, "error") == {"truehd.splice": 1}
    assert "mended 2 joins" in notes and "left 1 join, at frame 174" in notes


def with_step(at, sync=None):
    """The delay falls by 1,700 samples there."""

    def change(index, segments, unit):
        unit["input_timing"] -= 1700 if index < at else 0

    return built(30, sync, change=change)


@pytest.mark.parametrize(
    "make", [lambda: with_step(13), lambda: fault("commands/timing_step.thd").read_bytes()]
)
def test_a_step_between_major_syncs_is_mended(make):
    before = make()
    after, notes = mended(before)
    assert "mended 1 step of input_timing;" in notes
    assert fired(before).keys() - fired(after).keys() == {"truehd.input-timing"}
    assert fired(after).keys() <= OF_EXCERPTS
    assert [each.segments[0].blocks for each in frames_of(after)] == [
        each.segments[0].blocks for each in frames_of(before)
    ]
    assert mended(after)[0] == after


def test_a_step_is_counted_beside_a_join():
    after, notes = mended(with_step(13) + built(30))
    assert "mended 1 join and 1 step of input_timing;" in notes and fired(after).keys() <= OF_EXCERPTS


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: with_step(27), "at frame 27, because `input_timing` steps"),
        (
            lambda: with_step(13, build_major_sync(constant_fifo_delay=1)),
            "at frame 13, because a part declares",
        ),
    ],
)
def test_a_step_stays_if_units_may_be_missing_or_the_clocks_are_promised(make, words):
    after, notes = mended(make())
    assert after == make() and words in notes


def test_a_doubtful_step_outlasts_the_mending_of_an_earlier_join():
    after, notes = mended(built(30) + with_step(27))
    assert "mended 1 join;" in notes and "left 1 join, at frame 57" in notes
    assert fired(after)["truehd.input-timing"] == 1
