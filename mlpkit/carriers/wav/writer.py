"""Writes a WAV file, which becomes RF64 if it outgrows 32-bit sizes."""

from collections.abc import Iterable, Sequence
from typing import BinaryIO, NamedTuple

import numpy as np

from mlpkit.carriers.pcm import stored_form
from mlpkit.carriers.wav.formats import FORMAT, TAGS
from mlpkit.carriers.wav.syntax import (
    BEXT,
    CHUNK_HEADER,
    CHUNK_IDS,
    DS64,
    FILE_IDS,
    HALF_BITS,
    RIFF,
    UNKNOWN_SIZE,
)
from mlpkit.core.arrays import Bytes, Column
from mlpkit.core.errors import WriteError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.files.source import CHUNK

EXTENSION = ksy.wav_header.types.format_extension
# By bit of a channel mask.
SPEAKERS = ksy.wav_header.enums.speaker


class Provenance(NamedTuple):
    """Who made a file and how, as `bext` says it."""

    originator: str = ""
    coding_history: str = ""


class LateChunk(NamedTuple):
    """One that is known only when the audio has been written. It need not fit in memory."""

    id: int
    size: int
    parts: Iterable[bytes]


def _chunk(id: int, body: bytes, size: int | None = None) -> bytes:
    start = CHUNK_HEADER.make(id=id, len_body=len(body) if size is None else size)
    return trees.write(start) + body


def _format(pcm: PcmFormat, channel_mask: int | None) -> bytes:
    format_ = FORMAT.make(
        format_tag=TAGS.named.pcm if channel_mask is None else TAGS.named.extensible,
        channels=pcm.channels,
        sample_rate=pcm.rate,
        byte_rate=pcm.rate * pcm.frame_bytes,
        block_align=pcm.frame_bytes,
        bits_per_sample=8 * pcm.sample_bytes,
        rest=b"",
    )
    if channel_mask is not None:
        format_.extension = EXTENSION.make(
            len_extension=EXTENSION.size - EXTENSION.len_extension.bits // 8,
            valid_bits=8 * pcm.sample_bytes,
            channel_mask=channel_mask,
            sub_format=TAGS.named.pcm,
            guid_tail=bytes.fromhex(TAGS.column.guid_tail[TAGS.named.pcm]),
        )
    return _chunk(CHUNK_IDS.named.fmt, trees.write(format_))


