"""`verify --live` watches a pipe that stays open."""

import json
import os
import signal
import subprocess
import sys
import threading
import time

import numpy as np
import pytest

import mlpkit
from mlpkit.api.verify import watching
from mlpkit.files import live
from tests.audio.streams import stereo
from tests.dolby_e.streams import made_frames, pair, wav
from tests.dts import streams as dts
from tests.report.damage import damaged
from tests.support import DATA, ROOT, cli, flipped, written
from tests.systems import posix_only
from tests.verdicts.columns import COLUMNS, wrapped


def without_a_packet(data):
    start = len(data) // 188 // 2 * 188
    return data[:start] + data[start + 3 * 188 :]


FEEDS = {
    "wav": lambda: damaged([12], 500)[: 25 * 11520],
    "truehd": lambda: flipped(data := stereo(seconds=1), 8 * (len(data) // 2)),
    "ts": lambda: without_a_packet(written(mlpkit.mux, dts.core() * 94)),
}


@posix_only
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


TRANSPORT = {str(each): each for each in COLUMNS if each.suffix in (".ts", ".m2ts") and each.has_video}
STOPPING = {
    "silence in a WAV": lambda: wav(np.vstack([pair(made_frames(50)), np.zeros((4 * 48000, 2), np.uint32)])),
    "noise after a raw stream": lambda: (
        (data := stereo(seconds=2)) + np.random.default_rng(1).bytes(2 * len(data))
    ),
    **{name: lambda column=column: wrapped(column, video_seconds=30) for name, column in TRANSPORT.items()},
}


def watched(data, feeds, **options):
    """The report of a feed that is stopped before its pipe closes, and the rules that had fired by then."""
    (reading, writing), told, early = os.pipe(), [], []

    def feed():
        with open(writing, "wb", buffering=0) as pipe:
            for part in np.array_split(np.frombuffer(data, np.uint8), 30):
                pipe.write(part.tobytes())
                time.sleep(0.03)
            deadline = time.monotonic() + 20
            while options.get("expect") and not told_of_stop() and time.monotonic() < deadline:
                time.sleep(0.03)
            early.extend(each.rule for each in told)
            feeds[0].stop()

    def told_of_stop():
        return any(each.rule == "file.audio-stops" for each in told)

    (thread := threading.Thread(target=feed)).start()
    with open(reading, "rb") as pipe:
        report = mlpkit.verify(pipe, live=True, on_finding=told.append, **options)
        thread.join()
    return report, early


@pytest.fixture
def feeds(monkeypatch):
    """Those that are being watched, in a hurry."""
    made = []
    monkeypatch.setattr(watching, "Feed", lambda file: made.append(live.Feed(file)) or made[-1])
    monkeypatch.setattr(live, "PATIENCE", 0.005)
    monkeypatch.setattr(live, "FIRST_PATIENCE", 0.1)
    return made


@pytest.mark.parametrize("feed", STOPPING)
def test_audio_that_stops_is_reported_while_the_feed_goes_on(feed, feeds):
    report, early = watched(STOPPING[feed](), feeds, expect={"streams": [{"uncovered": {"max": 0}}]})
    assert early.count("file.audio-stops") == 1
    (stop,) = (each for each in report.findings if each.rule == "file.audio-stops")
    assert stop.position == pytest.approx(2, abs=0.4)
    assert report.ok == ("raw" in feed)


@pytest.mark.parametrize("feed", TRANSPORT)
def test_audio_that_goes_on_is_not(feed, feeds):
    report, _ = watched(wrapped(TRANSPORT[feed]), feeds)
    assert "file.audio-stops" not in report.counts and report.streams[0].uncovered == 0
