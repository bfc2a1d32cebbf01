"""Each rule, made to fire alone on a stream that is otherwise clean."""

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync, build_mlp_major_sync, build_timestamp
from tests.support import fired, flipped
from tests.truehd.streams import (
    ATMOS,
    FOUR_SUBSTREAMS,
    built,
    built_atmos,
    built_units,
    signed,
    swapped,
)


def findings(data):
    return [(finding.rule, finding.frame) for finding in mlpkit.verify(data).findings]


def in_unit(wanted, **changes):
    return lambda index, _, unit: unit.update(changes) if index == wanted else None


def in_segment(wanted, substream=0, **changes):
    return lambda index, segments, _: segments[substream].update(changes) if index == wanted else None


def in_restart(wanted, substream=0, **changes):
    return lambda index, segments, _: (
        segments[substream]["restart"].update(changes) if index == wanted else None
    )


def spoilt(index, *bits, **options):
    units = built_units(**options)
    for bit in bits:
        units[index] = flipped(units[index], bit % (8 * len(units[index])))
    return b"".join(units)


def test_the_built_streams_are_clean():
    assert fired(built()) == fired(built_atmos()) == fired(built(crc=False)) == {}
    assert fired(built(sync=build_mlp_major_sync())) == {}


WITH_EXTRA = {"change": in_unit(3, extra_data=b"abcde", padding=2)}


@pytest.mark.parametrize(
    ("rule", "index", "bits", "options"),
    [
        ("truehd.check-nibble", 3, [20], {}),
        ("truehd.major-sync-crc", 8, [200], {}),
        ("truehd.major-sync-crc", 0, [100], {}),
        ("truehd.directory", 3, [36, 16], {}),
        ("truehd.substream-parity", 3, [-9], {}),
        ("truehd.substream-crc", 3, [-1], {}),
        ("truehd.restart-crc", 8, [340], {"crc": False}),
        ("truehd.restart-placement", 3, [33, 1], {}),
        ("truehd.extra-data-length", 3, [-80], WITH_EXTRA),
        ("truehd.extra-data-length", 3, [-80, -76], WITH_EXTRA),
        ("truehd.extra-data-parity", 3, [-30], WITH_EXTRA),
        ("truehd.extra-data-padding", 3, [-1], WITH_EXTRA),
        ("truehd.extra-data-padding", 3, [-1], {"change": in_unit(3, padding=8)}),
    ],
)
def test_flipped_bits(rule, index, bits, options):
    assert findings(spoilt(index, *bits, **options)) == [(rule, index)]


@pytest.mark.parametrize(
    ("rule", "change", "frame"),
    [
        ("truehd.restart-placement", in_segment(8, 2, restart=None), 8),
        ("truehd.restart-placement", in_segment(3, restart={}), 3),
        ("truehd.restart-sync-word", in_restart(8, 0, restart_sync_word=0x31EB), 8),
        ("truehd.restart-sync-word", in_restart(8, 2, restart_sync_word=0x31EA), 8),
        ("truehd.restart-sync-word", in_restart(8, 3, restart_sync_word=0x31ED), 8),
        ("truehd.restart-channels", in_restart(8, 1, max_matrix_chan=6), 8),
        ("truehd.restart-channels", in_restart(8, 1, min_chan=7), 8),
        ("truehd.output-timing", in_restart(8, 3, output_timing=1), 8),
        ("truehd.terminator", in_segment(19, 1, zero_samples=None), 19),
        ("truehd.terminator", in_segment(19, 1, zero_samples=40), 19),
    ],
)
def test_segments(rule, change, frame):
    assert findings(built_atmos(change)) == [(rule, frame)]


def test_a_terminator_in_mid_stream():
    def terminate(index, segments, _):
        for segment in segments if index == 3 else ():
            segment["zero_samples"] = 5

    assert findings(built_atmos(terminate)) == [("truehd.terminator", 4)]
    # In a lone substream it is taken for audio.
    report = mlpkit.verify(built(change=terminate))
    assert (report.counts, report.streams[0].samples) == ({}, 20 * 40)


