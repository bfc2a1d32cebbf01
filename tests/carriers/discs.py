"""Blu-ray folders and program streams, written with no code of mlpkit's."""

import struct
from fractions import Fraction
from typing import NamedTuple

from tests.carriers.muxing import Muxer, pes, pmt, word
from tests.support import frames_of

TRUEHD, DTS, AC3, VIDEO = 0x83, 0x82, 0x81, 0x02
AUDIO_PID, VIDEO_PID, CLOCK_PID = 0x1100, 0x1011, 0x1001
PICTURE = Fraction(1001, 24000)
HDMV = b"\x05\x04HDMV"
# A sequence header for 23.976 pictures a second, and the start of a picture.
PICTURE_START = bytes.fromhex("000001b3 04004011 ffffe018 00000100 000ffff8")


class Unit(NamedTuple):
    seconds: Fraction
    duration: Fraction
    data: bytes
    is_entry: bool = True

    @property
    def end(self):
        return self.seconds + self.duration


class Item(NamedTuple):
    name: str
    start: Fraction
    end: Fraction
    connection: int = 5
    # Each is a coding type, a PID and a language.
    audio: tuple = ((TRUEHD, AUDIO_PID, "eng"),)
    angles: int = 1
    clock: int = 0
    rate_code: int = 1
    secondary: int = 0


def timed(parts, samples, start=0):
    length = Fraction(samples, 48000)
    return [
        Unit(start + index * length, length, data, samples != 40 or data[4:7] == b"\xf8\x72\x6f")
        for index, data in enumerate(parts)
    ]


def units_of(stream, samples=40, start=0):
    return timed([frame.data for frame in frames_of(stream)], samples, start)


def _sized(body, size=1):
    return len(body).to_bytes(size, "big") + body


def _item(item):
    streams = _sized(b"\1" + word(VIDEO_PID) + bytes(6)) + _sized(
        bytes([VIDEO, 0x60 | item.rate_code, 0, 0, 0])
    )
    for kind, pid, language in item.audio:
        streams += _sized(b"\1" + word(pid) + bytes(6)) + _sized(bytes([kind, 0x31]) + language.encode())
    table = _sized(bytes(2) + bytes([1, len(item.audio), 0, 0, item.secondary]) + bytes(7) + streams, 2)
    flags, times = 16 * (item.angles > 1) | item.connection, (int(at * 45000) for at in item[1:3])
    angles = bytes([item.angles, 0]) + b"99999M2TS\0" * (item.angles - 1) if item.angles > 1 else b""
    head = item.name.encode() + b"M2TS" + struct.pack(">HBII", flags, item.clock, *times)
    return _sized(head + bytes(12) + angles + table, 2)


def mpls(items):
    listing = _sized(struct.pack(">3H", 0, len(items), 0) + b"".join(map(_item, items)), 4)
    marks = _sized(word(1) + struct.pack(">BBHIHI", 0, 1, 0, int(items[0].start * 45000), 0xFFFF, 0), 4)
    return (b"MPLS0200" + struct.pack(">3I", 58, 58 + len(listing), 0)).ljust(58, b"\0") + listing + marks


def _extended(data, pts, extension):
    body = b"\x84\x81\x08" + pes(b"", pts)[-5:] + bytes([0x01, 0x81, extension]) + data
    return b"\0\0\1\xfd" + _sized(body, 2)


