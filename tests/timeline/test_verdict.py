"""PASS means that everything the file declares was found, checked and in its place."""

import io
import random

import pytest

import mlpkit
from tests.carriers import ebml
from tests.dts import streams as dts
from tests.support import fault
from tests.timeline.remuxing import SECONDS, delivery, remuxed, shifted, wiped, wiped_in_place, without

CODED = [(codec, suffix) for codec in ("truehd", "dts") for suffix in (".mkv", ".mp4", ".m2ts")]
REMUXED = [*CODED, ("dolby_e", ".mkv"), ("dolby_e", ".ts")]
EVERY = [*REMUXED, ("dolby_e", ".mov"), ("dolby_e", ".mxf")]


def errors(data):
    """Status 3 is no PASS either."""
    try:
        report = mlpkit.verify(data)
    except mlpkit.ReadError as error:
        return [str(error)]
    return [each.rule for each in report.findings if each.severity == "error"]


def packets(codec, suffix):
    """A delivery to remux. From a transport stream, FFmpeg learns too little of TrueHD to write it again."""
    return delivery(codec, ".mkv" if (codec, suffix) == ("truehd", ".m2ts") else suffix)


def only(report, rule):
    (finding,) = (each for each in report.findings if each.rule == rule)
    return finding


@pytest.mark.parametrize(("codec", "suffix"), EVERY)
def test_an_untouched_file_is_clean(codec, suffix):
    report = mlpkit.verify(delivery(codec, suffix))
    assert (errors(delivery(codec, suffix)), report.video_rate, report.holes) == ([], "25", ())
    assert [(each.missing, round(each.duration, 1)) for each in report.streams] == [(0, SECONDS)] * 2


@pytest.mark.parametrize("codec", ["truehd", "dts"])
@pytest.mark.parametrize("to", [".mp4", ".m2ts"])
def test_the_jitter_of_a_remux_from_whole_milliseconds_is_no_hole(codec, to):
    report = mlpkit.verify(remuxed(delivery(codec, ".mkv"), to))
    assert [each.missing for each in report.streams] == [0, 0]
    assert not {"file.hole", "file.overlap"} & report.counts.keys()


@pytest.mark.parametrize(("codec", "suffix"), REMUXED)
def test_no_change_to_the_packets_of_a_track_passes(codec, suffix):
    rng, data = random.Random(f"{codec}{suffix}"), packets(codec, suffix)
    assert errors(remuxed(data, suffix)) == []
    for _ in range(2):
        start, length, track = rng.uniform(0.2, 1.2), rng.uniform(0.05, 0.5), rng.randrange(2)
        changes = {
            "removed": without(start, start + length, track),
            "wiped": wiped(start, start + length, track),
            "shifted": shifted(start, length, track),
        }
        if codec != "dolby_e":
            changes["wiped to the end"] = wiped(start, 9, track)
        for end in (length, 9) if codec != "dolby_e" else ():
            if suffix == ".mp4":
                assert errors(wiped_in_place(data, track, end)), f"wiped up to {end} s in track {track}"
            else:
                changes[f"wiped up to {end} s"] = wiped(-1, end, track)
        for name, change in changes.items():
            assert errors(remuxed(data, suffix, change)), f"{name}: {length} s at {start} in track {track}"


