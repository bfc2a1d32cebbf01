import json
import random
import tracemalloc

import pytest

import mlpkit
from mlpkit.carriers.common import container, extents
from mlpkit.carriers.mxf import items, listings, metadata, packages, reader
from mlpkit.carriers.mxf.frames import FrameCounter
from mlpkit.core.arrays import ints
from tests.carriers.mxf_files import FILL, Sound, klv, mxf
from tests.carriers.unwrapping import (
    Counted,
    Pipe,
    by_number,
    by_pyav,
    carrier_of,
    channel,
    dolby_e,
    faults,
    finding,
    mutants,
    only_stream,
    survives,
    unwrapped,
)
from tests.dolby_e.streams import made_wav
from tests.support import assert_subset, ffmpeg, fired, flipped, sample, sample_names, written

DAMAGED = "container.damaged"
SAMPLES = [name for name in sample_names("containers/*.mxf") if "opatom" not in name]
SETTINGS = {"dialnorm": -20, "timecode": "02:00:00:00", "guard_band": 50}
VIDEO = "-f", "lavfi", "-i", "color=size=720x608:rate=25:duration=0.2", "-map", "1:v", "-c:v", "mpeg2video"
D10 = (
    "-pix_fmt",
    "yuv422p",
    "-g",
    "1",
    "-b:v",
    "30M",
    "-minrate",
    "30M",
    "-maxrate",
    "30M",
    "-bufsize",
    "1200000",
    "-rc_init_occupancy",
    "1200000",
    "-f",
    "mxf_d10",
)
SPLIT = (
    "-filter_complex",
    "[0:a]channelsplit[a][b];[a]aformat=cl=mono|FL[l];[b]aformat=cl=mono|FR[r]",
    "-map",
    "[l]",
    "-map",
    "[r]",
)


