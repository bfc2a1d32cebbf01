"""Follows access units by their lengths, and finds the way back after damage.

Only a major sync has a sync word. Between two of them, each unit is found by the length of the one before, so
one wrong length sends the walk astray. All the runs of a window are walked at once, in rounds:

1. Follow the lengths from the start of each run. If every header is sound and every run ends on its limit,
   that is all.
2. A header that is not sound is a suspect. Search from inside the unit before it for the first unit whose own
   checksums hold. If the walk came there too, the suspect is merely damaged. If not, it is a break.
3. Keep each run up to its first break, and decide where the units on either side of the break really end.
4. What the search found starts a run for the next round.
"""

from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import (
    NO_INTS,
    Bytes,
    Ints,
    Mask,
    following,
    ints,
    is_among,
    preceding,
    rows_of,
    spread,
)
from mlpkit.core.grammar.fields import read_fields
from mlpkit.truehd.read.headers import Headers, check_segments
from mlpkit.truehd.read.major_sync import Intervals, repeated
from mlpkit.truehd.syntax import END_POINTER, ENTRY, LARGEST_UNIT, LENGTH, LONGEST_WAIT, UNIT, WORD

SMALLEST_UNIT = UNIT.size + ENTRY.size + WORD
# Breaks mended between two major syncs. Past that, the rest of the run is skipped.
MOST_BREAKS = 12
# How far past damage a minor sync is looked for. A decoder needs the next major sync anyway.
SEARCH_REACH = 4 * LARGEST_UNIT
# Positions tried at once, which bounds the memory of a search.
SEARCH_SLICE = 1 << 16
# Sound headers in a row that tell a unit without check bytes from chance.
CONVINCING_RUN = 5


class Spans(NamedTuple):
    start: Ints
    end: Ints

    def where(self, chosen: Mask | Ints | slice) -> "Spans":
        return Spans(self.start[chosen], self.end[chosen])


NO_SPANS = Spans(NO_INTS, NO_INTS)


def merged(*parts: Spans) -> Spans:
    """In order of position, as each part already is."""
    filled = [part for part in parts if len(part.start)]
    if len(filled) < 2:
        return filled[0] if filled else NO_SPANS
    spans = Spans(*(np.concatenate(column) for column in zip(*filled, strict=True)))
    return spans.where(np.argsort(spans.start, kind="stable"))


def _suspects(units: Headers, limit: Ints) -> Ints:
    """The first of each series of units whose lengths are in doubt. `limit` is where each one's run ends."""
    end, continues = units.declared_end, limit == following(limit, -1)
    doubted = ~units.sound | (end > limit)
    # A length that both the directory and the next header bear out needs no search.
    leading_on = rows_of(doubted & np.where(continues, following(units.sound, False), end == limit))
    doubted[leading_on] = ~units.ends_at(leading_on, end[leading_on])
    return rows_of(doubted & ~preceding(doubted & continues, False))


