"""A value must hold for the whole stream."""

from contextlib import nullcontext

import pytest
import yaml

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.core.results import to_json
from mlpkit.files.opening import opened
from tests.dolby_e.streams import altered, built, made_dde, made_frames, made_wav, noise, pair, wav
from tests.dolby_e.test_rules import AC3, set_to
from tests.dts import streams as dts
from tests.support import DATA, ROOT, assert_subset, written

EXAMPLES = [DATA / name for name in ("truehd.thd", "dolby_e.wav", "dts.ts")]
COMPANION = ROOT / "tests" / "released" / "written" / "truehd.thd+ac3"


def faults(source, *streams, **keys):
    report = mlpkit.verify(source, expect={"streams": list(streams), **keys})
    return [
        (each.frame, each.message[each.message.index("expected") :])
        for each in report.findings
        if each.rule.startswith("expect.")
    ]


def leaves(value, path=()):
    if isinstance(value, dict) or (isinstance(value, list) and value and isinstance(value[0], dict)):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, (*path, key))
    elif value is not None:
        yield path


@pytest.mark.parametrize("path", [*EXAMPLES, COMPANION], ids=lambda path: path.name)
def test_every_key_can_be_expected_and_can_fail(path):
    info = mlpkit.info(path).to_json()
    assert mlpkit.verify(path, expect=info).counts == mlpkit.verify(path).counts
    paths = [each for each in leaves(info["streams"]) if each[-1] != "codec"]
    for *parents, last in paths:
        owner = info["streams"]
        for key in parents:
            owner = owner[key]
        owner[last] = None
    report = mlpkit.verify(path, expect=info)
    assert report.counts["expect.value"] == len(paths)
    failed = {row.key for row in report.expectations if not row.ok}
    assert failed == {".".join(map(str, ("streams", *each))) for each in paths}


@pytest.mark.parametrize("path", [*EXAMPLES, COMPANION], ids=lambda path: path.name)
def test_a_format_gives_its_changes_in_the_words_of_info(path):
    with opened(path) as file:
        scan = Scan(file)
        changes = [
            (batch.stream, to_json(values))
            for batch in filter(len, scan.batches())
            for _, values in scan.format_of(batch.stream).expectable().changes(batch, {"description"})
        ]
    assert {stream for stream, _ in changes} == set(scan.streams)
    for stream, values in changes:
        assert_subset(values, to_json(stream.info()))


def test_a_template_has_the_keys_that_stay_the_same_in_a_series():
    (stream,) = yaml.safe_load(mlpkit.info(DATA / "dolby_e.wav").as_expectations())["streams"]
    assert {"codec", "pcm_channels", "program_config", "timecode"} <= stream.keys() and "frames" not in stream
    assert stream["programs"][0].keys() == {"channels", "dialnorm", "ac3"}
    assert stream["programs"][0]["ac3"].keys() == {"bsmod", "acmod", "lfeon"}


@pytest.mark.parametrize(("dialnorm", "ok"), [(-25, False), (-24, True), (-22, True), (-21, False)])
def test_a_range_includes_its_ends(dialnorm, ok):
    data = written(mlpkit.edit, made_wav(2), {"dialnorm": dialnorm})
    assert (faults(data, {"programs": [{"dialnorm": {"min": -24, "max": -22}}, {}]}) == []) == ok


@pytest.mark.parametrize(
    ("field", "value", "wish", "message"),
    [
        (f"{AC3}.1.ac3_dialnorm", 20, "dialnorm", "found -20"),
        (f"{AC3}.1.ac3_dynrng1", 5, "dynrng1", "found 5"),
        ("smpte_time_code.user_bits1", 9, "user_bits", "found 00000009"),
    ],
)
def test_dolby_e_that_changes_for_one_frame(field, value, wish, message):
    stream = mlpkit.info(b"".join(built())).streams[0]
    wishes = {
        "dialnorm": {"programs": [{}, {"dialnorm": stream.programs[1].dialnorm}]},
        "dynrng1": {"programs": [{}, {"ac3": {"dynrng1": stream.programs[1].ac3["dynrng1"]}}]},
        "user_bits": {"user_bits": stream.user_bits},
    }
    assert faults(b"".join(built()), wishes[wish]) == []
    ((frame, words),) = faults(altered(set_to(field, value), rows=(2,)), wishes[wish])
    assert frame == 2 and f"{message} (streams.0." in words


def test_a_description_that_changes():
    first, second = (written(mlpkit.edit, made_wav(8), {"description": text}) for text in ("One", "Two"))
    joined = written(mlpkit.extract, first) + written(mlpkit.extract, second)
    wish = {"programs": [{"description": "one"}, {}]}
    assert faults(first, wish) == []
    assert faults(joined, wish) == [(12, "expected one, found Two (streams.0.programs.0.description)")]


def test_truehd_whose_second_part_differs():
    part = written(mlpkit.extract, DATA / "truehd.thd")
    joined = part + written(mlpkit.edit, part, {"dialnorm": -20}, presentation="6ch")
    assert faults(joined, {"presentations": [{}, {"dialnorm": -27}, {}, {}]}) == [
        (3600, "expected -27, found -20 (streams.0.presentations.1.dialnorm)")
    ]
    without = written(mlpkit.edit, part, {"atmos": "off"})
    assert faults(without + part, {"atmos": True}) == [(0, "expected true, found false (streams.0.atmos)")]


