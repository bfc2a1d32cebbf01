"""A page that shows where the objects of a stream are, and when they move. The template draws the shapes."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Column
from mlpkit.core.objects.summary import ROOM_STEPS, Objects, Picture
from mlpkit.core.text import safe
from mlpkit.core.timecode import clock, parse_clock
from mlpkit.report import axes, templates

EAR_STEP = ROOM_STEPS // 2
# The radii of the largest and the smallest dot, in pixels.
LARGEST_DOT, SMALLEST_DOT = 13, 1.6
SHADES = 8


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
    has_floor = bool(picture.room[..., :EAR_STEP].any())
    plan, side = _dots(picture.room, has_floor)
    slot = picture.slot_seconds / picture.end
    activity = sorted(picture.activity.items())
    return (
        templates.environment()
        .get_template("objects.html")
        .render(
            result=result,
            path=safe(os.path.basename(result.path)),
            picture=picture,
            duration=clock(result.duration),
            version=version,
            plan=plan,
            side=side,
            heights=["ceiling", "ear height", "floor"][: 2 + has_floor],
            moving={object: list(_bars(moving, every, slot)) for object, (every, moving, _) in activity},
            above={object: list(_bars(above, every, slot)) for object, (every, _, above) in activity},
            ticks=_ticks(picture),
        )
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
    plan = [dot for high, part in parts.items() for dot in dots(part.sum(axis=2), high, ROOM_STEPS)]
    side = [dot for high, part in parts.items() for dot in dots(part.sum(axis=0)[:, ::-1], high, rows)]
    # A small dot is drawn on top of a large one, and a ring on top of both, so that none is hidden.
    for view in plan, side:
        view.sort(key=lambda dot: (dot.is_high, -dot.radius))
    return plan, side


def _bars(counts: Column, every: Column, slot: float) -> Iterator[Bar]:
    """Runs of slots with the same shade. A share is rounded up, so that a brief movement still shows."""
    shades = np.ceil(SHADES * np.minimum(counts / np.maximum(every, 1), 1))
    start = 0.0
    for shade, run in groupby(np.where(every + counts > 0, shades, -1).tolist()):
        length = slot * len(list(run))
        if shade >= 0 and start < 1:
            yield Bar(start, min(length, 1 - start), shade / SHADES)
        start += length


def _ticks(picture: Picture) -> list[axes.Tick]:
    """In timecode where there is one, and the ticks are whole seconds apart."""
    scale = axes.Scale(0, picture.end, 0, axes.WIDTH)
    ticks, start = axes.time_ticks(scale), picture.timecode
    if not start or any("." in each.label for each in ticks):
        return ticks
    return [each._replace(label=str(start.at(parse_clock(each.label)))) for each in ticks]
