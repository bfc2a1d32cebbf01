"""The C reads block headers field for field as the generated parser does."""

import random

import numpy as np
import pytest

from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.tables import structure
from mlpkit.core.kernels.truehd.decoder.units import Plan, Segments, UnitDecoder
from mlpkit.truehd import Segment, build_access_unit, build_major_sync
from mlpkit.truehd.block_header import Earlier, parse_block_header
from mlpkit.truehd.syntax import BLOCK_HEADER
from tests.audio.blocks import TYPE_A, TYPE_B, TYPE_C
from tests.support import DATA, frames_of, sample

pytestmark = pytest.mark.usefixtures("extension")


class HeaderReader:
    """Keeps what the grammar's parameters ask for, from one header of a substream to the next."""

    def __init__(self, restart):
        self.restart, self.earlier = restart, Earlier()

    def read(self, data, at):
        tree, problem = parse_block_header(data, at, self.restart, self.earlier)
        assert not problem
        earlier, matrix = self.earlier._replace(presence=tree.presence), getattr(tree, "moving_matrix", None)
        if matrix and matrix.sends_layout:
            inputs = b"".join(step.inputs.value.to_bytes(2, "big") for step in matrix.steps)
            earlier = earlier._replace(
                frac_bits=bytes(step.frac_bits for step in matrix.steps), inputs=inputs
            )
        if matrix and matrix.sends_slope_formats:
            widths = bytes(each.slope_bits for each in matrix.slope_formats)
            earlier = earlier._replace(slope_bits=widths + earlier.slope_bits[len(widths) :])
        self.earlier = earlier
        return tree


def compare(frames, may_stop=False):
    """Gives the names of the fields that both have read. Only the C stops at a fatal fault."""
    count = len(frames[0].segments)
    decoder, readers, names = (
        UnitDecoder([Plan(True)] * count, 160 if may_stop else 40, False, True),
        {},
        set(),
    )
    for frame in frames:
        ends = ints([[entry.ofs_end] for entry in frame.directory])
        first = next(each.at for each in trees.leaves(frame.tree) if each.path.startswith("segments")) // 8
        segments = Segments(
            as_bytes(frame.data), first + np.vstack([0, ends[:-1]]), first + ends - 2, np.zeros(1, bool)
        )
        trace = decoder.traced(segments, decoder.room_for(1), 20000)[1]
        for substream, segment in enumerate(frame.segments):
            if segment.has_restart_header:
                readers[substream] = HeaderReader(segment.restart_header)
        for (at, mark), *ours in map(np.ndarray.tolist, np.split(trace, (trace[:, 1] < 0).nonzero()[0])[1:]):
            tree = readers[-1 - mark].read(frame.data + bytes(3000), at)
            leaves = trees.leaves(tree)[: len(ours) if may_stop else None]
            assert ours == [[at + leaf.at, leaf.bits] for leaf in leaves]
            names |= {leaf.field.id for leaf in leaves}
    return names


def random_unit(rng):
    """Few channels of its own, and bits that lean one way, let more headers be read to their end."""
    last = rng.choice([1, 15, 15])
    kind = rng.choice([TYPE_A, TYPE_B, TYPE_C, TYPE_C])
    restart = {"restart_sync_word": kind, "min_chan": last + rng.choice([0, 1]), "max_chan": last}
    restart["min_chan"] = min(restart["min_chan"], 15)
    ones = rng.choice([0.3, 0.5])
    bits = np.random.default_rng(rng.getrandbits(32)).random(6000) < ones
    if kind == TYPE_C and rng.getrandbits(1):
        # A new matrix of one or two steps.
        bits[:8] = 0, 0, 1, 1, 1, 0, 0, 0
    audio = np.packbits(bits).tobytes()
    return build_access_unit(
        [Segment(audio, restart | {"max_matrix_chan": last})], major_sync=build_major_sync()
    )


def numbers_in(kind):
    for field in kind.fields:
        yield from (
            [field] if field.structure in (None, "var_uint") else numbers_in(structure(field.structure))
        )


def test_on_random_bits():
    rng, names = random.Random(0), set()
    for frame in frames_of(b"".join(random_unit(rng) for _ in range(250))):
        names |= compare([frame], may_stop=True)
    assert {field.id for field in numbers_in(BLOCK_HEADER)} - names == set()


def test_on_the_example():
    assert BLOCK_HEADER.types.slope_format.slope_bits.id in compare(
        frames_of((DATA / "truehd.thd").read_bytes()[:9000])[:3]
    )


@pytest.mark.parametrize(
    "name",
    [
        "truehd/fba_atmos_dimtrim.mlp",
        *(f"truehd_built/{each}.thd" for each in ("presence", "slopes_kept", "iir_history")),
    ],
)
def test_on_other_peoples_streams(name):
    assert BLOCK_HEADER.types.sloped_step.inputs.id in compare(frames_of(sample(name))[:12])
