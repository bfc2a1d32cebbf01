"""What is known of a DTS stream."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mlpkit.carriers.ts.systems import System
from mlpkit.core.arrays import rows_of
from mlpkit.core.stream.events import EventLog
from mlpkit.core.stream.summary import Described, Summary
from mlpkit.core.stream.tracks import Track
from mlpkit.dts.info import AssetInfo, DtsInfo, SignallingInfo
from mlpkit.dts.rates import RATES, Rates, principal
from mlpkit.dts.read.described import described
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.units import HAS_LOSSLESS_SYNC, IMMERSIVE, PACKING
from mlpkit.dts.substreams import Configuration
from mlpkit.dts.values import asset_values, format_values, language_of, signalling_values

CHANGES_KEPT = 1000


class DtsSummary(Summary):
    def __init__(self, track: Track) -> None:
        super().__init__(track)
        self.largest_unit = self._bytes = 0
        self._in_packets = False
        self._peak_rate = 0.0
        self._buffer_peak: int | None = None
        self._changes = EventLog(CHANGES_KEPT)

    def add(self, units: AccessUnits) -> AccessUnits:
        self._in_packets = units.packets is not None
        if len(units):
            self._note_configurations(units)
            self._bytes += int(units.size.sum())
            self.largest_unit = max(self.largest_unit, int(units.size.max()))
            self._peak_rate = float(np.fmax.reduce(units.bit_rate, initial=self._peak_rate))
            if units.packets and not np.isnan(fill := np.fmax.reduce(units.packets.buffers.fill)):
                self._buffer_peak = max(self._buffer_peak or 0, int(fill))
        self.advance(units.duration)
        return units

    def _note_configurations(self, units: AccessUnits) -> None:
        for key in dict.fromkeys(units.key[np.append(0, units.changes)].tolist()):
            rates = self.history[RATES].setdefault(key, Rates(units.configurations[key]))
            if len(rows := rows_of(units.whole & (units.key == key))):
                rates.add(units.first_part[rows], units.headers.asset_bytes, units.parts.declared)
        self._changes.add(units, units.changes, units.describe_change)

    def described(self) -> Described:
        configurations = [each.configuration for each in self.history[RATES].values()]
        return described(configurations, self.track.declaration.configuration)

    def info(self) -> DtsInfo:
        configuration = principal(self.history).configuration
        signalling, common = self._signalling(), self.common()
        common["language"] = language_of(common["language"], signalling, configuration)
        is_modelled = self._in_packets and not (signalling and signalling.system == System.BLURAY)
        return DtsInfo(
            **common,
            **format_values(configuration),
            **signalling_values(signalling),
            average_bit_rate=round(8 * self._bytes / self.seconds) if self.seconds else 0,
            peak_bit_rate=round(self._peak_rate),
            packing=str(self.history[PACKING]),
            assets=tuple(self._assets(configuration)),
            change_count=self._changes.count,
            changes=tuple(self._changes.kept),
            buffer_peak=self._buffer_peak,
            buffer_size=configuration.buffer_model.size if is_modelled else None,
            immersive=self.history[IMMERSIVE],
        )

    def unchecked(self) -> Iterator[str]:
        signalling = self._signalling()
        is_modelled = self._in_packets and not (signalling and signalling.system == System.BLURAY)
        if is_modelled and self._buffer_peak is None:
            yield "the buffer model, which needs a PTS and at least two PCRs"
        is_lossless = any(
            each.configuration.buffer_model.is_lossless for each in self.history[RATES].values()
        )
        if is_lossless and not self.history[HAS_LOSSLESS_SYNC]:
            yield "the lossless data, in which no frame starts with its sync word"

    def _signalling(self) -> SignallingInfo | None:
        if self.track.pid is None:
            return None
        from mlpkit.carriers.ts.pes import signalling_of
        from mlpkit.dts.transport.signalling import summarise

        return summarise(entry) if (entry := signalling_of(self.track)) else None

    def _assets(self, configuration: Configuration) -> Iterator[AssetInfo]:
        for substream in configuration.substreams:
            for index, asset in enumerate(substream.assets):
                rate = principal(self.history).of(substream, index)
                steady = (
                    round(1000 * rate.typical) if rate and not (rate.varies or asset.is_lossless) else None
                )
                yield AssetInfo(**asset_values(substream, asset), bit_rate=steady)
