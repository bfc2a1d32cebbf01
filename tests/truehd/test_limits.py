"""Each rule that has a limit, at the last value that passes and the first that does not."""

import io

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync, build_mlp_major_sync, build_timestamp
from tests.dolby_e.streams import crc
from tests.support import fired, flipped, frames_of
from tests.truehd.streams import ATMOS, FOUR_SUBSTREAMS, STEREO, ac3_frames, built, built_atmos, built_units
from tests.truehd.test_rules import findings, in_restart, in_segment, in_unit


def messages(data, rule):
    return [finding.message for finding in mlpkit.verify(data).findings if finding.rule == rule]


def padded(sizes, sync, interval=40, ahead=100):
    """Units of these sizes, which arrive `interval` samples apart."""
    bare = list(map(len, built_units(len(sizes), sync)))

    def change(index, _, unit):
        unit.update(padding=sizes[index] - bare[index], input_timing=interval * index - ahead)

    return built(len(sizes), sync, change=change)


@pytest.mark.parametrize("words", [0xFF, 0x100, 0x234, 0x801])
def test_extra_data_whose_length_needs_all_three_nibbles(words):
    payload = bytes(index % 251 + 1 for index in range(2 * words - 1))
    data = built(4, change=in_unit(3, extra_data=payload))
    assert (fired(data), frames_of(data)[3].extra_data.data) == ({}, payload)
    assert findings(flipped(data, 8 * len(data) - 9)) == [("truehd.extra-data-parity", 3)]
    top_nibble = 8 * (len(data) - 2 * words - 2) + 7
    assert messages(flipped(data, top_nibble), "truehd.extra-data-length") == [
        "the length fails its check nibble"
    ]


def test_extra_data_may_reach_the_end_of_its_unit_and_no_further():
    data = built(4, change=in_unit(3, extra_data=b"abc"))
    assert (fired(data), data[-6:-4].hex()) == ({}, "d002")
    longer = data[:-6] + bytes.fromhex("c003") + data[-4:]
    assert messages(longer, "truehd.extra-data-length") == ["the length leads past the end of the unit"]


@pytest.mark.parametrize(
    ("first", "last", "fires"), [(5, 5, False), (6, 5, False), (7, 5, True), (2, 6, True)]
)
def test_a_substream_may_be_empty_but_not_outside_its_channels(first, last, fires):
    data = built_atmos(in_restart(0, 1, min_chan=first, max_chan=last), count=2)
    assert findings(data) == [("truehd.restart-channels", 0)] * fires


@pytest.mark.parametrize(("zeros", "counts", "samples"), [(39, {}, 41), (40, {"truehd.terminator": 1}, 80)])
def test_a_terminator_leaves_at_least_one_sample(zeros, counts, samples):
    report = mlpkit.verify(built(2, change=in_segment(1, zero_samples=zeros)))
    assert (report.counts, report.streams[0].samples) == (counts, samples)


@pytest.mark.parametrize(
    ("label", "fires"),
    [
        ("0023 0059 0059 0023", False),
        ("0024 0000 0000 0000", True),
        ("0000 0060 0000 0000", True),
        ("0000 0000 0060 0000", True),
    ],
)
def test_the_last_timestamp_of_a_day(label, fires):
    header = build_timestamp("01:00:00:00", "24")
    data = header[:2] + bytes.fromhex(label) + header[10:] + built(2)
    assert findings(data) == [("truehd.timestamp", 0)] * fires


def test_sampling_rate_codes():
    streams = (built(1, build_major_sync(audio_sampling_frequency=code)) for code in range(16))
    passing = [code for code, data in enumerate(streams) if "truehd.sampling-rate" not in fired(data)]
    assert passing == [0, 1, 2, 8, 9, 10]


