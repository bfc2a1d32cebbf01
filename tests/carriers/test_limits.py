"""The carriers' rules as `verify` reports them, each beside the nearest input that passes."""

import numpy as np
import pytest

import mlpkit
from tests.carriers.muxing import PID, PMT_PID, Muxer, crc32, muxed, pat, pes, pmt
from tests.dolby_e.streams import bits_of, chunk, dde, made_frames, pair, wav
from tests.dts.streams import registration
from tests.support import fired, flipped, written
from tests.truehd.streams import built

TRUEHD = built(40, size=200)


def with_last_unit(unit, **options):
    """The last 100 bytes of the stream are in the PES packet that `unit` makes of them."""
    muxer = muxed(TRUEHD[:-100])
    muxer.unit(PID, unit(TRUEHD[-100:]), **options)
    muxer.unit(PID, pes(b""))
    return muxer


@pytest.mark.parametrize(
    ("unit", "counts"),
    [
        (pes, {}),
        (lambda data: pes(data, length=102), {"ts.pes-length": 1}),
        (lambda data: pes(data, length=104), {"ts.pes-length": 1}),
        (lambda data: pes(data, length=0), {"ts.pes-unbounded": 1}),
        (lambda data: flipped(pes(data), 23), {"ts.pes-header": 1}),
    ],
    ids=["right", "longer", "shorter", "unbounded", "no start code"],
)
def test_pes_headers(unit, counts):
    assert fired(with_last_unit(unit).join()) == counts


@pytest.mark.parametrize(("step", "fires"), [(-1, True), (0, False), (90_000, False), (90_001, True)])
def test_the_clock_may_stand_still_or_advance_by_a_second(step, fires):
    last_reading = 900 * ((len(TRUEHD) - 101) // 2000)
    counts = {"ts.pcr-jump": 1} if fires else {"ts.pcr-interval": 1} if step else {}
    assert fired(with_last_unit(pes, pcr=last_reading + step).join()) == counts


@pytest.mark.parametrize(("length", "counts"), [(183, {}), (184, {"ts.adaptation-field": 1})])
def test_an_adaptation_field_may_fill_its_packet(length, counts):
    muxer = muxed(TRUEHD)
    muxer.packet(PID, b"x")
    muxer.packets[-1] = muxer.packets[-1][:4] + bytes([length]) + muxer.packets[-1][5:]
    assert fired(muxer.join()) == counts


@pytest.mark.parametrize(
    ("spoil", "counts"),
    [
        (lambda data: data, {}),
        (lambda data: data + b"\x47", {"ts.partial-packet": 1}),
        (lambda data: data + b"\0", {"ts.padding": 1}),
        (lambda data: data[: 20 * 188] + b"\0" + data[20 * 188 :], {"ts.lost-sync": 1}),
        (lambda data: flipped(data, 8 * (20 * 188 + 1)), {"ts.error-flag": 1}),
        (lambda data: data + flipped(data[188:376], 8 * 20), {"ts.section": 1}),
    ],
    ids=["intact", "one byte more", "one zero more", "one byte between", "error flag", "damaged pmt"],
)
def test_the_least_damage_to_packets(spoil, counts):
    assert fired(spoil(muxed(TRUEHD).join())) == counts


@pytest.mark.parametrize("is_current", [False, True])
def test_a_table_that_is_not_yet_current_changes_nothing(is_current):
    table = pmt([(0x83, PID, b"\x0a\x04fra\0")], version=1)[:-4]
    table = table if is_current else flipped(table, 47)
    muxer = Muxer()
    muxer.sections(0, pat())
    muxer.sections(PMT_PID, table + crc32(table).to_bytes(4, "big"))
    muxer.tables(pmt([(0x83, PID, b"\x0a\x04eng\0")]))
    muxer.stream(TRUEHD)
    report = mlpkit.verify(muxer.join())
    wanted = ("fra", {"ts.pmt-change": 1}) if is_current else ("eng", {})
    assert (report.streams[0].language, report.counts) == wanted


def st302(change):
    """Four frames of Dolby E in 20-bit stereo. `change` is XORed on the header of the third."""
    muxer = Muxer()
    muxer.tables(pmt([(6, PID, registration("BSSD"))]))
    for index, frame in enumerate(made_frames(4)):
        # Each word goes low bit first, and has four flags after it.
        bits = "".join(bits_of([word >> 12], 20)[::-1] + "0000" for word in pair([frame]).ravel().tolist())
        header = len(bits) // 8 << 16 | 0x0010
        payload = (header ^ change * (index == 2)).to_bytes(4, "big") + int(bits, 2).to_bytes(
            len(bits) // 8, "big"
        )
        muxer.unit(PID, pes(payload, 9000 + 3600 * index), pcr=3600 * index)
    return muxer.join()


@pytest.mark.parametrize(
    ("change", "fires"),
    [(0, False), (0x0040, False), (0x4000, True), (0x0020, True), (0x1_0000, True)],
    ids=["intact", "channel identification", "four channels", "reserved word length", "one byte more"],
)
def test_an_st_302_header_must_fit_its_packet_and_its_stream(change, fires):
    assert fired(st302(change)) == ({"st302.header": 1} if fires else {})
    assert written(mlpkit.extract, st302(change)) == dde(made_frames(4))


SAMPLES = pair(made_frames(2))
SIZE = 6 * len(SAMPLES)


@pytest.mark.parametrize(
    ("data", "counts"),
    [
        (wav(SAMPLES), {}),
        (wav(SAMPLES)[:-1], {"wav.truncated": 1}),
        (wav(SAMPLES, size=SIZE - 6 * 59), {}),
        (wav(SAMPLES, size=SIZE - 6 * 61), {"wav.data-size": 1}),
        (wav(SAMPLES, size=0), {"wav.open-size": 1}),
        (wav(SAMPLES, before=chunk(b"bext", bytes(40))), {}),
        (wav(SAMPLES, before=chunk(b"bext", bytes(40), 38)), {"wav.stray-bytes": 1}),
        (wav(SAMPLES[:1920]) + wav(SAMPLES[1920:]), {"wav.joined": 1}),
        (b"x" + wav(SAMPLES), {"file.leading-bytes": 1}),
    ],
    ids=[
        "intact",
        "one byte short",
        "only silence after the size",
        "a burst's end after the size",
        "no size",
        "a chunk",
        "a chunk one word longer than it says",
        "joined",
        "one byte before",
    ],
)
def test_the_least_damage_to_a_wav(data, counts):
    assert fired(data) == counts


def test_the_most_channels_of_a_wav():
    most, beyond = (wav(np.pad(SAMPLES, [(0, 0), (count - 2, 0)])) for count in (256, 257))
    assert written(mlpkit.extract, most) == dde(made_frames(2))
    with pytest.raises(mlpkit.UnsupportedError, match="1 to 256"):
        mlpkit.info(beyond)


@pytest.mark.parametrize("bits", [16, 32])
def test_the_narrowest_and_widest_samples_of_a_wav(bits):
    frames = made_frames(2, config=11, depth=16)
    data = wav(np.pad(pair(frames, 16), [(0, 0), (2, 0)]), bits)
    assert written(mlpkit.extract, data) == dde(frames, 16)
