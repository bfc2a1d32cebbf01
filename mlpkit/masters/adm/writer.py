"""Writes the audio as it comes, and then puts the metadata before it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack

from mlpkit.audio.playing import Block
from mlpkit.audio.quantising import Quantiser
from mlpkit.audio.wav import pcm_of
from mlpkit.carriers.wav.syntax import CHUNK_IDS
from mlpkit.carriers.wav.writer import LateChunk, Provenance, WavWriter
from mlpkit.core.audio import Mix
from mlpkit.files.output import OutputLike, atomic_output, scratch_beside
from mlpkit.masters.adm import definitions
from mlpkit.masters.adm.blocks import Movement
from mlpkit.masters.adm.document import Document, Programme, object_number
from mlpkit.masters.scene import Scene, Updates

# Enough for the metadata of any file whose objects stand still, so that its audio is written only once.
ROOM = 1 << 15


class AdmOutput:
    def __init__(self, mix: Mix, scene: Scene, time_reference: int | None, provenance: Provenance) -> None:
        self._mix, self._scene, self._time_reference, self._provenance = (
            mix,
            scene,
            time_reference,
            provenance,
        )
        self._beds = len(mix.channels) - mix.objects
        self._movements: list[Movement] = []
        # A channel without a loudspeaker is refused before the work is done.
        for part in mix.parts or (mix,):
            definitions.channels_of(part.channels[: len(part.channels) - part.objects])

    def write(
        self,
        output: OutputLike,
        force: bool,
        blocks: Iterable[Block],
        quantiser: Quantiser,
        programmes: Callable[[], Sequence[Programme]],
    ) -> None:
        """`programmes` is called last, since a description takes some frames to arrive."""
        mix, scene = self._mix, self._scene
        with atomic_output(output, force) as file, ExitStack() as stack:
            self._movements = [
                Movement(stack.enter_context(scratch_beside(output)), scene, object_number(index), mix.rate)
                for index in range(mix.objects)
            ]
            wav = WavWriter(
                file, pcm_of(mix), time_reference=self._time_reference, provenance=self._provenance, room=ROOM
            )
            for block in blocks:
                wav.append(quantiser.stored(block.samples))
                for updates in scene.updates(quantiser.samples):
                    self._add(updates)
            for updates in scene.updates(quantiser.samples, is_last=True):
                self._add(updates)
            document = Document(programmes(), quantiser.samples)
            chna, parts = document.chna(), document.around_blocks()
            size = sum(map(len, parts)) + sum(each.finish(quantiser.samples) for each in self._movements)
            chunks = CHUNK_IDS.named
            wav.finish(
                [LateChunk(chunks.chna, len(chna), [chna]), LateChunk(chunks.axml, size, self._xml(parts))]
            )

    def _add(self, updates: Updates) -> None:
        states, bed = updates.states, updates.states[:, : self._beds]
        unexpressed = {
            "the gain of a channel of the bed": bed["gain"] != 0,
            "the priority of an object": states["active"] & (states["priority"] != 1),
            "how far an object follows the screen": states["screen_factor"] != 0,
            "the flag that exempts an object from downmix trims": states["trim_bypass"],
        }
        for words, has_it in unexpressed.items():
            self._scene.leave_out(words, updates.samples[has_it.any(axis=1)])
        for channel, movement in enumerate(self._movements, self._beds):
            movement.add(updates._replace(states=states[:, channel]))

    def _xml(self, parts: Sequence[bytes]) -> Iterator[bytes]:
        for part, movement in zip(parts, self._movements, strict=False):
            yield part
            yield from movement.text()
        yield parts[-1]
