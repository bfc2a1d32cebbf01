"""Three seconds of Atmos: a tone in the centre, and a higher one that circles the room."""

import math
from functools import cache

from mlpkit.truehd import build_timestamp
from tools.encoder.atmos import Object, encode, tone
from tools.encoder.metadata import Place

RATE, SECONDS = 48000, 3
# The last access unit is not full.
SAMPLES = RATE * SECONDS - 16
# Together they are as loud as the dialnorm says.
DIALNORM, LEVEL = -27, -26
ON_THE_CEILING = (0.0, 0.0, 1.0), (1.0, 0.0, 1.0), (0.5, 1.0, 1.0)


def _circle(seconds: float) -> Place:
    """Once round, clockwise from the centre, and highest at the back."""
    angle = 2 * math.pi * seconds / SECONDS
    return (1 + math.sin(angle)) / 2, (1 - math.cos(angle)) / 2, (1 - math.cos(angle)) / 2


def _silent_at(place: Place) -> Object:
    return Object(tone(-math.inf, 0, SAMPLES), lambda _: place)


@cache
def examples() -> dict[str, bytes]:
    objects = [Object(tone(LEVEL, 330, SAMPLES), _circle), *map(_silent_at, ON_THE_CEILING)]
    clean = encode(objects, {"C": tone(LEVEL, 220, SAMPLES)}, RATE, DIALNORM).units
    damaged, header = clean.copy(), build_timestamp("01:00:00:00", "24")
    damaged[100] = clean[100][:20] + bytes([clean[100][20] ^ 0x10]) + clean[100][21:]
    damaged[210] = clean[210][:60]
    return {"truehd.thd": header + b"".join(clean), "truehd_damaged.thd": header + b"".join(damaged)}
