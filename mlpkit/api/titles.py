"""The titles of a disc: its playlists, or the parts of a program stream with a clock or a format each."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from mlpkit.api.formats import FORMATS
from mlpkit.api.scanning import Scan
from mlpkit.core.errors import ReadError
from mlpkit.core.results import key_of
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.text import abridged
from mlpkit.files.discs import clips_beside
from mlpkit.files.opening import opened
from mlpkit.files.source import Source

if TYPE_CHECKING:
    from mlpkit.carriers.disc.playlist import Playlist

MOST_PLAYLISTS = 10_000
TITLES_KEPT = 1000
RATE_KEY = key_of(StreamInfo, lambda info: info.sample_rate)
COUNT_KEY = key_of(StreamInfo, lambda info: info.channel_count)


@dataclass(frozen=True, kw_only=True)
class Title:
    """A playlist of a Blu-ray, or a part of a stream in a program stream. Times are in seconds."""

    # Where it starts on the timeline of its file, and how long it lasts.
    start: float = 0.0
    duration: float
    # The path of the playlist, the names of its clips in order, and those of them that the disc lacks.
    playlist: str | None = None
    clips: tuple[str, ...] = ()
    missing_clips: tuple[str, ...] = ()
    # The playlist's audio streams in words, and the positions of its chapters.
    audio: tuple[str, ...] = ()
    chapters: tuple[float, ...] = ()
    # In a program stream: the stream, and its format in this title.
    stream: int | None = None
    sample_rate: int | None = None
    channel_count: int | None = None


def title_of(playlist: Playlist, path: str, present: dict[str, str] | None = None) -> Title:
    """`present` has the clips of its disc, if they have been looked up."""
    present = clips_beside(path) if present is None else present
    clips = tuple(item.clip for item in playlist.items)
    longest = max(playlist.items, key=lambda item: item.end - item.start, default=None)
    return Title(
        duration=playlist.duration,
        playlist=path,
        clips=clips,
        missing_clips=tuple(dict.fromkeys(clip for clip in clips if clip not in present)),
        audio=tuple(
            " ".join(filter(None, (each.words, each.language))) for each in (longest.audio if longest else ())
        ),
        chapters=playlist.chapters,
    )


def _playlists_at(paths: list[str]) -> Iterator[Playlist | ReadError]:
    from mlpkit.carriers.disc.playlist import read_playlist

    if len(paths) > MOST_PLAYLISTS:
        raise ReadError(f"has more than {MOST_PLAYLISTS:,} playlists")
    for path in paths:
        try:
            if not os.path.isfile(path):
                raise ReadError("is not a file")
            with opened(path) as file:
                yield read_playlist(Source(file.only()))
        except ReadError as error:
            yield error


def titles_in(paths: list[str]) -> Iterator[Title | ReadError]:
    """For the playlists of one folder. Each that cannot be read gives its error."""
    present = clips_beside(paths[0])
    for path, each in zip(paths, _playlists_at(paths), strict=True):
        yield each if isinstance(each, ReadError) else title_of(each, path, present)


def playable_titles(paths: list[str]) -> Iterator[Title | ReadError]:
    """As `titles_in`, but a playlist whose clips are missing or too short gives an error too."""
    from mlpkit.carriers.disc.survey import ClipSurvey

    present = clips_beside(paths[0])
    survey = ClipSurvey(present, [codec for format in FORMATS for codec in format.codecs])
    for path, each in zip(paths, _playlists_at(paths), strict=True):
        if isinstance(each, ReadError):
            yield each
        elif (title := title_of(each, path, present)).missing_clips:
            yield ReadError(f"plays clips that are missing: {abridged(list(title.missing_clips))}")
        elif short := list(survey.shortfalls(each)):
            yield ReadError(f"plays more than its clips hold: {abridged(short)}")
        else:
            yield title


class TitleFinder:
    """Follows the streams of a program stream. A playlist is its own title."""

    def __init__(self, scan: Scan) -> None:
        self._scan = scan
        self._titles: dict[int, list[Title]] = {}

    def add(self, batch: Batch) -> None:
        if not (self._scan.carrier.has_titles and len(batch)):
            return
        format = self._scan.format_of(batch.stream)
        titles = self._titles.setdefault(batch.stream.index, [])
        changes = {
            row: (values[RATE_KEY], values[COUNT_KEY])
            for row, values in format.expectable().changes(batch, (RATE_KEY, COUNT_KEY))
        }
        splices = set(batch.placement.splice_rows.tolist())
        for row in sorted(splices | changes.keys())[: TITLES_KEPT - len(titles)]:
            before = (titles[-1].sample_rate, titles[-1].channel_count) if titles else None
            rate, count = now = changes.get(row) or before or (None, None)
            if now != before or row in splices:
                assert isinstance(rate, int | None) and isinstance(count, int | None)
                _end(titles, batch.end_before(row))
                start, stream = batch.position_at(row), batch.stream.index
                titles.append(
                    Title(start=start, duration=0, stream=stream, sample_rate=rate, channel_count=count)
                )
        _end(titles, batch.position_at(len(batch)))

    def titles(self, path: str) -> tuple[Title, ...]:
        """A stream with one title has none to tell apart."""
        if (carrier := self._scan.carrier).joins_clips:
            from mlpkit.carriers.disc.reader import PlaylistReader

            assert isinstance(carrier, PlaylistReader)
            return (title_of(carrier.playlist, path),)
        return tuple(title for titles in self._titles.values() if len(titles) > 1 for title in titles)


def _end(titles: list[Title], position: float) -> None:
    titles[-1:] = [replace(last, duration=position - last.start) for last in titles[-1:]]