def clip(start, end, units, kind=TRUEHD, companion=(), pid=AUDIO_PID, shift=0, dub=()):
    """Its clock is `shift` ahead of the times given. `dub` is DTS on the next PID, which is sent early."""
    muxer = Muxer()
    streams = [(VIDEO, VIDEO_PID, b""), (kind, pid, b"")] + [(DTS, pid + 1, b"")] * bool(dub)
    muxer.tables(pmt(streams, pcr_pid=CLOCK_PID, shared=HDMV))
    pictures = [start + index * PICTURE for index in range(round((end - start) / PICTURE))]
    events = [(at - PICTURE, at, VIDEO_PID, PICTURE_START, None) for at in pictures]
    events += [
        (each.seconds, each.seconds, pid, each.data, 0x72 if kind == TRUEHD else 0x71) for each in units
    ]
    events += [(each.seconds - each.duration, each.seconds, pid, each.data, 0x76) for each in companion]
    events += [(each.seconds - PICTURE, each.seconds, pid + 1, each.data, 0x71) for each in dub]
    next_clock = -1
    for sent, at, to, data, extension in sorted(events, key=lambda event: event[0]):
        pts = int((at + shift) * 90000)
        if sent >= next_clock:
            muxer.packet(CLOCK_PID, b"", pcr=int((sent + shift) * 90000) - 18000)
            next_clock = sent + PICTURE / 2
        muxer.unit(to, _extended(data, pts, extension) if extension else pes(data, pts, 0xE0), first=184)
    return muxer.join(192)


def spanning(units, start, end):
    """Those that a clip needs for that time, from one at which a decoder can start."""
    first = max((at for at, each in enumerate(units) if each.is_entry and each.seconds <= start), default=0)
    return [each for each in units[first:] if each.seconds < end]


def write_disc(folder, items, clips):
    """Gives the path of the playlist."""
    for name in "PLAYLIST", "STREAM":
        (folder / "BDMV" / name).mkdir(parents=True, exist_ok=True)
    for name, data in clips.items():
        (folder / "BDMV" / "STREAM" / f"{name}.m2ts").write_bytes(data)
    (path := folder / "BDMV" / "PLAYLIST" / "00800.mpls").write_bytes(mpls(items))
    return path


def cut_into_clips(units, lengths, kind=TRUEHD, companion=()):
    """The items and clips of a seamless title. `lengths` are in pictures, and each clip has its own clock."""
    items, clips, start = [], {}, Fraction(0)
    for number, length in enumerate(lengths):
        name, end, shift = f"{number:05}", start + length * PICTURE, 600 + 7 * (number % 5) - start
        audio = (kind, AUDIO_PID, "eng")
        items.append(Item(name, start + shift, end + shift, 5 if number else 1, (audio,)))
        own, beside = (spanning(each, start, end) for each in (units, companion))
        clips[name], start = clip(start, end, own, kind, beside, shift=shift), end
    return items, clips


def pack_header(ticks, mpeg1=False):
    high, middle, low = ticks >> 30, ticks >> 15 & 0x7FFF, ticks & 0x7FFF
    if mpeg1:
        return (
            b"\0\0\1\xba"
            + (0x2100010001 | high << 33 | middle << 17 | low << 1).to_bytes(5, "big")
            + b"\x80\1\1"
        )
    clock = 0x440004000401 | high << 43 | middle << 27 | low << 11
    return b"\0\0\1\xba" + clock.to_bytes(6, "big") + bytes.fromhex("0189c3f8")


# What stands before the audio in a packet, by disc. Two bytes in it point at the first unit that starts
# there.
SUBSTREAM_HEADERS = {
    "evo": lambda pointer: b"\xb1\1" + word(pointer + 2) + b"\0",
    "aob": lambda pointer: b"\xa1\0" + word(6) + word(pointer + 5) + bytes(4),
    "vob": lambda pointer: b"\x88\1" + word(pointer + 1),
}


def packs(units, disc="evo", size=2000, clock=1, scrambled=False):
    """Each pack has the time of the first unit that starts in it."""
    stream, starts, at = b"".join(each.data for each in units), [], 0
    for each in units:
        starts.append((at, int((each.seconds + clock) * 90000)))
        at += len(each.data)
    made, pts = [], starts[0][1]
    for at in range(0, len(stream), size):
        first = next(((start, time) for start, time in starts if at <= start < at + size), None)
        pts = first[1] if first else pts
        body = SUBSTREAM_HEADERS[disc](first[0] - at if first else 0) + stream[at : at + size]
        packet = bytearray(pes(body, pts if first else None))
        packet[6] |= 0x10 * scrambled
        made.append(pack_header(pts - 9000) + packet)
    return made
