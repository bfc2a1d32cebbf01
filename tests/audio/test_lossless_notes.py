"""No command uses TrueHD audio that fails its lossless check, or closes up lost units, without a note."""

import io

import pytest

import mlpkit
from mlpkit.audio import passages
from mlpkit.core.stream import reader
from mlpkit.core.timecode import clock
from mlpkit.files import source as sources
from tests.audio.streams import decoded, stereo, with_changed_unit
from tests.support import DATA, cli, flipped, frames_of

NOTE = "the audio is not what was encoded"


def spoilt(data, index):
    return with_changed_unit(data, index, lambda blocks: flipped(blocks, 4 * len(blocks)))


def notes(data, about=NOTE, **options):
    return [note for note in decoded(data, **options)[0].notes if about in note]


def position(index):
    return index * 40 / 48000


@pytest.mark.parametrize("codec", ["truehd", "mlp"])
def test_decode_names_the_passage(codec, backend):
    assert notes(stereo(codec)) == []
    (note,) = notes(spoilt(stereo(codec), 20))
    assert f"check from {clock(position(16))} to {clock(position(32))};" in note


def test_every_place_is_counted_wherever_the_stream_is_divided(monkeypatch):
    data = stereo()
    for index in range(20, 400, 16):
        data = spoilt(data, index)
    count = mlpkit.verify(data, decode=True).counts["truehd.lossless-check"]
    assert count > 10
    monkeypatch.setattr(passages, "USUAL_SECONDS", 0.01)
    monkeypatch.setattr(sources, "CHUNK", 4096)
    monkeypatch.setattr(reader, "BATCH_BYTES", 1)
    (note,) = notes(data)
    assert f"in {count} places, the first from {clock(position(16))}" in note


@pytest.mark.parametrize(("first", "stop", "count"), [(0, 15, 0), (0, 17, 1), (22, 24, 1), (33, 60, 0)])
def test_a_cut_is_told_of_the_passages_that_it_touches(first, stop, count):
    assert len(notes(spoilt(stereo(), 20), start=position(first), end=position(stop))) == count


def test_only_the_presentations_that_fail_are_told(extension):
    units = list(mlpkit.dump(DATA / "truehd.thd", frames=(0, 200)))
    segment = units[150].tree.segments[3]
    segment.blocks = flipped(segment.blocks, 8 * (len(segment.blocks) // 2) + 7)
    data = b"".join(mlpkit.truehd.seal_access_unit(unit.tree) for unit in units)
    assert [len(notes(data, presentation=name)) for name in ("8ch", "16ch")] == [0, 1]


def test_the_commands_that_measure_say_it_too(tmp_path):
    path = tmp_path / "a.thd"
    path.write_bytes(spoilt(stereo(), 20))
    assert NOTE in cli("decode", path, "-q", "-o", tmp_path / "a.wav").stderr
    assert any(NOTE in note for note in mlpkit.loudness(path).notes)
    assert any(NOTE in note for note in mlpkit.edit(path, io.BytesIO(), {"dialnorm": "measured"}).notes)


def test_a_unit_lost_just_before_a_major_sync_is_named():
    frames = frames_of(stereo())
    data = stereo()[: frames[31].offset] + stereo()[frames[32].offset :]
    assert (notes(data), len(notes(data, "clocks jump"))) == ([], 1)
    assert notes(data, "clocks jump", start=position(40)) == []
    assert notes((DATA / "truehd.thd").read_bytes() * 2, "clocks jump") == []