@pytest.mark.parametrize(("codec", "suffix"), EVERY)
def test_no_loss_of_bytes_from_the_file_passes(codec, suffix):
    rng, data = random.Random(f"{codec}{suffix}"), delivery(codec, suffix)
    with mlpkit.open(data) as media:
        offsets = [stream.table()["offset"] for stream in media.streams]
    for _ in range(4):
        frames = rng.choice(offsets)
        first = rng.randrange(len(frames) // 8, len(frames) // 2)
        start = int(frames[first]) + rng.randrange(8)
        end = int(frames[first + rng.randrange(1, len(frames) // 4)]) + rng.randrange(8, 16)
        assert errors(data[:start] + data[end:]), f"removed {start} to {end}"
        assert errors(data[:start] + bytes(end - start) + data[end:]), f"wiped {start} to {end}"


@pytest.mark.parametrize(("codec", "suffix"), REMUXED)
def test_a_hole_has_its_place_and_its_length(codec, suffix):
    report = mlpkit.verify(
        remuxed(packets(codec, suffix), suffix, without(0.64 - 1e-4, 0.96 - 1e-4, track=1))
    )
    hole = only(report, "file.hole")
    assert (hole.stream, hole.position) == (1, pytest.approx(0.64, abs=0.045))
    assert [each.missing for each in report.streams] == [0, pytest.approx(0.32, abs=0.045)]
    assert report.streams[1].missing + report.streams[1].duration == pytest.approx(SECONDS, abs=0.011)
    assert hole.time < hole.position + 0.001


@pytest.mark.parametrize(("late", "rules"), [(0.002, []), (0.004, ["file.hole"])])
def test_the_least_hole_in_truehd(late, rules):
    assert errors(remuxed(delivery("truehd", ".mp4"), ".mp4", shifted(1, late))) == rules


def test_a_declared_track_that_is_wiped():
    data = remuxed(delivery("truehd", ".mkv"), ".mkv", wiped(-1, 9, track=1))
    report = mlpkit.verify(data)
    message = "track 2 is declared as TrueHD, but no frame in it can be read"
    assert (errors(data), only(report, "file.empty-track").message) == (["file.empty-track"], message)
    assert message in mlpkit.info(data).others


def test_a_folder_does_not_pass_over_a_file_whose_tracks_are_all_wiped(tmp_path):
    data = remuxed(delivery("dts", ".mkv"), ".mkv", lambda track, seconds, data: (seconds, bytes(len(data))))
    (tmp_path / "film.mkv").write_bytes(data)
    (report,) = mlpkit.verify_many([tmp_path])
    assert not report.ok and "track 1 is declared as DTS" in report.error


def test_audio_that_is_doubled():
    data = delivery("dts", ".m2ts")
    with mlpkit.open(data) as media:
        offsets = media.streams[0].table()["offset"] // 192 * 192
    report = mlpkit.verify(data[: offsets[120]] + data[offsets[100] :])
    assert {each.message for each in report.findings if each.rule == "file.overlap" and each.stream == 0}
    assert report.streams[0].missing == 0


def test_a_file_that_grows_while_it_is_read(tmp_path):
    (path := tmp_path / "growing.mkv").write_bytes(data := delivery("dts", ".mkv"))
    assert mlpkit.verify(path).counts == {}

    def grow(done, total):
        if done == len(data):
            with open(path, "ab") as file:
                file.write(b"\xec\x81\0")

    finding = only(mlpkit.verify(path, progress=grow), "file.size-changed")
    assert f"it had {len(data):,} bytes at the start" in finding.message


def test_a_pipe_and_a_file_give_one_report():
    class Pipe(io.RawIOBase):
        def __init__(self, data):
            self.readinto = io.BytesIO(data).readinto

        def readable(self):
            return True

    data = remuxed(delivery("truehd", ".mkv"), ".mkv", without(0.5, 1))
    assert mlpkit.verify(Pipe(data)) == mlpkit.verify(data)


@pytest.mark.parametrize(
    ("name", "words"), [("wiped_track.mkv", "track 1 is declared"), ("listed_but_absent.ts", "PID 258")]
)
def test_real_files_with_a_track_that_is_not_there(name, words):
    report = mlpkit.verify(fault(f"verdict/{name}"))
    assert not report.ok and words in only(report, "file.empty-track").message


def test_one_second_missing():
    report = mlpkit.verify(fault("verdict/one_second_missing.mkv"))
    assert not report.ok
    assert only(report, "file.hole").position == pytest.approx(2, abs=0.001)
    assert report.streams[0].missing == pytest.approx(1, abs=0.001)


def test_two_holes():
    report = mlpkit.verify(fault("verdict/two_holes.m2ts"))
    assert report.streams[0].missing == pytest.approx(1.216, abs=0.001)
    hole = report.holes[1]
    assert (round(hole.position, 2), round(hole.position + hole.seconds, 2)) == (4.10, 4.12)
    after = [each for each in report.findings if each.rule == "dts.lost-sync"][1]
    assert (round(after.time, 2), round(after.position, 2)) == (2.90, 4.12)


def test_a_finding_after_four_seconds_of_tone():
    path = fault("verdict/after_4_s_of_tone.wav")
    finding = only(mlpkit.verify(path), "dolby_e.audio-crc")
    assert (finding.time, round(finding.position, 2), finding.timecode) == (0.2, 4.2, "01:30:30:05")
    assert "left out 4.001 s before the first frame" in mlpkit.extract(path, io.BytesIO()).notes


def test_extract_states_what_comes_before_the_first_major_sync():
    notes = mlpkit.extract(fault("verdict/starts_between_major_syncs.thd"), io.BytesIO()).notes
    assert any(note.startswith("left out 83 ms") for note in notes)


@pytest.mark.parametrize(("blocks", "is_hole"), [(15, False), (16, True)])
def test_how_much_of_a_tracks_start_may_hold_no_frame(blocks, is_hole):
    """A frame lasts 10.7 ms, and the limit is 150 ms and one frame."""
    frames = [b"\x55" * 512] * blocks + [dts.core(512)] * 20
    listed = [ebml.block(round(number * 512 / 48), frame) for number, frame in enumerate(frames)]
    report = mlpkit.verify(ebml.matroska(ebml.tracks(ebml.entry("A_DTS")), ebml.cluster(0, *listed)))
    assert ("file.hole" in report.counts) == is_hole != report.ok
