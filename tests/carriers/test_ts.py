import random

import numpy as np
import pytest

import mlpkit
from mlpkit.api import scanning
from mlpkit.carriers.ts import packets as ts_packets
from tests.carriers.muxing import PID, PMT_PID, Muxer, demultiplexed, muxed, pat, payload, pes, pmt, section
from tests.dts import streams as dts
from tests.support import ffmpeg, fired, sample, sample_names
from tests.truehd.streams import atmos_slice

NOISE = random.Random(1).randbytes(60_000)
ENGLISH = b"\x0a\x04eng\x00"


@pytest.fixture(params=[4 << 20, 3001], autouse=True)
def chunk(request, monkeypatch):
    """Every case also runs with buffers that end inside packets, sections and PES packets."""
    monkeypatch.setattr(ts_packets, "CHUNK", request.param)


@pytest.fixture
def truehd():
    return atmos_slice()


def read(data):
    pieces, faults = demultiplexed(data)
    return payload(pieces[PID]), faults


def changed(packet, at, mask):
    return packet[:at] + bytes([packet[at] ^ mask]) + packet[at + 1 :]


@pytest.mark.parametrize(
    "name", sample_names("dts/sample_dts.ts", "dts/*express*ts", "dts/*_ma.ts", "dts/*hra*")
)
def test_real_payloads_are_what_ffmpeg_copies(name):
    pieces, faults = demultiplexed(sample(name).read_bytes())
    (only,) = pieces.values()
    assert payload(only) == ffmpeg(
        "-f", "mpegts", "-i", sample(name), "-map", "0", "-c", "copy", "-f", "data", "-"
    )
    assert not faults


@pytest.mark.parametrize("size", [188, 192, 204])
def test_packet_sizes_and_offsets(size):
    data = muxed(NOISE).join(size)
    pieces, faults = demultiplexed(data)
    assert payload(pieces[PID]) == NOISE and not faults
    for piece in pieces[PID]:
        offsets = piece.origin(np.arange(len(piece.data)))
        assert np.array_equal(np.frombuffer(data, np.uint8)[offsets], piece.data)


@pytest.mark.parametrize("size", [188, 192, 204])
def test_a_capture_starts_and_ends_anywhere(size):
    muxer = muxed(NOISE)
    muxer.tables()
    muxer.stream(NOISE, clock=27_000)
    found, faults = read(muxer.join(size)[5 * size + 77 : -3 * size - 50])
    assert found in NOISE * 2 and len(found) > 2 * len(NOISE) - 1500
    assert faults == {"ts.partial-packet": 2}


def test_zeros_around_the_packets_are_padding():
    assert read(bytes(9000) + muxed(NOISE).join() + bytes(9000)) == (NOISE, {"ts.padding": 2})


@pytest.mark.parametrize("count", [1, 187, 188, 376, 5000])
def test_inserted_bytes_cost_nothing_but_a_finding(count):
    muxer = muxed(NOISE)
    muxer.packets.insert(100, bytes(count))
    assert read(muxer.join()) == (NOISE, {"ts.lost-sync": 1})


def test_bytes_lost_from_a_packet_cost_that_packet():
    muxer = muxed(NOISE)
    muxer.packets[95] = muxer.packets[95][:-50]
    found, faults = read(muxer.join())
    assert len(found) == len(NOISE) - 184 and faults == {"ts.lost-sync": 1, "ts.continuity": 1}


@pytest.mark.parametrize("index", [*range(40, 60), -2])
def test_one_wrong_sync_byte_loses_no_audio(index):
    muxer = muxed(NOISE)
    muxer.packets[index] = changed(muxer.packets[index], 0, 1)
    assert read(muxer.join()) == (NOISE, {"ts.lost-sync": 1})


def test_a_lost_packet_is_one_finding():
    muxer = muxed(NOISE)
    del muxer.packets[95]
    pieces, faults = demultiplexed(muxer.join())
    assert faults == {"ts.continuity": 1}
    assert sum((~piece.delivery.whole).sum() for piece in pieces[PID]) == 1


