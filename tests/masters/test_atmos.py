"""Atmos as DAMF and as ADM."""

import hashlib
import json
import os
import struct
from functools import cache

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers.wav import writer
from mlpkit.truehd.objects import scene
from tests.audio.streams import chunks, decoded, stereo
from tests.carriers import discs
from tests.masters import reading
from tests.masters.reading import blocks, events, place, samples_of, seconds
from tests.objects import payloads
from tests.objects.payloads import bits, block, element, simple
from tests.support import DATA, cli, ffmpeg, flipped, frames_of, sample
from tests.timeline.remuxing import remuxed, without
from tools.encoder import atmos

pytestmark = pytest.mark.usefixtures("extension")
EXAMPLE = DATA / "truehd.thd"
WITH_OBJECTS = "atmos/Test_H264_Atmos.m2ts", "truehd/fba_atmos_dimtrim.mlp", "truehd/sample_dthd.thd"
BED_ONLY = "truehd/fba_atmos_cbi.mlp"
# Of the example's object that circles the room: its id, its number from 0, and the samples between updates.
CIRCLING_ID, CIRCLING, STEP = 17, 7, atmos.METADATA_SAMPLES
# For each loudspeaker of 7.1 in WAV order, where ear has it.
EAR_ORDER = [0, 1, 2, 3, 6, 7, 4, 5]


@pytest.fixture
def master(tmp_path):
    return tmp_path / "film.atmos"


@pytest.fixture
def with_payloads(monkeypatch):
    """Makes a stream that can be decoded, of eight objects. Each update has the payload given for it."""

    def make(*given):
        frames = iter(map(payloads.frame, given))

        def extra_data(places, ramp):
            frame = next(frames)
            return len(frame).to_bytes(2, "big") + frame

        monkeypatch.setattr(atmos, "extra_data", extra_data)
        return atmos.encode([atmos.Object(atmos.tone(-20, 440, STEP * len(given)), lambda _: (0, 0, 0))]).data

    return make


def last_is(last, **options):
    return simple(*[block()] * 7, last, **{"ramp": STEP} | options)


def detailed(priority="1", distance="0", zone=0, elevation=1, size="00", screen="0", snap=0):
    where = payloads.place_bits(31, 31, 0) + distance
    return "0" + "00" + priority + where + bits((3, zone), (1, elevation)) + size + screen + f"{snap}0"


@pytest.mark.parametrize("name", WITH_OBJECTS)
def test_damf_equals_that_of_truehdd(name, master):
    theirs = sample(f"atmos/damf/{os.path.basename(name).rpartition('.')[0]}.atmos")
    result = mlpkit.decode(sample(name), master)
    assert events(master) == events(theirs) and not [each for each in result.notes if "left out" in each]
    for key in "type", "simplified", "scBedConfiguration", "bedInstances", "objects":
        assert reading.presentation(master)[key] == reading.presentation(theirs)[key]
    digest = json.loads(sample("pcm.json").read_text())["real"][name]["presentations"]["3"]
    assert (
        digest["truehdd"] == "equal" and hashlib.md5(reading.damf_audio(master)).hexdigest() == digest["md5"]
    )


def test_a_bed_alone_is_stored_in_the_order_of_its_ids(master):
    result = mlpkit.decode(sample(BED_ONLY), master)
    digest = json.loads(sample("pcm.json").read_text())["real"][BED_ONLY]["presentations"]["3"]
    assert hashlib.md5(reading.damf_audio(master)).hexdigest() == digest["md5"]
    ids = [each["ID"] for each in reading.presentation(master)["bedInstances"][0]["channels"]]
    assert ids == [*range(8), 130, 131, 8, 9, 132, 133, 134, 135]
    assert sorted(each["ID"] for each in events(master)) == sorted(ids)
    assert result.channels[4:8] == ("Ls", "Rs", "Lb", "Rb")


def with_own_noise(path, stop):
    """Puts noise on each channel of an ADM file, so that one that is silent shows where it goes as well."""
    wav, shape = path.read_bytes(), samples_of(path).shape
    noise = np.random.default_rng(0).integers(-1 << 18, 1 << 18, shape).astype("<i4")
    size = len(chunks(wav)[b"data"])
    head = wav[: len(wav) - size - size % 2]
    path.write_bytes(head + noise.view(np.uint8).reshape(-1, 4)[:, :3].tobytes() + bytes(size % 2))
    return noise[:stop]


