"""DTS streams written bit by bit, sharing no code or grammar with mlpkit."""

import binascii
import io
import random
import wave
from functools import cache

import mlpkit
from tests.carriers.muxing import PID, Muxer, pes, pmt
from tests.support import ffmpeg, sample, sample_names, written

CORE_SYNC, EXTENSION_SYNC = bytes.fromhex("7ffe8001"), bytes.fromhex("64582025")
SAMPLES = [name for name in sample_names("dts/*") if not name.endswith("uhd.ts")]
CORE_DVB = bytes.fromhex("7f080e800506e4080c00")
MASTER_DVB = bytes.fromhex("7f0e0ec00506e4080c000508e4740000")


class Bits:
    """Remembers each field, for comparing with what a parser finds."""

    def __init__(self):
        self.fields = []

    def __len__(self):
        return sum(width for width, _ in self.fields)

    def put(self, width, value):
        assert 0 <= value < 1 << width
        self.fields += [(width, int(value))] * bool(width)
        return value

    def pad(self, length):
        self.put(length - len(self), 0)

    def __bytes__(self):
        value = 0
        for width, part in self.fields:
            value = value << width | part
        return (value << -len(self) % 8).to_bytes((len(self) + 7) // 8, "big")


def signed(data, start):
    return data + binascii.crc_hqx(data[start:], 0xFFFF).to_bytes(2, "big")


def filler(size):
    return random.Random(size).randbytes(size)


def core(
    size=1024, amode=9, lff=2, sfreq=13, nblks=15, rate=15, pcmr=6, ext=None, normal=1, tail=b"", claim=0
):
    bits = Bits()
    header = (
        (1, normal),
        (5, 31),
        (1, 0),
        (7, nblks),
        (14, (claim or size) - 1),
        (6, amode),
        (4, sfreq),
        (5, rate),
    )
    rest = (
        (5, 0),
        (3, ext or 0),
        (1, ext is not None),
        (1, 1),
        (2, lff),
        (1, 1),
        (1, 0),
        (4, 7),
        (2, 1),
        (3, pcmr),
    )
    for field in (*header, *rest, (6, 0), (4, 0), (3, 4)):
        bits.put(*field)
    return CORE_SYNC + bytes(bits) + filler(size - 14 - len(tail)) + tail


def xxch(core_mask=0x3F, added=0x180, width=11):
    """64 bytes, to end a core frame with."""
    header, channel_set = Bits(), Bits()
    for field in (6, 11), (1, 0), (5, width - 1), (2, 0), (14, 51), (width, core_mask):
        header.put(*field)
    header.pad(48)
    for field in (7, 20), (3, added.bit_count() - 1), (width - 6, added >> 6):
        channel_set.put(*field)
    return signed(bytes.fromhex("47004a03") + bytes(header), 4) + bytes(channel_set).ljust(52, b"\0")


def speaker_count(mask):
    return mask.bit_count() + (mask & 0xAE66).bit_count()


class Plain:
    """Takes no optional branch, in place of a `random.Random` that takes any."""

    def getrandbits(self, width):
        return 0


def asset(mask=0x201, speakers=0x84B, rate=12, depth=24, size=200, mode=0, language=None, xll_sync=1):
    return dict(locals())


def _asset_format(bits, spec, any_):
    if any_(1):
        any_(4)
    if bits.put(1, spec["language"] is not None):
        bits.put(24, int.from_bytes(spec["language"].encode(), "big"))
    if any_(1):
        for _ in range(bits.put(10, 2) + 1):
            any_(8)
    count = speaker_count(spec["speakers"]) if spec["speakers"] else 2
    for field in (5, spec["depth"] - 1), (4, spec["rate"]), (8, count - 1):
        bits.put(*field)
    if not bits.put(1, bool(spec["speakers"])):
        bits.put(3, 2)
        return count, False
    stereo, six = count > 2 and any_(1), count > 6 and any_(1)
    for field in (1, 1), (2, 3), (16, spec["speakers"]):
        bits.put(*field)
    for layout in [any_(16) for _ in range(any_(3, 1))]:
        width = any_(5) + 1
        for _ in range(speaker_count(layout)):
            for _ in range(any_(width, 2).bit_count()):
                any_(5)
    return count + 6 * six + 2 * stereo, stereo


def _asset_mixing(any_, outputs, channels):
    any_(1), any_(6), any_(8 if any_(2) == 3 else 3)
    for _ in range(sum(outputs) if any_(1) else len(outputs)):
        any_(6)
    for width in outputs:
        for _ in range(channels):
            for _ in range(any_(width, 1).bit_count()):
                any_(6)


def _asset_coding(bits, spec, any_, size_bits):
    mode = bits.put(2, spec["mode"])
    mask = bits.put(12, spec["mask"]) if mode == 0 else {1: 0x200, 2: 0x100, 3: 0}[mode]
    for bit, width in (0x10, 14), (0x20, 14), (0x40, 14), (0x80, 12), (0x100, 14), (0x200, size_bits):
        if mask & bit:
            any_(width)
            if bit & 0x110 and any_(1):
                any_(2)
    if mask & 0x200 and bits.put(1, spec["xll_sync"]):
        any_(4), any_(any_(5) + 1), any_(size_bits)
    for _ in range((mask & 0xC00).bit_count()):
        any_(16)
    if mode == 3 and (any_(14), any_(8), any_(1))[2]:
        any_(3)
    if mask & 0x200:
        any_(3)


def _chooser(bits, rng):
    return lambda width, most=32: bits.put(width, rng.getrandbits(min(width, most)))


def _descriptor(spec, index, rng, static, outputs, size_bits):
    bits = Bits()
    any_ = _chooser(bits, rng)
    bits.put(3, index)
    channels, stereo = _asset_format(bits, spec, any_) if static else (0, False)
    drc = any_(1) and (any_(8), True)
    if any_(1):
        any_(5)
    if drc and stereo:
        any_(8)
    if outputs and any_(1):
        _asset_mixing(any_, outputs, channels)
    _asset_coding(bits, spec, any_, size_bits)
    size = (len(bits) + 9 + 7) // 8 + rng.getrandbits(1)
    bits.pad(8 * size - 9)
    return [(9, size - 1), *bits.fields]


def extension_fields(*assets, index=0, duration=0, mix=(), static=True, long=False, rng=None, claim=0):
    """The fields of a header up to its CRC, and the size of the data that follows."""
    assets, rng, body = assets or [asset()], rng or Plain(), Bits()
    any_, size_bits = _chooser(body, rng), 20 if long else 16
    if body.put(1, static):
        body.put(2, 2), body.put(3, duration)
        if any_(1):
            any_(32), any_(4)
        presentations = any_(3) + 1
        body.put(3, len(assets) - 1)
        for mask in [any_(index + 1) for _ in range(presentations)]:
            for _ in range(mask.bit_count()):
                any_(8)
        if body.put(1, bool(mix)):
            any_(2), body.put(2, 3), body.put(2, len(mix) - 1)
            for mask in mix:
                body.put(16, mask)
    for spec in assets:
        body.put(size_bits, spec["size"] - 1 + claim)
    for number, spec in enumerate(assets):
        body.fields += _descriptor(spec, number, rng, static, list(map(speaker_count, mix)), size_bits)
    header, data_size = Bits(), sum(spec["size"] for spec in assets)
    size = (len(body) + (75 if long else 67) + 16 + 31) // 32 * 4
    for field in (32, 0x64582025), (8, 0), (2, index), (1, long), (12 if long else 8, size - 1):
        header.put(*field)
    header.put(size_bits, size + data_size - 1)
    header.fields += body.fields
    header.pad(8 * size - 16)
    return header, data_size


def extension(*assets, **options):
    header, data_size = extension_fields(*assets, **options)
    return signed(bytes(header), 5) + filler(data_size)


def master(count=12):
    """Access units of 7.1 Master Audio, whose sizes vary."""
    return [core() + extension(asset(size=200 + 8 * (index % 5))) for index in range(count)]


def express(count=12):
    """5.1 at 384 kbit/s, in frames of 4096 samples."""
    header_size = len(extension(asset(mode=2, speakers=0xF))) - 200
    return [extension(asset(mode=2, speakers=0xF, size=4096 - header_size), duration=7)] * count


@cache
def encoded():
    """A core that decodes: 5.1 at 768 kbit/s, in frames of 1024 bytes."""
    tone = "sine=d=0.47:r=48000,aformat=channel_layouts=5.1(side)"
    return ffmpeg("-f", "lavfi", "-i", tone, "-c:a", "dca", "-strict", "-2", "-b:a", "768k", "-f", "dts", "-")


def dtshd(data):
    chunks = (b"DTSHDHDR", bytes(16)), (b"AUPR-HDR", bytes(24)), (b"STRMDATA", data), (b"NAVI-TBL", bytes(20))
    return b"".join(name + len(body).to_bytes(8, "big") + body for name, body in chunks)


def packed(data, bits=16, order="little"):
    """As it is stored in 16-bit words. The last word is filled with zeros."""
    text = "".join(f"{byte:08b}" for byte in data)
    words = (int(text[at : at + bits].ljust(bits, "0"), 2) for at in range(0, len(text), bits))
    return b"".join((word - (word >> bits - 1 << bits)).to_bytes(2, order, signed=True) for word in words)


def wav(samples, width=2):
    output = io.BytesIO()
    with wave.open(output, "wb") as file:
        file.setparams((2, width, 48000, 0, "NONE", ""))
        file.writeframes(samples)
    return output.getvalue()


def registration(name):
    return b"\x05\x04" + name.encode()


def transport(
    payloads,
    descriptors=CORE_DVB,
    kind=6,
    *,
    shared=b"",
    stamps=None,
    lead=1200,
    clock=0,
    step=960,
    **options,
):
    """A PES packet for each payload. Its PTS is `lead` ticks after its first packet, or its stamp."""
    muxer = Muxer()
    muxer.tables(pmt(((kind, PID, descriptors),), shared=shared))
    for index, payload in enumerate(payloads):
        now = clock + step * index
        muxer.unit(PID, pes(payload, lead + (stamps[index] if stamps else now), **options), pcr=now)
    muxer.packet(PID, b"", pcr=clock + step * len(payloads))
    return muxer


def stream_of(source):
    return mlpkit.info(source, scan=True).streams[0]


@cache
def _extracted(path):
    return written(mlpkit.extract, path)


def elementary(name):
    return _extracted(sample(name))


def findings(source, rule, **options):
    return [finding for finding in mlpkit.verify(source, **options).findings if finding.rule == rule]
