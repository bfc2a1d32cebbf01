"""Decodes up to eight channels through FFmpeg, and works out their lossless checks from the audio."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial

import numpy as np

from mlpkit.audio.ffmpeg import RefusalError
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, Words, ints, rows_of, starts_of
from mlpkit.core.kernels.truehd.decoder.units import SILENT, DecodedUnits
from mlpkit.truehd.audio.faults import REFUSED
from mlpkit.truehd.audio.ffmpeg_substreams import LAST_DECODED, SubstreamDecoder, untrimmed
from mlpkit.truehd.audio.outputs import Output, substream_count
from mlpkit.truehd.configuration import MONO, Configuration
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.syntax import RESTART, RESTART_AT


def can_decode(configuration: Configuration, output: Output) -> bool:
    """FFmpeg takes the first of several substreams to be stereo."""
    is_mono_downmix = output.channels == MONO and output.sources == (0,) and configuration.substreams > 1
    return output.sources[-1] <= LAST_DECODED and bool(output.channels) and not is_mono_downmix


class FFmpegEngine:
    def __init__(self, configuration: Configuration, outputs: Mapping[int, Output]) -> None:
        self._count = substream_count(configuration)
        self._substreams = {index: _Substream(configuration, output) for index, output in outputs.items()}

    def decoding(self, headers: Headers, rows: range, terminated: Mask) -> Callable[[], DecodedUnits]:
        return partial(self._decode, headers, rows, terminated)

    def _decode(self, headers: Headers, rows: range, terminated: Mask) -> DecodedUnits:
        span = slice(rows.start, rows.stop)
        data = kernels.join_ranges(headers.data, headers.start[span], headers.declared_end[span])
        starts, is_major = starts_of(headers.declared_size[span]), headers.is_major[span]
        untrimmed(data, starts, headers, rows, terminated)
        shape = self._count, len(rows)
        found = DecodedUnits(
            [np.zeros((0, 0), np.int32)] * self._count, np.full(shape, SILENT), np.zeros(shape, np.int64)
        )
        for index, substream in self._substreams.items():
            found.audio[index], is_silent, is_refused = substream.decode(data, starts, is_major)
            restarts = 8 * headers.segment_start[index, span][is_major] + RESTART_AT
            checks = substream.checks(found.audio[index], is_major, headers.data, restarts)
            found.checks[index], found.faults[index] = (
                np.where(is_silent, SILENT, checks),
                is_refused * REFUSED,
            )
        return found


class _Substream:
    def __init__(self, configuration: Configuration, output: Output) -> None:
        self._configuration, self._output = configuration, output
        self._decoder: SubstreamDecoder | None = self._new_decoder()
        # Of the last restart header: the column of each matrix channel, and the check so far.
        self._columns, self._check = ints(output.columns), 0

    def _new_decoder(self) -> SubstreamDecoder:
        return SubstreamDecoder(self._configuration, self._output.sources[-1], self._output.channel_count)

    def decode(self, data: Bytes, starts: Ints, is_major: Mask) -> tuple[Words, Mask, Mask]:
        """The audio, the units that are silent, and those that were refused for a fault of their own.

        Units are decoded together, which is quicker. A refusal does not say which it was, so then they are
        decoded one by one, which can be done only from a major sync.
        """
        is_silent, is_refused = np.zeros((2, len(starts)), bool)
        if self._decoder and is_major[0]:
            with suppress(RefusalError):
                return self._decoder.decode(data, starts), is_silent, is_refused
            self._decoder = None
        shape = len(starts), self._configuration.samples_per_unit, self._output.channel_count
        audio, is_silent[:] = np.zeros(shape, np.int32), True
        for index, unit in enumerate(np.split(data, starts[1:])):
            if not self._decoder and is_major[index]:
                self._decoder = self._new_decoder()
            if self._decoder:
                try:
                    audio[index], is_silent[index] = self._decoder.decode(unit, ints([0])), False
                except RefusalError as refusal:
                    self._decoder, is_refused[index] = None, refusal.is_fault
        return audio.reshape(-1, shape[-1]), is_silent, is_refused

    def checks(self, audio: Words, is_major: Mask, data: Bytes, restarts: Ints) -> Ints:
        """The check after each unit. `restarts` is where the restart headers are, in bits.

        The XOR of a channel's samples is folded to a byte, and rotated left by its number in the matrix.
        """
        count, field, bits = self._output.channel_count, RESTART.ch_assign, RESTART.lossless_check.bits
        assigned = kernels.read_bits(
            data, restarts + field.at, field.bits * np.arange(count), [field.bits] * count, 1
        )
        columns = np.vstack([self._columns, ints(self._output.columns).take(assigned.T, mode="clip")])
        runs = np.cumsum(is_major)
        sums = np.bitwise_xor.reduce(audio.reshape(len(is_major), -1, count), axis=1)
        ordered = np.ascontiguousarray(np.take_along_axis(sums, columns[runs], axis=1))
        folded = np.bitwise_xor.reduce(ordered.view(np.uint8).reshape(len(runs), count, -1), axis=2)
        rotated = ints(folded) << np.arange(count) % bits
        own = np.bitwise_xor.reduce(rotated ^ rotated >> bits, axis=1) % (1 << bits)
        totals = np.bitwise_xor.accumulate(np.append(self._check, own))
        checks = totals[1:] ^ np.append(0, totals[rows_of(is_major)])[runs]
        self._columns, self._check = columns[-1], int(checks[-1])
        return ints(checks)