@pytest.mark.parametrize(("name", "sounding"), [*zip(WITH_OBJECTS, (12, 12, 15), strict=True), (BED_ONLY, 1)])
def test_ear_puts_each_object_where_the_streams_own_mix_does(name, sounding, tmp_path):
    # In one sample the objects move at 15,360.
    path, stop = tmp_path / "adm.wav", 15000 if "dimtrim" in name else None
    mlpkit.decode(sample(name), path, adm=True)
    assert reading.mediainfo(path)[0]["extra"]["Metadata_Format"].startswith("ADM")
    objects, own = samples_of(path)[:stop], samples_of(decoded(sample(name), presentation="8ch")[1])[:stop]
    noise = with_own_noise(path, stop)
    by_ear = np.linalg.lstsq(noise, reading.rendered(path, "0+7+0")[:stop, EAR_ORDER], rcond=None)[0]
    by_stream = np.linalg.lstsq(objects, own, rcond=None)[0]
    heard = np.flatnonzero(objects.any(axis=0))
    assert len(heard) == sounding
    for k in heard:
        theirs, ours = np.abs(by_stream[k]), np.abs(by_ear[k])
        assert ours.argmax() == theirs.argmax() and (ours[theirs > 0.5] > 0.5).all(), k


def test_ear_follows_a_moving_object_round_the_room(tmp_path):
    mlpkit.decode(EXAMPLE, path := tmp_path / "adm.wav", adm=True)
    heard, tone = (
        reading.rendered(path, "4+7+0").astype(float),
        samples_of(path)[:, 1 + CIRCLING].astype(float),
    )

    def loudest(at):
        part = slice(round(at * 48000), round(at * 48000) + 2400)
        return int(np.argmax(tone[part] @ heard[part]))

    # Centre, right side, and the upper rear pair as it passes from right to left.
    assert [loudest(at) for at in (0.02, 0.62, 1.3, 1.65)] == [2, 5, 11, 10]
    assert reading.mediainfo(path)[0]["extra"]["NumberOfObjects"] == "12"


def test_both_masters_have_the_audio_and_the_places_of_the_stream(master):
    plain, rows = decoded(EXAMPLE, presentation="16ch")[1], mlpkit.objects(EXAMPLE).table()
    rows = rows[rows["object"] == 1 + CIRCLING]
    mlpkit.decode(EXAMPLE, master)
    result, adm = decoded(EXAMPLE, adm=True)
    assert reading.damf_audio(master) == chunks(adm)[b"data"] == chunks(plain)[b"data"]
    assert reading.presentation(master)["offset"] == 3600 and result.notes == ()
    places = np.column_stack([2 * rows["x"] - 1, 1 - 2 * rows["y"], rows["z"]])
    wanted = dict(zip(np.rint(rows["time"] * 48000).tolist(), places.tolist(), strict=True))
    moves, every = events(master, CIRCLING_ID), blocks(adm, CIRCLING)
    assert len(moves) == len(every) > 100
    ends = [*(seconds(each.get("rtime")) for each in every[1:]), result.duration]
    for event, each, end in zip(moves, every, ends, strict=True):
        assert event["pos"] == wanted[event["samplePos"]] == pytest.approx(place(each), abs=1e-6)
        assert round(seconds(each.get("rtime")) * 48000) == event["samplePos"]
        assert seconds(each.get("rtime")) + seconds(each.get("duration")) == pytest.approx(end, abs=6e-6)
    assert len(blocks(adm, 0)) == len([each for each in events(master, 10) if "pos" in each]) == 1


def test_the_result_does_not_depend_on_how_much_is_gathered(monkeypatch):
    whole = decoded(EXAMPLE, adm=True, start=1.01, end=2.5)[1]
    monkeypatch.setattr(scene, "DUE_BYTES", 1)
    assert decoded(EXAMPLE, adm=True, start=1.01, end=2.5)[1] == whole


def test_a_cut_starts_an_object_where_it_has_got_to(with_payloads, master):
    data = with_payloads(last_is(block(0)), last_is(block(62)), last_is(block(0, 62)), last_is(block(9)))
    result = mlpkit.decode(data, master, start=1.25 * STEP / 48000, end=3 * STEP / 48000)
    found = [(each["samplePos"], each["pos"], each["rampLength"]) for each in events(master, 17)]
    assert found == [(0, [-0.5, 1, 0], 0), (1, [1, 1, 0], 959), (960, [-1, -1, 0], STEP)]
    assert result.samples == 1.75 * STEP


@cache
def units():
    return [each.data for each in frames_of(EXAMPLE)][:1000]


def circling(path):
    return {each["samplePos"]: each["pos"] for each in events(path, CIRCLING_ID) if "pos" in each}


