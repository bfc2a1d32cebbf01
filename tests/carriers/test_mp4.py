import random
import struct
import tracemalloc
import zlib
from dataclasses import replace

import pytest

import mlpkit
from mlpkit.carriers.common import expansion, extents
from mlpkit.carriers.mp4 import boxes, fragments, samples
from mlpkit.core import kernels
from mlpkit.core.kernels import fallback
from tests.carriers import mp4_files
from tests.carriers.mp4_files import (
    FTYP,
    Track,
    box,
    fragmented,
    lpcm_entry,
    moov,
    movie,
    pcm_track,
    sound_entry,
    trak,
    video_track,
    words,
)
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
    units,
    unwrapped,
)
from tests.dolby_e.streams import made_wav
from tests.dts import streams as dts
from tests.support import fault, ffmpeg, fired, frames_of, sample, written
from tests.truehd.streams import atmos_slice

COPY = "-c:a", "copy", "-strict", "-2"
VIDEO = "-f", "lavfi", "-i", "testsrc=size=64x48:rate=25:duration=0.4"
WITH_VIDEO = "-map", "1:v", "-map", "0:a", "-c:v", "mpeg4", "-bf", "2"
SOURCES = {"in.thd": atmos_slice, "in.dts": dts.encoded, "in.wav": made_wav}
DAMAGED = "container.damaged"


def made(tmp_path, name, suffix, *options, before=()):
    (tmp_path / name).write_bytes(SOURCES[name]())
    ffmpeg(*before, "-i", tmp_path / name, *options, tmp_path / f"out.{suffix}")
    return (tmp_path / f"out.{suffix}").read_bytes()


def truehd(**options):
    return Track(units(), **options)


@pytest.fixture
def small_steps(monkeypatch):
    monkeypatch.setattr(extents, "CHUNK", 5000)
    monkeypatch.setattr(extents, "FIRST_SHARE", 100)
    monkeypatch.setattr(samples, "ROWS", 3)
    monkeypatch.setattr(samples, "SIZE_ROWS", 7)
    monkeypatch.setattr(fragments, "SIZE_ROWS", 3)


@pytest.mark.parametrize(
    ("name", "suffix", "options"),
    [
        ("in.thd", "mp4", (*VIDEO, *WITH_VIDEO, *COPY)),
        ("in.thd", "mp4", (*VIDEO, *WITH_VIDEO, *COPY, "-movflags", "frag_keyframe", "-g", "3")),
        ("in.dts", "mp4", (*VIDEO, *WITH_VIDEO, *COPY, "-movflags", "frag_keyframe+empty_moov", "-g", "3")),
        ("in.dts", "mov", (*COPY, "-movflags", "faststart")),
        (
            "in.wav",
            "mov",
            (*VIDEO, *WITH_VIDEO, *COPY, "-movflags", "frag_keyframe+delay_moov+omit_tfhd_offset", "-g", "3"),
        ),
        ("in.wav", "mov", ("-c:a", "pcm_s32be")),
    ],
)
def test_files_from_ffmpeg_are_clean_and_give_the_bytes_that_pyav_gives(tmp_path, name, suffix, options):
    data = made(tmp_path, name, suffix, *options)
    assert by_number(data) == by_pyav(data) != {}
    assert fired(data) == fired(tmp_path / name) and not mlpkit.verify(data).unchecked


@pytest.mark.parametrize(
    "name",
    [
        "containers/bento4_truehd_fragmented.mp4",
        "containers/gst_dolby_e_sowt24.mov",
        "truehd/sample_dthd.mp4",
        "dts/sample_dts_express.mp4",
    ],
)
def test_samples_give_the_bytes_that_pyav_gives(name):
    data = sample(name).read_bytes()
    assert by_number(data) == by_pyav(data) != {} and not faults(data)


