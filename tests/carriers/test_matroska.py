"""The Matroska carrier, on files that are built here and on those of other writers."""

import bz2
import io
import json
import random
import zlib
from fractions import Fraction

import av
import numpy as np
import pytest

import mlpkit
from mlpkit.carriers.common import expansion
from mlpkit.carriers.matroska import blocks as block_columns
from mlpkit.carriers.matroska import encodings as frame_encodings
from mlpkit.carriers.matroska import reader, syntax, walking
from mlpkit.core import kernels
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.grammar import ksy
from mlpkit.core.kernels import fallback
from tests.carriers.ebml import (
    CLUSTER,
    LACING_BITS,
    Reading,
    block,
    cluster,
    compression,
    element,
    encodings,
    entry,
    matroska,
    pcm_entry,
    tags,
    tracks,
    vint,
)
from tests.dolby_e.streams import made_wav, noise, wav
from tests.support import DATA, assert_subset, ffmpeg, fired, frames_of, sample, sample_names, tool, written
from tests.truehd.streams import atmos_slice

DTS = tracks(entry("A_DTS"))
FRAMES = [bytes([number]) * 200 for number in range(1, 31)]


def three_clusters(**options):
    """Ten blocks in each, 10 ms apart."""
    each = [[block(10 * row, FRAMES[first + row]) for row in range(10)] for first in (0, 10, 20)]
    return [cluster(100 * index, *own, **options) for index, own in enumerate(each)]


WHOLE = matroska(DTS, *three_clusters())


def start_of(frame, data=WHOLE):
    """Of the block that holds it."""
    return data.index(FRAMES[frame]) - 7


def overwritten(data, at, new):
    return data[:at] + new + data[at + len(new) :]


def without(*lost):
    return [b"".join(frame for index, frame in enumerate(FRAMES) if index not in lost)]


def random_file(rng):
    """With the bytes of its audio, and the time and the first byte of each block."""
    clusters, audio, stamps = [], b"", []
    for first in range(100, 100 * rng.randint(2, 5), 100):
        own = []
        for time in sorted(rng.sample(range(-50, 50), rng.randint(0, 6))):
            lacing, size = rng.choice(list(LACING_BITS)), rng.randint(1, 600)
            count = rng.choice((1, 2, 9)) if lacing else 1
            sizes = [
                size if lacing == "fixed" else rng.choice((size, 1, 254, 255, 510)) for _ in range(count)
            ]
            frames = [rng.randbytes(each) for each in sizes]
            own.append(block(time, *frames, lacing=lacing, group=rng.random() < 0.4, crc=rng.random() < 0.5))
            own.append(rng.choice((b"", element("ec", bytes(9)), block(time, rng.randbytes(900), track=300))))
            stamps.append((len(audio), (first + time) / 1000))
            audio += b"".join(frames)
        form = {"unknown": rng.random() < 0.3, "crc": rng.random() < 0.5, "length": rng.choice((None, 8))}
        clusters.append(cluster(first, *own, **form))
    listed = tracks(entry("A_DTS\0"), entry("V_VP9", number=300, type=1))
    return matroska(listed, *clusters, unknown=rng.random() < 0.3, crc=rng.random() < 0.3), audio, stamps


def shrink_buffers(monkeypatch):
    for name, size in {"SHORTEST_READ": 40, "LONGEST_READ": 130, "CHUNK": 700, "MOST_ROWS": 3}.items():
        monkeypatch.setattr(walking, name, size)
    monkeypatch.setattr(walking, "MOST_SUMS", 1)
    monkeypatch.setattr(reader, "STRIDE", 1000)


