"""A look at a few later places in a long file, since a film's richest format often starts after its logos."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from mlpkit.api.scanning import FIRST_LOOK, Scan
from mlpkit.carriers.base import FileCarrier
from mlpkit.core.errors import ReadError
from mlpkit.core.stream.summary import StreamInfo, Summary
from mlpkit.core.text import counted
from mlpkit.files.lists import OpenFiles

PLACES = 4
# Nearly a second beside the video of a disc, which is several major syncs.
SAMPLE_BYTES = 8 << 20


def places_in(first_look: Scan) -> tuple[int, ...]:
    """Evenly spread over the rest of a file that can seek."""
    size = first_look.reading.size
    if not size or not first_look.reading.cut_short or not first_look.carrier.can_be_sampled:
        return ()
    count = min(PLACES, -((FIRST_LOOK - size) // SAMPLE_BYTES))
    middles = (FIRST_LOOK + (size - FIRST_LOOK) * (2 * index + 1) // (2 * count) for index in range(count))
    return tuple(max(middle - SAMPLE_BYTES // 2, FIRST_LOOK) for middle in middles)


def _streams_at(files: OpenFiles, place: int, format_keys: dict[type, set[str]]) -> list[Summary]:
    """Also learns which keys of `info` tell a stream's format. The others are totals, and first values."""
    scan = Scan(files, place + SAMPLE_BYTES, sample_from=place)
    with suppress(ReadError):
        for batch in scan.batches():
            keys = format_keys.setdefault(type(batch.stream), set())
            if len(batch) and not keys:
                changes = scan.format_of(batch.stream).expectable().changes(batch, ())
                keys.update(*(values for _, values in islice(changes, 1)))
    return scan.streams


def _identities(streams: list[Summary]) -> Iterator[tuple[str, type, int]]:
    """A stream is known by its track, its kind, and how many such come before it."""
    kinds = [(stream.track.label, type(stream)) for stream in streams]
    return ((*kind, kinds[:index].count(kind)) for index, kind in enumerate(kinds))


def with_samples(first_look: Scan, places: tuple[int, ...]) -> tuple[tuple[StreamInfo, ...], tuple[str, ...]]:
    """Each stream in the richest format met, and remarks on what the samples added."""
    infos = dict(
        zip(_identities(first_look.streams), (each.info() for each in first_look.streams), strict=True)
    )
    remarks: dict[object, str] = {}
    format_keys: dict[type, set[str]] = {}
    assert isinstance(first_look.carrier, FileCarrier), "no other can be sampled"
    source = first_look.carrier.source
    for place in places:
        streams = _streams_at(OpenFiles((source.rewound(),)), place, format_keys)
        for identity, stream in zip(_identities(streams), streams, strict=True):
            later, first = stream.info(), infos.get(identity)
            if not first:
                words = f"{later.title()} in {stream.track.label}, which starts later; --scan describes it"
                remarks.setdefault(identity, words)
            elif later.channel_count > first.channel_count:
                values = {key: getattr(later, key) for key in format_keys[type(stream)]}
                infos[identity] = replace(first, **values)
                channels = counted(first.channel_count, "channel")
                words = f"stream {first.index} starts as {first.title()} with {channels}, and changes later"
                remarks.setdefault(identity, words)
    return tuple(infos.values()), tuple(remarks.values())
