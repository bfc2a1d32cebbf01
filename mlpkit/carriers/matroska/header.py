"""Reads what describes a file: its Info, Tracks and Tags, wherever its SeekHead says that they are."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

from mlpkit.carriers.base import RAW_SEARCH_LIMIT
from mlpkit.carriers.matroska import resync
from mlpkit.carriers.matroska.syntax import ELEMENT, ELEMENTS, IDS, KIND_IDS, headers_at, kinds
from mlpkit.carriers.matroska.walking import Break, Walk
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.ebml.terms import LOOK_AHEAD, Action
from mlpkit.files.seeking import SeekingFile

MOST_ELEMENTS = 100_000
MOST_VISITS = 16
# More than any name, or any description of audio, needs.
LONGEST_VALUE = 1 << 10
NANOSECONDS = 1_000_000_000
SOUGHT = IDS.seek_head, IDS.info, IDS.tracks, IDS.tags
TAGS = ELEMENT.enums.tag_name
FLOATS = {each.size: each for each in map(struct.Struct, (">f", ">d"))}


@dataclass
class Node:
    """An element. Its methods give the value of a child, or the default of one that is left out."""

    id: int
    start: int = 0
    body_at: int = 0
    size: int = 0
    body: bytes = b""
    children: list[Node] = field(default_factory=list)

    def all(self, *path: int) -> list[Node]:
        found = [child for child in self.children if child.id == path[0]]
        return [each for child in found for each in child.all(*path[1:])] if path[1:] else found

    def first(self, id: int) -> Node:
        return next((child for child in self.children if child.id == id), Node(id))

    def has(self, id: int) -> bool:
        return bool(self.all(id))

    def number(self, id: int) -> int:
        body = self.first(id).body
        return int.from_bytes(body, "big") if body else ELEMENTS[id].default_number or 0

    def real(self, id: int) -> float:
        body = self.first(id).body
        stored = FLOATS.get(len(body))
        return float(stored.unpack(body)[0] if stored else ELEMENTS[id].default_number or 0)

    def text(self, id: int) -> str:
        stored = self.first(id).body.partition(b"\0")[0].decode(errors="replace")
        return stored or ELEMENTS[id].default_text or ""


@dataclass(frozen=True)
class Header:
    # The byte after the EBML header.
    end: int
    # It has only the children that describe the file.
    segment: Node

    @property
    def tick(self) -> float:
        """The seconds in which times are counted."""
        scale = self.segment.first(IDS.info).number(IDS.timestamp_scale)
        return (scale or Node(IDS.info).number(IDS.timestamp_scale)) / NANOSECONDS

    def tags(self, name: int, track_uid: int | None = None) -> Iterator[str]:
        """The values of a row of the grammar's `tag_name`: for one track, or else wherever they stand."""
        for tag in self.segment.all(IDS.tags, IDS.tag):
            targets = [int.from_bytes(each.body, "big") for each in tag.all(IDS.targets, IDS.tag_track_uid)]
            if track_uid is None or track_uid in targets:
                simple = tag.all(IDS.simple_tag)
                yield from (
                    each.text(IDS.tag_string) for each in simple if each.text(IDS.tag_name) == TAGS[name].text
                )


class _Reading:
    def __init__(self, file: SeekingFile) -> None:
        self._file = file
        values = [row.code for row in ELEMENTS if row.content in ("uint", "float", "string", "binary")]
        passed = IDS.cues, IDS.attachments, IDS.chapters, IDS.crc32
        actions = dict.fromkeys(values, Action.KEEP) | dict.fromkeys(passed, Action.SKIP)
        self._kinds = kinds(actions | dict.fromkeys((IDS.cluster, IDS.ebml), Action.STOP))
        self.segment = Node(IDS.segment)
        self.first_break: Break | None = None
        self._latest = {IDS.segment: self.segment}
        self._count = 0

    def read(self, start: int, end: int | None = None) -> None:
        """One child of the Segment, or without `end` all that comes before the first Cluster."""
        walk = Walk(self._file, self._kinds, start, in_segment=end is not None)
        walk.horizon = end = min(end or self._file.size, self._file.size)
        while not walk.has_ended and walk.position < end and self._count < MOST_ELEMENTS:
            walk.horizon = min(walk.position + RAW_SEARCH_LIMIT, end)
            listing = walk.advance(end)
            self.first_break = self.first_break or listing.broken
            for kind, at, body_at, size, kept_at, _ in zip(
                *(each.tolist() for each in listing.rows), strict=True
            ):
                is_master = ELEMENTS[KIND_IDS[kind]].content == "master"
                body = (
                    b"" if is_master else listing.kept[kept_at : kept_at + min(size, LONGEST_VALUE)].tobytes()
                )
                self._add(Node(KIND_IDS[kind], at, body_at, size, body))
            if listing.broken and walk.position >= walk.horizon:
                break

    def _add(self, node: Node) -> None:
        self._count += 1
        if parent := ELEMENTS[node.id].parent_id:
            self._latest[parent].children.append(node)
            self._latest[node.id] = node
        elif not self.segment.body_at:
            self.segment.body_at = node.body_at

    def follow_seek_heads(self) -> None:
        tried: set[int] = set()
        while len(tried) < MOST_VISITS:
            known = tried | {child.start for child in self.segment.children}
            sought = (
                self.segment.body_at + seek.number(IDS.seek_position)
                for seek in self.segment.all(IDS.seek_head, IDS.seek)
                if seek.number(IDS.seek_id) in SOUGHT
            )
            if (at := next((each for each in sought if each not in known), None)) is None:
                return
            tried.add(at)
            found = at < self._file.size and resync.next_landmark(self._file, at, at + 1)
            if found and found[1] in SOUGHT:
                self.read(at, _end_of(self._file, at))


def _end_of(file: SeekingFile, at: int) -> int | None:
    ids, bodies, sizes = headers_at(as_bytes(file.read(at, LOOK_AHEAD)), ints([0]))
    return at + int(bodies[0] + sizes[0]) if ids[0] and sizes[0] >= 0 else None


def read_header(file: SeekingFile, start: int) -> Header:
    """`start` is that of the EBML header. Damage is left to the pass over the whole file to report."""
    end = _end_of(file, start)
    # A wrong size there is found out like any other damage.
    end = end if end and end <= min(start + LONGEST_VALUE, file.size) else start + 1
    reading = _Reading(file)
    reading.read(end)
    reading.follow_seek_heads()
    if not reading.segment.has(IDS.tracks):
        broken = reading.first_break
        cause = f"at byte {broken.offset:,}, {broken.message}" if broken else "it has no list of tracks"
        raise ReadError(f"is Matroska, but its header cannot be read: {cause}")
    return Header(end, reading.segment)