@pytest.mark.parametrize("backend", [kernels.backend, fallback], ids=["chosen", "fallback"])
def test_any_mix_of_blocks_gives_its_bytes_places_and_times(backend, monkeypatch):
    monkeypatch.setattr(kernels, "backend", backend)
    for seed in range(40):
        if seed == 25:
            shrink_buffers(monkeypatch)
        data, audio, stamps = random_file(random.Random(seed))
        read = Reading(data)
        assert (read.tracks, read.faults) == ([audio], [])
        ((track, pieces),) = read.pieces.items()
        assert track.stamps.at.tolist() == [at for at, _ in stamps]
        assert track.stamps.seconds.tolist() == pytest.approx([seconds for _, seconds in stamps])
        for piece in pieces:
            assert (as_bytes(data)[piece.origin(np.arange(len(piece.data)))] == piece.data).all()


def test_damage_reads_the_same_with_any_buffer_and_without_the_extension(monkeypatch):
    def outcome(data):
        read = Reading(data)
        return read.tracks, read.faults, read.carrier.unchecked

    for seed in range(40):
        rng = random.Random(seed)
        data = random_file(rng)[0]
        for _ in range(3):
            at = rng.randrange(data.index(CLUSTER), len(data))
            data = data[:at] + rng.randbytes(rng.choice((1, 300))) + data[at + rng.choice((1, 300)) :]
            data += CLUSTER
        usual = outcome(data)
        with monkeypatch.context() as patch:
            shrink_buffers(patch)
            patch.setattr(kernels, "backend", fallback if seed % 2 else kernels.backend)
            assert outcome(data) == usual and (usual[1] or usual[2])


def test_the_columns_agree_with_the_generated_parser():
    def value(number):
        return int.from_bytes(bytes([number.top_of_value, *number.further_bytes]), "big")

    rng = random.Random(1)
    for length in range(1, 9):
        stored = vint(rng.getrandbits(7 * length), length)
        parsed = ksy.matroska_element.parse(b"\xa3" + stored)
        found = syntax.numbers_at(as_bytes(stored), ints([0]))
        assert [column[0] for column in found] == [value(parsed.len_body), length]
    frames = [bytes(size) for size in (255, 3, 700, 9)]
    xiph, ebml = (
        ksy.matroska_element.types.block.parse(block(-2, *frames, lacing=lacing)[3:])
        for lacing in ("xiph", "ebml")
    )
    assert [sum(size.parts) for size in xiph.xiph_sizes] == [255, 3, 700]
    assert [value(size) for size in ebml.ebml_sizes] == [255, 8191 - 252, 8191 + 697]


def stated_facts(name):
    return json.loads(sample("containers/expected.json").read_text("utf-8"))[name.partition("/")[2]]


def pyav_tracks(path):
    found = {}
    with av.open(str(path), options={"fflags": "noparse+nofillin"}) as container:
        for packet in container.demux(container.streams.audio):
            found.setdefault(f"track {packet.stream_index}", []).append(bytes(packet))
    return {name: b"".join(packets) for name, packets in found.items() if any(packets)}


def assert_equal_to_pyav(path):
    read = Reading(path.read_bytes())
    assert dict(zip((track.name for track in read.pieces), read.tracks, strict=True)) == pyav_tracks(path)
    assert not read.faults and not read.carrier.unchecked
    return read


@pytest.mark.parametrize("name", sample_names("containers/*.mkv"))
def test_other_writers_files(name):
    read, wanted = assert_equal_to_pyav(sample(name)), stated_facts(name)
    video = read.carrier.timeline.video
    assert (video and str(video.rate)) == wanted["video_rate"]
    streams = mlpkit.info(sample(name)).to_json()["streams"]
    for track, stream, facts in zip(read.carrier.tracks, streams, wanted["streams"], strict=True):
        assert track.stamps.seconds[0] == pytest.approx(facts.get("start", 0))
        assert track.declaration.title == facts.get("title", track.declaration.title)
        assert_subset({key: facts[key] for key in facts.keys() & {"codec", "frames", "language"}}, stream)


@pytest.mark.parametrize(
    "options", ["", "--compression 0:zlib", "--engage lacing_xiph --engage no_simpleblocks"]
)
def test_mkvmerges_files(options, tmp_path):
    (tmp_path / "in.dts").write_bytes(written(mlpkit.extract, DATA / "dts.ts"))
    inputs = tmp_path / "in.dts", DATA / "truehd.thd", DATA / "dolby_e.wav"
    tool("mkvmerge", "-q", "-o", tmp_path / "out.mkv", *options.split(), *inputs)
    assert len(assert_equal_to_pyav(tmp_path / "out.mkv").tracks) == 3


