"""The seven segments of packed frames: where they are, their keys and their CRCs."""

from typing import Any

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, distinct, ints, rows_of
from mlpkit.core.grammar.fields import AnyField, read_fields
from mlpkit.dolby_e.syntax import (
    CHANNEL_COUNTS,
    CRC,
    FRAME,
    METADATA,
    MOST_CHANNELS,
    RATE,
    SYNC,
    WIDEST_WORD,
)

# A row of a table for each segment, in the grammar's order.
NAMES = tuple(name for field in FRAME.fields for name in field.segments)
(MAIN,), EARLY_AUDIO, (EXTENSION,), LATE_AUDIO, (METER,) = (
    list(map(NAMES.index, part.holder.segments))
    for part in (
        FRAME.metadata_segment,
        FRAME.audio_segment,
        FRAME.metadata_extension_segment,
        FRAME.audio_extension_segment,
        FRAME.meter_segment,
    )
)
# Words in each. The sync word opens the frame, and every segment lies between a key and a CRC.
SYNC_SIZE, KEY_SIZE, CRC_SIZE = (
    field.widest // WIDEST_WORD for field in (FRAME.sync_word, FRAME.metadata_key, METADATA.metadata_crc)
)

METADATA_SIZE = METADATA.metadata_segment_size
CHANNEL_SIZE = METADATA.channel_subsegment_size
EXTENSION_SIZE = METADATA.metadata_extension_segment_size
METER_SIZE = METADATA.meter_segment_size

# The sync word, the key and the word that holds the metadata's size.
OPENING_WORDS = SYNC_SIZE + KEY_SIZE + 1
LONGEST_METADATA = SYNC_SIZE + KEY_SIZE + METADATA_SIZE.modulus
LONGEST_FRAME = (
    LONGEST_METADATA
    + 2 * MOST_CHANNELS * CHANNEL_SIZE.modulus
    + EXTENSION_SIZE.modulus
    + METER_SIZE.modulus
    + (KEY_SIZE + CRC_SIZE) * len(NAMES)
)


def read_words(data: Bytes, bits: Ints, depth: Any) -> Ints:
    """The words that start at these bits, in an array of the same shape."""
    widest = kernels.read_bits(data, bits.ravel(), [0], [WIDEST_WORD], 1).reshape(bits.shape)
    return ints(widest >> WIDEST_WORD - depth)


def is_keyed(sync_word: Ints) -> Ints:
    """Told from the one bit in which the two sync words differ, so that a damaged word still tells."""
    return ints(sync_word & (SYNC[0, WIDEST_WORD] ^ SYNC[1, WIDEST_WORD]))


def is_sync(word: Ints, depth: Any) -> Mask:
    return np.asarray(word == SYNC[is_keyed(word), depth])


def metadata_end(opening: Ints, depth: Ints) -> Ints:
    """Words from the start of each frame to the end of its metadata CRC, given its opening words."""
    keyed, key = is_keyed(opening[0]), opening[SYNC_SIZE]
    first = np.where(keyed, key ^ opening[SYNC_SIZE + KEY_SIZE], key)
    size = first >> depth - METADATA_SIZE.at - METADATA_SIZE.bits & METADATA_SIZE.modulus - 1
    return ints(SYNC_SIZE + KEY_SIZE * keyed + size + CRC_SIZE)


def apply_keys(data: Bytes, bits: Ints, counts: Ints, keys: Ints, depth: Ints) -> None:
    """Scrambles or descrambles in place."""
    for each in distinct(depth[keys != 0]).tolist():
        rows = rows_of((depth == each) & (keys != 0))
        kernels.xor_words(data, bits[rows], counts[rows], keys[rows], each)


