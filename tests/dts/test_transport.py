import pytest

import mlpkit
from mlpkit import dts
from tests.carriers.muxing import PID, PMT_PID, Muxer, pes, pmt
from tests.dts.streams import (
    CORE_DVB,
    MASTER_DVB,
    core,
    encoded,
    extension,
    findings,
    master,
    packed,
    registration,
    stream_of,
    transport,
)
from tests.support import ffmpeg, fired, sample

CORES = [core()] * 12
CORE_SCTE, LEGACY = bytes.fromhex("7b07800506e4080c00"), bytes.fromhex("7b05d3c787fe4c")
LANGUAGE, NEURAL = b"\x0a\x04eng\0", bytes.fromhex("7f020f03")
HDMV = registration("HDMV")


def with_component(value):
    fields = mlpkit.descriptor(decode=CORE_DVB).fields
    fields["substream_core"]["assets"][0] |= {"component_type": value, "iso_639_language_code": "swe"}
    return dts.build_hd_descriptor(**fields)


@pytest.mark.parametrize(
    ("descriptors", "rules"),
    [
        (CORE_DVB, ""),
        (registration("DTSH") + CORE_DVB + NEURAL + LANGUAGE, ""),
        (registration("SCTE") + CORE_SCTE, ""),
        (with_component(0x44), ""),
        (registration("DTS1") + LEGACY, "dts.descriptor-legacy"),
        (b"", "dts.descriptor-missing"),
        (CORE_SCTE, "dts.registration"),
        (registration("DTS1") + CORE_DVB, "dts.registration"),
        (registration("AC-3") + CORE_DVB, "dts.registration"),
        (registration("DTS2") + LEGACY, "dts.registration dts.descriptor-legacy"),
        (registration("DTSH") + LEGACY, "dts.registration dts.descriptor-legacy"),
        (registration("SCTE") + CORE_DVB, "dts.descriptor-form"),
        (b"\x73" + LEGACY[1:], "dts.descriptor-form dts.descriptor-legacy"),
        (LANGUAGE + registration("DTSH") + CORE_DVB, "dts.descriptor-order"),
        (registration("DTSH") + LANGUAGE + CORE_DVB, "dts.descriptor-order"),
        (NEURAL + CORE_DVB, "dts.descriptor-order"),
        (b"\x7f\x07" + CORE_DVB[2:-1], "dts.descriptor-syntax"),
        (CORE_DVB.replace(b"\x06", b"\x02"), "dts.descriptor-field"),
        (CORE_DVB[:7] + b"\x0c" + CORE_DVB[8:], "dts.descriptor-detail"),
        (with_component(0x04), "dts.component-type"),
        (with_component(0x6C), "dts.component-type"),
        (with_component(0x42), "dts.component-type"),
        (with_component(0x47), "dts.component-type"),
        (with_component(0xC4), "dts.component-type"),
        (CORE_DVB + NEURAL[:-1] + b"\x04", "dts.neural"),
    ],
    ids=range(25),
)
def test_each_fault_of_a_pmt_entry_is_reported_once(descriptors, rules):
    assert fired(transport(CORES, descriptors).join()) == dict.fromkeys(rules.split(), 1)


def test_the_stream_type_and_the_legacy_descriptor_must_suit_the_audio():
    assert fired(transport(CORES, kind=0x82).join()) == {"dts.stream-type": 1}
    assert "dts.descriptor-missing" in fired(transport(master(), LEGACY).join())


def test_info_has_the_signalling_language_and_service():
    stream = stream_of(transport(CORES, registration("DTSH") + with_component(0x5C)).join())
    assert (stream.language, stream.service_type) == ("swe", "hearing impaired")
    assert (stream.signalling.system, stream.signalling.registrations) == ("dvb", ("DTSH",))


def test_a_type_is_dts_only_if_its_payload_is():
    with pytest.raises(mlpkit.UnsupportedError):
        mlpkit.info(transport([bytes(range(200))] * 20, b"", 0x86).join())


