"""People type these files, in any editor."""

import json

import pytest

import mlpkit
from tests.dolby_e.streams import built
from tests.support import DATA, ROOT

WAV = DATA / "dolby_e.wav"
GOOD = """\
# Ünïcode in a comment
streams:
  - codec: dolby_e
    bit_depth: 20
    timecode: 10:00:00:00
    programs:
      - dialnorm: {min: -24, max: -22}
      - dialnorm: -24
"""


@pytest.fixture
def verdict(tmp_path):
    def verdict(text, source=WAV, encoding="utf-8", **options):
        path = tmp_path / "spec.yaml"
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return [each.message for each in mlpkit.verify(source, expect=path, **options).findings]

    return verdict


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(verdict, encoding, line_end):
    assert verdict(GOOD.replace("\n", line_end), encoding=encoding) == []
    wrong = GOOD.replace("20", "16").replace("\n", line_end)
    assert verdict(wrong, encoding=encoding) == [
        "channels 1/2: bit depth: expected 16, found 20 (streams.0.bit_depth)"
    ]


@pytest.mark.parametrize(
    "line",
    [
        "frame_rate: 25",
        'frame_rate: "25"',
        "frame_rate: 25.0",
        "frame_rate: 25/1",
        'bit_depth: "20"',
        "bit_depth: 0x14",
        "Codec: DOLBY_E",
        "keyed: yes",
        "keyed: TRUE",
        "user_bits: 00000000",
        "language: null",
        "timecode: {min: 9:59:59:00, max: 10:00:00:00}",
        "timecode: {one_of: [01:00:00:00, 10:00:00:00]}",
        "pcm_channels: {one_of: [[3, 4], [1, 2]]}",
        "wire_order: [0l, 0c, 0ls, 1l, 0r, 0lfe, 0rs, 1r]",
        "programs: [{dialnorm: \u221223}, {}]",
        "programs: [&a {bandwidth: full}, {<<: *a, description: stereo}]",
        "duration: 0.48",
        "bit_depth:\u00a020",
    ],
)
def test_spellings_that_mean_the_same(verdict, line):
    assert verdict(f"streams:\n  - {line}\n") == []


@pytest.mark.parametrize("typed", ["29.97", "30000/1001", "'29.970'"])
def test_a_rounded_rate_is_the_exact_one(verdict, typed):
    text = f"streams: [{{frame_rate: {typed}}}]"
    assert verdict(text, b"".join(built(frame_rate="29.97"))) == []
    assert len(verdict(text, b"".join(built(frame_rate="30")))) == 1


def test_no_is_text_where_text_is_due(verdict):
    assert verdict("streams: [{language: no}]", DATA / "dts.ts") == [
        "PID 0x101: language: expected no, found eng (streams.0.language)"
    ]


def test_json_with_tabs(verdict):
    assert verdict(json.dumps(mlpkit.info(WAV).to_json(), indent="\t")) == []


BOMB = "others: &a [x, x, x, x, x, x, x, x]\nsampled:\n" + "".join(
    f"  - &{new} [{', '.join(['*' + old] * 8)}]\n" for old, new in zip("abcdefg", "bcdefgh", strict=True)
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("video_rate: 25\nstream: []", "line 2: there is no key 'stream' here; did you mean streams?"),
        (GOOD.replace("dialnorm: -24", "dailnorm: -24"), "line 8: .*did you mean dialnorm"),
        (GOOD.replace("dialnorm: -24", "ac3: {acmode: 2}"), "line 8: .*did you mean acmod"),
        (GOOD.replace("min", "mni"), "line 7: .*did you mean min"),
        (GOOD.replace("dolby_e", "dolbye"), "line 3: there is no codec 'dolbye' here; did you mean dolby_e"),
        (
            GOOD.replace("bit_depth: 20", "atmos: true"),
            "line 4: atmos is a key of truehd and mlp, not of dolby_e",
        ),
        (GOOD.replace("timecode: 10:00:00:00", "BIT_DEPTH: 20"), "line 5: BIT_DEPTH is given twice"),
        (GOOD.replace("    bit_depth", "\tbit_depth"), "line 4: there is a tab"),
        (GOOD.replace("20", "twenty"), "line 4: bit_depth takes a whole number, not 'twenty'"),
        (GOOD.replace("20", "20.5"), "line 4: bit_depth takes a whole number"),
        (GOOD.replace(" 20", ""), "line 4: a value is missing"),
        (GOOD.replace("20", "[20]"), "line 4: bit_depth takes a whole number, not a list"),
        (GOOD.replace("10:00:00:00", "10:00:00"), "line 5: timecode takes a timecode"),
        (GOOD.replace("10:00:00:00", "24:00:00:00"), "line 5: timecode takes a timecode"),
        (GOOD.replace("-22", "-25"), "line 7: the min of dialnorm is above its max"),
        ("video_rate: 29,97", "line 1: video_rate takes a frame rate"),
        ("video_rate: 25/0", "line 1: video_rate takes a frame rate"),
        ("carrier: {min: a}", "has no min or max"),
        ("carrier: {one_of: []}", "needs at least one value"),
        ("streams: {codec: dts}", "streams takes a list"),
        ("guard_band: 700", "guard_band takes {min"),
        ("guard_band: {min: -1}", "cannot be negative"),
        ("severity:\n  dolby_e.guardband: error", "line 2: .*did you mean dolby_e.guard-band"),
        ("severity:\n  dolby_e.guard-band: eror", "line 2: .*did you mean error"),
        ("schema: 2\ncarrier: wav", "line 1: .*schema 1"),
        ("# nothing\n", "expects nothing"),
        ("schema: 1", "nothing is expected"),
        ("- a", "takes keys with their values"),
        ("carrier: wav\n---\ncarrier: raw", "line 2: this is not valid YAML"),
        ("carrier: !!python/object/apply:os.getcwd []", "line 1: the tag .* has no meaning"),
        ("others: &a [*a]", "nested too deeply"),
        pytest.param("others: " + "[" * 2000, "nested too deeply", id="deep"),
        pytest.param(BOMB, "over 20,000 values", id="aliases"),
        pytest.param("#" * (256 * 1024 + 1), "at most 256 KiB", id="large"),
        (b"carrier: wav\n\x01", "line 2: there is a character"),
    ],
)
def test_what_is_refused(verdict, text, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        verdict(text)


def test_a_file_that_is_not_there(tmp_path):
    with pytest.raises(mlpkit.UsageError, match="cannot be read: no such file"):
        mlpkit.verify(WAV, expect=tmp_path / "absent.yaml")


def test_a_mapping_names_the_key_at_fault():
    with pytest.raises(mlpkit.UsageError, match=r"expect\['streams'\]\[0\]\['keyd'\].*did you mean keyed"):
        mlpkit.verify(WAV, expect={"streams": [{"keyd": True}]})


@pytest.mark.parametrize(("name", "good"), [("disc-atmos", "truehd.thd"), ("dvb-dts", "dts.ts")])
def test_the_examples(name, good):
    path = ROOT / "examples" / "expectations" / f"{name}.yaml"
    assert mlpkit.verify(DATA / good, expect=path).counts == {}
    assert not mlpkit.verify(WAV, expect=path).ok
