"""The commands that write a stream."""

import sys
from collections.abc import Callable
from typing import Any

import click

import mlpkit
from mlpkit.api.formats import MUX_OPTIONS
from mlpkit.cli import arguments, rendering
from mlpkit.cli.arguments import ending_on_failure, output_of, source_of
from mlpkit.cli.progress import ProgressBar
from mlpkit.cli.settings_help import CommandWithSettings
from mlpkit.cli.status import FINDINGS
from mlpkit.cli.terminal import say, say_json


def _write(
    function: Callable[..., "mlpkit.Written"],
    files: str | tuple[str, ...],
    output: str,
    quiet: bool,
    as_json: bool,
    **options: Any,
) -> None:
    paths = [files] if isinstance(files, str) else files
    arguments.check_one_output(output, as_json)
    with ending_on_failure(", ".join(paths), as_json), ProgressBar(paths[0], quiet) as progress:
        source = source_of(files) if isinstance(files, str) else [source_of(path) for path in files]
        written = function(source, output_of(output), progress=progress, **options)
    if as_json:
        say_json(written.to_json())
    else:
        for line in rendering.written_lines(written, edited=function is mlpkit.edit, quiet=quiet):
            say(line, err=True)
    if not written.ok:
        sys.exit(FINDINGS)


@click.command()
@arguments.file
@arguments.pair
@arguments.parts
@arguments.output
@arguments.stream
@arguments.frames
@click.option(
    "--from",
    "start",
    metavar="TIME",
    help="Start here: a timecode, or seconds or [HH:]MM:SS[.mmm] of the stream, not counting its holes.",
)
@arguments.end
@click.option("--skip-damaged", is_flag=True, help="Leave out what cannot be played.")
@click.option("--keep-time", is_flag=True, help="Dolby E to WAV: keep the lead-in and gaps as silence.")
@click.option("--keep-clocks", is_flag=True, help="TrueHD from a playlist: do not mend the joins.")
@click.option("--core", is_flag=True, help="DTS: the core alone.")
@click.option("--bare", is_flag=True, help="Dolby E: descrambled, bit-packed frames.")
@arguments.result_as_json
@arguments.force
@arguments.quiet
def extract(file: str, output: str, **options: Any) -> None:
    """Write one elementary stream, whole or cut.

    A cut starts at the last point, at or before the one asked for, where a decoder can start. Dolby E is
    written as a stereo WAV if OUT ends in .wav, and otherwise as .dde.
    """
    _write(mlpkit.extract, file, output, **options)


@click.command(cls=CommandWithSettings)
@arguments.file
@arguments.parts
@arguments.output
@arguments.settings
@click.option(
    "--expect", metavar="FILE", help="Change every value that misses the expectations in this YAML file."
)
@arguments.streams
@click.option("--program", type=click.IntRange(0), metavar="N", help="Dolby E: only this program, from 0.")
@click.option("--presentation", metavar="NAME", help="TrueHD: only this presentation, such as 6ch.")
@arguments.measure_from
@arguments.measure_to
@arguments.result_as_json
@arguments.force
@arguments.quiet
def edit(file: str, output: str, **options: Any) -> None:
    """Copy a file with its metadata changed and its audio untouched.

    dialnorm=measured measures the loudness of each program or presentation, and sets its dialnorm to that.
    If --expect leaves something that cannot be mended, the file is written and the exit status is 1.
    """
    _write(mlpkit.edit, file, output, **options)


@click.command(cls=CommandWithSettings)
@arguments.files
@arguments.parts
@arguments.output
@arguments.declared(MUX_OPTIONS)
@arguments.settings
@arguments.result_as_json
@arguments.force
@arguments.quiet
def mux(files: tuple[str, ...], output: str, **options: Any) -> None:
    """Put DTS in a transport stream, Dolby E in a WAV, or TrueHD and AC-3 in a .thd+ac3."""
    _write(mlpkit.mux, files, output, **options)
