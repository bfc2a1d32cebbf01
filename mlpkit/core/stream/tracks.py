"""What a carrier hands to a format: tracks, and successive pieces of each."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Final, NamedTuple

import numpy as np

from mlpkit.core.arrays import NO_BYTES, Bytes, ints, starts_of
from mlpkit.core.kernels.buffers import joined
from mlpkit.core.stream.origins import FileMap, Joined, Origin, Runs
from mlpkit.core.stream.timeline import FARTHEST, Stamps, Timeline
from mlpkit.core.text import numbered


@dataclass(frozen=True)
class PcmFormat:
    channels: int
    sample_bytes: int
    big_endian: bool
    rate: int

    @property
    def frame_bytes(self) -> int:
        return self.channels * self.sample_bytes


class Trim(NamedTuple):
    """In seconds: what an encoder put before the audio, the audio itself, and what it put after."""

    delay: float
    length: float
    padding: float


@dataclass(frozen=True, kw_only=True)
class Declaration:
    """What a table of its container says of a track."""

    # Where in the file it says so.
    offset: int = 0
    # As FFmpeg names it. None for PCM, or if there is no telling.
    codec: str | None = None
    language: str | None = None
    title: str | None = None
    # Of coded audio, where the container states them and means them.
    sample_rate: int | None = None
    channels: int | None = None
    # What the codec's own box in an MP4 file says, for its format to read.
    configuration: bytes | None = None
    # The position after which an edit list, or the like, no longer plays the track.
    shown_until: float = math.inf
    trim: Trim | None = None
    # The loudspeakers of PCM, as a WAV file gives them.
    channel_mask: int | None = None
    # The format of samples in floating point. They can be measured, but hide no stream.
    floats: PcmFormat | None = None


UNDECLARED = Declaration()


class Contents:
    """What was recognised in a track besides the streams that are read from it."""

    def __init__(self) -> None:
        self._names: dict[str, None] = {}
        self._ruins: dict[str, int] = {}
        self._is_ruined = False
        self._channels: set[int] = set()

    @property
    def channels(self) -> Collection[int]:
        """In PCM, the channels that those things take, counted from 0."""
        return self._channels

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._names)

    @property
    def ruins(self) -> Mapping[str, int]:
        """What is left of streams that cannot be read, in words, with the offset of each in the source."""
        return self._ruins

    @property
    def is_ruined(self) -> bool:
        """It held one of the formats, but too damaged to be read."""
        return self._is_ruined or bool(self._ruins)

    def note(self, name: str, *, is_ruined: bool = False, channels: Iterable[int] = ()) -> None:
        self._channels.update(channels)
        self._names[name] = None
        self._is_ruined |= is_ruined

    def note_ruin(self, words: str, offset: int, channels: Iterable[int] = ()) -> None:
        """For remains that last too long to be chance. Each is an error."""
        self._channels.update(channels)
        self._ruins.setdefault(words, offset)

    def withdraw(self, *names: str) -> None:
        for name in names:
            self._names.pop(name, None)


class Track:
    """One run of bytes in a file that may hold streams. It changes only through its methods."""

    def __init__(
        self,
        carrier: str,
        pcm: PcmFormat | None = None,
        declaration: Declaration = UNDECLARED,
        *,
        pid: int | None = None,
        name: str | None = None,
        tick: float = 0.0,
        edit_refusal: str | None = None,
        search_limit: int | None = None,
        numbers: tuple[int, ...] = (),
    ) -> None:
        """`numbers` are its container's: for itself, or for each of the mono tracks that it merges."""
        self.numbers: Final = numbers
        self._others: Sequence[Track] = (self,)
        self._size = 0
        self._carrier, self._pcm, self._declaration = carrier, pcm, declaration
        self.pid: Final = pid
        # What its container calls it.
        self.name: Final = name
        self.stamps: Final = Stamps(tick)
        # Why an edit cannot change its bytes, in words that follow "cannot be edited in place: ".
        self.edit_refusal: Final = edit_refusal
        self.contents: Final = Contents()
        self._search_limit = search_limit
        self._timeline, self._files = Timeline(), FileMap()
        self._is_wanted, self._is_unchecked, self._has_siblings = True, False, False

    @property
    def carrier(self) -> str:
        return self._carrier

    @property
    def pcm(self) -> PcmFormat | None:
        return self._pcm

    @property
    def declaration(self) -> Declaration:
        return self._declaration

    @property
    def is_declared(self) -> bool:
        """A table of its container lists it."""
        return self._declaration is not UNDECLARED

    @property
    def shown_until(self) -> float:
        until = self._declaration.shown_until
        return until if until > -FARTHEST else math.inf

    @property
    def codec(self) -> str | None:
        return self._declaration.codec

    @property
    def label(self) -> str:
        return self.name or (self.carrier if self.pid is None else f"PID {self.pid}")

    def name_of(self, channels: Sequence[int]) -> str | None:
        """Of merged mono tracks, only those that are these channels, counted from 0."""
        if len(self.numbers) > 1 and channels:
            return f"mono {numbered('track', [self.numbers[each] for each in channels])}"
        return self.name

    @property
    def timeline(self) -> Timeline:
        return self._timeline

    @property
    def files(self) -> FileMap:
        return self._files

    def belong_to(self, timeline: Timeline, files: FileMap, tracks: Sequence[Track]) -> None:
        """`tracks` are all those of the source, which may still become more."""
        self._timeline, self._files, self._others = timeline, files, tracks

    @property
    def samples(self) -> PcmFormat | None:
        return self.pcm or self.declaration.floats

    def _channel_keys(self) -> list[tuple[int, int]]:
        count = self.samples.channels if self.samples else 0
        numbers = self.numbers or (self.pid or 0,)
        return [(numbers[channel % len(numbers)], channel) for channel in range(count)]

    @property
    def file_channels(self) -> tuple[int, ...]:
        """The numbers of its PCM channels, counted from 1 through all tracks in their container's order."""
        # Files that were joined end to end have one track after the other, on the same channels.
        every = sorted({key for track in self._others for key in track._channel_keys()})
        numbers = {key: number for number, key in enumerate(every, 1)}
        return tuple(numbers[key] for key in self._channel_keys())

    @property
    def size(self) -> int:
        """Its bytes so far."""
        return self._size

    def grow_by(self, piece: Piece) -> None:
        self._size = max(self._size, piece.position + len(piece.data))

    @property
    def search_limit(self) -> int | None:
        """Bytes to search for a stream before giving up, or None for no limit."""
        return self._search_limit

    def limit_search(self, size: int | None) -> None:
        self._search_limit = size

    @property
    def wanted(self) -> bool:
        """False when nobody reads the track, so that its carrier can stop copying it."""
        return self._is_wanted

    def give_up(self) -> None:
        self._is_wanted = False

    @property
    def is_unchecked(self) -> bool:
        """Its carrier has said why it cannot be judged, so it is no fault that it gives no stream."""
        return self._is_unchecked

    def excuse(self) -> None:
        self._is_unchecked = True

    @property
    def has_siblings(self) -> bool:
        """Other tracks are read too, so it takes its name to tell it from them."""
        return self._has_siblings

    def meet_siblings(self) -> None:
        self._has_siblings = True


@dataclass
class Piece:
    track: Track
    data: Bytes
    origin: Origin
    # Bytes of the track that came before.
    position: int
    last: bool = False

    @staticmethod
    def joined(pieces: Sequence[Piece]) -> Piece:
        """The bytes of consecutive pieces in one, without whatever else a subclass carries."""
        first = pieces[0]
        if len(pieces) == 1:
            return first
        starts = starts_of(ints([len(each.data) for each in pieces]))
        origin = Joined(starts, tuple(each.origin for each in pieces))
        data = np.concatenate([each.data for each in pieces])
        return Piece(first.track, data, origin, first.position, pieces[-1].last)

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
        parts, size = [self.data] if len(self.data) else [], len(self.data)
        for piece in (piece for piece in pieces if len(piece.data)):
            self.origin = self.origin.then(piece.origin, size)
            self.base = self.base if size else piece.position
            parts.append(piece.data)
            size += len(piece.data)
        if parts:
            self.data = joined(parts)

    def drop(self, count: int) -> None:
        # Even an empty view would keep its buffer.
        self.data = self.data[count:] if count < len(self.data) else NO_BYTES
        self.origin = self.origin.after(count)
        self.base += count
