"""What is known of a stream so far, and what `info` says of it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypedDict, TypeVar

from mlpkit.core.arrays import Floats
from mlpkit.core.errors import UsageError
from mlpkit.core.results import DELIVERED, JSON_KEY
from mlpkit.core.stream.history import History
from mlpkit.core.stream.playout import Playout
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.stream.tracks import Track
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock

InfoKind = TypeVar("InfoKind", bound="StreamInfo")


@dataclass(frozen=True, kw_only=True)
class StreamInfo:
    """The summary of one stream. Each format's subclass adds its own attributes."""

    index: int
    codec: str = field(metadata=DELIVERED)
    frames: int
    duration: float
    channel_count: int = field(metadata=DELIVERED)
    pid: int | None
    # Where it is in a Matroska, MP4/MOV or MXF file in which several tracks may hold streams.
    track: str | None
    language: str | None = field(metadata=DELIVERED)
    # The position at which its first frame plays, and the seconds of audio known to be lost after that.
    start: float = 0.0
    missing: float = 0.0
    # The track's name in its container.
    track_title: str | None = field(default=None, metadata={JSON_KEY: "title"})

    def as_type(self, kind: type[InfoKind]) -> InfoKind:
        """Itself, typed as one format's class, such as `TrueHdInfo`. Another format is a `UsageError`."""
        if not isinstance(kind, type):
            raise UsageError(f"kind takes a class such as TrueHdInfo, not {kind!r}")
        if not isinstance(self, kind):
            raise UsageError(f"stream {self.index} is {self.title()}, so its info is no {kind.__name__}")
        return self

    def title(self) -> str:
        """The format's name, for people."""
        return self.codec

    def headline(self) -> str:
        parts = [self.title(), counted(self.channel_count, "channel"), counted(self.frames, "frame")]
        parts += [clock(self.duration)]
        parts += [] if self.pid is None else [f"PID {self.pid} ({self.pid:#x})"]
        title = self.track_title and f'"{self.track_title}"'
        return ", ".join([*parts, *filter(None, (self.track, self.language, title))])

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
    start: float
    missing: float
    track_title: str | None


class Summary(ABC):
    """A stream as far as it has been read. Its size does not grow with the stream.

    Each format's subclass adds the totals that its `info` needs. What reading needs is in `history`.
    """

    def __init__(self, track: Track) -> None:
        self.track, self.history = track, History()
        self.index = -1
        self.frames = 0
        self.seconds = 0.0
        self.playout = Playout(track.stamps)
        self.start = self.missing = 0.0
        # The position and the length of the first holes.
        self.holes: list[tuple[float, float]] = []
        # A format that has them sets these: its own first timecode, carried back to position 0, and the
        # frame rate of the video that it was made for.
        self.timecode: StartTimecode | None = None
        self.frame_rate: Fraction | None = None

    def unchecked(self) -> Iterator[str]:
        """What could not be judged of this stream, in words."""
        return iter(())

    def file_timecode(self) -> StartTimecode | None:
        """The container's. A BWF's time reference becomes one at this stream's frame rate."""
        timeline, own = self.track.timeline, self.timecode
        rate = own.rate if own else self.frame_rate
        if timeline.timecode or timeline.time_reference is None or not rate:
            return timeline.timecode
        return StartTimecode(timeline.time_reference * rate, rate, bool(own and own.drop_frame))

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
            language=track.declaration.language,
            start=self.start,
            missing=self.missing,
            track_title=track.declaration.title,
        )
