"""`loudness`, and the dialnorms that `edit` takes from it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mlpkit.api.scanning import Scan
from mlpkit.audio.listening import UNRENDERED, Listener, Listeners, Tally
from mlpkit.audio.passages import decoder_for
from mlpkit.core.arguments import public
from mlpkit.core.audio import Measurement, mix_name
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.format import Format
from mlpkit.core.jobs import EditJob
from mlpkit.core.results import SCHEMA, to_json
from mlpkit.files.lists import SourceLike, name_of
from mlpkit.files.opening import opened
from mlpkit.files.source import Progress


@dataclass(frozen=True)
class Loudness:
    """A measurement for each program, presentation or DTS stream. `notes` say what was left out."""

    path: str
    measurements: tuple[Measurement, ...]
    notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        fields: dict[str, Any] = to_json(self)
        return {"schema": SCHEMA} | fields


@public
def loudness(source: SourceLike, *, stream: int | None = None, progress: Progress | None = None) -> Loudness:
    """Measures every stream, or one, by ITU-R BS.1770. That is the whole programme, not just its dialogue."""
    listeners = Listeners(checks=False)
    with opened(source) as file:
        scan = Scan(file, progress=progress)
        for batch in scan.batches() if stream is None else scan.of_stream(stream):
            if listener := listeners.of(scan.format_of(batch.stream), batch):
                listener.add(batch)
    measurements, notes = listeners.measurements(), tuple(listeners.limits())
    if not measurements:
        raise ReadError("; ".join(["there is no audio that can be measured", *notes]))
    for index, listener in listeners.by_stream.items():
        notes += tuple(
            f"stream {index}: {_varying(each)}" for each in listener.tallies if len(each.dialnorms) > 1
        )
    return Loudness(name_of(source), measurements, notes)


def _varying(tally: Tally) -> str:
    return f"the dialnorm of {tally.mix.name} varies from {min(tally.dialnorms)} to {max(tally.dialnorms)}"


def measure_dialnorms(format: Format, job: EditJob, program: int | None, presentation: str | None) -> None:
    """Fills `job.dialnorms` with the loudness of each program or presentation, or of the one named."""
    listener = None
    for batch in job.input.read():
        listener = listener or Listener(decoder_for(format, batch))
        listener.add(batch)
    assert listener
    limits = list(listener.limits())
    tallies = [
        each
        for each in listener.tallies
        if program in (None, each.mix.program) and presentation in (None, each.mix.presentation)
    ]
    if not tallies:
        raise UsageError("; ".join([f"{mix_name(program, presentation)} has no audio to measure", *limits]))
    if not any(each.dialnorms for each in tallies):
        raise UsageError("the stream carries no dialnorm to set")
    if max(Counter(each.mix.name for each in tallies).values()) > 1:
        raise UsageError(
            "the format of the audio changes, so no one dialnorm fits it; `mlpkit extract` cuts it"
        )
    job.dialnorms = {}
    for note in _choose_dialnorms(tallies, job.dialnorms):
        job.note(note)
    for limit in limits:
        job.note(f"not measured, and left as it is: {limit}")


def _choose_dialnorms(tallies: list[Tally], chosen: dict[int | str, int]) -> Iterator[str]:
    """Gives a note on each."""
    for tally in tallies:
        mix, level = tally.mix, tally.meter.integrated
        if not tally.dialnorms:
            yield f"{mix.name} carries no dialnorm"
        elif level is None:
            yield f"{mix.name} is silent or too short to measure, so its dialnorm is left as it is"
        else:
            dialnorm = min(max(round(level), mix.dialnorms[0]), mix.dialnorms[-1])
            chosen[mix.presentation or mix.program or 0] = dialnorm
            limit = ", the nearest that it can hold" if dialnorm != round(level) else ""
            how = f" {UNRENDERED}" if mix.objects else ""
            yield f"{mix.name} measures {level:.1f} LUFS{how}, and its dialnorm is now {dialnorm}{limit}"