def test_damage_and_joins_move_no_update(master):
    whole = b"".join(units())
    mlpkit.decode(whole, master)
    clean = circling(master)
    damaged = flipped(whole, 8 * (len(b"".join(units()[:320])) + 1) + 400)
    result = mlpkit.decode(damaged, master, force=True)
    assert result.samples == 40000 and result.silence_count == 1
    assert circling(master) == {at: each for at, each in clean.items() if at != 320 * 40}
    assert [each for each in result.notes if "damaged or malformed" in each and "1 place" in each]
    mlpkit.decode(whole + whole, master, force=True)
    assert circling(master) == clean | {at + 40000: each for at, each in clean.items()}


def test_the_first_stream_with_atmos_is_taken_and_a_hole_keeps_its_time(master, tmp_path):
    (tmp_path / "a.thd").write_bytes(stereo(seconds=0.9))
    (tmp_path / "b.thd").write_bytes(b"".join(units()))
    inputs = "-i", tmp_path / "a.thd", "-i", tmp_path / "b.thd", "-f", "lavfi", "-i", "color=s=32x32:d=1"
    ffmpeg(
        *inputs,
        "-map",
        2,
        "-map",
        0,
        "-map",
        1,
        "-c:v",
        "mpeg2video",
        "-c:a",
        "copy",
        "-strict",
        -2,
        film := tmp_path / "film.mkv",
    )
    assert mlpkit.decode(film, master).stream == 1
    clean = circling(master)
    result = mlpkit.decode(remuxed(film.read_bytes(), ".mkv", without(0.2, 0.3, track=1)), master, force=True)
    assert result.silences[0].reason == "missing" and abs(result.samples - 40000) <= 40
    late, late_before = ([at for at in each if at > 15000] for each in (circling(master), clean))
    assert late == pytest.approx(late_before, abs=40)


def test_a_playlist_gives_the_master_of_its_title(master, tmp_path):
    whole = b"".join(units())
    playlist = discs.write_disc(tmp_path, *discs.cut_into_clips(discs.units_of(whole), [7, 8]))
    mlpkit.decode(whole, master)
    audio, moves = reading.damf_audio(master), circling(master)
    result = mlpkit.decode(playlist, master, force=True)
    assert reading.damf_audio(master) == audio[: 36 * result.samples] and result.duration > 0.6
    assert circling(master) == {at: each for at, each in moves.items() if at < result.samples}


def test_atmos_after_a_logo_is_reached_with_a_cut(master):
    whole = b"".join(units())
    mlpkit.decode(whole, master)
    moves, data = circling(master), stereo(seconds=0.2) + whole
    with pytest.raises(mlpkit.UsageError, match="no 16ch presentation"):
        mlpkit.decode(data, master, force=True)
    assert mlpkit.decode(data, master, start=0.2, force=True).samples == 40000 and circling(master) == moves


def test_gains_sizes_zones_and_snap_reach_both(with_payloads, master, tmp_path):
    data = with_payloads(
        last_is(block(gain=-6, size=31)),
        last_is(payloads.INACTIVE),
        last_is(detailed(priority="010000", zone=3, elevation=0, snap=1, screen="101100")),
    )
    assert mlpkit.decode(data, master).notes == ()
    first, second, third = events(master, 17)
    assert (first["gain"], first["size"], second["active"], second["gain"]) == (-6, 1, False, "-inf")
    wanted = {
        "importance": 0.5,
        "zones": "center back",
        "elevation": False,
        "snap": True,
        "screenFactor": 0.5,
    }
    assert wanted.items() <= third.items()
    notes = mlpkit.decode(data, path := tmp_path / "adm.wav", adm=True).notes
    first, second, third = blocks(path, 7)
    assert (
        float(first.findtext("gain")) == pytest.approx(10 ** (-6 / 20))
        and float(first.findtext("depth")) == 1
    )
    assert float(second.findtext("gain")) == 0 and third.findtext("channelLock") == "1"
    assert [each.text for each in third.iter("zone")] == ["ZM3L", "ZM3Lss", "ZM3R", "ZM3Rss", "ZB", "ZT"]
    assert len(notes) == 2 and "priority" in notes[0] and "screen" in notes[1]
    heard = reading.rendered(path, "4+7+0")
    assert heard[: STEP - 300].any() and not heard[-200:, [0, 1, 4, 5, 8, 9, 10, 11]].any()


def test_a_later_block_keeps_what_it_does_not_send(with_payloads, master):
    kept, moved = (
        "0" + "10" + "10" + "0",
        "0" + "10" + "11" + "0001" + "0" + payloads.place_bits(62, 0, 0) + "010",
    )
    body = payloads.timing((0, 512), (20, 512)) + payloads.LFE_BLOCK + "0100"
    body += (block() + kept) * 7 + detailed(priority="010000", zone=1) + moved
    mlpkit.decode(with_payloads(payloads.payload(9, element(1, body))), master)
    first, second = events(master, 17)
    assert (first["zones"], first["importance"]) == ("no back", 0.5)
    assert second == {"ID": 17, "samplePos": 640, "pos": [1, 1, 0], "snap": True}


