"""Each rule fires where it should, and nothing else does."""

import numpy as np
import pytest

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.dolby_e import seal_frame
from mlpkit.files.opening import opened
from tests.dolby_e.streams import (
    altered,
    built,
    crc,
    dde,
    found,
    made_frames,
    noise,
    pair,
    unpacked,
    wav,
)
from tests.support import frames_of, written


def changed_word(index, change, frames=None):
    """Frame 1 of a WAV with one word changed, counting from Pa."""
    samples = pair(frames or made_frames(4)).ravel()
    at = 2 * (1920 + 35) + index
    samples[at] = change(int(samples[at]) >> 12) << 12
    return wav(samples.reshape(-1, 2))


@pytest.mark.parametrize(
    ("index", "bits", "rule"),
    [
        (0, 0x10000, "dolby_e.preamble"),
        (1, 0x00001, "dolby_e.preamble"),
        (2, 0x00010, "dolby_e.preamble"),
        (2, 0x00200, "dolby_e.preamble"),
        (4, 0x00100, "dolby_e.preamble"),
        (2, 0x00800, "dolby_e.error-flag"),
        (3, 0x00001, "dolby_e.burst-length"),
        (3, 72960 ^ 72940, "dolby_e.burst-length"),
        (3, 72960 ^ 100_000, "dolby_e.burst-length"),
        (9, 0x00001, "dolby_e.metadata-crc"),
        (100, 0x00001, "dolby_e.audio-crc"),
        (3000, 0x00001, "dolby_e.audio-crc"),
        (1840, 0x00001, "dolby_e.extension-crc"),
        (3650, 0x00001, "dolby_e.meter-crc"),
    ],
)
def test_one_damaged_word(index, bits, rule):
    assert found(changed_word(index, lambda word: word ^ bits)) == {rule: [1]}


def test_signal_in_the_guard_band():
    assert found(changed_word(3700, lambda _: 1)) == {"dolby_e.lost-sync": [2]}


@pytest.mark.parametrize("segment", ["metadata", "audio", "extension"])
def test_a_dropout_from_the_start_of_a_segment(segment):
    frames = [list(frame) for frame in made_frames(3)]
    tree = frames_of(dde(frames))[1].tree
    main = tree.metadata_segment
    extension_at = 2 + main.metadata_segment_size + sum(main.channel_subsegment_size) + 2
    at = {"metadata": 1, "audio": 2 + main.metadata_segment_size, "extension": extension_at}[segment]
    frames[1][at:] = [0] * (3648 - at)
    assert found(dde(frames)) == {"dolby_e.dropout": [1]}


def test_blank_meters_and_written_silence_are_no_dropout():
    silent = [(-np.inf, -np.inf)] * 8
    assert found(b"".join(built(audio=(), fill=True, meters=silent))) == {}


def set_to(path, value):
    def change(tree):
        *steps, name = path.split(".")
        for step in steps:
            tree = tree[int(step)] if step.isdigit() else getattr(tree, step)
        setattr(tree, name, value)

    return change


AC3 = "subsegments.0.ac3.programs"


@pytest.mark.parametrize(
    ("path", "value", "rule"),
    [
        ("channels.3.revision_id", 2, "dolby_e.revision"),
        ("frame_rate_code", 12, "dolby_e.frame-rate"),
        ("original_frame_rate_code", 0, "dolby_e.reserved-code"),
        ("programs.1.bandwidth_id", 3, "dolby_e.reserved-code"),
        ("programs.0.description_text", 0x1B, "dolby_e.reserved-code"),
        (f"{AC3}.0.ac3_dialnorm", 0, "dolby_e.ac3-value"),
        (f"{AC3}.0.ac3_datarate", 20, "dolby_e.ac3-value"),
        (f"{AC3}.0.ac3_cmixlev", 3, "dolby_e.ac3-value"),
        (f"{AC3}.1.ac3_dsurmod", 3, "dolby_e.ac3-value"),
        (f"{AC3}.1.ac3_compr1", 6, "dolby_e.ac3-value"),
        (f"{AC3}.1.ac3_acmod", 3, "dolby_e.ac3-combination"),
        (f"{AC3}.1.ac3_lfeon", 1, "dolby_e.ac3-combination"),
        (f"{AC3}.0.ac3_datarate", 6, "dolby_e.ac3-combination"),
    ],
)
def test_a_field_outside_its_table(path, value, rule):
    assert found(altered(set_to(path, value)), "warning") == {rule: [1]}


