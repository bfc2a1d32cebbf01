"""Codes one channel for a run of samples: a fixed predictor, and the code book that takes the fewest bits."""

import math
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Ints, ints
from mlpkit.truehd.syntax import BLOCK_HEADER
from tools.encoder.bits import fields, number

SETTINGS, FILTER = BLOCK_HEADER.types.channel_settings, BLOCK_HEADER.types.filter
BOOKS = SETTINGS.book.table
# A predictor of order n leaves the nth difference of the samples. Its taps are whole, so nothing is rounded.
HIGHEST_ORDER, TAP_BITS = 4, 12


class Coded(NamedTuple):
    order: int
    book: int
    plain_bits: int
    # For each sample, its code word and plain bits as one number, and their count.
    values: Ints
    widths: Ints

    def settings(self, quantiser: int) -> str:
        """As a block header sends them. The IIR filter and the offset stay as a restart leaves them."""
        bits = fields((SETTINGS.is_sent, True), (SETTINGS.has_fir, self.order > 0))
        if self.order:
            bits += fields((FILTER.order, self.order), (FILTER.shift, FILTER.min_shift))
            bits += fields((FILTER.tap_bits, TAP_BITS), (FILTER.tap_shift, 0))
            for age in range(1, self.order + 1):
                bits += number(-((-1) ** age) * math.comb(self.order, age) << FILTER.min_shift, TAP_BITS)
            bits += fields((FILTER.has_history, False))
        bits += fields((SETTINGS.has_iir, False), (SETTINGS.has_offset, False))
        return bits + fields((SETTINGS.book, self.book), (SETTINGS.width, self.plain_bits + quantiser))


def unpredicted(samples: Ints) -> Coded:
    return _in_book(samples, 0, BOOKS.named.no_words)


def predicted(samples: Ints, known: int) -> Coded:
    """Codes all but the first `known`, which are the predictor's history."""
    if not samples[known:].any():
        return unpredicted(samples[known:])
    differences = [np.diff(samples, order)[known - order :] for order in range(HIGHEST_ORDER + 1)]
    order = int(np.argmin([np.abs(each).max() for each in differences]))
    return min(
        (_in_book(differences[order], order, book.code) for book in BOOKS), key=lambda each: each.widths.sum()
    )


def _in_book(residuals: Ints, order: int, code: int) -> Coded:
    """With the fewest plain bits that let the book reach every residual."""
    book, plain_bits = BOOKS[code], 0
    words = [word.replace("x", "1") for word in book.code_words] or [""]
    least, greatest = int(residuals.min()), int(residuals.max())

    def centre() -> int:
        return math.floor(2.0 ** (plain_bits + book.centre_shift))

    while (
        least + centre() >> plain_bits < book.lowest
        or greatest + centre() >> plain_bits >= book.lowest + len(words)
    ):
        plain_bits += 1
    indexes, plain = np.divmod(residuals + centre() - (book.lowest << plain_bits), 1 << plain_bits)
    patterns, lengths = ints([int(word or "0", 2) for word in words]), ints([len(word) for word in words])
    return Coded(
        order, code, plain_bits, patterns[indexes] << plain_bits | plain, lengths[indexes] + plain_bits
    )
