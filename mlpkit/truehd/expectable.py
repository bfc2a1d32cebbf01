"""The values of TrueHD and its companion as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping

from mlpkit.carriers import ac3
from mlpkit.core.arrays import rows_of
from mlpkit.core.format import Expectable
from mlpkit.core.jobs import narrowed
from mlpkit.core.stream.batches import Batch
from mlpkit.truehd.info import Ac3Info, TrueHdInfo
from mlpkit.truehd.read.companion import Ac3Frames
from mlpkit.truehd.read.frames import AccessUnits

HEADER = ac3.HEADER


def changes(batch: Batch, names: Collection[str]) -> Iterator[tuple[int, Mapping[str, object]]]:
    if isinstance(batch, Ac3Frames):
        yield from _companion_changes(batch)
        return
    units = narrowed(batch, AccessUnits)
    for row in units.announcement_rows.tolist():
        configuration, presentations = units.configuration_at(row), units.presentations_at(row)
        bit_depth, second_group_bit_depth = configuration.bit_depths
        values = {
            "codec": "truehd" if configuration.is_fba else "mlp",
            "channel_count": max(len(each.channels) for each in presentations),
            "sample_rate": configuration.sample_rate,
            "substreams": configuration.substreams,
            "atmos": configuration.atmos,
            "presentations": presentations,
            "variable_rate": not configuration.fixed_rate,
            "bit_depth": bit_depth,
            "second_group_bit_depth": second_group_bit_depth,
        }
        yield row, values


def _companion_changes(frames: Ac3Frames) -> Iterator[tuple[int, Mapping[str, object]]]:
    seen = set()
    for row in rows_of(~frames.damaged).tolist():
        stored = frames.frame_bytes(row)[: ac3.LONGEST_HEADER]
        if (settings := stored[HEADER.fscod.at // 8 :]) in seen:
            continue
        seen.add(settings)
        header = HEADER.parse(stored)
        channels = (*HEADER.acmod.table[header.acmod].channels, *["LFE"] * header.lfeon)
        values = {
            "codec": "ac3",
            "channel_count": len(channels),
            "sample_rate": HEADER.fscod.value(header.fscod),
            "bit_rate": 1000 * HEADER.data_rate.value(header.data_rate),
            "channels": channels,
            "dialnorm": HEADER.dialnorm.value(header.dialnorm),
        }
        yield row, values


EXPECTABLE = Expectable(
    {"truehd": TrueHdInfo, "mlp": TrueHdInfo, "ac3": Ac3Info},
    changes,
    delivery_keys=(
        *("sample_rate", "bit_depth", "atmos", "timecode", "timecode_rate"),
        *("presentations.name", "presentations.channels", "presentations.dialnorm"),
        *("bit_rate", "channels", "dialnorm"),
    ),
)
