import json

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync, build_mlp_major_sync
from tests.support import fired, frames_of, sample, tool
from tests.truehd.streams import (
    LONG_SAMPLE,
    atmos_slice,
    built,
    built_atmos,
    decoded,
    encoded,
    real,
    through_ffmpeg,
)


def stream(source):
    return mlpkit.info(source, scan=True).streams[0]


def test_a_whole_file_from_dolbys_encoder_has_no_finding_and_names_its_encoder():
    report = mlpkit.verify(sample(LONG_SAMPLE))
    assert not report.findings
    assert report.streams[0].encoder.startswith("mlp.exe v3.2 build 1886")
    assert report.streams[0].samples == 59465 * 80 - 54
    assert report.streams[0].duration == pytest.approx((59465 * 80 - 54) / 96000, abs=1e-7)


def test_newer_encoders_send_lines_of_text():
    assert stream(real("fba_atmos_dimtrim.mlp")).encoder == "Build Time: 2017-10-12 20:05:38"


def test_joins():
    joins = stream(built(44) + built(30) + built()).joins
    assert [(join.frame, round(join.time * 1200)) for join in joins] == [(44, 44), (74, 74)]


def test_the_joins_of_a_real_stream():
    joins = stream(real("fba_spliced.mlp")).joins
    assert [(join.frame, round(join.time * 1200)) for join in joins] == [(44, 44), (344, 344)]


@pytest.mark.parametrize(("name", "peak"), [("fba_176k.mlp", 12_124), ("fba_atmos_dimtrim.mlp", 8_520)])
def test_fifo_peaks(name, peak, chunked):
    assert stream(real(name)).fifo_peak == peak
    chunked(1000)
    assert stream(real(name)).fifo_peak == peak


def test_the_dmlp_box_is_that_of_the_original_mp4():
    box = real("sample_dthd.mp4").partition(b"dmlp")[2][:10]
    assert stream(real("sample_dthd.thd")).dmlp == box.hex()


def test_the_declared_peak_agrees_with_mediainfo():
    track = json.loads(tool("mediainfo", "--Output=JSON", sample(LONG_SAMPLE)))["media"]["track"][1]
    found = stream(sample(LONG_SAMPLE))
    assert found.measured_peak_bit_rate < found.declared_peak_bit_rate == int(track["BitRate_Maximum"])


def test_the_worked_example_of_a_mixed_16_channel_presentation():
    data = built_atmos(
        dyn_object_only=0,
        ch16_content_description=0b0111,
        lfe_only=0,
        ch16_channel_assignment=0b0000000110,
        ch16_intermediate_spatial_format=0b010,
        ch16_dynamic_object_count=0b00001,
    )
    assert " ".join(stream(data).presentations[3].channels) == "C LFE M1 M2 M3 M4 M5 M6 M7 U1 U2 U3 Obj1 Obj2"
    assert fired(data) == {}


def test_an_lfe_as_the_only_feed():
    data = built_atmos(
        dyn_object_only=0, ch16_content_description=5, lfe_only=1, ch16_dynamic_object_count=12
    )
    assert stream(data).presentations[3].channels == ("LFE", *(f"Obj{n}" for n in range(1, 14)))


@pytest.mark.parametrize(("flag", "last_pair"), [(0, ("Tfl", "Tfr")), (1, ("Tsl", "Tsr"))])
def test_both_8_channel_tables(flag, last_pair):
    data = built_atmos(ch8_presentation_channel_assignment=0b11111, ch8_alternate_assignment=flag)
    assert stream(data).presentations[2].channels == ("L", "R", "C", "LFE", "Ls", "Rs", *last_pair)
    meanings = {field.path.rpartition(".")[2]: field.meaning for field in frames_of(data)[0].fields()}
    assert meanings["ch8_presentation_channel_assignment"].endswith(" ".join(last_pair))
    assert fired(data) == {}


def test_a_modifier_depends_on_the_channels():
    codes = {f"ch{count}_presentation_channel_modifier": 2 for count in (2, 6, 8)}
    modifiers = [item.modifier for item in stream(built_atmos(**codes)).presentations]
    assert modifiers == ["binaural", "Surround EX or Pro Logic IIx", None, None]
    assert {item.modifier for item in stream(built(sync=build_major_sync(**codes))).presentations} == {
        "binaural"
    }


def test_levels():
    presentations = stream(
        built_atmos(ch2_dialogue_norm=63, ch16_dialogue_norm=1, ch8_mix_level=63)
    ).presentations
    assert [item.dialnorm for item in presentations] == [-63, -31, -31, -1]
    assert [item.mix_level for item in presentations] == [70, 70, 133, 70]


def test_mono():
    centre = {f"ch{count}_presentation_channel_assignment": 0b10 for count in (6, 8)}
    data = built(sync=build_major_sync(**centre), layout=[(0x31EA, 0, 0)])
    assert stream(data).channel_count == 1
    assert fired(data) == {}


def test_dvd_audio_channel_counts():
    syncs = [build_mlp_major_sync(channel_assignment=code) for code in range(21)]
    assert "".join(str(stream(built(2, sync)).channel_count) for sync in syncs) == "123434534545645456556"


def test_timestamp():
    found = stream(bytes.fromhex("0110 0001 0023 0045 0016 0019 0011 8000") + built())
    assert (found.timecode, found.timecode_rate, found.timecode_samples) == ("01:23:45;16", "30000/1001", 25)
    assert dict(found.facts())["Timecode"] == "01:23:45;16 at 29.97 fps + 25 samples"


def test_a_first_unit_that_starts_like_a_timestamp():
    candidates = (
        built(size=491, change=lambda _, __, unit, n=n: unit.update(input_timing=n)) for n in range(16)
    )
    data = next(data for data in candidates if data.startswith(b"\x01\x10"))
    assert (stream(data).timecode, stream(data).frames) == (None, 20)


def test_the_richest_configuration_is_shown_and_changes_are_listed():
    found = stream(built(152) + atmos_slice() + encoded("truehd", 64 / 1102.5, 176400, 2))
    assert (found.atmos, found.channel_count, found.frames) == (True, 14, 152 + 502 + 64)
    assert [change.frame for change in found.changes] == [join.frame for join in found.joins] == [152, 654]
    assert found.changes[0].description.startswith("channels 2 to 14")
    assert found.duration == pytest.approx(654 / 1200 + 64 / 1102.5)


@pytest.mark.parametrize("codec", ["truehd", "mlp"])
@pytest.mark.parametrize(("rate", "channels"), [(44100, 2), (96000, 6)])
def test_ffmpegs_streams_have_no_error_and_the_length_that_it_decodes(codec, rate, channels):
    data = encoded(codec, 0.2, rate, channels)
    found = stream(data)
    assert (found.codec, found.sample_rate, found.channel_count) == (codec, rate, channels)
    assert fired(data, "error") == {}
    # Where the last unit is not full, some versions of ffmpeg write a terminator that only ffmpeg reads.
    untrimmed = found.samples - len(decoded(data, codec)) // (4 * channels)
    assert untrimmed == 0 or (untrimmed == 20 and "truehd.terminator" in fired(data))


def test_ffmpegs_m2ts_gives_the_summary_of_the_raw_stream():
    raw = atmos_slice()
    wrapped = through_ffmpeg(raw, "-c", "copy", suffix=".m2ts")
    assert mlpkit.info(wrapped).to_json()["streams"] == [
        mlpkit.info(raw).to_json()["streams"][0] | {"pid": 4352}
    ]
    assert fired(wrapped) == fired(raw)
