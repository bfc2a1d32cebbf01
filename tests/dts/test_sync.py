import random

import pytest

import mlpkit
from tests.dts.streams import (
    CORE_SYNC,
    EXTENSION_SYNC,
    asset,
    core,
    dtshd,
    encoded,
    express,
    extension,
    filler,
    findings,
    master,
    packed,
    signed,
    stream_of,
    transport,
    wav,
    xxch,
)
from tests.support import ffmpeg, fired, flipped, sample, written

UNITS = master()
WHOLE = b"".join(UNITS)
EXPRESS = extension(asset(mode=2, speakers=0xF))


def with_unit(replacement, units=UNITS):
    return b"".join([*units[:5], replacement, *units[6:]])


def resigned(frame, bit):
    size = (int.from_bytes(frame[5:7], "big") >> 5 & 0xFF) + 1
    return signed(flipped(frame, bit)[: size - 2], 5) + frame[size:]


@pytest.mark.parametrize(
    ("data", "rule", "frames"),
    [
        (with_unit(core(sfreq=0) + extension()), "dts.core-header", 12),
        (with_unit(core(claim=20) + extension()), "dts.core-header", 12),
        (with_unit(core() + flipped(extension(), 100)), "dts.extension-crc", 12),
        (with_unit(core() + flipped(extension(), 60)), "dts.extension-crc", 12),
        (with_unit(flipped(EXPRESS, 41), [EXPRESS] * 12), "dts.extension-crc", 12),
        (with_unit(core() + extension(claim=9)), "dts.extension-syntax", 12),
        (with_unit(core() + resigned(extension(), 103)), "dts.extension-syntax", 12),
        (with_unit(core(ext=6), [core(ext=6, tail=xxch())] * 12), "dts.xxch-header", 12),
        (with_unit(core()[:700] + extension()), "dts.frame-size", 12),
        (with_unit(core(claim=2048), [core()] * 12), "dts.frame-size", 12),
        (with_unit(core(amode=8) + extension()), "dts.stray-header", 12),
        (with_unit(extension()), "dts.missing-core", 12),
        (with_unit(core()), "dts.missing-substream", 12),
        (with_unit(flipped(UNITS[5], 3)), "dts.lost-sync", 11),
        (with_unit(flipped(core(), 3), [core()] * 12), "dts.lost-sync", 11),
        (with_unit(core() + flipped(extension(), 3)), "dts.lost-sync", 12),
        (with_unit(core() + b"junk!" + extension()), "dts.lost-sync", 12),
        (with_unit(bytes(3 << 20)), "dts.lost-sync", 11),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_damaged_frame_gives_one_finding(data, rule, frames):
    report = mlpkit.verify(data)
    assert report.counts == {rule: 1}
    assert report.findings[0].frame in (5, 6)
    assert (report.streams[0].frames, report.streams[0].change_count) == (frames, 0)


@pytest.mark.parametrize(
    ("data", "counts", "frames"),
    [
        (WHOLE[500:], {"dts.partial-frame": 1}, 11),
        (WHOLE[1024:], {"dts.partial-frame": 1}, 11),
        (WHOLE[:-50], {"dts.partial-frame": 1}, 11),
        (WHOLE + CORE_SYNC + b"\xfc", {"dts.partial-frame": 1}, 12),
        (WHOLE + core(), {"dts.last-unit": 1}, 13),
        (filler(5000) + WHOLE + filler(333), {"dts.partial-frame": 2}, 12),
        (bytes(999) + WHOLE + bytes(4000), {"dts.padding": 2}, 12),
        (WHOLE + core(amode=2, lff=0) * 5, {"dts.configuration-change": 1}, 17),
        (core(), {}, 1),
        (core() * 3 + flipped(core(), 0) + core(), {"dts.lost-sync": 1}, 4),
        ((core() + extension(duration=1)) * 4, {"dts.substream-duration": 1}, 4),
    ],
    ids=range(11),
)
def test_edges_and_joins(data, counts, frames):
    assert (fired(data), stream_of(data).frames) == (counts, frames)


def test_damaged_headers_in_a_row_or_at_an_end_are_no_change_of_format():
    data = core(amode=5) + core() * 3 + core(amode=8) + core(lff=0) + core() * 3 + core(sfreq=8)
    assert (fired(data), stream_of(data).channel_count) == ({"dts.stray-header": 4}, 6)


def test_a_join_is_described_and_the_most_channels_win():
    stream = stream_of(core(amode=2, lff=0) * 5 + WHOLE)
    assert (stream.channel_count, stream.changes[0].frame) == (8, 5)
    assert "2 channels" in stream.changes[0].description
    assert "Master Audio, 8 channels" in stream.changes[0].description


def test_sync_words_in_the_audio_are_not_frames():
    assert not fired(core(tail=core(amode=2)[:100] + EXTENSION_SYNC + filler(60)) + core() * 4)


@pytest.mark.parametrize("bits", [14, 16])
@pytest.mark.parametrize("order", ["little", "big"])
def test_every_packing_gives_the_same_stream(bits, order, chunked):
    frames = [core(1006), core(1006, tail=b"\x01")] * 5
    stored = b"".join(packed(frame, bits, order) for frame in frames)
    chunked(3001)
    for source in (stored, wav(stored), b"odd" + stored):
        assert not fired(source, "error")
        assert stream_of(source).packing == f"{bits}-bit {order}-endian"
        assert written(mlpkit.extract, source) == b"".join(frames)
    # Losing one byte puts all later words out of step.
    report = mlpkit.verify(stored[:4000] + stored[4001:] if bits == 16 else stored[:4000] + stored[4009:])
    assert (report.streams[0].frames, report.counts) == (10, {"dts.frame-size": 1})


@pytest.mark.parametrize("data", [WHOLE, b"".join(express())], ids=["master", "express"])
def test_swapped_dts_hd(data):
    swapped = bytes(byte for pair in zip(data[1::2], data[::2], strict=True) for byte in pair)
    assert written(mlpkit.extract, swapped) == data


def test_ffmpeg_decodes_the_14_bit_stream_that_is_tested_as_the_same_audio(tmp_path):
    data = encoded()
    (tmp_path / "plain.dts").write_bytes(data)
    frames = [data[at : at + 1024] for at in range(0, len(data), 1024)]
    (tmp_path / "narrow.wav").write_bytes(
        wav(b"".join(packed(each, 14).ljust(2048, b"\0") for each in frames))
    )
    decoded = [
        ffmpeg("-i", path, "-f", "md5", "-") for path in (tmp_path / "narrow.wav", tmp_path / "plain.dts")
    ]
    assert decoded[0] == decoded[1]
    assert not fired(tmp_path / "narrow.wav")
    assert written(mlpkit.extract, tmp_path / "narrow.wav") == data


def test_frames_of_a_compact_disc_claim_a_byte_too_many():
    frame = core(3584, nblks=31, sfreq=8, claim=3585)
    source = wav(packed(frame, 14) * 4)
    assert not fired(source)
    assert written(mlpkit.extract, source) == (frame + b"\0") * 4


def test_padded_frames_and_iec_61937_bursts(tmp_path):
    assert not fired(core().ljust(2048, b"\0") * 5)
    (tmp_path / "plain.dts").write_bytes(encoded())
    bursts = ffmpeg("-i", tmp_path / "plain.dts", "-c", "copy", "-f", "spdif", "-")
    wide = b"".join(b"\0" + bursts[at : at + 2] for at in range(0, len(bursts), 2))
    for source in (wav(bursts), wav(wide, 3)):
        assert not fired(source, "error")
        assert written(mlpkit.extract, source) == encoded()


@pytest.mark.parametrize("name", [None, "dts/xll_51_24_48_768.dtshd"])
def test_dtshd_files_that_are_joined_cut_or_damaged(name):
    data = sample(name).read_bytes() if name else dtshd((core() + extension(asset(size=3000))) * 6)
    assert (stream_of(data * 2).frames, fired(data * 2)) == (12, {})
    assert fired(data[:9000]) == {"dtshd.truncated": 1, "dts.partial-frame": 1}
    for damaged in (flipped(data, 8 * 9), flipped(data, 8 * 32)):
        assert (stream_of(damaged).frames, fired(damaged)["dtshd.chunk"]) == (6, 1)
    assert stream_of(b"junk" + data + bytes(99)).frames == 6


def damaged(data, rng, count):
    data = bytearray(data)
    for _ in range(count):
        syncs = [at for at in range(len(data)) if data[at : at + 4] in (CORE_SYNC, EXTENSION_SYNC)]
        at = rng.choice(syncs) + rng.randrange(30) if rng.random() < 0.7 else rng.randrange(len(data))
        kind = rng.randrange(4)
        if kind < 2:
            data[min(at, len(data) - 1)] ^= 1 << rng.randrange(8)
        else:
            data[at : at + rng.randrange(1500)] = bytes(rng.randrange(1500) * (kind - 2))
    return bytes(data)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.random_damage
def test_results_do_not_depend_on_where_chunks_end(seed, chunked):
    rng = random.Random(seed)
    units = master(15) + [core()] * 8 + [extension(asset(mode=2)) + extension(asset(mode=2), index=1)] * 8
    clean = transport(units).join() if seed % 2 else b"".join(units)
    data = damaged(clean, rng, 6)
    whole = mlpkit.verify(data)
    chunked(rng.randrange(1500, 5000))
    parted = mlpkit.verify(data)
    assert [(each.rule, each.frame, each.offset) for each in parted.findings] == [
        (each.rule, each.frame, each.offset) for each in whole.findings
    ]
    assert parted.streams[0].frames == whole.streams[0].frames


@pytest.mark.parametrize(
    "word", [CORE_SYNC, EXTENSION_SYNC, packed(CORE_SYNC), core()[:16], extension()[:16]]
)
def test_nothing_but_sync_words_is_no_stream(word):
    with pytest.raises(mlpkit.UnsupportedError):
        mlpkit.verify(b"x" + word * 7 + b"y" + (word + b"z") * 50_000)


def test_too_many_formats_are_refused():
    frames = (core(96, amode=amode, nblks=nblks) for amode in range(64) for nblks in range(5, 45))
    with pytest.raises(mlpkit.ReadError, match="different formats"):
        mlpkit.verify(b"".join(frames))


def test_a_stream_of_unreadable_extensions_still_gives_its_core():
    data = (core() + resigned(extension(), 103)) * 40
    assert (len(findings(data, "dts.extension-syntax")), stream_of(data).channel_count) == (40, 6)