def test_ffmpegs_file_with_reordered_video_and_a_timecode(tmp_path):
    video = "-itsoffset", 0.2, "-f", "lavfi", "-i", "color=size=32x32:rate=30000/1001:d=1"
    coding = (
        "-c:v",
        "mpeg2video",
        "-bf",
        2,
        "-c:a",
        "copy",
        "-timecode",
        "01:00:00;00",
        "-vsync",
        "passthrough",
    )
    ffmpeg(*video, "-i", DATA / "dolby_e.wav", *coding, tmp_path / "out.mkv")
    timeline = assert_equal_to_pyav(tmp_path / "out.mkv").carrier.timeline
    assert (timeline.video.rate, timeline.video.start) == (Fraction(30000, 1001), pytest.approx(0.2))
    assert str(timeline.timecode.at(0.2)) == "01:00:00;00"


@pytest.mark.parametrize(
    ("rate", "count", "found"),
    [(25, 30, 25), (Fraction(30000, 1001), 200, "30000/1001"), (30, 25, 30), (30, 9, None)],
)
def test_a_rate_that_is_not_stated_is_measured_if_it_can_be_told(rate, count, found):
    pictures = (block(round(1000 * index / rate), b"v", track=2) for index in range(count))
    listed = tracks(entry("A_DTS"), entry("V_VP9", number=2, type=1))
    assert str(Reading(matroska(listed, cluster(0, *pictures))).carrier.timeline.video.rate) == str(found)


