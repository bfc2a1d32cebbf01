"""Each rule that has a limit, at the last value that passes and the first that does not."""

import io

import numpy as np
import pytest

import mlpkit
from tests.dolby_e.streams import altered, built, dde, found, made_frames, made_wav, pair, pcm, unpacked, wav
from tests.dolby_e.test_rules import AC3, changed_word, set_to, with_first_word
from tests.floods import dolby_e_layouts
from tests.support import frames_of, written


def with_field(path, value, **values):
    return altered(set_to(path, value), [0], **{"count": 1} | values)


@pytest.mark.parametrize(
    ("path", "passes", "fails", "rule"),
    [
        ("smpte_time_code.hours", 0x23, 0x24, "dolby_e.timecode-value"),
        ("smpte_time_code.minutes", 0x59, 0x60, "dolby_e.timecode-value"),
        ("smpte_time_code.seconds", 0x59, 0x60, "dolby_e.timecode-value"),
        ("smpte_time_code.frames", 0x24, 0x25, "dolby_e.timecode-value"),
        ("smpte_time_code.frames", 0x09, 0x0A, "dolby_e.timecode-value"),
        ("channels.7.revision_id", 1, 2, "dolby_e.revision"),
        ("original_frame_rate_code", 8, 9, "dolby_e.reserved-code"),
        ("programs.0.bandwidth_id", 2, 3, "dolby_e.reserved-code"),
        ("programs.0.description_text", 0x20, 0x1F, "dolby_e.reserved-code"),
        ("programs.0.description_text", 0x7E, 0x7F, "dolby_e.reserved-code"),
        (f"{AC3}.0.ac3_dialnorm", 1, 0, "dolby_e.ac3-value"),
        (f"{AC3}.0.ac3_datarate", 18, 19, "dolby_e.ac3-value"),
        (f"{AC3}.0.ac3_datarate", 31, 30, "dolby_e.ac3-value"),
        (f"{AC3}.1.ac3_compr1", 5, 6, "dolby_e.ac3-value"),
        # The least rates of 3/2 and 2/0 are 192 and 96 kbit/s.
        (f"{AC3}.0.ac3_datarate", 10, 9, "dolby_e.ac3-combination"),
        (f"{AC3}.1.ac3_datarate", 6, 5, "dolby_e.ac3-combination"),
        # With LFE, 3/0 has just enough channels.
        (f"{AC3}.0.ac3_acmod", 3, 2, "dolby_e.ac3-combination"),
    ],
)
def test_the_ends_of_a_fields_range(path, passes, fails, rule):
    assert found(with_field(path, passes, timecode="01:00:00:00")) == {}
    assert found(with_field(path, fails, timecode="01:00:00:00")) == {rule: [0]}


def test_the_last_program_configuration():
    assert found(built(1, program_config=23)[0], "error") == {}
    assert found(with_first_word(lambda word: word | 24)) == {"dolby_e.program-config": [1]}


@pytest.mark.parametrize(("rate", "beyond"), [("23.976", 0), ("60", 9)])
def test_the_first_and_last_frame_rate_codes(rate, beyond):
    frames = built(3, frame_rate=rate)
    assert found(b"".join(frames)) == {}
    assert abs(frames_of(frames[0])[0].metadata_segment.frame_rate_code - beyond) == 1
    assert found(altered(set_to("frame_rate_code", beyond)), "warning") == {"dolby_e.frame-rate": [1]}


def test_metadata_one_word_too_short():
    assert found(with_first_word(lambda word: word)) == {}
    assert found(with_first_word(lambda word: word - (1 << 6))) == {"dolby_e.segment-size": [1]}


def test_one_step_above_full_scale_clips():
    data = built(1, meters=[(0, -3)])[0] + built(1, meters=[(0.1, -3)], frame_count=1)[0]
    assert [frame.meter_segment.peak_meter[0] for frame in frames_of(data)] == [0x3C0, 0x3C1]
    assert found(data) == {"dolby_e.clipping": [1]}


def test_a_frame_may_fill_its_video_frame():
    """That is 3,840 words, with the four of the preamble. A subsegment adds a word at a time."""
    audio = [(bytes([1]) * 585, b"late")] * 8
    frames = (built(1, audio=audio, subsegments=[(9, bytes(size))])[0] for size in range(70, 100, 2))
    by_size = {len(unpacked(frame)): frame for frame in frames}
    assert found(by_size[3836], "warning") == {}
    assert found(by_size[3837], "warning") == {"dolby_e.frame-size": [0]}


def test_one_word_more_or_less_than_the_frame():
    assert found(dde([[*frame, 1] for frame in made_frames(3)])) == {"dolby_e.spare-words": [0]}
    data = dde(made_frames(3))
    end = 2 * len(data) // 3
    assert found(data[: end - 8] + data[end:], "error")["dolby_e.cut-short"] == [1]


@pytest.mark.parametrize(("words", "rules"), [(3836, {}), (3837, {"dolby_e.burst-length": [1]})])
def test_pd_may_reach_the_next_burst(words, rules):
    assert found(changed_word(3, lambda _: 20 * words), "warning") == rules


