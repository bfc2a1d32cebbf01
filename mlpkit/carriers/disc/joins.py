"""Decides which frames play where two clips meet.

The later clip starts with a frame at which a decoder can. The earlier one ends with the frame that brings the
audio closest to that. What is left over, less than half a frame, is carried to the next join, so that it
never adds up.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mlpkit.carriers.disc.held import Frames, Ranges
from mlpkit.core.arrays import ints, rows_of
from mlpkit.core.stream.playout import JITTER, SHARE_OF_FRAME

# In seconds. After a seamless join, a clip whose audio starts no earlier than this is played from its start.
USUAL_OVERLAP = 0.1
# Less than a sample, and more than the rounding of a time stamp.
HAIR = 1.5e-5


class Seam(NamedTuple):
    """How one stream crosses a join."""

    # The frames of the earlier clip that play.
    kept: int
    # Seconds from the end of those to the later clip's first frame, which are negative if they overlap.
    gap: float
    fits: bool


def first_played(head: Frames, start: float, is_seamless: bool) -> int:
    """The row of the frame with which a clip starts, if its audio is wanted from that position on."""
    if is_seamless and head.position[0] >= start - USUAL_OVERLAP:
        return 0
    return int(rows_of(head.entry & (head.position <= start + head.duration / 2)).max(initial=0))


def end_of(tail: Frames, lateness: float) -> float:
    return float(tail.position[-1] + tail.duration[-1]) + lateness


def runs_past(frames: Frames, end: float) -> bool:
    """They go on for longer than the audio of a clip that ends there would."""
    return float(frames.position[-1]) > end + USUAL_OVERLAP


def seam(tail: Frames, lateness: float, until: float, resumes: float) -> Seam:
    """`lateness` is how much later than its stamps the earlier clip plays."""
    starts = np.append(tail.position + lateness, end_of(tail, lateness))
    is_played = starts[:-1] + tail.duration / 2 < min(until, resumes) + HAIR
    kept = int(rows_of(is_played).max(initial=-1)) + 1
    gap = resumes - float(starts[kept])
    return Seam(kept, gap, abs(gap) <= max(SHARE_OF_FRAME * float(tail.duration.max()), JITTER))


def ranges_of(start: int, end: int, companion: Frames | None, played: slice) -> Ranges:
    """Those bytes, but with only the `played` frames of the companion, which may lie outside them."""
    if not companion:
        return Ranges(ints([start]), ints([end]))
    is_played = np.zeros(len(companion.start), bool)
    is_played[played] = True
    is_inside = (companion.start >= start) & (companion.end <= end)
    added, removed = companion.where(is_played & ~is_inside), companion.where(~is_played & is_inside)
    return Ranges(
        np.sort(np.concatenate([[start], added.start, removed.end])),
        np.sort(np.concatenate([[end], added.end, removed.start])),
    )
