"""Turns a TrackEntry into a track, and its blocks into pieces."""

import math
import re
from collections.abc import Callable, Iterator

import numpy as np

from mlpkit.carriers.base import MOST_CHANNELS
from mlpkit.carriers.matroska.blocks import Blocks, frames_in
from mlpkit.carriers.matroska.encodings import SCOPES, Encodings
from mlpkit.carriers.matroska.header import NANOSECONDS, TAGS, Header, Node
from mlpkit.carriers.matroska.syntax import ELEMENT, ELEMENTS, IDS
from mlpkit.carriers.wav.formats import coding_of, parse_format
from mlpkit.core.arrays import Bytes, Ints, preceding, rows_of
from mlpkit.core.stream.tracks import Declaration, PcmFormat, Piece, Track

CODECS = ELEMENT.enums.audio_codec
TRACK_TYPES = ELEMENT.enums.track_type
LANGUAGE_TAGS = ELEMENT.enums.language_tag
# A remux to a finer scale keeps the rounding of the usual one.
LEAST_TICK = (ELEMENTS[IDS.timestamp_scale].default_number or 0) / NANOSECONDS
MOST_RATE = 1 << 32
UNKNOWN_CODING = None, None, "audio of an unknown kind"


def numbered_entries(header: Header) -> list[Node]:
    """The entries that FFmpeg counts as streams, so that a track has the number that it shows."""
    entries = header.segment.first(IDS.tracks).all(IDS.track_entry)
    return [
        each for each in entries if each.number(IDS.track_type) in TRACK_TYPES and each.text(IDS.codec_id)
    ]


def unusable_entries(header: Header) -> dict[int, str]:
    """By track number: what keeps a player from using an entry, in words."""
    causes, met = {}, set()
    for entry in header.segment.first(IDS.tracks).all(IDS.track_entry):
        number, kind, codec_id = (
            entry.number(IDS.track_number),
            entry.number(IDS.track_type),
            entry.text(IDS.codec_id),
        )
        is_audio = entry.has(IDS.audio) or _codec_code(codec_id) is not None
        if number in met:
            causes[number] = "two entries have that number"
        elif not codec_id:
            causes[number] = "its entry has no CodecID"
        elif is_audio and kind != TRACK_TYPES.named.audio:
            causes[number] = f"its entry describes audio ({codec_id}), but has the TrackType {kind}"
        met.add(number)
    return causes


def _language(entry: Node) -> str | None:
    """Three letters, as elsewhere. A BCP 47 tag overrides them, and is given as it is if it stands alone."""
    language, tag = entry.text(IDS.language), entry.text(IDS.language_bcp47)
    primary = tag.partition("-")[0].lower()
    row = next((row for row in LANGUAGE_TAGS if row.tag == primary), None)
    if tag and not entry.has(IDS.language) and not language.startswith(primary):
        language = tag
    elif row and language not in row.languages:
        language = row.languages[0]
    return None if language == "und" else language


def _codec_code(codec_id: str) -> int | None:
    return next((row.code for row in CODECS if f"{codec_id}/".startswith(f"{row.codec_id}/")), None)


def _codec_private(entry: Node) -> bytes:
    private = Encodings(entry, SCOPES.codec_private)
    return (None if private.obstacle else private.undo(entry.first(IDS.codec_private).body)) or b""


def _coding(entry: Node) -> tuple[PcmFormat | None, str | None, str]:
    """The format of PCM that may hide a stream, or else FFmpeg's name for the codec; and words for either."""
    codec_id, audio = entry.text(IDS.codec_id), entry.first(IDS.audio)
    if (code := _codec_code(codec_id)) is None:
        return None, codec_id, f"audio of the kind {codec_id}"
    row = CODECS[code]
    if row.code == CODECS.named.wav_format:
        format_ = parse_format(_codec_private(entry))
        return coding_of(format_) if format_ else UNKNOWN_CODING
    if row.code == CODECS.named.sample_entry:
        from mlpkit.carriers.mp4.descriptions import lone_description

        rate = audio.real(IDS.sampling_frequency)
        found = lone_description(_codec_private(entry), round(rate) if 1 <= rate < MOST_RATE else 0)
        return (
            (found.pcm, found.codec, found.codec or "PCM")
            if not found.obstacle and (found.pcm or found.codec)
            else UNKNOWN_CODING
        )
    if row.code not in (CODECS.named.pcm_little_endian, CODECS.named.pcm_big_endian):
        return None, row.name, row.name
    bits, channels = audio.number(IDS.bit_depth) or 16, audio.number(IDS.channels)
    rate, width = audio.real(IDS.sampling_frequency), (bits + 7) // 8
    if not (2 <= width <= 4 and 0 < channels <= MOST_CHANNELS and 1 <= rate < MOST_RATE):
        return None, None, f"{bits}-bit PCM with {channels:,} channels at {rate:g} Hz"
    return PcmFormat(channels, width, row.code == CODECS.named.pcm_big_endian, round(rate)), None, "PCM"


