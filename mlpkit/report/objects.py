"""A page that shows where the objects of a stream are, and when they move. The template draws the shapes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import count, groupby
from pathlib import Path
from typing import NamedTuple

import jinja2
import numpy as np

from mlpkit.core.arrays import Column
from mlpkit.core.objects.summary import ROOM_STEPS, Objects, Picture
from mlpkit.core.text import safe
from mlpkit.core.timecode import clock

EAR_STEP = ROOM_STEPS // 2
# The radii of the largest and the smallest dot, in pixels.
LARGEST_DOT, SMALLEST_DOT = 13, 1.6
SHADES = 8
TICK_SECONDS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800)
MOST_TICKS = 10


class Dot(NamedTuple):
    """`across` and `down` run from 0 to 1 over its drawing."""

    across: float
    down: float
    radius: float
    is_high: bool


class Bar(NamedTuple):
    """A stretch in one object's line of a chart. All three numbers run from 0 to 1."""

    start: float
    length: float
    shade: float


def render(result: Objects, picture: Picture, version: str) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    has_floor = bool(picture.room[..., :EAR_STEP].any())
    plan, side = _dots(picture.room, has_floor)
    slot = picture.slot_seconds / (result.duration or 1)
    activity = sorted(picture.activity.items())
    return environment.get_template("objects.html").render(
        result=result,
        path=safe(result.path),
        duration=clock(result.duration),
        version=version,
        plan=plan,
        side=side,
        heights=["ceiling", "ear height", "floor"][: 2 + has_floor],
        moving={object: list(_bars(moving, every, slot)) for object, (every, moving, _) in activity},
        above={object: list(_bars(above, every, slot)) for object, (every, _, above) in activity},
        ticks=_ticks(result.duration),
    )


def _dots(room: Column, has_floor: bool) -> tuple[list[Dot], list[Dot]]:
    """The room from above and from the side. The area of a dot goes with its count."""
    is_high = np.arange(ROOM_STEPS + 1) > EAR_STEP
    parts = {False: room * ~is_high, True: room * is_high}
    most = max(1, *(int(part.sum(axis=axis).max()) for part in parts.values() for axis in (0, 2)))

    def dots(counts: Column, high: bool, rows: int) -> Iterator[Dot]:
        for across, down in np.argwhere(counts).tolist():
            radius = max(LARGEST_DOT * math.sqrt(counts[across, down] / most), SMALLEST_DOT)
            yield Dot(across / ROOM_STEPS, down / rows, radius, high)

    rows = ROOM_STEPS if has_floor else EAR_STEP
    return (
        [dot for high, part in parts.items() for dot in dots(part.sum(axis=2), high, ROOM_STEPS)],
        [dot for high, part in parts.items() for dot in dots(part.sum(axis=0)[:, ::-1], high, rows)],
    )


def _bars(counts: Column, every: Column, slot: float) -> Iterator[Bar]:
    """Runs of slots with the same shade. A share is rounded up, so that a brief movement still shows."""
    shades = np.ceil(SHADES * np.minimum(counts / np.maximum(every, 1), 1))
    start = 0.0
    for shade, run in groupby(np.where(every + counts > 0, shades, -1).tolist()):
        length = slot * len(list(run))
        if shade >= 0 and start < 1:
            yield Bar(start, min(length, 1 - start), shade / SHADES)
        start += length


def _ticks(duration: float) -> list[tuple[float, str]]:
    steps = (*TICK_SECONDS, next(step for step in count(3600, 3600) if step * MOST_TICKS >= duration))
    step = next(step for step in steps if step * MOST_TICKS >= duration)
    times = (index * step for index in range(int(duration / step) + 1))
    return [(time / (duration or 1), clock(time).removesuffix(".000")) for time in times]
