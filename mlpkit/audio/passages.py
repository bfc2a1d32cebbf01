"""Cuts a stream into passages, and has those decoded that can be.

A decoder is never shown a frame that failed a check, because it would play the damage as noise. Nor is it
shown the frames between damage and the next entry point, where it starts afresh. A passage is a run of
frames that are all fit to decode or all not, with one format and no hole. It lasts half a second at most, so
the memory that its audio takes is fixed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from mlpkit.core.arrays import Floats, Mask, latest, preceding, rows_of
from mlpkit.core.audio import Decoder, Mix, Sound
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Format
from mlpkit.core.stream.batches import Batch

LONGEST_SECONDS = 0.5


def decoder_for(format: Format, batch: Batch, checks: bool = False) -> Decoder[Any]:
    decoder = format.decoder()
    if not decoder or not isinstance(batch, decoder.kind):
        raise UsageError(
            f"stream {batch.stream.index} is {batch.stream.info().title()}, which is not decoded"
        )
    return decoder(checks)


@dataclass(frozen=True)
class Passage:
    batch: Batch
    rows: range
    # Where its audio starts on the file's timeline.
    position: float
    # False for damaged frames, and for those that wait for an entry point.
    is_fit: bool
    # All that could be decoded here, and what was.
    mixes: tuple[Mix, ...] = ()
    sounds: tuple[Sound, ...] = ()

    @property
    def span(self) -> slice:
        return slice(self.rows.start, self.rows.stop)

    @property
    def seconds(self) -> float:
        return float(self.batch.duration[self.span].sum())

    @property
    def missing(self) -> float:
        """Seconds of audio that were lost just before it."""
        return float(self.batch.missing[self.rows.start])


class Passages:
    """For one stream. `choose` picks the mixes to decode from those that there are."""

    def __init__(
        self, decoder: Decoder[Any], choose: Callable[[Sequence[Mix]], Sequence[Mix]] = tuple
    ) -> None:
        self.decoder, self._choose = decoder, choose
        self._mixes: tuple[Mix, ...] = ()
        self._is_running = False
        self._lead_in = 0.0

    def positions(self, batch: Batch) -> Floats:
        """Where the audio of each frame starts."""
        if len(batch) and not batch.first:
            self._lead_in = self.decoder.lead_in(batch)
        return batch.position - self._lead_in

    def of(self, batch: Batch, rows: range | None = None) -> Iterator[Passage]:
        """Rows may be left out only before the first that are given, and after the last."""
        rows = range(len(batch)) if rows is None else rows
        if not rows:
            self._is_running &= not len(batch.gaps.rows)
            return
        after_loss = batch.gaps.before(len(batch)) | (batch.missing > 0)
        is_fit = self._fit_to_decode(batch, rows, after_loss)
        restarts = after_loss | is_fit & ~preceding(is_fit, self._is_running)
        restarts[self.decoder.changes(batch)] = True
        period = np.cumsum(batch.duration) // LONGEST_SECONDS
        is_first = restarts | (is_fit != preceding(is_fit, False)) | (period != preceding(period, 0))
        firsts = rows.start + 1 + rows_of(is_first[rows.start + 1 : rows.stop])
        self._is_running = bool(is_fit[-1]) and len(batch) not in batch.gaps.rows[-1:]

        positions = self.positions(batch)
        for first, stop in pairwise([rows.start, *firsts.tolist(), rows.stop]):
            if not is_fit[first]:
                yield Passage(batch, range(first, stop), float(positions[first]), False)
                continue
            if restarts[first]:
                self._mixes = self.decoder.start(batch, first)
            chosen = self._choose(self._mixes)
            sounds = tuple(self.decoder.decode(batch, range(first, stop), chosen)) if chosen else ()
            yield Passage(batch, range(first, stop), float(positions[first]), True, self._mixes, sounds)

    def _fit_to_decode(self, batch: Batch, rows: range, after_loss: Mask) -> Mask:
        entry = latest(batch.entry & (np.arange(len(batch)) >= rows.start))
        broken = latest(batch.damaged | after_loss)
        return np.asarray(
            np.where(entry < 0, self._is_running & (broken < 0), entry >= broken) & ~batch.damaged
        )
