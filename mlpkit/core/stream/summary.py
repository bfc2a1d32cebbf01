"""What is known of a stream so far, and what `info` says of it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import ClassVar, NamedTuple, TypedDict, TypeVar

from mlpkit.core.arrays import Floats
from mlpkit.core.errors import UsageError
from mlpkit.core.results import AT_MOST_KEY, DELIVERED, DELIVERED_KEY, JSON_KEY
from mlpkit.core.settings import Settings
from mlpkit.core.stream.history import History
from mlpkit.core.stream.playout import JITTER, Playout
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.stream.tracks import PcmFormat, Track
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock

# As a share of a frame. A burst that starts later does not fit in its video frame.
LONGEST_GUARD_BAND = 1 / 8

InfoKind = TypeVar("InfoKind", bound="StreamInfo")


@dataclass(frozen=True, kw_only=True)
class StreamInfo:
    """The summary of one stream. Each format's subclass adds its own attributes."""

    # Its number, from 0.
    index: int
    # `truehd`, `mlp`, `dolby_e`, `dts`, or `ac3` for the companion of TrueHD.
    codec: str = field(metadata=DELIVERED)
    # How many frames were found, and how long they last.
    frames: int
    duration: float
    # How many channels it has.
    channel_count: int = field(metadata=DELIVERED)
    # The names of those channels. Dolby E's start with the number of their program.
    channels: tuple[str, ...] = ()
    # That of its decoded audio.
    sample_rate: int = field(default=0, metadata=DELIVERED)
    # Its PID in a transport stream.
    pid: int | None
    # Where it is in a Matroska, MP4/MOV or MXF file in which several tracks may hold streams.
    track: str | None
    # The language that its container gives it.
    language: str | None = field(metadata=DELIVERED)
    # The position at which its first frame plays, and the seconds of audio known to be lost after that.
    start: float = 0.0
    missing: float = 0.0
    # The track's name in its container.
    track_title: str | None = field(default=None, metadata={JSON_KEY: "title"})
    # Seconds of the video, or else of its PCM track, before its first frame and after its last.
    uncovered: float = field(default=0.0, metadata={DELIVERED_KEY: (), AT_MOST_KEY: True})
    # The PCM channels that carry it, counted from 1 through all the tracks of the file.
    file_channels: tuple[int, ...] | None = field(default=None, metadata=DELIVERED)

    # What its container calls its track, even if there is no other.
    track_label: str | None = field(default=None, repr=False, compare=False, metadata={JSON_KEY: None})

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
        parts += [f"on {self.place()}"] if self.file_channels else []
        title = self.track_title and f'"{self.track_title}"'
        return ", ".join([*parts, *filter(None, (self.track_label or self.track, self.language, title))])

    def place(self) -> str:
        """Where a user finds it in the file, such as "channels 3/4"."""
        if self.file_channels:
            return f"channels {'/'.join(map(str, self.file_channels))}"
        return (
            self.track
            or self.track_label
            or (f"PID {self.pid:#x}" if self.pid is not None else f"stream {self.index}")
        )

    def part_name(self, key: str, index: int) -> str:
        """For an item of one of its lists, such as "program 1"."""
        return f"{key.removesuffix('s')} {index}"

    def guard_band_within(self, least: float, greatest: float) -> tuple[str, bool] | None:
        """Its guard band in words, and whether that lies in a window of microseconds. None if it has none."""
        return None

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
    uncovered: float
    file_channels: tuple[int, ...] | None
    track_label: str | None


class Bounds(NamedTuple):
    """Where a stream starts and ends, so far."""

    # Of its first frame, and of its last.
    first_offset: int
    last_offset: int
    # The position at which its last frame ends, and how long that lasts.
    end: float
    frame_seconds: float
    # The samples in which its frames lie, if those keep time. Then also the position of their first byte: by
    # the clock at the stream's start, and by the clock at its end.
    pcm: PcmFormat | None = None
    pcm_start: float = 0.0
    pcm_zero: float = 0.0

    def pcm_end(self, size: int) -> float:
        assert self.pcm
        return self.pcm_zero + size // self.pcm.frame_bytes / self.pcm.rate


class Described(NamedTuple):
    """The values that a header may give for a stream."""

    codecs: Collection[str]
    sample_rates: Collection[int]
    channel_counts: Collection[int]
    # Those of a part of the stream, such as a core or a downmix, which multiplexers write on purpose.
    partial_rates: Collection[int] = ()
    partial_counts: Collection[int] = ()
    # What the codec's own box gets wrong, in words.
    box_faults: Sequence[str] = ()


def _whole_frames(seconds: float, frame: float) -> float:
    return math.floor((seconds + JITTER) / frame) * frame


class Summary(ABC):
    """A stream as far as it has been read. Its size does not grow with the stream.

    Each format's subclass adds the totals that its `info` needs. What reading needs is in `history`.
    """

    # Each frame is made for a frame of video, and starts a guard band into it.
    fills_video_frames: ClassVar[bool] = False
    # It only accompanies another stream of its track, which is the one that the container describes.
    is_companion: ClassVar[bool] = False

    def __init__(self, track: Track) -> None:
        self.track, self.history = track, History()
        self.index = -1
        # Those of `verify`.
        self.options = Settings()
        self.frames = 0
        self.seconds = 0.0
        self.playout = Playout(track.stamps)
        self.start = self.missing = 0.0
        self.bounds: Bounds | None = None
        self.stored_bytes = 0
        self.has_ended = False
        # Seconds for which a live feed has gone on without a frame of it.
        self.stalled = 0.0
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

    def end(self) -> None:
        """Its source has been read to the end."""
        self.has_ended = True

    def stall_for(self, seconds: float) -> None:
        self.stalled = seconds

    def pcm_channels(self) -> Sequence[int]:
        """The channels of its track that it takes, counted from 0."""
        return range(self.track.pcm.channels if self.track.pcm else 0)

    def described(self) -> Described | None:
        """What a container's header may rightly say of it. None if no header describes such a stream."""
        return None

    @property
    def shown_until(self) -> float:
        return self.track.shown_until

    def uncovered(self) -> tuple[float, float]:
        """The seconds without audio before it, and those after it if it has ended or stalled."""
        if not (bounds := self.bounds):
            return 0.0, 0.0
        video, track = self.track.timeline.video, self.track
        start, end = (bounds.pcm_start, bounds.pcm_end(track.size)) if bounds.pcm else (None, None)
        if video:
            start, end = video.start, end if video.end is None else video.end
        if start is None:
            return 0.0, 0.0
        before, last = self.start - start, bounds.end
        if self.fills_video_frames and (frame := bounds.frame_seconds):
            guard_band = before - _whole_frames(before, frame)
            before, last = before - guard_band, last - min(guard_band, frame * LONGEST_GUARD_BAND)
        after = self.stalled
        if self.has_ended:
            after = 0.0 if end is None else end - min(last, self.shown_until)
        if self.fills_video_frames and bounds.frame_seconds:
            after = _whole_frames(after, bounds.frame_seconds)
        return (before if before > JITTER else 0.0), (after if after > JITTER else 0.0)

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
            track_label=track.name_of(self.pcm_channels()),
            uncovered=round(sum(self.uncovered()), 6),
            file_channels=tuple(track.file_channels[each] for each in self.pcm_channels()) or None,
        )
