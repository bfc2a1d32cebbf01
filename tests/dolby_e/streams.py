"""Test streams, put together by code that shares nothing with mlpkit's."""

import math
import random
import struct
from functools import cache

import numpy as np

import mlpkit
from mlpkit.dolby_e import build_frames, seal_frame
from tests.support import ffmpeg, frames_of, sample

PREAMBLES = {
    16: (0xF872, 0x4E1F, 0x001C),
    20: (0x6F872, 0x54E1F, 0x003C0),
    24: (0x96F872, 0xA54E1F, 0x005C00),
}
SYNC = {16: 0x078E, 20: 0x0788E, 24: 0x07888E}
# By frame rate: its code, the words in a frame, and the samples in a video frame.
RATES = {
    23.976: (1, 3644, 2002),
    24: (2, 3640, 2000),
    25: (3, 3648, 1920),
    29.97: (4, 3040, 1601.6),
    30: (5, 3040, 1600),
}
# By program configuration: the channels of each program.
PROGRAMS = {0: (6, 2), 6: (2, 2, 2, 2), 11: (6,)}


def real(name):
    return sample(f"dolby_e/{name}").read_bytes()


def real_frames(name="5.1+2-1.dde", depth=20):
    """The payload words of each burst in a `.dde`."""
    words, frames = (np.frombuffer(real(name), "<u4") >> 32 - depth).tolist(), []
    while words:
        end = 4 + words[3] // depth
        frames.append(words[4:end])
        words = words[end:]
    return frames


def bits_of(words, depth):
    return "".join(f"{word:0{depth}b}" for word in words)


def words_of(bits, depth):
    return [int(bits[at : at + depth].ljust(depth, "0"), 2) for at in range(0, len(bits), depth)]


