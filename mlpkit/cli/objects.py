"""The `objects` command."""

from __future__ import annotations

import sys
from collections.abc import Iterator

import click

import mlpkit
from mlpkit.cli import arguments
from mlpkit.cli.arguments import ending_on_failure, source_of
from mlpkit.cli.progress import ProgressBar
from mlpkit.cli.terminal import aligned, bold, complain, say, say_json
from mlpkit.core.text import counted, safe
from mlpkit.core.timecode import clock


@click.command()
@arguments.file
@arguments.parts
@arguments.stream
@arguments.as_json
@click.option(
    "--csv", "as_csv", is_flag=True, help="Print each object's position, gain and size at each update."
)
@click.option("--html", metavar="OUT", help="Also draw the room and the activity over time on this page.")
@arguments.force
def objects(
    file: str, stream: int | None, as_json: bool, as_csv: bool, html: str | None, force: bool
) -> None:
    """Say what the Dolby Atmos objects of a TrueHD stream do."""
    if as_json + as_csv + (html == "-") > 1:
        raise click.UsageError("give only one of --json, --csv and --html -")
    csv = sys.stdout.buffer if as_csv and sys.stdout else None
    with ending_on_failure(file, as_json), ProgressBar(file) as progress:
        page = None if html is None else arguments.output_of(html)
        result = mlpkit.objects(
            source_of(file), stream=stream, table=False, csv=csv, html=page, force=force, progress=progress
        )
    if html == "-":
        return
    if as_json:
        say_json(result.to_json())
    elif not as_csv:
        say("\n".join(_lines(result)))
    else:
        for note in result.notes:
            complain(None, f"not read: {note}")
        if result.malformed:
            complain(None, f"passed over {counted(result.malformed, 'malformed payload')}")


def _lines(result: mlpkit.Objects) -> Iterator[str]:
    yield bold(safe(result.path))
    yield f"  Stream {result.stream}: Dolby Atmos, {clock(result.duration)}"
    yield from aligned(result.facts(), 4)
    if result.objects:
        yield from aligned(result.layout(), 4)
