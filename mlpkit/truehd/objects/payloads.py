"""Walks Evolution frames down to their object elements, as `evolution_frame` and `object_metadata` do."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from mlpkit.core.arrays import NO_INTS, Bytes, Ints, Mask, distinct, is_among, rows_of
from mlpkit.core.grammar import ksy
from mlpkit.truehd.objects.blocks import BLOCK, Blocks
from mlpkit.truehd.objects.cursor import Cursor, KnownLayouts

FRAME, METADATA = ksy.evolution_frame.types, ksy.object_metadata.types
BED, TIMING, RAMP = METADATA.bed, METADATA.update_timing, METADATA.block_timing
SPEAKERS = BED.speakers.table
LFE = SPEAKERS.channels(1 << SPEAKERS.named.lfe)
MOST_BLOCKS = TIMING.block_count.modulus
# In one frame. Real ones have up to three, and the limit bounds the cost of a frame that is all headers.
MOST_PAYLOADS = 32
BlocksKind = TypeVar("BlocksKind", bound=Blocks, covariant=True)


@dataclass
class ObjectElements(Generic[BlocksKind]):
    """`starts` and `ramps` are in samples, for each payload and block. A start counts from its payload's."""

    header: ksy.ObjectMetadata.MetadataHeader
    blocks: BlocksKind
    starts: Ints
    ramps: Ints


def bed_of(header: ksy.ObjectMetadata.MetadataHeader) -> tuple[str, ...]:
    if not header.has_beds:
        return LFE * (not header.is_mixed and header.has_lfe)
    channels: tuple[str, ...] = ()
    for bed in header.beds:
        field = None if bed.lfe_only else BED.standard_speakers if bed.is_standard else BED.speakers
        channels += field.table.channels(field.of(bed)) if field else LFE
    return channels


def _offset(timing: ksy.ObjectMetadata.UpdateTiming) -> int:
    given = (
        field.value(field.of(timing)) for field in (TIMING.offset_index, TIMING.offset) if field.is_in(timing)
    )
    return int(next(given, 0))


def _ramp(block: ksy.ObjectMetadata.BlockTiming) -> int:
    field = next(field for field in (RAMP.ramp, RAMP.ramp_index, RAMP.ramp_code) if field.is_in(block))
    return int(field.value(field.of(block)))


class Payloads(Generic[BlocksKind]):
    """The object metadata in some frames, which lie between the bytes `starts` and `ends`."""

    def __init__(
        self, data: Bytes, starts: Ints, ends: Ints, layouts: KnownLayouts, kind: type[BlocksKind]
    ) -> None:
        self._kind = kind
        frames = Cursor(data, 8 * starts, 8 * ends, layouts)
        found = _object_payloads(frames)
        found = found[:, ~frames.malformed[found[0]]]
        # For each payload, its frame and the sample offset that the frame gives it.
        self.frame, self.first_sample, at, end = found[:, np.argsort(found[0], kind="stable")]
        self._cursor = cursor = Cursor(data, at, end, layouts)
        self.elements: list[ObjectElements[BlocksKind]] = []
        # Each with its payloads.
        self.trims: list[tuple[ksy.ObjectMetadata.TrimElement, Ints]] = []
        self.unread: list[tuple[ksy.ObjectMetadata.ElementHeader, Ints]] = []
        self._wrong_sizes = np.zeros(len(at), np.int64)
        headers = list(cursor.by_value(METADATA.metadata_header, np.arange(len(at))))
        for header, rows in headers:
            self._read_elements(header, rows)
        self.is_sound: Mask = ~cursor.malformed
        self.headers = [header for header, rows in headers if self.is_sound[rows].any()]
        self.malformed_frames: Ints = np.append(rows_of(frames.malformed), self.frame[cursor.malformed])
        self.malformed = len(self.malformed_frames)
        self.wrong_sizes = int(self._wrong_sizes[self.is_sound].sum())

    def _read_elements(self, header: ksy.ObjectMetadata.MetadataHeader, rows: Ints) -> None:
        """Takes the first element of every payload, then the second, and so on."""
        cursor, first = self._cursor, len(self.elements)
        cursor.malformed[rows] |= header.num_fixed > header.num_objects
        begin, size = np.zeros((2, len(cursor.at)), np.int64)
        for index in range(header.num_elements):
            is_objects, is_trim, is_extended = np.zeros((3, len(cursor.at)), bool)
            for element, own in cursor.by_value(METADATA.element_header, rows, header.has_alternate_data):
                begin[own], size[own] = cursor.at[own] - element.num_counted_bits, element.len_element
                if not element.is_alternate:
                    is_objects[own], is_trim[own] = element.is_objects, element.is_trim
                    is_extended[own] = element.is_extended
                if element.is_alternate or not (element.is_objects or element.is_trim or element.is_extended):
                    self.unread.append((element, own))
            self._read_objects(header, rows_of(is_objects))
            self.trims += cursor.by_value(METADATA.trim_element, rows_of(is_trim), header.num_objects)
            unrefined = rows_of(is_extended)
            for elements in reversed(self.elements[first:]):
                is_own = is_among(unrefined, elements.blocks.rows)
                elements.blocks.refine(cursor, unrefined[is_own])
                unrefined = unrefined[~is_own]
            needed = (cursor.at - begin + 7) // 8
            self._wrong_sizes += is_objects & (needed != size)
            # The size of the last element is not relied on, and any other is at least what its fields take.
            if index + 1 < header.num_elements:
                cursor.skip(rows, (begin + 8 * np.maximum(size, needed) - cursor.at)[rows])

    def _read_objects(self, header: ksy.ObjectMetadata.MetadataHeader, rows: Ints) -> None:
        cursor = self._cursor
        counts = np.zeros(len(cursor.at), np.int64)
        starts, ramps = np.zeros((2, len(cursor.at), MOST_BLOCKS), np.int64)
        for timing, own in cursor.by_value(TIMING, rows):
            counts[own] = count = timing.num_blocks
            factors = [RAMP.offset_factor.scaled(block.offset_factor) for block in timing.ramps]
            starts[own, :count] = _offset(timing) + np.array(factors)
            ramps[own, :count] = [_ramp(block) for block in timing.ramps]
        # No room is set aside for more blocks than the payload could hold.
        cursor.malformed |= cursor.at + counts * header.num_objects * BLOCK.least_bits > cursor.end
        rows = cursor.sound(rows)
        for count in distinct(counts[rows]).tolist():
            own = rows[counts[rows] == count]
            blocks = self._kind(cursor, own, header.num_objects, header.num_fixed, count)
            self.elements.append(ObjectElements(header, blocks, starts[own, :count], ramps[own, :count]))


def _object_payloads(frames: Cursor) -> Ints:
    """A column for each payload of object metadata: its frame, sample offset, and its first and end bit."""
    rows = np.arange(len(frames.at))
    found: list[Ints] = [NO_INTS.reshape(4, 0)]
    for _ in frames.by_value(FRAME.frame_header, rows):
        pass
    goes_on = ~frames.malformed
    for _ in range(MOST_PAYLOADS + 1):
        for header, own in frames.by_value(FRAME.payload_header, rows_of(goes_on)):
            at = frames.at[own]
            frames.skip(own, 8 * header.len_body)
            goes_on[own] = header.has_body
            if header.has_objects:
                found.append(np.array([own, np.full(len(own), header.first_sample), at, frames.at[own]]))
    frames.malformed |= goes_on
    frames.by_layout(FRAME.protection_fields, rows)
    return np.concatenate(found, axis=1)
