import io
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime
from html.parser import HTMLParser
from types import SimpleNamespace

import numpy as np
import pytest

import mlpkit
from mlpkit.api.reporting import write_page
from mlpkit.core.findings.report import Comparison, Hole
from mlpkit.core.findings.rules import Cause
from mlpkit.core.findings.spans import Span
from mlpkit.core.stream.batches import Trace
from mlpkit.core.stream.charts import BUCKETS, Chart, Line, Recorder
from mlpkit.report import axes, plots
from mlpkit.report.contents import MOST_IN_FULL, Contents
from tests.dolby_e.streams import made_wav
from tests.report.test_browser import browse
from tests.support import DATA, ROOT, cli, written
from tests.systems import posix_only
from tests.truehd.streams import built_units

HOSTILE = "<script>alert(1)<img src=x>"


class Page(HTMLParser):
    """`text` has each run of white space as one space, and `rows` the cells of every table row."""

    def __init__(self, html):
        super().__init__()
        self.html, self.tags, self.links, self.ids, self.rows, self._parts = html, [], [], set(), [], []
        self.feed(re.sub(r"(?s)<style>.*</style>", "", html))
        self.text = " ".join("".join(self._parts).split())

    @classmethod
    def of(cls, source, **options):
        output = io.BytesIO()
        mlpkit.verify_many([source], html=output, **options)
        return cls(output.getvalue().decode())

    @classmethod
    def of_reports(cls, *reports):
        write_page(reports, output := io.BytesIO())
        return cls(output.getvalue().decode())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name.endswith(("href", "src"))]
        self.ids |= {value for name, value in attributes if name == "id"}
        self.rows += [[]] * (tag == "tr")
        self._cell_start = len(self._parts) if tag in ("td", "th") else getattr(self, "_cell_start", 0)

    def handle_endtag(self, tag):
        if tag in ("td", "th"):
            self.rows[-1].append(" ".join("".join(self._parts[self._cell_start :]).split()))

    def handle_data(self, data):
        self._parts.append(data)


@pytest.fixture(scope="module")
def damaged():
    return mlpkit.verify(DATA / "dolby_e_damaged.wav", html=io.BytesIO())


def test_one_page_has_every_format_and_needs_nothing_else():
    page = Page.of(DATA)
    for words in ("PASS", "FAIL", "Bit rate", "FIFO fill", "RMS", "Guard band", "Buffer fill"):
        assert words in page.text
    explanations = {rule.id: rule.explanation.replace("`", "") for rule in mlpkit.rules()}
    assert all(explanations[rule] in page.text for each in mlpkit.verify_many(DATA) for rule in each.counts)
    assert "code" in page.tags and page.tags.count("svg") >= 18
    assert {link.removeprefix("#") for link in page.links} <= page.ids


def test_the_page_is_a_record_of_the_check():
    path, before = DATA / "dolby_e_damaged.wav", datetime.now().astimezone().replace(microsecond=0)
    page = Page.of(path, ignore=["ts", "dolby_e.dropout"], fail_on="warning", guard_band=(100, 900))
    assert before <= datetime.fromisoformat(re.search(r'datetime="(.*?)"', page.html)[1])
    assert f"{path.stat().st_size:,} bytes" in page.text
    for row in (
        ["Program", f"mlpkit {mlpkit.__version__}"],
        ["Ignored rules", "dolby_e.dropout, ts.*"],
        ["A file fails on", "any error or warning"],
        ["Dolby E guard band", "100 to 900 µs"],
    ):
        assert row in page.rows
    rules, passed, failed, frames = next(row[1:] for row in page.rows if row[0] == "Dolby E")
    assert (int(rules) - int(passed), frames) == (int(failed), "11") and 0 < int(failed) < int(passed)


def test_verdict_and_findings_come_first_with_timecodes(damaged):
    finding = replace(damaged.findings[0], position=61.5, timecode="10:01:01:12")
    rows = Comparison("streams.0.bit_depth", "20", "20", True), Comparison("video_rate", "25", "24", False)
    span = replace(Span.of(finding, 61.5, 1, Cause.NONE), timecode=finding.timecode)
    page = Page.of_reports(
        replace(damaged, findings=(finding,), spans=(span,), expectations=rows, unchecked=("the moon",))
    )
    order = "FAIL", "Findings", "Expected and found", "What was checked", "the moon", "Wire order", "Terms"
    assert sorted(order, key=page.text.index) == list(order)
    assert ["10:01:01:12", "0:01:01.500"] in [row[:2] for row in page.rows]
    expected = [row for row in page.rows if row[0].endswith("met")]
    assert expected == [["not met", "video_rate", "25", "24"], ["met", "streams.0.bit_depth", "20", "20"]]


