"""The second pass: writes the new clocks, and says what was done."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, Mask, ints, rows_of
from mlpkit.core.text import counted
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.chain import Spans, merged
from mlpkit.truehd.read.clocks import MODULUS
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.headers import renew_nibbles
from mlpkit.truehd.syntax import PEAK_RATE, RESTART, TERMINATOR_SIZE, TIMESTAMP, UNIT
from mlpkit.truehd.write.joins.positions import PositionBits
from mlpkit.truehd.write.joins.schedule import Schedule, best_schedule
from mlpkit.truehd.write.joins.segments import remove_terminators, renew_checks
from mlpkit.truehd.write.joins.survey import Join, Programme, Survey


@dataclass(frozen=True)
class Plan:
    programme: Programme
    schedule: Schedule
    position_bits: PositionBits = field(default_factory=PositionBits)


class Mender:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._plans: list[Plan] = []
        for each in survey.programmes:
            peak = max(each.peak_data_rates)
            if schedule := best_schedule(
                survey.sizes, each.frames, each.configuration, each.last_delay, peak
            ):
                self._plans.append(Plan(each, schedule))
            else:
                reason = "the audio is too dense to arrive in time, even at the highest data rate allowed"
                first = each.joins[0].frame if each.joins else each.first_step
                survey.leave(first, reason, len(each.joins) + each.steps)
        self.joins = [join for plan in self._plans for join in plan.programme.joins]

    def _joins_in(self, first: int, end: int) -> list[Join]:
        low, high = (bisect_left(self.joins, each, key=lambda join: join.frame) for each in (first, end))
        return self.joins[low:high]

    def mend(self, units: AccessUnits, data: Bytes) -> None:
        """Makes the changes in a copy of the batch's bytes, but for the cuts."""
        first = bisect_left(self._plans, units.first + 1, key=lambda plan: plan.programme.frames.stop)
        for plan in self._plans[first:]:
            whole = plan.programme.frames
            frames = range(max(whole.start, units.first), min(whole.stop, units.first + len(units)))
            if not frames:
                break
            chosen = np.zeros(len(units), bool)
            chosen[frames.start - units.first : frames.stop - units.first] = True
            counts = units.first + np.arange(len(units)) - whole.start
            output = plan.programme.first_output + counts * plan.programme.configuration.samples_per_unit
            arrival = output[chosen] - plan.schedule.delays(frames)
            _write_headers(units, data, chosen, arrival, plan.schedule.peak_data_rate)
            self._write_restarts(units, data, chosen, output, plan.position_bits)

    def _write_restarts(
        self, units: AccessUnits, data: Bytes, chosen: Mask, output: Ints, position_bits: PositionBits
    ) -> None:
        restarts, majors = units.restarts, rows_of(chosen & units.headers.is_major)
        own = rows_of(restarts.intact & chosen[restarts.row])
        rows, substreams, start = restarts.row[own], restarts.substream[own], restarts.start[own]
        position = RESTART.position_bit

        # A damaged restart header is left as it is, but still takes its turn in the run of position bits.
        stored, has_moved = np.zeros(len(units), np.int64), np.zeros(len(units), bool)
        stored[rows] = position.read(data, start, unit=1)
        has_moved[rows] = restarts.output_timing[own] != output[rows] % MODULUS
        columns = (column[majors].tolist() for column in (stored, output, has_moved))
        stored[majors] = list(map(position_bits.bit, *columns))
        kernels.write_bits(data, start + position.at, position.bits, stored[rows])

        check = RESTART.lossless_check
        checks = check.read(data, start, unit=1)
        for join in self._joins_in(units.first, units.first + len(units)):
            for index in range(*np.searchsorted(rows, join.frame - units.first + np.arange(2))):
                checks[index] = join.checks.get(int(substreams[index]), checks[index])
        for each, values in ((check, checks), (RESTART.output_timing, output[rows])):
            kernels.write_bits(data, start + each.at, each.bits, values)

        crc, crc_at = RESTART.restart_header_crc, restarts.crc_at[own]
        kernels.write_bits(data, crc_at, crc.bits, crc.crc.remainders(data, start, crc_at, unit=1))
        renew_checks(units.headers, data, substreams, rows)

    def cut(self, units: AccessUnits, data: Bytes) -> Spans:
        """Finds the terminators and timestamps before joins, and prepares `data` for their loss."""
        joins = self._joins_in(units.first, units.first + len(units) + 1)
        ended = ints([join.frame - 1 - units.first for join in joins if join.has_terminator])
        ended = ended[ended >= 0]
        terminators = remove_terminators(units.headers, data, ended) if len(ended) else NO_INTS
        stamped = ints([join.frame - units.first for join in joins if join.has_timestamp])
        after_stamps = units.start[stamped[stamped < len(units)]]
        return merged(
            Spans(terminators, terminators + TERMINATOR_SIZE),
            Spans(after_stamps - TIMESTAMP.size, after_stamps),
        )

    def notes(self) -> Iterator[str]:
        survey = self._survey
        if self._plans:
            steps = sum(plan.programme.steps for plan in self._plans)
            mended = [counted(len(self.joins), "join")] if self.joins else []
            mended += [f"{counted(steps, 'step')} of input_timing"] if steps else []
            yield (
                f"mended {' and '.join(mended)}; this repair has not been tried on a receiver, "
                "so keep the original"
            )
            yield from self._side_effects()
        elif not survey.left:
            yield "the stream has no join to mend"
        for reason, count in survey.left.items():
            place = f"{'the first ' if count > 1 else ''}at frame {survey.first_left[reason]}"
            yield f"left {counted(count, 'join')}, {place}, because {reason}"
        if survey.has_losses:
            yield (
                "a join cannot be recognised where bytes are lost; `mlpkit verify` lists those places, "
                "and `mlpkit extract --skip-damaged` makes them joins that can be mended"
            )

    def _side_effects(self) -> Iterator[str]:
        joins = self.joins
        for plan in self._plans:
            programme, peak = plan.programme, plan.schedule.peak_data_rate
            if programme.peak_data_rates != {peak}:
                rate = PEAK_RATE.scaled(peak) * programme.configuration.sample_rate / 1000
                yield f"from frame {programme.frames[0]}, the declared peak rate is now {rate:,.0f} kbit/s"
        if terminators := sum(join.has_terminator for join in joins):
            trimmed = sum(join.trimmed for join in joins)
            longer = f", so {counted(trimmed, 'sample')} of silence that decoders left out will now play"
            yield f"removed the terminator before {counted(terminators, 'join')}" + (
                longer if trimmed else ""
            )
        if stamps := sum(join.has_timestamp for join in joins):
            yield f"removed the timestamp header of {counted(stamps, 'later part')}"
        if self._survey.lacks_decoder:
            yield (
                "lossless_check was not renewed, so decoders may warn at each join; "
                'renewing it needs the C extension, or PyAV: pip install "mlpkit[audio]"'
            )
        elif stale := [join for join in joins if len(join.checks) < join.substreams]:
            numbers = sorted(
                {each for join in stale for each in set(range(join.substreams)) - set(join.checks)}
            )
            yield (
                f"at {counted(len(stale), 'join')}, lossless_check was not renewed in substream "
                f"{', '.join(map(str, numbers))}, which could not be decoded; a decoder may warn there"
            )
        if early := sum(join.is_early for join in joins):
            yield (
                f"at {counted(early, 'join')}, two major syncs are fewer than {UNIT.min_sync_interval} units "
                "apart, which `mlpkit verify` reports now that no join excuses it"
            )


def _write_headers(units: AccessUnits, data: Bytes, chosen: Mask, arrival: Ints, peak_data_rate: int) -> None:
    """`arrival` has a time for each chosen unit. A header or a major sync that is damaged stays as it is."""
    headers, rows = units.headers, rows_of(chosen & units.readable)
    UNIT.input_timing.write(data, units.start[rows], arrival[units.readable[chosen]])
    renew_nibbles(data, units.start[rows], headers.directory_at[rows], headers.directory_end[rows])
    syncs = units.start[chosen & headers.is_major & ~units.bad_major_sync]
    PEAK_RATE.write(data, syncs + UNIT.size, peak_data_rate)
    major_sync.renew_crcs(data, syncs)
