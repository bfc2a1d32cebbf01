"""The summary, the CSV, the page and `dump`."""

import io
import json
import re
from functools import cache

import pytest

import mlpkit
from tests.objects.payloads import INACTIVE, block, frame, in_every_unit, simple, stream
from tests.support import DATA, cli, frames_of
from tests.truehd.streams import built


@cache
def flight():
    """Eight updates, five units apart. Object 1 moves in two, 2 stays overhead, and 3 returns elsewhere."""
    frames = {}
    for index, x in enumerate([0, 0, 31, 62, 62, 62, 62, 62]):
        third = block(0, 62) if index < 2 else INACTIVE if index < 6 else block(62, 62, gain=-6, size=31)
        frames[5 * index] = frame(simple(block(x), block(31, 31, 15), third, ramp=200))
    return stream(frames, 40)


def test_the_summary():
    result = mlpkit.objects(flight())
    assert (result.bed, result.dynamic, result.moving, result.above, result.updates) == (("LFE",), 3, 1, 1, 8)
    assert (result.moving_share, result.above_share) == (0.25, 8 / 20)
    assert [(each.moving_share, each.above_share, each.place) for each in result.objects[:2]] == [
        (0.25, 0, None),
        (0, 1, (0.5, 0.5, 1)),
    ]


def test_overlapping_ramps_count_once_and_end_with_the_stream():
    result = mlpkit.objects(in_every_unit([simple(block(x), block(62 - x)) for x in range(10)]))
    assert [result.moving_share, *(each.moving_share for each in result.objects)] == [0.9] * 3


def test_no_result_depends_on_how_much_is_gathered(monkeypatch):
    data = flight() * 30
    whole = mlpkit.objects(data)
    monkeypatch.setattr("mlpkit.truehd.objects.reader.GATHERED_BYTES", 1)
    monkeypatch.setattr("mlpkit.core.stream.reader.BATCH_BYTES", 0)
    monkeypatch.setattr("mlpkit.carriers.base.CHUNK", 9001)
    parts = mlpkit.objects(data)
    assert parts.to_json() == whole.to_json() and whole.updates == 240
    assert parts.table()["x"].tolist() == whole.table()["x"].tolist()


def test_text_json_and_csv():
    text = " ".join(cli("objects", "-", input=flight()).stdout.split())
    assert "Moving 1, with movement for 25% of the time" in text and "2 never 100% 0.50, 0.50, 1.00" in text
    printed = json.loads(cli("objects", "-", "--json", input=flight()).stdout)
    assert list(printed)[:7] == ["schema", "path", "stream", "bed", "dynamic", "moving", "updates"]
    lines = cli("objects", "-", "--csv", input=flight()).stdout.splitlines()
    assert (len(lines), lines[0], lines[9]) == (
        25,
        "time,object,x,y,z,gain,size",
        "0.008333,3,0.5,0.5,0,-inf,0",
    )
    assert lines[-1] == "0.029167,3,1,1,0,-6,1"
    assert cli("objects", "-", "--csv", "--json", input=flight()).exit_code == 2


def test_the_page_draws_each_place_and_leaves_the_input_alone(tmp_path):
    (source := tmp_path / "a&b.thd").write_bytes(flight())
    assert cli("objects", source, "--html", tmp_path / "page.html").exit_code == 0
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    above, _, side = page.partition("From the side")
    dots = r'<circle class="(\w+)" cx="([\d.]+)%" cy="([\d.]+)%"'
    assert ("high", "50.0", "50.0") in re.findall(dots, above) and len(re.findall(dots, above)) == 6
    assert re.findall(dots, side) == [
        ("low", "0.0", "100.0"),
        ("low", "100.0", "100.0"),
        ("high", "50.0", "0.0"),
    ]
    assert "a&amp;b.thd" in page
    assert cli("objects", source, "--html", source, "--force").exit_code == 3
    assert source.read_bytes() == flight()


def test_a_stream_without_atmos_is_refused_and_one_that_gains_it_is_not():
    with pytest.raises(mlpkit.UnsupportedError, match="no TrueHD stream with Dolby Atmos"):
        mlpkit.objects(DATA / "dolby_e.wav", csv=(output := io.BytesIO()))
    with pytest.raises(mlpkit.UsageError, match="stream 0 has no Dolby Atmos"):
        mlpkit.objects(built(), stream=0)
    assert not output.getvalue()
    assert mlpkit.objects(built() + flight()).table()["frame"][0] == 20


def test_rows_are_kept_only_if_wanted():
    with pytest.raises(mlpkit.UsageError, match="table=True"):
        mlpkit.objects(flight(), table=False).table()


def test_dump_shows_each_field_at_its_bit():
    unit = frames_of(flight())[30]
    fields = {each.path.removeprefix("extra_data.evolution."): each for each in unit.fields()}
    third = "frame.payloads[0].objects.elements[0].objects.blocks[3].info."
    assert [fields[third + name].meaning for name in ("x", "gain")] == ["1.000", "-6 dB"]
    text = "".join(f"{byte:08b}" for byte in unit.data)
    inner = [each for path, each in fields.items() if path.startswith("frame")]
    assert (
        all(int(text[each.bit : each.bit + each.bits], 2) == each.raw for each in inner) and len(inner) > 50
    )
