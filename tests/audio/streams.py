"""Streams whose audio is known, made by ffmpeg's encoders or written bit by bit."""

import io
import math
import random
import struct
from functools import cache, reduce
from operator import xor

import numpy as np

import mlpkit
from mlpkit.core.kernels.checksums import Crc
from tests.dolby_e import streams as dolby_e
from tests.support import ffmpeg, frames_of

# Enough for each band to get a few bits, and for them all to fit.
SNR_OFFSET = 70


@cache
def encoded(codec, *channels, seconds=1.0, rate=48000, layout=None):
    """Each channel is an expression of `t`."""
    layout = layout or {1: "mono", 2: "stereo", 6: "5.1(side)"}[len(channels)]
    source = f"aevalsrc='{'|'.join(channels)}':c={layout}:s={rate}:d={seconds}"
    coding = "-c:a", {"dts": "dca"}.get(codec, codec), "-strict", "-2"
    return ffmpeg("-f", "lavfi", "-i", source, *coding, "-f", codec, "-")


def tone(level, frequency=997):
    return f"{10 ** (level / 20)}*sin(2*PI*{frequency}*t)"


def stereo(codec="truehd", level=-23, **options):
    return encoded(codec, tone(level), tone(level), **options)


def audio(source, stream=0, **options):
    """All the samples, and the first block."""
    with mlpkit.open(io.BytesIO(source) if isinstance(source, bytes) else source) as media:
        blocks = list(media.streams[stream].audio(**options))
    return np.concatenate([block.samples for block in blocks]), blocks[0]


def decoded(source, **options):
    """The result, and the bytes of the WAV file."""
    output = io.BytesIO()
    return mlpkit.decode(source, output, **options), output.getvalue()


def chunks(wav):
    found, at = {}, 12
    while at < len(wav):
        name, size = struct.unpack_from("<4sI", wav, at)
        found[name] = wav[at + 8 : at + 8 + size]
        at += 8 + size + size % 2
    return found


def through_ffmpeg(path, *options, output="s24le"):
    """ffmpeg takes a file named .mlp for DVD-Audio, but many hold TrueHD."""
    options += ("-f", "truehd") * (path.suffix == ".mlp")
    return ffmpeg(*options, "-i", path, "-map", "0:a:0", "-f", output, "-")


def strongest(samples, rate):
    """The frequency of each channel's tone."""
    return np.abs(np.fft.rfft(samples, axis=0)).argmax(axis=0) * rate / len(samples)


def _noise_channel(rng, words, exponent, is_lfe):
    """One long block whose bands all have one exponent, and random mantissas. None is silence."""
    if exponent is None or is_lfe:
        return [0] * words
    head = "00" + "000" + "0000" + f"{exponent:05b}" * 50 + "000000" + "0" + f"{SNR_OFFSET:08b}" + "0"
    return dolby_e.words_of(head + f"{rng.getrandbits(20 * words):0{20 * words}b}", 20)[:words]


def noise_frames(count=14, exponents=(16,) * 8, rms=None, rate=25, config=6):
    """Dolby E of eight channels. An exponent is 3 dB a step. With no `rms` in dBFS, meters are blank."""
    return [list(_noise_frame(index, exponents, rms, rate, config)) for index in range(count)]


@cache
def _noise_frame(index, exponents, rms, rate, config):
    frame, rng = list(dolby_e.made_frame(index, config, 20, rate, True)), random.Random(index)
    head = dolby_e.bits_of(frame[1:20], 20)
    sizes = [int(head[at : at + 10], 2) for at in range(116, 196, 10)]
    at = 1 + int(head[4:14], 2) + 1
    for half in range(2):
        for channels in (range(4), range(4, 8)):
            body = []
            for each in channels:
                body += _noise_channel(rng, sizes[each], exponents[each], config == 0 and each == 5)
            frame[at : at + len(body) + 1] = [*body, dolby_e.crc(body, 20)]
            at += len(body) + 1
        at += (int(head[196:204], 2) + 1) * (not half)
    code = 0 if rms is None else round(960 + rms * 64 / (20 * math.log10(2)))
    meters = dolby_e.words_of(f"{code:010b}" * 16, 20)
    return [*frame[:at], *meters, dolby_e.crc(meters, 20)]


def with_changed_unit(data, index, change):
    """TrueHD of one substream, with the coded audio of a unit changed and its checksums made right again."""
    frame = frames_of(data)[index]
    blocks = frame.tree.segments[0].blocks
    at = frame.data.index(blocks)
    unit = bytearray(frame.data[:at] + change(blocks) + frame.data[at + len(blocks) :])
    segment = bytes(unit[-2 * frame.tree.directory[0].substream_end_ptr : -2])
    unit[-2:] = reduce(xor, segment, 0xA9), Crc(0x163, 0xA2, plain=True).of(segment)
    return data[: frame.offset] + unit + data[frame.offset + len(unit) :]