@pytest.mark.parametrize(("build", "most"), [(build_major_sync, 4), (build_mlp_major_sync, 2)])
def test_the_most_substreams(build, most):
    def about_the_count(count):
        found = messages(built(2, build(substreams=count), STEREO * count), "truehd.substream-info")
        return [message for message in found if message.startswith("there are")]

    assert (about_the_count(most), about_the_count(most + 1)) == ([], [f"there are {most + 1} substreams"])


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"ch6_presentation_channel_assignment": 0}, "the 6ch presentation has 0 channels"),
        ({"ch6_presentation_channel_assignment": 0b00010}, None),
        ({"ch6_presentation_channel_assignment": 0b01111}, None),
        ({"ch6_presentation_channel_assignment": 0b11011}, "the 6ch presentation has 7 channels"),
        ({"ch8_presentation_channel_assignment": 0b01001111}, None),
        ({"ch8_presentation_channel_assignment": 0b11001111}, "the 8ch presentation has 9 channels"),
        ({"ch16_channel_count": 15}, None),
        ({"ch16_channel_count": 16}, "the 16ch presentation has 17 channels"),
        ({"ch8_alternate_assignment": 1, "ch8_presentation_channel_assignment": 0b11011}, None),
        (
            {"ch8_alternate_assignment": 1, "ch8_presentation_channel_assignment": 0b01111},
            "the alternate 8ch table is used for six channels or fewer",
        ),
    ],
    ids=str,
)
def test_the_channels_of_each_presentation(fields, message):
    data = built(1, build_major_sync(**ATMOS | fields), FOUR_SUBSTREAMS)
    assert messages(data, "truehd.channel-assignment") == [message] * bool(message)


def test_dvd_audio_may_have_its_major_syncs_32_units_apart():
    assert findings(built(40, build_mlp_major_sync(), majors={0, 32})) == []


@pytest.mark.parametrize(("build", "size"), [(build_major_sync, 1500), (build_mlp_major_sync, 800)])
def test_the_greatest_data_rate(build, size):
    """In 32 samples, these sizes are 18 and 9.6 Mbit/s."""
    sync = build(peak_data_rate=30000)
    assert findings(padded([size, size, 100], sync, 32)) == []
    assert findings(padded([size, size + 2, 100], sync, 32)) == [("truehd.rate-limit", 2)]


def test_a_fixed_rate_may_lack_one_sample_and_one_word():
    """Each sample has two bytes."""
    sync = build_major_sync(variable_rate=0, peak_data_rate=16 * 16)
    assert findings(padded([80, 76, 80], sync)) == []
    assert findings(padded([80, 74, 80], sync)) == [("truehd.fixed-rate", 2)]


@pytest.mark.parametrize(("last", "fires"), [(4000, False), (4002, True)])
def test_a_full_fifo(last, fires):
    report = mlpkit.verify(padded([4000] * 29 + [last], build_major_sync(), 100, ahead=10_000))
    assert report.streams[0].fifo_peak == 116_000 + last
    assert report.counts.get("truehd.fifo-overflow", 0) == fires


def test_a_unit_that_lacks_one_word():
    units = built_units(8)
    assert findings(b"".join([*units[:5], units[5][:-2], *units[6:]])) == [("truehd.cut-short", 5)]


@pytest.mark.parametrize(("units", "noted"), [(71, True), (73, False), (311, False), (313, True)])
def test_a_companion_may_differ_in_length_by_a_tenth_of_a_second(units, noted):
    """Five AC-3 frames last as long as 192 units, and a tenth of a second is 120."""
    notes = mlpkit.mux([built(units), b"".join(ac3_frames()[:5])], io.BytesIO()).notes
    assert any("the TrueHD lasts" in note for note in notes) == noted


def with_bsid(frame, bsid):
    """The word before the end of the first CRC's span makes that CRC hold again."""
    end = 5 * len(frame) // 8
    head = frame[:5] + bytes([bsid << 3 | frame[5] & 7]) + frame[6 : end - 2]
    return head + crc([*head[2:], 0], 8).to_bytes(2, "big") + frame[end:]


def test_the_last_version_of_plain_ac3():
    last, beyond = (b"".join(with_bsid(frame, bsid) for frame in ac3_frames()[:2]) for bsid in (8, 9))
    assert mlpkit.mux([built(77), last], io.BytesIO()).notes == ()
    with pytest.raises(mlpkit.UsageError, match="not plain AC-3"):
        mlpkit.mux([built(77), beyond], io.BytesIO())