@pytest.mark.parametrize("shift", [-1, 1])
def test_one_sample_out_of_step(shift):
    frames = made_frames(4)
    samples = np.vstack([pair(frames[:2]), pair(frames[2:], guard=35 + shift)])
    assert found(wav(samples)) == {"dolby_e.spacing": [2]}


def test_one_missing_burst_is_an_error_unless_another_encode_follows():
    first, second, _, fourth = made_frames(4)
    assert found(wav(pair([first, second, None, fourth]))) == {"dolby_e.frames-lost": [2]}
    again = found(wav(pair([first, second, None, first])))
    assert again == {"dolby_e.interruption": [2], "dolby_e.frame-count": [2], "dolby_e.timecode-jump": [2]}


@pytest.mark.parametrize(("guard", "fires"), [(21, True), (22, False), (70, False), (71, True)])
def test_the_narrower_guard_band_of_30_fps(guard, fires):
    assert found(made_wav(2, rate=30, guard=guard)) == ({"dolby_e.guard-band": [0]} if fires else {})


def test_a_guard_band_includes_its_limits():
    """48 samples are 1,000 µs."""
    data = made_wav(2, guard=48)
    assert found(data, guard_band=(1000, 1000)) == {}
    for window in ((1001, 2000), (0, 999)):
        assert found(data, guard_band=window) == {"dolby_e.guard-band": [0]}


@pytest.mark.parametrize(("moved", "frames"), [(1, [0]), (2, [0, 2])])
def test_a_wrong_guard_band_is_reported_again_when_it_moves_by_two_samples(moved, frames):
    made = made_frames(4)
    samples = np.vstack([pair(made[:2], guard=5), pair(made[2:], guard=5 + moved)])
    assert found(wav(samples))["dolby_e.guard-band"] == frames


def test_the_error_flag_alone_makes_a_frame_damaged():
    data = changed_word(2, lambda word: word | 0x00800)
    assert [frame.damaged for frame in frames_of(data)] == [False, True, False, False]
    assert mlpkit.extract(data, io.BytesIO(), skip_damaged=True).skipped == 1
    assert mlpkit.edit(data, io.BytesIO(), {"dialnorm": -20}).damaged == (1,)


def test_the_longest_description():
    data = b"".join(built(34))
    changed = written(mlpkit.edit, data, {"description": "x" * 32})
    assert mlpkit.info(changed, scan=True).streams[0].programs[0].description == "x" * 32
    with pytest.raises(mlpkit.UsageError, match="at most 32"):
        written(mlpkit.edit, data, {"description": "x" * 33})


@pytest.mark.parametrize(("count", "noted"), [(5, False), (4, True)])
def test_a_description_needs_a_frame_for_each_character_and_two_more(count, noted):
    notes = mlpkit.edit(b"".join(built(count)), io.BytesIO(), {"description": "abc"}).notes
    assert any("needs 5 frames" in note for note in notes) == noted


def test_the_longest_guard_band_ends_the_burst_with_its_video_frame():
    """A burst takes 1,826 of the 1,920 samples."""
    frames = made_frames(2)
    data = written(mlpkit.mux, [dde(frames)], settings={"guard_band": 94})
    assert data.endswith(pcm(pair(frames, guard=94)))
    with pytest.raises(mlpkit.UsageError, match="at most 94 samples"):
        written(mlpkit.mux, [dde(frames)], settings={"guard_band": 95})


def test_the_longest_additional_bsi():
    (frame,) = frames_of(built(1, programs=[{"addbsi": bytes(range(64))}])[0])
    assert list(frame.metadata_segment.subsegments[0].ac3.additions[0].ac3_addbsi) == list(range(64))
    with pytest.raises(mlpkit.UsageError, match="at most 64 bytes"):
        built(1, programs=[{"addbsi": bytes(65)}])


def test_the_same_bytes_get_the_same_verdict_every_time():
    def verdict(data):
        try:
            return mlpkit.verify(data).counts
        except mlpkit.ReadError as error:
            return str(error)

    too_many = dolby_e_layouts(70)
    first = verdict(too_many)
    assert "more than 64 layouts" in first
    assert isinstance(verdict(dolby_e_layouts(40)), dict)
    assert verdict(too_many) == first


@pytest.mark.parametrize(
    ("minutes", "frames", "exists"), [(1, 0, False), (1, 1, False), (1, 2, True), (0x10, 0, True)]
)
def test_drop_frame_timecode_skips_two_labels(minutes, frames, exists):
    def change(tree):
        tree.smpte_time_code.minutes, tree.smpte_time_code.frames = minutes, frames

    data = altered(change, [0], count=1, frame_rate="29.97", timecode="00:00:00;00")
    assert found(data) == ({} if exists else {"dolby_e.timecode-value": [0]})


@pytest.mark.parametrize("suffix", [".mkv", ".mka", ".m4a", ".mts", ".mxf"])
def test_mux_writes_no_wav_under_a_containers_name(suffix, tmp_path):
    with pytest.raises(mlpkit.UsageError, match="into a WAV"):
        mlpkit.mux(made_wav(2), tmp_path / f"out{suffix}")
    assert list(tmp_path.iterdir()) == []
