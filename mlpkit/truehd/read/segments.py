"""What can be read of the segments without decoding: checks, restart headers, terminators and EXTRA_DATA."""

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Ints, Mask, rows_of
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.kernels.checksums import fold_nibbles, parities
from mlpkit.truehd.read.headers import Headers, check_segments
from mlpkit.truehd.syntax import (
    CHECK,
    EXTRA,
    EXTRA_LENGTH,
    EXTRA_NIBBLE_SUM,
    EXTRA_PARITY_SEED,
    RESTART,
    RESTART_AT,
    RESTART_FLAGS,
    TERMINATOR,
    TERMINATOR_SIZE,
)

NO_TERMINATOR = -1


class Segments:
    """Masks with a row for each substream, set only in the units that are `readable`."""

    def __init__(self, units: Headers, readable: Mask) -> None:
        checked, present = units.has_crc & readable, units.present & readable
        self.bad_parity, self.bad_crc, first_byte = check_segments(units.data, units.bounds, checked)
        self.intact: Mask = present & ~(self.bad_parity | self.bad_crc)
        self.has_restart: Mask = present & (first_byte >= RESTART_FLAGS << 8 - RESTART_AT)


class Restarts:
    """One entry for each restart header in a unit with a major sync, in stream order."""

    def __init__(self, units: Headers, segments: Segments) -> None:
        majors = units.major_rows
        index, self.substream = segments.has_restart[:, majors].T.nonzero()
        self.row: Ints = majors[index]
        data, start = units.data, 8 * units.segment_start[self.substream, self.row] + RESTART_AT
        self.sync_word, self.output_timing = read_fields(
            data, start, RESTART.restart_sync_word, RESTART.output_timing, unit=1
        )
        self.min_chan, self.max_chan = read_fields(data, start, RESTART.min_chan, RESTART.max_chan, unit=1)
        self.channel_count: Ints = RESTART.max_matrix_chan.read(data, start, unit=1) + 1

        crc = RESTART.restart_header_crc
        crc_at = start + RESTART.position_of(crc, (RESTART.ch_assign, self.channel_count))
        # Where each header and its CRC start, in bits.
        self.start: Ints = start
        self.crc_at: Ints = crc_at
        fits = crc_at + crc.bits <= 8 * units.segment_end[self.substream, self.row]
        computed = crc.crc.remainders(data, start, np.where(fits, crc_at, start), unit=1)
        self.intact: Mask = fits & (computed == kernels.read_bits(data, crc_at, [0], [crc.bits], unit=1)[0])


def may_terminate(units: Headers) -> Mask:
    """A quick look at substream 0 alone."""
    at = units.segment_end[0] - (CHECK.size * units.has_crc[0].view(np.uint8) + TERMINATOR_SIZE)
    return np.asarray(TERMINATOR.terminator_a.read(units.data, at) == TERMINATOR.terminator_a.fixed)


def terminators(units: Headers, rows: Ints, samples_per_unit: Ints) -> Ints:
    """For each substream of the rows: the samples to trim, or NO_TERMINATOR."""
    at = units.segment_end[:, rows] - CHECK.size * units.has_crc[:, rows] - TERMINATOR_SIZE
    fields = read_fields(
        units.data,
        at.ravel(),
        TERMINATOR.terminator_a,
        TERMINATOR.zero_samples_indicated,
        TERMINATOR.zero_samples,
    )
    marker, indicated, count = fields.reshape(len(fields), *at.shape)
    valid = np.where(indicated, count < samples_per_unit[rows], count == TERMINATOR.terminator_b.fixed)
    valid &= (marker == TERMINATOR.terminator_a.fixed) & (at > units.segment_start[:, rows])
    return np.where(valid & units.present[:, rows], count * indicated, NO_TERMINATOR)


class ExtraData:
    """Masks over all units, set only in those that are `readable`."""

    def __init__(self, units: Headers, readable: Mask) -> None:
        rows = rows_of(readable & (units.extra_at < units.declared_end))

        def over_all_units(values: Mask) -> Mask:
            mask = np.zeros(len(readable), bool)
            mask[rows] = values
            return mask

        data, start, unit_end = units.data, units.extra_at[rows], units.declared_end[rows]
        nibble, length = read_fields(data, start, EXTRA.length_check_nibble, EXTRA_LENGTH)
        data_at, end = start + EXTRA.size, start + EXTRA_LENGTH.scaled(length)
        only_padding = (nibble | length) == 0
        nibble_ok = fold_nibbles(parities(data, start, data_at, 0)) == EXTRA_NIBBLE_SUM
        fits = end <= unit_end
        has_data = nibble_ok & fits & (length > 0)
        # With the parity byte included, the XOR comes out as zero.
        parity = parities(data, data_at, np.where(has_data, end, data_at), EXTRA_PARITY_SEED)
        padded = (nibble_ok | only_padding) & (end < unit_end)

        self.has_data = over_all_units(has_data)
        self.bad_nibble = over_all_units(~nibble_ok & ~only_padding)
        self.overlong = over_all_units(nibble_ok & ~fits)
        self.bad_parity = over_all_units(has_data & (parity != 0))
        self.dirty_padding = np.zeros(len(readable), bool)
        if padded.any():
            self.dirty_padding[rows[padded]] = kernels.any_set(data, end[padded], unit_end[padded])
