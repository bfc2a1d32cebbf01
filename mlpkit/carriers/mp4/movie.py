"""The tracks of a `moov` box, and how each one's clock maps to the timeline."""

from __future__ import annotations

import math
import zlib
from dataclasses import dataclass, field
from io import BytesIO

from mlpkit.carriers.common.container import MOST_TRACKS
from mlpkit.carriers.mp4.boxes import KINDS, TYPES, Box, Boxes, BrokenBox, required
from mlpkit.carriers.mp4.descriptions import describes_sound, external_references
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy
from mlpkit.files.seeking import SeekingFile

HANDLERS = TYPES.handler.handler_type.table.named
FRAGMENT_TYPES = ksy.mp4_fragment.types
KNOWN_KINDS = ksy.mp4_box.kind.table
MOST_UNPACKED = 32 << 20
LONGEST_EDIT_LIST = 1 << 16
LONGEST_TITLE = 1 << 10
NORMAL_SPEED = 1 << 16


@dataclass
class MediaTrack:
    """One `trak` box. `number` counts them from 0, and `tables` are the boxes inside its `stbl`."""

    number: int
    id: int
    handler: int
    is_enabled: bool
    declared_at: int
    timescale: int
    # Seconds that its header states, or 0.
    duration: float
    language: str | None
    title: str | None
    sample_table: Box
    tables: dict[int, Box]
    external: set[int]
    # Its edit list waits `delay` seconds, and then plays from `first_tick`.
    delay: float = 0.0
    first_tick: int = 0
    has_further_edits: bool = False
    # The position at which its edit list ends, and the seconds to which that list rounds.
    shown_until: float = math.inf
    edit_tick: float = 0.0

    @property
    def shift(self) -> float:
        """The position at which its clock reads zero."""
        return self.delay - self.first_tick / self.timescale


@dataclass
class Movie:
    """`boxes` reads its tables, which are not in the file itself if they were compressed."""

    boxes: Boxes
    tracks: list[MediaTrack] = field(default_factory=list)
    is_fragmented: bool = False
    # For fragments: each track's defaults by its id, and the seconds that all add up to, or 0.
    defaults: dict[int, ksy.Mp4Fragment.TrackDefaults] = field(default_factory=dict)
    duration: float = 0.0


def read_movie(boxes: Boxes, moov: Box) -> Movie:
    """A track that is broken is complained of and left out."""
    start, traks, found = moov.start, [], dict[int, Box]()
    if KINDS.cmov in (first := boxes.children(moov, strict=False)):
        boxes, moov = _unpacked(boxes, first[KINDS.cmov])
    for box in boxes.each(moov):
        if box.kind == KINDS.trak:
            traks.append(box)
        elif box.kind in (KINDS.mvhd, KINDS.mvex):
            found[box.kind] = box
        elif (
            box.kind not in KNOWN_KINDS
            and (inner := boxes.at(box.body, box.end))
            and inner.kind == KINDS.tkhd
        ):
            boxes.complain(box.start, f"a track is in a box named {box.name}, which no player reads")
        if len(traks) > MOST_TRACKS:
            raise ReadError(f"has more than {MOST_TRACKS} tracks")
    movie = Movie(boxes, is_fragmented=KINDS.mvex in found)
    timescale = boxes.parse(required(found, moov, KINDS.mvhd), TYPES.timed_header).timescale or 1
    for number, trak in enumerate(traks):
        try:
            movie.tracks.append(_track(boxes, trak, number, timescale, max(trak.start, start)))
        except BrokenBox as broken:
            boxes.complain(broken.offset, f"{broken.cause}, so track {number} cannot be read")
    # In a fragmented file, an edit list is written before the length is known.
    for track in movie.tracks if movie.is_fragmented else ():
        track.shown_until = math.inf
    for box in boxes.each(found[KINDS.mvex]) if movie.is_fragmented else ():
        if box.kind == KINDS.trex and len(movie.defaults) < MOST_TRACKS:
            defaults = boxes.parse(box, FRAGMENT_TYPES.track_defaults)
            movie.defaults[defaults.track_id] = defaults
        elif box.kind == KINDS.mehd:
            movie.duration = _seconds(boxes.parse(box, FRAGMENT_TYPES.ticks).time, timescale)
    return movie


