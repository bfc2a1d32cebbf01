"""What the commands share: option types, and the way a failure ends."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import IO, Any

import click

from mlpkit.api.formats import FORMATS
from mlpkit.cli.status import INTERRUPTED, PIPE_CLOSED, UNREADABLE, WRONG_USAGE
from mlpkit.cli.terminal import complain, say_json
from mlpkit.core.errors import MlpkitError, UsageError, WriteError
from mlpkit.core.settings import Setting
from mlpkit.core.text import safe

as_json = click.option("--json", "as_json", is_flag=True, help="Print one line of JSON for each file.")
stream = click.option(
    "--stream", type=click.IntRange(0), metavar="N", help="The stream, from 0, as `info` numbers them."
)
output = click.option(
    "-o", "--output", required=True, metavar="OUT", help="The file to write, or - for stdout."
)
force = click.option("--force", is_flag=True, help="Replace the output if it exists.")


def choice(declared: Iterable[Setting[object]], name: str) -> Callable[[Any], Any]:
    """An option that a format declares. Its first choice is the default."""
    each = next(each for each in declared if each.name == name)
    kind = click.Choice(each.choices)
    return click.option(f"--{name}", type=kind, default=each.choices[0], show_default=True, help=each.help)


def source_of(path: str) -> str | IO[bytes]:
    if path == "-" and sys.stdin.isatty():
        raise UsageError("- reads a pipe, not a terminal")
    return sys.stdin.buffer if path == "-" else path


def output_of(path: str) -> str | IO[bytes]:
    if path == "-" and sys.stdout.isatty():
        raise UsageError("a stream is not written to a terminal; redirect it, or name a file")
    return sys.stdout.buffer if path == "-" else path


def _frames(context: click.Context, option: click.Parameter, text: str | None) -> Any:
    if text is None:
        return None
    first, colon, end = text.partition(":")
    if not (first + end).isdecimal() and text != ":":
        raise click.BadParameter("write A:B, A:, :B or N, in whole numbers")
    return (int(first or 0), int(end) if end else None) if colon else (int(first), int(first) + 1)


frames = click.option(
    "--frames",
    metavar="A:B",
    callback=_frames,
    help="Frames from A up to but not including B, counted from 0.",
)


def guard_band(context: click.Context, option: click.Parameter, text: str | None) -> Any:
    if text is None:
        return None
    try:
        least, most = map(float, text.split(":"))
    except ValueError:
        raise click.BadParameter("write MIN:MAX in microseconds, such as 390:1950") from None
    return least, most


def _settings(context: click.Context, option: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    found: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals:
            raise click.BadParameter(f"write NAME=VALUE, not {pair!r}")
        if found.setdefault(name, value) != value:
            raise click.BadParameter(f"{name!r} is given two values")
    return found


settings = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_settings,
    help="One of the settings below.",
)


class CommandWithSettings(click.Command):
    """Lists each format's settings in the help, and loads them only then."""

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for format in FORMATS:
            if declared := (format.editor() if self.name == "edit" else format.multiplexer()).settings:
                with formatter.section(f"{format.title} settings"):
                    formatter.write_dl([(each.name, each.describe()) for each in declared])


class QuietGroup(click.Group):
    """Ends without a word on Ctrl-C or a closed pipe."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)
        except click.UsageError as error:
            raise click.UsageError(safe(error.format_message()), error.ctx) from None
        except OSError as error:
            # Python would try the same write again as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if isinstance(error, BrokenPipeError):
                sys.exit(PIPE_CLOSED)
            complain(None, f"cannot write the results: {str(error.strerror).lower()}")
            sys.exit(UNREADABLE)


def failure(path: str | None, error: MlpkitError, in_json: bool = False) -> int:
    """Says what went wrong, and gives the exit status."""
    if isinstance(error.__cause__, BrokenPipeError):
        raise error.__cause__
    if isinstance(error, (UsageError, WriteError)):
        complain(None, error)
    elif in_json:
        from mlpkit.core.results import SCHEMA

        say_json({"schema": SCHEMA, "path": path, "ok": False, "streams": [], "error": str(error)})
    else:
        complain(path, error)
    return WRONG_USAGE if isinstance(error, UsageError) else UNREADABLE


@contextmanager
def ending_on_failure(path: str | None, in_json: bool = False) -> Iterator[None]:
    try:
        yield
    except MlpkitError as error:
        sys.exit(failure(path, error, in_json))
