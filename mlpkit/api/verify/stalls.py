"""Notices that a stream of a live feed has stopped, which no later frame is there to show."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mlpkit.core.findings.stream_rules import LONGEST_UNCOVERED
from mlpkit.core.stream.summary import Summary


class _Mark(NamedTuple):
    """How far a stream, its track and its container's clock had got when it last had a new frame."""

    frames: int
    size: int
    elapsed: float


def _seconds_since(mark: _Mark, stream: Summary) -> float:
    """Its track may go on with something else, or stop while the container's clock goes on."""
    track, bounds = stream.track, stream.bounds
    assert bounds
    if bounds.pcm:
        in_track = bounds.pcm_end(track.size) - bounds.end
    else:
        in_track = (track.size - mark.size) * stream.seconds / max(stream.stored_bytes, 1)
    return max(in_track, track.timeline.elapsed - mark.elapsed)


class Stalls:
    def __init__(self) -> None:
        self._marks: dict[int, _Mark] = {}

    def new_among(self, streams: Iterable[Summary]) -> Iterator[Summary]:
        """Tells each stream how long it has had no frame, and gives those that have only now stopped."""
        for stream in (each for each in streams if each.bounds and not each.is_companion):
            mark, track = self._marks.get(stream.index), stream.track
            if not mark or mark.frames != stream.frames:
                mark = self._marks[stream.index] = _Mark(stream.frames, track.size, track.timeline.elapsed)
                stream.stall_for(0.0)
            if (seconds := _seconds_since(mark, stream)) > LONGEST_UNCOVERED:
                is_new = not stream.stalled
                stream.stall_for(seconds)
                if is_new:
                    yield stream
