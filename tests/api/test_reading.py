import io
import json
import pickle

import numpy as np
import pytest

import mlpkit
from mlpkit.api import describing
from tests.support import DATA, assert_subset, expected, flipped, sample, sample_names

STREAMS = [name for name in sample_names("truehd/*", "dolby_e/*", "dts/*") if not name.endswith(".xml")]


@pytest.mark.parametrize("name", STREAMS)
def test_every_sample_gives_its_expected_values(name):
    streams = expected(name)["streams"]
    if not streams:
        with pytest.raises(mlpkit.UnsupportedError):
            mlpkit.info(sample(name))
        return
    assert_subset(streams, mlpkit.info(sample(name)).to_json()["streams"])
    report = mlpkit.verify(sample(name))
    assert_subset(streams, report.to_json()["streams"])
    errors = {finding.frame for finding in report.findings if finding.severity == "error"}
    assert errors == set(expected(name).get("damaged_frames", []))
    if name.startswith("dolby_e/"):
        assert report.counts.get("dolby_e.guard-band", 0) == (not name.endswith(".dde"))
        assert "dropout" in name or report.counts.keys() <= {"dolby_e.guard-band"}
    if name.startswith("truehd/"):
        assert report.counts.keys() <= {"truehd.terminator", "truehd.join"}
    assert report.ok == (not errors)
    assert pickle.loads(pickle.dumps(report)) == report
    json.dumps(report.to_json(), allow_nan=False)


def test_the_page_lists_every_sample_that_has_expected_values():
    assert sorted(json.loads(sample("expected.json").read_text())) == STREAMS


@pytest.mark.parametrize("path", sorted(DATA.iterdir()), ids=lambda path: path.name)
def test_a_report_survives_pickling_and_strict_json(path):
    report = mlpkit.verify(path)
    assert pickle.loads(pickle.dumps(report)) == report
    assert json.loads(json.dumps(report.to_json(), allow_nan=False)) == report.to_json()


def test_a_source_is_a_path_bytes_or_a_file(truehd_file):
    path = truehd_file
    data = path.read_bytes()
    later = io.BytesIO(b"junk" + data)
    later.seek(4)
    with path.open("rb") as file:
        for source in (str(path), data, bytearray(data), memoryview(data), file, later):
            assert mlpkit.verify(source).findings == mlpkit.verify(path).findings
        assert not file.closed


@pytest.mark.parametrize("source", [None, 7, io.StringIO("text")])
def test_anything_else_is_refused(source):
    with pytest.raises(mlpkit.UsageError, match="source takes text, a path, bytes, a binary file open for"):
        mlpkit.info(source)


def test_a_read_that_fails_half_way():
    class Failing(io.RawIOBase):
        def readinto(self, buffer):
            raise OSError(5, "Input/output error")

    with pytest.raises(mlpkit.ReadError, match="input/output error"):
        mlpkit.verify(Failing())


def test_info_says_when_it_did_not_read_everything(truehd_file, monkeypatch):
    data = truehd_file.read_bytes() * 30
    monkeypatch.setattr(describing, "FIRST_LOOK", 2 << 20)
    start, whole = mlpkit.info(data), mlpkit.info(data, scan=True)
    assert not start.complete and whole.complete
    assert start.streams[0].frames < whole.streams[0].frames == 30 * 502


def test_open_gives_frames_and_a_table(truehd_file):
    with mlpkit.open(truehd_file) as media:
        (stream,) = media.streams
        table, frames = stream.table(), stream.frames(100, 103)
        assert stream.info.frames == len(table) == 502 and stream.codec == "truehd"
        assert table["size"].sum() == truehd_file.stat().st_size
        assert np.array_equal([frame.offset for frame in frames], table["offset"][100:103])
    with pytest.raises(mlpkit.UsageError, match="closed"):
        stream.table()


def test_dump_refuses_what_is_not_there(truehd_file):
    with pytest.raises(mlpkit.UsageError, match="only stream 0"):
        list(mlpkit.dump(truehd_file, stream=1))
    with pytest.raises(mlpkit.UsageError, match="has 502"):
        list(mlpkit.dump(truehd_file, frames=(502, None)))


def test_fail_on_and_ignore(truehd_file):
    path = truehd_file
    assert mlpkit.verify(path).ok and not mlpkit.verify(path, fail_on="warning").ok
    for pattern in ("truehd.terminator", "truehd", "*.term*"):
        assert mlpkit.verify(path, fail_on="info", ignore=[pattern]).counts == {}
    with pytest.raises(mlpkit.UsageError, match=r"did you mean truehd\.terminator"):
        mlpkit.verify(path, ignore=["truehd.terminater"])


@pytest.mark.parametrize("option", [{"fail_on": "fatal"}, {"profile": "atsc"}, {"guard_band": (9, 1)}])
def test_wrong_options(truehd_file, option):
    with pytest.raises(mlpkit.UsageError):
        mlpkit.verify(truehd_file, **option)


def test_findings_are_capped_and_counts_exact(truehd_file):
    data = truehd_file.read_bytes()
    for frame in mlpkit.dump(data, frames=(1, 301)):
        data = flipped(data, 8 * (frame.offset + len(frame.data) // 2))
    report = mlpkit.verify(data)
    assert report.counts["truehd.substream-crc"] > 250
    assert len(report.by_rule()["truehd.substream-crc"]) == 100


def test_every_public_name_exists():
    assert all(getattr(mlpkit, name) for name in mlpkit.__all__)


def test_every_rule_explains_itself():
    for rule in mlpkit.rules():
        assert rule.summary.endswith(".") and rule.explanation, rule.id


@pytest.mark.parametrize("frames", [5, "1:3", (1.5, 3), (1, 2, 3), range(0, 10, 2)], ids=repr)
def test_frames_that_are_no_range_are_wrong_usage(frames):
    with pytest.raises(mlpkit.UsageError):
        next(mlpkit.dump(DATA / "truehd.thd", frames=frames))


def test_a_rule_is_named_by_text():
    with pytest.raises(mlpkit.UsageError):
        mlpkit.rules(5)


@pytest.mark.parametrize("name", ["truehd.thd", "dolby_e.wav", "dts.ts"])
def test_every_stream_has_its_rate_and_its_channels(name):
    (stream,) = mlpkit.info(DATA / name).streams
    assert stream.sample_rate == 48000 and len(set(stream.channels)) == stream.channel_count
