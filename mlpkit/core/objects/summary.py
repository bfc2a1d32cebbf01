"""What the updates of a stream add up to. Its size does not grow with the stream."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, Mask, distinct, ints, preceding
from mlpkit.core.errors import UsageError
from mlpkit.core.objects.updates import ROW, Updates
from mlpkit.core.results import JSON_KEY, SCHEMA, to_json
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.text import counted

AXES = "x", "y", "z"
# The picture divides each axis of the room into this many steps, and time into at most this many slots.
ROOM_STEPS, TIME_SLOTS = 30, 512
SHORTEST_SLOT = 0.032


@dataclass(frozen=True)
class DynamicObject:
    """What one object does."""

    # Its number, after the channels of the bed.
    object: int
    # Whether it ever moves, and for what share of the time.
    moves: bool
    moving_share: float
    # The share of its sounding updates that are above ear height.
    above_share: float
    # Its x, y and z, if it never moves.
    place: tuple[float, float, float] | None


@dataclass
class Picture:
    """Counts of the updates in which an object sounds: by place in the room, and by slot of time."""

    # Indexed by the steps of x, y and z.
    room: Column = field(default_factory=lambda: np.zeros((ROOM_STEPS + 1,) * len(AXES), np.int64))
    slot_seconds: float = SHORTEST_SLOT
    # For each object three rows of slots: all its updates, those in which it moves, and those above the ears.
    activity: dict[int, Column] = field(default_factory=dict)
    # The slots count from the start of the file. This is where the stream ends, and the file's timecode.
    end: float = SHORTEST_SLOT
    timecode: StartTimecode | None = None

    def add(self, object: int, rows: Column, moves: Mask, sounds: Mask) -> None:
        while rows["position"].max() >= TIME_SLOTS * self.slot_seconds:
            self.slot_seconds *= 2
            for counts in self.activity.values():
                halved = counts[:, ::2] + counts[:, 1::2]
                counts[:] = np.hstack([halved, np.zeros_like(halved)])
        slots = ints(rows["position"] / self.slot_seconds + 1e-6).clip(0, TIME_SLOTS - 1)
        counts = self.activity.setdefault(object, np.zeros((3, TIME_SLOTS), np.int64))
        for line, chosen in zip(counts, (sounds, moves, sounds & (rows["z"] > 0)), strict=True):
            line += np.bincount(slots[chosen], minlength=TIME_SLOTS)
        x, y, z = (rows[axis][sounds] for axis in AXES)
        # Heights round away from ear height, so that no object above it is drawn on it.
        height = ROOM_STEPS // 2 + np.sign(z) * np.ceil(np.abs(z) * (ROOM_STEPS // 2) - 1e-6)
        steps = ints([np.rint(x * ROOM_STEPS), np.rint(y * ROOM_STEPS), height])
        np.add.at(self.room, tuple(steps), 1)


@dataclass(frozen=True)
class Objects:
    """The bed and the objects of one stream."""

    # The source, and the stream in it.
    path: str
    stream: int
    # The names of the bed's channels. If the bed or the objects change, the largest is given.
    bed: tuple[str, ...]
    # The number of dynamic objects, and of those that ever move.
    dynamic: int
    moving: int
    # How many updates of the objects were read.
    updates: int
    # The share of the duration, from 0 to 1, in which at least one object is on its way to a new place.
    moving_share: float
    # The objects that are ever above ear height, and the share of all sounding objects' updates that are.
    above: int
    above_share: float
    # The number of objects in an intermediate spatial format, which have no positions of their own.
    spatial: int
    # That of the stream.
    duration: float
    # How many payloads were read, how many could not be, and how many state a wrong size for themselves.
    payloads: int
    malformed: int
    wrong_sizes: int
    # Each dynamic object.
    objects: tuple[DynamicObject, ...]
    _rows: Column | None = field(default=None, repr=False, compare=False, metadata={JSON_KEY: None})
    # What could not be read, and so is in none of the figures.
    notes: tuple[str, ...] = ()

    def table(self) -> Column:
        """A NumPy structured array with a row for each dynamic object at each update.

        The object leaves its old values at `time`, and has those of the row `ramp` seconds later. `position`
        is the same moment on the file's timeline, and `frame` the access unit that carries the update.
        """
        if self._rows is None:
            raise UsageError("the rows were not kept; call `objects` with table=True")
        return self._rows

    def to_json(self) -> dict[str, Any]:
        return {"schema": SCHEMA, **to_json(self)}

    def facts(self) -> list[tuple[str, str]]:
        """Labelled lines, for people."""
        lines = [("Bed", " ".join(self.bed) or "none")]
        lines += [("Spatial format", counted(self.spatial, "fixed object"))] if self.spatial else []
        lines += [("Dynamic objects", str(self.dynamic))]
        if self.objects:
            still = "none, so the objects are no more than a fixed layout"
            moving = f"{self.moving}, with movement for {percent(self.moving_share)} of the time"
            above = f"{counted(self.above, 'object')}, in {percent(self.above_share)} of all object updates"
            lines += [("Moving", moving if self.moving else still)]
            lines += [("Above ear height", above if self.above else "none")]
        lines += [
            ("Updates", f"{self.updates:,}" if self.updates else "none; the stream has no object metadata")
        ]
        if self.malformed:
            lines += [("Passed over", counted(self.malformed, "malformed payload"))]
        lines += [("Not read", note) for note in self.notes]
        if self.wrong_sizes:
            read = "read all the same; this is normal where a clip starts on a disc"
            lines += [("Wrong sizes", f"{counted(self.wrong_sizes, 'element')}, {read}")]
        return lines

    def layout(self) -> list[tuple[str, ...]]:
        """A table of the objects, headings first, for people."""
        rows: list[tuple[str, ...]] = [("Object", "Moving", "Above ear height", "Stands at x, y, z")]
        for each in self.objects:
            place = ", ".join(f"{value:.2f}" for value in each.place) if each.place else "-"
            moving = (
                "never" if not each.moves else percent(each.moving_share) if each.moving_share else "jumps"
            )
            rows.append((str(each.object), moving, percent(each.above_share), place))
        return rows


def percent(share: float) -> str:
    """Neither nothing nor everything is claimed through rounding."""
    return "<0.1%" if 0 < share < 0.001 else ">99.9%" if 0.999 < share < 1 else f"{100 * share:.3g}%"


class _Intervals:
    """The total length of intervals of time that start in order and may overlap."""

    def __init__(self) -> None:
        self._seconds = self._end = 0.0

    def add(self, starts: Floats, lengths: Floats) -> None:
        if len(starts):
            ends = np.maximum.accumulate(np.maximum(starts + lengths, self._end))
            self._seconds += float((ends - np.maximum(starts, preceding(ends, self._end))).sum())
            self._end = float(ends[-1])

    def share_of(self, duration: float) -> float:
        seconds = self._seconds - max(self._end - duration, 0)
        return round(min(max(seconds / duration, 0), 1), 9) if duration else 0


class _Path:
    """The course of one object. It moves when two updates in a row find it active and in different places."""

    def __init__(self) -> None:
        self._last = np.zeros((), ROW)
        self._part = 0
        self._moving = _Intervals()
        self.moves = False
        self.sounding = self.above = 0
        self._place: tuple[float, float, float] | None = None

    def add(self, rows: Column, parts: Ints) -> tuple[Mask, Mask]:
        """Gives the updates in which it moves, and those in which it sounds.

        `parts` counts the breaks so far.
        """
        before = preceding(rows, self._last)
        is_elsewhere = np.logical_or.reduce([rows[axis] != before[axis] for axis in AXES])
        moves: Mask = (
            is_elsewhere & rows["active"] & before["active"] & (parts == preceding(parts, self._part))
        )
        self._part = int(parts[-1])
        sounds: Mask = rows["active"] & np.isfinite(rows["gain"])
        self._last = rows[-1].copy()
        self._moving.add(rows["time"][moves], rows["ramp"][moves])
        self.moves |= bool(moves.any())
        self.sounding += int(sounds.sum())
        self.above += int((sounds & (rows["z"] > 0)).sum())
        for row in rows[rows["active"]][:1] if self._place is None else ():
            self._place = float(row["x"]), float(row["y"]), float(row["z"])
        return moves, sounds

    def summary(self, object: int, duration: float) -> DynamicObject:
        above = self.above / max(self.sounding, 1)
        place = None if self.moves else self._place
        return DynamicObject(object, self.moves, self._moving.share_of(duration), above, place)


class Tally:
    def __init__(self, keeps_rows: bool, picture: Picture | None) -> None:
        self._kept: list[Column] | None = [] if keeps_rows else None
        self._picture = picture
        self._totals = Updates()
        self._breaks = 0
        self._paths: dict[int, _Path] = {}
        self._moving = _Intervals()

    def add(self, updates: Updates) -> None:
        totals, rows = self._totals, updates.rows
        totals.bed = max(totals.bed, updates.bed, key=len)
        totals.spatial = max(totals.spatial, updates.spatial)
        totals.dynamic = max(totals.dynamic, updates.dynamic)
        totals.updates += updates.updates
        totals.payloads += updates.payloads
        totals.malformed += updates.malformed
        totals.wrong_sizes += updates.wrong_sizes
        moves, objects = np.zeros(len(rows), bool), ints(rows["object"])
        parts = self._breaks + np.searchsorted(ints(updates.breaks), rows["frame"], "right")
        self._breaks += len(updates.breaks)
        for object in distinct(objects).tolist():
            own = objects == object
            moves[own], sounds = self._paths.setdefault(object, _Path()).add(rows[own], parts[own])
            if self._picture:
                self._picture.add(object, rows[own], moves[own], sounds)
        self._moving.add(rows["time"][moves], rows["ramp"][moves])
        if self._kept is not None:
            self._kept.append(rows)

    def result(self, path: str, stream: int, duration: float, notes: tuple[str, ...]) -> Objects:
        totals, paths = self._totals, self._paths.values()
        return Objects(
            path=path,
            stream=stream,
            bed=totals.bed,
            dynamic=totals.dynamic,
            moving=sum(each.moves for each in paths),
            updates=totals.updates,
            moving_share=self._moving.share_of(duration),
            above=sum(each.above > 0 for each in paths),
            above_share=sum(each.above for each in paths) / max(sum(each.sounding for each in paths), 1),
            spatial=totals.spatial,
            duration=duration,
            payloads=totals.payloads,
            malformed=totals.malformed,
            wrong_sizes=totals.wrong_sizes,
            objects=tuple(each.summary(object, duration) for object, each in sorted(self._paths.items())),
            notes=notes,
            _rows=None if self._kept is None else np.concatenate([totals.rows, *self._kept]),
        )