def test_a_reserved_code_that_is_not_in_use_is_no_fault():
    unused = {"cmixlev": "raw:3", "roomtyp": "raw:3", "dmixmod": "raw:3", "compre": 1, "compr1": 200}
    assert found(b"".join(built(programs=[{}, unused]))) == {}


def with_first_word(change):
    """Frame 1 with the first word of its metadata changed and the CRC made good, which no builder allows."""
    frames = [list(frame) for frame in made_frames(3)]
    frames[1][1] = change(frames[1][1])
    size = frames[1][1] >> 6 & 0x3FF
    frames[1][1 + size] = crc(frames[1][1 : 1 + size], 20)
    return dde(frames)


def test_metadata_that_cannot_be_followed():
    assert found(with_first_word(lambda word: word | 1 << 16)) == {"dolby_e.revision": [1]}
    assert found(with_first_word(lambda word: word | 63)) == {"dolby_e.program-config": [1]}
    assert found(with_first_word(lambda word: word - (3 << 6))) == {"dolby_e.segment-size": [1]}


def test_a_stream_of_unknown_revision_is_still_a_stream():
    data = with_first_word(lambda word: word | 1 << 16)[14608:-14608]
    report = mlpkit.verify(data)
    assert (report.counts, report.streams[0].programs) == ({"dolby_e.revision": 1}, ())


def test_no_extension():
    tree = frames_of(built(1, audio=[(b"early", b"late")] * 8)[0])[0].tree
    tree.metadata_segment.metadata_extension_segment_size, tree.metadata_extension_segment = 0, None
    assert found(seal_frame(tree)) == {"dolby_e.no-extension": [0]}


def test_lasting_conditions_are_reported_once():
    assert found(b"".join(built(subsegments=[(9, b"abc")]))) == {"dolby_e.unknown-subsegment": [0]}
    assert found(altered(set_to("metadata_reserved_bits", 0x80), [1, 2])) == {"dolby_e.reserved-bits": [1]}
    assert found(dde([[*frame, 0x58380, 1] for frame in made_frames(3)])) == {"dolby_e.spare-words": [0]}
    bad_label = altered(set_to("smpte_time_code.frames", 0x25), [1, 2], timecode="01:00:00:00")
    assert found(bad_label) == {"dolby_e.timecode-value": [1]}
    frozen = altered(set_to("smpte_time_code.frames", 0), [1, 2, 3], timecode="01:00:00:00")
    assert found(frozen) == {"dolby_e.timecode-jump": [1]}


def test_clipping():
    assert found(b"".join(built(2, meters=[(0, -3), (0.5, -3)]))) == {"dolby_e.clipping": [0, 1]}
    assert found(b"".join(built(2, meters=[(0, -3)]))) == {}


def test_changes_are_described():
    data = b"".join(built(2) + built(2, frame_count=2, programs=[{}, {"dialnorm": -20}]))
    data += b"".join(built(2, frame_count=4, program_config=11, bit_depth=24, frame_rate=30))
    assert [(each.rule, each.frame, each.message) for each in mlpkit.verify(data).findings] == [
        ("dolby_e.metadata-change", 2, "program 1 dialnorm -27 dB to -20 dB"),
        ("dolby_e.change", 4, "5.1+2 to 5.1, 20-bit words to 24-bit words, 25 fps to 30 fps"),
    ]


