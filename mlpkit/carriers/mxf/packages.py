"""Follows each track of the material package, which is the programme as it plays, to what is stored."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from fractions import Fraction

from mlpkit.carriers.base import MOST_CHANNELS
from mlpkit.carriers.common.container import MOST_TRACKS
from mlpkit.carriers.mxf.items import GROUPS, LABEL
from mlpkit.carriers.mxf.metadata import LABELLED, SET_KINDS, SETS, TAGS, Metadata, Set
from mlpkit.core.errors import ReadError
from mlpkit.core.stream.timeline import StartTimecode, Video, nearest_rate
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.core.timecode import can_drop_labels

KINDS = SET_KINDS.named
DEFINITION = SETS.types.data_definition
CODINGS = SETS.enums.sound_coding_item
EXTERNAL = "is stored in another file"
# Packages through which a timecode is looked for: the material's, the file's, and then tapes.
LONGEST_CHAIN = 4
MOST_RATE = 1 << 24
MOST_TIMECODE_RATE = 1000
SLOWED = Fraction(1000, 1001)


@dataclass(frozen=True)
class Sound:
    """A sound track. `number` counts the material package's tracks of essence from 0."""

    number: int
    declared_at: int
    title: str | None
    obstacle: str | None = None
    codec: str | None = None
    pcm: PcmFormat | None = None
    language: str | None = None
    # Its elements are in the partitions with this body, and their keys end with `element`. 0 if not stated.
    body: int = 0
    element: int = 0
    # The offset of its descriptor.
    described_at: int = 0
    edit_rate: Fraction = Fraction(1)
    # The position of its first stored sample, and the seconds that are said to be stored, or 0.
    start: float = 0.0
    duration: float = 0.0
    has_further_clips: bool = False
    shown_until: float = math.inf


@dataclass
class Programme:
    sounds: list[Sound] = field(default_factory=list)
    video: Video | None = None
    timecode: StartTimecode | None = None


@dataclass(frozen=True)
class _Played:
    """A track of any package, and its first component that is not filler."""

    track: Set
    rate: Fraction
    first: Set
    # Seconds from the track's time zero to the start of that component.
    lead: Fraction
    duration: Fraction
    clips: int
    # Seconds of its sequence that lie before time zero.
    origin: Fraction

    @property
    def end(self) -> float | None:
        """None if the file was left open, and states no length."""
        return float(self.duration - self.origin) if self.duration else None


