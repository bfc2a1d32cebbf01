"""Files whose damage is in known places."""

from functools import cache

from tests.dolby_e.streams import made_frames, pair, wav
from tests.support import flipped

FRAME_BYTES = 1920 * 6


@cache
def intact(count):
    return wav(pair(made_frames(count)))


def damaged(frames, count=500, byte=3000):
    """Dolby E at 25 fps. The default byte of a frame lies in its first audio subsegment."""
    data = bytearray(intact(count))
    start = len(data) - count * FRAME_BYTES
    for frame in frames:
        at = start + frame * FRAME_BYTES + byte + 2
        data[at : at + 1] = flipped(data[at : at + 1], 0)
    return bytes(data)


def three_places():
    """150 bad frames in a row, and single ones at 12 s and 18 s."""
    return damaged([*range(25, 175), 300, 450])
