"""The blocks of one substream, from one restart header to the next."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mlpkit.core.arrays import Ints
from mlpkit.truehd.syntax import BLOCK_HEADER, RESTART, SEGMENT
from tools.encoder.bits import as_bytes, fields, numbers
from tools.encoder.channels import SETTINGS, Coded, predicted, unpredicted

HEADER, FIRST_BLOCK = BLOCK_HEADER, BLOCK_HEADER.initial_block_size
WITH_HEADER = fields((SEGMENT.block_header_exists, True), (SEGMENT.restart_header_exists, False))
WITHOUT_HEADER = fields((SEGMENT.block_header_exists, False))
GOES_ON, ENDS = (fields((HEADER.types.block_end.last_block_in_segment, is_last)) for is_last in (False, True))


def block_header(
    channels: str, size: int | None = None, matrix: str = "", quantisers: Sequence[int] = ()
) -> str:
    bits = fields((HEADER.has_presence, False), (HEADER.has_block_size, size is not None))
    bits += "" if size is None else fields((HEADER.block_size, size))
    bits += fields((HEADER.has_matrix, bool(matrix))) + matrix
    bits += fields((HEADER.has_output_shifts, False), (HEADER.has_quantisers, bool(quantisers)))
    return bits + fields(*((HEADER.quantisers, each) for each in quantisers)) + channels


def coded_segments(
    own: Ints, channel_count: int, matrix: str, samples_per_unit: int, quantiser: int
) -> tuple[list[bytes], int]:
    """The audio of each unit's `Segment`, and the greatest width. `own` has a row for each coded channel.

    The first block is short and is not predicted, because it has no history.
    """
    opening = [unpredicted(channel[:FIRST_BLOCK]) for channel in own >> quantiser]
    rest = [predicted(channel, FIRST_BLOCK) for channel in own >> quantiser]
    first, second = ("".join(each.settings(quantiser) for each in block) for block in (opening, rest))
    (opening_rows,) = _rows(opening, [FIRST_BLOCK])
    rows = _rows(rest, range(samples_per_unit - FIRST_BLOCK, own.shape[1], samples_per_unit))
    restarted = block_header(first, None, matrix, [quantiser] * channel_count) + opening_rows + GOES_ON
    openings = [
        restarted + WITH_HEADER + block_header(second, samples_per_unit - FIRST_BLOCK),
        WITH_HEADER + block_header(fields((SETTINGS.is_sent, False)) * len(own), samples_per_unit),
        *[WITHOUT_HEADER] * len(rows),
    ]
    segments = [as_bytes(start + each + ENDS) for start, each in zip(openings, rows, strict=False)]
    return segments, max(each.plain_bits for each in opening + rest) + quantiser


def _rows(channels: Sequence[Coded], ends: Sequence[int]) -> list[str]:
    """Cut before each of `ends`, which count samples."""
    widths = np.transpose([each.widths for each in channels])
    bits = numbers(np.transpose([each.values for each in channels]), widths)
    cuts = np.cumsum(widths.sum(axis=1))[np.array(ends) - 1]
    return [bits[start:end] for start, end in pairwise([0, *cuts.tolist()])]


def lossless_check(channels: Ints) -> int:
    """Of a matrix's output, with a row for each channel."""
    check, width = 0, RESTART.lossless_check.bits
    for index, total in enumerate(np.bitwise_xor.reduce(channels, axis=1).tolist()):
        for byte in (total % (1 << HEADER.sample_bits)).to_bytes(HEADER.sample_bits // width, "big"):
            check ^= byte << index % width
    return (check ^ check >> width) % (1 << width)
