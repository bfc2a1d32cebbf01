"""Writes MP4 and QuickTime files, sharing no code with mlpkit."""

import struct
from dataclasses import dataclass, field
from itertools import groupby


def box(kind, *parts):
    body = b"".join(parts)
    return struct.pack(">I4s", 8 + len(body), kind.encode()) + body


def words(*values):
    return struct.pack(f">{len(values)}I", *(value % 2**32 for value in values))


def table(kind, rows, version=0):
    return box(
        kind,
        words(version << 24, len(rows)),
        *(row if isinstance(row, bytes) else words(*row) for row in rows),
    )


def sound_entry(kind, channels=2, bits=24, *boxes, rate=48000, version=0, extension=b""):
    return box(kind, struct.pack(">6xHH6xHH4xI", 1, version, channels, bits, rate << 16), extension, *boxes)


def lpcm_entry(channels, bits, flags, rate=48000.0):
    extension = struct.pack(">IdIIIIII", 72, rate, channels, 0x7F000000, bits, flags, channels * bits // 8, 1)
    return sound_entry("lpcm", 3, 16, rate=1, version=2, extension=extension)


@dataclass
class Track:
    """`samples` are bytes. For PCM they are chunks instead, and `frame` is the size of one sample."""

    samples: list
    entry: bytes = sound_entry("mlpa")
    durations: list | int = 40
    per_chunk: int = 10
    frame: int = 0
    stated_size: int | None = None
    size_bits: int = 32
    handler: str = "soun"
    timescale: int = 48000
    stated_duration: int | None = None
    edits: list = field(default_factory=list)
    language: int = 0x55C4
    reference: bytes = box("url ", words(1))
    more_entries: tuple = ()
    last_description: int = 1
    title: bytes = b""

    def chunks(self):
        if self.frame:
            return [(len(each) // self.frame, each) for each in self.samples]
        groups = [
            self.samples[at : at + self.per_chunk] for at in range(0, len(self.samples), self.per_chunk)
        ]
        return [(len(each), b"".join(each)) for each in groups]


def pcm_track(data, channels=2, entry=None, per_chunk=1000, **options):
    frame = 3 * channels
    chunks = [data[at : at + per_chunk * frame] for at in range(0, len(data), per_chunk * frame)]
    return Track(chunks, entry or sound_entry("sowt", channels), 1, frame=frame, **options)


def video_track(count=10, durations=1001, timescale=30000, size=100, **options):
    return Track(
        [bytes(size)] * count,
        box("avc1", bytes(78)),
        durations,
        1,
        handler="vide",
        timescale=timescale,
        **options,
    )


def _sizes(track, count):
    if track.frame:
        return box("stsz", words(0, track.stated_size or track.frame, count))
    if track.size_bits == 32:
        return box("stsz", words(0, 0, count, *map(len, track.samples)))
    digits = "".join(f"{len(each):0{track.size_bits // 4}x}" for each in track.samples)
    return box("stz2", words(0, track.size_bits, count), bytes.fromhex(digits + "0" * (len(digits) % 2)))


def trak(id, track, offsets, long_offsets=False):
    counts = [count for count, _ in track.chunks()]
    total = sum(counts)
    if isinstance(track.durations, int):
        times = [(total, track.durations)] * bool(total)
    else:
        times = [(len(list(run)), duration) for duration, run in groupby(track.durations)]
    rows = [
        (index + 1, count, 1) for index, count in enumerate(counts) if not index or count != counts[index - 1]
    ]
    if track.last_description != 1:
        rows.append((len(counts), counts[-1], track.last_description))
    places = [struct.pack(">Q" if long_offsets else ">I", each) for each in offsets]
    tables = box(
        "stbl",
        table("stsd", [track.entry, *track.more_entries]),
        table("stts", times),
        table("stsc", rows),
        _sizes(track, total),
        table("co64" if long_offsets else "stco", places),
    )
    duration = track.stated_duration or sum(count * each for count, each in times)
    return box(
        "trak",
        box("tkhd", words(1, 0, 0, id), bytes(68)),
        box("edts", table("elst", [(*each, 1 << 16) for each in track.edits])) * bool(track.edits),
        box(
            "mdia",
            box("mdhd", words(0, 0, 0, track.timescale, duration, track.language << 16)),
            box("hdlr", bytes(8), track.handler.encode(), bytes(13)),
            box("minf", box("dinf", table("dref", [track.reference])), tables),
        ),
        box("udta", box("name", track.title)) * bool(track.title),
    )


FTYP = box("ftyp", b"isom", bytes(4))


def moov(*parts):
    return box("moov", box("mvhd", words(0, 0, 0, 1000, 0), bytes(80)), *parts)


def movie(*tracks, moov_first=True, interleaved=True, long_offsets=False):
    chunks = [
        (index, number, data)
        for number, each in enumerate(tracks)
        for index, (_, data) in enumerate(each.chunks())
    ]
    chunks.sort(key=lambda each: each[:2] if interleaved else each[1::-1])

    def header(at):
        offsets = [[] for _ in tracks]
        for _, number, data in chunks:
            offsets[number].append(at)
            at += len(data)
        return moov(
            *(trak(number + 1, each, offsets[number], long_offsets) for number, each in enumerate(tracks))
        )

    mdat = box("mdat", *(data for *_, data in chunks))
    if moov_first:
        return FTYP + header(len(FTYP) + len(header(0)) + 8) + mdat
    return FTYP + mdat + header(len(FTYP) + 8)


def fragmented(samples, per_fragment=20, first_tick=0, stated_ms=None, base="moof"):
    """The header, and then each fragment. Every sample lasts 40 ticks, by default of `trex`."""
    extends = box(
        "mvex", box("mehd", words(0, stated_ms or 0)) * bool(stated_ms), box("trex", words(0, 1, 1, 40, 0, 0))
    )
    parts = [FTYP + moov(trak(1, Track([]), []), extends)]

    def moof(group, at, size):
        half, start = len(group) // 2, sum(map(len, parts))
        header = {
            "moof": words(0x20000, 1),
            "implied": words(0, 1),
            "file": words(1, 1, 0, start + size + 8),
        }[base]
        first = box("trun", words(0x201, half, 0 if base == "file" else size + 8, *map(len, group[:half])))
        second = box("trun", words(0x200, len(group) - half, *map(len, group[half:])))
        time = box("tfdt", words(1 << 24), struct.pack(">Q", first_tick + 40 * at))
        return box("moof", box("mfhd", bytes(8)), box("traf", box("tfhd", header), time, first, second))

    for at in range(0, len(samples), per_fragment):
        group = samples[at : at + per_fragment]
        parts.append(moof(group, at, len(moof(group, at, 0))) + box("mdat", *group))
    return parts