@pytest.mark.parametrize(
    ("at", "new", "cause", "lost"),
    [
        (start_of(13), bytes(400), "no element starts at this place in the Cluster; 414 bytes", (13, 14)),
        (start_of(13), b"\xa5", "an unknown element here does not belong in the Cluster; 207 bytes", (13,)),
        (start_of(13), b"\xa3\x7f", "the SimpleBlock runs past the end of the Cluster", (13,)),
        (start_of(13), b"\xa3\xff", "the SimpleBlock has an impossible size", (13,)),
        (start_of(19), b"\xa3\x82", "too short for its header", (19,)),
        (start_of(10) - 9, bytes(4), "no element starts at this place in the Segment", range(10, 20)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_break_is_one_finding_with_its_byte_and_cause(at, new, cause, lost):
    read = Reading(overwritten(WHOLE, at, new))
    (fault,) = read.faults
    assert (fault.rule, fault.offset) == ("container.damaged", at) and cause in fault.message
    assert fault.position == pytest.approx((lost[0] - 1) / 100)
    assert read.tracks == without(*lost)


@pytest.mark.parametrize("unknown", [False, True])
@pytest.mark.parametrize("shift", [-50, 50])
def test_lost_or_added_bytes_cost_the_rest_of_one_cluster(shift, unknown):
    data = matroska(DTS, *three_clusters(crc=True, unknown=unknown), unknown=unknown)
    at = start_of(13, data)
    read = Reading(data[:at] + bytes(max(shift, 0)) + data[at - min(shift, 0) :])
    assert [fault.offset for fault in read.faults] == [at] and read.tracks == without(*range(13, 20))


@pytest.mark.parametrize("unknown", [False, True])
def test_a_cut_ends_the_track_at_the_last_whole_block(unknown):
    data = matroska(DTS, *three_clusters(unknown=unknown), unknown=unknown)
    at = start_of(25, data)
    for kept in (1, 2, 5, 206):
        read = Reading(data[: at + kept])
        (fault,) = read.faults
        assert fault.offset == at and "cut short" in fault.message and read.tracks == without(*range(25, 30))
    assert len(Reading(data[:at]).faults) == (not unknown)


def test_only_the_innermost_checksum_that_fails_is_reported():
    groups = [block(10 * row, FRAMES[row], group=True, crc=True) for row in range(3)]
    data = matroska(DTS, cluster(500, *groups, block(30, FRAMES[3]), crc=True), crc=True)
    for at, start, name, position in [
        (data.index(FRAMES[1]), data.index(groups[1]), "BlockGroup", 0.51),
        (data.index(FRAMES[3]), data.index(CLUSTER), "Cluster", 0.5),
        (data.index(b"test"), data.index(b"\x18\x53\x80\x67"), "Segment", None),
    ]:
        (fault,) = Reading(overwritten(data, at, b"x")).faults
        assert (fault.offset, fault.position) == (
            start,
            position,
        ) and f"CRC-32 of this {name}" in fault.message


@pytest.mark.parametrize(
    "body",
    [
        b"\x04\x01abc",
        b"\x02\x01\x04abc",
        b"\x02\x01\xff\xff",
        b"\x06\x01\x84abc",
        b"\x06\x02\x81\x80abc",
        b"\x02",
    ],
)
def test_a_lace_that_does_not_add_up_costs_its_block(body):
    bad = element("a3", b"\x81\0\x05" + body)
    data = matroska(DTS, cluster(0, block(0, b"one", b"two", lacing="xiph"), bad, block(9, b"three")))
    read = Reading(data)
    assert read.tracks == [b"onetwothree"]
    assert [(fault.offset, fault.position) for fault in read.faults] == [(data.index(bad), 0.005)]


def test_blocks_without_a_track_or_a_time():
    strangers = [block(0, b"x", track=7)] * 3
    read = Reading(matroska(DTS, cluster(0, *strangers), element("1f43b675", block(0, b"a"), block(1, b"b"))))
    first, second = (fault.message for fault in read.faults)
    assert "track number 7" in first and "before any Timestamp" in second
    assert read.tracks == [b"ab"] and not len(read.carrier.tracks[0].stamps.at)


@pytest.mark.parametrize(
    ("after", "rules", "unchecked"),
    [
        (bytes(999), [], None),
        (b"TAG" * 9, [], "27 bytes after"),
        (WHOLE, ["container.second-file"], "a second file"),
    ],
    ids=["padding", "junk", "second file"],
)
def test_what_follows_the_file_is_named(after, rules, unchecked):
    read = Reading(WHOLE + after)
    assert read.tracks == without() and [fault.rule for fault in read.faults] == rules
    assert [unchecked in each for each in read.carrier.unchecked] == [True] * bool(unchecked)


@pytest.mark.parametrize(("stated", "rules"), [("01.289", []), ("01.291", ["container.short-track"])])
def test_a_track_that_is_shorter_than_its_tag(stated, rules):
    data = matroska(DTS, tags("DURATION", f"00:00:{stated}", 1), *three_clusters())
    assert [fault.rule for fault in Reading(data).faults] == rules


def test_a_list_of_tracks_at_the_end_is_found_through_the_seek_head():
    def with_seek(position):
        seek = element("4dbb", element("53ab", 0x1654AE6B), element("53ac", position.to_bytes(4, "big")))
        return matroska(element("114d9b74", seek), *three_clusters(), DTS)

    draft = with_seek(0)
    assert Reading(with_seek(draft.index(DTS) - draft.index(b"\x15\x49\xa9\x66"))).tracks == without()
    with pytest.raises(mlpkit.ReadError, match="header cannot be read: it has no list of tracks"):
        Reading(draft)


def test_damage_before_the_list_of_tracks_hides_no_audio():
    read = Reading(overwritten(WHOLE, WHOLE.index(b"\x15\x49\xa9\x66"), bytes(8)))
    assert read.tracks == without() and len(read.faults) == 1


@pytest.mark.parametrize(
    ("steps", "store"),
    [
        ([element("6240", element("5034"))], zlib.compress),
        ([compression(1)], bz2.compress),
        ([compression(3, b"head")], lambda frame: frame[4:]),
        ([compression(0, order=1), compression(3, b"head")], lambda frame: zlib.compress(frame[4:])),
    ],
    ids=["zlib", "bzip2", "stripped", "both"],
)
def test_encodings_are_undone_for_each_frame_of_a_lace(steps, store, monkeypatch):
    monkeypatch.setattr(frame_encodings, "CHUNK", 12)
    frames = [b"head" + frame for frame in FRAMES[:5]]
    stored = [block(0, *map(store, frames[:4]), lacing="xiph"), block(40, store(frames[4]))]
    read = Reading(matroska(tracks(entry("A_DTS", encodings(*steps))), cluster(0, *stored)))
    assert (read.tracks, read.faults) == ([b"".join(frames)], [])
    assert read.carrier.tracks[0].stamps.at.tolist() == [0, 4 * 204]


def compressed(*frames):
    listed = tracks(entry("A_DTS", encodings(compression(0))))
    return matroska(listed, cluster(0, *(block(0, frame) for frame in frames)))


def test_a_frame_that_cannot_be_unpacked_is_left_out(monkeypatch):
    monkeypatch.setattr(frame_encodings, "LONGEST_UNPACKED_FRAME", 200)
    good = zlib.compress(FRAMES[0])
    read = Reading(compressed(good, good[:-1], b"junk", zlib.compress(bytes(201))))
    assert read.tracks == [FRAMES[0]] and len(read.faults) == 3


@pytest.mark.parametrize(
    ("step", "words"),
    [(element("6240", element("5033", 1)), "encrypted"), (compression(2), "compressed with LZO")],
)
def test_a_track_that_cannot_be_read_is_named(step, words):
    data = matroska(tracks(entry("A_DTS", encodings(step))), *three_clusters())
    read = Reading(data)
    assert (read.tracks, read.carrier.unchecked) == ([], [f"track 0, which is {words}"])
    with pytest.raises(mlpkit.UnsupportedError, match=f"{words} in track 0"):
        mlpkit.info(data)


@pytest.mark.parametrize(
    ("only", "words"),
    [
        (entry("V_VP9", type=1), "only video"),
        (entry("A_AC4"), "AC-4 in track 0"),
        (entry("A_AAC/MPEG4/LC"), "aac in track 0"),
        (entry("A_NEW"), "A_NEW in track 0"),
        (pcm_entry(2, 8), "8-bit PCM"),
        (pcm_entry(257), "257 channels"),
        (entry("A_MS/ACM"), "audio of an unknown kind"),
        (entry("A_QUICKTIME"), "audio of an unknown kind"),
        (entry("A_QUICKTIME", element("63a2", b"\0\0\0\x10mlpa")), "audio of an unknown kind"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refused_file_says_what_it_holds(only, words):
    with pytest.raises(mlpkit.UnsupportedError, match=words):
        mlpkit.info(matroska(tracks(only), *three_clusters()))


@pytest.mark.parametrize(
    ("name", "suffix", "coding"),
    [("truehd.thd", "mp4", "copy"), ("dolby_e.wav", "mov", "pcm_s24le"), ("dolby_e.wav", "mov", "pcm_s24be")],
)
def test_what_mkvmerge_takes_over_from_mp4_or_mov(tmp_path, name, suffix, coding):
    ffmpeg("-i", DATA / name, "-c:a", coding, "-strict", "-2", tmp_path / f"in.{suffix}")
    tool("mkvmerge", "-q", "-o", tmp_path / "out.mkv", tmp_path / f"in.{suffix}")
    frames = [[each.data for each in frames_of(path)] for path in (tmp_path / "out.mkv", DATA / name)]
    assert frames[0] == frames[1]


def test_pcm_that_a_wav_header_describes():
    samples = made_wav(3).partition(b"data")[2][4:]
    private = element("63a2", wav(noise(1, 2), extensible=True).partition(b"fmt ")[2][4:44])
    data = matroska(tracks(entry("A_MS/ACM", private)), cluster(0, block(0, samples)))
    assert mlpkit.info(data).streams[0].frames == 3 and not fired(data, "warning")


@pytest.mark.parametrize(
    ("elements", "language"),
    [
        (b"", "eng"),
        (element("22b59c", "und"), None),
        (element("22b59d", "en-GB"), "eng"),
        (element("22b59d", "de-CH") + element("22b59c", "ger"), "ger"),
        (element("22b59d", "de-CH"), "de-CH"),
        (element("22b59d", "de") + element("22b59c", "fre"), "ger"),
    ],
)
def test_languages(elements, language):
    assert (
        Reading(matroska(tracks(entry("A_DTS", elements)))).carrier.tracks[0].declaration.language == language
    )


def test_a_limit_ends_the_reading_and_is_no_fault():
    read = Reading(WHOLE, limit=start_of(12) + 1)
    assert read.tracks == without(*range(13, 30)) and not read.faults and read.carrier.source.cut_short


def test_video_is_jumped_over():
    class Counting(io.BytesIO):
        taken = 0

        def readinto(self, buffer):
            self.taken += (count := super().readinto(buffer))
            return count

    listed = tracks(entry("A_DTS"), entry("V_VP9", element("23e383", 40_000_000), number=2, type=1))
    picture, sound = block(0, bytes(1 << 20), track=2), block(0, written(mlpkit.extract, DATA / "dts.ts"))
    file = Counting(matroska(listed, cluster(0, sound, *[picture] * 30)))
    assert mlpkit.verify(file).ok and file.taken < 3 << 20


def test_limits(monkeypatch):
    entries = [entry("A_AAC", number=number) for number in range(1, 258)]
    assert len(Reading(matroska(tracks(*entries[:256]))).carrier.tracks) == 256
    with pytest.raises(mlpkit.ReadError, match="more than 256 tracks"):
        Reading(matroska(tracks(*entries)))

    monkeypatch.setattr(block_columns, "FREE_FRAMES", 0)
    assert Reading(matroska(DTS, cluster(0, block(0, *[bytes(8)] * 50, lacing="fixed")))).tracks
    with pytest.raises(mlpkit.ReadError, match="less than 8 bytes"):
        Reading(matroska(DTS, cluster(0, block(0, *[bytes(7)] * 50, lacing="fixed"))))
    monkeypatch.undo()

    monkeypatch.setattr(expansion, "FREE_EXPANSION", 0)
    assert Reading(compressed(zlib.compress(bytes(1000)))).tracks
    with pytest.raises(mlpkit.ReadError, match="more than 16 times its size"):
        Reading(compressed(zlib.compress(bytes(10_000))))

    monkeypatch.setattr(walking, "FREE_DAMAGED_PLACES", 1)
    once = overwritten(WHOLE, start_of(3), b"\0")
    assert len(Reading(once).faults) == 1
    with pytest.raises(mlpkit.ReadError, match="broken in more than 1 places"):
        Reading(overwritten(once, start_of(23), b"\0"))


def test_a_block_past_the_limit_is_damage(monkeypatch):
    monkeypatch.setattr(walking, "CHUNK", 100)
    monkeypatch.setattr(walking, "LONGEST_HELD", 207)
    read = Reading(matroska(DTS, cluster(0, block(0, FRAMES[0]), block(1, bytes(205)), block(2, FRAMES[1]))))
    assert read.tracks == [FRAMES[0] + FRAMES[1]] and len(read.faults) == 1


@pytest.mark.parametrize(("start", "first"), [(start_of(3), 10), (start_of(10) - 9, 10), (start_of(25), 30)])
def test_a_sample_starts_at_the_next_cluster(start, first):
    assert Reading(WHOLE, sample_from=start).tracks == without(*range(first))


def test_the_codec_delay_of_the_video_counts():
    video = entry("V_MPEG2", element("23e383", 40_000_000), element("56aa", 80_000_000), number=2, type=1)
    pictures = (block(100 + 40 * index, b"picture", track=2) for index in range(3))
    data = matroska(tracks(entry("A_TRUEHD"), video), cluster(0, block(0, atmos_slice()), *pictures))
    assert mlpkit.info(data).delays == (pytest.approx(-0.02),)
