import io
import re
import shutil
from html.parser import HTMLParser
from types import SimpleNamespace

import numpy as np
import pytest

import mlpkit
from mlpkit.core.stream.batches import Trace
from mlpkit.core.stream.charts import BUCKETS, Recorder
from mlpkit.report import plots
from tests.dolby_e.streams import made_wav
from tests.support import DATA, cli, written

HOSTILE = "<script>alert(1)<img src=x>"


class Page(HTMLParser):
    def __init__(self, source, **options):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        output = io.BytesIO()
        mlpkit.verify_many([source], html=output, **options)
        self.feed(output.getvalue().decode())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name.endswith(("href", "src"))]

    def handle_data(self, data):
        self.text += data


def test_one_page_has_every_format_and_needs_nothing_else():
    page = Page(DATA)
    for words in ("PASS", "FAIL", "Bit rate", "FIFO fill", "RMS", "Guard band", "Buffer fill"):
        assert words in page.text
    explanations = {rule.id: rule.explanation.replace("`", "") for rule in mlpkit.rules()}
    assert all(explanations[rule] in page.text for each in mlpkit.verify_many(DATA) for rule in each.counts)
    assert "code" in page.tags and "`" not in page.text
    assert page.tags.count("svg") >= 12 and all(link.startswith("#") for link in page.links)


def test_outside_text_stays_text(tmp_path):
    path = tmp_path / f"name{HOSTILE}"
    path.write_bytes(written(mlpkit.edit, made_wav(20), {"description": "<script>&x"}))
    page = Page(path)
    assert HOSTILE in page.text and "<script>&x" in page.text and not {"script", "img"} & set(page.tags)


def test_only_an_earlier_report_is_replaced_unasked(tmp_path):
    stream, page = shutil.copy(min(DATA.iterdir()), tmp_path), tmp_path / "page.html"
    assert [cli("verify", stream, "--html", page).exit_code for _ in range(2)] == [0, 0]
    page.write_text("precious")
    assert cli("verify", stream, "--html", page).exit_code == 3 and page.read_text() == "precious"
    with pytest.raises(mlpkit.WriteError, match="over its input"):
        mlpkit.verify(stream, html=stream, force=True)


class Rows(SimpleNamespace):
    def __len__(self):
        return len(self.time)


def test_a_feature_film_keeps_its_peaks_and_stays_small():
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
    finding = mlpkit.Finding("a", mlpkit.Severity.ERROR, 0, 1, 2, 3600.0, "")
    element = plots.svg(chart, 7200, [finding])
    # Sixteen channels of PCM can hold eight streams, each with two such charts.
    assert 16 * len(element) < 1_900_000 and re.search(plots.MARKS[mlpkit.Severity.ERROR], element)
