"""The values of `info` that can change along a stream. Its summary and its expectations both use these."""

from typing import TypedDict

from mlpkit.carriers.ac3 import HEADER
from mlpkit.core.grammar import ksy
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.info import Presentation


class TrueHdValues(TypedDict):
    codec: str
    channel_count: int
    channels: tuple[str, ...]
    sample_rate: int
    substreams: int
    atmos: bool
    presentations: tuple[Presentation, ...]
    variable_rate: bool
    bit_depth: int | None
    second_group_bit_depth: int | None


class Ac3Values(TypedDict):
    codec: str
    channel_count: int
    sample_rate: int
    bit_rate: int
    channels: tuple[str, ...]
    dialnorm: int


def truehd_values(configuration: Configuration, presentations: tuple[Presentation, ...]) -> TrueHdValues:
    bit_depth, second_group_bit_depth = configuration.bit_depths
    channels = max((each.channels for each in reversed(presentations)), key=len)
    return TrueHdValues(
        codec="truehd" if configuration.is_fba else "mlp",
        channel_count=len(channels),
        channels=channels,
        sample_rate=configuration.sample_rate,
        substreams=configuration.substreams,
        atmos=configuration.atmos,
        presentations=presentations,
        variable_rate=not configuration.fixed_rate,
        bit_depth=bit_depth,
        second_group_bit_depth=second_group_bit_depth,
    )


def ac3_values(header: "ksy.Ac3Header") -> Ac3Values:
    channels = (*HEADER.acmod.table[header.acmod].channels, *(["LFE"] if header.lfeon else []))
    return Ac3Values(
        codec="ac3",
        channel_count=len(channels),
        sample_rate=HEADER.fscod.value(header.fscod),
        bit_rate=1000 * HEADER.data_rate.value(header.data_rate),
        channels=channels,
        dialnorm=HEADER.dialnorm.value(header.dialnorm),
    )
