"""What the PCM channels of a file hold."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

PCM, SILENCE, OTHER = "pcm", "silence", "other"


@dataclass(frozen=True)
class FileChannel:
    """One channel of PCM."""

    # Counted from 1 through all tracks.
    channel: int
    # `pcm`, `silence`, `dolby_e`, `dts` or `other`.
    holds: str


def channel_runs(channels: Iterable[FileChannel]) -> Iterator[tuple[str, str]]:
    """Channels in a row that hold the same, such as "1-2", each with that."""
    for holds, run in groupby(channels, lambda each: each.holds):
        first, *_, last = [each.channel for each in run] * 2
        yield str(first) if first == last else f"{first}-{last}", holds


def holds_words(holds: str) -> str:
    return {SILENCE: holds, OTHER: "other data"}.get(holds) or (
        holds.replace("_", " ").title() if "_" in holds else holds.upper()
    )


def layout_words(channels: Iterable[FileChannel]) -> str:
    """Such as "1-2 PCM, 3-4 Dolby E"."""
    return ", ".join(f"{numbers} {holds_words(holds)}" for numbers, holds in channel_runs(channels))
