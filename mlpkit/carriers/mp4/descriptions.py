"""What the entries of a sound track's `stsd` box say: the codec or format of PCM, and where it is."""

from __future__ import annotations

import io
import math
from dataclasses import dataclass, field
from itertools import islice

from mlpkit.carriers.base import MOST_CHANNELS
from mlpkit.carriers.mp4.boxes import KINDS, TYPES, Box, Boxes, BrokenBox, name_of
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.files.seeking import SeekingFile

ENTRY = ksy.mp4_sound_entry
PARTS = ENTRY.types
FORMATS, OBJECTS = ENTRY.enums.sound_format, ENTRY.enums.object_kind
MOST_ENTRIES = 256
MOST_RATE = 1 << 24
# Writers leave the field at this, whatever the codec has.
TEMPLATE_CHANNELS = 2
ENCRYPTED, EXTERNAL = "is encrypted", "is stored in another file"


@dataclass(frozen=True)
class Description:
    """It has a codec, or PCM that may hide a stream, or an obstacle that keeps it from being read."""

    codec: str | None = None
    pcm: PcmFormat | None = None
    obstacle: str | None = None
    # The obstacle is only that the format has no known name, so the samples may still tell.
    is_unknown: bool = False
    # Of coded audio. They do not keep one description from standing for another.
    sample_rate: int | None = field(default=None, compare=False)
    channels: int | None = field(default=None, compare=False)
    configuration: bytes | None = field(default=None, compare=False)


def entries_of(boxes: Boxes, table: Box) -> list[Box]:
    count = min(boxes.parse(table, TYPES.table_header).entry_count, MOST_ENTRIES)
    return list(islice(boxes.each(table, TYPES.table_header.size), count))


def describes_sound(boxes: Boxes, table: Box | None) -> bool:
    return any(each.kind and each.kind in FORMATS for each in (entries_of(boxes, table) if table else ()))


def external_references(boxes: Boxes, information: Box | None) -> set[int]:
    """The numbers of the entries in a `dinf` box that name other files."""
    table = boxes.children(information, strict=False).get(KINDS.dref)
    entries = enumerate(entries_of(boxes, table) if table else (), 1)
    # As in other readers, an entry that names no file means this one, whatever its flag says.
    return {
        number
        for number, entry in entries
        if entry.end - entry.body > TYPES.data_reference.size
        and not boxes.parse(entry, TYPES.data_reference).is_self_contained
    }


def sound_descriptions(boxes: Boxes, table: Box, external: set[int], timescale: int) -> list[Description]:
    is_quicktime = not boxes.parse(table, TYPES.table_header).version
    found = [_describe(boxes, each, is_quicktime, external, timescale) for each in entries_of(boxes, table)]
    if not found:
        raise BrokenBox(table.start, "the stsd box describes no samples")
    return found


def lone_description(entry: bytes, timescale: int) -> Description:
    """Of an entry outside its file, which is how Matroska keeps a codec that it has no name for."""
    boxes = Boxes(SeekingFile(io.BytesIO(entry)), lambda offset, cause: None)
    try:
        box = boxes.at(0, len(entry))
        return _describe(boxes, box, True, set(), timescale) if box else Description()
    except BrokenBox:
        return Description()


def _describe(boxes: Boxes, box: Box, is_quicktime: bool, external: set[int], timescale: int) -> Description:
    entry = boxes.parse(box, ENTRY)
    if entry.data_reference_index in external:
        return Description(obstacle=EXTERNAL)
    if box.kind not in FORMATS:
        return _unknown(f"format {name_of(box.kind)}")
    row, size = FORMATS[box.kind], ENTRY.size
    if row.encrypted:
        return Description(obstacle=ENCRYPTED)
    channels, bits, rate = entry.channels, row.bits or entry.sample_bits, float(entry.sample_rate)
    is_little_endian, is_float = bool(row.little_endian), False
    if is_quicktime and entry.version == ENTRY.with_packet_sizes:
        size += PARTS.packet_sizes.size
    elif is_quicktime and entry.version == ENTRY.with_long_format:
        long = boxes.parse(box, PARTS.long_format, skip=size)
        size += PARTS.long_format.size
        channels, bits, rate = long.channels, row.bits or long.sample_bits, long.sample_rate
        if box.kind == FORMATS.named.lpcm:
            is_little_endian, is_float = not long.is_big_endian, bool(long.is_float)
            if channels and long.samples_per_packet == 1 and long.bytes_per_packet:
                bits = 8 * (long.bytes_per_packet // channels)
    inner = boxes.children(box, size, strict=False)
    inner |= boxes.children(inner.get(KINDS.wave), strict=False)
    if box.kind == FORMATS.named.mp4a and KINDS.esds in inner:
        kind = boxes.parse(inner[KINDS.esds], PARTS.stream_descriptor).object_type
        if kind not in OBJECTS:
            return _unknown(f"object type {kind:#04x}")
        return _coded(OBJECTS[kind].codec, rate, channels, timescale)
    if is_float:
        return Description(FORMATS[FORMATS.named.fl32].codec)
    if box.kind == FORMATS.named.mlpa and not entry.version:
        # TrueHD's rates do not fit in the field, so it takes that of the fraction too.
        rate = entry.sample_rate * ENTRY.sample_rate_fraction.modulus + entry.sample_rate_fraction
        rate = rate if entry.sample_rate_fraction else entry.sample_rate
    if row.codec != "pcm":
        own = inner.get(KINDS.dmlp) or inner.get(KINDS.ddts)
        return _coded(row.codec, rate, channels, timescale, boxes.body(own) if own else None)
    if KINDS.pcmc in inner:
        configuration = boxes.parse(inner[KINDS.pcmc], PARTS.pcm_configuration)
        bits, is_little_endian = configuration.sample_bits, bool(configuration.is_little_endian)
    elif KINDS.enda in inner:
        is_little_endian |= bool(boxes.parse(inner[KINDS.enda], PARTS.byte_order).is_little_endian)
    return _pcm(channels, bits, not is_little_endian, _stated_rate(rate, timescale) or timescale)


def _stated_rate(rate: float, timescale: int) -> int | None:
    """The field of 16 bits cannot hold a higher rate, and then the track's clock runs at it."""
    if rate == timescale % ENTRY.sample_rate.modulus:
        return timescale
    return round(rate) if math.isfinite(rate) and 1 < rate < MOST_RATE else None


def _unknown(what: str) -> Description:
    return Description(f"the unknown {what}", obstacle=f"has the unknown {what}", is_unknown=True)


def _coded(
    codec: str | None, rate: float, channels: int, timescale: int, configuration: bytes | None = None
) -> Description:
    count = None if channels in (0, TEMPLATE_CHANNELS) else channels
    return Description(
        codec, sample_rate=_stated_rate(rate, timescale), channels=count, configuration=configuration
    )


def _pcm(channels: int, bits: int, big_endian: bool, rate: int) -> Description:
    if not 0 < channels <= MOST_CHANNELS:
        return Description(obstacle=f"has {channels:,} channels")
    if not 2 <= (sample_bytes := -(-bits // 8)) <= 4:
        return (
            Description("8-bit PCM") if bits == 8 else Description(obstacle=f"has samples of {bits:,} bits")
        )
    return Description(pcm=PcmFormat(channels, sample_bytes, big_endian, rate))
