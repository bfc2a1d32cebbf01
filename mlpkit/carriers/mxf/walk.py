"""Walks an MXF file from its header to its footer, and finds a way back in where its structure is broken."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from mlpkit.carriers.mxf.items import Item, Items, Role
from mlpkit.carriers.mxf.listings import STRUCTURAL, Listing, Listings
from mlpkit.carriers.mxf.metadata import SEARCHED, partition_of
from mlpkit.core.kernels.klv.terms import LONGEST_HEADER, PREFIX


class Fault(Enum):
    CUT = auto()
    # What follows the break may be any number of frames later.
    BROKEN = auto()
    # A partition is not where it says it is.
    DISPLACED = auto()
    SECOND_FILE = auto()


class Break(NamedTuple):
    fault: Fault
    offset: int
    cause: str
    skipped: int = 0


class _Partitions:
    """What the partitions that were met so far say of the file."""

    def __init__(self, items: Items, start: int) -> None:
        self._items, self._start = items, start
        self.has_footer = self.is_after_break = False
        # Keys need not be registered up to this offset, and the footer promises bytes up to that one.
        self.metadata_end = self.footer_end = 0
        self._metadata_bytes = self._drift = 0

    def meet(self, item: Item) -> Iterator[Break]:
        key, offset, _, end = item
        if key.role is Role.PRIMER:
            self.metadata_end = offset + self._metadata_bytes
            return
        self.has_footer |= key.role is Role.FOOTER
        if not (pack := partition_of(self._items, item)):
            yield Break(Fault.DISPLACED, offset, "a partition pack is too short for its fields")
            return
        self._metadata_bytes = pack.header_byte_count
        if key.role is Role.FOOTER:
            self.footer_end = end + pack.header_byte_count + pack.index_byte_count
        drift = offset - self._start - pack.this_partition
        if pack.this_partition and key.role is not Role.HEADER:
            if (change := drift - self._drift) and not self.is_after_break:
                what = "were added" if change > 0 else "are missing"
                yield Break(Fault.DISPLACED, offset, f"{abs(change):,} bytes {what} before this partition")
            self._drift, self.is_after_break = drift, False


def walk(items: Items, start: int, reach: int | None = None) -> Iterator[Item | Listing | Break]:
    """The items and the breaks between them. After a break, `reach` bytes are searched, or all.

    An item that the file ends in is given as far as it goes.
    """
    size, partitions = items.file.size, _Partitions(items, start)
    offset = searched = start
    listings = Listings(items, reach)
    while offset < size:
        if listed := listings.at(offset):
            listing, searched, offset = listed
            if len(listing):
                yield listing
            continue
        item = items.at(offset)
        if (
            item
            and item.end <= size
            and (item.key.role is not Role.PRIVATE or item.end <= partitions.metadata_end)
        ):
            role = item.key.role
            if role is Role.HEADER and offset > start:
                yield Break(Fault.SECOND_FILE, offset, "another header partition starts here")
                return
            if role in STRUCTURAL:
                yield from partitions.meet(item)
            if role is not Role.OTHER:
                yield item
            searched, offset = item.value, item.end
            continue
        # The last item's length may be what is wrong, so the search starts inside its value.
        is_over = partitions.has_footer and offset >= partitions.footer_end
        stop = offset + SEARCHED if is_over else size if reach is None else offset + reach
        has_key = item is not None and item.key.role is not Role.PRIVATE
        resumed = items.next_key(offset + 1 if has_key else max(searched, offset - SEARCHED), stop)
        if resumed is None:
            if not is_over:
                yield from _last_bytes(items, offset, item if has_key else None)
            return
        if not is_over:
            what = "an item has a wrong length" if has_key or resumed < offset else "no item starts here"
            yield Break(
                Fault.BROKEN,
                min(offset, resumed),
                f"{what}; the next is at byte {resumed:,}",
                resumed - offset,
            )
        partitions.is_after_break = True
        offset, searched = resumed, resumed + 1
    if not partitions.has_footer:
        yield Break(Fault.CUT, size, "it has no footer")
    elif partitions.footer_end > size:
        yield Break(Fault.CUT, size, f"its footer lacks {partitions.footer_end - size:,} bytes")


def _last_bytes(items: Items, offset: int, item: Item | None) -> Iterator[Item | Break]:
    size = items.file.size
    if item:
        key, _, value, end = item
        yield Break(Fault.CUT, size, f"the item at byte {offset:,} lacks its last {end - size:,} bytes")
        yield Item(key, offset, value, size)
    elif size - offset < LONGEST_HEADER and PREFIX.startswith(items.file.read(offset, len(PREFIX))):
        yield Break(Fault.CUT, size, f"it ends in the key or the length at byte {offset:,}")
    else:
        yield Break(Fault.CUT, offset, f"no item starts here or in the last {size - offset:,} bytes")
