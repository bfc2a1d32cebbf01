"""Collects the sound elements of an MXF file by track, and keeps the tracks in step where some are lost.

In a frame-wrapped file, each frame has one element of each track. So a track that misses a frame has lost an
element. It then resumes with a later stamp, and if it is one of several mono tracks, with silence, since the
other half of its pair would otherwise be out of step for the rest of the file.
"""

from __future__ import annotations

import math
from itertools import takewhile

import numpy as np

from mlpkit.carriers.common.extents import LOST, Extents, TrackQueue
from mlpkit.carriers.mxf.packages import Sound
from mlpkit.core.arrays import Ints, ints, preceding, rows_of, signed_difference
from mlpkit.core.kernels.klv.terms import COUNT

FRAMES_REMEMBERED = 1 << 10
# A file whose tracks do not take turns in this many frames at its start is not expected to later.
FRAMES_ON_TRIAL = 3
# The elements of a track differ by a sample or so. This is a share of their size.
SIZE_TOLERANCE = 1 / 200


class Elements:
    """One track's elements, until they are put in its queue."""

    def __init__(self, sound: Sound, queue: TrackQueue, sizes: dict[int, int]) -> None:
        self.sound, self.queue = sound, queue
        # The size of an element in each recent frame. Mono tracks that are merged share it.
        self._sizes = sizes
        self._offsets: list[int] = []
        self._lengths: list[int] = []
        self._seconds: list[float] = []
        self._last_size = 0
        # The frame that its next element should belong to.
        self.frame = 0
        # The position at which it started or last resumed, and the bytes since.
        self._resumed, self._stored = sound.start, 0

    @property
    def reached(self) -> float:
        """The position of its next sample."""
        pcm, queue = self.queue.track.pcm, self.queue
        assert pcm
        return self._resumed + self._stored / (queue.grain if queue.unpack else pcm.frame_bytes) / pcm.rate

    def add(self, offset: int, size: int) -> None:
        self._seconds.append(math.nan if self._stored and self._offsets else self.reached)
        self._offsets.append(offset)
        self._lengths.append(size)
        self._sizes[self.frame] = size
        self._stored += size
        self.frame += 1

    def add_each(self, offsets: list[int], sizes: list[int]) -> None:
        """The elements of successive frames."""
        self.add(offsets[0], sizes[0])
        self._seconds += [math.nan] * (len(sizes) - 1)
        self._offsets += offsets[1:]
        self._lengths += sizes[1:]
        self._sizes.update(enumerate(sizes[1:], self.frame))
        self._stored += sum(sizes[1:])
        self.frame += len(sizes) - 1

    def skip_to(self, frame: int, offset: int) -> None:
        """Passes over frames from which this track has no element."""
        recent = takewhile(lambda each: each >= self.frame, reversed(self._sizes))
        for shared in sorted(each for each in recent if each < frame):
            self._leap(shared)
            self.add(LOST + offset, self._sizes[shared])
        self._leap(frame)

    def _leap(self, frame: int) -> None:
        if frame > self.frame:
            self._resumed = self.sound.start + float(frame / self.sound.edit_rate)
            self.frame, self._stored = frame, 0

    def drop_odd_last(self) -> None:
        """Just before a break, an element of another size than the one before has a damaged length."""
        usual = self._lengths[-2] if len(self._lengths) > 1 else self._last_size
        if self._lengths and usual and abs(self._lengths[-1] - usual) > usual * SIZE_TOLERANCE:
            del self._offsets[-1], self._seconds[-1]
            self._stored -= self._lengths.pop()
            self.frame -= 1
            self._sizes[self.frame] = usual
        elif (
            self._lengths
            and usual
            and self.queue.track.pcm
            and self._lengths[-1] % self.queue.track.pcm.frame_bytes
        ):
            self._stored += usual - self._lengths[-1]
            self._lengths[-1] = self._sizes[self.frame - 1] = usual

    def flush(self) -> None:
        if self._lengths:
            self._last_size = self._lengths[-1]
            self.queue.put(Extents(ints(self._offsets), ints(self._lengths), np.array(self._seconds)))
            self._offsets, self._lengths, self._seconds = [], [], []
        for frame in list(self._sizes)[:-FRAMES_REMEMBERED]:
            del self._sizes[frame]


