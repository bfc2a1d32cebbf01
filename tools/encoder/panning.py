"""How loud an object is in each loudspeaker of 7.1. Its height makes no difference."""

import math

from tools.encoder.metadata import Place

# The rows of loudspeakers from front to back, each from left to right.
ROWS = ("L", "C", "R"), ("Ls", "Rs"), ("Lb", "Rb")
PLACES: dict[str, Place] = {
    name: (column / (len(names) - 1), row / (len(ROWS) - 1), 0)
    for row, names in enumerate(ROWS)
    for column, name in enumerate(names)
}


def gains(place: Place) -> dict[str, float]:
    """The power is the same everywhere."""
    x, y, _ = place
    return {
        name: depth * width
        for names, depth in zip(ROWS, _crossfade(y, len(ROWS)), strict=True)
        for name, width in zip(names, _crossfade(x, len(names)), strict=True)
    }


def _crossfade(share: float, count: int) -> list[float]:
    return [math.sqrt(max(1 - abs(share * (count - 1) - index), 0)) for index in range(count)]