class Packages:
    def __init__(self, metadata: Metadata) -> None:
        self._metadata = metadata
        self._sources = {each.raw(TAGS.package_id): each for each in metadata.of_kind(KINDS.source_package)}
        stored = metadata.of_kind(KINDS.essence_container_data)
        self._bodies = {each.raw(TAGS.linked_package_id): each.number(TAGS.body_sid) for each in stored}
        self._known: dict[int, list[_Played]] = {}
        self._described: dict[int, list[Set]] = {}

    def programme(self) -> Programme | None:
        """None if there is no material package."""
        materials = self._metadata.of_kind(KINDS.material_package)
        programme, number = Programme(), 0
        for played in (each for material in materials for each in self._tracks(material)):
            if played.first.kind != KINDS.source_clip:
                continue
            holds = self._holds(played)
            if holds == DEFINITION.picture_item and not programme.video:
                programme.video = _video_of(played)
            elif holds == DEFINITION.sound_item:
                programme.sounds.append(self._sound(number, played))
            number += 1
            if number > MOST_TRACKS:
                raise ReadError(f"has more than {MOST_TRACKS} tracks")
        if materials:
            programme.timecode = self._timecode(materials[0], programme.video)
        return programme if materials else None

    def _tracks(self, package: Set) -> list[_Played]:
        if package.offset not in self._known:
            tracks = self._metadata.many(package, TAGS.tracks)
            if len(tracks) > 2 * MOST_TRACKS or len(self._known) > 2 * MOST_TRACKS:
                raise ReadError(f"has more than {MOST_TRACKS} tracks")
            self._known[package.offset] = [played for each in tracks if (played := self._played(each))]
        return self._known[package.offset]

    def _played(self, track: Set) -> _Played | None:
        metadata, rate = self._metadata, track.rate(TAGS.edit_rate)
        if not (sequence := metadata.one(track, TAGS.sequence)):
            return None
        is_essence = _definition(sequence)[0] == DEFINITION.essence_group
        parts = (
            metadata.many(sequence, TAGS.components, is_essence)
            if sequence.kind == KINDS.sequence
            else [sequence]
        )
        shown = [index for index, each in enumerate(parts) if each.kind != KINDS.filler]
        if not shown or not rate:
            if (
                shown
                and is_essence
                and _definition(sequence)[1] in (DEFINITION.picture_item, DEFINITION.sound_item)
            ):
                metadata.complain(track.offset, "a track of the metadata has no edit rate")
            return None
        first = parts[shown[0]]
        if first.kind == KINDS.essence_group:
            choices = metadata.many(first, TAGS.choices)
            first = next(
                (each for each in choices if each.raw(TAGS.source_package_id) in self._bodies), first
            )
        filled = sum(max(each.number(TAGS.duration, signed=True), 0) for each in parts[: shown[0]])
        origin = track.number(TAGS.origin, signed=True) / rate
        duration = max(sequence.number(TAGS.duration, signed=True), 0) / rate
        return _Played(track, rate, first, filled / rate - origin, duration, len(shown), origin)

    def _follow(self, played: _Played) -> tuple[Set, _Played] | None:
        """The package and the track that a clip leads to, if they are described here."""
        package = self._sources.get(played.first.raw(TAGS.source_package_id))
        wanted = played.first.number(TAGS.source_track_id)
        tracks = self._tracks(package) if package else []
        found = next((each for each in tracks if each.track.number(TAGS.track_id) == wanted), None)
        return (package, found) if package and found else None

    def _holds(self, played: _Played) -> int | None:
        """Avid has its own data definitions, so failing that the stored track's descriptor tells."""
        group, item = _definition(played.first)
        if group == DEFINITION.essence_group:
            return item
        descriptor = self._descriptor(*source) if (source := self._follow(played)) else None
        return DEFINITION.sound_item if descriptor and _is_sound(descriptor) else None

    def _descriptor(self, package: Set, stored: _Played) -> Set | None:
        if package.offset not in self._described:
            whole = self._metadata.sets.get(package.raw(TAGS.descriptor))
            is_multiple = whole and whole.kind == KINDS.multiple_descriptor
            every = (
                self._metadata.many(whole, TAGS.file_descriptors, strict=False)
                if whole and is_multiple
                else [whole]
            )
            self._described[package.offset] = [each for each in every if each and _is_sound(each)]
        sounds, id = self._described[package.offset], stored.track.number(TAGS.track_id)
        linked = [each for each in sounds if each.number(TAGS.linked_track_id) == id]
        unlinked = [each for each in sounds if not each.number(TAGS.linked_track_id)]
        return next(iter(linked or unlinked or sounds[: len(self._tracks(package)) == 1]), None)

    def _sound(self, number: int, played: _Played) -> Sound:
        named = number, played.track.offset, played.track.text(TAGS.track_name)
        if not (source := self._follow(played)):
            return Sound(*named, EXTERNAL)
        package, stored = source
        descriptor, body = (
            self._descriptor(package, stored),
            self._bodies.get(package.raw(TAGS.package_id), 0),
        )
        whole = self._metadata.sets.get(package.raw(TAGS.descriptor))
        if not body and (self._bodies or (whole and self._metadata.many(whole, TAGS.locators, strict=False))):
            return Sound(*named, EXTERNAL)
        if not descriptor:
            self._metadata.complain(package.offset, f"track {number} has no descriptor of its sound")
            return Sound(*named, "is not described")
        hidden = played.first.number(TAGS.start_position, signed=True) / played.rate
        hidden += stored.track.number(TAGS.origin, signed=True) / stored.rate
        return Sound(
            *named,
            *_coding(descriptor),
            language=self._language(descriptor),
            body=body,
            described_at=descriptor.offset,
            element=stored.track.number(TAGS.track_number),
            edit_rate=stored.rate,
            start=float(played.lead - hidden),
            duration=float(stored.duration),
            has_further_clips=played.clips > 1,
            shown_until=played.end or math.inf,
        )

    def _language(self, descriptor: Set) -> str | None:
        tags = self._metadata.tags
        labels = self._metadata.many(descriptor, tags.get(LABELLED.named.sub_descriptors), strict=False)
        spoken = (each.raw(tags.get(LABELLED.named.spoken_language)).strip(b"\0") for each in labels)
        return next((each.decode("ascii", "replace") for each in spoken if each), None)

    def _timecode(self, package: Set, video: Video | None) -> StartTimecode | None:
        """The material package's, or else that of the first package down its chain of clips that has one."""
        # Seconds from the package's time zero to position 0.
        elapsed, clip = Fraction(0), None
        for _ in range(LONGEST_CHAIN):
            tracks = self._tracks(package)
            if counter := next((each for each in tracks if each.first.kind == KINDS.timecode), None):
                return _start_timecode(counter, elapsed, video)
            clip = clip or next((each for each in tracks if self._follow(each)), None)
            if not clip or not (source := self._follow(clip)):
                return None
            elapsed += clip.first.number(TAGS.start_position, signed=True) / clip.rate - clip.lead
            package, clip = source
        return None


