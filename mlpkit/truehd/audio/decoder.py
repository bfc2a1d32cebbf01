"""The presentations of a TrueHD or MLP stream as audio."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

import numpy as np

from mlpkit.audio import speakers
from mlpkit.core import kernels
from mlpkit.core.arrays import Ints, Mask, Words, ints, preceding, rows_of
from mlpkit.core.audio import NO_DIALNORM, Decoder, Job, Mix, Sound
from mlpkit.core.findings.rules import Hits, Rule
from mlpkit.core.kernels.truehd.decoder.units import SILENT, DecodedUnits
from mlpkit.core.metadata import statements
from mlpkit.core.metadata.statements import Statement
from mlpkit.core.text import counted
from mlpkit.truehd.audio.engines import Engine, engine_for, obstacle_to, require_engine
from mlpkit.truehd.audio.faults import DIALNORM, LIMIT_RULES, RULES, Faults, LosslessChecks
from mlpkit.truehd.audio.outputs import Output, channels_of, has_two_rates, outputs_of, substream_count
from mlpkit.truehd.configuration import Configuration, nominal_channels
from mlpkit.truehd.info import OBJECT_PREFIX, Presentation
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.segments import terminators
from mlpkit.truehd.syntax import FBA, LEVELS, RATES

# What is decoded unless another presentation is asked for, because most players take no more in a WAV file.
LARGEST_USUAL = "8ch"


class TrueHdDecoder(Decoder[AccessUnits]):
    kind, rules, dialnorm_rule = AccessUnits, RULES, DIALNORM
    check_delay = FBA.max_sync_interval * max(row.samples / row.value for row in RATES)

    def __init__(self, checks: bool) -> None:
        require_engine()
        super().__init__(checks)
        # By substream: the channels of its latest restart header.
        self._channel_counts = np.zeros(FBA.max_substreams, np.int64)
        self._lossless = LosslessChecks()
        self._faults: Faults | None = None
        if checks:
            self.limits[
                "no lossless check covers the audio after the last major sync, or just before a join"
            ] = None
        if checks and not kernels.has_extension():
            self.limits["the limits of the coded audio are checked only with mlpkit's C extension"] = None

    def applied_rules(self) -> list[Rule]:
        return [rule for rule in RULES.rules if kernels.has_extension() or rule not in LIMIT_RULES.values()]

    def changes(self, batch: AccessUnits) -> Ints:
        """A change of levels alone must not restart the decoder, or a lossless check would be skipped."""
        before, after, restarts = batch.configuration_before, batch.configuration_at, batch.restarts
        rows = [row for row in batch.change_rows.tolist() if _form(before(row)) != _form(after(row))]
        for substream, earlier in enumerate(self._channel_counts.tolist()):
            own = rows_of((restarts.substream == substream) & batch.entry[restarts.row])
            counts = restarts.channel_count[own]
            rows += restarts.row[own][counts != preceding(counts, earlier)].tolist()
            self._channel_counts[substream] = np.append(earlier, counts)[-1]
        return ints(rows)

    def start(self, batch: AccessUnits, row: int) -> tuple[Mix, ...]:
        configuration = self._configuration = batch.configuration_at(row)
        outputs = outputs_of(configuration, batch.restarts, row)
        self._outputs = {
            index: each for index, each in outputs.items() if not obstacle_to(configuration, each)
        }
        self._engine: Engine | None = None
        # For each mix, its substream, and its columns among those of that substream's audio.
        self._sources: dict[Mix, tuple[int, list[int]]] = {}
        for each in configuration.presentations:
            if each.substreams and (
                reason := _obstacle(each, configuration, outputs.get(each.substreams[-1]))
            ):
                self.limits[f"the {each.name} presentation {reason}"] = None
            elif each.substreams:
                self._add_mix(each, outputs[each.substreams[-1]])
        self._lossless.forget()
        if self.checks:
            for substream in sorted(set(range(configuration.substreams)) - set(outputs)) if outputs else ():
                self.limits[
                    f"no presentation ends in substream {substream}, so its lossless check was not made"
                ] = None
        return tuple(sorted(self._sources, key=_preference)[::-1])

    def _add_mix(self, presentation: Presentation, output: Output) -> None:
        own, rate = channels_of(presentation, output.channel_count), self._configuration.sample_rate
        channels = speakers.in_wav_order(own)
        dialnorms = range(0) if presentation.dialnorm is None else LEVELS[presentation.name][0].values
        objects = sum(name.startswith(OBJECT_PREFIX) for name in channels)
        mix = Mix(channels, rate, Fraction(rate), None, presentation.name, dialnorms, objects)
        self._sources[mix] = output.sources[-1], [output.columns[own.index(name)] for name in channels]

    def job(self, batch: AccessUnits, rows: range, mixes: Sequence[Mix]) -> Job:
        follows_on = self._engine is not None and not batch.headers.is_major[rows.start]
        if not (self._engine and follows_on):
            wanted = self._outputs if self.checks else {self._sources[mix][0] for mix in mixes}
            outputs = {index: self._outputs[index] for index in wanted}
            self._engine = engine_for(self._configuration, outputs, reads_all=self.checks)
        decode = self._engine.decoding(batch.headers, rows, batch.terminated[rows.start : rows.stop])
        # FFmpeg's threads would each keep much memory, and spend most of their time waiting for Python.
        return Job(
            lambda: self._sounds(batch, rows, mixes, decode()), follows_on or not kernels.has_extension()
        )

    def _sounds(
        self, batch: AccessUnits, rows: range, mixes: Sequence[Mix], found: DecodedUnits
    ) -> Iterator[Sound]:
        failed = self._lossless.failures(batch, rows, found)
        if self.checks:
            self._faults = self._faults or Faults(batch)
            self._faults.add(rows, found, failed)
        lengths = _lengths(batch, rows)
        for mix in mixes:
            substream, columns = self._sources[mix]
            audio = _trimmed(found.audio[substream], lengths[substream])
            samples = audio if columns == sorted(columns) else audio.take(columns, axis=1)
            dialnorms = batch.column(partial(_dialnorm, mix.presentation))[rows.start : rows.stop]
            yield Sound(mix, samples, dialnorms, found.checks[substream] == SILENT, failed[substream])

    def clock_jumps(self, batch: AccessUnits) -> Mask:
        return batch.clocks.join & ~batch.clocks.after_end & ~batch.clocks.output_runs_on

    def statements(self, batch: AccessUnits, presentation: str | None) -> Iterator[Statement]:
        levels = batch.column(lambda each: _dialnorm(presentation or _usual(each), each))
        for row in rows_of(levels != preceding(levels, NO_DIALNORM)).tolist():
            yield Statement(row, None, statements.DIALNORM, int(levels[row]) or None)

    def take_findings(self) -> list[tuple[Rule, Hits]]:
        if faults := self._faults:
            self._faults = None
            for rule, hits in faults.findings():
                self.report(rule, hits)
        return super().take_findings()


def _obstacle(presentation: Presentation, configuration: Configuration, output: Output | None) -> str | None:
    """Why it cannot be decoded, in words that follow its name."""
    if has_two_rates(configuration):
        return "has channels at two sample rates, which cannot be decoded"
    if not output:
        has_substream = presentation.substreams[-1] < substream_count(configuration)
        lack = (
            "its substream"
            if not has_substream
            else "channels"
            if configuration.sample_rate
            else "a sample rate"
        )
        return f"lacks {lack}, and cannot be decoded"
    if not channels_of(presentation, output.channel_count):
        stated, coded = counted(len(presentation.channels), "channel"), output.channel_count
        return f"is said to have {stated} and has {coded}, so it is not decoded"
    return obstacle_to(configuration, output)


def _preference(mix: Mix) -> tuple[bool, int]:
    return _rank(str(mix.presentation), mix.channels)


def _rank(presentation: str, channels: Sequence[str]) -> tuple[bool, int]:
    return nominal_channels(presentation) <= nominal_channels(LARGEST_USUAL), len(channels)


def _form(configuration: Configuration) -> tuple[object, ...]:
    layouts = [(each.name, each.channels, each.substreams) for each in configuration.presentations]
    rates = configuration.sample_rate, has_two_rates(configuration)
    return configuration.is_fba, rates, configuration.substreams, layouts


def _usual(configuration: Configuration) -> str | None:
    ranks = {
        each.name: _rank(each.name, each.channels) for each in configuration.presentations if each.substreams
    }
    return max(reversed(ranks), key=ranks.__getitem__, default=None)


def _dialnorm(presentation: str | None, configuration: Configuration) -> int:
    levels = {each.name: each.dialnorm for each in configuration.presentations}
    return levels.get(str(presentation)) or NO_DIALNORM


def _lengths(batch: AccessUnits, rows: range) -> Ints:
    """The samples of each substream in each unit. A terminator trims only its own substream."""
    lengths = np.tile(batch.samples_per_unit[rows.start : rows.stop], (len(batch.headers.present), 1))
    if len(ended := rows_of(batch.trimmed[rows.start : rows.stop])):
        lengths[:, ended] -= np.maximum(
            terminators(batch.headers, rows.start + ended, batch.samples_per_unit), 0
        )
    return lengths


def _trimmed(audio: Words, lengths: Ints) -> Words:
    """Without the silence that fills up the last unit of a programme."""
    if lengths.sum() == len(audio):
        return audio
    return audio[(np.arange(len(audio) // len(lengths)) < lengths[:, None]).ravel()]
