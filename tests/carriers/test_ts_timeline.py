"""Transport streams on the file's timeline, and what their tables declare."""

import random
from fractions import Fraction

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers.common.pictures import frame_rate
from mlpkit.carriers.ts import packets as ts_packets
from tests.carriers.muxing import PID, PMT_PID, Muxer, demultiplexed, pat, pes, pmt
from tests.dts.streams import CORE_DVB, core, registration, transport
from tests.support import fault, fired, sample

VIDEO, OTHER, WRAP = 0x200, 0x102, 1 << 33
FRAME = core(256)
# For frames of 256 bytes.
DESCRIPTOR = bytes.fromhex("7f080e800506e4080300")
ENTRY = 6, PID, DESCRIPTOR


def frames(muxer, count, clock=0, pid=PID, every=1, **first):
    for index in range(count):
        now = clock + 960 * index
        pcr = now if every and not index % every else None
        muxer.unit(pid, pes(FRAME, now + 1800), pcr=pcr, **(first if not index else {}))
    return muxer


def started(*entries, **options):
    muxer = Muxer()
    muxer.tables(pmt(entries or [ENTRY], **options))
    return muxer


def positions(data):
    with mlpkit.open(data) as media:
        return np.asarray(media.streams[0].table()["position"])


@pytest.mark.parametrize("clock", [0, 126_000, WRAP - 9000, WRAP - 1000])
def test_positions_count_from_the_first_pts_across_a_wrap(clock):
    data = frames(started(), 20, clock).join()
    assert positions(data) == pytest.approx(np.arange(20) * 960 / 90_000) and fired(data) == {}


@pytest.mark.parametrize("clock", [0, WRAP - 9000])
def test_whole_pes_packets_that_are_missing_leave_a_hole(clock):
    report = mlpkit.verify(frames(frames(started(), 10, clock), 10, clock + 15 * 960).join())
    (hole,) = (each for each in report.findings if each.rule == "file.hole")
    assert (hole.position, report.streams[0].missing) == pytest.approx((10 * 960 / 90_000, 5 * 960 / 90_000))


@pytest.mark.parametrize("clock", [0, 5_000_000, WRAP - 3000])
def test_a_flagged_splice_is_continuous(clock):
    data = frames(frames(started(), 10, 900_000), 10, clock, discontinuity=True).join()
    assert fired(data) == {"ts.discontinuity": 1}
    assert positions(data) == pytest.approx(np.arange(20) * 960 / 90_000, abs=1e-3)


