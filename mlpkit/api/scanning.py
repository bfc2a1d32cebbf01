"""One pass over a source: its carrier's tracks go to the formats that claim them, and batches come out.

A loop deletes each batch before it asks for the next, or two would be in memory at once.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction

from mlpkit.api.channels import Signal
from mlpkit.api.formats import BY_CODEC, FORMATS
from mlpkit.api.naming import kind_named, suffix_of
from mlpkit.carriers import foreign
from mlpkit.carriers.base import RAW, RawFile, Request
from mlpkit.carriers.choosing import carrier_of
from mlpkit.carriers.sniff import EmptyError
from mlpkit.core.errors import HeadlessError, ReadError, RuinedError, UnsupportedError, UsageError
from mlpkit.core.findings import file_rules
from mlpkit.core.format import Format
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.reader import Claim, Reader
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.lists import OpenFiles
from mlpkit.files.source import Progress

FIRST_LOOK = 64 << 20
# Kept of an unclaimed track, so that a frame which straddles two pieces is still found.
LOOK_BACK = 1 << 20
# However small they are, since each holds on to columns and clocks of its carrier.
MOST_KEPT_PIECES = 64
MOST_STREAMS = 256


def _best_claim(piece: Piece) -> tuple[Claim | None, Format | None]:
    best: tuple[Claim | None, Format | None] = None, None
    for format in FORMATS:
        claim = format.probe(piece)
        if claim and (best[0] is None or claim.position < best[0].position):
            best = claim, format
        if claim and not claim.position:
            break
    return best


def _claim_on(piece: Piece) -> Claim | None:
    return _best_claim(piece)[0]


class _Search:
    """Offers a track to each format, piece by piece, until one claims it."""

    def __init__(self, track: Track, is_promised: bool, is_live: bool) -> None:
        self._track, self._is_promised, self._is_live = track, is_promised, is_live
        self._pending: deque[Piece] = deque()
        self._reader: Reader | None = None
        self.format: Format | None = None
        self.has_data = False
        self._searched = self._fresh_bytes = self._fresh_pieces = 0

    def feed(self, piece: Piece, on_piece: Callable[[Piece], None] | None) -> Iterator[Batch]:
        self._pending.append(piece)
        self.has_data |= len(piece.data) > 0
        if not self._reader and self._is_due(piece):
            self._reader = self._probe()
        while self._reader and self._pending:
            for batch in self._reader.feed(self._pending.popleft(), self._is_live):
                batch.take_place()
                yield batch
                del batch
        if on_piece:
            on_piece(piece)
        waiting = self._pending[0].position if self._pending else piece.position
        self._track.stamps.forget_before(self._reader.used if self._reader else waiting)

    def release(self) -> None:
        self._reader = None
        self._pending.clear()

    def _is_due(self, piece: Piece) -> bool:
        """A probe goes over all that is kept, so small pieces wait until they add up to a good part of it."""
        self._fresh_bytes += len(piece.data)
        self._fresh_pieces += 1
        is_enough = self._fresh_bytes >= min(max(self._searched, 1), LOOK_BACK // 4)
        return is_enough or self._is_live or piece.last or self._fresh_pieces >= MOST_KEPT_PIECES // 2

    def _probe(self) -> Reader | None:
        track, pending = self._track, self._pending
        piece = Piece.joined(pending)
        best, self.format = _best_claim(piece)
        if best:
            track.contents.withdraw(*track.contents.names)
            return best.reader()
        is_nameless = not (track.pcm or track.contents.names) and self._searched < LOOK_BACK
        if is_nameless and (name := foreign.audio_in(piece.data[:LOOK_BACK])):
            track.contents.note(name)
        self._searched += self._fresh_bytes
        self._fresh_bytes = self._fresh_pieces = 0
        if not self._is_promised and track.search_limit is not None and self._searched >= track.search_limit:
            track.give_up()
        self._forget()
        return None

    def _forget(self) -> None:
        pending = self._pending
        excess = sum(len(each.data) for each in pending) - LOOK_BACK * self._track.wanted
        while pending and (len(pending[0].data) <= excess or len(pending) > MOST_KEPT_PIECES):
            gone = pending.popleft()
            excess -= len(gone.data)
            if pending:
                pending[0].inherit(gone)
        if pending and excess > 0:
            pending[0] = pending[0].without_first(excess)


class Scan:
    """Streams are numbered as they are met, which is the same in every pass."""

    def __init__(
        self,
        files: OpenFiles,
        limit: int | None = None,
        progress: Progress | None = None,
        sample_from: int = 0,
    ) -> None:
        self._named = kind_named(files.names[0])
        try:
            self.carrier = carrier_of(
                files, Request(BY_CODEC.keys(), sample_from, _claim_on), limit, progress
            )
        except EmptyError as error:
            raise (HeadlessError if self._named else UnsupportedError)(error) from None
        self.signals: dict[Track, Signal] = {}
        if isinstance(self.carrier, RawFile) and self._lacks_header and self.carrier.opens_with_zeros:
            message = f"it is named as {suffix_of(files.names[0])}, but has zeros where its header should be"
            self.carrier.report(file_rules.ZEROS, 0, message)
        self.reading = self.carrier.reading
        self.streams: list[Summary] = []
        # It is shown each piece, after the formats have been.
        self.on_piece: Callable[[Piece], None] | None = None
        self._searches: dict[Track, _Search] = {}

    def format_of(self, stream: Summary) -> Format:
        format = self._searches[stream.track].format
        assert format
        return format

    def batches(self) -> Iterator[Batch]:
        searches = self._searches
        for piece in self.carrier.pieces():
            if piece.track not in searches:
                searches[piece.track] = _Search(
                    piece.track, self._is_promised(piece.track), self.reading.is_live
                )
            if piece.track.wanted:
                self._survey(piece)
                yield from self._numbered(searches[piece.track].feed(piece, self.on_piece))
        if not self.reading.cut_short:
            for stream in self.streams:
                stream.end()
        if not self.streams and self._lacks_header and not self.carrier.other_contents():
            raise HeadlessError("has no header, though its name promises one, and holds no supported stream")
        if not self.streams:
            is_ruined = any(track.contents.is_ruined for track in self.carrier.tracks)
            raise (RuinedError if is_ruined or self.empty_tracks() else UnsupportedError)(self._why_nothing())

    @property
    def _lacks_header(self) -> bool:
        return self.carrier.name == RAW and self._named is not None and self._named.needs_header

    def _survey(self, piece: Piece) -> None:
        track = piece.track
        track.grow_by(piece)
        if track.pcm:
            if track not in self.signals:
                self.signals[track] = Signal(track.pcm)
            self.signals[track].add(piece)

    def _is_promised(self, track: Track) -> bool:
        return track.codec in BY_CODEC and not track.is_unchecked

    def empty_tracks(self) -> dict[Track, str]:
        """The tracks that are declared as one of the formats and gave no stream, each with that in words."""
        read = {stream.track for stream in self.streams}
        return {
            track: f"{track.label} is declared as {BY_CODEC[str(track.codec)].title}, but "
            + ("no frame in it can be read" if self._has_data(track) else "it has no data")
            for track in self.carrier.tracks
            if self._is_promised(track) and track not in read
        }

    def _has_data(self, track: Track) -> bool:
        return track in self._searches and self._searches[track].has_data

    def video_rate(self) -> str | None:
        video = self.carrier.timeline.video
        return str(video.rate) if video and video.rate else None

    def timecode(self) -> StartTimecode | None:
        timeline = self.carrier.timeline
        found = next(filter(None, (each.file_timecode() for each in self.streams)), timeline.timecode)
        if not found and timeline.time_reference is not None and timeline.time_reference.denominator == 1:
            # A whole second has the same label at any whole frame rate.
            found = StartTimecode(timeline.time_reference, Fraction(1))
        return found

    def start_timecode(self) -> str | None:
        return str(found.at(0)) if (found := self.timecode()) else None

    def any_timecode(self) -> StartTimecode | None:
        """The container's, or else the first that a stream has of its own."""
        return self.timecode() or next(filter(None, (each.timecode for each in self.streams)), None)

    def _numbered(self, batches: Iterable[Batch]) -> Iterator[Batch]:
        for batch in batches:
            if batch.stream.index < 0 and len(batch):
                if len(self.streams) == MOST_STREAMS:
                    raise ReadError(f"holds more than {MOST_STREAMS} streams")
                batch.stream.index = len(self.streams)
                self.streams.append(batch.stream)
            if batch.stream.index >= 0:
                yield batch
            del batch

    def _why_nothing(self) -> str:
        message = "holds no supported stream"
        if self.reading.cut_short:
            message += f" in its first {self.reading.taken >> 20} MiB (--scan reads on)"
        elif (
            self.reading.size and self.reading.taken < self.reading.size and not self.carrier.other_contents()
        ):
            message += f" in its first {self.reading.position >> 20} MiB"
        others = "; ".join(self.carrier.other_contents())
        ruins = [ruin for track in self.carrier.tracks for ruin in track.contents.ruins if ruin not in others]
        reasons = [*self.empty_tracks().values(), *ruins, *self.carrier.unchecked]
        if any(
            track.contents.ruins and track.pcm and track.pcm.channels == 1 for track in self.carrier.tracks
        ):
            reasons.append("if the other channel is in a second file, give both with --pair")
        return "; ".join([message, *([f"it has {others}"] if others else []), *reasons])

    def of_stream(self, index: int) -> Iterator[Batch]:
        check_index(index)
        for batch in self.batches():
            if batch.stream.index == index:
                yield batch
            del batch
        self.stream(index)

    def look(self, index: int = 0, reach: int = FIRST_LOOK) -> "Scan":
        """Reads `reach` bytes, and further only if that stream has not been met."""
        for _ in self.batches():
            if len(self.streams) > index and self.reading.position > reach:
                break
        # The caller keeps this scan while another pass runs.
        self.reading.release()
        for search in self._searches.values():
            search.release()
        return self

    def stream(self, index: int) -> Summary:
        check_index(index)
        if index >= len(self.streams):
            have = "only stream 0" if len(self.streams) == 1 else f"streams 0 to {len(self.streams) - 1}"
            raise UsageError(f"there is no stream {index}; the file has {have}")
        return self.streams[index]


def check_index(index: int, noun: str = "stream") -> None:
    if not isinstance(index, int) or index < 0:
        raise UsageError(f"{noun}s are numbered from 0, so there is no {noun} {index!r}")
