"""The benchmark's tables, without timing anything."""

from pathlib import Path

from tools import benchmark
from tools.speed.jobs import Job
from tools.speed.timing import Bench, Measure


def test_a_miss_is_marked_and_a_ratio_follows_from_the_printed_times(monkeypatch):
    found = [Measure(0.504, 0.6, 100), Measure(1.496, 1, 9), Measure(0.1, 0, 1)]
    monkeypatch.setattr(Bench, "compare", lambda *_: found)
    jobs = [Job("job", lambda: Path(__file__), ("verify",), ("peer",), target) for target in (3, 3.1)]
    _, met, missed = benchmark.against_peers(Bench(1, Path("unused")), jobs)
    assert met[2:9] == ("0.50 s", "0.60 s", "100 MB, **missed 100**", "peer", "1.50 s", "3.00", "3")
    assert missed[8] == "3.1, **missed**"


def test_each_table_replaces_its_own_in_the_page():
    page = benchmark.PAGE.read_text("utf-8")
    for name in "deliveries", "streams", "decoding", "variants", "tenfold", "fallbacks":
        once = benchmark.with_table(page, name, "| old |\n|---|\n")
        assert benchmark.with_table(once, name, "| new |\n") == once.replace("| old |\n|---|\n", "| new |\n")
