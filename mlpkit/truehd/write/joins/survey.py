"""The first pass: which joins can be mended, and what it will take."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, Bytes, Ints, Mask, ints, preceding, rows_of, starts_of
from mlpkit.core.errors import ReadError
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read.clocks import MODULUS
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.splices import output_timing_at
from mlpkit.truehd.syntax import FBA, RESTART, TERMINATOR_SIZE, TIMESTAMP, UNIT
from mlpkit.truehd.write.joins.schedule import Sizes

# Two major syncs may be twice as far apart as is legal, and the audio between them is still decoded.
MOST_DECODED = 2 * FBA.max_sync_interval


@dataclass(frozen=True)
class Join:
    # The first unit of the later part.
    frame: int
    substreams: int
    # What has to go from before it.
    has_terminator: bool
    has_timestamp: bool
    # The samples of silence that the terminator told decoders to leave out.
    trimmed: int
    # The new `lossless_check` of each substream that could be decoded.
    checks: dict[int, int]
    # The earlier part ends so soon after a major sync that only a join excuses it.
    is_early: bool


@dataclass
class Programme:
    """Consecutive units that can share one pair of clocks."""

    frames: range
    configuration: Configuration
    first_output: int
    peak_data_rates: set[int] = field(default_factory=set)
    last_delay: int = 0
    joins: list[Join] = field(default_factory=list)
    # The steps of `input_timing` that a packer cannot follow, where no parts meet, and the first of them.
    steps: int = 0
    first_step: int = 0

    @property
    def needs_mending(self) -> bool:
        return bool(self.joins or self.steps)


@dataclass(frozen=True)
class Tail:
    """The end of the units so far."""

    # The units from the last major sync on, or none if they cannot be decoded.
    data: Bytes
    sizes: Ints
    # Of the very last unit: where it ends in the track, its samples of filling, and its terminators' bytes.
    end: int
    trimmed: int
    terminator_sizes: Ints


def _clock_basis(configuration: Configuration) -> tuple[object, ...]:
    return (
        configuration.is_fba,
        configuration.sample_rate,
        configuration.fixed_rate,
        configuration.constant_delay,
    )


def _obstacle(before: Configuration, after: Configuration) -> str | None:
    """Why parts of these configurations cannot be made one."""

    def layout(configuration: Configuration) -> object:
        return [(each.channels, each.substreams) for each in configuration.presentations]

    differences = (
        (before.is_fba != after.is_fba, "one part is TrueHD and the other MLP for DVD-Audio"),
        (before.sample_rate != after.sample_rate, "the parts have different sampling rates"),
        (before.bit_depths != after.bit_depths, "the parts have different bit depths"),
        (layout(before) != layout(after), "the parts have different channels"),
        (before.substreams != after.substreams, "the parts have different substreams"),
        (
            before.fixed_rate or after.fixed_rate,
            "a part declares a fixed data rate, which new clocks would break",
        ),
        (
            before.constant_delay or after.constant_delay,
            "a part declares a constant FIFO delay, which new clocks would break",
        ),
    )
    return next((reason for differs, reason in differences if differs), None)


def _fifo_shares(units: AccessUnits, segment_sizes: Ints, size: Ints) -> Ints:
    """For each unit, how much of it goes into each FIFO, given the size of each of its segments."""
    used = units.column(lambda configuration: sum(1 << each for each in configuration.ch6_substreams))
    ch6 = (segment_sizes * (used >> np.arange(len(segment_sizes))[:, None] & 1)).sum(axis=0)
    return np.stack([size, segment_sizes[0], ch6], axis=1)


class Survey:
    def __init__(self, sizes: Sizes) -> None:
        self.sizes = sizes
        # Those that need mending.
        self.programmes: list[Programme] = []
        # By the reason, how many joins must stay, and the first of them.
        self.left: Counter[str] = Counter()
        self.first_left: dict[str, int] = {}
        self.has_losses = self.lacks_decoder = False
        self._open: Programme | None = None
        self._tail = Tail(NO_BYTES, ints([]), 0, 0, ints([]))
        self._last_major = self._last_splice = 0

    def leave(self, frame: int, reason: str, count: int = 1) -> None:
        self.left[reason] += count
        self.first_left.setdefault(reason, frame)

    def add(self, units: AccessUnits) -> None:
        if not len(units):
            return
        headers = units.headers
        segment_sizes = (headers.segment_end - headers.segment_start) * units.readable
        self.sizes.write(units.first, _fifo_shares(units, segment_sizes, units.size))
        terminators = TERMINATOR_SIZE * (headers.present & units.terminated)
        terminator_sizes = _fifo_shares(units, terminators, terminators.sum(axis=0))
        self.has_losses |= bool((units.after_loss & ~units.spliced)[int(not units.first) :].any())

        meets = _meetings(units)
        steps = units.clocks.jumps & ~meets & ~units.clocks.join
        doubtful = _doubtful_steps(units, rows_of(steps))
        marks = meets | units.spliced | doubtful
        marks[units.change_rows] = True
        done = 0
        for row in [*rows_of(marks).tolist(), len(units)]:
            if row > done:
                self._extend(units, done, row, terminator_sizes[row - 1])
                self._count_steps(units, done + rows_of(steps[done:row] & ~doubtful[done:row]))
            if row < len(units):
                self._cross(units, row, bool(meets[row]), bool(doubtful[row]))
            done = row

    def _extend(self, units: AccessUnits, first: int, end: int, terminator_sizes: Ints) -> None:
        """Takes in rows between which nothing happens."""
        clocks, majors = units.clocks, first + rows_of(units.headers.is_major[first:end])
        if not self._open and len(entries := majors[clocks.trusted[majors]]):
            self._open = self._start_at(units, int(entries[0]))
        if programme := self._open:
            programme.frames = range(programme.frames.start, units.first + end)
            own = majors[units.first + majors >= programme.frames.start]
            programme.peak_data_rates.update(units.peak_data_rate[own].tolist())
            delay = int(clocks.delay[end - 1])
            is_legal = clocks.trusted[end - 1] and 0 <= delay <= programme.configuration.longest_delay
            programme.last_delay = delay if is_legal else programme.configuration.samples_per_unit

        since = slice(int(majors[-1]) if len(majors) else first, end)
        start, sizes = units.start[since], units.size[since]
        data = kernels.join_ranges(units.data, start, start + sizes)
        is_whole = not units.damaged[since].any() and not units.after_loss[since][bool(len(majors)) :].any()
        if len(majors):
            self._last_major = units.first + since.start
        else:
            is_whole = is_whole and len(self._tail.data) > 0
            data, sizes = np.append(self._tail.data, data), np.append(self._tail.sizes, sizes)
        if not is_whole or len(sizes) > MOST_DECODED:
            data, sizes = NO_BYTES, sizes[:0]
        last_end = units.base + int(start[-1] + units.size[end - 1])
        self._tail = Tail(data, sizes, last_end, int(units.trimmed[end - 1]), terminator_sizes)

    def _count_steps(self, units: AccessUnits, rows: Ints) -> None:
        programme, frames = self._open, units.first + rows
        if not programme or not len(frames := frames[frames > programme.frames.start]):
            return
        if reason := _obstacle(programme.configuration, programme.configuration):
            self.leave(int(frames[0]), reason, len(frames))
            return
        if not programme.needs_mending:
            self.programmes.append(programme)
        programme.first_step = programme.first_step or int(frames[0])
        programme.steps += len(frames)

    def _start_at(self, units: AccessUnits, row: int) -> Programme:
        """The units since a splice share the new clocks, so that `verify` can still tell the splice."""
        frame, configuration = units.first + row, units.configuration_at(row)
        is_after_splice = self._last_splice > self._last_major
        first = self._last_splice if is_after_splice else frame
        output = int(units.clocks.output_timing[row]) - (frame - first) * configuration.samples_per_unit
        return Programme(range(first, frame), configuration, output % MODULUS)

    def _cross(self, units: AccessUnits, row: int, parts_meet: bool, is_doubtful: bool) -> None:
        """Decides whether the programme goes on past a join, a splice or a change of configuration."""
        programme, frame = self._open, units.first + row
        before, after = units.configuration_before(row), units.configuration_at(row)
        reason = None
        if units.spliced[row]:
            self._last_splice = frame
            reason = (
                "the later part does not start with a major sync; "
                "`mlpkit extract --skip-damaged` makes it a join that can be mended"
            )
        elif is_doubtful:
            reason = (
                "`input_timing` steps between two major syncs, and no later one shows that no units are "
                "missing there"
            )
        elif parts_meet and not (programme and units.clocks.trusted[row] and units.entry[row]):
            reason = "the stream is damaged there"
        elif parts_meet:
            reason = _obstacle(before, after)
        if reason:
            self.leave(frame, reason)
        if reason or _clock_basis(before) != _clock_basis(after):
            self._open = None
        elif programme and parts_meet:
            if not programme.needs_mending:
                self.programmes.append(programme)
            programme.joins.append(self._join(units, row))

    def _join(self, units: AccessUnits, row: int) -> Join:
        tail, frame, substreams = self._tail, units.first + row, units.configuration_at(row).substreams
        has_terminator = bool(units.clocks.after_end[row])
        if has_terminator:
            self.sizes.write(frame - 1, self.sizes.read(frame - 1, frame) - tail.terminator_sizes)
        between = units.base + int(units.start[row]) - tail.end
        return Join(
            frame,
            substreams,
            has_terminator,
            has_timestamp=between == TIMESTAMP.size and not units.after_loss[row],
            trimmed=tail.trimmed,
            checks=self._checks(),
            is_early=frame - self._last_major < UNIT.min_sync_interval,
        )

    def _checks(self) -> dict[int, int]:
        from mlpkit.truehd.audio.lossless import next_checks

        tail = self._tail
        if self.lacks_decoder or not len(tail.data):
            return {}
        try:
            return next_checks(
                tail.data, starts_of(tail.sizes), is_terminated=bool(tail.terminator_sizes.any())
            )
        except ReadError:
            self.lacks_decoder = True
            return {}


def _meetings(units: AccessUnits) -> Mask:
    """The major syncs at which two parts meet, even if only the input clock shows it."""
    clocks, restarts = units.clocks, units.restarts
    unusual = units.steps.are_unusual(units.samples_per_unit)
    meets: Mask = clocks.join | (units.headers.is_major & clocks.jumps & unusual)
    # The audio of a single substream can end like a terminator by chance, and removing that would ruin it.
    # A real one is followed by a clock that jumps, or by the zero check of a new encode.
    alone = rows_of((restarts.substream == 0) & (units.headers.present[:, restarts.row].sum(axis=0) == 1))
    rows, check = restarts.row[alone], RESTART.lossless_check.read(units.data, restarts.start[alone], unit=1)
    meets[rows[clocks.after_end[rows] & clocks.output_runs_on[rows] & ~unusual[rows] & (check != 0)]] = False
    return meets


def _doubtful_steps(units: AccessUnits, rows: Ints) -> Mask:
    """Between two major syncs, the first of these steps, unless `output_timing` runs on to the second.

    Otherwise units may be missing, and new clocks would wipe out the only sign of that.
    """
    doubtful = np.zeros(len(units), bool)
    if len(rows):
        starts = np.append(units.intervals.starts, units.intervals.next_start)
        closing = np.searchsorted(starts, units.start[rows])
        closing_rows = np.append(np.searchsorted(units.start, starts), len(units))[closing]
        stated = np.append(output_timing_at(units.headers, starts), -1)[closing]
        due = units.clocks.output_timing[rows] + (closing_rows - rows) * units.samples_per_unit[rows]
        runs_on = units.clocks.trusted[rows] & (stated == due % MODULUS)
        doubtful[rows] = ~runs_on & (closing != preceding(closing, -1))
    return doubtful