def _video_of(played: _Played) -> Video | None:
    if played.duration * played.rate == 1:
        return None
    return Video(nearest_rate(played.rate) or None, max(float(played.lead), 0), played.end)


def _definition(component: Set) -> tuple[int, int]:
    label, problem = DEFINITION.parse_leniently(component.raw(TAGS.data_definition))
    return (0, 0) if problem else (label.group, label.item)


def _is_sound(descriptor: Set) -> bool:
    return descriptor.kind in SET_KINDS.column.is_sound or TAGS.audio_sampling_rate in descriptor.properties


def _coding(descriptor: Set) -> tuple[str | None, str | None, PcmFormat | None]:
    """What keeps the track from being read, its codec, and its format if it is stored as PCM."""
    if descriptor.kind == KINDS.iab_descriptor:
        return None, SET_KINDS[descriptor.kind].doc, None
    label, problem = LABEL.parse_leniently(descriptor.raw(TAGS.sound_coding))
    group, item = (0, 0) if problem else (label.group, label.item)
    codec = CODINGS.column.codec.get(item) if group == GROUPS.compressed_sound else None
    if descriptor.kind == KINDS.mpeg_audio_descriptor or (codec and item != CODINGS.named.dolby_e):
        return None, codec or CODINGS[CODINGS.named.mpeg1_layer2].codec, None
    channels, bits = descriptor.number(TAGS.channel_count), descriptor.number(TAGS.quantization_bits)
    rate = round(descriptor.rate(TAGS.audio_sampling_rate) or 0)
    if not 0 < channels <= MOST_CHANNELS or not 0 < rate < MOST_RATE:
        return f"has {channels:,} channels at {rate:,} Hz", None, None
    sample_bytes, aligned = -(-bits // 8), descriptor.number(TAGS.block_align) // channels
    sample_bytes = aligned if sample_bytes < aligned <= 4 else sample_bytes
    if not 2 <= sample_bytes <= 4:
        return (None, "8-bit PCM", None) if bits == 8 else (f"has samples of {bits:,} bits", None, None)
    is_big_endian = group == GROUPS.uncompressed_sound and item == CODINGS.named.big_endian_pcm
    return None, codec, PcmFormat(channels, sample_bytes, is_big_endian, rate)


def _start_timecode(counter: _Played, elapsed: Fraction, video: Video | None) -> StartTimecode | None:
    """In a file of sound alone, the edit rate may be that of the samples, but the timecode counts frames."""
    base, is_dropping = counter.first.number(TAGS.timecode_base), bool(counter.first.number(TAGS.drop_frame))
    if not 0 < base <= MOST_TIMECODE_RATE:
        return None
    rate = counter.rate
    if math.ceil(rate) != base:
        is_slowed = is_dropping or (video and video.rate and video.rate.denominator > 1)
        rate = base * SLOWED if is_slowed else Fraction(base)
    frames = counter.first.number(TAGS.start_timecode, signed=True) + (elapsed - counter.lead) * rate
    return StartTimecode(frames, rate, is_dropping and can_drop_labels(rate))
