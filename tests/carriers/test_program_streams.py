"""DVD-Video, DVD-Audio, HD DVD and other MPEG program streams."""

import io
import json
import subprocess
import sys

import numpy as np
import pytest

import mlpkit
from tests.audio.streams import audio, chunks, decoded, encoded, stereo, tone
from tests.carriers.discs import packs, units_of
from tests.support import DATA, ROOT, cli, fault, ffmpeg, fired, flipped, frames_of, written
from tests.verdicts.columns import DTS, Column, wrapped

STREAMS = {
    "evo": lambda: b"".join(each.data for each in frames_of(DATA / "truehd.thd")),
    "aob": lambda: stereo("mlp"),
    "vob": lambda: stereo("dts"),
}


def packed(disc, stream=None, **options):
    return packs(units_of(stream or STREAMS[disc](), 512 if disc == "vob" else 40), disc, **options)


@pytest.mark.parametrize("disc", STREAMS)
def test_the_stream_and_its_findings_come_back(disc):
    stream, data = STREAMS[disc](), b"".join(packed(disc, clock=1200))
    assert written(mlpkit.extract, data) == stream and fired(data) == fired(stream)
    assert mlpkit.info(data).streams[0].start == 0
    assert all(data[each.offset] == each.data[0] for each in frames_of(data))


@pytest.mark.parametrize("muxer", ["vob", "dvd", "mpeg"])
def test_what_ffmpeg_writes_is_in_sync_with_its_video(muxer):
    data = wrapped(Column(DTS, ".mpg", f"-c:a copy -f {muxer}"))
    info = mlpkit.info(data)
    assert (info.carrier, info.video_rate, info.delays) == ("MPEG program stream", "25", (0,))
    assert not fired(data, "warning") and written(mlpkit.extract, data) == stereo("dts", seconds=2)


@pytest.mark.parametrize("disc", STREAMS)
def test_a_lost_pack_is_a_hole_at_its_frame(disc):
    whole = packed(disc)
    lost = whole[:4] + whole[6:]
    hit = next(each for each in frames_of(STREAMS[disc]()) if each.offset + len(each.data) > 4 * 2000)
    report = mlpkit.verify(b"".join(lost))
    first = min(each.position for each in report.findings if each.severity == "error")
    assert "file.hole" in report.counts and first == pytest.approx(hit.time, abs=0.012)


def test_junk_between_packs_fails_and_padding_after_them_does_not():
    whole = packed("vob")
    assert "container.damaged" in fired(b"".join([*whole[:5], b"junk" * 99, *whole[5:]]), "error")
    assert not fired(b"".join(whole) + b"\0\0\1\xb9" + bytes(2044), "warning")


def test_a_file_that_ends_inside_a_pack_fails():
    assert not mlpkit.verify(b"".join(packed("vob"))[:-700]).ok


def test_scrambled_audio_is_named_and_never_passes():
    with pytest.raises(mlpkit.UnsupportedError, match=r"scrambled|encrypted"):
        mlpkit.verify(b"".join(packed("vob", scrambled=True)))
    some = packed("vob")[:40] + packed("vob", scrambled=True)[40:]
    assert "container.encrypted" in fired(b"".join(some), "error")


def test_an_edit_works_in_place(tmp_path):
    data, settings = b"".join(packed("evo")), {"dialnorm": -20}
    (path := tmp_path / "edited.evo").write_bytes(edited := written(mlpkit.edit, data, settings))
    wanted = written(mlpkit.edit, STREAMS["evo"](), settings)
    assert len(edited) == len(data) and ffmpeg("-i", path, "-c", "copy", "-f", "truehd", "-") == wanted


def two_titles():
    surround = encoded("mlp", *[tone(-20)] * 6, seconds=0.5)
    return b"".join(packed("aob", surround, clock=50) + packed("aob"))


def test_a_new_clock_starts_a_title_that_from_can_reach():
    first, second = mlpkit.info(two_titles()).titles
    assert (first.channel_count, second.channel_count, second.start) == (6, 2, pytest.approx(0.5, abs=0.01))
    assert fired(two_titles())["ps.new-title"] == 1 and not fired(two_titles(), "error")
    assert mlpkit.verify(two_titles(), expect={"titles": [{"channel_count": 6}, {"channel_count": 2}]}).ok
    rest = decoded(two_titles())[0].rest
    assert np.array_equal(audio(two_titles(), start=rest)[0], audio(stereo("mlp"))[0])


def test_one_clock_is_one_title():
    assert not mlpkit.info(b"".join(packed("aob"))).titles


def test_parts_are_read_as_one_and_a_finding_names_its_part(tmp_path):
    whole = packed("evo")
    whole[9] = flipped(whole[9], 8 * 900)
    paths = [tmp_path / f"VTS_01_{number}.VOB" for number in (1, 2)]
    for path, part in zip(paths, (whole[:7], whole[7:]), strict=True):
        path.write_bytes(b"".join(part))
    report = json.loads(cli("verify", "--parts", *paths, "--json").stdout)
    assert report["counts"] == mlpkit.verify(b"".join(whole)).counts and not report["ok"]
    assert {each["file"] for each in report["findings"] if each["severity"] == "error"} == {str(paths[1])}
    assert [each.counts for each in mlpkit.verify_many([tmp_path])] == [report["counts"]]
    assert written(mlpkit.extract, mlpkit.Parts(*paths)) == written(mlpkit.extract, b"".join(whole))


def test_it_needs_no_pyav():
    script = "import sys; sys.modules['av'] = None; from mlpkit.cli import main; main()"
    command = sys.executable, "-c", script, "verify", "-"
    assert (
        subprocess.run(command, input=b"".join(packed("vob")), capture_output=True, cwd=ROOT).returncode == 0
    )


def test_the_faults_of_discs():
    titles = fault("discs/two_titles.AOB")
    result, wav = decoded(titles, start=decoded(titles)[0].rest)
    assert (result.channels, len(chunks(wav)[b"data"])) == (("L", "R"), 192_000 * 2 * 3)
    in_sync = mlpkit.info(fault("discs/in_sync.vob"))
    assert in_sync.delays == (0,) and in_sync.video_rate
    assert mlpkit.info(fault("discs/late_clock.AOB")).streams[0].start == 0
    findings = mlpkit.verify(fault("discs/lost_sector.AOB")).findings
    assert [each.frame for each in findings if each.rule == "file.hole"] == [379]
    with pytest.raises(mlpkit.ReadError, match="mount it"):
        mlpkit.extract(fault("discs/dvd_audio.iso"), io.BytesIO())


@pytest.mark.parametrize(
    ("folder", "numbers", "missing"),
    [
        ("VIDEO_TS", "2", "1"),
        ("copy", "23", "1"),
        ("copy", "13", "2"),
        ("copy", "2", ""),
        ("VIDEO_TS", "012", ""),
    ],
)
def test_a_title_set_that_lacks_a_part_does_not_pass(folder, numbers, missing, tmp_path):
    (tmp_path / folder).mkdir()
    for number in numbers:
        (tmp_path / folder / f"VTS_01_{number}.VOB").write_bytes(b"".join(packed("vob")))
    done = cli("verify", tmp_path)
    assert done.exit_code == (3 if missing else 0)
    assert not missing or f"VTS_01_{missing}.VOB: is missing" in done.output
