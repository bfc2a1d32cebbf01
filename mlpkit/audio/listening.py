"""Decodes every mix of a stream and measures it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from mlpkit.audio.meter import Meter
from mlpkit.audio.passages import Mismatches, Passage, Passages, decoder_for
from mlpkit.core.arrays import Floats
from mlpkit.core.audio import NO_DIALNORM, Decoder, Heard, Measurement, Mix, Sound
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.format import Format
from mlpkit.core.stream.batches import Batch, Trace
from mlpkit.core.stream.charts import LOUDNESS_CHART
from mlpkit.core.text import counted
from mlpkit.core.typed.period import Landmarks, Period

# Each has a meter of its own. A real stream has eight at most, unless its format changes.
MOST_MIXES = 64
UNRENDERED = "with each object as a front channel, not as a renderer would play it"


@dataclass
class Tally:
    """All that is known of one mix."""

    mix: Mix
    meter: Meter
    has_decoded: bool = False
    # How many frames have each value.
    dialnorms: Counter[int] = field(default_factory=Counter)

    @property
    def dialnorm(self) -> int | None:
        return max(sorted(self.dialnorms), key=self.dialnorms.__getitem__, default=None)

    def measurement(self, stream: int) -> Measurement:
        mix, meter = self.mix, self.meter
        figures = meter.integrated, meter.range, meter.true_peak
        return Measurement(
            stream, mix.program, mix.presentation, mix.channels, *figures, self.dialnorm, meter.bits
        )


class Listener:
    """For one stream. A mix whose channels or rate change is measured separately in each of its forms."""

    def __init__(
        self, decoder: Decoder[Any], period: Period | None = None, threads: int | None = None
    ) -> None:
        self.decoder, self._passages = decoder, Passages(decoder, threads=threads)
        self._tallies: dict[Mix, Tally] = {}
        self._running: list[Meter] = []
        self._unfit = self._refused = 0
        self.mismatches = Mismatches()
        self._period = period
        self._ends: tuple[float, float] | None = None
        self._landmarks = Landmarks(period) if period else None

    def add(self, batch: Batch) -> list[Trace]:
        """Gives each mix's loudness over the batch, for the report."""
        lines: defaultdict[tuple[str, bool], Floats] = defaultdict(lambda: np.full(len(batch), np.nan))
        for passage in self._passages.of(batch):
            self._count_losses(passage)
            self.mismatches.add(passage)
            if not (passage := self._measured_part(passage)).rows:
                continue
            self._keep_time(passage)
            for sound in passage.sounds:
                levels = self._tally(sound).meter.add(sound.samples)
                label = sound.mix.presentation or sound.mix.name.removeprefix("the ")
                count = len(passage.rows)
                lines[label, False][passage.span] = np.array(levels)[np.arange(count) * len(levels) // count]
                dialnorms = np.where(sound.dialnorm == NO_DIALNORM, np.nan, sound.dialnorm)
                lines[f"dialnorm of {label}", True][passage.span] = dialnorms
            self._running = [self._tallies[sound.mix].meter for sound in passage.sounds] or self._running
        if self._landmarks and self._ends and len(batch):
            self._landmarks.add(batch, self._ends)
        return [
            Trace(LOUDNESS_CHART, "LUFS", label, values, is_limit)
            for (label, is_limit), values in lines.items()
        ]

    def _measured_part(self, passage: Passage) -> Passage:
        """A frame counts if its middle is in the period."""
        if not self._period:
            return passage
        batch, span = passage.batch, passage.span
        self._ends = self._ends or self._period.positions_in(batch.stream)
        first, stop = np.searchsorted(batch.position[span] + batch.duration[span] / 2, self._ends).tolist()
        edges = np.append(0, np.cumsum(batch.duration[span])) / (passage.seconds or 1)

        def cut(sound: Sound) -> Sound:
            samples = slice(*(round(edges[row] * len(sound.samples)) for row in (first, stop)))
            frames = slice(first, stop)
            return sound._replace(
                samples=sound.samples[samples],
                dialnorm=sound.dialnorm[frames],
                undecoded=sound.undecoded[frames],
            )

        return replace(passage, rows=passage.rows[first:stop], sounds=tuple(map(cut, passage.sounds)))

    def _count_losses(self, passage: Passage) -> None:
        self._unfit += len(passage.rows) * (not passage.is_fit)
        self._refused += max((int(sound.undecoded.sum()) for sound in passage.sounds), default=0)

    def _keep_time(self, passage: Passage) -> None:
        """The audio on either side of a silence must not be measured as if it ran on."""
        if silence := passage.missing + passage.seconds * (not passage.sounds):
            for meter in self._running:
                meter.add_silence(silence)

    def _tally(self, sound: Sound) -> Tally:
        if sound.mix not in self._tallies:
            if len(self._tallies) == MOST_MIXES:
                raise ReadError(
                    f"changes its format too often to be measured: it has over {MOST_MIXES} mixes"
                )
            self._tallies[sound.mix] = Tally(sound.mix, Meter(sound.mix.channels, sound.mix.coded_rate))
        tally = self._tallies[sound.mix]
        tally.has_decoded |= not sound.undecoded.all()
        counts = np.bincount(-sound.dialnorm[sound.dialnorm != NO_DIALNORM])
        tally.dialnorms.update({-level: count for level, count in enumerate(counts.tolist()) if count})
        return tally

    @property
    def tallies(self) -> list[Tally]:
        def order(tally: Tally) -> tuple[int, int, str]:
            return tally.mix.program or 0, len(tally.mix.presentation or ""), tally.mix.presentation or ""

        return sorted((each for each in self._tallies.values() if each.has_decoded), key=order)

    @property
    def misplacement(self) -> str | None:
        """Why what was measured is not the period that was asked for."""
        doubt = self._landmarks.doubt if self._landmarks else None
        return doubt and f"the stream has {doubt}"

    def limits(self) -> Iterator[str]:
        """What was not decoded, in words."""
        if self._unfit:
            frames = counted(self._unfit, "frame")
            yield f"{frames} could not be decoded, being damaged or before a point where a decoder can start"
        if self._refused:
            yield f"the decoder gave no audio for {counted(self._refused, 'frame')}"
        if self._period and not self._tallies and not self._unfit:
            yield f"its loudness, since it has no audio {self._period}"
        if self.misplacement:
            yield f"its loudness {self._period}, as another part was measured: {self.misplacement}"
        yield from self.decoder.limits


class Listeners:
    """One for each stream of a source that can be decoded."""

    def __init__(self, checks: bool, period: Period | None = None, threads: int | None = None) -> None:
        self._checks, self._period, self._threads = checks, period, threads
        self.by_stream: dict[int, Listener] = {}
        self._passed_over: dict[int, str] = {}

    def of(self, format: Format, batch: Batch) -> Listener | None:
        index = batch.stream.index
        if index not in self.by_stream and index not in self._passed_over:
            try:
                self.by_stream[index] = Listener(
                    decoder_for(format, batch, self._checks), self._period, self._threads
                )
            except UsageError as error:
                self._passed_over[index] = str(error)
        return self.by_stream.get(index)

    def heard(self) -> tuple[Heard, ...]:
        return tuple(
            Heard(tally.measurement(index), tuple(tally.dialnorms), tally.mix.dialnorms)
            for index, listener in sorted(self.by_stream.items())
            for tally in listener.tallies
        )

    def limits(self) -> Iterator[str]:
        for index, listener in sorted(self.by_stream.items()):
            yield from (f"stream {index}: {limit}" for limit in listener.limits())
            unrendered = dict.fromkeys(each.mix.name for each in listener.tallies if each.mix.objects)
            yield from (f"stream {index}: {name} was measured {UNRENDERED}" for name in unrendered)
        yield from self._passed_over.values()
