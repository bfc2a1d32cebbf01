"""The columns against the generated parser, and the parser against the writer."""

import os

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.tables import structure
from mlpkit.files.opening import opened
from mlpkit.truehd import Segment, build_access_unit, build_major_sync, build_mlp_major_sync, build_timestamp
from mlpkit.truehd.syntax import CH16, DRC, FBA, FBB, RESTART
from tests.support import fired, frames_of, sample
from tests.truehd.streams import (
    LONG_SAMPLE,
    RAW_SAMPLES,
    atmos_slice,
    built,
    dvd_audio,
    real,
    slice_units,
)
from tools.examples.truehd import examples

INTEGRITY = {
    "check-nibble",
    "directory",
    "substream-parity",
    "substream-crc",
    "restart-crc",
    "major-sync-crc",
}
INTEGRITY |= {"extra-data-length", "extra-data-parity", "extra-data-padding", "lost-sync", "partial-frame"}


def values_for(kind, *leave_out):
    plain = [field for field in kind.fields if field.bits and field.constant is None and not field.repeated]
    return {field.name: st.integers(0, field.modulus - 1) for field in plain if field.name not in leave_out}


def nested_values_for(kind, names, *leave_out):
    parts = {f"{name}.": structure(kind[name].structure) for name in names} | {"": kind}
    return {
        prefix + name: values
        for prefix, part in parts.items()
        for name, values in values_for(part, *leave_out).items()
    }


@st.composite
def major_syncs(draw, substreams):
    if draw(st.integers(0, 4)) == 0:
        fields = nested_values_for(FBB, ["format_info", "channel_meaning"], "substreams")
        return build_mlp_major_sync(substreams=substreams, **draw(st.fixed_dictionaries(fields)))
    parts = ["format_info", "flags", "substream_info", "channel_meaning"]
    fields = draw(
        st.fixed_dictionaries(nested_values_for(FBA, parts, "substreams", "extra_channel_meaning_present"))
    )
    fields["extra_channel_meaning_present"] = has_extra = draw(st.integers(0, 3)) > 0
    if has_extra:
        fields["extra_channel_meaning_length"] = draw(st.integers(0, 15))
    if has_extra and fields["substream_info.ch16_present"]:
        bits = draw(st.binary(min_size=8, max_size=8))
        meaning = trees.leaves(CH16.parse(bits))
        fields |= {f"channel_meaning.extra.ch16.{leaf.path}": int(leaf.value) for leaf in meaning}
    return build_major_sync(substreams=substreams, **fields)


def segments(has_restart):
    return st.builds(
        Segment,
        audio=st.binary(max_size=40).map(lambda audio: b"\x80" + audio),
        restart=st.fixed_dictionaries(values_for(RESTART, "restart_header_crc"))
        if has_restart
        else st.none(),
        zero_samples=st.none() | st.integers(0, 39),
        drc=st.none() | st.fixed_dictionaries(values_for(DRC)),
        crc_present=st.booleans(),
        reserved=st.booleans(),
    )


@st.composite
def streams(draw):
    units = []
    for _ in range(draw(st.integers(1, 2))):
        count = draw(st.integers(1, 5))
        for sync in [draw(major_syncs(count)), *[None] * draw(st.integers(0, 2))]:
            unit = build_access_unit(
                draw(st.lists(segments(sync is not None), min_size=count, max_size=count)),
                input_timing=draw(st.integers(0, 65535)),
                major_sync=sync,
                extra_data=draw(st.none() | st.binary(max_size=20)),
                padding=draw(st.sampled_from([0, 2, 10])),
            )
            units.append(unit)
    return units


def assert_columns_match_the_parser(data):
    with opened(data) as file:
        batches = list(Scan(file).batches())
    for units in batches:
        headers, restarts, restart = units.headers, units.restarts, 0
        for row in range(len(units)):
            tree = units.frame(row).tree
            sync = getattr(tree, "major_sync_info", None) or getattr(tree, "fbb_major_sync_info", None)
            assert headers.declared_size[row] == 2 * tree.access_unit_length
            assert headers.input_timing[row] == tree.input_timing
            assert headers.is_major[row] == bool(sync)
            assert not sync or units.peak_data_rate[row] == sync.peak_data_rate
            assert headers.present[:, row].sum() == len(tree.directory)
            assert units.extra.has_data[row] == hasattr(getattr(tree, "extra_data", None), "data")
            for index, (entry, segment) in enumerate(zip(tree.directory, tree.segments, strict=True)):
                flags = (
                    entry.extra_substream_word,
                    entry.restart_nonexistent,
                    entry.crc_present,
                    entry.reserved,
                )
                columns = headers.has_drc, headers.no_restart, headers.has_crc, headers.serial_bit
                assert tuple(column[index, row] for column in columns) == flags
                assert headers.segment_end[index, row] - headers.directory_end[row] == entry.ofs_end
                assert units.segments.has_restart[index, row] == segment.has_restart_header
                assert segment.has_terminator or not units.terminated[row]
                if header := getattr(segment, "restart_header", None):
                    assert (restarts.row[restart], restarts.substream[restart]) == (row, index)
                    assert restarts.sync_word[restart] == header.restart_sync_word
                    assert restarts.output_timing[restart] == header.output_timing
                    assert restarts.min_chan[restart] == header.min_chan
                    assert restarts.max_chan[restart] == header.max_chan
                    assert restarts.channel_count[restart] == len(header.ch_assign)
                    restart += 1


