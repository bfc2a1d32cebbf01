"""The parts of an input's timeline that an output leaves out, so that the user can be told of each."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from mlpkit.core.arrays import Mask, following, preceding, rows_of
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock, span_words

MOST_LISTED = 20


@dataclass(frozen=True)
class Omission:
    """A part of the input that the output lacks."""

    # The number of the frame at which it starts, and of the one that follows it.
    first: int
    end: int
    # Where it starts on the input's timeline, and the same in words.
    position: float
    place: str
    # How long it lasts, and its bytes where that means something.
    seconds: float
    size: int = 0

    def __str__(self) -> str:
        return f"left out {self.words}"

    @property
    def words(self) -> str:
        lengths = [span_words(self.seconds)] if self.seconds > 0 else []
        lengths += [counted(self.size, "byte")] if self.size > 0 else []
        length = lengths[0] + "".join(f" ({each})" for each in lengths[1:])
        if self.end > self.first:
            last = self.end - 1
            frames = f"frames {self.first} to {last}" if last > self.first else f"frame {last}"
            return f"{length} {self.place}: {frames} cannot be played"
        return f"{length} {self.place}"


class Omissions:
    def __init__(self) -> None:
        self._listed: list[Omission] = []
        self._more, self._more_seconds = 0, 0.0
        # The frame that follows the latest run of skipped ones.
        self._skipped_until = -1

    def add(self, batch: Batch, wanted: Mask | None = None, skipped: Mask | None = None) -> None:
        """`wanted` are the frames inside a cut, and `skipped` those of them that are not written."""
        if wanted is None or wanted[:1].all():
            self._add_lead_in(batch)
        if batch.has_gaps or batch.pcm or len(batch.placement.steps) or batch.placement.pauses.any():
            self._add_gaps(batch, wanted)
        if skipped is not None and skipped.any():
            self._add_skipped(batch, skipped)

    def add_end(self, batch: Batch) -> None:
        for edge in (edge for edge in batch.gaps.edges if not edge.leading):
            pcm, end = batch.pcm, batch.first + len(batch)
            seconds = edge.size * batch.scale / (pcm.frame_bytes * pcm.rate) if pcm else edge.seconds or 0
            self._list(
                Omission(
                    end,
                    end,
                    batch.position_at(len(batch)),
                    "after the last whole frame",
                    seconds,
                    0 if pcm else edge.size,
                )
            )

    def _add_lead_in(self, batch: Batch) -> None:
        if batch.first or not len(batch):
            return
        edge = next((edge for edge in batch.gaps.edges if edge.leading), None)
        seconds = max(batch.position_at(0), edge.seconds or 0 if edge else 0)
        # In PCM, a frame starts a little way into its own period.
        if batch.pcm and seconds < batch.duration[0] / 2:
            return
        if edge or seconds > 0:
            size = edge.size if edge and not batch.pcm else 0
            self._list(
                Omission(0, 0, batch.position_at(0) - seconds, "before the first frame", seconds, size)
            )

    def _add_gaps(self, batch: Batch, wanted: Mask | None) -> None:
        sizes = np.bincount(batch.gaps.rows, batch.gaps.sizes, len(batch) + 1)[:-1]
        is_gap = (batch.silence > 0) | (sizes > 0)
        if wanted is not None:
            is_gap &= wanted & preceding(wanted, True)
        rows = rows_of(is_gap)
        listable = MOST_LISTED - len(self._listed)
        for row in rows[:listable].tolist():
            frame, seconds = batch.first + row, float(batch.silence[row])
            size = 0 if batch.pcm and seconds else int(sizes[row])
            position = batch.end_before(row)
            self._list(Omission(frame, frame, position, f"at {clock(position)}", seconds, size))
        self._more += len(rows[listable:])
        self._more_seconds += float(batch.silence[rows[listable:]].sum())

    def _add_skipped(self, batch: Batch, skipped: Mask) -> None:
        firsts = rows_of(skipped & ~preceding(skipped, False)).tolist()
        ends = (rows_of(skipped & ~following(skipped, False)) + 1).tolist()
        for first, end in zip(firsts, ends, strict=True):
            seconds = float(batch.duration[first:end].sum())
            runs = (each for each in self._listed if each.first < each.end == batch.first + first)
            if batch.first + first != self._skipped_until:
                position, frames = batch.position_at(first), (batch.first + first, batch.first + end)
                self._list(Omission(*frames, position, f"at {clock(position)}", seconds))
            elif run := next(runs, None):
                longer = replace(run, end=batch.first + end, seconds=run.seconds + seconds)
                self._listed[self._listed.index(run)] = longer
            else:
                self._more_seconds += seconds
            self._skipped_until = batch.first + end

    def _list(self, omission: Omission) -> None:
        if len(self._listed) < MOST_LISTED:
            self._listed.append(omission)
        else:
            self._more, self._more_seconds = self._more + 1, self._more_seconds + omission.seconds

    @property
    def listed(self) -> list[Omission]:
        return sorted(self._listed, key=lambda each: (each.first, each.end))

    def notes(self) -> Iterator[str]:
        yield from map(str, self.listed)
        yield from (f"left out {words}" for words in self.more())

    def more(self) -> Iterator[str]:
        """Those that are not listed, if there are any."""
        if self._more:
            length = (
                f", which last at least {span_words(self._more_seconds)}" if self._more_seconds > 0 else ""
            )
            yield f"{self._more:,} more parts{length}; `mlpkit verify` lists them"
