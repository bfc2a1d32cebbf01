"""The dialnorms that `edit` takes from the loudness."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from mlpkit.audio.listening import UNRENDERED, Listener, Tally
from mlpkit.audio.passages import decoder_for
from mlpkit.core.audio import mix_name
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Format
from mlpkit.core.jobs import EditJob, Part
from mlpkit.core.typed.period import Period


def measured_dialnorms(
    format: Format, job: EditJob, program: int | None, presentation: str | None, period: Period | None
) -> dict[Part, int]:
    """The loudness of each program or presentation, or of the one named."""
    listener = None
    for batch in job.input.read():
        listener = listener or Listener(decoder_for(format, batch), period)
        listener.add(batch)
    assert listener
    if listener.misplacement:
        raise UsageError(listener.misplacement)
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
    chosen: dict[Part, int] = {}
    for note in *_choose_dialnorms(tallies, chosen), *listener.mismatches.notes():
        job.note(note)
    for limit in limits:
        job.note(f"not measured, and left as it is: {limit}")
    return chosen


def _choose_dialnorms(tallies: list[Tally], chosen: dict[Part, int]) -> Iterator[str]:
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
