"""Writes blocks of audio as a 24-bit WAV file."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from typing import IO

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.playing import Block
from mlpkit.carriers.wav import writer
from mlpkit.carriers.wav.syntax import CHUNK_HEADER, CHUNK_IDS, FILE_IDS, RIFF, UNKNOWN_SIZE
from mlpkit.core.arrays import Bytes, Column
from mlpkit.core.errors import WriteError, reason
from mlpkit.core.grammar import trees
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.files.output import OutputLike, atomic_output

SAMPLE_BYTES = 3
FULL_SCALE = 1 << 8 * SAMPLE_BYTES - 1
SECONDS_A_DAY = 24 * 60 * 60


class WavOutput:
    """`since_midnight` is the time of the first sample in seconds, if that is known."""

    def __init__(self, first: Block, since_midnight: float | None) -> None:
        rate = first.mix.rate
        if since_midnight is not None and since_midnight * rate < -0.5:
            since_midnight += SECONDS_A_DAY
        self._pcm = PcmFormat(len(first.mix.channels), SAMPLE_BYTES, False, rate)
        self._mask = speakers.channel_mask(first.mix.channels)
        self.time_reference = None if since_midnight is None else round(since_midnight * rate)
        self.samples = self.clipped = 0
        # The greatest of the samples that were clipped.
        self.peak = 0.0

    def write(self, output: OutputLike, blocks: Iterable[Block], force: bool) -> None:
        if _is_pipe(output):
            self._pour(output, blocks)
            return
        with atomic_output(output, force) as file:
            wav = writer.WavWriter(
                file, self._pcm, channel_mask=self._mask, time_reference=self.time_reference
            )
            for data in self._stored(blocks):
                wav.append(data)
            wav.finish()

    def _pour(self, output: OutputLike, blocks: Iterable[Block]) -> None:
        """A player must get the audio as it comes, so the header says that the length is not known."""
        header = writer.header(self._pcm, 0, self._mask, self.time_reference)
        opening = trees.write(RIFF.make(id=FILE_IDS.named.riff, len_file=UNKNOWN_SIZE))
        closing = trees.write(CHUNK_HEADER.make(id=CHUNK_IDS.named.data, len_body=UNKNOWN_SIZE))
        try:
            with ExitStack() as stack:
                pipe = (
                    stack.enter_context(open(output, "wb"))
                    if isinstance(output, (str, os.PathLike))
                    else output
                )
                _write_all(pipe, memoryview(opening + header[len(opening) : -len(closing)] + closing))
                for data in self._stored(blocks):
                    _write_all(pipe, data.data)
                if hasattr(pipe, "flush"):
                    pipe.flush()
        except OSError as error:
            raise WriteError(f"cannot write the output: {reason(error)}") from error

    def _stored(self, blocks: Iterable[Block]) -> Iterator[Bytes]:
        for block in blocks:
            self.samples += len(block.samples)
            values = block.samples.ravel()
            words = values if values.dtype == np.int32 else self._rounded(values)
            word_bytes = words.astype("<i4", copy=False).view(np.uint8)
            # A byte of every sample at a time is several times quicker than a sample at a time.
            stored = np.empty(SAMPLE_BYTES * len(words), np.uint8)
            for byte in range(SAMPLE_BYTES):
                stored[byte::SAMPLE_BYTES] = word_bytes[1 + byte :: words.itemsize]
            yield stored

    def _rounded(self, values: Column) -> Column:
        levels = np.rint(values * np.float32(FULL_SCALE))
        least, most = float(levels.min()), float(levels.max())
        if least < -FULL_SCALE or most >= FULL_SCALE:
            self.peak = max(self.peak, most / FULL_SCALE, -least / FULL_SCALE)
            self.clipped += int(((levels < -FULL_SCALE) | (levels >= FULL_SCALE)).sum())
            np.clip(levels, -FULL_SCALE, FULL_SCALE - 1, out=levels)
        return np.asarray(levels.astype(np.int32) << 8)


def _is_pipe(output: OutputLike) -> bool:
    if isinstance(output, (str, os.PathLike)):
        return os.path.exists(output) and not os.path.isfile(output)
    return not (hasattr(output, "seekable") and output.seekable())


def _write_all(pipe: IO[bytes], data: memoryview) -> None:
    """An unbuffered file may take only part of what it is given."""
    while data:
        taken = pipe.write(data)
        data = data[len(data) if taken is None else taken :]
