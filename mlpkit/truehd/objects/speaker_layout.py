"""The name, such as 7.1.4, of the loudspeakers that an Atmos bed feeds or at which still objects stand."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mlpkit.core.arrays import as_bytes
from mlpkit.truehd.info import OBJECT_PREFIX
from mlpkit.truehd.objects.cursor import KnownLayouts
from mlpkit.truehd.objects.evolution import evolution_frames
from mlpkit.truehd.objects.reader import updates_in
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import CH16

Place = tuple[float, float, float]

FEEDS = {name for row in CH16.ch16_channel_assignment.table for name in row.channels}
# Encoders park the objects that they do not use at the left loudspeaker.
LEFT: Place = (0, 0, 0)
# An Evolution frame ends in a keyed hash, in which frames with the same objects differ.
HASH_BYTES = 2
# Still objects make only a few different frames. The limit bounds the cost of all other streams.
MOST_BYTES = 1 << 14


class StillObjects:
    """Follows the objects of a stream for as long as each stands still, where a loudspeaker could be."""

    def __init__(self) -> None:
        self.may_be_layout = True
        self._places: dict[int, Place] = {}
        self._seen: set[bytes] = set()
        self._layouts: KnownLayouts = {}

    def add(self, units: AccessUnits) -> None:
        data, carriers, _ = evolution_frames(units)
        stored, ends = data.tobytes(), np.cumsum(carriers["size"]).tolist()
        frames = [stored[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        distinct = {frame[:-HASH_BYTES]: index for index, frame in enumerate(frames)}
        fresh = sorted(index for frame, index in distinct.items() if frame not in self._seen)
        self._seen |= distinct.keys()
        if sum(map(len, self._seen)) > MOST_BYTES:
            self.may_be_layout, self._seen = False, set()
        elif fresh:
            gathered = as_bytes(b"".join(frames[index] for index in fresh)), carriers[fresh]
            rows = updates_in([gathered], self._layouts).rows
            for object, x, y, z in set(rows[rows["active"]][["object", "x", "y", "z"]].tolist()):
                is_still = self._places.setdefault(object, (x, y, z)) == (x, y, z)
                self.may_be_layout &= is_still and (z == 1 or (z == 0 and bool({x, y} & {0, 1})))

    @property
    def places(self) -> set[Place]:
        """Empty unless all are on the walls or the ceiling, and the same to the left as to the right."""
        places = {(round(x, 3), y, z) for x, y, z in self._places.values()}
        sides = places - {LEFT} if (1, 0, 0) not in places else places
        is_even = all((round(1 - x, 3), y, z) in places for x, y, z in sides)
        return sides if self.may_be_layout and is_even else set()


def speaker_layout(channels: Sequence[str], places: set[Place]) -> str | None:
    """It counts the loudspeakers at ear height, the LFE channels and, if there are any, those overhead."""
    bed = [name for name in channels if not name.startswith(OBJECT_PREFIX)]
    if not set(bed) <= FEEDS or (len(bed) < len(channels) and not places):
        return None
    lfe, top = (sum(name.startswith(prefix) for name in bed) for prefix in ("LFE", "T"))
    around, above = (sum(z == height for _, _, z in places) for height in (0, 1))
    # Beside feeds at the same height, an object might stand at one of them or not.
    if (around and len(bed) > lfe + top) or (above and top):
        return None
    around, above = around + len(bed) - lfe - top, above + top
    return f"{around}.{lfe}" + (f".{above}" if above else "") if around else None
