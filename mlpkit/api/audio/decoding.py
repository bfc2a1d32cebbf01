"""`decode` and `Stream.audio`: one program or presentation as PCM."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from mlpkit.api.losses import watched
from mlpkit.api.naming import kind_named
from mlpkit.api.scanning import Scan, check_index
from mlpkit.api.selection import Bound, Time
from mlpkit.audio.passages import decoder_for
from mlpkit.audio.playing import AudioBlock as AudioBlock
from mlpkit.audio.playing import Block, Player
from mlpkit.audio.playing import Silence as Silence
from mlpkit.audio.trimming import trimmed
from mlpkit.audio.wav import WavOutput
from mlpkit.carriers.wav.kind import WAV
from mlpkit.core.arguments import public
from mlpkit.core.errors import UsageError
from mlpkit.core.results import SCHEMA, to_json
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock
from mlpkit.files.lists import SourceLike, name_of
from mlpkit.files.opening import opened
from mlpkit.files.output import OutputLike, check_output
from mlpkit.files.source import Progress


@dataclass(frozen=True)
class Decoded:
    """What `decode` wrote. Times are seconds on the file's timeline."""

    # The output.
    path: str
    # What was decoded.
    stream: int
    program: int | None
    presentation: str | None
    # The names of the channels in their order, and their rate in Hz.
    channels: tuple[str, ...]
    sample_rate: int
    # How many there are on each channel.
    samples: int
    # The position of the first.
    start: float
    # Samples from midnight to the first one, if the file or the stream has a timecode.
    time_reference: int | None
    # Samples, of any channel, that were above full scale.
    clipped: int
    # In how many places silence stands in for audio, and the first 100 of them.
    silence_count: int
    silences: tuple[Silence, ...]
    # If the format changes, the output ends there, and this is the `start` that gives the rest.
    rest: float | None
    # In words, all that was lost or could not be decoded.
    notes: tuple[str, ...]

    @property
    def duration(self) -> float:
        return self.samples / self.sample_rate

    def to_json(self) -> dict[str, Any]:
        return {"schema": SCHEMA, **to_json(self), "duration": to_json(self.duration)}


@public
def decode(
    source: SourceLike,
    output: OutputLike,
    *,
    stream: int | None = None,
    program: int | None = None,
    presentation: str | None = None,
    start: Time = None,
    end: Time = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Decoded:
    """Writes one program or presentation as a 24-bit WAV file, with silence for damaged and missing frames.

    `start` and `end` are seconds on the file's timeline, or timecodes.
    """
    check_output(output, [source], force)
    with opened(source) as file:
        scan = Scan(file, progress=progress)
        of_input: dict[str, None] = {}
        batches = watched(scan, stream or 0, of_input)
        player, blocks = _play(scan, batches, program, presentation, start, end)
        if not (first := next(blocks, None)):
            raise UsageError("the stream has no audio between the times asked for")
        state = scan.stream(stream or 0)
        wav = WavOutput(first, _since_midnight(state, first.position))
        wav.write(output, chain([first], blocks), force)
        batches.close()
    notes = [*player.notes(), *of_input]
    if trim := state.track.declaration.trim:
        delay, length = (
            counted(round(each * first.mix.rate), "sample") for each in (trim.delay, trim.length)
        )
        notes.append(
            f"left out what the encoder added: the file's header gives {length} after a delay of {delay}"
        )
    if kind_named(name_of(output)) not in (None, WAV):
        notes.append("the output is a WAV, whatever its name")
    if stream is None and len(scan.streams) > 1:
        notes.append(f"took stream 0 of {len(scan.streams)}; --stream picks another")
    if wav.clipped:
        peak = 20 * math.log10(wav.peak)
        notes.append(
            f"clipped {counted(wav.clipped, 'sample')} above full scale; the peak was {peak:+.1f} dBFS"
        )
    if player.rest is not None:
        notes.append(
            f"stopped at {clock(player.rest)}: {player.obstacle}; --from {player.rest:.6f} gives the rest"
        )
    return Decoded(
        path=name_of(output),
        stream=state.index,
        program=first.mix.program,
        presentation=first.mix.presentation,
        channels=first.mix.channels,
        sample_rate=first.mix.rate,
        samples=wav.samples,
        start=first.position,
        time_reference=wav.time_reference,
        clipped=wav.clipped,
        silence_count=player.silence_count,
        silences=tuple(player.silences),
        rest=player.rest,
        notes=tuple(notes),
    )


def audio_blocks(
    scan: Scan, stream: int, program: int | None, presentation: str | None, start: Time, end: Time
) -> Iterator[AudioBlock]:
    """For `Stream.audio`."""
    player, blocks = _play(scan, scan.of_stream(stream), program, presentation, start, end)
    yield from map(Block.in_floats, blocks)
    if player.rest is not None:
        raise UsageError(f"at {clock(player.rest)} {player.obstacle}; start={player.rest:.6f} gives the rest")


def _play(
    scan: Scan,
    batches: Iterator[Batch],
    program: int | None,
    presentation: str | None,
    start: Time,
    end: Time,
) -> tuple[Player, Iterator[Block]]:
    if program is not None:
        check_index(program, "program")
    bounds = Bound(start, -math.inf), Bound(end, math.inf)
    first = next(batches)
    for bound in bounds:
        bound.resolve(first.stream)
    if bounds[0].seconds >= bounds[1].seconds:
        raise UsageError("a cut must end after it starts")
    player = Player(decoder_for(scan.format_of(first.stream), first), program, presentation)
    blocks = player.blocks(chain([first], batches), bounds[0].seconds, bounds[1].seconds)
    trim = first.stream.track.declaration.trim
    return player, trimmed(blocks, trim) if trim else blocks


def _since_midnight(stream: Summary, position: float) -> float | None:
    """The container's time comes first, and then the stream's own."""
    timeline = stream.track.timeline
    if timeline.time_reference is not None and not timeline.timecode:
        return float(timeline.time_reference) + position
    timecode = timeline.timecode or stream.timecode
    return float(timecode.frames / timecode.rate) + position if timecode else None
