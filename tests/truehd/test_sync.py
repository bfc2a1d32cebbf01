"""Damaged files, and files as users have them."""

import random
from functools import cache

import pytest

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.files.opening import opened
from mlpkit.truehd import Segment, build_access_unit, build_major_sync, build_timestamp
from tests.support import fired, flipped, frames_of, written
from tests.truehd.streams import (
    ac3_frames,
    atmos_slice,
    built,
    built_units,
    dvd_audio,
    interleaved,
    real,
    real_units,
    slice_units,
    swapped,
)

UNITS, SECOND_SYNC = 502, 128
SLICE = {"truehd.terminator": 1}


def new_findings(data):
    return [finding for finding in mlpkit.verify(data).findings if finding.rule not in SLICE]


def frames_in(data):
    return mlpkit.info(data, scan=True).streams[0].frames


@pytest.mark.random_damage
@pytest.mark.parametrize(("name", "trials"), [(None, 300), ("fba_atmos_dimtrim.mlp", 1000)])
def test_every_flipped_bit_is_found_and_costs_one_unit_at_most(name, trials):
    units = real_units(name) if name else slice_units()
    data, rng, sizes = b"".join(units), random.Random(2), list(map(len, units))
    owners = [index for index, size in enumerate(sizes) for _ in range(size)]
    for bit in rng.sample(range(8 * len(data)), trials):
        report = mlpkit.verify(flipped(data, bit))
        new = [finding for finding in report.findings if finding.rule not in SLICE]
        assert new, bit
        assert {(finding.frame, finding.severity.value) for finding in new} == {
            (owners[bit // 8], "error")
        }, bit
        assert report.streams[0].frames == len(sizes), bit


@pytest.mark.parametrize("index", [0, 5, SECOND_SYNC])
def test_no_bit_of_a_header_causes_a_cascade(index):
    units = slice_units()[:260]
    data, start = b"".join(units), sum(map(len, units[:index]))
    for bit in range(96):
        report = mlpkit.verify(flipped(data, 8 * start + bit))
        assert {finding.frame for finding in report.findings if finding.rule not in SLICE} == {index}, bit
        assert report.streams[0].frames == len(units), bit


@pytest.mark.parametrize(
    ("before", "after", "rule"),
    [
        (random.Random(0).randbytes(1001), b"", "truehd.partial-frame"),
        (bytes(5_000_001), b"", "truehd.padding"),
        (b"", bytes(5_000_000), "truehd.padding"),
        (b"", b"TAG" + bytes(125), "truehd.partial-frame"),
    ],
    ids=["junk", "zeros before", "zeros after", "tag"],
)
def test_junk_and_padding_at_the_edges(before, after, rule):
    report = mlpkit.verify(before + atmos_slice() + after)
    assert report.counts == SLICE | {rule: 1}
    assert report.streams == mlpkit.verify(atmos_slice()).streams
    (finding,) = [finding for finding in report.findings if finding.rule == rule]
    assert f"{len(before + after):,}" in finding.message
    assert finding.offset == (0 if before else len(atmos_slice()))


def test_an_id3_tag_is_passed_over():
    data = b"ID3\x04\0\0\0\0\0\x20" + bytes(32) + atmos_slice()
    assert (fired(data, "error"), frames_in(data), frames_of(data)[0].offset) == ({}, UNITS, 42)


def test_a_start_and_an_end_inside_a_unit():
    data = atmos_slice()[777:-9]
    assert fired(data) == SLICE | {"truehd.partial-frame": 2}
    assert written(mlpkit.extract, data) == b"".join(slice_units()[SECOND_SYNC:-1])


@pytest.mark.parametrize("filler", [bytes, random.Random(1).randbytes], ids=["zeros", "noise"])
@pytest.mark.parametrize("crc", [True, False])
def test_a_hole_costs_only_its_own_units(filler, crc):
    units = built_units(60, majors={0, 50}, crc=crc)
    start, size = sum(map(len, units[:10])), sum(map(len, units[10:15]))
    data = b"".join([*units[:10], filler(size), *units[15:]])
    (finding,) = new_findings(data)
    assert (finding.rule, finding.frame, finding.offset) == ("truehd.lost-sync", 10, start)
    assert f"{size} bytes" in finding.message
    assert frames_in(data) == 55


def test_after_a_very_long_hole_reading_goes_on_at_the_next_major_sync():
    units = slice_units()
    data = b"".join([*units[:10], bytes(9_000_000), *units[10:]])
    assert [finding.rule for finding in new_findings(data)] == ["truehd.lost-sync"]
    assert frames_in(data) == UNITS - (SECOND_SYNC - 10)


def test_lost_bytes_give_findings_only_where_they_were_lost():
    data, rng = atmos_slice(), random.Random(3)
    for _ in range(100):
        at, lost = rng.randrange(1000, len(data) - 2000), rng.choice([1, 2, 7, 184])
        report = mlpkit.verify(data[:at] + data[at + lost :])
        new = [finding for finding in report.findings if finding.rule not in SLICE]
        assert not report.ok
        assert all(abs(finding.offset - at) < 1000 for finding in new if finding.rule != "truehd.join"), (
            at,
            lost,
        )
        assert UNITS - 3 <= report.streams[0].frames <= UNITS


def test_joined_files_with_their_timestamps():
    header = build_timestamp("10:00:00:00", "25")
    report = mlpkit.verify(header + built() + build_timestamp("00:00:01:00") + atmos_slice())
    assert report.counts == SLICE | {"truehd.join": 1, "truehd.configuration-change": 1}
    assert (report.streams[0].timecode, report.streams[0].frames) == ("10:00:00:00", 20 + UNITS)


def test_truehd_joined_to_dvd_audio():
    assert fired(dvd_audio() + atmos_slice() + dvd_audio(), "warning") == {}


def test_real_truehd_joined_to_real_dvd_audio():
    assert fired(real("fbb_6ch.mlp") + real("fba_atmos_dimtrim.mlp") + real("fbb_copy.mlp"), "warning") == {}


@pytest.mark.parametrize("junk", [b"", b"x"])
def test_swapped_bytes(junk):
    data = junk + swapped(atmos_slice())
    assert mlpkit.info(data).streams[0].byte_swapped
    assert fired(data, "error") == {}
    assert written(mlpkit.extract, data) == atmos_slice()


def test_a_stream_without_an_intact_major_sync_is_named():
    with pytest.raises(mlpkit.UnsupportedError, match="no intact major sync"):
        mlpkit.verify(flipped(built(5), 200))


def test_a_stream_that_lacks_major_syncs_for_megabytes(chunked):
    chunked(300_000)
    sync = build_major_sync(peak_data_rate=30000)
    data = built(2000, sync, majors={0}, size=1500)
    assert (fired(data), frames_in(data)) == ({"truehd.sync-interval": 1}, 2000)


def test_very_small_units_come_in_batches_of_bounded_size():
    data = built(256, majors={0, 128}, size=2) * 1000
    with opened(data) as file:
        sizes = list(map(len, Scan(file).batches()))
    assert sum(sizes) == 256_000 > 4 * max(sizes)
    assert fired(data) == {"truehd.join": 999}


@pytest.mark.parametrize("word", ["f8726fba", "f8726fba00000000b752", "72f8ba6f"])
def test_nothing_but_sync_words(word):
    flood = bytes.fromhex(word) * 1_000_000
    with pytest.raises(mlpkit.UnsupportedError):
        mlpkit.verify(flood)
    assert frames_in(atmos_slice() + flood + atmos_slice()) >= 2 * UNITS


def test_nothing_but_major_syncs():
    report = mlpkit.verify((bytes(4) + build_major_sync()) * 100_000 + built())
    assert (report.counts, report.streams[0].frames) == ({"truehd.partial-frame": 1}, 20)


def test_too_many_configurations_are_refused():
    syncs = (build_major_sync(ch8_presentation_channel_assignment=code) for code in range(300))
    data = b"".join(build_access_unit([Segment(b"", {})], major_sync=sync) for sync in syncs)
    with pytest.raises(mlpkit.UnsupportedError, match="more than 256"):
        mlpkit.verify(data)


@cache
def spliced():
    return built(44) + built(300, majors={0, 97, 194}, size=150) + dvd_audio() + atmos_slice()


def mutated(data, rng):
    data = bytearray(data)
    for _ in range(rng.choice([1, 3, 30])):
        at, size = rng.randrange(len(data)), rng.choice([1, 2, 50, 3000])
        source = rng.randrange(len(data))
        data[at : at + rng.choice([0, size])] = rng.choice(
            [b"", bytes(size), rng.randbytes(size), data[source : source + size]]
        )
    return bytes(data)


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.random_damage
def test_results_for_mutated_streams_do_not_depend_on_where_chunks_end(seed, chunked):
    rng = random.Random(seed)
    data = mutated(b"".join(interleaved(slice_units(), ac3_frames())) if seed % 2 else spliced(), rng)

    def results():
        report = mlpkit.verify(data)
        findings = sorted((each.offset, each.rule, each.frame, each.message) for each in report.findings)
        return findings, report.to_json()["streams"]

    whole = results()
    chunked(rng.choice([997, 20_000]))
    assert results() == whole
    for frame in frames_of(data):
        if frame.damaged:
            assert frame.fields()
