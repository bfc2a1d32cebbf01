"""Frames with their keys on, read by a grammar alone, and the corners of the specification."""

import pytest

import mlpkit
from mlpkit.core.grammar import ksy, trees
from mlpkit.dolby_e import build_frames
from tests.dolby_e.streams import altered, bare, built, found, made_frames, rebuilt
from tests.support import fault, frames_of

SEGMENTS = "metadata_segment", "metadata_extension_segment", "meter_segment"


def values(tree):
    return [(leaf.path, leaf.value) for leaf in trees.leaves(tree)] if tree else None


def assert_reads_as_descrambled(data):
    stored, (frame,) = ksy.dolby_e_stored_frame.parse(data), frames_of(data)
    assert not frame.problem
    for name in SEGMENTS:
        assert values(getattr(stored, name)) == values(getattr(frame.tree, name, None))


@pytest.mark.parametrize("seed", [None, *range(6)])
@pytest.mark.parametrize("depth", [20, 24])
def test_a_stored_frame_is_read_with_its_keys_on(depth, seed):
    assert_reads_as_descrambled(bare([rebuilt(made_frames(1)[0], depth, seed)], depth))


@pytest.mark.parametrize("depth", [16, 20])
@pytest.mark.parametrize(("config", "rate"), [(0, 25), (11, 25), (12, 50), (18, 30), (20, 24)])
def test_every_shape_of_keyed_frame_is_read(config, rate, depth):
    for words in (b"a", b"four"):
        options = {
            "program_config": config,
            "frame_rate": rate,
            "bit_depth": depth,
            "audio": [(words, words)],
        }
        assert_reads_as_descrambled(*built(1, keyed=True, **options))


def test_the_grammar_for_descrambled_frames_refuses_one_with_its_keys_on():
    for seed in range(40):
        with pytest.raises(mlpkit.ParseError):
            ksy.dolby_e_frame.parse(bare([rebuilt(made_frames(1)[0], 20, seed)]))


def test_table_1_is_the_same_in_the_enum_and_in_the_expressions():
    table = ksy.dolby_e_metadata.program_config.table
    for code in range(64):
        tree = ksy.dolby_e_metadata.make(20, program_config=code)
        programs, order = table.column.programs.get(code, []), table.column.wire_order.get(code, [])
        assert (tree.program_count, tree.channel_count) == (len(programs), len(order))
        assert sorted(order) == sorted(
            f"{n}{name}" for n, each in enumerate(programs) for name in each.split()
        )


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("both_ac3_subsegments", {}),
        ("dropped_timecode_label", {"dolby_e.timecode-value": "it is 00:01:00;00"}),
        ("lfe_without_a_channel", {"dolby_e.ac3-combination": "program 0: mode 3/1 with LFE for 4 channels"}),
        (
            "channels_of_size_zero",
            {"dolby_e.absent-channel": "there is no audio for program 0 (L C Ls R LFE Rs)"},
        ),
        (
            "peak_meter_3ff",
            {"dolby_e.clipping": "channel L of program 0 reads: clipped by an unknown amount"},
        ),
    ],
)
def test_known_faults(name, wanted):
    report = mlpkit.verify(fault(f"formats/{name}.dde"))
    assert {each.rule: each.message for each in report.findings} == wanted
    assert len(report.streams[0].programs) == 1


@pytest.mark.parametrize(("second", "wanted"), [(0, {}), (1, {"dolby_e.ac3-combination": [0]})])
def test_a_second_ac3_subsegment_describes_the_same_programs(second, wanted):
    options = {"count": 1, "program_config": 19}
    (other,) = frames_of(built(xbsi=False, programs=[{}, {"lfeon": second}], **options)[0])

    def replace_filler(metadata):
        """Both take 16 + 248 bits."""
        part = metadata.subsegments[1] = other.tree.metadata_segment.subsegments[0]
        part.start_bit, part.metadata_subsegment_length = metadata.subsegments[0].end_bit, 248
        part.unparsed = trees.bit_run(6)

    data = altered(replace_filler, rows=(0,), subsegments=[(9, bytes(31))], **options)
    assert found(data) == wanted
    with mlpkit.open(data) as media:
        assert media.streams[0].table()["dialnorm"].tolist() == [[-27, -27, 0, 0, 0, 0, 0, 0]]


@pytest.mark.parametrize(
    ("config", "mode", "lfe", "is_right"),
    [
        (18, "3/0", 1, True),
        (18, "3/1", 0, True),
        (18, "3/1", 1, False),
        (19, "2/0", 0, True),
        (19, "1+1", 0, False),
    ],
)
def test_the_coding_mode_and_lfe_fit_the_program(config, mode, lfe, is_right):
    data = built(1, program_config=config, programs=[{"acmod": mode, "lfeon": lfe}])[0]
    assert found(data) == ({} if is_right else {"dolby_e.ac3-combination": [0]})


def test_a_channel_needs_at_least_one_word():
    assert found(b"".join(built(audio=[(b"a", b"a"), (b"", b"")]))) == {"dolby_e.absent-channel": [0]}
    assert found(b"".join(build_frames(3, fill=False))) == {}


@pytest.mark.parametrize(("level", "peak", "clipped"), [(0, 0, ()), (5.83, 5.83, ("0L",)), (9, 0, ("0L",))])
def test_the_top_meter_code_is_no_level(level, peak, clipped):
    data = built(1, meters=[(level, level)])[0]
    (stream,), channel = mlpkit.info(data).streams, frames_of(data)[0].channels[0]
    assert (round(stream.peaks[0], 2), stream.clipped) == (peak, clipped)
    assert (round(channel.peak, 2), round(channel.rms, 2), channel.clipped) == (peak, peak, bool(clipped))