@pytest.mark.parametrize("index", range(40, 60))
def test_a_duplicate_is_passed_over(index):
    muxer = muxed(NOISE)
    muxer.packets.insert(index, muxer.packets[index])
    assert read(muxer.join()) == (NOISE, {"ts.duplicate-packet": 1})


def test_a_repeated_counter_with_new_bytes_is_no_duplicate():
    muxer = muxed(NOISE)
    del muxer.packets[100:115]
    assert read(muxer.join())[1] == {"ts.continuity": 1}


def test_the_error_flag():
    muxer = muxed(NOISE)
    muxer.packets[95] = changed(muxer.packets[95], 1, 0x80)
    assert read(muxer.join()) == (NOISE, {"ts.error-flag": 1})


def test_an_adaptation_field_longer_than_its_packet():
    muxer = muxed(NOISE)
    packet = changed(muxer.packets[95], 3, 0x20)
    muxer.packets[95] = packet[:4] + b"\xf0\x00" + packet[6:]
    assert read(muxer.join())[1] == {"ts.adaptation-field": 1}


@pytest.mark.parametrize("first", [1, 5, 7, 9, 13])
def test_a_pes_header_may_span_packets(first):
    muxer = Muxer()
    muxer.tables()
    for index in range(30):
        muxer.unit(PID, pes(NOISE[2000 * index :][:2000], 5 << 30 | index), first=first)
    data = muxer.join()
    pieces, faults = demultiplexed(data)
    assert payload(pieces[PID]) == NOISE and faults == {"ts.no-pcr": 1}
    assert [pts for piece in pieces[PID] for pts in piece.delivery.pts] == [5 << 30 | n for n in range(30)]
    assert {data[at] for piece in pieces[PID] for at in piece.delivery.flags_offset} == {0x84}


@pytest.mark.parametrize(
    ("unit", "faults"),
    [
        (b"\0\1" + pes(b"abc")[2:], {"ts.pes-header": 1}),
        (pes(b"abc", length=50), {"ts.pes-length": 1}),
        (pes(b"abc", length=0), {"ts.pes-unbounded": 1}),
    ],
)
def test_pes_headers(unit, faults):
    muxer = muxed(NOISE)
    muxer.unit(PID, unit)
    muxer.unit(PID, b"\0\0\1\xbe\0\3\xff\xff\xff")
    muxer.unit(PID, pes(b"def"))
    assert read(muxer.join()) == (NOISE + b"abcdef", faults)


def test_an_endless_pes_packet_is_not_held_in_memory():
    muxer = Muxer()
    muxer.tables()
    muxer.unit(PID, pes(NOISE * 80, length=0))
    pieces, faults = demultiplexed(muxer.join())
    assert payload(pieces[PID]) == NOISE * 80 and len(pieces[PID]) > 1
    assert faults == {"ts.pes-unbounded": 1, "ts.no-pcr": 1, "ts.no-pts": 1}


def delays(pieces):
    """From byte 10 of each PES packet's first packet, where the base of its PCR ends, to its PTS."""
    for piece in pieces:
        delivery = piece.delivery
        yield from delivery.due - delivery.clock.arrival(delivery.offset + 10)


def test_clocks_wrap():
    pieces, faults = demultiplexed(muxed(NOISE, clock=(1 << 33) - 12_000, stamped=True).join())
    assert not faults and list(delays(pieces[PID])) == pytest.approx([0.1] * 30, abs=1e-6)
    arrival = np.concatenate([piece.delivery.arrival for piece in pieces[PID]])
    assert np.diff(arrival) == pytest.approx(0.01 / 11, abs=1e-6)
    assert arrival[0] == pytest.approx(-0.01 / 11 * 10 / 188, abs=1e-6)


