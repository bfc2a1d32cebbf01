"""What each substream puts out, from the major sync and the restart headers of one access unit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from mlpkit.audio import speakers
from mlpkit.core.kernels.truehd.decoder.units import MOST_CHANNELS, Plan
from mlpkit.truehd.configuration import MONO, STEREO, Configuration
from mlpkit.truehd.info import Presentation
from mlpkit.truehd.read.segments import Restarts
from mlpkit.truehd.syntax import FBA, RATES


@dataclass(frozen=True)
class Output:
    """The audio of the matrix of the last of its `sources`."""

    sources: tuple[int, ...]
    channel_count: int
    # In the stream's order. There are none if no presentation has so many.
    channels: tuple[str, ...]

    @cached_property
    def columns(self) -> tuple[int, ...]:
        """Where each channel goes, so that they come out in the order of a WAV file."""
        ordered = speakers.in_wav_order(self.channels)
        return tuple(map(ordered.index, self.channels) if self.channels else range(self.channel_count))

    @property
    def plan(self) -> Plan:
        return Plan(True, self.sources, self.columns)


def channels_of(presentation: Presentation, count: int) -> tuple[str, ...]:
    """Those of a presentation whose substream puts out so many, or none if the two disagree."""
    channels = MONO if count == len(MONO) and presentation.channels == STEREO else presentation.channels
    return channels if len(channels) == count else ()


def outputs_of(configuration: Configuration, restarts: Restarts, row: int) -> dict[int, Output]:
    """For each substream that ends a presentation. Where several end in one, they are copies of the first."""
    if not configuration.sample_rate or has_two_rates(configuration):
        return {}
    own = slice(*restarts.row.searchsorted([row, row + 1]))
    counts = dict(zip(restarts.substream[own].tolist(), restarts.channel_count[own].tolist(), strict=True))
    outputs: dict[int, Output] = {}
    for each in configuration.presentations:
        if each.substreams and (last := each.substreams[-1]) < substream_count(configuration):
            # Without its restart header the substream is silent, and can sound at the next major sync.
            count = counts.get(last, min(len(each.channels), MOST_CHANNELS))
            if count and (last not in outputs or not outputs[last].channels):
                outputs[last] = Output(each.substreams, count, channels_of(each, count))
    return outputs


def substream_count(configuration: Configuration) -> int:
    """No presentation can use more."""
    return min(configuration.substreams, FBA.max_substreams)


def has_two_rates(configuration: Configuration) -> bool:
    """DVD-Audio may have some of its channels at a lower rate."""
    if configuration.is_fba:
        return False
    second = RATES.column.value.get(configuration.fbb.format_info.audio_sampling_frequency_2)
    return second not in (None, configuration.sample_rate)
