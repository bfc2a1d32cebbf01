"""One specification signs off a delivery in every container, and mends it."""

import io
import json

import pytest
import yaml

import mlpkit
from tests.expectations.deliveries import CONTAINERS, PROGRAMME, PROGRAMME_START, delivery, specification
from tests.support import cli, ffmpeg

pytestmark = pytest.mark.parametrize("container", CONTAINERS)
MENDABLE = {"dialnorm": -2, "guard": 70, "timecode": "01:00:00:00"}


def missed(container, **spoilt):
    report = mlpkit.verify(delivery(container, **spoilt), expect=specification(container))
    assert report.ok == all(row.ok for row in report.expectations), report.findings
    return [row.key for row in report.expectations if not row.ok]


def test_a_good_delivery_passes(container):
    report = mlpkit.verify(delivery(container), expect=specification(container))
    assert report.ok and not report.findings
    assert [each.holds for each in report.channels] == ["pcm", "pcm", "dolby_e", "dolby_e"]
    assert report.loudness[-1].integrated == pytest.approx(-23, abs=0.1)


@pytest.mark.parametrize(
    ("spoilt", "keys"),
    [
        ({"level": -19}, ["channels.1-2.loudness", "channels.1-2.true_peak"]),
        ({"exponent": 12}, ["loudness of stream 0, program 0", "loudness of stream 0, program 1"]),
        ({"dialnorm": -2}, ["streams.0.programs.0.dialnorm", "streams.0.programs.1.dialnorm"]),
        ({"guard": 70}, ["streams.0.guard_band"]),
        ({"programme": PROGRAMME - 1}, ["streams.0.measure"]),
    ],
    ids=str,
)
def test_a_spoilt_one_fails_for_its_reason(container, spoilt, keys):
    assert missed(container, **spoilt) == keys


def test_swapped_pairs(container):
    keys = missed(container, is_swapped=True)
    assert {"channels.1-2.holds", "channels.3-4.holds", "streams.0.file_channels"} <= set(keys)


def test_without_measure_the_line_up_counts(container):
    whole = {key: value for key, value in specification(container).items() if key != "measure"}
    assert not mlpkit.verify(delivery(container), expect=whole).ok
    assert mlpkit.verify(delivery(container), expect=whole, measure_from=1).ok


def others_of(path):
    """Hashes of the video's packets, and of the PCM."""
    inputs = "-i", path
    return (
        ffmpeg(*inputs, "-map", "0:v", "-c", "copy", "-f", "md5", "-"),
        ffmpeg(*inputs, "-map", "0:a:0", "-af", "pan=mono|c0=c0", "-c:a", "pcm_s32le", "-f", "md5", "-"),
    )


def test_one_edit_mends_it_and_leaves_the_rest(container, tmp_path):
    spoilt, mended, expect = (tmp_path / name for name in (f"a{CONTAINERS[container][0]}", "b", "c.yaml"))
    spoilt.write_bytes(delivery(container, **MENDABLE))
    expect.write_text(yaml.safe_dump(specification(container)))
    done = cli("edit", spoilt, "-o", mended, "--expect", expect, "--json")
    result = json.loads(done.stdout)
    assert (done.exit_code, result["unmended"], len(result["changes"])) == (0, [], len(MENDABLE) + 1)
    assert "channels 3/4, program 1: dialnorm: changed from -2 to" in " ".join(result["changes"])
    assert cli("verify", mended, "--expect", expect).exit_code == 0
    assert others_of(mended) == others_of(spoilt)


def test_what_cannot_be_mended_is_named(container):
    spoilt, output = delivery(container, level=-19, dialnorm=-2), io.BytesIO()
    result = mlpkit.edit(spoilt, output, expect=specification(container))
    assert not result.ok and [each.split(":")[:2] for each in result.unmended] == [
        ["channels 1-2", " loudness"],
        ["channels 1-2", " true peak"],
    ]
    assert len(result.changes) == 2 and len(output.getvalue()) == len(spoilt)


def test_a_wrong_timecode_does_not_leave_the_line_up_in_the_dialnorm(container):
    """A transport stream is measured from a timecode of the stream's own, which the edit changes."""
    output = io.BytesIO()
    result = mlpkit.edit(
        delivery(container, timecode=PROGRAMME_START), output, expect=specification(container)
    )
    assert result.ok and [each.split(": ")[1] for each in result.changes] == ["timecode"]
    assert mlpkit.info(output.getvalue()).streams == mlpkit.info(delivery(container)).streams


def test_a_stream_is_headed_by_its_own_tracks(container):
    assert "tracks 1" not in mlpkit.info(delivery(container)).streams[0].headline()


def test_a_code_is_found_by_the_name_that_was_asked_for(container):
    rows = mlpkit.verify(delivery(container), expect=specification(container)).expectations
    assert next(row.found for row in rows if row.key == "streams.0.program_config") == "5.1+2"
