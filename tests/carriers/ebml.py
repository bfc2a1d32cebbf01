"""Writes Matroska byte by byte, with no help from mlpkit, and reads it back through mlpkit's carrier."""

import io
import struct
import zlib
from itertools import pairwise
from typing import NamedTuple

import mlpkit
from mlpkit.carriers import sniff
from mlpkit.carriers.base import Request
from mlpkit.files.source import Source

CLUSTER = bytes.fromhex("1f43b675")
LACING_BITS = {None: 0, "xiph": 2, "fixed": 4, "ebml": 6}


def vint(value, length=None):
    length = length or next(each for each in range(1, 9) if value < (1 << 7 * each) - 1)
    return (1 << 7 * length | value).to_bytes(length, "big")


def element(id, *parts, crc=False, unknown=False, length=None):
    body = b"".join(
        part.to_bytes(max((part.bit_length() + 7) // 8, 1), "big")
        if isinstance(part, int)
        else struct.pack(">d", part)
        if isinstance(part, float)
        else part.encode()
        if isinstance(part, str)
        else part
        for part in parts
    )
    if crc:
        body = b"\xbf\x84" + zlib.crc32(body).to_bytes(4, "little") + body
    return bytes.fromhex(id) + (b"\xff" if unknown else vint(len(body), length)) + body


def laced(frames, lacing):
    sizes = [len(frame) for frame in frames[:-1]]
    if lacing == "xiph":
        stated = b"".join(b"\xff" * (size // 255) + bytes([size % 255]) for size in sizes)
    elif lacing == "ebml":
        steps = [vint(later - earlier + 8191, 2) for earlier, later in pairwise(sizes)]
        stated = b"".join([*map(vint, sizes[:1]), *steps])
    else:
        stated = b""
    return bytes([len(sizes)] * bool(lacing)) + stated + b"".join(frames)


def block(time, *frames, track=1, lacing=None, group=False, crc=False):
    body = vint(track) + struct.pack(">hB", time, LACING_BITS[lacing] | 0x80 * (not group))
    body += laced(frames, lacing)
    return element("a0", element("a1", body), element("9b", 1), crc=crc) if group else element("a3", body)


def cluster(time, *blocks, **options):
    return element("1f43b675", element("e7", time), *blocks, **options)


def entry(codec, *more, number=1, type=2):
    basics = element("d7", number), element("73c5", number), element("83", type), element("86", codec)
    return element("ae", *basics, *more)


def pcm_entry(channels=2, bits=24, *more, codec="A_PCM/INT/LIT", number=1):
    audio = element("e1", element("b5", 48000.0), element("9f", channels), element("6264", bits))
    return entry(codec, audio, *more, number=number)


def compression(algorithm, settings=b"", order=0):
    method = element("5034", element("4254", algorithm), element("4255", settings))
    return element("6240", element("5031", order), method)


def encodings(*each):
    return element("6d80", *each)


def tracks(*entries):
    return element("1654ae6b", *entries)


def tags(name, text, uid=None):
    targets = element("63c0", *[element("63c5", uid)] if uid else [])
    return element(
        "1254c367", element("7373", targets, element("67c8", element("45a3", name), element("4487", text)))
    )


def matroska(*children, **options):
    header = element("1a45dfa3", element("4282", "matroska"))
    info = element("1549a966", element("2ad7b1", 1_000_000), element("4d80", "test"), element("5741", "test"))
    return header + element("18538067", info, *children, **options)


class Fault(NamedTuple):
    rule: str
    offset: int
    message: str
    position: float | None


class Reading:
    """What the carrier gives for some bytes."""

    def __init__(self, data, limit=None, sample_from=0):
        self.carrier = carrier = sniff.carrier_for(
            Source(io.BytesIO(data), limit), Request(("truehd", "mlp", "dts"), sample_from)
        )
        self.faults, self.pieces = [], {}
        carrier.listen(self._on_fault)
        for piece in carrier.pieces():
            self.pieces.setdefault(piece.track, []).append(piece)
        assert all([piece.last for piece in own].index(True) == len(own) - 1 for own in self.pieces.values())
        self.tracks = [b"".join(piece.data.tobytes() for piece in own) for own in self.pieces.values()]
        self.faults.sort(key=lambda fault: fault.offset)

    def _on_fault(self, rule, hits, track):
        for hit, offset in enumerate(hits.rows.tolist()):
            self.faults.append(Fault(rule.id, offset, hits.message(hit), hits.position(hit)))


def with_every_feature(truehd):
    """What FFmpeg does not write: every lacing, groups, nested checksums, unknown sizes and encodings."""
    units = [frame.data for frame in mlpkit.open(truehd).streams[0].frames()]
    laces = [
        block(0, *units[:10], lacing="xiph", group=True, crc=True),
        block(8, *units[10:20], lacing="ebml"),
        block(17, units[20], lacing="fixed"),
    ]
    packed = block(0, *(zlib.compress(unit) for unit in units[:4]), track=2, lacing="xiph")
    stripped = block(0, units[0][2:], track=3)
    pictures = [block(40 * index, b"picture", track=4) for index in range(3)]
    listed = tracks(
        entry("A_TRUEHD"),
        entry("A_TRUEHD", encodings(compression(0)), number=2),
        entry("A_TRUEHD", encodings(compression(3, units[0][:2])), number=3),
        entry("V_VP9", element("23e383", 40_000_000), number=4, type=1),
    )
    clusters = cluster(0, *laces, crc=True), cluster(0, packed, stripped, *pictures, unknown=True)
    return matroska(listed, tags("TIMECODE", "01:00:00:00"), *clusters, unknown=True)
