"""`verify --live` watches a pipe that stays open."""

import json
import os
import signal
import subprocess
import sys
import threading

import pytest

import mlpkit
from mlpkit.files import live
from tests.audio.streams import stereo
from tests.dts import streams as dts
from tests.report.damage import damaged
from tests.support import DATA, ROOT, cli, flipped, written
from tests.systems import posix_only

pytestmark = posix_only


def without_a_packet(data):
    start = len(data) // 188 // 2 * 188
    return data[:start] + data[start + 3 * 188 :]


FEEDS = {
    "wav": lambda: damaged([12], 500)[: 25 * 11520],
    "truehd": lambda: flipped(data := stereo(seconds=1), 8 * (len(data) // 2)),
    "ts": lambda: without_a_packet(written(mlpkit.mux, dts.core() * 94)),
}


@pytest.mark.parametrize(
    ("feed", "number"), [("wav", signal.SIGINT), ("truehd", signal.SIGTERM), ("ts", signal.SIGINT)]
)
def test_a_finding_comes_while_the_pipe_is_open_and_the_verdict_at_a_signal(feed, number):
    command = sys.executable, "-m", "mlpkit", "verify", "-", "--live", "--json"
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT) as process:
        guard = threading.Timer(60, process.kill)
        guard.start()
        process.stdin.write(FEEDS[feed]())
        process.stdin.flush()
        while (line := json.loads(process.stdout.readline()))["finding"]["severity"] != "error":
            pass
        assert (line["schema"], line["path"]) == (1, "-") and line["finding"]["position"] == pytest.approx(
            0.5, abs=0.1
        )
        process.send_signal(number)
        report = json.loads(process.stdout.readlines()[-1])
        guard.cancel()
        assert process.wait() == 1
    # Where the watch happened to stop is no fault of the feed.
    assert not report["ok"] and all(
        abs(each["position"] - 0.5) < 0.1 for each in report["findings"] if each["severity"] == "error"
    )
    assert "was stopped" in report["unchecked"][0]


@pytest.mark.parametrize("feed", FEEDS)
def test_a_feed_that_trickles_gives_the_report_of_its_file(feed, monkeypatch):
    monkeypatch.setattr(live, "PATIENCE", 0.0005)
    monkeypatch.setattr(live, "FIRST_PATIENCE", 0.0005)
    data, (reading, writing), told = FEEDS[feed](), os.pipe(), []

    def trickle():
        with open(writing, "wb", buffering=0) as pipe:
            for start in range(0, len(data), 1316):
                pipe.write(data[start : start + 1316])

    threading.Thread(target=trickle).start()
    with open(reading, "rb") as pipe:
        report = mlpkit.verify(pipe, live=True, on_finding=told.append)
    whole = mlpkit.verify(data)
    assert all(report.to_json()[key] == whole.to_json()[key] for key in ("findings", "streams", "spans"))
    assert sorted(told, key=repr) == sorted(report.findings, key=repr)


def test_only_one_source_can_be_watched():
    assert cli("verify", DATA, "--live").exit_code == 2
