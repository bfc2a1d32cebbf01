"""Blu-ray playlists as sources."""

import gc
import io
import json
import pickle
import random
import subprocess
import tracemalloc
from fractions import Fraction
from functools import cache

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers.disc import playlist as playlists
from tests import support
from tests.audio.streams import audio, encoded, tone
from tests.carriers import discs
from tests.carriers.discs import DTS, PICTURE, TRUEHD, Item, cut_into_clips, mpls, units_of, write_disc
from tests.support import cli, fault, flipped, frames_of, sample, tool, written
from tests.truehd.streams import ac3_frames, decoded

SWEEP = "0.3*sin(2*PI*(200+40*t)*t)"
LENGTHS = 50, 47, 55


def fired(*arguments, **options):
    """Without what ffmpeg's encoder does to every stream."""
    own = "truehd.substream-info", "truehd.terminator", "truehd.dialnorm-loudness"
    return {rule: count for rule, count in support.fired(*arguments, **options).items() if rule not in own}


def stream_for(pictures, codec="truehd", left=SWEEP):
    samples = 40 if codec == "truehd" else 512
    count = -(-pictures * 2002 // samples)
    units = units_of(encoded(codec, left, tone(-20), seconds=float(pictures * PICTURE) + 0.1), samples)
    return units[:count]


def joined(units):
    return b"".join(each.data for each in units)


@cache
def title(lengths=LENGTHS, codec="truehd", with_companion=False):
    units = stream_for(sum(lengths), codec)
    companion = discs.timed(ac3_frames(7), 1536) if with_companion else ()
    return units, *cut_into_clips(units, lengths, TRUEHD if codec == "truehd" else DTS, companion)


def disc(folder, changed=None, **options):
    _, items, clips = title(**options)
    return write_disc(folder, items, {name: data for name, data in (clips | (changed or {})).items() if data})


def timing_complaints(stream, folder):
    (path := folder / "spdif.thd").write_bytes(stream)
    tool("ffmpeg", "-version")
    command = (
        "ffmpeg",
        "-nostdin",
        "-v",
        "warning",
        "-i",
        path,
        "-c",
        "copy",
        "-f",
        "spdif",
        "-y",
        folder / "out",
    )
    return [
        line
        for line in subprocess.run(command, capture_output=True).stderr.splitlines()
        if b"spdif @" in line
    ]


def test_a_stream_cut_into_100_clips_comes_back_whole(tmp_path):
    lengths = tuple(random.Random(1).choices(range(2, 6), k=100))
    original, path = joined(title(lengths)[0]), disc(tmp_path, lengths=lengths)
    result = mlpkit.extract(path, output := io.BytesIO())
    assert decoded(output.getvalue()) == decoded(original)
    assert not timing_complaints(output.getvalue(), tmp_path)
    assert "of 99 joins" in " ".join(result.notes)
    assert not fired(path, "warning", decode=True) and not fired(output.getvalue(), "warning", decode=True)
    assert np.array_equal(audio(path)[0], audio(original)[0])


def test_clips_that_were_encoded_apart_stay_within_half_a_unit_and_are_mended(tmp_path):
    """As on a disc, each clip's audio starts with its first picture and runs a little past its last."""
    items, clips = [], {}
    for number, pictures in enumerate([7, 11, 13] * 10):
        name, start, end = f"{number:05}", Fraction(600), 600 + pictures * PICTURE
        items.append(Item(name, start, end, 5 if number else 1))
        clips[name] = discs.clip(0, end - start, stream_for(pictures), shift=start)
    path = write_disc(tmp_path, items, clips)
    stream, samples = written(mlpkit.extract, path), 310 * 2002
    assert -20 <= len(decoded(stream)) // 8 - samples < 60
    assert len(audio(path)[0]) == len(decoded(stream)) // 8
    assert not timing_complaints(stream, tmp_path)
    # Some clips end within eight units of a major sync.
    assert fired(stream, decode=True).keys() == {"truehd.sync-interval"}
    assert not fired(path, "warning", decode=True)

    assert "lost" not in " ".join(mlpkit.decode(path, io.BytesIO()).notes)

    as_stored = written(mlpkit.extract, path, keep_clocks=True)
    assert decoded(as_stored) == decoded(stream) and timing_complaints(as_stored, tmp_path)


def test_dts_comes_back_whole(tmp_path):
    path = disc(tmp_path, codec="dts")
    assert written(mlpkit.extract, path) == joined(title(codec="dts")[0])
    assert fired(path) == {"disc.overlap": 2}


def test_the_companion_comes_back_without_its_repeats(tmp_path):
    path = disc(tmp_path, with_companion=True)
    frames = ac3_frames(7)[: -(-sum(LENGTHS) * 2002 // 1536)]
    assert written(mlpkit.extract, path, stream=1) == b"".join(frames)
    assert not fired(path, "warning", profile="bluray")
    both = written(mlpkit.extract, path, suffix=".thd+ac3")
    assert written(mlpkit.extract, both, stream=1) == b"".join(frames)


def test_info_gives_the_language_the_rate_and_the_title(tmp_path):
    info = mlpkit.info(disc(tmp_path), scan=True)
    assert (info.carrier, info.video_rate) == ("Blu-ray playlist", "24000/1001")
    assert (info.streams[0].language, info.streams[0].pid) == ("eng", discs.AUDIO_PID)
    assert info.streams[0].duration == pytest.approx(float(sum(LENGTHS) * PICTURE), abs=0.001)
    assert info.titles[0].clips == ("00000.m2ts", "00001.m2ts", "00002.m2ts")
    assert pickle.loads(pickle.dumps(info)) == info


def test_only_the_part_between_the_in_and_out_times_is_played(tmp_path):
    units = stream_for(200)
    item = Item("00000", 600 + 72 * PICTURE, 600 + 120 * PICTURE, 1)
    path = write_disc(tmp_path, [item], {"00000": discs.clip(0, 200 * PICTURE, units, shift=600)})
    assert not fired(path, "warning")
    result = mlpkit.extract(path, output := io.BytesIO())
    assert output.getvalue() == joined(units[72 * 2002 // 640 * 16 : 120 * 2002 // 40])
    assert "outside the parts" in " ".join(result.notes)
    assert np.array_equal(audio(path, start=0, end=2)[0], audio(joined(units))[0][72 * 2002 :][:96000])


def test_a_finding_names_its_clip_and_its_place_in_the_title(tmp_path):
    units, _, clips = title()
    unit = units[70 * 50].data
    offset = clips["00001"].index(unit[:40])
    path = disc(tmp_path, {"00001": flipped(clips["00001"], 8 * (offset + 30))})
    found = [each for each in mlpkit.verify(path).findings if each.severity == "error"]
    assert {each.file for each in found} == {str(tmp_path / "BDMV" / "STREAM" / "00001.m2ts")}
    assert abs(found[0].offset - offset) < 40 and found[0].position == pytest.approx(70 * 50 / 1200, abs=1e-3)


def encrypted(clip):
    noise = bytearray(random.Random(0).randbytes(len(clip)))
    for at in range(0, len(clip), 6144):
        noise[at : at + 16] = clip[at : at + 16]
    return bytes(noise)


SPOILED = {
    "missing": (lambda clip: None, "disc.unreadable-clip", "is missing"),
    "zeros": (lambda clip: bytes(len(clip)), "disc.unreadable-clip", "only zeros"),
    "text": (lambda clip: b"not a clip\n" * 999, "disc.unreadable-clip", "not a transport stream"),
    "encrypted": (encrypted, "container.encrypted", "encrypted"),
    "cut short": (lambda clip: clip[: len(clip) // 384 * 192], "disc.short-clip", "ends"),
}


@pytest.mark.parametrize("name", ["00000", "00001", "00002"])
@pytest.mark.parametrize("kind", SPOILED)
def test_a_spoiled_clip_is_named_and_never_passes(kind, name, tmp_path):
    spoil, rule, words = SPOILED[kind]
    path = disc(tmp_path, {name: spoil(title()[2][name])})
    report = mlpkit.verify(path)
    (finding,) = (each for each in report.findings if each.rule == rule)
    assert not report.ok and words in finding.message and name in finding.message
    assert cli("verify", tmp_path).exit_code in (1, 3)
    assert name in " ".join(mlpkit.extract(path, io.BytesIO()).notes)
    assert name in " ".join(mlpkit.decode(path, io.BytesIO()).notes)


def test_the_audio_after_a_missing_clip_keeps_its_time(tmp_path):
    whole, holed = audio(disc(tmp_path / "a"))[0], audio(disc(tmp_path / "b", {"00001": None}))[0]
    assert np.array_equal(holed[-48000:], whole[-48000:]) and len(holed) == len(whole)
    assert not holed[110_000:180_000].any()


@pytest.mark.parametrize(("pictures", "is_short"), [(2, False), (4, True)])
def test_how_much_a_clip_may_lack(pictures, is_short, tmp_path):
    _, items, clips = title()
    path = write_disc(tmp_path, [*items[:2], items[2]._replace(end=items[2].end + pictures * PICTURE)], clips)
    assert ("disc.short-clip" in fired(path)) == is_short
    assert all(report.ok for report in mlpkit.verify_many([tmp_path])) != is_short


def test_clips_that_meet_on_a_unit_have_no_overlap(tmp_path):
    assert "disc.overlap" not in fired(disc(tmp_path, lengths=(320, 10)))


def test_a_clip_that_lacks_a_listed_stream_fails(tmp_path):
    silent = discs.clip(title()[1][1].start, title()[1][1].end, [])
    assert not mlpkit.verify(disc(tmp_path, {"00001": silent})).ok


def test_a_stream_may_change_its_pid_between_clips(tmp_path):
    units, items, clips = title()
    start, end = 50 * PICTURE, 97 * PICTURE
    moved = discs.clip(
        start, end, discs.spanning(units, start, end), pid=0x1101, shift=items[1].start - start
    )
    items = [items[0], items[1]._replace(audio=((TRUEHD, 0x1101, "eng"),)), items[2]]
    assert written(mlpkit.extract, write_disc(tmp_path, items, clips | {"00001": moved})) == joined(units)


def test_other_angles_are_named_as_unchecked(tmp_path):
    _, items, clips = title()
    report = mlpkit.verify(write_disc(tmp_path, [items[0]._replace(angles=3), *items[1:]], clips))
    assert report.ok and "the clips of 2 further angles" in report.unchecked


def test_the_other_commands(tmp_path):
    path, stream = disc(tmp_path), joined(title()[0])
    assert mlpkit.loudness(path).measurements == mlpkit.loudness(stream).measurements
    cut = written(mlpkit.extract, path, start=2, end=4.5)
    assert cut == written(mlpkit.extract, stream, start=2, end=4.5)
    assert [each.data for each in frames_of(path)] == [each.data for each in title()[0]]
    assert cli("verify", path, path, "--jobs", 2, "--decode", "--json").exit_code == 0
    assert cli("verify", path, "--html", tmp_path / "page.html").exit_code == 0


def test_an_edit_is_refused_with_advice(tmp_path):
    with pytest.raises(mlpkit.UsageError, match="`mlpkit extract` on the playlist"):
        mlpkit.edit(disc(tmp_path), tmp_path / "out.mpls", {"dialnorm": -20})
    assert not (tmp_path / "out.mpls").exists()


def test_a_clip_cannot_be_the_output(tmp_path):
    path, clip = disc(tmp_path), tmp_path / "BDMV" / "STREAM" / "00001.m2ts"
    with pytest.raises(mlpkit.WriteError, match="also an input"):
        mlpkit.extract(path, clip, force=True)
    assert clip.read_bytes() == title()[2]["00001"]


def test_a_playlist_needs_its_path():
    with pytest.raises(mlpkit.UsageError, match="by its path"):
        mlpkit.verify(mpls(title()[1]))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"name": "../.."}, "impossible name"),
        ({"name": "/a/bc"}, "impossible name"),
        ({"end": 1}, "ends before it starts"),
        ({"clock": 1}, "later time base"),
    ],
)
def test_an_impossible_item(change, words, tmp_path):
    with pytest.raises(mlpkit.ReadError, match=words):
        mlpkit.verify(write_disc(tmp_path, [title()[1][0]._replace(**change)], title()[2]))


def test_the_number_of_items_is_limited(tmp_path):
    items = title()[1][:1] * playlists.MOST_ITEMS
    assert len(mlpkit.info(write_disc(tmp_path, items, {}).parent).titles[0].clips) == len(items)
    with pytest.raises(mlpkit.ReadError, match="more than 999 items"):
        mlpkit.verify(write_disc(tmp_path, [*items, items[0]], {}))


@pytest.mark.parametrize("given", ["", "bdmv", "bdmv/playlist"])
def test_the_titles_of_a_folder_come_longest_first_in_any_letter_case(given, tmp_path):
    path = disc(tmp_path)
    path.with_name("00001.MPLS").write_bytes(mpls(title()[1][:1]))
    for each in [*sorted(tmp_path.rglob("*"), reverse=True)]:
        each.rename(each.with_name(each.name.swapcase()))
    found = json.loads(cli("info", tmp_path / given, "--json").stdout)["titles"]
    assert [(len(each["clips"]), each["missing_clips"]) for each in found] == [(3, []), (1, [])]
    assert mlpkit.verify(found[0]["playlist"]).ok


def test_a_folder_is_signed_off_by_its_clips_and_the_joins_of_its_longest_title(tmp_path):
    path = disc(tmp_path)
    path.with_name("00001.mpls").write_bytes(mpls(title()[1][:2]))
    reports = list(mlpkit.verify_many([tmp_path]))
    assert [report.ok for report in reports] == [True] * 4 and reports[0].path == str(path)
    assert "the joins of 1 other playlist" in cli("verify", tmp_path).output


def test_a_gap_at_a_seamless_join_is_a_hole(tmp_path):
    units, items, _ = title()
    start, end = 50 * PICTURE, 97 * PICTURE
    late = discs.clip(start, end, discs.spanning(units, start, end)[64:], shift=items[1].start - start)
    assert "file.hole" in fired(disc(tmp_path, {"00001": late}), "error")
    assert cli("verify", tmp_path).exit_code == 1


@pytest.mark.parametrize(
    ("name", "items", "seconds"), [("tiny", 1, 0.250), ("simple", 3, 6432.635), ("large", 135, 6228.388)]
)
def test_real_playlists(name, items, seconds):
    (found,) = mlpkit.info(sample(f"discs/{name}.mpls")).titles
    assert (len(found.clips), found.duration) == (items, pytest.approx(seconds, abs=0.001))


def test_a_playlist_without_any_of_its_clips(tmp_path):
    with pytest.raises(mlpkit.ReadError, match=r"no clip that can be read: 00000\.m2ts is missing"):
        mlpkit.verify(write_disc(tmp_path, title()[1], {}))


def test_an_encrypted_clip_by_itself(tmp_path):
    (path := tmp_path / "00001.m2ts").write_bytes(encrypted(title()[2]["00000"]))
    for source in (path, tmp_path):
        done = cli("verify", source)
        assert done.exit_code == 3 and "encrypted" in done.output


def test_the_encrypted_disc_of_the_faults():
    done = cli("verify", fault("discs/encrypted_disc/BDMV/STREAM/00002.m2ts").parents[2])
    assert done.exit_code == 3 and "00002.m2ts" in done.output and "encrypted" in done.output


@pytest.mark.parametrize("name", [b"\1CD001", b"\0BEA01"])
def test_a_disc_image_is_refused(name):
    with pytest.raises(mlpkit.ReadError, match="mount it"):
        mlpkit.verify(bytes(32768) + (name + b"\1").ljust(2048, b"\0") + joined(title()[0]))


@pytest.mark.parametrize("given", ["PLAYLIST/00800.mpls", "STREAM"])
def test_memory_does_not_grow_with_the_number_of_clips(given, tmp_path):
    def peak(count):
        items = [title()[1][0]._replace(name=f"{number:05}") for number in range(count)]
        write_disc(folder := tmp_path / str(count), items, {item.name: title()[2]["00000"] for item in items})
        gc.collect(), gc.disable(), tracemalloc.start()
        try:
            assert len(mlpkit.verify_many([folder / "BDMV" / given])) in (1, count)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop(), gc.enable()

    mlpkit.verify(disc(tmp_path))
    assert peak(36) < 1.3 * peak(12)


def test_the_title_can_be_expected(tmp_path):
    path = disc(tmp_path)
    assert mlpkit.verify(path, expect={"titles": [{"duration": {"min": 6}}]}).ok
    assert not mlpkit.verify(path, expect={"titles": [{"duration": {"min": 7}}]}).ok


def part(start, end, connection=1, name="00000", **more):
    return Item(name, 600 + start * PICTURE, 600 + end * PICTURE, connection, **more)


def clip_of(start, end, **more):
    start, end = start * PICTURE, end * PICTURE
    return discs.clip(start, end, discs.spanning(title()[0], start, end), shift=600, **more)


def notes_of(path, **options):
    return " ".join(mlpkit.extract(path, io.BytesIO(), **options).notes)


@pytest.mark.parametrize("pictures", [24, 50, 60])
def test_the_title_ends_at_its_out_time_however_little_the_clip_goes_on(pictures, tmp_path):
    path = write_disc(tmp_path, [part(0, 20)], {"00000": clip_of(0, pictures)})
    assert written(mlpkit.extract, path) == joined(title()[0][: 20 * 2002 // 40])
    assert "outside the parts" in notes_of(path)


def test_what_lies_beyond_a_seamless_out_time_is_no_overlap(tmp_path):
    path = write_disc(tmp_path, [part(0, 24), part(24, 48, 6)], {"00000": clip_of(0, 48)})
    assert written(mlpkit.extract, path) == joined(discs.spanning(title()[0], 0, 48 * PICTURE))
    assert "left out 2 frames" in notes_of(path) and "e-" not in notes_of(path)


def test_audio_that_must_start_before_the_in_time_is_named(tmp_path):
    path = write_disc(tmp_path, [part(7, 24)], {"00000": clip_of(0, 24)})
    assert "the audio starts 12 ms before the video" in notes_of(path)
    assert np.array_equal(audio(path, start=0)[0][:999], audio(joined(title()[0]))[0][7 * 2002 :][:999])
    assert "before the video" not in notes_of(disc(tmp_path))


def test_the_audio_after_a_clip_of_which_nothing_plays_keeps_its_time(tmp_path):
    items = [part(0, 12), part(12, 24, 5, "00001"), part(24, 36, 5, "00002")]
    clips = {"00000": clip_of(0, 12), "00001": clip_of(24, 36), "00002": clip_of(24, 36)}
    path = write_disc(tmp_path, items, clips)
    found = audio(path)[0]
    assert np.array_equal(found[50_000:72_000], audio(joined(title()[0]))[0][50_000:72_000])
    assert "file.hole" in fired(path, "error") and "from the video" not in notes_of(path)


def test_an_item_without_the_stream_is_a_pause(tmp_path):
    _, items, clips = title()
    path = write_disc(tmp_path, [items[0], items[1]._replace(audio=()), items[2]], clips)
    assert fired(path, "warning") == {"file.coverage": 1}


@pytest.mark.parametrize("pictures", [12, 100])
@pytest.mark.parametrize("step", [1, -1])
def test_streams_are_numbered_in_the_order_of_the_playlist(step, pictures, tmp_path):
    dub = stream_for(pictures, "dts")
    streams = ((TRUEHD, 0x1100, "eng"), (DTS, 0x1101, "fra"))[::step]
    path = write_disc(tmp_path, [part(0, pictures, audio=streams)], {"00000": clip_of(0, pictures, dub=dub)})
    assert [each.language for each in mlpkit.info(path).streams] == ["eng", "fra"][::step]
    assert written(mlpkit.extract, path, stream=int(step > 0)) == joined(dub)


def test_the_longest_item_gives_the_language_and_others_are_named(tmp_path):
    _, items, clips = title()
    path = write_disc(tmp_path, [items[0]._replace(audio=((TRUEHD, 0x1100, "fra"),)), *items[1:]], clips)
    assert mlpkit.info(path).streams[0].language == "eng"
    assert "another language than eng in 00000.m2ts (fra)" in notes_of(path)


def test_secondary_audio_is_named_as_unchecked(tmp_path):
    path = write_disc(tmp_path, [part(0, 12, secondary=1)], {"00000": clip_of(0, 12)})
    assert "secondary audio" in " ".join(mlpkit.verify(path).unchecked)


@pytest.mark.parametrize("count", [0, 2])
def test_a_playlist_that_counts_too_few_items_is_refused(count, tmp_path):
    path = disc(tmp_path)
    path.write_bytes(path.read_bytes()[:65] + bytes([count]) + path.read_bytes()[66:])
    with pytest.raises(mlpkit.ReadError, match="but holds more"):
        mlpkit.verify(path)
    assert cli("verify", tmp_path).exit_code == 3


@pytest.mark.parametrize(
    ("start", "options", "words"),
    [(12, {}, "starts 493 ms too late"), (0, {"pid": 0x1101}, "has no PID 4352")],
)
def test_a_folder_fails_if_a_clip_is_not_the_one_that_its_playlist_plays(start, options, words, tmp_path):
    write_disc(tmp_path, [part(0, 24)], {"00000": clip_of(0, 24)})
    assert cli("verify", tmp_path).exit_code == 0
    write_disc(tmp_path, [part(0, 24)], {"00000": clip_of(start, 24, **options)})
    done = cli("verify", tmp_path)
    assert done.exit_code == 3 and words in done.output


def test_a_folder_gives_no_expectations(tmp_path):
    disc(tmp_path)
    done = cli("info", tmp_path, "--as-expectations")
    assert done.exit_code == 2 and "playlists" in done.output
