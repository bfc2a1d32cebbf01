"""Each rule that has a limit, at the last value that passes and the first that does not."""

import pytest

import mlpkit
from mlpkit import dts
from tests.carriers.muxing import PID, Muxer, pes, pmt
from tests.dts.streams import (
    CORE_DVB,
    asset,
    core,
    dtshd,
    extension,
    findings,
    registration,
    stream_of,
    transport,
)
from tests.support import fired, flipped, written

CORES = [core()] * 12


@pytest.mark.parametrize(
    ("field", "valid", "invalid"),
    [
        ("NBLKS", core(nblks=5), core(nblks=4)),
        ("FSIZE", core(96), core(96, claim=95)),
        ("SFREQ", core(sfreq=13), core(sfreq=14)),
        ("LFF", core(lff=2), core(lff=3)),
        ("PCMR", core(pcmr=6), core(pcmr=7)),
        ("SHORT", core(), flipped(core(), 37)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_ends_of_a_core_fields_range(field, valid, invalid):
    assert fired(valid * 8) == {}
    report = mlpkit.verify(valid * 4 + invalid + valid * 4)
    assert [(each.rule, each.frame) for each in report.findings] == [("dts.core-header", 4)]
    assert report.findings[0].message.endswith(f"invalid {field}")


def test_an_asset_one_byte_larger_than_its_frame():
    unit = core() + extension()
    assert fired(unit * 4 + core() + extension(claim=1) + unit * 4) == {"dts.extension-syntax": 1}


def test_a_frame_that_lacks_one_byte():
    assert fired(core() * 4 + core()[:-1] + core() * 4) == {"dts.frame-size": 1}


def test_a_format_that_lasts_two_frames_is_no_stray():
    assert fired(core() * 4 + core(amode=8) + core() * 4) == {"dts.stray-header": 1}
    assert fired(core() * 4 + core(amode=8) * 2 + core() * 4) == {"dts.configuration-change": 2}


@pytest.mark.parametrize(("ticks", "fires"), [(179, False), (-179, False), (181, True), (-181, True)])
def test_a_pts_may_stray_by_two_milliseconds(ticks, fires):
    stamps = [960 * index + ticks * (index >= 6) for index in range(12)]
    assert fired(transport(CORES, stamps=stamps).join()) == ({"dts.pts-step": 1} if fires else {})


@pytest.mark.parametrize("over", [0, 1])
def test_a_full_main_buffer(over):
    """Eight frames wait, each with a PES header of 14 bytes."""
    data = transport([core(1122)] * 7 + [core(1122 + over)], lead=9 * 960).join()
    assert (stream_of(data).buffer_peak, stream_of(data).buffer_size) == (9088 + over, 9088)
    assert len(findings(data, "dts.buffer-overflow")) == over


@pytest.mark.parametrize(("lead", "counts"), [(951, {}), (949, {"dts.buffer-underflow": 12})])
def test_a_unit_may_be_whole_within_a_tick_of_its_pts(lead, counts):
    """Its six packets end 951.5 ticks after the PCR in the first."""
    assert fired(transport(CORES, lead=lead).join()) == counts


@pytest.mark.parametrize(("nulls", "counts"), [(19, {}), (20, {"dts.transport-buffer": 6})])
def test_a_full_transport_buffer(nulls, counts):
    """At 2 Mbit/s, six packets in a row of 25 leave 488 bytes waiting, and in a row of 26 just over 512."""
    muxer = Muxer()
    muxer.tables(pmt(((6, PID, CORE_DVB),)))
    for index in range(6):
        muxer.unit(PID, pes(core(), 960 * index + 1200), pcr=960 * index)
        for _ in range(nulls):
            muxer.packet(0x1FFF, bytes(184))
    assert fired(muxer.join()) == counts


@pytest.mark.parametrize(
    ("fsize", "rules"),
    [
        (1022, ["dts.descriptor-field"]),
        (1023, []),
        (1024, ["dts.descriptor-detail"]),
        (1025, ["dts.descriptor-field"]),
    ],
)
def test_only_a_legacy_size_that_is_one_too_high_is_a_habit(fsize, rules):
    fields = mlpkit.descriptor(core() * 4, system="legacy").fields | {"fsize": fsize}
    data = transport(CORES, registration("DTS1") + dts.build_legacy_descriptor(**fields)).join()
    assert list(fired(data, "warning")) == rules


def test_a_dtshd_file_that_lacks_one_byte_of_its_stream():
    stream = core() * 4
    data = dtshd(stream)
    end = data.index(stream) + len(stream)
    assert fired(data[:end]) == {}
    assert fired(data[: end - 1]) == {"dtshd.truncated": 1, "dts.partial-frame": 1}


def test_the_largest_unit_that_is_multiplexed():
    """With a PTS, a PES packet has room for 65,527 bytes, and `mux` takes only what is smaller."""
    header = len(extension(asset(mode=1), long=True)) - 200
    largest, beyond = (
        extension(asset(mode=1, size=size - header), long=True) * 3 for size in (65_526, 65_527)
    )
    assert written(mlpkit.extract, written(mlpkit.mux, [largest])) == largest
    with pytest.raises(mlpkit.UsageError, match="65,527 bytes fits no PES packet"):
        written(mlpkit.mux, [beyond])
