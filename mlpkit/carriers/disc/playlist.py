"""A playlist's items, with their times on the playlist's own timeline."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from mlpkit.carriers.disc.kind import MPLS
from mlpkit.carriers.ts.psi import STREAM_TYPES
from mlpkit.core.errors import ParseError, ReadError
from mlpkit.core.text import counted
from mlpkit.files.discs import CLIP_SUFFIX
from mlpkit.files.source import Source

if TYPE_CHECKING:
    from mlpkit.core.grammar import ksy

LARGEST_PLAYLIST = 2 << 20
MOST_ITEMS = 999
# Times are cut to whole ticks, so the length of an item may miss a whole number of pictures by this many.
ROUNDING = 2
# Seconds by which a clip's pictures, or else its audio, may fall short of an item's times.
VIDEO_SLACK, AUDIO_SLACK = 0.15, 1.0
TYPES = MPLS.types
OWN_CLIP = TYPES.stream_entry.place.table.named.own_clip
CHAPTER = TYPES.mark.mark_type.table.named.chapter


class Audio(NamedTuple):
    """One stream of an item. `pid` is None if it is in the clip of a sub-path."""

    pid: int | None
    codec: str | None
    words: str
    language: str | None


class Item(NamedTuple):
    number: int
    # The name of its file, in lower case.
    clip: str
    in_seconds: Fraction
    # Its positions on the playlist's timeline.
    start: float
    end: float
    is_seamless: bool
    clock_id: int
    angles: int
    audio: tuple[Audio, ...]
    has_secondary_audio: bool


@dataclass(frozen=True)
class Playlist:
    items: tuple[Item, ...]
    video_rate: Fraction | None
    sub_path_count: int
    chapters: tuple[float, ...]

    @property
    def duration(self) -> float:
        return self.items[-1].end if self.items else 0.0


def read_playlist(source: Source) -> Playlist:
    data = source.read(LARGEST_PLAYLIST + 1).tobytes()
    try:
        if len(data) > LARGEST_PLAYLIST:
            raise ParseError(f"it is larger than {LARGEST_PLAYLIST >> 20} MiB")
        header = MPLS.parse(data)
        listing = TYPES.item_list.parse(data[header.ofs_list :])
        if listing.num_items > MOST_ITEMS:
            raise ParseError(f"it has more than {MOST_ITEMS} items")
        if _is_item(listing.rest):
            raise ParseError(f"it counts {counted(listing.num_items, 'item')}, but holds more")
        stored = [each.item for each in listing.items]
        items = _items(stored)
        marks = TYPES.mark_list.parse(data[header.ofs_marks :]).marks
    except ParseError as error:
        raise ReadError(f"is a Blu-ray playlist, but cannot be read: {error}") from None
    chapters = tuple(
        item.start + float(Fraction(mark.time, MPLS.ticks_a_second) - item.in_seconds)
        for mark in marks
        if mark.mark_type == CHAPTER
        for item in items[mark.item_index : mark.item_index + 1]
    )
    return Playlist(items, next(filter(None, map(_rate_of, stored)), None), listing.sub_path_count, chapters)


def _is_item(data: bytes) -> bool:
    with suppress(ParseError):
        item = TYPES.sized_item.parse(data).item
        return item.clip_name.isdigit() and item.clip_kind.isalnum()
    return False


def _items(stored: list[ksy.MplsPlaylist.PlayItem]) -> tuple[Item, ...]:
    items, start = [], Fraction(0)
    for number, each in enumerate(stored):
        if not each.clip_name.isalnum():
            raise ParseError(f"item {number} gives its clip the impossible name {each.clip_name!r}")
        if each.out_time < each.in_time:
            raise ParseError(f"item {number} ends before it starts")
        end = start + _length_of(each)
        seamless = TYPES.play_item.connection.table.column.is_seamless
        item = Item(
            number,
            clip=each.clip_name.decode().lower() + CLIP_SUFFIX,
            in_seconds=Fraction(each.in_time, MPLS.ticks_a_second),
            start=float(start),
            end=float(end),
            is_seamless=number > 0 and each.connection in seamless,
            clock_id=each.clock_id,
            angles=each.angles.angle_count if each.is_multi_angle else 1,
            audio=tuple(map(_audio_of, each.streams.audios)),
            has_secondary_audio=each.streams.secondary_audio_count > 0,
        )
        items.append(item)
        start = end
    return tuple(items)


def _rate_of(item: ksy.MplsPlaylist.PlayItem) -> Fraction | None:
    rates = TYPES.video_format.frame_rate.table
    codes = (video.format.frame_rate for video in item.streams.videos)
    return next((Fraction(rates[code].frames, rates[code].seconds) for code in codes if code in rates), None)


def _length_of(item: ksy.MplsPlaylist.PlayItem) -> Fraction:
    stated, rate = Fraction(item.out_time - item.in_time, MPLS.ticks_a_second), _rate_of(item)
    whole = round(stated * rate) / rate if rate else stated
    return whole if abs(whole - stated) * MPLS.ticks_a_second <= ROUNDING else stated


def _audio_of(stream: ksy.MplsPlaylist.AudioStream) -> Audio:
    kind, language = stream.format.coding_type, stream.format.language
    return Audio(
        stream.entry.pid if stream.entry.place == OWN_CLIP else None,
        STREAM_TYPES.column.codec.get(kind),
        STREAM_TYPES[kind].doc.partition(";")[0].removeprefix("Blu-ray ")
        if kind in STREAM_TYPES
        else "audio",
        language.decode() if language.isalpha() and language != b"und" else None,
    )
