import json

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync, build_timestamp
from tests.support import fired, flipped, frames_of, sample, tool, written
from tests.truehd.streams import (
    LONG_SAMPLE,
    ac3_frames,
    atmos_slice,
    blu_ray,
    built,
    built_atmos,
    decoded,
    dvd_audio,
    encoded,
    interleaved,
    real,
    real_units,
    slice_units,
    swapped,
    through_ffmpeg,
)

NAME = "sample_dthd.thd"
WRAPPINGS = {
    "raw": b"".join,
    "junk and a timestamp": lambda units: (
        b"junk!" + build_timestamp("01:00:00:00") + b"".join(units) + b"end"
    ),
    "swapped": lambda units: b"x" + swapped(b"".join(units)),
    "thd+ac3": lambda units: b"".join(interleaved(units, ac3_frames())),
    "m2ts": lambda units: blu_ray(interleaved(units, ac3_frames())),
}


def edited(data, presentation=None, **settings):
    return written(mlpkit.edit, data, settings, presentation=presentation)


def outcome(data, tmp_path, **settings):
    return mlpkit.edit(data, tmp_path / "out", settings), (tmp_path / "out").read_bytes()


def presentations(data):
    return mlpkit.info(data).streams[0].presentations


EDITS = [{"dialnorm": -31}, {"mix_level": 80}, {"drc": "off"}, {"atmos": "off"}, {"timecode": "01:00:00:00"}]


@pytest.mark.parametrize("settings", EDITS, ids=str)
def test_an_edit_leaves_the_audio_and_the_verdict_alone(settings):
    assert fired(edited(atmos_slice(), **settings)) == fired(atmos_slice())
    if "atmos" not in settings:
        output = edited(encoded("truehd"), **settings)
        assert (fired(output), decoded(output)) == (fired(encoded("truehd")), decoded(encoded("truehd")))


@pytest.mark.parametrize("name", [NAME, "fba_atmos_cbi.mlp"])
def test_no_edit_changes_the_audio_or_the_verdict_of_real_atmos(name):
    wanted = fired(real(name)), decoded(real(name))
    for settings in EDITS:
        output = edited(real(name), **settings)
        assert (fired(output), decoded(output)) == wanted, settings


@pytest.mark.parametrize("name", [None, NAME])
def test_levels_of_every_presentation_and_back(name):
    original = real(name) if name else atmos_slice()
    output = edited(original, dialnorm=-23, mix_level=85)
    assert [(item.dialnorm, item.mix_level) for item in presentations(output)] == [(-23, 85)] * 4
    output = edited(output, dialnorm=-18, mix_level=105)
    assert edited(output, "2ch", dialnorm=-24, mix_level=99) == original


@pytest.mark.parametrize("index", range(4))
def test_one_presentation(index):
    wanted = [-24, -18, -18, -18]
    wanted[index] = -5
    output = edited(atmos_slice(), presentations(atmos_slice())[index].name, dialnorm=-5)
    assert [item.dialnorm for item in presentations(output)] == wanted


def test_a_level_that_is_already_right_changes_nothing(tmp_path):
    result, output = outcome(built(), tmp_path, dialnorm=-31)
    assert (result.changed, result.frames, output) == (0, 20, built())


def test_a_long_file_with_start_up_gains_that_vary(chunked):
    chunked(500_000)
    original = sample(LONG_SAMPLE).read_bytes()
    output = edited(original, dialnorm=-20)
    assert fired(output) == {}
    assert edited(output, dialnorm=-31) == original


def test_drc_off():
    def gains(data):
        frames = frames_of(data)
        words = [entry.drc for frame in frames for entry in frame.directory if entry.extra_substream_word]
        syncs = [frame.major_sync_info for frame in frames if frame.major_sync_info]
        starts = {sync.channel_meaning.drc_start_up_gain for sync in syncs}
        return {word.drc_gain_update for word in words}, starts, [word.drc_time_update for word in words]

    before, after = gains(atmos_slice()), gains(edited(atmos_slice(), drc="off"))
    assert before[0] != {0} != before[1]
    assert after == ({0}, {0}, before[2])


@pytest.mark.parametrize("wrapping", WRAPPINGS)
def test_the_carrier_is_kept_byte_for_byte(wrapping, chunked):
    chunked(30_001)
    wrap, settings = WRAPPINGS[wrapping], {"dialnorm": -7, "drc": "off"}
    wanted = [frame.data for frame in frames_of(edited(atmos_slice(), **settings))]
    assert edited(wrap(slice_units()), **settings) == wrap(wanted)


def test_real_units_are_edited_and_extracted_alike_in_every_wrapping():
    settings, units = {"dialnorm": -7, "drc": "off"}, real_units(NAME)
    wanted = [frame.data for frame in frames_of(edited(real(NAME), **settings))]
    for name, wrap in WRAPPINGS.items():
        assert edited(wrap(units), **settings) == wrap(wanted), name
        assert written(mlpkit.extract, wrap(units)).endswith(real(NAME)) and not fired(wrap(units), "error")


@pytest.mark.parametrize("name", [None, NAME])
def test_changed_units_with_a_keyed_hash_are_counted(name, tmp_path):
    data = real(name) if name else atmos_slice()
    result, output = outcome(data, tmp_path, dialnorm=-31)
    changed = [
        old for old, new in zip(frames_of(data), frames_of(output), strict=True) if old.data != new.data
    ]
    hashed = sum(frame.extra_data is not None for frame in changed)
    assert result.changed == len(changed) >= hashed > 0
    assert result.notes[0].startswith(f"a keyed hash in {hashed} changed access units")


