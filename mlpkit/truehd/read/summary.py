"""What is known of a TrueHD or MLP stream."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from mlpkit.core.arrays import distinct, rows_of
from mlpkit.core.stream.events import EventLog
from mlpkit.core.stream.summary import Described, Summary
from mlpkit.core.stream.tracks import Track
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.described import described
from mlpkit.truehd.encoder_name import BITS_KEPT, encoder_name
from mlpkit.truehd.info import Presentation, TrueHdInfo
from mlpkit.truehd.read.companion import Ac3Summary
from mlpkit.truehd.read.frames import IS_SWAPPED, TIMESTAMP_HEADER, AccessUnits
from mlpkit.truehd.values import truehd_values

if TYPE_CHECKING:
    from mlpkit.truehd.objects.speaker_layout import StillObjects

EVENTS_KEPT = 10_000
CONFIGURATIONS_KEPT = 64


class TrueHdSummary(Summary):
    def __init__(self, track: Track) -> None:
        super().__init__(track)
        self.companion: Ac3Summary | None = None
        self._richest: Configuration | None = None
        self._configurations: dict[Configuration, None] = {}
        self._presentations: tuple[Presentation, ...] = ()
        self._samples = self._bytes = self._fifo_peak = self._peak_data_rate = 0
        self._declared_peak = self._measured_peak = 0.0
        self._joins, self._changes = EventLog(EVENTS_KEPT), EventLog(EVENTS_KEPT)
        self._serial_bits = np.zeros(0, bool)
        self._objects: StillObjects | None = None

    def add(self, units: AccessUnits) -> AccessUnits:
        if len(units):
            if not units.first and (stamp := self.history[TIMESTAMP_HEADER]):
                self.timecode = stamp.start(int(units.sample_rate[0]))
            self._joins.add(units, rows_of(units.clocks.join), units.describe_join)
            self._changes.add(units, units.change_rows, units.describe_change)
            self._note_richest(units)
            self._note_totals(units)
            self._follow_objects(units)
            self.advance(units.duration)
        return units

    @property
    def unit_size(self) -> int:
        """The average so far, or 0."""
        return self._bytes // max(self.frames, 1)

    def _note_richest(self, units: AccessUnits) -> None:
        rows = units.announcement_rows
        kinds = units.kinds_at(rows)
        for row in sorted(int(rows[np.argmax(kinds == kind)]) for kind in distinct(kinds)):
            configuration = units.configuration_at(row)
            if len(self._configurations) < CONFIGURATIONS_KEPT:
                self._configurations[configuration] = None
            if not self._richest or configuration.channel_count > self._richest.channel_count:
                self._richest, self._presentations = configuration, units.presentations_at(row)

    def _follow_objects(self, units: AccessUnits) -> None:
        if not self._objects and any(each.atmos for each in units.intervals.configurations):
            # Imported here, so that only Atmos loads the grammars of the objects.
            from mlpkit.truehd.objects.speaker_layout import StillObjects

            self._objects = StillObjects()
        if self._objects and self._objects.may_be_layout:
            self._objects.add(units)

    def _speaker_layout(self) -> str | None:
        """Objects that stand still at the start may move later, so they count only once all has been read."""
        if not (self._objects and self._richest and self._richest.ch16):
            return None
        from mlpkit.truehd.objects.speaker_layout import speaker_layout

        return speaker_layout(
            self._presentations[-1].channels, self._objects.places if self.has_ended else set()
        )

    def _note_totals(self, units: AccessUnits) -> None:
        self._samples += int(units.samples.sum())
        self._bytes += int(units.size.sum())
        self._fifo_peak = max(self._fifo_peak, int(units.clocks.fill.max()))
        self._measured_peak = max(self._measured_peak, float(units.clocks.bit_rate.max()))
        self._declared_peak = max(self._declared_peak, float(units.declared_bit_rates.max()))
        self._peak_data_rate = max(self._peak_data_rate, int(units.intervals.peak_data_rate.max()))
        if (wanted := BITS_KEPT - len(self._serial_bits)) > 0:
            self._serial_bits = np.concatenate([self._serial_bits, units.headers.serial_bit[0, :wanted]])

    def described(self) -> Described:
        return described(self._configurations, self.track.declaration.configuration, self._peak_data_rate)

    def info(self) -> TrueHdInfo:
        configuration, stamp = self._richest, self.history[TIMESTAMP_HEADER]
        assert configuration, "a stream exists only once it has a unit"
        return TrueHdInfo(
            **self.common(),
            **truehd_values(configuration, self._presentations),
            samples=self._samples,
            timecode=str(stamp.timecode) if stamp and stamp.timecode else None,
            timecode_rate=str(stamp.rate) if stamp and stamp.rate else None,
            timecode_samples=stamp.samples if stamp else None,
            average_bit_rate=round(8 * self._bytes / self.seconds) if self.seconds else 0,
            declared_peak_bit_rate=round(self._declared_peak),
            measured_peak_bit_rate=round(self._measured_peak),
            fifo_peak=self._fifo_peak,
            dmlp=configuration.dmlp(self._peak_data_rate).hex() if configuration.is_fba else None,
            encoder=encoder_name(self._serial_bits),
            byte_swapped=self.history[IS_SWAPPED],
            join_count=self._joins.count,
            joins=tuple(self._joins.kept),
            change_count=self._changes.count,
            changes=tuple(self._changes.kept),
            speaker_layout=self._speaker_layout(),
        )
