"""The presentations of a TrueHD or MLP stream as audio, and the rules that need it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.ffmpeg import RefusalError
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Column, Ints, Mask, ints, rows_of, starts_of
from mlpkit.core.audio import NO_DIALNORM, Decoder, Mix, Sound
from mlpkit.core.findings.rules import Hits, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.text import numbered
from mlpkit.truehd.audio import lossless
from mlpkit.truehd.audio.substreams import LAST_DECODED, Output, SubstreamDecoder, output_of, untrimmed
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import LEVELS, SPECIFICATION

RULES = RuleSet(SPECIFICATION)
UNDECODABLE = RULES.declare(
    "truehd.undecodable",
    Severity.ERROR,
    "3.3.7",
    """The decoder refuses an access unit whose checksums are right.

    Checked only with `--decode`. The coded audio was damaged before its checksums were made. Nothing can be
    played from there to the next major sync.
    """,
)
LOSSLESS_CHECK = RULES.declare(
    "truehd.lossless-check",
    Severity.ERROR,
    "3.3.8",
    """The decoded audio is not the audio that was encoded.

    Checked only with `--decode`. Each restart header holds a checksum, `lossless_check`, of the audio since
    the restart header before it. It is not checked at a join, where it covers audio that was cut away.
    """,
)
DIALNORM = RULES.declare(
    "truehd.dialnorm-loudness",
    Severity.INFO,
    "4.3",
    """A presentation's dialnorm is more than 2 LU from its loudness.

    Checked only with `--decode`. Dialnorm states the level of the dialogue, and the whole programme is
    measured. In a film the two often differ, and many discs state -31 so that players leave the level alone.
    """,
)
# Kept since the last major sync, to find a refused unit by decoding again. A legal stream has 128 at most.
MOST_UNITS_KEPT = 1024
Units = tuple[Bytes, Ints]


class _Substream:
    """Decodes up to one substream, and follows its `lossless_check`."""

    def __init__(self, configuration: Configuration, output: Output) -> None:
        self._configuration, self._output = configuration, output
        self._decoder: SubstreamDecoder | None = SubstreamDecoder(configuration, output)
        # Since the last restart header, if all was decoded: the XOR of each channel, and its column.
        self._open_run: tuple[Column, Ints] | None = None

    def decode(
        self, units: Units, is_major: Mask, earlier: list[Units]
    ) -> tuple[Column, Mask, dict[int, bool]]:
        """The audio, the units that are silent, and for each refused unit whether that is its own fault.

        Units are decoded together, which is quicker. A refusal does not say which it was, so then a new
        decoder is given the `earlier` ones since the last major sync, and these one by one.
        """
        try:
            if self._decoder:
                return self._decoder.decode(*units), np.zeros(len(is_major), bool), {}
        except RefusalError:
            self._decoder = SubstreamDecoder(self._configuration, self._output)
            with suppress(RefusalError):
                for each in earlier:
                    self._decoder.decode(*each)
        return self._decode_singly(units, is_major)

    def _decode_singly(self, units: Units, is_major: Mask) -> tuple[Column, Mask, dict[int, bool]]:
        data, starts = units
        shape = len(starts), self._configuration.samples_per_unit, len(self._output.channels)
        audio, is_silent, refused = np.zeros(shape, np.int32), np.ones(len(starts), bool), {}
        for index, unit in enumerate(np.split(data, starts[1:])):
            if not self._decoder and is_major[index]:
                self._decoder = SubstreamDecoder(self._configuration, self._output)
            if self._decoder:
                try:
                    audio[index], is_silent[index] = self._decoder.decode(unit, ints([0])), False
                except RefusalError as refusal:
                    self._decoder, refused[index] = None, refusal.is_fault
        return audio.reshape(-1, shape[-1]), is_silent, refused

    def failed_checks(self, batch: AccessUnits, rows: range, audio: Column, is_silent: Mask) -> Ints:
        """The rows whose restart header disagrees with the run of audio that ends there.

        The first run is the one that the rows before left open, and the last stays open in its turn.
        """
        restarts = rows_of(batch.headers.is_major[rows.start : rows.stop])
        is_open, count = self._open_run is not None, audio.shape[1]
        open_sum, open_columns = self._open_run or (np.zeros(count, np.int32), np.arange(count))
        # Halving the samples of each unit first is much quicker than NumPy's reduction along a long axis.
        by_unit = audio.reshape(len(rows), -1)
        while by_unit.shape[1] % (2 * count) == 0:
            by_unit = np.bitwise_xor(*np.split(by_unit, 2, axis=1))
        unit_sums = np.bitwise_xor.reduce(by_unit.reshape(len(rows), -1, count), axis=1)
        firsts = np.append(0, restarts + 1)
        sums = np.bitwise_xor.reduceat(np.vstack([open_sum, unit_sums]), firsts)
        is_whole = ~np.logical_or.reduceat(np.append(not is_open, is_silent), firsts)
        restarts += rows.start
        columns = np.vstack([open_columns, lossless.matrix_columns(batch.headers, self._output, restarts)])
        self._open_run = (sums[-1], columns[-1]) if is_whole[-1] else None
        stored = lossless.stored_checks(batch.headers, self._output.substream, restarts)
        differs = lossless.checks_of(sums[:-1], columns[:-1]) != stored
        is_join = batch.clocks.join[restarts] | batch.clocks.jumps[restarts]
        return ints(restarts[differs & is_whole[:-1] & ~is_join])


class TrueHdDecoder(Decoder[AccessUnits]):
    kind, rules, dialnorm_rule = AccessUnits, RULES, DIALNORM

    def changes(self, batch: AccessUnits) -> Ints:
        """A change of levels alone must not restart the decoder, or a lossless check would be skipped."""
        before, after = batch.configuration_before, batch.configuration_at
        return ints([row for row in batch.change_rows.tolist() if _form(before(row)) != _form(after(row))])

    def start(self, batch: AccessUnits, row: int) -> tuple[Mix, ...]:
        configuration = self._configuration = batch.configuration_at(row)
        self._substreams: dict[Output, _Substream] = {}
        self._sources: dict[Mix, Output] = {}
        self._since_major_sync: list[Units] = []
        counts, rate = lossless.channel_counts(batch.headers, row), configuration.sample_rate
        for each in configuration.presentations:
            if rate and (output := output_of(each, configuration, counts)):
                dialnorms = range(0) if each.dialnorm is None else LEVELS[each.name][0].values
                channels = speakers.in_wav_order(output.channels)
                mix = Mix(channels, rate, Fraction(rate), presentation=each.name, dialnorms=dialnorms)
                self._sources[mix] = output
            elif max(each.substreams, default=0) > LAST_DECODED:
                atmos = f"the {each.name} presentation (Atmos) cannot be decoded"
                self.limits[f"{atmos}; the 8-channel one is the largest that can"] = None
            elif each.substreams:
                self.limits[f"the {each.name} presentation is in a form that FFmpeg cannot decode"] = None
        return tuple(sorted(self._sources, key=lambda mix: len(mix.channels))[::-1])

    def decode(self, batch: AccessUnits, rows: range, mixes: Sequence[Mix]) -> Iterator[Sound]:
        span = slice(rows.start, rows.stop)
        units, is_major = _packet(batch, rows), batch.headers.is_major[span]
        refused: dict[int, bool] = {}
        failed: dict[int, list[int]] = {}
        for output in dict.fromkeys(self._sources[mix] for mix in mixes):
            if output not in self._substreams:
                self._substreams[output] = _Substream(self._configuration, output)
            substream = self._substreams[output]
            audio, is_silent, refusals = substream.decode(units, is_major, self._since_major_sync)
            refused |= refusals
            for row in substream.failed_checks(batch, rows, audio, is_silent) if self.checks else NO_INTS:
                failed.setdefault(int(row), []).append(output.substream)
            samples = _trimmed(audio, batch.samples[span], batch.samples_per_unit[rows.start])
            for mix in mixes:
                if self._sources[mix] == output:
                    yield Sound(mix, samples, batch.column(partial(_dialnorm, mix))[span], is_silent)
        self._keep(units, is_major)
        self._report(rows, refused, failed)

    def _keep(self, units: Units, is_major: Mask) -> None:
        data, starts = units
        for last in rows_of(is_major)[-1:]:
            self._since_major_sync, units = [], (data[starts[last] :], starts[last:] - starts[last])
        self._since_major_sync.append(units)
        if sum(len(starts) for _, starts in self._since_major_sync) > MOST_UNITS_KEPT:
            self._since_major_sync = []

    def _report(self, rows: range, refused: dict[int, bool], failed: dict[int, list[int]]) -> None:
        if not all(refused.values()):
            self.limits["some access units use a feature that FFmpeg cannot decode"] = None
        faulty = ints(sorted(rows[index] for index, is_fault in refused.items() if is_fault))
        self.report(UNDECODABLE, Hits(faulty, lambda _: "the decoder refuses this access unit"))
        failures = sorted(failed.items())

        def message(hit: int) -> str:
            numbers = sorted(failures[hit][1])
            names = numbered("substream", numbers)
            return f"the audio since the previous major sync fails the lossless check of {names}"

        self.report(LOSSLESS_CHECK, Hits(ints([row for row, _ in failures]), message))


def _form(configuration: Configuration) -> tuple[object, ...]:
    layouts = [(each.name, each.channels, each.substreams) for each in configuration.presentations]
    return configuration.is_fba, configuration.sample_rate, configuration.substreams, layouts


def _dialnorm(mix: Mix, configuration: Configuration) -> int:
    levels = {each.name: each.dialnorm for each in configuration.presentations}
    return levels.get(str(mix.presentation)) or NO_DIALNORM


def _packet(batch: AccessUnits, rows: range) -> Units:
    span = slice(rows.start, rows.stop)
    start, size = batch.start[span], batch.size[span]
    data, starts = kernels.join_ranges(batch.data, start, start + size), starts_of(size)
    untrimmed(data, starts, batch.headers, rows, batch.terminated[span])
    return data, starts


def _trimmed(audio: Column, samples: Ints, samples_per_unit: int) -> Column:
    """Without the silence that fills up the last unit of a programme."""
    if samples.sum() == len(audio):
        return audio
    return audio[(np.arange(samples_per_unit) < samples[:, None]).ravel()]
