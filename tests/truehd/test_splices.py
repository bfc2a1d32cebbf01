"""Streams that were cut or joined between major syncs."""

import io
import random

import pytest

import mlpkit
from tests.support import fault, fired, frames_of, written
from tests.truehd.streams import built_units, real_units
from tests.truehd.test_rules import findings


def test_another_encode_starts_between_major_syncs():
    path = fault("verdict/spliced_between_major_syncs.thd")
    found = mlpkit.verify(path, ignore=["truehd.terminator", "truehd.configuration-change"]).findings
    assert [(each.rule, each.severity, each.frame) for each in found] == [("truehd.splice", "error", 200)]
    units = [frame.data for frame in frames_of(path)]
    playable = written(mlpkit.extract, path, skip_damaged=True)
    assert playable == b"".join(units[:200] + units[254:])
    assert fired(playable, "error") == {}


@pytest.mark.parametrize(("end", "resume"), [(11, 12), (11, 21), (15, 17), (9, 3), (12, 11)])
def test_units_that_are_missing_or_doubled(end, resume):
    units = built_units(40)
    assert findings(b"".join(units[:end] + units[resume:])) == [("truehd.splice", end)]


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
