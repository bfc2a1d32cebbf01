"""Cuts a stream into passages, and has those decoded that can be.

A decoder is never shown a frame that failed a check, because it would play the damage as noise. Nor is it
shown the frames between damage and the next entry point, where it starts afresh. A passage is a run of
frames that are all fit to decode or all not, with one format and no hole. It lasts about half a second, so
the memory that its audio takes is fixed. It starts at an entry point if there is one, so that it can be
decoded beside the others.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from mlpkit.audio.threads import Threads
from mlpkit.core.arrays import Floats, Mask, ints, is_among, latest, preceding, rows_of
from mlpkit.core.audio import Decoder, Mix, Sound
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Format
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock
from mlpkit.files.ahead import usable_cores

USUAL_SECONDS = 0.5
# Passages are decoded ahead of their use: so many for each thread, as long as their samples are no more.
AHEAD_FOR_A_THREAD, MOST_SAMPLES_AHEAD = 2, 2_500_000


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
        """Seconds of audio that were lost just before it, or of the pause at a splice."""
        return float(self.batch.silence[self.rows.start])


class Mismatches:
    """Counts the places, between two positions, where lossless audio fails the encoder's checksum of it."""

    def __init__(self, start: float = -math.inf, end: float = math.inf) -> None:
        self._start, self._end = start, end
        # The position of the latest entry point, and the two ends of the first place.
        self._entry, self._first = -math.inf, (0.0, 0.0)
        self._count = 0

    def add(self, passage: Passage) -> None:
        if not (masks := [each.mismatched for each in passage.sounds if each.mismatched is not None]):
            return
        batch, span = passage.batch, passage.span
        entries = rows_of(batch.entry[span])
        ends = passage.position + batch.position[span][entries] - batch.position[span.start]
        for end, fails in zip(ends.tolist(), np.any(masks, axis=0)[entries].tolist(), strict=True):
            if fails and end > self._start and self._entry < self._end:
                self._first = self._first if self._count else (self._entry, end)
                self._count += 1
            self._entry = end

    def notes(self) -> Iterator[str]:
        if self._count:
            start, end = map(clock, self._first)
            places = f"in {counted(self._count, 'place')}, the first " if self._count > 1 else ""
            yield (
                "the audio is not what was encoded: it fails its lossless "
                f"check {places}from {start} to {end}; "
                "`mlpkit verify --decode` says more"
            )


class _Begun(NamedTuple):
    """A passage that still lacks its sounds."""

    passage: Passage
    sounds: Callable[[], Iterable[Sound]] = tuple
    samples: float = 0
    follows_on: bool = False

    def finish(self) -> Passage:
        return replace(self.passage, sounds=tuple(self.sounds()))


class Passages:
    """For one stream. `choose` picks the mixes to decode from those that there are.

    `threads` is how many may decode at once. None means one for each core.
    """

    def __init__(
        self,
        decoder: Decoder[Any],
        choose: Callable[[Sequence[Mix]], Sequence[Mix]] = tuple,
        threads: int | None = None,
    ) -> None:
        self.decoder, self._choose, self._threads = decoder, choose, threads or usable_cores()
        self._mixes: tuple[Mix, ...] = ()
        self._is_running = False
        self.lead_in = 0.0

    def positions(self, batch: Batch) -> Floats:
        """Where the audio of each frame starts."""
        if len(batch) and not batch.first:
            self.lead_in = self.decoder.lead_in(batch)
        return batch.position - self.lead_in

    def of(self, batch: Batch, rows: range | None = None) -> Iterator[Passage]:
        """Rows may be left out only before the first that are given, and after the last."""
        rows = range(len(batch)) if rows is None else rows
        if not rows:
            self._is_running &= not len(batch.gaps.rows)
            return
        after_loss = batch.gaps.before(len(batch)) | (batch.silence > 0)
        is_fit = self._fit_to_decode(batch, rows, after_loss)
        restarts = after_loss | is_fit & ~preceding(is_fit, self._is_running)
        restarts[self.decoder.changes(batch)] = True
        is_first = restarts | (is_fit != preceding(is_fit, False)) | _regular_cuts(batch)
        firsts = rows.start + 1 + rows_of(is_first[rows.start + 1 : rows.stop])
        self._is_running = bool(is_fit[-1]) and len(batch) not in batch.gaps.rows[-1:]

        positions, ahead = self.positions(batch), deque[_Begun]()
        with Threads(self._threads if len(firsts) else 1) as threads:
            for first, stop in pairwise([rows.start, *firsts.tolist(), rows.stop]):
                starts_afresh = is_fit[first] and restarts[first]
                while ahead and (starts_afresh or self._is_enough(ahead)):
                    yield ahead.popleft().finish()
                if starts_afresh:
                    self._mixes = self.decoder.start(batch, first)
                passage = Passage(batch, range(first, stop), float(positions[first]), bool(is_fit[first]))
                ahead.append(self._begin(passage, threads))
            while ahead:
                yield ahead.popleft().finish()

    def _is_enough(self, ahead: Sequence[_Begun]) -> bool:
        """Jobs that follow on keep only one thread busy."""
        threads = 1 if ahead[-1].follows_on else self._threads
        samples = sum(each.samples for each in ahead)
        return len(ahead) > AHEAD_FOR_A_THREAD * threads or samples > MOST_SAMPLES_AHEAD

    def _begin(self, passage: Passage, threads: Threads) -> _Begun:
        if not passage.is_fit:
            return _Begun(passage)
        passage = replace(passage, mixes=self._mixes)
        if not (chosen := self._choose(self._mixes)):
            return _Begun(passage)
        samples = passage.seconds * sum(mix.rate * len(mix.channels) for mix in chosen)
        job = self.decoder.job(passage.batch, passage.rows, chosen)
        return _Begun(passage, threads.begin(job), samples, job.follows_on)

    def _fit_to_decode(self, batch: Batch, rows: range, after_loss: Mask) -> Mask:
        entry = latest(batch.entry & (np.arange(len(batch)) >= rows.start))
        broken = latest(batch.damaged | after_loss)
        return np.asarray(
            np.where(entry < 0, self._is_running & (broken < 0), entry >= broken) & ~batch.damaged
        )


def _regular_cuts(batch: Batch) -> Mask:
    """The first entry point of each period, or the first frame of a period that has none."""
    period = ints(np.cumsum(batch.duration) // USUAL_SECONDS)
    candidates = rows_of(batch.entry | ~is_among(period, period[batch.entry]))
    is_cut = np.zeros(len(batch), bool)
    is_cut[candidates] = period[candidates] != preceding(period[candidates], 0)
    return is_cut
