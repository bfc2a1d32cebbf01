"""What the commands share: option types, and the way a failure ends."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, TypeVar

import click

from mlpkit.cli.status import INTERRUPTED, PIPE_CLOSED, UNREADABLE, WRONG_USAGE
from mlpkit.cli.terminal import complain, is_terminal, say_json
from mlpkit.core.errors import MlpkitError, ReadError, UsageError, WriteError
from mlpkit.core.settings import Setting
from mlpkit.core.text import safe
from mlpkit.files.lists import Pair, Parts
from mlpkit.files.pipes import has_lost_its_reader

Command = TypeVar("Command", bound=Callable[..., None])

EXPANDS_WILDCARDS = sys.platform == "win32"

as_json = click.option("--json", "as_json", is_flag=True, help="Print one line of JSON for each file.")
stream = click.option(
    "--stream", type=click.IntRange(0), metavar="N", help="The stream, from 0, as `info` numbers them."
)
output = click.option(
    "-o", "--output", required=True, metavar="OUT", help="The file to write, or - for stdout."
)
force = click.option("--force", is_flag=True, help="Replace the output if it exists.")
quiet = click.option(
    "-q", "--quiet", is_flag=True, help="Show no progress, and say nothing of what went well."
)


TIME_HELP = "a timecode, or seconds or [HH:]MM:SS[.mmm] from the start of the file"
measure_from = click.option(
    "--measure-from", metavar="TIME", help=f"Measure loudness from here: {TIME_HELP}."
)
measure_to = click.option("--measure-to", metavar="TIME", help="Measure loudness up to here.")
start = click.option("--from", "start", metavar="TIME", help=f"Start here: {TIME_HELP}.")
end = click.option("--to", "end", metavar="TIME", help="Stop here.")
result_as_json = click.option("--json", "as_json", is_flag=True, help="Print the result as one line of JSON.")


def _streams(context: click.Context, option: click.Parameter, text: str | None) -> str | list[int] | None:
    if text is None or text.lower() == "all":
        return text and text.lower()
    if not all(each.strip().isdecimal() for each in text.split(",")):
        raise click.BadParameter(f"write a number from 0, several such as 0,1, or all, not {text!r}")
    return list(map(int, text.split(",")))


streams = click.option(
    "--stream", metavar="N[,N...]|all", callback=_streams, help="The streams, from 0, as `info` numbers them."
)


def declared(options: Iterable[Setting[object]]) -> Callable[[Command], Command]:
    """The options that the formats declare."""

    def decorate(command: Command) -> Command:
        for each in reversed(list(options)):
            command = _declared_option(each)(command)
        return command

    return decorate


def _declared_option(setting: Setting[object]) -> Callable[[Command], Command]:
    """The first choice is the default."""
    flag = f"--{setting.name.replace('_', '-')}"
    if setting.choices:
        kind, default = click.Choice(setting.choices), setting.choices[0]
        return click.option(flag, type=kind, default=default, show_default=True, help=setting.help)

    def convert(context: click.Context, option: click.Parameter, text: str | None) -> object:
        try:
            return None if text is None else setting.from_text(text)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None

    return click.option(flag, metavar=setting.metavar, callback=convert, help=setting.help)


def expanded(path: str) -> list[str]:
    """Windows leaves `*` and `?` to the program. A name that exists as typed is never a pattern."""
    if not EXPANDS_WILDCARDS or os.path.lexists(path):
        return [path]
    import glob

    # Brackets are common in names, and are no wildcard on Windows.
    return sorted(glob.glob(os.path.expanduser(path).replace("[", "[[]"), recursive=True)) or [path]


class JoinedPaths(str):
    """The files of `--pair` or `--parts`, which stand where one path would."""

    paths: tuple[str, ...]
    kind: type[Pair | Parts]


def _joining(flag: str, kind: type[Pair | Parts], help: str) -> Callable[[Command], Command]:
    def note(context: click.Context, option: click.Parameter, is_given: bool) -> None:
        if is_given and context.meta.setdefault(JOINING, kind) is not kind:
            raise click.UsageError("--pair and --parts do not go together")

    return click.option(flag, is_flag=True, is_eager=True, expose_value=False, callback=note, help=help)


JOINING = "joining"
pair = _joining("--pair", Pair, "The two files given are the left and the right channel of one track.")
parts = _joining("--parts", Parts, "The files given are consecutive parts of one, such as VTS_01_[1-9].VOB.")


def _inputs(context: click.Context, argument: click.Parameter, paths: tuple[str, ...]) -> tuple[str, ...]:
    paths = tuple(match for path in paths for match in expanded(path))
    if not (kind := context.meta.get(JOINING)):
        return paths
    if kind is Pair and len(paths) != 2:
        raise click.BadParameter(f"--pair takes two files, not {len(paths):,}")
    joined = JoinedPaths(" + ".join(paths))
    joined.paths, joined.kind = paths, kind
    return (joined,)


def _one_source(context: click.Context, argument: click.Parameter, paths: tuple[str, ...]) -> str | None:
    if context.meta.get(JOINING):
        return _inputs(context, argument, paths)[0]
    if len(paths) > 1:
        takes_pair = any("--pair" in each.opts for each in context.command.params)
        raise click.BadParameter(
            f"this command takes one file, {'two with --pair, ' * takes_pair}or several with --parts"
        )
    return _input(context, argument, paths[0])


def _input(context: click.Context, argument: click.Parameter, path: str | None) -> str | None:
    if path is None:
        return None
    if len(matches := expanded(path)) > 1:
        raise click.BadParameter(f"{path} matches {len(matches):,} files, and this command takes one")
    return matches[0]


file = click.argument("file", nargs=-1, required=True, metavar="FILE", callback=_one_source)
optional_file = click.argument("file", required=False, callback=_input)
files = click.argument("files", nargs=-1, required=True, metavar="FILE...", callback=_inputs)
paths = click.argument("paths", nargs=-1, required=True, metavar="PATH...", callback=_inputs)


def source_of(path: str) -> str | IO[bytes] | Pair | Parts:
    return path.kind(*map(_file_of, path.paths)) if isinstance(path, JoinedPaths) else _file_of(path)


def _file_of(path: str) -> str | IO[bytes]:
    if path != "-":
        return path
    if sys.stdin is None:
        raise ReadError("standard input is closed")
    if sys.stdin.isatty():
        raise UsageError("- reads a pipe, not a terminal")
    return sys.stdin.buffer


def output_of(path: str) -> str | IO[bytes]:
    if path != "-":
        return path
    if sys.stdout is None:
        raise WriteError("standard output is closed")
    if is_terminal(sys.stdout):
        raise UsageError("a stream is not written to a terminal; redirect it, or name a file")
    return sys.stdout.buffer


def check_one_output(path: str, as_json: bool) -> None:
    if path == "-" and as_json:
        raise click.UsageError("--json prints to stdout, so the output must go to a file")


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
    help="One of the settings below. May be repeated.",
)


def _repeated_options(command: click.Command, context: click.Context, words: list[str]) -> Iterator[str]:
    """The options that take one value and are given several. The last of those wins."""
    with suppress(click.UsageError):
        values, _, order = command.make_parser(context).parse_args(list(words))
        for option in dict.fromkeys(order):
            takes_one = isinstance(option, click.Option) and not (option.multiple or option.is_flag)
            if takes_one and order.count(option) > 1 and option.name:
                yield (
                    f"{max(option.opts, key=len)} is given {order.count(option)} times; "
                    f"the last value, {values[option.name]}, is used"
                )


class QuietGroup(click.Group):
    """Ends without a traceback on Ctrl-C, a closed pipe or a full disk, also while it prints its help."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _ending_quietly():
            return super().parse_args(ctx, args)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        for note in _repeated_options(command, click.Context(command, ctx), rest) if command else ():
            complain(None, note)
        return name, command, rest

    def invoke(self, ctx: click.Context) -> Any:
        with _ending_quietly():
            return super().invoke(ctx)

    def main(self, *arguments: Any, **options: Any) -> Any:
        with _ending_quietly():
            return super().main(*arguments, **options)


@contextmanager
def _ending_quietly() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except click.exceptions.NoArgsIsHelpError:
        raise
    except click.UsageError as error:
        raise click.UsageError(safe(error.format_message()), error.ctx) from None
    except OSError as error:
        is_closed = has_lost_its_reader(getattr(sys.stdout, "buffer", None), error)
        if not is_closed:
            with suppress(OSError):
                complain(None, f"cannot write the results: {str(error.strerror).lower()}")
        # Python would try the same writes again as it exits.
        for descriptor in 1, 2:
            os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
        sys.exit(PIPE_CLOSED if is_closed else UNREADABLE)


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
