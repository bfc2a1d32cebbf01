"""Writes MXF files at 25 frames a second, sharing no code with mlpkit."""

import struct
import zlib
from dataclasses import dataclass

import numpy as np

SAMPLES = 1920
PICTURE, SOUND, TIMECODE = "0103020201000000", "0103020202000000", "0103020101000000"


def klv(key, value=b""):
    return bytes.fromhex("060e2b34" + key) + b"\x83" + len(value).to_bytes(3, "big") + value


def batch(entries):
    return struct.pack(">II", len(entries), len(entries[0]) if entries else 16) + b"".join(entries)


def properties(values):
    stored = {
        tag: value.to_bytes(8, "big", signed=True) if isinstance(value, int) else value
        for tag, value in values.items()
    }
    return b"".join(struct.pack(">HH", tag, len(value)) + value for tag, value in stored.items())


def partition(kind, at, footer=0, metadata=0, body=0, status=4):
    return klv(
        f"020501010d01020101{kind:02x}{status:02x}00",
        struct.pack(">HHIQQQQQIQI24x", 1, 3, 1, at, 0, footer, metadata, 0, 0, 0, body),
    )


FILL = klv("010101020301021001000000", bytes(11))


@dataclass
class Sound:
    """24-bit PCM. `wrapping` is 1 by frame, 2 for the whole clip, or 0x10 for D-10."""

    data: bytes
    channels: int = 1
    wrapping: int = 1
    origin: int = 0
    filler: int = 0
    is_external: bool = False
    is_encrypted: bool = False
    has_parity: bool = False
    stated_channels: int | None = None
    coding: str = ""
    language: bytes = b""

    def key(self, index):
        return f"010201010d010301{6 if self.wrapping == 0x10 else 0x16:02x}01{self.wrapping:02x}{index:02x}"

    def value(self, frame):
        size = 3 * self.channels * SAMPLES
        data = self.data[frame * size : (frame + 1) * size]
        if self.wrapping != 0x10:
            return data
        samples = np.frombuffer(data, np.uint8).reshape(-1, self.channels, 3) @ np.array([1, 1 << 8, 1 << 16])
        words = np.zeros((len(samples), 8), np.int64)
        words[:, : self.channels] = samples << 4
        if self.has_parity:
            words |= sum(words >> bit & 1 for bit in range(31)) % 2 << 31
        return (
            struct.pack("<BHB", 0x80 * self.has_parity, len(words), 0xFF)
            + (words | np.arange(8)).astype("<u4").tobytes()
        )

    def element(self, index, value):
        if not self.is_encrypted:
            return klv(self.key(index), value)
        fields = bytes(16), bytes(8), klv(self.key(index))[:16], bytes(8), value
        return klv(
            "020401070d010301027e0100",
            b"".join(b"\x83" + len(each).to_bytes(3, "big") + each for each in fields),
        )


def metadata(sounds, frames, has_video=True, timecode=900_000):
    sets = []

    def add(kind, values):
        uid = (len(sets) + 1).to_bytes(16, "big")
        sets.append(klv(f"025301010d0101010101{kind:02x}00", properties({0x3C0A: uid, **values})))
        return uid

    def track(id, holds, part, kind=0x11, number=0, origin=0, filler=0):
        common = {0x0201: bytes.fromhex("060e2b3404010101" + holds), 0x0202: frames}
        parts = [add(9, common | {0x0202: filler})] if filler else []
        sequence = add(0x0F, common | {0x1001: batch([*parts, add(kind, common | part)])})
        return add(
            0x3B,
            {0x4801: id, 0x4804: number, 0x4B01: struct.pack(">II", 25, 1), 0x4B02: origin, 0x4803: sequence},
        )

    here, elsewhere, end = b"h" * 32, b"e" * 32, {0x1101: bytes(32), 0x1102: 0}
    played = [track(1, TIMECODE, {0x1501: timecode, 0x1502: 25, 0x1503: b"\0"}, 0x14)]
    stored, descriptors = [], []
    if has_video:
        played.append(track(2, PICTURE, {0x1101: here, 0x1102: 2}))
        stored.append(track(2, PICTURE, end, number=0x15010500))
    for index, sound in enumerate(sounds):
        played.append(
            track(
                3 + index,
                SOUND,
                {0x1101: elsewhere if sound.is_external else here, 0x1102: 3 + index},
                filler=sound.filler,
            )
        )
        stored.append(
            track(3 + index, SOUND, end, number=int(sound.key(index)[-8:], 16), origin=sound.origin)
        )
        described = {
            0x3006: 3 + index,
            0x3D03: struct.pack(">II", 48000, 1),
            0x3D07: sound.stated_channels or sound.channels,
            0x3D01: 24,
        }
        if sound.coding:
            described[0x3D06] = bytes.fromhex("060e2b3404010101" + sound.coding)
        if sound.language:
            described[0x8001] = batch([add(0x6C, {0x8002: sound.language})])
        descriptors.append(add(0x48, described))
    add(0x36, {0x4401: b"m" * 32, 0x4403: batch(played)})
    add(0x37, {0x4401: here, 0x4403: batch(stored), 0x4701: add(0x44, {0x3F01: batch(descriptors)})})
    add(0x23, {0x2701: here, 0x3F07: 1})
    labels = "8001 060e2b34010101090601010406100000", "8002 060e2b340101010d0301010203150000"
    return klv("020501010d01020101050100", batch([bytes.fromhex(each) for each in labels])) + b"".join(sets)


def items(sounds, frames, picture=300, system=True, checksums=False):
    """For each frame, its items."""
    every = []
    for frame in range(frames):
        values = {
            index: each.value(frame)
            for index, each in enumerate(sounds)
            if each.wrapping != 2 and not each.is_external
        }
        own = [klv("020501010d01030104010100", struct.pack(">5xH50x", frame + 65533 & 0xFFFF))] * system
        if checksums:
            crcs = [zlib.crc32(each).to_bytes(4, "big") for each in (bytes(picture), *values.values())]
            own.append(klv("025301010d01030114020100", properties({0xFFFF: batch(crcs)})))
        own += [klv("010201010d01030115010500", bytes(picture))] * bool(picture)
        every.append(
            own + [sounds[index].element(index, value) + FILL for index, value in values.items() if value]
        )
    return every


def mxf(sounds, frames=None, stated_frames=None, change=None, open_header=False, **options):
    """`change` may alter the list of each frame's items, after every offset in the file is settled."""
    frames = frames or len(sounds[0].data) // (3 * SAMPLES * sounds[0].channels)
    has_video = options.get("picture") != 0
    final = metadata(sounds, stated_frames or frames, has_video)
    first = metadata(sounds, -1, has_video, timecode=0) if open_header else final
    body = items(sounds, frames, **options)
    clips = b"".join(
        each.element(index, each.data) for index, each in enumerate(sounds) if each.wrapping == 2
    )
    footer = (
        len(partition(2, 0)) + len(first) + sum(len(item) for frame in body for item in frame) + len(clips)
    )
    if change:
        change(body)
    head = partition(2, 0, footer * (not open_header), len(first), 1, 1 if open_header else 4) + first
    tail = partition(4, footer, footer, len(final) * open_header) + final * open_header
    return head + b"".join(item for frame in body for item in frame) + clips + tail
