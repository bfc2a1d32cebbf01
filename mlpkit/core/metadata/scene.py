"""Where the channels of a mix are as it plays, and the contract by which a master file asks a format."""

from __future__ import annotations

from abc import ABC, abstractmethod
from enum import IntEnum, auto
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints
from mlpkit.core.audio import Mix
from mlpkit.core.stream.batches import Batch

# x runs from -1 at the left to 1, y from -1 at the back to 1, and z from -1 at the floor to 1.
AXES = ("x", "y", "z")
# Each from 0 to 1.
SIZES = ("width", "depth", "height")
# One channel at one update. The gain is in dB. A channel of the bed has no use for a place or a size.
STATE = np.dtype(
    [
        *((name, "f8") for name in (*AXES, *SIZES, "gain", "priority", "screen_factor")),
        *((name, "?") for name in ("active", "snap", "elevation", "trim_bypass")),
        ("zone", "u1"),
    ]
)


class Zone(IntEnum):
    """The loudspeakers to which an object keeps."""

    ALL = 0
    NO_BACK = auto()
    NO_SIDES = auto()
    CENTRE_BACK = auto()
    SCREEN_ONLY = auto()
    SURROUND_ONLY = auto()


class SceneUpdates(NamedTuple):
    """At each position the channels leave their old states, and after the ramp they have the new ones."""

    positions: Floats
    # In samples.
    ramps: Ints
    # Indexed by update, and then by channel of the mix.
    states: Column
    # What could not be read or has no place in `STATE`, in words, with the positions at which it was met.
    left_out: dict[str, Floats]


class SceneReader(ABC):
    """For one stream."""

    @abstractmethod
    def add(self, batch: Batch, rows: range, position: float) -> None:
        """Takes consecutive frames, of which the first plays at that position."""

    @property
    @abstractmethod
    def is_due(self) -> bool:
        """It has gathered enough to be worth the cost of `take`."""

    @abstractmethod
    def take(self, mix: Mix) -> SceneUpdates:
        """Those of the frames that were added since the last call."""
