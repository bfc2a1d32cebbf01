"""The values of DTS as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

import numpy as np

from mlpkit.carriers.ts.pes import Pid
from mlpkit.core.arrays import rows_of
from mlpkit.core.format import Expectable
from mlpkit.core.jobs import narrowed
from mlpkit.core.stream.batches import Batch
from mlpkit.dts.info import DtsInfo
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.substreams import Configuration


def changes(batch: Batch, names: Collection[str]) -> Iterator[tuple[int, Mapping[str, object]]]:
    units = narrowed(batch, AccessUnits)
    for row in (units.changes if units.first else np.append(0, units.changes)).tolist():
        yield row, _values(units.configuration_at(row))
    if units.packets:
        yield from _signalling_changes(units)


def _values(configuration: Configuration) -> dict[str, object]:
    richest = configuration.richest
    assets = [
        {
            "substream": substream.name,
            "asset_construction": asset.construction,
            "components": asset.components,
            "channels": asset.channels,
            "sample_rate": asset.sample_rate,
            "bit_depth": asset.bit_depth,
            "language": asset.language,
        }
        for substream in configuration.substreams
        for asset in substream.assets
    ]
    return {
        "codec": "dts",
        "channel_count": len(configuration.channels),
        "profile": richest.profile,
        "asset_construction": richest.construction,
        "channels": configuration.channels,
        "sample_rate": richest.sample_rate,
        "bit_depth": richest.bit_depth,
        "frame_duration": configuration.duration,
        "assets": assets,
    }


def _signalling_changes(units: AccessUnits) -> Iterator[tuple[int, Mapping[str, object]]]:
    """The PMT entries that take over from the first."""
    from mlpkit.dts.transport.signalling import summarise

    packets, track = units.packets, units.stream.track
    assert packets and isinstance(track, Pid)
    for row in rows_of(np.diff(packets.signalling_row, prepend=0)).tolist():
        entry = packets.signallings[packets.signalling_row[row]]
        if signalling := summarise(replace(track, signalling=entry)):
            values = {"signalling": signalling, "service_type": signalling.service_type}
            language = entry.language or signalling.language or units.configuration_at(row).richest.language
            yield row, {**values, "language": language}


EXPECTABLE = Expectable(
    {"dts": DtsInfo},
    changes,
    delivery_keys=(
        *("profile", "channels", "sample_rate", "bit_depth", "service_type"),
        *("signalling.system", "signalling.stream_type", "signalling.descriptor_form"),
    ),
)
