"""A small multiplexer written from ISO/IEC 13818-1, sharing no code with mlpkit."""

import io
from collections import Counter

from mlpkit.carriers import sniff
from mlpkit.carriers.base import Request
from mlpkit.files.source import Source

PMT_PID, PID = 0x100, 0x101


def crc32(data):
    value = 0xFFFFFFFF
    for byte in data:
        value ^= byte << 24
        for _ in range(8):
            value = (value << 1 ^ (0x104C11DB7 if value >> 31 else 0)) & 0xFFFFFFFF
    return value


def word(value):
    return value.to_bytes(2, "big")


def section(table, extension, body, version=0):
    head = (
        bytes([table]) + word(0xB000 | len(body) + 9) + word(extension) + bytes([0xC1 | version << 1, 0, 0])
    )
    return head + body + crc32(head + body).to_bytes(4, "big")


def pat(programs=((1, PMT_PID),)):
    return section(0, 1, b"".join(word(number) + word(0xE000 | pid) for number, pid in programs))


def pmt(streams=((0x83, PID, b""),), program=1, pcr_pid=PID, shared=b"", version=0):
    body = word(0xE000 | pcr_pid) + word(0xF000 | len(shared)) + shared
    for kind, pid, descriptors in streams:
        body += bytes([kind]) + word(0xE000 | pid) + word(0xF000 | len(descriptors)) + descriptors
    return section(2, program, body, version)


def pes(payload, pts=None, stream_id=0xBD, length=None):
    stamp = b""
    if pts is not None:
        pts %= 1 << 33
        stamp = (
            bytes([0x21 | pts >> 30 << 1])
            + word((pts >> 15 & 0x7FFF) << 1 | 1)
            + word((pts & 0x7FFF) << 1 | 1)
        )
    rest = bytes([0x84, 0x80 * bool(stamp), len(stamp)]) + stamp + payload
    return b"\0\0\1" + bytes([stream_id]) + word(len(rest) if length is None else length) + rest


class Muxer:
    def __init__(self):
        self.packets = []
        self._counts = Counter()

    def packet(self, pid, payload, start=False, pcr=None, discontinuity=False):
        field = bytes([0x80 * discontinuity | 0x10 * (pcr is not None)])
        field += b"" if pcr is None else (pcr % (1 << 33) << 15 | 0x7E00).to_bytes(6, "big")
        room = 184 - len(payload)
        field = (bytes([room - 1]) + field.ljust(room - 1, b"\xff"))[:room] if room else b""
        control = 0x20 * bool(field) | 0x10 * bool(payload) | (self._counts[pid] - (not payload)) % 16
        self._counts[pid] += bool(payload)
        self.packets.append(b"\x47" + word(0x4000 * start | pid) + bytes([control]) + field + payload)

    def unit(self, pid, data, pcr=None, discontinuity=False, first=176):
        self.packet(pid, data[:first], True, pcr, discontinuity)
        for at in range(first, len(data), 184):
            self.packet(pid, data[at : at + 184])

    def sections(self, pid, *sections):
        """Packed end to end, as tightly as pointers allow."""
        data, at = b"".join(sections), 0
        starts = [sum(map(len, sections[:index])) for index in range(len(sections))]
        while at < len(data):
            pointers = [start - at for start in starts if at <= start < at + 183]
            payload = bytes(pointers[:1]) + data[at : at + 184 - bool(pointers)]
            self.packet(pid, payload.ljust(184, b"\xff"), bool(pointers))
            at += 184 - bool(pointers)

    def tables(self, table=None):
        self.sections(0, pat())
        self.sections(PMT_PID, table or pmt())

    def stream(self, data, size=2000, clock=0, pid=PID, stamped=False, **first):
        """Only the first PES packet has a PTS, unless `stamped`: the others' would not fit real audio."""
        for index, at in enumerate(range(0, len(data), size)):
            now = clock + 900 * index
            pts = now + 9000 if stamped or not index else None
            self.unit(pid, pes(data[at : at + size], pts), pcr=now, **(first if not index else {}))

    def join(self, size=188):
        return b"".join(bytes(4 * (size == 192)) + each + bytes(16 * (size == 204)) for each in self.packets)


def muxed(data, **options):
    muxer = Muxer()
    muxer.tables()
    muxer.stream(data, **options)
    return muxer


def demultiplexed(data):
    """Each PID's pieces, and the counts of faults."""
    carrier, faults, pieces = sniff.carrier_for(Source(io.BytesIO(data)), Request()), Counter(), {}
    carrier.listen(lambda rule, hits, track: faults.update({rule.id: len(hits.rows)}))
    for piece in carrier.pieces():
        pieces.setdefault(piece.track.pid, []).append(piece)
    return pieces, dict(faults)


def payload(pieces):
    return b"".join(piece.data.tobytes() for piece in pieces)
