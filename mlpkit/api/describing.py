"""`info` and `descriptor`: what a source holds."""

from __future__ import annotations

import os
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field, replace
from typing import Any

from mlpkit.api import formats, sampling
from mlpkit.api.channels import beside_streams, file_channels
from mlpkit.api.scanning import FIRST_LOOK, Scan
from mlpkit.api.titles import Title, TitleFinder, titles_in
from mlpkit.core.arguments import public
from mlpkit.core.errors import UnsupportedError, UsageError
from mlpkit.core.findings.channels import FileChannel
from mlpkit.core.grammar.values import Descriptor
from mlpkit.core.results import DELIVERED, SCHEMA, to_json
from mlpkit.core.settings import Settings
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.files.discs import playlists_in
from mlpkit.files.lists import SourceLike, name_of
from mlpkit.files.opening import opened
from mlpkit.files.source import Progress

DISC = "Blu-ray disc"


@dataclass(frozen=True)
class Info:
    """What `info` says of a source."""

    # The source, and the kind of file that it is.
    path: str
    carrier: str = field(metadata=DELIVERED)
    # False if only the start was read.
    complete: bool
    # Its streams.
    streams: tuple[StreamInfo, ...]
    # What else it holds, in words.
    others: tuple[str, ...]
    # The video's frame rate, such as `30000/1001`, and the container's first timecode.
    video_rate: str | None = field(default=None, metadata=DELIVERED)
    start_timecode: str | None = field(default=None, metadata=DELIVERED)
    # For each stream, the seconds by which it starts after the video. It is empty without video.
    delays: tuple[float, ...] = ()
    # The bytes of the file at which it was also sampled, beyond the part that was read whole.
    sampled: tuple[int, ...] = ()
    # What each channel of PCM holds, in the part that was read whole.
    channels: tuple[FileChannel, ...] = ()
    # A disc's playlists, longest first, or a playlist itself, or the titles of a program stream.
    titles: tuple[Title, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {"schema": SCHEMA, **to_json(self)}

    def as_expectations(self) -> str:
        """YAML for `verify(expect=...)`, without what differs from one programme to the next."""
        from mlpkit.expectations.template import as_yaml

        if self.carrier == DISC:
            raise UsageError("expectations are for one file; give one of the disc's playlists")
        return as_yaml(self, self.streams, self.channels)


def others_of(scan: Scan) -> tuple[str, ...]:
    remarks = [
        f"{track.label}: {remark}"
        for track in scan.carrier.tracks
        for descriptors in formats.DESCRIPTORS.values()
        for remark in descriptors.remarks(track)
    ]
    return (*scan.carrier.other_contents(), *beside_streams(scan.signals, scan.streams), *remarks)


@public
def info(source: SourceLike, *, scan: bool = False, progress: Progress | None = None) -> Info:
    """Summarises the streams in the first 64 MiB, or with `scan` in all of the source.

    A longer file is also sampled at a few later places, and each stream is given in the richest format met.
    For the folder of a Blu-ray it gives the `titles`, from the playlists alone.
    """
    name = name_of(source)
    if isinstance(source, (str, os.PathLike)) and (playlists := playlists_in(name)):
        return _disc_info(name, playlists)
    with opened(source) as file:
        run = Scan(file, None if scan else FIRST_LOOK, progress)
        first = info_of(run, name, _read(run))
        if not (places := sampling.places_in(run)):
            return first
        streams, remarks = sampling.with_samples(run, places)
    return replace(first, streams=streams, others=(*first.others, *remarks), sampled=places)


def _read(run: Scan) -> TitleFinder:
    finder = TitleFinder(run)
    # A playlist has something to say even without its clips.
    with suppress(UnsupportedError) if run.carrier.joins_clips else nullcontext():
        for batch in run.batches():
            finder.add(batch)
            del batch
    return finder


def _disc_info(folder: str, playlists: list[str]) -> Info:
    found = dict(zip(playlists, titles_in(playlists), strict=True))
    titles = sorted(
        (each for each in found.values() if isinstance(each, Title)), key=lambda each: -each.duration
    )
    others = [
        f"{os.path.basename(path)} {each}" for path, each in found.items() if not isinstance(each, Title)
    ]
    return Info(folder, DISC, True, (), tuple(others), titles=tuple(titles))


def info_of(run: Scan, path: str, finder: TitleFinder) -> Info:
    streams = tuple(stream.info() for stream in run.streams)
    video, is_whole = run.carrier.timeline.video, not run.reading.cut_short
    faults = [*run.empty_tracks().values()] if is_whole else []
    return Info(
        path=path,
        carrier=run.carrier.name,
        complete=is_whole,
        streams=streams,
        others=(*others_of(run), *faults),
        video_rate=run.video_rate(),
        start_timecode=run.start_timecode(),
        delays=tuple(stream.start - video.start for stream in streams) if video else (),
        channels=file_channels(run.signals, run.streams),
        titles=finder.titles(path),
    )


@public
def descriptor(
    source: SourceLike | None = None,
    *,
    system: str = "dvb",
    stream: int | None = None,
    decode: bytes | str | None = None,
) -> Descriptor:
    """Derives the PMT descriptor of a DTS stream, or explains the one given as bytes or hex in `decode`."""

    if (source is None) == (decode is None):
        raise UsageError("give either a file or a descriptor to decode")
    if source is None:
        (descriptors,) = formats.DESCRIPTORS.values()
        return descriptors.decode(_from_hex(decode) if isinstance(decode, str) else bytes(decode or b""))
    options = Settings(formats.DESCRIPTOR_OPTIONS, {"system": system})
    with opened(source) as file:
        run = Scan(file).look(stream or 0)
    for state in run.streams if stream is None else [run.stream(stream)]:
        if found := run.format_of(state).descriptors:
            return found.derive(state, options)
    titles = " and ".join(format.title for format in formats.DESCRIPTORS)
    raise UsageError(f"only {titles} has such a descriptor, and this is {state.info().title()}")


def _from_hex(text: str) -> bytes:
    try:
        return bytes.fromhex(text.lower().replace("0x", "").replace(":", " ").replace(",", " "))
    except ValueError:
        raise UsageError(f"{text!r} is not whole bytes in hex") from None
