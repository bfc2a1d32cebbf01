"""The movement of one object, as `audioBlockFormat` elements that meet end to end.

XML has all the blocks of one object before those of the next, so each object's wait in a file of its own. A
film has millions, which is too many for an XML library. They hold only numbers and fixed words.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import IO

import numpy as np

from mlpkit.core.arrays import Column, Ints
from mlpkit.core.metadata.scene import AXES, SIZES, Zone
from mlpkit.files.source import CHUNK
from mlpkit.masters.scene import Scene, Updates, changes_in

# Times are written in these parts of a second, which tell the samples apart up to 96 kHz.
TICKS = 100_000
EXPRESSED = [*AXES, *SIZES, "gain", "active", "snap", "elevation", "zone"]
EAR_HEIGHT = -0.499, 0.499
# The parts of the room that Atmos can exclude, under their usual names: the least and greatest X, Y and Z.
BOXES = {
    "ZM1": (-1, 1, -1, -0.41934, *EAR_HEIGHT),
    "ZM2L": (-1, -0.75806, -0.41934, 0.83871, *EAR_HEIGHT),
    "ZM2R": (0.75806, 1, -0.41934, 0.83871, *EAR_HEIGHT),
    "ZM3L": (-1, -0.16129, 0.5, 1, *EAR_HEIGHT),
    "ZM3Lss": (-1, -0.51611, -0.707, 0.49999, *EAR_HEIGHT),
    "ZM3R": (0.16129, 1, 0.5, 1, *EAR_HEIGHT),
    "ZM3Rss": (0.51611, 1, -0.707, 0.49999, *EAR_HEIGHT),
    "ZM4": (-1, 1, -1, 0.83871, *EAR_HEIGHT),
    "ZM5": (-1, 1, 0.5, 1, *EAR_HEIGHT),
    "ZB": (-1, 1, -1, 1, -1, -0.4995),
    "ZT": (-1, 1, -1, 1, 0.4995, 1),
}
BOUNDS = [f"{end}{axis}" for axis in "XYZ" for end in ("min", "max")]
EXCLUDED: dict[Zone, tuple[str, ...]] = {
    Zone.ALL: (),
    Zone.NO_BACK: ("ZM1",),
    Zone.NO_SIDES: ("ZM2L", "ZM2R"),
    Zone.CENTRE_BACK: ("ZM3L", "ZM3Lss", "ZM3R", "ZM3Rss"),
    Zone.SCREEN_ONLY: ("ZM4",),
    Zone.SURROUND_ONLY: ("ZM5",),
}
OFF_EAR_HEIGHT = "ZB", "ZT"


def ticks_of(samples: Ints | int, rate: int) -> Ints:
    return np.asarray((samples * TICKS + rate // 2) // rate)


def time_text(ticks: int) -> str:
    seconds = ticks // TICKS
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}.{ticks % TICKS:05}"


def _zone(name: str) -> str:
    bounds = " ".join(f'{bound}="{value}"' for bound, value in zip(BOUNDS, BOXES[name], strict=True))
    return f"<zone {bounds}>{name}</zone>"


def _manner(
    width: float,
    depth: float,
    height: float,
    gain: float,
    active: bool,
    snap: bool,
    elevation: bool,
    zone: int,
) -> str:
    """Leaves out what is the default."""
    sizes = zip(SIZES, (width, depth, height), strict=True)
    text = "".join(f"<{name}>{size:.6f}</{name}>" for name, size in sizes if size)
    if gain or not active:
        text += f"<gain>{10 ** (gain / 20) if active else 0:.8f}</gain>"
    if snap:
        text += "<channelLock>1</channelLock>"
    if zones := EXCLUDED[Zone(zone)] + (() if elevation else OFF_EAR_HEIGHT):
        text += f"<zoneExclusion>{''.join(map(_zone, zones))}</zoneExclusion>"
    return text


class Movement:
    """`number` is the part of the blocks' ids that names their channel."""

    def __init__(self, file: IO[bytes], scene: Scene, number: str, rate: int) -> None:
        self._file, self._scene, self._number, self._rate = file, scene, number, rate
        self._count = 0
        # The last block, whose length is not yet known.
        self._open: Updates | None = None

    def add(self, updates: Updates) -> None:
        """`states` has the one column of this object."""
        before = self._open.states[EXPRESSED][0] if self._open else None
        blocks = updates.part(changes_in(updates.states[EXPRESSED], before))
        blocks = self._open.then(blocks) if self._open else blocks
        self._open, closed = blocks.part(slice(-1, None)), blocks.part(slice(-1))
        is_cut = closed.ramps > np.diff(blocks.samples)
        words = "the rest of a ramp that the next update interrupts, so the object arrives early"
        self._scene.leave_out(words, closed.samples[is_cut & (closed.samples > 0)])
        self._write(closed, blocks.samples[1:])

    def finish(self, samples: int) -> int:
        """Gives the size of its XML."""
        if self._open:
            self._write(self._open, np.array([samples]))
        return self._file.tell()

    def text(self) -> Iterator[bytes]:
        self._file.seek(0)
        return iter(partial(self._file.read, CHUNK), b"")

    def _write(self, blocks: Updates, ends: Ints) -> None:
        starts = ticks_of(blocks.samples, self._rate)
        lengths = ticks_of(ends, self._rate) - starts
        # The first block has nothing to start out from.
        ramps = np.minimum(ticks_of(blocks.ramps, self._rate), lengths) * (starts > 0)
        columns: list[Column] = [starts, lengths, ramps, blocks.states[EXPRESSED]]
        manners: dict[tuple[float, ...], str] = {}
        lines = []
        for start, length, ramp, state in zip(*(each[lengths > 0].tolist() for each in columns), strict=True):
            (x, y, z), rest = state[: len(AXES)], state[len(AXES) :]
            if rest not in manners:
                manners[rest] = _manner(*rest)
            self._count += 1
            lines.append(
                f'<audioBlockFormat audioBlockFormatID="AB_{self._number}_{self._count:08x}" '
                f'rtime="{time_text(start)}" duration="{time_text(length)}"><cartesian>1</cartesian>'
                f'<position coordinate="X">{x:.6f}</position><position coordinate="Y">{y:.6f}</position>'
                f'<position coordinate="Z">{z:.6f}</position>{manners[rest]}'
                "<jumpPosition "
                f'interpolationLength="{ramp / TICKS:.5f}">1</jumpPosition></audioBlockFormat>\n'
            )
        self._file.write("".join(lines).encode())