def test_one_wild_pts_moves_no_later_stamp():
    muxer = frames(started(), 5)
    muxer.unit(PID, pes(FRAME, 5 * 960 + 1800 + WRAP // 2), pcr=5 * 960)
    stamps = demultiplexed(frames(muxer, 5, 6 * 960).join())[0][PID][0].track.stamps
    assert stamps.seconds[-1] == pytest.approx(10 * 960 / 90_000)


def reordered(count):
    """As an encoder sends them with two B pictures, in a group that opens with those."""
    return [3 * (index // 3) + (2, 0, 1)[index % 3] for index in range(count)]


@pytest.mark.parametrize("rate", ["24", "25", "50", "24000/1001", "30000/1001", "60000/1001", "15"])
@pytest.mark.parametrize(("rounding", "count"), [(1, 19), (90, 200)])
def test_the_video_rate_is_found_from_reordered_pictures(rate, rounding, count):
    stamps = [round(each * 90_000 / Fraction(rate) / rounding) * rounding for each in reordered(count)]
    assert frame_rate(np.array(stamps), 90000) == (Fraction(rate), True)


@pytest.mark.parametrize(
    "stamps", [[0], np.cumsum([3003, 4505] * 20), 43_200 * np.arange(20)], ids=["one", "pulldown", "sparse"]
)
def test_no_video_rate_is_made_up(stamps):
    assert frame_rate(np.array(stamps), 90000)[0] is None


def with_video(delay):
    muxer = started((0x1B, VIDEO, b""), ENTRY)
    for picture in reordered(20):
        muxer.unit(VIDEO, pes(bytes(300), 10_000 + 3600 * picture, stream_id=0xE0))
    return frames(muxer, 10, 10_000 - 1800 + delay).join()


@pytest.mark.parametrize(("delay", "audio", "video"), [(900, 0.01, 0), (-900, 0, 0.01)])
def test_the_earliest_pts_of_the_program_is_position_zero(delay, audio, video):
    report = mlpkit.verify(with_video(delay))
    assert (report.video_rate, report.streams[0].start) == ("25", pytest.approx(audio))
    assert demultiplexed(with_video(delay))[0][PID][0].track.timeline.video.start == pytest.approx(video)


def test_a_splice_keeps_aes3_audio_in_phase_with_its_video():
    muxer = started((2, VIDEO, b""), (6, PID, registration("BSSD")), pcr_pid=VIDEO)
    for index in range(40):
        now = 3600 * index + 7_654_321 * (index >= 20)
        picture = pes(bytes(2000 if index == 19 else 300), now + 9000, stream_id=0xE0)
        muxer.unit(VIDEO, picture, pcr=now, discontinuity=index == 20)
        muxer.unit(PID, pes(b"\0\x0a\0\0" + bytes(10), now + 9000 + 90))
    stamps = demultiplexed(muxer.join())[0][PID][0].track.stamps
    assert stamps.seconds % 0.04 == pytest.approx(0.001) and list(np.flatnonzero(stamps.spliced)) == [20]


def test_a_fault_of_the_container_has_the_position_of_its_audio():
    muxer = frames(started(), 20)
    muxer.packets.insert(2 + 2 * 12 + 1, bytes(50))
    (finding,) = mlpkit.verify(muxer.join()).findings
    assert (finding.rule, finding.position) == ("ts.lost-sync", pytest.approx(12 * 960 / 90_000))


@pytest.mark.parametrize(("step", "counts"), [(9000, {}), (9002, {"ts.pcr-interval": 1})])
def test_pcrs_may_be_100_ms_apart(step, counts):
    muxer = frames(started(), 2)
    muxer.packet(PID, b"", pcr=1920)
    muxer.packet(PID, b"", pcr=1920 + step)
    assert fired(muxer.join()) == counts


def test_pcrs_that_stop():
    assert fired(frames(frames(started(), 4), 80, 4 * 960, every=0).join()) == {}
    assert fired(frames(frames(started(), 4), 120, 4 * 960, every=0).join()) == {"ts.pcr-interval": 1}


def test_without_a_pcr_the_buffer_model_is_unchecked():
    report = mlpkit.verify(frames(started(), 8, every=0).join())
    assert report.counts == {"ts.no-pcr": 1} and "buffer model" in report.unchecked[0]
    assert mlpkit.verify(frames(started(), 8).join()).unchecked == ()


def test_without_a_pts_the_timing_is_unchecked():
    muxer = started()
    for index in range(8):
        muxer.unit(PID, pes(FRAME), pcr=960 * index)
    report = mlpkit.verify(muxer.join())
    assert report.counts == {"ts.no-pts": 1} and "PID 257, which has no PTS" in report.unchecked[0]


@pytest.mark.parametrize(("version", "counts"), [(0, {"ts.pmt-version": 1}), (1, {})])
def test_a_pmt_that_changes_needs_a_new_version(version, counts):
    muxer = frames(started(), 4)
    muxer.tables(pmt([ENTRY, (0x1B, VIDEO, b"")], version=version))
    assert fired(frames(muxer, 4, 4 * 960).join()) == counts


@pytest.mark.parametrize(("more", "counts"), [(0, {}), (3, {"ts.dropped-pid": 1})])
@pytest.mark.parametrize("by_pat", [False, True])
def test_a_stream_that_is_sent_after_it_was_dropped(more, counts, by_pat):
    muxer = frames(started(), 4)
    if by_pat:
        muxer.sections(0, pat([(2, 0x300)]))
    else:
        muxer.tables(pmt([(0x1B, VIDEO, b"")], version=1))
    assert fired(frames(muxer, more, 4 * 960).join()) == counts


def test_a_new_program_may_take_a_stream_over():
    muxer = frames(started(), 4)
    muxer.sections(0, pat([(2, 0x300)]))
    muxer.sections(0x300, pmt([ENTRY], program=2))
    assert fired(frames(muxer, 4, 4 * 960).join()) == {"ts.pmt-change": 1}


def test_the_pcr_may_move_to_another_pid():
    muxer = frames(started(), 4)
    muxer.tables(pmt([ENTRY], pcr_pid=OTHER, version=1))
    for index in range(4):
        muxer.packet(OTHER, b"", pcr=800_000 + 960 * index, discontinuity=not index)
        frames(muxer, 1, 800_000 + 960 * index, every=0)
    assert fired(muxer.join()) == {"ts.pmt-change": 1, "ts.discontinuity": 1}


def test_each_program_is_held_to_its_own_entry():
    muxer = Muxer()
    muxer.sections(0, pat([(1, PMT_PID), (2, PMT_PID)]))
    wrong = 6, PID, CORE_DVB
    for entries in ((ENTRY, wrong), (wrong, ENTRY)):
        del muxer.packets[1:]
        muxer.sections(PMT_PID, *(pmt([each], program=1 + index) for index, each in enumerate(entries)))
        assert fired(frames(muxer, 4).join()) == {"dts.descriptor-field": 1}


@pytest.mark.parametrize(
    ("kind", "own", "shared", "is_declared"),
    [
        (6, CORE_DVB, b"", True),
        (6, registration("DTS1"), b"", True),
        (0x83, b"", registration("HDMV"), True),
        (0x86, b"", registration("HDPR"), True),
        (0x86, b"", b"", False),
        (0x84, b"", registration("HDMV"), False),
        (6, b"", b"", False),
    ],
)
def test_a_declared_pid_with_no_packets(kind, own, shared, is_declared):
    counts = fired(frames(started(ENTRY, (kind, OTHER, own), shared=shared), 4).join(), "error")
    assert counts == ({"file.empty-track": 1} if is_declared else {})


def test_a_private_stream_type_is_believed_where_it_carries_audio():
    def report(first):
        return mlpkit.verify(frames(started((first, PID, DESCRIPTOR), (0x82, OTHER, b"")), 4).join())

    assert "file.empty-track" in report(0x82).counts
    assert report(6).ok and "PID 258, which has no packets" in report(6).unchecked[0]
    muxer = frames(started(ENTRY, (0x82, OTHER, b"")), 4)
    muxer.stream(bytes(4000), pid=OTHER)
    assert fired(muxer.join()) == {"file.empty-track": 1}


def test_a_scrambled_pid_is_unchecked():
    muxer = frames(frames(started(ENTRY, (6, OTHER, DESCRIPTOR)), 4), 4, pid=OTHER, every=0)
    muxer.packets[-8:] = [each[:3] + bytes([each[3] | 0x80]) + each[4:] for each in muxer.packets[-8:]]
    report = mlpkit.verify(muxer.join())
    assert report.counts == {} and report.unchecked == ("the scrambled packets of PID 258",)


def test_a_pid_that_goes_to_another_codec_and_comes_back():
    muxer = frames(started(), 4)
    muxer.tables(pmt([(3, PID, b"")], version=1))
    muxer.stream(random.Random(0).randbytes(20_000), clock=4 * 960, stamped=True)
    muxer.tables(pmt([ENTRY], version=2))
    report = mlpkit.verify(frames(muxer, 4, 14 * 960).join())
    assert report.counts == {"ts.pmt-change": 2} and "MPEG-1 audio" in report.unchecked[0]


def test_a_stream_is_found_behind_megabytes_of_zeros():
    report = mlpkit.verify(bytes(3 << 20) + transport([core()] * 4).join())
    assert (report.carrier, report.counts) == ("transport stream", {"file.zeros": 1})
    assert "3,145,728" in report.findings[0].message


def spoiled(seed):
    """Two streams that start before their tables, with some of everything that a bad link does."""
    rng, muxer = random.Random(seed), Muxer()
    for index in range(60):
        if index % 10 == 3:
            entries = [ENTRY, (6, OTHER, DESCRIPTOR)][: 1 + (index < 50)]
            muxer.tables(pmt(entries, version=index >= 50))
        now = 960 * index + 900_000 * (index >= 40)
        frames(muxer, 1, now, every=index % 3 == 1, discontinuity=index == 40)
        frames(muxer, 1, now, pid=OTHER, every=0)
    data = bytearray(muxer.join())
    for _ in range(6):
        at, size = rng.randrange(2000, len(data)), rng.choice([1, 50, 188, 376, 3008])
        at -= at % 188 * rng.getrandbits(1)
        old = data[at : at + size]
        data[at : at + size] = rng.choice([b"", old * 2, bytes(size), rng.randbytes(size)])
    return bytes(data)


def findings_by_pid(data):
    report = mlpkit.verify(data)
    pids = {each.index: each.pid for each in report.streams} | {None: 0}
    return sorted(
        (pids[each.stream], each.offset, each.rule, each.frame or 0, round(each.position, 6), each.message)
        for each in report.findings
    ), sorted(each.rpartition(": ")[2] for each in report.unchecked)


@pytest.mark.parametrize("seed", range(6))
def test_no_finding_depends_on_the_size_of_the_read_buffer(seed, monkeypatch):
    data = spoiled(seed)
    whole = findings_by_pid(data)
    for size in (1500, 4001, 188 * 64):
        monkeypatch.setattr(ts_packets, "CHUNK", size)
        assert findings_by_pid(data) == whole


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("containers/pcr_pid_changes.ts", {"ts.pmt-change": 1, "ts.discontinuity": 1}),
        ("containers/two_programs_one_pid.ts", {"dts.descriptor-field": 2}),
        ("verdict/listed_but_absent.ts", {"file.empty-track": 1}),
        ("verdict/no_pcr.ts", {"ts.no-pcr": 1}),
        ("verdict/pcr_427_ms_apart.ts", {"ts.pcr-interval": 1}),
    ],
)
def test_faulty_files(name, counts):
    assert fired(fault(name)) == counts


def test_an_unfinished_download():
    report = mlpkit.verify(fault("containers/starts_with_zeros.m2ts"))
    assert (report.carrier, report.streams[0].frames, report.streams[0].channel_count) == (
        "transport stream",
        94,
        8,
    )


def test_two_holes():
    report = mlpkit.verify(fault("verdict/two_holes.m2ts"))
    resumed = [each.position for each in report.findings if each.rule == "dts.lost-sync"]
    assert (report.streams[0].missing, resumed[1]) == pytest.approx((1.216, 4.12), abs=0.004)


def test_a_real_blu_ray_stream_names_its_video_rate_and_its_other_audio():
    report = mlpkit.verify(sample("atmos/Test_H264_Atmos.m2ts"))
    assert (report.video_rate, report.others) == ("24", ("E-AC-3 in PID 4353",))
