"""The values that a format states for its mixes, such as dialnorm."""

from enum import Enum, auto
from typing import NamedTuple

Value = int | str | None
DIALNORM, DESCRIPTION = "dialnorm", "description"


class Statement(NamedTuple):
    """A value holds from a row of a batch on. It may repeat what was stated before."""

    row: int
    # None for what concerns the whole stream, or a stream without programs.
    program: int | None
    name: str
    value: Value
    # For a jump in a value that runs on, such as a timecode: what it jumps from.
    jumps_from: str | None = None


class Service(Enum):
    COMPLETE_MAIN = auto()
    MUSIC_AND_EFFECTS = auto()
    VISUALLY_IMPAIRED = auto()
    HEARING_IMPAIRED = auto()
    DIALOGUE = auto()
    COMMENTARY = auto()
    EMERGENCY = auto()


class Purpose(NamedTuple):
    """What a mix is meant for."""

    service: Service | None = None
    # Those of its channels that are meant to be heard, if that is not all.
    heard: tuple[str, ...] | None = None
