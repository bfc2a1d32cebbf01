"""The corners of the specification, and DTS as players and discs store it."""

import numpy as np
import pytest

import mlpkit
from mlpkit import dts
from tests.carriers.muxing import PID, Muxer, demultiplexed, pes, pmt
from tests.dts.streams import (
    CORE_DVB,
    asset,
    core,
    extension,
    master,
    packed,
    registration,
    stream_of,
    transport,
    wav,
)
from tests.support import fault, fired, written

LEGACY = bytes.fromhex("7b06d3c787fe4c44")
SCTE_FORM = bytes.fromhex("7b07800506e4080c00")
NEURAL = bytes.fromhex("7f020f01")


def signalled(frame, stream=None, **changes):
    """Four frames, under the descriptor of `stream` with some fields of its last substream changed."""
    fields = mlpkit.descriptor((stream or frame) * 4).fields
    substream = fields.get("substream_0") or fields["substream_core"]
    for name, value in changes.items():
        (substream if name in substream else substream["assets"][0])[name] = value
    return transport([frame] * 4, dts.build_hd_descriptor(**fields)).join()


def test_no_signalled_value_is_right_where_the_stream_has_no_code():
    assert "dts.descriptor-field" in fired(signalled(core(sfreq=6), core(sfreq=7), bit_rate=176))
    odd = extension(asset(mask=0x230))
    assert "dts.descriptor-field" in fired(signalled(odd, extension(asset(mask=0x210))))


@pytest.mark.parametrize(("rate", "fires"), [(752, True), (753, False), (755, False), (756, True)])
def test_the_rate_of_annex_a_is_allowed(rate, fires):
    assert fired(signalled(core(1006), bit_rate=rate)) == ({"dts.descriptor-field": 1} if fires else {})


@pytest.mark.parametrize(
    ("rate", "size", "holds"),
    [(4, 1024, False), (5, 8193, True), (24, 8194, False), (25, 1024, False), (29, 1024, True)],
)
def test_the_legacy_descriptor_holds_only_the_values_of_annex_b(rate, size, holds):
    stream = core(size, rate=rate) * 4
    if holds:
        assert mlpkit.descriptor(stream, system="legacy").fields["bit_rate_code"] == rate
    else:
        with pytest.raises(mlpkit.UsageError, match="legacy descriptor"):
            mlpkit.descriptor(stream, system="legacy")


@pytest.mark.parametrize(
    ("descriptors", "fires"),
    [
        (registration("DTSH") + LEGACY + CORE_DVB, True),
        (registration("DTSH") + CORE_DVB + LEGACY, False),
        (registration("DTS1") + CORE_DVB + LEGACY, True),
        (registration("DTS1") + LEGACY + CORE_DVB, False),
    ],
)
def test_each_descriptor_follows_its_own_registration(descriptors, fires):
    assert ("dts.descriptor-order" in fired(transport([core()] * 4, descriptors).join())) == fires


def test_other_systems_need_no_registration():
    data = transport([core()] * 4, SCTE_FORM).join()
    assert fired(data) == {"dts.registration": 1} and fired(data, profile="other") == {}


@pytest.mark.parametrize(("code", "counts"), [(b"eng", {}), (b"en ", {"dts.language": 1})])
def test_a_language_is_three_letters(code, counts):
    data = transport([core()] * 4, CORE_DVB + b"\x0a\x04" + code + b"\0").join()
    assert fired(data) == counts and stream_of(data).language == (None if counts else "eng")


@pytest.mark.parametrize(("amode", "lff", "kind"), [(0, 2, 0), (0, 0, 0), (2, 0, 2), (2, 2, 4)])
def test_an_lfe_channel_does_not_make_mono_stereo(amode, lff, kind):
    frame = core(amode=amode, lff=lff)
    muxed = written(mlpkit.mux, frame * 4, {"component_type": "complete_main"})
    assert stream_of(muxed).signalling.component_type == 0x40 | kind and fired(muxed) == {}
    assert ("dts.component-type" in fired(signalled(frame, component_type=0x42))) == (amode == 0)


@pytest.mark.parametrize(("byte", "service"), [(0x38, "voiceover"), (0x78, "reserved")])
def test_a_full_voiceover_is_reserved(byte, service):
    data = signalled(core(amode=0, lff=0), component_type=byte)
    info = stream_of(data)
    assert info.service_type == service and ("dts.component-type" in fired(data)) == (byte == 0x78)
    values = mlpkit.descriptor(decode=info.signalling.descriptor).values
    assert [each.meaning for each in values if each.path.endswith("service_type")] == [service]


@pytest.mark.parametrize(
    ("options", "fires"),
    [({}, False), ({"lff": 0, "ext": 0}, True), ({"amode": 0}, True)],
    ids=["5.1", "6.0", "1.1"],
)
def test_neural_surround_needs_stereo_or_5_1(options, fires):
    frame = core(**options)
    data = transport([frame] * 4, mlpkit.descriptor(frame * 4).data + NEURAL).join()
    assert fired(data) == ({"dts.neural": 1} if fires else {})


def extended(payload, pts, part):
    packet = bytearray(pes(b"\x0f\x81" + bytes([part]) + payload, pts, stream_id=0xFD))
    packet[7:9] = packet[7] | 1, packet[8] + 3
    return bytes(packet)


