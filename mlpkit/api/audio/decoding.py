"""`decode`: a stream as PCM, in a WAV file, in a master, or in a copy of its own file."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Literal

from mlpkit.api.audio import outputs
from mlpkit.api.audio.decoded import Decoded
from mlpkit.api.audio.outputs import Outcome
from mlpkit.api.audio.playback import Playback, Wish
from mlpkit.api.losses import watched
from mlpkit.api.naming import suffix_of
from mlpkit.api.scanning import Scan
from mlpkit.api.selection import Time
from mlpkit.audio.quantising import Quantiser
from mlpkit.core.arguments import public
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock
from mlpkit.files.lists import SourceLike, name_of
from mlpkit.files.opening import opened, rewindable
from mlpkit.files.output import OutputLike, check_output
from mlpkit.files.source import Progress

DAMF_SUFFIX = ".atmos"


@public
def decode(
    source: SourceLike,
    output: OutputLike,
    *,
    stream: int | None = None,
    program: int | Literal["all"] | None = None,
    presentation: str | None = None,
    start: Time = None,
    end: Time = None,
    adm: bool = False,
    pad: bool = False,
    into: str | Sequence[int] | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Decoded:
    """Writes a program or presentation as a 24-bit WAV file, with silence for damaged and missing frames.

    `start` and `end` are seconds on the file's timeline, or timecodes. `pad` adds silence to the start and
    the end of the video. With `adm` the file has ADM metadata, and a path that ends in `.atmos` gets a Dolby
    Atmos master of three files. `into` names channels, such as "3-8": the output is then a copy of the source
    in which they hold the audio, and the Dolby E is gone.
    """
    is_damf = suffix_of(name_of(output)) == DAMF_SUFFIX
    kinds = {"--adm": adm, "--into": into is not None, f"an output named {DAMF_SUFFIX}": is_damf}
    if len(asked := [words for words, is_asked in kinds.items() if is_asked]) > 1:
        raise UsageError(f"{asked[0]} and {asked[1]} ask for different kinds of file")
    for each in _files_of_damf(output) if is_damf else [output]:
        check_output(each, [source], force)
    wish = Wish(program, presentation, start, end, pad and into is None, adm or is_damf, is_damf)
    quantiser, of_input = Quantiser(), dict[str, None]()
    if into is not None:
        from mlpkit.api.into.replacing import Replacement

        replacement = Replacement(into, source, output, force, progress)
        with rewindable(source) as rewound:
            scan = Scan(rewound(), progress=replacement.decoding_progress)
            playback, outcome = replacement.run(
                rewound, scan, watched(scan, stream or 0, of_input), wish, quantiser
            )
    else:
        with opened(source) as file:
            scan = Scan(file, progress=progress)
            seeks_atmos = is_damf and stream is None
            batches = watched(
                scan, (lambda batch: _has_atmos(scan, batch, start)) if seeks_atmos else stream or 0, of_input
            )
            playback = Playback(scan, _or_no_atmos(batches) if seeks_atmos else batches, wish)
            write = outputs.write_damf if is_damf else outputs.write_adm if adm else outputs.write_wav
            outcome = write(playback, quantiser, output, force)
            batches.close()
    notes = [*playback.notes(), *of_input, *outcome.notes]
    if stream is None and len(scan.streams) > 1:
        notes.append(f"took stream {playback.stream.index} of {len(scan.streams)}; --stream picks another")
    return _result(output, playback, quantiser, outcome._replace(notes=notes))


def _files_of_damf(output: OutputLike) -> Sequence[OutputLike]:
    from mlpkit.masters.damf.writer import paths_of

    if not isinstance(output, (str, os.PathLike)):
        raise UsageError("an Atmos master is three files, so it takes a path and not an open file")
    return paths_of(name_of(output))[::-1]


def _has_atmos(scan: Scan, batch: Batch, start: Time) -> bool:
    """Atmos that follows something else counts only for a cut, or the master would lack its start."""
    reader = scan.format_of(batch.stream).object_reader()
    return bool(
        reader and len(batch) and (start is not None or not batch.first) and reader.has_objects(batch)
    )


def _or_no_atmos(batches: Iterator[Batch]) -> Iterator[Batch]:
    if (first := next(batches, None)) is None:
        raise UsageError(
            f"an {DAMF_SUFFIX} file holds Dolby Atmos, and no stream of this source starts with that"
        )
    return chain(iter([first]), batches)


def _result(output: OutputLike, playback: Playback, quantiser: Quantiser, outcome: Outcome) -> Decoded:
    mix, player, logbook, notes = playback.mix, playback.player, playback.logbook, list(outcome.notes)
    if quantiser.clipped:
        peak = 20 * math.log10(quantiser.peak)
        notes.append(
            f"clipped {counted(quantiser.clipped, 'sample')} above full scale; the peak was {peak:+.1f} dBFS"
        )
    if player.rest is not None:
        notes.append(
            f"stopped at {clock(player.rest)}: {player.obstacle}; --from {player.rest:.6f} gives the rest"
        )
    return Decoded(
        path=name_of(output),
        stream=playback.stream.index,
        program=mix.program,
        presentation=mix.presentation,
        channels=tuple(name for _, name in sorted(zip(outcome.numbers, mix.channels, strict=True))),
        sample_rate=mix.rate,
        samples=quantiser.samples,
        start=playback.start,
        time_reference=playback.time_reference,
        clipped=quantiser.clipped,
        silence_count=player.silence_count,
        silences=tuple(player.silences),
        rest=player.rest,
        notes=tuple(notes),
        metadata=logbook.metadata(mix, sorted(outcome.numbers) if not mix.parts else outcome.numbers),
        change_count=logbook.change_count,
        changes=tuple(logbook.changes),
    )
