"""The one limit on how much audio a source may unpack to."""

from mlpkit.core.errors import ReadError
from mlpkit.files.source import Reading

MOST_EXPANSION = 16
FREE_EXPANSION = 64 << 20


class Expansion:
    """Compression, tables that repeat themselves and silence for absent tracks could ask for endless work."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._spent = reading, 0

    def spend(self, size: int) -> None:
        self._spent += size
        if self._spent > FREE_EXPANSION + MOST_EXPANSION * self._reading.known_size:
            raise ReadError(f"unpacks to more than {MOST_EXPANSION} times its size")
