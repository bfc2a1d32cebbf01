"""The fields of the Evolution frame in one access unit, for `dump`."""

from __future__ import annotations

from dataclasses import replace

from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.trees import Leaf
from mlpkit.core.grammar.values import FieldValue, describe
from mlpkit.truehd.objects.blocks import BLOCK, decibels
from mlpkit.truehd.syntax import EXTRA

HEADER = ksy.truehd_access_unit.types.evolution_header


def with_evolution_fields(fields: tuple[FieldValue, ...], unit: trees.Tree) -> tuple[FieldValue, ...]:
    """Adds them after the opaque bytes of EXTRA_DATA in which they lie, as far as they can be read."""
    leaf = next((leaf for leaf in trees.leaves(unit) if leaf.field is EXTRA.data), None)
    if not leaf or len(leaf.value) <= HEADER.size:
        return fields
    header = HEADER.parse(leaf.value)
    frame = ksy.evolution_frame.parse_leniently(leaf.value[HEADER.size :][: header.frame_length])[0]
    prefix = leaf.path.removesuffix(EXTRA.data.name) + "evolution."
    added = [
        replace(each, path=path + each.path, bit=leaf.at + 8 * at + each.bit)
        for tree, path, at in ((header, prefix, 0), (frame, prefix + "frame.", HEADER.size))
        for each in describe(tree, _meaning)
    ]
    after = 1 + [each.path for each in fields].index(leaf.path)
    return (*fields[:after], *added, *fields[after:])


def _meaning(leaf: Leaf) -> str | None:
    if leaf.field is BLOCK.x or leaf.field is BLOCK.y:
        return f"{min(leaf.value / BLOCK.far_wall, 1):.3f}"
    if leaf.field is BLOCK.z:
        return f"{(leaf.value if leaf.owner.z_is_up else -leaf.value) / BLOCK.ceiling:.3f}"
    if leaf.field is BLOCK.gain:
        return f"{int(decibels(leaf.value)):+d} dB"
    return None
