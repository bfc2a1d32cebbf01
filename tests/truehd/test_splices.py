"""Streams that were cut or joined between major syncs."""

import io
import random

import pytest

import mlpkit
from mlpkit.truehd import build_timestamp
from tests.support import fault, fired, frames_of, written
from tests.truehd.streams import built_units, real_units, through_ffmpeg
from tests.truehd.test_rules import findings


def test_another_encode_starts_between_major_syncs():
    path = fault("verdict/spliced_between_major_syncs.thd")
    found = mlpkit.verify(path, ignore=["truehd.terminator", "truehd.configuration-change"]).findings
    assert [(each.rule, each.severity, each.frame) for each in found] == [("truehd.splice", "error", 200)]
    units = [frame.data for frame in frames_of(path)]
    playable = written(mlpkit.extract, path, skip_damaged=True)
    assert playable == b"".join(units[:200] + units[254:])
    assert fired(playable, "error") == {}


@pytest.mark.parametrize(("end", "resume"), [(11, 12), (11, 21), (15, 17), (9, 3), (12, 10)])
def test_units_that_are_missing_or_doubled(end, resume):
    units = built_units(40)
    assert findings(b"".join(units[:end] + units[resume:])) == [("truehd.splice", end)]


def test_one_doubled_unit_is_named_as_a_repeat():
    units = built_units(40)
    assert findings(b"".join(units[:12] + units[11:])) == [("truehd.repeat", 12)]


@pytest.mark.parametrize(("end", "resume"), [(15, 16), (11, 24), (12, 8)])
def test_a_cut_that_resumes_at_a_major_sync_is_only_a_join(end, resume):
    units = built_units(40)
    assert findings(b"".join(units[:end] + units[resume:])) == [("truehd.join", end)]


def test_cuts_of_a_real_stream_whose_delay_varies():
    units, chance = real_units("fba_atmos_dimtrim.mlp"), random.Random(3)
    for _ in range(12):
        end, resume = chance.randrange(1, 150), chance.randrange(160, 380)
        found = [each for each in findings(b"".join(units[:end] + units[resume:])) if each[1] == end]
        assert ("truehd.join" if resume % 97 == 0 else "truehd.splice", end) in found
        assert "truehd.splice" not in fired(b"".join(units[:end] + units[194:]))


@pytest.mark.parametrize("chunk", [100, 257, 700])
def test_a_splice_is_found_wherever_batches_end(chunk, chunked):
    chunked(chunk)
    units = built_units(64)
    data = b"".join(units[:11] + units[13:35] + units[37:])
    assert findings(data) == [("truehd.splice", 11), ("truehd.splice", 33)]
    assert mlpkit.extract(data, io.BytesIO(), skip_damaged=True).skipped == 6


def test_a_hole_in_a_container_is_one_finding_and_is_still_skipped():
    units, drop = real_units("sample_dthd.thd"), "noise=drop=between(n\\,150\\,209)"
    data = through_ffmpeg(b"".join(units), "-c", "copy", "-bsf:a", drop, suffix=".mkv")
    assert fired(data) == {"file.hole": 1, "truehd.terminator": 1}
    assert written(mlpkit.extract, data, skip_damaged=True) == b"".join(units[:150] + units[256:])


@pytest.mark.parametrize("torn", [0, 7])
def test_extract_says_how_long_the_units_before_the_first_major_sync_last(torn):
    data = b"".join(built_units(140, majors={0, 128})[8:])[torn:]
    notes = " ".join(mlpkit.extract(data, io.BytesIO()).notes)
    assert ("99 ms" if torn else "100 ms") in notes


def test_a_capture_that_starts_between_major_syncs():
    notes = mlpkit.extract(fault("verdict/starts_between_major_syncs.thd"), io.BytesIO()).notes
    assert "83 ms" in " ".join(notes)


def test_findings_have_the_timecode_of_the_timestamp_header():
    """The first sample is 1,900 of 1,920 samples into its frame, so the splice is in the next."""
    units = built_units(40)
    data = build_timestamp("10:00:00:24", "25", 1900) + b"".join(units[:3] + units[5:])
    assert [finding.timecode for finding in mlpkit.verify(data).findings] == ["10:00:01:00"]
