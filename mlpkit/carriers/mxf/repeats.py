"""Recognises a frame's sound elements as a whole, when their keys and lengths are those of an earlier frame.

A frame of XDCAM has sixteen such items with their fill, so this saves most turns of the walk's loop.
"""

from __future__ import annotations

import struct
from typing import NamedTuple

from mlpkit.carriers.mxf.items import MOST_WINDOW, Item, Items, Key, Role

# At 29.97 frames a second, elements have two lengths. More patterns than this are not worth learning.
MOST_PATTERNS = 64
MOST_MEMBERS = 512


class FramePattern:
    """Sound elements and the fill between them. `sounds` has the elements, counted from the first key."""

    def __init__(self, items: Items, members: list[Item]) -> None:
        start = members[0].offset
        self.size = members[-1].end - start
        self.sounds: list[Item] = [
            Item(key, offset - start, value - start, end - start)
            for key, offset, value, end in members
            if key.role is Role.SOUND
        ]
        self.keys = tuple(key for key, *_ in self.sounds)
        self.sound_bytes = sum(end - value for _, _, value, end in self.sounds)
        self.headers = tuple(items.read(offset, value) for _, offset, value, _ in members)
        self.spacing = struct.Struct(
            "".join(f"{value - offset}s{end - value}x" for _, offset, value, end in members)
        )


class Repeat(NamedTuple):
    pattern: FramePattern
    offset: int

    def items(self) -> list[Item]:
        at = self.offset
        return [
            Item(key, at + offset, at + value, at + end) for key, offset, value, end in self.pattern.sounds
        ]


class FramePatterns:
    """Learns from the items that the walk meets one by one."""

    def __init__(self, items: Items) -> None:
        self._items = items
        self._known: dict[tuple[Key, int], FramePattern] = {}
        self.members: list[Item] = []

    def repeated_at(self, item: Item) -> Repeat | None:
        """For a sound element."""
        key, offset, value, end = item
        if self.members and key == self.members[0].key:
            self.close()
        pattern = None if self.members else self._known.get((key, end - value))
        if pattern and self._items.unpack(pattern.spacing, offset) == pattern.headers:
            return Repeat(pattern, offset)
        return None

    def add(self, item: Item) -> None:
        """A sound element, or an item of no role that follows one."""
        self.members.append(item)
        if len(self.members) > MOST_MEMBERS:
            self.members = []

    def close(self) -> None:
        """Fill at the end is left out, since its length may depend on what follows."""
        members, self.members = self.members, []
        while members and members[-1].key.role is not Role.SOUND:
            members.pop()
        if (
            len(members) > 1
            and members[-1].end - members[0].offset <= MOST_WINDOW
            and len(self._known) < MOST_PATTERNS
        ):
            key, _, value, end = members[0]
            if (key, end - value) not in self._known:
                self._known[key, end - value] = FramePattern(self._items, members)