def test_a_pmt_must_change_with_the_audio():
    muxer = transport(CORES[:6] + master(6))
    assert {each.frame for each in findings(muxer.join(), "dts.descriptor-field")} == {6}
    join = next(at for at, packet in enumerate(muxer.packets) if at > 35 and packet[1] & 0x40)
    muxer.sections(PMT_PID, pmt(((6, PID, MASTER_DVB),), version=1))
    muxer.packets.insert(join, muxer.packets.pop())
    assert fired(muxer.join()) == {"dts.configuration-change": 1, "ts.pmt-change": 1}


def unaligned(muxer):
    return muxer.join().replace(b"\x84\x80\x05", b"\x80\x80\x05")


def test_stream_id_and_alignment_flag():
    assert fired(transport(CORES, stream_id=0xC0).join()) == {"dts.stream-id": 12}
    assert fired(unaligned(transport(CORES))) == {"dts.alignment-flag": 12}


def test_packets_that_ignore_the_frames():
    data = b"".join(CORES)
    payloads = [data[:1000], *(data[at : at + 1024] for at in range(1000, len(data), 1024))]
    muxer = transport(payloads, lead=2400)
    assert fired(muxer.join()) == {"dts.pes-sync": 12, "dts.whole-units": 12, "dts.alignment-flag": 12}
    assert fired(unaligned(muxer))["dts.alignment-flag"] == 1


def test_several_units_share_a_packet_only_with_one_substream():
    assert not fired(transport([core() * 2] * 6, step=1920, lead=2100).join())
    pairs = transport([b"".join(master(2))] * 6, MASTER_DVB, step=1920, lead=2100)
    assert fired(pairs.join()) == {"dts.one-unit": 6}