def test_the_timeline_puts_streams_holes_and_findings_in_their_places(damaged):
    stream = replace(damaged.streams[0], start=2.0, duration=7.0, missing=1.0)
    findings = [
        replace(damaged.findings[0], stream=index, position=at) for index, at in ((0, 5.0), (None, 1.0))
    ]
    chart = Chart(0, "Level", "dB", (0.0, 2.0, 3.0, 4.0), (Line("L", False, (1.0,) * 4, (1.0,) * 4),))
    report = replace(
        damaged,
        streams=(stream,),
        spans=[Span.of(each, each.position, 1, Cause.NONE) for each in findings],
        holes=(Hole(0, 5.0, 1.0),),
        charts=(chart,),
    )
    second = axes.WIDTH // 10
    own, of_the_file = plots.lanes(report)
    assert own.bar[:2] == (2 * second, 8 * second)
    assert own.holes == [(5 * second, second, "1 s missing at 0:00:05.000")]
    assert [each.marks[0].at for each in (own, of_the_file)] == [5 * second, second]
    starts = re.findall(r"M(\d+)", plots.plot(chart, stream, report).curves[0].path)
    assert [int(x) for x in starts] == [2 * second, 6 * second]
    assert "missing audio" in Page.of_reports(report).text


def test_a_folder_has_failures_first_and_names_what_it_passed_over(tmp_path):
    (tmp_path / "z").mkdir()
    shutil.copy(DATA / "truehd.thd", tmp_path / "a.thd")
    (tmp_path / "b.thd").write_bytes(b"".join(built_units()[:-1]))
    (tmp_path / "c.thd").touch()
    (tmp_path / "notes.txt").write_text("hello")
    shutil.copy(DATA / "truehd_damaged.thd", tmp_path / "z" / "d.thd")
    page = Page.of(tmp_path)
    assert [row[:2] for row in page.rows[1:6]] == [
        ["FAIL", os.path.join("z", "d.thd")],
        ["NOT READ", "c.thd"],
        ["PASS with warnings", "b.thd"],
        ["PASS", "a.thd"],
        ["notes.txt", "holds no supported stream"],
    ]
    assert (
        str(tmp_path) not in page.html and len(set(re.findall(r'class="badge (\w+)">PASS', page.html))) == 2
    )


def test_the_labels_that_a_page_uses_are_explained(damaged):
    terms = Page.of_reports(damaged).text.rpartition("Terms")[2]
    assert "So 0Ls is the left surround" in terms and "Pa and Pb mark" in terms and "FIFO" not in terms


def test_outside_text_stays_text():
    report = mlpkit.verify(written(mlpkit.edit, made_wav(20), {"description": "<script>&x"}))
    stream = replace(report.streams[0], track_title=HOSTILE)
    rows = (Comparison(HOSTILE, HOSTILE, HOSTILE, False),)
    report = replace(report, path=HOSTILE, streams=(stream,), others=(HOSTILE,), expectations=rows)
    page = Page.of_reports(*[report] * (MOST_IN_FULL + 1), mlpkit.Skipped(HOSTILE, HOSTILE))
    assert HOSTILE in page.text and "<script>&x" in page.text and not {"script", "img"} & set(page.tags)


def test_only_an_earlier_report_is_replaced_unasked(tmp_path):
    stream, page = shutil.copy(min(DATA.iterdir()), tmp_path), tmp_path / "page.html"
    assert [cli("verify", stream, "--html", page).exit_code for _ in range(2)] == [0, 0]
    page.write_text("precious")
    assert cli("verify", stream, "--html", page).exit_code == 3 and page.read_text() == "precious"
    with pytest.raises(mlpkit.WriteError, match="over its input"):
        mlpkit.verify(stream, html=stream, force=True)


