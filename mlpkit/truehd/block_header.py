"""A block header as the generated parser reads it. Only a restart's first can be found without decoding."""

from __future__ import annotations

from typing import NamedTuple

from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.trees import Leaf
from mlpkit.truehd.syntax import BLOCK_HEADER, RESTART

TYPES, KINDS = BLOCK_HEADER.types, RESTART.restart_sync_word.table.named


class Earlier(NamedTuple):
    """What the grammar needs of the headers before, as its parameters say. A restart leaves the defaults."""

    presence: int = BLOCK_HEADER.initial_presence
    frac_bits: bytes = b""
    inputs: bytes = b""
    slope_bits: bytes = bytes(TYPES.sloped_matrix.last_step.modulus)


AFTER_RESTART = Earlier()


def parse_block_header(
    data: bytes, at: int, restart: ksy.TruehdAccessUnit.RestartHeader, earlier: Earlier = AFTER_RESTART
) -> tuple[ksy.TruehdBlockHeader, str | None]:
    """`at` counts bits. Gives as much as could be read, and what stopped the parser."""
    rest = data[at // 8 :]
    aligned = (int.from_bytes(rest, "big") << at % 8).to_bytes(1 + len(rest), "big")[1:]
    kinds = (restart.restart_sync_word == each for each in (KINDS.type_a, KINDS.type_c))
    return BLOCK_HEADER.parse_leniently(
        aligned, *kinds, restart.min_chan, restart.max_chan, restart.max_matrix_chan + 1, *earlier
    )


def meaning(header: ksy.TruehdBlockHeader, leaf: Leaf) -> str | None:
    """Of the numbers whose width and scale other fields decide."""
    owner = leaf.owner
    if leaf.field is TYPES.filter.taps:
        return f"{_signed(leaf) * 2.0 ** (owner.tap_shift - owner.shift):g}"
    if leaf.field is TYPES.filter.history:
        return str(_signed(leaf) << owner.history_shift)
    if leaf.field is TYPES.optional_weight.code:
        return f"{_signed(leaf) * 2.0 ** (TYPES.fixed_step.whole_bits - leaf.bits):g}"
    if leaf.field is TYPES.masked_codes.codes:
        matrix = header.moving_matrix
        step = matrix.steps[leaf.owner_index]
        value = _signed(leaf) * 2.0 ** (
            TYPES.sloped_step.weight_shift.scaled(step.weight_shift) - step.frac_bits
        )
        if owner in matrix.weights:
            return f"{value:g}"
        return f"{value / 2 ** matrix.slope_formats[leaf.owner_index].extra_frac_bits:g} a unit"
    return None


def _signed(leaf: Leaf) -> int:
    return int(leaf.value) - (int(leaf.value) >> leaf.bits - 1 << leaf.bits)
