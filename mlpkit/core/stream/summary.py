"""What is known of a stream so far, and what `info` says of it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypedDict

from mlpkit.core.arrays import Floats
from mlpkit.core.stream.history import History
from mlpkit.core.stream.tracks import Track
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock


@dataclass(frozen=True, kw_only=True)
class StreamInfo:
    """The summary of one stream. Each format's subclass adds its own attributes."""

    index: int
    codec: str
    frames: int
    duration: float
    channel_count: int
    pid: int | None
    # Where it is in a Matroska, MP4/MOV or MXF file in which several tracks may hold streams.
    track: str | None
    language: str | None

    def title(self) -> str:
        """The format's name, for people."""
        return self.codec

    def headline(self) -> str:
        parts = [self.title(), counted(self.channel_count, "channel"), counted(self.frames, "frame")]
        parts += [clock(self.duration)]
        parts += [] if self.pid is None else [f"PID {self.pid} ({self.pid:#x})"]
        return ", ".join([*parts, *filter(None, (self.track, self.language))])

    def facts(self) -> Iterator[tuple[str, str]]:
        """Labelled lines, for people."""
        return iter(())

    def layout(self) -> list[tuple[str, ...]]:
        """A table of channel layouts, headings first, for people."""
        return []


class Common(TypedDict):
    """The attributes of `StreamInfo` that no format has a say in."""

    index: int
    frames: int
    duration: float
    pid: int | None
    track: str | None
    language: str | None


class Summary(ABC):
    """A stream as far as it has been read. Its size does not grow with the stream.

    Each format's subclass adds the totals that its `info` needs. What reading needs is in `history`.
    """

    def __init__(self, track: Track) -> None:
        self.track, self.history = track, History()
        self.index = -1
        self.frames = 0
        self.seconds = 0.0

    def advance(self, durations: Floats) -> None:
        self.frames += len(durations)
        self.seconds += float(durations.sum())

    @abstractmethod
    def info(self) -> StreamInfo: ...

    def common(self) -> Common:
        track = self.track
        name = track.name if track.has_siblings else None
        return Common(
            index=self.index,
            frames=self.frames,
            duration=self.seconds,
            pid=track.pid,
            track=name,
            language=track.language,
        )
