"""Legal streams that look wrong, illegal ones that look right, and real Blu-ray files."""

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync, build_mlp_major_sync, build_timestamp
from tests.support import fault, ffmpeg, fired, frames_of, sample, written
from tests.truehd.streams import ATMOS, FOUR_SUBSTREAMS, STEREO, built, built_atmos, encoded
from tests.truehd.test_limits import messages
from tests.truehd.test_rules import findings

TWO_SUBSTREAMS = [*STEREO, (0x31EA, 0, 1)]


@pytest.mark.parametrize(
    ("name", "rule", "frame", "words"),
    [
        (
            "8ch_copies_absent_6ch",
            "truehd.substream-info",
            0,
            "in substream 1, but that one is in substream 0",
        ),
        ("lfe_only_clear_no_feeds", "truehd.16ch-meaning", 0, "lfe_only is clear"),
        ("delay_33000", "truehd.fifo-delay", 0, "too long: the unit waits 33,000 samples"),
        ("input_timing_steps_back", "truehd.input-timing", 256, "goes back by 260 samples"),
        ("delay_falls", "truehd.input-timing", 391, "jumps by 1,376 samples"),
    ],
)
def test_each_faulty_file_has_its_one_finding(name, rule, frame, words):
    excerpt = ["truehd.terminator", "truehd.sync-interval"]
    (finding,) = mlpkit.verify(fault(f"formats/{name}.thd"), ignore=excerpt).findings
    assert (finding.rule, finding.frame) == (rule, frame)
    assert words in finding.message


def test_the_legal_files():
    assert fired(fault("formats/drop_frame_without_rate.thd")) == {}
    assert frames_of(fault("formats/mono.thd"))[0].presentations[0].channels == ("C",)
    _, six, eight = mlpkit.info(fault("formats/two_surrounds.thd")).streams[0].presentations
    assert (six.channels, eight.modifier) == (("Ls", "Rs"), None)
    assert six.modifier is not None


@pytest.mark.parametrize(
    ("frames", "rate_code", "fires"),
    [(2, 0, False), (1, 0, True), (2, 4, False), (2, 7, True), (4, 7, False), (4, 3, True), (4, 1, True)],
)
def test_drop_frame_timestamps(frames, rate_code, fires):
    header = bytearray(build_timestamp(f"00:01:00:{frames:02}"))
    header[13] = rate_code << 2 | 1
    assert findings(bytes(header) + built(2)) == [("truehd.timestamp", 0)] * fires


def test_a_drop_frame_timestamp_is_not_written_at_23_976():
    with pytest.raises(mlpkit.UsageError, match="no drop-frame"):
        build_timestamp("00:01:00;04", "23.976")


@pytest.mark.parametrize("six", [1, 2, 3])
@pytest.mark.parametrize("eight", [1, 2, 3])
def test_a_copy_of_the_6ch_presentation_is_in_its_substreams(six, eight):
    sync = build_major_sync(substreams=2, ch6_substreams=six, ch8_substreams=eight)
    assert findings(built(2, sync, TWO_SUBSTREAMS)) == [("truehd.substream-info", 0)] * (
        eight not in (1, six)
    )


@pytest.mark.parametrize(
    ("feeds", "objects", "fires"), [(0, 14, True), (0b100, 13, True), (0b010, 13, False)]
)
def test_listed_feeds_are_more_than_an_lfe(feeds, objects, fires):
    fields = {"ch16_channel_assignment": feeds, "ch16_dynamic_object_count": objects - 1}
    data = built_atmos(count=2, dyn_object_only=0, ch16_content_description=5, **fields)
    assert findings(data) == [("truehd.16ch-meaning", 0)] * fires


def test_each_frame_knows_whether_its_2ch_presentation_is_mono():
    centre = {f"ch{n}_presentation_channel_assignment": 0b10 for n in (6, 8)}
    data = built(10, build_major_sync(**centre), [(0x31EA, 0, 0)]) + built(10)
    assert [frame.presentations[0].channels for frame in frames_of(data)] == [("C",)] * 10 + [("L", "R")] * 10


