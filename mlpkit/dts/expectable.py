"""The values of DTS as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping

import numpy as np

from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import rows_of
from mlpkit.core.format import Expectable, Vocabulary
from mlpkit.core.results import key_of
from mlpkit.core.stream.batches import Batch
from mlpkit.core.typed.vocabulary import plain
from mlpkit.dts.info import DtsInfo
from mlpkit.dts.options import CODEC
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.substreams import Configuration
from mlpkit.dts.syntax import COMPONENT_TYPE
from mlpkit.dts.values import asset_values, format_values, language_of, signalling_values

ASSETS, LANGUAGE = key_of(DtsInfo, lambda info: info.assets), key_of(DtsInfo, lambda info: info.language)
SERVICE_TYPE = key_of(DtsInfo, lambda info: info.service_type)
SERVICES = COMPONENT_TYPE.service_type.table


def changes(batch: Batch, names: Collection[str]) -> Iterator[tuple[int, Mapping[str, object]]]:
    units = narrowed(batch, AccessUnits)
    for row in (units.changes if units.first else np.append(0, units.changes)).tolist():
        yield row, _values(units.configuration_at(row))
    if units.packets:
        yield from _signalling_changes(units)


def _values(configuration: Configuration) -> dict[str, object]:
    assets = [asset_values(each, asset) for each in configuration.substreams for asset in each.assets]
    return {**format_values(configuration), ASSETS: assets}


def _signalling_changes(units: AccessUnits) -> Iterator[tuple[int, Mapping[str, object]]]:
    """The PMT entries that take over from the first."""
    from mlpkit.dts.transport.signalling import summarise

    packets = units.packets
    assert packets
    for row in rows_of(np.diff(packets.signalling_row, prepend=0)).tolist():
        if entry := packets.signallings[packets.signalling_row[row]]:
            signalling = summarise(entry)
            language = language_of(entry.language, signalling, units.configuration_at(row))
            yield row, {**signalling_values(signalling), LANGUAGE: language}


def _service(text: str) -> str:
    return next((plain(row.words) for row in SERVICES if plain(text) == plain(row.name)), plain(text))


SERVICE_WORDS = Vocabulary("a kind of service", _service, tuple(row.name for row in SERVICES))
EXPECTABLE = Expectable({CODEC: DtsInfo}, changes, {SERVICE_TYPE: SERVICE_WORDS})
