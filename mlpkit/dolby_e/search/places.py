"""The forms that a stream takes, and where its frames lie in a window of bytes."""

from __future__ import annotations

from dataclasses import dataclass, field, fields

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Column, Ints, Mask, distinct, rows_of, starts_of
from mlpkit.core.stream.packing import Packing
from mlpkit.core.stream.tracks import PcmFormat


@dataclass(frozen=True)
class Framing:
    """Bare frames have no `pcm`. Bursts are `timed` unless they lie back to back, as in a `.dde`."""

    pcm: PcmFormat | None
    timed: bool = False
    packing: Packing = field(default_factory=Packing)

    @property
    def name(self) -> str:
        return "pcm" if self.timed else "dde" if self.pcm else "bare"


@dataclass(frozen=True)
class Places:
    """One row for each burst or bare frame. `at` and `step` locate its words as `carriers.pcm` says."""

    at: Ints
    step: Ints
    depth: Ints
    # The words of payload that belong to it, and the byte after them.
    words: Ints
    end: Ints
    # The data ends before the frame does.
    partial: Mask
    # It could not be chance, so it may open a stream.
    certain: Mask
    # Pa, Pb, Pc and Pd, a row each.
    preamble: Ints

    def __len__(self) -> int:
        return len(self.at)

    def __getitem__(self, rows: Column) -> Places:
        return Places(*(getattr(self, column.name)[..., rows] for column in fields(self)))

    @property
    def begin(self) -> Ints:
        """With the channels swapped, Pb comes before Pa."""
        return np.asarray(self.at + np.minimum(self.step, 0))


NO_PLACES = Places(
    NO_INTS, NO_INTS, NO_INTS, NO_INTS, NO_INTS, NO_INTS > 0, NO_INTS > 0, NO_INTS.reshape(PREAMBLE_WORDS, 0)
)


def packed_size(words: Ints, depth: Ints) -> Ints:
    return (words * depth + 7) // 8


def payloads(
    data: Bytes, pcm: PcmFormat | None, at: Ints, step: Ints, depth: Ints, words: Ints
) -> tuple[Bytes, Ints]:
    """A copy of the first `words` of each payload as bits, and the byte where each starts in it."""
    sizes = packed_size(words, depth)
    if not pcm:
        return kernels.join_ranges(data, at, at + sizes), starts_of(sizes)
    first = pcm_words.place(pcm, at, step, PREAMBLE_WORDS)
    parts: list[Bytes] = []
    start = np.zeros(len(at), np.int64)
    for each in distinct(depth).tolist():
        rows = rows_of(depth == each)
        start[rows] = sum(map(len, parts)) + starts_of(sizes[rows])
        parts.append(pcm_words.pack(data, pcm, first[rows], step[rows], words[rows], each))
    return parts[0] if len(parts) == 1 else np.concatenate([NO_BYTES, *parts]), start