def _broadcast_extension(time_reference: int, provenance: Provenance) -> bytes:
    blanks = {field.name: bytes(field.bits // 8) for field in BEXT.fields if field.sized}
    bext = BEXT.make_from(blanks)
    originator, history = (each.encode("ascii", "replace") for each in provenance)
    bext.originator = (originator + bext.originator)[: len(bext.originator)]
    bext.coding_history = history + bytes(len(history) % 2)
    bext.time_reference_high, bext.time_reference_low = divmod(time_reference, 1 << HALF_BITS)
    return _chunk(CHUNK_IDS.named.bext, trees.write(bext))


def header(
    pcm: PcmFormat,
    samples: int,
    channel_mask: int | None = None,
    time_reference: int | None = None,
    provenance: Provenance | None = None,
    room: int = 0,
) -> bytes:
    """It has one size for any number of samples, because a `JUNK` chunk holds the place of `ds64`.

    `room` is the bytes of further chunks, which the caller puts before the header of `data`.
    """
    described = _format(pcm, channel_mask)
    if time_reference is not None or provenance:
        described += _broadcast_extension(time_reference or 0, provenance or Provenance())
    data_size = samples * pcm.frame_bytes
    riff_size = RIFF.size + CHUNK_HEADER.size + DS64.size + len(described) + room + data_size + data_size % 2
    is_long = riff_size >= UNKNOWN_SIZE
    sizes = DS64.make(table=b"")
    if is_long:
        sizes.riff_size_high, sizes.riff_size_low = divmod(riff_size, 1 << HALF_BITS)
        sizes.data_size_high, sizes.data_size_low = divmod(data_size, 1 << HALF_BITS)
        sizes.sample_count_high, sizes.sample_count_low = divmod(samples, 1 << HALF_BITS)
    files, chunks = FILE_IDS.named, CHUNK_IDS.named
    return (
        trees.write(
            RIFF.make(id=files.rf64 if is_long else files.riff, len_file=min(riff_size, UNKNOWN_SIZE))
        )
        + _chunk(chunks.ds64 if is_long else chunks.junk, trees.write(sizes))
        + described
        + _chunk(chunks.data, b"", UNKNOWN_SIZE if is_long else data_size)
    )


class WavWriter:
    """Fills a seekable file, in order or one pair of channels at a time. What is never written is silent.

    A `channel_mask` has a bit of `SPEAKERS` for each channel. A `time_reference` is the number of samples
    from midnight to the first sample, and makes the file a BWF. `room` is the bytes to keep free before the
    audio, so that it need not be moved if the chunks given to `finish` are small.
    """

    def __init__(
        self,
        file: BinaryIO,
        pcm: PcmFormat,
        *,
        channel_mask: int | None = None,
        time_reference: int | None = None,
        provenance: Provenance | None = None,
        room: int = 0,
    ) -> None:
        self._file, self.pcm = file, pcm
        self._described, self._room = (channel_mask, time_reference, provenance), room
        self._start = len(header(pcm, 0, *self._described)) + room
        self._samples = 0

    def append(self, frames: Bytes) -> None:
        """Adds whole samples of every channel, interleaved and in the form in which they are stored."""
        self._file.seek(self._start + self._samples * self.pcm.frame_bytes)
        self._file.write(np.ascontiguousarray(frames).data)
        self._samples += frames.size // self.pcm.frame_bytes

    def extend_to(self, samples: int) -> None:
        """Adds silence until the file has that many samples on each channel."""
        if samples > self._samples:
            self._samples = samples - 1
            self.append(np.zeros(self.pcm.frame_bytes, np.uint8))

    def write(self, pair: int, sample: int, words: Column) -> None:
        """`words` alternate between the pair's channels, from that sample on."""
        pcm, count = self.pcm, len(words) // 2
        block = np.zeros((count, pcm.channels // 2, 2 * pcm.sample_bytes), np.uint8)
        offset = self._start + sample * pcm.frame_bytes
        if sample < self._samples:
            self._file.seek(offset)
            there = np.frombuffer(self._file.read(block.size), np.uint8)
            block.ravel()[: len(there)] = there
        block[:, pair] = stored_form(words, pcm).reshape(count, -1)
        self._file.seek(offset)
        self._file.write(block.data)
        self._samples = max(self._samples, sample + count)

    def finish(self, chunks: Sequence[LateChunk] = ()) -> None:
        """The chunks go before the audio, because some readers look no further."""
        file, data_size = self._file, self._samples * self.pcm.frame_bytes
        if any(each.size >= UNKNOWN_SIZE for each in chunks):
            raise WriteError("the metadata would pass 4 GiB, the most that a chunk holds; decode it in parts")
        needed = sum(CHUNK_HEADER.size + each.size + each.size % 2 for each in chunks)
        if needed != self._room and needed + CHUNK_HEADER.size > self._room:
            self._move_audio(needed + CHUNK_HEADER.size - self._room)
        file.seek(self._start + data_size)
        file.write(bytes(data_size % 2))
        opening = header(self.pcm, self._samples, *self._described, self._room)
        file.seek(0)
        file.write(opening[: -CHUNK_HEADER.size])
        for chunk in chunks:
            file.write(_chunk(chunk.id, b"", chunk.size))
            file.writelines(chunk.parts)
            file.write(bytes(chunk.size % 2))
        if spare := self._room - needed:
            file.write(_chunk(CHUNK_IDS.named.junk, bytes(spare - CHUNK_HEADER.size)))
        file.write(opening[-CHUNK_HEADER.size :])

    def _move_audio(self, distance: int) -> None:
        """From its end, so that nothing is written over before it is read."""
        end = self._start + self._samples * self.pcm.frame_bytes
        for at in reversed(range(self._start, end, CHUNK)):
            self._file.seek(at)
            data = self._file.read(min(CHUNK, end - at))
            self._file.seek(at + distance)
            self._file.write(data)
        self._start += distance
        self._room += distance
