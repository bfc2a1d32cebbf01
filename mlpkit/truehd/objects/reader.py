"""Gathers the Evolution frames of a stream, and gives their objects as rows."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import Bytes, Column, ints, rows_of
from mlpkit.core.objects.updates import ROW, ObjectReader, Updates
from mlpkit.core.stream.batches import Batch
from mlpkit.truehd.info import OBJECT_PREFIX
from mlpkit.truehd.objects.blocks import Blocks
from mlpkit.truehd.objects.cursor import KnownLayouts
from mlpkit.truehd.objects.evolution import GATHERED_BYTES, evolution_frames
from mlpkit.truehd.objects.payloads import ObjectElements, Payloads, bed_of
from mlpkit.truehd.objects.scene import AtmosScene
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import LEVELS


class AtmosReader(ObjectReader):
    presentation = [*LEVELS][-1]

    def scene(self) -> AtmosScene:
        return AtmosScene()

    def has_objects(self, batch: Batch) -> bool:
        return isinstance(batch, AccessUnits) and bool(batch.column(lambda each: each.atmos).any())

    def read(self, batches: Iterable[Batch]) -> Iterator[Updates]:
        layouts: KnownLayouts = {}
        gathered: list[tuple[Bytes, Column]] = []
        breaks: list[int] = []
        declared, damaged, size, payloads = None, 0, 0, 0
        for batch in filter(len, batches):
            units = narrowed(batch, AccessUnits)
            declared = declared or _declared(units)
            data, carriers, lost = evolution_frames(units)
            gathered += [(data, carriers)] if len(carriers) else []
            breaks += (units.first + rows_of(units.clocks.join | units.gaps.before(len(units)))).tolist()
            damaged, size = damaged + len(lost), size + len(data)
            if size >= GATHERED_BYTES:
                yield (updates := updates_in(gathered, layouts, breaks))
                gathered, breaks, size, payloads = [], [], 0, payloads + updates.payloads
        if gathered:
            yield (updates := updates_in(gathered, layouts, breaks))
            payloads += updates.payloads
        rest = declared if declared and not payloads else Updates()
        rest.malformed = damaged
        yield rest


def _declared(units: AccessUnits) -> Updates | None:
    """The bed and the objects as the major sync gives them, for a stream that has no object metadata."""
    for configuration in units.intervals.configurations:
        if configuration.atmos:
            channels = configuration.presentations[-1].channels
            bed = tuple(name for name in channels if not name.startswith(OBJECT_PREFIX))
            return Updates(bed=bed, dynamic=len(channels) - len(bed))
    return None


def updates_in(
    gathered: list[tuple[Bytes, Column]], layouts: KnownLayouts, breaks: Sequence[int] = ()
) -> Updates:
    data, carriers = (np.concatenate(parts) for parts in zip(*gathered, strict=True))
    ends = ints(np.cumsum(carriers["size"]))
    payloads = Payloads(data, ends - carriers["size"], ends, layouts, Blocks)
    tables = [_table(payloads, each, carriers) for each in payloads.elements]
    rows = np.concatenate([np.zeros(0, ROW), *(table.ravel() for table in tables)])
    return Updates(
        rows=rows[np.argsort(rows["frame"], kind="stable")] if len(tables) > 1 else rows,
        bed=max(map(bed_of, payloads.headers), key=len, default=()),
        spatial=max((each.num_spatial for each in payloads.headers), default=0),
        dynamic=max((each.num_objects - each.num_fixed for each in payloads.headers), default=0),
        updates=sum(table.shape[0] * table.shape[1] for table in tables),
        payloads=int(payloads.is_sound.sum()),
        malformed=payloads.malformed,
        wrong_sizes=payloads.wrong_sizes,
        breaks=tuple(breaks),
    )


def _table(payloads: Payloads[Blocks], elements: ObjectElements[Blocks], carriers: Column) -> Column:
    """Rows that are indexed by payload, block and dynamic object."""
    blocks = elements.blocks
    kept = rows_of(payloads.is_sound[blocks.rows])
    own, (_, count, objects) = blocks.rows[kept], blocks.active.shape
    table = np.zeros((len(kept), count, objects - blocks.fixed), ROW)
    blocks.write_to(table, kept)
    unit = carriers[payloads.frame[own]][:, None, None]
    rate = np.maximum(unit["rate"], 1)
    delay = (payloads.first_sample[own, None] + elements.starts[kept])[..., None] / rate
    table["time"], table["position"] = unit["time"] + delay, unit["position"] + delay
    table["frame"], table["ramp"] = unit["frame"], elements.ramps[kept][..., None] / rate
    return table