@pytest.mark.parametrize("bit", [200, 800], ids=["in the major sync", "in the audio"])
def test_a_damaged_unit_is_copied_and_reported(bit, tmp_path):
    first = flipped(slice_units()[0], bit)
    data = first + atmos_slice()[len(first) :]
    result, output = outcome(data, tmp_path, dialnorm=-31, drc="off")
    assert result.damaged == (0,)
    assert output == first + edited(atmos_slice(), dialnorm=-31, drc="off")[len(first) :]


def test_timecode():
    stamped = edited(atmos_slice(), timecode="01:23:45;16@29.97")
    assert stamped == build_timestamp("01:23:45;16", "30000/1001") + atmos_slice()
    assert edited(stamped, timecode="none") == edited(atmos_slice(), timecode=None) == atmos_slice()
    foreign = bytes.fromhex("0110 0001 0023 0045 0016 0019 0011 8000")
    changed = edited(b"junk" + foreign + atmos_slice(), timecode="10:00:00:00")
    assert changed == b"junk" + bytes.fromhex("0110 0010 0000 0000 0000 0019 0010 8000") + atmos_slice()


@pytest.mark.parametrize("name", [None, NAME, "fba_atmos_cbi.mlp", "fba_atmos_dimtrim.mlp"])
def test_atmos_off_agrees_with_ffmpegs_filter_but_for_the_flag_that_it_forgets(name, chunked):
    chunked(10_000)
    data = real(name) if name else atmos_slice()
    ours = frames_of(edited(data, atmos="off"))
    theirs = frames_of(through_ffmpeg(data, "-c", "copy", "-bsf:a", "truehd_core", "-f", "truehd"))
    for one, other in zip(ours, theirs, strict=True):
        if sync := other.major_sync_info:
            sync.flags.evolution, sync.major_sync_info_crc = False, one.major_sync_info.major_sync_info_crc
        assert one.data == other.to_bytes()


def test_mediainfo_sees_no_atmos_afterwards(tmp_path):
    def commercial_name(path):
        return json.loads(tool("mediainfo", "--Output=JSON", path))["media"]["track"][1][
            "Format_Commercial_IfAny"
        ]

    mlpkit.edit(real(NAME), tmp_path / "out.thd", {"atmos": "off"})
    assert "Atmos" in commercial_name(sample(f"truehd/{NAME}"))
    assert commercial_name(tmp_path / "out.thd") == "Dolby TrueHD"


def test_atmos_off_in_a_mixed_stream_together_with_other_settings():
    data = built() + built_atmos(variable_rate=0, peak_data_rate=1000) + dvd_audio()
    output = edited(data, atmos="off", dialnorm=-20, timecode="00:00:00:00")
    assert output.endswith(dvd_audio())
    assert fired(output, "warning") == {}
    assert [item.dialnorm for item in presentations(output)] == [-20] * 3


def test_atmos_off_does_not_spread_damage(tmp_path):
    units = list(slice_units())
    units[5], units[128] = flipped(units[5], 200), flipped(units[128], 800)
    result, output = outcome(b"".join(units), tmp_path, atmos="off")
    assert [frame.index for frame in frames_of(output) if frame.damaged] == [5, 128] == list(result.damaged)
    assert result.notes[0].startswith("Atmos stays in 129 access units")


@pytest.mark.parametrize(
    ("settings", "options", "words"),
    [
        ({"dialnorm": -37}, {}, "6ch presentation is -31 to -1"),
        ({"dialnorm": 0}, {}, "not 0"),
        ({"dialnorm": "loud"}, {}, "dialnorm takes -31..-1"),
        ({"mix_level": 134}, {}, "70 to 133"),
        ({"drc": "on"}, {}, "drc takes off, not"),
        ({"drc": "off"}, {"presentation": "2ch"}, "whole stream"),
        ({"dialnorm": -20}, {"presentation": "5.1"}, "presentation takes 2ch"),
        ({"dialnorm": -20}, {"presentation": "16ch"}, "no 16ch"),
        ({"dialnorm": -20}, {"program": 0}, "--program does not apply to TrueHD"),
        ({"timecode": "1:00"}, {}, "not a timecode"),
        ({"timecode": "01:00:00;00"}, {}, "needs its rate"),
        ({"timecode": "01:00:00:00@26"}, {}, "one of 23.976"),
        ({"volume": 11}, {}, "no setting"),
    ],
)
def test_refusals_leave_nothing_behind(settings, options, words, tmp_path):
    with pytest.raises(mlpkit.UsageError, match=words):
        mlpkit.edit(built(sync=build_major_sync()), tmp_path / "out", settings, **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("wrapping", ["swapped", "thd+ac3", "m2ts"])
def test_only_a_plain_stream_can_change_its_length(wrapping):
    with pytest.raises(mlpkit.UsageError, match="extract"):
        edited(WRAPPINGS[wrapping](slice_units()), atmos="off")


def test_dvd_audio_has_no_levels():
    with pytest.raises(mlpkit.UsageError, match="DVD-Audio"):
        edited(dvd_audio(), dialnorm=-20)