@pytest.mark.parametrize("options", [{}, {"moov_first": False, "long_offsets": True}, {"interleaved": False}])
def test_tables_give_the_same_bytes_in_steps_of_any_size(small_steps, options):
    tiny = [bytes([size]) * size for size in (1, 15, 0, 3, 8)] * 9
    jitter = [39 + index % 3 for index in range(len(units()))]
    tracks = (
        truehd(durations=jitter, per_chunk=23),
        video_track(),
        Track(tiny, size_bits=4),
        truehd(size_bits=16, per_chunk=999),
    )
    assert by_number(movie(*tracks, **options)) == {0: atmos_slice(), 2: b"".join(tiny), 3: atmos_slice()}


def test_mono_tracks_that_are_stored_one_after_the_other_are_read_side_by_side(small_steps):
    data = movie(*(pcm_track(channel(dolby_e(), each), 1) for each in (0, 1)), interleaved=False)
    assert list(unwrapped(data).values()) == [dolby_e()]
    assert max(len(piece.data) for piece in carrier_of(data).pieces()) < 10_000


def _swapped(data):
    return b"".join(data[at : at + 3][::-1] for at in range(0, len(data), 3))


@pytest.mark.parametrize(
    ("entry", "is_big_endian", "stated_size"),
    [
        (sound_entry("twos"), True, 1),
        (sound_entry("in24", 2, 16, version=1, extension=words(1, 3, 6, 2)), True, 1),
        (
            sound_entry(
                "in24", 2, 16, box("wave", box("enda", b"\0\1"), bytes(8)), version=1, extension=bytes(16)
            ),
            False,
            None,
        ),
        (lpcm_entry(2, 24, 12), False, None),
        (lpcm_entry(2, 24, 14), True, 4),
        (sound_entry("ipcm", 2, 16, box("pcmC", bytes(4), b"\1\x18")), False, None),
    ],
)
def test_each_kind_of_pcm(entry, is_big_endian, stated_size):
    data = movie(
        pcm_track(_swapped(dolby_e(3)) if is_big_endian else dolby_e(3), entry=entry, stated_size=stated_size)
    )
    assert only_stream(data).frames == 3 and not fired(data)


@pytest.mark.parametrize("base", ["moof", "implied", "file"])
def test_fragments(small_steps, base):
    data = b"".join(fragmented(units(), base=base, first_tick=48000 * 3600))
    assert by_number(data) == {0: atmos_slice()} and only_stream(data).start == 0 and not faults(data)


def test_a_compressed_movie_header():
    data = movie(truehd(), moov_first=False)
    at = data.rindex(b"moov") - 4
    packed = box("cmvd", words(len(data) - at), zlib.compress(data[at:]))
    data = data[:at] + box("moov", box("cmov", box("dcom", b"zlib"), packed))
    assert by_number(data) == by_pyav(data) == {0: atmos_slice()}


def test_junk_in_front_a_pipe_and_a_harmless_trailer():
    data = movie(truehd(), moov_first=False)
    assert by_number(b"junk" * 50 + data) == {0: atmos_slice()}
    assert only_stream(Pipe(b"junk" * 50 + data)) == only_stream(data)
    assert not faults(data + b"TAG" + b"A title".ljust(125)) and not faults(data + bytes(5000))


def test_video_is_not_read():
    file = Counted(movie(video_track(51, size=200_000), truehd()))
    assert mlpkit.verify(file).ok and file.count < (1 << 20) + 2 * len(atmos_slice())


def test_a_limit_stops_the_reading_and_is_no_fault():
    for data in movie(truehd()), b"".join(fragmented(units())):
        carrier, met = carrier_of(data, 30_000), []
        carrier.listen(lambda *fault, met=met: met.append(fault))
        assert 25_000 < sum(len(piece.data) for piece in carrier.pieces()) <= 30_000
        assert carrier.source.cut_short and not met


def test_a_sample_starts_at_the_next_chunk_or_fragment():
    for data in movie(truehd(per_chunk=20)), b"".join(fragmented(units())):
        carrier = carrier_of(data, sample_from=data.index(units()[290]))
        assert b"".join(piece.data.tobytes() for piece in carrier.pieces()) == b"".join(units()[300:])