def _unpacked(boxes: Boxes, cmov: Box) -> tuple[Boxes, Box]:
    packed = boxes.parse(
        required(boxes.children(cmov), cmov, KINDS.cmvd), TYPES.compressed_movie, MOST_UNPACKED
    )
    try:
        data = zlib.decompressobj().decompress(packed.packed, MOST_UNPACKED)
    except zlib.error:
        data = b""
    inner = Boxes(SeekingFile(BytesIO(data)), lambda _, cause: boxes.complain(cmov.start, cause))
    moov = inner.at(0, len(data))
    if not moov or moov.kind != KINDS.moov or moov.end > len(data):
        raise BrokenBox(
            cmov.start, f"the cmov box does not unpack to a moov box of {MOST_UNPACKED >> 20} MiB or less"
        )
    return inner, moov


def _seconds(ticks: int, timescale: int) -> float:
    """A duration of all ones, in 32 bits or 64, is unknown."""
    return 0.0 if ticks.bit_length() >= 32 and not ticks & ticks + 1 else ticks / timescale


def _track(boxes: Boxes, trak: Box, number: int, movie_timescale: int, declared_at: int) -> MediaTrack:
    outer = boxes.children(trak)
    header = boxes.parse(required(outer, trak, KINDS.tkhd), TYPES.track_header)
    media = boxes.children(mdia := required(outer, trak, KINDS.mdia))
    clock = boxes.parse(required(media, mdia, KINDS.mdhd), TYPES.timed_header)
    information = boxes.children(minf := required(media, mdia, KINDS.minf))
    handler = HANDLERS.sound
    if KINDS.smhd not in information:
        handler = boxes.parse(required(media, mdia, KINDS.hdlr), TYPES.handler).handler_type
    if not clock.timescale and handler == HANDLERS.sound:
        boxes.complain(media[KINDS.mdhd].start, f"track {number} has a timescale of 0")
    name = boxes.children(outer.get(KINDS.udta), strict=False).get(KINDS.name)
    stbl = required(information, minf, KINDS.stbl)
    tables = boxes.children(stbl)
    if handler not in TYPES.handler.handler_type.table and describes_sound(boxes, tables.get(KINDS.stsd)):
        boxes.complain(
            media[KINDS.hdlr].start, f"track {number} holds sound, but its hdlr box does not say so"
        )
        handler = HANDLERS.sound
    track = MediaTrack(
        number=number,
        id=header.track_id,
        handler=handler,
        is_enabled=bool(header.is_enabled),
        declared_at=declared_at,
        timescale=clock.timescale or movie_timescale,
        duration=_seconds(clock.duration, clock.timescale or movie_timescale),
        language=_language(clock.language),
        title=boxes.body(name, LONGEST_TITLE).strip(b"\0").decode(errors="replace") or None if name else None,
        sample_table=stbl,
        tables=tables,
        external=external_references(boxes, information.get(KINDS.dinf)),
    )
    if edits := boxes.children(outer.get(KINDS.edts)).get(KINDS.elst):
        _apply_edits(track, boxes, edits, movie_timescale)
    return track


def _apply_edits(track: MediaTrack, boxes: Boxes, box: Box, movie_timescale: int) -> None:
    listed, problem = TYPES.edit_list.parse_leniently(boxes.body(box, LONGEST_EDIT_LIST))
    if problem:
        if box.end - box.body <= LONGEST_EDIT_LIST:
            boxes.complain(box.start, "the elst box is too short for its rows")
        track.has_further_edits = True
        return
    shown = [index for index, edit in enumerate(listed.edits) if edit.media_time >= 0]
    if shown:
        first = listed.edits[shown[0]]
        track.delay = sum(edit.segment_duration for edit in listed.edits[: shown[0]]) / movie_timescale
        track.first_tick = first.media_time
        track.edit_tick = 1 / movie_timescale
        if len(shown) == 1 and first.segment_duration:
            track.shown_until = track.delay + (first.segment_duration + 1) / movie_timescale
        track.has_further_edits = len(shown) > 1 or first.media_rate not in (0, NORMAL_SPEED)


def _language(code: int) -> str | None:
    if code < TYPES.timed_header.least_packed_language:
        language: str | None = ksy.mp4_box.enums.mac_language.values.get(code)
        return language
    packed = TYPES.packed_language
    letters = packed.parse(TYPES.timed_header.language.stored(code)).letters
    language = "".join(chr(packed.letters.scaled(each)) for each in letters)
    return language if language.isalpha() and language != "und" else None