class Chain:
    """Walks runs of units, each from a trusted start to a limit such as the next major sync."""

    def __init__(self, data: Bytes, intervals: Intervals) -> None:
        self._data = data
        self._intervals = intervals
        self._substreams = intervals.column(lambda configuration: configuration.substreams)
        self._latest: Headers | None = None

    def headers(self, start: Ints) -> Headers:
        """Those of an unbroken walk are read only once."""
        if self._latest is None or self._latest.start is not start:
            if self._substreams.min() == self._substreams.max():
                substreams = repeated(self._substreams, len(start))
            else:
                substreams = self._substreams[self._intervals.at(start)]
            self._latest = Headers(self._data, start, substreams)
        return self._latest

    def walk(self, runs: Spans) -> Spans:
        """The units found, each with the bytes that it really has."""
        found = []
        for _ in range(MOST_BREAKS):
            if not len(runs.start):
                break
            start = kernels.follow(self._data, *runs, LENGTH.at, LENGTH.bits, WORD, SMALLEST_UNIT)
            firsts = np.searchsorted(start, runs.start)
            lasts = following(firsts, len(start)) - 1
            units = self.headers(start)
            if units.sound.all() and (units.declared_end[lasts] == runs.end).all():
                found.append(Spans(start, units.declared_end))
                break
            kept, runs = self._mend(units, np.repeat(runs.end, lasts + 1 - firsts))
            found.append(kept)
        return merged(*found)

    def count_before(self, first: int) -> int:
        """How many units, without a major sync, lead up to the first that has one."""
        origin, limit = ints([max(first - LONGEST_WAIT, 0)]), ints([first])
        found = self._search(origin, limit, SEARCH_REACH)
        return len(self.walk(Spans(found, limit).where(found < limit)).start)

    def _mend(self, units: Headers, limit: Ints) -> tuple[Spans, Spans]:
        """Cuts each run at its first break. Gives the units up to there, and the runs still to be walked."""
        breaks, resume = self._first_breaks(units, limit, _suspects(units, limit))
        if not len(breaks):
            return Spans(units.start, units.declared_end), NO_SPANS
        start, end = units.start, units.declared_end.copy()
        keep = np.ones(len(start), bool)
        keep[spread(breaks, np.searchsorted(limit, limit[breaks], "right") - breaks)] = False
        # Where bytes were lost from the unit before the break, the next one starts inside it.
        overrun = resume < start[breaks]
        end[breaks[overrun] - 1] = resume[overrun]

        # The unit at the break still counts if only its length is wrong, or only its end is missing.
        plausible = units.ascending[breaks] & units.restart_flags_fit[breaks]
        wrong_length = plausible & units.ends_at(breaks, resume)
        has_header = resume - start[breaks] >= SMALLEST_UNIT
        cut_short = plausible & units.sound[breaks] & has_header & (resume < len(self._data))
        keep[breaks] = wrong_length | cut_short
        end[breaks] = np.where(wrong_length, resume, np.minimum(resume, end[breaks]))
        return Spans(start, end).where(keep), Spans(resume, limit[breaks]).where(resume < limit[breaks])

    def _first_breaks(self, units: Headers, limit: Ints, suspects: Ints) -> tuple[Ints, Ints]:
        """The row where each run leaves the true chain, if it does, and where that chain goes on."""
        if not len(suspects):
            return NO_INTS, NO_INTS
        start, lands = units.start, units.declared_end == limit
        # The search starts inside the unit before, in case bytes were lost from that one.
        origins = start[suspects - (limit == preceding(limit, -1))[suspects]] + 1
        usual_size = int(np.median(units.declared_size))
        resume = self._search(origins, limit[suspects], 3 * max(usual_size, SMALLEST_UNIT))
        on_chain = np.where(
            resume == limit[suspects], is_among(resume, limit[lands]), is_among(resume, start)
        )
        breaks, resume = suspects[~on_chain], resume[~on_chain]
        first_of_run = limit[breaks] != preceding(limit[breaks], -1)
        return breaks[first_of_run], resume[first_of_run]

    def _search(self, origins: Ints, limits: Ints, span: int) -> Ints:
        """The first intact unit with a minor sync from each origin, or its limit. `span` is tried first."""
        # Each search stops where the next begins and takes over its result, so no byte is tried twice.
        hands_over = (limits == following(limits, -1)) & (following(origins, 0) <= origins + SEARCH_REACH)
        stops = np.where(hands_over, following(origins, 0), np.minimum(limits, origins + SEARCH_REACH))
        found, at = limits.copy(), origins.copy()
        waiting = rows_of(at < stops)
        while len(waiting):
            for rows in np.array_split(waiting, 1 + len(waiting) * span // SEARCH_SLICE):
                counts = np.minimum(stops[rows] - at[rows], span)
                owners, positions = np.repeat(rows, counts), spread(at[rows], counts)
                hits = self._intact(positions, np.repeat(limits[rows], counts))
                np.minimum.at(found, owners[hits], positions[hits])
            at[waiting] += span
            waiting = waiting[(found[waiting] == limits[waiting]) & (at[waiting] < stops[waiting])]
            span = min(4 * span, SEARCH_REACH)
        settled = rows_of((found < limits) | ~hands_over)
        return found[settled[np.searchsorted(settled, np.arange(len(found)))]]

    def _intact(self, at: Ints, limit: Ints) -> Ints:
        """The rows where a unit starts whose header is sound and whose first segment checks out."""
        size = LENGTH.scaled(LENGTH.read(self._data, at))
        no_restart, pointer = read_fields(self._data, at + UNIT.size, ENTRY.restart_nonexistent, END_POINTER)
        rows = rows_of((at + size <= limit) & (no_restart == 1) & (END_POINTER.scaled(pointer) < size))
        units = self.headers(at[rows])
        good = units.sound & units.restart_flags_fit
        unchecked = rows_of(good & ~units.has_crc[0])
        bad_parity, bad_crc, _ = check_segments(self._data, units.bounds[:2], units.has_crc[:1] & good)
        good &= ~bad_parity[0] & ~bad_crc[0]
        good[unchecked] = self._leads_on(at[rows[unchecked]], limit[rows[unchecked]])
        return rows[good]

    def _leads_on(self, at: Ints, limit: Ints) -> Mask:
        """Whether sound headers, all without check bytes, follow one another from each position."""
        good, rows = np.ones(len(at), bool), np.arange(len(at))
        for _ in range(CONVINCING_RUN):
            if not len(rows):
                break
            units = self.headers(at)
            end = units.declared_end
            good[rows] = units.sound & units.restart_flags_fit & ~units.has_crc[0] & (end <= limit[rows])
            going_on = good[rows] & (end < limit[rows])
            rows, at = rows[going_on], end[going_on]
        return good
