"""What a carrier hands to a format: tracks, and successive pieces of each."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from mlpkit.core.arrays import NO_BYTES, Bytes, ints
from mlpkit.core.kernels.buffers import joined
from mlpkit.core.stream.origins import Joined, Origin, Runs
from mlpkit.core.stream.timeline import Stamps, Timeline


@dataclass(frozen=True)
class PcmFormat:
    channels: int
    sample_bytes: int
    big_endian: bool
    rate: int

    @property
    def frame_bytes(self) -> int:
        return self.channels * self.sample_bytes


@dataclass(eq=False)
class Track:
    """One run of bytes in a file that may hold streams."""

    carrier: str
    pcm: PcmFormat | None = None
    pid: int | None = None
    language: str | None = None
    # A table of its container lists it.
    is_declared: bool = False
    # Each byte has its place in the file, so an edit can change it there.
    in_place: bool = True
    # If not, why, in words that follow "cannot be edited in place: ".
    edit_refusal: str | None = None
    # Bytes to search for a stream before giving up; None for no limit.
    search_limit: int | None = None
    # Cleared when nobody reads the track, so that its carrier can stop copying it.
    wanted: bool = True
    # What else was recognised in it, in words.
    holds: list[str] = field(default_factory=list)
    # One of those is a supported format, but too damaged to be read.
    is_ruined: bool = False
    # What is left of streams that cannot be read, in words, with the file offset of each. Each is an error.
    # A probe gives bytes of the track instead, and its caller turns those into file offsets.
    ruins: dict[str, int] = field(default_factory=dict)
    # Its carrier has said why it cannot be judged, so it is no fault that it gives no stream.
    is_unchecked: bool = False
    # What a container calls it, and whether it takes that to tell it from other tracks that are read.
    name: str | None = None
    has_siblings: bool = False
    # The codec that its container declares, as FFmpeg names it. None for PCM, or if there is no telling.
    codec: str | None = None
    title: str | None = None
    # Where in the file it is declared.
    declared_at: int = 0
    stamps: Stamps = field(default_factory=Stamps)
    # Its carrier's, once the carrier has been given the track with `add_track`.
    timeline: Timeline = field(default_factory=Timeline)

    @property
    def label(self) -> str:
        return self.name or (self.carrier if self.pid is None else f"PID {self.pid}")

    def note(self, content: str) -> None:
        if content not in self.holds:
            self.holds.append(content)


@dataclass
class Piece:
    track: Track
    data: Bytes
    origin: Origin
    # Bytes of the track that came before.
    position: int
    last: bool = False

    def inherit(self, earlier: Piece) -> None:
        """Takes over what still holds from a piece that no reader will see."""

    def without_first(self, count: int) -> Piece:
        """Or the same piece, if it cannot be cut."""
        return replace(
            self, data=self.data[count:], origin=Runs.at(count, self.origin), position=self.position + count
        )


class Window:
    """The bytes of a track that a reader has been given and not yet used up."""

    def __init__(self) -> None:
        self.data: Bytes = NO_BYTES
        self.origin = Joined(ints([0]), (Runs.at(0),))
        self.base = 0
        self.final = False
        # Bytes of the track to a byte of the window, which is more than 1 where words were unpacked.
        self.scale = 1.0

    def __len__(self) -> int:
        return len(self.data)

    def append(self, *pieces: Piece) -> None:
        self.final = pieces[-1].last
        parts, size = [self.data] * bool(len(self.data)), len(self.data)
        for piece in (piece for piece in pieces if len(piece.data)):
            self.origin = self.origin.then(piece.origin, size)
            self.base = self.base if size else piece.position
            parts.append(piece.data)
            size += len(piece.data)
        if parts:
            self.data = joined(parts)

    def drop(self, count: int) -> None:
        self.data, self.origin = self.data[count:], self.origin.after(count)
        self.base += count
