"""What a format says of its objects, and the contract by which the API asks."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np

from mlpkit.core.arrays import Column
from mlpkit.core.metadata.scene import SceneReader
from mlpkit.core.stream.batches import Batch

# One dynamic object at one update. `Objects.table` explains the columns.
ROW = np.dtype(
    [
        ("time", "f8"),
        ("object", "i2"),
        *((name, "f8") for name in ("x", "y", "z", "gain", "size")),
        ("active", "?"),
        ("ramp", "f8"),
        ("frame", "i8"),
        ("position", "f8"),
    ]
)


@dataclass
class Updates:
    """The objects of a part of a stream. `rows` are in the order of the stream, and then by object."""

    rows: Column = field(default_factory=lambda: np.zeros(0, ROW))
    bed: tuple[str, ...] = ()
    # Objects of an intermediate spatial format, which like the bed have no position of their own.
    spatial: int = 0
    dynamic: int = 0
    updates: int = 0
    payloads: int = 0
    malformed: int = 0
    wrong_sizes: int = 0
    # The frames at which another encode starts, or which follow a loss. No object moves across one.
    breaks: tuple[int, ...] = ()


class ObjectReader(ABC):
    # The one whose audio has the objects.
    presentation: ClassVar[str]

    @abstractmethod
    def scene(self) -> SceneReader:
        """A new reader of all that a master file can hold."""

    @abstractmethod
    def has_objects(self, batch: Batch) -> bool:
        """Whether the stream declares objects or a bed anywhere in the batch."""

    @abstractmethod
    def read(self, batches: Iterable[Batch]) -> Iterator[Updates]:
        """For successive batches of one stream, of which the first has objects."""
