"""The checksums inside Master Audio, and the object audio that may follow them."""

import random

import pytest

import mlpkit
from tests.dts.streams import Bits, core, elementary, filler, findings, signed, stream_of
from tests.support import fault, fired, flipped, sample, written

SYNC = bytes.fromhex("41a29547")


def padded(fields, size):
    bits = Bits()
    for field in fields:
        bits.put(*field)
    bits.pad(8 * size - 16)
    return bytes(bits)


def lossless(rates=(12, 12), bands=(1, 1), trailer=b"", part=9):
    """A frame of two segments. Its common header has 13 bytes, and that of each channel set 8."""
    count = 2 * sum(bands)
    sets = b"".join(
        signed(padded([(10, 7), (4, 1), (2, 0), (5, 23), (5, 23), (4, rate)], 8), 0) for rate in rates
    )
    body = sets + signed(padded([(7, part - 1)] * count, (7 * count + 7) // 8 + 2), 0) + filler(count * part)
    body += bytes(-(13 + len(body)) % 4) + trailer
    fields = (4, 0), (8, 12), (5, 11), (12, 12 + len(body)), (4, len(rates) - 1), (4, 1), (4, 8), (5, 6)
    return signed(SYNC + padded(fields, 9), 4) + body


def unit(share, sync_offset=0):
    """A core and an extension frame with 32 bytes of header and 7.1 channels of lossless data."""
    fields = [(32, 0x64582025), (8, 0), (2, 0), (1, 0), (8, 31), (16, 31 + len(share))]
    fields += [(1, 1), (2, 2), (3, 0), (1, 0), (3, 0), (3, 0), (1, 1), (8, 1), (1, 0), (16, len(share) - 1)]
    fields += [(9, 15), (3, 0), (3, 0), (5, 23), (4, 12), (8, 7), (1, 1), (2, 0), (1, 1), (2, 2), (12, 0x84B)]
    fields += [(3, 0), (2, 0), (2, 0), (12, 0x201), (16, len(share) - 1), (1, sync_offset is not None)]
    fields += [(4, 0), (5, 0), (1, 0), (16, sync_offset)] if sync_offset is not None else []
    return core(128) + signed(padded(fields, 32), 5) + share


UNIT = unit(lossless())
START = UNIT.index(SYNC)


def test_intact_frames():
    report = mlpkit.verify(UNIT * 6)
    assert (report.counts, report.unchecked, report.streams[0].immersive) == ({}, (), None)


@pytest.mark.parametrize(
    ("first", "last", "words"),
    [(0, 3, "no lossless frame"), (4, 12, "common header"), (13, 28, "channel set"), (29, 34, "navigation")],
)
@pytest.mark.parametrize("frame", [0, 5])
def test_each_header_is_checked_from_its_first_bit_to_its_last(first, last, words, frame):
    for bit in (8 * first, 8 * last + 7):
        (found,) = mlpkit.verify(flipped(UNIT * 6, 8 * (frame * len(UNIT) + START) + bit)).findings
        assert (found.rule, found.frame) == ("dts.lossless-crc", frame) and words in found.message


def test_the_audio_itself_has_no_checksum():
    assert fired(flipped(UNIT * 6, 8 * (START + 35))) == {}


def test_a_damaged_frame_can_be_left_out():
    assert written(mlpkit.extract, flipped(UNIT * 6, 8 * (START + 9)), skip_damaged=True) == UNIT * 5


@pytest.mark.parametrize(("rates", "bands"), [((13, 12), (1, 1)), ((14, 12), (2, 1)), ((15, 15), (4, 4))])
def test_high_rates_have_more_bands(rates, bands):
    data = unit(lossless(rates, bands)) * 4
    assert fired(data) == {} and fired(flipped(data, 8 * (START + 30))) == {"dts.lossless-crc": 1}


def smoothed(stream, frame_size, share):
    offsets = (-at % frame_size for at in range(0, len(stream), share))
    shares = (stream[at : at + share] for at in range(0, len(stream), share))
    return b"".join(
        unit(each, at if at < len(each) else None) for each, at in zip(shares, offsets, strict=True)
    )


@pytest.mark.parametrize("share", [50, 67, 170])
@pytest.mark.parametrize("chunk", [1 << 20, 700])
def test_frames_that_are_spread_over_several_extension_frames(share, chunk, monkeypatch):
    monkeypatch.setattr("mlpkit.carriers.base.CHUNK", chunk)
    frame = lossless()
    assert fired(smoothed(frame * 12, len(frame), share)) == {}
    for index in (3, 4, 7):
        damaged = flipped(frame * 12, 8 * (index * len(frame) + 33))
        assert fired(smoothed(damaged, len(frame), share)) == {"dts.lossless-crc": 1}


def test_data_that_is_not_lossless_audio_is_named():
    report = mlpkit.verify(unit(filler(100)) * 4)
    assert report.counts == {} and "lossless data" in report.unchecked[0]


@pytest.mark.parametrize(
    ("word", "name"),
    [("02000850", "DTS:X"), ("f14000d0", "DTS:X IMAX"), ("f14000d1", "DTS:X IMAX"), ("f14000d2", None)],
)
@pytest.mark.parametrize("part", [9, 10])
def test_object_audio_is_named(word, name, part):
    assert stream_of(unit(lossless(trailer=bytes.fromhex(word), part=part)) * 4).immersive == name


def test_real_streams():
    assert stream_of(sample("dts_more/sample_with_dts_x.mkv")).immersive == "DTS:X"
    assert stream_of(sample("dts/xll_71_24_96_768.dtshd")).immersive is None
    report = mlpkit.verify(sample("dts_more/sample_with_dts_x.mkv"))
    assert (report.counts, report.unchecked) == ({}, ())
    assert [each.frame for each in findings(fault("formats/xll_header_flipped.dts"), "dts.lossless-crc")] == [
        40
    ]


@pytest.mark.parametrize("name", ["xll_51_24_48_none", "xll_71_24_96_768", "xll_x96_51_24_96_1509"])
def test_damage_to_real_headers_is_found(name):
    data, rng = elementary(f"dts/{name}.dtshd"), random.Random(name)
    start = data.index(SYNC, data.index(SYNC) + 1)
    for _ in range(4):
        assert fired(flipped(data, 8 * start + rng.randrange(8 * 40))) == {"dts.lossless-crc": 1}


def test_a_termination_frame_from_another_encoder():
    with mlpkit.open(sample("dts_more/dts_term_5_frames.bin")) as media:
        durations = list(media.streams[0].table()["duration"])
        kinds = [frame.core.header.ftype for frame in media.streams[0].frames()]
    assert kinds == [1, 1, 1, 1, 0] and durations[:4] == pytest.approx([512 / 48_000] * 4)
    assert fired(sample("dts_more/dts_term_5_frames.bin")) == {}
