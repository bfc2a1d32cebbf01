"""The commands that read, and the group that holds them all."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from itertools import chain
from typing import Any

import click

import mlpkit
from mlpkit.api.formats import DESCRIPTOR_OPTIONS
from mlpkit.cli import arguments, audio, objects, rendering, verify, writing
from mlpkit.cli.arguments import ending_on_failure, failure, source_of
from mlpkit.cli.progress import ProgressBar
from mlpkit.cli.status import FINE
from mlpkit.cli.terminal import bold, say, say_json
from mlpkit.files.freeing import freed_between


def _version(context: click.Context, option: click.Parameter, asked: bool) -> None:
    if asked:
        from mlpkit.core.kernels import BACKEND_NAME

        say(f"mlpkit {mlpkit.__version__} ({BACKEND_NAME})")
        context.exit()


@click.group(cls=arguments.QuietGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--version", is_flag=True, is_eager=True, expose_value=False, callback=_version, help="Show the version."
)
def commands() -> None:
    """Read, check and rewrite Dolby TrueHD/MLP, Dolby E and DTS streams.

    The format is told from the content, never from the name. A file named - is standard input.

    Exit status: 0 fine; 1 findings; 2 wrong usage; 3 a file could not be read or written, or holds no
    supported stream.
    """


for command in (
    verify.verify,
    writing.extract,
    writing.edit,
    writing.mux,
    audio.decode,
    audio.loudness,
    objects.objects,
):
    commands.add_command(command)


@commands.command()
@arguments.files
@arguments.pair
@arguments.parts
@click.option("--scan", is_flag=True, help="Read everything, not just the first 64 MiB.")
@arguments.as_json
@click.option(
    "--as-expectations", is_flag=True, help="Print a file for `verify --expect` that this one meets."
)
def info(files: tuple[str, ...], scan: bool, as_json: bool, as_expectations: bool) -> None:
    """Summarise the streams in each file."""
    if as_expectations and (as_json or len(files) > 1):
        raise click.UsageError("--as-expectations takes one file, and does not go with --json")
    status = FINE
    for number, path in enumerate(freed_between(files)):
        try:
            with ProgressBar(path) as progress:
                result = mlpkit.info(source_of(path), scan=scan or as_expectations, progress=progress)
            expectations = result.as_expectations() if as_expectations else ""
        except mlpkit.MlpkitError as error:
            status = max(status, failure(path, error, as_json))
            continue
        if as_expectations:
            say(expectations, end="")
        elif as_json:
            say_json(result.to_json())
        else:
            say(("\n" if number > 0 else "") + "\n".join(rendering.info_lines(result)))
    sys.exit(status)


@commands.command()
@arguments.file
@arguments.parts
@arguments.stream
@arguments.frames
@arguments.as_json
def dump(file: str, stream: int | None, frames: Any, as_json: bool) -> None:
    """Show every field of each frame: its place, raw value and meaning."""
    with ending_on_failure(file, as_json):
        found = mlpkit.dump(source_of(file), stream=stream or 0, frames=frames)
        # The first frame is read before anything is printed, so that a failure is the only output.
        found = chain([next(found)], found)
        if as_json:
            _dump_json(file, stream or 0, found)
        else:
            for frame in found:
                say("\n".join(rendering.frame_lines(frame)))


def _dump_json(path: str, stream: int, frames: Iterable[mlpkit.Frame]) -> None:
    """One object, written a frame at a time so that memory does not grow."""
    from mlpkit.core.results import SCHEMA, to_json

    say(
        json.dumps({"schema": SCHEMA, "path": path, "stream": stream, "frames": []}).removesuffix("]}"),
        end="",
    )
    try:
        for number, frame in enumerate(frames):
            entry = {name: getattr(frame, name) for name in ("index", "offset", "time", "damaged", "problem")}
            entry |= {"size": len(frame.data), "fields": frame.fields()}
            say((", " if number > 0 else "") + json.dumps(to_json(entry)), end="")
    finally:
        say("]}")


@commands.command()
@click.argument("rule", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print the rules as one line of JSON.")
def rules(rule: str | None, as_json: bool) -> None:
    """List the rules, or explain one. RULE may also be a prefix, such as truehd."""
    from mlpkit.core.results import SCHEMA, to_json

    with ending_on_failure(None):
        found = mlpkit.rules(rule)
    if as_json:
        say_json({"schema": SCHEMA, "rules": to_json(found)})
    else:
        say("\n".join(rendering.rule_lines(found[0]) if len(found) == 1 else rendering.rule_list(found)))


@commands.command()
@arguments.optional_file
@arguments.declared(DESCRIPTOR_OPTIONS)
@click.option("--decode", metavar="HEX", help="Explain this descriptor, tag and length included.")
@arguments.stream
@arguments.as_json
def descriptor(file: str | None, system: str, decode: str | None, stream: int | None, as_json: bool) -> None:
    """Derive the PMT descriptor of a DTS stream, or explain one."""
    from mlpkit.core.results import SCHEMA, to_json

    with ending_on_failure(file, as_json):
        source = None if file is None else source_of(file)
        found = mlpkit.descriptor(source, system=system, stream=stream, decode=decode)
    if as_json:
        say_json({"schema": SCHEMA, "name": found.name, "hex": found.hex, "fields": to_json(found.fields)})
    else:
        say("\n".join([f"{bold(found.name)}: {found.hex}", *rendering.field_lines(found.values)]))
