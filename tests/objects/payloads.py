"""Object metadata put together bit by bit, by code that shares nothing with mlpkit's."""

import math

from mlpkit.truehd import build_major_sync
from tests.truehd.streams import ATMOS, FOUR_SUBSTREAMS, built

LFE_AND_OBJECTS = "11"
# Active, 0 dB, the default priority and no additional data.
LFE_BLOCK = "0" + "00" + "1" + "0"
INACTIVE = "10"


def bits(*pairs):
    return "".join(f"{value & (1 << width) - 1:0{width}b}" for width, value in pairs)


def var(width, value):
    text = bits((width, value)) + "0"
    while value := value >> width:
        value -= 1
        text = bits((width, value)) + "1" + text
    return text


def octets(text):
    text += "0" * (-len(text) % 8)
    return int(text, 2).to_bytes(len(text) // 8, "big")


def gain_bits(gain):
    if gain in (0, -math.inf, "previous"):
        return {0: "00", -math.inf: "01", "previous": "11"}[gain]
    return "10" + bits((6, 15 - gain if gain > 0 else 14 - gain))


def place_bits(x, y, z):
    return bits((6, x), (6, y), (1, z >= 0), (4, abs(z)))


def size_bits(size):
    return (
        "00"
        if not size
        else bits((2, 1), (5, size))
        if isinstance(size, int)
        else "10" + bits(*zip((5,) * 3, size, strict=True))
    )


def block(x=0, y=0, z=0, gain=0, size=0):
    """The first block of a dynamic object."""
    return "0" + gain_bits(gain) + "1" + place_bits(x, y, z) + "0" + "0001" + size_bits(size) + "00" + "0"


def element(kind, body, size=None):
    needed = (len(body) + 8) // 8
    return bits((4, kind)) + var(4, (size or needed) - 1) + ("0" + body).ljust(8 * needed, "0")


def timing(*ramps, offset=0):
    """Each of `ramps` is an offset factor and a length."""
    text = (bits((2, 2), (5, offset)) if offset else "00") + bits((3, len(ramps) - 1))
    for factor, ramp in ramps:
        text += bits((6, factor)) + {0: "00", 512: "01", 1536: "10", 1001: "1110111"}.get(
            ramp, "110" + bits((11, ramp))
        )
    return text + "1"


def payload(count, *elements, program=LFE_AND_OBJECTS):
    number = bits((5, count - 1)) if count < 32 else bits((5, 31), (7, count - 32))
    return octets("00" + number + program + "0" + bits((4, len(elements))) + "".join(elements))


def simple(*blocks, ramp=1536, offset=0, size=None, more=()):
    """An LFE channel and dynamic objects, with one block each."""
    body = timing((offset // 32, ramp), offset=offset % 32) + LFE_BLOCK + "".join(blocks)
    return payload(1 + len(blocks), element(1, body, size), *more)


def frame(*payloads, sample_offset=None):
    """Each payload is object metadata, or an id with its bytes."""
    text = "00000"
    for each in payloads:
        kind, body = (11, each) if isinstance(each, bytes) else each
        text += bits((5, kind))
        text += "0" if sample_offset is None else bits((1, 1), (11, sample_offset), (1, 0))
        text += "001" + bits((8, 8)) + "0" + ("100" if sample_offset is None else "") + "0" * 7
        text += var(8, len(body)) + bits(*((8, byte) for byte in body))
    return octets(text + "00000" + "0100" + bits((8, 0x5C)))


def stream(frames, count):
    """TrueHD of `count` units. `frames` has the Evolution frames, by unit."""

    def change(index, segments, unit):
        if index in frames:
            unit["extra_data"] = len(frames[index]).to_bytes(2, "big") + frames[index]

    return built(count, build_major_sync(**ATMOS, evolution=1), FOUR_SUBSTREAMS, change=change)


def in_every_unit(payloads):
    return stream(dict(enumerate(map(frame, payloads))), len(payloads))
