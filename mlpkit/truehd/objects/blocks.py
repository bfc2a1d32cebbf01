"""The values of each object at each update, worked out from what its info blocks send or leave out."""

from __future__ import annotations

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, signed_difference
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.layouts import Group
from mlpkit.truehd.objects.cursor import Cursor

BLOCK = ksy.object_metadata.types.info_block
EXTENDED = ksy.object_metadata.types.extended_element
DIVERGENCE = ksy.object_metadata.types.divergence
FINE = ksy.object_metadata.types.fine_position
STATUS = BLOCK.basic_status.table.named
GAINS, SIZES = BLOCK.gain_code.table.named, BLOCK.size_code.table.named

# For x, y and z: the least code, the greatest, and the default.
LEAST, GREATEST = np.array([[0, 0, -BLOCK.ceiling], [BLOCK.far_wall, BLOCK.far_wall, BLOCK.ceiling]])
MIDDLE = (LEAST + GREATEST) // 2


def _column(group: Group, field: AnyField) -> Ints:
    column: Ints = group[field][0]
    return column


def decibels(gain: Ints) -> Ints:
    """The codes pass over 0 dB, which has a code of another field."""
    return np.asarray(BLOCK.loudest - gain - (gain >= BLOCK.loudest))


class Blocks:
    """The object elements of some payloads that have as many objects and blocks as each other.

    Arrays are indexed by payload, block and object. `rows` says which of the cursor's strings each is.
    """

    def __init__(self, cursor: Cursor, rows: Ints, objects: int, fixed: int, blocks: int) -> None:
        self.rows, self.fixed = np.sort(rows), fixed
        shape = len(rows), blocks, objects
        self.active = np.zeros(shape, bool)
        self.gain: Floats = np.full(shape, -np.inf)
        self._extent = np.zeros(shape, np.int8)
        self._codes = np.zeros((*shape, len(MIDDLE)), np.int8) + MIDDLE.astype(np.int8)
        self._fine = np.zeros_like(self._codes)
        for object in range(objects):
            for block in range(blocks):
                for group in cursor.by_layout(BLOCK, self.rows, block == 0, object < fixed):
                    self._take(group, block, object)

    def _take(self, group: Group, block: int, object: int) -> None:
        """All flags are the same throughout a group, so its one parsed block says what the others send."""
        sent: ksy.ObjectMetadata.InfoBlock = group.layout.tree
        payloads = np.searchsorted(self.rows, group.rows)
        here, before = (payloads, block, object), (payloads, block - 1, object)
        self.active[here] = not sent.inactive
        if sent.has_gain:
            self.gain[here] = _gain(group, self.gain[payloads, block, object - 1] if object else 0)
        elif sent.basic != STATUS.defaults:
            self.gain[here] = self.gain[before]
        if sent.render != STATUS.defaults:
            self._codes[here] = (
                _position(group, self._codes[before]) if sent.has_position else self._codes[before]
            )
            self._extent[here] = _extent(group) if sent.has_size else self._extent[before]

    def refine(self, cursor: Cursor, rows: Ints) -> None:
        """Reads the extended elements at which the cursor stands in these rows."""
        for flag, kind in ((EXTENDED.has_divergence, DIVERGENCE), (EXTENDED.has_fine_positions, FINE)):
            listed = rows[cursor.flags(rows, flag)]
            payloads = np.searchsorted(self.rows, listed)
            _, blocks, objects = self.active.shape
            for object in range(self.fixed, objects) if len(listed) else ():
                for block in range(blocks):
                    for group in cursor.by_layout(kind, listed[self.active[payloads, block, object]], 0):
                        self._take_extension(group, block, object)

    def _take_extension(self, group: Group, block: int, object: int) -> None:
        payloads = np.searchsorted(self.rows, group.rows)
        for axis, field in enumerate((FINE.fine_x, FINE.fine_y, FINE.fine_z)):
            if group.layout.rows_of(field):
                self._fine[payloads, block, object, axis] = field.lookup(_column(group, field))

    def places(self, payloads: Ints, first_object: int = 0) -> Floats:
        """Indexed by axis first. x and y run from 0 to 1, and z from -1."""
        codes = (
            self._codes[payloads, :, first_object:]
            + self._fine[payloads, :, first_object:] / FINE.steps_in_code
        )
        return np.asarray(np.moveaxis(np.clip(codes, LEAST, GREATEST) / GREATEST, -1, 0))

    def write_to(self, table: Column, payloads: Ints) -> None:
        """Fills rows that are indexed by those payloads, block and dynamic object."""
        dynamic = payloads, slice(None), slice(self.fixed, None)
        table["x"], table["y"], table["z"] = self.places(payloads, self.fixed)
        table["gain"], table["active"] = self.gain[dynamic], self.active[dynamic]
        table["size"] = self._extent[dynamic] / BLOCK.whole_room
        table["object"] = np.arange(self.fixed, self.active.shape[-1])


def _gain(group: Group, of_previous_object: Floats | float) -> Floats | float:
    code = group.layout.tree.gain_code
    if code == GAINS.given:
        return np.asarray(decibels(_column(group, BLOCK.gain)), float)
    return of_previous_object if code == GAINS.as_previous_object else 0 if code == GAINS.unity else -np.inf


def _position(group: Group, before: Column) -> Column:
    if group.layout.tree.is_differential:
        fields = BLOCK.step_x, BLOCK.step_y, BLOCK.step_z
        steps = [signed_difference(_column(group, field), 0, field.modulus) for field in fields]
        codes = before + np.column_stack(steps)
    else:
        x, y, z, is_up = (_column(group, field) for field in (BLOCK.x, BLOCK.y, BLOCK.z, BLOCK.z_is_up))
        codes = np.column_stack([x, y, np.where(is_up, z, -z)])
    return np.asarray(np.clip(codes, LEAST, GREATEST))


def _extent(group: Group) -> Ints | int:
    """The greatest of width, depth and height."""
    code = group.layout.tree.size_code
    if code == SIZES.point:
        return 0
    fields = (BLOCK.extent,) if code == SIZES.uniform else (BLOCK.width, BLOCK.depth, BLOCK.height)
    return np.asarray(np.max([_column(group, field) for field in fields], axis=0))
