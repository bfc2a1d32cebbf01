"""One stream as it is played for `decode` and `Stream.audio`, with what is learnt of it on the way."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from mlpkit.api.audio.metadata import Logbook
from mlpkit.api.scanning import Scan, check_index
from mlpkit.api.selection import Bound, Time
from mlpkit.audio.padding import Padding
from mlpkit.audio.passages import Passage, decoder_for
from mlpkit.audio.playing import ALL, AudioBlock, Block, Player, Programs
from mlpkit.audio.trimming import trimmed
from mlpkit.core.errors import UsageError
from mlpkit.core.metadata.scene import SceneReader
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock
from mlpkit.core.typed.period import Landmarks, Period

SECONDS_A_DAY = 24 * 60 * 60


class Wish(NamedTuple):
    program: Programs
    presentation: str | None
    start: Time
    end: Time
    pad: bool = False
    # The output can hold objects, so they are taken where the stream has them.
    with_objects: bool = False
    # It can hold nothing else.
    needs_objects: bool = False


class Playback:
    """Making it decodes as far as the first audio."""

    def __init__(self, scan: Scan, batches: Iterator[Batch], wish: Wish) -> None:
        if isinstance(wish.program, int):
            check_index(wish.program, "program")
        bounds = Bound(wish.start, -math.inf), Bound(wish.end, math.inf)
        batch = next(batches)
        self.stream, self.format = batch.stream, scan.format_of(batch.stream)
        for bound in bounds:
            bound.resolve(self.stream)
        start, end = (bound.seconds for bound in bounds)
        if start >= end:
            raise UsageError("a cut must end after it starts")
        self._ends, self._landmarks = (start, end), Landmarks(Period(*(bound.label for bound in bounds)))
        self.decoder = decoder_for(self.format, batch)
        self.scene: SceneReader | None = None
        presentation, objects = wish.presentation, self.format.object_reader()
        if objects and wish.with_objects:
            if wish.needs_objects or objects.has_objects(batch):
                presentation = presentation or objects.presentation
            self.scene = objects.scene() if presentation == objects.presentation else None
        self._presentation, self.end = presentation, end
        self.player = Player(self.decoder, wish.program, presentation)
        self.logbook = Logbook(None if wish.program == ALL else wish.program or 0, start, end)
        # How many programs or presentations the stream has.
        self.mix_count = 0
        self.player.followers += self.logbook.follow, self._follow
        # An iterator lets go of its list, which would keep the first batch in memory to the end.
        blocks = self.player.blocks(map(self._read, chain(iter([batch]), batches)), start, end)
        blocks = self._in_their_place(blocks)
        self._trim = self.stream.track.declaration.trim
        blocks = trimmed(blocks, self._trim) if self._trim else blocks
        self._padding = Padding(self.stream, self.player, start, end) if wish.pad else None
        blocks = self._padding.around(blocks) if self._padding else blocks
        if not (first := next(blocks, None)):
            raise UsageError("the stream has no audio between the times asked for")
        self.mix, self.start, self.blocks = first.mix, first.position, chain(iter([first]), blocks)
        self.time_reference = self._time_reference()

    def _in_their_place(self, blocks: Iterator[Block]) -> Iterator[Block]:
        yield from blocks
        self._landmarks.refuse_doubt()

    def _read(self, batch: Batch) -> Batch:
        if len(batch):
            self._landmarks.add(batch, self._ends)
            self.logbook.read(batch, self.decoder.statements(batch, self._presentation))
        return batch

    def _follow(self, passage: Passage, position: float) -> None:
        self.mix_count = max(self.mix_count, len(passage.mixes))
        if self.scene:
            self.scene.add(passage.batch, passage.rows, position)

    def _time_reference(self) -> int | None:
        """Samples from midnight to the first. The container's time comes first, and then the stream's own."""
        timeline, rate = self.stream.track.timeline, self.mix.rate
        if timeline.time_reference is not None and not timeline.timecode:
            seconds = float(timeline.time_reference) + self.start
        elif timecode := timeline.timecode or self.stream.timecode:
            seconds = float(timecode.frames / timecode.rate) + self.start
        else:
            return None
        return round((seconds + SECONDS_A_DAY if seconds * rate < -0.5 else seconds) * rate)

    def notes(self) -> Iterator[str]:
        yield from self.player.notes(is_padded=self._padding is not None)
        if self._trim:
            delay, length = (
                counted(round(each * self.mix.rate), "sample")
                for each in (self._trim.delay, self._trim.length)
            )
            yield (
                f"left out what the encoder added: the file's header gives {length} after a delay of {delay}"
            )
        if self._padding:
            yield from self._padding.notes


def audio_blocks(
    scan: Scan, stream: int, program: int | None, presentation: str | None, start: Time, end: Time
) -> Iterator[AudioBlock]:
    """For `Stream.audio`."""
    playback = Playback(scan, scan.of_stream(stream), Wish(program, presentation, start, end))
    yield from map(Block.in_floats, playback.blocks)
    if (rest := playback.player.rest) is not None:
        raise UsageError(f"at {clock(rest)} {playback.player.obstacle}; start={rest:.6f} gives the rest")