@pytest.mark.parametrize(("flagged", "rule"), [(True, "ts.discontinuity"), (False, "ts.pcr-jump")])
def test_the_clock_stays_continuous_over_a_jump(flagged, rule):
    muxer = muxed(NOISE, clock=5_000_000, stamped=True)
    muxer.stream(NOISE, stamped=True, discontinuity=flagged)
    pieces, faults = demultiplexed(muxer.join())
    assert faults == {rule: 1} and list(delays(pieces[PID])) == pytest.approx([0.1] * 60, abs=1e-6)
    assert [epoch for piece in pieces[PID] for epoch in piece.delivery.epoch] == [0] * 30 + [1] * 30


@pytest.mark.parametrize("in_own_packet", [False, True])
def test_a_flagged_jump_of_the_counter_is_no_error(in_own_packet):
    first, second = muxed(NOISE), Muxer()
    if in_own_packet:
        second.packet(PID, b"", discontinuity=True)
    second.stream(NOISE, clock=27_000, discontinuity=not in_own_packet)
    assert "ts.continuity" not in read(first.join() + second.join())[1]


def test_sections_span_and_share_packets(truehd):
    filler = (b"\xfe\xc8" + bytes(200)) * 2
    muxer = Muxer()
    muxer.sections(0, pat([(0, 0x10), (1, PMT_PID), (2, PMT_PID)]))
    second = pmt([(0x1B, 0x300, b""), (0x83, 0x301, b"\x0a\x04deu\x00")], 2, 0x301)
    muxer.sections(PMT_PID, *[pmt([(0x83, PID, filler + ENGLISH)]), section(0xC0, 0, b"x"), second] * 3)
    muxer.stream(truehd)
    muxer.stream(truehd, pid=0x301)
    muxer.unit(0x300, pes(truehd, stream_id=0xE0, length=0))
    report = mlpkit.verify(muxer.join())
    assert [(each.pid, each.language, each.frames) for each in report.streams] == [
        (PID, "eng", 502),
        (0x301, "deu", 502),
    ]
    assert report.counts == {"truehd.terminator": 2}


def test_every_bad_section_is_counted():
    muxer = muxed(NOISE)
    for table in (changed(pmt(), 9, 1), changed(pmt(), 9, 1), pmt(), section(2, 1, b"\xe1\x01\xff\xff")):
        muxer.tables(table)
    assert read(muxer.join()) == (NOISE, {"ts.section": 3})


def test_a_pmt_that_changes(truehd):
    muxer = muxed(truehd)
    muxer.tables(pmt([(0x83, PID, ENGLISH), (0x83, 0x102, b"")], version=1))
    muxer.stream(truehd, pid=0x102)
    report = mlpkit.verify(muxer.join())
    assert [each.pid for each in report.streams] == [PID, 0x102]
    assert report.counts["ts.pmt-change"] == 1 and report.ok


def test_a_stream_that_no_pmt_lists(truehd):
    muxer = Muxer()
    muxer.stream(truehd)
    assert fired(muxer.join()) == {"ts.unlisted-pid": 1, "truehd.terminator": 1}


def test_packets_with_a_damaged_pid_make_no_stream(truehd):
    muxer = Muxer()
    muxer.tables()
    for index in range(40):
        muxer.unit(PID, pes(truehd[:150]))
        muxer.packets[-1] = changed(muxer.packets[-1], 2, 0x80 * (index % 3 == 0))
    assert demultiplexed(muxer.join())[0].keys() == {PID}


def test_scrambled_pids_are_named(truehd):
    muxer = muxed(truehd)
    clear = muxer.packets
    muxer.packets = clear[:300] + [changed(packet, 3, 0x80) for packet in clear[300:]]
    assert fired(muxer.join())["ts.scrambled"] == 1
    muxer.packets = clear[:2] + [changed(packet, 3, 0x80) for packet in clear[2:]]
    with pytest.raises(mlpkit.UnsupportedError, match="scrambled data in PID 257"):
        mlpkit.info(muxer.join())


