"""Findings that a person can act on: where to cue, and what is hit."""

import csv
import io
import json
import random
from itertools import pairwise

import pytest

import mlpkit
from mlpkit.core.arrays import ints
from mlpkit.core.findings.spans import LONGEST_GAP, runs
from mlpkit.dolby_e.read.programs import Description
from tests.dts import streams as dts
from tests.report.damage import damaged, three_places
from tests.report.test_page import Page
from tests.support import DATA, cli, flipped, frames_of, written
from tests.systems import posix_only


def test_three_places_in_every_output(tmp_path):
    (path := tmp_path / "show.wav").write_bytes(three_places())
    result = json.loads(cli("verify", path, "--json").stdout)
    assert [(each["timecode"], each["end_timecode"], each["count"]) for each in result["spans"]] == [
        ("01:00:01:00", "01:00:06:24", 150),
        ("01:00:12:00", "01:00:12:00", 1),
        ("01:00:18:00", "01:00:18:00", 1),
    ]
    assert (len(result["findings"]), result["counts"]) == (100, {"dolby_e.audio-crc": 152})
    rows = list(csv.DictReader(io.StringIO(cli("verify", path, "--csv").stdout_bytes.decode("utf-8-sig"))))
    assert [(row["verdict"], row["count"]) for row in rows] == [("FAIL", "150"), ("FAIL", "1"), ("FAIL", "1")]
    assert list(rows[0]) == ["path", "verdict", *result["spans"][0]]
    page = Page.of(path)
    for text in cli("verify", path).stdout, page.text:
        assert all(
            each in text for each in ("152 times in 3 places", "01:00:06:24", "01:00:12:00", "01:00:18:00")
        )
    assert page.html.count('<rect class="mark error"') == 3


@pytest.mark.parametrize(("second", "count"), [(13, 1), (14, 2)])
def test_findings_half_a_second_apart_are_one_span(second, count):
    assert len(mlpkit.verify(damaged([1, second], 20)).spans) == count


def test_runs_are_found_without_a_look_at_every_hit():
    rng = random.Random(1)
    for _ in range(200):
        places = sorted(rng.uniform(0, 9) for _ in range(rng.randint(1, 30)))
        starts = [0, *(index + 1 for index, (a, b) in enumerate(pairwise(places)) if b - a > LONGEST_GAP)]
        assert [run.start for run in runs(len(places), places.__getitem__)] == starts


def test_very_many_places_are_merged_more_coarsely():
    """One damaged unit in each 0.68 s, for an hour."""
    long_frame = dts.core(96, nblks=127)
    part = long_frame * 8
    report = mlpkit.verify((part + b"\1" * 40) * 5000 + part)
    spans = [each for each in report.spans if each.rule == "dts.lost-sync"]
    assert 1000 <= len(spans) < 2000 and sum(each.count for each in spans) == 5000
    assert spans[-1].end > report.streams[0].duration - 1 and max(each.count for each in spans) <= 8


def test_a_hole_in_a_transport_stream_is_one_entry():
    packets = written(mlpkit.mux, dts.core() * 200)
    start = len(packets) // 188 // 2 * 188
    data = packets[:start] + packets[start + 40 * 188 :]
    report = mlpkit.verify(data)
    ((entry,),) = report.incidents().values()
    assert entry.span.rule == "ts.continuity" and "file.hole" in [each.rule for each in entry.consequences]
    assert (
        "so error file.hole" in cli("verify", "-", input=data).stdout
        and "so error file.hole" in Page.of(data).text
    )


@pytest.mark.parametrize(
    ("byte", "programs", "channels", "words"),
    [
        (3000, (0, 1), ("0L", "0C", "0Ls", "1L"), "program 0 (L C Ls) and program 1 (L)"),
        (9000, (0, 1), ("0R", "0LFE", "0Rs", "1R"), "program 0 (R LFE Rs) and program 1 (R)"),
        (264, (0, 1), ("0L", "0C", "0Ls", "1L", "0R", "0LFE", "0Rs", "1R"), "the metadata"),
    ],
)
def test_what_is_hit(byte, programs, channels, words):
    (finding,) = mlpkit.verify(damaged([1], 3, byte)).findings
    assert (finding.programs, finding.channels) == (programs, channels) and words in finding.message


def test_a_substream_names_its_presentations():
    unit = frames_of(data := (DATA / "truehd.thd").read_bytes())[5]
    finding = next(
        each for each in mlpkit.verify(flipped(data, 8 * (unit.offset + len(unit.data) - 5))).findings
    )
    assert "substream 3" in finding.message and "reaches the 16ch presentation" in finding.message


@posix_only
def test_a_spreadsheet_takes_any_name_as_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = ['=1+1,"x".wav', "@home\n.wav", "\u0645\u06cc\u200c\u0634\u0648\u062f.wav", "empty.mxf"]
    for name in names:
        (tmp_path / name).write_bytes(b"" if "mxf" in name else damaged([], 3))
    done = cli("verify", *names, "--csv")
    assert done.stdout_bytes.startswith(b"\xef\xbb\xbfpath,verdict,") and done.exit_code == 3
    rows = list(csv.reader(io.StringIO(done.stdout_bytes.decode("utf-8-sig"), newline="")))[1:]
    assert [row[:2] for row in rows] == [
        ["'" + names[0], "PASS"],
        ["'@home\\n.wav", "PASS"],
        [names[2], "PASS"],
        [names[3], "UNREADABLE"],
    ]


def test_the_commands_that_write_print_json(tmp_path):
    (source := tmp_path / "a.wav").write_bytes(damaged([2], 6))
    result = json.loads(cli("extract", source, "-o", tmp_path / "b.dde", "--skip-damaged", "--json").stdout)
    (omission,) = result["omissions"]
    assert (result["frames"], omission["first"], omission["seconds"], len(result["notes"])) == (5, 2, 0.04, 1)
    assert cli("extract", source, "-o", "-", "--json").exit_code == 2


def test_a_byte_outside_ascii_is_marked_in_a_description():
    (text := Description()).add(ints(list(b"\x02caf\xe9\x03")), ints([0] * 6) > 0)
    assert text.text == "caf\ufffd"