@pytest.mark.parametrize("name", ["HDMV", "HDPR"])
@pytest.mark.parametrize(("parts", "count"), [((0x71, 0x72), 0), ((0x71, 0x71), 4), ((0x72, 0x71), 8)])
def test_blu_ray_tells_core_from_extension_by_stream_id_extension(name, parts, count):
    muxer = Muxer()
    muxer.tables(pmt([(0x86, PID, b"")], shared=registration(name)))
    for index, unit in enumerate(master(4)):
        muxer.unit(PID, extended(unit[:1024], 960 * index + 1800, parts[0]), pcr=960 * index)
        muxer.unit(PID, extended(unit[1024:], 960 * index + 1800, parts[1]), first=5)
    assert fired(muxer.join()) == ({"dts.stream-id-extension": count} if count else {})


def test_signalling_is_not_put_on_another_codec():
    muxer = transport([core()] * 4, b"", 0x82)
    for version, (kind, own) in enumerate([(3, b""), (6, b"\x6a\x01\0")], 1):
        muxer.tables(pmt([(kind, PID, own)], version=version))
        muxer.unit(PID, pes(bytes(500), 9000))
    for data in (muxer.join(), fault("containers/dts_then_mp2.ts").read_bytes()):
        before, after = (
            [
                each
                for piece in next(iter(demultiplexed(stream)[0].values()))
                for each in piece.delivery.signallings
            ]
            for stream in (data, written(mlpkit.edit, data, {"signalling": "dvb"}))
        )
        assert after[0].stream_type == 6 and after[1:] == before[1:] and after[1].stream_type == 3


def test_dts_under_the_type_of_another_codec_can_be_signalled():
    data = written(mlpkit.edit, transport([core()] * 4, b"", 3).join(), {"signalling": "dvb"})
    assert fired(data) == {}


def bursts(units):
    """As IEC 61937 sends them: a core alone as type I, and DTS-HD as type IV."""
    if len(units[0]) == 1024:
        return [(bytes.fromhex("f8724e1f000b2000") + each).ljust(2048, b"\0") for each in units]
    header = bytes.fromhex("f8724e1f021100000100000000000000fefe")
    return [(header + len(each).to_bytes(2, "big") + each).ljust(8192, b"\0") for each in units]


def swapped(data):
    return np.frombuffer(data, "<u2").byteswap().tobytes()


@pytest.mark.parametrize("units", [[core()] * 8, master(8)], ids=["type I", "type IV"])
@pytest.mark.parametrize("chunk", [1 << 20, 5000])
def test_iec_61937_bursts(units, chunk, monkeypatch):
    monkeypatch.setattr("mlpkit.carriers.base.CHUNK", chunk)
    sent = bursts(units)
    for data in (b"".join(sent), swapped(b"".join(sent)), wav(swapped(b"".join(sent)))):
        assert fired(data) == {"dts.padding": 1} and written(mlpkit.extract, data) == b"".join(units)
    sent[4] = bytes(len(sent[4]))
    assert fired(wav(swapped(b"".join(sent))), "error") == {"dts.lost-sync": 1}


@pytest.mark.parametrize("chunk", [1 << 20, 3000])
@pytest.mark.parametrize(
    ("gap", "rule"),
    [
        (bytes(4 * 2352), "dts.pause"),
        (bytes(4 * 2048), "dts.lost-sync"),
        (bytes(2040), "dts.lost-sync"),
        (b"\1" + bytes(4 * 2352 - 1), "dts.lost-sync"),
    ],
    ids=["pause", "dropout", "short", "not silent"],
)
def test_zeros_between_the_tracks_of_a_disc(gap, rule, chunk, monkeypatch):
    monkeypatch.setattr("mlpkit.carriers.base.CHUNK", chunk)
    track = packed(core(1792, sfreq=8), 14) * 4
    (found,) = mlpkit.verify(track + gap + track).findings
    assert found.rule == rule and f"{len(gap):,} " in found.message


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("formats/11_khz_signalled_as_384.ts", {"dts.descriptor-field": 1}),
        ("formats/no_speaker_mask.ts", {}),
        ("formats/rate_753.ts", {}),
        ("formats/descriptor_order.ts", {"dts.descriptor-order": 1, "dts.descriptor-legacy": 1}),
        ("formats/language_not_letters.ts", {"dts.language": 1}),
        ("formats/neural_on_6_0.ts", {"dts.neural": 1}),
        ("formats/dts_cd_gap.wav", {"dts.pause": 1}),
        ("containers/iec61937_core.wav", {"dts.padding": 1}),
        ("containers/iec61937_hd.spdif", {"dts.padding": 1}),
    ],
)
def test_faulty_files(name, counts):
    assert fired(fault(name)) == counts


def test_faulty_files_that_need_more_than_a_count():
    assert fired(fault("formats/other_system.ts"), profile="other") == {}
    report = mlpkit.verify(fault("formats/dts_cd_gap.wav"))
    assert "352,800" in report.findings[0].message and report.streams[0].missing == 0
    muxed = written(mlpkit.mux, fault("formats/mono_with_lfe.dts"), {"component_type": "complete_main"})
    assert stream_of(muxed).signalling.component_type == 0x40
    with pytest.raises(mlpkit.UsageError, match="bit_rate_code"):
        mlpkit.descriptor(fault("formats/rate_code_25.dts"), system="legacy")
    with pytest.raises(mlpkit.UnsupportedError, match=r"it has Dolby MAT[^;]*$"):
        mlpkit.info(fault("containers/mat_in_8_channels.wav"))