@pytest.mark.parametrize("has_extension", [True, False])
def test_memory_does_not_grow_with_the_tables(has_extension, monkeypatch):
    """Two million samples, which all lie in the same bytes."""
    if not has_extension:
        monkeypatch.setattr(kernels, "backend", fallback)
    count, track = 2_000_000, Track([b"x"] * 4, per_chunk=4)
    trak = mp4_files.trak(1, track, [0])
    tables = (
        box("stts", words(0, 1, count, 40)),
        box("stsc", words(0, 1, 1, 4, 1)),
        box("stsz", words(0, 0, count), words(9) * count),
        box("stco", words(0, count // 4), words(0) * (count // 4)),
    )
    inner = box("minf", box("stbl", mp4_files.table("stsd", [track.entry]), *tables))
    data = FTYP + mp4_files.moov(
        box(
            "trak",
            trak[8 : trak.index(b"mdia") - 4],
            box("mdia", trak[trak.index(b"mdhd") - 4 : trak.index(b"minf") - 4], inner),
        )
    )
    carrier, total = carrier_of(data), 0
    tracemalloc.start()
    for piece in carrier.pieces():
        total += len(piece.data)
        piece.track.stamps.forget_before(total)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert total == 9 * count and peak < 12 << 20


def test_what_a_track_declares():
    data = movie(
        truehd(language=10 << 10 | 16 << 5 | 14, title="Ton ü".encode()), Track([b"x"], sound_entry("ec-3"))
    )
    info = mlpkit.info(data)
    assert (info.streams[0].language, info.streams[0].track_title, info.others) == (
        "jpn",
        "Ton ü",
        ("E-AC-3 in track 1",),
    )
    assert (
        only_stream(movie(truehd(language=3))).language == "ita"
        and only_stream(movie(truehd())).language is None
    )


@pytest.mark.parametrize(("edits", "start"), [([], 0), ([(250, -1), (400, 0)], 0.25), ([(100, 4800)], -0.1)])
def test_an_edit_list_moves_the_track_and_hides_nothing(edits, start):
    stream = only_stream(movie(truehd(edits=edits)))
    assert (stream.start, stream.frames) == (pytest.approx(start), len(units()))


def test_an_edit_list_of_several_parts_is_named():
    assert "edit list" in mlpkit.verify(movie(truehd(edits=[(100, 0), (100, 9600)]))).unchecked[0]


@pytest.mark.parametrize(
    ("video", "rate", "start"),
    [
        (video_track(), "30000/1001", 0),
        (video_track(500, [42, 41, 42] * 166 + [42, 42], 1000), "24", 0),
        (video_track(6, [1, 1, 3, 1, 2, 1], 25), None, 0),
        (video_track(10, 100, 2500, edits=[(200, 130)]), "25", 0.028),
        (video_track(10, 100, 2500, edits=[(500, -1), (200, 200)]), "25", 0.5),
    ],
)
def test_the_video_gives_its_rate_and_its_phase(video, rate, start):
    info = mlpkit.info(movie(video, truehd()))
    assert (info.video_rate, -info.delays[0]) == (rate, pytest.approx(start))


@pytest.mark.parametrize(("rate", "timecode"), [("25", "10:00:00:07"), ("30000/1001", "01:00:00;02")])
def test_timecode_from_ffmpeg(tmp_path, rate, timecode):
    info = mlpkit.info(
        made(tmp_path, "in.dts", "mov", *VIDEO, *WITH_VIDEO, *COPY, "-r", rate, "-timecode", timecode)
    )
    assert (info.video_rate, info.start_timecode, info.delays) == (rate, timecode, (0,))


@pytest.mark.parametrize("flags", ["faststart", "frag_keyframe+empty_moov"])
def test_a_delay_from_ffmpeg_is_no_hole(tmp_path, flags):
    data = made(
        tmp_path,
        "in.dts",
        "mp4",
        *VIDEO,
        *WITH_VIDEO,
        *COPY,
        "-movflags",
        flags,
        before=("-itsoffset", "0.2"),
    )
    assert not faults(data) and mlpkit.info(data).delays == (pytest.approx(0.2, abs=0.002),)


def test_a_long_sample_and_a_lost_fragment_are_holes():
    durations = [40] * len(units())
    durations[204] += 4800
    assert finding(movie(truehd(durations=durations)), "file.hole").position == pytest.approx(
        205 / 1200, abs=1e-4
    )
    parts = fragmented(units(), 128)
    assert only_stream(b"".join(parts[:2] + parts[3:])).missing == pytest.approx(128 / 1200, abs=1e-4)


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ({"entry": sound_entry("enca")}, "track 1 is encrypted"),
        ({"reference": box("url ", words(0), b"other.mp4\0")}, "track 1 is stored in another file"),
        ({"more_entries": (sound_entry("enca"),), "last_description": 2}, "a part of track 1 is encrypted"),
        ({"entry": sound_entry("sowt", 257)}, "track 1 has 257 channels"),
    ],
)
def test_a_track_that_cannot_be_read_is_named(other, words):
    report = mlpkit.verify(movie(truehd(), truehd(**other)))
    assert words in report.unchecked and len(report.streams) == 1 + ("part" in words)


