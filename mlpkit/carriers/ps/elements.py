"""Follows the lengths from one element of a program stream to the next, and recovers from damage."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, Mask, following, ints, rows_of, spread
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields

ELEMENT = ksy.ps_element
KINDS = ELEMENT.start_code.table.named
MPEG1, MPEG2 = ELEMENT.types.mpeg1_pack, ELEMENT.types.mpeg2_pack
CODE_END = ELEMENT.len_body.at // 8
LENGTH_END = CODE_END + ELEMENT.len_body.bits // 8
# So much must follow an element before it is known whether another one starts there.
LONGEST_HEADER = CODE_END + MPEG2.size
# So many elements in a row do not come by chance.
CONVINCING_RUN = 6


class Elements(NamedTuple):
    start: Ints
    end: Ints
    code: Ints

    def where(self, rows: Ints | Mask | slice) -> Elements:
        return Elements(*(column[rows] for column in self))


class Break(NamedTuple):
    """No element starts at `start`, where one was due. The next pack, which may be earlier, is at `end`."""

    start: int
    end: int


class Walk(NamedTuple):
    elements: Elements
    breaks: list[Break]
    # The bytes that have been dealt with.
    used: int
    # They end in a break that no pack has closed yet.
    is_adrift: bool


def clock_references(data: Bytes, packs: Ints) -> Ints:
    references = np.zeros(len(packs), np.int64)
    for pack in (MPEG1, MPEG2):
        form, high, middle, low = read_fields(
            data, packs + CODE_END, pack.form, pack.scr_high, pack.scr_middle, pack.scr_low
        )
        value = (high * pack.scr_middle.modulus + middle) * pack.scr_low.modulus + low
        references = np.where(form == pack.form.fixed, value, references)
    return references


def is_mpeg1(data: Bytes, packs: Ints) -> Mask:
    return np.asarray(MPEG1.form.read(data, packs + CODE_END) == MPEG1.form.fixed)


def _pack_sizes(data: Bytes, packs: Ints) -> Ints:
    """It is 0 for what only starts like a pack."""
    sizes, at = np.zeros(len(packs), np.int64), packs + CODE_END
    stuffing = MPEG2.pack_stuffing_length.read(data, at)
    for pack, size in ((MPEG1, MPEG1.size), (MPEG2, MPEG2.size + stuffing)):
        form, *markers = read_fields(data, at, pack.form, pack.marker1, pack.marker2, pack.marker3)
        sizes = np.where((form == pack.form.fixed) & np.all(markers, axis=0), CODE_END + size, sizes)
    return sizes


def _candidates(data: Bytes) -> Elements:
    start = kernels.find(data, ELEMENT.start_code_prefix.magic)
    code = ELEMENT.start_code.read(data, start)
    start, code = start[code >= KINDS.end_code], code[code >= KINDS.end_code]
    size = np.where(code == KINDS.end_code, CODE_END, LENGTH_END + ELEMENT.len_body.read(data, start))
    packs = rows_of(code == KINDS.pack)
    size[packs] = _pack_sizes(data, start[packs])
    return Elements(start, start + size, code).where(size > 0)


def first_pack(head: Bytes) -> int | None:
    start, end, code = _candidates(head)
    links = np.cumsum(np.append(False, end != following(start, -1)))
    is_run = links[CONVINCING_RUN:] == links[:-CONVINCING_RUN]
    found = rows_of(is_run & (code[: len(is_run)] == KINDS.pack))
    return int(start[found[0]]) if len(found) else None


def walk(data: Bytes, is_final: bool, is_adrift: bool) -> Walk:
    """An element that a later pack cuts short ends there.

    One that the end of the file cuts short does not.
    """
    start, end, code = found = _candidates(data)
    horizon = len(data) if is_final else max(len(data) - LONGEST_HEADER, 0)
    packs = rows_of((code == KINDS.pack) & (start <= horizon))
    successor = np.searchsorted(start, end)
    is_linked = (np.append(start, -1)[successor] == end) & (end <= horizon)
    # Most elements are followed by the next candidate, so the walk goes from one exception to the next.
    exceptions = rows_of(~is_linked | (successor != np.arange(1, len(start) + 1)))
    next_exception = np.append(exceptions, -1)[np.searchsorted(exceptions, np.arange(len(start)))]
    next_pack = np.append(packs, -1)[np.searchsorted(packs, np.arange(len(start) + 1))]

    firsts: list[int] = []
    stops: list[int] = []
    breaks: list[Break] = []
    row, used = 0, 0
    if is_adrift or not len(start) or start[0]:
        row = int(next_pack[0])
        used = int(start[row]) if row >= 0 else horizon
        breaks += [Break(0, used)] if used or is_adrift else []
        is_adrift = row < 0 and (is_adrift or used > 0)
    while row >= 0:
        last = int(next_exception[row])
        firsts.append(row)
        stops.append(last + 1)
        if is_linked[last]:
            row = int(successor[last])
            continue
        used = int(end[last])
        if used > horizon and not is_final:
            stops[-1], used = last, int(start[last])
            break
        if used == len(data):
            break
        if (row := int(next_pack[last + 1])) >= 0:
            breaks.append(Break(used, int(start[row])))
            end[last] = min(used, start[row])
        elif used < horizon:
            breaks.append(Break(used, horizon))
            used, is_adrift = horizon, True
        elif not is_final:
            stops[-1], used = last, int(start[last])
    rows = spread(ints(firsts), ints(stops) - firsts) if firsts else NO_INTS
    return Walk(found.where(rows), breaks, min(used, len(data)), is_adrift)
