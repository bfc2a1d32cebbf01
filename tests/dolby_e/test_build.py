"""Built frames, which reach the branches of the grammars that no real frame does."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.grammar import trees
from mlpkit.dolby_e import build_frame, build_frames, seal_frame
from mlpkit.dolby_e.segments import sign
from mlpkit.dolby_e.syntax import AC3, AC3_EXTENSION, CONFIG, FRAME
from mlpkit.files.opening import opened
from tests.dolby_e import streams
from tests.dolby_e.streams import built, found, real
from tests.support import frames_of, written
from tools.examples.dolby_e import examples


@st.composite
def frame_values(draw):
    config, xbsi = draw(st.integers(0, 23)), draw(st.booleans())
    layout, rng = CONFIG.table[config], draw(st.randoms(use_true_random=True))
    rng.seed(draw(st.integers()))
    form = AC3.parse(bytes(20), xbsi)
    fields = [field for field in AC3.fields if hasattr(form, field.name)] + AC3_EXTENSION.fields
    programs = [
        {field.name[4:]: f"raw:{rng.randrange(field.modulus)}" for field in fields}
        | {"addbsi": rng.randbytes(rng.choice([0, 0, 1, 20]))}
        for _ in layout.programs
    ]
    channels = layout.wire_order
    return {
        "program_config": config,
        "xbsi": xbsi,
        "programs": programs,
        "bit_depth": draw(st.sampled_from([16, 20, 24])),
        "keyed": draw(st.booleans()),
        "frame_rate": draw(st.sampled_from(["23.976", "24", "25", "29.97", "30", "50", "59.94", "60"])),
        "timecode": draw(st.sampled_from([None, "12:34:56:07"])),
        "subsegments": draw(st.lists(st.tuples(st.integers(3, 15), st.binary(max_size=9)), max_size=2)),
        "audio": [(b"\xff" + rng.randbytes(rng.randrange(40)), b"\xff" + rng.randbytes(9)) for _ in channels],
        "gains": [(rng.uniform(-90, 5), rng.uniform(-90, 5)) for _ in channels],
        "meters": draw(st.sampled_from([None, [(rng.uniform(-80, 0), -90) for _ in channels]])),
        "fill": False,
    }


@given(frame_values())
def test_built_frames_verify_round_trip_and_match_their_columns(values):
    stored = list(build_frames(2, **values))
    assert found(b"".join(stored), "error") == {}
    with opened(b"".join(stored)) as file:
        frames = next(Scan(file).batches())
    frame = frames.frame(1)
    assert frame.to_bytes() == frame.data and seal_frame(frame.tree) == stored[1]
    for groups, tree in (
        (frames.metadata.groups, frame.metadata_segment),
        (frames.metadata.extension_groups, frame.metadata_extension_segment),
    ):
        parsed = {leaf.path: leaf.value for leaf in trees.leaves(tree) if leaf.bits <= 32} if tree else {}
        columns = (zip(group.layout.leaves, group.values[:, 1], strict=True) for group in groups)
        assert {leaf.path: value for pairs in columns for leaf, value in pairs} == parsed
    assert frames.segments.frame_words[1] * frame.bit_depth == trees.bit_size(frame.tree)
    if frame.meter_segment:
        meters = [frame.meter_segment.peak_meter, frame.meter_segment.rms_meter]
        assert frames.metadata.meters[:, : len(meters[0]), 1].tolist() == meters
    for program, given_values in zip(frame.programs, values["programs"], strict=True):
        assert {name: f"raw:{code}" for name, code in program.ac3.items()}.items() <= given_values.items()
    for channel, (begin, _) in zip(frame.channels, values["gains"], strict=True):
        assert channel.begin_gain == pytest.approx(begin, abs=0.05)
    assert all(
        made.startswith(early) for (made, _), (early, _) in zip(frame.audio, values["audio"], strict=True)
    )
    assert frame.fields()[-1].bit + frame.fields()[-1].bits == trees.bit_size(frame.tree)


@pytest.mark.parametrize("config", range(24))
def test_the_grammars_counts_agree_with_its_table(config):
    (frame,) = frames_of(built(1, program_config=config)[0])
    row = CONFIG.table[config]
    assert (frame.channel_count, frame.program_count) == (len(row.wire_order), len(row.programs))
    sizes = [{"5.1": 6, "7.1": 8, "7.1 Screen": 8}.get(part) or int(part) for part in row.doc.split("+")]
    assert [len(program.channels) for program in frame.programs] == sizes
    places = [place for program in frame.programs for place in program.wire_positions]
    assert sorted(places) == list(range(frame.channel_count))


@pytest.mark.parametrize(
    ("words", "depth", "crc"), [([0x10500, 0, 0, 0, 0], 20, 0xE00A), ([0x1050] + [0] * 6, 16, 0x8843)]
)
def test_crc_vectors(words, depth, crc):
    data = as_bytes(streams.bare([[*words, 0]], depth)).copy()
    sign(data, ints([0]), ints([depth * (len(words) + 1)]))
    assert streams.unpacked(data.tobytes(), depth) == [*words, crc]


@pytest.mark.parametrize("depth", [16, 20, 24])
def test_keys_keep_the_sync_word_out(depth):
    sync = streams.SYNC[depth]
    audio = streams.bare([[sync, sync + 1, *range(2, 200)]], depth)
    words = streams.unpacked(built(1, bit_depth=depth, keyed=True, audio=[(audio, audio)] * 8)[0], depth)
    assert words[0] == sync + 1 and not {sync, sync + 1} & set(words[1:])


@pytest.mark.parametrize(("depth", "keyed"), [(20, False), (20, True), (24, True)])
def test_ffmpeg_hears_the_same_audio_in_built_frames(depth, keyed, tmp_path):
    original = real("latency_25fps.wav")
    values = {"program_config": 6, "bit_depth": depth, "keyed": keyed, "meters": None}
    frames = [
        build_frame(frame_count=frame.index, audio=frame.audio, **values) for frame in frames_of(original)
    ]
    data = written(mlpkit.mux, b"".join(frames), {"guard_band": 0})
    assert streams.decoded(tmp_path, data) == streams.decoded(tmp_path, original)


def test_the_frame_grammar_takes_no_parameters():
    tree = FRAME.parse(streams.bare(streams.made_frames(1)))
    assert (tree.bit_depth, tree.metadata_segment.channel_count, FRAME.params) == (20, 8, [])


def test_compression_words_and_user_bits_in_words():
    values = {"acmod": "1/0", "bsmod": 7, "compre": 1, "compr1": 0xF0, "compr2": 0x10, "dynrng1": "speech"}
    tree = frames_of(built(1, programs=[{}, values], timecode="01:02:03:04")[0])[0].tree
    tree.metadata_segment.smpte_time_code.user_bits8, tree.metadata_segment.smpte_time_code.user_bits1 = (
        0xA,
        1,
    )
    (frame,) = frames_of(seal_frame(tree))
    words = frame.programs[1].ac3_words
    assert [words[name] for name in ("bsmod", "compr1", "dynrng1", "dynrng2")] == [
        "voice-over", "gain -6.02 dB", "speech", "not used",
    ]  # fmt: skip
    meanings = [each.meaning for each in frame.fields() if each.path.endswith("ac3_compr2")]
    assert (meanings, frame.user_bits) == (["not used", "gain +6.02 dB"], "a0000001")


def test_a_description_is_taken_only_when_whole():
    def description(frames):
        return mlpkit.info(b"".join(frames)).streams[0].programs[0].description

    frames = built(14, descriptions=["Hello"])
    assert description(frames[3:]) == description(frames[:3] + frames[4:]) == "Hello"
    assert description(frames[3:12]) is None


@pytest.mark.parametrize(
    "values",
    [
        {"program_config": 24},
        {"bit_depth": 18},
        {"frame_rate": 26},
        {"frame_count": -1},
        {"programs": [{"loudness": 1}]},
        {"programs": [{}] * 3},
        {"programs": [{"dmixmod": "loro"}], "xbsi": False},
        {"programs": [{"addbsi": bytes(65)}]},
        {"subsegments": [(1, b"")]},
        {"subsegments": [(3, bytes(600))]},
        {"audio": [(bytes([1]) * 3000, b"")]},
    ],
    ids=lambda values: next(iter(values)),
)
def test_wrong_values_are_refused(values):
    with pytest.raises(mlpkit.UsageError):
        build_frame(**values)


def test_examples(tmp_path):
    files = examples()
    assert files == examples() and max(map(len, files.values())) < 150_000
    assert found(files["dolby_e.wav"]) == {}
    assert not any(streams.decoded(tmp_path, files["dolby_e.wav"]).replace(b"\x80", b""))
    assert found(files["dolby_e_damaged.wav"], "error") == {
        "dolby_e.audio-crc": [3, 6],
        "dolby_e.dropout": [6],
    }


def test_a_word_too_wide_for_the_frame_is_refused():
    tree = next(mlpkit.dump(build_frame(bit_depth=20))).tree
    tree.audio_segment[0].channel_subsegment[0].words[0] = 1 << 20
    with pytest.raises(mlpkit.UsageError, match="20 bits and cannot hold"):
        seal_frame(tree)
