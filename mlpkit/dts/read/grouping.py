"""Gathers substream frames into access units, and finds the configuration of each.

No header says how many substreams a unit has, and no checksum covers a core's, so a unit is judged by its
neighbours, in three steps:

1. A frame opens a unit if it follows a gap, or if its slot is not above that of the frame before.
2. A unit is whole if it is intact and has the substreams of those around it. One that has fewer was cut off
   by a gap, ends the stream, or lacks a substream.
3. Two whole units in a row that agree settle a configuration, which holds until the next does. A whole unit
   that differs from it is a stray, and is taken to be damaged.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Ints, Mask, following, ints, latest, preceding, rows_of
from mlpkit.core.stream.history import Carried, History
from mlpkit.core.stream.tracks import Window
from mlpkit.dts.read.chain import Parts
from mlpkit.dts.read.headers import CATALOGUE, FORMAT_BITS, UNKNOWN, Headers
from mlpkit.dts.syntax import SLOTS


class Before(NamedTuple):
    """What the next batch needs to know of the access unit before it."""

    # The position in the track where it ends.
    end: int = -1
    slots: int = 0
    own_key: int = 0
    key: int = 0


BEFORE = Carried(Before())
# More units in a row that lack a substream are a change of configuration.
LONGEST_LACK = 32


class Grouping:
    """Columns with a row for each access unit in a window, the ones that are held back included.

    A key packs the numbers of a unit's formats. `own_key` is what its headers say. `key` is what holds for
    it: a unit that cannot be trusted to announce a change keeps the configuration of the one before.
    """

    def __init__(self, window: Window, parts: Parts, history: History) -> None:
        catalogue, before, base = history[CATALOGUE], history[BEFORE], window.base
        self.parts = parts
        self.headers = headers = Headers(window.data, parts, catalogue)
        after_gap = parts.start != preceding(parts.end, before.end - base)
        lacks_core = catalogue.column(headers.format, lambda format: format.needs_core)
        opens = after_gap | (parts.slot <= preceding(parts.slot, len(SLOTS)))
        # Where a stream with no core follows one that has nothing else, its first frame stands alone too.
        repeats = (parts.slot == following(parts.slot, -1)) & ~following(after_gap, True)
        opens |= preceding(parts.is_core, False) & repeats & parts.sound & ~lacks_core
        self._first = first = rows_of(opens)
        probably_lacks = lacks_core | (~parts.sound & ~parts.is_core & following(parts.is_core, False))
        # An extension whose core went into the gap is part of what was lost there.
        self._kept = ~(after_gap & probably_lacks)[first]
        self.first: Ints = first[self._kept]
        self.last: Ints = following(first, len(parts))[self._kept] - 1
        self.lacks_core: Mask = lacks_core[self.first]
        self.after_gap: Mask = parts.start[self.first] != preceding(parts.end[self.last], before.end - base)
        self.slots: Ints = self._sum(1 << parts.slot)
        self.own_key: Ints = self._sum(headers.format << FORMAT_BITS * parts.slot)
        faulty = (headers.format == UNKNOWN) | parts.cut_short | headers.overfull | headers.bad_xxch
        self.faulty: Mask = self.any(faulty) | self.lacks_core
        self._compare_with_neighbours(before, window.final)

    def __len__(self) -> int:
        return len(self.first)

    def _sum(self, column: Ints) -> Ints:
        total = np.append(0, np.cumsum(column))
        return ints(total[self.last + 1] - total[self.first])

    def any(self, mask: Mask) -> Mask:
        """The units that have a substream frame in the mask."""
        found = np.zeros(len(self._first), bool)
        found[np.searchsorted(self._first, rows_of(mask), "right") - 1] = True
        return np.asarray(found[self._kept])

    def _compare_with_neighbours(self, before: Before, ends: bool) -> None:
        slots = self.slots
        earlier, later = preceding(slots, before.slots), following(slots, 0)
        closed = self.parts.linked[self.last] & ~following(self.after_gap, False)
        is_last = ends & (np.arange(len(self)) == len(self) - 1)

        def fewer_than(other: Ints) -> Mask:
            return np.asarray((slots != other) & (slots & other == slots))

        # Substreams that are missing next to a gap were lost in it.
        cut_off = fewer_than(later) & self.after_gap
        self.ends_early: Mask = fewer_than(earlier) & is_last & closed & ~self.faulty
        # Units in a row with the same substreams are judged together, by those on both sides of them.
        opens = (slots != earlier) | self.after_gap
        opens[:1] = True
        self.run_start: Ints = latest(opens)
        run_end = following(rows_of(opens), len(self))[np.cumsum(opens) - 1]
        before_run, after_run = earlier[self.run_start], later[run_end - 1]
        self.run_length: Ints = run_end - self.run_start
        self.follows_more: Mask = fewer_than(before_run)
        self.lacks_substream: Mask = self.follows_more & (after_run == before_run) & closed & ~self.faulty
        self.lacks_substream &= ~cut_off & (self.run_length <= LONGEST_LACK)
        self.whole: Mask = closed & ~self.faulty & ~cut_off & ~self.ends_early & ~self.lacks_substream
        self.whole &= ~self.any(self.headers.terminates)

        self._settle(before, fewer=fewer_than(earlier) | fewer_than(later))

    def _settle(self, before: Before, fewer: Mask) -> None:
        """A new format is believed once two units in a row agree on it."""
        own, vague = self.own_key, self.any(self.headers.vague)
        self._clear_key = clear = np.where(self.whole & ~vague, own, 0)
        agreed = (clear == preceding(clear, before.own_key)) | (clear == following(clear, 0))
        self.settled: Mask = (clear != 0) & (agreed | following(self.whole & vague, False))
        # Until a format is settled, the first to be so stands in, or else the best there is.
        opening = np.concatenate([own[self.settled][:1], clear[clear != 0][:1], [own.max(initial=0)]])[0]
        source = latest(self.settled)
        self.key: Ints = np.where(source >= 0, own[source], before.key or opening)
        odd = (clear != 0) & (own != self.key)
        self.stray: Mask = odd & ~fewer
        self.whole &= own == self.key

    def before(self, row: int, base: int) -> Before:
        """What the unit after this one needs."""
        end = base + int(self.parts.end[self.last[row]])
        return Before(end, int(self.slots[row]), int(self._clear_key[row]), int(self.key[row]))
