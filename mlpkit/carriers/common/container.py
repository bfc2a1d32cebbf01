"""What the containers that list their tracks do alike."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from mlpkit.carriers.base import FileCarrier, Request
from mlpkit.carriers.common.interleaving import Interleaver, merge_monos
from mlpkit.carriers.common.rules import DAMAGED, RULES, SECOND_FILE
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.source import Source

MOST_TRACKS = 256
MOST_DAMAGED_PLACES = 100_000
# A coded track is searched this far for its first frame.
SEARCH_LIMIT = 16 << 20
USUAL_NAMES = {"ac3": "AC-3", "eac3": "E-AC-3", "ac4": "AC-4"}


class Container(FileCarrier):
    rules, labels_tracks = RULES, True
    can_be_live: ClassVar[bool] = False

    def __init__(self, source: Source, request: Request) -> None:
        if source.is_live and not self.can_be_live:
            raise UsageError(
                "--live takes a transport or program stream, a WAV file or a raw stream; "
                "this container must be whole"
            )
        super().__init__(source, request)
        self._damaged_places = 0
        self._has_video_track = False
        self._interleavers: dict[Track, Interleaver] = {}

    def is_read(self, track: Track, words: str) -> bool:
        """Whether a track may hold a stream. `words` name what it is declared as.

        A track of another codec gets a short look too, since its header may be what is wrong.
        """
        if not track.pcm:
            is_ours = track.codec in self.request.codecs
            track.limit_search(SEARCH_LIMIT if is_ours else 0)
            if not is_ours:
                track.contents.note(USUAL_NAMES.get(words, words))
        return track.wanted

    def leave_unread(self, what: str, track: Track) -> None:
        self.leave_unchecked(what, track)
        track.give_up()

    def add_audio_tracks(self, tracks: Mapping[int, Track]) -> None:
        """All of them, by their numbers. The mono tracks that are read are merged."""
        monos = {
            number: track
            for number, track in tracks.items()
            if track.wanted and track.pcm and track.pcm.channels == 1
        }
        for track in (track for number, track in tracks.items() if number not in monos):
            self.add_track(track)
        for interleaver in merge_monos(monos, self.expansion):
            self.add_track(interleaver.track)
            self._interleavers |= dict.fromkeys(interleaver.monos, interleaver)
        self.meet_siblings()

    def meet_siblings(self) -> None:
        if len(wanted := [track for track in self.tracks if self.is_expected(track)]) > 1:
            for track in wanted:
                track.meet_siblings()

    def is_expected(self, track: Track) -> bool:
        """It is read, and is declared as something that may hold a stream."""
        return track.wanted and (bool(track.pcm) or track.codec in self.request.codecs)

    def interleaver_of(self, track: Track) -> Interleaver | None:
        return self._interleavers.get(track)

    def outer(self, track: Track) -> Track:
        """The track that the formats are given, which for a mono track is the merged one."""
        return self._interleavers[track].track if track in self._interleavers else track

    def merged_pieces(self, last: bool = False, cut: bool = False) -> Iterator[Piece]:
        for interleaver in dict.fromkeys(self._interleavers.values()):
            yield from interleaver.pieces(last, cut)

    def other_contents(self) -> list[str]:
        if self.tracks:
            return super().other_contents()
        return ["only video" if self._has_video_track or self.timeline.video else "no audio"]

    @property
    def is_damaged(self) -> bool:
        return self._damaged_places > 0

    def report_damage(
        self, offset: int, message: str, position: float | None = None, track: Track | None = None
    ) -> None:
        self._damaged_places += 1
        if self._damaged_places > MOST_DAMAGED_PLACES:
            raise ReadError(f"has a structure broken in more than {MOST_DAMAGED_PLACES:,} places")
        self.report(DAMAGED, offset, message, track, position)

    def report_second_file(self, offset: int, position: float | None = None) -> None:
        self.report(SECOND_FILE, offset, "only the first of the joined files was read", position=position)
        self.leave_unchecked(f"a second file, from byte {offset:,} on")

    def unreadable(self, cause: str) -> ReadError:
        return ReadError(f"is {self.name}, but its header cannot be read: {cause}")
