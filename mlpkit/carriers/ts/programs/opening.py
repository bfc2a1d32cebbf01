"""A look ahead at the start of a file, for what must be known before its first packet is handed on.

That is each program's first PMT, its earliest PTS, and the rate of its video. The look does not depend on the
size of the read buffer.
"""

from typing import NamedTuple

import numpy as np

from mlpkit.carriers.common.pictures import WILD, frame_rate
from mlpkit.carriers.ts.clock import LONGEST_STEP, MODULUS, TICKS, Clock, ticks_between
from mlpkit.carriers.ts.packets import ByPid, Grid, Packets
from mlpkit.carriers.ts.pes_headers import stamps_in
from mlpkit.carriers.ts.psi import Signalling
from mlpkit.core.arrays import Ints, rows_of
from mlpkit.core.stream.timeline import Video
from mlpkit.files.source import Source

# The look grows by these steps until it has found everything.
REACHES = 1 << 20, 4 << 20, 16 << 20


class Start(NamedTuple):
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
    return ByPid(Packets(data, at, at + source.position, heads)), source.was_last(data, reach)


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
        rate, is_certain = frame_rate(ticks[video_pid], TICKS)
        video = Video(rate, (int(ticks[video_pid].min()) - earliest) / TICKS, tick=1 / TICKS)
        is_settled &= is_certain or end is not None
    return Start((reference + earliest) % MODULUS, video_pid, video, is_settled)


def _first_run(packets: Packets) -> Ints:
    """The PTSs up to the first jump. A first one that is far from the next two, which agree, is damaged."""
    stamps = stamps_in(packets)[1]
    steps = np.abs(ticks_between(stamps[:-1], stamps[1:]))
    if len(steps) > 1 and steps[0] > WILD * TICKS >= steps[1]:
        stamps, steps = stamps[1:], steps[1:]
    jumps = rows_of(steps > LONGEST_STEP * TICKS)
    return stamps[: jumps[0] + 1] if len(jumps) else stamps
