"""What is printed fits a terminal and reads the right way round."""

import os
import re
import sys
from dataclasses import replace

import pytest

import mlpkit
from mlpkit.cli import progress
from mlpkit.cli.commands import commands
from mlpkit.cli.findings import report_lines
from mlpkit.cli.progress import columns_of, progress_line
from mlpkit.cli.rendering import info_lines
from tests.support import DATA, cli
from tests.systems import posix_only

CLEAN, DAMAGED = DATA / "truehd.thd", DATA / "truehd_damaged.thd"


@pytest.fixture(autouse=True)
def eighty_columns(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")


def test_progress_names_the_file_and_the_time_left():
    assert progress_line("film.mkv", 25, 100, 30, 79) == f"film.mkv [{'#' * 6:-<24}] 25% 1:30 left"
    assert progress_line("a", 1, 100, 60, 20) == "1% 1:39:00 left"
    assert progress_line("-", 7_000_000, None, 1, 79) == "- 7 MB"


@pytest.mark.parametrize("name", ["a.thd", "long " * 30, "音声" * 30, "a\nb"])
def test_progress_fits_any_width(name):
    for width in range(1, 90):
        line = progress_line(name, 5, 9, 4000, width)
        assert columns_of(line) <= width and line.isprintable()


@posix_only
@pytest.mark.parametrize(
    ("options", "is_shown"), [((), True), (("--jobs", "2"), True), (("--quiet",), False)]
)
def test_progress_on_a_narrow_terminal(options, is_shown, monkeypatch):
    import fcntl
    import pty
    import struct
    import termios

    leader, follower = pty.openpty()
    fcntl.ioctl(follower, termios.TIOCSWINSZ, struct.pack("4H", 24, 36, 0, 0))
    monkeypatch.setattr(progress, "INTERVAL", 0)
    with open(follower, "w") as terminal, monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", terminal)
        with pytest.raises(SystemExit):
            commands(["verify", str(CLEAN), str(CLEAN), *options])
        print("end", file=terminal, flush=True)
        shown = ""
        while "end" not in shown:
            shown += os.read(leader, 4096).decode()
    os.close(leader)
    shown = shown.partition("end")[0]
    assert bool(re.search(r"truehd.thd \(1/2\).* \d+% 0:\d\d left", shown)) == is_shown == bool(shown)
    assert "\n" not in shown and max(map(len, shown.split("\r"))) < 36


def test_quiet_prints_only_what_went_wrong(tmp_path):
    assert cli("verify", "--quiet", CLEAN, CLEAN).output == ""
    text = cli("verify", "--quiet", CLEAN, DAMAGED).stdout
    assert text.startswith(str(DAMAGED)) and "PASS" not in text and "1 passed, 1 failed" in text
    assert len(cli("verify", "--quiet", "--json", CLEAN, DAMAGED).stdout.splitlines()) == 2
    assert cli("extract", "--quiet", DATA / "dts.ts", "-o", tmp_path / "a.dts").output == ""
    assert "damaged frame" in cli("extract", "--quiet", DAMAGED, "-o", tmp_path / "b.thd").stderr


@pytest.mark.parametrize(
    "arguments",
    [
        ("rules",),
        ("rules", "truehd.peak-rate"),
        ("edit", "--help"),
        ("edit", "--list-settings", "dolby_e"),
        *(("dump", DATA / name, "--frames", "0") for name in ("truehd.thd", "dolby_e.wav", "dts.ts")),
    ],
)
def test_lines_fit_eighty_columns(arguments):
    assert 40 < max(map(len, cli(*arguments).stdout.splitlines())) <= 80


def test_a_clear_flag_does_not_read_backwards():
    text = cli("dump", DATA / "dts.ts", "--frames", "0").stdout
    assert re.search(r"\.cpf = 0\n +Not set\. If it were: The header has a check word", text)
    assert re.search(r"\.fixed_bit = 0\n +Reserved", text)


def test_the_help_of_edit_is_short_and_leads_to_each_format():
    text = cli("edit", "--help").stdout
    assert len(text.splitlines()) < 50 and "--list-settings dolby_e" in text and "dmixmod" in text
    explained = cli("edit", "--list-settings", "dolby_e").stdout
    assert "loro" in explained and "signalling" not in explained


def test_an_edit_outside_the_frames_says_what_it_did(tmp_path):
    text = cli("edit", DATA / "dts.ts", "-o", tmp_path / "out.ts", "--set", "language=fra").stderr
    assert "PMT" in text and "0 changed" not in text


def test_what_was_ignored_is_said_beside_the_verdict():
    text = cli("verify", DAMAGED, "--ignore", "truehd", "--ignore", "ts.padding").stdout
    assert re.search(r"Ignored: truehd\.\*, ts\.padding\n  PASS: no findings; \d+ rules ignored\n", text)
    assert "Ignored: every rule" in cli("verify", DAMAGED, "--ignore", "*").stdout
    assert "gnored" not in cli("verify", DAMAGED).stdout


def test_findings_show_where_to_cue_and_the_verdict_what_was_not_checked():
    report = mlpkit.verify(DAMAGED)
    finding = replace(report.findings[0], position=61.5, timecode="10:01:01:12")
    span = replace(mlpkit.Span.of(finding, 61.5, 1, report.spans[0].cause), timecode=finding.timecode)
    text = "\n".join(report_lines(replace(report, spans=(span,), unchecked=("PID 7 is scrambled",))))
    assert (
        f"0:01:01.500  10:01:01:12  frame {finding.frame}" in text
        and "Not checked: PID 7 is scrambled" in text
    )


@pytest.mark.parametrize(("delay", "words"), [(0.02, "20 ms after"), (-1.5, "1.5 s before"), (0.0, "with")])
def test_info_shows_the_delay_against_the_video(delay, words):
    info = replace(mlpkit.info(CLEAN), video_rate="30000/1001", delays=(delay,))
    text = "\n".join(info_lines(info))
    assert "video at 29.97 fps" in text and f"starts {words} the video" in text
