"""Clears the marks that say that a channel holds data: in each copy of the metadata, and in D-10 words."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import BinaryIO, NamedTuple

import numpy as np

from mlpkit.carriers.mxf import d10
from mlpkit.carriers.mxf.items import GROUPS, LABEL, WRAPPINGS, Item, Items, Role
from mlpkit.carriers.mxf.listings import Listing
from mlpkit.carriers.mxf.metadata import PARTITION_ROLES, SETS, TAGS, Set, batch, partition_of, read_metadata
from mlpkit.carriers.mxf.packages import CODINGS, Packages
from mlpkit.carriers.mxf.walk import Break, walk
from mlpkit.core.arrays import Bytes, Column, as_bytes, rows_of
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.kernels.checksums import Crc
from mlpkit.files.seeking import SeekingFile

STATUS = ksy.aes3_channel_status
STATUS_CRC = Crc(STATUS.crc_polynomial, STATUS.crc_initial)
VALIDITY, STATUS_BIT, BLOCK_START = (
    d10.WORD.least_bits - each.at - 1
    for each in (d10.WORD.validity, d10.WORD.channel_status, d10.WORD.block_start)
)


class Cleared(NamedTuple):
    """Of one track: the channels, from 0, that now hold PCM, and whether another holds a stream."""

    channels: Collection[int]
    has_stream: bool


def _reversed_bits(data: bytes) -> bytes:
    return np.packbits(np.unpackbits(as_bytes(data), bitorder="little")).tobytes()


def _crc_of(status: bytes) -> int:
    covered = _reversed_bits(status[: STATUS.crc.at // 8])
    return _reversed_bits(STATUS.crc.stored(STATUS_CRC.of(covered)))[0]


def as_audio(stored: bytes) -> bytes:
    """A channel status without its mark. A CRC that was wrong or left out stays as it was."""
    status, problem = STATUS.parse_leniently(stored)
    if problem or not status.is_data:
        return stored
    status.is_data = False
    if status.is_professional and status.crc == _crc_of(stored):
        status.crc = _crc_of(trees.write(status))
    return trees.write(status) + stored[STATUS.size :]


def clear(source: BinaryIO, output: BinaryIO, start: int, tracks: Mapping[int, Cleared]) -> None:
    """`tracks` are given by their numbers."""
    items = Items(SeekingFile(source))
    flags: dict[int, _WordFlags] = {}
    for item in _one_by_one(items, start):
        key = item.key
        if key.role in PARTITION_ROLES and (pack := partition_of(items, item)) and pack.header_byte_count:
            metadata = read_metadata(items, item)
            programme, sets = (
                Packages(metadata).programme(),
                {each.offset: each for each in metadata.sets.values()},
            )
            for sound in (each for each in programme.sounds if each.number in tracks) if programme else ():
                if sound.element not in flags:
                    flags[sound.element] = _WordFlags(output, tracks[sound.number].channels)
                if descriptor := sets.get(sound.described_at):
                    _clear_descriptor(items, descriptor, tracks[sound.number], output)
        elif key.role is Role.SOUND and key.detail == WRAPPINGS.named.d10 and flags:
            flags.get(key.number, next(iter(flags.values()))).add(items, item)
    for each in flags.values():
        each.finish()


def _one_by_one(items: Items, start: int) -> Iterator[Item]:
    for found in walk(items, start):
        if not isinstance(found, Break):
            yield from found.items() if isinstance(found, Listing) else [found]


def _clear_descriptor(items: Items, descriptor: Set, cleared: Cleared, output: BinaryIO) -> None:
    item = items.at(descriptor.offset)
    assert item
    at = item.value
    for each in SETS.parse_leniently(items.read(item.value, item.end))[0].properties:
        if not hasattr(each, "value"):
            return
        at += SETS.types.property.size
        if (value := _renewed(int(each.tag), each.value, cleared)) != each.value:
            output.seek(at)
            output.write(value)
        at += len(value)


def _renewed(tag: int, value: bytes, cleared: Cleared) -> bytes:
    """It keeps its size."""
    if tag == TAGS.sound_coding and not cleared.has_stream:
        label, problem = LABEL.parse_leniently(value)
        if not problem and (label.group, label.item) == (GROUPS.compressed_sound, CODINGS.named.dolby_e):
            label.group, label.item = GROUPS.uncompressed_sound, CODINGS.named.pcm
            return trees.write(label) + value[LABEL.size :]
    if tag == TAGS.fixed_channel_status and (entries := batch(value)):
        renewed = b"".join(
            as_audio(each) if index in cleared.channels else each for index, each in enumerate(entries)
        )
        head = SETS.types.batch.size
        return value[:head] + renewed + value[head + len(renewed) :]
    return value


class _WordFlags:
    """The validity and channel status bits of D-10 sound.

    A block of status runs on from element to element.
    """

    def __init__(self, output: BinaryIO, channels: Collection[int]) -> None:
        self._output, self._channels = output, channels
        # The offset and the words of the element before, which is written when its last block is whole.
        self._held: tuple[int, Column] | None = None

    def add(self, items: Items, item: Item) -> None:
        header, problem = d10.HEADER.parse_leniently(
            items.read(item.value, min(item.value + d10.HEADER.size, item.end))
        )
        if problem or not header.has_flags:
            return
        start = item.value + d10.HEADER.size
        stored = (min(item.end, items.file.size) - start) // d10.SAMPLE_SIZE
        self._output.seek(start)
        data = self._output.read(min(header.sample_count or stored, stored) * d10.SAMPLE_SIZE)
        own = np.frombuffer(data, "<u4").reshape(-1, d10.SLOTS)
        offset, earlier = self._held or (start, own[:0])
        words = np.concatenate([earlier, own])
        for channel in self._channels:
            self._clear(words, channel)
        self._held = offset, words[: len(earlier)]
        self.finish()
        self._held = start, words[len(earlier) :]

    def finish(self) -> None:
        if self._held:
            self._output.seek(self._held[0])
            self._output.write(self._held[1].tobytes())

    @staticmethod
    def _clear(words: Column, channel: int) -> None:
        column, bits = words[:, channel], 8 * STATUS.size
        invalid, sent = column >> VALIDITY & 1, (column >> STATUS_BIT & 1).astype(np.uint8)
        changed: Bytes = np.zeros_like(sent)
        # Some writers mark the start of a block only on the first channel of a pair.
        for start in rows_of((column | words[:, channel & ~1]) >> BLOCK_START & 1 > 0).tolist():
            if start + bits <= len(sent):
                block = np.packbits(sent[start : start + bits], bitorder="little").tobytes()
                renewed = np.unpackbits(as_bytes(as_audio(block)), bitorder="little")
                changed[start : start + bits] = sent[start : start + bits] ^ renewed
        flipped = changed.astype(column.dtype)
        column ^= invalid << VALIDITY | flipped << STATUS_BIT | (invalid ^ flipped) << d10.PARITY_BIT