@pytest.mark.parametrize(
    ("rate", "start", "last"),
    [
        ("29.97", "00:00:59;28", "00:01:00;03"),
        ("29.97", "00:09:59;28", "00:10:00;01"),
        ("29.97", "00:00:59:28", "00:01:00:01"),
        ("23.976", "00:00:59;22", "00:01:00;01"),
        ("25", "23:59:59:23", "00:00:00:01"),
        ("50", "00:00:00:24", "00:00:01:00"),
    ],
)
def test_counts_and_timecodes_run_on(rate, start, last):
    report = mlpkit.verify(b"".join(built(frame_rate=rate, timecode=start, frame_count=65534)))
    assert (report.counts, report.streams[0].last_timecode) == ({}, last)


def test_labels_may_also_be_dropped_at_film_rate():
    before, after = "00:00:59;22", "00:01:00;02"
    frames = built(2, frame_rate="23.976", timecode=before) + built(
        2, frame_rate="23.976", timecode=after, frame_count=2
    )
    assert found(b"".join(frames)) == {}


def test_a_frame_too_long_for_its_rate():
    data = b"".join(built(1, audio=[(bytes([1]) * 620, b"late")] * 8))
    assert found(data) == {"dolby_e.frame-size": [0]}
    with pytest.raises(mlpkit.UsageError, match="longer than a video frame"):
        written(mlpkit.mux, data)


def test_sample_rate():
    assert found(wav(pair(made_frames(3)), rate=44100)) == {"dolby_e.sample-rate": [0]}


def test_spacing_and_cadence():
    samples = pair(made_frames(4))
    assert found(wav(np.delete(samples, [3830, 3831], axis=0))) == {"dolby_e.spacing": [2]}
    frames = [unpacked(frame) for frame in built(12, frame_rate="29.97")]
    assert found(wav(pair(frames, period=1602))) == {"dolby_e.spacing": [5]}


@pytest.mark.parametrize("phase", range(5))
def test_the_cadence_may_have_any_phase(phase):
    frames = [unpacked(frame) for frame in built(12, frame_rate="29.97")]
    samples = pair([None] * phase + frames, guard=40, period=1601.6)[round(1601.6 * phase) :]
    report = mlpkit.verify(wav(samples))
    band = report.streams[0].guard_band
    assert (report.counts, band.min_samples, band.max_samples, band.max_microseconds) == ({}, 40, 40, 833.3)


@pytest.mark.parametrize("filling", [0, 1])
@pytest.mark.parametrize("resumes_at", [2, 8])
def test_a_stream_may_stop_and_resume(filling, resumes_at):
    samples = pair([*made_frames(2), *[None] * 6, *made_frames()[resumes_at:][:2]])
    samples[2 * 1920 : 8 * 1920] = noise(6 * 1920, 2) * filling
    (finding,) = mlpkit.verify(wav(samples)).findings
    assert (finding.rule, finding.frame) == ("dolby_e.frames-lost", 2)
    assert finding.message.endswith("6 frames of " + ("other signal" if filling else "silence"))


def test_guard_band_limits():
    def at(*guards, **options):
        samples = np.vstack([pair(made_frames()[2 * n :][:2], guard=guard) for n, guard in enumerate(guards)])
        return found(wav(samples), **options).get("dolby_e.guard-band")

    assert (at(19), at(93), at(18), at(94)) == (None, None, [0], [0])
    assert at(0, 35, 0, 10) == [0, 4, 6]
    assert (at(0, guard_band=(0, 100)), at(35, guard_band=(800, 900))) == (None, [0])
    assert found(wav(pair([unpacked(frame) for frame in built(frame_rate=50)], guard=0, period=960))) == {}


def test_traces():
    with opened(wav(pair(made_frames(3)))) as file:
        traces = {(each.chart, each.label): each.values for each in next(Scan(file).batches()).traces()}
    assert len(traces) == 8 + 8 + 3 and traces["Peak level", "0LFE"].shape == (3,)
    assert np.allclose(traces["Guard band", "measured"], 729.17) and traces["Guard band", "least"][0] == 390