class FrameCounter:
    """Tells which frame of one body of essence each sound element belongs to."""

    def __init__(self, is_suspect: bool) -> None:
        # Something is wrong with the file, so a sign that whole frames are missing is believed.
        self.is_suspect = is_suspect
        self.index = -1
        # Losses up to this frame are explained by a break, or show as a hole in every track.
        self.explained = -1
        self.pictures = 0
        self._usual_pictures = 0
        self._is_regular = True
        self._opener: Elements | None = None
        # Of the last system pack: its count, its offset, its distance from the one before, and its frame.
        self._count: int | None = None
        self._pack_at = self._frame_bytes = 0
        self._counted = -1
        self._is_counting = self.is_adrift = False

    def meet_system_pack(self, count: int, offset: int) -> None:
        step = 1 if self._count is None else signed_difference(count, self._count, COUNT.modulus)
        if step == 1 and self._count is not None:
            self._is_counting, self._frame_bytes = True, offset - self._pack_at
        self._counted += step if step > 1 and self._is_counting and self.is_suspect else 1
        self._count, self._pack_at, self.is_adrift = count, offset, False

    def meet_break(self, skipped: int) -> None:
        """After a long one, only the next system pack can tell which frame this is."""
        self.is_suspect, self.explained = True, self.index + 1
        self.is_adrift = self._is_counting and skipped > self._frame_bytes

    def frame_of(self, elements: Elements) -> int:
        if not self._is_regular:
            return elements.frame
        self._opener = self._opener or elements
        is_marked = self.pictures or self._counted > self.index
        is_bare = not self._usual_pictures and self._count is None
        if is_marked or elements.frame > self.index or (is_bare and elements is self._opener):
            self._advance()
        if elements.frame < self.index < FRAMES_ON_TRIAL and not self.is_suspect:
            self._is_regular = False
            return elements.frame
        return self.index

    def advance_plainly(self, frames: int, pictures: int, counts: Ints, offsets: Ints) -> int:
        """Goes through as many frames as are beyond doubt each the next, and says how many.

        The sound of each is followed by so many pictures, and by one of these system packs if there are any.
        """
        if not self._is_regular or self.is_adrift or self.index < FRAMES_ON_TRIAL or self._step() != 1:
            return 0
        if len(counts) and self._count is None:
            return 0
        steps = signed_difference(counts, preceding(counts, self._count or 0), COUNT.modulus)
        if self.is_suspect:
            is_usual = pictures // (self._usual_pictures or 1) <= 1
            frames = int(rows_of(steps > 1).min(initial=frames)) if is_usual else 0
        if not frames:
            return 0
        self._advance()
        self.index, self.pictures = self.index + frames - 1, pictures
        if len(counts):
            distances = (offsets - preceding(offsets, self._pack_at))[:frames][steps[:frames] == 1]
            if len(distances):
                self._is_counting, self._frame_bytes = True, int(distances[-1])
            self._counted += frames
            self._count, self._pack_at = int(counts[frames - 1]), int(offsets[frames - 1])
        return frames

    def _step(self) -> int:
        if self.is_suspect and self.index >= 0:
            return max(1, self._counted - self.index, self.pictures // (self._usual_pictures or 1))
        return 1

    def _advance(self) -> None:
        if self.index < 0:
            self._usual_pictures, self._counted = self.pictures, min(self._counted, 0)
        step = self._step()
        self.index += step
        self._counted, self.pictures = min(self._counted, self.index), 0
        if step > 1:
            self.explained = self.index