@pytest.mark.parametrize(
    ("speakers", "modifiers"), [(0b1, ["Lt/Rt"] * 2), (0b1000, ["Lt/Rt", None]), (0b110, ["Lt/Rt", None])]
)
def test_the_6ch_modifier_applies_to_any_two_channels_and_the_8ch_one_to_l_and_r(speakers, modifiers):
    fields = {f"ch{n}_presentation_channel_assignment": speakers for n in (6, 8)}
    fields |= {f"ch{n}_presentation_channel_modifier": 1 for n in (6, 8)}
    presentations = mlpkit.info(built(2, build_major_sync(**fields))).streams[0].presentations
    assert [each.modifier for each in presentations[1:]] == modifiers


def test_dvd_audio_states_its_bit_depth():
    sync = build_mlp_major_sync(quantization_word_length_1=2, quantization_word_length_2=1)
    info = mlpkit.info(built(2, sync)).streams[0]
    assert (info.bit_depth, info.second_group_bit_depth) == (24, 20)
    assert "24 bits (20 bits in the second" in dict(info.facts())["Audio"]
    assert mlpkit.info(built(2, build_major_sync(**ATMOS), FOUR_SUBSTREAMS)).streams[0].bit_depth is None
    for sample_format, depth in (("s16", 16), ("s32", 24)):
        data = encoded("mlp", 0.1, options=("-sample_fmt", sample_format))
        assert mlpkit.info(data).streams[0].bit_depth == depth


def shifted(start, samples):
    """From that unit on, units arrive so much later."""
    return lambda index, _, unit: unit.update(input_timing=40 * index - 1000 + samples * (index >= start))


@pytest.mark.parametrize("row", [5, 8])
@pytest.mark.parametrize(
    ("step", "words"),
    [(-1, "goes back by 1 sample"), (0, "stands still"), (480, None), (481, "jumps by 481")],
)
def test_the_steps_that_a_packer_can_follow(row, step, words):
    """After a unit of 28 bytes, a step of 480 samples asks for 30,692 bytes of padding."""
    found = mlpkit.verify(built(change=shifted(row, step - 40))).findings
    assert [(each.rule, each.frame) for each in found] == [("truehd.input-timing", row)] * bool(words)
    assert all(words in each.message for each in found)


def test_a_join_says_whether_a_packer_can_follow_it():
    assert "input_timing goes back by 760 samples" in messages(built() + built(), "truehd.join")[0]
    smooth = built(change=lambda index, _, unit: unit.update(input_timing=40 * index - 900))
    assert messages(smooth + built(), "truehd.join") == ["a new programme starts after a terminator"]


@pytest.mark.parametrize(
    ("rate_code", "delay", "rule"),
    [
        (0, 3600, None),
        (0, 3601, "truehd.fifo-delay"),
        (0, 33_000, "truehd.fifo-delay"),
        (2, 14_400, None),
        (2, 14_401, "truehd.fifo-delay"),
        (0, -1, "truehd.fifo-underflow"),
    ],
)
def test_the_longest_delay(rate_code, delay, rule):
    def change(index, _, unit):
        unit.update(input_timing=(40 << rate_code) * index - delay)

    data = built(4, build_major_sync(audio_sampling_frequency=rate_code), change=change)
    assert findings(data) == [(rule, 0)] * bool(rule)


@pytest.mark.parametrize(
    ("name", "units", "frames"), [("Test_H264_Atmos.m2ts", 1114, 29), ("tsmuxer_truehd_ac3.m2ts", 502, 8)]
)
def test_a_real_blu_ray_interleave(name, units, frames):
    path = sample(f"atmos/{name}")
    report = mlpkit.verify(path)
    assert [(each.codec, each.frames) for each in report.streams] == [("truehd", units), ("ac3", frames)]
    assert {rule for rule in report.counts if rule.startswith(("truehd.", "ac3."))} == {"truehd.terminator"}
    for stream, codec in enumerate(("truehd", "ac3")):
        theirs = ffmpeg("-i", path, "-map", f"0:a:{stream}", "-c", "copy", "-f", codec, "-")
        assert written(mlpkit.extract, path, stream=stream) == theirs
