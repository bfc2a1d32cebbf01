"""Specifications as they are really written."""

import io
import json

import jsonschema
import numpy as np
import pytest
import yaml

import mlpkit
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX
from tests.audio.streams import noise_frames, stereo
from tests.dolby_e.streams import made_dde, made_frames, made_wav, pair, wav
from tests.support import DATA, ROOT, cli, written
from tools.manual import schema

EXAMPLES = sorted((ROOT / "examples" / "expectations").glob("*.yaml"))


def missed(source, **expect):
    return [row.key for row in mlpkit.verify(source, expect=expect).expectations if not row.ok]


def two_streams():
    return wav(np.hstack([pair(made_frames(3, config=11)), pair(made_frames(3, config=0))]))


@pytest.mark.parametrize(
    ("streams", "keys"),
    [
        ([{"program_config": "5.1"}, {"program_config": "5.1+2"}], []),
        ([{"program_config": "7.1", "optional": True}, {"program_config": "5.1"}, {}], []),
        ([{"optional": True}, {"program_config": "5.1"}, {"program_config": "5.1+2"}], []),
        ([{}, {"program_config": "7.1", "optional": True}], ["streams.1.program_config"]),
        ([{}, {}, {"optional": False}], ["streams.2"]),
        ([{"file_channels": "3/4", "program_config": 0}, {"file_channels": "1-2"}], []),
        ([{"file_channels": [3, 4]}], ["streams.0"]),
        ({"each": {"bit_depth": "20 bits"}}, []),
        (
            {"each": {"programs": {"each": {"channels": "L R C LFE Ls Rs"}}}},
            ["streams.1.programs.1.channels"],
        ),
    ],
)
def test_which_entry_is_for_which_stream(streams, keys):
    assert missed(two_streams(), streams=streams) == keys


@pytest.mark.parametrize(
    "field", [each for each in AC3.fields if each.name.startswith(AC3_PREFIX)], ids=lambda field: field.name
)
def test_what_info_prints_can_be_set_and_what_was_set_can_be_expected(field):
    name, source = (
        field.name.removeprefix(AC3_PREFIX),
        made_dde(1, config=11, xbsi="timecod" not in field.name),
    )
    assert name in mlpkit.info(source).streams[0].programs[0].ac3
    for code in {*range(min(field.modulus, 6)), field.modulus - 1}:
        stored = written(mlpkit.edit, source, {name: f"raw:{code}"})
        words = mlpkit.info(stored).streams[0].programs[0].ac3_words[name]
        if "not used" in words or "reserved" in words:
            continue
        again = mlpkit.info(written(mlpkit.edit, source, {name: words})).streams[0].programs[0]
        assert again.ac3_words[name] == words
        wish = {
            "ac3": {name: words if not words.isdecimal() else code},
            "ac3_words": {name: words.replace(" ", "_")},
        }
        assert missed(written(mlpkit.edit, source, {name: words}), streams=[{"programs": [wish]}]) == []


@pytest.mark.parametrize(
    ("name", "typed", "other"), [("dynrng1", "film_light", "film standard"), ("cmixlev", "-4.5", "-3 dB")]
)
@pytest.mark.parametrize("key", ["ac3", "ac3_words"])
def test_a_value_of_set_is_expected_and_mended(name, typed, other, key):
    source, wish = written(mlpkit.edit, made_dde(1, config=11), {name: other}), {key: {name: typed}}
    assert missed(source, streams=[{"programs": [wish]}]) == [f"streams.0.programs.0.{key}.{name}"]
    mended = written(mlpkit.edit, source, expect={"streams": [{"programs": [wish]}]})
    assert mended == written(mlpkit.edit, source, {name: typed})


@pytest.mark.parametrize(
    ("typed", "samples"), [("35", 35), ("730us", 35), ("730 µs", 35), ("1ms", 48), ("40 samples", 40)]
)
def test_a_guard_band_takes_a_unit(typed, samples):
    moved = written(mlpkit.edit, made_wav(2, guard=20), {"guard_band": typed})
    assert mlpkit.info(moved).streams[0].guard_band.min_samples == samples
    window = {"min": f"{samples} samples", "max": f"{samples}samples"}
    assert missed(moved, guard_band=window) == [] != missed(made_wav(2, guard=samples + 1), guard_band=window)
    assert (
        cli(
            "verify", "-", "--guard-band", "{min}:{max}".format(**window), "--fail-on", "warning", input=moved
        ).exit_code
        == 0
    )


@pytest.mark.parametrize(
    ("wish", "dialnorm"),
    [({"min": -24, "max": -22}, -24), ({"max": -30}, -30), ({"one_of": [-20, -21]}, -20), ("-9 dB", -9)],
)
def test_the_nearest_value_or_the_first_choice_is_taken(wish, dialnorm):
    mended = written(mlpkit.edit, made_dde(2), expect={"streams": [{"programs": [{}, {"dialnorm": wish}]}]})
    assert [each.dialnorm for each in mlpkit.info(mended).streams[0].programs] == [-27, dialnorm]


