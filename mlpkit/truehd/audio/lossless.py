"""`lossless_check`: each restart header's checksum of the audio since the restart header before it."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.ffmpeg import RefusalError, require_pyav
from mlpkit.core import kernels
from mlpkit.core.arrays import Column, Ints, as_bytes, ints
from mlpkit.truehd.audio.substreams import Output, SubstreamDecoder, output_of
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.syntax import LENGTH, RESTART, RESTART_AT, UNIT


def _restart_bits(headers: Headers, substream: int, rows: Ints) -> Ints:
    return ints(8 * headers.segment_start[substream, rows] + RESTART_AT)


def channel_counts(headers: Headers, row: int) -> dict[int, int]:
    """For each substream of a unit with a major sync, the channels that it puts out."""
    at = 8 * headers.segment_start[headers.present[:, row], row] + RESTART_AT
    return dict(enumerate((RESTART.max_matrix_chan.read(headers.data, at, unit=1) + 1).tolist()))


def stored_checks(headers: Headers, substream: int, rows: Ints) -> Ints:
    return RESTART.lossless_check.read(headers.data, _restart_bits(headers, substream, rows), unit=1)


def matrix_columns(headers: Headers, output: Output, rows: Ints) -> Ints:
    """For each of some restart headers, the column of the decoded audio that each matrix channel goes to."""
    count, field = len(output.channels), RESTART.ch_assign
    at = _restart_bits(headers, output.substream, rows) + field.at
    assigned = kernels.read_bits(
        headers.data, at, field.bits * np.arange(count), [field.bits] * count, unit=1
    )
    ordered = speakers.in_wav_order(output.channels)
    return ints([ordered.index(name) for name in output.channels]).take(np.minimum(assigned.T, count - 1))


def checks_of(sums: Column, columns: Ints) -> Ints:
    """The check of each run of audio, from the XOR of each channel's samples, with a row for each run.

    Each sum is folded to a byte and rotated left by the number of its matrix channel. The check is their XOR.
    """
    folded = ints(np.take_along_axis(sums, columns, axis=1))
    folded = (folded >> 8 ^ folded >> 16 ^ folded >> 24) & 0xFF
    rotated = folded << np.arange(columns.shape[1]) % 8
    return ints(np.bitwise_xor.reduce((rotated | rotated >> 8) & 0xFF, axis=1))


def next_checks(units: bytes) -> dict[int, int]:
    """By substream, the `lossless_check` that the restart header after these access units should hold.

    The units are whole and without terminators, and only the first has a major sync. A substream that cannot
    be decoded is left out. Raises `ReadError` if PyAV is not installed.
    """
    require_pyav()
    data, first = as_bytes(units), ints([0])
    starts = kernels.follow(
        data, first, ints([len(data)]), LENGTH.at, LENGTH.bits, LENGTH.scaled(1), UNIT.size
    )
    starts = starts[starts < len(data)]
    configuration = Configuration(major_sync.distinct_values(data, first)[0][0])
    headers = Headers(data, first, ints([configuration.substreams]))
    counts, checks = channel_counts(headers, 0), {}
    for output in {output_of(each, configuration, counts) for each in configuration.presentations}:
        if output:
            with suppress(RefusalError):
                audio = SubstreamDecoder(configuration, output).decode(data, starts)
                sums = np.bitwise_xor.reduce(audio, keepdims=True)
                checks[output.substream] = int(checks_of(sums, matrix_columns(headers, output, first))[0])
    return dict(sorted(checks.items()))
