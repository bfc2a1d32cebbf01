"""The moments of a stream that its summary lists, such as a change of configuration."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from mlpkit.core.arrays import Ints
from mlpkit.core.stream.batches import Batch
from mlpkit.core.timecode import clock

EVENTS_SHOWN = 8


@dataclass(frozen=True)
class Event:
    # Where in the stream it is.
    frame: int
    time: float
    # What happens there, in words.
    description: str


class EventLog:
    """Counts every event and keeps the first `most`."""

    def __init__(self, most: int) -> None:
        self._most = most
        self.count = 0
        self.kept: list[Event] = []

    def add(self, batch: Batch, rows: Ints, describe: Callable[[int], str]) -> None:
        self.count += len(rows)
        for row in rows[: self._most - len(self.kept)].tolist():
            self.kept.append(Event(batch.first + row, batch.time_at(row), describe(row)))


def event_lines(label: str, events: tuple[Event, ...], count: int) -> Iterator[tuple[str, str]]:
    """For `StreamInfo.facts`."""
    for event in events[:EVENTS_SHOWN]:
        yield label, f"{clock(event.time)}, frame {event.frame}: {event.description}"
    if count > EVENTS_SHOWN:
        yield label, f"and {count - EVENTS_SHOWN:,} more"
