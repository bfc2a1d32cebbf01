"""The values of TrueHD and its companion as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping

from mlpkit.carriers import ac3
from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import rows_of
from mlpkit.core.format import Expectable
from mlpkit.core.stream.batches import Batch
from mlpkit.truehd.info import Ac3Info, Presentation, TrueHdInfo
from mlpkit.truehd.read.companion import Ac3Frames
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.values import ac3_values, truehd_values

HEADER = ac3.HEADER


def changes(batch: Batch, names: Collection[str]) -> Iterator[tuple[int, Mapping[str, object]]]:
    if isinstance(batch, Ac3Frames):
        yield from _companion_changes(batch)
        return
    units = narrowed(batch, AccessUnits)
    for row in units.announcement_rows.tolist():
        yield row, truehd_values(units.configuration_at(row), units.presentations_at(row))


def _companion_changes(frames: Ac3Frames) -> Iterator[tuple[int, Mapping[str, object]]]:
    seen = set()
    for row in rows_of(~frames.damaged).tolist():
        stored = frames.frame_bytes(row)[: ac3.LONGEST_HEADER]
        if (settings := stored[HEADER.fscod.at // 8 :]) in seen:
            continue
        seen.add(settings)
        yield row, ac3_values(HEADER.parse(stored))


EXPECTABLE = Expectable(
    {"truehd": TrueHdInfo, "mlp": TrueHdInfo, "ac3": Ac3Info}, changes, mixes=(Presentation,)
)