def bare(frames, depth=20):
    bits = (bits_of(frame, depth) + "0" * (-len(frame) * depth % 8) for frame in frames)
    return b"".join(int(each, 2).to_bytes(len(each) // 8, "big") for each in bits)


def unpacked(frame, depth=20):
    return words_of(bits_of(frame, 8), depth)[: 8 * len(frame) // depth]


def _remainder(value):
    while value >> 16:
        value ^= 0x18005 << value.bit_length() - 17
    return value


CARRIES = [_remainder(byte << 16) for byte in range(256)]


def crc(words, depth):
    rest = 0
    for byte in int(bits_of([*words, 0], depth), 2).to_bytes(3 * len(words) + 3, "big"):
        rest = CARRIES[rest >> 8] ^ (rest << 8 & 0xFFFF | byte)
    return rest


def _fields(*pairs):
    return "".join(f"{value:0{width}b}" for width, value in pairs)


def _subsegments(body, xbsi=True):
    """One of AC-3 metadata, with or without extended BSI, and the id that ends the list."""
    return _fields((4, 1 if xbsi else 2), (12, len(body))) + body + "0000"


def _ac3(channels):
    """Dialnorm -27 dB, an Lt/Rt downmix, and the film standard profiles."""
    is_wide = channels == 6
    coding = (5, 31), (3, 0), (3, 7 if is_wide else 2), (6, 0), (1, is_wide), (5, 27), (17, 0), (2, 1)
    extended = (1, 1), (2, 1), *[(3, 4)] * 4, (1, 1), (14, 0)
    return _fields(*coding, *extended, (6, 0b110000), (1, 0), (8, 1), (1, 0), (8, 1), (24, 0))


def _timecode(index, rate):
    """From 01:00:00:00, for less than a minute."""
    seconds, frames = (int(str(part), 16) for part in divmod(index, round(rate)))
    return _fields((16, 1), (16, 0), (16, seconds), (9, 0), (1, rate == 29.97), (6, frames))


@cache
def made_frame(index, config, depth, rate, silent, xbsi=True):
    programs, (code, total, _) = PROGRAMS[config], RATES[rate]
    channels, rng = sum(programs), random.Random(index)
    extension = words_of(_subsegments("0" * 40 * len(programs), xbsi), depth)
    meters = words_of(_fields(*[(10, 0x2EB)] * channels, *[(10, 0x2CC)] * channels), depth)
    tail = _fields((8, len(extension)), (8, len(meters)))
    for number in range(len(programs)):
        text = f"\2Program {number + 1}\3".encode()
        tail += _fields((8, text[index % len(text)]), (2, 0))
    tail += _fields((4, 1), (1, 0), (10, 0x3C0), (10, 0x3C0)) * channels
    tail += _subsegments("".join(map(_ac3, programs)) + "0" * len(programs), xbsi)
    size = math.ceil((116 + 10 * channels + len(tail)) / depth)
    # Besides the segments there are a sync word and seven CRCs.
    audio_words, odd = divmod(total - 8 - size - len(extension) - len(meters), 2)
    sizes = [(audio_words + channel) // channels for channel in range(channels)]
    head = _fields((4, 0), (10, size + odd), (6, config), (4, code), (4, code), (16, index))
    head += _timecode(index, rate) + _fields((8, 0)) + bits_of(sizes, 10)
    main = words_of(head + tail, depth) + [0] * odd
    halves = sum(sizes[: channels // 2]), sum(sizes[channels // 2 :])
    audio = [[0 if silent else rng.getrandbits(depth) for _ in range(count)] for count in halves * 2]
    bodies = main, *audio[:2], extension, *audio[2:], meters
    return [SYNC[depth], *(word for body in bodies for word in [*body, crc(body, depth)])]


def made_frames(count=26, config=0, depth=20, rate=25, silent=False, xbsi=True):
    """The words of full frames, written bit by bit. Their audio is noise, so only `silent` ones decode."""
    return [list(made_frame(index, config, depth, rate, silent, xbsi)) for index in range(count)]


def made_dde(count=10, depth=20, **values):
    return dde(made_frames(count, depth=depth, **values), depth)


def made_wav(count=10, depth=20, rate=25, guard=35, **values):
    return wav(pair(made_frames(count, depth=depth, rate=rate, **values), depth, guard, RATES[rate][2]))


def with_dropouts(*rows, count=8):
    """A WAV in which these frames turn to zeros within their first audio subsegment."""
    frames = made_frames(count)
    for row in rows:
        frames[row][500:] = [0] * (len(frames[row]) - 500)
    return wav(pair(frames))


def rebuilt(frame, depth=20, seed=None, meters=True):
    """A 20-bit frame of eight channels at another depth, with random keys if there is a seed."""
    head = bits_of(frame[1:20], 20)
    channels = [int(head[at : at + 10], 2) for at in range(116, 196, 10)]
    sizes = [int(head[4:14], 2), *channels[:4], 0, *channels[4:], 0, int(head[196:204], 2), 0]
    sizes = [sizes[0], 0, *sizes[1:], *sizes[1:11], int(head[204:212], 2)]
    parts, at = [], 1
    for size in sizes:
        parts += [words_of(bits_of(frame[at : at + size], 20), depth)] * bool(size)
        at += size or 1
    main, early, extension, late, meter = parts[0], parts[1:9], parts[9], parts[10:18], parts[18] * meters
    old = bits_of(main, depth)
    new_sizes = bits_of(map(len, early), 10) + bits_of([len(extension), len(meter)], 8)
    main = words_of(old[:4] + f"{len(main):010b}" + old[14:116] + new_sizes + old[212:], depth)
    audio = [[word for part in half[at : at + 4] for word in part] for half in (early, late) for at in (0, 4)]
    rng, words = random.Random(seed), [SYNC[depth] + (seed is not None)]
    for body in filter(None, [main, *audio[:2], extension, *audio[2:], meter]):
        key = 0 if seed is None else rng.getrandbits(depth)
        words += [key] * (seed is not None) + [word ^ key for word in [*body, crc(body, depth)]]
    return words


def burst(frame, depth=20):
    """Its words, filling 32 bits from the top."""
    return np.array([*PREAMBLES[depth], len(frame) * depth, *frame], np.uint32) << 32 - depth


def dde(frames, depth=20):
    return b"".join(burst(frame, depth).astype("<u4").tobytes() for frame in frames)


def pair(frames, depth=20, guard=35, period=1920):
    """Samples of two channels. A frame that is None leaves silence."""
    words = np.zeros(2 * round(period * len(frames)), np.uint32)
    for index, frame in enumerate(frames):
        if frame is not None:
            start = 2 * (round(period * index) + guard)
            words[start : start + 4 + len(frame)] = burst(frame, depth)
    return words.reshape(-1, 2)


def noise(samples, channels, seed=0):
    return np.random.default_rng(seed).integers(0, 1 << 32, (samples, channels), np.uint32)


def pcm(samples, bits=24, order="little"):
    rows = np.ascontiguousarray(samples, ">u4").view(np.uint8).reshape(-1, 4)[:, : bits // 8]
    return (rows[:, ::-1] if order == "little" else rows).tobytes()


def chunk(name, body, size=None):
    return name + struct.pack("<I", len(body) if size is None else size) + body + bytes(len(body) % 2)


def wav(
    samples, bits=24, *, kind=b"RIFF", extensible=False, before=b"", after=b"", size=None, rate=48000, tag=1
):
    data, align = pcm(samples, bits), samples.shape[1] * bits // 8
    format_ = struct.pack(
        "<HHIIHH", 0xFFFE if extensible else tag, samples.shape[1], rate, rate * align, align, bits
    )
    if extensible:
        format_ += struct.pack("<HHIH", 22, bits, 0, tag) + bytes.fromhex("000000001000800000aa00389b71")
    if kind != b"RIFF":
        before, size = (
            chunk(b"ds64", struct.pack("<QQQI", 0, len(data), len(samples), 0)) + before,
            0xFFFFFFFF,
        )
    return chunk(kind, b"WAVE" + before + chunk(b"fmt ", format_) + chunk(b"data", data, size) + after)


def built(count=4, **values):
    """Small frames from mlpkit's builder, for what `made_frames` cannot vary."""
    values = {"audio": [(b"early", b"late")] * 4, "fill": False} | values
    return list(build_frames(count, **values))


def altered(change, rows=(1,), **values):
    """Built frames, with `change` applied to the metadata of some before they are signed again."""
    frames = built(**values)
    for row in rows:
        tree = frames_of(frames[row])[0].tree
        change(tree.metadata_segment)
        frames[row] = seal_frame(tree)
    return b"".join(frames)


def found(source, least="info", **options):
    """The frames at which each rule fires."""
    frames = {}
    for finding in mlpkit.verify(source, **options).findings:
        if finding.severity.rank >= mlpkit.Severity(least).rank:
            frames.setdefault(finding.rule, []).append(finding.frame)
    return frames


def essentials(stream):
    return stream.frames, stream.programs, stream.timecode, stream.frame_rate, stream.wire_order


def decoded(folder, data):
    """The PCM that ffmpeg makes of a WAV, whose samples it reads as they come."""
    (folder / "decoded.wav").write_bytes(data)
    output = ffmpeg("-f", "s337m", "-i", folder / "decoded.wav", "-f", "f32le", "-")
    assert output
    return output
