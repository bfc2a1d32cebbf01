"""The result of `decode`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from mlpkit.audio.playing import Silence
from mlpkit.core.results import SCHEMA, to_json


@dataclass(frozen=True)
class MixMetadata:
    """What a program or presentation says of itself where the output starts."""

    # Its number, if it is a Dolby E program.
    program: int | None
    # The channels of the output that hold it, counted from 1.
    channels: tuple[int, ...]
    # `dialnorm` in dB. Dolby E also has `description`, `program_config`, `frame_rate` and the AC-3 codes.
    values: Mapping[str, int | str | None]


@dataclass(frozen=True)
class MetadataChange:
    """One value of a `MixMetadata` changes, or Dolby E's own `timecode` jumps."""

    # Where that happens.
    position: float
    timecode: str | None
    frame: int
    # The Dolby E program, unless it concerns the whole stream.
    program: int | None
    # The value's name, what it was, and what it becomes.
    name: str
    before: int | str | None
    after: int | str | None


@dataclass(frozen=True)
class Decoded:
    """What `decode` wrote. Times are seconds on the file's timeline."""

    # The output.
    path: str
    # What was decoded.
    stream: int
    program: int | None
    presentation: str | None
    # The names of the channels in their order, and their rate in Hz.
    channels: tuple[str, ...]
    sample_rate: int
    # How many there are on each channel.
    samples: int
    # The position of the first.
    start: float
    # Samples from midnight to the first one, if the file or the stream has a timecode.
    time_reference: int | None
    # Samples, of any channel, that were above full scale.
    clipped: int
    # In how many places silence stands in for audio, and the first 100 of them.
    silence_count: int
    silences: tuple[Silence, ...]
    # If the format changes, the output ends there, and this is the `start` that gives the rest.
    rest: float | None
    # In words, all that was lost or could not be decoded.
    notes: tuple[str, ...]
    # What PCM cannot carry, for each program or presentation.
    metadata: tuple[MixMetadata, ...] = ()
    # How often that metadata changes, and the first 10,000 changes.
    change_count: int = 0
    changes: tuple[MetadataChange, ...] = ()

    @property
    def duration(self) -> float:
        return self.samples / self.sample_rate

    def to_json(self) -> dict[str, Any]:
        return {"schema": SCHEMA, **to_json(self), "duration": to_json(self.duration)}
