"""The bit rates of a configuration's assets, as measured over a stream."""

from __future__ import annotations

from dataclasses import dataclass

from mlpkit.core.arrays import Ints
from mlpkit.core.stream.history import Carried, History
from mlpkit.dts.substreams import Configuration, Substream
from mlpkit.dts.syntax import CORE_SLOT

# In kbit/s. The specification does not say how a rate is rounded.
TOLERANCE = 1


@dataclass(frozen=True)
class Rate:
    """Bytes in a frame. A substream's only asset is given all of it; `bare` is the least by Annex A."""

    least: int
    most: int
    bare: int
    duration: float

    def kbps(self, size: float) -> float:
        return 8 * size / self.duration / 1000 if self.duration else 0.0

    @property
    def varies(self) -> bool:
        return self.kbps(self.most - self.least) > TOLERANCE

    @property
    def typical(self) -> float:
        return self.kbps((self.least + self.most) / 2)

    def allows(self, kbps: float) -> bool:
        return self.kbps(self.bare) - TOLERANCE <= kbps <= self.kbps(self.most) + TOLERANCE

    def __str__(self) -> str:
        low, high = (f"{self.kbps(size):.0f}" for size in (self.least, self.most))
        return f"{low} to {high} kbit/s" if self.varies else f"{self.typical:.0f} kbit/s"


class Rates:
    """Of one configuration."""

    def __init__(self, configuration: Configuration) -> None:
        self.configuration = configuration
        self._rates: dict[tuple[int, int], Rate] = {}

    def of(self, substream: Substream, asset: int) -> Rate | None:
        return self._rates.get((substream.slot, asset))

    def add(self, first_parts: Ints, asset_bytes: list[Ints], declared: Ints) -> None:
        """Takes whole units of this configuration, by their first rows in the two kinds of size."""
        for index, substream in enumerate(self.configuration.substreams):
            parts = first_parts + index
            for asset in range(len(substream.assets)):
                bare = asset_bytes[asset][parts]
                sizes = bare if len(substream.assets) > 1 else declared[parts]
                least, most, barest = int(sizes.min()), int(sizes.max()), int(bare.min())
                # Annex A takes each size as stored, which is one short. An asset has two sizes.
                barest -= 1 if substream.slot == CORE_SLOT else 2
                if old := self.of(substream, asset):
                    least, most, barest = min(least, old.least), max(most, old.most), min(barest, old.bare)
                self._rates[substream.slot, asset] = Rate(least, most, barest, substream.duration)


# By the key of each configuration, in the order met.
RATES = Carried[dict[int, Rates]]({})


def principal(history: History) -> Rates:
    """Those of the stream's first configuration with the most channels."""
    return max(history[RATES].values(), key=lambda rates: len(rates.configuration.channels))
