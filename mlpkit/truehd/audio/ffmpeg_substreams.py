"""Makes FFmpeg decode up to one chosen substream.

Left alone, FFmpeg decodes as far as the third substream, and its `downmix` option makes it stop at the first.
For the one between, it is given units from which the later substreams have been cut.

FFmpeg's older encoders put up to six channels in a single substream. Its newer decoders take that only from
MLP, so such a stream is shown to them as MLP.
"""

from __future__ import annotations

import numpy as np

from mlpkit.audio.ffmpeg import Codec, RefusalError
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, Words, rows_of
from mlpkit.core.audio import as_words
from mlpkit.truehd.configuration import STEREO, Configuration
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.headers import Headers, renew_nibbles
from mlpkit.truehd.syntax import (
    CHECK,
    FBA,
    FBB,
    LENGTH,
    SYNC_CRC,
    SYNC_CRC_SIZE,
    TERMINATOR,
    TERMINATOR_SIZE,
    UNIT,
)

# The last substream that the 8-channel presentation can use.
LAST_DECODED = max(max(row.substreams) for row in FBA.substream_info.ch8_substreams.table)


class SubstreamDecoder:
    """Its audio has the channels in the order of a WAV file, and fills 32 bits from the top."""

    def __init__(self, configuration: Configuration, substream: int, channels: int) -> None:
        self._configuration, self._substream, self._channels = configuration, substream, channels
        is_last = substream == min(configuration.substreams - 1, LAST_DECODED)
        self._is_cut = not is_last and substream > 0
        self._is_disguised = configuration.is_fba and configuration.substreams == 1 and channels > len(STEREO)
        options = {"downmix": "stereo"} if not is_last and not self._is_cut else {}
        self._codec = Codec("truehd" if configuration.is_fba and not self._is_disguised else "mlp", **options)

    def decode(self, data: Bytes, starts: Ints) -> Words:
        """`data` is whole access units, end to end, which begin at `starts`."""
        channels = self._channels
        if self._is_cut:
            data = _cut_after(self._substream, data, starts, self._configuration.substreams)
        elif self._is_disguised:
            data = _as_dvd_audio(data, starts, self._configuration, channels)
        decoded = self._codec.decode(data)
        if decoded.shape != (len(starts) * self._configuration.samples_per_unit, channels):
            raise RefusalError(is_fault=decoded.shape[1] == channels)
        return as_words(decoded)


def _cut_after(substream: int, data: Bytes, starts: Ints, substreams: int) -> Bytes:
    """The units without the later substreams, and with the 6-channel presentation as their largest."""
    data = data.copy()
    headers = Headers(data, starts, np.full(len(starts), substreams))
    at = starts[headers.is_major] + UNIT.size
    layouts = FBA.format_info
    six_channel = layouts.ch6_presentation_channel_assignment.read(data, at)
    layouts.ch8_presentation_channel_assignment.write(data, at, six_channel)
    FBA.substreams.write(data, at, substream + 1)
    _sign(data, at)
    entries_end = headers.entry_at[substream + 1]
    kept_from = np.stack([starts, headers.directory_end], axis=1)
    kept_to = np.stack([entries_end, headers.segment_end[substream]], axis=1)
    LENGTH.write(data, starts, LENGTH.unscaled((kept_to - kept_from).sum(axis=1)))
    renew_nibbles(data, starts, headers.directory_at, entries_end)
    return kernels.join_ranges(data, kept_from.ravel(), kept_to.ravel())


def _as_dvd_audio(data: Bytes, starts: Ints, configuration: Configuration, channels: int) -> Bytes:
    """The units with the major sync of MLP for DVD-Audio, whose audio is coded in the same way."""
    data, at = data.copy(), starts + UNIT.size
    at = at[major_sync.has_sync_word(data, at)]
    info, sizes = FBB.format_info, FBB.format_info.quantization_word_length_1.table
    layouts = info.channel_assignment.table.column.channels
    layout = next((code for code, names in layouts.items() if len(names) == channels), None)
    if layout is None or (major_sync.sizes(data, at) != FBB.size).any():
        raise RefusalError(is_fault=False)
    deepest = max(sizes.values, key=sizes.values.__getitem__)
    FBB.format_sync.write(data, at, FBB.format_sync.fixed)
    info.channel_assignment.write(data, at, layout)
    for depth in (info.quantization_word_length_1, info.quantization_word_length_2):
        depth.write(data, at, deepest)
    for rate in (info.audio_sampling_frequency_1, info.audio_sampling_frequency_2):
        rate.write(data, at, configuration.rate_code)
    _sign(data, at)
    return data


def _sign(data: Bytes, major_syncs: Ints) -> None:
    crc_at = major_syncs + major_sync.sizes(data, major_syncs) - SYNC_CRC_SIZE
    kernels.write_bits(data, 8 * crc_at, SYNC_CRC.bits, SYNC_CRC.crc.remainders(data, major_syncs, crc_at))


def untrimmed(data: Bytes, starts: Ints, headers: Headers, rows: range, terminated: Mask) -> None:
    """Makes each terminator in a copy of some units say that there are no samples to trim.

    Every unit then decodes to the same length. FFmpeg also refuses a count in DVD-Audio, where real streams
    have one. It only logs the parity and CRC that this leaves wrong.
    """
    for index in rows_of(terminated).tolist():
        row = rows[index]
        ends = headers.segment_end[:, row] - CHECK.size * headers.has_crc[:, row]
        at = ends[headers.present[:, row]] - TERMINATOR_SIZE - headers.start[row] + starts[index]
        TERMINATOR.zero_samples_indicated.write(data, at, 0)
        TERMINATOR.zero_samples.write(data, at, TERMINATOR.terminator_b.fixed)