@pytest.mark.parametrize(
    ("track", "words"),
    [
        (video_track(), "only video"),
        (Track([b"x"], sound_entry("ac-4")), "AC-4"),
        (truehd(entry=sound_entry("enca")), "encrypted"),
    ],
)
def test_a_refusal_says_what_the_file_holds(track, words):
    with pytest.raises(mlpkit.UnsupportedError, match=words):
        mlpkit.info(movie(track))


def test_a_cut_is_one_finding_with_its_place():
    for whole in movie(truehd(per_chunk=1)), b"".join(fragmented(units())):
        data = whole[: whole.index(units()[300])]
        ((rule, message),) = faults(data)
        found = finding(data, rule)
        assert rule == DAMAGED and "cut short" in message and found.offset == len(data)
        assert only_stream(data).frames == 300 and found.position == pytest.approx(0.25)


def test_mono_tracks_that_are_cut_end_together():
    data = movie(*(pcm_track(channel(dolby_e(), each), 1, per_chunk=4800) for each in (0, 1)))[:-5000]
    assert fired(data, "error") == {DAMAGED: 1} and only_stream(data).frames == 9


def test_a_chunk_of_a_mono_track_that_is_out_of_reach_leaves_the_rest_in_step():
    data = bytearray(movie(*(pcm_track(channel(dolby_e(), each), 1, per_chunk=1920) for each in (0, 1))))
    data[data.index(b"stco") + 12 + 4 * 4] = 0x7F
    assert fired(bytes(data))[DAMAGED] == 1 and only_stream(bytes(data)).frames == 9


def test_a_file_that_is_cut_before_its_tables_says_so():
    with pytest.raises(mlpkit.ReadError, match="cut short before its moov box"):
        mlpkit.info(movie(truehd(), moov_first=False)[:50_000])


def _patched(data, mark, distance, new):
    at = data.rindex(mark) + distance
    return data[:at] + new + data[at + len(new) :]


@pytest.mark.parametrize(
    ("mark", "distance", "new", "cause"),
    [
        (b"stsz", 12, words(501), "hold 502 samples, but it has sizes for 501"),
        (b"stco", 8, words(52), "room for 51 of its 52 rows"),
        (b"stts", 12, words(501), "duration of every sample"),
        (b"stsc", 0, b"free", "no stsc box, so track 1 cannot be read"),
        (b"trak", -4, bytes(8), "no box starts here in the moov box"),
        (b"stco", -4, words(9999), "the stco box overruns the stbl box"),
        (b"trak", 0, b"trbk", "a track is in a box named trbk"),
        (b"mdat", -4, bytes(8), "no box starts here"),
    ],
)
def test_a_broken_structure_gives_its_cause(mark, distance, new, cause):
    ((rule, message),) = faults(_patched(movie(truehd(), truehd()), mark, distance, new))
    assert rule == DAMAGED and cause in message


