"""Reads the sets of an MXF file's header metadata, from the partition that has the best copy."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice

from mlpkit.carriers.mxf.items import CATEGORIES, LABEL, TYPES, Item, Items, Role
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy
from mlpkit.core.kernels.klv.terms import PREFIX

SETS = ksy.mxf_set
TAGS, SET_KINDS = SETS.enums.tag_code.named, SETS.enums.set_kind
LABELLED = SETS.enums.labelled_property
FINAL = TYPES.structure_item.status.table.column.is_final
PARTITION_ROLES = Role.HEADER, Role.BODY, Role.FOOTER
ESSENCE_ROLES = Role.SOUND, Role.PICTURE, Role.SYSTEM_PACK, Role.SYSTEM_SET, Role.ENCRYPTED
# Bytes of the sets that describe the essence. A file with hundreds of tracks has less than one MiB.
MOST_METADATA = 4 << 20
# After damage in the metadata, and from the end of a file that does not say where its footer is.
SEARCHED = 1 << 20
MOST_CANDIDATES = 1 << 12
PARTITION_OPENING = PREFIX + LABEL.category.stored(CATEGORIES.defined_length_pack)


@dataclass(frozen=True)
class Set:
    kind: int
    offset: int
    properties: dict[int, bytes]

    def raw(self, tag: int | None) -> bytes:
        return self.properties.get(-1 if tag is None else tag, b"")

    def number(self, tag: int, signed: bool = False) -> int:
        """0 if the set lacks it."""
        return int.from_bytes(self.raw(tag)[:8], "big", signed=signed)

    def rate(self, tag: int) -> Fraction | None:
        rate, problem = SETS.types.rational.parse_leniently(self.raw(tag))
        return (
            None
            if problem or not rate.numerator * rate.denominator
            else Fraction(rate.numerator, rate.denominator)
        )

    def text(self, tag: int) -> str | None:
        return self.raw(tag).decode("utf-16-be", "replace").partition("\0")[0] or None


def batch(data: bytes) -> list[bytes]:
    """The entries that are whole."""
    entries: list[bytes] = getattr(SETS.types.batch.parse_leniently(data)[0], "entries", [])
    return entries


def properties_of(data: bytes) -> tuple[dict[int, bytes], bool]:
    """Those that are whole, and whether all are."""
    tree, problem = SETS.parse_leniently(data)
    return {int(each.tag): each.value for each in tree.properties if hasattr(each, "value")}, not problem


@dataclass
class Metadata:
    """One partition's copy."""

    is_final: bool = False
    sets: dict[bytes, Set] = field(default_factory=dict)
    # The tags that the primer gives to the properties in `labelled_property`.
    tags: dict[int, int] = field(default_factory=dict)
    # The offset and the cause of the first thing that is wrong with it.
    fault: tuple[int, str] | None = None

    def of_kind(self, kind: int) -> list[Set]:
        return [each for each in self.sets.values() if each.kind == kind]

    def one(self, owner: Set, tag: int) -> Set | None:
        return self._resolved(owner, owner.raw(tag)) if tag in owner.properties else None

    def many(self, owner: Set, tag: int | None, strict: bool = True) -> list[Set]:
        """Private kinds of set are not kept, so a list that may hold them is not read strictly."""
        found = (
            self._resolved(owner, uid) if strict else self.sets.get(uid) for uid in batch(owner.raw(tag))
        )
        return [each for each in found if each]

    def _resolved(self, owner: Set, uid: bytes) -> Set | None:
        if uid not in self.sets:
            self.complain(owner.offset, "a set of the metadata refers to another that is not there")
        return self.sets.get(uid)

    def complain(self, offset: int, cause: str) -> None:
        self.fault = self.fault or (offset, cause)


def partition_of(items: Items, item: Item) -> ksy.MxfItem.Partition | None:
    _, _, value, end = item
    pack, problem = TYPES.partition.parse_leniently(items.read(value, min(end, value + TYPES.partition.size)))
    return None if problem else pack


def _following(items: Items, offset: int, private_bytes: int) -> Iterator[Item]:
    """The items up to the next essence or partition. The walk through the file reports what is broken."""
    # The metadata's length counts from the primer, and fill may come before that.
    private_until = offset + private_bytes
    while offset < items.file.size:
        item = items.at(offset)
        if item and item.key.role is Role.PRIMER:
            private_until = offset + private_bytes
        if (
            item
            and item.end <= items.file.size
            and (item.key.role is not Role.PRIVATE or item.end <= private_until)
        ):
            if item.key.role in (*PARTITION_ROLES, *ESSENCE_ROLES):
                return
            yield item
            offset = item.end
        elif (resumed := items.next_key(offset + 1, offset + SEARCHED)) is not None:
            offset = resumed
        else:
            return


def read_metadata(items: Items, partition: Item) -> Metadata:
    pack, allowed = partition_of(items, partition), MOST_METADATA
    found = Metadata(is_final=partition.key.detail in FINAL)
    for key, offset, value, end in _following(items, partition.end, pack.header_byte_count if pack else 0):
        if key.role not in (Role.PRIMER, Role.SET):
            continue
        allowed -= end - offset
        if allowed < 0:
            raise ReadError(f"has more than {MOST_METADATA >> 20} MiB of metadata")
        if key.role is Role.PRIMER:
            found.tags = _labelled_tags(items.read(value, end))
            continue
        properties, is_whole = properties_of(items.read(value, end))
        if not is_whole:
            found.complain(offset, "a property overruns its set in the metadata")
        found.sets[properties.get(TAGS.instance_uid, b"")] = Set(key.detail, offset, properties)
    return found


def _labelled_tags(primer: bytes) -> dict[int, int]:
    layout = SETS.types.primer_entry
    entries = (layout.parse(each) for each in batch(primer) if len(each) >= layout.size)
    return {
        int(each.item): each.tag for each in entries if LABELLED.column.group.get(each.item) == each.group
    }


def find_footer(items: Items, start: int, stated: int) -> Item | None:
    """It is where the header says, or the index at the end of the file, or else near that end."""
    size, ending = items.file.size, TYPES.index_pack_end
    last, problem = ending.parse_leniently(items.file.read(max(size - ending.size, start), ending.size))

    def candidates() -> Iterator[int]:
        yield from (start + each for each in (stated, 0 if problem else last.last_partition) if each)
        yield from islice(
            items.file.occurrences((PARTITION_OPENING,), max(size - SEARCHED, start), size), MOST_CANDIDATES
        )

    found = (
        items.at(offset)
        for offset in candidates()
        if offset < size and items.file.read(offset, len(PARTITION_OPENING)) == PARTITION_OPENING
    )
    return next((item for item in found if item and item.key.role is Role.FOOTER), None)