@settings(max_examples=40)
@given(streams())
@pytest.mark.random_damage
def test_built_units_check_out_and_survive_parse_and_write(units):
    data = b"".join(units)
    assert [frame.to_bytes() for frame in frames_of(data)] == units
    assert not {rule.removeprefix("truehd.") for rule in fired(data)} & INTEGRITY
    assert_columns_match_the_parser(data)


@pytest.mark.parametrize("name", RAW_SAMPLES)
def test_real_units_survive_parse_and_write_and_match_their_columns(name):
    frames = frames_of(sample(name))
    assert b"".join(frame.data for frame in frames) == sample(name).read_bytes()
    # All 59,465 units of the long sample take a minute.
    thinned = name == LONG_SAMPLE and not os.environ.get("MLPKIT_THOROUGH")
    for frame in [*frames[::96], frames[-1]] if thinned else frames:
        assert frame.to_bytes() == frame.data
    assert_columns_match_the_parser(sample(name).read_bytes()[:60_000])


@pytest.mark.parametrize("header", [b"", bytes.fromhex("0110 0001 0023 0045 0016 0019 0011 8000")])
@pytest.mark.parametrize("is_real", [False, True])
def test_the_file_grammar_opens_a_whole_file_by_itself(header, is_real):
    atmos = real("fba_atmos_cbi.mlp") if is_real else b"".join(slice_units()[:136])
    data = header + atmos + (real("fbb_copy.mlp") if is_real else dvd_audio())
    tree = ksy.truehd_file.parse(data)
    assert (len(tree.entries), tree.has_timestamp) == (136 + 88, bool(header))
    assert trees.write(tree) == data


def rebuilt_segment(entry, tree):
    bits = "".join(f"{int(leaf.value):0{leaf.bits}b}" for leaf in trees.leaves(tree.block_bits))
    header, drc, end = (
        getattr(*pair, None) for pair in [(tree, "restart_header"), (entry, "drc"), (tree, "terminator")]
    )
    if not header:
        bits = ("10" if tree.block_header_exists else "0") + bits
    bits = (bits + "".join(f"{byte:08b}" for byte in tree.blocks)).rstrip("0")
    audio = bytes(int(bits[at : at + 8].ljust(8, "0"), 2) for at in range(0, len(bits), 8))
    restart = header and {field.name: getattr(header, field.name) for field in RESTART.fields[:-1]}
    drc = drc and {field.name: getattr(drc, field.name) for field in DRC.fields}
    return Segment(
        audio, restart, end and getattr(end, "zero_samples", 0), drc, entry.crc_present, entry.reserved
    )


def test_real_units_can_be_built_again_from_their_values_and_audio():
    rebuilt = b""
    for frame in frames_of(real("sample_dthd.thd")):
        sync = frame.major_sync_info and {
            leaf.path: int(leaf.value)
            for leaf in trees.leaves(frame.major_sync_info)
            if leaf.path != "channel_meaning.extra.reserved"
        }
        rebuilt += build_access_unit(
            list(map(rebuilt_segment, frame.directory, frame.segments)),
            input_timing=frame.input_timing,
            major_sync=sync and build_major_sync(**sync),
            extra_data=frame.extra_data and frame.extra_data.data,
        )
    assert rebuilt == real("sample_dthd.thd")


