"""The values of an info block that only a master file needs, such as zones and priority."""

from __future__ import annotations

import numpy as np

from mlpkit.core.arrays import Column, Ints, Mask
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.layouts import Group
from mlpkit.core.metadata.scene import SIZES, STATE, Zone
from mlpkit.truehd.objects import blocks
from mlpkit.truehd.objects.blocks import BLOCK, DIVERGENCE, STATUS, Blocks
from mlpkit.truehd.objects.cursor import Cursor

LIMITS = BLOCK.zone.table.named
ZONES = {
    LIMITS.none: Zone.ALL,
    LIMITS.no_back: Zone.NO_BACK,
    LIMITS.no_sides: Zone.NO_SIDES,
    LIMITS.centre_back: Zone.CENTRE_BACK,
    LIMITS.screen_only: Zone.SCREEN_ONLY,
    LIMITS.surround_only: Zone.SURROUND_ONLY,
}
ZONE_OF_CODE = np.array([ZONES.get(code, Zone.ALL) for code in range(BLOCK.zone.modulus)])
RENDERING = [*SIZES, "screen_factor", "snap", "elevation", "zone"]


class DetailedBlocks(Blocks):
    def __init__(self, cursor: Cursor, rows: Ints, objects: int, fixed: int, blocks: int) -> None:
        self._states = np.zeros((len(rows), blocks, objects), STATE)
        self._states["elevation"] = True
        # What `STATE` has no place for, in words, with the payloads that have it.
        self.left_out: dict[str, Mask] = {}
        super().__init__(cursor, rows, objects, fixed, blocks)

    def states(self, payloads: Ints) -> Column:
        """Indexed by those payloads, block and object."""
        states, (x, y, z) = self._states[payloads], self.places(payloads)
        states["x"], states["y"], states["z"] = 2 * x - 1, 1 - 2 * y, z
        states["active"], states["gain"] = self.active[payloads], self.gain[payloads]
        return states

    def _leave_out(self, words: str, payloads: Ints) -> None:
        if len(payloads):
            self.left_out.setdefault(words, np.zeros(len(self.rows), bool))[payloads] = True

    def _take(self, group: Group, block: int, object: int) -> None:
        super()._take(group, block, object)
        sent: ksy.ObjectMetadata.InfoBlock = group.layout.tree
        payloads = np.searchsorted(self.rows, group.rows)
        states, before = self._states[payloads, block, object], self._states[payloads, block - 1, object]
        if sent.has_priority:
            states["priority"] = (
                1 if sent.default_priority else BLOCK.priority.scaled(group[BLOCK.priority][0])
            )
        elif sent.basic != STATUS.defaults:
            states["priority"] = before["priority"]
        if sent.render != STATUS.defaults:
            if block:
                states[RENDERING] = before[RENDERING]
            self._take_rendering(group, states, payloads)
        if sent.has_additional:
            self._leave_out("additional data of an object, whose meaning is not known", payloads)
        self._states[payloads, block, object] = states

    def _take_rendering(self, group: Group, states: Column, payloads: Ints) -> None:
        sent: ksy.ObjectMetadata.InfoBlock = group.layout.tree
        if sent.is_outside:
            self._leave_out("the distance of an object outside the room", payloads)
        if sent.has_zone:
            codes = group[BLOCK.zone][0]
            states["zone"], states["elevation"] = ZONE_OF_CODE[codes], group[BLOCK.elevation][0]
            self._leave_out("a zone limit with a reserved code", payloads[~np.isin(codes, [*ZONES])])
        if sent.has_size:
            is_uniform = sent.size_code == blocks.SIZES.uniform
            fields = [BLOCK.extent] * len(SIZES) if is_uniform else [BLOCK.width, BLOCK.depth, BLOCK.height]
            for name, field in zip(SIZES, fields, strict=True):
                states[name] = group[field][0] / BLOCK.whole_room if field.is_in(sent) else 0
        if sent.has_screen and sent.on_screen:
            states["screen_factor"] = BLOCK.screen_factor.scaled(group[BLOCK.screen_factor][0])
            words = "the depth factor of an object on the screen, on which implementations disagree"
            self._leave_out(words, payloads[group[BLOCK.depth_index][0] > 0])
        elif sent.has_screen:
            states["screen_factor"] = 0
        if BLOCK.snap.is_in(sent):
            states["snap"] = group[BLOCK.snap][0]

    def _take_extension(self, group: Group, block: int, object: int) -> None:
        super()._take_extension(group, block, object)
        if group.layout.rows_of(DIVERGENCE.mode):
            self._leave_out("the divergence of an object", np.searchsorted(self.rows, group.rows))
