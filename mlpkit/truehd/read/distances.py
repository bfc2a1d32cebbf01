"""How far apart the major syncs are."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Ints, Mask, following, rows_of
from mlpkit.core.stream.history import Carried
from mlpkit.truehd.read.units import CheckedUnits


class LastMajorSync(NamedTuple):
    units_ago: int = 0
    # No damage since, which could have hidden another or lost units.
    certain: bool = False
    opens_programme: bool = False


LAST = Carried(LastMajorSync())


class Distances:
    """One entry for each major sync. The first is the one before the batch, and its row is not above 0."""

    def __init__(self, units: CheckedUnits, join: Mask) -> None:
        majors, before = units.headers.major_rows, units.history[LAST]
        self.row: Ints = np.append(-before.units_ago, majors)
        self.next_row: Ints = following(self.row, len(units))
        opens = join[majors] | units.after_loss[majors] | (units.first + majors == 0)
        self.opens_programme: Mask = np.append(before.opens_programme, opens)

        # The count of units from each major sync can be relied on up to, but not including, this row.
        doubts = np.append(rows_of(~units.headers.sound | units.after_loss), len(units) + 1)
        first_doubts = np.append(0, np.searchsorted(doubts, majors, "right"))
        certain = np.append(before.certain, units.headers.sound[majors])
        self.certain_until: Ints = np.where(certain, doubts[first_doubts], self.row)

        units.history[LAST] = LastMajorSync(
            units_ago=len(units) - int(self.row[-1]),
            certain=bool(self.certain_until[-1] > len(units)),
            opens_programme=bool(self.opens_programme[-1]),
        )
