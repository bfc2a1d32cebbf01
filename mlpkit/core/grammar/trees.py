"""Objects of the generated classes: walking and writing them."""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from io import BytesIO
from typing import Any, TypeVar

import numpy as np
from kaitaistruct import KaitaiStream, KaitaiStruct

from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.tables import FAULTS, structure_of

# An object of any generated class, for code that walks fields without knowing them.
Tree = Any
Value = TypeVar("Value")
# The runtime packs whatever it is given, so a value of the wrong type fails inside it.
_WRITING_FAULTS = (*FAULTS, OverflowError, struct.error)


def optional(read: Callable[[], Value]) -> Value | None:
    """What `read` takes from a tree, or None if that is absent or cannot be worked out."""
    try:
        return read()
    except FAULTS:
        return None


def attribute(tree: Tree, name: str) -> Any:
    """The same, for a name that is data."""
    return optional(lambda: getattr(tree, name))


@dataclass(frozen=True)
class Leaf:
    """One value in a tree, with its place in bits from the tree's start."""

    path: str
    at: int
    bits: int
    value: Any
    field: AnyField
    owner: Tree

    @property
    def owner_index(self) -> int:
        """Which of a list the owner is."""
        return int(self.path.rpartition("].")[0].rpartition("[")[2])


def leaves(tree: Tree) -> list[Leaf]:
    found: list[Leaf] = []
    _walk(tree, "", 0, found)
    return found


def bit_size(tree: Tree) -> int:
    return _walk(tree, "", 0, [])


def _present(tree: Tree) -> Iterator[tuple[AnyField, str, Any]]:
    for field in structure_of(tree).fields:
        value = getattr(tree, field.name, None)
        if field.repeated:
            for index, item in enumerate(value or ()):
                yield field, f"{field.name}[{index}]", item
        elif value is not None:
            yield field, field.name, value


def _walk(tree: Tree, prefix: str, at: int, found: list[Leaf]) -> int:
    for field, name, value in _present(tree):
        if field.aligned or field.sized:
            at += -at % 8
        if isinstance(value, KaitaiStruct):
            if not structure_of(value).is_leaf:
                end = _walk(value, f"{prefix}{name}.", at, found)
                at = end + -end % 8 if field.sized else end
                continue
            bits, value = _join_bits(value)
        elif isinstance(value, (bytes, str)):
            bits = 8 * len(value)
        else:
            bits = _width(field, tree)
        if bits:
            found.append(Leaf(prefix + name, at, bits, value, field, tree))
        at += bits
    return at


def _width(field: AnyField, owner: Tree) -> int:
    """Of a number, which another field may decide."""
    if not field.switch:
        return field.bits
    decider, widths = field.switch
    return widths.get(str(getattr(owner, decider))) or widths["_"]


def _join_bits(tree: Tree) -> tuple[int, int]:
    bits = value = 0
    for field, _, part in _present(tree):
        bits, value = bits + field.bits, value << field.bits | int(part)
    return bits, value


def bit_run(bits: int, content: bytes = b"") -> ksy.BitRun:
    """Opaque bits: the content, then zeros."""
    octets = list(content.ljust(bits // 8, b"\0"))
    return ksy.bit_run.make(bits, octets=octets, bits=[False] * (bits % 8))


def write(tree: Tree) -> bytes:
    """Serialises a parsed, changed or made object through its generated class."""
    try:
        _prepare(tree, None, tree)
        buffer = BytesIO(bytes((bit_size(tree) + 7) // 8))
        stream = KaitaiStream(buffer)
        tree._write(stream)
        stream.write_align_to_byte()
    except _WRITING_FAULTS as error:
        raise UsageError(f"cannot write {structure_of(tree).full_name}: {error}") from None
    return buffer.getvalue()


def _prepare(tree: Tree, parent: Tree, root: Tree) -> None:
    kind = structure_of(tree)
    if type(tree).__module__ != type(root).__module__:
        parent, root = None, tree
    tree._parent, tree._root = parent, root
    for name in kind.derived:
        tree.__dict__.pop(f"_m_{name}", None)
    for name in kind.look_aheads:
        # It overlaps ordinary fields, and writing it would undo changes to them.
        setattr(tree, f"{name}__enabled", False)
    for field, name, value in _present(tree):
        if isinstance(value, KaitaiStruct):
            _prepare(value, tree, root)
        elif isinstance(value, (int, np.integer)) and (bits := _width(field, tree)) and int(value) >> bits:
            # The generated code would drop the high bits without a word.
            raise ValueError(f"{name} has {bits} bits and cannot hold {value}")
    tree._check()
