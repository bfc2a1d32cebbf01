"""The grammar's handles, and its elements as the table that drives a walk."""

from collections.abc import Mapping

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, ints
from mlpkit.core.grammar import ksy
from mlpkit.core.kernels.ebml.numbers import all_ones, numbers_at
from mlpkit.core.kernels.ebml.terms import ANYWHERE, NO_END, ROOT, Action, Kind

ELEMENT = ksy.matroska_element
ELEMENTS = ELEMENT.enums.element_id
IDS = ELEMENTS.named
BLOCK_HEADER = ELEMENT.types.block_header
# A walk names an element by its index in this list.
KIND_IDS = [row.code for row in ELEMENTS]
KIND_OF = {id: index for index, id in enumerate(KIND_IDS)}
# The most that is held in memory as one element. Video is skipped, so it may be longer.
LONGEST_HELD = 64 << 20

_NUMBER_CONTENTS = "uint", "int", "float", "crc"
_USUAL_ACTIONS = {"master": Action.ENTER, "block": Action.KEYED, "crc": Action.SUM}


def kinds(actions: Mapping[int, Action]) -> Ints:
    """Unless `actions` differs, a walk enters masters, lists blocks, follows CRCs and skips the rest."""
    return ints(
        [
            Kind(
                row.code,
                ANYWHERE if row.is_global else KIND_OF[row.parent_id] if row.parent_id else ROOT,
                actions.get(row.code, _USUAL_ACTIONS.get(row.content, Action.SKIP)),
                ELEMENT.longest_number if row.content in _NUMBER_CONTENTS else NO_END,
                bool(row.children_are_listed),
                bool(row.may_have_unknown_size),
            )
            for row in ELEMENTS
        ]
    )


def name_of(kind: int) -> str:
    return ELEMENTS[KIND_IDS[kind]].doc


def children_of(id: int | None) -> list[int]:
    return [row.code for row in ELEMENTS if row.parent_id == id or row.is_global]


def id_bytes(id: int) -> bytes:
    return id.to_bytes((id.bit_length() + 7) // 8, "big")


def headers_at(data: Bytes, at: Ints) -> tuple[Ints, Ints, Ints]:
    """The id, the start of the body and the size of an element at each place.

    The id is 0 where no element can start, and the size -1 where it is unknown.
    """
    ids, id_lengths = numbers_at(data, at)
    sizes, size_lengths = numbers_at(data, at + id_lengths)
    bodies = at + id_lengths + size_lengths
    ids = (ids + all_ones(id_lengths) + 1) * ((id_lengths > 0) & (size_lengths > 0) & (bodies <= len(data)))
    return ids, bodies, np.where(sizes == all_ones(size_lengths), -1, sizes)
