"""The commands that decode."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import Any

import click

import mlpkit
from mlpkit.cli import arguments
from mlpkit.cli.arguments import ending_on_failure, output_of, source_of
from mlpkit.cli.progress import ProgressBar
from mlpkit.cli.status import FINDINGS
from mlpkit.cli.terminal import aligned, bold, say, say_json
from mlpkit.core.text import counted, safe
from mlpkit.core.timecode import clock

SILENCES_SHOWN = 10


def _program(context: click.Context, option: click.Parameter, text: str | None) -> int | str | None:
    if text is None or text.lower() == "all":
        return text and text.lower()
    if not text.strip().isdecimal():
        raise click.BadParameter(f"write a number from 0, or all, not {text!r}")
    return int(text)


@click.command()
@arguments.file
@arguments.pair
@arguments.parts
@arguments.output
@arguments.stream
@click.option(
    "--program",
    callback=_program,
    metavar="N|all",
    help="Dolby E: this program, from 0, or all side by side.",
)
@click.option(
    "--presentation", metavar="NAME", help="TrueHD: this presentation, such as 6ch, or 16ch for Atmos."
)
@arguments.start
@arguments.end
@click.option(
    "--adm", is_flag=True, help="Add ADM metadata: each programme, its bed, and its objects' movement."
)
@click.option("--pad", is_flag=True, help="Add silence, so that the audio starts and ends with the video.")
@click.option(
    "--into",
    metavar="A-B",
    help="Dolby E: copy the file, with the audio on these channels and the Dolby E gone.",
)
@arguments.result_as_json
@arguments.force
@arguments.quiet
def decode(file: str, output: str, quiet: bool, as_json: bool, **options: Any) -> None:
    """Decode to a 24-bit WAV file, or to a master.

    By default that is Dolby E's program 0, TrueHD's largest presentation below Atmos, or DTS's richest asset.
    Damaged and missing frames become silence of their length. If the format changes, the file ends there and
    the exit status is 1.

    An output named .atmos becomes a Dolby Atmos master (DAMF) of three files.
    """
    arguments.check_one_output(output, as_json)
    with ending_on_failure(file, as_json), ProgressBar(file, quiet) as progress:
        decoded = mlpkit.decode(source_of(file), output_of(output), progress=progress, **options)
    if as_json:
        say_json(decoded.to_json())
    elif not quiet:
        named = f"program {decoded.program}" if decoded.program is not None else ""
        named = f"the {decoded.presentation} presentation" if decoded.presentation else named
        parts = named, " ".join(decoded.channels), f"{decoded.sample_rate} Hz", clock(decoded.duration)
        say(safe(f"wrote {decoded.path}: {', '.join(filter(None, parts))}"), err=True)
    for line in () if as_json else (*_silence_lines(decoded), *decoded.notes):
        say(safe(line), err=True)
    if decoded.rest is not None:
        sys.exit(FINDINGS)


def _silence_lines(decoded: mlpkit.Decoded) -> Iterator[str]:
    if decoded.silence_count:
        yield f"silence stands in for the audio in {counted(decoded.silence_count, 'place')}:"
    for each in decoded.silences[:SILENCES_SHOWN]:
        place = f"{'before' if each.reason in ('missing', 'pause') else 'from'} frame {each.frame}"
        yield f"  {clock(each.position)}  {1000 * each.duration:,.1f} ms {each.reason}, {place}"
    if decoded.silence_count > SILENCES_SHOWN:
        yield f"  and {decoded.silence_count - SILENCES_SHOWN:,} more; `mlpkit verify --decode` says why"


@click.command()
@arguments.file
@arguments.pair
@arguments.parts
@arguments.stream
@click.option(
    "--channels", metavar="A-B", help="Measure these channels of plain PCM, counted from 1 through the file."
)
@arguments.start
@arguments.end
@arguments.as_json
@arguments.quiet
def loudness(file: str, as_json: bool, quiet: bool, **options: Any) -> None:
    """Measure loudness, range and true peak by ITU-R BS.1770.

    Each Dolby E program, TrueHD presentation and DTS stream is measured, and shown beside its dialnorm. The
    whole programme is measured, not its dialogue alone. A file of plain PCM is measured track by track.
    """
    with ending_on_failure(file, as_json), ProgressBar(file, quiet) as progress:
        result = mlpkit.loudness(source_of(file), progress=progress, **options)
    if as_json:
        say_json(result.to_json())
    else:
        say("\n".join(_loudness_lines(result)))


def _loudness_lines(result: mlpkit.Loudness) -> Iterator[str]:
    def figure(value: float | None, unit: str) -> str:
        return "-" if value is None else f"{value:.1f} {unit}"

    rows = [("Stream", "Mix", "Loudness", "Range", "True peak", "Dialnorm", "Bits", "Channels")]
    for each in result.measurements:
        name = each.presentation or ("-" if each.program is None and each.stream is not None else each.name)
        figures = figure(each.integrated, "LUFS"), figure(each.range, "LU"), figure(each.true_peak, "dBTP")
        numbers = str(each.dialnorm or "-"), str(each.bits or "-")
        rows.append(
            (
                "-" if each.stream is None else str(each.stream),
                name,
                *figures,
                *numbers,
                " ".join(each.channels),
            )
        )
    yield bold(safe(result.path))
    yield from aligned(rows, indent=2, right=(2, 3, 4, 5, 6))
    if any(each.integrated is None for each in result.measurements):
        yield "Audio has no loudness if it is shorter than 0.4 s, or never rises above -70 LUFS."
    yield "This measures the whole programme. Dialnorm states the level of the dialogue alone."
    yield from map(safe, result.notes)
