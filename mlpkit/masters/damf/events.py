"""The `.atmos.metadata` file: a list of events, each with what changed for one channel.

A film has millions, which is too many for a YAML library. They hold only numbers and fixed words.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import BinaryIO, NamedTuple

import numpy as np

from mlpkit.core.arrays import Column, Mask
from mlpkit.core.metadata.scene import AXES, SIZES, Zone
from mlpkit.masters.scene import Scene, Updates, changes_in

ZONES = {
    Zone.ALL: "all",
    Zone.NO_BACK: "no back",
    Zone.NO_SIDES: "no sides",
    Zone.CENTRE_BACK: "center back",
    Zone.SCREEN_ONLY: "screen only",
    Zone.SURROUND_ONLY: "surround only",
}
# What an event must state at first, and no stream gives.
UNSTATED_OF_BED = "    headTrackMode: undefined\n    binauralRenderMode: off\n"
UNSTATED_OF_OBJECT = (
    "    dialog: -1\n    music: -1\n    depthFactor: 0.25\n"
    "    headTrackMode: undefined\n    binauralRenderMode: undefined\n"
)


def _truths(column: Column) -> Iterable[str]:
    return ("true" if each else "false" for each in column.tolist())


def _numbers(column: Column) -> Iterable[str]:
    return map(str, column.tolist())


def _decibels(column: Column) -> Iterable[str]:
    return (f"{each:g}" for each in column.tolist())


def _zones(column: Column) -> Iterable[str]:
    return (ZONES[each] for each in column.tolist())


def _places(column: Column) -> Iterable[str]:
    # Few values occur, and to print one in full is slow.
    axes = []
    for name in AXES:
        values, which = np.unique(column[name], return_inverse=True)
        texts = [np.format_float_positional(each + 0.0, trim="-") for each in values]
        axes.append(np.array(texts, object)[which].tolist())
    return (f"[{x}, {y}, {z}]" for x, y, z in zip(*axes, strict=True))


class _Key(NamedTuple):
    name: str
    values: Column
    texts: Callable[[Column], Iterable[str]]
    is_for_bed: bool = False


class Events:
    """`ids` has the id of each channel of the mix, of which the first `beds` are the bed."""

    def __init__(self, file: BinaryIO, scene: Scene, ids: Sequence[int], beds: int, rate: int) -> None:
        self._file, self._scene, self._ids = file, scene, ids
        self._is_object: Mask = np.arange(len(ids)) >= beds
        self._latest: dict[str, Column] = {}
        file.write(f"sampleRate: {rate}\nevents:\n".encode())

    def add(self, updates: Updates) -> None:
        states, is_first = updates.states, not self._latest
        sizes = np.array([states[name] for name in SIZES])
        is_uneven = (sizes != sizes[0]).any(axis=(0, 2))
        self._scene.leave_out("all but the greatest of an object's three sizes", updates.samples[is_uneven])
        keys = (
            _Key("active", states["active"], _truths, is_for_bed=True),
            _Key("pos", states[list(AXES)], _places),
            _Key("snap", states["snap"], _truths),
            _Key("elevation", states["elevation"], _truths),
            _Key("zones", states["zone"], _zones),
            _Key("size", sizes.max(axis=0), _numbers),
            _Key("importance", states["priority"], _numbers, is_for_bed=True),
            _Key("gain", states["gain"], _decibels, is_for_bed=True),
            _Key(
                "rampLength", np.broadcast_to(updates.ramps[:, None], states.shape), _numbers, is_for_bed=True
            ),
            _Key("trimBypass", states["trim_bypass"], _truths, is_for_bed=True),
            _Key("screenFactor", states["screen_factor"], _numbers),
        )
        lines = np.full(states.shape, "", object)
        for key in keys:
            is_new = changes_in(key.values, self._latest.get(key.name)) & (self._is_object | key.is_for_bed)
            self._latest[key.name] = key.values[-1].copy()
            lines[is_new] += np.array(
                [f"    {key.name}: {text}\n" for text in key.texts(key.values[is_new])], object
            )
        if is_first:
            lines[0] += np.where(self._is_object, UNSTATED_OF_OBJECT, UNSTATED_OF_BED).astype(object)
        events = (
            f"  - ID: {id}\n    samplePos: {sample}\n{text}"
            for sample, row in zip(updates.samples.tolist(), lines.tolist(), strict=True)
            for id, text in zip(self._ids, row, strict=True)
            if text
        )
        self._file.write("".join(events).encode())

    def finish(self) -> None:
        """A bed without metadata plays as it is."""
        if not self._latest:
            plain = (
                "    samplePos: 0\n    active: true\n    importance: 1.0\n    gain: 0\n    rampLength: 0\n"
            )
            rest = f"{plain}    trimBypass: false\n{UNSTATED_OF_BED}"
            self._file.write("".join(f"  - ID: {id}\n{rest}" for id in self._ids).encode())