def test_the_tables_are_found_behind_a_wrong_size():
    data = _patched(movie(truehd(), moov_first=False), b"mdat", -4, words(1 << 30))
    assert (
        by_number(data) == {0: atmos_slice()}
        and "mdat box has a wrong size" in finding(data, DAMAGED).message
    )


@pytest.mark.parametrize("name", [b"moof", b"traf", b"trun"])
def test_samples_of_a_misnamed_fragment_are_an_error(name):
    data = b"".join(fragmented(units()))
    assert not faults(data)
    assert "no fragment lists" in finding(_patched(data, name, 0, b"x"), DAMAGED).message


def test_fragments_go_on_after_damage():
    parts = fragmented(units(), 128)
    data = b"".join([*parts[:2], bytes(len(parts[2])), *parts[3:]])
    assert (
        finding(data, DAMAGED).offset == len(parts[0] + parts[1])
        and only_stream(data).frames == len(units()) - 128
    )
    assert fired(b"".join(parts[:-1]) + bytes(len(parts[-1])))[DAMAGED] == 1


@pytest.mark.parametrize(("excess", "count"), [(0.24, 0), (0.26, 1)])
def test_a_length_that_is_stated_and_not_reached(excess, count):
    stated = len(units()) / 1200 + excess
    for data in (
        movie(truehd(stated_duration=round(48000 * stated))),
        b"".join(fragmented(units(), stated_ms=round(1000 * stated))),
    ):
        assert [rule for rule, _ in faults(data)] == ["container.short-track"] * count


def test_a_second_file():
    data = movie(truehd())
    assert (
        finding(data * 2, "container.second-file").offset == len(data) and mlpkit.verify(data * 2).unchecked
    )


def test_the_known_faults():
    hidden = mlpkit.verify(fault("containers/edit_list_hides_damage.mp4"))
    assert hidden.streams[0].frames == 6000 and [
        each.frame for each in hidden.findings if each.severity == "error"
    ] == [5900]
    assert "cut short" in finding(fault("containers/mdat_longer_than_file.mp4"), DAMAGED).message
    assert [rule for rule, _ in faults(fault("containers/intact_fragmented.mp4"))] == ["file.coverage"]
    assert only_stream(fault("containers/language_of_mono_tracks.mov")).language == "ita"


@pytest.mark.parametrize(("name", "options"), [("in.thd", COPY), ("in.wav", ("-c:a", "pcm_s24be"))])
def test_an_edit_changes_only_the_stream_and_can_be_undone(tmp_path, name, options):
    data = made(tmp_path, name, "mp4" if name == "in.thd" else "mov", *VIDEO, *WITH_VIDEO, *options)
    first, second = (written(mlpkit.edit, data, {"dialnorm": value}) for value in (-20, -11))
    assert (
        len(first) == len(data)
        and first != second
        and written(mlpkit.edit, second, {"dialnorm": -20}) == first
    )
    bare = written(mlpkit.edit, tmp_path / name, {"dialnorm": -20})
    assert [each.data for each in frames_of(first)] == [each.data for each in frames_of(bare)]
    (tmp_path / "edited").write_bytes(first)
    hashes = [
        ffmpeg(
            "-xerror", "-i", each, "-map", "0:v", "-f", "md5", "-", "-map", "0:a", *COPY, "-f", "null", "-"
        )
        for each in (tmp_path / "edited", next(tmp_path.glob("out.*")))
    ]
    assert hashes[0] == hashes[1]


