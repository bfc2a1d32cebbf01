"""What every carrier offers, and the simplest one: a file that is nothing but its stream."""

from collections.abc import Callable, Collection, Iterator
from typing import BinaryIO, TypeVar

from mlpkit.core.arrays import Ints, ints
from mlpkit.core.findings.rules import Hits, Rule, RuleSet
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.timeline import Timeline
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.source import CHUNK, Source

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


class Carrier:
    name = RAW
    rules = RuleSet()
    # Coded tracks of other codecs need not be read, where the container names them.
    codecs: Collection[str] = ()
    # It has no header, so it deals with leading bytes itself.
    starts_anywhere = False
    # Its tracks have PIDs or numbers, which messages give.
    labels_tracks = False
    # For a look at a later part of a file: after its header, the carrier goes on from about this byte. Its
    # tracks keep their labels. Their positions, and any faults that it reports, are not used.
    sample_from = 0

    def __init__(self, source: Source) -> None:
        self.source = source
        self.tracks: list[Track] = []
        self.timeline = Timeline()
        # What is in the file and could not be judged, in words, such as an encrypted track.
        self.unchecked: list[str] = []
        self._listener: Listener | None = None
        self._early: list[tuple[Rule, Hits, Track | None]] = []

    def listen(self, listener: Listener) -> None:
        """Hands over the faults of the container, those met while opening it included."""
        self._listener = listener
        for fault in self._early:
            listener(*fault)

    @property
    def can_be_sampled(self) -> bool:
        """It heeds `sample_from`."""
        return type(self) is Carrier

    def add_track(self, track: TrackKind) -> TrackKind:
        track.timeline = self.timeline
        self.tracks.append(track)
        return track

    def leave_unchecked(self, what: str, unread: Track | None = None) -> None:
        """`unread` is a track that cannot be read for that reason."""
        if unread:
            unread.is_unchecked = True
        if what not in self.unchecked and len(self.unchecked) < MOST_UNCHECKED:
            self.unchecked.append(what)

    def position_at(self, offset: int, track: Track | None) -> float | None:
        """The position of a byte at which a fault is being reported, or None if it has none."""
        return None

    def pieces(self) -> Iterator[Piece]:
        """All tracks, interleaved as in the file. Each ends with a piece marked `last`."""
        self.source.leap_to(self.sample_from)
        return self.run(self.add_track(Track(self.name, search_limit=RAW_SEARCH_LIMIT)), None)

    def run(self, track: Track, size: int | None, position: int = 0) -> Iterator[Piece]:
        """The next `size` bytes of the source, or all that are left."""
        left = size
        while track.wanted:
            origin = Runs.at(self.source.position)
            wanted = CHUNK if left is None else min(left, CHUNK)
            data = self.source.read(wanted)
            left = None if left is None else left - len(data)
            last = len(data) < wanted or left == 0
            yield Piece(track, data, origin, position, last)
            position += len(data)
            if last:
                return

    def other_contents(self) -> list[str]:
        """What was recognised in the file besides its streams, in words."""
        if self.labels_tracks:
            return [f"{' and '.join(track.holds)} in {track.label}" for track in self.tracks if track.holds]
        return [content for track in self.tracks for content in track.holds]

    def report(
        self, rule: Rule, offsets: Ints | int, message: str | Callable[[int], str], track: Track | None = None
    ) -> None:
        found = ints([offsets] if isinstance(offsets, int) else offsets)
        if len(found):
            describe = (lambda _: message) if isinstance(message, str) else message
            hits = Hits(found, describe, found, lambda hit: self.position_at(int(found[hit]), track))
            if self._listener:
                self._listener(rule, hits, track)
            elif len(self._early) < EARLY_FAULTS:
                self._early.append((rule, hits, track))

    def finish_edit(self, track: Track, source: BinaryIO, output: BinaryIO) -> None:
        """Brings the container back in line with a stream that was changed in place."""
