"""Edits in Matroska change the stream's bytes and the checksums over them, and nothing else."""

import io
import zlib

import pytest

import mlpkit
from tests.carriers.ebml import (
    Reading,
    block,
    cluster,
    compression,
    encodings,
    entry,
    matroska,
    pcm_entry,
    tracks,
)
from tests.carriers.unwrapping import channel, dolby_e
from tests.dolby_e.streams import made_wav
from tests.support import DATA, ffmpeg, fired, frames_of, tool, written
from tests.truehd.streams import atmos_slice

QUIETER = {"dialnorm": -20}


def nested(stream, *more, store=bytes):
    """With a checksum in the Segment, in each Cluster and in each BlockGroup."""
    units = [store(frame.data) for frame in frames_of(stream)]
    groups = [block(round(index / 1.2), unit, group=True, crc=True) for index, unit in enumerate(units)]
    clusters = [cluster(0, *groups[first : first + 100], crc=True) for first in range(0, len(groups), 100)]
    return matroska(tracks(entry("A_TRUEHD", *more)), *clusters, crc=True)


def mono_tracks(wav):
    samples = wav.partition(b"data")[2][4:]
    sides = [b"".join(samples[at : at + 3] for at in range(side, len(samples), 6)) for side in (0, 3)]
    blocks = [
        block(at // 144, side[at : at + 1440], track=number)
        for at in range(0, len(sides[0]), 1440)
        for number, side in enumerate(sides, 1)
    ]
    return matroska(tracks(pcm_entry(1), pcm_entry(1, number=2)), cluster(0, *blocks, crc=True))


def test_an_edit_equals_the_file_built_from_the_edited_stream():
    stream = atmos_slice()
    assert written(mlpkit.edit, nested(stream), QUIETER) == nested(written(mlpkit.edit, stream, QUIETER))


@pytest.mark.parametrize("settings", [QUIETER, {"timecode": "02:00:00:00"}, {"guard_band": 20}], ids=str)
def test_so_it_does_on_mono_tracks(settings):
    wav = made_wav(4)
    assert written(mlpkit.edit, mono_tracks(wav), settings) == mono_tracks(
        written(mlpkit.edit, wav, settings)
    )


def test_a_wrong_checksum_stays_wrong_and_the_old_value_restores_the_file():
    data = nested(written(mlpkit.edit, atmos_slice(), {"dialnorm": -27}))
    data = data.replace(b"\x9b\x81\x01", b"\x9b\x81\x02", 1)
    edited = written(mlpkit.edit, data, QUIETER)
    assert len(Reading(data).faults) == 1 and Reading(edited).faults == Reading(data).faults
    assert edited != data == written(mlpkit.edit, edited, {"dialnorm": -27})


def stripped(wav, count):
    """One block for each frame, without the first bytes, which they share."""
    samples = wav.partition(b"data")[2][4:]
    blocks = [block(at // 288, samples[at + count : at + 11520]) for at in range(0, len(samples), 11520)]
    listed = tracks(pcm_entry(2, 24, encodings(compression(3, samples[:count]))))
    return matroska(listed, cluster(0, *blocks, crc=True))


def test_stripped_headers_shift_the_edit_and_cannot_be_changed():
    wav = made_wav(4)
    assert written(mlpkit.edit, stripped(wav, 99), QUIETER) == stripped(
        written(mlpkit.edit, wav, QUIETER), 99
    )
    with pytest.raises(mlpkit.UsageError, match="stores once for all frames"):
        written(mlpkit.edit, stripped(wav, 99), {"guard_band": 5})


def test_a_compressed_track_is_refused_with_a_command_that_works(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "FILE").write_bytes(nested(atmos_slice(), encodings(compression(0)), store=zlib.compress))
    with pytest.raises(mlpkit.UsageError, match="compressed with zlib") as refusal:
        mlpkit.edit("FILE", "out.mkv", QUIETER)
    assert [path.name for path in tmp_path.iterdir()] == ["FILE"]
    tool(*str(refusal.value).split("`")[1].split())
    assert mlpkit.edit("plain.mkv", "out.mkv", QUIETER).changed


def test_a_change_of_size_is_refused():
    output = io.BytesIO()
    with pytest.raises(mlpkit.UsageError, match="extract"):
        mlpkit.edit(nested(atmos_slice()), output, {"atmos": "off"})
    assert not output.getvalue()


@pytest.mark.parametrize("name", ["truehd.thd", "dolby_e.wav"])
def test_other_programs_accept_the_edited_file(name, tmp_path):
    before, after = tmp_path / "before.mkv", tmp_path / "after.mkv"
    video = "-f", "lavfi", "-i", "testsrc=size=32x32:rate=25:d=0.4", "-c:v", "mpeg2video"
    ffmpeg("-i", DATA / name, *video, "-c:a", "copy", before)
    assert mlpkit.edit(before, after, QUIETER).changed and fired(after) == fired(before)
    pictures = "-map", "0:v", "-c", "copy", "-f", "framecrc", "-"
    assert ffmpeg("-xerror", "-i", after, *pictures) == ffmpeg("-i", before, *pictures)
    assert b"CRC_Error" not in tool("mediainfo", "--ParseSpeed=1", "--Full", after)
    assert not tool("mkvmerge", "-q", "-o", tmp_path / "again.mkv", after)
    wanted = written(mlpkit.extract, written(mlpkit.edit, DATA / name, QUIETER))
    assert written(mlpkit.extract, tmp_path / "again.mkv") == wanted


@pytest.mark.parametrize("channels", [1, 2], ids=["mono tracks", "stereo"])
def test_compressed_pcm_is_refused_with_the_remedy(channels):
    stored = [dolby_e()] if channels == 2 else [channel(dolby_e(), index) for index in range(2)]
    numbered = list(enumerate(stored, 1))
    entries = (pcm_entry(channels, 24, encodings(compression(0)), number=number) for number, _ in numbered)
    blocks = (block(0, zlib.compress(data), track=number) for number, data in numbered)
    with pytest.raises(
        mlpkit.UsageError, match="compressed with zlib; store the track in full with `mkvmerge"
    ):
        written(mlpkit.edit, matroska(tracks(*entries), cluster(0, *blocks)), {"dialnorm": -20})