def test_dvd_audio_has_its_own_limits():
    sync = build_mlp_major_sync()
    assert findings(built(40, sync, majors={0, 33})) == [("truehd.sync-interval", 32)]
    assert findings(built(8, sync, [(0x31EB, 0, 1)])) == [("truehd.restart-sync-word", 0)]
    fast = build_mlp_major_sync(peak_data_rate=30000)
    assert findings(built(2, fast, size=1100)) == [("truehd.rate-limit", 1)]


@pytest.mark.parametrize(
    ("rule", "fields"),
    [
        ("truehd.sampling-rate", {"audio_sampling_frequency": 3}),
        ("truehd.substream-info", {"substream_info.reserved": 1}),
        ("truehd.substream-info", {"extended_substream_info": 1}),
        ("truehd.substream-info", {"extended_substream_info": 0, "ch6_substreams": 0}),
        ("truehd.channel-assignment", {"ch8_multichannel_type": 1}),
        ("truehd.channel-assignment", {"ch8_alternate_assignment": 1}),
        (
            "truehd.16ch-meaning",
            {"dyn_object_only": 0, "ch16_content_description": 4, "ch16_dynamic_object_count": 13},
        ),
    ],
)
def test_configurations_are_judged_once(rule, fields):
    data = built_atmos(**fields)
    assert (rule, 0) in findings(data)
    assert {frame for found, frame in findings(data) if found == rule} == {0}


@pytest.mark.parametrize(
    ("rule", "fields", "words"),
    [
        ("truehd.substream-info", {"ch6_substreams": 3}, "needs substream 1"),
        ("truehd.substream-info", {"ch8_substreams": 0}, "illegal code 0"),
        ("truehd.channel-assignment", {"ch6_presentation_channel_assignment": 31}, "has 8 channels"),
        ("truehd.restart-channels", {"ch8_presentation_channel_assignment": 3}, "8ch presentation has 3"),
        ("truehd.16ch-meaning", {"ch16_present": 1, "extra_channel_meaning_present": 0}, "no extra"),
        ("truehd.16ch-meaning", {"ch16_present": 1, "ch16_content_description": 2}, "spatial_format is 0"),
        ("truehd.16ch-meaning", {"ch16_present": 1, "ch16_content_description": 1}, "declares 1 channels"),
        (
            "truehd.channel-assignment",
            {"ch16_present": 1, "dyn_object_only": 1, "ch16_channel_count": 16},
            "17",
        ),
    ],
)
def test_messages_name_the_fault(rule, fields, words):
    report = mlpkit.verify(built(sync=build_major_sync(**fields)))
    assert any(words in finding.message for finding in report.findings if finding.rule == rule)


def test_a_16_channel_meaning_longer_than_its_length():
    whole = build_major_sync(**ATMOS)
    short = signed(whole[:26] + bytes([whole[26] & 0x0F, whole[27]]))
    first, *rest = built_units(4, whole, FOUR_SUBSTREAMS)
    # One word less, and a check nibble to match.
    word = int.from_bytes(first[:2], "big")
    change = word ^ (word - 1)
    word = (word - 1) ^ ((change ^ change >> 4 ^ change >> 8) & 15) << 12
    data = word.to_bytes(2, "big") + first[2:4] + short + first[4 + len(whole) :] + b"".join(rest)
    assert any("longer than" in finding.message for finding in mlpkit.verify(data).findings)
    assert fired(data, "error") == {}


