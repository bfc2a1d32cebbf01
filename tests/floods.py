"""Files of 100 MB made to waste time or memory. Each is an opening, and a block that repeats.

`python -m tests.floods [PATTERN ...]` verifies them under a cap on memory, with a line of JSON for each.
"""

import fnmatch
import io
import json
import random
import sys
import time
import zlib
from functools import partial

import mlpkit
from mlpkit import dolby_e, truehd
from tests.carriers import discs, ebml, mp4_files, mxf_files
from tests.carriers.muxing import PID, PMT_PID, Muxer, muxed, pat, pes, pmt
from tests.dts import streams as dts
from tests.support import written
from tests.truehd.streams import built, signed

SIZE = 100_000_000
MEMORY_CAP = 1 << 30

SYNC_WORDS = {
    "truehd": "f8726fba",
    "mlp": "f8726fbb",
    "truehd swapped": "72f8ba6f",
    "ac3": "0b77",
    "dts core": "7ffe8001",
    "dts swapped": "fe7f0180",
    "dts 14-bit": "ff1f00e8f107",
    "dts extension": "64582025",
    "dolby e bare": "0788e0",
    "st337 16-bit": "72f81f4e",
    "st337 20-bit": "20876ff0e154",
    "st337 24-bit": "72f8961f4ea5",
    "ts": "47",
    "wav": b"WAVE".hex(),
    "dtshd": b"DTSHDHDR".hex(),
    "matroska": "1a45dfa3",
    "mxf": "060e2b34",
    "ps": "000001ba",
}