class AudioTrack:
    def __init__(self, carrier: str, header: Header, entry: Node, index: int) -> None:
        self.index, self.number = index, entry.number(IDS.track_number)
        self._header, self._entry = header, entry
        self._tick, self._delay = header.tick, entry.number(IDS.codec_delay) / NANOSECONDS
        self.encodings = Encodings(entry)
        pcm, codec, self.words = _coding(entry)
        audio = entry.first(IDS.audio)
        rate = audio.real(IDS.sampling_frequency) if audio.has(IDS.sampling_frequency) else 0
        declaration = Declaration(
            offset=entry.start,
            codec=codec,
            language=_language(entry),
            title=entry.text(IDS.track_name) or None,
            sample_rate=round(rate) if not pcm and 1 <= rate < MOST_RATE else None,
            channels=audio.number(IDS.channels) if not pcm and audio.has(IDS.channels) else None,
        )
        self.track = Track(
            carrier,
            pcm,
            declaration,
            name=f"track {index}",
            tick=max(self._tick, LEAST_TICK),
            edit_refusal=self.encodings.edit_refusal,
            numbers=(index,),
        )
        self.position = 0
        # The offset of the last block, and the position that the track has reached with it.
        self.last_block, self.reached = entry.start, math.nan

    def pieces(self, data: Bytes, blocks: Blocks, on_damage: Callable[[Ints, str], None]) -> Iterator[Piece]:
        """`on_damage` takes the rows of blocks that cannot be read, and the cause."""
        frames = frames_in(data, blocks)
        on_damage(frames.broken, "the sizes of the frames laced into a block do not add up; it was left out")
        offsets = frames.at + (blocks.offset - blocks.at)[frames.block]
        seconds = (blocks.ticks * self._tick - self._delay)[frames.block]
        is_stamped = (frames.block != preceding(frames.block, -1)) & ~np.isnan(seconds)
        for part in self.encodings.unpack(data, frames.at, frames.size, offsets):
            owners = frames.block[part.frames]
            on_damage(owners[part.failed], "a compressed frame cannot be unpacked; it was left out")
            has_bytes = np.diff(part.positions, append=len(part.data)) > 0
            stamped = rows_of(is_stamped[part.frames] & has_bytes)
            self.track.stamps.add(self.position + part.positions[stamped], seconds[part.frames][stamped])
            self.last_block = int(blocks.start[owners[-1]])
            if len(part.data):
                yield Piece(self.track, part.data, part.origin, self.position)
                self.position += len(part.data)
            if len(stamped):
                pcm, rest = self.track.pcm, len(part.data) - int(part.positions[stamped[-1]])
                length = rest / (pcm.frame_bytes * pcm.rate) if pcm else 0
                self.reached = float(seconds[part.frames][stamped[-1]]) + length

    def stated_seconds(self, is_alone: bool) -> float:
        """Matroska has a track's length in a tag, and otherwise only that of the longest track.

        A file that was cut anew may keep its old tag. That shows if it is longer than the whole file.
        """
        tags = self._header.tags(TAGS.named.duration, self._entry.number(IDS.track_uid))
        matches = (re.fullmatch(r"(\d{1,6}):(\d\d):(\d\d(\.\d+)?)", tag) for tag in tags)
        stated = [3600 * int(each[1]) + 60 * int(each[2]) + float(each[3]) for each in matches if each]
        whole = self._header.segment.first(IDS.info).real(IDS.duration) * self._tick
        if 0 < whole < math.inf:
            stated = [each for each in stated if each <= whole + LEAST_TICK] + ([whole] if is_alone else [])
        return min(stated, default=0)