def monos(data=None, **options):
    """Dolby E on the middle two of four mono tracks would be an odd pair, so it is on the last two."""
    data = data or dolby_e()
    return [
        Sound(each, **options) for each in (bytes(len(data) // 2),) * 2 + (channel(data, 0), channel(data, 1))
    ]


def edited_pcm():
    return written(mlpkit.edit, made_wav(), SETTINGS)[-len(dolby_e()) :]


@pytest.mark.parametrize(
    "name", [*SAMPLES, "containers/gst_dolby_e_sowt24.mov", "containers/bento4_truehd_fragmented.mp4"]
)
def test_samples_match_what_is_expected_of_them(name):
    wanted = json.loads(sample("containers/expected.json").read_text(encoding="utf-8"))[
        name.partition("/")[2]
    ]
    report = mlpkit.verify(sample(name)).to_json()
    assert (report["video_rate"], report["start_timecode"]) == (
        wanted["video_rate"],
        wanted["start_timecode"],
    )
    for stream, found in zip(wanted["streams"], report["streams"], strict=True):
        assert_subset(
            {key: stream[key] for key in stream.keys() & {"codec", "frames", "pcm_channels", "track"}}, found
        )
        assert "guard_band" not in stream or found["guard_band"]["min_samples"] == stream["guard_band"]
    assert fired(sample(name), "error") == ({DAMAGED: 1} if wanted.get("truncated") else {})


@pytest.mark.parametrize("name", sample_names("containers/*.mxf"))
def test_samples_give_the_bytes_that_pyav_gives(name):
    data = sample(name).read_bytes()
    ours, theirs = by_number(data, "d10" not in name), by_pyav(data)
    if "interrupted" in name:
        theirs = {number: each[: min(map(len, theirs.values())) // 3 * 3] for number, each in theirs.items()}
    assert ours == theirs != {}


@pytest.mark.parametrize(
    "name", [name for name in SAMPLES if any(word in name for word in ("d10", "app", "rdd9"))]
)
def test_an_edit_of_a_sample_can_be_undone(name):
    data = sample(name).read_bytes()
    old = only_stream(data).programs[0].dialnorm
    edited = written(mlpkit.edit, data, {"dialnorm": -11}, program=0)
    assert only_stream(edited).programs[0].dialnorm == -11 and fired(edited) == fired(data)
    assert written(mlpkit.edit, edited, {"dialnorm": old}, program=0) == data


@pytest.mark.parametrize("options", [(*VIDEO, *SPLIT), (*VIDEO, "-map", "0:a", *D10)])
def test_files_from_ffmpeg_are_read_and_edited_as_ffmpeg_reads_them(tmp_path, options):
    (tmp_path / "in.wav").write_bytes(made_wav(5))
    ffmpeg(
        "-i",
        tmp_path / "in.wav",
        *options,
        "-c:a",
        "pcm_s24le",
        "-timecode",
        "01:00:00:00",
        tmp_path / "in.mxf",
    )
    data = (tmp_path / "in.mxf").read_bytes()
    assert by_number(data, "mxf_d10" not in options) == by_pyav(data) and not faults(data)
    mlpkit.edit(data, tmp_path / "out.mxf", SETTINGS)
    merged = (
        ("-filter_complex", "[0:a:0][0:a:1]amerge") if "[l]" in options else ("-af", "pan=stereo|c0=c0|c1=c1")
    )
    pcm = ffmpeg("-xerror", "-i", tmp_path / "out.mxf", *merged, "-f", "s24le", "-")
    assert pcm == written(mlpkit.edit, made_wav(5), SETTINGS)[-len(pcm) :] and len(pcm) == len(dolby_e(5))
    pictures = (
        ffmpeg("-i", tmp_path / each, "-an", "-c", "copy", "-f", "md5", "-") for each in ("in.mxf", "out.mxf")
    )
    assert len(set(pictures)) == 1


LAYOUTS = {
    "mono tracks": lambda data: mxf(monos(data)),
    "sound alone": lambda data: mxf(monos(data), picture=0, system=False),
    "clips of mono": lambda data: mxf(monos(data, wrapping=2), picture=0, system=False),
    "checksums": lambda data: mxf(monos(data), checksums=True, system=False),
    "d10": lambda data: mxf([Sound(data, 2, 0x10)]),
    "d10 with parity": lambda data: mxf([Sound(data, 2, 0x10, has_parity=True)]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("chunk", [extents.CHUNK, 20_001])
def test_an_edit_gives_the_file_that_the_edited_audio_would(monkeypatch, layout, chunk):
    monkeypatch.setattr(extents, "CHUNK", chunk)
    monkeypatch.setattr(reader, "CHUNK", chunk)
    data = LAYOUTS[layout](dolby_e())
    assert not faults(data) and written(mlpkit.edit, data, SETTINGS) == LAYOUTS[layout](edited_pcm())


def test_a_checksum_fails_at_its_element_and_stays_wrong_after_an_edit():
    data = LAYOUTS["checksums"](dolby_e())
    element = data.rindex(bytes.fromhex("16010103")) - 12
    data = flipped(data, 8 * (element + 21))
    for each in data, written(mlpkit.edit, data, {"dialnorm": -20}):
        found = finding(each, DAMAGED)
        assert (found.offset, found.position) == (element, pytest.approx(0.36)) and "CRC-32" in found.message


def test_a_place_in_d10_is_the_byte_that_holds_it():
    data = LAYOUTS["d10"](dolby_e())
    with mlpkit.open(data) as media:
        assert (
            next(media.streams[0].frames()).offset
            == data.index(bytes.fromhex("0d01030106011000")) + 8 + 4 + 4 + 35 * 32
        )


def test_audio_in_d10_beyond_the_stated_channels_is_named():
    four = b"".join(dolby_e(2)[at : at + 6] * 2 for at in range(0, len(dolby_e(2)), 6))
    assert (
        "beyond the 2 channels" in mlpkit.verify(mxf([Sound(four, 4, 0x10, stated_channels=2)])).unchecked[0]
    )
    assert not mlpkit.verify(mxf([Sound(four, 4, 0x10)])).unchecked


def test_the_timeline():
    info = mlpkit.info(mxf([Sound(dolby_e(), 2, origin=3, language=b"de-CH"), Sound(dolby_e(), 2, filler=5)]))
    assert (info.video_rate, info.start_timecode, info.streams[0].language) == ("25", "10:00:00:00", "de-CH")
    assert [each.start for each in info.streams] == pytest.approx(
        [-0.12 + 35 / 48000, 0.2 + 35 / 48000], abs=1e-5
    )


def test_an_open_header_gives_way_to_the_footer():
    data = mxf(monos(), open_header=True)
    assert mlpkit.info(data).start_timecode == "10:00:00:00" and not faults(data)


def test_a_run_in_a_pipe_and_padding_at_the_end():
    data = mxf(monos())
    assert by_number(b"junk" * 99 + data) == by_number(data) and only_stream(Pipe(data)) == only_stream(data)
    assert not faults(data + bytes(4000))


def test_video_is_not_read():
    file = Counted(mxf(monos(), picture=1_000_000))
    assert mlpkit.verify(file).ok and file.count < (1 << 20) + 5 * len(dolby_e())


@pytest.mark.parametrize("layout", ["mono tracks", "clips of mono"])
def test_a_limit_stops_the_reading_and_is_no_fault(monkeypatch, layout):
    monkeypatch.setattr(reader, "CHUNK", 20_000)
    carrier, met = carrier_of(LAYOUTS[layout](dolby_e()), 40_000), []
    carrier.listen(lambda *fault: met.append(fault))
    assert 20_000 < sum(len(piece.data) for piece in carrier.pieces()) <= 160_000
    assert carrier.source.cut_short and not met


def test_a_sample_from_the_middle_of_a_frame_keeps_mono_tracks_in_step():
    data = mxf(monos())
    carrier = carrier_of(data, sample_from=data.index(channel(dolby_e(), 0)[4 * 5760 :][:500]))
    rest = b"".join(piece.data.tobytes() for piece in carrier.pieces())
    assert carrier.can_be_sampled and len(rest) == 6 * 4 * 5760
    assert rest.endswith(next(iter(unwrapped(data).values()))[-5 * 4 * 5760 :])


def all_that_is_read(data):
    carrier, met = carrier_of(data), []
    carrier.listen(
        lambda rule, hits, _: met.append((rule.id, int(hits.rows[0]), hits.message(0), hits.position(0)))
    )
    pieces = [
        (each.track.label, each.data.tobytes(), each.track.stamps.seconds.tolist())
        for each in carrier.pieces()
    ]
    return pieces, met, carrier.unchecked


@pytest.mark.parametrize("seed", range(40))
def test_frames_taken_together_give_what_their_items_give_one_by_one(seed, monkeypatch):
    rng = random.Random(seed)

    def spoil(frames):
        for _ in range(seed % 4):
            frame = rng.choice(frames[10:])
            first, count = rng.randrange(len(frame) or 1), rng.choice([1, 1, 9])
            frame[first : first + count] = rng.choice([[], [], [b"junk"], frame[:1] * 2])
            if rng.random() < 0.3:
                frame.clear()

    sounds = [Sound(rng.randbytes(5760 * 150)) for _ in range(rng.randint(1, 3))]
    options = {"picture": rng.choice([0, 300, 20_000]), "system": rng.random() < 0.7}
    data = mxf(sounds, change=spoil, **options)
    taken, advance = [], FrameCounter.advance_plainly
    monkeypatch.setattr(
        FrameCounter, "advance_plainly", lambda *all: taken.append(advance(*all)) or taken[-1]
    )
    monkeypatch.setattr(listings, "MOST_ROWS", rng.choice([100, 8192]))
    together = all_that_is_read(data)
    assert seed % 4 or sum(taken) > 50
    monkeypatch.setattr(listings.Listings, "at", lambda *_: None)
    assert all_that_is_read(data) == together


def test_memory_does_not_grow_with_the_frames(monkeypatch):
    monkeypatch.setattr(extents, "CHUNK", 1 << 18)
    monkeypatch.setattr(reader, "CHUNK", 1 << 18)
    peaks = []
    for frames in 100, 500:
        carrier = carrier_of(mxf([Sound(bytes(5760 * frames))] * 2))
        tracemalloc.start()
        assert sum(len(piece.data) for piece in carrier.pieces()) == 2 * 5760 * frames
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]


@pytest.mark.parametrize(
    ("option", "words"), [("is_external", "is stored in another file"), ("is_encrypted", "is encrypted")]
)
def test_a_track_that_cannot_be_read_is_named(option, words):
    other = Sound(dolby_e(), 2, **{option: True})
    report = mlpkit.verify(mxf([Sound(dolby_e(), 2), other]))
    assert report.unchecked == (f"track 2 {words}",) and len(report.streams) == 1 and report.ok
    with pytest.raises(mlpkit.UnsupportedError, match=words):
        mlpkit.info(mxf([other]))


def test_other_contents_are_named():
    with pytest.raises(mlpkit.UnsupportedError, match="only video"):
        mlpkit.info(mxf([], frames=2))
    with pytest.raises(mlpkit.UnsupportedError, match="AC-3 in track 1"):
        mlpkit.info(mxf([Sound(dolby_e(), 2, coding="0402020203020100")]))


def test_a_track_that_is_declared_as_dolby_e_must_hold_it():
    data = mxf([Sound(dolby_e(), 2), Sound(bytes(len(dolby_e())), 2, coding="0402020203021c00")])
    assert "track 2" in finding(data, "file.empty-track").message


@pytest.mark.parametrize(
    ("back", "cause", "frames"),
    [
        (108, "no footer", 10),
        (100, "in the key or the length", 10),
        (3000, "lacks its last", 9),
        (6000, "lacks its last", 9),
    ],
)
def test_a_cut_is_one_finding_and_spoils_no_frame(back, cause, frames):
    data = mxf(monos())[:-back]
    assert fired(data, "error") == {DAMAGED: 1} and only_stream(data).frames == frames
    assert cause in finding(data, DAMAGED).message and finding(data, DAMAGED).offset == len(data)


def _changed(frame, item, at, new):
    def change(body):
        old = body[frame][item]
        body[frame][item] = old[:at] + new + old[at + len(new) :]

    return change


@pytest.mark.parametrize("system", [True, False])
@pytest.mark.parametrize(
    ("change", "frames"),
    [
        (_changed(5, -5, 0, b"\0"), 10),
        (_changed(5, -5, 17, b"\x7f"), 10),
        (_changed(5, -4, 0, b"\0"), 10),
        (_changed(5, -4, 4, b"\3"), 10),
        (_changed(5, -3, 18, b"\x20"), 10),
        (_changed(5, -3, 19, b"\x81"), 10),
        (_changed(5, -2, 0, b"\0"), 9),
        (_changed(1, -2, 15, b"\x55"), 9),
    ],
)
def test_mono_tracks_stay_in_step_after_a_damaged_key_or_length(system, change, frames):
    data = mxf(monos(), system=system, change=change)
    assert [rule for rule, _ in faults(data) if rule != "file.hole"] == [DAMAGED]
    assert only_stream(data).frames == frames and len(next(iter(unwrapped(data, False).values()))) == 2 * len(
        dolby_e()
    )


def test_an_edit_does_not_write_into_silence_that_stands_for_a_lost_element():
    data = mxf(monos(), change=_changed(5, -4, 0, b"\0"))
    assert written(mlpkit.edit, data, SETTINGS) == mxf(monos(edited_pcm()), change=_changed(5, -4, 0, b"\0"))
    piece = next(carrier_of(data).pieces())
    with pytest.raises(mlpkit.UsageError, match="lost its samples"):
        piece.origin.stored(extents.Flips(ints([5 * 1920 * 12]), piece.data[:1] | 1))


def test_frames_that_are_wiped_or_gone_are_a_hole_of_their_length():
    def wipe(body):
        body[4:7] = [[bytes(len(item)) for item in frame] for frame in body[4:7]]

    def remove(body):
        del body[4:7]

    for change, cause in (wipe, "no item starts here"), (remove, "bytes are missing"):
        data = mxf(monos(), change=change)
        assert cause in finding(data, DAMAGED).message
        assert (only_stream(data).frames, only_stream(data).missing) == (7, pytest.approx(0.12))


def test_tracks_that_do_not_take_turns_are_no_fault():
    def regroup(body):
        for first, second in zip(body[::2], body[1::2], strict=True):
            first[:], second[:] = [item for pair in zip(first, second, strict=True) for item in pair], []

    data = mxf(monos(), system=False, change=regroup)
    assert not faults(data) and only_stream(data).frames == 10


@pytest.mark.parametrize(("stated", "rules"), [(10, []), (11, ["container.short-track"])])
def test_a_length_that_is_stated_and_not_reached(stated, rules):
    assert [rule for rule, _ in faults(mxf(monos(), stated_frames=stated))] == rules


def test_a_second_file():
    data = mxf(monos())
    assert (
        finding(data * 2, "container.second-file").offset == len(data) and only_stream(data * 2).frames == 10
    )


def test_a_track_whose_metadata_is_damaged_is_not_lost_in_silence():
    data = mxf([Sound(dolby_e(), 2)] * 2)
    broken = flipped(data, 8 * data.rindex(bytes.fromhex("0d01010101013b00")))
    assert "not there" in finding(broken, DAMAGED).message
    with pytest.raises(mlpkit.ReadError, match="no material package"):
        mlpkit.info(data[:400])


def test_limits(monkeypatch):
    monkeypatch.setattr(packages, "MOST_TRACKS", 5)
    with pytest.raises(mlpkit.ReadError, match="more than 5 tracks"):
        mlpkit.info(mxf([*monos(), Sound(b"")]))
    for module, name, value, extra, words in [
        (items, "FREE_ITEMS", 0, FILL * 5000, "too many for its size"),
        (
            items,
            "MOST_KEYS",
            100,
            b"".join(klv(f"0101010103010210{each:08x}") for each in range(100)),
            "different keys",
        ),
        (container, "MOST_DAMAGED_PLACES", 10, (b"junk" + FILL * 2) * 11, "more than 10 places"),
    ]:
        with monkeypatch.context() as patch:
            patch.setattr(module, name, value)
            assert mlpkit.verify(mxf(monos())).ok
            with pytest.raises(mlpkit.ReadError, match=words):
                mlpkit.verify(mxf(monos(), change=lambda body, extra=extra: body[3].append(extra)))
    monkeypatch.setattr(metadata, "MOST_METADATA", 1000)
    with pytest.raises(mlpkit.ReadError, match="of metadata"):
        mlpkit.info(mxf(monos()))


def test_mutations():
    rng, outcomes = random.Random(12), []
    for data in (
        mxf(monos(dolby_e(5))[2:], checksums=True),
        mxf([Sound(dolby_e(2), 2, 0x10)], open_header=True),
    ):
        keys = [
            at + each
            for at in range(len(data))
            if data.startswith(b"\x06\x0e\x2b\x34", at)
            for each in range(60)
        ]
        outcomes += [survives(each) for each in mutants(data, rng, 25, keys)]
    assert any(outcomes) and not all(outcomes)