def test_threads_write_the_same_page_and_leave_matplotlib_alone(damaged):
    with ThreadPoolExecutor(4) as threads:
        pages = list(threads.map(lambda _: Page.of_reports(damaged).html, range(4)))
    assert len({re.sub(r"<time.*</time>|<header>.*", "", html) for html in pages}) == 1
    script = "import io, sys, mlpkit; mlpkit.verify(sys.argv[1], html=io.BytesIO());"
    script += "assert 'matplotlib' not in sys.modules"
    assert subprocess.run([sys.executable, "-c", script, DATA / "dts.ts"], cwd=ROOT).returncode == 0


class Rows(SimpleNamespace):
    def __len__(self):
        return len(self.time)


def test_a_feature_film_keeps_its_peaks_and_stays_small(damaged):
    values, recorder = np.random.default_rng(1).uniform(10, 90, 180_000), Recorder()
    values[[77_777, 123_457]] = 500, 1
    for first in range(0, len(values), 7001):
        part = values[first : first + 7001]
        traces = [Trace("Peak", "dB", str(channel), part) for channel in range(8)]
        recorder.add(Rows(first=first, time=(first + np.arange(len(part))) / 25, traces=traces.copy))
    (chart,) = recorder.charts(0)
    line = chart.lines[0]
    assert BUCKETS // 2 <= len(chart.times) <= BUCKETS and (max(line.high), min(line.low)) == (500, 1)
    assert chart.times[line.high.index(500)] == pytest.approx(77_777 / 25, abs=7200 / 256)
    # Sixteen channels of PCM can hold eight streams, each with two such charts.
    streams = tuple(replace(damaged.streams[0], index=index, duration=7200.0) for index in range(8))
    charts = tuple(replace(chart, stream=index) for index in range(8)) * 2
    page = Page.of_reports(replace(damaged, streams=streams, charts=charts))
    assert page.tags.count("figure") == 17 and len(page.html) < 700_000 and "1:30:00" in page.text


def test_a_thousand_files_stay_small_and_the_last_failure_still_leads(damaged):
    passing = replace(damaged, ok=True)
    contents = Contents(
        [*(replace(passing, path=f"{n}.wav") for n in range(999)), replace(damaged, path="bad.wav")]
    )
    assert sum(bool(each.report.charts) for each in contents.files) == MOST_IN_FULL
    write_page(contents, output := io.BytesIO())
    html = output.getvalue().decode()
    assert len(html) < 1_500_000 and html.index("bad.wav") < html.index(">0.wav") < html.index("998.wav")
    assert 'id="file-1000"' in html and 'id="dolby_e.audio-crc"' in html


@posix_only
def test_a_browser_shows_the_page(tmp_path):
    page = tmp_path / "page.html"
    mlpkit.verify(shutil.copy(DATA / "dolby_e_damaged.wav", tmp_path / HOSTILE), html=page)
    shown = Page(browse(tmp_path, page))
    assert shown.text == Page(page.read_text(encoding="utf-8")).text and f"FAIL {HOSTILE}" in shown.text
    assert "svg" in shown.tags and not {"script", "img"} & set(shown.tags)


def test_loudness_is_shown_when_the_audio_was_decoded(damaged):
    measured = mlpkit.Measurement(0, 1, None, ("L", "R"), -23.04, 7.1, None, -24)
    report = replace(damaged, loudness=(measured,), options=replace(damaged.options, decode=True))
    rows = Page.of_reports(report).rows
    assert ["program 1", "-23.0 LUFS", "7.1 LU", "silent", "-24"] in rows and [
        "Audio",
        "decoded and checked",
    ] in rows
    assert ["Audio", "not decoded"] in Page.of_reports(damaged).rows


def test_a_folder_does_not_give_one_files_expected_value_as_that_of_all():
    report = mlpkit.verify(made_wav())
    reports = [
        replace(report, expectations=(Comparison("a", "20", "20", True), Comparison("b", own, own, True)))
        for own in ("10:00:00:00", "01:00:00:00")
    ]
    files = [SimpleNamespace(report=each) for each in reports]
    assert Contents.expected(SimpleNamespace(files=files)) == {
        "a": "20",
        "b": "each file's own, such as: 10:00:00:00",
    }