@pytest.mark.parametrize("size", [100, 1 << 20])
@pytest.mark.parametrize(
    ("majors", "frames"),
    [
        ({0, 1, 128}, []),
        ({0, 128, 136}, []),
        ({0, 129}, [128]),
        ({0, 7, 100}, [7]),
        ({0, 1, 2, 99}, [2]),
        ({0, 50, 51}, [51]),
    ],
)
def test_sync_interval(majors, frames, size, chunked):
    chunked(size)
    assert findings(built(140, majors=majors)) == [("truehd.sync-interval", frame) for frame in frames]


def test_a_join_excuses_short_intervals_and_the_clocks():
    assert findings(built(11) + built(majors={0, 1, 12})) == [("truehd.join", 11)]
    assert findings(b"".join(built_units()[:11]) + built()) == [("truehd.join", 11)]


def test_configuration_change():
    assert findings(built() + built_atmos()) == [("truehd.configuration-change", 20), ("truehd.join", 20)]


def test_start_up_gain_and_reserved_bits_are_no_change():
    varied = build_major_sync(drc_start_up_gain=9, reserved1=5, **{"flags.reserved1": 1})
    assert fired(built(change=in_unit(8, major_sync=varied))) == {}


def test_peak_rate():
    largest = max(map(len, built_units()[:-1]))
    enough = -(-16 * 8 * largest // 40)
    assert fired(built(sync=build_major_sync(peak_data_rate=enough))) == {}
    assert fired(built(sync=build_major_sync(peak_data_rate=enough - 1))) == {"truehd.peak-rate": 3}


def test_rate_limit():
    sync = build_major_sync(peak_data_rate=30000)
    assert fired(built(3, sync, size=1800)) == {}
    assert fired(built(3, sync, size=1900)) == {"truehd.rate-limit": 2}


def test_fixed_rate():
    sync = build_major_sync(variable_rate=0, peak_data_rate=16 * 8 * 100 // 40)
    sizes = list(map(len, built_units(sync=sync)))
    assert (
        fired(built(sync=sync, change=lambda index, _, unit: unit.update(padding=100 - sizes[index]))) == {}
    )
    assert fired(built(sync=sync)) == {"truehd.fixed-rate": 19}


def test_constant_delay():
    sync = build_major_sync(constant_fifo_delay=1)
    assert fired(built(sync=sync)) == {}
    assert fired(built(sync=sync, change=in_unit(3, input_timing=21))) == {"truehd.constant-delay": 2}


def arriving(ahead):
    return lambda index, _, unit: unit.update(input_timing=40 * index - ahead(index))


def test_fifo_underflow_is_reported_where_it_begins(chunked):
    chunked(100)
    assert fired(built(change=arriving(lambda index: 0))) == {}
    assert findings(built(change=arriving(lambda index: 4 - index))) == [("truehd.fifo-underflow", 5)]


def test_fifo_overflow_is_reported_where_it_begins():
    units = built_units(130, size=1000, change=arriving(lambda index: 10_000))
    first = next(index for index in range(130) if sum(map(len, units[: index + 1])) > 120_000)
    assert findings(b"".join(units)) == [("truehd.fifo-delay", 0), ("truehd.fifo-overflow", first)]


@pytest.mark.parametrize("label", ["0001 0061 0000 0000", "0001 0000 0000 0024", "0001 000a 0000 0000"])
def test_timestamp(label):
    header = build_timestamp("01:00:00:23", "24")
    assert fired(header + built()) == {}
    assert fired(header[:2] + bytes.fromhex(label) + header[10:] + built()) == {"truehd.timestamp": 1}


def test_byte_order():
    assert fired(swapped(built())) == {"truehd.byte-order": 1}


def test_skipped_bytes():
    units = built_units()
    assert findings(b"".join([*units[:5], b"junk!", *units[5:]])) == [("truehd.lost-sync", 5)]
    assert findings(b"".join([*units[:5], units[5][:-4], *units[6:]])) == [("truehd.cut-short", 5)]
    assert fired(b"".join(units[3:])) == {"truehd.partial-frame": 1}
    assert fired(built() + bytes(100)) == {"truehd.padding": 1}