def test_an_edit_of_mono_tracks():
    def monos(data):
        return movie(*(pcm_track(channel(data, each), 1) for each in (0, 1)))

    settings = {"dialnorm": -20, "timecode": "02:00:00:00", "guard_band": 50}
    assert written(mlpkit.edit, monos(dolby_e()), settings) == monos(
        written(mlpkit.edit, made_wav(), settings)[-len(dolby_e()) :]
    )


def test_limits(monkeypatch):
    small = Track([b"x"])
    assert len(unwrapped(movie(*[small] * 256))) == 256
    with pytest.raises(mlpkit.ReadError, match="more than 256 tracks"):
        mlpkit.info(movie(*[small] * 257))
    monkeypatch.setattr(boxes, "FREE_BOXES", 500)
    assert mlpkit.verify(movie(truehd()) + box("free") * 500).ok
    with pytest.raises(mlpkit.ReadError, match="too many for its size"):
        mlpkit.verify(movie(truehd()) + box("free") * 1000)


def test_tables_that_point_at_the_same_bytes_again_and_again(monkeypatch):
    monkeypatch.setattr(expansion, "FREE_EXPANSION", 0)
    track = pcm_track(bytes(60_000), per_chunk=10_000)
    data = (
        FTYP
        + mp4_files.moov(mp4_files.trak(1, replace(track, samples=track.samples * 20), [0] * 20))
        + box("mdat", bytes(60_000))
    )
    with pytest.raises(mlpkit.ReadError, match="more than 16 times its size"):
        mlpkit.verify(data)


def test_counts_that_no_file_could_hold():
    data = movie(pcm_track(dolby_e(2), per_chunk=9999))
    for mark, distance in (b"stsz", 12), (b"stsc", 16), (b"stts", 12):
        data = _patched(data, mark, distance, words(-1))
    assert fired(data, "error") == {DAMAGED: 1}
    header, *_ = fragmented([])
    endless = box(
        "moof",
        box("traf", box("tfhd", words(0x10, 1, -1)), box("trun", struct.pack(">II", 0, 2**32 - 1)) * 50),
    )
    assert not survives(header + endless)


def test_mutations():
    rng, short = random.Random(12), units()[:30]
    monos = (pcm_track(channel(dolby_e(2), each), 1, edits=[(5, -1), (50, 7)]) for each in (0, 1))
    seeds = (
        movie(video_track(), Track(short, size_bits=16), *monos),
        b"".join(fragmented(short, 8, stated_ms=25)),
    )
    outcomes = [survives(each) for data in seeds for each in mutants(data, rng, 25, range(1900))]
    assert any(outcomes) and not all(outcomes)


def test_a_stretched_last_frame_does_not_hide_the_video_s_rate():
    video = video_track(durations=[1001] * 9 + [2500])
    assert mlpkit.info(movie(video, truehd())).video_rate == "30000/1001"


def test_fragments_that_start_late_move_the_video_with_the_audio():
    """The audio's clock starts at 100 s, and the video's 0.2 s later."""
    sound, picture = trak(1, Track([]), []), trak(2, video_track(0, timescale=25), [])
    defaults = box("trex", words(0, 1, 1, 40, 0, 0)), box("trex", words(0, 2, 1, 1, 1, 0))

    def moof(size):
        def traf(id, tick, run):
            return box("traf", box("tfhd", words(0x20000, id)), box("tfdt", words(0, tick)), box("trun", run))

        audio = traf(1, 100 * 48000, words(0x201, len(units()), size + 8 + 10, *map(len, units())))
        return box("moof", audio, traf(2, 2505, words(1, 10, size + 8)))

    data = FTYP + moov(sound, picture, box("mvex", *defaults)) + moof(len(moof(0)))
    info = mlpkit.info(data + box("mdat", bytes(10), *units()))
    assert (info.streams[0].start, info.delays) == (0, (pytest.approx(-0.2),))


def test_a_track_of_an_unknown_format_is_looked_into():
    misnamed = movie(truehd(), truehd(entry=sound_entry("mLpa")))
    assert "declared as the unknown format mLpa" in finding(misnamed, "file.wrong-codec").message
