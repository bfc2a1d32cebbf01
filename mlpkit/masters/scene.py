"""Puts the updates of a stream's objects on the samples of an output."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import NO_INTS, Column, Floats, Ints, Mask, following, ints
from mlpkit.core.audio import Mix
from mlpkit.core.errors import ReadError
from mlpkit.core.metadata.scene import AXES, SIZES, STATE, SceneReader
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock

# In seconds, a little more than lies between two updates of an intact stream.
UPDATE_REACH = 0.05


class Updates(NamedTuple):
    """`samples` rise, and count from the start of the output. `states` has a row for each."""

    samples: Ints
    ramps: Ints
    states: Column

    def part(self, rows: Mask | slice) -> Updates:
        return Updates(self.samples[rows], self.ramps[rows], self.states[rows])

    def then(self, later: Updates) -> Updates:
        return Updates(*map(np.concatenate, zip(self, later, strict=True)))


class Scene:
    """The output starts at the position `start`, and ends by `end`.

    Its first update is at its first sample.
    """

    def __init__(self, reader: SceneReader | None, mix: Mix, start: float, end: float) -> None:
        self._reader, self._mix, self._start, self._end = reader, mix, start, end
        self._held = Updates(NO_INTS, NO_INTS, np.zeros((0, len(mix.channels)), STATE))
        self._is_open = False
        self._first_update = start
        # By its words, how often something was left out, and the position of the first.
        self._left_out: dict[str, tuple[int, float]] = {}

    def updates(self, written: int, is_last: bool = False) -> Iterator[Updates]:
        """Those that are due, now that the output has so many samples."""
        if self._reader and (is_last or self._reader.is_due):
            self._gather(self._reader)
            if not self._is_open and len(self._held.samples) and (is_last or self._held.samples[-1] > 0):
                self._open()
            if self._is_open:
                held, is_due = self._held, self._held.samples < written
                self._held = held.part(~is_due)
                # Of several at one sample, the last counts.
                if (is_due := is_due & (held.samples != following(held.samples, -1))).any():
                    yield held.part(is_due)
        if is_last and self._mix.objects and not self._is_open:
            raise ReadError(
                f"has {counted(self._mix.objects, 'object')}, but no metadata that places them can be read; "
                f"--presentation {self._mix.presentation} gives their audio as a plain WAV"
            )

    def _gather(self, reader: SceneReader) -> None:
        found = reader.take(self._mix)
        for words, positions in found.left_out.items():
            self._note(words, positions[(positions > self._start - UPDATE_REACH) & (positions < self._end)])
        samples = ints(np.rint((found.positions - self._start) * self._mix.rate))
        held = self._held.then(Updates(samples, found.ramps, found.states))
        # The last update before a join can point beyond the first one after it, which then replaces it.
        self._held = held._replace(samples=np.minimum.accumulate(held.samples[::-1])[::-1])

    def _open(self) -> None:
        """Drops what came before the output. An object that is under way there starts where it has got to."""
        first = max(int(np.searchsorted(self._held.samples, 0, "right")) - 1, 0)
        earlier, held = self._held.states[max(first - 1, 0)], self._held.part(slice(first, None))
        sample, ramp = int(held.samples[0]), int(held.ramps[0])
        self._first_update = self._start + sample / self._mix.rate
        held.samples[0] = 0
        if first and sample + ramp > 1:
            now = held.states[:1].copy()
            for name in (*AXES, *SIZES):
                now[name] += (earlier[name] - now[name]) * (sample + ramp) / ramp
            if (now != held.states[:1]).any():
                held.samples[0], held.ramps[0] = 1, sample + ramp - 1
                held = Updates(ints([0]), ints([0]), now).then(held)
        self._held, self._is_open = held, True

    def leave_out(self, words: str, samples: Ints) -> None:
        """For a writer whose file cannot express what the updates at these samples have."""
        self._note(words, self._start + samples / self._mix.rate)

    def _note(self, words: str, positions: Floats) -> None:
        if len(positions):
            count, first = self._left_out.get(words, (0, float(positions.min())))
            self._left_out[words] = count + len(positions), first

    def notes(self) -> Iterator[str]:
        if self._first_update > self._start + UPDATE_REACH:
            yield (
                f"the first object metadata is at {clock(self._first_update)}, "
                "and was taken for the start too"
            )
        for words, (count, first) in self._left_out.items():
            yield f"left out {words} (in {counted(count, 'place')}, from {clock(max(first, self._start))})"


def changes_in(column: Column, before: Column | None) -> Mask:
    """Which rows differ from the one above. `before` is the row above the first, if there is one."""
    changed = column != np.concatenate([column[:1] if before is None else before[None], column[:-1]])
    changed[0] |= before is None
    return np.asarray(changed)
