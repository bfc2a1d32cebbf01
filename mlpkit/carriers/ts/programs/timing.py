"""Turns a program's time stamps into positions on the file's timeline.

Position 0 is the program's earliest PTS. Up to the first flagged splice, a position is the distance from
there, so a hole shows as a step. After a splice it is counted from the first PCR of the new time base, which
is put where the old clock would have been.
"""

from functools import reduce

import numpy as np

from mlpkit.carriers.ts.clock import READINGS_KEPT, TICKS, Clock, Steps, ticks_between
from mlpkit.carriers.ts.packets import ByPid, Packets
from mlpkit.carriers.ts.pes_headers import stamps_in
from mlpkit.core.arrays import NO_INTS, Column, Floats, Ints, Mask, latest, preceding, rows_of
from mlpkit.core.kernels.ts.terms import PACKET
from mlpkit.core.stream.timeline import Timeline


class Program:
    def __init__(self) -> None:
        self.clock, self.timeline = Clock(), Timeline()
        # The PTS at position 0.
        self.origin: int | None = None
        self.video_pid: int | None = None
        # Some track is measured against the video's frames, so a splice must keep their phase.
        self.keeps_phase = False
        # The PID of the PCR, by the offset from which it holds.
        self._pcr_pids: dict[int, int] = {}
        # For each splice, by its number, the seconds that put the video's frames back on their grid.
        self._nudged: Ints = NO_INTS
        self._nudges: Floats = np.zeros(0)
        self._timed_until = -1

    @property
    def pcr_pid(self) -> int:
        return next(reversed(self._pcr_pids.values()), PACKET.null_pid)

    @property
    def known_until(self) -> int | None:
        """The offset up to which times will not change, or None if there is no clock to wait for."""
        return None if self.pcr_pid == PACKET.null_pid and not len(self.clock) else self._timed_until

    def take_pcr_from(self, pid: int, offset: int) -> None:
        if pid != self.pcr_pid or not self._pcr_pids:
            self._pcr_pids[offset if self._pcr_pids else 0] = pid

    def read_clock(self, by_pid: ByPid) -> Steps:
        adapted, since = by_pid.adapted, list(self._pcr_pids)
        parts = [
            adapted[pid].between(start, end)
            for (start, pid), end in zip(self._pcr_pids.items(), [*since[1:], None], strict=False)
            if pid in adapted and pid != PACKET.null_pid
        ]
        self._pcr_pids = {0: self.pcr_pid}
        if not parts:
            return Steps()
        steps = self.clock.add(reduce(Packets.then, parts))
        self.timeline.run_until(self.clock.seconds)
        if self._awaits_video():
            self._nudge(by_pid)
        if len(self.clock) > 1 and not self._awaits_video():
            self._timed_until = self.clock.known_until or 0
        return steps

    def _awaits_video(self) -> bool:
        video = self.timeline.video
        return bool(
            self.keeps_phase and video and video.rate and self.clock.splices > self._nudged[-1:].sum()
        )

    def _nudge(self, by_pid: ByPid) -> None:
        video = self.timeline.video
        assert video and video.rate and self.video_pid is not None
        offsets, stamps = stamps_in(by_pid[self.video_pid])
        readings = self.clock.governing(offsets, stamps)
        splices = np.maximum.accumulate(np.maximum(readings["splices"], self._nudged[-1:].sum()))
        firsts = rows_of(splices > preceding(splices, self._nudged[-1:].sum()))
        readings, stamps = readings[firsts], stamps[firsts]
        seconds = self._paced(readings) + ticks_between(readings["splice_base"], stamps) / TICKS
        frames = (seconds - video.start) * float(video.rate)
        self._nudged = np.append(self._nudged[-READINGS_KEPT:], splices[firsts])
        self._nudges = np.append(
            self._nudges[-READINGS_KEPT:], (np.round(frames) - frames) / float(video.rate)
        )

    def _paced(self, readings: Column) -> Floats:
        lead = ticks_between(self.origin or 0, self.clock.first_base or 0) / TICKS
        return np.asarray(readings["splice_played"] + lead)

    def anchors(self, readings: Column) -> tuple[Ints, Floats]:
        """For the time base of each reading, one value of its counter and the position of that."""
        is_spliced = readings["splices"] > 0
        nudges = np.append(self._nudges, 0)[np.searchsorted(self._nudged, readings["splices"])]
        ticks = np.where(is_spliced, readings["splice_base"], self.origin or 0)
        return ticks, np.where(is_spliced, self._paced(readings) + nudges, 0)


class Stamper:
    """Follows the PTSs of one PID across wraps and splices."""

    def __init__(self) -> None:
        self._program: Program | None = None
        # Of the last PTS: its time base, its value, and its distance from that time base's anchor.
        self._splices, self._stamp, self._ticks = -1, 0, 0

    def place(self, program: Program, offsets: Ints, stamps: Ints) -> tuple[Floats, Mask]:
        """The positions of one or more PTSs, and which of them are the first after a splice."""
        if program.origin is None:
            program.origin = int(stamps[0])
        readings = program.clock.governing(offsets, stamps)
        splices, (anchors, seconds) = readings["splices"], program.anchors(readings)
        before = preceding(splices, self._splices if program is self._program else -1)
        is_new = splices != before
        steps = ticks_between(np.where(is_new, anchors, preceding(stamps, self._stamp)), stamps)
        ticks, first = np.cumsum(steps), latest(is_new)
        ticks -= np.where(first >= 0, (ticks - steps)[first], -self._ticks)
        is_new[0] &= self._program is not None
        self._program, self._splices = program, int(splices[-1])
        self._stamp, self._ticks = int(stamps[-1]), int(ticks[-1])
        return seconds + ticks / TICKS, is_new
