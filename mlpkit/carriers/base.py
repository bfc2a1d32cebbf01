"""What every carrier offers. A carrier states facts, and judges only what no other carrier could meet."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from typing import BinaryIO, ClassVar, Final, NamedTuple, TypeVar

from mlpkit.carriers.common import lengths
from mlpkit.carriers.common.expansion import Expansion
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.core.arrays import Bytes, Ints, ints
from mlpkit.core.file_kinds import FileKind
from mlpkit.core.findings.file_rules import ABSURD_TIME
from mlpkit.core.findings.rules import Hits, Rule, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.gaps import OPENING_BYTES
from mlpkit.core.stream.origins import ONE_FILE, FileMap, Runs
from mlpkit.core.stream.reader import Claim
from mlpkit.core.stream.timeline import FARTHEST, Timeline, Video
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.source import CHUNK, Reading, Source

RAW = "raw"
# A file of unknown kind is searched this far, so that a folder of disc images is passed over quickly.
RAW_SEARCH_LIMIT = 64 << 20
# A carrier's header is looked for this far into a file.
HEAD = 1 << 20
# Of one track of PCM.
MOST_CHANNELS = 256
EARLY_FAULTS = 8
MOST_UNCHECKED = 100
TrackKind = TypeVar("TrackKind", bound=Track)
Listener = Callable[[Rule, Hits, "Track | None"], None]
# For a report of several faults, each of these may be a function of a fault's number among them.
Message = str | Callable[[int], str]
Position = float | Callable[[int], float | None] | None


class Request(NamedTuple):
    """What a pass asks of a carrier."""

    # Coded tracks of other codecs need not be read, where the container names them.
    codecs: Collection[str] = ()
    # For a look at a later part of a file: after its header, the carrier goes on from about this byte. Its
    # tracks keep their labels. Their positions, and any faults that it reports, are not used.
    sample_from: int = 0
    # Finds the frames in some bytes of a track, for a carrier that must cut between them.
    probe: Callable[[Piece], Claim | None] = lambda _: None


def _possible(position: Position, hit: int) -> float | None:
    found = position(hit) if callable(position) else position
    return found if found is not None and abs(found) < FARTHEST else None


class Carrier(ABC):
    name: str
    rules = RuleSet()
    # Its tracks have PIDs or numbers, which messages give.
    labels_tracks: ClassVar[bool] = False
    # It heeds `Request.sample_from`.
    can_be_sampled: ClassVar[bool] = False
    # A new clock or a new format in it starts a title.
    has_titles: ClassVar[bool] = False
    # Its tracks are made of clips that were never one stream.
    joins_clips: ClassVar[bool] = False
    # Every bit of its PCM is stored, and `declare_pcm` knows all that could mark that as data.
    takes_pcm: ClassVar[bool] = False

    def __init__(self, reading: Reading, request: Request, files: FileMap = ONE_FILE) -> None:
        self.reading: Final = reading
        self.request: Final = request
        self.files: Final = files
        self.expansion: Final = Expansion(reading)
        self.timeline = Timeline()
        self._tracks: list[Track] = []
        self._unchecked: list[str] = []
        self._lengths: list[StatedLength] = []
        self._has_reported_error = False
        self._listener: Listener | None = None
        self._early: list[tuple[Rule, Hits, Track | None]] = []

    @property
    def tracks(self) -> Sequence[Track]:
        return self._tracks

    @property
    def unchecked(self) -> Sequence[str]:
        """What is in the file and could not be judged, in words, such as an encrypted track."""
        return self._unchecked

    def listen(self, listener: Listener) -> None:
        """Hands over the faults of the container, those met while opening it included."""
        self._listener = listener
        for fault in self._early:
            listener(*fault)

    def pieces(self) -> Iterator[Piece]:
        """All tracks, interleaved as in the file. Each ends with a piece marked `last`."""
        yield from self._pieces()
        for track in (each for each in self.tracks if each.stamps.has_absurd):
            self.report(
                ABSURD_TIME, track.declaration.offset, f"{track.label} is given an impossible time", track
            )
        # What damage already explains is not reported again.
        if not self._has_reported_error and not self.reading.cut_short:
            for short in lengths.short_ones(self._lengths):
                self.report(lengths.SHORT, short.offset, short.words, short.track, short.position)

    @abstractmethod
    def _pieces(self) -> Iterator[Piece]: ...

    def add_track(self, track: TrackKind) -> TrackKind:
        track.belong_to(self.timeline, self.files, self._tracks)
        self._tracks.append(track)
        return track

    def state_video(self, video: Video | None) -> None:
        if video and max(abs(video.start), abs(video.end or 0)) >= FARTHEST:
            self.report(ABSURD_TIME, 0, "the video is given an impossible time")
            video = Video(video.rate)
        self.timeline.video = video

    def state_length(self, length: StatedLength) -> None:
        self._lengths.append(length)

    def leave_unchecked(self, what: str, unread: Track | None = None) -> None:
        """`unread` is a track that cannot be read for that reason."""
        if unread:
            unread.excuse()
        if what not in self._unchecked and len(self._unchecked) < MOST_UNCHECKED:
            self._unchecked.append(what)

    def other_contents(self) -> list[str]:
        """What was recognised in the file besides its streams, in words."""
        named = [(track.label, names) for track in self.tracks if (names := track.contents.names)]
        if self.labels_tracks:
            return [f"{' and '.join(names)} in {label}" for label, names in named]
        return [name for _, names in named for name in names]

    def omissions_of(self, track: Track) -> Iterator[str]:
        """What its files hold of a track and the track lacks, in words."""
        return iter(())

    def report(
        self,
        rule: Rule,
        offsets: Ints | int,
        message: Message,
        track: Track | None = None,
        position: Position = None,
    ) -> None:
        """A fault with no position is placed at the start of the file."""
        found = ints([offsets] if isinstance(offsets, int) else offsets)
        if not len(found):
            return
        self._has_reported_error |= rule.severity is Severity.ERROR
        describe = (lambda _: message) if isinstance(message, str) else message
        hits = Hits(found, describe, found, partial(_possible, position))
        if self._listener:
            self._listener(rule, hits, track)
        elif len(self._early) < EARLY_FAULTS:
            self._early.append((rule, hits, track))

    def declare_pcm(  # noqa: B027
        self, channels: Collection[int], coded: Collection[int], source: BinaryIO, output: BinaryIO
    ) -> None:
        """Clears what marks these channels of the file as data. Those in `coded` still hold streams.

        It comes before `finish_edit`.
        """

    def finish_edit(self, tracks: Collection[Track], source: BinaryIO, output: BinaryIO) -> None:  # noqa: B027
        """Brings the container back in line with the streams that were changed in place."""


class FileCarrier(Carrier):
    """The carrier of one file."""

    # It has no header, so it deals with leading bytes itself.
    starts_anywhere: ClassVar[bool] = False

    def __init__(self, source: Source, request: Request) -> None:
        super().__init__(source, request, source.files)
        self.source: Final = source

    def run(self, track: Track, size: int | None, position: int = 0) -> Iterator[Piece]:
        """The next `size` bytes of the source, or all that are left."""
        left = size
        while track.wanted:
            origin = Runs.at(self.source.position)
            wanted = CHUNK if left is None else min(left, CHUNK)
            data = self.source.read(wanted)
            left = None if left is None else left - len(data)
            last = self.source.was_last(data, wanted) or left == 0
            yield Piece(track, data, origin, position, last)
            position += len(data)
            if last:
                return


class RawFile(FileCarrier):
    """A file that is nothing but its stream."""

    name, starts_anywhere, can_be_sampled = RAW, True, True

    @property
    def opens_with_zeros(self) -> bool:
        return not self.source.peek(OPENING_BYTES).any()

    def _pieces(self) -> Iterator[Piece]:
        self.source.leap_to(self.request.sample_from)
        return self.run(self.add_track(Track(self.name, search_limit=RAW_SEARCH_LIMIT)), None)


class CarrierKind(NamedTuple):
    """How a carrier is known, by its first bytes and by its names, without loading its reader."""

    # Says where in a file's first bytes the carrier's header is, if it is there.
    recognise: Callable[[Bytes], int | None]
    load: Callable[[], type[FileCarrier]]
    file_kinds: tuple[FileKind, ...]