def test_faults_in_other_pids_are_not_ours(truehd):
    muxer = Muxer()
    muxer.tables(pmt([(0x83, PID, b""), (0x06, 0x102, b""), (0x03, 0x103, b"")]))
    muxer.stream(truehd)
    muxer.stream(NOISE, pid=0x102)
    del muxer.packets[-20]
    report = mlpkit.verify(muxer.join())
    assert len(report.streams) == 1 and report.counts == {"truehd.terminator": 1}
    assert report.others == ("MPEG-1 audio in PID 259",)


def test_periodic_bytes_are_no_transport_stream():
    assert ts_packets.find_grid(np.frombuffer((b"\x47\x01\x00\x10" + NOISE[:184]) * 100, np.uint8)) is None


@pytest.mark.parametrize("chunk", [4 << 20], indirect=True)
def test_too_many_streams_are_refused():
    muxer = muxed(NOISE[:4000])
    for pid in range(0x200, 0x700):
        muxer.unit(pid, pes(bytes(2000)))
    with pytest.raises(mlpkit.ReadError, match="more than 1024"):
        mlpkit.info(muxer.join())


def test_a_third_copy_of_a_packet_is_an_error():
    muxer = muxed(NOISE)
    muxer.packets[95:96] *= 3
    assert read(muxer.join()) == (NOISE, {"ts.duplicate-packet": 1, "ts.continuity": 1})


@pytest.mark.parametrize("index", [1, 2, 3])
def test_any_packet_of_a_long_pmt_may_be_sent_twice(index):
    muxer = Muxer()
    muxer.tables(pmt([(0x83, PID, (b"\xfe\xc8" + NOISE[:200]) * 2)]))
    muxer.packets.insert(index, muxer.packets[index])
    muxer.stream(NOISE)
    assert read(muxer.join()) == (NOISE, {})


def test_the_pid_of_an_old_pmt_may_carry_video():
    muxer = muxed(NOISE)
    muxer.sections(0, pat([(1, 0x1000)]))
    muxer.sections(0x1000, pmt([(0x1B, PMT_PID, b""), (0x83, PID, b"")], version=1))
    for _ in range(3):
        muxer.unit(PMT_PID, pes(NOISE[:3000], stream_id=0xE0))
    assert read(muxer.join()) == (NOISE, {})


def test_a_pmt_whose_version_never_rests_is_within_the_limit():
    muxer, tables = Muxer(), [pmt(version=version) for version in range(32)]
    for table in tables * 100:
        muxer.sections(PMT_PID, table)
    assert read(muxed(NOISE).join() + muxer.join()) == (NOISE, {})


def test_a_long_search_keeps_few_pieces_and_the_pmt_entry(monkeypatch):
    monkeypatch.setattr(scanning, "MOST_KEPT_PIECES", 4)
    muxer = Muxer()
    muxer.tables(pmt([(6, PID, dts.CORE_DVB)]))
    muxer.stream(NOISE + dts.core() * 8)
    counts = mlpkit.verify(muxer.join()).counts
    monkeypatch.setattr(scanning, "MOST_KEPT_PIECES", 1000)
    assert counts.keys() == mlpkit.verify(muxer.join()).counts.keys()


@pytest.mark.parametrize("stream_type", [0x15, 0x21, 0x32], ids=["metadata", "JPEG 2000", "JPEG XS"])
def test_video_and_data_in_private_stream_1_are_not_searched(stream_type):
    muxer = Muxer()
    muxer.tables(pmt([(0x83, PID, b""), (stream_type, 0x300, b"")]))
    muxer.stream(NOISE)
    muxer.stream(NOISE, pid=0x300)
    assert list(demultiplexed(muxer.join())[0]) == [PID]


def test_audio_that_only_its_stream_type_tells_is_named():
    muxer = Muxer()
    muxer.tables(pmt([(0x2D, PID, b"")]))
    muxer.stream(NOISE)
    with pytest.raises(mlpkit.UnsupportedError, match="MPEG-H audio in PID 257"):
        mlpkit.info(muxer.join())
