"""`seal_access_unit` makes the lengths and checksums that Dolby's encoders make."""

import pytest

import mlpkit
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import Check
from mlpkit.truehd import Segment, build_access_unit, build_major_sync, seal_access_unit
from tests.support import DATA, frames_of, sample

LENGTHS = "access_unit_length", "substream_end_ptr", "extra_data_length"


def built():
    segment = Segment(b"coded audio", restart={"max_chan": 1, "max_matrix_chan": 1}, zero_samples=0)
    return build_access_unit([segment], major_sync=build_major_sync(), extra_data=b"extra", padding=4)


@pytest.mark.parametrize("name", ["fba_2ch.mlp", "fba_atmos_cbi.mlp", "fbb_6ch.mlp", "sample_dthd.thd"])
def test_wiped_lengths_and_checksums_come_back_as_the_encoder_wrote_them(name):
    for frame in mlpkit.dump(sample(f"truehd/{name}"), frames=(0, 40)):
        for leaf in trees.leaves(frame.tree):
            if leaf.value and (leaf.field.check != Check() or leaf.field.name in LENGTHS):
                setattr(leaf.owner, leaf.field.name, 1)
        assert seal_access_unit(frame.tree) == frame.data


def test_a_changed_field_gives_what_edit_gives(tmp_path):
    frames = frames_of(DATA / "truehd.thd")
    for frame in frames:
        if frame.major_sync_info:
            for leaf in trees.leaves(frame.tree):
                if leaf.field.name.endswith("dialogue_norm"):
                    setattr(leaf.owner, leaf.field.name, 9)
    mlpkit.edit(DATA / "truehd.thd", tmp_path / "edited.thd", {"dialnorm": -9})
    sealed = b"".join(seal_access_unit(frame.tree) for frame in frames)
    assert (tmp_path / "edited.thd").read_bytes().endswith(sealed)
    assert sealed != b"".join(frame.data for frame in frames)


def test_parts_may_change_their_size():
    (frame,) = frames_of(built())
    frame.tree.segments[0].restart_header.dither_seed = 77
    frame.tree.segments[0].blocks += b"more"
    frame.tree.extra_data.data += b"xy"
    sealed = seal_access_unit(frame.tree)
    assert len(sealed) == len(frame.data) + 6
    assert mlpkit.verify(sealed).ok
    (again,) = frames_of(sealed)
    assert (again.segments[0].restart_header.dither_seed, again.extra_data.data) == (77, b"extraxy")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda tree: setattr(tree.segments[0], "blocks", tree.segments[0].blocks + b"x"), "a byte short"),
        (
            lambda tree: setattr(tree.segments[0], "blocks", tree.segments[0].blocks + bytes(9000)),
            "cannot hold",
        ),
        (lambda tree: setattr(tree, "input_timing", 1 << 16), "input_timing has 16 bits"),
        (lambda tree: setattr(tree.major_sync_info, "substreams", 2), "directory"),
        (lambda tree: tree.segments.clear(), "directory"),
        (lambda tree: setattr(tree.directory[0], "crc_present", False), "crc_present|segments"),
    ],
)
def test_a_tree_that_cannot_be_written_is_refused(change, message):
    (frame,) = frames_of(built())
    change(frame.tree)
    with pytest.raises(mlpkit.UsageError, match=message):
        seal_access_unit(frame.tree)


def test_only_the_tree_of_an_access_unit_is_taken():
    for other in frames_of(built())[0], frames_of(DATA / "dolby_e.wav")[0].tree:
        with pytest.raises(mlpkit.UsageError, match="the `tree` of a TrueHD access unit"):
            seal_access_unit(other)
