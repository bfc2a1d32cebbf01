"""The part of `verify` that needs audio."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from mlpkit.audio.listening import Listener, Listeners, Tally
from mlpkit.core.audio import Heard
from mlpkit.core.findings.collecting import Collector, Placer
from mlpkit.core.findings.file_rules import SILENT
from mlpkit.core.findings.rules import Finding, Rule
from mlpkit.core.format import Format
from mlpkit.core.stream.batches import Batch, Trace
from mlpkit.core.typed.period import Period

# In LU, between a loudness rounded to tenths and the dialnorm.
DIALNORM_TOLERANCE = 2
# In dBTP. Dither at 16 bits stays below it.
SILENCE_PEAK = -80


class AudioChecks:
    """For one source."""

    def __init__(self, found: Collector, period: Period | None, threads: int | None) -> None:
        self._found = found
        self._listeners = Listeners(checks=True, period=period, threads=threads)
        # By stream: a finding at its first frame, still without a rule or a message.
        self._openings: dict[int, Finding] = {}
        self.heard: tuple[Heard, ...] = ()
        # What could not be checked, in words.
        self.unchecked: tuple[str, ...] = ()
        # For each format, the rules that were applied to it.
        self.applied: dict[Format, list[Rule]] = {}

    def add(
        self, format: Format, batch: Batch, placer: Placer, opening: Callable[[Rule], Finding]
    ) -> list[Trace]:
        """Gives the loudness over the batch, for the report. `opening` gives a finding at its first frame."""
        if not (listener := self._listeners.of(format, batch)):
            return []
        self.applied[format] = listener.decoder.applied_rules()
        traces, index = listener.add(batch), batch.stream.index
        for rule, hits in listener.decoder.take_findings():
            self._found.add(rule, [hits], placer)
        if index not in self._openings and len(batch):
            self._openings[index] = opening(SILENT)
        return traces

    def finish(self) -> None:
        self.heard = self._listeners.heard()
        unchecked = [*self._listeners.limits()]
        for index, listener in self._listeners.by_stream.items():
            unchecked += [f"stream {index}: {each}" for each in self._check_dialnorms(index, listener)]
            self._check_silence(index, listener.tallies)
        self.unchecked = tuple(unchecked)

    def _check_silence(self, index: int, tallies: list[Tally]) -> None:
        names = dict.fromkeys(each.mix.name for each in tallies)
        sounding = {
            each.mix.name
            for each in tallies
            if (peak := each.meter.true_peak) is not None and peak > SILENCE_PEAK
        }
        silent = [name for name in names if name not in sounding]
        for name in ["the stream"] if silent and not sounding else silent:
            self._found.add_one(
                SILENT, replace(self._openings[index], message=f"{name} is silent throughout")
            )

    def _check_dialnorms(self, index: int, listener: Listener) -> Iterator[str]:
        """Gives what it could not check."""
        rule = listener.decoder.dialnorm_rule
        if not rule or not self._found.heeds(rule):
            return
        for tally in listener.tallies:
            if len(tally.dialnorms) > 1:
                yield f"the dialnorm of {tally.mix.name} changes, so it was not compared with the loudness"
            elif message := _disagreement(tally):
                self._found.add_one(
                    rule, replace(self._openings[index], message=message, programs=_programs(tally))
                )


def _programs(tally: Tally) -> tuple[int, ...] | None:
    return None if tally.mix.program is None else (tally.mix.program,)


def _disagreement(tally: Tally) -> str | None:
    loudness, dialnorm = tally.meter.integrated, tally.dialnorm
    if loudness is None or dialnorm is None or abs(round(loudness, 1) - dialnorm) <= DIALNORM_TOLERANCE:
        return None
    return f"{tally.mix.name} measures {loudness:.1f} LUFS, and its dialnorm is {dialnorm}"
