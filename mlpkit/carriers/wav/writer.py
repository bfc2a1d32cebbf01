"""Writes a WAV file, which becomes RF64 if it outgrows 32-bit sizes."""

from typing import BinaryIO

import numpy as np

from mlpkit.carriers.pcm import stored_form
from mlpkit.carriers.wav.reader import (
    CHUNK_HEADER,
    CHUNK_IDS,
    DS64,
    FILE_IDS,
    FORMAT,
    HALF_BITS,
    RIFF,
    TAGS,
    UNKNOWN_SIZE,
)
from mlpkit.core.arrays import Column
from mlpkit.core.grammar import trees
from mlpkit.core.stream.tracks import PcmFormat


def _chunk(id: int, body: bytes, size: int | None = None) -> bytes:
    start = CHUNK_HEADER.make(id=id, len_body=len(body) if size is None else size)
    return trees.write(start) + body


def header(pcm: PcmFormat, samples: int) -> bytes:
    """It has one size either way: a `JUNK` chunk holds the place of `ds64`."""
    format_ = FORMAT.make(
        format_tag=TAGS.named.pcm,
        channels=pcm.channels,
        sample_rate=pcm.rate,
        byte_rate=pcm.rate * pcm.frame_bytes,
        block_align=pcm.frame_bytes,
        bits_per_sample=8 * pcm.sample_bytes,
        rest=b"",
    )
    data_size = samples * pcm.frame_bytes
    riff_size = RIFF.size + 2 * CHUNK_HEADER.size + DS64.size + FORMAT.size + data_size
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
        + _chunk(chunks.fmt, trees.write(format_))
        + _chunk(chunks.data, b"", UNKNOWN_SIZE if is_long else data_size)
    )


class WavWriter:
    """Fills a seekable file one pair of channels at a time. What is never written is silent."""

    def __init__(self, file: BinaryIO, pcm: PcmFormat) -> None:
        self._file, self.pcm = file, pcm
        self._start = len(header(pcm, 0))
        self._samples = 0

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

    def finish(self) -> None:
        self._file.seek(0)
        self._file.write(header(self.pcm, self._samples))