class Outline:
    """What the metadata says of each frame's shape. It descrambles the metadata in place.

    The frames start at the bytes `start`, and `words` of each are there. Tables have a row a segment.
    """

    def __init__(self, data: Bytes, start: Ints, depth: Ints, words: Ints) -> None:
        self.data, self.start, self.depth, self.words = data, start, depth, words
        opening = read_words(data, 8 * start + depth * np.arange(OPENING_WORDS)[:, None], depth)
        self.sync_word, self.keyed = opening[0], is_keyed(opening[0])
        lead, end = SYNC_SIZE + KEY_SIZE * self.keyed, metadata_end(opening, depth)
        self.metadata_at = at = 8 * start + depth * lead
        self.metadata_size = end - lead - CRC_SIZE
        self.metadata_key = opening[SYNC_SIZE] * self.keyed
        self.metadata_held = np.maximum(np.minimum(end, words) - lead, 0)
        first = np.minimum(at, 8 * len(data))
        apply_keys(data, first, self.metadata_held, self.metadata_key, depth)
        remainder = CRC.remainders(data, first, first + depth * self.metadata_held, 1)
        self.has_metadata: Mask = end <= words
        self.metadata_crc_ok: Mask = self.has_metadata & (remainder == 0)
        # Zeros pass the CRC.
        self.trusted: Mask = self.metadata_crc_ok & (self.metadata_size > 0)

        self.revision, self.config, self.rate = read_fields(
            data, at, METADATA.metadata_revision_id, METADATA.program_config, METADATA.frame_rate_code, unit=1
        )
        self.channel_count = CHANNEL_COUNTS[self.config]
        self.is_known: Mask = self.trusted & (self.revision <= METADATA.known_revision)
        self.readable: Mask = self.is_known & (self.channel_count > 0)
        self._read_sizes()

    def _read_sizes(self) -> None:
        data, count, at = self.data, self.channel_count, self.metadata_at + CHANNEL_SIZE.at
        channel = np.arange(MOST_CHANNELS)
        sizes = kernels.read_bits(
            data, at, CHANNEL_SIZE.bits * channel, [CHANNEL_SIZE.bits] * len(channel), 1
        )
        share = count // len(EARLY_AUDIO)
        audio = [
            (sizes * (channel[:, None] // np.maximum(share, 1) == part)).sum(axis=0)
            for part in range(len(EARLY_AUDIO))
        ]
        self.has_halves: Mask = RATE.table.column.is_high.lookup(self.rate) == 0

        def size(field: AnyField) -> Ints:
            position = METADATA.position_of(field, (CHANNEL_SIZE, count), (EXTENSION_SIZE, self.has_halves))
            return ints(kernels.read_bits(data, self.metadata_at + position, [0], [field.bits], 1)[0])

        # Without key and CRC.
        self.sizes = np.empty((len(NAMES), len(at)), np.int64)
        self.sizes[MAIN], self.sizes[EARLY_AUDIO], self.sizes[LATE_AUDIO] = self.metadata_size, audio, audio
        self.sizes[EXTENSION], self.sizes[METER] = size(EXTENSION_SIZE) * self.has_halves, size(METER_SIZE)
        self.present: Mask = (self.sizes > 0) & self.readable
        self.present[MAIN], self.present[EARLY_AUDIO] = True, self.readable
        self.present[LATE_AUDIO] = self.readable & self.has_halves
        self.ends: Ints = SYNC_SIZE + np.cumsum(
            self.present * (KEY_SIZE * self.keyed + self.sizes + CRC_SIZE), axis=0
        )
        self.frame_words: Ints = self.ends[-1] * self.readable


class Segments(Outline):
    """Descrambles whole frames in place, and checks each segment that the metadata locates."""

    def __init__(self, data: Bytes, start: Ints, depth: Ints, words: Ints) -> None:
        super().__init__(data, start, depth, words)
        # In bits: the first word after each key, and the end of each CRC.
        self.at: Ints = 8 * start + depth * (self.ends - self.sizes - CRC_SIZE)
        self.stop: Ints = 8 * start + depth * self.ends
        self.whole: Mask = self.present & (self.ends <= words)
        self.keys = np.zeros_like(self.at)
        if self.keyed.any():
            self.keys = read_words(data, self.at - KEY_SIZE * depth, depth) * self.keyed * self.whole
            self._apply_keys(data, MAIN + 1)
        # Frame by frame, not segment by segment, so that memory is read in order.
        order = self.whole.T
        self.bad_crc = np.zeros_like(self.whole)
        self.bad_crc.T[order] = CRC.remainders(data, self.at.T[order], self.stop.T[order], 1) != 0
        self.blank = self._find_blank()
        self.intact: Mask = self.whole & ~self.bad_crc

    def _apply_keys(self, data: Bytes, first: int) -> None:
        at, counts, keys = (table[first:].T.ravel() for table in (self.at, self.sizes + CRC_SIZE, self.keys))
        apply_keys(data, at, counts, keys, np.repeat(self.depth, len(NAMES) - first))

    def _find_blank(self) -> Mask:
        """Segments that were stored as nothing but zeros."""
        first, last = read_words(self.data, np.array([self.at, self.stop - self.depth]), self.depth)
        blank: Mask = self.whole & ((first | last | self.keys) == 0)
        if blank.any():
            blank[blank] = ~kernels.any_set(self.data, (self.at[blank] + 7) // 8, self.stop[blank] // 8)
        return blank

    def dropouts(self) -> Mask:
        """The blank segments that mean lost data. Blank meters or a blank extension alone are legal."""
        wiped = self.blank & (self.sizes > 0)
        wiped[MAIN], wiped[EXTENSION], wiped[METER] = self.blank[MAIN], False, False
        if wiped.any():
            # Audio that is blank in both halves around living metadata was written so, as silence.
            living = self.intact & ~self.blank
            between = np.where(self.has_halves, living[EXTENSION], living[METER])
            silent = between & wiped[EARLY_AUDIO] & (wiped[LATE_AUDIO] | ~self.has_halves)
            wiped[EARLY_AUDIO] &= ~silent
            wiped[LATE_AUDIO] &= ~silent
        return wiped

    def stored(self) -> Bytes:
        """The frames with their keys on again."""
        if not self.keyed.any():
            return self.data
        data = self.data.copy()
        apply_keys(data, self.metadata_at, self.metadata_held, self.metadata_key, self.depth)
        self._apply_keys(data, MAIN + 1)
        return data


def sign(data: Bytes, starts: Ints, stops: Ints) -> None:
    """Gives descrambled segments their CRCs. The CRC word's upper bits stay as they are."""
    kernels.write_bits(data, stops - CRC.bits, CRC.bits, 0)
    kernels.write_bits(data, stops - CRC.bits, CRC.bits, CRC.remainders(data, starts, stops, 1))
