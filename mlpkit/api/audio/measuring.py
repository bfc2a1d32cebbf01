"""`loudness`: of the coded streams of a source, or of its plain PCM."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from mlpkit.api.audio.pcm_groups import PcmGroups
from mlpkit.api.channels import file_channels
from mlpkit.api.scanning import Scan
from mlpkit.audio.listening import Listeners, Tally
from mlpkit.core.arguments import public
from mlpkit.core.audio import Measurement
from mlpkit.core.errors import ReadError, UnsupportedError, UsageError
from mlpkit.core.findings.channels import PCM, SILENCE
from mlpkit.core.results import SCHEMA, to_json
from mlpkit.core.text import channel_words
from mlpkit.core.typed.period import Period, Time
from mlpkit.core.typed.vocabulary import numbers_in
from mlpkit.files.lists import SourceLike, name_of
from mlpkit.files.opening import opened
from mlpkit.files.source import Progress


@dataclass(frozen=True)
class Loudness:
    """What `loudness` measured."""

    # The source.
    path: str
    # One for each program, presentation, DTS stream or group of PCM.
    measurements: tuple[Measurement, ...]
    # What was left out, in words.
    notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        fields: dict[str, Any] = to_json(self)
        return {"schema": SCHEMA} | fields


@public
def loudness(
    source: SourceLike,
    *,
    stream: int | None = None,
    channels: str | Sequence[int] | None = None,
    start: Time = None,
    end: Time = None,
    progress: Progress | None = None,
) -> Loudness:
    """Measures every stream, or one, by ITU-R BS.1770. That is the whole programme, not just its dialogue.

    `channels` picks a group of plain PCM instead, such as "1-2", counted through the file. A file that has no
    stream is measured track by track. `start` and `end` are positions in seconds, or timecodes.
    """
    period, numbers = Period.of(start, end), None if channels is None else _numbers(channels)
    if numbers and stream is not None:
        raise UsageError("measure either a stream or a group of channels")
    listeners = Listeners(checks=False, period=period)
    with opened(source) as file:
        scan = Scan(file, progress=progress)
        groups = PcmGroups(scan, [numbers] if numbers else None, period) if stream is None else None
        try:
            for batch in scan.batches() if stream is None else scan.of_stream(stream):
                if not numbers and (listener := listeners.of(scan.format_of(batch.stream), batch)):
                    listener.add(batch)
        except UnsupportedError as error:
            if type(error) is not UnsupportedError or not (
                groups and any(each.samples for each in scan.carrier.tracks)
            ):
                raise
        if groups and (numbers or not scan.streams):
            return _of_groups(name_of(source), scan, groups)
    measurements, notes = tuple(each.measurement for each in listeners.heard()), tuple(listeners.limits())
    if not measurements:
        raise ReadError("; ".join(["there is no audio that can be measured", *notes]))
    for index, listener in listeners.by_stream.items():
        notes += tuple(f"stream {index}: {each}" for each in listener.mismatches.notes())
        notes += tuple(
            f"stream {index}: {_varying(each)}" for each in listener.tallies if len(each.dialnorms) > 1
        )
    plain = [each.channel for each in file_channels(scan.signals, scan.streams) if each.holds == PCM]
    if plain and stream is None:
        notes += (f"the PCM on {channel_words(plain)} was not measured; --channels picks a group of it",)
    return Loudness(name_of(source), measurements, notes)


def _numbers(channels: str | Sequence[int]) -> tuple[int, ...]:
    if not (numbers := numbers_in(channels if isinstance(channels, str) else ",".join(map(str, channels)))):
        raise UsageError(f"channels are counted from 1, and written as 3, 1-2 or 1,2,5, not {channels!r}")
    return numbers


def _of_groups(name: str, scan: Scan, groups: PcmGroups) -> Loudness:
    coded = {
        each.channel: each.holds
        for each in file_channels(scan.signals, scan.streams)
        if each.holds not in (PCM, SILENCE)
    }
    measurements, faults = [], []
    for numbers, result in groups.results().items():
        if taken := [number for number in numbers if number in coded]:
            faults.append(f"there is no plain PCM on {channel_words(taken)}, but {coded[taken[0]]} data")
        elif isinstance(result, str):
            faults.append(f"there is {result}")
        else:
            measurements.append(result)
    if not measurements:
        raise (UsageError if groups.are_chosen else UnsupportedError)("; ".join(faults) or "holds no audio")
    return Loudness(name, tuple(measurements), (*faults, *groups.notes()))


def _varying(tally: Tally) -> str:
    return f"the dialnorm of {tally.mix.name} varies from {min(tally.dialnorms)} to {max(tally.dialnorms)}"
