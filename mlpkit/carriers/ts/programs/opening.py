"""A look ahead at the start of a file, for what must be known before its first packet is handed on.

That is each program's first PMT, its earliest PTS, and the rate of its video. The look does not depend on the
size of the read buffer.
"""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from mlpkit.carriers.ts.clock import LONGEST_STEP, MODULUS, TICKS, Clock, ticks_between
from mlpkit.carriers.ts.packets import ByPid, Grid, Packets
from mlpkit.carriers.ts.pes_headers import stamps_in
from mlpkit.carriers.ts.psi import Signalling
from mlpkit.core.arrays import Ints, distinct, ints, rows_of
from mlpkit.core.stream.timeline import KNOWN_RATES, Video, nearest_rate
from mlpkit.files.source import Source

# The look grows by these steps until it has found everything.
REACHES = 1 << 20, 4 << 20, 16 << 20
# More pictures than an encoder sends out of order.
ENOUGH_PICTURES = 18
MILLISECOND = TICKS // 1000
# In ticks. A first PTS this far from the next two, which agree, is damaged.
WILD = 10 * TICKS
# A slower rate means that only some pictures have a PTS.
LEAST_RATE = 5


@dataclass(frozen=True)
class Start:
    """Of one program."""

    origin: int | None
    video_pid: int | None
    video: Video | None
    # Looking further would add nothing.
    is_settled: bool


def look_ahead(source: Source, grid: tuple[int, int], reach: int) -> tuple[ByPid, bool]:
    """The packets in the next `reach` bytes, and whether the file ends there."""
    data = source.peek(reach)
    at, heads, _ = Grid(*grid).walk(data, final=len(data) < reach)
    return ByPid(Packets(data, at, at + source.position, heads)), len(data) < reach


def start_of(entries: list[Signalling], by_pid: ByPid) -> Start:
    clock, entries = Clock(), [each for each in entries if each.kind != "data"]
    steps = clock.add(by_pid.adapted[entries[0].pcr_pid]) if entries else None
    end = int(steps.flagged[0]) if steps and len(steps.flagged) else None
    runs = {each.pid: _first_run(by_pid[each.pid].between(0, end)) for each in entries if each.pid in by_pid}
    runs = {pid: run for pid, run in runs.items() if len(run)}
    # Subtitles and the like may not start for minutes.
    awaited = [each for each in entries if each.kind or each.codec or each.likely_codec or each.registrations]
    is_settled = end is not None or all(each.pid in runs for each in awaited)
    if not runs:
        return Start(
            clock.first_base if end else None, None, None, is_settled and (end is not None or not entries)
        )
    reference = int(next(iter(runs.values()))[0])
    ticks = {pid: ticks_between(reference, run) for pid, run in runs.items()}
    earliest = min(int(each.min()) for each in ticks.values())
    video_pid = next((each.pid for each in entries if each.kind == "video" and each.pid in runs), None)
    video = None
    if video_pid is not None:
        rate, is_certain = frame_rate(ticks[video_pid])
        video = Video(rate, (int(ticks[video_pid].min()) - earliest) / TICKS)
        is_settled &= is_certain or end is not None
    return Start((reference + earliest) % MODULUS, video_pid, video, is_settled)


def _first_run(packets: Packets) -> Ints:
    """The PTSs up to the first jump."""
    stamps = stamps_in(packets)[1]
    steps = np.abs(ticks_between(stamps[:-1], stamps[1:]))
    if len(steps) > 1 and steps[0] > WILD >= steps[1]:
        stamps, steps = stamps[1:], steps[1:]
    jumps = rows_of(steps > LONGEST_STEP * TICKS)
    return stamps[: jumps[0] + 1] if len(jumps) else stamps


def frame_rate(stamps: Ints) -> tuple[Fraction | None, bool]:
    """The rate on whose grid the pictures lie, and whether more of them could not change that.

    Pictures are sent out of order, and some may be missing, so each step is any whole number of frames.
    Stamps that were once whole milliseconds take some seconds to tell 24 from 23.976.
    """
    times = distinct(stamps)
    steps = np.diff(times)
    if not len(steps):
        return None, False
    is_rounded = not (steps % MILLISECOND).any()
    # The usual step is among the shortest, even where only the last pictures of each group have arrived.
    shortest = steps[steps < 1.25 * np.sort(steps)[len(steps) // 4]]
    frames = np.append(0, np.cumsum(ints(np.round(steps / shortest.mean()))))
    measured = Fraction(TICKS * int(frames[-1]), int(times[-1] - times[0]))

    def misfit(rate: Fraction) -> float:
        return float(np.ptp(times - frames * TICKS / float(rate)))

    is_enough = len(stamps) >= ENOUGH_PICTURES
    for tolerance in (1, MILLISECOND * is_rounded + 1):
        if fitting := sorted((rate for rate in KNOWN_RATES if misfit(rate) <= tolerance), key=misfit):
            return fitting[0], is_enough and len(fitting) == 1
    is_steady = measured >= LEAST_RATE and misfit(measured) <= 2 * MILLISECOND
    return nearest_rate(measured) if is_steady else None, is_enough