@pytest.mark.parametrize(
    ("payload", "words"),
    [
        (last_is(detailed(distance="11")), "distance"),
        (last_is(detailed(zone=7)), "reserved code"),
        (last_is(detailed(screen="111111")), "depth factor"),
        (last_is(block(size=(1, 2, 3))), "three sizes"),
        (last_is(block(), more=[element(3, "1")]), "headphone"),
        (last_is(block(), more=[element(2, "01" + "00" + "10" + "1" * 9 + "0")]), "trims"),
        (last_is(block(), more=[element(5, "1" + "0" * 7 + "10001" + "0")]), "divergence"),
        (simple(block()), "another bed or number of objects"),
        (b"\xff" * 9, "malformed"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_left_out_is_named(payload, words, with_payloads, master):
    notes = mlpkit.decode(with_payloads(last_is(block()), payload), master).notes
    assert [each for each in notes if words in each and "(in 1 place, from 0:00:00.027)" in each]


def test_an_interrupted_ramp_is_named_and_fits_its_block(with_payloads):
    result, adm = decoded(with_payloads(*(last_is(block(x), ramp=1536) for x in (0, 9, 18))), adm=True)
    middle = blocks(adm, 7)[1]
    assert float(middle.find("jumpPosition").get("interpolationLength")) == seconds(middle.get("duration"))
    assert "ramp" in result.notes[0]


@pytest.mark.parametrize("name", ["film.atmos", "film.wav"])
def test_objects_without_metadata_are_not_placed_by_guess(name, with_payloads, tmp_path):
    with pytest.raises(mlpkit.ReadError, match="no metadata that places them"):
        mlpkit.decode(with_payloads(b"\xff" * 9), tmp_path / name, adm=name.endswith("wav"))
    assert list(tmp_path.iterdir()) == []


def test_all_three_files_appear_or_none(master, monkeypatch):
    def names():
        return {each.name: each.read_bytes() for each in master.parent.iterdir()}

    (master.parent / "film.atmos.audio").write_bytes(b"old")
    with pytest.raises(mlpkit.WriteError, match=r"film\.atmos\.audio exists"):
        mlpkit.decode(EXAMPLE, master, end=0.1)
    replace = os.replace

    def failing(old, new):
        if new == str(master):
            raise PermissionError(13, "Permission denied")
        replace(old, new)

    with monkeypatch.context() as patch, pytest.raises(mlpkit.WriteError, match="denied"):
        patch.setattr(os, "replace", failing)
        mlpkit.decode(EXAMPLE, master, end=0.1, force=True)
    assert names() == {"film.atmos.audio": b"old"}
    assert cli("decode", EXAMPLE, "-o", master, "--to", 0.1, "--force").exit_code == 0
    assert sorted(names()) == ["film.atmos", "film.atmos.audio", "film.atmos.metadata"]


def test_a_name_stays_text_in_yaml(tmp_path):
    mlpkit.decode(EXAMPLE, path := tmp_path / "[a] #b, 'ü' &c.atmos", end=0.1)
    assert reading.presentation(path)["audio"] == f"{path.name}.audio"


@pytest.mark.parametrize(
    ("source", "options", "words"),
    [
        (DATA / "dolby_e.wav", {}, "no stream of this source"),
        (DATA / "dolby_e.wav", {"stream": 0}, "holds Dolby Atmos"),
        (EXAMPLE, {"presentation": "8ch"}, "holds Dolby Atmos"),
        (EXAMPLE, {"adm": True}, "different kinds of file"),
        (EXAMPLE, {"program": "all"}, "only to Dolby E"),
    ],
)
def test_what_damf_refuses(source, options, words, master):
    with pytest.raises(mlpkit.UsageError, match=words):
        mlpkit.decode(source, master, **options)
    assert list(master.parent.iterdir()) == []


def test_without_the_extension_objects_are_refused_and_not_dropped(no_extension):
    with pytest.raises(mlpkit.UsageError, match="extension"):
        decoded(EXAMPLE, adm=True)


def test_a_long_file_is_rf64_and_has_its_metadata_first(monkeypatch):
    monkeypatch.setattr(writer, "UNKNOWN_SIZE", 1 << 20)
    monkeypatch.setattr(writer, "CHUNK", 99_999)
    result, adm = decoded(EXAMPLE, adm=True)
    assert (
        adm[:4] == b"RF64"
        and adm.index(b"axml") < adm.index(b"</ebuCoreMain>") < len(adm) - 36 * result.samples
    )
    assert struct.unpack_from("<4sIQQQ", adm, 12) == (
        b"ds64",
        28,
        len(adm) - 8,
        36 * result.samples,
        result.samples,
    )