def test_a_built_timestamp():
    assert build_timestamp("01:23:45;16", "29.97", 25).hex() == "01100001002300450016001900110000"


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: build_major_sync(dialnorm=3), "no field dialnorm"),
        (lambda: build_major_sync(ch16_channel_count=3), "no field"),
        (lambda: build_major_sync(ch16_present=1, dyn_object_only=1, lfe_only=1), "no field lfe_only"),
        (lambda: build_major_sync(ch6_dialogue_norm=32), "cannot hold 32"),
        (lambda: build_access_unit([Segment(bytes(8190))]), "cannot hold"),
        (lambda: build_access_unit([Segment(b"\xff\xff")]), "not a valid"),
        (lambda: build_access_unit([]), "at least one segment"),
        (lambda: build_access_unit([Segment(b"")]), "needs some audio"),
        (lambda: build_access_unit([Segment(b"a")], padding=3), "whole words"),
        (lambda: build_access_unit([Segment(b"a")] * 2, major_sync=build_major_sync()), "announces 1"),
        (lambda: build_timestamp("00:00:00:25", "25"), "no timecode"),
    ],
)
def test_builders_refuse_what_cannot_be_coded(build, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        build()


@pytest.mark.parametrize("name", [None, "sample_dthd.thd"])
def test_fields_cover_every_bit_of_a_unit(name):
    frame = frames_of(real(name) if name else atmos_slice())[0]
    # The Evolution frame's fields say more of bytes that the unit's own fields already cover.
    # So do those of a block header.
    fields = [
        field for field in frame.fields() if not {"evolution", "block_header"} & {*field.path.split(".")[:-1]}
    ]
    crc, blocks = (
        next(each for each in fields if each.path.endswith(name)) for name in ("header_crc", ".blocks")
    )
    header = [field for field in frame.fields() if field.path.startswith("segments[0].block_header.")]
    assert [field.bit for field in header] == [field.bit + field.bits for field in (crc, *header[:-1])]
    assert header[-1].bit + header[-1].bits <= blocks.bit + blocks.bits
    (data,) = [field for field in fields if field.path.endswith("extra_data.data")]
    inside = [field for field in frame.fields() if ".evolution." in field.path]
    assert inside and all(data.bit <= each.bit <= data.bit + data.bits - each.bits for each in inside)
    assert [field.bit for field in fields[1:]] == [field.bit + field.bits for field in fields[:-1]]
    assert fields[-1].bit + fields[-1].bits == 8 * len(frame.data)
    assert frame.presentations[0].dialnorm == -24
    assert frame.extra_data.evolution.frame_length in (len(frame.extra_data.data) - spare for spare in (2, 3))


def test_table():
    with mlpkit.open(built()) as media:
        table = media.streams[0].table()
    assert table["output_timing"].tolist() == list(range(0, 800, 40))
    assert table["major_sync"].nonzero()[0].tolist() == [0, 8, 16]
    assert table["fifo_fill"][5] == table["size"][3:6].sum()


def test_the_last_unit_of_dolbys_file_has_two_kinds_of_terminator():
    last = frames_of(sample(LONG_SAMPLE).read_bytes()[-20_000:])[-1]
    assert [getattr(each.terminator, "zero_samples", None) for each in last.segments] == [None, 54, 54]


def test_examples():
    clean, damaged = examples().values()
    assert fired(clean) == {}
    assert fired(damaged) == {"truehd.substream-parity": 1, "truehd.substream-crc": 1, "truehd.cut-short": 1}


@pytest.mark.parametrize("samples", [np.int64(1 << 16), np.int64(-1), 1.5, "1"], ids=repr)
def test_values_of_other_types_are_not_cut_down_or_left_to_the_runtime(samples):
    with pytest.raises(mlpkit.UsageError, match=r"cannot write|takes a whole number"):
        build_timestamp("01:00:00:00", samples=samples)


def test_a_numpy_value_is_held_to_its_fields_width():
    assert build_major_sync(ch2_dialogue_norm=np.int64(24)) == build_major_sync(ch2_dialogue_norm=24)
    with pytest.raises(mlpkit.UsageError, match="6 bits and cannot hold 88"):
        build_major_sync(ch2_dialogue_norm=np.int64(88))
    with pytest.raises(mlpkit.MlpkitError):
        build_access_unit([Segment("not bytes")])


@pytest.mark.parametrize("given", [{"reserved": 0x8005}, {"position_bit": 1, "reserved_bits": 5}])
def test_the_position_bit_is_the_top_of_the_reserved_word(given):
    unit = build_access_unit([Segment(b"audio", {"max_chan": 1, **given})], major_sync=build_major_sync())
    frame = frames_of(unit)[0]
    header = frame.segments[0].restart_header
    assert (header.position_bit, header.reserved_bits, header.reserved) == (1, 5, 0x8005)
    (word,) = [each for each in frame.fields() if each.path == "segments[0].restart_header.reserved"]
    assert (word.bits, word.raw, word.meaning) == (16, 0x8005, "position_bit 1")