def test_dts_that_turns_to_stereo():
    data = dts.core(512) * 5 + dts.core(512, amode=2, lff=0) * 5
    assert faults(data, {"channel_count": 6}) == [(5, "expected 6, found 2 (streams.0.channel_count)")]


def test_missing_and_extra_streams():
    samples = noise(4 * 1920, 4)
    samples[:, :2] = samples[:, 2:] = pair(made_frames(4))
    two = wav(samples)
    assert faults(two, {}, {}) == []
    assert faults(two, {}, {}, {"codec": "dts"}) == [
        (None, "expected a stream of dts, found none (streams.2)")
    ]
    report = mlpkit.verify(two, expect={"streams": [{}]})
    assert (report.ok, report.counts, report.findings[0].stream) == (False, {"expect.stream": 1}, 1)


def test_a_folder_does_not_pass_over_a_file_whose_streams_were_wiped(tmp_path):
    (tmp_path / "good.wav").write_bytes(made_wav(4))
    (tmp_path / "notes.txt").write_text("Not audio")
    (tmp_path / "wiped.wav").write_bytes(wav(0 * noise(4 * 1920, 2)))
    good, wiped = mlpkit.verify_many(tmp_path, expect={"streams": [{"codec": "dolby_e"}]})
    assert good.ok and not wiped.ok and wiped.error.endswith("the expectations list 1 stream")
    assert [each.ok for each in mlpkit.verify_many(tmp_path, expect={"carrier": "wav"})] == [True]


def test_what_is_expected_in_hex_is_found_in_hex():
    assert faults(DATA / "dts.ts", {"pid": "0x102"}) == [
        (None, "expected 0x102, found 0x101 (streams.0.pid)")
    ]


def test_the_wrong_codec_is_one_finding():
    wish = {"codec": "dts", "channel_count": 2, "profile": "core"}
    assert faults(DATA / "dolby_e.wav", wish) == [(0, "expected dts, found dolby_e (streams.0.codec)")]


def test_severity_and_the_guard_band_and_the_flags_that_win():
    data, rule = made_wav(3, guard=45), "dolby_e.guard-band"
    expect = {"guard_band": {"min": 600, "max": 800}, "severity": {rule: "error", "dolby_e.*": "ignore"}}
    assert mlpkit.verify(data).counts == {}
    report = mlpkit.verify(data, expect=expect)
    assert (report.ok, report.counts, report.findings[0].severity) == (
        False,
        {rule: 1, "expect.value": 1},
        "error",
    )
    assert [(row.key, row.ok) for row in report.expectations] == [("streams.0.guard_band", False)]
    assert "dolby_e.audio-crc" in report.options.ignore and report.options.severity == {rule: "error"}
    assert mlpkit.verify(data, expect=expect, guard_band=(600, 1000)).counts == {}
    assert mlpkit.verify(data, expect=expect, ignore=[rule]).counts == {"expect.value": 1}


def test_the_severity_of_a_containers_rule():
    cut = made_wav(3)[:-6]
    assert not mlpkit.verify(cut).ok
    assert mlpkit.verify(cut, expect={"severity": {"wav.truncated": "warning"}}).ok


def test_a_template_fits_another_programme_and_no_other_layout(tmp_path):
    (path := tmp_path / "house.yaml").write_text(mlpkit.info(made_wav(3)).as_expectations(), encoding="utf-8")
    assert mlpkit.verify(made_wav(12, silent=True), expect=path).ok
    assert not mlpkit.verify(made_wav(3, config=6), expect=path).ok


def test_silence_is_outside_every_range_of_loudness():
    report = mlpkit.verify(made_wav(12, silent=True), expect={"loudness": {"min": -24, "max": -22}})
    assert report.options.decode and not report.ok
    assert [(row.found, row.ok) for row in report.expectations] == [("silence", False)] * 2


@pytest.mark.parametrize(
    ("line_up", "measure", "is_misplaced"),
    [
        ("09:59:59:15", {"from": "10:00:00:00", "to": "10:00:00:20"}, False),
        ("09:59:59:05", {"from": "10:00:00:00"}, True),
        ("09:59:59:05", {"to": "10:00:00:10"}, True),
        ("09:59:59:05", {"to": "09:59:59:15"}, False),
        ("09:59:59:05", {"from": 0.4}, False),
    ],
    ids=str,
)
def test_a_jump_of_the_only_timecode_does_not_move_what_is_measured_unnoticed(line_up, measure, is_misplaced):
    parts = ((10, line_up), (25, "10:00:00:00"))
    data = b"".join(
        written(mlpkit.edit, made_dde(count, silent=True), {"timecode": label}) for count, label in parts
    )
    report = mlpkit.verify(data, expect={"measure": measure, "streams": [{}]}, decode=True)
    assert ("expect.coverage" in report.counts) == is_misplaced
    assert any("timecode jumps" in each for each in report.unchecked) == is_misplaced
    if is_misplaced:
        with pytest.raises(mlpkit.UsageError, match="timecode jumps"):
            options = {f"measure_{key}": value for key, value in measure.items()}
            written(mlpkit.edit, data, {"dialnorm": "measured"}, **options)
    for command in mlpkit.extract, mlpkit.decode:
        with pytest.raises(mlpkit.UsageError, match="timecode jumps") if is_misplaced else nullcontext():
            assert written(command, data, start=measure.get("from"), end=measure.get("to"))
