"""Finds the packets of a transport stream, and reads their headers as columns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from mlpkit.carriers.base import HEAD, FileCarrier
from mlpkit.carriers.ts import rules
from mlpkit.core import kernels
from mlpkit.core.arrays import (
    NO_BYTES,
    NO_INTS,
    Bytes,
    Ints,
    Mask,
    preceding,
    rows_of,
)
from mlpkit.core.findings.file_rules import ZEROS
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.kernels.ts import packets as loops
from mlpkit.core.kernels.ts.terms import (
    ADAPTATION_AT,
    HEAD_BITS,
    PACKET,
    PIDS,
    SIZE,
    in_heads,
    payload_starts,
)
from mlpkit.files.source import CHUNK, Source

SYNC = PACKET.sync_byte.fixed
COUNTER = PACKET.continuity_counter
SYNC_SHIFT = HEAD_BITS - PACKET.sync_byte.bits
LONGEST_PADDING = 1 << 16
PREFIX = ksy.ts_file.types.extra_header.size
PARITY = ksy.ts_file.types.entry.parity.bits // 8
# Bytes that a recording puts before each packet, by the distance between packets.
LEADS = {SIZE: 0, SIZE + PREFIX: PREFIX, SIZE + PARITY: 0}


# Sync bytes in a row that it takes to believe in them again after damage.
RESYNC_RUN = 3
PROOF_RUN = 8
PROOFS_TRIED = 256
ADVANCING_SHARE = 0.6
ZEROS_SEARCHED = HEAD, 4 * HEAD, 32 * HEAD


def _runs(data: Bytes, spacing: int, count: int) -> Ints:
    """Where `count` sync bytes follow one another."""
    at = rows_of(data[: max(len(data) - (count - 1) * spacing, 0)] == SYNC)
    for index in range(1, count):
        at = at[data[at + index * spacing] == SYNC]
    return at


def first_packet(head: Bytes) -> int | None:
    grid = find_grid(head)
    return None if grid is None else max(grid[0] - LEADS[grid[1]], 0)


def leading_zeros(source: Source) -> int:
    """How many zeros come next, as where the start of a download is still missing."""
    for reach in ZEROS_SEARCHED:
        data = source.peek(reach)
        if data.any() or len(data) < reach:
            break
    blocks = range(0, len(data), HEAD)
    first = next((at for at in blocks if data[at : at + HEAD].any()), None)
    return 0 if first is None else first + int((data[first : first + HEAD] != 0).argmax())


def follows_zeros(source: Source) -> bool:
    """Whether a transport stream starts after so many zeros that the file's head does not show it."""
    if source.peek(HEAD // 2).any():
        return False
    zeros = leading_zeros(source)
    return first_packet(source.peek(zeros + HEAD)[zeros:]) is not None


def find_grid(head: Bytes) -> tuple[int, int] | None:
    """The first sync byte of a transport stream, and the distance between its packets."""
    for reach in (4 * PROOF_RUN * SIZE, len(head)):
        grids = [(at, spacing) for spacing in LEADS if (at := _first_run(head[:reach], spacing)) is not None]
        if grids:
            return min(grids)
    return None


def _first_run(data: Bytes, spacing: int) -> int | None:
    count = min(PROOF_RUN, len(data) // spacing)
    for first in _runs(data, spacing, count)[:PROOFS_TRIED].tolist() if count > 1 else ():
        at = np.arange(first, min(len(data) - SIZE + 1, first + 8 * PROOF_RUN * spacing), spacing)
        packets = Packets(data, at, at)[data[at] == SYNC]
        is_tiny_file = count < PROOF_RUN and PACKET.pat_pid in packets.read(PACKET.pid)[0]
        if is_tiny_file or counters_advance(packets):
            return int(first)
    return None


def counters_advance(packets: Packets) -> bool:
    """Periodic audio can have a sync byte in all the right places, but hardly a continuity counter too."""
    pid, counter, has_payload = packets.read(PACKET.pid, COUNTER, PACKET.has_payload)
    counted = rows_of((has_payload == 1) & (pid != PACKET.null_pid))
    order = counted[np.argsort(pid[counted], kind="stable")]
    steps = (np.diff(counter[order]) % COUNTER.modulus)[np.diff(pid[order]) == 0]
    # A step of two is a packet lost, which a poor capture has many of.
    return len(steps) >= 2 and float(np.mean((steps == 1) | (steps == 2))) > ADVANCING_SHARE


def _heads(data: Bytes, at: Ints) -> Ints:
    heads: Ints = kernels.read_bits(data, at, [0], [HEAD_BITS])[0]
    return heads


def _placed(field: AnyField, value: int) -> int:
    return int(value << HEAD_BITS - field.at - field.bits)


@dataclass
class Packets:
    """Some packets in a buffer. `offset` is the place of each sync byte in the file."""

    data: Bytes
    at: Ints
    offset: Ints
    # The first bytes of each as one number, once read: packets are too far apart to visit for every field.
    heads: Ints | None = None
    payload_starts: Ints | None = None

    def __len__(self) -> int:
        return len(self.at)

    def __getitem__(self, rows: Ints | Mask | slice) -> Packets:
        known = (None if column is None else column[rows] for column in (self.heads, self.payload_starts))
        return Packets(self.data, self.at[rows], self.offset[rows], *known)

    @classmethod
    def of_rows(cls, matrix: Bytes, offset: Ints) -> Packets:
        return cls(matrix.ravel(), SIZE * np.arange(len(matrix)), offset)

    def then(self, later: Packets) -> Packets:
        """These and some more in the same buffer."""
        columns = ((each.at, each.offset, each.read_heads(), each.payload_start()) for each in (self, later))
        return Packets(self.data, *map(np.concatenate, zip(*columns, strict=True)))

    def between(self, start: int, end: int | None = None) -> Packets:
        """Those at some file offsets."""
        stop = None if end is None else int(self.offset.searchsorted(end))
        return self[int(self.offset.searchsorted(start)) : stop]

    def read_heads(self) -> Ints:
        if self.heads is None:
            self.heads = _heads(self.data, self.at)
        return self.heads

    def rows_with(self, flag: AnyField) -> Ints:
        return rows_of(self.read_heads() & _placed(flag, 1) != 0)

    def read(self, *fields: AnyField) -> list[Ints]:
        return [in_heads(self.read_heads(), each) for each in fields]

    def payload_start(self) -> Ints:
        if self.payload_starts is None:
            self.payload_starts = payload_starts(self.read_heads())
        return self.payload_starts

    def adaptation_flag(self, field: AnyField) -> Mask:
        flag = in_heads(self.read_heads(), field, ADAPTATION_AT)
        return np.asarray((flag == 1) & (self.payload_start() > ADAPTATION_AT))

    def matrix(self) -> Bytes:
        """A copy, one row a packet."""
        if not len(self):
            return NO_BYTES.reshape(0, SIZE)
        rows: Bytes = np.lib.stride_tricks.sliding_window_view(self.data, SIZE)[self.at]
        return rows


class ByPid:
    """The packets of a buffer, picked by PID.

    Most packets are video, so only those of the PIDs that are not `passed_over` get sorted. Any PID can
    still be asked for.
    """

    def __init__(
        self, packets: Packets, passed_over: Mask | None = None, fetch: Callable[[int], Packets] | None = None
    ) -> None:
        """`fetch` gives all the packets of a PID that is passed over, if `packets` lacks some."""
        self.packets, self._fetch = packets, fetch
        self._passed_over = np.zeros(PIDS, bool) if passed_over is None else passed_over.copy()
        columns, self._spans = loops.sort(packets.at, packets.offset, packets.read_heads(), self._passed_over)
        self._sorted = Packets(packets.data, *columns)

    @cached_property
    def pid(self) -> Ints:
        return self.packets.read(PACKET.pid)[0]

    @property
    def pids(self) -> list[int]:
        """Those that have packets here and are not passed over."""
        return list(self._spans)

    @property
    def sorted_count(self) -> int:
        return len(self._sorted)

    def __contains__(self, pid: int) -> bool:
        return pid in self._spans or bool(self._passed_over[pid] and len(self[pid]))

    def __getitem__(self, pid: int) -> Packets:
        if self._passed_over[pid]:
            return self._fetch(pid) if self._fetch else self.packets[rows_of(self.pid == pid)]
        return self._sorted[self._spans.get(pid, slice(0))]

    @cached_property
    def adapted(self) -> ByPid:
        """The few packets that have an adaptation field, which is where a PCR is."""
        return ByPid(self.packets[self.packets.rows_with(PACKET.has_adaptation_field)])

    def openings(self, pid: int) -> Packets:
        """The packets of a PID that start a PES packet, without a look at its others."""
        start = PACKET.payload_unit_start_indicator
        mask, wanted = (
            _placed(start, 1) | _placed(PACKET.pid, PIDS - 1),
            _placed(start, 1) | _placed(PACKET.pid, pid),
        )
        return self.packets[rows_of(self.packets.read_heads() & mask == wanted)]


class Grid:
    """Where the packets are in successive buffers. It finds them again after lost sync."""

    def __init__(self, first: int | None, spacing: int) -> None:
        self._spacing = spacing
        # Where in the next buffer a sync byte is due, or None while searching.
        self.due: int | None = first

    def walk(self, data: Bytes, final: bool) -> tuple[Ints, Ints, int]:
        """The packets' sync bytes and their heads, and how much of the data is done with."""
        spacing, due = self._spacing, self.due
        # Until the end, a packet waits for the next few, which show whether it is whole.
        stop = len(data) - SIZE + 1 if final else len(data) - (RESYNC_RUN + 1) * spacing
        used = len(data) if final else max(stop, 0)
        if due is not None and not final and due < stop:
            # In an intact buffer, this one look at each packet is all that it takes.
            at: Ints = np.arange(due, stop + spacing, spacing)
            heads = _heads(data, at)
            if heads.min() >> SYNC_SHIFT == SYNC == heads.max() >> SYNC_SHIFT:
                self.due = int(at[-1]) - used
                return at[:-1], heads[:-1], used
        at, due = self._search(data, stop, final)
        self.due = None if due is None else due - used
        return at, _heads(data, at), used

    def _search(self, data: Bytes, stop: int, final: bool) -> tuple[Ints, int | None]:
        spacing, runs = self._spacing, [NO_INTS]
        restarts = cache(lambda: _runs(data, spacing, RESYNC_RUN))

        def restart_from(origin: int) -> int | None:
            index = np.searchsorted(restarts(), origin)
            return int(restarts()[index]) if index < len(restarts()) else None

        at = restart_from(0) if self.due is None else self.due
        while at is not None and at < stop:
            run = self._run_from(data, at, stop)
            at += len(run) * spacing
            if at < stop or not (final or SYNC in (data[at], data[at + spacing])):
                at = restart_from(int(run[-1] if len(run) else at) + 1)
                is_cut_short = at is not None and len(run) and at < run[-1] + SIZE
                run = run[:-1] if is_cut_short else run
            runs.append(run)
        return np.concatenate(runs), at

    def _run_from(self, data: Bytes, at: int, stop: int) -> Ints:
        """One bad sync byte before a good one leaves the grid intact; two in a row end it."""
        spacing, end = self._spacing, at
        while True:
            # In growing steps, so that frequent breaks do not each cost a look at the whole buffer.
            end = min(at + 32 * (end - at + 2 * spacing), stop)
            good = data[at:end:spacing] == SYNC
            next_good = data[at + spacing : end + spacing : spacing] == SYNC
            good[: len(next_good)] |= next_good
            if not good.all():
                return np.arange(at, at + spacing * int(good.argmin()), spacing)
            if end == stop:
                return np.arange(at, end, spacing)


class Framer:
    """Cuts a source into packets, and reports the bytes that belong to none."""

    def __init__(
        self,
        carrier: FileCarrier,
        start: int,
        first: int | None,
        spacing: int,
        opens_with_zeros: bool = False,
    ) -> None:
        """`start` is where the file's own bytes start. Those that were skipped since are zeros."""
        self._opens_with_zeros = opens_with_zeros
        self._carrier, self._spacing, self._lead = carrier, spacing, LEADS[spacing]
        self._tail: Bytes = NO_BYTES
        self._grid = Grid(first, spacing)
        # The file offset at which the last packet's record ended, and whether all since is zeros.
        self._end = start
        self._started, self._blank = False, True
        self.finished = False

    def read(self, prefix: Bytes = NO_BYTES, chunks: int = 1) -> Packets:
        """The next packets, in a buffer that starts with `prefix`."""
        file, carried = self._carrier.source, np.concatenate([prefix, self._tail])
        buffer = file.read_after(carried, chunks * CHUNK)
        self.finished = file.was_last(buffer, len(carried) + chunks * CHUNK)
        data = buffer[len(prefix) :]
        base = file.position - len(data)
        at, heads, used = self._grid.walk(data, self.finished)
        packets = Packets(buffer, at + len(prefix), at + base, heads)
        self._report_gaps(data[:used], packets, base)
        self._tail = data[used:].copy()
        return packets

    def next_in_step(self) -> int | None:
        """The offset at which a sync byte is due, if that packet would go straight on from the last."""
        due, position = self._grid.due, self._carrier.source.position - len(self._tail)
        if due is None or not self._started or position + due - self._lead != self._end:
            return None
        return position + due

    def packets_from(self, first: int, most_chunks: int) -> int:
        """How many may be read in another way. The last few are left, since they show how the file ends."""
        source = self._carrier.source
        end = min(source.size or 0, source.limit or source.known_size, first + most_chunks * CHUNK)
        return max((end - first) // self._spacing - RESYNC_RUN - 1, 0)

    def pass_intact(self, count: int) -> None:
        """So many packets from `next_in_step` on were read in another way, and had nothing to report."""
        source = self._carrier.source
        source.put_back(self._tail)
        source.leap_to(source.position + count * self._spacing)
        self._tail, self._end = NO_BYTES, self._end + count * self._spacing

    def _report_gaps(self, data: Bytes, packets: Packets, base: int) -> None:
        report = self._carrier.report
        if len(packets):
            starts = packets.offset - self._lead if self._lead else packets.offset
            if not self._started and starts[0] > self._end:
                blank = self._blank and not data[: max(starts[0] - base, 0)].any()
                self._report_edge(int(starts[0]), blank, "before the first")
                self._end = int(starts[0])
            self._report_breaks(starts)
            heads = packets.read_heads()
            if not heads.min() >> SYNC_SHIFT == SYNC == heads.max() >> SYNC_SHIFT:
                report(rules.LOST_SYNC, packets.offset[heads >> SYNC_SHIFT != SYNC], "the sync byte is wrong")
            self._started, self._blank, self._end = True, True, int(starts[-1]) + self._spacing
        self._blank = self._blank and not data[max(self._end - base, 0) :].any()
        if self.finished and base + len(data) > self._end and not self._carrier.source.cut_short:
            self._report_edge(base + len(data), self._blank, "after the last")

    def _report_breaks(self, starts: Ints) -> None:
        steps = starts[1:] - starts[:-1]
        if starts[0] <= self._end and steps.max(initial=0) <= self._spacing:
            return
        ends = preceding(starts + self._spacing, self._end)
        gaps = rows_of(starts > ends)
        sizes = starts[gaps] - ends[gaps]
        self._carrier.report(
            rules.LOST_SYNC, ends[gaps], lambda hit: f"skipped {sizes[hit]:,} bytes between packets"
        )

    def _report_edge(self, end: int, blank: bool, place: str) -> None:
        size = end - self._end
        rule, what = (rules.PADDING, "zero bytes") if blank else (rules.PARTIAL_PACKET, "bytes")
        # Padding fills a block, which is no multiple of a packet, whereas a wiped file keeps its size.
        if blank and (size > LONGEST_PADDING or not size % self._spacing):
            rule = ZEROS
        elif not blank and not self._started and self._opens_with_zeros:
            rule, what = ZEROS, "bytes, which start with zeros,"
        self._carrier.report(rule, self._end, f"skipped {size:,} {what} {place} whole packet")
