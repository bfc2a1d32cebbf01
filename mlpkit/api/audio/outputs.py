"""The kinds of file into which `decode` puts a playback."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from mlpkit.api.audio.playback import Playback
from mlpkit.api.naming import kind_named
from mlpkit.audio.quantising import Quantiser
from mlpkit.audio.wav import WavOutput, provenance_of
from mlpkit.carriers.wav.kind import WAV
from mlpkit.core.errors import UsageError
from mlpkit.core.metadata.statements import DESCRIPTION, DIALNORM
from mlpkit.core.text import counted
from mlpkit.files.lists import name_of
from mlpkit.files.output import OutputLike
from mlpkit.masters.scene import Scene


class Outcome(NamedTuple):
    # For each channel of the mix, the one of the output that holds it, counted from 1.
    numbers: Sequence[int]
    notes: Sequence[str]


def _as_wav(playback: Playback, output: OutputLike, notes: Sequence[str] = ()) -> Outcome:
    misnamed = (
        [] if kind_named(name_of(output)) in (None, WAV) else ["the output is a WAV, whatever its name"]
    )
    return Outcome(range(1, len(playback.mix.channels) + 1), [*notes, *misnamed])


def write_wav(playback: Playback, quantiser: Quantiser, output: OutputLike, force: bool) -> Outcome:
    wav = WavOutput(playback.mix, playback.time_reference, provenance_of(playback.mix, playback.format.title))
    wav.write(output, (quantiser.stored(block.samples) for block in playback.blocks), force)
    return _as_wav(playback, output)


def write_adm(playback: Playback, quantiser: Quantiser, output: OutputLike, force: bool) -> Outcome:
    from mlpkit.masters.adm.document import Programme
    from mlpkit.masters.adm.writer import AdmOutput

    mix, declared, notes = playback.mix, playback.stream.track.declaration, []
    scene = Scene(playback.scene, mix, playback.start, playback.end)

    def programmes() -> list[Programme]:
        found = []
        for part in mix.parts or (mix,):
            values = playback.logbook.values_of(part)
            purpose, dialnorm = playback.decoder.purpose(part, values), values.get(DIALNORM)
            description = str(values.get(DESCRIPTION, declared.title) or "")
            level = dialnorm if isinstance(dialnorm, int) else None
            found.append(Programme(part, purpose, description, level, declared.language))
            if purpose.heard:
                notes.append(
                    f"the metadata of {part.name} uses only {' '.join(purpose.heard)}, "
                    "so its other channels are in the file but in no programme"
                )
        return found

    adm = AdmOutput(mix, scene, playback.time_reference, provenance_of(mix, playback.format.title))
    adm.write(output, force, playback.blocks, quantiser, programmes)
    if mix.program is not None and playback.mix_count > 1:
        notes.append(f"took {mix.name} of {playback.mix_count}; --program all gives each a programme")
    if count := playback.logbook.change_count:
        notes.append(
            f"ADM has the metadata of the start, and lacks {counted(count, 'later change')}; "
            "--json lists them"
        )
    return _as_wav(playback, output, [*scene.notes(), *notes])


def write_damf(playback: Playback, quantiser: Quantiser, output: OutputLike, force: bool) -> Outcome:
    from mlpkit.masters.damf import writer

    mix, stream = playback.mix, playback.stream
    if not playback.scene:
        raise UsageError(
            f"an .atmos file holds Dolby Atmos, which {mix.name} of stream {stream.index} is not"
        )
    video, timecode = stream.track.timeline.video, stream.file_timecode() or stream.timecode
    rate = timecode.rate if timecode else video.rate if video else None
    clock = writer.Clock(playback.time_reference, rate, bool(timecode and timecode.drop_frame))
    scene = Scene(playback.scene, mix, playback.start, playback.end)
    writer.write(name_of(output), force, mix, playback.blocks, quantiser, scene, clock)
    order = writer.stored_order(mix)
    return Outcome([order.index(each) + 1 for each in range(len(order))], list(scene.notes()))
