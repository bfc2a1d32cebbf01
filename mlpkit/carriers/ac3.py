"""AC-3 framing and its dialogue level, for the `.thd+ac3` interleave."""

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Floats, Ints, Mask, as_bytes, preceding
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import read_fields

HEADER = ksy.ac3_header
SYNC = HEADER.syncword.magic
SAMPLES = HEADER.num_samples
WORD = len(SYNC)
_FRAME_SIZES = [
    1000 * data_rate.value * SAMPLES // (8 * sample_rate.value)
    for data_rate in HEADER.data_rate.table
    for sample_rate in HEADER.fscod.table
]
SMALLEST_FRAME, LARGEST_FRAME = min(_FRAME_SIZES), max(_FRAME_SIZES)
LONGEST_HEADER = -(-sum(field.bits for field in HEADER.fields) // 8)

# Starts and ends.
Bounds = tuple[Ints, Ints]


def sizes(data: Bytes, at: Ints) -> Ints:
    """The size of the frame at each position, or 0 where there is no AC-3 header."""
    sync, rate_code, data_rate_code, extra_word, bsid = read_fields(
        data, at, HEADER.syncword, HEADER.fscod, HEADER.data_rate, HEADER.extra_word, HEADER.bsid
    )
    sample_rate, bit_rate = (
        HEADER.fscod.lookup(rate_code),
        1000 * HEADER.data_rate.lookup(data_rate_code),
    )
    words, left_over = np.divmod(bit_rate * SAMPLES, 8 * WORD * np.maximum(sample_rate, 1))
    # No encoder uses version 0, and a sync word before a run of zeros would pass both CRCs.
    known_version = (bsid > 0) & (bsid <= HEADER.max_bsid)
    valid = (sync == HEADER.syncword.fixed) & (sample_rate > 0) & known_version
    return np.asarray(valid * (words + extra_word * (left_over > 0)) * WORD)


def durations(data: Bytes, at: Ints) -> Floats:
    return np.asarray(SAMPLES / HEADER.fscod.lookup(HEADER.fscod.read(data, at)))


def find(data: Bytes) -> Bounds:
    """Starts and ends of the frames whose two CRCs hold."""
    at = kernels.find(data, SYNC, SMALLEST_FRAME)
    size = sizes(data, at)
    whole = (size > 0) & (at + size <= len(data))
    at, words = at[whole], size[whole] // WORD
    crc, ends = HEADER.crc1.crc, at + words * WORD
    first_end = at + WORD * sum(words // share for share in HEADER.crc1.check.shares)
    good = (crc.remainders(data, at + WORD, first_end) == 0) & (crc.remainders(data, first_end, ends) == 0)
    at, ends = at[good], ends[good]
    apart = at >= preceding(np.maximum.accumulate(ends), 0)
    return at[apart], ends[apart]


def with_damaged(data: Bytes, intact: Bounds, accounted_for: Bounds, used: int) -> tuple[Ints, Ints, Mask]:
    """Adds the frames in gaps that fail their CRC or are cut short. Gives starts, ends and damage."""
    starts, ends = np.append(0, accounted_for[1]), np.append(accounted_for[0], used)
    starts, ends = starts[ends > starts], ends[ends > starts]
    size, gap = sizes(data, starts), ends - starts
    is_frame = (gap == size) | ((gap < size) & (gap > HEADER.size) & (ends < len(data)))
    starts, ends = np.append(intact[0], starts[is_frame]), np.append(intact[1], ends[is_frame])
    order = np.argsort(starts, kind="stable")
    return starts[order], ends[order], order >= len(intact[0])


def dialnorm_changes(data: Bytes, starts: Ints, level: int) -> Bytes:
    """For each intact frame, the bits of its first bytes that change with the dialogue level, CRC included.

    One frame is parsed for all those whose headers are the same, apart from the CRC.
    """
    heads = kernels.join_ranges(data, starts, starts + LONGEST_HEADER).reshape(-1, LONGEST_HEADER)
    changes, waiting = np.zeros_like(heads), np.arange(len(heads))
    heads[:, WORD : 2 * WORD] = 0
    while len(waiting):
        tree = HEADER.parse(heads[waiting[0]].tobytes())
        old, mask = trees.write(tree), np.packbits(np.ones(trees.bit_size(tree), bool))
        for field in (HEADER.dialnorm, HEADER.dialnorm2):
            # Two codes stand for -31, and one need not be changed into the other.
            if field.is_in(tree) and field.value(field.of(tree)) != level:
                setattr(tree, field.name, field.unscaled(level))
        tree.crc1 = _first_crc_change(as_bytes(old) ^ as_bytes(trees.write(tree)))
        is_same = (heads[waiting, : len(old)] & mask == as_bytes(old)).all(axis=1)
        changes[waiting[is_same], : len(old)] = as_bytes(old) ^ as_bytes(trees.write(tree))
        waiting = waiting[~is_same]
    return changes


def _first_crc_change(change: Bytes) -> int:
    """What cancels a change to a frame's first bytes. The second CRC then holds as it is.

    The first CRC comes before the bits that it covers, so the division by the polynomial is run backwards.
    """
    polynomial, value = HEADER.crc1.check.polynomial, 0
    for bit in np.unpackbits(change[2 * WORD :])[::-1].tolist():
        value ^= bit
        value = (value ^ polynomial if value & 1 else value) >> 1
    return value