def test_truehd_and_dts_are_mended_too():
    wishes = {"presentations": [{"dialnorm": -20}, {"mix_level": 90}, {}, {}], "sample_rate": "96 kHz"}
    result = mlpkit.edit(DATA / "truehd.thd", io.BytesIO(), expect={"streams": [wishes]})
    assert len(result.changes) == 2 and [each.split(":")[1] for each in result.unmended] == [" sample rate"]
    wishes = {"language": "fra", "service_type": "hearing_impaired", "signalling": {"system": "scte"}}
    result = mlpkit.edit(DATA / "dts.ts", io.BytesIO(), expect={"streams": [wishes]})
    assert (len(result.changes), result.unmended) == (3, ())


def test_a_repair_that_is_refused_stops_no_other():
    expect = {"guard_band": {"min": "1800 samples"}, "streams": [{"programs": {"each": {"dialnorm": -20}}}]}
    result = mlpkit.edit(made_wav(3), output := io.BytesIO(), expect=expect)
    assert "guard_band is at most" in result.unmended[0] and len(result.changes) == 2
    assert output.getvalue() == written(mlpkit.edit, made_wav(3), {"dialnorm": -20})


def test_nothing_to_mend_is_a_copy():
    assert written(mlpkit.edit, made_wav(2), expect={"streams": [{"bit_depth": 20}]}) == made_wav(2)


def test_a_limit_of_its_own_takes_the_place_of_the_one_at_the_top():
    source = wav(pair(noise_frames(config=0)))
    first, second = (round(each.integrated, 1) for each in mlpkit.loudness(source).measurements)
    own = [{"programs": [{}, {"loudness": {"min": second, "max": second}}]}]
    assert missed(source, loudness={"min": first}, streams=own) == []
    assert missed(source, loudness={"min": first + 0.1}, streams=own) == ["loudness of stream 0, program 0"]


@pytest.mark.parametrize(("key", "limit"), [("true_peak", -23.0), ("loudness_range", 0)])
def test_the_limits_of_a_stream_without_programs(key, limit):
    source = stereo("dts", seconds=1)
    assert missed(source, streams=[{key: {"max": limit + 0.2}}]) == []
    assert missed(source, streams=[{key: {"max": limit - 0.3}}]) == [f"streams.0.{key}"]


@pytest.mark.parametrize(("end", "keys"), [(0.4, []), (0.44, ["streams.0.measure"])])
def test_a_listed_stream_must_cover_what_is_measured(end, keys):
    report = mlpkit.verify(made_wav(10), expect={"measure": {"from": 0.2, "to": end}, "streams": [{}]})
    assert [row.key for row in report.expectations if not row.ok] == keys
    assert report.counts == ({"expect.coverage": 1} if keys else {})


def test_silence_throughout_is_a_warning():
    def silent(exponents):
        report = mlpkit.verify(wav(pair(noise_frames(exponents=exponents, config=0))), decode=True)
        return [each.message for each in report.findings if each.rule == "file.silent"]

    assert silent((16,) * 8) == []
    assert silent((None,) * 8) == ["the stream is silent throughout"]
    assert silent((16, 16, 16, None, 16, 16, 16, None)) == ["program 1 is silent throughout"]


@pytest.mark.parametrize(
    ("expect", "words"),
    [
        ({"channels": {"0-1": {"holds": "pcm"}}}, "counted from 1"),
        ({"channels": {"1-2": {"holds": "mp3"}}}, "one of pcm, silence"),
        ({"measure": {"from": 3, "to": 2}}, "must end after it starts"),
        ({"measure": {"form": 3}}, "did you mean from"),
        (
            {"streams": [{"programs": {"each": {"dialnorm": {"one_of": ["measured", -23]}}}}]},
            "takes plain values",
        ),
        ({"streams": [{"program_config": "9.9"}]}, "a name such as 5.1"),
        ({"guard_band": {"min": "3 lines"}}, "730us"),
    ],
)
def test_a_faulty_specification_stops_before_any_file_is_read(expect, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        mlpkit.edit("no such file", io.BytesIO(), expect=expect)


def test_the_schema_takes_what_mlpkit_takes_and_finds_a_misspelling():
    validator = jsonschema.Draft7Validator(json.loads(schema.text()))
    validator.check_schema(validator.schema)
    templates = (
        mlpkit.info(DATA / name).as_expectations() for name in ("truehd.thd", "dolby_e.wav", "dts.ts")
    )
    for text in (*(path.read_text(encoding="utf-8") for path in EXAMPLES), *templates):
        validator.validate(yaml.safe_load(text))
    assert not validator.is_valid({"streams": [{"programs": {"each": {"dialnrom": -23}}}]})