class Flood(io.RawIOBase):
    """Takes no room, on disc or in memory."""

    def __init__(self, opening, block, size=SIZE):
        self._ahead, self._block = memoryview(opening), memoryview(block * (1 + (1 << 20) // len(block)))
        self._left = size

    def readinto(self, buffer):
        self._ahead = self._ahead or self._block
        count = min(len(buffer), len(self._ahead), self._left)
        buffer[:count], self._ahead, self._left = self._ahead[:count], self._ahead[count:], self._left - count
        return count


def noise(size=1 << 22):
    return random.Random(0).randbytes(size)


def wav_header(channels=2, width=3):
    fields = (1, 2), (channels, 2), (48000, 4), (0, 4), (channels * width, 2), (8 * width, 2)
    format_ = b"".join(value.to_bytes(size, "little") for value, size in fields)
    return b"RIFF\xff\xff\xff\xffWAVEfmt \x10\0\0\0" + format_ + b"data\xff\xff\xff\xff"


def raw(block, opening=b""):
    return opening, block


def in_wav(block, opening=b"", channels=2):
    return wav_header(channels) + opening, block


def in_ts(block, opening=b"", size=16 * 184 - 22, table=None):
    """Each PES packet takes 16 transport packets, so the counters run on from one block to the next."""
    first, block = Muxer(), block * (1 + 16 * size // len(block))
    first.tables(table)
    first.stream(opening + bytes(-len(opening) % (16 * size)), size)
    rest = Muxer()
    rest.stream(block[: len(block) - len(block) % (16 * size)], size)
    return first.join(), rest.join()


def dolby_e_bare():
    return b"".join(dolby_e.build_frames(3, fill=False))


def dolby_e_samples():
    return written(mlpkit.mux, dolby_e_bare())[80:]


def dts_units():
    return b"".join(dts.master())


def after(opening, wrap, block):
    """A few real frames first, so that a reader has to go through it all."""
    return wrap(block(), opening())


def major_syncs(count):
    """Intact, of that many configurations, and with as little as possible between them."""
    sync = truehd.build_major_sync()[:-2]
    syncs = (signed(sync[:20] + index.to_bytes(2, "big") + sync[22:]) for index in range(count))
    return b"".join(b"\xf0\x10\0\0" + each for each in syncs)


def extension_headers(count, alike=False):
    rng = random.Random(0)
    if alike:
        assets = (dts.asset(size=4, speakers=index + 1) for index in range(count))
        return b"".join(map(dts.extension, assets))
    return b"".join(dts.extension(dts.asset(size=4), rng=rng) for _ in range(count))


def core_headers():
    kinds = ((amode, rate, pcmr) for amode in range(10) for rate in range(25) for pcmr in (0, 1, 2, 3, 5, 6))
    return b"".join(dts.core(96, amode=amode, rate=rate, pcmr=pcmr) for amode, rate, pcmr in kinds)


def dolby_e_layouts(count):
    shapes = (
        {"program_config": index % 22, "subsegments": [(9, bytes(index // 22))]} for index in range(count)
    )
    return b"".join(dolby_e.build_frame(fill=False, **shape) for shape in shapes)


def tables(*sections, pid=PMT_PID, audio=False):
    muxer = Muxer()
    for index, each in enumerate(sections * (1 + 15 // len(sections))):
        muxer.sections(pid, *each) if isinstance(each, list) else muxer.sections(pid, each)
        if audio:
            muxer.unit(PID, pes(dts.core(96), 900 * index))
    return muxed(dts_units()).join(), muxer.join()


def different_pmts(count, **options):
    return tables(
        *(pmt([(6, PID, b"\xf0\x02" + index.to_bytes(2, "big"))]) for index in range(count)), **options
    )


def lost_sync():
    opening, block = in_ts(dts_units(), dts_units())
    return opening, b"".join(block[at : at + 4 * 188] + b"\0" for at in range(0, len(block), 4 * 188))


def many_pids(count, payload):
    muxer = Muxer()
    for _ in range(16):
        for pid in range(0x20, 0x20 + count):
            muxer.unit(pid, pes(payload()), first=184)
    return muxed(dts_units()).join(), muxer.join()


def tiny_pes(payload, descriptors=b""):
    muxer = Muxer()
    muxer.tables(pmt([(6, PID, descriptors)]))
    for index in range(64):
        muxer.unit(PID, pes(payload(index), 9000 * index), pcr=900 * index)
    return muxer.join(), b"".join(muxer.packets[2:])


def st302_packet(index):
    size = 5 + index % 2
    return bytes([0, size, 0, index % 2 << 4]) + bytes(size)


def dolby_e_preambles(channels):
    """On every pair, each with a sync word and nothing behind it."""
    rows = "20876ff0e154", "003c00000000", "e08807000000"
    return in_wav(b"".join(bytes.fromhex(row) * (channels // 2) for row in rows), channels=channels)


def dolby_e_on_every_pair():
    samples = dolby_e_samples()
    return in_wav(b"".join(samples[at : at + 6] * 128 for at in range(0, len(samples), 6)), channels=256)


def single_bytes(opening):
    muxer = Muxer()
    for _ in range(16):
        muxer.unit(PID, pes(b"x"))
    return in_ts(b"x", opening)[0], muxer.join()


def tiny_blocks():
    """A Matroska file with one TrueHD track, whose blocks are laced from 256 packets of one byte."""

    def element(id, body):
        return bytes.fromhex(id) + (0x4000 | len(body)).to_bytes(2, "big") + body

    entry = element("d7", b"\1") + element("83", b"\2") + element("86", b"A_TRUEHD")
    header = element("1a45dfa3", element("4282", b"matroska")) + bytes.fromhex("18538067ff")
    cluster = element("1f43b675", element("e7", b"\0") + element("a3", b"\x81\0\0\x84\xff" + bytes(256)))
    return header + element("1654ae6b", element("ae", entry)), cluster


def in_matroska(block, *more):
    """After one Cluster with real frames, in a Segment and a Cluster that never end."""
    first = ebml.cluster(0, ebml.block(0, dts_units()), unknown=True)
    listed = ebml.tracks(
        ebml.entry("A_DTS"), ebml.entry("A_DTS", *more, number=2), ebml.entry("V_VP9", number=3, type=1)
    )
    return ebml.matroska(listed, first, unknown=True), block


def encoded_blocks(algorithm, settings, *frames):
    block = ebml.block(0, *frames, track=2, lacing="fixed")
    return in_matroska(block, ebml.encodings(ebml.compression(algorithm, settings)))


def after_mp4_header(block):
    return raw(block, mp4_files.fragmented([])[0])


def mp4_fragments(size, count):
    header, fragment = mp4_files.fragmented([bytes(size)] * count, per_fragment=count)
    return raw(fragment, header)


def after_mxf_header(block, channels=1):
    header = mxf_files.metadata([mxf_files.Sound(b"", channels)] * 2, 1)
    return raw(block, mxf_files.partition(2, 0, metadata=len(header), body=1) + header)


def tiny_mxf_elements():
    sound = mxf_files.Sound(b"")
    return after_mxf_header(sound.element(0, bytes(3)) + sound.element(1, bytes(3)))


def long_chunk(opening):
    return opening + b"\xff" * 8, b"\0"


FLOODS = {}
FILLS = {"zeros": lambda: b"\0", "noise": noise}
FILLS |= {f"{name} sync": partial(bytes.fromhex, word) for name, word in SYNC_WORDS.items()}
PLACES = {
    "raw": (bytes, raw),
    "wav": (bytes, in_wav),
    "ts": (bytes, in_ts),
    "after truehd": (built, raw),
    "after dts": (dts_units, raw),
    "after bare dolby e": (dolby_e_bare, raw),
    "after dolby e in wav": (dolby_e_samples, in_wav),
    "after truehd in ts": (built, in_ts),
    "after dts in ts": (dts_units, in_ts),
}
for fill, block in FILLS.items():
    FLOODS |= {f"{fill}, {place}": partial(after, *how, block) for place, how in PLACES.items()}
FLOODS |= {
    "crafted: major syncs": lambda: raw(major_syncs(1)),
    "crafted: major syncs of 200 kinds": lambda: raw(major_syncs(200)),
    "crafted: major syncs that all differ": lambda: raw(major_syncs(5000)),
    "crafted: tiny truehd units": lambda: raw(built(128, majors=[0], size=2, crc=False)),
    "crafted: truehd units and junk": lambda: raw(built(2, size=2) + noise(2000)),
    "crafted: tiny core frames": lambda: raw(dts.core(96)),
    "crafted: core headers that all differ": lambda: raw(core_headers()),
    "crafted: extension headers": lambda: raw(extension_headers(1)),
    "crafted: extension headers of 30 shapes": lambda: raw(extension_headers(30)),
    "crafted: extension headers of many shapes": lambda: raw(extension_headers(2000)),
    "crafted: extension headers of many formats": lambda: raw(extension_headers(1500, alike=True)),
    "crafted: tiny dolby e frames": lambda: raw(dolby_e_bare()),
    "crafted: tiny dolby e bursts": lambda: raw(written(mlpkit.extract, dolby_e_bare())),
    "crafted: dolby e metadata of 20 layouts": lambda: raw(dolby_e_layouts(20)),
    "crafted: dolby e metadata of many layouts": lambda: raw(dolby_e_layouts(400)),
    "crafted: preambles": lambda: dolby_e_preambles(2),
    "crafted: preambles on 256 channels": lambda: dolby_e_preambles(256),
    "crafted: dolby e on 256 channels": dolby_e_on_every_pair,
    "crafted: ac3 headers": lambda: raw(bytes.fromhex("0b770000a540").ljust(130, b"x"), built()),
    "crafted: single bytes after dts": lambda: single_bytes(dts_units()),
    "crafted: single bytes after truehd": lambda: single_bytes(built()),
    "crafted: tiny matroska packets": tiny_blocks,
    "crafted: matroska blocks of one byte": lambda: in_matroska(ebml.block(0, b"x", track=3)),
    "crafted: matroska voids": lambda: in_matroska(ebml.element("ec")),
    "crafted: matroska checksums that fail": lambda: in_matroska(ebml.cluster(0, crc=True)[:-1] + b"\1"),
    "crafted: broken matroska clusters": lambda: in_matroska(ebml.cluster(0, b"\0")),
    "crafted: matroska cluster ids": lambda: in_matroska(ebml.CLUSTER),
    "crafted: matroska tags": lambda: raw(ebml.tags("DURATION", "x"), ebml.matroska(unknown=True)),
    "crafted: endless xiph sizes": lambda: in_matroska(
        ebml.element("a3", b"\x81\0\0\2\1" + b"\xff" * 999_999)
    ),
    "crafted: matroska frames that inflate": lambda: encoded_blocks(0, b"", zlib.compress(bytes(1 << 22))),
    "crafted: long stripped headers": lambda: encoded_blocks(3, bytes(1000), *[bytes(9)] * 256),
    "crafted: empty mp4 boxes": lambda: after_mp4_header(mp4_files.box("free")),
    "crafted: empty mp4 fragments": lambda: after_mp4_header(mp4_files.box("moof")),
    "crafted: mp4 fragment names": lambda: after_mp4_header(b"moof"),
    "crafted: mp4 movie names": lambda: raw(b"\0\0\0\0moov", mp4_files.FTYP + b"\0\0\0\3junk"),
    "crafted: tiny mp4 fragments": lambda: mp4_fragments(1, 2),
    "crafted: tiny mp4 samples": lambda: mp4_fragments(1, 100_000),
    "crafted: empty mxf items": lambda: after_mxf_header(mxf_files.FILL),
    "crafted: mxf keys": lambda: after_mxf_header(mxf_files.FILL[:16] + b"\xff"),
    "crafted: broken mxf items": lambda: after_mxf_header(mxf_files.FILL * 2 + b"junk"),
    "crafted: mxf partitions": lambda: after_mxf_header(mxf_files.partition(3, 1)),
    "crafted: mxf sets": lambda: raw(
        mxf_files.metadata([mxf_files.Sound(b"")], 1), mxf_files.partition(2, 0, metadata=SIZE)
    ),
    "crafted: tiny mxf elements": tiny_mxf_elements,
    "crafted: pmts that all differ": lambda: different_pmts(2000),
    "crafted: pmts that all differ, between frames": lambda: different_pmts(2000, audio=True),
    "crafted: two pmts in turn": lambda: different_pmts(2),
    "crafted: one long pmt": lambda: tables(pmt([(2, 0x200 + index, b"") for index in range(150)])),
    "crafted: damaged pmts": lambda: tables(pmt()[:-1] + b"\0"),
    "crafted: tiny sections": lambda: tables([b"\x02\xb0\x00"] * 61),
    "crafted: tiny private sections": lambda: tables(*([bytes([0x80 + n, 0, 0])] * 61 for n in range(2))),
    "crafted: pats that all differ": lambda: tables(*(pat([(n, PMT_PID)]) for n in range(1, 2000)), pid=0),
    "crafted: lost sync": lost_sync,
    "crafted: 1000 pids of noise": lambda: many_pids(1000, lambda: noise(170)),
    "crafted: 250 pids of dts": lambda: many_pids(250, lambda: dts.core(170)),
    "crafted: 250 pids of truehd": lambda: many_pids(250, lambda: built(2)),
    "crafted: 8000 pids": lambda: many_pids(8000, lambda: b"x"),
    "crafted: tiny pes packets": lambda: tiny_pes(lambda _: dts.core(96)),
    "crafted: tiny st 302 packets": lambda: tiny_pes(st302_packet, dts.registration("BSSD")),
    "crafted: empty packs": lambda: raw(discs.pack_header(0)),
    "crafted: packs and junk": lambda: raw(discs.pack_header(0) + b"junk", discs.pack_header(0) * 99),
    "crafted: tiny packs": lambda: raw(b"".join(discs.packs(discs.units_of(built()), size=4))),
    "crafted: a title in every pack": lambda: raw(
        b"".join(discs.packs(discs.units_of(built(2)), clock=clock)[0] for clock in (1, 900))
    ),
    "crafted: long playlist": lambda: raw(b"\0\1", b"MPLS0200"),
    "crafted: wav chunks": lambda: raw(b"JUNK\0\0\0\0", wav_header()[:12]),
    "crafted: wav chunks and stray bytes": lambda: raw(b"\0" + wav_header()[12:36], wav_header()[:12]),
    "crafted: joined wav files": lambda: raw(wav_header()[:-4] + b"\6\0\0\0" + bytes(6)),
    "crafted: long wav chunk": lambda: long_chunk(wav_header()[:12] + b"bext"),
    "crafted: long dtshd chunk": lambda: long_chunk(b"DTSHDHDR" + bytes(8) + b"STRMDATA"),
    "crafted: dtshd chunks": lambda: raw(
        b"STRMDATA" + (96).to_bytes(8, "big") + dts.core(96), b"DTSHDHDR" + bytes(8)
    ),
    "crafted: long id3 tag": lambda: raw(b"\0", b"ID3\4\0\0\x7f\x7f\x7f\x7f"),
}


def outcome(source):
    try:
        return f"{sum(mlpkit.verify(source).counts.values())} findings"
    except mlpkit.MlpkitError as error:
        return f"{type(error).__name__}: {error}"


def main(patterns):
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    for name, make in FLOODS.items():
        if any(fnmatch.fnmatch(name, pattern) for pattern in patterns):
            source, start = Flood(*make()), time.process_time()
            result = {
                "name": name,
                "outcome": outcome(source),
                "seconds": round(time.process_time() - start, 1),
            }
            print(json.dumps(result), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or ["*"])