def parted(kind, descriptors, skew=0, **options):
    stamps = [960 * (index // 2) + skew * (index % 2) for index in range(12)]
    return transport([core(), extension()] * 6, descriptors, kind, stamps=stamps, step=480, **options)


def test_blu_ray_is_held_to_its_own_conventions():
    disc = parted(0x86, b"", shared=HDMV, stream_id=0xFD)
    assert fired(b"".join(disc.packets[2:])) == {"ts.unlisted-pid": 1}
    assert not fired(disc.join()) and not fired(disc.join(192))
    assert {"dts.core-first", "dts.stream-id", "dts.stream-type"} <= fired(disc.join(), profile="dvb").keys()
    assert fired(parted(6, MASTER_DVB).join()) == {"dts.core-first": 6, "dts.whole-units": 6}
    assert fired(parted(0x85, b"", stream_id=0xFD).join(192)) == {"dts.stream-type": 1, "dts.registration": 1}
    assert fired(parted(0x86, b"", 5, shared=HDMV, stream_id=0xFD).join()) == {"dts.bluray-packets": 6}
    together = transport(master(), b"", 0x86, shared=HDMV, stream_id=0xFD)
    assert fired(together.join()) == {"dts.bluray-packets": 12}


@pytest.mark.parametrize("name", ["test-139.ts", "tsmuxer_express_secondary.m2ts"])
def test_real_blu_ray_streams_are_clean(name):
    assert not fired(sample(f"dts/{name}"))


def test_pts_steps_allow_jitter_and_wrap():
    steady = [960 * index for index in range(12)]
    assert not fired(transport(CORES, stamps=[each + 70 * (each % 1920 > 0) for each in steady]).join())
    assert not fired(transport(CORES, clock=(1 << 33) - 5000).join())
    jump = transport(CORES, stamps=[each + 400 * (each > 5000) for each in steady]).join()
    assert (fired(jump), findings(jump, "dts.pts-step")[0].frame) == ({"dts.pts-step": 1}, 6)


def test_a_new_time_base_is_no_fault_of_the_audio():
    muxer = Muxer()
    muxer.tables(pmt(((6, PID, CORE_DVB),)))
    for index in range(12):
        now = 960 * index + 5_000_000 * (index >= 6)
        muxer.unit(PID, pes(core(), now + 1200), pcr=now, discontinuity=index == 6)
    assert fired(muxer.join()) == {"ts.discontinuity": 1}


@pytest.mark.parametrize("lost", range(30, 38))
def test_a_lost_packet_gives_no_cascade(lost):
    muxer = transport(master(), MASTER_DVB, lead=2400)
    del muxer.packets[lost]
    counts = fired(muxer.join())
    assert counts.pop("ts.continuity") == 1
    assert counts.pop("file.hole", 0) <= counts.get("dts.lost-sync", 0)
    assert sum(counts.values()) == 1, counts


def test_a_packet_with_a_damaged_pid_is_no_second_stream():
    muxer = transport(master(), MASTER_DVB)
    muxer.unit(0x105, pes(core()[:14] + extension()[:100]))
    assert len(mlpkit.info(muxer.join()).streams) == 1


def test_the_buffer_model():
    assert not fired(transport(CORES, lead=8 * 960).join())
    early = transport(CORES, lead=10 * 960 + 9).join()
    assert fired(early) == {"dts.buffer-overflow": 4}
    assert stream_of(early).buffer_peak == 10 * (1024 + 14)
    assert not fired(transport(master(), MASTER_DVB, lead=10 * 960).join())
    assert fired(transport(CORES, lead=500).join()) == {"dts.buffer-underflow": 12}


def test_bursts_overfill_the_transport_buffer():
    muxer = Muxer()
    muxer.tables(pmt(((6, PID, CORE_DVB),)))
    for index in range(6):
        muxer.unit(PID, pes(core(), 960 * index + 1200), pcr=960 * index)
        for _ in range(100):
            muxer.packet(0x1FFF, bytes(184))
    assert fired(muxer.join()) == {"dts.transport-buffer": 6}


@pytest.mark.parametrize(
    ("name", "peak", "size"),
    [
        ("sample_dts.ts", 10740, 9088),
        ("sample_dts_express.ts", 5390, 17814),
        ("sample_dts_hd_ma.ts", 140694, 66432),
    ],
)
def test_buffer_peaks_are_within_a_packet_of_another_simulation(name, peak, size):
    stream = stream_of(sample(f"dts/{name}"))
    assert (stream.buffer_peak, stream.buffer_size) == (pytest.approx(peak, abs=184), size)


def test_every_frame_of_one_sample_is_late():
    assert fired(sample("dts/sample_dtsc.ts"))["dts.buffer-underflow"] == 7


def test_buffer_fill_does_not_depend_on_where_chunks_end(chunked):
    def fills():
        with mlpkit.open(transport(master(94), MASTER_DVB, lead=63_000).join()) as media:
            return media.streams[0].table()["buffer_fill"].tolist()

    whole = fills()
    chunked(7001)
    assert fills() == whole


def test_another_packing_is_not_allowed():
    assert fired(transport([packed(core())] * 6).join()) == {"dts.packing": 1}


@pytest.mark.parametrize("suffix", ["mkv", "ts", "m2ts"])
@pytest.mark.parametrize("name", [None, "dts/xll_71_24_96_768.dtshd"])
def test_a_remux_by_ffmpeg_gives_the_same_summary(name, suffix, tmp_path):
    (tmp_path / "core.dts").write_bytes(encoded())
    original = sample(name) if name else tmp_path / "core.dts"
    ffmpeg("-i", original, "-c", "copy", tmp_path / f"remuxed.{suffix}")
    before, after = (
        mlpkit.info(each).to_json()["streams"][0] for each in (original, tmp_path / f"remuxed.{suffix}")
    )
    of_carrier = {"pid", "signalling", "buffer_peak", "buffer_size"} if suffix != "mkv" else set()
    assert {name for name in before if before[name] != after[name]} <= of_carrier
