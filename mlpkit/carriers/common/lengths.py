"""Holds what is stored to the length that its container states."""

from collections.abc import Iterable
from dataclasses import dataclass

from mlpkit.carriers.common.rules import SHORT as SHORT
from mlpkit.core.stream.tracks import Track


@dataclass(frozen=True, kw_only=True)
class StatedLength:
    """In seconds."""

    # What has this length, such as "track 1".
    name: str
    stated: float
    stored: float
    # By how much the two may honestly differ in this container.
    precision: float
    # Where what is stored ends: in the file, and on its timeline.
    offset: int
    position: float | None
    # None if the length is that of the whole file, or of a track with no data.
    track: Track | None

    @property
    def is_short(self) -> bool:
        return self.stored < self.stated - self.precision

    @property
    def words(self) -> str:
        return f"{self.name} ends at {self.stored:.3f} s of {self.stated:.3f} s"


def short_ones(lengths: Iterable[StatedLength]) -> Iterable[StatedLength]:
    """Mono tracks that were merged are one track, and so one fault."""
    found: dict[Track | None, StatedLength] = {}
    for length in lengths:
        if length.is_short:
            found.setdefault(length.track, length)
    return found.values()
